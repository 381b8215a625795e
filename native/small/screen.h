// Screens LU factors in the lanes for ill-conditioning. A lane that fails is declined, and
// ops/solve/condition.c decides on it.
//
// Bad scaling alone does no harm, so the tests are of the matrix with its columns scaled, which has
// the same l. A cheap test comes first, and a sharper one runs only if some lane fails that.
#pragma once

#include "ops/common/op.h"
#include "small/fixed_size.h"

// Below this order, a matrix with no TINY_PIVOT is not ill-conditioned.
enum { MIN_SCREENED_ORDER = 3 };

// For n of 3 or 4, the lanes in which the determinant of u(n,n) is small for the size of its
// entries, or out of range. `off` is the largest entry above the diagonal. Any other lane would
// pass both has_bad_pivot and has_large_inverse, so this test never changes what is declined.
INLINE mask has_small_determinant(int n, const lanes *u, vec off) {
  vec determinant = lanes_abs1(u[0]), total = off + determinant;
  FOR (i, 1, n) {
    determinant *= lanes_abs1(u[i * n + i]);
    total += lanes_abs1(u[i * n + i]);
  }
  const vec square = total * total, power = square * (n == 3 ? total : square);
  return ~(power * STORED(IS_SINGLE ? 0x1p-17f : 0x1p-39) + STORED(IS_SINGLE ? 0x1p-80f : TINY) <
           determinant);
}

// For n of 3 or 4, the lanes in which an upper bound on the condition number of u(n,n) is large.
// The bound comes from the comparison matrix, in which no terms cancel, and is doubled. The
// condition number of l is at most 32.
INLINE mask has_large_inverse(int n, const lanes *u) {
  vec bounds[MAX_FIXED_ORDER] = {STORED(2)}, largest = {};
  FOR (j, 1, n) {
    vec sum = splat(-0.0);
    FOR (i, 0, j) sum += bounds[i] * lanes_abs1(u[i * n + j]);
    bounds[j] = bounds[0] + sum / lanes_abs1(u[j * n + j]);
    largest = vec_max(largest, bounds[j]);
  }
  return largest > STORED(1 / (16 * LIMIT(EPSILON)));
}

// The screen of check_condition in ops/solve/condition.c, for packed factors lu(n,n). The norms of
// the columns of u stand in for those of a, so the margin is wider.
static OUT_OF_LINE mask has_large_solution(int n, const lanes *lu) {
  lanes x[LN_MAX_DIRECT];
  const mask sign = (mask)splat(-0.0);
  for (int j = 0; j < n; j++) {
    const lanes pivot = lu[j * n + j];
    lanes value = {};
    vec norm = lanes_abs1(pivot);
    for (int i = 0; i < j; i++) {
      value = minus(value, product(lu[i * n + j], x[i]));
      norm += lanes_abs1(lu[i * n + j]);
    }
    norm *= splat((3 + weyl_sequence(j)) / 4);
    value.re += (vec)((mask)norm | ((mask)value.re & sign));
    x[j] = quotient(value, pivot);
  }
  mask declined = {};
  const vec limit = splat(2 / (TINY_PIVOT * n));
  for (int j = n - 1; j >= 0; j--) {
    lanes value = x[j];
    for (int i = n - 1; i > j; i--) value = minus(value, product(lu[i * n + j], x[i]));
    x[j] = value;
    declined |= ~(lanes_abs1(value) < limit);
  }
  return declined;
}

// The lanes of lu(n,n) that may be ill-conditioned. `off` is the largest entry above the diagonal,
// and `squares` is the sum of the squares of the matrix that was factored.
INLINE mask may_be_ill_conditioned(int n, const lanes *lu, vec off, vec squares) {
  if (n < MIN_SCREENED_ORDER) return (mask){};
  if (n <= MAX_FIXED_ORDER) {
    const mask doubtful = has_small_determinant(n, lu, off);
    return any(doubtful) ? has_large_inverse(n, lu) : doubtful;
  }
  // The bound of has_large_determinant in ops/solve/condition.c.
  const vec scale = splat(n) / (squares + STORED(TINY)), least = splat(4 * n * LIMIT(EPSILON));
  vec product = STORED(1);
  for (int i = 0; i < n; i++) product *= squared(lu[i * n + i]) * scale;
  const mask doubtful = ~(product > least * least) | ~(product <= STORED(LIMIT(MAX)));
  return any(doubtful) ? doubtful & has_large_solution(n, lu) : doubtful;
}
