// Powers and complex arithmetic for compiled Fortran. The build gives its calls the fortran_
// prefix.
#include "lapack/complex.h"

#if IS_SINGLE
#define BY_PRECISION(single, double) single
#else
#define BY_PRECISION(single, double) double
#endif

static scalar power(scalar base, int exponent) {
  if (exponent < 0) base = divide(1, base);
  scalar result = 1;
  for (unsigned rest = exponent < 0 ? -(unsigned)exponent : (unsigned)exponent; rest; rest >>= 1) {
    if (rest & 1) result *= base;
    base *= base;
  }
  return result;
}

#if !IS_COMPLEX

real BY_PRECISION(__powisf2, __powidf2)(real base, int exponent) { return power(base, exponent); }

#else

fortran_scalar BY_PRECISION(fortran__FortranAcpowi, fortran__FortranAzpowi)(PARAMETER(x), int n) {
  return to_fortran(power(VALUE(x), n));
}

fortran_scalar BY_PRECISION(fortran___divsc3, fortran___divdc3)(real a, real b, real c, real d) {
  scalar y = {a, b}, x = {c, d};
  // The sums inside divide could overflow, and halving both operands does not change the quotient.
  if (MAX(abs1(x), abs1(y)) > LIMIT(MAX) / 2) return to_fortran(divide(y / (real)2, x / (real)2));
  return to_fortran(divide(y, x));
}

real BY_PRECISION(fortran_cabsf, fortran_cabs)(PARAMETER(x)) {
  double re = real_part(VALUE(x)), im = imag_part(VALUE(x)), square = re * re + im * im;
  if (square > DBL_MIN / DBL_EPSILON && square <= DBL_MAX) return (real)__builtin_sqrt(square);
  return magnitude(VALUE(x));
}

// The principal square root. The C library's csqrt needs __muldc3, which is not linked.
fortran_scalar BY_PRECISION(fortran_csqrtf, fortran_csqrt)(PARAMETER(x)) {
  const scalar z = VALUE(x);
  if (z == 0) return to_fortran((scalar){0, imag_part(z)});
  // The square of this power of two keeps the sum below clear of overflow and of subnormals.
  const real unit = abs1(z) > LIMIT(MAX) / 4 ? (real)0.5 : abs1(z) < 4 * LIMIT(MIN) ? 0x1p30f : 1;
  const scalar y = z * (unit * unit);
  const real big = MATH(sqrt)((MATH(fabs)(real_part(y)) + magnitude(y)) / 2) / unit;
  const real small = imag_part(z) / (2 * big);
  if (real_part(z) >= 0) return to_fortran((scalar){big, small});
  return to_fortran((scalar){MATH(fabs)(small), MATH(copysign)(big, imag_part(z))});
}

#endif
