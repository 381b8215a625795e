// The gemm micro-kernels, in real arithmetic. Each entry of a tile is summed in order and only then
// added to c, or to +0, so its bits do not depend on the tile that it falls in.
#include "blas/gemm.h"

#if !IS_COMPLEX

// Eight vectors of sums, in pairs that lie together in c: one tile, or half each of two.
typedef struct {
  vec column[NR][2];
} tile;

// Pair j is in column j % across, and tile j / across.
INLINE void put_sums(bool accumulate, int across, tile sum, real *c, int ld) {
  UNROLL for (int j = 0; j < NR; j++) {
    real *pair = opaque(c + j % across * ld + j / across * MR);
    // V8 can widen a kernel to 256 bits, if it ends in neighbouring stores with no load between.
    UNROLL for (int v = 0; v < 2; v++) {
      sum.column[j][v] += accumulate ? load(pair + v * PER_VEC) : (vec){};
      KEEP_HERE(sum.column[j][v]);
    }
    UNROLL for (int v = 0; v < 2; v++)
      store(pair + v * PER_VEC, sum.column[j][v]);
  }
}

INLINE void put_tile(tiles to, tile sum) {
  if (to.accumulate)
    put_sums(true, NR, sum, to.c, to.ld);
  else
    put_sums(false, NR, sum, to.c, to.ld);
}

// Computes `across` columns of each of NR / across tiles.
INLINE void packed_tile(bool accumulate, int across, int steps, const vec *a, const real *b,
                        real *c, int ld) {
  const vec *panels[2] = {a, a + 2 * steps};
  tile sum;
  UNROLL for (int j = 0; j < NR; j++)
    sum.column[j][0] = sum.column[j][1] = splat(EMPTY_SUM);
  for (;; steps -= UNROLLED, b += UNROLLED * NR) {
    b = opaque(b);
    UNROLL for (int i = 0; i < NR / across; i++)
      panels[i] = opaque(panels[i]);
    UNROLL for (int step = 0; step < UNROLLED; step++) {
      UNROLL for (int j = 0; j < NR; j++) {
        const vec x = splat(b[NR * step + j % across]), *pair = panels[j / across] + 2 * step;
        sum.column[j][0] += pair[0] * x;
        sum.column[j][1] += pair[1] * x;
      }
      if (steps == step + 1) goto done;
    }
    panels[0] += 2 * UNROLLED, panels[1] += 2 * UNROLLED;
  }
done:
  put_sums(accumulate, across, sum, c, ld);
}

// Two tiles go two columns at a time, which is the shape that gains most from wider vectors.
INLINE void packed_tiles(bool accumulate, tiles to, int steps, const vec *a, const real *b) {
  for (; to.count > 1; to.count -= 2, to.c += 2 * MR, a += 4 * steps)
    for (int j = 0; j < NR; j += 2)
      packed_tile(accumulate, 2, steps, a, b + j, to.c + j * to.ld, to.ld);
  if (to.count > 0) packed_tile(accumulate, NR, steps, a, b, to.c, to.ld);
}

void PACKED_TILES(tiles to, int steps, const vec *a, const real *b) {
  if (to.accumulate)
    packed_tiles(true, to, steps, a, b);
  else
    packed_tiles(false, to, steps, a, b);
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
  lane_offsets(at, NR, n, b->col_step);
  for (; to.count > 0; to.count--, to.c += MR, a += MR)
    put_tile(to, direct_tile(k, a, lda, *b, at));
}

#endif
