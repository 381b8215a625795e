// Recomputes the eigenvectors that balancing has made inaccurate.
//
// The iteration works on d⁻¹ a d for a diagonal d. That helps the eigenvalues, but d can then
// magnify the error of a vector without bound. Such a vector is found again, by inverse iteration
// on a itself.
#pragma once

#include "ops/common/op.h"
#include "ops/common/routines.h"

// The complex routine of this precision, which serves real matrices too.
#if IS_SINGLE
#define COMPLEX(name) c##name##_
#else
#define COMPLEX(name) z##name##_
#endif

void COMPLEX(gehrd)(const int *n, const int *ilo, const int *ihi, pair *a, const int *lda,
                    pair *tau, pair *work, const int *lwork, int *info);
void COMPLEX(unmqr)(const char *side, const char *trans, const int *m, const int *n, const int *k,
                    pair *a, const int *lda, const pair *tau, pair *c, const int *ldc, pair *work,
                    const int *lwork, int *info, length, length);
void COMPLEX(laein)(const int *right, const int *no_start, const int *n, const pair *h,
                    const int *ldh, const pair *value, pair *v, pair *b, const int *ldb,
                    real *rwork, const real *perturbation, const real *tiny, int *info);

// The most that ‖a v − λ v‖ may be, in units of n eps ‖a‖ ‖v‖; and one entry of it, in units of
// n eps times the largest entry of a.
enum { MAX_RESIDUAL = 4, MAX_ENTRY = 10 };

typedef struct {
  const ln_operand *a;
  pair *values;
  // A real matrix has the vectors x ± iy of a conjugate pair as the two columns x and y.
  scalar *vectors;
  int ld;
  pair *x, *y, *tau, *h, *scratch;
  int *inaccurate;
} eigenpairs;

static inline eigenpairs take_eigenpairs(const ln_operand *a, scalar *vectors, int ld, double n) {
  return (eigenpairs){.a = a,
                      .vectors = vectors,
                      .ld = ld,
                      .x = TAKE(pair, n),
                      .y = TAKE(pair, n),
                      .tau = TAKE(pair, n),
                      .h = TAKE(pair, n * n),
                      .scratch = TAKE(pair, n * n),
                      .inaccurate = TAKE(int, n)};
}

// Whether vector j is stored in its own right: it is not the second of a real matrix's conjugate
// pair.
INLINE bool is_leading(const eigenpairs *e, int j) {
  return IS_COMPLEX || __imag__ e->values[j] >= 0;
}

// Where the two parts of a leading vector are, or of a product with it. A real one has no `im`.
typedef struct {
  real *re, *im;
} parts;

INLINE parts parts_of(const eigenpairs *e, scalar *columns, int ld, int j) {
  real *re = (real *)(columns + j * ld);
  return (parts){re, IS_COMPLEX ? re + 1 : __imag__ e->values[j] > 0 ? re + ld : NULL};
}

INLINE pair entry_of(parts x, int i) {
  const int at = i * (1 + IS_COMPLEX);
  return (pair){x.re[at], IS_COMPLEX || x.im ? x.im[at] : 0};
}

INLINE void set_entry(parts x, int i, pair value) {
  const int at = i * (1 + IS_COMPLEX);
  x.re[at] = __real__ value;
  if (IS_COMPLEX || x.im) x.im[at] = __imag__ value;
}

INLINE real size_of(pair x) { return MATH(fabs)(__real__ x) + MATH(fabs)(__imag__ x); }

// Leaves vector j as geev would: of length 1, with its largest entry real.
static inline void normalize_vector(const eigenpairs *e, int j) {
  const int n = e->a->rows;
  const parts v = parts_of(e, e->vectors, e->ld, j);
  real peak = LIMIT(MIN), sum = 0, largest = 0;
  for (int i = 0; i < n; i++) peak = MAX(peak, size_of(entry_of(v, i)));
  const real unit = 1 / peak;
  int top = 0;
  for (int i = 0; i < n; i++) {
    const pair entry = entry_of(v, i) * unit;
    const real square = __real__(entry * ~entry);
    sum += square;
    if (square > largest) largest = square, top = i;
  }
  pair phase = ~entry_of(v, top) * unit / MATH(sqrt)(largest * sum);
  if (!IS_COMPLEX && __real__ phase < 0) phase = -phase;
  for (int i = 0; i < n; i++) set_entry(v, i, entry_of(v, i) * unit * phase);
  set_entry(v, top, __real__ entry_of(v, top));
}

