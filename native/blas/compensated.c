// Long sums, taken in blocks by Kahan (compensated) or pairwise summation, so that the rounding
// error hardly grows with the length.
#include "blas/blas.h"

void TYPED(kahan_add)(int count, scalar *part, scalar *total) {
  int i = 0;
  for (; i + PER_VEC <= count; i += PER_VEC) {
    const vec addend = load(part + i), before = load(total + i), after = before + addend;
    const vec lost = addend - (after - before);
    store(total + i, after);
    // If the total is not finite, the correction would be NaN, so it is dropped.
    store(part + i, (vec)((mask)lost & (lost - lost == 0)));
  }
  real *addends = (real *)part, *totals = (real *)total;
  for (i *= 1 + IS_COMPLEX; i < count * (1 + IS_COMPLEX); i++) {
    const real after = totals[i] + addends[i], lost = addends[i] - (after - totals[i]);
    totals[i] = after;
    addends[i] = lost - lost == 0 ? lost : 0;
  }
}

void TYPED(dot_long_columns)(int m, int n, scalar alpha, const scalar *a, int lda, bool conjugate_a,
                             const scalar *x, int incx, scalar *y, int incy) {
  enum { WIDTH = 64 };
  scalar spare[ROW_BLOCK];
  for (int left = 0; left < n; left += WIDTH) {
    const int count = MIN(WIDTH, n - left);
    scalar part[WIDTH] = {}, total[WIDTH] = {};
    for (int top = 0; top < m; top += ROW_BLOCK) {
      const int rows = MIN(ROW_BLOCK, m - top);
      TYPED(dot_columns)(rows, count, 1, a + left * lda + top, lda, conjugate_a,
                         consecutive(rows, x + top * incx, incx, spare), part, 1);
      TYPED(kahan_add)(count, part, total);
    }
    for (int j = 0; j < count; j++) y[(left + j) * incy] += alpha * total[j];
  }
}

real TYPED(pairwise_squares)(int n, const scalar *x, int step, real scale) {
  if (n <= SQUARES_BLOCK) return direct_squares(n, x, step, scale);
  const int half = n / 16 * 8;
  return TYPED(pairwise_squares)(half, x, step, scale) +
         TYPED(pairwise_squares)(n - half, x + half * step, step, scale);
}
