// q(m,c), rᵀ(n,c), u(m,k), v(n,k) -> the same factors of q r + u vᴴ, as k updates of rank one.
#include "modules/update/factors.h"

#if !IS_SINGLE
static struct {
  factors f;
  matrix u, v;
} w;

static ln_status run(ln_job *job) {
  (void)job;
  factors f = w.f;
  const bool was_reduced = is_reduced(&f);
  const int n = f.rt.rows;
  for (int k = 0; k < w.u.cols; k++) {
    const int shift = find_coordinates(&f, column_of(w.u, k));
    // With u along the first column of q, the update changes only the first row of r.
    fold_coordinates(&f, 0);
    for (int j = 0; j < n; j++)
      AT(f.rt, j, 0) += shifted(f.coordinates[0] * conjugate(AT(w.v, j, k)), -shift);
    for (int j = 0; j < MIN(f.q.cols - 1, n); j++) eliminate_entry(&f, j + 1, j);
    if (was_reduced) shrink(&f);
  }
  return LN_OK;
}

static void plan(ln_job *job) {
  w.f = take_factors(job, 1);
  w.u = own_matrix(&job->in[2], 0), w.v = own_matrix(&job->in[3], 0);
  job->run = run;
}

OPERATION(qr_update)
#endif
