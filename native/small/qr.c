// qr for small matrices.
#include "small/groups.h"
#include "small/householder.h"

INLINE mask qr(const shapes *s, group *g) {
  const int n = s->in[0].cols;
  const bool packed = s->out[2].rows > 0;
  const mask declined =
      householder(s->in[0].rows, n, s->out[0].cols, g->in[0], g->out[2], g->out[0]);
  FOR (i, 0, s->out[1].rows) {
    const int zeros = packed ? 0 : MIN(i, n);
    FOR (j, 0, zeros) g->out[1][i * n + j] = constant(0);
    FOR (j, zeros, n) g->out[1][i * n + j] = g->in[0][i * n + j];
  }
  return declined;
}

#define SHAPES(n)                                                                                  \
  {                                                                                                \
    {{n, n}}, {                                                                                    \
      {n, n}, { n, n }                                                                             \
    }                                                                                              \
  }
DIRECT(qr, qr, MODERATE, SHAPES)
