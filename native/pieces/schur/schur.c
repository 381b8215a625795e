// a(n,n) -> t(n,n), z(n,n), with a = z t zᴴ. These are the steps of gees, which would link in its
// sorting and condition estimates too.
#include "ops/hessenberg.h"

// The most that the squared length of a column of z may differ from 1 by, in units of n eps.
enum { MAX_STRETCH = 8 };

static hessenberg h;

// A phase that is not of modulus 1 shows in the lengths of the columns.
static bool has_unit_columns(const ln_operand *z) {
  for (int j = 0; j < z->cols; j++) {
    const scalar *column = (const scalar *)z->work + j * z->ld;
    real sum = 0;
    for (int i = 0; i < z->rows; i++) sum += real_part(column[i] * conjugate(column[i]));
    if (!(MATH(fabs)(sum - 1) <= MAX_STRETCH * z->rows * LIMIT(EPSILON))) return false;
  }
  return true;
}

static bool decompose(const ln_operand *z) {
  balance(&h, "P");
  if (!triangularize(&h, true)) return false;
  unbalance(&h, "P");
  return has_unit_columns(z);
}

static ln_status run(ln_job *job) {
  const ln_operand *a = &job->in[0], *z = &job->out[1];
  confine(a, SAFE_EXPONENT);
  if (decompose(z)) return LN_OK;
  ln_reload(job);
  roughen(a);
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
