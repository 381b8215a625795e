// h(p,k), tau(k), b -> x, where h and tau are the packed QR factors of a tall matrix t. Here x is
// the least-squares solution of t x = b or, if TRANSPOSED, the minimum-norm solution of tᵀ x = b.
#include "ops/solve/rank.h"
#include "ops/solve/rhs.h"

// With CONJUGATE_TAU, tau is that of the LQ factorisation of tᵀ. FULL_RANK skips the rank test, for
// factors that have passed it before.
enum { TRANSPOSED, CONJUGATE_TAU, RCOND, FULL_RANK };

static struct {
  bool deficient;
  scalar *scratch;
  workspace work;
} w;

static void conjugate_all(int rows, int cols, scalar *a, int ld) {
  for (int j = 0; IS_COMPLEX && j < cols; j++)
    for (int i = 0; i < rows; i++) a[j * ld + i] = conjugate(a[j * ld + i]);
}

static void apply_q(const ln_job *job, const char *trans, int nrhs, workspace work) {
  const ln_operand *h = &job->in[0], *b = &job->in[2];
  int info;
  EITHER(ormqr, unmqr)("L", trans, &h->rows, &nrhs, &h->cols, h->work, &h->ld, job->in[1].work,
                       b->work, &b->ld, work.data, &work.size, &info, 1, 1);
}

static void divide_by_r(const ln_job *job, const char *trans, int nrhs) {
  const ln_operand *h = &job->in[0], *b = &job->in[2];
  FORTRAN(trsm)("L", "U", trans, "N", &h->cols, &nrhs, SCALAR(1), h->work, &h->ld, b->work, &b->ld,
                1, 1, 1, 1);
}

static ln_status run(ln_job *job) {
  const ln_operand *h = &job->in[0], *b = &job->in[2];
  const int p = h->rows, k = h->cols, nrhs = b->cols * job->width;
  if (!job->reused) {
    const real threshold = threshold_for(job->option[RCOND], p, k);
    w.deficient =
        !job->option[FULL_RANK] && is_deficient(k, h->work, 1, h->ld, threshold, w.scratch);
    if (job->option[CONJUGATE_TAU]) conjugate_all(k, 1, job->in[1].work, k);
  }
  if (w.deficient) return LN_SINGULAR;
  if (job->option[TRANSPOSED]) {
    // The conjugate of x solves tᴴ y = the conjugate of b.
    conjugate_all(k, nrhs, b->work, b->ld);
    divide_by_r(job, ADJOINT, nrhs);
    clear_rows(k, p, nrhs, b->work, b->ld);
    apply_q(job, "N", nrhs, w.work);
    conjugate_all(p, nrhs, b->work, b->ld);
  } else {
    apply_q(job, ADJOINT, nrhs, w.work);
    divide_by_r(job, "N", nrhs);
  }
  return LN_OK;
}

static void plan(ln_job *job) {
  const int k = job->in[0].cols, nrhs = job->in[2].cols * job->max_width;
  ln_own(&job->in[0], LN_SCALE | LN_PACKED | LN_KEEP);
  ln_own(&job->in[1], LN_KEEP);
  bind_rhs(job, &job->in[2], &job->out[0]);
  job->out[0].degree[0] = -1;
  w.scratch = TAKE(scalar, job->option[FULL_RANK] ? 0 : k * (k + 1.0));
  if (!ln_heap_fits()) return;

  // With so many right-hand sides that the query could overflow, ormqr gets the least that it
  // needs.
  scalar answer = 0;
  if (128.0 * nrhs < INT32_MAX) apply_q(job, "N", nrhs, query(&answer));
  w.work = take_workspace(answer, nrhs);
  job->run = run;
}

OPERATION(qr_solve)
