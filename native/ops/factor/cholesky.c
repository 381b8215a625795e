// a(n,n) -> l(n,n), with a = l lᴴ. Only the lower triangle of a is read.
#include "ops/common/op.h"
#include "ops/common/routines.h"
#include "small/small.h"

static ln_status run(ln_job *job) {
  const ln_operand *a = &job->in[0];
  int info;
  FORTRAN(potrf)("L", &a->rows, a->work, &a->ld, &info, 1);
  if (info != 0) return LN_NOT_POSITIVE_DEFINITE;
  if (a->shifts[0] != 0) {
    const real root = half_power(-a->shifts[0]);
    for (int j = 0; j < a->rows; j++)
      for (int i = j; i < a->rows; i++) ((scalar *)a->work)[j * a->ld + i] *= root;
  }
  return LN_OK;
}

static void plan(ln_job *job) {
  ln_operand *a = &job->in[0];
  ln_own(a, LN_LOWER | LN_SCALE | LN_EXACT);
  ln_bind(&job->out[0], a->work, a->ld, 0);
  job->run = run;
  use_if_small(job, TYPED(direct_cholesky));
}

OPERATION(cholesky)
