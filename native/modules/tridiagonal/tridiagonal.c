// d(n), e(n−1), first() -> w(k), v(n,p): the k eigenpairs from index `first` on. p is k or 0.
#include "modules/tridiagonal/pairs.h"
#include "ops/common/matrix_utils.h"

#if !IS_SINGLE && !IS_COMPLEX
static tridiagonal t;

static ln_status run(ln_job *job) {
  if (!find_pairs(&t, *(const int *)job->in[2].item)) return LN_NO_CONVERGENCE;
  job->out[1].work = t.z;
  return LN_OK;
}

static void plan(ln_job *job) {
  const int n = job->in[0].rows;
  take_tridiagonal(&t, n, job->out[0].rows, job->out[1].cols > 0);
  ln_bind(&job->in[0], t.d, n, 0), ln_bind(&job->in[1], t.e, n, 0);
  ln_bind(&job->out[0], t.values, n, 0), ln_bind(&job->out[1], t.room, n, 0);
  job->run = run;
}

OPERATION(tridiagonal_pairs)
#endif
