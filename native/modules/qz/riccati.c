// a(n,n), b(n,m), q(n,n), r(m,m), e(n,n), s(n,m) -> x(n,n), the stabilising solution of an
// algebraic Riccati equation. Newton's method is tried from one start after another, until it
// converges with a stable closed loop. Any other solution is marked as ill-conditioned, and
// LN_SINGULAR means that there is none.
#include "scalar.h"

#if !IS_SINGLE
#include "modules/qz/riccati_unverified.h"

enum { DISCRETE, BALANCED };

static struct {
  riccati p;
  subspace start;
  newton steps;
  qz_form loop;
  matrix best, heavier_q, unverified;
  quality found;
  // Whether any QZ iteration converged.
  bool has_form;
} w;

static bool is_good(quality of) { return of.is_settled && of.error <= GOOD_ERROR; }

// Runs Newton's method from x, or from 0 if x has no data, and keeps the best solution so far.
// Returns whether that is good. Unless `allows_boundary`, the poles must settle.
static bool try_start(matrix x, bool allows_boundary) {
  start_sum(w.steps.x, x);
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
  for (int attempt = 0; attempt < 2; attempt++) {
    const bool is_found = find_start(&w.p);
    if (is_found && try_start(w.start.x, true)) return true;
    (is_found ? use_units_of_solution : use_units_for_larger_solution)(&w.start);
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

// Tries each start in turn, and returns whether one gave a good solution.
static bool try_newton(bool is_balanced) {
  const bool has_q = peak_of(w.p.q) > 0;
  // With q = 0 and a stable a, the solution is exactly 0.
  return (!has_q && try_start((matrix){}, false)) || try_subspace(is_balanced) ||
         try_subspace(!is_balanced) || (has_q && try_start((matrix){}, false)) || try_heavier_q();
}

// What the tests of riccati_unverified.h say of a solution.
typedef struct {
  // The relative residual, or Inf if the solution does not stand, and the spread under rounding.
  real residual, spread;
  // Whether nothing but its being reproducible speaks for it.
  bool is_marginal;
  // Whether it shows that a solution exists, and that x is not an artefact of rounding.
  bool is_evidence;
} candidate;

static bool is_reproducible(candidate c) { return c.spread <= WORST_ERROR; }

// Judges the subspace's solution, and leaves it in w.steps.x.
static candidate judge_unverified(void) {
  const real small_residual = 0x1p-20;
  const bool is_clear = w.start.is_clear;
  start_sum(w.steps.x, w.start.x);
  const residuals found = find_residuals(&w.steps, &w.p);
  candidate c = {.residual = __builtin_inf()};
  if (!(found.of_all <= LIMIT(MAX))) return c;
  c.is_evidence = clearly_stabilises(&w.steps, &w.p, &w.loop, w.start.units);
  c.is_marginal = !c.is_evidence && !is_clear;
  if ((c.is_marginal ? found.of_costs : found.of_all) > WORST_ERROR) return c;
  if (c.is_marginal && found.of_all > small_residual) return c;
  // A solution of 0 has no relative spread, and is not one that rounding made.
  c.spread = peak_of(w.steps.x.high) == 0 ? 0 : spread_of_solution(&w.start, &w.p, w.steps.x.high);
  c.is_evidence |= is_reproducible(c);
  if (is_reproducible(c) || (!c.is_marginal && found.of_all <= small_residual))
    c.residual = found.of_all;
  return c;
}

// Solutions are ranked by being reproducible, then by not being marginal, then by their residuals.
static bool is_better(candidate c, candidate best) {
  if (c.residual > LIMIT(MAX) || best.residual > LIMIT(MAX)) return c.residual < best.residual;
  if (is_reproducible(c) != is_reproducible(best)) return is_reproducible(c);
  return c.is_marginal != best.is_marginal ? best.is_marginal : c.residual < best.residual;
}

// Whether w.unverified should replace the doubtful solution of Newton's method: if it seems the
// more accurate, and the two differ by no more than Newton's estimate of its error may be short.
static bool beats_newton(candidate c) {
  enum { SLACK = 1 << 14 };
  return w.found.error > MAX(c.spread, GOOD_ERROR) &&
         distance(w.best, w.unverified) <= SLACK * w.found.error;
}

// find_start, with the pencil rounded in other ways if need be.
static bool find_any_start(void) {
  for (int seed = 0; seed < MAX_SEEDS; seed++)
    if (solve_by_subspace(&w.start, &w.p, seed) == LN_OK) return true;
  return false;
}

// The last resort: the solutions of try_subspace, without Newton's method.
static void try_unverified(bool is_balanced) {
  candidate best = {.residual = __builtin_inf()};
  bool has_evidence = false;
  for (int round = 0; round < 2; round++, is_balanced = !is_balanced) {
    (is_balanced ? use_balanced_units : use_given_units)(&w.start, &w.p);
    for (int attempt = 0; attempt < 2 && find_any_start(); attempt++) {
      const candidate c = judge_unverified();
      has_evidence |= c.is_evidence;
      if (is_better(c, best)) best = c, copy_matrix(w.steps.x.high, w.unverified);
      copy_matrix(w.steps.x.high, w.start.x), use_units_of_solution(&w.start);
    }
  }
  if (!has_evidence || best.residual > LIMIT(MAX)) return;
  if (w.found.error <= LIMIT(MAX) && !beats_newton(best)) return;
  w.found = (quality){.error = MIN(best.spread, 1)}, copy_matrix(w.unverified, w.best);
}

static ln_status status_of_best(void) {
  if (w.found.error > LIMIT(MAX)) return w.has_form ? LN_SINGULAR : LN_NO_CONVERGENCE;
  // Poles that do not settle make the Lyapunov equation of the closed loop singular in the limit.
  const real condition = w.found.is_settled ? w.found.condition : 1 / LIMIT(EPSILON);
  return status_of(w.found.error, condition, LIMIT(EPSILON));
}

static ln_status run(ln_job *job) {
  symmetrize(w.p.q), symmetrize(w.p.r);
  w.found = (quality){.error = __builtin_inf()}, w.has_form = false;
  const bool is_balanced = job->option[BALANCED] != 0;
  if (!try_newton(is_balanced) || status_of_best() != LN_OK) try_unverified(is_balanced);
  return status_of_best();
}

static void plan(ln_job *job) {
  riccati *p = &w.p;
  matrix *const inputs[] = {&p->a, &p->b, &p->q, &p->r, &p->e, &p->s};
  for (int k = 0; k < 6; k++) *inputs[k] = own_matrix(&job->in[k], 0);
  p->n = p->b.rows, p->m = p->b.cols, p->is_discrete = job->option[DISCRETE];
  w.best = own_matrix(&job->out[0], 0), w.heavier_q = take_matrix(p->n, p->n);
  w.unverified = take_matrix(p->n, p->n);
  take_subspace(&w.start, p->n, p->m);
  take_newton(&w.steps, p->n, p->m, p->is_discrete);
  TYPED(take_qz_form)(&w.loop, p->n, false, false);
  job->run = run;
}

OPERATION(riccati)
#endif
