// x(m,m) -> u(m,m), cs(m,m), vh(m,m), theta(r): the cosine-sine decomposition x = u cs vh of a
// unitary matrix whose upper left block is p by q (Sutton, 2009). An empty u or vh is not computed.
#include "ops/common/matrix_utils.h"

#if !IS_SINGLE
void EITHER(orcsd, uncsd)(const char *jobu1, const char *jobu2, const char *jobv1t,
                          const char *jobv2t, const char *trans, const char *signs, const int *m,
                          const int *p, const int *q, scalar *x11, const int *ldx11, scalar *x12,
                          const int *ldx12, scalar *x21, const int *ldx21, scalar *x22,
                          const int *ldx22, real *theta, scalar *u1, const int *ldu1, scalar *u2,
                          const int *ldu2, scalar *v1t, const int *ldv1t, scalar *v2t,
                          const int *ldv2t, scalar *work, const int *lwork,
                          IF_COMPLEX(real *rwork, const int *lrwork, ) int *iwork, int *info,
                          length, length, length, length, length, length);

enum { P, Q, SWAP_SIGN };

// The most that an entry of xᴴ x may differ from the identity's. It lets through a matrix that was
// written down with a few digits.
static const real MAX_DEPARTURE = 0.01;

static struct {
  matrix x, u, vh;
  int p, q;
  workspace work;
  real *rwork;
  int rwork_size, *iwork;
} w;

static int decompose(const ln_job *job, real *theta, workspace work) {
  const char *left = job->out[0].rows ? "Y" : "N", *right = job->out[2].rows ? "Y" : "N";
  const int p = w.p, q = w.q, *ld = &w.x.ld;
  int info;
  EITHER(orcsd, uncsd)(left, left, right, right, "N", job->option[SWAP_SIGN] ? "O" : "D", &w.x.rows,
                       &p, &q, w.x.data, ld, &AT(w.x, 0, q), ld, &AT(w.x, p, 0), ld, &AT(w.x, p, q),
                       ld, theta, w.u.data, ld, &AT(w.u, p, p), ld, w.vh.data, ld, &AT(w.vh, q, q),
                       ld, work.data, &work.size, IF_COMPLEX(w.rwork, &w.rwork_size, ) w.iwork,
                       &info, 1, 1, 1, 1, 1, 1);
  return info;
}

// Writes the middle factor, row-major. Each of its four blocks has r cosines or sines, and a run of
// ones before or after them.
static void fill_middle(real *cs, const real *theta, int r, real sign) {
  const int m = w.x.rows, p = w.p, q = w.q;
  const int n11 = MIN(p, q) - r, n12 = MIN(p, m - q) - r;
  const int n21 = MIN(m - p, q) - r, n22 = MIN(m - p, m - q) - r;
  for (int i = 0; i < m * m; i++) cs[i] = 0;
  for (int i = 0; i < n11; i++) cs[i * m + i] = 1;
  for (int i = 0; i < n22; i++) cs[(p + i) * m + q + i] = 1;
  for (int i = 0; i < n12; i++) cs[(n11 + r + i) * m + q + n22 + r + i] = -sign;
  for (int i = 0; i < n21; i++) cs[(p + n22 + r + i) * m + n11 + r + i] = sign;
  for (int i = 0; i < r; i++) {
    real *upper = cs + (n11 + i) * m, *lower = cs + (p + n22 + i) * m;
    const real sine = sign * MATH(sin)(theta[i]);
    upper[n11 + i] = lower[q + n22 + i] = MATH(cos)(theta[i]);
    upper[q + n22 + i] = 0 - sine, lower[n11 + i] = sine + 0;
  }
}

static ln_status run(ln_job *job) {
  set_identity(w.u.rows, w.u.cols, w.u.data, w.u.ld);
  multiply("CN", 1, w.x, w.x, -1, w.u);
  if (!(peak_of(w.u) <= MAX_DEPARTURE)) return LN_SINGULAR;
  EACH(w.u, i, j) AT(w.u, i, j) = AT(w.vh, i, j) = 0;
  real *theta = job->out[3].item;
  if (ln_outcome(decompose(job, theta, w.work)) != 0) return LN_NO_CONVERGENCE;
  fill_middle(job->out[1].item, theta, job->out[3].rows, job->option[SWAP_SIGN] ? -1 : 1);
  return LN_OK;
}

static void plan(ln_job *job) {
  w.x = own_matrix(&job->in[0], 0);
  const int m = w.x.rows;
  w.p = (int)job->option[P], w.q = (int)job->option[Q];
  w.u = take_matrix(m, m), w.vh = take_matrix(m, m);
  bind_matrix(&job->out[0], w.u), bind_matrix(&job->out[2], w.vh);
  // Workspace cannot be used until the plan is done, so the query answers in two locals.
  scalar answer = 0;
  real real_answer = 0;
  w.rwork = &real_answer, w.rwork_size = -1;
  if (ln_heap_fits()) decompose(job, &real_answer, query(&answer));
  w.work = take_workspace(answer, 1);
  w.rwork_size = (int)real_answer;
  w.rwork = TAKE(real, w.rwork_size), w.iwork = TAKE(int, m);
  job->run = run;
}

OPERATION(cossin)
#endif
