// What solve.c and inv.c share: their options, and factoring the divisor under them.
#pragma once

#include "ops/solve/condition.h"
#include "small/small.h"

// UNCHECKED skips the test for ill-conditioning. BAND is one of the shapes below.
enum { UNCHECKED, BAND };

// The part of the divisor a that is read. The rest counts as zero.
enum { WHOLE_MATRIX, DIAGONAL, TRIDIAGONAL, UPPER_TRIANGLE, LOWER_TRIANGLE };

// Applies the option BAND, and gives the job its direct kernel if that suits.
static inline void assume_band(ln_job *job, direct_kernel *kernel) {
  const int shape = (int)job->option[BAND], width = shape == TRIDIAGONAL;
  ln_operand *a = &job->in[0];
  if (shape != WHOLE_MATRIX) a->flags |= LN_BAND;
  a->below = shape == LOWER_TRIANGLE ? a->rows : width;
  a->above = shape == UPPER_TRIANGLE ? a->rows : width;
  // A direct kernel would swap the rows of a lower triangle, and so fill it in.
  if (shape != LOWER_TRIANGLE) use_if_small(job, kernel);
}

// Factors the first input. Returns LN_OK, LN_SINGULAR or the status of an ill-conditioned item.
static inline ln_status factor_and_check(ln_job *job, square_factors *f) {
  TYPED(factor_square)(job, f);
  if (f->singular) return LN_SINGULAR;
  return job->option[UNCHECKED] ? LN_OK : TYPED(check_condition)(&job->in[0], f);
}
