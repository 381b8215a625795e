// a(n,n) -> w(n), vl(n,n), vr(n,q), with vlᴴ a = diag(w) vlᴴ and a vr = vr diag(w). All are complex,
// and q is n or 0.
#include "ops/schur_form.h"
#include "ops/unit_vectors.h"

#if !IS_SINGLE
void FORTRAN(trevc3)(const char *side, const char *which, int *select, const int *n, scalar *t,
                     const int *ldt, scalar *vl, const int *ldvl, scalar *vr, const int *ldvr,
                     const int *room, int *used, scalar *work, const int *lwork,
                     IF_COMPLEX(real *rwork, const int *lrwork, ) int *info, length, length);

static struct {
  matrix a;
  schur_form f;
  scalar *work;
} w;

static ln_status run(ln_job *job) {
  const int n = w.a.rows;
  const matrix t = w.f.t, left = w.f.z, right = part(w.a, 0, 0, n, job->out[2].cols);
  confine(&job->in[0], SAFE_EXPONENT);
  if (!find_schur_form(&w.f, w.a, false)) return LN_NO_CONVERGENCE;
  pair *values = job->out[0].item;
  for (int i = 0; i < n; i += block_at(t, i)) {
    values[i] = AT(t, i, i);
    if (block_at(t, i) == 1) continue;
    __imag__ values[i] = MATH(sqrt)(abs1(AT(t, i, i + 1))) * MATH(sqrt)(abs1(AT(t, i + 1, i)));
    values[i + 1] = ~values[i];
  }
  copy_matrix(left, w.a);
  int used, info;
  FORTRAN(trevc3)(right.cols ? "B" : "L", "B", &used, &n, t.data, &t.ld, left.data, &left.ld,
                  right.data, &right.ld, &n, &used, w.work, INT(3 * n),
                  IF_COMPLEX(w.f.steps.scales, &n, ) & info, 1, 1);
  write_unit_vectors(left, t, job->out[1].item);
  write_unit_vectors(right, t, job->out[2].item);
  return LN_OK;
}

static void plan(ln_job *job) {
  w.a = own_matrix(&job->in[0], LN_SCALE);
  job->out[0].degree[0] = 1;
  take_schur_form(&w.f, w.a.rows);
  w.work = TAKE(scalar, 3.0 * w.a.rows);
  job->run = run;
}

OPERATION(left_eig)
#endif
