// a(n,n), b(n,r) -> x(n,r), with op(a) x = b for one triangle of a. op(a) is a, aᵀ or aᴴ, or the
// Hermitian matrix whose Cholesky factor is a.
#include "ops/common/routines.h"
#include "ops/solve/condition.h"

// CHECKED, for an upper Cholesky factor, tests the Hermitian matrix for ill-conditioning.
enum { FORM, LOWER, UNIT, CHECKED };
enum { PLAIN, TRANSPOSED, CONJUGATED, CHOLESKY };

static struct {
  ln_status status;
  real *norms;
  scalar *vector;
} w;

static void substitute(const ln_job *job, int form) {
  const ln_operand *a = &job->in[0], *b = &job->in[1];
  const char *trans = form == PLAIN ? "N" : form == TRANSPOSED ? "T" : ADJOINT;
  FORTRAN(trsm)("L", job->option[LOWER] ? "L" : "U", trans, job->option[UNIT] ? "U" : "N", &a->rows,
                INT(b->cols * job->width), SCALAR(1), a->work, &a->ld, b->work, &b->ld, 1, 1, 1, 1);
}

static ln_status run(ln_job *job) {
  const ln_operand *a = &job->in[0];
  if (!job->reused) {
    w.status = LN_OK;
    for (int i = 0; i < a->rows; i++)
      if (((scalar *)a->work)[i * a->ld + i] == 0) w.status = LN_SINGULAR;
    if (w.status == LN_OK && job->option[CHECKED])
      w.status = TYPED(check_cholesky)(a, w.norms, w.vector);
  }
  if (w.status == LN_SINGULAR) return w.status;
  if (job->option[FORM] == CHOLESKY) {
    substitute(job, job->option[LOWER] ? PLAIN : CONJUGATED);
    substitute(job, job->option[LOWER] ? CONJUGATED : PLAIN);
  } else {
    substitute(job, (int)job->option[FORM]);
  }
  return w.status;
}

static void plan(ln_job *job) {
  ln_operand *a = &job->in[0], *b = &job->in[1], *x = &job->out[0];
  const unsigned triangle = job->option[LOWER] ? LN_LOWER : LN_UPPER;
  ln_own(a, triangle | (job->option[UNIT] ? LN_UNIT : LN_SCALE) | LN_KEEP);
  ln_own(b, LN_SCALE | LN_COLUMNS);
  ln_bind(x, b->work, b->ld, LN_COLUMNS);
  x->degree[0] = job->option[FORM] == CHOLESKY ? -2 : -1;
  x->degree[1] = 1;
  w.norms = TAKE(real, a->rows);
  w.vector = TAKE(scalar, a->rows);
  job->run = run;
}

OPERATION(triangular)
