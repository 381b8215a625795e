// ab(k,n) -> its Cholesky factor (k,n), in the same storage. With a second input: ab(k,n), b(n,r)
// -> x(n,r), with a x = b, where ab may be the factor already.
#include "modules/banded/band_storage.h"

void FORTRAN(pbtf2)(const char *uplo, const int *n, const int *kd, scalar *ab, const int *ldab,
                    int *info, length);
void FORTRAN(pbtrs)(const char *uplo, const int *n, const int *kd, const int *nrhs,
                    const scalar *ab, const int *ldab, scalar *b, const int *ldb, int *info,
                    length);

enum { LOWER, FACTORED };

static struct {
  matrix l, b;
  ln_status status;
} w;

static ln_status factor(const ln_job *job) {
  if (!load_hermitian_band(&job->in[0], job->option[LOWER], w.l)) return LN_NON_FINITE;
  if (job->option[FACTORED]) {
    for (int j = 0; j < w.l.cols; j++)
      if (AT(w.l, 0, j) == 0) return LN_SINGULAR;
    return LN_OK;
  }
  // No entry of the factor squares to more than the diagonal, so only underflow is a danger.
  const real peak = peak_of(w.l);
  const int half = peak > 0 && peak < LIMIT(MIN) / LIMIT(EPSILON) ? LIMIT(MANT_DIG) : 0;
  shift_all(w.l, 2 * half);
  int info;
  FORTRAN(pbtf2)("L", &w.l.cols, INT(w.l.rows - 1), w.l.data, &w.l.ld, &info, 1);
  shift_all(w.l, -half);
  // pbtf2 takes a NaN, which an overflow leaves, for positive.
  return info == 0 && peak_of(w.l) <= LIMIT(MAX) ? LN_OK : LN_NOT_POSITIVE_DEFINITE;
}

static ln_status run(ln_job *job) {
  if (!job->reused) w.status = factor(job);
  if (w.status != LN_OK) return w.status;
  const int n = w.l.cols, width = w.l.rows - 1;
  if (job->inputs == 2) {
    int info;
    FORTRAN(pbtrs)("L", &n, &width, &w.b.cols, w.l.data, &w.l.ld, w.b.data, &w.b.ld, &info, 1);
    return LN_OK;
  }
  scalar *to = job->out[0].item;
  for (int k = 0; k <= width; k++)
    for (int j = 0; j < n; j++)
      *to++ = job->option[LOWER] ? AT(w.l, k, j)
              : j < width - k    ? 0
                                 : conjugate(AT(w.l, width - k, j - width + k));
  return LN_OK;
}

static void plan(ln_job *job) {
  job->in[0].flags = LN_ANY_VALUE | LN_KEEP;
  w.l = take_matrix(job->in[0].rows, job->in[0].cols);
  if (job->inputs == 2) bind_matrix(&job->out[0], w.b = own_matrix(&job->in[1], 0));
  job->run = run;
}

OPERATION(band_cholesky)
