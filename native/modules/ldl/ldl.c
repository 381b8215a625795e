// a(n,n) -> l(n,n), d(n,n), order(n), with a = l d lᴴ, or l d lᵀ, by Bunch and Kaufman's pivoting.
// The rows `order` of l are unit lower triangular. Only the lower triangle of a is read.
#include "ops/common/matrix_utils.h"

#if !IS_SINGLE
typedef void factorization(const char *uplo, const int *n, scalar *a, const int *lda, int *ipiv,
                           int *info, length);
factorization FORTRAN(sytf2), EITHER(sytf2, hetf2);

enum { HERMITIAN };

static struct {
  matrix a, l, d;
  int *pivots;
} w;

static ln_status run(ln_job *job) {
  const int n = w.a.rows;
  const bool is_hermitian = job->option[HERMITIAN];
  int *order = job->out[2].item, info;
  if (is_hermitian)
    EITHER(sytf2, hetf2)("L", &n, w.a.data, &w.a.ld, w.pivots, &info, 1);
  else
    FORTRAN(sytf2)("L", &n, w.a.data, &w.a.ld, w.pivots, &info, 1);
  // A zero pivot is no failure, but the reciprocal of a subnormal one overflows.
  if (!(peak_of(w.a) <= LIMIT(MAX))) return LN_SINGULAR;
  for (int i = 0; i < n; i++) order[i] = i;
  EACH(w.d, i, j) AT(w.d, i, j) = AT(w.l, i, j) = 0;
  for (int k = 0, last; k < n; k = last + 1) {
    last = k + (w.pivots[k] < 0);
    const int other = __builtin_abs(w.pivots[k]) - 1, row = order[other];
    order[other] = order[last], order[last] = row;
    for (int j = k; j <= last; j++) {
      AT(w.d, j, j) = AT(w.a, j, j), AT(w.l, order[j], j) = 1;
      for (int i = last + 1; i < n; i++) AT(w.l, order[i], j) = AT(w.a, i, j);
    }
    if (last == k) continue;
    AT(w.d, last, k) = AT(w.a, last, k);
    AT(w.d, k, last) = conjugate_if(is_hermitian, AT(w.a, last, k));
  }
  return LN_OK;
}

static void plan(ln_job *job) {
  w.a = own_matrix(&job->in[0], LN_LOWER | LN_SCALE);
  w.l = own_matrix(&job->out[0], 0), w.d = own_matrix(&job->out[1], 0);
  job->out[1].degree[0] = 1;
  w.pivots = TAKE(int, w.a.rows);
  job->run = run;
}

OPERATION(ldl)
#endif
