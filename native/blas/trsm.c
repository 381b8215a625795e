// trsm and trmm. The triangle is halved until it is small, and gemm applies the off-diagonal
// blocks.
#include "blas/fma.h"

enum { BASE = 8, VECS = 4, MIN_COLUMNS = 32 };

// t x = b, or x = t b, where t is the triangle and x(order, count) takes the place of b. A triangle
// on the right is the transpose of this.
typedef struct {
  bool solving, left, lower, unit;
  int count, row_step, col_step, ldb;
} problem;

// A small triangle, made lower by reversing the order of its rows and columns if it is upper.
typedef struct {
  factor below[BASE][BASE], diagonal[BASE];
  vec size[BASE];
  bool unit;
} base_case;

// Solves with the small triangle, or multiplies by it, for `vecs` SIMD vectors of columns of x,
// whose rows are `step` apart. `at` is null for consecutive ones.
INLINE void sweep(bool fused, const base_case *small, bool solving, int vecs, int order, scalar *x,
                  int step, const int *at) {
  vec rows[BASE][VECS];
  for (int i = 0; i < order; i++, x += step) {
    vec sum[VECS];
    UNROLL for (int v = 0; v < vecs; v++) {
      sum[v] = at ? gather(x, at + v * PER_VEC) : load(x + v * PER_VEC);
      if (!solving) sum[v] = times(small->diagonal[i], rows[i][v] = sum[v]);
    }
    for (int p = 0; p < i; p++) {
      const factor f = small->below[i][p];
      UNROLL for (int v = 0; v < vecs; v++)
        sum[v] = madd_factor(fused, sum[v], f, rows[p][v]);
    }
    UNROLL for (int v = 0; v < vecs; v++) {
      // A true division: the reciprocal of the diagonal would be inexact, and could overflow.
      if (solving && !small->unit)
        sum[v] = (IS_COMPLEX ? times(small->diagonal[i], sum[v]) : sum[v]) / small->size[i];
      if (solving) rows[i][v] = sum[v];
      if (at) scatter(x, at + v * PER_VEC, sum[v]);
    }
    UNROLL for (int v = 0; !at && v < vecs; v += 2)
      store_pair(x + v * PER_VEC, sum[v], sum[v + 1]);
  }
}

INLINE void sweep_all(bool fused, const problem *p, int order, view t, scalar *x) {
  const bool solving = p->solving;
  base_case small;
  int step = p->row_step;
  small.unit = p->unit;
  if (!p->lower) {
    t = from(t, order - 1, order - 1);
    x += (order - 1) * step;
    t.row_step = -t.row_step, t.col_step = -t.col_step, step = -step;
  }
  for (int i = 0; i < order; i++) {
    for (int j = 0; j < i; j++)
      small.below[i][j] = factor_of(solving ? -entry(t, i, j) : entry(t, i, j));
    const scalar diagonal = p->unit ? 1 : entry(t, i, i);
    const divisor d = solving ? divisor_of(diagonal) : (divisor){diagonal, 1};
    small.diagonal[i] = factor_of(d.numerator);
    small.size[i] = splat(d.denominator);
  }
  int at[VECS * PER_VEC];
  for (int rest = p->count; rest > 0; rest -= VECS * PER_VEC, x += VECS * PER_VEC * p->col_step) {
    if (p->col_step == 1 && rest >= VECS * PER_VEC) {
      sweep(fused, &small, solving, VECS, order, x, step, NULL);
      continue;
    }
    lane_offsets(at, VECS * PER_VEC, rest, p->col_step);
    if (rest <= PER_VEC)
      sweep(fused, &small, solving, 1, order, x, step, at);
    else
      sweep(fused, &small, solving, VECS, order, x, step, at);
  }
}

VARIANTS(small_triangle, sweep_all, (const problem *p, int order, view t, scalar *x),
         (p, order, t, x))

static void triangle(const problem *p, int order, view t, scalar *x) {
  if (order <= BASE) return small_triangle(p, order, t, x);
  // The rows from `source` feed those from `target`.
  const int half = (order / 2 + BASE - 1) / BASE * BASE;
  const int source = p->lower ? 0 : half, sources = p->lower ? half : order - half;
  const int target = half - source, targets = order - sources;
  scalar *from_rows = x + source * p->row_step, *to_rows = x + target * p->row_step;
  const view block = from(t, target, source), known = {from_rows, p->row_step, p->col_step, false};

  // A solve uses the source rows after they are solved for. A product uses them before they are
  // overwritten.
  if (p->solving)
    triangle(p, sources, from(t, source, source), from_rows);
  else
    triangle(p, targets, from(t, target, target), to_rows);
  const scalar sign = p->solving ? -1 : 1;
  if (p->left)
    TYPED(multiply)(targets, p->count, sources, sign, block, known, 1, to_rows, p->ldb, WHOLE);
  else
    TYPED(multiply)(p->count, targets, sources, sign, transposed(known), transposed(block), 1,
                    to_rows, p->ldb, WHOLE);
  if (p->solving)
    triangle(p, targets, from(t, target, target), to_rows);
  else
    triangle(p, sources, from(t, source, source), from_rows);
}

typedef struct {
  problem p;
  int order;
  view t;
  scalar *x;
} whole;

// The columns of x are independent, so each task takes some.
static void columns_task(void *context, int index, int count) {
  const whole *w = context;
  problem p = w->p;
  const int first = ln_edge(p.count, VECS * PER_VEC, index, count);
  p.count = ln_edge(p.count, VECS * PER_VEC, index + 1, count) - first;
  triangle(&p, w->order, w->t, w->x + first * p.col_step);
}

#define ARGUMENTS                                                                                  \
  const char *side, const char *uplo, const char *trans, const char *diag, const int *m,           \
      const int *n, const scalar *alpha, const scalar *a, const int *lda, scalar *b,               \
      const int *ldb

static void apply(bool solving, ARGUMENTS) {
  if (*m == 0 || *n == 0) return;
  TYPED(scale)(*m, *n, *alpha, b, *ldb, WHOLE);
  if (*alpha == 0) return;
  const bool left = is_letter(side, 'L'), lower = is_letter(uplo, 'L') == is_letter(trans, 'N');
  const view t = view_of(trans, a, *lda);
  const problem p = {
      solving,         left, lower == left, is_letter(diag, 'U'), left ? *n : *m, left ? 1 : *ldb,
      left ? *ldb : 1, *ldb};
  whole w = {p, left ? *m : *n, left ? t : transposed(t), b};
  ln_each(ln_tasks(LEVEL3_COST * w.order * w.order * p.count / 2, p.count / MIN_COLUMNS),
          columns_task, &w);
}

void FORTRAN(trsm)(ARGUMENTS, length, length, length, length) {
  apply(true, side, uplo, trans, diag, m, n, alpha, a, lda, b, ldb);
}

void FORTRAN(trmm)(ARGUMENTS, length, length, length, length) {
  apply(false, side, uplo, trans, diag, m, n, alpha, a, lda, b, ldb);
}
