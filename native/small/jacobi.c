// The SVD of small real matrices by one-sided Jacobi rotations.
//
// Rotating the columns of a until they are orthogonal gives w = a v, whose column norms are the
// singular values, to high relative accuracy even if the rows or columns of a are badly scaled. u
// comes from a QR factorisation of w, so that it is orthogonal whatever the rank.
#include "small/groups.h"
#include "small/householder.h"

#if !IS_COMPLEX

enum { MAX_SWEEPS = 40 };

// Each matrix is scaled to about this size: the highest whose squares are safe, to leave the most
// room below it.
#define TOP (IS_SINGLE ? 0x1p56 : 0x1p504)

// Throughout, w(m,n) starts as the tall one of a and its transpose. It and v(n,n) are row-major.

INLINE vec column_dot(int m, int n, const lanes *w, int p, int q) {
  vec sum = w[p].re * w[q].re;
  FOR (i, 1, m) sum += w[i * n + p].re * w[i * n + q].re;
  return sum;
}

INLINE void rotate(int rows, int n, lanes *a, int p, int q, vec c, vec s) {
  FOR (i, 0, rows) {
    const vec x = a[i * n + p].re, y = a[i * n + q].re;
    a[i * n + p].re = c * x - s * y;
    a[i * n + q].re = s * x + c * y;
  }
}

// Makes columns p and q orthogonal, and returns the lanes in which they were not.
INLINE mask orthogonalize(int m, int n, lanes *w, lanes *v, int p, int q) {
  const vec alpha = column_dot(m, n, w, p, p), beta = column_dot(m, n, w, q, q),
            gamma = column_dot(m, n, w, p, q);
  const vec tolerance = splat((2 + m / 6) * LIMIT(EPSILON));
  const mask needed = (vec_abs(gamma) > tolerance * vec_sqrt(alpha) * vec_sqrt(beta)) &
                      (alpha >= splat(TINY)) & (beta >= splat(TINY));
  if (!any(needed)) return needed;
  // (x, y) points at twice the angle. It is scaled by a power of two so that its squares are safe.
  vec x = (beta - alpha) / 2, y = gamma;
  const vec unit = (vec)((mask)splat(2 / LIMIT(MIN)) -
                         ((mask)vec_max(vec_abs(x), vec_abs(y)) & (mask)splat(__builtin_inf())));
  y *= pick((mask)splat(-0.0), x, unit);
  x = vec_abs(x) * unit;
  x += vec_sqrt(x * x + y * y);
  const vec radius = vec_sqrt(x * x + y * y);
  // The other lanes turn by exactly nothing.
  const vec c = pick(needed, x / radius, splat(1)), s = pick(needed, y / radius, splat(0));
  rotate(m, n, w, p, q, c, s);
  rotate(n, n, v, p, q, c, s);
  return needed;
}

// Returns the lanes that did not converge.
INLINE mask iterate(int m, int n, lanes *w, lanes *v) {
  mask active = {};
  for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
    active = (mask){};
    FOR (p, 0, n - 1)
      FOR (q, p + 1, n) active |= orthogonalize(m, n, w, v, p, q);
    if (!any(active)) break;
  }
  return active;
}

// to(i, j) = from(i, j), for to(rows,cols) and a row-major `from` of the given width; or its
// transpose.
INLINE void place(int rows, int cols, lanes *to, const lanes *from, int width, bool transpose) {
  FOR (i, 0, rows)
    FOR (j, 0, cols) to[i * cols + j] = transpose ? from[j * width + i] : from[i * width + j];
}

INLINE mask jacobi(const shapes *shape, group *g) {
  const int m = MAX(shape->in[0].rows, shape->in[0].cols),
            n = MIN(shape->in[0].rows, shape->in[0].cols);
  lanes w[MAX_ENTRIES], v[MAX_ENTRIES], u[MAX_ENTRIES];
  const bool wide = shape->in[0].rows < shape->in[0].cols;
  const lanes *a = g->in[0];
  vec total = {};
  FOR (i, 0, m * n) total += size1(a[i]);
  mask declined = outside(total, LIMIT(MIN), LIMIT(MAX)) & (total != 0);
  const vec power = pick(total == 0, splat(1), (vec)((mask)total & (mask)splat(__builtin_inf())));
  // TOP / power could overflow, so it is applied in two exact halves.
  const mask is_small = power < 1;
  const vec first = pick(is_small, 1 / power, splat(1)),
            second = TOP / pick(is_small, splat(1), power);
  FOR (i, 0, m)
    FOR (j, 0, n)
      w[i * n + j].re =
          pick(declined, splat(0), a[wide ? j * m + i : i * n + j].re * first * second);
  FOR (i, 0, n)
    FOR (j, 0, n) v[i * n + j] = constant(i == j);

  mask has_tiny_entry = {};
  FOR (i, 0, m * n) {
    const vec x = a[i].re * first * second;
    has_tiny_entry |= (a[i].re != 0) & (x * x < splat(TINY));
  }

  declined |= iterate(m, n, w, v);
  // A turn by nothing can change the sign of a zero, which would let the other lanes show in this
  // one.
  FOR (i, 0, m * n) w[i].re += 0;
  FOR (i, 0, n * n) v[i].re += 0;

  lanes *s = g->out[1];
  FOR (j, 0, n) s[j].re = vec_sqrt(column_dot(m, n, w, j, j));
  FOR (p, 0, n - 1)
    FOR (q, p + 1, n) {
      const mask larger = s[q].re > s[p].re;
      swap_if(larger, &s[p], &s[q]);
      FOR (i, 0, m) swap_if(larger, &w[i * n + p], &w[i * n + q]);
      FOR (i, 0, n) swap_if(larger, &v[i * n + p], &v[i * n + q]);
    }
  FOR (j, 0, n) {
    // A column too small to have been rotated is below every rounding error, and counts as zero.
    // It could be a true singular value only if the input has entries as small.
    const mask negligible = s[j].re * s[j].re < splat(TINY);
    declined |= negligible & has_tiny_entry;
    const vec reciprocal = pick(negligible, splat(0), 1 / s[j].re);
    FOR (i, 0, m) w[i * n + j].re *= reciprocal;
    s[j].re = s[j].re / second / first;
  }

  const int vectors = wide ? shape->out[2].rows : shape->out[0].cols;
  if (vectors > 0) {
    lanes tau[LN_MAX_DIRECT];
    declined |= householder(m, n, vectors, w, tau, u);
    FOR (j, 0, n) {
      const vec sign = pick((mask)splat(-0.0), w[j * n + j].re, splat(1));
      FOR (i, 0, m) u[i * vectors + j].re *= sign;
    }
  }
  place(shape->out[0].rows, shape->out[0].cols, g->out[0], wide ? v : u, wide ? n : vectors, false);
  place(shape->out[2].rows, shape->out[2].cols, g->out[2], wide ? u : v, wide ? vectors : n, true);
  return declined;
}

#define SHAPES(n)                                                                                  \
  {                                                                                                \
    {{n, n}}, {                                                                                    \
      {n, n}, {n, 1}, { n, n }                                                                     \
    }                                                                                              \
  }
DIRECT(jacobi, jacobi, 0, SHAPES)

#endif
