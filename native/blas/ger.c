// ger, geru and gerc: a += alpha x yᵀ, or alpha x yᴴ.
#include "blas/blas.h"

enum { COLUMNS = 4 };

void TYPED(add_outer)(int m, int n, scalar alpha, const scalar *x, view y, scalar *a, int lda) {
  int j = 0;
  for (; j + COLUMNS <= n; j += COLUMNS, a += COLUMNS * lda) {
    scalar weights[COLUMNS];
    factor by[COLUMNS];
    UNROLL for (int k = 0; k < COLUMNS; k++)
      by[k] = factor_of(weights[k] = alpha * entry(y, j + k, 0));
    int i = 0;
    for (; i + PER_VEC <= m; i += PER_VEC) {
      const vec shared = load(x + i);
      UNROLL for (int k = 0; k < COLUMNS; k++)
        store(a + k * lda + i, add_times(load(a + k * lda + i), by[k], shared));
    }
    for (; PER_VEC > 1 && i < m; i++) {
      UNROLL for (int k = 0; k < COLUMNS; k++)
        a[k * lda + i] = add_product(a[k * lda + i], weights[k], x[i]);
    }
  }
  for (; j < n; j++, a += lda) add_multiple(m, alpha * entry(y, j, 0), x, a);
}

#define ARGUMENTS                                                                                  \
  const int *m, const int *n, const scalar *alpha, const scalar *x, const int *incx,               \
      const scalar *y, const int *incy, scalar *a, const int *lda

static void update(bool conjugate_y, ARGUMENTS) {
  static scalar spare[ROW_BLOCK];
  for (int top = 0; *alpha != 0 && top < *m; top += ROW_BLOCK) {
    const int rows = MIN(ROW_BLOCK, *m - top);
    TYPED(add_outer)(rows, *n, *alpha,
                     consecutive(rows, FIRST(x, *m, *incx) + top * *incx, *incx, spare),
                     (view){FIRST(y, *n, *incy), *incy, 0, conjugate_y}, a + top, *lda);
  }
}

void EITHER(ger, geru)(ARGUMENTS) { update(false, m, n, alpha, x, incx, y, incy, a, lda); }

#if IS_COMPLEX
void FORTRAN(gerc)(ARGUMENTS) { update(true, m, n, alpha, x, incx, y, incy, a, lda); }
#endif
