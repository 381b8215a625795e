// What the upper triangle of an LU factorisation shows about the matrix.
#pragma once

#include "ops/common/op.h"
#include "small/small.h"
#include "vector.h"

// Up to this order, a second factorisation costs little.
enum { CHEAP_ORDER = 32 };

// The fraction of the rest of u below which a pivot calls for scaling and factoring again. Where
// that is cheap, any TINY_PIVOT does. Otherwise the range must be so wide that entries may be lost.
static inline real doubtful_pivot(int n) {
  return n <= CHEAP_ORDER ? TINY_PIVOT : IS_SINGLE ? 0x1p-56f : 0x1p-500;
}

// The largest real or imaginary part in the upper triangle of a square matrix. It can pass over
// NaN, which elimination yields only after Inf.
static OUT_OF_LINE real upper_peak(const ln_operand *a) {
  vec even = {}, odd = {};
  const scalar *column = a->work;
  for (int j = 0; j < a->cols; j++, column += a->ld) {
    const int count = j + 1;
    int i = 0;
    for (; i + 2 * PER_VEC <= count; i += 2 * PER_VEC) {
      even = vec_max(even, vec_abs(load(column + i)));
      odd = vec_max(odd, vec_abs(load(column + i + PER_VEC)));
    }
    // The rest of a column is one more step, which overlaps the last.
    if (i > 0) {
      even = vec_max(even, vec_abs(load(column + count - 2 * PER_VEC)));
      odd = vec_max(odd, vec_abs(load(column + count - PER_VEC)));
      continue;
    }
    for (; i < count; i++) even = vec_max(even, vec_abs(splat_scalar(column[i])));
  }
  return max_of(vec_max(even, odd));
}

static inline real least_pivot(const ln_operand *lu) {
  vec least = splat(LIMIT(MAX));
  for (int i = 0; i < lu->rows; i++)
    least = vec_min(least, splat(abs1(((const scalar *)lu->work)[i * lu->ld + i])));
  return least[0];
}
