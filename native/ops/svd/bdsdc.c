// d(n), e(n-1) -> s(n), u(n,n), vt(n,n), q, iq, left(), for real types. The outputs that are not
// empty decide COMPQ. `left` is as in bdsqr.c. docs/bidiagonal.md gives the layout of q and iq.
#include "ops/common/routines.h"
#include "ops/svd/bidiagonal.h"

#if !IS_COMPLEX

void FORTRAN(bdsdc)(const char *uplo, const char *compq, const int *n, real *d, real *e, real *u,
                    const int *ldu, real *vt, const int *ldvt, real *q, int *iq, real *work,
                    int *iwork, int *info, length, length);
void FORTRAN(lascl)(const char *type, const int *kl, const int *ku, const real *from,
                    const real *to, const int *m, const int *n, real *a, const int *lda, int *info,
                    length);

enum { LOWER };

// Transforms b as bdsdc does before it splits it, with the same roundings: to upper bidiagonal,
// with a largest entry of 1.
static void normalize(bands b, bool lower) {
  for (int i = 0; lower && i < b.e_count; i++) {
    real cosine, sine, r;
    FORTRAN(lartg)(b.d + i, b.e + i, &cosine, &sine, &r);
    b.d[i] = r;
    b.e[i] = sine * b.d[i + 1];
    b.d[i + 1] *= cosine;
  }
  const real largest = largest_entry(b);
  int info;
  if (largest > 0)
    FORTRAN(lascl)("G", INT(0), INT(0), &largest, SCALAR(1), &b.e_count, INT(1), b.e, &b.e_count,
                   &info, 1);
}

// Where the matrix splits off a block of at most LEAF_ORDER rows, bdsdc rotates whatever q holds
// there, so that must be an identity. For a zero matrix it returns before writing any vectors or
// iq.
static void prepare_compact(bands b, bool lower, real *q, int *iq, real *work) {
  const int n = b.d_count;
  for (int i = 0; i < n; i++) iq[i] = i < n - 1 ? i + 1 : !lower;
  if (n <= LEAF_ORDER) return;
  const bands copy = saved(b, work);
  normalize(copy, lower);
  // The thresholds of sbdsdc and dbdsdc differ.
  const real negligible = (real)(IS_SINGLE ? 1 : 0.9) * (LIMIT(EPSILON) / 2);
  real *u = q + (lower ? 4 : 2) * n, *vt = u + LEAF_ORDER * n;
  for (int start = 0, end = 1; end <= n; end++) {
    if (end < n && MATH(fabs)(copy.e[end - 1]) >= negligible) continue;
    const int size = end - start;
    if (size <= LEAF_ORDER) {
      set_identity(size, size, u + start, n);
      set_identity(size, size, vt + start, n);
    }
    start = end;
  }
}

// `work` has 3n^2 + 4n entries for COMPQ = 'I', and otherwise 6n.
void EXPORTED(safe_bdsdc)(const char *uplo, const char *compq, const int *n, real *d, real *e,
                          real *u, const int *ldu, real *vt, const int *ldvt, real *q, int *iq,
                          real *work, int *iwork, int *info, length uplo_length,
                          length compq_length) {
  // bdsdc would only pass the matrix on to bdsqr.
  if (is_letter(compq, 'N')) {
    TYPED(safe_bdsqr)(uplo, n, INT(0), INT(0), INT(0), d, e, vt, ldvt, u, ldu, u, ldu, work, info,
                      uplo_length);
    return;
  }
  const bool compact = is_letter(compq, 'P');
  const bands b = bands_of(d, e, *n, 0);
  const int shift = scale_bands(b);
  if (compact) prepare_compact(b, is_letter(uplo, 'L'), q, iq, work);
  FORTRAN(bdsdc)(uplo, compq, n, d, e, u, ldu, vt, ldvt, q, iq, work, iwork, info, uplo_length,
                 compq_length);
  *info = ln_outcome(*info);
  unscale_bands(b, shift);
  if (compact && *n > 1) shift_bands(bands_of(q, q + *n, *n, 0), -shift);
}

static struct {
  const char *compq;
  real *work;
  int *iwork;
} w;

static ln_status run(ln_job *job) {
  const ln_operand *d = &job->in[0], *e = &job->in[1], *u = &job->out[1], *vt = &job->out[2],
                   *q = &job->out[3], *iq = &job->out[4];
  memset(q->item, 0, (size_t)q->bytes);
  memset(iq->item, 0, (size_t)iq->bytes);
  int info, nonzero = 0;
  TYPED(safe_bdsdc)(job->option[LOWER] ? "L" : "U", w.compq, &d->rows, d->work, e->work, u->work,
                    &u->ld, vt->work, &vt->ld, q->item, iq->item, w.work, w.iwork, &info, 1, 1);
  // A failed merge reports 1, however much is left to do.
  for (int i = 0; info && i < e->rows; i++) nonzero += ((real *)e->work)[i] != 0;
  *(int *)job->out[5].item = MAX(info, nonzero);
  return LN_OK;
}

static void plan(ln_job *job) {
  const double n = job->in[0].rows;
  bind_in_place(job, 0, 0, 0);
  ln_own(&job->in[1], 0);
  ln_own(&job->out[1], 0);
  ln_own(&job->out[2], 0);
  w.compq = job->out[1].rows ? "I" : job->out[3].rows ? "P" : "N";
  w.work = TAKE(real, job->out[1].rows ? 3 * n * n + 4 * n : 6 * n);
  w.iwork = TAKE(int, 8 * n);
  job->run = run;
}

OPERATION(bdsdc)

#endif
