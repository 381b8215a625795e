// a(n,n), b(n,n) -> w(1,n), vl(n,p), vr(n,q), with a vr = b vr diag(w) and vlᴴ a = diag(w) vlᴴ b.
// All are complex, and p and q are n or 0. LN_SINGULAR means that every number is an eigenvalue. A
// w(2,n) takes each eigenvalue as a numerator and a denominator.
#include "modules/qz/pencil.h"
#include "ops/eigen/unit_vectors.h"

#if !IS_SINGLE
void FORTRAN(tgevc)(const char *side, const char *which, const int *select, const int *n,
                    const scalar *s, const int *lds, const scalar *t, const int *ldt, scalar *vl,
                    const int *ldvl, scalar *vr, const int *ldvr, const int *room, int *used,
                    scalar *work, IF_COMPLEX(real *rwork, ) int *info, length, length);

static qz_form f;

static ln_status run(ln_job *job) {
  const bool is_homogeneous = job->out[0].rows == 2;
  const int n = f.s.rows, of_t = bring_within(f.t, 0), of_s = bring_within(f.s, 0);
  const int shift = of_t - of_s;
  if (!TYPED(find_qz_form)(&f)) return LN_NO_CONVERGENCE;
  for (int i = 0; i < n; i++) {
    const real beta = real_part(f.beta[i]), *alpha = (const real *)&f.alpha[i];
    pair *w = (pair *)job->out[0].item + i;
    // The second of a conjugate pair has its own beta, which would round it differently.
    if (!IS_COMPLEX && alpha[1] < 0) {
      w[0] = ~w[-1];
      if (is_homogeneous) w[n] = w[n - 1];
      continue;
    }
    if (is_homogeneous) {
      w[0] = (pair){MATH(scalbn)(alpha[0], -of_s), MATH(scalbn)(alpha[1], -of_s)};
      w[n] = MATH(scalbn)(beta, -of_t);
      continue;
    }
    if (beta == 0 && MATH(fabs)(alpha[0]) + MATH(fabs)(alpha[1]) <= LIMIT(EPSILON) * n)
      return LN_SINGULAR;
    *w = beta == 0
             ? (pair){__builtin_inf(), 0}
             : (pair){MATH(scalbn)(alpha[0] / beta, shift), MATH(scalbn)(alpha[1] / beta, shift)};
  }
  if (f.q.cols + f.z.cols == 0) return LN_OK;
  int used, info;
  FORTRAN(tgevc)(!f.q.cols  ? "R"
                 : f.z.cols ? "B"
                            : "L",
                 "B", f.selected, &n, f.s.data, &f.s.ld, f.t.data, &f.t.ld, f.q.data, &f.q.ld,
                 f.z.data, &f.z.ld, &n, &used, f.work.data, IF_COMPLEX(f.reals, ) & info, 1, 1);
  const bool is_found = info == 0 && write_unit_vectors(f.q, f.s, job->out[1].item) &&
                        write_unit_vectors(f.z, f.s, job->out[2].item);
  return is_found ? LN_OK : LN_NO_CONVERGENCE;
}

static void plan(ln_job *job) {
  TYPED(take_qz_form)(&f, job->in[0].rows, job->out[1].cols > 0, job->out[2].cols > 0);
  bind_matrix(&job->in[0], f.s), bind_matrix(&job->in[1], f.t);
  job->run = run;
}

OPERATION(pencil_eig)
#endif
