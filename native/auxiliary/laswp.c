// laswp: swaps rows as a list of pivots says, in a few whole columns at a time.
#include "blas/blas.h"

INLINE void swap_rows(int width, scalar *a, int lda, int row, int direction, int count,
                      const int *pivot, int step) {
  for (; count > 0; count--, row += direction, pivot += step) {
    scalar *x = a + row, *y = a + *pivot - 1;
    UNROLL for (int j = 0; j < width; j++, x += lda, y += lda) {
      const scalar held = *x;
      *x = *y;
      *y = held;
    }
  }
}

void FORTRAN(laswp)(const int *n, scalar *a, const int *lda, const int *k1, const int *k2,
                    const int *ipiv, const int *incx) {
  const int ld = *lda, step = *incx, count = step == 0 ? 0 : *k2 - *k1 + 1,
            direction = step > 0 ? 1 : -1;
  const int row = (step > 0 ? *k1 : *k2) - 1, *pivot = FIRST(ipiv + *k1 - 1, count, step);
  int rest = *n;
  for (; rest >= COLUMNS; rest -= COLUMNS, a += COLUMNS * ld)
    swap_rows(COLUMNS, a, ld, row, direction, count, pivot, step);
  for (; rest > 0; rest--, a += ld) swap_rows(1, a, ld, row, direction, count, pivot, step);
}
