// a(n,n) -> w(n), v(n,p), with a v = v diag(w). With a second input b(n,n): a v = b v diag(w), and
// vᴴ b v = I. p is n, or 0 for the values alone. One triangle of each input is read.
#include "ops/op.h"
#include "ops/routines.h"
#include "ops/scaling.h"
#include "small/small.h"

void EITHER(syevd, heevd)(const char *jobz, const char *uplo, const int *n, scalar *a,
                          const int *lda, real *w, scalar *work, const int *lwork,
                          IF_COMPLEX(real *rwork, const int *lrwork, ) int *iwork,
                          const int *liwork, int *info, length, length);
void EITHER(syev, heev)(const char *jobz, const char *uplo, const int *n, scalar *a, const int *lda,
                        real *w, scalar *work, const int *lwork,
                        IF_COMPLEX(real *rwork, ) int *info, length, length);
void EITHER(sygst, hegst)(const int *itype, const char *uplo, const int *n, scalar *a,
                          const int *lda, scalar *b, const int *ldb, int *info, length);
void FORTRAN(potrf)(const char *uplo, const int *n, scalar *a, const int *lda, int *info, length);

enum { UPPER, JACOBI };
// The drivers ask for no room for the blocks of their back-transformation, and are slow without it.
enum { MAX_BLOCK = 64 };

static struct {
  const char *jobz, *uplo;
  workspace work;
  real *rwork;
  int *iwork;
  int rwork_size, iwork_size;
  bool definite;
  int b_exponent;
} w;

static int diagonalize(const ln_job *job, bool divide_and_conquer) {
  const ln_operand *a = &job->in[0];
  real *values = job->out[0].item;
  int info;
  if (divide_and_conquer)
    EITHER(syevd, heevd)(w.jobz, w.uplo, &a->rows, a->work, &a->ld, values, w.work.data,
                         &w.work.size, IF_COMPLEX(w.rwork, &w.rwork_size, ) w.iwork, &w.iwork_size,
                         &info, 1, 1);
  else
    EITHER(syev, heev)(w.jobz, w.uplo, &a->rows, a->work, &a->ld, values, w.work.data, &w.work.size,
                       IF_COMPLEX(w.rwork, ) & info, 1, 1);
  return ln_outcome(info);
}

// With b = l lᴴ, replaces a by l⁻¹ a l⁻ᴴ. Returns whether b is definite enough for that.
static bool reduce(ln_job *job, bool factored) {
  const ln_operand *a = &job->in[0], *b = &job->in[1];
  const int n = a->rows;
  int info;
  if (!factored) {
    w.b_exponent = largest_exponent(n, b->work, b->ld);
    FORTRAN(potrf)(w.uplo, &n, b->work, &b->ld, &info, 1);
    w.definite = info == 0;
  }
  if (!w.definite) return false;
  // The quotient of very different scales would leave the range, and take the vectors with it.
  const int gap = w.b_exponent - largest_exponent(n, a->work, a->ld);
  if (__builtin_abs(gap) > LIMIT(MAX_EXP) / 2) {
    shift_matrix(n, a->work, a->ld, gap);
    a->shifts[0] += gap;
  }
  EITHER(sygst, hegst)(INT(1), w.uplo, &n, a->work, &a->ld, b->work, &b->ld, &info, 1);
  return largest_part(n, a->work, a->ld) <= LIMIT(MAX);
}

// v = l⁻ᴴ v. It scales as b^(-1/2).
static void restore_vectors(const ln_job *job) {
  const ln_operand *v = &job->out[1], *b = &job->in[1];
  FORTRAN(trsm)("L", w.uplo, job->option[UPPER] ? "N" : ADJOINT, "N", &v->rows, &v->cols,
                SCALAR(half_power(b->shifts[0])), b->work, &b->ld, v->work, &v->ld, 1, 1, 1, 1);
}

static ln_status run(ln_job *job) {
  const bool generalized = job->inputs == 2;
  if (generalized && !reduce(job, job->reused)) return LN_NOT_POSITIVE_DEFINITE;
  if (diagonalize(job, true) != 0) {
    // The first driver destroys a, so the retry starts from the caller's copies.
    ln_reload(job);
    if (generalized) reduce(job, false);
    if (diagonalize(job, false) != 0) return LN_NO_CONVERGENCE;
  }
  if (generalized && job->out[1].cols > 0) restore_vectors(job);
  return LN_OK;
}

static void plan(ln_job *job) {
  ln_operand *a = &job->in[0], *values = &job->out[0], *v = &job->out[1];
  const unsigned flags = LN_SCALE | (job->option[UPPER] ? LN_UPPER : LN_LOWER);
  ln_own(a, flags);
  if (job->inputs == 2) ln_own(&job->in[1], flags | LN_KEEP);
  ln_bind(v, a->work, a->ld, 0);
  values->degree[0] = 1;
  values->degree[1] = -1;
  w.jobz = v->cols > 0 ? "V" : "N";
  w.uplo = job->option[UPPER] ? "U" : "L";

  const double n = a->rows, square = n * v->cols,
               rwork_size = IS_COMPLEX * (2 * square + 5 * n + 1);
  const double blocks = MIN(n, MAX_BLOCK) * n + MAX_BLOCK * (MAX_BLOCK + 1);
  w.work = take_workspace(0, (IS_COMPLEX ? 1 : 2) * square + 6 * n + 1 + blocks);
  w.rwork = TAKE(real, rwork_size);
  w.rwork_size = (int)MIN(rwork_size, INT32_MAX);
  w.iwork_size = 5 * a->rows + 3;
  w.iwork = TAKE(int, w.iwork_size);
  job->run = run;
  // LAPACK does the matrices that the Jacobi kernel declines.
  if (job->option[JACOBI]) use_if_small(job, TYPED(direct_eigh));
}

OPERATION(eigh)
