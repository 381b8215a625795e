// gemm: cuts c into blocks for the threads. An entry has the same bits in any block.
#include "blas/gemm.h"

// A block this narrow spends as long on packing as on multiplying.
enum { MIN_SIDE = 16 };

typedef struct {
  int m, n, k;
  scalar alpha, beta;
  view a, b;
  scalar *c;
  int ldc;
  part part;
  int down; // How many blocks lie one below another.
} product;

static void multiply_block(const product *p, int top, int bottom, int left, int right, part part) {
  TYPED(multiply_serial)(bottom - top, right - left, p->k, p->alpha, from(p->a, top, 0),
                         from(p->b, 0, left), p->beta, p->c + left * p->ldc + top, p->ldc, part);
}

static void rectangle_task(void *context, int index, int count) {
  const product *p = context;
  const int i = index % p->down, j = index / p->down, across = count / p->down;
  multiply_block(p, ln_edge(p->m, MR, i, p->down), ln_edge(p->m, MR, i + 1, p->down),
                 ln_edge(p->n, NR, j, across), ln_edge(p->n, NR, j + 1, across), WHOLE);
}

static void triangle_task(void *context, int index, int count) {
  const product *p = context;
  const bool lower = p->part == LOWER;
  const int left = ln_triangle_edge(p->n, lower, NR, index, count),
            right = ln_triangle_edge(p->n, lower, NR, index + 1, count);
  if (!lower) multiply_block(p, 0, left, left, right, WHOLE);
  multiply_block(p, left, lower ? p->m : right, left, right, p->part);
}

// Blocks are best about twice as tall as wide, since b costs more to pack than a.
static int blocks_down(int m, int n, int count) {
  int down = 1;
  for (int next = 2; next <= count; next++)
    if (count % next == 0 && (double)m * count >= 2.0 * n * next * down) down = next;
  return down;
}

void TYPED(multiply)(int m, int n, int k, scalar alpha, view a, view b, scalar beta, scalar *c,
                     int ldc, part part) {
  const double blocks =
      part == WHOLE ? (m / MIN_SIDE + 1.0) * (n / MIN_SIDE + 1) : n / MIN_SIDE / 4;
  const int count = ln_tasks(LEVEL3_COST * m * n * k, (int)MIN(blocks, LN_MAX_TASKS));
  if (count == 1) return TYPED(multiply_serial)(m, n, k, alpha, a, b, beta, c, ldc, part);
  product p = {m, n, k, alpha, beta, a, b, c, ldc, part, blocks_down(m, n, count)};
  ln_each(count, part == WHOLE ? rectangle_task : triangle_task, &p);
}

void FORTRAN(gemm)(const char *transa, const char *transb, const int *m, const int *n, const int *k,
                   const scalar *alpha, const scalar *a, const int *lda, const scalar *b,
                   const int *ldb, const scalar *beta, scalar *c, const int *ldc, length, length) {
  TYPED(multiply)(*m, *n, *k, *alpha, view_of(transa, a, *lda), view_of(transb, b, *ldb), *beta, c,
                  *ldc, WHOLE);
}
