// a(n,n) -> its inverse (n,n)
#include "ops/common/routines.h"
#include "ops/solve/robust_lu.h"
#include "small/small.h"

static struct {
  square_factors factors;
  workspace work;
} w;

static ln_status run(ln_job *job) {
  const ln_operand *a = &job->in[0];
  const int n = a->rows;
  int info;
  TYPED(factor_square)(job, &w.factors);
  if (w.factors.singular) return LN_SINGULAR;
  if (w.factors.method != BY_LU || w.factors.is_scaled) {
    // The staged output serves as scratch until the result is copied out to it.
    scalar *inverse = job->out[0].item;
    set_identity(n, n, inverse, n);
    TYPED(solve_with_factors)(a, &w.factors, n, inverse, n, NULL, 1);
    FORTRAN(lacpy)("A", &n, &n, inverse, &n, a->work, &a->ld, 1);
  } else {
    FORTRAN(getri)(&n, a->work, &a->ld, w.factors.pivots, w.work.data, &w.work.size, &info);
  }
  return LN_OK;
}

static void plan(ln_job *job) {
  ln_operand *a = &job->in[0], *inverse = &job->out[0];
  ln_own(a, LN_SCALE);
  ln_bind(inverse, a->work, a->ld, 0);
  inverse->degree[0] = -1;
  w.factors = take_factors(a->rows, a->rows);
  scalar answer;
  int info;
  FORTRAN(getri)(&a->rows, a->work, &a->ld, w.factors.pivots, &answer, INT(-1), &info);
  w.work = take_workspace(answer, a->rows);
  job->run = run;
  use_if_small(job, TYPED(direct_inv));
}

OPERATION(inv)
