// Cuts a strip of c into tiles. A tile that is incomplete or meets the diagonal is computed in a
// temporary buffer, `edge`.
#include "blas/gemm.h"

INLINE tiles cleared_tile(const strip *s, scalar *edge) {
  UNROLL for (int i = 0; i < WIDE_NR * MR; i += PER_VEC)
    store(edge + i, splat(EMPTY_SUM));
  return (tiles){1, s->n > NR, true, (real *)edge, MR * STEPS};
}

// Writes those entries of `edge`, at row `top`, that are in the strip, in its part, and from row i
// on.
static OUT_OF_LINE void put_edge(const strip *s, const scalar *edge, int top, int i) {
  const scalar *values = edge;
  for (int j = 0; j < s->n; j++, values += MR) {
    const int first = s->part == LOWER ? MAX(i, s->diagonal + j) : i;
    const int end = MIN(MIN(top + MR, s->m), s->part == UPPER ? s->diagonal + j + 1 : s->m);
    scalar *c = s->c + j * s->ldc;
    for (int row = first; row < end; row++)
      c[row] = (s->accumulate ? c[row] : 0) + values[row - top];
  }
}

// The tiles that touch the strip's part are in the rows from `first` to `end`. Those from `inside`
// to `outside` lie wholly in it.
typedef struct {
  int first, inside, outside, end;
} extent;

INLINE int round_down(int row) { return (unsigned)MAX(row, 0) / MR * MR; }

INLINE extent extent_of(const strip *s) {
  const bool lower = s->part == LOWER, upper = s->part == UPPER;
  return (extent){lower ? round_down(s->diagonal) : 0,
                  lower ? round_down(s->diagonal + s->n - 1 + MR - 1) : 0,
                  s->n < NR ? 0 : round_down(upper ? MIN(s->m, s->diagonal + 1) : s->m),
                  upper ? MIN(s->m, s->diagonal + s->n) : s->m};
}

// The whole tiles from row i on. There are none if it starts an edge.
INLINE tiles whole_tiles(const strip *s, extent rows, int i) {
  const int count = i >= rows.inside && i < rows.outside ? (unsigned)(rows.outside - i) / MR : 0;
  return (tiles){count, s->n > NR, s->accumulate, (real *)(s->c + i), s->ldc * STEPS};
}

void TYPED(packed_strip)(const strip *s, const vec *a_panels, const b_columns *b) {
  const int steps = s->k * STEPS;
  const extent rows = extent_of(s);
  scalar edge[WIDE_NR * MR];
  for (int i = rows.first; i < rows.end;) {
    const tiles whole = whole_tiles(s, rows, i), to = whole.count ? whole : cleared_tile(s, edge);
    PACKED_TILES(&to, steps, a_panels + (unsigned)i / MR * 2 * steps, b);
    if (whole.count == 0) put_edge(s, edge, i, i);
    i += MAX(whole.count, 1) * MR;
  }
}

#if !IS_COMPLEX
void TYPED(direct_strip)(const strip *s, const view *a, const view *b) {
  const extent rows = extent_of(s);
  scalar edge[WIDE_NR * MR];
  for (int i = rows.first; i < rows.end;) {
    const tiles whole = whole_tiles(s, rows, i);
    // The last tile overlaps the one before it, so as not to read past the end of a.
    const int top = MIN(i, s->m - MR);
    TYPED(direct_tiles)(whole.count ? whole : cleared_tile(s, edge), s->k, s->n, a->data + top,
                        a->col_step, b);
    if (whole.count == 0) put_edge(s, edge, top, i);
    i += MAX(whole.count, 1) * MR;
  }
}
#endif
