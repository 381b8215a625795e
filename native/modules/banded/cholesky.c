// ab(k,n) -> its Cholesky factor (k,n), in the same storage. With a second input: ab(k,n), b(n,r)
// -> x(n,r), with a x = b, where ab may be the factor already.
#include "modules/banded/band_storage.h"

void FORTRAN(pbtf2)(const char *uplo, const int *n, const int *kd, scalar *ab, const int *ldab,
                    int *info, length);
void FORTRAN(pbtrs)(const char *uplo, const int *n, const int *kd, const int *nrhs,
                    const scalar *ab, const int *ldab, scalar *b, const int *ldb, int *info,
                    length);

// UNCHECKED skips the test for ill-conditioning, which only a solve from the matrix itself makes.
enum { LOWER, FACTORED, UNCHECKED };

static struct {
  matrix l, b;
  ln_status status;
  real *diagonal; // Of a, and then its square root.
  scalar *vector;
} w;

static void substitute(int nrhs, scalar *b, int ld) {
  int info;
  FORTRAN(pbtrs)("L", &w.l.cols, INT(w.l.rows - 1), &nrhs, w.l.data, &w.l.ld, b, &ld, &info, 1);
}

// Multiplies by the inverse of a, after that is scaled to a unit diagonal.
static COMPACT void apply_scaled_inverse(const void *context, bool is_adjoint, scalar *x) {
  (void)context, (void)is_adjoint;
  for (int i = 0; i < w.l.cols; i++) x[i] *= w.diagonal[i];
  substitute(1, x, w.l.cols);
  for (int i = 0; i < w.l.cols; i++) x[i] *= w.diagonal[i];
}

// After a small pivot, estimates the condition number with a unit diagonal. The 1-norm of that
// matrix counts as 2, as it is for a Laplacian.
static ln_status check_condition(void) {
  const int n = w.l.cols;
  int j = 0;
  while (j < n && abs2(AT(w.l, 0, j)) >= SMALL_PIVOT * w.diagonal[j]) j++;
  if (j == n) return LN_OK;
  for (int i = 0; i < n; i++) w.diagonal[i] = MATH(sqrt)(w.diagonal[i]);
  const real rcond = 1 / (2 * TYPED(estimate_norm)(n, apply_scaled_inverse, NULL, w.vector));
  return status_of_rcond(rcond);
}

static ln_status factor(const ln_job *job) {
  if (!load_hermitian_band(&job->in[0], job->option[LOWER], w.l)) return LN_NON_FINITE;
  if (job->option[FACTORED]) {
    for (int j = 0; j < w.l.cols; j++)
      if (AT(w.l, 0, j) == 0) return LN_SINGULAR;
    return LN_OK;
  }
  const bool is_checked = job->inputs == 2 && !job->option[UNCHECKED];
  for (int j = 0; is_checked && j < w.l.cols; j++) w.diagonal[j] = real_part(AT(w.l, 0, j));
  // No entry of the factor squares to more than the diagonal, so only underflow is a danger.
  const real peak = peak_of(w.l);
  const int half = peak > 0 && peak < LIMIT(MIN) / LIMIT(EPSILON) ? LIMIT(MANT_DIG) : 0;
  shift_all(w.l, 2 * half);
  int info;
  FORTRAN(pbtf2)("L", &w.l.cols, INT(w.l.rows - 1), w.l.data, &w.l.ld, &info, 1);
  shift_all(w.l, -half);
  // pbtf2 takes a NaN, which an overflow leaves, for positive.
  if (info != 0 || !(peak_of(w.l) <= LIMIT(MAX))) return LN_NOT_POSITIVE_DEFINITE;
  return is_checked ? check_condition() : LN_OK;
}

static ln_status run(ln_job *job) {
  if (!job->reused) w.status = factor(job);
  if (!ln_has_result(w.status)) return w.status;
  const int n = w.l.cols, width = w.l.rows - 1;
  if (job->inputs == 2) {
    substitute(w.b.cols, w.b.data, w.b.ld);
    return w.status;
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
  const int checked = job->inputs == 2 ? w.l.cols : 0;
  w.diagonal = TAKE(real, checked), w.vector = TAKE(scalar, checked);
  job->run = run;
}

OPERATION(band_cholesky)
