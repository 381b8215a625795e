// matmul for small matrices.
#include "small/fixed_size.h"

INLINE void multiply(int k, int m, int n, group *g) {
  FOR (i, 0, m)
    FOR (j, 0, n) {
      lanes sum = constant(0);
      FOR (p, 0, k) sum = plus(sum, product(g->in[0][i * k + p], g->in[1][p * n + j]));
      g->out[0][i * n + j] = sum;
    }
}

INLINE mask matmul(const shapes *s, group *g, int phase) {
  if (is_last(s->in[0].rows, phase))
    BY_SIZE(multiply, s->in[0].cols, s->in[0].rows, s->in[1].cols, g);
  return (mask){};
}

DIRECT(matmul, 0, .in = {{n, n}, {n, n}}, .out = {{n, n}})
