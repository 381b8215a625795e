// lassq: scale² · sumsq += Σ |x|². The version in LAPACK 3.11 loses the sum so far when that is
// very large or very small.
#include "scalar.h"

void FORTRAN(lassq)(const int *n, const scalar *x, const int *incx, real *scale, real *sumsq) {
  if (*n <= 0) return;
  if (*incx < 0) x -= (*n - 1) * *incx;
  real largest = *sumsq == 0 ? 0 : *scale;
  for (int i = 0; i < *n; i++) largest = MAX(largest, larger_part(x[i * *incx]));
  if (largest == 0) {
    *scale = 1, *sumsq = 0;
    return;
  }
  double sum = *sumsq == 0 ? 0 : *sumsq * (*scale / largest) * (*scale / largest);
  for (int i = 0; i < *n; i++) sum += abs2(x[i * *incx] / largest);
  *scale = largest, *sumsq = (real)sum;
}
