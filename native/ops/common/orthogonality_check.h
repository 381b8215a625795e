// A check on gesdd and stedc, whose vectors for a tight cluster can be far from orthogonal with no
// sign of failure. It takes O(k²) steps. gesdd's fault shows on both sides, so only the square
// factor is tested.
#pragma once

#include "ops/common/op.h"
#include "ops/common/routines.h"

// Whether qᴴ q x = x for q(k,k) and one quasi-random x. `scratch` holds 2k.
static inline bool seems_unitary(int k, const scalar *q, int ld, scalar *scratch) {
  if (k <= LEAF_ORDER) return true;
  scalar *x = scratch, *y = scratch + k;
  for (int i = 0; i < k; i++) x[i] = 1 + weyl_sequence(i) / 2;
  FORTRAN(gemv)("N", &k, &k, SCALAR(1), q, &ld, x, INT(1), SCALAR(0), y, INT(1), 1);
  FORTRAN(gemv)(ADJOINT, &k, &k, SCALAR(1), q, &ld, y, INT(1), SCALAR(-1), x, INT(1), 1);
  for (int i = 0; i < k; i++)
    if (!(abs1(x[i]) <= 30 * k * LIMIT(EPSILON))) return false;
  return true;
}
