// laed3, the merge step of the divide-and-conquer tridiagonal eigensolver. It finds the
// eigenvectors of diag(poles) + rho w wᵀ, and multiplies them into those of the two halves.
// The roots of the secular equation are shared among the threads. LAPACK's laed4 takes over for
// any that find_root misses.
#include "blas/blas.h"

#if !IS_COMPLEX
#define POLES_ARE_SQUARES false
#include "auxiliary/secular.h"

void FORTRAN(laed4)(const int *n, const int *i, const real *d, const real *z, real *delta,
                    const real *rho, real *root, int *info);

// laed4 has special cases below this order, which are left to the Fortran laed3.
enum { MIN_ORDER = 3 };

typedef struct {
  int k, ldq;
  real rho;
  const real *poles;
  const int *places;
  real *w, *roots;
  real *q; // Column j holds the poles less root j, and then vector j.
} merge;

// Finds one task's share of the roots. A root that is not found is NaN.
static void roots_task(void *context, int index, int count) {
  const merge *m = context;
  const int k = m->k, end = ln_edge(k, 1, index + 1, count);
  real z[k];
  for (int i = 0; i < k; i++) z[i] = MATH(sqrt)(m->rho) * m->w[i];
  for (int j = ln_edge(k, 1, index, count), info; j < end; j++) {
    real *gaps = m->q + j * m->ldq;
    root r;
    // The norm of w is at most 1, so rho bounds Σ z².
    if (find_root(k, j, m->poles, z, 2 * m->rho, &r)) {
      m->roots[j] = r.origin + r.offset;
      for (int i = 0; i < k; i++) gaps[i] = distance(splat(m->poles[i]), r)[0];
      continue;
    }
    FORTRAN(laed4)(&k, INT(j + 1), m->poles, m->w, gaps, &m->rho, m->roots + j, &info);
    if (info != 0) m->roots[j] = __builtin_nanf("");
  }
}

// products[i] *= gaps[i] / (poles[i] − pole), for i from `first` up to `end`.
static void multiply_ratios(int first, int end, const real *gaps, const real *poles, real pole,
                            real *products) {
  int i = first;
  for (; i + PER_VEC <= end; i += PER_VEC)
    store(products + i, load(products + i) * (load(gaps + i) / (load(poles + i) - splat(pole))));
  for (; i < end; i++) products[i] *= gaps[i] / (poles[i] - pole);
}

// Recomputes w, up to a factor, so that the computed roots are exact eigenvalues (Gu and Eisenstat,
// 1994).
static void weights_task(void *context, int index, int count) {
  const merge *m = context;
  const int first = ln_edge(m->k, 8, index, count), end = ln_edge(m->k, 8, index + 1, count);
  real products[m->k];
  for (int i = first; i < end; i++) products[i] = m->q[i * m->ldq + i];
  for (int j = 0; j < m->k; j++) {
    const real *gaps = m->q + j * m->ldq;
    multiply_ratios(first, MIN(j, end), gaps, m->poles, m->poles[j], products);
    multiply_ratios(MAX(j + 1, first), end, gaps, m->poles, m->poles[j], products);
  }
  for (int i = first; i < end; i++) m->w[i] = MATH(copysign)(MATH(sqrt)(-products[i]), m->w[i]);
}

static void vectors_task(void *context, int index, int count) {
  const merge *m = context;
  const int k = m->k, end = ln_edge(k, 1, index + 1, count);
  real vector[k];
  for (int j = ln_edge(k, 1, index, count); j < end; j++) {
    real *column = m->q + j * m->ldq;
    int i = 0;
    for (; i + PER_VEC <= k; i += PER_VEC) store(vector + i, load(m->w + i) / load(column + i));
    for (; i < k; i++) vector[i] = m->w[i] / column[i];
    const real norm = NRM2(&k, vector, INT(1));
    for (i = 0; i < k; i++) column[i] = vector[m->places[i] - 1] / norm;
  }
}

// q(rows,k) from row `top` = half(rows,count) times the `count` rows of q from `first`.
static void multiply_half(const merge *m, int top, int rows, const real *half, int first, int count,
                          real *spare) {
  for (int j = 0; j < m->k; j++)
    __builtin_memcpy(spare + j * count, m->q + j * m->ldq + first, count * sizeof(real));
  TYPED(multiply)(rows, m->k, count, 1, view_of("N", half, rows), view_of("N", spare, count), 0,
                  m->q + top, m->ldq, WHOLE);
}

#define ARGUMENTS                                                                                  \
  const int *order, const int *n, const int *n1, real *d, real *q, const int *ldq,                 \
      const real *rho, real *poles, const real *q2, const int *places, const int *counts, real *w, \
      real *spare, int *info

void REFERENCE(laed3)(ARGUMENTS);

// The old vectors come in groups: counts[0] that are zero in the second half, counts[1] dense ones,
// and counts[2] that are zero in the first. q2 holds each half without those zeros.
void FORTRAN(laed3)(ARGUMENTS) {
  const int k = *order;
  if (k < MIN_ORDER)
    return REFERENCE(laed3)(order, n, n1, d, q, ldq, rho, poles, q2, places, counts, w, spare,
                            info);
  merge m = {k, *ldq, *rho, poles, places, w, d, q};
  const double divisions = (double)DIVISION_COST * k * k;
  ln_each(ln_tasks(6 * divisions, k / 16), roots_task, &m);
  *info = 0;
  for (int j = 0; j < k; j++) *info |= d[j] != d[j];
  if (*info != 0) return;
  ln_each(ln_tasks(divisions, k / 16), weights_task, &m);
  ln_each(ln_tasks(3 * divisions, k / 16), vectors_task, &m);
  // The first half reads only rows that the second leaves alone.
  const int upper = counts[0] + counts[1];
  multiply_half(&m, *n1, *n - *n1, q2 + *n1 * upper, counts[0], counts[1] + counts[2], spare);
  multiply_half(&m, 0, *n1, q2, 0, upper, spare);
}

#endif
