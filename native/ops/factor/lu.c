// a(m,n) -> l(m,k), u(k,n), piv(k). With the option PACKED, l is empty and u(m,n) holds both.
#include "ops/common/routines.h"
#include "ops/solve/condition.h"
#include "small/small.h"

// CHECKED, for a square matrix, tests it for ill-conditioning.
enum { PACKED, CHECKED };

static square_factors factors;

static ln_status run(ln_job *job) {
  const ln_operand *a = &job->in[0];
  int info;
  if (job->option[CHECKED]) TYPED(measure_columns)(a, &factors, factors.width);
  // A zero pivot is no failure: the factors are still right.
  FORTRAN(getrf)(&a->rows, &a->cols, a->work, &a->ld, job->out[2].work, &info);
  return job->option[CHECKED] ? TYPED(check_condition)(a, &factors) : LN_OK;
}

static void plan(ln_job *job) {
  ln_operand *a = &job->in[0], *l = &job->out[0], *u = &job->out[1];
  ln_own(a, LN_SCALE);
  ln_bind(l, a->work, a->ld, LN_LOWER | LN_UNIT);
  ln_bind(u, a->work, a->ld, job->option[PACKED] ? LN_PACKED : LN_UPPER);
  u->degree[0] = 1;
  ln_own(&job->out[2], LN_INDICES);
  job->run = run;
  use_if_small(job, job->option[CHECKED] ? TYPED(direct_screened_lu) : TYPED(direct_lu));
  if (!job->option[CHECKED]) return;
  TYPED(take_factors)(&factors, a->rows, 0);
  factors.method = BY_LU;
  factors.reach = a->rows - 1;
  factors.width = (band){factors.reach, factors.reach};
  factors.pivots = job->out[2].work;
}

OPERATION(lu)
