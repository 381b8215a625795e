// a(n,n), first() -> w(k), v(n,k): the k eigenpairs of a Hermitian matrix from index `first` on.
#include "modules/tridiagonal/pairs.h"
#include "ops/common/matrix_utils.h"

enum { UPPER };
enum { MAX_BLOCK = 64 };

static struct {
  tridiagonal t;
  matrix a, v;
  real *band;
  scalar *tau;
  workspace work;
} w;

static ln_status run(ln_job *job) {
  const char *uplo = job->option[UPPER] ? "U" : "L";
  const int n = w.a.rows;
  int info;
  EITHER(sytrd, hetrd)(uplo, &n, w.a.data, &w.a.ld, w.band, w.band + n, w.tau, w.work.data,
                       &w.work.size, &info, 1);
  for (int i = 0; i < n; i++) w.t.d[i] = w.band[i], w.t.e[i] = i < n - 1 ? w.band[n + i] : 0;
  if (!find_pairs(&w.t, *(const int *)job->in[1].item)) return LN_NO_CONVERGENCE;
  for (int j = 0; j < w.v.cols; j++) ((real *)job->out[0].item)[j] = (real)w.t.values[j];
  EACH(w.v, i, j) AT(w.v, i, j) = (real)w.t.z[j * n + i];
  EITHER(ormtr, unmtr)("L", uplo, "N", &n, &w.v.cols, w.a.data, &w.a.ld, w.tau, w.v.data, &w.v.ld,
                       w.work.data, &w.work.size, &info, 1, 1, 1);
  return LN_OK;
}

static void plan(ln_job *job) {
  w.a = own_matrix(&job->in[0], LN_SCALE | (job->option[UPPER] ? LN_UPPER : LN_LOWER));
  w.v = own_matrix(&job->out[1], 0);
  job->out[0].degree[0] = 1;
  const double n = w.a.rows;
  w.band = TAKE(real, 2 * n), w.tau = TAKE(scalar, n);
  w.work = take_workspace(0, MAX_BLOCK * (n + MAX_BLOCK + 1));
  take_tridiagonal(&w.t, w.a.rows, w.v.cols, true);
  job->run = run;
}

OPERATION(eigh_subset)
