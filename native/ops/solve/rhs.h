// Right-hand sides. Those of consecutive items with the same coefficient matrix are solved
// together, as the columns of one workspace.
#pragma once

#include "ops/common/op.h"

// Binds b, and the x that overwrites it, to one workspace that is tall enough for both.
static inline void bind_rhs(const ln_job *job, ln_operand *b, ln_operand *x) {
  int ld;
  void *work = ln_matrix(SCALAR_TYPE, MAX(b->rows, x->rows), b->cols * job->max_width, &ld);
  ln_bind(b, work, ld, LN_SCALE | LN_COLUMNS);
  ln_bind(x, work, ld, LN_COLUMNS);
  x->degree[b - job->in] = 1;
}

// Zeroes the rows from `first` up to, but without, `last`.
static inline void clear_rows(int first, int last, int cols, scalar *a, int ld) {
  for (int j = 0; j < cols; j++)
    for (int i = first; i < last; i++) a[j * ld + i] = 0;
}
