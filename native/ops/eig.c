// a(n,n) -> w(n), v(n,p), with a v = v diag(w). Both are complex. p is n, or 0 for the values
// alone.
#include "ops/eigenvectors.h"

void FORTRAN(geev)(const char *jobvl, const char *jobvr, const int *n, scalar *a, const int *lda,
                   scalar *w, IF_REAL(real *wi, ) scalar *vl, const int *ldvl, scalar *vr,
                   const int *ldvr, scalar *work, const int *lwork,
                   IF_COMPLEX(real *rwork, ) int *info, length, length);

static struct {
  scalar *vectors;
  int ld;
  // 2n reals: the complex routine's RWORK, or the real one's WR and then WI.
  real *parts;
  workspace work;
  eigenpairs pairs;
} w;

static int geev(const ln_job *job, workspace work) {
  const ln_operand *a = &job->in[0];
  int info;
  FORTRAN(geev)("N", job->out[1].cols > 0 ? "V" : "N", &a->rows, a->work, &a->ld,
                IF_COMPLEX(job->out[0].item) IF_REAL(w.parts, w.parts + a->rows), w.vectors, INT(1),
                w.vectors, &w.ld, work.data, &work.size, IF_COMPLEX(w.parts, ) & info, 1, 1);
  return info;
}

#if !IS_COMPLEX
// The real routine gives the vectors x ± iy of a conjugate pair as the two columns x and y.
static void unpack(const ln_job *job) {
  const int n = job->in[0].rows, columns = job->out[1].cols;
  const real *re = w.parts, *im = w.parts + n;
  real(*values)[2] = job->out[0].item, (*vectors)[2] = job->out[1].item;
  for (int j = 0; j < n; j++) {
    values[j][0] = re[j];
    values[j][1] = im[j];
  }
  for (int i = 0; i < columns; i++, vectors += n)
    for (int j = 0; j < n; j++) {
      const real *x = w.vectors + j * w.ld + i;
      vectors[j][0] = im[j] < 0 ? x[-w.ld] : x[0];
      vectors[j][1] = im[j] < 0 ? -x[0] : im[j] > 0 ? x[w.ld] : 0;
    }
}
#endif

static ln_status run(ln_job *job) {
  if (ln_outcome(geev(job, w.work)) != 0) return LN_NO_CONVERGENCE;
  IF_REAL(unpack(job);)
  if (job->out[1].cols == 0) return LN_OK;
  w.pairs.values = job->out[0].item;
  IF_REAL(w.pairs.vectors = job->out[1].item;)
  ln_reload(job);
  mend_vectors(&w.pairs);
  return LN_OK;
}

static void plan(ln_job *job) {
  ln_operand *a = &job->in[0], *v = &job->out[1];
  ln_own(a, LN_SCALE);
  job->out[0].degree[0] = 1;
  w.vectors = ln_matrix(SCALAR_TYPE, v->rows, v->cols, &w.ld);
  IF_COMPLEX(ln_bind(v, w.vectors, w.ld, 0);)
  w.pairs = (eigenpairs){.a = a,
                         IF_COMPLEX(.vectors = w.vectors, .down = 1, .across = w.ld)
                             IF_REAL(.down = a->rows, .across = 1)};
  take_mending_room(&w.pairs, v->cols);
  job->run = run;
  if (!ln_heap_fits()) return;
  // The complex routine's query writes to RWORK too, and the heap is not there yet.
  static real unused;
  scalar answer = 0;
  w.parts = &unused;
  geev(job, query(&answer));
  w.parts = TAKE(real, 2.0 * a->rows);
  w.work = take_workspace(answer, 4.0 * a->rows);
}

OPERATION(eig)
