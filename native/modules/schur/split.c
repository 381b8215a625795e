// t(n,n), z(n,n) -> t(n,n), z(n,n): the triangular form of a Schur form that has 2x2 blocks.
// LN_SINGULAR means that t is no such form.
#include "scalar.h"

#if IS_COMPLEX && !IS_SINGLE
#include "ops/eigen/real_blocks.h"

static matrix t, z;

static ln_status run(ln_job *job) {
  (void)job;
  EACH(t, i, j) {
    if (i > j && AT(t, i, j) != 0 && (i > j + 1 || (j > 0 && AT(t, j, j - 1) != 0)))
      return LN_SINGULAR;
  }
  split_blocks(t, z);
  return LN_OK;
}

static void plan(ln_job *job) {
  bind_matrix(&job->out[0], t = own_matrix(&job->in[0], LN_SCALE));
  bind_matrix(&job->out[1], z = own_matrix(&job->in[1], 0));
  job->out[0].degree[0] = 1;
  job->run = run;
}

OPERATION(split_blocks)
#endif
