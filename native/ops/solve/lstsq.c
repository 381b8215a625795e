// a(m,n), b(m,r) -> x(n,r), the minimum-norm least-squares solution of a x = b. With four outputs,
// the others are the squared norms of the columns of b - a x (r), the rank, and s(k).
#include "ops/solve/rank.h"
#include "ops/solve/rhs.h"

// The arguments that all four drivers start with.
#define SYSTEM                                                                                     \
  const int *m, const int *n, const int *nrhs, scalar *a, const int *lda, scalar *b, const int *ldb

void FORTRAN(gelsd)(SYSTEM, real *s, const real *rcond, int *rank, scalar *work, const int *lwork,
                    IF_COMPLEX(real *rwork, ) int *iwork, int *info);
void FORTRAN(gelss)(SYSTEM, real *s, const real *rcond, int *rank, scalar *work, const int *lwork,
                    IF_COMPLEX(real *rwork, ) int *info);
void FORTRAN(gelsy)(SYSTEM, int *order, const real *rcond, int *rank, scalar *work,
                    const int *lwork, IF_COMPLEX(real *rwork, ) int *info);
void FORTRAN(gels)(const char *trans, SYSTEM, scalar *work, const int *lwork, int *info, length);

// LONGER is the longer side of the user's matrix, if a has been condensed from that.
enum { DRIVER, RCOND, LONGER };
enum { GELSD_THEN_GELSS, GELSD, GELSY, GELS, GELSS };

static struct {
  int driver, rank, *iwork;
  real cutoff, *s, *rwork;
  scalar *scratch, *pair;
  workspace work;
} w;

// gelss multiplies a lone right-hand side by gemv, which rounds differently from the gemm that it
// uses for several. So a lone one is solved in w.pair, beside a column of zeros.
static int call_gelss(const ln_operand *a, const ln_operand *b, int nrhs, workspace work) {
  const int columns = MAX(nrhs, 2), longer = MAX(a->rows, a->cols);
  const bool is_lone = nrhs == 1 && work.size >= 0;
  int info;
  if (is_lone) {
    clear_rows(0, longer, 2, w.pair, b->ld);
    FORTRAN(lacpy)("A", &a->rows, &nrhs, b->work, &b->ld, w.pair, &b->ld, 1);
  }
  FORTRAN(gelss)(&a->rows, &a->cols, &columns, a->work, &a->ld, is_lone ? w.pair : b->work, &b->ld,
                 w.s, &w.cutoff, &w.rank, work.data, &work.size, IF_COMPLEX(w.rwork, ) & info);
  if (is_lone) FORTRAN(lacpy)("A", &a->cols, &nrhs, w.pair, &b->ld, b->work, &b->ld, 1);
  return info;
}

static int call_driver(const ln_job *job, int driver, int nrhs, workspace work) {
  const ln_operand *a = &job->in[0], *b = &job->in[1];
  const int m = a->rows, n = a->cols;
  int info;
  if (driver == GELS)
    FORTRAN(gels)("N", &m, &n, &nrhs, a->work, &a->ld, b->work, &b->ld, work.data, &work.size,
                  &info, 1);
  else if (driver == GELSY)
    FORTRAN(gelsy)(&m, &n, &nrhs, a->work, &a->ld, b->work, &b->ld, w.iwork, &w.cutoff, &w.rank,
                   work.data, &work.size, IF_COMPLEX(w.rwork, ) & info);
  else if (driver == GELSS)
    info = call_gelss(a, b, nrhs, work);
  else
    FORTRAN(gelsd)(&m, &n, &nrhs, a->work, &a->ld, b->work, &b->ld, w.s, &w.cutoff, &w.rank,
                   work.data, &work.size, IF_COMPLEX(w.rwork, ) w.iwork, &info);
  return info;
}

static bool lacks_values(void) { return w.driver == GELSY || w.driver == GELS; }

// Computes the singular values, for the drivers that use no SVD.
static int singular_values(const ln_operand *a, workspace work) {
  int info;
  FORTRAN(gesvd)("N", "N", &a->rows, &a->cols, a->work, &a->ld, w.s, a->work, INT(1), a->work,
                 INT(1), work.data, &work.size, IF_COMPLEX(w.rwork, ) & info, 1, 1);
  return info;
}

// Overwrites b with x, for a matrix that is not empty.
static ln_status solve_system(ln_job *job) {
  const ln_operand *a = &job->in[0], *b = &job->in[1];
  const int m = a->rows, n = a->cols, nrhs = MAX(b->cols * job->width, 1);
  // The drivers mishandle a lack of right-hand sides, so they get one of zeros.
  if (b->cols == 0) clear_rows(0, m, 1, b->work, b->ld);
  // For gelsy, a zero marks a column as free to be pivoted.
  for (int j = 0; w.driver == GELSY && j < n; j++) w.iwork[j] = 0;
  const int info = call_driver(job, w.driver, nrhs, w.work);
  if (w.driver == GELSY) return LN_OK;
  if (w.driver == GELS) {
    w.rank = MIN(m, n);
    const int down = m < n ? a->ld : 1, across = m < n ? 1 : a->ld;
    return info || is_deficient(w.rank, a->work, down, across, w.cutoff, w.scratch) ? LN_SINGULAR
                                                                                    : LN_OK;
  }
  if (ln_outcome(info) == 0) return LN_OK;
  if (w.driver != GELSD_THEN_GELSS) return LN_NO_CONVERGENCE;
  // gelsd destroys a and b, so the retry starts from the caller's copies.
  ln_reload(job);
  return ln_outcome(call_driver(job, GELSS, nrhs, w.work)) == 0 ? LN_OK : LN_NO_CONVERGENCE;
}

