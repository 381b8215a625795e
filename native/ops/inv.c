// a(n,n) -> its inverse (n,n)
#include "ops/op.h"
#include "ops/routines.h"
#include "small/small.h"

static struct {
  int *pivots;
  workspace work;
} w;

static ln_status run(ln_job *job) {
  const ln_operand *a = &job->in[0];
  int info;
  FORTRAN(getrf)(&a->rows, &a->rows, a->work, &a->ld, w.pivots, &info);
  if (info == 0)
    FORTRAN(getri)(&a->rows, a->work, &a->ld, w.pivots, w.work.data, &w.work.size, &info);
  return info == 0 ? LN_OK : LN_SINGULAR;
}

static void plan(ln_job *job) {
  ln_operand *a = &job->in[0], *inverse = &job->out[0];
  ln_own(a, LN_SCALE);
  ln_bind(inverse, a->work, a->ld, 0);
  inverse->degree[0] = -1;
  w.pivots = TAKE(int, a->rows);
  scalar answer;
  int info;
  FORTRAN(getri)(&a->rows, a->work, &a->ld, w.pivots, &answer, INT(-1), &info);
  w.work = take_workspace(answer, a->rows);
  job->run = run;
  use_if_small(job, TYPED(direct_inv));
}

OPERATION(inv)
