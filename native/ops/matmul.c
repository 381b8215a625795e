// a(m,k), b(k,n) -> (m,n)
#include "ops/op.h"
#include "ops/routines.h"
#include "small/small.h"

// The BLAS read and write the staged matrices, so the product needs no workspace.
static ln_status run(ln_job *job) {
  const ln_operand *a = &job->in[0], *b = &job->in[1], *c = &job->out[0];
  const int lda = a->column_major ? a->rows : a->cols, ldb = b->column_major ? b->rows : b->cols;
  // The BLAS are column-major, so for a row-major result they compute Cᵀ = Bᵀ Aᵀ.
  if (b->cols == 1)
    FORTRAN(gemv)(a->column_major ? "N" : "T", &lda, a->column_major ? &a->cols : &a->rows,
                  SCALAR(1), a->item, &lda, b->item, INT(1), SCALAR(0), c->item, INT(1), 1);
  else if (a->rows == 1)
    FORTRAN(gemv)(b->column_major ? "T" : "N", &ldb, b->column_major ? &b->cols : &b->rows,
                  SCALAR(1), b->item, &ldb, a->item, INT(1), SCALAR(0), c->item, INT(1), 1);
  else
    FORTRAN(gemm)(b->column_major ? "T" : "N", a->column_major ? "T" : "N", &c->cols, &c->rows,
                  &a->cols, SCALAR(1), b->item, &ldb, a->item, &lda, SCALAR(0), c->item, &c->cols,
                  1, 1);
  return LN_OK;
}

static ln_status run_empty_sum(ln_job *job) {
  __builtin_memset(job->out[0].item, 0, (unsigned)job->out[0].bytes);
  return LN_OK;
}

static void plan(ln_job *job) {
  job->in[0].flags = job->in[1].flags = LN_ANY_VALUE;
  job->run = job->in[0].cols == 0 ? run_empty_sum : run;
  // Past this size, gemm is quicker.
  if ((double)job->out[0].rows * job->out[0].cols * job->in[0].cols <= 6 * 6 * 6)
    use_if_small(job, TYPED(direct_matmul));
}

OPERATION(matmul)
