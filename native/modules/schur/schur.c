// a(n,n) -> t(n,n), z(n,n), with a = z t zᴴ. These are the steps of gees, which would link in its
// sorting and condition estimates too.
#include "ops/common/matrix_utils.h"
#include "ops/eigen/hessenberg.h"

static hessenberg h;

static bool decompose(const ln_operand *z) {
  balance(&h, "P");
  if (!triangularize(&h, true)) return false;
  unbalance(&h, "P");
  return has_unit_columns((matrix){z->work, z->rows, z->cols, z->ld});
}

static ln_status run(ln_job *job) {
  const ln_operand *a = &job->in[0], *z = &job->out[1];
  confine(a, SAFE_EXPONENT);
  if (decompose(z)) return LN_OK;
  ln_reload(job);
  perturb(a);
  return decompose(z) ? LN_OK : LN_NO_CONVERGENCE;
}

static void plan(ln_job *job) {
  ln_operand *a = &job->in[0], *t = &job->out[0], *z = &job->out[1];
  ln_own(a, LN_SCALE);
  ln_bind(t, a->work, a->ld, 0);
  t->degree[0] = 1;
  ln_own(z, 0);
  h = take_hessenberg(a, z->work, z->ld, 0);
  job->run = run;
}

OPERATION(schur)
