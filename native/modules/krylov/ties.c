// Among Ritz values that tie to rounding, the small decomposition mixes converged vectors with
// copies that are still emerging, and then none converges. Any rotation of them serves as well, so
// this picks one that moves their residuals to the last few.
#include "modules/krylov/iteration.h"

// A Givens rotation: x, y = b x - a y, conj(a) x + conj(b) y, for columns i and j of a packed
// matrix.
static void rotate(scalar *matrix, int rows, int i, int j, scalar a, scalar b) {
  scalar *x = matrix + i * rows, *y = matrix + j * rows;
  for (int p = 0; p < rows; p++) {
    const scalar old = x[p];
    x[p] = b * old - a * y[p];
    y[p] = conjugate(a) * old + conjugate(b) * y[p];
  }
}

// The row of the residuals that has the largest entry in these columns.
static int pivot_of(const iteration *it, const int *columns, int count) {
  int row = 0;
  real peak = 0;
  for (int j = 0; j < count; j++)
    for (int i = 0; i < it->block; i++) {
      const real size = abs1(it->scratch.overlaps[columns[j] * it->block + i]);
      if (size > peak) peak = size, row = i;
    }
  return row;
}

// Each round gathers one row of the residuals in the last column, which then leaves the group.
static void concentrate_residuals(const iteration *it, const int *columns, int count) {
  const int block = it->block;
  const real negligible = LIMIT(EPSILON) * LIMIT(EPSILON) * it->scale;
  scalar *r = it->scratch.overlaps;
  for (int round = 0; round < block && count > 1; round++, count--) {
    const int row = pivot_of(it, columns, count), last = columns[count - 1];
    for (const int *i = columns; *i != last; i++) {
      const scalar pair[] = {r[*i * block + row], r[last * block + row]};
      if (abs1(pair[0]) <= negligible) continue;
      const real inverse = 1 / length_of(2, pair);
      const scalar a = pair[0] * inverse, b = pair[1] * inverse;
      rotate(r, block, *i, last, a, b);
      rotate(it->ritz.left, it->count, *i, last, a, b);
      if (it->ritz.right != it->ritz.left) rotate(it->ritz.right, it->count, *i, last, a, b);
    }
  }
}

bool TYPED(rotate_ties)(const iteration *it, real width) {
  const int n = it->count;
  const real *values = it->ritz.values;
  // The decomposition has finished with its workspace.
  int *is_taken = it->ritz.iwork, *group = is_taken + n;
  __builtin_memset(is_taken, 0, n * sizeof(int));
  bool has_ties = false;
  for (int j = 0; j < it->k + 2; j++) {
    if (is_taken[j]) continue;
    int count = 0;
    for (int i = j; i < n; i++)
      if (!is_taken[i] && MATH(fabs)(values[i] - values[j]) <= width)
        is_taken[i] = true, group[count++] = i;
    concentrate_residuals(it, group, count);
    has_ties |= count > 1;
  }
  return has_ties;
}
