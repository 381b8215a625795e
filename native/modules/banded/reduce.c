// ab(k,n) -> d(n), e(n−1), q(n,p), with a = q t qᴴ for the real tridiagonal t. p is n or 0.
#include "modules/banded/band_storage.h"

#if !IS_SINGLE
void EITHER(sbtrd, hbtrd)(const char *vect, const char *uplo, const int *n, const int *kd,
                          scalar *ab, const int *ldab, real *d, real *e, scalar *q, const int *ldq,
                          scalar *work, int *info, length, length);

enum { LOWER };

static struct {
  matrix band, q;
  scalar *work;
} w;

static ln_status run(ln_job *job) {
  if (!load_hermitian_band(&job->in[0], job->option[LOWER], w.band)) return LN_NON_FINITE;
  job->in[0].shifts[0] = bring_within(w.band, 0);
  int info;
  EITHER(sbtrd, hbtrd)(w.q.cols ? "V" : "N", "L", &w.band.cols, INT(w.band.rows - 1), w.band.data,
                       &w.band.ld, job->out[0].item, job->out[1].item, w.q.data, &w.q.ld, w.work,
                       &info, 1, 1);
  return LN_OK;
}

static void plan(ln_job *job) {
  const int n = job->in[0].cols;
  ln_bind(&job->in[0], NULL, 0, LN_ANY_VALUE | LN_SCALE);
  job->out[0].degree[0] = job->out[1].degree[0] = 1;
  w.band = take_matrix(MIN(job->in[0].rows, n), n);
  w.q = own_matrix(&job->out[2], 0);
  w.work = TAKE(scalar, n);
  job->run = run;
}

OPERATION(band_reduce)
#endif
