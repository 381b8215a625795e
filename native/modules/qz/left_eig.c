// a(n,n) -> w(n), vl(n,n), vr(n,n), with vlᴴ a = diag(w) vlᴴ and a vr = vr diag(w). All are
// complex.
#include "ops/eigen/schur_form.h"
#include "ops/eigen/unit_vectors.h"

#if !IS_SINGLE
void FORTRAN(trevc3)(const char *side, const char *which, int *select, const int *n, scalar *t,
                     const int *ldt, scalar *vl, const int *ldvl, scalar *vr, const int *ldvr,
                     const int *room, int *used, scalar *work, const int *lwork,
                     IF_COMPLEX(real *rwork, const int *lrwork, ) int *info, length, length);

static struct {
  matrix a;
  schur_form f, adjoint;
  scalar *work;
} w;

static bool find_vectors(const schur_form *f, pair *to) {
  const int n = f->t.rows;
  int used, info;
  FORTRAN(trevc3)("R", "B", &used, &n, f->t.data, &f->t.ld, f->z.data, INT(1), f->z.data, &f->z.ld,
                  &n, &used, w.work, INT(3 * n), IF_COMPLEX(f->steps.scales, &n, ) & info, 1, 1);
  return write_unit_vectors(f->z, f->t, to);
}

static ln_status run(ln_job *job) {
  const int n = w.a.rows;
  const matrix t = w.f.t;
  confine(&job->in[0], SAFE_EXPONENT);
  if (!find_schur_form(&w.f, w.a, false)) return LN_NO_CONVERGENCE;
  pair *values = job->out[0].item;
  for (int i = 0; i < n; i += block_at(t, i)) {
    values[i] = AT(t, i, i);
    if (block_at(t, i) == 1) continue;
    __imag__ values[i] = MATH(sqrt)(abs1(AT(t, i, i + 1))) * MATH(sqrt)(abs1(AT(t, i + 1, i)));
    values[i + 1] = ~values[i];
  }
  // trevc3's complex left vectors can overflow, so they are found as the right ones of aᴴ.
  pair *left = job->out[1].item;
  adjoint_schur_form(&w.f, &w.adjoint);
  if (!find_vectors(&w.adjoint, left) || !find_vectors(&w.f, job->out[2].item))
    return LN_NO_CONVERGENCE;
  for (int i = 0; i < n; i++, left += n)
    for (int j = 0; j < n / 2; j++) {
      const pair moved = left[j];
      left[j] = left[n - 1 - j], left[n - 1 - j] = moved;
    }
  return LN_OK;
}

static void plan(ln_job *job) {
  w.a = own_matrix(&job->in[0], LN_SCALE);
  job->out[0].degree[0] = 1;
  take_schur_form(&w.f, w.a.rows), take_schur_form(&w.adjoint, w.a.rows);
  w.work = TAKE(scalar, 3.0 * w.a.rows);
  job->run = run;
}

OPERATION(left_eig)
#endif
