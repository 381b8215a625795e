// lasd3, the merge step of the divide-and-conquer bidiagonal SVD. It finds the SVD of the
// broken-arrow matrix whose first row is z and whose diagonal is d, and multiplies it into the
// vectors of the two halves. The Fortran takes over for tiny orders, and if a root is not found.
#include "blas/blas.h"

#if !IS_COMPLEX
#define POLES_ARE_SQUARES true
#include "auxiliary/secular.h"

// The first five columns of vt serve as scratch until vt is written, so there must be that many.
enum { MIN_ORDER = 5 };

typedef struct {
  int k;
  real *origins, *offsets, *d, *z;
} arrow;

// products[i] *= (d[i]² − σ²) / (d[i]² − pole²)
static void multiply_ratios(int count, const real *d, root r, real pole, real *products) {
  const root at_pole = {pole, 0};
  for (; count >= PER_VEC; count -= PER_VEC, d += PER_VEC, products += PER_VEC)
    store(products, load(products) * (distance(load(d), r) / distance(load(d), at_pole)));
  for (; count > 0; count--, d++, products++)
    *products *= distance(splat(*d), r)[0] / distance(splat(*d), at_pole)[0];
}

typedef struct {
  const arrow *a;
  const real *d, *z;
  real bound, *squares;
} search;

// Finds one task's share of the roots. A root that is not found gets an offset of NaN.
static void roots_task(void *context, int index, int count) {
  const search *s = context;
  const int k = s->a->k, end = ln_edge(k, 1, index + 1, count);
  for (int j = ln_edge(k, 1, index, count); j < end; j++) {
    root r = {};
    if (!find_root(k, j, s->d, s->z, s->bound, &r)) r.offset = __builtin_nanf("");
    s->a->origins[j] = r.origin, s->a->offsets[j] = r.offset;
  }
}

static void squares_task(void *context, int index, int count) {
  const search *s = context;
  const real *d = s->d;
  const int k = s->a->k, first = ln_edge(k, 8, index, count), end = ln_edge(k, 8, index + 1, count);
  const root last = {s->a->origins[k - 1], s->a->offsets[k - 1]};
  for (int i = first; i < end; i++) s->squares[i] = -distance(splat(d[i]), last)[0];
  for (int j = k - 2; j >= 0; j--) {
    const root r = {s->a->origins[j], s->a->offsets[j]};
    // Each root is paired with the pole beyond it, so that no ratio is above 1.
    const int split = MAX(first, MIN(j + 1, end));
    multiply_ratios(split - first, d + first, r, d[j + 1], s->squares + first);
    multiply_ratios(end - split, d + split, r, d[j], s->squares + split);
  }
}

// Finds the roots, and the squares of the z for which they are exact (Gu and Eisenstat, 1995).
static bool find_roots(const arrow *a, const real *d, const real *z, real *squares) {
  const int k = a->k;
  const real norm = NRM2(&k, z, INT(1));
  search s = {a, d, z, 2 * norm * norm, squares};
  ln_each(ln_tasks(6.0 * DIVISION_COST * k * k, k / 16), roots_task, &s);
  ln_each(ln_tasks((double)DIVISION_COST * k * k, k / 16), squares_task, &s);
  for (int i = 0; i < k; i++)
    if (!(squares[i] >= LIMIT(MIN))) return false;
  return true;
}

typedef struct {
  const arrow *a;
  bool left;
  real *q;
  int ldq;
} vectors_args;

static void vectors_task(void *context, int index, int count) {
  const vectors_args *f = context;
  const arrow *a = f->a;
  const int end = ln_edge(a->k, 1, index + 1, count);
  for (int j = ln_edge(a->k, 1, index, count); j < end; j++) {
    const root r = {a->origins[j], a->offsets[j]};
    real *q = f->q + j * f->ldq;
    for (int next = 0; next < a->k; next += PER_VEC) {
      const int i = MIN(next, a->k - PER_VEC);
      const vec d = load(a->d + i), right = load(a->z + i) / distance(d, r);
      store(q + i, f->left ? d * right : right);
    }
    if (f->left) q[0] = -1;
    scale_run(a->k, 1 / NRM2(&a->k, q, INT(1)), q);
  }
}

// Fills the columns of q with the arrow's left or right singular vectors.
static void fill_vectors(const arrow *a, bool left, real *q, int ldq) {
  ln_each(ln_tasks(2.0 * DIVISION_COST * a->k * a->k, a->k / 16), vectors_task,
          &(vectors_args){a, left, q, ldq});
}

// c(m,n) = a b, where only two runs of the terms are not zero: from `first` to `gap`, and from
// `resume` to k.
static void multiply_runs(int m, int n, view a, view b, real *c, int ldc, int first, int gap,
                          int resume, int k) {
  TYPED(multiply)(m, n, gap - first, 1, from(a, 0, first), from(b, first, 0), 0, c, ldc, WHOLE);
  TYPED(multiply)(m, n, k - resume, 1, from(a, 0, resume), from(b, resume, 0), 1, c, ldc, WHOLE);
}

#define ARGUMENTS                                                                                  \
  const int *nl, const int *nr, const int *sqre, const int *order, real *sigma, real *q,           \
      const int *ldq, real *d, real *u, const int *ldu, const real *u2, const int *ldu2, real *vt, \
      const int *ldvt, real *vt2, const int *ldvt2, const int *places, const int *counts, real *z, \
      int *info

void REFERENCE(lasd3)(ARGUMENTS);

// The columns of u2 and the rows of vt2 come in groups: one that joins the halves, then counts[0]
// that are zero in the second half, counts[1] that are zero in the first, and the dense ones. After
// the first, number i belongs to d[places[i] − 1].
void FORTRAN(lasd3)(ARGUMENTS) {
  const int k = *order, ld = *ldvt;
  const arrow a = {k, vt, vt + ld, vt + 2 * ld, vt + 3 * ld};
  real *squares = vt + 4 * ld;
  if (k < MIN_ORDER || !find_roots(&a, d, z, squares))
    return REFERENCE(lasd3)(nl, nr, sqre, order, sigma, q, ldq, d, u, ldu, u2, ldu2, vt, ldvt, vt2,
                            ldvt2, places, counts, z, info);
  *info = 0;
  for (int i = 0; i < k; i++) {
    sigma[i] = MATH(sqrt)(a.origins[i] * a.origins[i] + a.offsets[i]);
    z[i] = MATH(copysign)(MATH(sqrt)(squares[i]), z[i]);
  }
  for (int i = 0; i < k; i++) {
    const int place = i == 0 ? 0 : places[i] - 1;
    a.d[i] = d[place], a.z[i] = z[place];
  }

  const int middle = *nl, second = 1 + counts[0], dense = second + counts[1];
  const view vectors = view_of("N", q, *ldq), left = view_of("N", u2, *ldu2),
             right = view_of("N", vt2, *ldvt2);
  fill_vectors(&a, true, q, *ldq);
  multiply_runs(middle, k, left, vectors, u, *ldu, 1, second, dense, k);
  FORTRAN(copy)(&k, q, ldq, u + middle, ldu);
  multiply_runs(*nr, k, from(left, middle + 1, 0), vectors, u + middle + 1, *ldu, second, k, k, k);
  fill_vectors(&a, false, q, *ldq);
  multiply_runs(k, middle + 1, transposed(vectors), right, vt, ld, 0, second, dense, k);
  multiply_runs(k, *nr + *sqre, transposed(vectors), from(right, 0, middle + 1),
                vt + (middle + 1) * ld, ld, 0, 1, second, k);
}

#endif
