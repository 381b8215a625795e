// a(m,n) -> q(m,p), r(·,n), tau(k), order(n). An output that is not wanted is empty. With the
// option PACKED, r(m,n) also holds the reflectors. With PIVOTING, q r is a with its columns in
// `order`.
#include "ops/common/op.h"
#include "ops/common/routines.h"
#include "ops/common/staging.h"
#include "small/small.h"

void EITHER(orgqr, ungqr)(const int *m, const int *n, const int *k, scalar *a, const int *lda,
                          const scalar *tau, scalar *work, const int *lwork, int *info);

enum { PACKED, PIVOTING };

static struct {
  scalar *tau;
  real *rwork;
  workspace work;
} w;

static void factorize(const ln_job *job, workspace work) {
  const ln_operand *a = &job->in[0];
  int info;
  if (job->option[PIVOTING])
    FORTRAN(geqp3)(&a->rows, &a->cols, a->work, &a->ld, job->out[3].work, w.tau, work.data,
                   &work.size, IF_COMPLEX(w.rwork, ) & info);
  else
    FORTRAN(geqrf)(&a->rows, &a->cols, a->work, &a->ld, w.tau, work.data, &work.size, &info);
}

// Turns the reflectors into q, in place.
static void form_q(const ln_job *job, workspace work) {
  const ln_operand *a = &job->in[0], *q = &job->out[0];
  int info;
  EITHER(orgqr, ungqr)(&q->rows, &q->cols, INT(MIN(a->rows, a->cols)), a->work, &a->ld, w.tau,
                       work.data, &work.size, &info);
}

static ln_status run(ln_job *job) {
  const ln_operand *a = &job->in[0], *r = &job->out[1], *order = &job->out[3];
  // For geqp3, a zero in `order` marks a column as free to be pivoted.
  for (int j = 0; j < order->rows; j++) ((int *)order->work)[j] = a->rows == 0 ? j + 1 : 0;
  if (a->rows > 0) factorize(job, w.work);
  if (job->out[0].cols > 0) {
    FORTRAN(lacpy)("U", &r->rows, &r->cols, a->work, &a->ld, r->work, &r->ld, 1);
    form_q(job, w.work);
  }
  return LN_OK;
}

static void plan(ln_job *job) {
  ln_operand *a = &job->in[0], *q = &job->out[0], *r = &job->out[1];
  const int m = a->rows, n = a->cols;
  int ld;
  scalar *work = ln_matrix(SCALAR_TYPE, m, MAX(n, q->cols), &ld);
  ln_bind(a, work, ld, LN_SCALE);
  ln_bind(q, work, ld, 0);
  if (q->cols > 0)
    ln_own(r, LN_UPPER);
  else
    ln_bind(r, work, ld, job->option[PACKED] ? LN_PACKED : LN_UPPER);
  r->degree[0] = 1;
  w.tau = TAKE(scalar, MIN(m, n));
  ln_bind(&job->out[2], w.tau, MAX(m, 1), 0);
  ln_own(&job->out[3], LN_INDICES);
  w.rwork = TAKE(real, 2.0 * job->out[3].rows);
  if (!ln_heap_fits()) return;

  scalar for_r = 0, for_q = 0;
  factorize(job, query(&for_r));
  if (q->cols > 0) form_q(job, query(&for_q));
  w.work = take_workspace(larger_answer(for_r, for_q), MAX(3.0 * n + 1, q->cols));
  job->run = run;
  if (!job->option[PIVOTING]) use_if_small(job, TYPED(direct_qr));
  stage_over_input(job, q->cols > 0 ? q : r, a);
}

OPERATION(qr)
