// The data of an algebraic Riccati equation, and what the subspace method and Newton's share.
#pragma once

#include "ops/common/matrix_utils.h"

// a, q and e are n by n, b and s n by m, and r m by m.
typedef struct {
  int n, m;
  bool is_discrete;
  matrix a, b, q, r, e, s;
} riccati;

// Overwrites a with its LU factors, and b with op(a)⁻¹ b. Returns whether that is finite.
static inline bool divide_by(matrix a, int *pivots, const char *form, matrix b) {
  int info;
  FORTRAN(getrf)(&a.rows, &a.rows, a.data, &a.ld, pivots, &info);
  if (info != 0) return false;
  FORTRAN(getrs)(form, &a.rows, &b.cols, a.data, &a.ld, pivots, b.data, &b.ld, &info, 1);
  return peak_of(b) <= LIMIT(MAX);
}
