// The scalar type of this compilation. The build compiles each file that includes this header four
// times, with LN_TYPE_S, LN_TYPE_D, LN_TYPE_C or LN_TYPE_Z defined.
#pragma once

#include "fortran.h"

#include <float.h>
#include <stddef.h>

#if defined(LN_TYPE_S)
#define PREFIX s
#elif defined(LN_TYPE_D)
#define PREFIX d
#elif defined(LN_TYPE_C)
#define PREFIX c
#else
#define PREFIX z
#endif

#if defined(LN_TYPE_S) || defined(LN_TYPE_C)
#define IS_SINGLE 1
#define REAL_PREFIX s
#define LIMIT(name) FLT_##name
#define MATH(name) __builtin_##name##f
typedef float real;
#else
#define IS_SINGLE 0
#define REAL_PREFIX d
#define LIMIT(name) DBL_##name
#define MATH(name) __builtin_##name
typedef double real;
#endif

#if defined(LN_TYPE_C) || defined(LN_TYPE_Z)
#define IS_COMPLEX 1
#define IF_COMPLEX(...) __VA_ARGS__
#define IF_REAL(...)
typedef __typeof__(__builtin_complex((real)0, (real)0)) scalar;
#else
#define IS_COMPLEX 0
#define IF_COMPLEX(...)
#define IF_REAL(...) __VA_ARGS__
typedef real scalar;
#endif

#define PASTE_(a, b, c) a##b##c
#define PASTE(a, b, c) PASTE_(a, b, c)

// FORTRAN(gemm) is dgemm_ for d. EITHER(orgqr, ungqr) takes the second name for c and z.
// TYPED(name) is a symbol of our own, such as d_name.
#define FORTRAN(name) PASTE(PREFIX, name, _)
#define EITHER(real_name, complex_name)                                                            \
  IF_REAL(FORTRAN(real_name)) IF_COMPLEX(FORTRAN(complex_name))
#define TYPED(name) PASTE(PREFIX, _, name)

// The option letter for the conjugate transpose, which some real routines know only as "T".
#define ADJOINT (IS_COMPLEX ? "C" : "T")

// The address of a constant, for an argument that is only read.
#define SCALAR(value) (&(const scalar){value})

#define INLINE static inline __attribute__((always_inline))
#define OUT_OF_LINE __attribute__((noinline))
#define UNROLL _Pragma("clang loop unroll(full)")

INLINE real real_part(scalar x) { return __real__ x; }
INLINE real imag_part(scalar x) { return __imag__ x; }
INLINE scalar conjugate(scalar x) { return IF_COMPLEX(~) x; }
INLINE scalar conjugate_if(bool wanted, scalar x) { return wanted ? conjugate(x) : x; }

// |re| + |im|, by which LAPACK chooses pivots.
INLINE real abs1(scalar x) {
  return MATH(fabs)(real_part(x)) IF_COMPLEX(+MATH(fabs)(imag_part(x)));
}

// max(|re|, |im|).
INLINE real larger_part(scalar x) {
  return MAX(MATH(fabs)(real_part(x)), MATH(fabs)(imag_part(x)));
}

// |x|²
INLINE real abs2(scalar x) { return real_part(x * conjugate(x)); }

// |x|, without needless overflow.
INLINE real magnitude(scalar x) {
  return IS_COMPLEX ? MATH(hypot)(real_part(x), imag_part(x)) : abs1(x);
}

// Smith's complex division (1962). 1/x is held as numerator/denominator, where the larger part of
// the numerator is ±1. The quotient (y · numerator) / denominator squares nothing, so it neither
// overflows nor underflows early.
typedef struct {
  scalar numerator;
  real denominator;
} divisor;

INLINE divisor divisor_of(scalar x) {
#if IS_COMPLEX
  real re = real_part(x), im = imag_part(x);
  if (MATH(fabs)(re) >= MATH(fabs)(im)) {
    real ratio = im / re;
    return (divisor){{1, -ratio}, re + im * ratio};
  }
  real ratio = re / im;
  return (divisor){{ratio, -1}, im + re * ratio};
#else
  return (divisor){1, x};
#endif
}

// y/x, by Smith's method. The `/` operator must not be used with a complex divisor: it squares the
// divisor.
INLINE scalar divide(scalar y, scalar x) {
  divisor d = divisor_of(x);
  return y * d.numerator / d.denominator;
}
