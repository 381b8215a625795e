// a(n,n) -> t(n,n), z(n,n), with a = z t zᴴ. These are the steps of gees, which would link in its
// sorting and condition estimates too.
#include "ops/op.h"
#include "ops/routines.h"
#include "ops/scaling.h"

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

// The QR iteration squares entries, and tells them from zero to a relative epsilon.
enum { SAFE_EXPONENT = LIMIT(MAX_EXP) / 2 - LIMIT(MANT_DIG) - 1 };

static struct {
  int low, high; // The block that permutations alone do not make triangular.
  real *swaps;
  scalar *vector; // 2n: the scales of the reflectors, and later the eigenvalues.
  workspace work;
} w;

static void hessenberg(const ln_operand *a, workspace work) {
  int info;
  FORTRAN(gehrd)(&a->rows, &w.low, &w.high, a->work, &a->ld, w.vector, work.data, &work.size,
                 &info);
}

static int iterate(const ln_operand *a, const ln_operand *z, workspace work) {
  int info;
  FORTRAN(hseqr)("S", "V", &a->rows, &w.low, &w.high, a->work, &a->ld, w.vector,
                 IF_REAL(w.vector + a->rows, ) z->work, &z->ld, work.data, &work.size, &info, 1, 1);
  return info;
}

static ln_status run(ln_job *job) {
  const ln_operand *a = &job->in[0], *z = &job->out[1];
  const int n = a->rows, exponent = largest_exponent(n, a->work, a->ld);
  const int shift = MAX(-SAFE_EXPONENT, MIN(exponent, SAFE_EXPONENT)) - exponent;
  shift_matrix(n, a->work, a->ld, shift);
  a->shifts[0] += shift;
  int info;
  FORTRAN(gebal)("P", &n, a->work, &a->ld, &w.low, &w.high, w.swaps, &info, 1);
  hessenberg(a, w.work);
  FORTRAN(lacpy)("L", &n, &n, a->work, &a->ld, z->work, &z->ld, 1);
  EITHER(orghr, unghr)(&n, &w.low, &w.high, z->work, &z->ld, w.vector, w.work.data, &w.work.size,
                       &info);
  if (ln_outcome(iterate(a, z, w.work)) != 0) return LN_NO_CONVERGENCE;
  FORTRAN(gebak)("P", "R", &n, &w.low, &w.high, w.swaps, &n, z->work, &z->ld, &info, 1, 1);
  return LN_OK;
}

static void plan(ln_job *job) {
  ln_operand *a = &job->in[0], *t = &job->out[0], *z = &job->out[1];
  ln_own(a, LN_SCALE);
  ln_bind(t, a->work, a->ld, 0);
  t->degree[0] = 1;
  ln_own(z, 0);
  w.low = 1;
  w.high = a->rows;
  w.swaps = TAKE(real, a->rows);
  w.vector = TAKE(scalar, 2.0 * a->rows);
  job->run = run;
  if (!ln_heap_fits()) return;
  scalar for_hessenberg = 0, for_iteration = 0;
  hessenberg(a, query(&for_hessenberg));
  iterate(a, z, query(&for_iteration));
  w.work = take_workspace(larger_answer(for_hessenberg, for_iteration), a->rows);
}

OPERATION(schur)
