// Gaussian elimination in the lanes, with getrf's pivots and multipliers.
#pragma once

#include "small/plain.h"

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

// Takes multiples of `top`, a row from its pivot on, from `count` rows that are n apart.
INLINE void clear(int count, int length, const lanes *top, lanes reciprocal, lanes *row, int n) {
  lanes multipliers[4];
  FOR (i, 0, count) multipliers[i] = row[i * n] = product(row[i * n], reciprocal);
  FOR (j, 1, length) {
    const lanes x = top[j];
    FOR (i, 0, count) row[i * n + j] = minus(row[i * n + j], product(multipliers[i], x));
  }
}

INLINE void eliminate(int m, int n, lanes *restrict a, vec *restrict swaps) {
  FOR (k, 0, MIN(m, n)) {
    vec best = size1(a[k * n + k]), other = splat(k);
    FOR (i, k + 1, m) {
      other = pick(size1(a[i * n + k]) > best, splat(i), other);
      best = vec_max(best, size1(a[i * n + k]));
    }
    swap_rows(m, n, a, k, swaps[k] = other);
    const lanes *top = a + k * n + k, reciprocal = quotient(of_real(STORED(1)), *top);
    const int blocks = IS_COMPLEX ? 0 : (m - k - 1) / 4;
    FOR (i, 0, blocks) clear(4, n - k, top, reciprocal, a + (k + 1 + 4 * i) * n + k, n);
    FOR (i, k + 1 + 4 * blocks, m) clear(1, n - k, top, reciprocal, a + i * n + k, n);
  }
}

// Step k of the same for a(n,n) in registers, where L is not wanted. It goes on to b(n,r) at once,
// which gives the same bits as substitution with L would. Returns the lanes that swapped rows.
INLINE mask eliminate_together(int n, int r, int k, lanes *a, lanes *b) {
  mask leads[LN_MAX_DIRECT], swapped = {};
  vec best = size1(a[k * n + k]);
  FOR (i, k + 1, n) {
    leads[i] = size1(a[i * n + k]) > best;
    best = vec_max(best, size1(a[i * n + k]));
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
    clear(1, n - k, top, reciprocal, a + i * n + k, n);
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

// The largest entry of a(n,n), or of its upper triangle.
static vec peak_of(int n, const lanes *a, bool upper) {
  vec peak = {};
  for (int i = 0; i < n; i++) {
    vec in_row = {};
    for (int j = upper ? i : 0; j < n; j++) in_row = vec_max(in_row, size1(a[i * n + j]));
    peak = vec_max(peak, in_row);
  }
  return peak;
}

// Factors the first input in place, and notes whether it grew. Entries at most double at each step,
// so the smallest matrices cannot grow too much.
static void eliminate_input(int m, int n, group *g) {
  const bool may_grow = m == n && 1 << (n - 1) > MAX_GROWTH * n;
  const vec limit = may_grow ? peak_of(n, g->in[0], false) * splat(MAX_GROWTH * n) : (vec){};
  eliminate_any(m, n, g->in[0], g->swaps);
  g->odd = (mask){};
  for (int k = 0; k < MIN(m, n); k++) g->odd ^= g->swaps[k] != splat(k);
  g->grown = may_grow ? peak_of(n, g->in[0], true) > limit : (mask){};
}

// Declines a pivot that is zero or whose reciprocal is not safe, and factors that grew too much. r
// is the number of right-hand sides.
//
// A square matrix needs no other check. Elimination multiplies by zeros too, so NaN or Inf anywhere
// in it, from the start or by overflow, ends up in a pivot.
INLINE mask factorize(const shapes *s, int r, group *g, int phase) {
  const int m = s->in[0].rows, n = s->in[0].cols;
  if (!is_last(n, phase)) {
    g->odd ^= eliminate_together(n, r, phase, g->in[0], g->in[1]);
    return (mask){};
  }
  if (phase == ALL_PHASES && !g->reused) eliminate_input(m, n, g);
  vec least = size1(g->in[0][0]), total = least;
  FOR (k, 1, MIN(m, n)) {
    least = vec_min(least, size1(g->in[0][k * n + k]));
    total += size1(g->in[0][k * n + k]);
  }
  const mask declined = (least < STORED(TINY)) | ~(total <= STORED(1 / TINY));
  return phase == ALL_PHASES ? declined | g->grown : declined;
}
