// larfg: the reflector that takes (alpha, x) to (beta, 0). This is the case in which the sum of
// squares neither overflows nor underflows. The Fortran handles the other cases.
#include "auxiliary/reflector.h"

void REFERENCE(larfg)(LARFG_ARGUMENTS);

void FORTRAN(larfg)(LARFG_ARGUMENTS) {
  const int count = *n - 1, step = *incx;
  if (count < 1 && !IS_COMPLEX) {
    *tau = 0;
    return;
  }
  const scalar first = *alpha;
  const real rest = step > 0 ? sum_of_squares(count, x, step, 1) : 0;
  const real sum = rest + abs2(first);
  if (!(rest >= SAFE_SQUARES && sum <= LIMIT(MAX))) return REFERENCE(larfg)(n, alpha, x, incx, tau);
  const real beta = -MATH(copysign)(MATH(sqrt)(sum), real_part(first));
  const scalar reciprocal = divide(1, first - beta);
  *tau = (beta - first) / beta;
  *alpha = beta;
  if (step == 1) return scale_run(count, reciprocal, x);
  for (int i = 0; i < count; i++) x[i * step] *= reciprocal;
}
