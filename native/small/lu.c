// lu, det, solve and inv for small matrices: Gaussian elimination with getrf's pivots and
// multipliers.
#include "small/lanes.h"

// Factors a(m,n) in place. Declines a pivot that is zero, or whose reciprocal is not safe.
INLINE mask eliminate(int m, int n, lanes *restrict a, vec *restrict pivots) {
  mask declined = {};
  FOR(k, 0, MIN(m, n)) {
    vec best = size1(a[k * n + k]), row = splat(k);
    FOR(i, k + 1, m) {
      row = pick(size1(a[i * n + k]) > best, splat(i), row);
      best = vec_max(best, size1(a[i * n + k]));
    }
    pivots[k] = row;
    declined |= best < splat(TINY);
    FOR(i, k + 1, m) FOR(j, 0, n) swap_if(row == splat(i), &a[k * n + j], &a[i * n + j]);
    const lanes reciprocal = quotient(constant(1), a[k * n + k]);
    FOR(i, k + 1, m) {
      const lanes multiplier = a[i * n + k] = product(a[i * n + k], reciprocal);
      FOR(j, k + 1, n) a[i * n + j] = minus(a[i * n + j], product(multiplier, a[k * n + j]));
    }
  }
  return declined;
}

// Copies the first input to `a`, which the compiler can keep in registers, and factors it.
INLINE mask factor_input(int m, int n, lanes *restrict a, vec *restrict pivots) {
  FOR(i, 0, m * n) a[i] = GROUP.in[0][i];
  return eliminate(m, n, a, pivots);
}

// The factors of a square input. The callers share this one copy of the unrolled code.
static lanes factors[MAX_ENTRIES];
static vec swaps[LN_MAX_DIRECT];

INLINE mask factor_square(int n) {
  lanes a[MAX_ENTRIES];
  const mask declined = factor_input(n, n, a, swaps);
  FOR(i, 0, n * n) factors[i] = a[i];
  return declined;
}

static __attribute__((noinline)) mask factorize(int m, int n) {
  if (!IS_COMPLEX && m == n && n == 3) return factor_square(3);
  if (!IS_COMPLEX && m == n && n == 4) return factor_square(4);
  return factor_input(m, n, factors, swaps);
}

static mask lu(const ln_job *job) {
  const int m = job->in[0].rows, n = job->in[0].cols, k = MIN(m, n);
  const bool packed = job->out[0].cols == 0;
  const mask declined = factorize(m, n);
  for (int i = 0; i < m; i++)
    for (int j = 0; j < n; j++) {
      if (j < k) GROUP.out[0][i * k + j] = j < i ? factors[i * n + j] : constant(i == j);
      GROUP.out[1][i * n + j] = packed || j >= i ? factors[i * n + j] : constant(0);
    }
  for (int i = 0; i < k; i++) GROUP.out[2][i] = of_real(swaps[i]);
  return declined;
}

static mask det(const ln_job *job) {
  const int n = job->in[0].rows;
  mask declined = factorize(n, n);
  lanes total = constant(1);
  for (int k = 0; k < n; k++) {
    total =
        product(total, scaled(factors[k * n + k], pick(swaps[k] == splat(k), splat(1), splat(-1))));
    declined |= outside(size1(total), TINY, LIMIT(MAX));
  }
  if (job->outputs == 2) {
    vec size = size1(total);
    size *= vec_sqrt(squared(shrunk(total, size)));
    total = shrunk(total, size);
    for (int lane = 0; lane < REALS_PER_VEC; lane++)
      GROUP.out[1][0].re[lane] = (real)__builtin_log(size[lane]);
  }
  GROUP.out[0][0] = total;
  return declined;
}

// Solves for each column of b(n,r), as getrs does.
INLINE void substitute(int n, int r, const lanes *b) {
  for (int column = 0; column < r; column++) {
    lanes x[LN_MAX_DIRECT];
    FOR(i, 0, n) x[i] = b[i * r + column];
    FOR(k, 0, n) FOR(i, k + 1, n) swap_if(swaps[k] == splat(i), &x[k], &x[i]);
    FOR(k, 0, n) FOR(i, k + 1, n) x[i] = minus(x[i], product(factors[i * n + k], x[k]));
    FOR_DOWN(k, n) {
      GROUP.out[0][k * r + column] = x[k] = quotient(x[k], factors[k * n + k]);
      FOR(i, 0, k) x[i] = minus(x[i], product(factors[i * n + k], x[k]));
    }
  }
}

static mask solve(const ln_job *job) {
  const int n = job->in[0].rows;
  const mask declined = factorize(n, n);
  BY_SIZE(substitute, n, job->out[0].cols, GROUP.in[1]);
  return declined;
}

void TYPED(direct_lu)(ln_job *job, int first, int count) {
  TYPED(run_lanes)(job, first, count, lu, true);
}

void TYPED(direct_det)(ln_job *job, int first, int count) {
  TYPED(run_lanes)(job, first, count, det, true);
}

void TYPED(direct_solve)(ln_job *job, int first, int count) {
  TYPED(run_lanes)(job, first, count, solve, true);
}

void TYPED(direct_inv)(ln_job *job, int first, int count) {
  const int n = job->in[0].rows;
  for (int i = 0; i < n * n; i++) GROUP.in[1][i] = constant(i % (n + 1) == 0);
  TYPED(direct_solve)(job, first, count);
}
