// The blocking loops of gemm, and the choice among its three paths, which all give the same bits.
#include "blas/gemm.h"
#include "kernels.h"

enum {
  // With no more columns than this, c is built a column at a time.
  THIN = 2,
  // Packing does not pay for itself if a has few rows, or if k is small and c has few columns.
  DIRECT_ROWS = 16,
  DIRECT_COLUMNS = 16,
  DIRECT_DEPTH = 32,
  // A block of a stays in the second-level cache. The smaller k is, the more rows it has.
  BLOCK_VECS = 256 * 1024 / sizeof(vec),
  // With k above LONG_DEPTH, blocks of DEPTH_BLOCK terms are added by Kahan summation, for one
  // LONG_SIDE by LONG_SIDE block of c at a time.
  DEPTH_BLOCK = MAX_UNCOMPENSATED_BLOCKS * KC / 2,
  LONG_DEPTH = 4 * DEPTH_BLOCK,
  LONG_SIDE = 256,
};

void TYPED(scale)(int m, int n, scalar beta, scalar *c, int ldc, part part) {
  for (int j = 0; beta != 1 && j < n; j++) {
    const int first = part == LOWER ? j : 0, count = (part == UPPER ? j + 1 : m) - first;
    if (beta == 0)
      __builtin_memset(c + j * ldc + first, 0, count * sizeof(scalar));
    else
      scale_run(count, beta, c + j * ldc + first);
  }
}

static OUT_OF_LINE void by_columns(const strip *whole, view a, view b) {
  scalar sum[ROW_BLOCK];
  for (int j = 0; j < whole->n; j++)
    for (int i = 0; i < whole->m; i += ROW_BLOCK) {
      const int m = MIN(ROW_BLOCK, whole->m - i);
      scalar *c = whole->c + j * whole->ldc + i;
      for (int row = 0; row < m; row += PER_VEC) store(sum + row, splat(EMPTY_SUM));
      TYPED(add_columns)(m, whole->k, whole->alpha, a.data + i, a.col_step, from(b, 0, j), sum);
      for (int row = 0; row < m; row++) c[row] = (whole->accumulate ? c[row] : 0) + sum[row];
    }
}

// The width of the next strip, with `rest` columns left. It ends on whole strips where it can.
INLINE int strip_width(int rest) {
  const bool is_wide = ln_kernels & LN_FUSED && (rest % NR != 0 || rest >= NR * WIDE_NR);
  return MIN(is_wide ? WIDE_NR : NR, rest);
}

// Makes *s the strip at row i and column j of the whole.
INLINE void move_strip(strip *s, const strip *whole, int i, int j) {
  s->n = strip_width(whole->n - j);
  s->c = whole->c + j * whole->ldc + i;
  s->diagonal = j - i;
}

static void without_packing(const strip *whole, view a, view b) {
  strip s = *whole;
  for (int j = 0; j < whole->n; j += NR, b.data += NR * b.col_step) {
    move_strip(&s, whole, 0, j);
    TYPED(direct_strip)(&s, &a, &b);
  }
}

// The size of each of the fewest equal blocks, of at most `most`, that make up `total`.
INLINE int even_block_size(int total, int most) {
  const int blocks = (total - 1) / most + 1;
  return (total - 1) / blocks + 1;
}

static OUT_OF_LINE void with_packing(const strip *whole, view a, view b) {
  _Alignas(64) vec a_panels[BLOCK_VECS];
  scalar b_panel[KC * WIDE_NR];
  strip s = *whole;
  const bool packs_b = b.row_step != 1 || b.conjugated || (s.alpha != 1 && s.alpha != -1);
  // An even number of panels, for the large tile.
  const int mc =
      2 * MR * even_block_size((whole->m - 1) / (2 * MR) + 1, BLOCK_VECS / (4 * STEPS * s.k));
  for (int i = 0; i < whole->m; i += mc) {
    s.m = MIN(mc, whole->m - i);
    TYPED(pack_a)(s.m, s.k, packs_b ? 1 : real_part(s.alpha), from(a, i, 0), a_panels);
    const int end = s.part == LOWER ? MIN(i + s.m, whole->n) : whole->n;
    for (int j = s.part == UPPER ? i : 0; j < end; j += s.n) {
      move_strip(&s, whole, i, j);
      if (packs_b) TYPED(pack_b)(s.k, s.n, s.alpha, from(b, 0, j), b_panel);
      b_columns columns;
      UNROLL for (int q = 0; q < WIDE_NR; q++)
        columns.top[q] =
            (const real *)(packs_b ? b_panel + q * KC : from(b, 0, j + MIN(q, s.n - 1)).data);
      TYPED(packed_strip)(&s, a_panels, &columns);
    }
  }
}

// c += alpha a b, for a long k.
static OUT_OF_LINE void add_long_product(int m, int n, int k, scalar alpha, view a, view b,
                                         scalar *c, int ldc, part whole) {
  scalar partial[LONG_SIDE * LONG_SIDE];
  for (int j = 0; j < n; j += LONG_SIDE)
    for (int i = whole == LOWER ? j : 0; i < (whole == UPPER ? j + 1 : m); i += LONG_SIDE) {
      const int rows = MIN(LONG_SIDE, m - i), cols = MIN(LONG_SIDE, n - j);
      const part own = i == j ? whole : WHOLE;
      for (int p = 0; p < k; p += DEPTH_BLOCK) {
        TYPED(multiply_serial)(rows, cols, MIN(DEPTH_BLOCK, k - p), alpha, from(a, i, p),
                               from(b, p, j), p > 0, partial, rows, own);
        for (int q = 0; q < cols; q++) {
          const int first = own == LOWER ? q : 0, end = own == UPPER ? q + 1 : rows;
          TYPED(kahan_add)(end - first, partial + q * rows + first, c + (j + q) * ldc + i + first);
        }
      }
    }
}

void TYPED(multiply_serial)(int m, int n, int k, scalar alpha, view a, view b, scalar beta,
                            scalar *c, int ldc, part part) {
  if (m == 0 || n == 0) return;
  const bool is_empty = k == 0 || alpha == 0;
  if (is_empty || k > LONG_DEPTH || (beta != 0 && beta != 1))
    TYPED(scale)(m, n, beta, c, ldc, part);
  if (is_empty) return;
  if (k > LONG_DEPTH) return add_long_product(m, n, k, alpha, a, b, c, ldc, part);
  const bool is_plain = a.row_step == 1 && !a.conjugated;
  const bool is_small = m <= DIRECT_ROWS || (n <= DIRECT_COLUMNS && k <= DIRECT_DEPTH);
  const int kc = even_block_size(k, KC);
  for (int p = 0; p < k; p += kc) {
    const strip whole = {m, n, MIN(kc, k - p), alpha, p > 0 || beta != 0, c, ldc, part, 0};
    if (is_plain && n <= THIN && part == WHOLE)
      by_columns(&whole, from(a, 0, p), from(b, p, 0));
    else if (!IS_COMPLEX && is_plain && is_small && m >= MR && alpha == 1 &&
             !(ln_kernels & LN_FUSED))
      without_packing(&whole, from(a, 0, p), from(b, p, 0));
    else
      with_packing(&whole, from(a, 0, p), from(b, p, 0));
  }
}
