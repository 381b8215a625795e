// l(n,n), v(n,k) -> the Cholesky factor of l lᴴ ± v vᴴ. Only the lower triangle of l is read.
// An update uses Givens rotations. A downdate uses hyperbolic rotations in the mixed form, which is
// stable (Bojanczyk, Brent, Van Dooren and de Hoog, 1987).
#include "modules/update/rotation.h"

#if !IS_SINGLE
enum { SIGN };

static struct {
  matrix l, v;
} w;

// These two zero v[0] against l[0], which is real and not negative. n counts both.
static void update(int n, scalar *l, scalar *v) {
  // Scaled, since the quotients of subnormal numbers would not make a rotation.
  const int shift = -exponent_of(MAX(real_part(l[0]), larger_part(v[0])));
  const real x = real_part(shifted(l[0], shift));
  const scalar y = shifted(v[0], shift);
  const real length = MATH(hypot)(x, magnitude(y));
  rotate(n - 1, l + 1, v + 1, x / length, conjugate(y) / length);
  l[0] = shifted(length, -shift);
}

static bool downdate(int n, scalar *l, scalar *v) {
  const real diagonal = real_part(l[0]), size = magnitude(v[0]);
  if (!(size < diagonal)) return false;
  const scalar s = v[0] / diagonal;
  const real c = MATH(sqrt)((diagonal - size) / diagonal * (1 + size / diagonal));
  for (int i = 1; i < n; i++) {
    l[i] = add_times_scalar(l[i], -conjugate(s), v[i]) / c;
    v[i] = add_times_scalar(c * v[i], -s, l[i]);
  }
  l[0] = c * diagonal;
  return true;
}

// Turns a column so that its first entry is real and not negative, which leaves l lᴴ as it is.
static void make_positive(int n, scalar *l) {
  const real size = magnitude(l[0]);
  if (l[0] == size) return;
  const scalar phase = conjugate(l[0]) / size;
  for (int i = 1; i < n; i++) l[i] = l[i] * phase + 0;
  l[0] = size;
}

static ln_status run(ln_job *job) {
  for (int j = 0; j < w.l.cols; j++) {
    const int n = w.l.rows - j;
    scalar *l = &AT(w.l, j, j);
    make_positive(n, l);
    for (int k = 0; k < w.v.cols; k++) {
      scalar *v = &AT(w.v, j, k);
      if (job->option[SIGN] < 0) {
        if (!downdate(n, l, v)) return LN_NOT_POSITIVE_DEFINITE;
      } else if (v[0] != 0) {
        update(n, l, v);
      }
    }
  }
  return LN_OK;
}

static void plan(ln_job *job) {
  w.l = own_matrix(&job->in[0], LN_LOWER), w.v = own_matrix(&job->in[1], 0);
  bind_matrix(&job->out[0], w.l);
  job->run = run;
}

OPERATION(chol_update)
#endif
