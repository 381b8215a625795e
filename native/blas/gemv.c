// gemv, on several columns at once so that the vector is loaded once for them all.
#include "blas/fma.h"

// y += the weighted columns, for at least one pair of vectors of rows.
INLINE void add_pairs(bool fused, int count, int pairs, const factor *by, const scalar *a, int lda,
                      scalar *y) {
  for (;; pairs -= PAIRS_UNROLLED, a += PAIRS_STRIDE, y += PAIRS_STRIDE) {
    const columns from = columns_at(count, a, lda);
    scalar *to = opaque(y);
    UNROLL for (int p = 0; p < PAIRS_UNROLLED; p++) {
      vec sum[2];
      UNROLL for (int v = 0; v < 2; v++) {
        const int i = p * PER_PAIR + v * PER_VEC;
        sum[v] = load(to + i);
        UNROLL for (int j = 0; j < count; j++)
          sum[v] = madd_factor(fused, sum[v], by[j], load(from.top[j] + i));
      }
      store_pair(to + p * PER_PAIR, sum[0], sum[1]);
      if (pairs == p + 1) return;
    }
  }
}

INLINE void add_some_columns(bool fused, int count, int m, scalar alpha, const scalar *a, int lda,
                             view x, scalar *y) {
  factor by[COLUMNS];
  UNROLL for (int j = 0; j < count; j++)
    by[j] = factor_of(weighted(alpha, entry(x, j, 0)));
  const int pairs = (unsigned)m / PER_PAIR;
  if (pairs > 0) add_pairs(fused, count, pairs, by, a, lda, y);
  for (int i = pairs * PER_PAIR; i < m; i++) {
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

// Dot products take this many columns at a time, so that their sums fill eight registers.
enum { DOT_COLUMNS = IS_COMPLEX ? COLUMNS / 2 : COLUMNS };

INLINE void dot_pairs(bool fused, int count, int pairs, const scalar *a, int lda, const scalar *x,
                      dot_sum sums[DOT_COLUMNS][2]) {
  for (;; pairs -= PAIRS_UNROLLED, a += PAIRS_STRIDE, x += PAIRS_STRIDE) {
    const columns from = columns_at(count, a, lda);
    const scalar *other = opaque(x);
    UNROLL for (int p = 0; p < PAIRS_UNROLLED; p++) {
      UNROLL for (int v = 0; v < 2; v++) {
        const int i = p * PER_PAIR + v * PER_VEC;
        const vec shared = load(other + i);
        UNROLL for (int j = 0; j < count; j++)
          sums[j][v] = madd_dot(fused, sums[j][v], load(from.top[j] + i), shared);
      }
      if (pairs == p + 1) return;
    }
  }
}

INLINE void dot_some_columns(bool fused, int count, int m, scalar alpha, const scalar *a, int lda,
                             bool conjugate_a, const scalar *x, scalar *y, int incy) {
  scalar totals[DOT_COLUMNS] = {};
  const int pairs = (unsigned)m / PER_PAIR;
  if (pairs > 0) {
    dot_sum sums[DOT_COLUMNS][2] = {};
    dot_pairs(fused, count, pairs, a, lda, x, sums);
    UNROLL for (int j = 0; j < count; j++)
      totals[j] = pair_total(sums[j], conjugate_a);
  }
  for (int i = pairs * PER_PAIR; i < m; i++) {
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
  for (; n >= DOT_COLUMNS; n -= DOT_COLUMNS, a += DOT_COLUMNS * lda, y += DOT_COLUMNS * incy)
    dot_some_columns(fused, DOT_COLUMNS, m, alpha, a, lda, conjugate_a, x, y, incy);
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
