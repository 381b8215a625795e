// A complex value as compiled Fortran passes and returns it, which is the way of x86-64 and not of
// WebAssembly's C: a vector of two floats for c, and two doubles for z.
#pragma once

#include "scalar.h"

#if defined(LN_TYPE_C)
typedef float fortran_scalar __attribute__((vector_size(8)));
#define PARAMETER(x) fortran_scalar x
#define VALUE(x) ((scalar){x[0], x[1]})
#elif defined(LN_TYPE_Z)
typedef struct {
  double re, im;
} fortran_scalar;
#define PARAMETER(x) double x##_re, double x##_im
#define VALUE(x) ((scalar){x##_re, x##_im})
#else
typedef real fortran_scalar;
#endif

INLINE fortran_scalar to_fortran(scalar x) {
  return (fortran_scalar){real_part(x) IF_COMPLEX(, imag_part(x))};
}
