// gemv, on several columns at once so that the vector is loaded once for them all.
#include "blas/blas.h"

enum { COLUMNS = 4 };

INLINE void add_some_columns(int count, int m, scalar alpha, const scalar *a, int lda, view x,
                             scalar *y) {
  scalar weights[COLUMNS];
  factor by[COLUMNS];
  UNROLL for (int j = 0; j < count; j++)
    by[j] = factor_of(weights[j] = alpha * entry(x, j, 0));
  const int vecs = IS_COMPLEX ? 1 : 2;
  for (; m >= vecs * PER_VEC; m -= vecs * PER_VEC, a += vecs * PER_VEC, y += vecs * PER_VEC) {
    UNROLL for (int v = 0; v < vecs * PER_VEC; v += PER_VEC) {
      vec sum = load(y + v);
      UNROLL for (int j = 0; j < count; j++)
        sum = add_times(sum, by[j], load(a + j * lda + v));
      store(y + v, sum);
    }
  }
  for (int i = 0; i < m; i++) {
    scalar sum = y[i];
    UNROLL for (int j = 0; j < count; j++)
      sum = add_product(sum, weights[j], a[j * lda + i]);
    y[i] = sum;
  }
}

void TYPED(add_columns)(int m, int n, scalar alpha, const scalar *a, int lda, view x, scalar *y) {
  int j = 0;
  for (; j + COLUMNS <= n; j += COLUMNS)
    add_some_columns(COLUMNS, m, alpha, a + j * lda, lda, from(x, j, 0), y);
  for (; j < n; j++) add_multiple(m, alpha * entry(x, j, 0), a + j * lda, y);
}

INLINE void dot_some_columns(int count, int m, scalar alpha, const scalar *a, int lda,
                             bool conjugate_a, const scalar *x, scalar *y, int incy) {
  // Eight running sums hide the latency of addition.
  const int vecs = IS_COMPLEX ? 1 : 2;
  dot_sum sums[COLUMNS][2] = {};
  for (; m >= vecs * PER_VEC; m -= vecs * PER_VEC, a += vecs * PER_VEC, x += vecs * PER_VEC) {
    UNROLL for (int v = 0; v < vecs; v++) {
      const vec shared = load(x + v * PER_VEC);
      UNROLL for (int j = 0; j < count; j++)
        sums[j][v] = dot_add(sums[j][v], load(a + j * lda + v * PER_VEC), shared);
    }
  }
  scalar totals[COLUMNS];
  UNROLL for (int j = 0; j < count; j++)
    totals[j] = dot_total(vecs == 1 ? sums[j][0] : dot_join(sums[j][0], sums[j][1]), conjugate_a);
  for (int i = 0; i < m; i++) {
    UNROLL for (int j = 0; j < count; j++)
      totals[j] += conjugate_if(conjugate_a, a[j * lda + i]) * x[i];
  }
  UNROLL for (int j = 0; j < count; j++)
    y[j * incy] += alpha * totals[j];
}

void TYPED(dot_columns)(int m, int n, scalar alpha, const scalar *a, int lda, bool conjugate_a,
                        const scalar *x, scalar *y, int incy) {
  int j = 0;
  for (; j + COLUMNS <= n; j += COLUMNS)
    dot_some_columns(COLUMNS, m, alpha, a + j * lda, lda, conjugate_a, x, y + j * incy, incy);
  for (; j < n; j++)
    dot_some_columns(1, m, alpha, a + j * lda, lda, conjugate_a, x, y + j * incy, incy);
}

void FORTRAN(gemv)(const char *trans, const int *m, const int *n, const scalar *alpha,
                   const scalar *a, const int *lda, const scalar *x, const int *incx,
                   const scalar *beta, scalar *y, const int *incy, length) {
  static scalar spare[ROW_BLOCK];
  if (*m == 0 || *n == 0) return;
  const bool plain = is_letter(trans, 'N');
  const int inputs = plain ? *n : *m, outputs = plain ? *m : *n;
  x = FIRST(x, inputs, *incx);
  y = FIRST(y, outputs, *incy);
  if (*beta != 1)
    for (int i = 0; i < outputs; i++) y[i * *incy] = *beta == 0 ? 0 : *beta * y[i * *incy];
  if (*alpha == 0) return;
  for (int top = 0; top < *m; top += ROW_BLOCK) {
    const int rows = MIN(ROW_BLOCK, *m - top);
    if (plain) {
      scalar *sum = consecutive(rows, y + top * *incy, *incy, spare);
      TYPED(add_columns)(rows, *n, *alpha, a + top, *lda, (view){x, *incx, 0, false}, sum);
      for (int i = 0; sum == spare && i < rows; i++) y[(top + i) * *incy] = sum[i];
    } else {
      TYPED(dot_columns)(rows, *n, *alpha, a + top, *lda, is_letter(trans, 'C'),
                         consecutive(rows, x + top * *incx, *incx, spare), y, *incy);
    }
  }
}
