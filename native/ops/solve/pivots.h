// What the upper triangle of an LU factorisation shows about the matrix.
#pragma once

#include "ops/common/op.h"
#include "vector.h"

// Up to this order, a second factorisation costs little.
enum { CHEAP_ORDER = 32 };

// The largest real or imaginary part of a matrix or its upper triangle. It can pass over NaN, which
// elimination yields only after Inf.
INLINE real peak_of(const ln_operand *a, bool upper) {
  vec even = {}, odd = {};
  const scalar *column = a->work;
  for (int j = 0; j < a->cols; j++, column += a->ld) {
    const int count = upper ? j + 1 : a->rows;
    int i = 0;
    for (; i + 2 * PER_VEC <= count; i += 2 * PER_VEC) {
      even = vec_max(even, vec_abs(load(column + i)));
      odd = vec_max(odd, vec_abs(load(column + i + PER_VEC)));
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
