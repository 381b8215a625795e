// matmul for small matrices.
#include "small/lanes.h"

INLINE void multiply(int k, int m, int n) {
  for (int i = 0; i < m; i++)
    for (int j = 0; j < n; j++) {
      lanes sum = constant(0);
      FOR(p, 0, k) sum = plus(sum, product(GROUP.in[0][i * k + p], GROUP.in[1][p * n + j]));
      GROUP.out[0][i * n + j] = sum;
    }
}

static mask matmul(const ln_job *job) {
  BY_SIZE(multiply, job->in[0].cols, job->in[0].rows, job->in[1].cols);
  return (mask){};
}

void TYPED(direct_matmul)(ln_job *job, int first, int count) {
  TYPED(run_lanes)(job, first, count, matmul, false);
}
