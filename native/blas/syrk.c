// syrk, herk, syr2k and her2k: gemm on one triangle of c.
#include "blas/blas.h"

// c = alpha a bᴴ + beta c, or alpha aᴴ b + beta c, with a real diagonal.
static void update(const char *uplo, const char *trans, int n, int k, scalar alpha, const scalar *a,
                   int lda, const scalar *b, int ldb, real beta, scalar *c, int ldc) {
  const char *option = is_letter(trans, 'N') ? "N" : "C";
  TYPED(multiply)(n, n, k, alpha, view_of(option, a, lda), adjoint(view_of(option, b, ldb)), beta,
                  c, ldc, is_letter(uplo, 'U') ? UPPER : LOWER);
  if (IS_COMPLEX && !(beta == 1 && (k == 0 || alpha == 0)))
    for (int j = 0; j < n; j++) c[j * ldc + j] = real_part(c[j * ldc + j]);
}

void EITHER(syrk, herk)(const char *uplo, const char *trans, const int *n, const int *k,
                        const real *alpha, const scalar *a, const int *lda, const real *beta,
                        scalar *c, const int *ldc, length, length) {
  update(uplo, trans, *n, *k, *alpha, a, *lda, a, *lda, *beta, c, *ldc);
}

void EITHER(syr2k, her2k)(const char *uplo, const char *trans, const int *n, const int *k,
                          const scalar *alpha, const scalar *a, const int *lda, const scalar *b,
                          const int *ldb, const real *beta, scalar *c, const int *ldc, length,
                          length) {
  update(uplo, trans, *n, *k, *alpha, a, *lda, b, *ldb, *beta, c, *ldc);
  update(uplo, trans, *n, *k, conjugate(*alpha), b, *ldb, a, *lda, 1, c, *ldc);
}
