// left(n,k), right(k,m), b(m,r) -> left right b (n,r), for the factors that pinv.c gives.
#include "ops/common/routines.h"
#include "ops/solve/rhs.h"

static struct {
  scalar *middle;
  int ld;
} w;

static ln_status run(ln_job *job) {
  const ln_operand *left = &job->in[0], *right = &job->in[1], *b = &job->in[2];
  const int nrhs = b->cols * job->width;
  if (left->cols == 0) {
    clear_rows(0, left->rows, nrhs, b->work, b->ld);
    return LN_OK;
  }
  FORTRAN(gemm)("N", "N", &right->rows, &nrhs, &right->cols, SCALAR(1), right->work, &right->ld,
                b->work, &b->ld, SCALAR(0), w.middle, &w.ld, 1, 1);
  FORTRAN(gemm)("N", "N", &left->rows, &nrhs, &left->cols, SCALAR(1), left->work, &left->ld,
                w.middle, &w.ld, SCALAR(0), b->work, &b->ld, 1, 1);
  return LN_OK;
}

static void plan(ln_job *job) {
  ln_own(&job->in[0], LN_KEEP);
  ln_own(&job->in[1], LN_KEEP);
  bind_rhs(job, &job->in[2], &job->out[0]);
  w.middle = ln_matrix(SCALAR_TYPE, job->in[0].cols, job->in[2].cols * job->max_width, &w.ld);
  job->run = run;
}

OPERATION(svd_solve)
