// Exact scaling of a square workspace, for operations that need a narrower range than LN_SCALE's.
#pragma once

#include "scalar.h"

// The largest real or imaginary part, in magnitude. It is Inf if one is not finite.
static inline real largest_part(int n, const scalar *a, int ld) {
  real largest = 0;
  for (int j = 0; j < n; j++)
    for (int i = 0; i < n * (1 + IS_COMPLEX); i++) {
      const real size = MATH(fabs)(((const real *)(a + j * ld))[i]);
      if (!(size <= LIMIT(MAX))) return __builtin_inff();
      largest = MAX(largest, size);
    }
  return largest;
}

// The binary exponent of the largest part of a finite matrix, or 0 if it is all zeros.
static inline int largest_exponent(int n, const scalar *a, int ld) {
  const real largest = largest_part(n, a, ld);
  return largest == 0 ? 0 : MATH(ilogb)(largest);
}

// a = a · 2^shift
static inline void shift_matrix(int n, scalar *a, int ld, int shift) {
  // One factor cannot span the whole range of exponents.
  const int limit = -LIMIT(MIN_EXP);
  for (int step; shift != 0; shift -= step) {
    step = MAX(-limit, MIN(shift, limit));
    const real factor = MATH(scalbn)(1, step);
    for (int j = 0; j < n; j++)
      for (int i = 0; i < n; i++) a[j * ld + i] *= factor;
  }
}
