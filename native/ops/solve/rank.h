// What the least-squares operations share: when a matrix counts as rank-deficient.
#pragma once

#include "ops/common/op.h"
#include "ops/common/routines.h"

// The fraction of the largest singular value up to which one counts as zero. `rcond` is the user's,
// or NaN for the default.
static inline real cutoff_for(double rcond, int m, int n) {
  if (rcond != rcond) return MIN(MAX(m, n) * LIMIT(EPSILON), (real)0.5);
  // LAPACK's machine precision is half of epsilon. It would take 0 to mean that too.
  return rcond < 0 ? LIMIT(EPSILON) / 2 : (real)MAX(MIN(rcond, 1), LIMIT(MIN));
}

// The cutoff for is_deficient. By default it is l · eps for l = max(m, n, 8), which stays above the
// rounding errors of even the smallest matrix. Those errors grow only as sqrt(l), so in single
// precision, where l · eps would be too coarse, it is at most about 8 (sqrt(l) + 1) · eps.
static inline real threshold_for(double rcond, int m, int n) {
  const int longer = MAX(MAX(m, n), 8);
  return cutoff_for(rcond, IS_SINGLE ? MIN(longer, 8 * (int)__builtin_sqrt(longer) + 8) : longer,
                    0);
}

// Whether the cutoff only screens for rank deficiency. In single precision the default cutoff is
// far above the rounding errors of the data. So where it would drop a singular value, the operation
// reports LN_SINGULAR, and src/ops/division/lstsq-float32.ts decides the rank.
static inline bool only_screens(double rcond, int m, int n) {
  return IS_SINGLE && rcond != rcond && MIN(m, n) > 1;
}

// The cutoff for the operations that can drop singular values.
static inline real screen_for(double rcond, int m, int n) {
  return cutoff_for(rcond, only_screens(rcond, m, n) ? MAX(m, 8) : m, n);
}

// The largest |re| + |im| among some entries, or NaN if one is.
static inline real largest_of(int count, const scalar *x, int step) {
  real largest = 0;
  for (int i = 0; i < count && largest == largest; i++)
    if (!(abs1(x[i * step]) <= largest)) largest = abs1(x[i * step]);
  return largest;
}

// Divides a vector by its 2-norm, and returns that.
static inline real normalize(int count, scalar *x) {
  const real largest = largest_of(count, x, 1);
  real sum = 0;
  for (int i = 0; i < count; i++) {
    x[i] /= largest;
    sum += abs2(x[i]);
  }
  const real root = MATH(sqrt)(sum);
  for (int i = 0; i < count; i++) x[i] /= root;
  return largest * root;
}

// Whether the columns of the upper triangle r(i, j) = a[i·down + j·across] are dependent to within
// `threshold`, once each is scaled to norm 1. Rounding seldom leaves an exact zero on the diagonal,
// so one step of inverse iteration bounds the least singular value. `scratch` holds k·(k + 1).
static inline bool is_deficient(int k, const scalar *a, int down, int across, real threshold,
                                scalar *scratch) {
  scalar *r = scratch, *x = scratch + k * k;
  uint32_t noise = 1;
  for (int j = 0; j < k; j++) {
    for (int i = 0; i <= j; i++) r[j * k + i] = a[i * down + j * across];
    if (r[j * k + j] == 0) return true;
    normalize(j + 1, r + j * k);
    // A pseudo-random start is unlikely to be orthogonal to a null vector.
    noise = noise * 1664525 + 1013904223;
    x[j] = (real)(int32_t)noise / (real)INT32_MAX;
  }
  if (k == 0) return false;
  FORTRAN(trsm)("L", "U", ADJOINT, "N", &k, INT(1), SCALAR(1), r, &k, x, &k, 1, 1, 1, 1);
  normalize(k, x);
  FORTRAN(trsm)("L", "U", "N", "N", &k, INT(1), SCALAR(1), r, &k, x, &k, 1, 1, 1, 1);
  // An overflow on the way ends as NaN, and counts as deficient.
  return !(normalize(k, x) * threshold < 1);
}
