// a(n,n) -> b(n,n), scales(n), order(n), with
// b(i, j) = a(order[i], order[j]) · scales[j] / scales[i].
#include "ops/common/matrix_utils.h"

enum { PERMUTE, SCALE };

static matrix a;

static ln_status run(ln_job *job) {
  const int n = a.rows;
  real *scales = job->out[1].item;
  int *order = job->out[2].item, low, high, info;
  FORTRAN(gebal)(&"NPSB"[(int)job->option[PERMUTE] + 2 * (int)job->option[SCALE]], &n, a.data,
                 &a.ld, &low, &high, scales, &info, 1);
  for (int i = 0; i < n; i++) order[i] = i;
  // Outside the scaled block, gebal records its swaps: first from the end, and then from the start.
  for (int k = 0; k < n - high + low - 1; k++) {
    const int i = k < n - high ? n - 1 - k : k - (n - high), other = (int)scales[i] - 1;
    const int moved = order[other];
    order[other] = order[i], order[i] = moved, scales[i] = 1;
  }
  return LN_OK;
}

static void plan(ln_job *job) {
  bind_matrix(&job->out[0], a = own_matrix(&job->in[0], 0));
  job->run = run;
}

OPERATION(balance)
