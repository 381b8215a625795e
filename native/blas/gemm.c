// The blocking loops of gemm, and the choice among its three paths, which all give the same bits.
#include "blas/gemm.h"

enum {
  // With no more columns than this, c is built a column at a time.
  THIN = 2,
  // Packing does not pay for itself if a has few rows, or is shallow and used for few columns.
  DIRECT_ROWS = IS_COMPLEX ? 0 : 16,
  DIRECT_COLUMNS = 16,
  DIRECT_DEPTH = 32,

};

static _Alignas(64) vec a_panels[MC / MR * KC * STEPS * 2];
static _Alignas(64) real b_panels[NC / NR * KC * STEPS * B_STEP];

void TYPED(scale)(int m, int n, scalar beta, scalar *c, int ldc, part part) {
  for (int j = 0; beta != 1 && j < n; j++) {
    const int first = part == LOWER ? j : 0, count = (part == UPPER ? j + 1 : m) - first;
    if (beta == 0)
      __builtin_memset(c + j * ldc + first, 0, count * sizeof(scalar));
    else
      scale_run(count, beta, c + j * ldc + first);
  }
}

static void by_columns(const strip *whole, view a, view b) {
  scalar *sum = (scalar *)a_panels;
  for (int j = 0; j < whole->n; j++)
    for (int i = 0; i < whole->m; i += ROW_BLOCK) {
      const int m = MIN(ROW_BLOCK, whole->m - i);
      scalar *c = whole->c + j * whole->ldc + i;
      __builtin_memset(sum, 0, m * sizeof(scalar));
      TYPED(add_columns)(m, whole->k, 1, a.data + i, a.col_step, from(b, 0, j), sum);
      for (int row = 0; row < m; row++)
        c[row] = whole->accumulate ? c[row] + whole->alpha * sum[row] : whole->alpha * sum[row];
    }
}

// Makes *s the strip at row i and column j of the whole.
INLINE void move_strip(strip *s, const strip *whole, int i, int j) {
  s->n = MIN(NR, whole->n - j);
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

static void with_packing(const strip *whole, view a, view b) {
  strip s = *whole;
  for (int left = 0; left < whole->n; left += NC) {
    const int n = MIN(NC, whole->n - left);
    TYPED(pack_b)(s.k, n, from(b, 0, left), b_panels);
    for (int i = 0; i < whole->m; i += MC) {
      s.m = MIN(MC, whole->m - i);
      TYPED(pack_a)(s.m, s.k, from(a, i, 0), a_panels);
      for (int j = 0; j < n; j += NR) {
        move_strip(&s, whole, i, left + j);
        TYPED(packed_strip)(&s, a_panels, b_panels + j / NR * s.k * STEPS * B_STEP);
      }
    }
  }
}

void TYPED(multiply)(int m, int n, int k, scalar alpha, view a, view b, scalar beta, scalar *c,
                     int ldc, part part) {
  if (m == 0 || n == 0) return;
  const bool is_empty = k == 0 || alpha == 0;
  if (is_empty || (beta != 0 && beta != 1)) TYPED(scale)(m, n, beta, c, ldc, part);
  if (is_empty) return;
  const bool is_plain = a.row_step == 1 && !a.conjugated;
  const bool is_small = m <= DIRECT_ROWS || (n <= DIRECT_COLUMNS && k <= DIRECT_DEPTH);
  for (int p = 0; p < k; p += KC) {
    const strip whole = {m, n, MIN(KC, k - p), alpha, p > 0 || beta != 0, c, ldc, part, 0};
    if (is_plain && n <= THIN && part == WHOLE)
      by_columns(&whole, from(a, 0, p), from(b, p, 0));
    else if (is_plain && is_small && m >= MR)
      without_packing(&whole, from(a, 0, p), from(b, p, 0));
    else
      with_packing(&whole, from(a, 0, p), from(b, p, 0));
  }
}

void FORTRAN(gemm)(const char *transa, const char *transb, const int *m, const int *n, const int *k,
                   const scalar *alpha, const scalar *a, const int *lda, const scalar *b,
                   const int *ldb, const scalar *beta, scalar *c, const int *ldc, length, length) {
  TYPED(multiply)(*m, *n, *k, *alpha, view_of(transa, a, *lda), view_of(transb, b, *ldb), *beta, c,
                  *ldc, WHOLE);
}
