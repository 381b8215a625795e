// OpenBLAS returns a complex dot product as C does, and compiled Fortran expects the convention of
// lapack/complex.h. scripts/wasm/openblas.mjs generates the adapters that are not in this folder.
#include "lapack/complex.h"

#if IS_COMPLEX
typedef scalar dot(const int *n, const scalar *x, const int *incx, const scalar *y,
                   const int *incy);

#define OPENBLAS(name) PASTE(openblas_, FORTRAN(name), )
dot OPENBLAS(dotc), OPENBLAS(dotu);

fortran_scalar FORTRAN(dotc)(const int *n, const scalar *x, const int *incx, const scalar *y,
                             const int *incy) {
  return to_fortran(OPENBLAS(dotc)(n, x, incx, y, incy));
}

fortran_scalar FORTRAN(dotu)(const int *n, const scalar *x, const int *incx, const scalar *y,
                             const int *incy) {
  return to_fortran(OPENBLAS(dotu)(n, x, incx, y, incy));
}
#endif
