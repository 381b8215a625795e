// OpenBLAS's trsm multiplies by the reciprocals of the diagonal. Where one would overflow or lose
// digits, the Fortran routine, which divides, does the work.
#include "ops/common/routines.h"

__typeof__(FORTRAN(trsm)) PASTE(reference_, FORTRAN(trsm), );
void PASTE(openblas_, FORTRAN(trsm), )(const char *side, const char *uplo, const char *trans,
                                       const char *diag, const int *m, const int *n,
                                       const scalar *alpha, const scalar *a, const int *lda,
                                       scalar *b, const int *ldb);

static bool has_safe_reciprocals(int order, const scalar *a, int lda) {
  for (int i = 0; i < order; i++) {
    real size = abs1(a[i * (lda + 1)]);
    if (size < LIMIT(MIN) || size > 1 / LIMIT(MIN)) return false;
  }
  return true;
}

void FORTRAN(trsm)(const char *side, const char *uplo, const char *trans, const char *diag,
                   const int *m, const int *n, const scalar *alpha, const scalar *a, const int *lda,
                   scalar *b, const int *ldb, length l1, length l2, length l3, length l4) {
  if (is_letter(diag, 'U') || has_safe_reciprocals(is_letter(side, 'L') ? *m : *n, a, *lda))
    PASTE(openblas_, FORTRAN(trsm), )(side, uplo, trans, diag, m, n, alpha, a, lda, b, ldb);
  else
    PASTE(reference_, FORTRAN(trsm), )(side, uplo, trans, diag, m, n, alpha, a, lda, b, ldb, l1, l2,
                                       l3, l4);
}
