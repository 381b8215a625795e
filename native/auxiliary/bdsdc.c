// bdsdc for tiny matrices. At this size the Fortran does not divide and conquer: it calls bdsqr,
// and sorts the result up and then down again, which changes nothing unless values are equal.
#include "blas/blas.h"
#include "ops/common/routines.h"

#if !IS_COMPLEX

enum { TINY = 4 };

#define BDSDC_ARGUMENTS                                                                            \
  const char *uplo, const char *compq, const int *n, real *d, real *e, real *u, const int *ldu,    \
      real *vt, const int *ldvt, real *q, int *iq, real *work, int *iwork, int *info, length,      \
      length

void REFERENCE(bdsdc)(BDSDC_ARGUMENTS);

void FORTRAN(bdsdc)(BDSDC_ARGUMENTS) {
  const int order = *n;
  if (order > 1 && order <= TINY && is_letter(uplo, 'U') && is_letter(compq, 'I')) {
    real held[TINY][2];
    UNROLL for (int j = 0; j < TINY; j++) {
      if (j == order) break;
      held[j][0] = d[j], held[j][1] = j < order - 1 ? e[j] : 0;
      real *left = u + j * *ldu, *right = vt + j * *ldvt;
      UNROLL for (int i = 0; i < TINY; i++)
        if (i < order) left[i] = right[i] = i == j;
    }
    FORTRAN(bdsqr)("U", n, n, n, INT(0), d, e, vt, ldvt, u, ldu, u, ldu, work, info, 1);
    bool descends = *info == 0;
    for (int j = 1; j < order; j++) descends &= d[j - 1] > d[j];
    if (descends) return;
    for (int j = 0; j < order; j++) {
      d[j] = held[j][0];
      if (j < order - 1) e[j] = held[j][1];
    }
  }
  REFERENCE(bdsdc)(uplo, compq, n, d, e, u, ldu, vt, ldvt, q, iq, work, iwork, info, 1, 1);
}

#endif
