// a(n,n), b(n,m), q(n,n), r(m,m), e(n,n), s(n,m) -> x(n,n), the stabilising solution of an
// algebraic Riccati equation. Newton's method is tried from one start after another, until it
// converges with a stable closed loop. Any other solution is marked as ill-conditioned, and
// LN_SINGULAR means that there is none.
#include "scalar.h"

#if !IS_SINGLE
#include "modules/qz/riccati_newton.h"
#include "modules/qz/riccati_subspace.h"

enum { DISCRETE, BALANCED };

static struct {
  riccati p;
  subspace start;
  newton steps;
  matrix best, heavier_q;
  quality found;
  // Whether any QZ iteration converged.
  bool has_form;
} w;

static bool is_good(quality of) { return of.is_settled && of.error <= GOOD_ERROR; }

// Runs Newton's method from x, or from 0 if x has no data, and keeps the best solution so far.
// Returns whether that is good. Unless `allows_boundary`, the poles must settle.
static bool try_start(matrix x, bool allows_boundary) {
  EACH(w.steps.x, i, j) AT(w.steps.x, i, j) = x.data ? AT(x, i, j) : 0;
  const quality found = refine_by_newton(&w.steps, &w.p);
  if (is_good(found) || (found.error < w.found.error && (found.is_settled || allows_boundary)))
    w.found = found, copy_matrix(w.steps.solution, w.best);
  return is_good(w.found);
}

static bool find_start(const riccati *p) {
  const ln_status status = solve_by_subspace(&w.start, p, 0);
  w.has_form |= status != LN_NO_CONVERGENCE;
  return status == LN_OK;
}

// Starts from the stable subspace, and then from that in the units which its solution suggests.
static bool try_subspace(bool is_balanced) {
  (is_balanced ? use_balanced_units : use_given_units)(&w.start, &w.p);
  for (int attempt = 0; attempt < 2 && find_start(&w.p); attempt++) {
    if (try_start(w.start.x, true)) return true;
    use_units_of_solution(&w.start);
  }
  return false;
}

// With a tiny q, the eigenvalues of the pencil can be too near the boundary for QZ to part them.
// Any stabilising gain will do as a start, so this takes those of ever larger q.
static bool try_heavier_q(void) {
  enum { MAX_ROUNDS = 3 };
  riccati heavier = w.p;
  copy_matrix(w.p.q, heavier.q = w.heavier_q);
  use_balanced_units(&w.start, &heavier);
  for (int round = 0; round < MAX_ROUNDS; round++) {
    build_pencil(&w.start, &heavier);
    const real peak = peak_of(w.start.left);
    for (int i = 0; i < w.p.n; i++) AT(heavier.q, i, i) += shifted(peak, -2 * w.start.units[i]);
    use_balanced_units(&w.start, &heavier);
    if (find_start(&heavier) && try_start(w.start.x, false)) return true;
  }
  return false;
}

// How far rounding the pencil differently moves its solution x, relatively. An x that rounding
// alone made can come out twice by chance, so there are several trials.
static real spread_of_solution(matrix x) {
  enum { TRIALS = 3 };
  const real peak = peak_of(x);
  real change = 0;
  for (int seed = 1; seed <= TRIALS; seed++) {
    if (solve_by_subspace(&w.start, &w.p, seed) != LN_OK || !w.start.is_clear)
      return __builtin_inf();
    EACH(x, i, j)
    change = MAX(change, abs1(AT(w.start.x, i, j) - AT(x, i, j)) / MAX(peak, LIMIT(MIN)));
    if (change > WORST_ERROR) break;
  }
  return change;
}

// The last resort, where x is so ill-conditioned that its rounding spoils the gain, as with a
// nearly singular e. The subspace's solution stands if it has a small residual and is reproducible.
static void accept_reproducible(void) {
  use_balanced_units(&w.start, &w.p);
  for (int attempt = 0; attempt < 2 && find_start(&w.p); attempt++) {
    copy_matrix(w.start.x, w.steps.x);
    if (w.start.is_clear && has_small_residual(&w.steps, &w.p)) {
      const real error = spread_of_solution(w.steps.x);
      if (error < w.found.error)
        w.found = (quality){.error = error}, copy_matrix(w.steps.x, w.best);
    }
    use_units_of_solution(&w.start);
  }
}

static ln_status run(ln_job *job) {
  symmetrize(w.p.q), symmetrize(w.p.r);
  w.found = (quality){.error = __builtin_inf()}, w.has_form = false;
  const bool is_balanced = job->option[BALANCED] != 0, has_q = peak_of(w.p.q) > 0;
  // With q = 0 and a stable a, the solution is exactly 0.
  const bool is_solved = (!has_q && try_start((matrix){}, false)) || try_subspace(is_balanced) ||
                         try_subspace(!is_balanced) || (has_q && try_start((matrix){}, false)) ||
                         try_heavier_q();
  if (w.found.error > WORST_ERROR) accept_reproducible();
  if (w.found.error > WORST_ERROR) return w.has_form ? LN_SINGULAR : LN_NO_CONVERGENCE;
  // Poles that do not settle make the Lyapunov equation of the closed loop singular in the limit.
  const real condition = is_solved || w.found.is_settled ? w.found.condition : 1 / LIMIT(EPSILON);
  return status_of(w.found.error, condition, LIMIT(EPSILON));
}

static void plan(ln_job *job) {
  riccati *p = &w.p;
  matrix *const inputs[] = {&p->a, &p->b, &p->q, &p->r, &p->e, &p->s};
  for (int k = 0; k < 6; k++) *inputs[k] = own_matrix(&job->in[k], 0);
  p->n = p->b.rows, p->m = p->b.cols, p->is_discrete = job->option[DISCRETE];
  w.best = own_matrix(&job->out[0], 0), w.heavier_q = take_matrix(p->n, p->n);
  take_subspace(&w.start, p->n, p->m);
  take_newton(&w.steps, p->n, p->m, p->is_discrete);
  job->run = run;
}

OPERATION(riccati)
#endif
