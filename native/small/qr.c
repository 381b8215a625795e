// qr for small matrices.
#include "small/fixed_size.h"
#include "small/householder.h"

INLINE mask qr(const shapes *s, group *g, int phase) {
  const int m = s->in[0].rows, n = s->in[0].cols, p = s->out[0].cols;
  const bool packed = s->out[2].rows > 0;
  lanes *tau = phase == ALL_PHASES ? g->out[2] : g->in[1];
  FOR (i, 0, phase == 0 ? n : 0) tau[i] = constant(0);
  const mask declined = phase == ALL_PHASES ? householder(m, n, g->in[0], tau)
                                            : householder_step(m, n, phase, g->in[0], tau);
  if (!is_last(n, phase)) return declined;
  if (p > 0) form_q(m, n, p, g->in[0], tau, g->out[0]);
  FOR (i, 0, s->out[1].rows) {
    const int zeros = packed ? 0 : MIN(i, n);
    FOR (j, 0, zeros) g->out[1][i * n + j] = constant(0);
    FOR (j, zeros, n) g->out[1][i * n + j] = g->in[0][i * n + j];
  }
  return declined;
}

DIRECT(qr, CHECK_RANGE | BATCHED, .in = {{n, n}}, .out = {{n, n}, {n, n}})
