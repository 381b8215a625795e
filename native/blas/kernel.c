// The gemm kernels, which are real. Each entry of a tile is summed in order and only then added to
// c, or to +0, so its bits do not depend on the tile that it falls in.
#include "blas/gemm.h"

#if !IS_COMPLEX

typedef struct {
  vec column[NR][2];
} tile;

INLINE void put_sums(bool accumulate, tile sum, real *c, int ld) {
  UNROLL for (int j = 0; j < NR; j++, c += ld) {
    real *column = opaque(c);
    UNROLL for (int v = 0; v < 2; v++)
      store(column + v * PER_VEC,
            (accumulate ? load(column + v * PER_VEC) : (vec){}) + sum.column[j][v]);
  }
}

INLINE void put_tile(tiles to, tile sum) {
  if (to.accumulate)
    put_sums(true, sum, to.c, to.ld);
  else
    put_sums(false, sum, to.c, to.ld);
}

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

void PACKED_TILES(tiles to, int steps, const vec *a, const vec *b) {
  for (; to.count > 0; to.count--, to.c += MR, a += 2 * steps)
    put_tile(to, packed_tile(steps, a, opaque(b)));
}

INLINE tile direct_tile(int k, const real *a, int lda, view b, const int at[NR]) {
  tile sum;
  UNROLL for (int j = 0; j < NR; j++)
    sum.column[j][0] = sum.column[j][1] = splat(EMPTY_SUM);
  do {
    const vec top = load(a), bottom = load(a + PER_VEC);
    UNROLL for (int j = 0; j < NR; j++) {
      sum.column[j][0] += top * splat(b.data[at[j]]);
      sum.column[j][1] += bottom * splat(b.data[at[j]]);
    }
    a += lda;
    b.data += b.row_step;
  } while (--k);
  return sum;
}

void TYPED(direct_tiles)(tiles to, int k, int n, const real *a, int lda, const view *b) {
  int at[NR];
  spread(at, NR, n, b->col_step);
  for (; to.count > 0; to.count--, to.c += MR, a += MR)
    put_tile(to, direct_tile(k, a, lda, *b, at));
}

#endif
