// a(m,n) -> u(m,n), s(n), v(n,n), with a = u diag(s) vᴴ and m ≥ n, by preconditioned one-sided
// Jacobi rotations (Drmač and Veselić, 2008).
#include "ops/common/matrix_utils.h"

#if !IS_SINGLE
void FORTRAN(gejsv)(const char *accuracy, const char *jobu, const char *jobv, const char *range,
                    const char *transpose, const char *perturb, const int *m, const int *n,
                    scalar *a, const int *lda, real *s, scalar *u, const int *ldu, scalar *v,
                    const int *ldv, scalar *work, const int *lwork,
                    IF_COMPLEX(real *rwork, const int *lrwork, ) int *iwork, int *info, length,
                    length, length, length, length, length);

#if !IS_COMPLEX
// gejsv assigns to an array section, by way of Fortran's runtime, only for an empty matrix. That
// has empty outputs, and does not get here.
void _FortranAAssign(void *, const void *, const char *, int) { __builtin_trap(); }
#endif

static struct {
  matrix a, u, v;
  workspace work;
  real *rwork;
  int *iwork;
} w;

static ln_status run(ln_job *job) {
  real *s = job->out[1].item;
  int info;
  // "F" pivots the rows as well as the columns, so that either may be graded.
  FORTRAN(gejsv)("F", "U", "V", "N", "N", "N", &w.a.rows, &w.a.cols, w.a.data, &w.a.ld, s, w.u.data,
                 &w.u.ld, w.v.data, &w.v.ld, w.work.data, &w.work.size,
                 IF_COMPLEX(w.rwork, INT(2 * w.a.rows + 7), ) w.iwork, &info, 1, 1, 1, 1, 1, 1);
  if (ln_outcome(info) != 0) return LN_NO_CONVERGENCE;
  // gejsv may scale the singular values to keep them in range. Adding 0 turns -0 into +0.
  const real *scales = IS_COMPLEX ? w.rwork : (real *)w.work.data;
  for (int i = 0; i < w.a.cols; i++) s[i] = s[i] * (scales[0] / scales[1]) + 0;
  return LN_OK;
}

static void plan(ln_job *job) {
  w.a = own_matrix(&job->in[0], LN_SCALE);
  w.u = own_matrix(&job->out[0], 0), w.v = own_matrix(&job->out[2], 0);
  job->out[1].degree[0] = 1;
  const double m = w.a.rows, n = w.a.cols;
  w.work = take_workspace(0, 2 * m + 2 * n * n + 6 * n + blocked_room(n + 1));
  w.rwork = TAKE(real, 2 * m + 7), w.iwork = TAKE(int, 2 * m + 3 * n + 4);
  job->run = run;
}

OPERATION(gejsv)
#endif
