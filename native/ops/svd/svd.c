// a(m,n) -> u(m,p), s(k), vh(q,n). p is m or k and q is n or k; a side that is not wanted has 0.
#include "ops/common/orthogonality_check.h"
#include "ops/common/staging.h"
#include "small/small.h"

// With MAY_LOSE_INPUT, the staged input may be overwritten. If gesdd then fails, the status is
// LN_SINGULAR, and src/ops/calls/svd.ts asks for gesvd.
enum { DRIVER, MAY_LOSE_INPUT };
enum { GESDD_THEN_GESVD, GESDD, GESVD, JACOBI };

static struct {
  const char *job_u, *job_vh, *job_both;
  real *rwork;
  int *iwork;
  workspace work;
} w;

static int gesdd(const ln_job *job, workspace work) {
  const ln_operand *a = &job->in[0], *u = &job->out[0], *vh = &job->out[2];
  int info;
  FORTRAN(gesdd)(w.job_both, &a->rows, &a->cols, a->work, &a->ld, job->out[1].item, u->work, &u->ld,
                 vh->work, &vh->ld, work.data, &work.size, IF_COMPLEX(w.rwork, ) w.iwork, &info, 1);
  return info;
}

static int gesvd(const ln_job *job, workspace work) {
  const ln_operand *a = &job->in[0], *u = &job->out[0], *vh = &job->out[2];
  int info;
  FORTRAN(gesvd)(w.job_u, w.job_vh, &a->rows, &a->cols, a->work, &a->ld, job->out[1].item, u->work,
                 &u->ld, vh->work, &vh->ld, work.data, &work.size, IF_COMPLEX(w.rwork, ) & info, 1,
                 1);
  return info;
}

static bool vectors_are_orthogonal(const ln_job *job) {
  const ln_operand *a = &job->in[0], *square = &job->out[a->rows < a->cols ? 0 : 2];
  return is_letter(w.job_both, 'N') ||
         seems_unitary(job->out[1].rows, square->work, square->ld, w.work.data);
}

static ln_status decompose(ln_job *job) {
  const int driver = (int)job->option[DRIVER];
  if (driver < GESVD) {
    if (ln_outcome(gesdd(job, w.work)) == 0 && vectors_are_orthogonal(job)) return LN_OK;
    if (driver == GESDD) return LN_NO_CONVERGENCE;
    if (job->option[MAY_LOSE_INPUT]) return LN_SINGULAR;
    // gesdd destroys a, so the retry starts from the caller's copy.
    ln_reload(job);
  }
  return ln_outcome(gesvd(job, w.work)) == 0 ? LN_OK : LN_NO_CONVERGENCE;
}

static ln_status run(ln_job *job) {
  const ln_status status = decompose(job);
  clear_negative_zeros(job->out[1].rows, job->out[1].item);
  return status;
}

// LAPACK leaves the vectors of an empty matrix unwritten.
static ln_status run_empty(ln_job *job) {
  for (const ln_operand *side = job->out; side <= job->out + 2; side += 2)
    set_identity(side->rows, side->cols, side->work, side->ld);
  return LN_OK;
}

static const char *job_for(int vectors, int k) {
  return vectors == 0 ? "N" : vectors > k ? "A" : "S";
}

static void bind_side(ln_operand *side, int rows, int cols) {
  int ld;
  void *work = ln_matrix(SCALAR_TYPE, rows, cols, &ld);
  ln_bind(side, work, ld, 0);
}

static void plan(ln_job *job) {
  ln_operand *a = &job->in[0], *u = &job->out[0], *vh = &job->out[2];
  const int m = a->rows, n = a->cols, k = MIN(m, n), vectors = MAX(u->cols, vh->rows);
  const bool divide_and_conquer = job->option[DRIVER] < GESVD;
  ln_own(a, LN_SCALE);
  job->out[1].degree[0] = 1;
  w.job_u = job_for(u->cols, k);
  w.job_vh = job_for(vh->rows, k);
  w.job_both = job_for(vectors, k);
  // gesdd computes both sides or neither.
  const int least = divide_and_conquer && vectors > 0 ? k : 0, p = MAX(u->cols, least),
            q = MAX(vh->rows, least);
  bind_side(u, p ? m : 0, p);
  bind_side(vh, q, q ? n : 0);
  job->run = k == 0 ? run_empty : run;
  // gesvd does the matrices that the Jacobi kernel declines.
  IF_REAL(if (job->option[DRIVER] == JACOBI) use_if_small(job, TYPED(direct_jacobi)));
  w.iwork = TAKE(int, 8.0 * k);
  // Once the long side is 17/9 of the short, gesdd works on a square factor alone.
  const double longer = MIN(MAX(m, n), 2.0 * k);
  w.rwork = TAKE(real, !IS_COMPLEX ? 0
                       : least     ? k * MAX(5.0 * k + 7, 2 * longer + 2.0 * k + 1)
                                   : 7.0 * k);
  if (k == 0 || !ln_heap_fits()) return;

  scalar for_gesdd = 0, for_gesvd = 0;
  if (divide_and_conquer) gesdd(job, query(&for_gesdd));
  gesvd(job, query(&for_gesvd));
  w.work = take_workspace(larger_answer(for_gesdd, for_gesvd), 1);
  const bool fits_work = (double)m * n <= w.work.size;
  if (job->option[MAY_LOSE_INPUT] && fits_work && job->capacity == 1 && a->repeat == 1)
    a->staged = (char *)w.work.data;
  stage_over_workspace(job, u, a);
  stage_over_input(job, vh, a);
}

OPERATION(svd)
