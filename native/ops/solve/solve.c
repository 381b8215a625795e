// a(n,n), b(n,r) -> x(n,r), with a x = b.
#include "ops/solve/exact_division.h"

static square_factors factors;
static ln_status status;

static ln_status run(ln_job *job) {
  const ln_operand *a = &job->in[0], *b = &job->in[1];
  if (!job->reused) status = factor_and_check(job, &factors);
  if (status == LN_SINGULAR) return status;
  TYPED(solve_with_factors)(a, &factors, b->cols * job->width, b->work, b->ld, b->shifts, b->cols);
  return status;
}

static void plan(ln_job *job) {
  ln_operand *a = &job->in[0], *b = &job->in[1], *x = &job->out[0];
  ln_own(a, LN_SCALE | LN_KEEP);
  ln_own(b, LN_SCALE | LN_COLUMNS);
  ln_bind(x, b->work, b->ld, LN_COLUMNS);
  x->degree[0] = -1;
  x->degree[1] = 1;
  TYPED(take_factors)(&factors, a->rows, (double)b->cols * job->max_width);
  job->run = run;
  assume_band(job, TYPED(direct_solve));
}

OPERATION(solve)
