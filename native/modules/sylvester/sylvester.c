// a(m,m), b(n,n), c(m,n) -> x(m,n), with a x + x b = c. Given only a and c, b is aᴴ, and the
// equation may be the discrete one, a x aᴴ − x + c = 0. LN_SINGULAR means that to within rounding
// there is no unique x.
#include "scalar.h"

#if !IS_SINGLE
#include "modules/sylvester/bartels_stewart.h"

// DATA_EPSILON is that of the dtype in which the user gave the matrices.
enum { DISCRETE, DATA_EPSILON };

static struct {
  bool is_lyapunov;
  real data_epsilon;
  matrix a, b, c, best, x, balanced_c;
  sylvester e;
} w;

typedef struct {
  ln_status status;
  // Estimates of the relative error and the entrywise condition number, or 0 if there is no doubt.
  real error, condition;
} outcome;

// Whether w.x has a small residual in the given units.
static bool is_solution(void) {
  enum { MAX_RESIDUAL = 8 };
  const matrix residual = w.e.residual.high, product = w.e.product.high;
  copy_matrix(w.c, residual);
  const real a = norm_1(w.a), b = w.is_lyapunov ? a : norm_1(w.b);
  if (w.e.is_discrete) {
    EACH(w.x, i, j) AT(residual, i, j) -= AT(w.x, i, j);
    multiply("NN", 1, w.a, w.x, 0, product);
    multiply("NC", 1, product, w.a, 1, residual);
  } else {
    multiply("NN", -1, w.a, w.x, 1, residual);
    multiply(w.is_lyapunov ? "NC" : "NN", -1, w.x, w.is_lyapunov ? w.a : w.b, 1, residual);
  }
  const real unit = MAX(w.x.rows, w.x.cols) * LIMIT(EPSILON) * norm_1(w.x);
  return norm_1(residual) <=
         MAX_RESIDUAL * (w.e.is_discrete ? unit * a * b + unit : unit * (a + b));
}

// The ratio of the largest to the least of the peaks of the rows of x, times that of its columns.
// It says how much more than its largest entry a small one can lose. Rows and columns of zeros do
// not count.
static real range_of(matrix x) {
  real largest = 0, least[2] = {LIMIT(MAX), LIMIT(MAX)};
  for (int k = 0; k < x.rows + x.cols; k++) {
    const bool is_row = k < x.rows;
    const real peak =
        peak_of(is_row ? part(x, k, 0, 1, x.cols) : part(x, 0, k - x.rows, x.rows, 1));
    if (peak > 0) largest = MAX(largest, peak), least[is_row] = MIN(least[is_row], peak);
  }
  return largest == 0 ? 1 : largest / least[0] * (largest / least[1]);
}

// Solves the equation, with or without balancing a and b, and leaves the solution in w.x.
static outcome solve(bool is_balanced) {
  const outcome singular = {.status = LN_SINGULAR};
  sylvester *e = &w.e;
  if (!factor_sylvester(e, w.a, w.b, is_balanced)) return (outcome){.status = LN_NO_CONVERGENCE};
  EACH(w.c, i, j) AT(w.balanced_c, i, j) = e->is_discrete ? -AT(w.c, i, j) : AT(w.c, i, j);
  if (is_balanced) convert_units(e, 1, w.balanced_c);
  copy_matrix(w.balanced_c, w.x);
  if (!solve_sylvester(e, w.x)) return singular;
  const real normwise = screen_condition(e, peak_of(w.x) / MAX(peak_of(w.balanced_c), LIMIT(MIN)));
  const bool is_doubtful = !(normwise <= DOUBTFUL_CONDITION);
  outcome found = {LN_OK, 0, 0};
  // The screen can be low by a factor of the order or so.
  if (is_doubtful || normwise * w.data_epsilon > WORST_SENSITIVITY / 64)
    found.condition = examine_condition(e);
  if (found.condition > LIMIT(MAX)) return singular;
  // Undoing the balance can magnify errors, and so can a wide range of sizes in x.
  const real range = range_of(w.x), target = MAX(GOOD_ERROR / 16 / range, 0x1p-90);
  if (is_doubtful || is_balanced || normwise * range > DOUBTFUL_CONDITION)
    found.error = refine_solution(e, w.balanced_c, w.x,
                                  is_doubtful || is_balanced ? MIN(target, 0x1p-46) : target);
  if (is_balanced) convert_units(e, -1, w.x);
  return found.error <= LIMIT(MAX) && ((found.error <= GOOD_ERROR && !is_balanced) || is_solution())
             ? found
             : singular;
}

static bool is_hermitian(matrix c) {
  EACH(c, i, j) if (AT(c, i, j) != conjugate(AT(c, j, i))) return false;
  return true;
}

// Tries a and b both balanced and as they are, until a solution is good. Balancing comes first if
// it makes either much smaller.
static outcome find_best_solution(void) {
  const bool is_badly_scaled = judge_balancing(&w.e.left, w.a) != USELESS ||
                               (!w.is_lyapunov && judge_balancing(&w.e.right, w.b) != USELESS);
  const outcome first = solve(is_badly_scaled);
  copy_matrix(w.x, w.best);
  if (first.status == LN_OK && first.error <= GOOD_ERROR) return first;
  const outcome second = solve(!is_badly_scaled);
  if (first.status == LN_OK && (second.status != LN_OK || second.error >= first.error))
    return first;
  copy_matrix(w.x, w.best);
  return second;
}

static ln_status run(ln_job *job) {
  (void)job;
  enum { RANGE = LIMIT(MAX_EXP) / 2 };
  int shift = bring_within(w.c, RANGE);
  const real peak = MAX(peak_of(w.a), peak_of(w.b));
  // The continuous equation keeps its x if a, b and c are scaled together, which brings extreme
  // ones into range.
  if (!w.e.is_discrete && peak > 0 && __builtin_abs(exponent_of(peak)) > RANGE / 2) {
    const int both = exponent_of(peak) > 0 ? MIN(0, LIMIT(MAX_EXP) - 32 - exponent_of(peak))
                                           : -exponent_of(peak);
    shift_all(w.a, both), shift_all(w.b, both);
    shift += bring_within(w.c, 0) - both;
  }
  const outcome found = find_best_solution();
  if (found.status != LN_OK) return found.status;
  shift_all(w.best, -shift);
  if (w.is_lyapunov && is_hermitian(w.c)) symmetrize(w.best);
  return status_of(found.error, found.condition, w.data_epsilon);
}

static void plan(ln_job *job) {
  w.is_lyapunov = job->inputs == 2, w.data_epsilon = job->option[DATA_EPSILON];
  w.a = own_matrix(&job->in[0], 0), w.c = own_matrix(&job->in[job->inputs - 1], 0);
  w.b = w.is_lyapunov ? (matrix){} : own_matrix(&job->in[1], 0);
  const int m = w.c.rows, n = w.c.cols;
  w.best = own_matrix(&job->out[0], 0), w.x = take_matrix(m, n), w.balanced_c = take_matrix(m, n);
  take_sylvester(&w.e, m, n, job->option[DISCRETE]);
  job->run = run;
}

OPERATION(sylvester)
#endif
