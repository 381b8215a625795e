// The eigenvalues and eigenvectors of small Hermitian matrices, by cyclic Jacobi rotations.
//
// Each rotation makes one entry off the diagonal zero. Only the lower triangle is kept.
#include "small/groups.h"

enum { MAX_SWEEPS = 40 };

// Each matrix is scaled to about this size: near the largest whose square cannot overflow, which
// keeps small entries furthest from underflow.
#define TOP (IS_SINGLE ? 0x1p58 : 0x1p506)

static bool is_upper;

// (x, y) becomes (c x − conj(s) y, s x + c y).
INLINE void rotate_pair(vec c, lanes s, lanes *x, lanes *y) {
  const lanes old = *x;
  *x = minus(scaled(old, c), product(conjugated(s), *y));
  *y = plus(product(s, old), scaled(*y, c));
}

// Rotates the plane of p < q, in the lanes that need it, and returns those. d is the diagonal.
INLINE mask rotate(int n, int p, int q, lanes *a, vec *d, lanes *v, bool with_vectors) {
  const vec square = squared(a[q * n + p]);
  const mask needed =
      (square > vec_abs(d[p] * d[q]) * STORED(LIMIT(EPSILON) * LIMIT(EPSILON) / 4)) &
      (square > STORED(TINY));
  if (!any(needed)) return needed;
  // The other lanes get c = 1 and s = 0 from the same formulas.
  const lanes entry = choose(needed, a[q * n + p], constant(0));
  const vec size = (vec)(needed & (mask)square),
            half = pick(needed, (d[q] - d[p]) * STORED(0.5), STORED(1));
  const vec radius = vec_sqrt(half * half + size), run = vec_abs(half) + radius;
  const vec c = vec_sqrt(run / (radius + radius)),
            slope = pick(half < 0, STORED(-1), STORED(1)) / run;
  const lanes s = scaled(conjugated(entry), slope * c);
  d[p] -= size * slope, d[q] += size * slope;
  a[q * n + p] = minus(a[q * n + p], entry);
  FOR (k, 0, p) rotate_pair(c, conjugated(s), &a[p * n + k], &a[q * n + k]);
  FOR (k, p + 1, q) {
    lanes y = conjugated(a[q * n + k]);
    rotate_pair(c, s, &a[k * n + p], &y);
    a[q * n + k] = conjugated(y);
  }
  FOR (k, q + 1, n) rotate_pair(c, s, &a[k * n + p], &a[k * n + q]);
  if (with_vectors)
    FOR (k, 0, n) rotate_pair(c, s, &v[k * n + p], &v[k * n + q]);
  return needed;
}

INLINE mask diagonalize(int n, bool with_vectors, group *g) {
  lanes a[MAX_ENTRIES], v[MAX_ENTRIES], values[LN_MAX_DIRECT];
  vec d[LN_MAX_DIRECT], total = {};
  FOR (i, 0, n)
    FOR (j, 0, i + 1) {
      a[i * n + j] = is_upper ? conjugated(g->in[0][j * n + i]) : g->in[0][i * n + j];
      total += lanes_abs1(a[i * n + j]);
    }
  mask declined = outside(total, TOP * LIMIT(MIN), LIMIT(MAX) / 4) & (total != 0);
  const mask is_scalable = ~declined & (total != 0);
  const vec scale =
      TOP / pick(is_scalable, (vec)((mask)total & (mask)splat(__builtin_inf())), splat(1));
  FOR (i, 0, n) {
    FOR (j, 0, i + 1) a[i * n + j] = choose(is_scalable, scaled(a[i * n + j], scale), constant(0));
    d[i] = a[i * n + i].re;
    FOR (j, 0, n) v[i * n + j] = constant(i == j);
  }
  mask active;
  int sweeps = 0;
  do {
    active = (mask){};
    FOR (p, 0, n - 1)
      FOR (q, p + 1, n) active |= rotate(n, p, q, a, d, v, with_vectors);
  } while (any(active) && ++sweeps < MAX_SWEEPS);

  FOR (i, 0, n) values[i] = of_real(d[i] / scale);
  FOR (p, 0, n - 1)
    FOR (q, p + 1, n) {
      const mask smaller = values[q].re < values[p].re;
      swap_if(smaller, &values[p], &values[q]);
      if (with_vectors)
        FOR (i, 0, n) swap_if(smaller, &v[i * n + p], &v[i * n + q]);
    }
  // A rotation by a zero angle, made for the sake of another lane, can change the sign of a zero.
  // Adding +0 makes the result independent of the other lanes.
  FOR (i, 0, n) g->out[0][i] = plus(values[i], constant(0));
  if (with_vectors)
    FOR (i, 0, n * n) g->out[1][i] = plus(v[i], constant(0));
  return declined | active;
}

static mask eigh(const shapes *s, group *g) {
  return BY_SIZE(diagonalize, s->in[0].rows, s->out[1].cols > 0, g);
}

// The first option of the operation names the triangle.
bool TYPED(direct_eigh)(ln_job *job, int first, int count) {
  is_upper = job->option[0];
  return TYPED(run_groups)(job, first, count, eigh, 0);
}
