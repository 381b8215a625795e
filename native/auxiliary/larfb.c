// larft and larfb: a block of Householder reflectors in the compact WY form, I − V T Vᴴ. The
// Fortran treats the triangles of V and T apart, in many small calls. Here they are written out in
// full, for the kernels to do everything.
#include "blas/blas.h"

enum { MAX_BLOCK = 32, MAX_ROWS = 1024, SLAB = 256 };

// V(order,k), which is taken a block of rows at a time.
typedef struct {
  int order, k;
  view stored;
  int top, rows; // The block of rows that `written` holds, with its zeros and ones.
  _Alignas(64) scalar written[(MAX_ROWS + PER_VEC) * MAX_BLOCK];
  // For up to SLAB columns or rows of c: their products with V, and those times T.
  scalar sums[MAX_BLOCK * SLAB], weights[MAX_BLOCK * SLAB];
} reflectors;

INLINE void start(reflectors *r, const char *storev, int order, int k, const scalar *v, int ldv) {
  r->order = order, r->k = k, r->top = -1;
  r->stored = view_of(is_letter(storev, 'C') ? "N" : "C", v, ldv);
}

INLINE bool is_supported(const char *direct, int order, int k) {
  return is_letter(direct, 'F') && k <= MAX_BLOCK && order >= MAX(k, PER_VEC);
}

// Writes out the block of V that starts at row `top`. No block has fewer than PER_VEC rows.
static view block_at(reflectors *v, int top) {
  const int rows = v->order - top < MAX_ROWS + PER_VEC ? v->order - top : MAX_ROWS;
  for (int j = 0; v->top != top && j < v->k; j++) {
    scalar *to = v->written + j * rows;
    const int first = top == 0 ? j + 1 : 0;
    for (int i = 0; i < first; i++) to[i] = i == j;
    FORTRAN(copy)(INT(rows - first), from(v->stored, top + first, j).data, &v->stored.row_step,
                  to + first, INT(1));
    for (int i = first; IS_COMPLEX && v->stored.conjugated && i < rows; i++)
      to[i] = conjugate(to[i]);
  }
  v->top = top, v->rows = rows;
  return view_of("N", v->written, rows);
}

// Called after the block at row `top` has been added to `count` sums. If V is long, it applies
// Kahan summation, with the running totals in `weights` until the last block.
static void compensate(reflectors *v, int top, int count) {
  if (v->order <= MAX_UNCOMPENSATED_BLOCKS * MAX_ROWS) return;
  if (top == 0) __builtin_memset(v->weights, 0, count * sizeof(scalar));
  TYPED(kahan_add)(count, v->sums, v->weights);
  if (top + v->rows == v->order) __builtin_memcpy(v->sums, v->weights, count * sizeof(scalar));
}

// sums = Vᴴ c(order,n), or if c is null, Vᴴ times n columns of V from column `first`.
static void project(reflectors *v, int n, const scalar *c, int ldc, int first) {
  __builtin_memset(v->sums, 0, MAX_BLOCK * n * sizeof(scalar));
  for (int top = 0; top < v->order; top += v->rows) {
    const view block = block_at(v, top);
    TYPED(multiply)(v->k, n, v->rows, 1, adjoint(block),
                    c ? view_of("N", c + top, ldc) : from(block, 0, first), 1, v->sums, MAX_BLOCK,
                    WHOLE);
    compensate(v, top, MAX_BLOCK * n);
  }
}

typedef struct {
  bool left;
  const char *storev;
  int order, lines, k, ldv, ldc;
  const scalar *v;
  view t;
  scalar *c;
} update;

// Sets some columns of c to those of Vᴴ V.
static void gram_task(void *context, int index, int count) {
  const update *u = context;
  reflectors block;
  start(&block, u->storev, u->order, u->k, u->v, u->ldv);
  const int first = ln_edge(u->k, COLUMNS, index, count),
            n = ln_edge(u->k, COLUMNS, index + 1, count) - first;
  project(&block, n, NULL, 0, first);
  __builtin_memcpy(u->c + first * MAX_BLOCK, block.sums, n * MAX_BLOCK * sizeof(scalar));
}

#define LARFT_ARGUMENTS                                                                            \
  const char *direct, const char *storev, const int *n, const int *k, const scalar *v,             \
      const int *ldv, const scalar *tau, scalar *t, const int *ldt, length, length

void REFERENCE(larft)(LARFT_ARGUMENTS);

