// The gemm micro-kernels, in real arithmetic. Each entry of a tile is summed in order and only then
// added to c, or to +0, so its bits do not depend on the tile that it falls in.
#include "blas/fma.h"
#include "blas/gemm.h"

#if !IS_COMPLEX

// The sums of one tile: a pair of vectors in each column.
typedef struct {
  vec column[WIDE_NR][2];
} tile;

INLINE tile empty_tile(void) {
  tile sum;
  UNROLL for (int j = 0; j < WIDE_NR; j++)
    sum.column[j][0] = sum.column[j][1] = splat(EMPTY_SUM);
  return sum;
}

// c = addend + sum. To overwrite c, the addend is zeros: a branch would stop V8 from widening.
INLINE void put_tile(int width, tile sum, const real *addend, int addend_ld, real *c, int ld) {
  UNROLL for (int j = 0; j < width; j++) {
    const real *before = opaque(addend + j * addend_ld);
    store_pair(opaque(c + j * ld), sum.column[j][0] + load(before),
               sum.column[j][1] + load(before + PER_VEC));
  }
}

static const real ZEROS[2 * MR];

// Computes the tiles of `to`, `height` of them at a time.
INLINE void packed_tiles(bool fused, int height, int width, const tiles *to, int steps,
                         const vec *a, const b_columns *b) {
  real *c = to->c;
  for (int count = to->count; count > 0;
       count -= height, c += height * MR, a += 2 * height * steps) {
    tile sums[2] = {empty_tile(), empty_tile()};
    const vec *panels[2] = {a, a + 2 * steps};
    b_columns next = *b;
    for (int rest = steps;; rest = opaque_int(rest - UNROLLED)) {
      UNROLL for (int step = 0; step < UNROLLED; step++) {
        UNROLL for (int j = 0; j < width; j++) {
          const vec x = splat(next.top[j][step]);
          UNROLL for (int i = 0; i < 2 * height; i++) {
            vec *sum = &sums[i / 2].column[j][i % 2];
            *sum = madd(fused, *sum, panels[i / 2][2 * step + i % 2], x);
          }
          if (width == WIDE_NR && j == 2 && never(rest, step)) goto done;
        }
        if (rest == step + 1) goto done;
      }
      UNROLL for (int i = 0; i < height; i++)
        panels[i] = opaque(panels[i] + 2 * UNROLLED);
      UNROLL for (int j = 0; j < width; j++)
        next.top[j] = opaque(next.top[j] + UNROLLED);
    }
  done:;
    const real *addend = to->accumulate ? c : ZEROS;
    UNROLL for (int i = 0; i < height; i++)
      put_tile(width, sums[i], addend + i * MR, to->accumulate ? to->ld : 0, c + i * MR, to->ld);
  }
}

#define KERNEL(name, fused, height, width)                                                         \
  static void name(const tiles *to, int steps, const vec *a, const b_columns *b) {                 \
    packed_tiles(fused, height, width, to, steps, a, b);                                           \
  }

KERNEL(small_plain, false, 1, NR)
KERNEL(large_plain, false, 2, NR)
KERNEL(small_fused, true, 1, NR)
KERNEL(large_fused, true, 2, NR)
KERNEL(small_wide, true, 1, WIDE_NR)
KERNEL(large_wide, true, 2, WIDE_NR)

void PACKED_TILES(const tiles *all, int steps, const vec *a, const b_columns *b) {
  static __typeof__(small_plain) *const KERNELS[][2] = {
      {small_plain, large_plain}, {small_fused, large_fused}, {small_wide, large_wide}};
  const auto kernels = KERNELS[is_fused() + all->is_wide];
  tiles to = *all;
  const int paired = ln_kernels & LN_LARGE_TILE ? to.count & ~1 : 0;
  if (paired > 0) {
    to.count = paired;
    kernels[1](&to, steps, a, b);
    to.count = all->count - paired, to.c += paired * MR, a += 2 * paired * steps;
  }
  if (to.count > 0) kernels[0](&to, steps, a, b);
}

INLINE tile direct_tile(int k, const real *a, int lda, view b, const int at[NR]) {
  tile sum = empty_tile();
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
    put_tile(NR, direct_tile(k, a, lda, *b, at), to.accumulate ? to.c : ZEROS,
             to.accumulate ? to.ld : 0, to.c, to.ld);
}

#endif
