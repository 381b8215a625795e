// The gemm kernel. Each entry of a tile is summed in order and only then added to c, or to +0, so
// its bits do not depend on the tile that it falls in.
#include "blas/gemm.h"

typedef struct {
  vec column[NR][2];
} tile;

// c += sum, or c = sum, where the columns of c are ld reals apart.
INLINE void put_whole(bool accumulate, tile sum, real *c, int ld) {
  UNROLL for (int j = 0; j < NR; j++, c += ld) {
    real *column = opaque(c);
    UNROLL for (int v = 0; v < 2 * REALS_PER_VEC; v += REALS_PER_VEC)
      store(column + v, (accumulate ? load(column + v) : (vec){}) + sum.column[j][v > 0]);
  }
}

// Multiplies `count` panels of a by one of b, into as many tiles down c.
#define WHOLE_TILES PASTE(REAL_PREFIX, _, whole_tiles)
void WHOLE_TILES(int count, int steps, const vec *a, const vec *b, bool accumulate, real *c,
                 int ld);

#if !IS_COMPLEX
INLINE tile packed_tile(int steps, const vec *a, const vec *b) {
  tile sum;
  UNROLL for (int j = 0; j < NR; j++)
    sum.column[j][0] = a[0] * b[j], sum.column[j][1] = a[1] * b[j];
  if (steps == 1) return sum;
  for (;; steps -= UNROLLED, a += UNROLLED * 2, b += UNROLLED * NR) {
    UNROLL for (int step = 1; step <= UNROLLED; step++) {
      UNROLL for (int j = 0; j < NR; j++) {
        sum.column[j][0] += a[2 * step] * b[NR * step + j];
        sum.column[j][1] += a[2 * step + 1] * b[NR * step + j];
      }
      if (steps == step + 1) return sum;
    }
  }
}

__attribute__((noinline)) void WHOLE_TILES(int count, int steps, const vec *a, const vec *b,
                                           bool accumulate, real *c, int ld) {
  for (; count > 0; count--, a += 2 * steps, c += MR) {
    const tile sum = packed_tile(steps, a, opaque(b));
    if (accumulate)
      put_whole(true, sum, c, ld);
    else
      put_whole(false, sum, c, ld);
  }
}
#endif

INLINE tile empty_sums(void) {
  tile sum;
  UNROLL for (int j = 0; j < NR; j++)
    sum.column[j][0] = sum.column[j][1] = splat(EMPTY_SUM);
  return sum;
}

INLINE tile direct_tile(int k, scalar alpha, const scalar *a, int lda, view b, const int at[NR]) {
  tile sum = empty_sums();
  do {
    const vec top = load(a), bottom = load(a + PER_VEC);
    UNROLL for (int j = 0; j < NR; j++) {
      const factor f = weighted(alpha, conjugate_if(b.conjugated, b.data[at[j]]));
      sum.column[j][0] = add_times(sum.column[j][0], f, top);
      sum.column[j][1] = add_times(sum.column[j][1], f, bottom);
    }
    a += lda;
    b.data += b.row_step;
  } while (--k);
  return sum;
}

// The sums of a tile that is ragged or meets the diagonal.
static tile edge;

// Writes those entries of `edge`, at row `top`, that are in the strip, in its part, and from row i
// on.
static __attribute__((noinline)) void put_edge(const strip *s, int top, int i) {
  const scalar *values = (const scalar *)&edge;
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
                  lower ? round_down(s->diagonal + NR - 1 + MR - 1) : 0,
                  s->n < NR ? 0 : round_down(upper ? MIN(s->m, s->diagonal + 1) : s->m),
                  upper ? MIN(s->m, s->diagonal + s->n) : s->m};
}

void TYPED(packed_strip)(const strip *s, const vec *a_panels, const vec *b_panel) {
  const int steps = s->k * STEPS;
  const extent rows = extent_of(s);
  for (int i = rows.first, count; i < rows.end; i += count * MR) {
    const vec *a = a_panels + (unsigned)i / MR * 2 * steps;
    if (i >= rows.inside && i < rows.outside) {
      count = (unsigned)(rows.outside - i) / MR;
      WHOLE_TILES(count, steps, a, b_panel, s->accumulate, (real *)(s->c + i), s->ldc * STEPS);
    } else {
      edge = empty_sums();
      WHOLE_TILES(count = 1, steps, a, b_panel, true, (real *)&edge, MR * STEPS);
      put_edge(s, i, i);
    }
  }
}

void TYPED(direct_strip)(const strip *s, const view *a, const view *b) {
  const extent rows = extent_of(s);
  int at[NR];
  spread(at, NR, s->n, b->col_step);
  for (int i = rows.first; i < rows.end; i += MR) {
    // The last tile overlaps the one before it, so as not to read past the end of a.
    const int top = MIN(i, s->m - MR);
    const tile sum = direct_tile(s->k, s->alpha, a->data + top, a->col_step, *b, at);
    if (i >= rows.inside && i < rows.outside) {
      put_whole(s->accumulate, sum, (real *)(s->c + i), s->ldc * STEPS);
    } else {
      edge = sum;
      put_edge(s, top, i);
    }
  }
}
