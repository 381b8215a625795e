// t(n,n), z(n,n), selected(n) -> t(n,n), z(n,n): the same Schur form, with those eigenvalues first.
#include "scalar.h"

#if !IS_SINGLE
#include "ops/common/matrix_utils.h"

static struct {
  matrix t, z;
  real *work;
} w;

static ln_status run(ln_job *job) {
  const int *selected = job->in[2].item;
  confine(&job->in[0], LIMIT(MAX_EXP) / 4);
  for (int i = 0, placed = 0, order; i < w.t.rows; i += order) {
    order = block_at(w.t, i);
    if (!selected[i] && !selected[i + order - 1]) continue;
    int from = i + 1, to = placed + 1, info;
    FORTRAN(trexc)("V", &w.t.rows, w.t.data, &w.t.ld, w.z.data, &w.z.ld, &from, &to,
                   IF_REAL(w.work, ) & info, 1);
    if (info != 0) return LN_NO_CONVERGENCE;
    placed += order;
  }
  return has_unit_columns(w.z) ? LN_OK : LN_NO_CONVERGENCE;
}

static void plan(ln_job *job) {
  bind_matrix(&job->out[0], w.t = own_matrix(&job->in[0], LN_SCALE));
  bind_matrix(&job->out[1], w.z = own_matrix(&job->in[1], 0));
  job->out[0].degree[0] = 1;
  w.work = TAKE(real, w.t.rows);
  job->run = run;
}

OPERATION(schur_reorder)
#endif
