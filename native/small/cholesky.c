// cholesky for small matrices. It checks its own input, since the upper triangle may hold anything.
#include "small/fixed_size.h"

// a = l lᴴ, for row-major a(n,n). Returns the lanes with a pivot that is not positive, or is
// extreme.
INLINE mask factorize(int n, const lanes *restrict a, lanes *restrict l) {
  mask declined = {};
  FOR (j, 0, n) {
    vec rest = a[j * n + j].re IF_COMPLEX(+0 * a[j * n + j].im);
    FOR (p, 0, j) rest -= squared(l[j * n + p]);
    // NaN or Inf anywhere in row j shows here.
    declined |= outside(rest, TINY, 1 / TINY);
    const vec root = vec_sqrt(rest);
    l[j * n + j] = of_real(root);
    FOR (i, j + 1, n) {
      lanes sum = a[i * n + j];
      FOR (p, 0, j) sum = minus(sum, product(l[i * n + p], conjugated(l[j * n + p])));
      l[i * n + j] = divided(sum, root);
      l[j * n + i] = constant(0);
    }
  }
  return declined;
}

INLINE mask cholesky(const shapes *s, group *g, int phase) {
  const int n = s->in[0].rows;
  return is_last(n, phase) ? BY_SIZE(factorize, n, g->in[0], g->out[0]) : (mask){};
}

DIRECT(cholesky, 0, .in = {{n, n}}, .out = {{n, n}})
