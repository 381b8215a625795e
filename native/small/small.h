// The direct kernels: fast paths for stacks of small matrices, which bypass LAPACK (see lanes.h).
// Each has the operands of its operation.
#pragma once

#include "scalar.h"
#include "shim.h"

// The most rows or columns that a direct kernel takes.
enum { LN_MAX_DIRECT = 16 };

// LU factors are used to solve only if max|u| is at most this times a norm of a. Random matrices
// stay far below it.
enum { MAX_GROWTH = 16 };

// A pivot below this fraction of the rest of u may be due to rows or columns far apart in scale.
#define TINY_PIVOT (IS_SINGLE ? 0x1p-20f : 0x1p-40)

typedef bool direct_kernel(ln_job *job, int first, int count);

direct_kernel TYPED(direct_matmul), TYPED(direct_lu), TYPED(direct_screened_lu), TYPED(direct_det),
    TYPED(direct_solve), TYPED(direct_inv), TYPED(direct_cholesky), TYPED(direct_qr),
    TYPED(direct_jacobi), TYPED(direct_eigh);

// Gives the job its direct kernel, if the inputs are small and not empty.
static inline void use_if_small(ln_job *job, direct_kernel *kernel) {
  for (const ln_operand *in = job->in; in < job->in + job->inputs; in++)
    if (MIN(in->rows, in->cols) < 1 || MAX(in->rows, in->cols) > LN_MAX_DIRECT) return;
  job->direct = kernel;
}
