// t(2n−1,1), b(n,r) -> x(n,r), with a x = b for a(i, j) = t[n − 1 + i − j], by Levinson's recursion
// with iterative refinement. The recursion divides by each leading minor, and is unstable where one
// is small. LN_SINGULAR means only that it found no x with a small residual, or that LU should
// judge whether a is ill-conditioned.
#include "ops/common/matrix_utils.h"

#if !IS_SINGLE
// Up to MAX_LU_ORDER, a doubt about the condition number is worth the O(n³) steps of LU.
enum { MAX_REFINEMENTS = 4, MAX_LU_ORDER = 1024 };
// A minor that is this much smaller than the one before may be a rounded zero.
#define LEAST_RATIO 0x1p-36

static struct {
  matrix t, b, x, residual, step;
  scalar *forward, *backward;
} w;

// step = a⁻¹ residual. For the leading block of each order, `forward` is the first column of the
// inverse and `backward` the last.
static bool run_recursion(int n, const scalar *t) {
  if (t[0] == 0) return false;
  scalar *f = w.forward, *g = w.backward + n - 1;
  f[0] = g[0] = divide(1, t[0]);
  for (int k = 0; k < n; k++) {
    if (k > 0) {
      scalar of_f = 0, of_g = 0;
      for (int i = 0; i < k; i++) of_f += t[k - i] * f[i], of_g += t[-1 - i] * g[i];
      const scalar ratio = 1 - of_f * of_g;
      if (!(abs1(ratio) > LEAST_RATIO)) return false;
      const scalar scale = divide(1, ratio);
      f[k] = *--g = 0;
      for (int i = 0; i <= k; i++) {
        const scalar old = f[i];
        f[i] = (old - of_f * g[i]) * scale;
        g[i] = (g[i] - of_g * old) * scale;
      }
    }
    for (int j = 0; j < w.b.cols; j++) {
      scalar *x = &AT(w.step, 0, j), defect = AT(w.residual, k, j);
      for (int i = 0; i < k; i++) defect -= t[k - i] * x[i];
      x[k] = 0;
      for (int i = 0; i <= k; i++) x[i] += defect * g[i];
    }
  }
  return true;
}

// The first and last columns of the inverse, f and g, bound its 1-norm from below and, by the
// Gohberg-Semencul formula, from above.
static ln_status check_condition(int n) {
  const real norm = norm_1(w.t), f = norm_1((matrix){w.forward, n, 1, n}),
             g = norm_1((matrix){w.backward, n, 1, n});
  if (2 * f * g * norm * LIMIT(EPSILON) < abs1(w.forward[0])) return LN_OK;
  if (n <= MAX_LU_ORDER) return LN_SINGULAR;
  return status_of_rcond(1 / (norm * MAX(f, g)));
}

static ln_status run(ln_job *job) {
  const int n = w.b.rows;
  job->in[0].shifts[0] += bring_within(w.t, 0);
  job->in[1].shifts[0] += bring_within(w.b, LIMIT(MAX_EXP) / 2);
  const scalar *t = w.t.data + n - 1;
  const real allowed = MATH(sqrt)(n) * LIMIT(EPSILON) * norm_1(w.t);
  copy_matrix(w.b, w.residual);
  for (int round = 0; round < MAX_REFINEMENTS && run_recursion(n, t); round++) {
    EACH(w.x, i, j) AT(w.x, i, j) = AT(w.step, i, j) + (round ? AT(w.x, i, j) : 0);
    EACH(w.x, i, j) {
      scalar sum = AT(w.b, i, j);
      for (int k = 0; k < n; k++) sum -= t[i - k] * AT(w.x, k, j);
      AT(w.residual, i, j) = sum;
    }
    bool is_solved = peak_of(w.x) <= LIMIT(MAX);
    for (int j = 0; j < w.b.cols; j++)
      is_solved &=
          peak_of(part(w.residual, 0, j, n, 1)) <= allowed * peak_of(part(w.x, 0, j, n, 1));
    if (is_solved) return check_condition(n);
  }
  return LN_SINGULAR;
}

static void plan(ln_job *job) {
  w.t = own_matrix(&job->in[0], LN_SCALE), w.b = own_matrix(&job->in[1], LN_SCALE);
  w.x = own_matrix(&job->out[0], 0);
  job->out[0].degree[0] = -1, job->out[0].degree[1] = 1;
  w.residual = take_matrix(w.b.rows, w.b.cols), w.step = take_matrix(w.b.rows, w.b.cols);
  w.forward = TAKE(scalar, w.b.rows), w.backward = TAKE(scalar, w.b.rows);
  job->run = run;
}

OPERATION(levinson)
#endif
