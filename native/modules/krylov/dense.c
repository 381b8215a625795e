// a(m,n), with m ≥ n -> the outputs of spectrum.h, from a full dense decomposition. Of a Hermitian
// matrix, the lower triangle is read.
#include "modules/krylov/spectrum.h"

enum { WHICH };

static struct {
  spectrum all;
  scalar *r, *u, *tau;
  workspace work;
} w;

// a = q r, and then u = q times the first k vectors of r, so that no other long vector is formed.
static bool decompose_tall(const ln_operand *a, int k, bool wants_u) {
  const int m = a->rows, n = a->cols;
  int info;
  FORTRAN(geqrf)(&m, &n, a->work, &a->ld, w.tau, w.work.data, &w.work.size, &info);
  __builtin_memset(w.r, 0, (size_t)n * n * sizeof(scalar));
  FORTRAN(lacpy)("U", &n, &n, a->work, &a->ld, w.r, &n, 1);
  if (!TYPED(find_spectrum)(&w.all, n, k, w.r, n)) return false;
  if (!wants_u) return true;
  __builtin_memset(w.u, 0, (size_t)m * k * sizeof(scalar));
  FORTRAN(lacpy)("A", &n, &k, w.all.left, &n, w.u, &m, 1);
  EITHER(ormqr, unmqr)("L", "N", &m, &k, &n, a->work, &a->ld, w.tau, w.u, &m, w.work.data,
                       &w.work.size, &info, 1, 1);
  return true;
}

static ln_status run(ln_job *job) {
  const ln_operand *a = &job->in[0];
  const int m = a->rows, n = a->cols, k = job->out[OUT_VALUES].rows;
  if (!(m > n ? decompose_tall(a, k, job->out[OUT_U].cols > 0)
              : TYPED(find_spectrum)(&w.all, n, k, a->work, a->ld)))
    return LN_NO_CONVERGENCE;
  // The transpose of a Hermitian matrix has the conjugates of its vectors.
  for (int i = 0; IS_COMPLEX && w.all.which != SINGULAR && i < n * k; i++)
    w.all.left[i] = conjugate(w.all.left[i]);
  TYPED(put_results)(job, w.all.which, w.all.values, m > n ? w.u : w.all.left, m, w.all.right, n);
  return LN_OK;
}

static void plan(ln_job *job) {
  ln_operand *a = &job->in[0];
  const wanted which = (wanted)job->option[WHICH];
  const int m = a->rows, n = a->cols, vectors = job->out[OUT_U].cols;
  if (which != SINGULAR) ln_transpose(a);
  ln_own(a, LN_SCALE | (which == SINGULAR ? 0 : LN_UPPER));
  job->out[OUT_VALUES].degree[0] = 1;
  job->run = run;
  w.all = TYPED(take_spectrum)(which, wants_vectors(job), n);
  if (m == n) return;
  w.r = TAKE(scalar, (double)n * n), w.u = TAKE(scalar, (double)m * vectors);
  w.tau = TAKE(scalar, n);
  // The SVD's workspace is free before and after the SVD, and is large enough for geqrf and ormqr.
  w.work = w.all.work;
}

OPERATION(krylov_dense)
