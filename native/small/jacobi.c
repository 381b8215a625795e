// The SVD of small real matrices by one-sided Jacobi rotations.
//
// Rotating the columns of a until they are orthogonal gives w = a v, whose column norms are the
// singular values, to high relative accuracy even if the rows or columns of a are badly scaled. u
// comes from a QR factorisation of w, so that it is orthogonal whatever the rank.
#include "small/householder.h"

#if !IS_COMPLEX

enum { MAX_SWEEPS = 40 };

// Each matrix is scaled to about this size: the highest whose squares are safe, to leave the most
// room below it.
#define TOP (IS_SINGLE ? 0x1p56 : 0x1p504)

// The tall one of a and its transpose, w(m,n), and v(n,n), both row-major.
static lanes w[MAX_ENTRIES], v[MAX_ENTRIES], u[MAX_ENTRIES];

INLINE vec column_dot(int m, int n, int p, int q) {
  vec sum = w[p].re * w[q].re;
  FOR(i, 1, m) sum += w[i * n + p].re * w[i * n + q].re;
  return sum;
}

INLINE void rotate(int rows, int n, lanes *a, int p, int q, vec c, vec s) {
  FOR(i, 0, rows) {
    const vec x = a[i * n + p].re, y = a[i * n + q].re;
    a[i * n + p].re = c * x - s * y;
    a[i * n + q].re = s * x + c * y;
  }
}

// Makes columns p and q orthogonal, and returns the lanes in which they were not.
INLINE mask orthogonalize(int m, int n, int p, int q) {
  const vec alpha = column_dot(m, n, p, p), beta = column_dot(m, n, q, q),
            gamma = column_dot(m, n, p, q);
  const vec tolerance = splat((m > 4 ? 3 : 2) * LIMIT(EPSILON));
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
INLINE mask iterate(int m, int n) {
  mask active = {};
  for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
    active = (mask){};
    for (int p = 0; p < n - 1; p++)
      for (int q = p + 1; q < n; q++) active |= orthogonalize(m, n, p, q);
    if (!any(active)) break;
  }
  return active;
}

// to(i, j) = from(i, j), for to(rows,cols) and a row-major `from` of the given width; or its
// transpose.
INLINE void place(const ln_operand *out, lanes *to, const lanes *from, int width, bool transpose) {
  for (int i = 0; i < out->rows; i++)
    for (int j = 0; j < out->cols; j++)
      *to++ = transpose ? from[j * width + i] : from[i * width + j];
}

INLINE mask decompose(int m, int n, const ln_job *job) {
  const bool wide = job->in[0].rows < job->in[0].cols;
  const lanes *a = GROUP.in[0];
  vec total = {};
  FOR(i, 0, m * n) total += size1(a[i]);
  mask declined = outside(total, LIMIT(MIN), LIMIT(MAX)) & (total != 0);
  const vec power = pick(total == 0, splat(1), (vec)((mask)total & (mask)splat(__builtin_inf())));
  // TOP / power could overflow, so it is applied in two exact halves.
  const mask is_small = power < 1;
  const vec first = pick(is_small, 1 / power, splat(1)),
            second = TOP / pick(is_small, splat(1), power);
  FOR(i, 0, m)
  FOR(j, 0, n)
  w[i * n + j].re = pick(declined, splat(0), a[wide ? j * m + i : i * n + j].re * first * second);
  FOR(i, 0, n) FOR(j, 0, n) v[i * n + j] = constant(i == j);

  mask has_tiny_entry = {};
  FOR(i, 0, m * n) {
    const vec x = a[i].re * first * second;
    has_tiny_entry |= (a[i].re != 0) & (x * x < splat(TINY));
  }

  declined |= iterate(m, n);
  // A turn by nothing can change the sign of a zero, which would let the other lanes show in this
  // one.
  FOR(i, 0, m * n) w[i].re += 0;
  FOR(i, 0, n * n) v[i].re += 0;

  lanes *s = GROUP.out[1];
  for (int j = 0; j < n; j++) s[j].re = vec_sqrt(column_dot(m, n, j, j));
  for (int p = 0; p < n - 1; p++)
    for (int q = p + 1; q < n; q++) {
      const mask larger = s[q].re > s[p].re;
      swap_if(larger, &s[p], &s[q]);
      FOR(i, 0, m) swap_if(larger, &w[i * n + p], &w[i * n + q]);
      FOR(i, 0, n) swap_if(larger, &v[i * n + p], &v[i * n + q]);
    }
  for (int j = 0; j < n; j++) {
    // A column too small to have been rotated is below every rounding error, and counts as zero.
    // It could be a true singular value only if the input has entries as small.
    const mask negligible = s[j].re * s[j].re < splat(TINY);
    declined |= negligible & has_tiny_entry;
    const vec reciprocal = pick(negligible, splat(0), 1 / s[j].re);
    FOR(i, 0, m) w[i * n + j].re *= reciprocal;
    s[j].re = s[j].re / second / first;
  }

  const int vectors = wide ? job->out[2].rows : job->out[0].cols;
  if (vectors > 0) {
    lanes tau[LN_MAX_DIRECT];
    declined |= TYPED(householder)(m, n, vectors, w, tau, u);
    for (int j = 0; j < n; j++) {
      const vec sign = pick((mask)splat(-0.0), w[j * n + j].re, splat(1));
      FOR(i, 0, m) u[i * vectors + j].re *= sign;
    }
  }
  place(&job->out[0], GROUP.out[0], wide ? v : u, wide ? n : vectors, false);
  place(&job->out[2], GROUP.out[2], wide ? u : v, wide ? vectors : n, true);
  return declined;
}

static mask jacobi(const ln_job *job) {
  const int m = MAX(job->in[0].rows, job->in[0].cols), n = MIN(job->in[0].rows, job->in[0].cols);
  return m == 3 && n == 3 ? decompose(3, 3, job) : decompose(m, n, job);
}

void TYPED(direct_jacobi)(ln_job *job, int first, int count) {
  TYPED(run_lanes)(job, first, count, jacobi, false);
}

#endif
