// a(n,n) -> an estimate of 1 / cond₁(a), which is 0 if a is singular.
#include "ops/solve/condition.h"

static square_factors factors;

static ln_status run(ln_job *job) {
  const ln_operand *a = &job->in[0];
  real *rcond = job->out[0].item;
  *rcond = 1;
  if (a->rows == 0) return LN_OK;
  TYPED(factor_square)(job, &factors);
  *rcond = factors.singular ? 0 : TYPED(estimate_rcond)(a, &factors);
  return LN_OK;
}

static COMPACT void plan(ln_job *job) {
  ln_own(&job->in[0], LN_SCALE);
  TYPED(take_factors)(&factors, job->in[0].rows, 0);
  job->run = run;
}

OPERATION(rcond)
