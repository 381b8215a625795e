// Sums of matrix products in double-double arithmetic, for the residuals of iterative refinement.
// They use Dekker's exact product and Knuth's exact sum, as Dot2 of Ogita, Rump and Oishi (2005).
#pragma once

#include "ops/common/matrix_utils.h"

// The unevaluated sum high + low, which has about twice the precision of `scalar`.
typedef struct {
  matrix high, low;
} wide_matrix;

static inline wide_matrix take_wide_matrix(int rows, int cols) {
  return (wide_matrix){take_matrix(rows, cols), take_matrix(rows, cols)};
}

// `a` as a wide matrix, whose low part has no data and counts as 0.
static inline wide_matrix as_wide(matrix a) { return (wide_matrix){a, {}}; }

// x rounded to half of its bits. Unlike Veltkamp's splitting, this multiplies by nothing large.
INLINE real upper_half(real x) {
  enum { DROPPED = (LIMIT(MANT_DIG) + 1) / 2 };
  union {
    real value;
    word bits;
  } number = {x};
  number.bits = (number.bits + ((word)1 << (DROPPED - 1))) >> DROPPED << DROPPED;
  return number.value;
}

// Adds x to *high, and the rounding error of that to *low.
INLINE void add_exactly(real *high, real *low, real x) {
  const real sum = *high + x, added = sum - *high;
  *low += (*high - (sum - added)) + (x - added);
  *high = sum;
}

// high + low += x y, for `count` reals of each. Those of x are `step` apart.
INLINE void add_multiple(int count, real *restrict high, real *restrict low, const real *x,
                         int step, real y) {
  const real y1 = upper_half(y), y2 = y - y1;
  for (int i = 0; i < count; i++) {
    const int at = i * (1 + IS_COMPLEX);
    const real x0 = x[i * step], x1 = upper_half(x0), x2 = x0 - x1, product = x0 * y;
    low[at] += x1 * y1 - product + x1 * y2 + x2 * y1 + x2 * y2;
    add_exactly(high + at, low + at, product);
  }
}

// sum = a, or 0 if a has no data.
static inline void start_sum(wide_matrix sum, matrix a) {
  EACH(sum.high, i, j) AT(sum.high, i, j) = a.data ? AT(a, i, j) : 0, AT(sum.low, i, j) = 0;
}

// sum += factor · a, where factor is ± a power of two.
static inline void add_matrix(wide_matrix sum, real factor, matrix a) {
  EACH(a, i, j) {
    real *high = (real *)&AT(sum.high, i, j), *low = (real *)&AT(sum.low, i, j);
    add_exactly(high, low, factor * real_part(AT(a, i, j)));
    IF_COMPLEX(add_exactly(high + 1, low + 1, factor * imag_part(AT(a, i, j)));)
  }
}

// The part of add_wide_product that multiplies the high parts. The zeros of b cost nothing.
static inline void add_exact_product(wide_matrix sum, real factor, char form, matrix a, matrix b) {
  const bool is_adjoint = form == 'C';
  const int rows = sum.high.rows, step = (is_adjoint ? a.ld : 1) * (1 + IS_COMPLEX);
  EACH(b, k, j) {
    const scalar y = factor * AT(b, k, j);
    if (y == 0) continue;
    const real *x = (const real *)(is_adjoint ? &AT(a, k, 0) : &AT(a, 0, k));
    real *high = (real *)&AT(sum.high, 0, j), *low = (real *)&AT(sum.low, 0, j);
#if IS_COMPLEX
    const real flip = is_adjoint ? -1 : 1;
    const real factors[] = {real_part(y), imag_part(y), -flip * imag_part(y), flip * real_part(y)};
    for (int p = 0; p < 4; p++)
      add_multiple(rows, high + p % 2, low + p % 2, x + p / 2, step, factors[p]);
#else
    // With a constant step, the loop is compiled to SIMD.
    if (step == 1)
      add_multiple(rows, high, low, x, 1, y);
    else
      add_multiple(rows, high, low, x, step, y);
#endif
  }
}

// sum += factor · op(a) b, where factor is ± a power of two, and `form` is 'N' or 'C'.
static OUT_OF_LINE void add_wide_product(wide_matrix sum, real factor, char form, wide_matrix a,
                                         wide_matrix b) {
  const char *forms = form == 'C' ? "CN" : "NN";
  add_exact_product(sum, factor, form, a.high, b.high);
  if (a.low.data) multiply(forms, factor, a.low, b.high, 1, sum.low);
  if (b.low.data) multiply(forms, factor, a.high, b.low, 1, sum.low);
}

// Makes `high` the rounded value of the sum, and `low` the rest.
static inline void round_sum(wide_matrix sum) {
  for (int j = 0; j < sum.high.cols; j++) {
    real *high = (real *)&AT(sum.high, 0, j), *low = (real *)&AT(sum.low, 0, j);
    for (int i = 0; i < sum.high.rows * (1 + IS_COMPLEX); i++) {
      const real rest = low[i];
      low[i] = 0;
      add_exactly(high + i, low + i, rest);
    }
  }
}
