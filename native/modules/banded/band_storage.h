// Reads band storage, in which entry (i, j) of the matrix is ab(upper + i − j, j). The corners of
// ab that stand for no entry are never read.
#pragma once

#include "ops/common/matrix_utils.h"
#include "ops/solve/norm_estimate.h"

// A pivot below this fraction of its row calls for an estimate of the condition number.
#define SMALL_PIVOT (IS_SINGLE ? 0x1p-12f : 0x1p-26)

// Copies a Hermitian band to lower storage, and returns whether it is finite.
static inline bool load_hermitian_band(const ln_operand *ab, bool is_lower, matrix to) {
  const int n = ab->cols;
  bool is_finite = true;
  EACH(to, k, j) {
    const scalar x = j + k >= n ? 0
                     : is_lower ? given(ab, k, j)
                                : conjugate(given(ab, ab->rows - 1 - k, j + k));
    is_finite &= x - x == 0;
    AT(to, k, j) = k == 0 ? real_part(x) : x;
  }
  return is_finite;
}
