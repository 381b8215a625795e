// symv and hemv. Each stored entry is loaded once, and serves its column and its row.
#include "blas/blas.h"

#define ARGUMENTS                                                                                  \
  const char *uplo, const int *n, const scalar *alpha, const scalar *a, const int *lda,            \
      const scalar *x, const int *incx, const scalar *beta, scalar *y, const int *incy

enum { WIDTH = IS_COMPLEX ? 2 : 4 };

INLINE void add_vecs(int vecs, const factor by[WIDTH], const scalar *a, int lda, const scalar *x,
                     scalar *y, dot_sum sums[WIDTH]) {
  for (int i = 0;; vecs -= UNROLLED, i += UNROLLED * PER_VEC) {
    const columns from = columns_at(WIDTH, a + i, lda);
    const scalar *other = opaque(x + i);
    scalar *to = opaque(y + i);
    UNROLL for (int v = 0; v < UNROLLED; v++) {
      const vec shared = load(other + v * PER_VEC);
      vec sum = load(to + v * PER_VEC);
      UNROLL for (int k = 0; k < WIDTH; k++) {
        const vec stored = load(from.top[k] + v * PER_VEC);
        sum = add_times(sum, by[k], stored);
        sums[k] = dot_add(sums[k], stored, shared);
      }
      store(to + v * PER_VEC, sum);
      if (vecs == v + 1) return;
    }
  }
}

// Adds to y the terms of columns j to j + WIDTH and rows `first` to `end`, and of their mirror
// image. x and y have an increment of 1. Returns the first row left over after whole SIMD vectors.
INLINE int add_block(int j, int first, int end, scalar alpha, const scalar *a, int lda,
                     const scalar *x, scalar *y) {
  factor by[WIDTH];
  dot_sum sums[WIDTH] = {};
  UNROLL for (int k = 0; k < WIDTH; k++)
    by[k] = factor_of(alpha * x[j + k]);
  const int vecs = (unsigned)(end - first) / PER_VEC;
  if (vecs > 0) add_vecs(vecs, by, a + j * lda + first, lda, x + first, y + first, sums);
  UNROLL for (int k = 0; k < WIDTH; k++)
    y[j + k] += alpha * dot_total(sums[k], true);
  return first + vecs * PER_VEC;
}

// Like add_block for one column, a scalar at a time and with any increments.
static void add_entries(int j, int first, int end, scalar alpha, const scalar *column,
                        const scalar *x, int incx, scalar *y, int incy) {
  const scalar weight = alpha * x[j * incx];
  scalar sum = 0;
  for (int i = first; i < end; i++) {
    y[i * incy] += weight * column[i];
    sum += conjugate(column[i]) * x[i * incx];
  }
  y[j * incy] += alpha * sum;
}

typedef struct {
  bool lower;
  int n, lda, incx, incy;
  scalar alpha;
  const scalar *a, *x;
  scalar *y, *partial; // `partial` has a sum of length n for each task but the first.
} product;

static void symv_task(void *context, int index, int count) {
  const product *p = context;
  const int n = p->n, lda = p->lda, incx = p->incx, incy = index > 0 ? 1 : p->incy;
  const bool lower = p->lower;
  const scalar alpha = p->alpha, *a = p->a, *x = p->x;
  scalar *y = index > 0 ? p->partial + (index - 1) * n : p->y;
  if (index > 0) __builtin_memset(y, 0, n * sizeof(scalar));
  const int stop = ln_triangle_edge(n, lower, WIDTH, index + 1, count);
  for (int left = ln_triangle_edge(n, lower, WIDTH, index, count); left < stop; left += WIDTH) {
    const int right = MIN(left + WIDTH, n), end = lower ? n : left;
    int first = lower ? right : 0;
    if (right - left == WIDTH && incx == 1 && incy == 1)
      first = add_block(left, first, end, alpha, a, lda, x, y);
    for (int j = left; j < right; j++) {
      const scalar *column = a + j * lda;
      y[j * incy] += alpha * x[j * incx] * real_part(column[j]);
      add_entries(j, lower ? j + 1 : left, lower ? right : j, alpha, column, x, incx, y, incy);
      if (first < end) add_entries(j, first, end, alpha, column, x, incx, y, incy);
    }
  }
}

void EITHER(symv, hemv)(ARGUMENTS, length) {
  y = FIRST(y, *n, *incy);
  for (int i = 0; i < *n; i++) y[i * *incy] = *beta == 0 ? 0 : *beta * y[i * *incy];
  if (*alpha == 0) return;
  const int count = *incy == 1 ? ln_fixed_tasks((double)*n * *n, *n * sizeof(scalar)) : 1;
  scalar partial[(count - 1) * *n + 1];
  product p = {is_letter(uplo, 'L'), *n, *lda,   *incx, *incy, *alpha, a,
               FIRST(x, *n, *incx),  y,  partial};
  ln_each(count, symv_task, &p);
  for (int i = 0; i < count - 1; i++) add_run(*n, partial + i * *n, y);
}
