// a(m,n) -> its pseudoinverse (n,m), and perhaps its rank. With two matrices as outputs, factors of
// the pseudoinverse: left(n,k) and right(k,m).
#include "ops/common/orthogonality_check.h"
#include "ops/common/staging.h"
#include "ops/solve/rank.h"

// LONGER is the longer side of the user's matrix, if a has been condensed from that.
enum { RCOND, ATOL, LONGER };

static struct {
  scalar *u, *vh;
  bool is_factored;
  int ldu, ldvh, rank, *iwork;
  real cutoff, *s, *rwork;
  workspace work;
} w;

static int decompose(const ln_operand *a, bool retry, workspace work) {
  int info;
  if (retry)
    FORTRAN(gesvd)("S", "S", &a->rows, &a->cols, a->work, &a->ld, w.s, w.u, &w.ldu, w.vh, &w.ldvh,
                   work.data, &work.size, IF_COMPLEX(w.rwork, ) & info, 1, 1);
  else
    FORTRAN(gesdd)("S", &a->rows, &a->cols, a->work, &a->ld, w.s, w.u, &w.ldu, w.vh, &w.ldvh,
                   work.data, &work.size, IF_COMPLEX(w.rwork, ) w.iwork, &info, 1);
  return info;
}

// Turns u and vh into the transposes of right and left. Each takes half of the exponent of 1/s, so
// that both stay in range even where s or 1/s would not.
static void invert_values(const ln_operand *a, int k) {
  for (int p = 0; p < k; p++) {
    const bool kept = p < w.rank;
    const int half = kept ? (MATH(ilogb)(w.s[p]) - a->shifts[0]) / 2 : 0;
    const real for_u = MATH(scalbn)(1, -half), for_vh = MATH(scalbn)(w.s[p], -a->shifts[0] - half);
    scalar *column = w.u + p * w.ldu, *row = w.vh + p;
    for (int i = 0; i < a->rows; i++) column[i] = kept ? conjugate(column[i]) * for_u : 0;
    for (int j = 0; j < a->cols; j++)
      row[j * w.ldvh] = kept ? conjugate(row[j * w.ldvh]) / for_vh : 0;
  }
}

static ln_status run(ln_job *job) {
  const ln_operand *a = &job->in[0];
  const int m = a->rows, n = a->cols, k = MIN(m, n);
  if (ln_outcome(decompose(a, false, w.work)) != 0 ||
      !seems_unitary(k, m < n ? w.u : w.vh, m < n ? w.ldu : w.ldvh, w.work.data)) {
    ln_reload(job);
    if (ln_outcome(decompose(a, true, w.work)) != 0) return LN_NO_CONVERGENCE;
  }
  const double cutoff = w.cutoff * w.s[0] + __builtin_scalbn(job->option[ATOL], a->shifts[0]);
  for (w.rank = 0; w.rank < k && w.s[w.rank] > cutoff;) w.rank++;
  if (only_screens(job->option[RCOND], m, n) && w.rank < k) return LN_SINGULAR;
  invert_values(a, k);
  // The output is row-major, so this is its transpose.
  if (!w.is_factored)
    FORTRAN(gemm)("N", "N", &m, &n, &k, SCALAR(1), w.u, &w.ldu, w.vh, &w.ldvh, SCALAR(0),
                  job->out[0].item, &m, 1, 1);
  return LN_OK;
}

static ln_status run_empty(ln_job *) {
  w.rank = 0;
  return LN_OK;
}

static void plan(ln_job *job) {
  ln_operand *a = &job->in[0];
  const int m = a->rows, n = a->cols, k = MIN(m, n);
  ln_own(a, LN_SCALE);
  w.cutoff = screen_for(job->option[RCOND], MAX(MAX(m, n), (int)job->option[LONGER]), k);
  w.is_factored = job->outputs > 1 && job->out[1].type != LN_INT;
  if (job->outputs > 1 && !w.is_factored) ln_bind(&job->out[1], &w.rank, 1, 0);
  job->run = k == 0 ? run_empty : run;
  if (k == 0) return;
  w.u = ln_matrix(SCALAR_TYPE, m, k, &w.ldu);
  w.vh = ln_matrix(SCALAR_TYPE, k, n, &w.ldvh);
  stage_over_workspace(job, &job->out[0], a);
  if (w.is_factored) {
    ln_transpose(&job->out[0]);
    ln_bind(&job->out[0], w.vh, w.ldvh, 0);
    ln_transpose(&job->out[1]);
    ln_bind(&job->out[1], w.u, w.ldu, 0);
  }
  w.s = TAKE(real, k);
  w.iwork = TAKE(int, 8.0 * k);
  // gesdd's bound, where it reduces a long side of more than 2k to a square factor first.
  w.rwork = TAKE(real, IS_COMPLEX ? k * (6.0 * k + 7) : 0);
  if (!ln_heap_fits()) return;

  scalar first = 0, second = 0;
  decompose(a, false, query(&first));
  decompose(a, true, query(&second));
  w.work = take_workspace(larger_answer(first, second), 1);
}

OPERATION(pinv)
