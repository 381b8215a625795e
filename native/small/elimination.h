// Gaussian elimination in the lanes, with getrf's pivots and multipliers.
#pragma once

#include "small/screen.h"

// Exchanges row k of a(m,n) with the row that each lane names.
INLINE void swap_rows(int m, int n, lanes *a, int k, vec other) {
  if (IS_FIXED(m)) {
    FOR (i, k + 1, m)
      FOR (j, 0, n) swap_if(other == splat(i), &a[k * n + j], &a[i * n + j]);
    return;
  }
  FOR (lane, 0, WIDTH) {
    real *x = (real *)(a + k * n) + lane, *y = (real *)(a + (int)other[lane] * n) + lane;
    for (const real *end = x + n * PARTS * WIDTH; x != end; x += WIDTH, y += WIDTH) {
      const real held = *x;
      *x = *y;
      *y = held;
    }
  }
}

// Subtracts multiples of the pivot row `top` from `count` rows that are n apart, and stores the
// multipliers. Each row starts at the pivot's column.
INLINE void eliminate_rows(int count, int length, const lanes *top, lanes reciprocal, lanes *row,
                           int n) {
  lanes multipliers[4];
  FOR (i, 0, count) multipliers[i] = row[i * n] = product(row[i * n], reciprocal);
  FOR (j, 1, length) {
    const lanes x = top[j];
    FOR (i, 0, count) row[i * n + j] = minus(row[i * n + j], product(multipliers[i], x));
  }
}

INLINE void eliminate(int m, int n, lanes *restrict a, vec *restrict swaps) {
  FOR (k, 0, MIN(m, n)) {
    vec best = lanes_abs1(a[k * n + k]), other = splat(k);
    FOR (i, k + 1, m) {
      other = pick(lanes_abs1(a[i * n + k]) > best, splat(i), other);
      best = vec_max(best, lanes_abs1(a[i * n + k]));
    }
    swaps[k] = other;
    if (k == m - 1) break;
    swap_rows(m, n, a, k, other);
    const lanes *top = a + k * n + k, reciprocal = quotient(of_real(STORED(1)), *top);
    const int blocks = IS_COMPLEX ? 0 : (m - k - 1) / 4;
    FOR (i, 0, blocks) eliminate_rows(4, n - k, top, reciprocal, a + (k + 1 + 4 * i) * n + k, n);
    FOR (i, k + 1 + 4 * blocks, m) eliminate_rows(1, n - k, top, reciprocal, a + i * n + k, n);
  }
}

// Step k of Gaussian elimination for a(n,n) in registers, where L is not wanted. It goes on to
// b(n,r) at once, which gives the same bits as substitution with L would. Returns the lanes that
// swapped rows.
INLINE mask eliminate_augmented(int n, int r, int k, lanes *a, lanes *b) {
  mask leads[LN_MAX_DIRECT], swapped = {};
  vec best = lanes_abs1(a[k * n + k]);
  FOR (i, k + 1, n) {
    leads[i] = lanes_abs1(a[i * n + k]) > best;
    best = vec_max(best, lanes_abs1(a[i * n + k]));
  }
  FOR_DOWN (i, n - k - 1) {
    const mask own = leads[k + 1 + i];
    leads[k + 1 + i] &= ~swapped;
    swapped |= own;
  }
  FOR (j, k, n)
    FOR (i, k + 1, n) swap_if(leads[i], &a[k * n + j], &a[i * n + j]);
  FOR (j, 0, r)
    FOR (i, k + 1, n) swap_if(leads[i], &b[k * r + j], &b[i * r + j]);
  const lanes *top = a + k * n + k, reciprocal = quotient(of_real(STORED(1)), *top);
  FOR (i, k + 1, n) {
    eliminate_rows(1, n - k, top, reciprocal, a + i * n + k, n);
    FOR (j, 0, r) b[i * r + j] = minus(b[i * r + j], product(a[i * n + k], b[k * r + j]));
  }
  return swapped;
}

static OUT_OF_LINE void eliminate_any(int m, int n, lanes *a, vec *swaps) {
  if (m != n || IS_COMPLEX || n < 2 || n > 4) return eliminate(m, n, a, swaps);
  if (n == 2) return eliminate(2, 2, a, swaps);
  if (n == 3) return eliminate(3, 3, a, swaps);
  eliminate(4, 4, a, swaps);
}

