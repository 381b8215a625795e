// Packing absorbs strides, transposition, conjugation and ragged edges, so that the kernel sees
// none.
#include "blas/gemm.h"

enum { A_STEP = 2 * STEPS };

// Packs MR scalars of one column of a. `at` is null if they are consecutive.
INLINE void put_column(const scalar *source, const int *at, vec sign, vec *to) {
  UNROLL for (int v = 0; v < 2; v++) {
    vec x = at ? gather(source, at + v * PER_VEC) : load(source + v * PER_VEC);
    to[v] = x *= sign;
    if (IS_COMPLEX) to[2 + v] = swap_parts(x) * PAIRS(-1, 1);
  }
}

void TYPED(pack_a)(int m, int k, real real_sign, view a, vec *panels) {
  const vec sign = PAIRS(real_sign, IS_COMPLEX && a.conjugated ? -real_sign : real_sign);
  const int whole = a.row_step == 1 ? m / MR * MR : 0;
  // A few columns at a time, so that memory is read in long runs.
  for (int left = 0; left < k; left += 8) {
    const int count = MIN(8, k - left);
    for (int i = 0; i < whole; i += MR) {
      const scalar *source = a.data + i + left * a.col_step;
      vec *to = panels + ((unsigned)i / MR * k + left) * A_STEP;
      for (const vec *end = to + count * A_STEP; to != end; to += A_STEP, source += a.col_step)
        put_column(source, NULL, sign, to);
    }
  }
  vec *to = panels + whole / MR * k * A_STEP;
  for (int i = whole; i < m; i += MR) {
    int at[MR];
    lane_offsets(at, MR, m - i, a.row_step);
    const scalar *source = from(a, i, 0).data;
    for (const vec *end = to + k * A_STEP; to != end; to += A_STEP, source += a.col_step)
      put_column(source, at, sign, to);
  }
}

void TYPED(pack_b)(int k, int n, scalar alpha, view b, scalar *to) {
  int at[WIDE_NR];
  lane_offsets(at, WIDE_NR, n, b.col_step);
  for (const scalar *end = to + k; to != end; to++, b.data += b.row_step) {
    scalar *row = opaque(to);
    UNROLL for (int j = 0; j < WIDE_NR; j++)
      row[j * KC] = weighted(alpha, conjugate_if(b.conjugated, b.data[at[j]]));
  }
}
