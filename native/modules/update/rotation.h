// A Givens rotation of two vectors.
#pragma once

#include "ops/common/matrix_utils.h"
#include "vector.h"

// (x, y) = (c x + s y, c y − conj(s) x)
static inline void rotate(int n, scalar *x, scalar *y, real c, scalar s) {
  const vec cosine = splat(c);
  const factor up = factor_of(s), down = factor_of(-conjugate(s));
  int i = 0;
  for (; i + 2 * PER_VEC <= n; i += 2 * PER_VEC) {
    scalar *p = opaque(x + i), *q = opaque(y + i);
    UNROLL for (int k = 0; k < 2 * PER_VEC; k += PER_VEC) {
      const vec a = load(p + k), b = load(q + k);
      store(p + k, add_times(cosine * a, up, b));
      store(q + k, add_times(cosine * b, down, a));
    }
  }
  for (; i < n; i++) {
    const scalar a = x[i], b = y[i];
    x[i] = add_times_scalar(c * a, s, b), y[i] = add_times_scalar(c * b, -conjugate(s), a);
  }
}
