// The gemm kernel. Each entry of a tile is summed from zero, in order, and only then scaled and
// added to c, so its bits do not depend on the tile that it falls in.
#include "blas/gemm.h"

typedef struct {
  vec column[NR][2];
} tile;

INLINE tile packed_tile(int steps, const vec *a, const real *b) {
  tile sum = {};
  const vec *end = a + 2 * steps;
  do {
    UNROLL for (int j = 0; j < NR; j++) {
      sum.column[j][0] += a[0] * splat(b[j]);
      sum.column[j][1] += a[1] * splat(b[j]);
    }
    b += NR;
  } while ((a += 2) != end);
  return sum;
}

INLINE tile direct_tile(int k, const scalar *a, int lda, view b, const int at[NR]) {
  tile sum = {};
  do {
    const vec top = load(a), bottom = load(a + PER_VEC);
    UNROLL for (int j = 0; j < NR; j++) {
      const factor f = factor_of(conjugate_if(b.conjugated, b.data[at[j]]));
      sum.column[j][0] = add_times(sum.column[j][0], f, top);
      sum.column[j][1] = add_times(sum.column[j][1], f, bottom);
    }
    a += lda;
    b.data += b.row_step;
  } while (--k);
  return sum;
}

// Writes those entries of a tile at row `top` that are in the strip, in its part, and from row i
// on.
static __attribute__((noinline)) void put_edge(const strip *s, int top, int i,
                                               const scalar *values) {
  for (int j = 0; j < s->n; j++, values += MR) {
    const int first = s->part == LOWER ? MAX(i, s->diagonal + j) : i;
    const int end = MIN(MIN(top + MR, s->m), s->part == UPPER ? s->diagonal + j + 1 : s->m);
    scalar *c = s->c + j * s->ldc;
    for (int row = first; row < end; row++)
      c[row] = s->accumulate ? c[row] + values[row - top] : values[row - top];
  }
}

// c += alpha · sum, or c = alpha · sum, for a whole tile.
INLINE void put_whole(bool accumulate, factor alpha, tile sum, scalar *c, int ldc) {
  UNROLL for (int j = 0; j < NR; j++, c += ldc) {
    UNROLL for (int v = 0; v < 2; v++) {
      const vec term = times(alpha, sum.column[j][v]);
      store(c + v * PER_VEC, accumulate ? load(c + v * PER_VEC) + term : term);
    }
  }
}

INLINE void put_tile(const strip *s, int top, int i, tile sum) {
  const factor alpha = factor_of(s->alpha);
  const bool is_inside = s->part == WHOLE ||
                         (s->part == LOWER ? i >= s->diagonal + NR - 1 : i + MR - 1 <= s->diagonal);
  const bool is_whole = is_inside && s->n == NR && i + MR <= s->m;
  static scalar spare[MR * NR];
  if (is_whole && s->accumulate) return put_whole(true, alpha, sum, s->c + i, s->ldc);
  put_whole(false, alpha, sum, is_whole ? s->c + i : spare, is_whole ? s->ldc : MR);
  if (!is_whole) put_edge(s, top, i, spare);
}

// The tiles that touch the strip's part start from this row, and before that one.
INLINE int first_row(const strip *s) {
  return s->part == LOWER ? MAX(s->diagonal, 0) / MR * MR : 0;
}
INLINE int end_row(const strip *s) {
  return s->part == UPPER ? MIN(s->m, s->diagonal + s->n) : s->m;
}

void TYPED(packed_strip)(const strip *s, const vec *a_panels, const vec *b_panel) {
  const int steps = s->k * STEPS;
  int i = first_row(s);
  // LAPACK's updates are shallow, so the checks in put_tile would be a tenth of the work.
  if (s->part == WHOLE && s->n == NR && s->accumulate) {
    const int ldc = s->ldc;
    const vec *a = a_panels;
    i = (unsigned)s->m / MR * MR;
    for (scalar *c = s->c, *end = c + i; c != end; c += MR, a += 2 * steps) {
      const tile sum = packed_tile(steps, a, (const real *)b_panel);
      put_whole(true, factor_of(s->alpha), sum, c, ldc);
    }
  }
  for (const int end = end_row(s); i < end; i += MR)
    put_tile(s, i, i,
             packed_tile(steps, a_panels + (unsigned)i / MR * 2 * steps, (const real *)b_panel));
}

void TYPED(direct_strip)(const strip *s, const view *a, const view *b) {
  int at[NR];
  spread(at, NR, s->n, b->col_step);
  for (int i = first_row(s), end = end_row(s); i < end; i += MR) {
    // The last tile overlaps the one before it, so as not to read past the end of a.
    const int top = MIN(i, s->m - MR);
    put_tile(s, top, i, direct_tile(s->k, a->data + top, a->col_step, *b, at));
  }
}
