// a(m,n), b(m) -> x(n), rnorm(): the x ≥ 0 that minimises ‖a x − b‖, by Lawson and Hanson's
// active-set method. Orthogonal transformations of a and b keep the free columns triangular.
#include "ops/common/matrix_utils.h"

#if !IS_SINGLE && !IS_COMPLEX
real dnrm2_(const int *n, const real *x, const int *step);
void dlarfg_(const int *n, real *alpha, real *x, const int *step, real *tau);
void dlarf_(const char *side, const int *m, const int *n, const real *v, const int *step,
            const real *tau, real *c, const int *ldc, real *work, length);

enum { MAX_STEPS };

static struct {
  int m, n, free; // The first `free` columns are those whose x may be positive.
  matrix a;       // b is its last column.
  int *order, *shifts;
  real *x, *trial, *gradient, *reflector, *work;
} w;

// The 2-norm of a column, from row `from` down.
static real length_of(int column, int from) {
  return dnrm2_(INT(w.m - from), &AT(w.a, from, column), INT(1));
}

// Swaps two columns of a, and their entries in x and `order`.
static void swap_columns(int j, int k) {
  for (int i = 0; i <= w.m; i++) {
    real *p = i < w.m ? &AT(w.a, i, j) : w.x + j, *q = i < w.m ? &AT(w.a, i, k) : w.x + k, old = *p;
    *p = *q, *q = old;
  }
  const int old = w.order[j];
  w.order[j] = w.order[k], w.order[k] = old;
}

// Clears `count` − 1 entries below the diagonal of column k.
static void reflect(int k, int count) {
  real tau, *column = &AT(w.a, k, k);
  dlarfg_(&count, column, column + 1, INT(1), &tau);
  w.reflector[0] = 1;
  for (int i = 1; i < count; i++) w.reflector[i] = column[i], column[i] = 0;
  dlarf_("L", &count, INT(w.n - k), w.reflector, INT(1), &tau, &AT(w.a, k, k + 1), &w.a.ld, w.work,
         1);
}

// The column that most lowers the residual, or -1 if none does so by more than rounding.
static int choose_column(real size_of_b) {
  const int k = w.free, rest = w.m - k;
  if (rest == 0 || k == w.n) return -1;
  multiply("TN", 1, part(w.a, k, k, rest, w.n - k), part(w.a, k, w.n, rest, 1), 0,
           (matrix){w.gradient + k, w.n - k, 1, w.n});
  for (;;) {
    int best = k;
    for (int j = k; j < w.n; j++)
      if (w.gradient[j] > w.gradient[best]) best = j;
    if (!(w.gradient[best] > 0)) return -1;
    const real independent = length_of(best, k), rounding = 4 * MATH(sqrt)(w.m) * LIMIT(EPSILON);
    if (independent > rounding * length_of(best, 0) &&
        w.gradient[best] > rounding * independent * size_of_b)
      return best;
    w.gradient[best] = 0;
  }
}

// Moves x toward the best fit by the free columns, and returns whether it got there. If not, it
// stops where an entry reaches zero, and moves that column to the active set, where x is held at
// zero.
static bool advance(void) {
  for (int i = 0; i < w.free; i++) w.trial[i] = AT(w.a, i, w.n);
  dtrsm_("L", "U", "N", "N", &w.free, INT(1), SCALAR(1), w.a.data, &w.a.ld, w.trial, &w.n, 1, 1, 1,
         1);
  real step_length = 2;
  int blocker = -1;
  for (int i = 0; i < w.free; i++) {
    const real to_zero = w.x[i] > 0 ? w.x[i] / (w.x[i] - w.trial[i]) : 0;
    if (w.trial[i] <= 0 && to_zero < step_length) step_length = to_zero, blocker = i;
  }
  for (int i = 0; i < w.free; i++)
    w.x[i] = blocker < 0 ? w.trial[i] : MAX(w.x[i] + step_length * (w.trial[i] - w.x[i]), 0);
  if (blocker < 0) return true;
  w.x[blocker] = 0;
  w.free--;
  for (int k = blocker; k < w.free; k++) swap_columns(k, k + 1), reflect(k, 2);
  return false;
}

static ln_status run(ln_job *job) {
  for (int j = 0; j <= w.n; j++) w.shifts[j] = bring_within(part(w.a, 0, j, w.m, 1), 0);
  for (int j = 0; j < w.n; j++) w.order[j] = j, w.x[j] = 0;
  const real size_of_b = length_of(w.n, 0);
  double steps = 0;
  w.free = 0;
  for (int column; (column = choose_column(size_of_b)) >= 0;) {
    swap_columns(w.free, column);
    reflect(w.free, w.m - w.free);
    w.free++;
    do
      if (++steps > job->option[MAX_STEPS]) return LN_NO_CONVERGENCE;
    while (!advance());
  }
  for (int j = 0; j < w.n; j++)
    ((real *)job->out[0].item)[w.order[j]] = shifted(w.x[j], w.shifts[w.order[j]] - w.shifts[w.n]);
  *(real *)job->out[1].item = shifted(length_of(w.n, w.free), -w.shifts[w.n]);
  return LN_OK;
}

static void plan(ln_job *job) {
  const int m = w.m = job->in[0].rows, n = w.n = job->in[0].cols;
  w.a = take_matrix(m, n + 1);
  bind_matrix(&job->in[0], w.a), bind_matrix(&job->in[1], part(w.a, 0, n, m, 1));
  w.order = TAKE(int, n), w.shifts = TAKE(int, n + 1.0);
  w.x = TAKE(real, n), w.trial = TAKE(real, n), w.gradient = TAKE(real, n);
  w.reflector = TAKE(real, m), w.work = TAKE(real, n + 1.0);
  job->run = run;
}

OPERATION(nnls)
#endif
