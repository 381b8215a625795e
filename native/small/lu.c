// lu, det, solve and inv for small matrices.
#include "small/elimination.h"

static OUT_OF_LINE mask lu_for(purpose use, const shapes *s, group *g) {
  const int m = s->in[0].rows, n = s->in[0].cols, k = MIN(m, n);
  const bool packed = s->out[0].cols == 0;
  const mask declined = factorize(s, 0, use, g, ALL_PHASES);
  for (int i = 0; i < m; i++)
    for (int j = 0; j < n; j++) {
      if (j < k) g->out[0][i * k + j] = j < i ? g->in[0][i * n + j] : constant(i == j);
      g->out[1][i * n + j] = packed || j >= i ? g->in[0][i * n + j] : constant(0);
    }
  for (int i = 0; i < k; i++) g->out[2][i] = of_real(g->swaps[i]);
  return declined;
}

static mask lu(const shapes *s, group *g) { return lu_for(FOR_LU, s, g); }
static mask screened_lu(const shapes *s, group *g) { return lu_for(FOR_SOLVE, s, g); }

INLINE mask det(const shapes *s, group *g, int phase) {
  const int n = s->in[0].rows;
  mask declined = factorize(s, 0, FOR_DETERMINANT, g, phase);
  if (!is_last(n, phase)) return declined;
  lanes total = choose(g->odd, scaled(g->in[0][0], STORED(-1)), g->in[0][0]);
  FOR (k, 1, n) {
    total = product(total, g->in[0][k * n + k]);
    // The pivots are near each other, so a product of a few cannot underflow and then recover.
    if (k > 3) declined |= lanes_abs1(total) < STORED(TINY);
  }
  declined |= (lanes_abs1(total) < STORED(TINY)) | ~(lanes_abs1(total) <= STORED(LIMIT(MAX)));
  if (s->out[1].rows > 0) {
    vec size = lanes_abs1(total);
    size *= vec_sqrt(squared(divided(total, size)));
    total = divided(total, size);
    for (int lane = 0; lane < WIDTH; lane++)
      g->out[1][0].re[lane] = (real)__builtin_log(size[lane]);
  }
  g->out[0][0] = total;
  return declined;
}

// Solves as getrs does for each column of the second input, (n,r): with U alone, or first with the
// swaps and L. Returns the lanes whose solution is not finite, which shows in its first row.
INLINE mask substitute(int n, int r, bool with_lower, group *restrict g) {
  const lanes *a = g->in[0];
  vec total = splat(-0.0);
  FOR (column, 0, r) {
    lanes x[LN_MAX_DIRECT];
    FOR (i, 0, n) x[i] = g->in[1][i * r + column];
    FOR (k, 0, with_lower ? n - 1 : 0) swap_rows(n, 1, x, k, g->swaps[k]);
    FOR (i, 1, with_lower ? n : 0) {
      lanes rest = x[i];
      FOR (k, 0, i) rest = minus(rest, product(a[i * n + k], x[k]));
      x[i] = rest;
    }
    FOR_DOWN (i, n) {
      lanes rest = x[i];
      FOR_DOWN (k, n - i - 1) rest = minus(rest, product(a[i * n + i + 1 + k], x[i + 1 + k]));
      g->out[0][i * r + column] = x[i] = quotient(rest, a[i * n + i]);
    }
    total += lanes_abs1(x[0]);
  }
  return ~(total <= STORED(LIMIT(MAX)));
}

static OUT_OF_LINE mask substitute_any(int n, int r, group *g) {
  return BY_SIZE(substitute, n, r, true, g);
}

INLINE mask divide_by_input(const shapes *s, purpose use, group *g, int phase) {
  const int n = s->in[0].rows, r = s->out[0].cols;
  const mask declined = factorize(s, r, use, g, phase);
  if (!is_last(n, phase)) return declined;
  if (phase == ALL_PHASES) return declined | substitute_any(n, r, g);
  const mask overflowed = substitute(n, r, false, g);
  return use == FOR_INVERSE ? declined : overflowed | has_unfit_factor(n, g->in[0], use);
}

INLINE mask solve(const shapes *s, group *g, int phase) {
  if (!is_first(phase)) return divide_by_input(s, FOR_SOLVE, g, phase);
  // Substitution on a right-hand side near underflow would lose digits.
  vec total = splat(-0.0);
  FOR (i, 0, s->in[1].rows * s->in[1].cols) total += lanes_abs1(g->in[1][i]);
  return ((total < STORED(TINY)) & (total != 0)) | divide_by_input(s, FOR_SOLVE, g, phase);
}

INLINE mask inv(const shapes *s, group *g, int phase) {
  const int n = s->in[0].rows;
  FOR (i, 0, is_first(phase) ? n : 0)
    FOR (j, 0, n) g->in[1][i * n + j] = constant(i == j);
  return divide_by_input(s, FOR_INVERSE, g, phase);
}

bool TYPED(direct_lu)(ln_job *job, int first, int count) {
  return TYPED(run_groups)(job, first, count, lu, CHECK_RANGE);
}

bool TYPED(direct_screened_lu)(ln_job *job, int first, int count) {
  return TYPED(run_groups)(job, first, count, screened_lu, CHECK_RANGE);
}

DIRECT(det, 0, .in = {{n, n}}, .out = {{1, 1}})
DIRECT(solve, REUSES | BATCHED, .in = {{n, n}, {n, 1}}, .out = {{n, 1}})
DIRECT(inv, 0, .in = {{n, n}}, .out = {{n, n}})