void FORTRAN(larft)(LARFT_ARGUMENTS) {
  if (!is_supported(direct, *n, *k))
    return REFERENCE(larft)(direct, storev, n, k, v, ldv, tau, t, ldt, 1, 1);
  scalar gram[MAX_BLOCK * MAX_BLOCK];
  update u = {.storev = storev, .order = *n, .lines = *k, .k = *k, .ldv = *ldv, .v = v, .c = gram};
  ln_each(ln_tasks(LEVEL3_COST * *n * *k * *k, MIN(*k / 8, ln_threads())), gram_task, &u);
  // Column j is −tau[j] times the triangle so far, times column j of Vᴴ V.
  for (int j = 0; j < *k; j++) {
    scalar *column = t + j * *ldt;
    for (int p = 0; p < j; p++) {
      column[p] = 0;
      add_multiple(p + 1, -tau[j] * gram[j * MAX_BLOCK + p], t + p * *ldt, column);
    }
    column[j] = tau[j];
  }
}

// c(order,n) −= V (t (Vᴴ c))
static void reflect_columns(reflectors *v, view t, int n, scalar *c, int ldc) {
  const int k = v->k;
  project(v, n, c, ldc, 0);
  TYPED(multiply)(k, n, k, 1, t, view_of("N", v->sums, MAX_BLOCK), 0, v->weights, k, WHOLE);
  for (int top = 0; top < v->order; top += v->rows) {
    const view block = block_at(v, top);
    TYPED(multiply)(v->rows, n, k, -1, block, view_of("N", v->weights, k), 1, c + top, ldc, WHOLE);
  }
}

// c(m,order) −= ((c V) t) Vᴴ
static void reflect_rows(reflectors *v, view t, int m, scalar *c, int ldc) {
  const int k = v->k;
  for (int top = 0; top < v->order; top += v->rows) {
    const view block = block_at(v, top);
    TYPED(multiply)(m, k, v->rows, 1, view_of("N", c + top * ldc, ldc), block, top > 0, v->sums, m,
                    WHOLE);
    compensate(v, top, m * k);
  }
  TYPED(multiply)(m, k, k, 1, view_of("N", v->sums, m), t, 0, v->weights, m, WHOLE);
  for (int top = 0; top < v->order; top += v->rows) {
    const view block = adjoint(block_at(v, top));
    TYPED(multiply)(m, v->rows, k, -1, view_of("N", v->weights, m), block, 1, c + top * ldc, ldc,
                    WHOLE);
  }
}

// The columns of c (its rows, if V is applied from the right) are independent, so each task takes
// some.
static void update_task(void *context, int index, int count) {
  const update *u = context;
  reflectors block;
  start(&block, u->storev, u->order, u->k, u->v, u->ldv);
  const int end = ln_edge(u->lines, 8, index + 1, count);
  for (int first = ln_edge(u->lines, 8, index, count); first < end; first += SLAB) {
    if (u->left)
      reflect_columns(&block, u->t, MIN(SLAB, end - first), u->c + first * u->ldc, u->ldc);
    else
      reflect_rows(&block, u->t, MIN(SLAB, end - first), u->c + first, u->ldc);
  }
}

#define LARFB_ARGUMENTS                                                                            \
  const char *side, const char *trans, const char *direct, const char *storev, const int *m,       \
      const int *n, const int *k, const scalar *v, const int *ldv, const scalar *t,                \
      const int *ldt, scalar *c, const int *ldc, scalar *work, const int *ldwork, length, length,  \
      length, length

void REFERENCE(larfb)(LARFB_ARGUMENTS);

void FORTRAN(larfb)(LARFB_ARGUMENTS) {
  const bool left = is_letter(side, 'L');
  if (!is_supported(direct, left ? *m : *n, *k))
    return REFERENCE(larfb)(side, trans, direct, storev, m, n, k, v, ldv, t, ldt, c, ldc, work,
                            ldwork, 1, 1, 1, 1);
  scalar triangle[MAX_BLOCK * MAX_BLOCK];
  for (int j = 0; j < *k; j++)
    for (int i = 0; i < *k; i++) triangle[j * *k + i] = i <= j ? t[j * *ldt + i] : 0;
  const view full = view_of(is_letter(trans, 'N') ? "N" : "C", triangle, *k);
  update u = {left, storev, left ? *m : *n, left ? *n : *m, *k, *ldv, *ldc, v, full, c};
  // Each task writes V out for itself, which pays only if it has many columns or rows of c.
  const int most = MAX(u.lines / (SLAB / 2), MIN(u.lines / 16, ln_threads()));
  ln_each(ln_tasks(2 * LEVEL3_COST * u.order * u.lines * u.k, most), update_task, &u);
}