// The largest entry above the diagonal of a(n,n).
static vec max_above(int n, const lanes *a) {
  vec even = {}, odd = {};
  for (int i = 0; i < n - 1; i++, a += n) {
    int j = i + 1;
    if ((n - j) & 1) even = vec_max(even, lanes_abs1(a[j++]));
    for (; j < n; j += 2)
      odd = vec_max(odd, lanes_abs1(a[j])), even = vec_max(even, lanes_abs1(a[j + 1]));
  }
  return vec_max(even, odd);
}

// What the factors are for: lu, solve, inv or det. All but lu also decline a TINY_PIVOT, and
// solve and inv decline a matrix that may be ill-conditioned.
typedef enum { FOR_LU, FOR_SOLVE, FOR_INVERSE, FOR_DETERMINANT } purpose;

// With no pivot below this, and no TINY_PIVOT, an inverse of order up to MAX_FIXED_ORDER cannot
// overflow.
#define LEAST_TO_INVERT (IS_SINGLE ? 0x1p-56f : 0x1p-880)

// The lanes with a pivot that is zero, or whose reciprocal is not safe. `off` is the size of what
// lies above the diagonal. For a determinant only the ratio of the pivots is tested, since det
// checks the range of their product.
//
// A square matrix needs no other check. Elimination multiplies by zeros too, so NaN or Inf anywhere
// in it, from the start or by overflow, ends up in a pivot.
INLINE mask has_bad_pivot(int k, int n, const lanes *u, vec off, purpose use) {
  vec least = lanes_abs1(u[0]), total = off + least;
  FOR (i, 1, k) {
    least = vec_min(least, lanes_abs1(u[i * n + i]));
    total += lanes_abs1(u[i * n + i]);
  }
  if (use == FOR_LU) return (least < STORED(TINY)) | ~(total <= STORED(1 / TINY));
  total *= STORED(TINY_PIVOT);
  if (use == FOR_DETERMINANT) return ~(total < least);
  total += use == FOR_INVERSE ? STORED(LEAST_TO_INVERT) : STORED(TINY);
  return ~(total < vec_min(least, STORED(TINY_PIVOT / TINY)));
}

// Factors the first input in place, and notes whether the factors are unfit. Entries at most double
// at each step, so the smallest matrices cannot grow too much.
static void eliminate_input(int m, int n, purpose use, group *g) {
  const bool may_grow = m == n && 1 << (n - 1) > MAX_GROWTH * n;
  eliminate_any(m, n, g->in[0], g->swaps);
  g->odd = (mask){};
  for (int k = 0; k < MIN(m, n); k++) g->odd ^= g->swaps[k] != splat(k);
  const vec peak = may_grow || use != FOR_LU ? max_above(n, g->in[0]) : (vec){};
  g->unfit = has_bad_pivot(MIN(m, n), n, g->in[0], use == FOR_LU ? (vec){} : peak, use);
  if (use == FOR_SOLVE || use == FOR_INVERSE)
    g->unfit |= may_be_ill_conditioned(n, g->in[0], peak, g->squares);
  if (!may_grow) return;
  const vec limit = vec_sqrt(g->squares) * splat(MAX_GROWTH);
  g->unfit |= out_of_range(g->squares) | (vec_max(peak, lanes_abs1(g->in[0][n * n - 1])) > limit);
}

// The lanes that are unfit for use, once eliminate_augmented has made the u(n,n) of a fixed size.
INLINE mask has_unfit_factor(int n, const lanes *u, purpose use) {
  vec off = lanes_abs1(u[1]);
  FOR (j, 2, n)
    FOR (i, 0, j) off = vec_max(off, lanes_abs1(u[i * n + j]));
  if (use == FOR_DETERMINANT || n < MIN_SCREENED_ORDER) return has_bad_pivot(n, n, u, off, use);
  if (__builtin_expect(!any(has_small_determinant(n, u, off)), 1)) return (mask){};
  return has_bad_pivot(n, n, u, off, use) | has_large_inverse(n, u);
}

// Declines bad pivots, and factors that grew too much. r is the number of right-hand sides. A solve
// of a fixed size runs quicker if it calls has_unfit_factor itself, after its substitution.
INLINE mask factorize(const shapes *s, int r, purpose use, group *g, int phase) {
  const int m = s->in[0].rows, n = s->in[0].cols;
  if (phase == ALL_PHASES) {
    if (!g->reused) eliminate_input(m, n, use, g);
    return g->unfit;
  }
  if (!is_last(n, phase)) g->odd ^= eliminate_augmented(n, r, phase, g->in[0], g->in[1]);
  return is_last(n, phase) && use != FOR_SOLVE ? has_unfit_factor(n, g->in[0], use) : (mask){};
}
