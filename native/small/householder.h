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

// The same for all the columns after k.
INLINE void reflect_rest(int m, int n, int k, const lanes *a, lanes tau, lanes *c, int width) {
  const int blocks = IS_COMPLEX ? 0 : (width - k - 1) / 4;
  FOR (j, 0, blocks) reflect(4, m, n, k, a, tau, c, width, k + 1 + 4 * j);
  FOR (j, k + 1 + 4 * blocks, width) reflect(1, m, n, k, a, tau, c, width, j);
}

// Factors the row-major a(m,n) in place, and forms q(m,p), where p is 0 or at least min(m, n).
// Declines a column whose squares underflow.
INLINE mask householder(int m, int n, int p, lanes *restrict a, lanes *restrict tau,
                        lanes *restrict q) {
  // A real column with nothing below its diagonal needs no reflector.
  const int reflectors = MIN(IS_COMPLEX ? m : m - 1, n);
  mask declined = {};
  tau[MIN(m, n) - 1] = constant(0);
  FOR (k, 0, reflectors) {
    const lanes alpha = a[k * n + k];
    vec sum = squared(alpha);
    // As in larfg, a column that is already in shape is not reflected.
    mask needed = IF_REAL({}) IF_COMPLEX(alpha.im != 0);
    FOR (i, k + 1, m) {
      sum += squared(a[i * n + k]);
      needed |= (a[i * n + k].re != 0) IF_COMPLEX(| (a[i * n + k].im != 0));
    }
    declined |= needed & (sum < STORED(TINY));
    const lanes beta = of_real(pick((mask)STORED(-0.0), -alpha.re, vec_sqrt(sum)));
    const lanes reciprocal =
        choose(needed, quotient(of_real(STORED(1)), minus(alpha, beta)), constant(0));
    tau[k] = choose(needed, shrunk(minus(beta, alpha), beta.re), constant(0));
    a[k * n + k] = choose(needed, beta, alpha);
    FOR (i, k + 1, m) a[i * n + k] = product(a[i * n + k], reciprocal);
    reflect_rest(m, n, k, a, conjugated(tau[k]), a, n);
  }
  if (p == 0) return declined;
  FOR (i, 0, m * p) q[i] = constant(0);
  FOR (i, 0, MIN(m, p)) q[i * p + i] = constant(1);
  FOR_DOWN (k, reflectors) {
    // Column k is still that of the identity.
    q[k * p + k] = minus(constant(1), tau[k]);
    FOR (i, k + 1, m) q[i * p + k] = minus(constant(0), product(tau[k], a[i * n + k]));
    reflect_rest(m, n, k, a, tau[k], q, p);
  }
  return declined;
}