// What the drivers leave below x is the residual only at full rank, so it is formed afresh.
static void measure_residuals(ln_job *job, int nrhs) {
  const ln_operand *a = &job->in[0], *b = &job->in[1], *x = &job->out[0];
  FORTRAN(lacpy)("A", &x->rows, &nrhs, b->work, &b->ld, x->work, &x->ld, 1);
  ln_reload(job);
  if (w.rank > 0 && nrhs > 0)
    FORTRAN(gemm)("N", "N", &a->rows, &nrhs, &a->cols, SCALAR(-1), a->work, &a->ld, x->work, &x->ld,
                  SCALAR(1), b->work, &b->ld, 1, 1);
  for (int j = 0; j < nrhs; j++) {
    const real *parts = (const real *)((const scalar *)b->work + j * b->ld);
    double sum = 0;
    for (int i = 0; i < a->rows * (1 + IS_COMPLEX); i++) sum += (double)parts[i] * parts[i];
    ((real *)job->out[1].work)[j] = (real)sum;
  }
}

static ln_status run(ln_job *job) {
  const ln_operand *a = &job->in[0], *b = &job->in[1];
  const int nrhs = b->cols * job->width;
  const bool empty = a->rows == 0 || a->cols == 0;
  const ln_status status = empty ? LN_OK : solve_system(job);
  if (status != LN_OK) return status;
  if (only_screens(job->option[RCOND], a->rows, a->cols) && w.rank < MIN(a->rows, a->cols))
    return LN_SINGULAR;
  // A cutoff of 1 leaves no singular value, but gelsd would take it to mean epsilon.
  if (empty || w.cutoff >= 1) {
    w.rank = 0;
    clear_rows(0, a->cols, nrhs, b->work, b->ld);
  }
  if (job->outputs == 1) return LN_OK;
  measure_residuals(job, nrhs);
  if (!empty && lacks_values() && ln_outcome(singular_values(a, w.work)) != 0)
    return LN_NO_CONVERGENCE;
  clear_negative_zeros(job->out[3].rows, w.s);
  return LN_OK;
}

static void bind_details(ln_job *job) {
  ln_operand *residuals = &job->out[1], *rank = &job->out[2], *s = &job->out[3];
  ln_own(&job->out[0], LN_COLUMNS);
  ln_bind(residuals, TAKE(real, (double)residuals->rows * job->max_width), residuals->rows,
          LN_COLUMNS);
  residuals->degree[1] = 2;
  ln_bind(rank, &w.rank, 1, 0);
  ln_bind(s, w.s, s->rows, 0);
  s->degree[0] = 1;
}

static void plan(ln_job *job) {
  ln_operand *a = &job->in[0], *b = &job->in[1], *x = &job->out[0];
  const int m = a->rows, n = a->cols, k = MIN(m, n), nrhs = MAX(b->cols * job->max_width, 1);
  w.driver = (int)job->option[DRIVER];
  const int longer = MAX(MAX(m, n), (int)job->option[LONGER]);
  w.cutoff = (w.driver == GELS ? threshold_for : screen_for)(job->option[RCOND], longer, k);
  ln_own(a, LN_SCALE);
  bind_rhs(job, b, x);
  x->degree[0] = -1;
  w.s = TAKE(real, k);
  if (job->outputs > 1) bind_details(job);
  w.scratch = TAKE(scalar, w.driver == GELS ? k * (k + 1.0) : 0);
  const bool may_pair = b->cols <= 1 && (w.driver == GELSS || w.driver == GELSD_THEN_GELSS);
  w.pair = TAKE(scalar, may_pair ? 2.0 * b->ld : 0);
  // The queries count up to about 80 entries a right-hand side, and must not overflow.
  if (80.0 * nrhs > INT32_MAX) TAKE(scalar, 80.0 * nrhs);
  // gelsy's query counts 34 entries for each column.
  if (w.driver == GELSY && 35.0 * n > INT32_MAX) TAKE(scalar, 34.0 * n);
  job->run = run;
  if (k == 0 || !ln_heap_fits()) return;

  // gelsd answers for all three of its workspaces at once.
  scalar for_driver = 0, for_other = 0;
  real reals = 0;
  int integers = n;
  w.rwork = &reals;
  w.iwork = &integers;
  call_driver(job, w.driver, nrhs, query(&for_driver));
  if (w.driver == GELSD_THEN_GELSS) call_driver(job, GELSS, nrhs, query(&for_other));
  if (lacks_values() && job->outputs > 1) singular_values(a, query(&for_other));
  const scalar answer = larger_answer(for_driver, for_other);
  // The drivers' queries leave out the triangular factor of a blocked ormqr.
  w.work = take_workspace(answer, real_part(answer) + blocked_room(0));
  w.iwork = TAKE(int, integers);
  w.rwork = TAKE(real, IS_COMPLEX ? MAX(reals * (1.0 + LIMIT(EPSILON)) + 1, 5.0 * k + 2.0 * n) : 0);
}

OPERATION(lstsq)
