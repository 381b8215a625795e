// labrd, the panel of the reduction to upper bidiagonal form. Between steps the matrix stands for
// a − V Yᴴ − X Uᴴ, where the columns of V and the rows of Uᴴ, the reflectors so far, lie in a.
//
// Each step needs aᴴ v for its left reflector and a u for its right one. The Fortran reads a once
// for each. But entry j of u is, up to a common factor, known as soon as entry j of aᴴ v is, so
// here a slab of columns serves both products while it is in the cache.
#include "auxiliary/reflector.h"
#include "ops/common/routines.h"

enum { MAX_STEPS = 32, MAX_SLAB = 64, SLAB_SCALARS = 128 * 1024 / sizeof(scalar) };

typedef struct {
  int m, n, lda, ldx, ldy;
  scalar *a, *x, *y;
} panel;

// Row i of a matrix, conjugated, as a column.
INLINE view row_of(const scalar *a, int ld, int i) { return (view){a + i, ld, 0, IS_COMPLEX}; }
INLINE view column_of(const scalar *x) { return (view){x, 1, 0, false}; }

// to(count) = −aᴴ x, for a(rows,count).
static void negated_dots(int rows, int count, const scalar *a, int lda, const scalar *x, int incx,
                         scalar *to) {
  FORTRAN(gemv)(ADJOINT, &rows, &count, SCALAR(-1), a, &lda, x, &incx, SCALAR(0), to, INT(1), 1);
}

typedef struct {
  const panel *p;
  int i;
  scalar tau;
  real weight;
  const scalar *small;
  scalar *partial; // A partial sum of a r, of length m, for each task but the first.
} step;

// The part of `sweep` that reads the whole matrix, for one task's columns.
static void sweep_columns(void *context, int index, int tasks) {
  const step *s = context;
  const panel *p = s->p;
  const int i = s->i, rest = p->n - i - 1, end = i + 1 + ln_edge(rest, COLUMNS, index + 1, tasks);
  scalar *v = p->a + i * p->lda, *y = p->y + i * p->ldy, r[MAX_SLAB];
  scalar *x = index > 0 ? s->partial + (index - 1) * p->m : p->x + i * p->ldx;
  __builtin_memset(x, 0, p->m * sizeof(scalar));
  const int slab = MIN(MAX_SLAB, MAX(SLAB_SCALARS / p->m / COLUMNS, 1) * COLUMNS);
  for (int left = i + 1 + ln_edge(rest, COLUMNS, index, tasks); left < end; left += slab) {
    const int count = MIN(slab, end - left);
    scalar *columns = p->a + left * p->lda, *row = columns + i;
    TYPED(dot_columns)(p->m, count, s->tau, columns, p->lda, true, v, y + left, 1);
    for (int j = 0; j < count; j++) r[j] = conjugate(row[j * p->lda]);
    TYPED(add_columns)(count, i + 1, -1, p->y + left, p->ldy, row_of(p->a, p->lda, i), r);
    TYPED(dot_columns)(i, count, -1, columns, p->lda, true, s->small, r, 1);
    for (int j = 0; j < count; j++) row[j * p->lda] = r[j];
    if (left == i + 1) r[0] = 0;
    TYPED(add_columns)(p->m, count, s->weight, columns, p->lda, column_of(r), x);
  }
}

// Given the left reflector of step i, finds column i of Y. It brings row i up to date, as the
// conjugate r, and leaves `weight` times a r, without r's first entry, in column i of X.
static void sweep(const panel *p, int i, scalar tau, real weight) {
  scalar *v = p->a + i * p->lda, *x = p->x + i * p->ldx, *y = p->y + i * p->ldy;
  scalar held[MAX_STEPS], small[MAX_STEPS];
  __builtin_memset(y + i + 1, 0, (p->n - i - 1) * sizeof(scalar));
  negated_dots(p->m - i, i, p->a + i, p->lda, v + i, 1, small);
  TYPED(add_columns)(p->n - i - 1, i, tau, p->y + i + 1, p->ldy, column_of(small), y + i + 1);
  // Uᴴ lies above the rows that v meets. With −Xᴴ v stored above v, one dot product down a whole
  // column of a also includes the term −U Xᴴ v.
  for (int k = 0; k < i; k++) held[k] = v[k], small[k] = conjugate(p->x[k * p->ldx + i]);
  negated_dots(p->m - i, i, p->x + i, p->ldx, v + i, 1, v);

  const int count = ln_fixed_tasks((double)p->m * (p->n - i), p->m * sizeof(scalar));
  scalar partial[(count - 1) * p->m + 1];
  ln_each(count, sweep_columns, &(step){p, i, tau, weight, small, partial});
  for (int k = 0; k < count - 1; k++) add_run(p->m, partial + k * p->m, x);
  for (int k = 0; k < i; k++) v[k] = held[k];
}

