// a(n,n) -> h(n,n), q(n,p), with a = q h qᴴ and h zero below its subdiagonal. p is n or 0.
#include "ops/eigen/hessenberg.h"
#include "ops/common/matrix_utils.h"

static struct {
  matrix a, q;
  hessenberg h;
} w;

static ln_status run(ln_job *job) {
  (void)job;
  reduce(&w.h, w.h.work);
  if (w.q.cols > 0) {
    int info;
    copy_matrix(w.a, w.q);
    EITHER(orghr, unghr)(&w.q.rows, &w.h.low, &w.h.high, w.q.data, &w.q.ld, w.h.vector,
                         w.h.work.data, &w.h.work.size, &info);
  }
  EACH(w.a, i, j) if (i > j + 1) AT(w.a, i, j) = 0;
  return LN_OK;
}

static void plan(ln_job *job) {
  bind_matrix(&job->out[0], w.a = own_matrix(&job->in[0], LN_SCALE));
  job->out[0].degree[0] = 1;
  w.q = own_matrix(&job->out[1], 0);
  w.h = take_hessenberg(&job->in[0], w.q.data, 1, 0);
  // A matrix of order 1 or 2 is already in Hessenberg form.
  if (w.a.rows <= 2) w.h.high = 1;
  job->run = run;
}

OPERATION(hessenberg)
