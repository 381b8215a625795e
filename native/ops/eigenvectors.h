// Mends the eigenvectors that balancing has spoilt.
//
// geev works on d⁻¹ a d for a diagonal d. That helps the eigenvalues, but d can then magnify the
// error of a vector without bound. Such a vector is found again, by inverse iteration on a itself.
#pragma once

#include "ops/op.h"
#include "ops/routines.h"

typedef __typeof__(__builtin_complex((real)0, (real)0)) pair;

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

// The most that ‖a v − λ v‖ may be, in units of n eps ‖a‖ ‖v‖.
enum { MAX_RESIDUAL = 4 };

typedef struct {
  const ln_operand *a;
  const pair *values;
  pair *vectors; // Entry i of vector j is at i·down + j·across.
  int down, across;
  pair *x, *y, *tau, *h, *scratch;
} eigenpairs;

static inline void take_mending_room(eigenpairs *e, double n) {
  e->x = TAKE(pair, n), e->y = TAKE(pair, n), e->tau = TAKE(pair, n);
  e->h = TAKE(pair, n * n), e->scratch = TAKE(pair, n * n);
}

static inline real size_of(int n, const pair *x) {
  real sum = 0;
  for (int i = 0; i < n; i++) sum += MATH(fabs)(__real__ x[i]) + MATH(fabs)(__imag__ x[i]);
  return sum;
}

// The 1-norm of y − a x, which it leaves in y.
static inline real residual_of(const eigenpairs *e) {
  const int n = e->a->rows;
  for (int j = 0; j < n; j++) {
    const scalar *column = (const scalar *)e->a->work + j * e->a->ld;
    const pair x = e->x[j];
    for (int i = 0; i < n; i++) e->y[i] -= column[i] * x;
  }
  return size_of(n, e->y);
}

// Whether a v = λ v holds to within `tolerance` for a combination of `count` vectors from `first`.
static inline bool holds(const eigenpairs *e, int first, int count, real tolerance) {
  const int n = e->a->rows;
  for (int i = 0; i < n; i++) e->x[i] = e->y[i] = 0;
  for (int j = first; j < first + count; j++) {
    // The phases have no pattern, so that the errors of a conjugate pair do not cancel.
    const pair weight = {1, scattered(j)};
    const pair weighted = weight * e->values[j];
    for (int i = 0; i < n; i++) {
      const pair entry = e->vectors[i * e->down + j * e->across];
      e->x[i] += weight * entry;
      e->y[i] += weighted * entry;
    }
  }
  return residual_of(e) <= tolerance * size_of(n, e->x) / MATH(sqrt)(count);
}

// Makes x vector j, as geev would leave it: of length 1, with its largest entry real.
static inline void replace_vector(const eigenpairs *e, int j) {
  real sum = 0, largest = 0;
  int top = 0;
  for (int i = 0; i < e->a->rows; i++) {
    const real square = __real__(e->x[i] * ~e->x[i]);
    sum += square;
    if (square > largest) largest = square, top = i;
  }
  // The vectors of a real matrix stay exact conjugates in pairs.
  const real im = IS_COMPLEX ? 0 : __imag__ e->values[j];
  const int partner = j + (im > 0) - (im < 0);
  const pair turn = ~e->x[top] / MATH(sqrt)(largest * sum);
  for (int i = 0; i < e->a->rows; i++) {
    const pair entry = e->x[i] * turn;
    pair *row = e->vectors + i * e->down;
    row[j * e->across] = i == top ? __real__ entry : entry;
    if (partner != j) row[partner * e->across] = ~row[j * e->across];
  }
}

// The workspace of e->a must hold the matrix again. If all is well, this takes O(n²) steps.
static inline void mend_vectors(const eigenpairs *e) {
  const int n = e->a->rows, ld = e->a->ld;
  const scalar *a = e->a->work;
  real norm = 0;
  for (int j = 0; j < n; j++) {
    real sum = 0;
    for (int i = 0; i < n; i++) sum += abs1(a[j * ld + i]);
    norm = MAX(norm, sum);
  }
  const real tolerance = MAX_RESIDUAL * n * LIMIT(EPSILON) * norm;
  if (n < 2 || holds(e, 0, n, tolerance)) return;

  int info;
  for (int j = 0; j < n; j++)
    for (int i = 0; i < n; i++) e->h[j * n + i] = a[j * ld + i] / norm;
  COMPLEX(gehrd)(&n, INT(1), &n, e->h, &n, e->tau, e->y, &n, &info);
  const real epsilon = LIMIT(EPSILON), tiny = n * LIMIT(MIN) / epsilon;
  for (int j = 0; j < n; j++) {
    if (holds(e, j, 1, tolerance)) continue;
    const pair value = e->values[j] / norm;
    COMPLEX(laein)(INT(1), INT(1), &n, e->h, &n, &value, e->x, e->scratch, &n, (real *)e->y,
                   &epsilon, &tiny, &info);
    // No vector suits this value much better.
    if (info != 0) continue;
    COMPLEX(unmqr)("L", "N", INT(n - 1), INT(1), INT(n - 1), e->h + 1, &n, e->tau, e->x + 1, &n,
                   e->y, INT(1), &info, 1, 1);
    replace_vector(e, j);
  }
}
