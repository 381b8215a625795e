// Packing absorbs strides, transposition, conjugation and ragged edges, so that the kernel sees
// none.
#include "blas/gemm.h"

#if IS_SINGLE
INLINE vec evens(vec x, vec y) { return __builtin_shufflevector(x, y, 0, 2, 4, 6); }
INLINE vec odds(vec x, vec y) { return __builtin_shufflevector(x, y, 1, 3, 5, 7); }
#else
INLINE vec evens(vec x, vec y) { return __builtin_shufflevector(x, y, 0, 2); }
INLINE vec odds(vec x, vec y) { return __builtin_shufflevector(x, y, 1, 3); }
#endif

enum { B_VECS = NR / PER_VEC };

// One step of a panel, from `vecs` vectors of consecutive rows of a, or columns of b.
INLINE void put_step(bool is_a, vec *x, vec sign, vec *to) {
  const int vecs = is_a ? 2 : B_VECS;
  UNROLL for (int v = 0; v < vecs; v++) IF_COMPLEX(x[v] *= sign) IF_REAL(to[v] = x[v], (void)sign);
  UNROLL for (int v = 0; IS_COMPLEX && is_a && v < vecs; v++) {
    to[v] = x[v];
    to[vecs + v] = swap_parts(x[v]) * PAIRS(-1, 1);
  }
  UNROLL for (int v = 0; IS_COMPLEX && !is_a && v < vecs / 2; v++) {
    to[v] = evens(x[2 * v], x[2 * v + 1]);
    to[vecs / 2 + v] = odds(x[2 * v], x[2 * v + 1]);
  }
}

INLINE void pack(bool is_a, int m, int k, view a, vec *to) {
  const int height = is_a ? MR : NR, vecs = height / PER_VEC, step = is_a ? 2 * STEPS : B_VECS;
  const vec sign = PAIRS(1, a.conjugated ? -1 : 1);
  vec x[4];
  int i = 0;
  if (a.row_step == 1) {
    // A few columns at a time, so that memory is read in long runs.
    enum { COLUMNS = 8 };
    for (int first = 0; first < k; first += COLUMNS) {
      const int count = MIN(COLUMNS, k - first);
      vec *panel = to + first * step;
      for (i = 0; i + height <= m; i += height, panel += k * step) {
        const scalar *source = from(a, i, first).data;
        for (vec *next = panel; next < panel + count * step; next += step, source += a.col_step) {
          UNROLL for (int v = 0; v < vecs; v++) x[v] = load(source + v * PER_VEC);
          put_step(is_a, x, sign, next);
        }
      }
    }
    to += i / height * k * step;
  }
  for (; i < m; i += height) {
    int at[8];
    spread(at, height, m - i, a.row_step);
    const scalar *source = from(a, i, 0).data;
    for (const vec *end = to + k * step; to < end; to += step, source += a.col_step) {
      UNROLL for (int v = 0; v < vecs; v++) x[v] = gather(source, at + v * PER_VEC);
      put_step(is_a, x, sign, to);
    }
  }
}

void TYPED(pack_a)(int m, int k, view a, vec *panels) { pack(true, m, k, a, panels); }

void TYPED(pack_b)(int k, int n, view b, vec *panels) { pack(false, n, k, transposed(b), panels); }
