// matmul for small matrices.
#include "small/groups.h"

INLINE void multiply(int k, int m, int n, group *g) {
  FOR (i, 0, m)
    FOR (j, 0, n) {
      lanes sum = constant(0);
      FOR (p, 0, k) sum = plus(sum, product(g->in[0][i * k + p], g->in[1][p * n + j]));
      g->out[0][i * n + j] = sum;
    }
}

INLINE mask matmul(const shapes *s, group *g) {
  BY_SIZE(multiply, s->in[0].cols, s->in[0].rows, s->in[1].cols, g);
  return (mask){};
}

#define SHAPES(n)                                                                                  \
  {                                                                                                \
    {{n, n}, {n, n}}, {                                                                            \
      {                                                                                            \
        n, n                                                                                       \
      }                                                                                            \
    }                                                                                              \
  }
DIRECT(matmul, matmul, 0, SHAPES)
