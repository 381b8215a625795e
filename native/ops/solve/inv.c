// a(n,n) -> its inverse (n,n)
#include "ops/common/routines.h"
#include "ops/solve/exact_division.h"

void FORTRAN(trtri)(const char *uplo, const char *diag, const int *n, scalar *a, const int *lda,
                    int *info, length, length);

static struct {
  square_factors factors;
  workspace work;
  scalar *scratch; // (n,n)
} w;

static ln_status run(ln_job *job) {
  const ln_operand *a = &job->in[0];
  const int n = a->rows;
  const square_factors *f = &w.factors;
  const ln_status status = factor_and_check(job, &w.factors);
  if (status == LN_SINGULAR) return status;
  const bool is_lower = f->method == BY_LOWER_TRIANGLE;
  const bool is_triangular = is_lower || (f->method == BY_BAND && f->width.below == 0);
  int info;
  if (is_triangular && !is_narrow(f->reach, n)) {
    FORTRAN(trtri)(is_lower ? "L" : "U", "N", &n, a->work, &a->ld, &info, 1, 1);
  } else if (f->method == BY_LU && !f->is_scaled) {
    FORTRAN(getri)(&n, a->work, &a->ld, f->pivots, w.work.data, &w.work.size, &info);
  } else {
    set_identity(n, n, w.scratch, n);
    TYPED(solve_with_factors)(a, f, n, w.scratch, n, NULL, 1);
    FORTRAN(lacpy)("A", &n, &n, w.scratch, &n, a->work, &a->ld, 1);
  }
  return status;
}

static COMPACT void plan(ln_job *job) {
  ln_operand *a = &job->in[0], *inverse = &job->out[0];
  ln_own(a, LN_SCALE);
  ln_bind(inverse, a->work, a->ld, 0);
  inverse->degree[0] = -1;
  TYPED(take_factors)(&w.factors, a->rows, a->rows);
  scalar answer;
  int info;
  FORTRAN(getri)(&a->rows, a->work, &a->ld, w.factors.pivots, &answer, INT(-1), &info);
  w.work = take_workspace(answer, a->rows);
  job->run = run;
  assume_band(job, TYPED(direct_inv));
  if (job->capacity > 1 || a->repeat > 1 || job->direct) {
    w.scratch = TAKE(scalar, (double)a->rows * a->rows);
    return;
  }
  // A lone matrix is not read again once its inverse is copied out, so the inverse is staged over
  // it. The pages set aside for the output then stay untouched, unless scratch is needed.
  w.scratch = (scalar *)inverse->staged;
  inverse->staged = a->staged;
}

OPERATION(inv)
