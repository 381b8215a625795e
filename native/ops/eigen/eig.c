// a(n,n) -> w(n), v(n,p), with a v = v diag(w). Both are complex. p is n, or 0 for the values
// alone. These are the steps of geev, which would not tell how far it has balanced the matrix.
#include "ops/eigen/eigenvectors.h"
#include "ops/eigen/hessenberg.h"

enum {
  // Where balancing could magnify errors by more than this, each eigenvalue is verified by finding
  // a vector with a small residual.
  MAX_MAGNIFICATION = 8,
  // Up to this order that check is made even if no vectors are wanted.
  MAX_VERIFIED_ORDER = 1024,
  // trevc3 takes this many vectors at a time, if it has the room. That pays from this order on.
  VECTOR_BLOCK = 64,
  BLOCKED_ORDER = 16,
};

static struct {
  hessenberg h;
  eigenpairs pairs;
} w;

// Balances a, and returns whether that could spoil the eigenvalues. An error in d⁻¹ a d is one in a
// of up to max(d) / min(d) times the size.
static bool balance_at_risk(const ln_operand *a, real peak) {
  balance(&w.h, "B");
  real least = 1, largest = 1;
  for (int i = w.h.low - 1; i < w.h.high; i++)
    least = MIN(least, w.h.scales[i]), largest = MAX(largest, w.h.scales[i]);
  return largest > MAX_MAGNIFICATION * least &&
         largest_part(a->rows, a->work, a->ld) / peak * largest > MAX_MAGNIFICATION * least;
}

// Finds the values of the balanced matrix, and maybe the vectors. Returns whether it converged.
static bool decompose(const ln_operand *a, const char *balancing, bool vectors) {
  const int n = a->rows;
  if (!triangularize(&w.h, vectors)) return false;
  for (int j = 0; j < n; j++)
    w.pairs.values[j] = (pair){real_part(w.h.vector[j]), IS_COMPLEX ? imag_part(w.h.vector[j])
                                                                    : real_part(w.h.vector[n + j])};
  if (!vectors) return true;
  int used, info;
  FORTRAN(trevc3)("R", "B", &used, &n, a->work, &a->ld, w.h.z, INT(1), w.h.z, &w.h.ldz, &n, &used,
                  w.h.work.data, INT(n < BLOCKED_ORDER ? 3 * n : w.h.work.size),
                  IF_COMPLEX((real *)w.pairs.y, &n, ) & info, 1, 1);
  unbalance(&w.h, balancing);
  for (int j = 0; j < n; j++)
    if (is_leading(&w.pairs, j)) normalize_vector(&w.pairs, j);
  return true;
}

// Copies a in again, scaled as it was.
static void restore(ln_job *job) {
  const ln_operand *a = &job->in[0];
  const int shift = a->shifts[0];
  ln_reload(job);
  shift_matrix(a->rows, a->work, a->ld, shift - a->shifts[0]);
  a->shifts[0] = shift;
}

#if !IS_COMPLEX
// Writes out the vectors x ± iy of each conjugate pair, which are held as the two columns x and y.
static void unpack(const ln_operand *v) {
  pair *to = v->item;
  for (int i = 0; i < v->cols; i++)
    for (int j = 0; j < v->cols; j++) {
      const real *x = w.h.z + j * w.h.ldz + i, im = __imag__ w.pairs.values[j];
      *to++ = im < 0 ? (pair){x[-w.h.ldz], -x[0]} : (pair){x[0], im > 0 ? x[w.h.ldz] : 0};
    }
}
#endif

static ln_status run(ln_job *job) {
  const ln_operand *a = &job->in[0], *v = &job->out[1];
  const bool wanted = v->cols > 0;
  w.pairs.values = job->out[0].item;
  const bool at_risk = balance_at_risk(a, confine(a, SAFE_EXPONENT));
  const bool vectors = wanted || (at_risk && a->rows <= MAX_VERIFIED_ORDER);
  bool converged = decompose(a, "B", vectors);
  if (converged && !vectors) return LN_OK;
  restore(job);
  if (!converged || !repair_vectors(&w.pairs, at_risk)) {
    // Retry without the scaling of rows and columns, if that was a risk, and then with a
    // perturbation.
    for (bool is_perturbed = !at_risk;; is_perturbed = true) {
      if (is_perturbed) perturb(a);
      balance(&w.h, "P");
      converged = decompose(a, "P", wanted);
      restore(job);
      if (converged) break;
      if (is_perturbed) return LN_NO_CONVERGENCE;
    }
    if (wanted) repair_vectors(&w.pairs, false);
  }
  IF_REAL(unpack(v);)
  return LN_OK;
}

static void plan(ln_job *job) {
  ln_operand *a = &job->in[0], *v = &job->out[1];
  const int room = a->rows <= MAX_VERIFIED_ORDER ? a->rows : v->cols;
  int ld;
  ln_own(a, LN_SCALE);
  job->out[0].degree[0] = 1;
  scalar *vectors = ln_matrix(SCALAR_TYPE, room, room, &ld);
  IF_COMPLEX(ln_bind(v, vectors, ld, 0);)
  w.pairs = take_eigenpairs(a, vectors, ld, room);
  w.h = take_hessenberg(a, vectors, ld, (1 + 2.0 * VECTOR_BLOCK) * room);
  job->run = run;
}

OPERATION(eig)
