// Exact scaling of a square workspace, for operations that need a narrower range than LN_SCALE's.
#pragma once

#include "ops/common/op.h"

// A number with an extended exponent range: mantissa · 2^exponent. Unless it is zero, the larger
// part of the mantissa is in [1, 2).
typedef struct {
  scalar mantissa;
  int exponent;
} extended;

// The bits of a real.
typedef __typeof__(__builtin_choose_expr(IS_SINGLE, (uint32_t)0, (uint64_t)0)) word;

enum { FRACTION_BITS = LIMIT(MANT_DIG) - 1, BIAS = LIMIT(MAX_EXP) - 1 };

// The binary exponent of larger_part(x), for x ≠ 0. It is above BIAS for NaN and Inf.
static inline int exponent_of(scalar x) {
  const union {
    real value;
    word bits;
  } size = {larger_part(x)};
  return size.value < LIMIT(MIN) ? MATH(ilogb)(size.value)
                                 : (int)(size.bits >> FRACTION_BITS) - BIAS;
}

// x · 2^shift
static inline scalar shifted(scalar x, int shift) {
  const union {
    word bits;
    real value;
  } power = {(word)(shift + BIAS) << FRACTION_BITS};
  if (__builtin_abs(shift) < BIAS) return x * power.value;
  return (scalar){MATH(scalbn)(real_part(x), shift)
                      IF_COMPLEX(, MATH(scalbn)(imag_part(x), shift))};
}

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

// Scales an LN_SCALE input further, until the exponent of its largest part is within ±limit.
// Returns that part.
static inline real confine(const ln_operand *a, int limit) {
  const real largest = largest_part(a->rows, a->work, a->ld);
  const int exponent = largest == 0 ? 0 : MATH(ilogb)(largest);
  if (__builtin_abs(exponent) <= limit) return largest;
  const int shift = (exponent < 0 ? -limit : limit) - exponent;
  shift_matrix(a->rows, a->work, a->ld, shift);
  a->shifts[0] += shift;
  return MATH(scalbn)(largest, shift);
}
