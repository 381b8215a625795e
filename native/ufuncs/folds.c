// SIMD versions of the reducers in src/ops/reduce/. Buffer 1 holds a row-major block, which is
// reduced into the totals in buffer 0. Sums keep their rounding errors in buffer 2. Every dtype is
// reduced in double precision.
#include "ufuncs/ufuncs.h"

#if defined(LN_TYPE_D)

enum { LONG_ROW = 16, LANES = 4 };

// A compensated sum: the total, and its accumulated rounding error.
typedef struct {
  vec total, lost;
} compensated_sum;

// Adds x to a compensated sum, by Knuth's TwoSum.
INLINE compensated_sum two_sum(compensated_sum sum, vec x) {
  const vec next = sum.total + x, part = next - sum.total;
  return (compensated_sum){next, sum.lost + ((sum.total - (next - part)) + (x - part))};
}

BLOCK_LOOP(sum_along)(int rows, int cols) {
  real *totals = buffer(0), *lost = buffer(2);
  const real *x = buffer(1);
  const int whole = cols < LONG_ROW ? 0 : cols / LANES * LANES;
  for (int i = 0; i < rows; i++, x += cols) {
    compensated_sum sum = {splat(totals[i]), splat(lost[i])}, parts[2] = {};
    if (whole > 0) {
      for (const real *next = x; next < x + whole; next = opaque(next + LANES))
        parts[0] = two_sum(parts[0], load(next)), parts[1] = two_sum(parts[1], load(next + 2));
      UNROLL for (int lane = 0; lane < LANES; lane++) {
        sum = two_sum(sum, splat(parts[lane / 2].total[lane % 2]));
        sum.lost += splat(parts[lane / 2].lost[lane % 2]);
      }
    }
    for (int j = whole; j < cols; j++) sum = two_sum(sum, splat(x[j]));
    totals[i] = sum.total[0], lost[i] = sum.lost[0];
  }
}

BLOCK_LOOP(sum_down)(int rows, int cols) {
  for (int j = 0; j < cols; j += 4) {
    real *totals = opaque(buffer(0) + j), *lost = opaque(buffer(2) + j);
    compensated_sum left = {load(totals), load(lost)}, right = {load(totals + 2), load(lost + 2)};
    const real *x = buffer(1) + j;
    for (int i = 0; i < rows; i++, x = opaque(x + cols))
      left = two_sum(left, load(x)), right = two_sum(right, load(x + 2));
    store(totals, left.total), store(totals + 2, right.total);
    store(lost, left.lost), store(lost + 2, right.lost);
  }
}

INLINE vec term(bool squared, vec x, vec centre) {
  return squared ? (x - centre) * (x - centre) : x;
}

// Adds the terms in groups of four, in place, and returns the new length. It is the SIMD version of
// inFours in src/ops/reduce/variance.ts. Buffer 3 holds the centres.
INLINE int in_fours(bool squared, int rows, int cols, bool down) {
  const int length = down ? rows : cols, quarter = length / 4, left = length - 3 * quarter;
  const int gap = down ? quarter * cols : quarter, width = down ? cols : left;
  const real *centres = buffer(3), *x = buffer(1);
  real *z = buffer(1);
  for (int i = 0; i < (down ? left : rows); i++, x += cols, z += width) {
    const int fours = !down ? quarter : i < quarter ? cols : 0;
    for (int j = 0; j < fours; j += 2) {
      const vec centre = down ? load(centres + j) : splat(centres[i]);
      vec terms[4];
      UNROLL for (int k = 0; k < 4; k++)
        terms[k] = term(squared, load(x + j + k * gap), centre);
      const vec sum = (terms[0] + terms[1]) + (terms[2] + terms[3]);
      if (j + 1 < fours)
        store(z + j, sum);
      else
        z[j] = sum[0];
    }
    for (int j = fours; j < width; j++)
      z[j] = term(squared, splat(x[j + 3 * gap]), splat(centres[down ? j : i]))[0];
  }
  return left;
}

int EXPORTED(values_in_fours)(int rows, int cols, int down) {
  return in_fours(false, rows, cols, down);
}
int EXPORTED(squares_in_fours)(int rows, int cols, int down) {
  return in_fours(true, rows, cols, down);
}

// The maximum or minimum of `best` and x. It is `best` on a tie, or if either is NaN.
INLINE vec better(bool largest, vec best, vec x) {
  return largest ? vec_max(best, x) : vec_min(best, x);
}

INLINE void extreme_along(bool largest, int rows, int cols) {
  real *totals = buffer(0);
  const real *x = buffer(1);
  for (int i = 0; i < rows; i++, x += cols) {
    vec best[2] = {splat(totals[i]), splat(totals[i])};
    mask unordered = {};
    int j = 0;
    for (; j + 8 <= cols; j += 8) {
      const real *next = opaque(x + j);
      UNROLL for (int k = 0; k < 4; k++) {
        const vec entries = load(next + 2 * k);
        best[k % 2] = better(largest, best[k % 2], entries);
        unordered |= entries != entries;
      }
    }
    vec top = better(largest, best[0], best[1]);
    for (top = better(largest, top, swap_parts(top)); j < cols; j++) {
      top = better(largest, top, splat(x[j]));
      unordered |= splat(x[j]) != splat(x[j]);
    }
    // Of zeros with both signs, the first counts.
    for (j = 0; top[0] == 0 && totals[i] != 0; j++) totals[i] = x[j];
    if (top[0] != 0) totals[i] = top[0];
    if (any(unordered)) totals[i] = __builtin_nan("");
  }
}

INLINE void extreme_down(bool largest, int rows, int cols) {
  for (int j = 0; j < cols; j += 8) {
    real *totals = opaque(buffer(0) + j);
    vec best[4];
    UNROLL for (int k = 0; k < 4; k++)
      best[k] = load(totals + 2 * k);
    const real *x = buffer(1) + j;
    for (int i = 0; i < rows; i++, x = opaque(x + cols)) {
      UNROLL for (int k = 0; k < 4; k++) {
        const vec entries = load(x + 2 * k);
        // All ones is a NaN.
        best[k] = (vec)((mask)better(largest, best[k], entries) | (entries != entries));
      }
    }
    UNROLL for (int k = 0; k < 4; k++)
      store(totals + 2 * k, best[k]);
  }
}

BLOCK_LOOP(max_along)(int rows, int cols) { extreme_along(true, rows, cols); }
BLOCK_LOOP(min_along)(int rows, int cols) { extreme_along(false, rows, cols); }
BLOCK_LOOP(max_down)(int rows, int cols) { extreme_down(true, rows, cols); }
BLOCK_LOOP(min_down)(int rows, int cols) { extreme_down(false, rows, cols); }

#endif
