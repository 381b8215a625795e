// qr for small matrices, with the reflectors and signs of geqrf and orgqr.
#include "small/householder.h"

// Applies I − tau v vᴴ to column j of c(m,width), where v is 1 and then column k of a(m,n) below
// row k.
INLINE void reflect(int m, int n, int k, const lanes *a, lanes tau, lanes *c, int width, int j) {
  lanes weight = c[k * width + j];
  FOR(i, k + 1, m) weight = plus(weight, product(conjugated(a[i * n + k]), c[i * width + j]));
  weight = product(tau, weight);
  c[k * width + j] = minus(c[k * width + j], weight);
  FOR(i, k + 1, m) c[i * width + j] = minus(c[i * width + j], product(weight, a[i * n + k]));
}

INLINE mask factorize(int m, int n, int p, lanes *restrict a, lanes *restrict tau,
                      lanes *restrict q) {
  mask declined = {};
  FOR(k, 0, MIN(m, n)) {
    tau[k] = constant(0);
    if (!IS_COMPLEX && k == m - 1) break;
    const lanes alpha = a[k * n + k];
    vec sum = squared(alpha), rest = IF_REAL({}) IF_COMPLEX(vec_abs(alpha.im));
    FOR(i, k + 1, m) sum += squared(a[i * n + k]), rest += size1(a[i * n + k]);
    // As in larfg, a column that is already in shape is not reflected.
    const mask needed = rest != 0;
    declined |= needed & (sum < splat(TINY));
    const lanes beta = of_real(pick((mask)splat(-0.0), -alpha.re, vec_sqrt(sum)));
    const lanes reciprocal = choose(needed, quotient(constant(1), minus(alpha, beta)), constant(0));
    tau[k] = choose(needed, shrunk(minus(beta, alpha), beta.re), constant(0));
    a[k * n + k] = choose(needed, beta, alpha);
    FOR(i, k + 1, m) a[i * n + k] = product(a[i * n + k], reciprocal);
    FOR(j, k + 1, n) reflect(m, n, k, a, conjugated(tau[k]), a, n, j);
  }
  FOR(i, 0, m) FOR(j, 0, p) q[i * p + j] = constant(i == j);
  FOR_DOWN(k, MIN(IS_COMPLEX ? m : m - 1, n)) {
    if (p == 0) break;
    // Column k is still that of the identity.
    q[k * p + k] = minus(constant(1), tau[k]);
    FOR(i, k + 1, m) q[i * p + k] = minus(constant(0), product(tau[k], a[i * n + k]));
    FOR(j, k + 1, p) reflect(m, n, k, a, tau[k], q, p, j);
  }
  return declined;
}

__attribute__((noinline)) mask TYPED(householder)(int m, int n, int p, lanes *a, lanes *tau,
                                                  lanes *q) {
  // q has room for a square, so forming it unasked is harmless, and quicker than the general loops.
  if (!IS_COMPLEX && m == 3 && n == 3) return factorize(3, 3, 3, a, tau, q);
  if (!IS_COMPLEX && m == 4 && n == 4) return factorize(4, 4, 4, a, tau, q);
  return factorize(m, n, p, a, tau, q);
}

INLINE void keep_r(int n, int rows, bool packed) {
  for (int i = 0; i < rows; i++)
    FOR(j, 0, n) GROUP.out[1][i * n + j] = packed || j >= i ? GROUP.in[0][i * n + j] : constant(0);
}

static mask qr(const ln_job *job) {
  const int m = job->in[0].rows, n = job->in[0].cols;
  const mask declined =
      TYPED(householder)(m, n, job->out[0].cols, GROUP.in[0], GROUP.out[2], GROUP.out[0]);
  BY_SIZE(keep_r, n, job->out[1].rows, job->out[2].rows > 0);
  return declined;
}

void TYPED(direct_qr)(ln_job *job, int first, int count) {
  TYPED(run_lanes)(job, first, count, qr, true);
}
