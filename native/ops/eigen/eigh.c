// a(n,n) -> w(n), v(n,p), with a v = v diag(w). With a second input b(n,n): a v = b v diag(w), and
// vᴴ b v = I. p is n, or 0 for the values alone. One triangle of each input is read.
//
// These are the steps of syevd and syev, which give no access to the tridiagonal matrix.
#include "ops/common/orthogonality_check.h"
#include "ops/eigen/pencil.h"
#include "ops/eigen/tridiagonal.h"
#include "small/small.h"

enum { UPPER, JACOBI, QR_ONLY };
// The reduction and the back-transformation are slow without room for their blocks.
enum { MAX_BLOCK = 64 };

static struct {
  const char *uplo;
  workspace work;
  real *rwork;
  int *iwork;
  int rwork_size, iwork_size;
  real *e;
  scalar *tau, *z;
  pencil pencil;
} w;

// Solves the tridiagonal eigenproblem, and returns LAPACK's info. Vectors come from divide and
// conquer (stedc), and values alone from sterf where that is safe. Other cases, and every retry,
// use the QR iteration (steqr).
static int diagonalize_tridiagonal(const ln_job *job, bool is_retry) {
  const int n = job->in[0].rows;
  const bool vectors = job->out[1].cols > 0;
  real *d = job->out[0].item;
  const extent x = extent_of(n, d, w.e);
  int info = 0;
  if (!(x.largest <= LIMIT(MAX) / 4)) return 1;
  // steqr's deflation test is relative to the neighbouring diagonal entries, so next to a zero it
  // never passes. A rotation past a tiny entry then underflows, and the iteration stalls.
  for (int i = 0; is_retry && i < n - 1; i++)
    if (MATH(fabs)(w.e[i]) < LIMIT(EPSILON) / 4 * x.largest) w.e[i] = 0;
  if (vectors && !is_retry)
    FORTRAN(stedc)("I", &n, d, w.e, w.z, &n, w.work.data, &w.work.size,
                   IF_COMPLEX(w.rwork, &w.rwork_size, ) w.iwork, &w.iwork_size, &info, 1);
  else if (is_retry || !try_sterf(n, d, w.e, x, (real *)w.work.data))
    FORTRAN(steqr)(vectors ? "I" : "N", &n, d, w.e, w.z, &n, (real *)w.work.data, &info, 1);
  if (info == 0 && vectors && !is_retry && !seems_unitary(n, w.z, n, w.work.data)) return 1;
  return ln_outcome(info);
}

static bool diagonalize(const ln_job *job, bool is_retry) {
  const ln_operand *a = &job->in[0];
  const int n = a->rows;
  int info;
  EITHER(sytrd, hetrd)(w.uplo, &n, a->work, &a->ld, job->out[0].item, w.e, w.tau, w.work.data,
                       &w.work.size, &info, 1);
  if (diagonalize_tridiagonal(job, is_retry) != 0) return false;
  if (job->out[1].cols == 0) return true;
  EITHER(ormtr, unmtr)("L", w.uplo, "N", &n, &n, a->work, &a->ld, w.tau, w.z, &n, w.work.data,
                       &w.work.size, &info, 1, 1, 1);
  FORTRAN(lacpy)("A", &n, &n, w.z, &n, a->work, &a->ld, 1);
  return true;
}

static ln_status run(ln_job *job) {
  const ln_operand *a = &job->in[0], *b = &job->in[1];
  const bool generalized = job->inputs == 2;
  // A retry factors b afresh.
  if (job->option[QR_ONLY] && generalized) ln_reload(job);
  for (bool is_retry = job->option[QR_ONLY];; is_retry = true) {
    if (generalized && (is_retry || !job->reused)) factor_b(&w.pencil, w.uplo, b);
    if (generalized && !reduce_pencil(&w.pencil, w.uplo, a, b)) return LN_NOT_POSITIVE_DEFINITE;
    if (is_retry) confine(a, 0);
    if (diagonalize(job, is_retry)) break;
    if (is_retry) return LN_NO_CONVERGENCE;
    // The reduction destroys a, so the retry starts from the caller's copies.
    ln_reload(job);
  }
  if (generalized && job->out[1].cols > 0) restore_vectors(&w.pencil, w.uplo, &job->out[1], b);
  return LN_OK;
}

static void plan(ln_job *job) {
  ln_operand *a = &job->in[0], *values = &job->out[0], *v = &job->out[1];
  const unsigned flags = LN_SCALE | (job->option[UPPER] ? LN_UPPER : LN_LOWER);
  ln_own(a, flags);
  if (job->inputs == 2) ln_own(&job->in[1], flags | LN_KEEP | LN_EXACT);
  ln_bind(v, a->work, a->ld, 0);
  values->degree[0] = 1;
  values->degree[1] = -1;
  w.uplo = job->option[UPPER] ? "U" : "L";

  const double n = a->rows, square = n * v->cols,
               rwork_size = IS_COMPLEX * (2 * square + 5 * n + 1);
  const double blocks = MIN(n, MAX_BLOCK) * n + blocked_room(0);
  w.work = take_workspace(0, !IS_COMPLEX * square + 4 * n + 1 + blocks);
  w.e = TAKE(real, n), w.tau = TAKE(scalar, n), w.z = TAKE(scalar, square);
  w.pencil.shifts = TAKE(int, n);
  w.rwork = TAKE(real, rwork_size);
  w.rwork_size = (int)MIN(rwork_size, INT32_MAX);
  w.iwork_size = 5 * a->rows + 3;
  w.iwork = TAKE(int, w.iwork_size);
  job->run = run;
  // LAPACK does the matrices that the Jacobi kernel declines.
  if (job->option[JACOBI]) use_if_small(job, TYPED(direct_eigh));
}

OPERATION(eigh)
