// aᴴ b for a narrow a, as dot products down the columns. Unlike gemm, it reads b in place, without
// packing.
//
// The kernel is real. It takes the columns of a in pairs, and a complex column x as the pair x and
// i·x, whose real dot products with y are the two parts of xᴴ y.
#include "blas/blas.h"

// This much of a few columns of b stays in the first-level cache.
enum { MAX_VECS = 256, PAIR = IS_COMPLEX ? 1 : 2 };

// Adds the products of each pair with the columns of b to two more reals of each column of c. A
// pair is `vecs` steps of two vectors. The last step meets b at `last`, counted in reals.
#define DOT_PAIRS PASTE(REAL_PREFIX, _, dot_pairs)
void DOT_PAIRS(int pairs, int vecs, int last, const vec *a, real *const b[COLUMNS], real *c,
               int ldc);

#if !IS_COMPLEX
typedef struct {
  vec of[COLUMNS][2];
} tile;

INLINE tile dot_pair(int vecs, int last, const vec *a, real *const b[COLUMNS]) {
  tile sum;
  UNROLL for (int j = 0; j < COLUMNS; j++) {
    const vec y = load(b[j] + last);
    sum.of[j][0] = a[2 * vecs - 2] * y, sum.of[j][1] = a[2 * vecs - 1] * y;
  }
  if (vecs == 1) return sum;
  columns from = {{b[0], b[1], b[2], b[3]}};
  for (;; vecs -= UNROLLED, a += 2 * UNROLLED) {
    UNROLL for (int step = 0; step < UNROLLED; step++) {
      UNROLL for (int j = 0; j < COLUMNS; j++) {
        const vec y = load(from.top[j] + step * PER_VEC);
        sum.of[j][0] += a[2 * step] * y;
        sum.of[j][1] += a[2 * step + 1] * y;
      }
      if (vecs == step + 2) return sum;
    }
    UNROLL for (int j = 0; j < COLUMNS; j++)
      from.top[j] += UNROLLED * PER_VEC;
  }
}

OUT_OF_LINE void DOT_PAIRS(int pairs, int vecs, int last, const vec *a, real *const b[COLUMNS],
                           real *c, int ldc) {
  for (; pairs > 0; pairs--, a += 2 * vecs, c += 2) {
    const tile sum = dot_pair(vecs, last, a, b);
    UNROLL for (int j = 0; j < COLUMNS; j++) {
      real *to = opaque(c + j * ldc);
      to[0] += sum_of(sum.of[j][0]), to[1] += sum_of(sum.of[j][1]);
    }
  }
}
#endif

// Packs the pairs of a(rows,k). Their last vector ends at the last row, and is zero where it
// overlaps the one before. A last pair that lacks a column repeats the one that it has.
static void pack_pairs(int rows, int k, int vecs, const scalar *a, int lda, vec *to) {
  for (int j = 0; j < k; j += PAIR) {
    const scalar *x = a + j * lda, *y = a + MIN(j + 1, k - 1) * lda;
    for (int next = 0; next < rows; next += PER_VEC, to += 2) {
      const int i = MIN(next, rows - PER_VEC);
      to[0] = load(x + i);
      to[1] = IS_COMPLEX ? swap_parts(to[0]) * PAIRS(-1, 1) : load(y + i);
    }
    for (int i = 0; i < vecs * PER_VEC - rows; i++)
      ((scalar *)(to - 2))[i] = ((scalar *)(to - 1))[i] = 0;
  }
}

void TYPED(add_dots)(int m, int k, int n, const scalar *a, int lda, const scalar *b, int ldb,
                     scalar *c) {
  _Alignas(64) vec packed[MAX_VECS * MAX_DOTS * (1 + IS_COMPLEX)];
  for (int blocks = (m - 1) / (MAX_VECS * PER_VEC) + 1, rows; blocks > 0;
       blocks--, m -= rows, a += rows, b += rows) {
    rows = blocks == 1 ? m : ((m - 1) / (blocks * PER_VEC) + 1) * PER_VEC;
    const int vecs = (rows - 1) / PER_VEC + 1, reals = 1 + IS_COMPLEX;
    pack_pairs(rows, k, vecs, a, lda, packed);
    for (int j = 0; j < n; j += COLUMNS) {
      real *from[COLUMNS];
      UNROLL for (int i = 0; i < COLUMNS; i++)
        from[i] = (real *)(b + MIN(j + i, n - 1) * ldb);
      DOT_PAIRS((k - 1) / PAIR + 1, vecs, (rows - PER_VEC) * reals, packed, from,
                (real *)(c + j * MAX_DOTS), MAX_DOTS * reals);
    }
  }
}
