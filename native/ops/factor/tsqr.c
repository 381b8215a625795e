// One block of rows a(m,n) = q r of a tall-skinny QR (TSQR), which src/ops/calls/tsqr.ts puts
// together. q is the square product of the block's reflectors. The forms are:
//
//   a -> r(k,n)                  with k = n, or n + 1 for a last row of zeros.
//   a -> v(m,n), r, tau(n)       v and tau are the reflectors, as geqrf leaves them.
//   a, b(m,p) -> d(n+1,p) [, r]  the top of qᴴ b, over the norms of the rest of its columns.
//   a, b(n,p) -> (m,p)           with EXPAND: the first n columns of q, times b.
//   v, b(n,p), tau -> (m,p)      with EXPAND: the same from stored reflectors.
//
// With CONJUGATE, the conjugate of q takes its place.
#include "blas/blas.h"
#include "ops/common/routines.h"
#include "ops/solve/rhs.h"

enum { EXPAND, CONJUGATE };

// With fewer columns in b than this, forming blocks of reflectors costs more than it saves.
enum { MIN_BLOCKED_COLUMNS = 8 };

static struct {
  scalar *tau;
  workspace work;
} w;

static void factorize(const ln_operand *a, workspace work) {
  int info;
  FORTRAN(geqrf)(&a->rows, &a->cols, a->work, &a->ld, w.tau, work.data, &work.size, &info);
}

// b = q b, or qᴴ b.
static void reflect(const ln_job *job, int columns, workspace work) {
  const ln_operand *a = &job->in[0], *b = &job->in[1];
  int info;
  EITHER(ormqr, unmqr)("L", job->option[EXPAND] ? "N" : ADJOINT, &a->rows, &columns, &a->cols,
                       a->work, &a->ld, w.tau, b->work, &b->ld, work.data, &work.size, &info, 1, 1);
}

static void conjugate_reflectors(const ln_job *job) {
  const ln_operand *a = &job->in[0];
  scalar *v = a->work;
  for (int j = 0; IS_COMPLEX && job->option[CONJUGATE] && j < a->cols; j++, v += a->ld) {
    w.tau[j] = conjugate(w.tau[j]);
    for (int i = j + 1; i < a->rows; i++) v[i] = conjugate(v[i]);
  }
}

static ln_status run(ln_job *job) {
  const ln_operand *a = &job->in[0], *b = &job->in[1];
  const int m = a->rows, n = a->cols;
  if (job->inputs == 3 || !job->reused) {
    if (job->inputs == 3)
      w.tau = job->in[2].item;
    else
      factorize(a, w.work);
    conjugate_reflectors(job);
  }
  if (job->inputs == 1) return LN_OK;
  const int columns = b->cols * job->width;
  if (job->option[EXPAND]) clear_rows(n, m, columns, b->work, b->ld);
  // Given the least workspace, ormqr applies one reflector at a time.
  reflect(job, columns, b->cols < MIN_BLOCKED_COLUMNS ? (workspace){w.work.data, columns} : w.work);
  for (int j = 0; !job->option[EXPAND] && j < columns; j++) {
    scalar *rest = (scalar *)b->work + j * b->ld + n;
    *rest = NRM2(INT(m - n), rest, INT(1));
  }
  return LN_OK;
}

static void plan(ln_job *job) {
  ln_operand *a = &job->in[0], *b = &job->in[1], *r = &job->out[job->outputs > 1];
  const bool has_b = job->inputs > 1;
  ln_own(a, job->inputs == 3 ? 0 : LN_SCALE | LN_KEEP);
  w.tau = TAKE(scalar, a->cols);
  if (has_b) bind_rhs(job, b, &job->out[0]);
  if (!has_b || job->outputs > 1) {
    ln_bind(r, a->work, a->ld, LN_UPPER);
    r->degree[0] = 1;
  }
  if (job->outputs == 3) {
    ln_bind(&job->out[0], a->work, a->ld, 0);
    ln_bind(&job->out[2], w.tau, a->cols, 0);
  }
  job->run = run;
  if (!ln_heap_fits()) return;

  scalar for_a = 0, for_b = 0;
  factorize(a, query(&for_a));
  if (has_b) reflect(job, b->cols * job->max_width, query(&for_b));
  w.work = take_workspace(larger_answer(for_a, for_b), a->cols);
}

OPERATION(tsqr)