// Whether a v = λ v holds for vector j, given a times the vectors, and the 1-norm and the largest
// entry of a.
static inline bool has_small_residual(const eigenpairs *e, scalar *products, int j, real norm,
                                      real peak) {
  const int n = e->a->rows;
  const parts v = parts_of(e, e->vectors, e->ld, j), av = parts_of(e, products, n, j);
  const real unit = n * LIMIT(EPSILON);
  real residual = 0, size = 0;
  for (int i = 0; i < n; i++) {
    const real error = size_of(entry_of(av, i) - e->values[j] * entry_of(v, i));
    if (error > MAX_ENTRY * unit * peak) return false;
    residual += error, size += size_of(entry_of(v, i));
  }
  return residual <= MAX_RESIDUAL * unit * norm * size;
}

// Replaces vector j by e->x, normalised. For a real value of a real matrix, x is real.
static inline void replace_vector(const eigenpairs *e, int j) {
  const parts v = parts_of(e, e->vectors, e->ld, j);
  for (int i = 0; i < e->a->rows; i++) set_entry(v, i, e->x[i]);
  normalize_vector(e, j);
}

// Checks the residual of each vector, and recomputes those that fail. The workspace of e->a must
// hold the matrix again. Each vector is checked on its own, since in any combination of them the
// errors could cancel. With `must_repair_all`, it returns false at a value that has no vector.
static inline bool repair_vectors(const eigenpairs *e, bool must_repair_all) {
  const int n = e->a->rows, ld = e->a->ld;
  const scalar *a = e->a->work;
  real norm = 0, peak = 0;
  for (int j = 0; j < n; j++) {
    real sum = 0;
    for (int i = 0; i < n; i++) sum += abs1(a[j * ld + i]), peak = MAX(peak, abs1(a[j * ld + i]));
    norm = MAX(norm, sum);
  }
  scalar *products = (scalar *)e->scratch;
  FORTRAN(gemm)("N", "N", &n, &n, &n, SCALAR(1), a, &ld, e->vectors, &e->ld, SCALAR(0), products,
                &n, 1, 1);
  int count = 0;
  for (int j = 0; j < n; j++)
    if (is_leading(e, j) && !has_small_residual(e, products, j, norm, peak))
      e->inaccurate[count++] = j;
  if (n < 2 || count == 0) return true;

  int info;
  for (int j = 0; j < n; j++)
    for (int i = 0; i < n; i++) e->h[j * n + i] = a[j * ld + i] / norm;
  COMPLEX(gehrd)(&n, INT(1), &n, e->h, &n, e->tau, e->y, &n, &info);
  const real tiny = n * LIMIT(MIN) / LIMIT(EPSILON);
  for (int k = 0; k < count; k++) {
    const int j = e->inaccurate[k];
    const pair value = e->values[j] / norm;
    // laein settles for a residual of some tens of times n times its perturbation.
    info = 1;
    for (real least = LIMIT(EPSILON) / 32; info != 0 && least < LIMIT(EPSILON); least *= 2)
      COMPLEX(laein)(INT(1), INT(1), &n, e->h, &n, &value, e->x, e->scratch, &n, (real *)e->y,
                     &least, &tiny, &info);
    // Inverse iteration found no vector with a small residual for this value.
    if (info != 0 && must_repair_all) return false;
    if (info != 0) continue;
    COMPLEX(unmqr)("L", "N", INT(n - 1), INT(1), INT(n - 1), e->h + 1, &n, e->tau, e->x + 1, &n,
                   e->y, INT(1), &info, 1, 1);
    replace_vector(e, j);
  }
  return true;
}
