// a(n,n), b(n,n) -> w(1,n), vl(n,p), vr(n,q), with a vr = b vr diag(w) and vlᴴ a = diag(w) vlᴴ b.
// All are complex, and p and q are n or 0. LN_SINGULAR means that every number is an eigenvalue. A
// w(2,n) takes each eigenvalue as a numerator and a denominator.
//
// A badly scaled pair is scaled first. That can magnify errors, so each eigenvalue must then have a
// vector with a small residual for the pair as given, or else the scaling is given up.
#include "scalar.h"

#if !IS_SINGLE
#include "modules/qz/pencil_scaling.h"
#include "modules/qz/pencil_vectors.h"
#include "ops/eigen/unit_vectors.h"

void FORTRAN(tgevc)(const char *side, const char *which, const int *select, const int *n,
                    const scalar *s, const int *lds, const scalar *t, const int *ldt, scalar *vl,
                    const int *ldvl, scalar *vr, const int *ldvr, const int *room, int *used,
                    scalar *work, IF_COMPLEX(real *rwork, ) int *info, length, length);

static struct {
  matrix a, b;
  qz_form f;
  pencil_scaling scaling;
  pencil_check check;
  // a and b are the given ones times 2^of_a and 2^of_b. The form is that of a and b times 2^of_s
  // and 2^of_t, besides any scaling of rows and columns.
  int of_a, of_b, of_s, of_t;
} w;

// Copies a to `to`, with the rows and columns scaled or not, and the largest entry near 1. Returns
// the shift for that.
static int load(matrix a, matrix to, bool is_scaled) {
  const int *rows = w.scaling.rows, *columns = w.scaling.columns;
  int peak = NO_EXPONENT;
  EACH(a, i, j) {
    if (AT(a, i, j) != 0)
      peak = MAX(peak, exponent_of(AT(a, i, j)) + (is_scaled ? rows[i] + columns[j] : 0));
  }
  if (peak == NO_EXPONENT) peak = 0;
  EACH(a, i, j) AT(to, i, j) = shifted(AT(a, i, j), (is_scaled ? rows[i] + columns[j] : 0) - peak);
  return -peak;
}

// Multiplies row i of the vectors by 2^exponents[i], over a common factor that prevents overflow.
static void unscale(matrix vectors, const int *exponents) {
  int largest = NO_EXPONENT;
  for (int i = 0; i < vectors.rows; i++) largest = MAX(largest, exponents[i]);
  EACH(vectors, i, j) AT(vectors, i, j) = shifted(AT(vectors, i, j), exponents[i] - largest);
}

// Finds the form, and overwrites its q and z with the eigenvectors. Returns whether that succeeded.
static bool decompose(bool is_scaled, bool with_left, bool with_right) {
  qz_form *f = &w.f;
  const int n = w.a.rows;
  f->q.cols = with_left ? n : 0, f->z.cols = with_right ? n : 0;
  w.of_s = load(w.a, f->s, is_scaled), w.of_t = load(w.b, f->t, is_scaled);
  if (!TYPED(find_qz_form)(f)) return false;
  if (!with_left && !with_right) return true;
  int used, info;
  FORTRAN(tgevc)(!with_left   ? "R"
                 : with_right ? "B"
                              : "L",
                 "B", f->selected, &n, f->s.data, &f->s.ld, f->t.data, &f->t.ld, f->q.data,
                 &f->q.ld, f->z.data, &f->z.ld, &n, &used, f->work.data,
                 IF_COMPLEX(f->reals, ) & info, 1, 1);
  if (is_scaled) unscale(f->q, w.scaling.rows), unscale(f->z, w.scaling.columns);
  return info == 0;
}

// Writes the eigenvalues of the form, and returns false if one is 0 / 0.
static bool write_values(const ln_operand *out) {
  const qz_form *f = &w.f;
  const int n = w.a.rows, order = f->high - f->low;
  // Neither a numerator nor a denominator is to be much larger than its matrix.
  const int common = MIN(w.of_s, w.of_t);
  const int of_alpha = w.of_a + w.of_s - common, of_beta = w.of_b + w.of_t - common,
            shift = of_beta - of_alpha;
  const bool is_homogeneous = out->rows == 2;
  const real negligible = LIMIT(EPSILON) * n * peak_of(part(f->s, f->low, f->low, order, order));
  for (int i = 0; i < n; i++) {
    const real beta = real_part(f->beta[i]), *alpha = (const real *)&f->alpha[i];
    pair *value = (pair *)out->item + i;
    // The second of a conjugate pair has its own beta, which would round it differently.
    if (!IS_COMPLEX && alpha[1] < 0) {
      value[0] = ~value[-1];
      if (is_homogeneous) value[n] = value[n - 1];
    } else if (is_homogeneous) {
      value[0] = (pair){MATH(scalbn)(alpha[0], -of_alpha), MATH(scalbn)(alpha[1], -of_alpha)};
      value[n] = MATH(scalbn)(beta, -of_beta);
    } else if (beta != 0) {
      *value = (pair){MATH(scalbn)(alpha[0] / beta, shift), MATH(scalbn)(alpha[1] / beta, shift)};
    } else {
      const bool is_exact = i < f->low || i >= f->high;
      if (MATH(fabs)(alpha[0]) + MATH(fabs)(alpha[1]) <= (is_exact ? 0 : negligible)) return false;
      *value = __builtin_inf();
    }
  }
  return true;
}

// Solves the scaled pair, and returns whether each eigenvalue has a vector with a small residual
// for the pair as given.
static bool solve_scaled(ln_job *job) {
  const bool with_left = job->out[1].cols > 0;
  pair *left = job->out[1].item, *right = job->out[2].cols > 0 ? job->out[2].item : w.check.spare;
  return decompose(true, with_left, true) && write_values(&job->out[0]) &&
         write_unit_vectors(w.f.q, w.f.s, left) && write_unit_vectors(w.f.z, w.f.s, right) &&
         repair_pencil_vectors(&w.check, w.a, w.b, &w.f, w.of_t - w.of_s, job->out[0].item,
                               with_left ? left : NULL, right);
}

static ln_status run(ln_job *job) {
  w.of_a = bring_within(w.a, 0), w.of_b = bring_within(w.b, 0);
  if (choose_pencil_scaling(&w.scaling, &w.f, w.a, w.b) && solve_scaled(job)) return LN_OK;
  if (!decompose(false, job->out[1].cols > 0, job->out[2].cols > 0)) return LN_NO_CONVERGENCE;
  if (!write_values(&job->out[0])) return LN_SINGULAR;
  const bool is_found = write_unit_vectors(w.f.q, w.f.s, job->out[1].item) &&
                        write_unit_vectors(w.f.z, w.f.s, job->out[2].item);
  return is_found ? LN_OK : LN_NO_CONVERGENCE;
}

static void plan(ln_job *job) {
  const int n = job->in[0].rows;
  w.a = own_matrix(&job->in[0], 0), w.b = own_matrix(&job->in[1], 0);
  TYPED(take_qz_form)(&w.f, n, true, true);
  w.scaling = take_pencil_scaling(n), w.check = take_pencil_check(n);
  job->run = run;
}

OPERATION(pencil_eig)
#endif
