// Implements norm_estimate.h.
#include "ops/solve/norm_estimate.h"

enum { MAX_ESTIMATE_STEPS = 5 };

// The 1-norm of x(n), with Inf for NaN.
static COMPACT real one_norm(int n, const scalar *x) {
  real total = 0;
  for (int i = 0; i < n; i++) total += magnitude(x[i]);
  return total <= LIMIT(MAX) ? total : __builtin_inff();
}

// Hager's iteration (1984) from an x of 1-norm 1. Each step moves to the column of the matrix that
// promises the largest 1-norm, for as long as that beats `best`. Returns the new best.
static COMPACT real climb(int n, linear_map *apply, const void *context, scalar *x, real best) {
  for (int step = 1, column = -1;; step++) {
    apply(context, false, x);
    const real size = one_norm(n, x);
    if (size <= best) return best;
    best = size;
    if (best > LIMIT(MAX) || step == MAX_ESTIMATE_STEPS) return best;
    for (int i = 0; i < n; i++) x[i] = x[i] == 0 ? 1 : x[i] / magnitude(x[i]);
    apply(context, true, x);
    const int last = column;
    column = MAX(last, 0);
    for (int i = 0; i < n; i++)
      if (magnitude(x[i]) > magnitude(x[column])) column = i;
    if (column == last) return best;
    for (int i = 0; i < n; i++) x[i] = i == column;
  }
}

COMPACT real TYPED(estimate_norm)(int n, linear_map *apply, const void *context, scalar *x) {
  real best = 0;
  for (int start = 0; start < 2; start++) {
    for (int i = 0; i < n; i++) x[i] = start == 0 ? 1 : noise(i);
    const real size = one_norm(n, x);
    for (int i = 0; i < n; i++) x[i] /= size;
    best = climb(n, apply, context, x, best);
  }
  return best;
}
