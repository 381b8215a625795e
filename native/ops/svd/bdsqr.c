// d(n), e(n-1+sqre), u, vt, c -> s(n), u Q, P^H vt, Q^H c, left(). A matrix that is not wanted is
// empty. With the option ASCENDING this is lasdq, which is real and may have a SQRE of 1.
//
// A failed item would have its outputs filled with NaN, so one that does not converge is LN_OK
// here, and `left` tells the host how many of its superdiagonals are not yet zero.
#include "ops/common/routines.h"
#include "ops/svd/bidiagonal.h"

void FORTRAN(lasdq)(const char *uplo, const int *sqre, const int *n, const int *ncvt,
                    const int *nru, const int *ncc, real *d, real *e, scalar *vt, const int *ldvt,
                    scalar *u, const int *ldu, scalar *c, const int *ldc, real *work, int *info,
                    length);

enum { LOWER, SQRE, ASCENDING };

// A matrix to be rotated, and how many vectors it has.
typedef struct {
  scalar *data;
  int ld, count;
} vectors;

typedef struct {
  const char *uplo;
  int sqre;
  bool ascending;
  bands b;
  vectors vt, u, c;
  real *work;
} problem;

static int iterate(const problem *p) {
  int info;
#if !IS_COMPLEX
  if (p->ascending) {
    FORTRAN(lasdq)(p->uplo, &p->sqre, &p->b.d_count, &p->vt.count, &p->u.count, &p->c.count, p->b.d,
                   p->b.e, p->vt.data, &p->vt.ld, p->u.data, &p->u.ld, p->c.data, &p->c.ld, p->work,
                   &info, 1);
    return ln_outcome(info);
  }
#endif
  FORTRAN(bdsqr)(p->uplo, &p->b.d_count, &p->vt.count, &p->u.count, &p->c.count, p->b.d, p->b.e,
                 p->vt.data, &p->vt.ld, p->u.data, &p->u.ld, p->c.data, &p->c.ld, p->work, &info,
                 1);
  return ln_outcome(info);
}

// Without vectors LAPACK runs dqds. That squares the entries, so it loses values far enough below
// the largest, and its failures are codes, not counts. The QR iteration then starts again.
static int iterate_for_values(problem p) {
  const int n = p.b.d_count;
  const bands original = saved(p.b, p.work + 4 * n);
  if (iterate(&p) == 0) {
    const real first = p.b.d[0], last = p.b.d[n - 1];
    const real least_ratio = LIMIT(MIN) / (LIMIT(EPSILON) * LIMIT(EPSILON));
    if (MIN(first, last) >= MAX(first, last) * least_ratio) return 0;
  }
  copy_bands(original, p.b);
  // One column to rotate, in place of the copy, is what selects the QR iteration.
  p.c = (vectors){memset(original.d, 0, (n + p.sqre) * sizeof(scalar)), n + p.sqre, 1};
  return iterate(&p);
}

static int solve(problem p) {
  if (p.b.d_count == 0) return 0;
  const int shift = scale_bands(p.b);
  const int left = p.vt.count || p.u.count || p.c.count ? iterate(&p) : iterate_for_values(p);
  unscale_bands(p.b, shift);
  return left;
}

void EXPORTED(safe_bdsqr)(const char *uplo, const int *n, const int *ncvt, const int *nru,
                          const int *ncc, real *d, real *e, scalar *vt, const int *ldvt, scalar *u,
                          const int *ldu, scalar *c, const int *ldc, real *work, int *info,
                          length uplo_length) {
  (void)uplo_length;
  *info = solve((problem){uplo,
                          0,
                          false,
                          bands_of(d, e, *n, 0),
                          {vt, *ldvt, *ncvt},
                          {u, *ldu, *nru},
                          {c, *ldc, *ncc},
                          work});
}

#if !IS_COMPLEX
void EXPORTED(safe_lasdq)(const char *uplo, const int *sqre, const int *n, const int *ncvt,
                          const int *nru, const int *ncc, real *d, real *e, real *vt,
                          const int *ldvt, real *u, const int *ldu, real *c, const int *ldc,
                          real *work, int *info, length uplo_length) {
  (void)uplo_length;
  *info = solve((problem){uplo,
                          *sqre,
                          true,
                          bands_of(d, e, *n, *sqre),
                          {vt, *ldvt, *ncvt},
                          {u, *ldu, *nru},
                          {c, *ldc, *ncc},
                          work});
}
#endif

static problem planned;

static ln_status run(ln_job *job) {
  *(int *)job->out[4].item = solve(planned);
  return LN_OK;
}

static void plan(ln_job *job) {
  const ln_operand *d = &job->in[0], *u = &job->in[2], *vt = &job->in[3], *c = &job->in[4];
  const int sqre = (int)job->option[SQRE];
  bind_in_place(job, 0, 0, 0);
  real *e = ln_own(&job->in[1], 0);
  for (int i = 2; i <= 4; i++) bind_in_place(job, i, i - 1, LN_SCALE);
  planned = (problem){
      .uplo = job->option[LOWER] ? "L" : "U",
      .sqre = sqre,
      .ascending = job->option[ASCENDING],
      .b = bands_of(d->work, e, d->rows, sqre),
      .vt = {vt->work, vt->ld, vt->cols},
      .u = {u->work, u->ld, u->rows},
      .c = {c->work, c->ld, c->cols},
      .work = TAKE(real, 6.0 * d->rows),
  };
  job->run = run;
}

OPERATION(bdsqr)
