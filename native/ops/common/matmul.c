// a(m,k), b(k,n) -> (m,n)
#include "ops/common/op.h"
#include "ops/common/routines.h"
#include "small/small.h"

void EITHER(syrk, herk)(const char *uplo, const char *trans, const int *n, const int *k,
                        const real *alpha, const scalar *a, const int *lda, const real *beta,
                        scalar *c, const int *ldc, length, length);

// Below this order, testing whether b = aᴴ costs more than syrk saves, and gemm's result is
// symmetric anyway. A complex one needs herk to be exactly Hermitian.
enum { MIN_GRAM = IS_COMPLEX ? 0 : 32 };

// Whether b = aᴴ. Comparing the values detects it however b was made, and for any other b usually
// stops at the first entry.
static bool is_adjoint(const ln_operand *a, const ln_operand *b) {
  const scalar *x = a->item, *y = b->item;
  const int lines = a->column_major ? a->cols : a->rows, count = a->rows + a->cols - lines;
  const bool is_alike = a->column_major != b->column_major;
  const int step = is_alike ? 1 : lines;
  for (int i = 0; i < lines; i++, x += count, y += is_alike ? count : 1)
    for (int j = 0; j < count; j++)
      if (x[j] != conjugate(y[j * step])) return false;
  return true;
}

// c = a aᴴ. Read as column-major, a row-major c is the conjugate of that.
static void gram(const ln_operand *a, int lda, scalar *c) {
  const int n = a->rows;
  const real one = 1, zero = 0;
  EITHER(syrk, herk)("L", a->column_major ? "N" : ADJOINT, &n, &a->cols, &one, a->item, &lda, &zero,
                     c, &n, 1, 1);
  for (int i = 0; i < n; i++)
    for (int j = i + 1; j < n; j++) {
      c[i * n + j] = conjugate_if(a->column_major, c[i * n + j]);
      c[j * n + i] = conjugate(c[i * n + j]);
    }
}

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
  else if (c->rows == c->cols && c->rows >= MIN_GRAM && is_adjoint(a, b))
    gram(a, lda, c->item);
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
