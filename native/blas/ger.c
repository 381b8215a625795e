// ger, geru and gerc: a += alpha x yᵀ, or alpha x yᴴ.
//
// They are never fused. They wait for memory, so it would gain nothing, and in elimination a
// rounded product is what cancels exactly in a singular matrix.
#include "blas/blas.h"

INLINE void add_to_vecs(int vecs, const factor by[COLUMNS], const scalar *x, scalar *a, int lda) {
  for (;; vecs -= UNROLLED, a += UNROLLED * PER_VEC, x += UNROLLED * PER_VEC) {
    const columns to = columns_at(COLUMNS, a, lda);
    const scalar *from = opaque(x);
    UNROLL for (int v = 0; v < UNROLLED; v++) {
      const vec shared = load(from + v * PER_VEC);
      UNROLL for (int j = 0; j < COLUMNS; j++)
        store(to.top[j] + v * PER_VEC, add_times(load(to.top[j] + v * PER_VEC), by[j], shared));
      if (vecs == v + 1) return;
    }
  }
}

void TYPED(add_outer)(int m, int n, scalar alpha, const scalar *x, view y, scalar *a, int lda) {
  const int vecs = (unsigned)m / PER_VEC;
  for (; n >= COLUMNS; n -= COLUMNS, a += COLUMNS * lda) {
    scalar weights[COLUMNS];
    factor by[COLUMNS];
    UNROLL for (int j = 0; j < COLUMNS; j++, y = from(y, 1, 0))
      by[j] = factor_of(weights[j] = alpha * entry(y, 0, 0));
    if (vecs > 0) add_to_vecs(vecs, by, x, a, lda);
    for (int i = vecs * PER_VEC; i < m; i++) {
      UNROLL for (int j = 0; j < COLUMNS; j++)
        a[j * lda + i] = add_times_scalar(a[j * lda + i], weights[j], x[i]);
    }
  }
  for (; n > 0; n--, a += lda, y = from(y, 1, 0)) add_multiple(m, alpha * entry(y, 0, 0), x, a);
}

#define ARGUMENTS                                                                                  \
  const int *m, const int *n, const scalar *alpha, const scalar *x, const int *incx,               \
      const scalar *y, const int *incy, scalar *a, const int *lda

static void update(bool conjugate_y, ARGUMENTS) {
  scalar spare[ROW_BLOCK];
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
