// The SVD or the eigenvectors of a dense matrix, in the order in which they are wanted.
#pragma once

#include "ops/common/op.h"
#include "ops/common/routines.h"

// The order of WANTED in src/linalg/krylov/request.ts.
typedef enum { SINGULAR, LARGEST_MAGNITUDE, LARGEST, SMALLEST } wanted;

typedef struct {
  wanted which;
  bool has_vectors;
  bool is_whole; // Whether the vectors after the first k are needed too.
  // The results, packed. For a Hermitian matrix, `left` and `right` are the same.
  real *values;
  scalar *left, *right;

  // Scratch.
  scalar *copy, *tau;
  real *ascending, *e, *rwork;
  int *iwork, rwork_size, iwork_size;
  workspace work;
} spectrum;

// Allocates room for any order up to n.
spectrum TYPED(take_spectrum)(wanted, bool has_vectors, int n);

// Decomposes a(n,n), and returns whether that converged. Of a Hermitian matrix it reads the upper
// triangle. By magnitude, the two values after the first k are the next from each end.
bool TYPED(find_spectrum)(spectrum *, int n, int k, const scalar *a, int lda);

// The outputs of every operation here: u(m,p), values(k,1), vh(q,n) and how many converged. p and q
// are k or 0. Eigenvectors go in u.
enum { OUT_U, OUT_VALUES, OUT_VH, OUT_FOUND };

INLINE bool wants_vectors(const ln_job *job) {
  return job->out[OUT_U].cols > 0 || job->out[OUT_VH].rows > 0;
}

// Writes the outputs from the first k values, and the columns of u and v. Eigenvalues ascend.
void TYPED(put_results)(ln_job *, wanted, const real *values, const scalar *u, int ldu,
                        const scalar *v, int ldv);
