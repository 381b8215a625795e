// symv and hemv. Each stored entry is loaded once, and serves its column and its row.
#include "blas/fma.h"

#define ARGUMENTS                                                                                  \
  const char *uplo, const int *n, const scalar *alpha, const scalar *a, const int *lda,            \
      const scalar *x, const int *incx, const scalar *beta, scalar *y, const int *incy

enum { WIDTH = IS_COMPLEX ? 2 : 4 };

INLINE void add_steps(bool fused, int count, int steps, const factor by[WIDTH], const scalar *a,
                      int lda, const scalar *x, scalar *y, dot_sum sums[WIDTH][2]) {
  const int vecs = step_vecs(fused), unrolled = UNROLLED / vecs;
  for (int top = 0;; steps -= unrolled, top += UNROLLED * PER_VEC) {
    const columns from = columns_at(count, a + top, lda);
    const scalar *other = opaque(x + top);
    scalar *to = opaque(y + top);
    UNROLL for (int step = 0; step < unrolled; step++) {
      vec sum[2];
      UNROLL for (int v = 0; v < vecs; v++) {
        const int i = (step * vecs + v) * PER_VEC;
        const vec shared = load(other + i);
        sum[v] = load(to + i);
        UNROLL for (int k = 0; k < count; k++) {
          const vec stored = load(from.top[k] + i);
          sum[v] = madd_factor(fused, sum[v], by[k], stored);
          sums[k][v] = madd_dot(fused, sums[k][v], shared, stored);
        }
      }
      store_step(fused, to + step * vecs * PER_VEC, sum);
      if (steps == step + 1) return;
    }
  }
}

#define BLOCK_PARAMETERS                                                                           \
  int j, int first, int steps, scalar alpha, const scalar *a, int lda, const scalar *x, scalar *y

// Adds to y the terms of columns j to j + WIDTH and of some steps of rows from `first` on, and
// those of their mirror image. x and y have an increment of 1.
INLINE void add_some_rows(bool fused, BLOCK_PARAMETERS) {
  // Pairs of vectors leave registers for only half as many columns.
  const int count = WIDTH / step_vecs(fused);
  for (const int end = j + WIDTH; j < end; j += count) {
    factor by[WIDTH];
    dot_sum sums[WIDTH][2] = {};
    UNROLL for (int k = 0; k < count; k++)
      by[k] = factor_of(alpha * x[j + k]);
    add_steps(fused, count, steps, by, a + j * lda + first, lda, x + first, y + first, sums);
    UNROLL for (int k = 0; k < count; k++)
      y[j + k] += alpha * conjugate(pair_total(fused, sums[k], true));
  }
}

VARIANTS(add_block, add_some_rows, (BLOCK_PARAMETERS), (j, first, steps, alpha, a, lda, x, y))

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
  const int step_rows = step_vecs(is_fused()) * PER_VEC;
  const int stop = ln_triangle_edge(n, lower, WIDTH, index + 1, count);
  for (int left = ln_triangle_edge(n, lower, WIDTH, index, count); left < stop; left += WIDTH) {
    const int right = MIN(left + WIDTH, n), end = lower ? n : left;
    int first = lower ? right : 0;
    const int steps = (end - first) / step_rows;
    if (steps > 0 && right - left == WIDTH && incx == 1 && incy == 1) {
      add_block(left, first, steps, alpha, a, lda, x, y);
      first += steps * step_rows;
    }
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
