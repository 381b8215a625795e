// The Hessenberg QR algorithm, in the steps that geev and gees take.
#pragma once

#include "ops/common/routines.h"
#include "ops/common/scaling.h"

void FORTRAN(gebak)(const char *job, const char *side, const int *n, const int *ilo, const int *ihi,
                    const real *scale, const int *m, scalar *v, const int *ldv, int *info, length,
                    length);
void FORTRAN(gehrd)(const int *n, const int *ilo, const int *ihi, scalar *a, const int *lda,
                    scalar *tau, scalar *work, const int *lwork, int *info);
void EITHER(orghr, unghr)(const int *n, const int *ilo, const int *ihi, scalar *a, const int *lda,
                          const scalar *tau, scalar *work, const int *lwork, int *info);
void FORTRAN(hseqr)(const char *job, const char *compz, const int *n, const int *ilo,
                    const int *ihi, scalar *h, const int *ldh, scalar *w,
                    IF_REAL(real *wi, ) scalar *z, const int *ldz, scalar *work, const int *lwork,
                    int *info, length, length);

void FORTRAN(lahqr)(const int *wants_t, const int *wants_z, const int *n, const int *ilo,
                    const int *ihi, scalar *h, const int *ldh, scalar *w,
                    IF_REAL(real *wi, ) const int *iloz, const int *ihiz, scalar *z, const int *ldz,
                    int *info);

// Up to this order hseqr only calls lahqr, but if that stalls it makes a second attempt that takes
// about a thousand times as long. So lahqr is called directly.
enum { UNBLOCKED_ORDER = 75 };

// The largest entry is kept within 2^±SAFE_EXPONENT. The QR iteration squares entries, and must
// resolve those squares to a relative epsilon.
enum { SAFE_EXPONENT = LIMIT(MAX_EXP) / 2 - LIMIT(MANT_DIG) - 1 };

typedef struct {
  const ln_operand *a;
  scalar *z; // The Schur vectors.
  int ldz;
  int low, high; // The block that permutations alone do not make triangular.
  real *scales;  // What gebal did.
  // 2n: the scales of the reflectors, and later the eigenvalues. Those of a real matrix are all the
  // real parts and then all the imaginary ones.
  scalar *vector;
  workspace work;
} hessenberg;

// Balances a with gebal. The job "P" permutes, "S" scales, and "B" does both.
static inline void balance(hessenberg *h, const char *job) {
  int info;
  FORTRAN(gebal)(job, &h->a->rows, h->a->work, &h->a->ld, &h->low, &h->high, h->scales, &info, 1);
}

static inline void unbalance(const hessenberg *h, const char *job) {
  const int n = h->a->rows;
  int info;
  FORTRAN(gebak)(job, "R", &n, &h->low, &h->high, h->scales, &n, h->z, &h->ldz, &info, 1, 1);
}

static inline void reduce(const hessenberg *h, workspace work) {
  int info;
  FORTRAN(gehrd)(&h->a->rows, &h->low, &h->high, h->a->work, &h->a->ld, h->vector, work.data,
                 &work.size, &info);
}

static inline int iterate(const hessenberg *h, bool vectors, workspace work) {
  const ln_operand *a = h->a;
  int info;
  FORTRAN(hseqr)(vectors ? "S" : "E", vectors ? "V" : "N", &a->rows, &h->low, &h->high, a->work,
                 &a->ld, h->vector, IF_REAL(h->vector + a->rows, ) h->z, &h->ldz, work.data,
                 &work.size, &info, 1, 1);
  return info;
}

// What hseqr does with a small matrix, without its second attempt.
static inline int iterate_unblocked(const hessenberg *h, bool vectors) {
  const int n = h->a->rows, ld = h->a->ld, wanted = vectors;
  scalar *a = h->a->work;
  for (int j = 0; j < n; j++) {
    h->vector[j] = a[j * ld + j], h->vector[n + j] = 0;
    for (int i = j + 2; i < n; i++) a[j * ld + i] = 0;
  }
  int info;
  FORTRAN(lahqr)(&wanted, &wanted, &n, &h->low, &h->high, a, &ld, h->vector,
                 IF_REAL(h->vector + n, ) & h->low, &h->high, h->z, &h->ldz, &info);
  return info;
}

// Finds the eigenvalues of the balanced a, and with `vectors` its Schur form and z. Returns whether
// the iteration converged.
static inline bool triangularize(const hessenberg *h, bool vectors) {
  const int n = h->a->rows;
  reduce(h, h->work);
  if (vectors) {
    int info;
    FORTRAN(lacpy)("L", &n, &n, h->a->work, &h->a->ld, h->z, &h->ldz, 1);
    EITHER(orghr, unghr)(&n, &h->low, &h->high, h->z, &h->ldz, h->vector, h->work.data,
                         &h->work.size, &info);
  }
  const int info =
      n <= UNBLOCKED_ORDER ? iterate_unblocked(h, vectors) : iterate(h, vectors, h->work);
  return ln_outcome(info) == 0;
}

// Among zeros and entries of very different sizes the iteration's products can underflow. It then
// stalls, or takes a phase from a subnormal number. For a second start, this scales a to about 1
// and adds less than a rounding error of that to each entry, so that none is tiny.
static inline void perturb(const ln_operand *a) {
  confine(a, 0);
  for (int j = 0; j < a->cols; j++)
    for (int i = 0; i < a->rows; i++)
      ((scalar *)a->work)[j * a->ld + i] += LIMIT(EPSILON) / 4 * noise(j * a->rows + i);
}

// Allocates the workspace, with at least `least` for the caller's own use between the steps.
static inline hessenberg take_hessenberg(const ln_operand *a, scalar *z, int ldz, double least) {
  hessenberg h = {a, z, ldz, 1, a->rows, TAKE(real, a->rows), TAKE(scalar, 2.0 * a->rows), {}};
  if (!ln_heap_fits()) return h;
  scalar for_reduction = 0, for_iteration = 0;
  reduce(&h, query(&for_reduction));
  iterate(&h, ldz >= a->rows, query(&for_iteration));
  h.work = take_workspace(larger_answer(for_reduction, for_iteration), MAX(least, a->rows));
  return h;
}
