// Householder QR in the lanes, with the reflectors and signs of geqrf and orgqr.
#pragma once

#include "small/lanes.h"

// Applies I − tau v vᴴ to `count` columns of c(m,width) from column j, where v is 1 and then column
// k of a(m,n) below row k.
INLINE void reflect(int count, int m, int n, int k, const lanes *a, lanes tau, lanes *c, int width,
                    int j) {
  lanes weights[4];
  c += j;
  FOR (l, 0, count) weights[l] = c[k * width + l];
  FOR (i, k + 1, m) {
    const lanes v = conjugated(a[i * n + k]), *row = c + i * width;
    FOR (l, 0, count) weights[l] = plus(weights[l], product(v, row[l]));
  }
  FOR (l, 0, count)
    c[k * width + l] = minus(c[k * width + l], weights[l] = product(tau, weights[l]));
  FOR (i, k + 1, m) {
    lanes v = a[i * n + k], *row = c + i * width;
    FOR (l, 0, count) row[l] = minus(row[l], product(weights[l], v));
  }
}

// Applies reflector k of a(m,n), as `reflect` does, to all the columns of c after column k.
INLINE void reflect_rest(int m, int n, int k, const lanes *a, lanes tau, lanes *c, int width) {
  const int blocks = IS_COMPLEX ? 0 : (width - k - 1) / 4;
  FOR (j, 0, blocks) reflect(4, m, n, k, a, tau, c, width, k + 1 + 4 * j);
  FOR (j, k + 1 + 4 * blocks, width) reflect(1, m, n, k, a, tau, c, width, j);
}

// A real column with nothing below its diagonal needs no reflector.
INLINE int reflectors_of(int m, int n) { return MIN(IS_COMPLEX ? m : m - 1, n); }

// Step k of the factorisation of the row-major a(m,n), for k from 0 to reflectors_of(m, n): applies
// reflector k − 1 and makes reflector k. Declines a column whose squares underflow.
INLINE mask householder_step(int m, int n, int k, lanes *restrict a, lanes *restrict tau) {
  if (k > 0) reflect_rest(m, n, k - 1, a, conjugated(tau[k - 1]), a, n);
  if (k == reflectors_of(m, n)) {
    if (k < MIN(m, n)) tau[k] = constant(0);
    return (mask){};
  }
  const lanes alpha = a[k * n + k];
  vec sum = squared(alpha);
  // As in larfg, a column that is already real and zero below the diagonal is not reflected.
  mask needed = IF_REAL({}) IF_COMPLEX(alpha.im != 0);
  FOR (i, k + 1, m) {
    sum += squared(a[i * n + k]);
    needed |= (a[i * n + k].re != 0) IF_COMPLEX(| (a[i * n + k].im != 0));
  }
  const lanes beta = of_real(pick((mask)STORED(-0.0), -alpha.re, vec_sqrt(sum)));
  const lanes reciprocal =
      choose(needed, quotient(of_real(STORED(1)), minus(alpha, beta)), constant(0));
  tau[k] = choose(needed, divided(minus(beta, alpha), beta.re), constant(0));
  a[k * n + k] = choose(needed, beta, alpha);
  FOR (i, k + 1, m) a[i * n + k] = product(a[i * n + k], reciprocal);
  return needed & (sum < STORED(TINY));
}

INLINE mask householder(int m, int n, lanes *restrict a, lanes *restrict tau) {
  mask declined = {};
  FOR (k, 0, reflectors_of(m, n) + 1) declined |= householder_step(m, n, k, a, tau);
  return declined;
}

// Forms q(m,p) from the reflectors, where p is at least min(m, n).
INLINE void form_q(int m, int n, int p, const lanes *restrict a, const lanes *restrict tau,
                   lanes *restrict q) {
  FOR (i, 0, m * p) q[i] = constant(0);
  FOR (i, 0, MIN(m, p)) q[i * p + i] = constant(1);
  FOR_DOWN (k, reflectors_of(m, n)) {
    // Column k is still that of the identity.
    q[k * p + k] = minus(constant(1), tau[k]);
    FOR (i, k + 1, m) q[i * p + k] = minus(constant(0), product(tau[k], a[i * n + k]));
    reflect_rest(m, n, k, a, tau[k], q, p);
  }
}
