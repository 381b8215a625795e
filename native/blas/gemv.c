// gemv, on several columns at once so that the vector is loaded once for them all.
#include "blas/fma.h"

// y += the weighted columns, for at least one step of rows.
INLINE void add_steps(bool fused, int count, int steps, const factor *by, const scalar *a, int lda,
                      scalar *y) {
  const int vecs = step_vecs(fused), unrolled = UNROLLED / vecs;
  for (;; steps -= unrolled, a += UNROLLED * PER_VEC, y += UNROLLED * PER_VEC) {
    const columns from = columns_at(count, a, lda);
    scalar *to = opaque(y);
    UNROLL for (int step = 0; step < unrolled; step++) {
      vec sum[2];
      UNROLL for (int v = 0; v < vecs; v++) {
        const int i = (step * vecs + v) * PER_VEC;
        sum[v] = load(to + i);
        UNROLL for (int j = 0; j < count; j++)
          sum[v] = madd_factor(fused, sum[v], by[j], load(from.top[j] + i));
      }
      store_step(fused, to + step * vecs * PER_VEC, sum);
      if (steps == step + 1) return;
    }
  }
}

INLINE void add_some_columns(bool fused, int count, int m, scalar alpha, const scalar *a, int lda,
                             view x, scalar *y) {
  factor by[COLUMNS];
  UNROLL for (int j = 0; j < count; j++)
    by[j] = factor_of(weighted(alpha, entry(x, j, 0)));
  const unsigned rows = step_vecs(fused) * PER_VEC, steps = m / rows;
  if (steps > 0) add_steps(fused, count, steps, by, a, lda, y);
  for (int i = steps * rows; i < m; i++) {
    scalar sum = y[i];
    UNROLL for (int j = 0; j < count; j++)
      sum = madd_scalar(fused, sum, by[j], a[j * lda + i]);
    y[i] = sum;
  }
}

#define ADD_PARAMETERS int m, int n, scalar alpha, const scalar *a, int lda, view x, scalar *y

INLINE void add_all_columns(bool fused, ADD_PARAMETERS) {
  for (; n >= COLUMNS; n -= COLUMNS, a += COLUMNS * lda, x = from(x, COLUMNS, 0))
    add_some_columns(fused, COLUMNS, m, alpha, a, lda, x, y);
  for (; n > 0; n--, a += lda, x = from(x, 1, 0))
    add_some_columns(fused, 1, m, alpha, a, lda, x, y);
}

VARIANTS(add_columns, add_all_columns, (ADD_PARAMETERS), (m, n, alpha, a, lda, x, y))

static OUT_OF_LINE void add_many_columns(int m, int n, scalar alpha, const scalar *a, int lda,
                                         view x, scalar *y) {
  scalar part[ROW_BLOCK];
  for (int top = 0; top < m; top += ROW_BLOCK) {
    const int rows = MIN(ROW_BLOCK, m - top);
    __builtin_memset(part, 0, rows * sizeof(scalar));
    for (int left = 0; left < n; left += ROW_SUM_BLOCK) {
      TYPED(add_columns)(rows, MIN(ROW_SUM_BLOCK, n - left), alpha, a + left * lda + top, lda,
                         from(x, left, 0), part);
      TYPED(kahan_add)(rows, part, y + top);
    }
  }
}

void TYPED(add_columns)(ADD_PARAMETERS) {
  if (n > LONG_ROW) return add_many_columns(m, n, alpha, a, lda, x, y);
  add_columns(m, n, alpha, a, lda, x, y);
}

// Dot products keep eight vectors of running sums. A column has two sets, which take turns, except
// that a complex one, whose sums are twice the size, has one in the plain loop.
INLINE int sum_sets(bool fused) { return IS_COMPLEX && !fused ? 1 : 2; }

INLINE void dot_steps(bool fused, int count, int steps, const scalar *a, int lda, const scalar *x,
                      dot_sum sums[COLUMNS][2]) {
  const int vecs = step_vecs(fused), unrolled = UNROLLED / vecs;
  for (;; steps = opaque_int(steps - unrolled), a += UNROLLED * PER_VEC, x += UNROLLED * PER_VEC) {
    const columns from = columns_at(count, a, lda);
    const scalar *other = opaque(x);
    UNROLL for (int step = 0; step < unrolled; step++) {
      vec shared[2];
      UNROLL for (int i = 0; i < vecs; i++)
        shared[i] = load(other + (step * vecs + i) * PER_VEC);
      UNROLL for (int j = 0; j < count; j++) {
        if (fused && j > 0 && j == count / 2 && never(steps, step)) return;
        UNROLL for (int i = 0; i < vecs; i++) {
          const int v = step * vecs + i;
          dot_sum *sum = &sums[j][v % sum_sets(fused)];
          *sum = madd_dot(fused, *sum, load(from.top[j] + v * PER_VEC), shared[i]);
        }
      }
      if (steps == step + 1) return;
    }
  }
}

