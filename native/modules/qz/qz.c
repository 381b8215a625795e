// a(n,n), b(n,n) -> s(n,n), t(n,n), alpha(n), beta(n), q(n,n), z(n,n), with a = q s zᴴ and
// b = q t zᴴ. Given s, t, q, z and selected(n) instead, it moves those eigenvalues to the front.
#include "modules/qz/pencil.h"

#if !IS_SINGLE
static qz_form f;

static ln_status run(ln_job *job) {
  return (job->inputs == 2 ? TYPED(find_qz_form) : TYPED(reorder_qz_form))(&f) ? LN_OK
                                                                               : LN_NO_CONVERGENCE;
}

static void plan(ln_job *job) {
  const int n = job->in[0].rows;
  TYPED(take_qz_form)(&f, n, true, true);
  const matrix parts[] = {f.s, f.t, f.q, f.z};
  for (int k = 0; k < 4; k++) {
    if (k < job->inputs) bind_matrix(&job->in[k], parts[k]);
    bind_matrix(&job->out[k < 2 ? k : k + 2], parts[k]);
  }
  if (job->inputs > 2) ln_bind(&job->in[4], f.selected, n, 0);
  ln_bind(&job->out[2], f.alpha, n, 0), ln_bind(&job->out[3], f.beta, n, 0);
  job->run = run;
}

OPERATION(qz)
#endif
