// a(n,n) -> w(n), vl(n,n), vr(n,n), with vlᴴ a = diag(w) vlᴴ and a vr = vr diag(w). All are
// complex. It balances a, and repairs what that does to the vectors, as ops/eigen/eig.c does.
#include "ops/eigen/eigenvectors.h"
#include "ops/eigen/schur_form.h"
#include "ops/eigen/unit_vectors.h"

#if !IS_SINGLE

static struct {
  matrix a, adjoint_a;
  schur_form f, adjoint;
  eigenpairs pairs;
  pair *values;
  scalar *work;
} w;

static void read_values(matrix t, pair *values) {
  for (int i = 0; i < t.rows; i += block_at(t, i)) {
    values[i] = AT(t, i, i);
    if (block_at(t, i) == 1) continue;
    __imag__ values[i] = MATH(sqrt)(abs1(AT(t, i, i + 1))) * MATH(sqrt)(abs1(AT(t, i + 1, i)));
    values[i + 1] = ~values[i];
  }
}

// Finds the right eigenvectors of `a` from its form f. `side` is "R" for the given matrix and "L"
// for its adjoint, if the form is that of the balanced matrix, and otherwise NULL. Returns false if
// a value has no vector.
static bool find_vectors(matrix a, const schur_form *f, const char *side, pair *to) {
  const int n = a.rows;
  const hessenberg *h = &w.f.steps;
  int used, info;
  FORTRAN(trevc3)("R", "B", &used, &n, f->t.data, &f->t.ld, f->z.data, INT(1), f->z.data, &f->z.ld,
                  &n, &used, w.work, INT(3 * n), IF_COMPLEX((real *)w.pairs.y, &n, ) & info, 1, 1);
  if (side) {
    FORTRAN(gebak)("B", side, &n, &h->low, &h->high, h->scales, &n, f->z.data, &f->z.ld, &info, 1,
                   1);
    eigenpairs pairs = w.pairs;
    pairs.a = &(ln_operand){.rows = n, .cols = n, .work = a.data, .ld = a.ld};
    pairs.vectors = f->z.data, pairs.ld = f->z.ld;
    read_values(f->t, pairs.values = w.values);
    for (int j = 0; j < n; j++)
      if (is_leading(&pairs, j)) normalize_vector(&pairs, j);
    if (!repair_vectors(&pairs, true)) return false;
  }
  return write_unit_vectors(f->z, f->t, to);
}

static bool decompose(ln_job *job, bool is_balanced) {
  if (is_balanced) {
    copy_matrix(w.a, w.f.t);
    balance(&w.f.steps, "B");
  }
  if (!(is_balanced ? triangularize(&w.f.steps, true) : find_schur_form(&w.f, w.a, false)))
    return false;
  read_values(w.f.t, job->out[0].item);
  // trevc3's complex left vectors can overflow, so they are found as the right ones of aᴴ.
  adjoint_schur_form(&w.f, &w.adjoint);
  return find_vectors(w.a, &w.f, is_balanced ? "R" : NULL, job->out[2].item) &&
         find_vectors(w.adjoint_a, &w.adjoint, is_balanced ? "L" : NULL, job->out[1].item);
}

static ln_status run(ln_job *job) {
  const int n = w.a.rows;
  confine(&job->in[0], SAFE_EXPONENT);
  EACH(w.a, i, j) AT(w.adjoint_a, j, i) = conjugate(AT(w.a, i, j));
  if (!decompose(job, true) && !decompose(job, false)) return LN_NO_CONVERGENCE;
  // The form of aᴴ has the eigenvalues in the reverse order.
  pair *left = job->out[1].item;
  for (int i = 0; i < n; i++, left += n)
    for (int j = 0; j < n / 2; j++) {
      const pair moved = left[j];
      left[j] = left[n - 1 - j], left[n - 1 - j] = moved;
    }
  return LN_OK;
}

static void plan(ln_job *job) {
  w.a = own_matrix(&job->in[0], LN_SCALE);
  const int n = w.a.rows;
  job->out[0].degree[0] = 1;
  w.adjoint_a = take_matrix(n, n);
  take_schur_form(&w.f, n), take_schur_form(&w.adjoint, n);
  w.pairs = take_eigenpairs(NULL, NULL, 0, n);
  w.values = TAKE(pair, n), w.work = TAKE(scalar, 3.0 * n);
  job->run = run;
}

OPERATION(left_eig)
#endif
