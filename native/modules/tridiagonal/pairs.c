// Implements pairs.h.
//
// A few pairs come from bisection and inverse iteration. Those can fail on a cluster with no sign
// of it, so the vectors are checked. Many pairs, and those that fail, come from the whole spectrum.
#include "modules/tridiagonal/pairs.h"
#include "ops/common/matrix_utils.h"
#include "ops/eigen/tridiagonal.h"

#if !IS_SINGLE && !IS_COMPLEX
void dstebz_(const char *range, const char *order, const int *n, const real *low, const real *high,
             const int *first, const int *last, const real *tolerance, const real *d, const real *e,
             int *found, int *blocks, real *w, int *block_of, int *ends, real *work, int *iwork,
             int *info, length, length);
void dstein_(const int *n, const real *d, const real *e, const int *count, const real *w,
             const int *block_of, const int *ends, real *z, const int *ldz, real *work, int *iwork,
             int *failed, int *info);
void dstedc_(const char *compz, const int *n, real *d, real *e, real *z, const int *ldz, real *work,
             const int *lwork, int *iwork, const int *liwork, int *info, length);

enum {
  // Inverse iteration is used if fewer than n / FEW pairs are wanted.
  FEW = 8,
  // Up to this order there is room for all the vectors, even if few are wanted.
  MAX_SPARE_ORDER = 2048,
  // The greatest residual, in units of sqrt(n) eps.
  MAX_RESIDUAL = 16,
};

static bool is_few(const tridiagonal *t) { return t->count < t->n / FEW; }

void take_tridiagonal(tridiagonal *t, int n, int count, bool wants_vectors) {
  *t = (tridiagonal){.n = n, .count = count, .wants_vectors = wants_vectors};
  t->may_find_all = !wants_vectors || !is_few(t) || n <= MAX_SPARE_ORDER;
  const double columns = !wants_vectors ? 0 : t->may_find_all ? n : count;
  const double work_size = (t->may_find_all ? columns * n : 0) + 5.0 * n + 1;
  t->d = TAKE(real, n), t->e = TAKE(real, n), t->values = TAKE(real, n);
  t->integers = TAKE(int, 6.0 * n + 3);
  t->room = TAKE(real, columns * n), t->work = TAKE(real, work_size);
  t->work_size = (int)MIN(work_size, INT32_MAX);
}

// Makes the vectors orthonormal, and returns whether their residuals are then small.
static bool refine(const tridiagonal *t, matrix z) {
  const int n = t->n;
  for (int j = 0; j < z.cols; j++) {
    real *x = &AT(z, 0, j);
    const matrix before = part(z, 0, 0, n, j), column = part(z, 0, j, n, 1);
    const matrix overlaps = {t->work, j, 1, n};
    if (j > 0) {
      multiply("TN", 1, before, column, 0, overlaps);
      multiply("NN", -1, before, overlaps, 1, column);
    }
    const real size = MATH(sqrt)(squares_of(n, x));
    if (!(size > 0.9)) return false;
    for (int i = 0; i < n; i++) x[i] /= size;
    for (int i = 0; i < n; i++)
      t->work[i] = (t->d[i] - t->values[j]) * x[i] + (i > 0 ? t->e[i - 1] * x[i - 1] : 0) +
                   (i < n - 1 ? t->e[i] * x[i + 1] : 0);
    if (!(MATH(sqrt)(squares_of(n, t->work) / n) <= MAX_RESIDUAL * LIMIT(EPSILON))) return false;
  }
  return true;
}

// Finds the pairs by bisection (stebz) and inverse iteration (stein).
static bool find_few(tridiagonal *t, int first) {
  const int n = t->n;
  int *block_of = t->integers, *ends = block_of + n, *iwork = ends + n, found, blocks, info;
  dstebz_("I", "B", &n, SCALAR(0), SCALAR(0), INT(first + 1), INT(first + t->count),
          SCALAR(LIMIT(EPSILON) * LIMIT(EPSILON)), t->d, t->e, &found, &blocks, t->values, block_of,
          ends, t->work, iwork, &info, 1, 1);
  if (info != 0 || found != t->count) return false;
  const matrix z = {t->z = t->room, t->wants_vectors ? n : 0, found, n};
  if (t->wants_vectors)
    dstein_(&n, t->d, t->e, &found, t->values, block_of, ends, z.data, &n, t->work, iwork,
            iwork + n, &info);
  if (ln_outcome(info) != 0 || (t->wants_vectors && !refine(t, z))) return false;
  // They are in order only within each block that the matrix splits into.
  for (int j = 0; blocks > 1 && j < found; j++) {
    int least = j;
    for (int k = j; k < found; k++)
      if (t->values[k] < t->values[least]) least = k;
    for (int i = -1; i < z.rows; i++) {
      real *x = i < 0 ? &t->values[j] : &AT(z, i, j);
      real *y = i < 0 ? &t->values[least] : &AT(z, i, least), old = *x;
      *x = *y, *y = old;
    }
  }
  return true;
}

// Takes the pairs from the whole spectrum. It overwrites d and e.
static bool find_all(tridiagonal *t, int first) {
  const int n = t->n;
  int info = 0;
  if (t->wants_vectors)
    dstedc_("I", &n, t->d, t->e, t->room, &n, t->work, &t->work_size, t->integers, INT(5 * n + 3),
            &info, 1);
  else if (!try_sterf(n, t->d, t->e, extent_of(n, t->d, t->e), t->work))
    dsteqr_("N", &n, t->d, t->e, t->room, &n, t->work, &info, 1);
  t->z = t->room + (t->wants_vectors ? first * n : 0);
  for (int j = 0; j < t->count; j++) t->values[j] = t->d[first + j];
  return ln_outcome(info) == 0;
}

bool find_pairs(tridiagonal *t, int first) {
  const int n = t->n;
  const real largest = extent_of(n, t->d, t->e).largest;
  if (!(largest <= LIMIT(MAX)) || first < 0 || first + t->count > n) return false;
  const int shift = largest == 0 ? 0 : -exponent_of(largest);
  shift_all((matrix){t->d, n, 1, n}, shift);
  shift_all((matrix){t->e, n - 1, 1, n}, shift);
  // The deflation test is relative to the neighbouring diagonal entries, so next to a zero it never
  // passes, and a tiny entry would stall the iteration.
  for (int i = 0; i < n - 1; i++)
    if (MATH(fabs)(t->e[i]) < LIMIT(EPSILON) * LIMIT(EPSILON)) t->e[i] = 0;
  if (!(is_few(t) && find_few(t, first)) && !(t->may_find_all && find_all(t, first))) return false;
  shift_all((matrix){t->values, t->count, 1, n}, -shift);
  return true;
}
#endif
