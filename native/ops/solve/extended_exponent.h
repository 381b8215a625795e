// Gaussian elimination in which each number has an integer exponent of its own, so that none can
// overflow or underflow. It is some fifty times slower than getrf.
#pragma once

#include "ops/common/scaling.h"

static OUT_OF_LINE unbounded unbounded_of(scalar x, int exponent) {
  const int own = x == 0 ? 0 : exponent_of(x);
  return (unbounded){shifted(x, -own), exponent + own};
}

static inline unbounded quotient_of(unbounded y, unbounded x) {
  return unbounded_of(divide(y.digits, x.digits), y.exponent - x.exponent);
}

// y −= f x, for `count` of each.
static OUT_OF_LINE void take_multiple(int count, unbounded f, const unbounded *x, unbounded *y) {
  for (; f.digits != 0 && count > 0; count--, x++, y++) {
    if (x->digits == 0) continue;
    const int own = f.exponent + x->exponent, top = y->digits == 0 ? own : MAX(own, y->exponent);
    *y = unbounded_of(
        shifted(y->digits, y->exponent - top) - shifted(f.digits * x->digits, own - top), top);
  }
}

static inline void exchange(unbounded *x, int i, int j) {
  const unbounded held = x[i];
  x[i] = x[j];
  x[j] = held;
}

// Overwrites the column-major a(n,n) with its factors, as getrf would. Returns whether every pivot
// is other than zero.
static inline bool factor_unbounded(int n, unbounded *a, int *pivots) {
  for (int k = 0; k < n; k++) {
    unbounded *column = a + k * n;
    int best = k;
    for (int i = k + 1; i < n; i++)
      if (column[i].digits != 0 &&
          abs1(shifted(column[i].digits, column[i].exponent - column[best].exponent)) >=
              abs1(column[best].digits))
        best = i;
    if (column[best].digits == 0) return false;
    pivots[k] = best + 1;
    for (int j = 0; j < n; j++) exchange(a + j * n, k, best);
    for (int i = k + 1; i < n; i++) column[i] = quotient_of(column[i], column[k]);
    for (int j = k + 1; j < n; j++)
      take_multiple(n - k - 1, a[j * n + k], column + k + 1, a + j * n + k + 1);
  }
  return true;
}

// Overwrites x(n) with a⁻¹ x, given those factors.
static inline void solve_unbounded(int n, const unbounded *lu, const int *pivots, unbounded *x) {
  for (int k = 0; k < n; k++) exchange(x, k, pivots[k] - 1);
  for (int k = 0; k < n; k++) take_multiple(n - k - 1, x[k], lu + k * n + k + 1, x + k + 1);
  for (int k = n - 1; k >= 0; k--) {
    x[k] = quotient_of(x[k], lu[k * n + k]);
    take_multiple(k, x[k], lu + k * n, x);
  }
}
