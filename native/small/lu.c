// lu, det, solve and inv for small matrices: Gaussian elimination with getrf's pivots and
// multipliers.
#include "small/groups.h"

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
    const lanes *top = a + k * n + k, reciprocal = quotient(constant(1), *top);
    const int blocks = IS_COMPLEX ? 0 : (m - k - 1) / 4;
    FOR (i, 0, blocks) clear(4, n - k, top, reciprocal, a + (k + 1 + 4 * i) * n + k, n);
    FOR (i, k + 1 + 4 * blocks, m) clear(1, n - k, top, reciprocal, a + i * n + k, n);
  }
}

static __attribute__((noinline)) void eliminate_any(int m, int n, lanes *a, vec *swaps) {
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
  g->grown = may_grow ? peak_of(n, g->in[0], true) > limit : (mask){};
}

// Declines a pivot that is zero or whose reciprocal is not safe, and factors that grew too much.
INLINE mask factorize(const shapes *s, group *g) {
  const int m = s->in[0].rows, n = s->in[0].cols;
  if (IS_FIXED(n))
    eliminate(m, n, g->in[0], g->swaps);
  else if (!g->reused)
    eliminate_input(m, n, g);
  mask declined = IS_FIXED(n) ? (mask){} : g->grown;
  FOR (k, 0, MIN(m, n)) declined |= size1(g->in[0][k * n + k]) < splat(TINY);
  return declined;
}

static mask lu(const shapes *s, group *g) {
  const int m = s->in[0].rows, n = s->in[0].cols, k = MIN(m, n);
  const bool packed = s->out[0].cols == 0;
  const mask declined = factorize(s, g);
  for (int i = 0; i < m; i++)
    for (int j = 0; j < n; j++) {
      if (j < k) g->out[0][i * k + j] = j < i ? g->in[0][i * n + j] : constant(i == j);
      g->out[1][i * n + j] = packed || j >= i ? g->in[0][i * n + j] : constant(0);
    }
  for (int i = 0; i < k; i++) g->out[2][i] = of_real(g->swaps[i]);
  return declined;
}

INLINE mask det(const shapes *s, group *g) {
  const int n = s->in[0].rows;
  mask declined = factorize(s, g);
  lanes total = constant(1);
  FOR (k, 0, n) {
    total = product(
        total, scaled(g->in[0][k * n + k], pick(g->swaps[k] == splat(k), splat(1), splat(-1))));
    declined |= size1(total) < splat(TINY);
  }
  declined |= outside(size1(total), 0, LIMIT(MAX));
  if (s->out[1].rows > 0) {
    vec size = size1(total);
    size *= vec_sqrt(squared(shrunk(total, size)));
    total = shrunk(total, size);
    for (int lane = 0; lane < WIDTH; lane++)
      g->out[1][0].re[lane] = (real)__builtin_log(size[lane]);
  }
  g->out[0][0] = total;
  return declined;
}

// Solves as getrs does for each column of the second input, (n,r).
INLINE void substitute(int n, int r, group *restrict g) {
  const lanes *a = g->in[0];
  FOR (column, 0, r) {
    lanes x[LN_MAX_DIRECT];
    FOR (i, 0, n) x[i] = g->in[1][i * r + column];
    FOR (k, 0, n - 1) swap_rows(n, 1, x, k, g->swaps[k]);
    FOR (i, 1, n) {
      lanes rest = x[i];
      FOR (k, 0, i) rest = minus(rest, product(a[i * n + k], x[k]));
      x[i] = rest;
    }
    FOR_DOWN (i, n) {
      lanes rest = x[i];
      FOR_DOWN (k, n - i - 1) rest = minus(rest, product(a[i * n + i + 1 + k], x[i + 1 + k]));
      g->out[0][i * r + column] = x[i] = quotient(rest, a[i * n + i]);
    }
  }
}

static __attribute__((noinline)) void substitute_any(int n, int r, group *g) {
  BY_SIZE(substitute, n, r, g);
}

INLINE mask divide_by_input(const shapes *s, group *g) {
  const int n = s->in[0].rows;
  const mask declined = factorize(s, g);
  if (IS_FIXED(n))
    substitute(n, s->out[0].cols, g);
  else
    substitute_any(n, s->out[0].cols, g);
  return declined;
}

INLINE mask solve(const shapes *s, group *g) {
  // Substitution on a right-hand side near underflow would lose digits.
  vec total = splat(-0.0);
  FOR (i, 0, s->in[1].rows * s->in[1].cols) total += size1(g->in[1][i]);
  return ((total < splat(TINY)) & (total != 0)) | divide_by_input(s, g);
}

INLINE mask inv(const shapes *s, group *g) {
  const int n = s->in[0].rows;
  FOR (i, 0, n)
    FOR (j, 0, n) g->in[1][i * n + j] = constant(i == j);
  return divide_by_input(s, g);
}

bool TYPED(direct_lu)(ln_job *job, int first, int count) {
  return TYPED(run_groups)(job, first, count, lu, MODERATE);
}

#define DET_SHAPES(n)                                                                              \
  {                                                                                                \
    {{n, n}}, {{1, 1}}                                                                             \
  }
DIRECT(det, det, MODERATE, DET_SHAPES)

#define SOLVE_SHAPES(n)                                                                            \
  {                                                                                                \
    {{n, n}, {n, 1}}, {{n, 1}}                                                                     \
  }
DIRECT(solve, solve, MODERATE | REUSES, SOLVE_SHAPES)

#define INV_SHAPES(n)                                                                              \
  {                                                                                                \
    {{n, n}}, {                                                                                    \
      {                                                                                            \
        n, n                                                                                       \
      }                                                                                            \
    }                                                                                              \
  }
DIRECT(inv, inv, MODERATE, INV_SHAPES)