INLINE void dot_some_columns(bool fused, int count, int m, scalar alpha, const scalar *a, int lda,
                             bool conjugate_a, const scalar *x, scalar *y, int incy) {
  scalar totals[COLUMNS] = {};
  const unsigned rows = step_vecs(fused) * PER_VEC, steps = m / rows;
  if (steps > 0) {
    dot_sum sums[COLUMNS][2] = {};
    dot_steps(fused, count, steps, a, lda, x, sums);
    UNROLL for (int j = 0; j < count; j++)
      totals[j] = pair_total(fused, sums[j], conjugate_a);
  }
  for (int i = steps * rows; i < m; i++) {
    UNROLL for (int j = 0; j < count; j++)
      totals[j] += conjugate_if(conjugate_a, a[j * lda + i]) * x[i];
  }
  UNROLL for (int j = 0; j < count; j++, y += incy)
    *y += alpha * totals[j];
}

#define DOT_PARAMETERS                                                                             \
  int m, int n, scalar alpha, const scalar *a, int lda, bool conjugate_a, const scalar *x,         \
      scalar *y, int incy

INLINE void dot_all_columns(bool fused, DOT_PARAMETERS) {
  const int count = IS_COMPLEX ? COLUMNS / sum_sets(fused) : COLUMNS;
  for (; n >= count; n -= count, a += count * lda, y += count * incy)
    dot_some_columns(fused, count, m, alpha, a, lda, conjugate_a, x, y, incy);
  for (; n > 0; n--, a += lda, y += incy)
    dot_some_columns(fused, 1, m, alpha, a, lda, conjugate_a, x, y, incy);
}

VARIANTS(dot_columns, dot_all_columns, (DOT_PARAMETERS),
         (m, n, alpha, a, lda, conjugate_a, x, y, incy))

void TYPED(dot_columns)(DOT_PARAMETERS) {
  if (m > LONG_COLUMN)
    return TYPED(dot_long_columns)(m, n, alpha, a, lda, conjugate_a, x, 1, y, incy);
  dot_columns(m, n, alpha, a, lda, conjugate_a, x, y, incy);
}

// y += alpha a x, alpha aᵀ x or alpha aᴴ x.
typedef struct {
  bool plain, conjugated;
  int m, n, lda, incx, incy;
  scalar alpha;
  const scalar *a, *x;
  scalar *y;
} product;

INLINE void add_product_of(product p) {
  scalar spare[ROW_BLOCK];
  if (!p.plain && p.m > LONG_COLUMN)
    return TYPED(dot_long_columns)(p.m, p.n, p.alpha, p.a, p.lda, p.conjugated, p.x, p.incx, p.y,
                                   p.incy);
  for (int top = 0; top < p.m; top += ROW_BLOCK) {
    const int rows = MIN(ROW_BLOCK, p.m - top);
    if (p.plain) {
      scalar *sum = consecutive(rows, p.y + top * p.incy, p.incy, spare);
      TYPED(add_columns)(rows, p.n, p.alpha, p.a + top, p.lda, (view){p.x, p.incx, 0, false}, sum);
      for (int i = 0; sum == spare && i < rows; i++) p.y[(top + i) * p.incy] = sum[i];
    } else {
      TYPED(dot_columns)(rows, p.n, p.alpha, p.a + top, p.lda, p.conjugated,
                         consecutive(rows, p.x + top * p.incx, p.incx, spare), p.y, p.incy);
    }
  }
}

// Each task computes some of the entries of y.
static void gemv_task(void *context, int index, int count) {
  product p = *(const product *)context;
  if (count > 1) {
    int *outputs = p.plain ? &p.m : &p.n;
    const int first = ln_edge(*outputs, 16, index, count);
    *outputs = ln_edge(*outputs, 16, index + 1, count) - first;
    p.a += p.plain ? first : first * p.lda;
    p.y += first * p.incy;
  }
  add_product_of(p);
}

void FORTRAN(gemv)(const char *trans, const int *m, const int *n, const scalar *alpha,
                   const scalar *a, const int *lda, const scalar *x, const int *incx,
                   const scalar *beta, scalar *y, const int *incy, length) {
  if (*m == 0 || *n == 0) return;
  const bool plain = is_letter(trans, 'N');
  const int inputs = plain ? *n : *m, outputs = plain ? *m : *n;
  x = FIRST(x, inputs, *incx);
  y = FIRST(y, outputs, *incy);
  if (*beta != 1)
    for (int i = 0; i < outputs; i++) y[i * *incy] = *beta == 0 ? 0 : *beta * y[i * *incy];
  if (*alpha == 0) return;
  product p = {plain, is_letter(trans, 'C'), *m, *n, *lda, *incx, *incy, *alpha, a, x, y};
  ln_each(ln_tasks(LEVEL2_COST * *m * *n, outputs / 32), gemv_task, &p);
}
