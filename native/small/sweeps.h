// One-sided Jacobi sweeps: rotations of the columns of w(m,n) until they are orthogonal, which are
// accumulated in v(n,n). Both are real and row-major.
//
// A rotation is one long chain of dependent steps, too long for out-of-order execution to overlap
// with the next. So each part of it is done for several groups of matrices in turn, and those
// overlap.
#pragma once

#include "small/lanes.h"

enum { MAX_SWEEPS = 40, MAX_INTERLEAVED = 12 };

// One group's iteration.
typedef struct {
  mask active; // The lanes that have been rotated in this sweep.
  vec x, y;    // The rotation that is under way.
  // w and v, and then n scale factors. As in fast Givens rotations, a rotation is a shear times its
  // cosine, and the cosines are deferred to the end of the sweep to save square roots: column j is
  // still to be multiplied by the square root of factor j.
  lanes entries[];
} jacobi_state;

#define JACOBI_STATE_SIZE(m, n) (sizeof(jacobi_state) + ((m) + (n) + 1) * (n) * sizeof(lanes))

INLINE lanes *w_of(jacobi_state *s) { return s->entries; }
INLINE lanes *v_of(int m, int n, jacobi_state *s) { return s->entries + m * n; }
INLINE vec *deferred_of(int m, int n, jacobi_state *s) { return &s->entries[(m + n) * n].re; }

INLINE vec column_dot(int m, int n, const lanes *w, int p, int q) {
  vec sum = w[p].re * w[q].re;
  FOR (i, 1, m) sum += w[i * n + p].re * w[i * n + q].re;
  return sum;
}

// Returns whether columns p and q are not yet orthogonal in some lane. It leaves the direction of
// twice the rotation angle as (x, y·√(deferred[p]·deferred[q])), which is (1, 0) for the other
// lanes.
INLINE bool find_angle(int m, int n, jacobi_state *s, int p, int q) {
  const vec alpha = column_dot(m, n, w_of(s), p, p), beta = column_dot(m, n, w_of(s), q, q),
            gamma = column_dot(m, n, w_of(s), p, q), *deferred = deferred_of(m, n, s);
  // |gamma| > tolerance · √(alpha beta), in a form that overflows only where it is true.
  const vec magnified = gamma * splat(1 / ((2 + m / 6) * LIMIT(EPSILON)));
  const mask needed =
      (magnified * (magnified / alpha) > beta) & (vec_min(alpha, beta) >= STORED(TINY));
  const vec gap = beta * deferred[q] - alpha * deferred[p], twice = gamma + gamma;
  // A power of two that makes the squares of x and y safe.
  const mask unit = (mask)STORED(2 / LIMIT(MIN)) -
                    ((mask)vec_max(vec_abs(gap), vec_abs(twice)) & (mask)STORED(__builtin_inf()));
  s->x = pick(needed, vec_abs(gap) * (vec)unit, STORED(1));
  s->y = (vec)(needed & (mask)(twice * (vec)(unit | ((mask)gap & (mask)STORED(-0.0)))));
  s->active |= needed;
  return any(needed);
}

// Halves the angle that find_angle left, and leaves the coefficients of the shear in x and y.
INLINE void halve_angle(int m, int n, jacobi_state *s, int p, int q) {
  vec *deferred = deferred_of(m, n, s);
  const vec radius = vec_sqrt(s->x * s->x + s->y * s->y * (deferred[p] * deferred[q])),
            run = s->x + radius;
  const vec slope = s->y / run, cosine_squared = run / (radius + radius);
  s->x = slope * deferred[q], s->y = slope * deferred[p];
  deferred[p] *= cosine_squared, deferred[q] *= cosine_squared;
}

// Applies the shear to columns p and q. v follows w in memory, so the two are one matrix of m + n
// rows.
INLINE void shear(int m, int n, jacobi_state *s, int p, int q) {
  const vec into_p = s->x, into_q = s->y;
  FOR (i, 0, m + n) {
    lanes *row = w_of(s) + i * n;
    const vec x = row[p].re, y = row[q].re;
    row[p].re = x - into_p * y;
    row[q].re = y + into_q * x;
  }
}

// Multiplies each column by its deferred cosines.
INLINE void apply_deferred(int m, int n, jacobi_state *s) {
  FOR (j, 0, n) {
    const vec factor = vec_sqrt(deferred_of(m, n, s)[j]);
    FOR (i, 0, m + n) w_of(s)[i * n + j].re *= factor;
  }
}

// Iterates on each of `count` groups, and leaves `active` the lanes that did not converge. The
// groups that still have work are listed, as a branch on each would be mispredicted.
INLINE void sweep_all(int m, int n, jacobi_state *const *all, int count) {
  jacobi_state *live[MAX_INTERLEAVED], *rotating[MAX_INTERLEAVED];
  for (int i = 0; i < count; i++) live[i] = all[i];
  for (int sweep = 0; count > 0 && sweep < MAX_SWEEPS; sweep++) {
    for (int i = 0; i < count; i++) {
      live[i]->active = (mask){};
      FOR (j, 0, n) deferred_of(m, n, live[i])[j] = splat(1);
    }
    FOR (p, 0, n - 1)
      FOR (q, p + 1, n) {
        int rotations = 0;
        for (int i = 0; i < count; i++) {
          rotating[rotations] = live[i];
          rotations += find_angle(m, n, live[i], p, q);
        }
        for (int i = 0; i < rotations; i++) halve_angle(m, n, rotating[i], p, q);
        for (int i = 0; i < rotations; i++) shear(m, n, rotating[i], p, q);
      }
    int left = 0;
    for (int i = 0; i < count; i++) {
      live[left] = live[i];
      left += any(live[i]->active);
    }
    count = left;
    for (int i = 0; i < count; i++) apply_deferred(m, n, live[i]);
  }
}