// Makes the right reflector of step i from the row that `sweep` left, and finishes column i of X.
// Returns the entry of the bidiagonal.
static real reflect_row(const panel *p, int i, real weight, scalar *tau) {
  const int count = p->n - i - 1, below = p->m - i - 1;
  scalar *next = p->a + (i + 1) * p->lda, *u = next + i, *x = p->x + i * p->ldx, small[MAX_STEPS];
  const scalar first = *u;
  FORTRAN(larfg)(&count, u, count > 1 ? u + p->lda : u, &p->lda, tau);
  const real beta = real_part(*u), size = abs1(first - beta);
  *u = 1;
  // u is r / (first − beta). If the weight was a poor guess at that, digits may have been lost to
  // underflow or overflow, and a u is formed afresh.
  if (size * weight >= LIMIT(EPSILON) && size * weight <= 1 / LIMIT(EPSILON) &&
      size >= LIMIT(MIN) / LIMIT(EPSILON) && NRM2(&p->m, x, INT(1)) <= LIMIT(MAX)) {
    scale_run(p->m, divide(1, weight * (first - beta)), x);
    add_multiple(p->m, 1, next, x);
  } else {
    FORTRAN(gemv)("N", &p->m, &count, SCALAR(1), next, &p->lda, u, &p->lda, SCALAR(0), x, INT(1),
                  1);
  }
  // Above row i, x now holds Uᴴ u.
  negated_dots(count, i + 1, p->y + i + 1, p->ldy, u, p->lda, small);
  TYPED(add_columns)(below, i + 1, 1, p->a + i + 1, p->lda, column_of(small), x + i + 1);
  TYPED(add_columns)(below, i, -1, p->x + i + 1, p->ldx, column_of(x), x + i + 1);
  scale_run(below, *tau, x + i + 1);
  for (int j = 0; IS_COMPLEX && j < count; j++) u[j * p->lda] = conjugate(u[j * p->lda]);
  return beta;
}

#define ARGUMENTS                                                                                  \
  const int *m, const int *n, const int *steps, scalar *a, const int *lda, real *d, real *e,       \
      scalar *tauq, scalar *taup, scalar *x, const int *ldx, scalar *y, const int *ldy

void REFERENCE(labrd)(ARGUMENTS);

void FORTRAN(labrd)(ARGUMENTS) {
  if (*m < *n || *steps >= *n || *steps > MAX_STEPS)
    return REFERENCE(labrd)(m, n, steps, a, lda, d, e, tauq, taup, x, ldx, y, ldy);
  const panel p = {*m, *n, *lda, *ldx, *ldy, a, x, y};
  for (int i = 0; i < *steps; i++) {
    scalar *column = a + i * p.lda, *v = column + i;
    TYPED(add_columns)(p.m - i, i, -1, a + i, p.lda, row_of(y, p.ldy, i), v);
    TYPED(add_columns)(p.m - i, i, -1, x + i, p.ldx, column_of(column), v);
    FORTRAN(larfg)(INT(p.m - i), v, v + 1, INT(1), &tauq[i]);
    d[i] = real_part(*v);
    *v = 1;
    // Without a weight, a r would be of the size of the squares of a.
    const real weight = 1 / MATH(fabs)(d[i]);
    sweep(&p, i, tauq[i], weight);
    e[i] = reflect_row(&p, i, weight, &taup[i]);
  }
}
