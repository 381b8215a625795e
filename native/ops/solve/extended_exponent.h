// Gaussian elimination in which each number has an integer exponent of its own, so that none can
// overflow or underflow. It is some fifty times slower than getrf.
#pragma once

#include "ops/common/scaling.h"

static OUT_OF_LINE extended extended_of(scalar x, int exponent) {
  const int own = x == 0 ? 0 : exponent_of(x);
  return (extended){shifted(x, -own), exponent + own};
}

static OUT_OF_LINE extended quotient_of(extended y, extended x) {
  return extended_of(divide(y.mantissa, x.mantissa), y.exponent - x.exponent);
}

// y −= f x, for `count` of each.
static OUT_OF_LINE void subtract_multiple(int count, extended f, const extended *x, extended *y) {
  for (; f.mantissa != 0 && count > 0; count--, x++, y++) {
    if (x->mantissa == 0) continue;
    const int own = f.exponent + x->exponent, top = y->mantissa == 0 ? own : MAX(own, y->exponent);
    *y = extended_of(shifted(y->mantissa, y->exponent - top) -
                         shifted(f.mantissa * x->mantissa, own - top),
                     top);
  }
}

static OUT_OF_LINE void exchange(extended *x, int i, int j) {
  const extended held = x[i];
  x[i] = x[j];
  x[j] = held;
}

// Overwrites the column-major a(n,n) with its factors, as getrf would. Returns whether every pivot
// is other than zero.
static inline bool factor_extended(int n, extended *a, int *pivots) {
  for (int k = 0; k < n; k++) {
    extended *column = a + k * n;
    int best = k;
    for (int i = k + 1; i < n; i++)
      if (column[i].mantissa != 0 &&
          abs1(shifted(column[i].mantissa, column[i].exponent - column[best].exponent)) >=
              abs1(column[best].mantissa))
        best = i;
    if (column[best].mantissa == 0) return false;
    pivots[k] = best + 1;
    for (int j = 0; j < n; j++) exchange(a + j * n, k, best);
    for (int i = k + 1; i < n; i++) column[i] = quotient_of(column[i], column[k]);
    for (int j = k + 1; j < n; j++)
      subtract_multiple(n - k - 1, a[j * n + k], column + k + 1, a + j * n + k + 1);
  }
  return true;
}

// Overwrites x(n) with a⁻¹ x, given those factors.
static inline void solve_extended(int n, const extended *lu, const int *pivots, extended *x) {
  for (int k = 0; k < n; k++) exchange(x, k, pivots[k] - 1);
  for (int k = 0; k < n; k++) subtract_multiple(n - k - 1, x[k], lu + k * n + k + 1, x + k + 1);
  for (int k = n - 1; k >= 0; k--) {
    x[k] = quotient_of(x[k], lu[k * n + k]);
    subtract_multiple(k, x[k], lu + k * n, x);
  }
}

// Overwrites x(n) with a⁻ᵀ x, given those factors.
static inline void solve_extended_transposed(int n, const extended *lu, const int *pivots,
                                             extended *x) {
  for (int k = 0; k < n; k++) {
    for (int i = 0; i < k; i++) subtract_multiple(1, lu[k * n + i], x + i, x + k);
    x[k] = quotient_of(x[k], lu[k * n + k]);
  }
  for (int k = n - 1; k >= 0; k--)
    for (int i = k + 1; i < n; i++) subtract_multiple(1, lu[k * n + i], x + i, x + k);
  for (int k = n - 1; k >= 0; k--) exchange(x, k, pivots[k] - 1);
}
