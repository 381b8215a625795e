// The gemm kernel. Each entry of a tile is summed from zero, in order, and only then scaled and
// added to c, so its bits do not depend on the tile that it falls in.
#include "blas/gemm.h"

typedef struct {
  vec column[NR][2];
} tile;

// The lanes of x whose number has the given bit clear, and the others of y.
#if IS_SINGLE
#define BLEND(bit, x, y) __builtin_shufflevector(x, y, 0, bit == 1 ? 5 : 1, bit == 1 ? 2 : 6, 7)
#else
#define BLEND(bit, x, y) __builtin_shufflevector(x, y, 0, bit == 1 ? 3 : 1)
#endif

// In the sums, lane l of column j belongs to column j + l, modulo NR. This moves it there.
INLINE tile unrotated(tile sum) {
  tile half;
  UNROLL for (int v = 0; v < 2; v++) {
    UNROLL for (int j = 0; j < NR; j++)
      half.column[j][v] = BLEND(1, sum.column[j][v], sum.column[(j + NR - 1) % NR][v]);
    UNROLL for (int j = 0; j < NR; j++)
      sum.column[j][v] = BLEND(2, half.column[j][v], half.column[(j + NR - 2) % NR][v]);
  }
  return sum;
}

INLINE tile packed_tile(int steps, const vec *a, const real *b) {
  enum { UNROLLED = 8 };
  // The compiler must not know that complex types have an even number, or it drops every other
  // branch.
  __asm__("" : "+r"(steps));
  tile sum = {};
  for (;; steps -= UNROLLED, a += UNROLLED * 2, b += UNROLLED * B_STEP) {
    UNROLL for (int step = 0; step < UNROLLED; step++) {
      UNROLL for (int j = 0; j < NR; j++) {
        const vec row = load(b + step * B_STEP + j);
        sum.column[j][0] += a[2 * step] * row;
        sum.column[j][1] += a[2 * step + 1] * row;
      }
      // A branch after every step also stops Node 20 from hoisting all the loads, and spilling
      // them.
      if (steps == step + 1) return unrotated(sum);
    }
  }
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

void TYPED(packed_strip)(const strip *s, const vec *a_panels, const real *b_panel) {
  const int steps = s->k * STEPS;
  int i = first_row(s);
  // LAPACK's updates are shallow, so the checks in put_tile would be a tenth of the work.
  if (s->part == WHOLE && s->n == NR && s->accumulate) {
    const int ldc = s->ldc;
    const vec *a = a_panels;
    i = (unsigned)s->m / MR * MR;
    for (scalar *c = s->c, *end = c + i; c != end; c += MR, a += 2 * steps) {
      const tile sum = packed_tile(steps, a, b_panel);
      put_whole(true, factor_of(s->alpha), sum, c, ldc);
    }
  }
  for (const int end = end_row(s); i < end; i += MR)
    put_tile(s, i, i, packed_tile(steps, a_panels + (unsigned)i / MR * 2 * steps, b_panel));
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
