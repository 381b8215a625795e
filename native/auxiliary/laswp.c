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

typedef struct {
  int n, ld, row, count, step;
  scalar *a;
  const int *pivot;
} swaps;

static void swap_task(void *context, int index, int tasks) {
  const swaps s = *(const swaps *)context;
  const int first = ln_edge(s.n, COLUMNS, index, tasks), direction = s.step > 0 ? 1 : -1;
  int rest = ln_edge(s.n, COLUMNS, index + 1, tasks) - first;
  scalar *a = s.a + first * s.ld;
  for (; rest >= COLUMNS; rest -= COLUMNS, a += COLUMNS * s.ld)
    swap_rows(COLUMNS, a, s.ld, s.row, direction, s.count, s.pivot, s.step);
  for (; rest > 0; rest--, a += s.ld)
    swap_rows(1, a, s.ld, s.row, direction, s.count, s.pivot, s.step);
}

void FORTRAN(laswp)(const int *n, scalar *a, const int *lda, const int *k1, const int *k2,
                    const int *ipiv, const int *incx) {
  // A swap is two cache misses.
  enum { SWAP_COST = 20 };
  const int step = *incx, count = step == 0 ? 0 : *k2 - *k1 + 1;
  swaps s = {*n,   *lda, (step > 0 ? *k1 : *k2) - 1,        count,
             step, a,    FIRST(ipiv + *k1 - 1, count, step)};
  ln_each(ln_tasks((double)SWAP_COST * count * *n, *n / 16), swap_task, &s);
}
