// a(m,n), piv(k) -> a with its rows swapped, the last swap first if REVERSED. The host has checked
// that k ≤ m, and the range of the pivots.
#include "ops/common/op.h"
#include "ops/common/routines.h"

enum { REVERSED };

static ln_status run(ln_job *job) {
  const ln_operand *a = &job->in[0], *piv = &job->in[1];
  FORTRAN(laswp)(&a->cols, a->work, &a->ld, INT(1), &piv->rows, piv->work,
                 INT(job->option[REVERSED] ? -1 : 1));
  return LN_OK;
}

static void plan(ln_job *job) {
  ln_operand *a = &job->in[0];
  ln_own(a, LN_ANY_VALUE);
  ln_own(&job->in[1], LN_INDICES);
  ln_bind(&job->out[0], a->work, a->ld, 0);
  job->run = run;
}

OPERATION(pivot)
