// a(n,n), b(n,r) -> x(n,r), with a x = b.
#include "ops/op.h"
#include "ops/routines.h"
#include "small/small.h"

static struct {
  int *pivots;
  bool singular;
} w;

static ln_status run(ln_job *job) {
  const ln_operand *a = &job->in[0], *b = &job->in[1];
  int info;
  if (!job->reused) {
    FORTRAN(getrf)(&a->rows, &a->rows, a->work, &a->ld, w.pivots, &info);
    w.singular = info != 0;
  }
  if (w.singular) return LN_SINGULAR;
  FORTRAN(getrs)("N", &a->rows, INT(b->cols * job->width), a->work, &a->ld, w.pivots, b->work,
                 &b->ld, &info, 1);
  return LN_OK;
}

static void plan(ln_job *job) {
  ln_operand *a = &job->in[0], *b = &job->in[1], *x = &job->out[0];
  ln_own(a, LN_SCALE | LN_KEEP);
  ln_own(b, LN_SCALE | LN_COLUMNS);
  ln_bind(x, b->work, b->ld, LN_COLUMNS);
  x->degree[0] = -1;
  x->degree[1] = 1;
  w.pivots = TAKE(int, a->rows);
  job->run = run;
  use_if_small(job, TYPED(direct_solve));
}

OPERATION(solve)
