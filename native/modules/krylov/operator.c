// y(m,b), and perhaps v0(n) -> the outputs of spectrum.h, x(m,b) and a request. This is the
// reverse-communication interface for a user's operator: each run takes the product y that the
// previous run asked for, and asks for the next. The request is a `progress` and the width of x.
// Both blocks are packed and row-major, and use only as much of their room as they need.
#include "modules/krylov/iteration.h"

enum { OUT_X = OUT_FOUND + 1, OUT_REQUEST };
enum {
  // Each column costs the user a product, and two are the fewest that show an asymmetry.
  LEAST_BLOCK = 2,
  USUAL_BLOCK = 4,
  // A guess at what a product costs, in multiply-adds for each row and column.
  SPARSE_COST = 200,
};

static iteration it;

static ln_status run(ln_job *job) {
  if (job->is_first) {
    TYPED(begin_iteration)(&it, guess_of(job));
  } else {
    const scalar *y = job->in[0].item;
    if (TYPED(max_abs_or_inf)((size_t)it.y.rows * it.block, y) > LIMIT(MAX)) return LN_NON_FINITE;
    for (int i = 0; i < it.y.rows; i++)
      for (int j = 0; j < it.block; j++) column_of(it.y, j)[i] = *y++;
    TYPED(advance_iteration)(&it);
  }
  int *request = job->out[OUT_REQUEST].item;
  request[0] = it.state, request[1] = it.block;
  if (it.state >= CONVERGED) TYPED(end_iteration)(&it, job, 0);
  scalar *x = job->out[OUT_X].item;
  for (int i = 0; it.state < CONVERGED && i < it.x.rows; i++)
    for (int j = 0; j < it.block; j++) *x++ = column_of(it.x, j)[i];
  return LN_OK;
}

static void plan(ln_job *job) {
  const int m = job->out[OUT_U].rows, n = job->out[OUT_VH].cols, k = job->out[OUT_VALUES].rows;
  job->in[0].flags = LN_ANY_VALUE;
  TYPED(plan_iteration)(&it, job, m, n, MAX(LEAST_BLOCK, MIN(k, USUAL_BLOCK)),
                        SPARSE_COST * ((double)m + n));
  job->run = run;
}

OPERATION(krylov_operator)
