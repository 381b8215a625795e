// a(m,n), with m ≥ n, and perhaps v0(n) -> the outputs of spectrum.h, by block Lanczos on the
// staged a, without a copy. Of a Hermitian matrix, the lower triangle is read. LN_SINGULAR means
// that dense.c should take over.
#include "modules/krylov/iteration.h"
#include "ops/common/scaling.h"

enum { TILE = 32 };

static struct {
  iteration it;
  basis x;
} w;

// Fills in the upper triangle. Doing so twice changes nothing, so a staged matrix can be reused.
static void mirror(const ln_operand *a) {
  const int n = a->rows, down = a->column_major ? 1 : n, across = a->column_major ? n : 1;
  scalar *x = a->item;
  for (int left = 0; left < n; left += TILE)
    for (int i = left; i < n; i++)
      for (int j = left; j < MIN(left + TILE, i); j++)
        x[j * down + i * across] = conjugate(x[i * down + j * across]);
  for (int i = 0; i < n; i++) x[i * n + i] = real_part(x[i * n + i]);
}

// Gives the iteration its product, times 2^shift. aᴴ x is the conjugate of aᵀ times that of x.
static void multiply(const ln_operand *a, int shift) {
  const iteration *it = &w.it;
  const bool is_adjoint = it->state == NEEDS_ADJOINT_PRODUCT;
  const int length = a->column_major ? a->rows : a->cols, lines = a->rows + a->cols - length;
  const bool is_copied = shift != 0 || (IS_COMPLEX && is_adjoint);
  for (int j = 0; is_copied && j < it->block; j++)
    for (int i = 0; i < it->x.rows; i++)
      column_of(w.x, j)[i] = shifted(conjugate_if(is_adjoint, column_of(it->x, j)[i]), shift);
  TYPED(apply_block)(&it->scratch, a->column_major == is_adjoint ? "T" : "N",
                     (basis){a->item, length, length}, lines, it->block, is_copied ? w.x : it->x,
                     it->y);
  for (int j = 0; IS_COMPLEX && is_adjoint && j < it->block; j++)
    for (int i = 0; i < it->y.rows; i++) column_of(it->y, j)[i] = conjugate(column_of(it->y, j)[i]);
}

static ln_status run(ln_job *job) {
  const ln_operand *a = &job->in[0];
  if (job->option[WHICH] != SINGULAR) mirror(a);
  const real peak = TYPED(max_abs_or_inf)((size_t)a->rows * a->cols, a->item);
  if (peak > LIMIT(MAX)) return LN_NON_FINITE;
  // Scaling the vectors keeps the products in range, and leaves a as it is.
  const int exponent = peak == 0 ? 0 : exponent_of(peak);
  const int shift = __builtin_abs(exponent) < BIAS / 2 ? 0 : -exponent / 2;
  for (TYPED(begin_iteration)(&w.it, guess_of(job)); w.it.state < CONVERGED;
       TYPED(advance_iteration)(&w.it))
    multiply(a, shift);
  const bool is_stopped = w.it.restarts >= job->option[MAX_RESTARTS];
  if (w.it.state != CONVERGED && !is_stopped) return LN_SINGULAR;
  TYPED(end_iteration)(&w.it, job, shift);
  return LN_OK;
}

static void plan(ln_job *job) {
  ln_operand *a = &job->in[0];
  const double sides = job->option[WHICH] == SINGULAR ? 2 : 1;
  a->flags = LN_ANY_VALUE;
  TYPED(plan_iteration)(&w.it, job, a->rows, a->cols, THIN_BLOCK, sides * a->rows * a->cols);
  w.x.data = ln_matrix(SCALAR_TYPE, a->rows, widest_block(&w.it), &w.x.ld);
  job->run = run;
}

OPERATION(krylov_array)
