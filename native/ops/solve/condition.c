// Implements condition.h.
#include "ops/solve/condition.h"
#include "blas/blas.h"
#include "ops/common/routines.h"
#include "ops/solve/norm_estimate.h"
#include "small/small.h"

enum {
  // Past this order few matrices pass the screen by the determinant, and its partial products can
  // overflow.
  MAX_DETERMINANT_ORDER = 64,
};

// The matrix a(i, j) / 2^(of_row[i] + of_column[j]), for the a that has the factors f. With no
// scales it is the matrix that was factored.
typedef struct {
  const ln_operand *a;
  const square_factors *f;
  int *of_row, *of_column;
} scaled_matrix;

// Multiplies x by the ratios of the matrix's row or column scales to those of its factors.
static COMPACT void rescale(const scaled_matrix *m, bool by_rows, scalar *x) {
  const matching *own = m->f->is_scaled ? &m->f->scales : NULL;
  for (int i = 0; m->of_row && i < m->a->rows; i++)
    x[i] = shifted(x[i], by_rows ? m->of_row[i] - (own ? own->of_row[i] : -m->a->shifts[0])
                                 : m->of_column[i] - (own ? own->of_column[i] : 0));
}

static COMPACT void apply_inverse(const void *context, bool is_adjoint, scalar *x) {
  const scaled_matrix *m = context;
  rescale(m, !is_adjoint, x);
  TYPED(solve_vector)(m->a, m->f, is_adjoint, x);
  rescale(m, is_adjoint, x);
}

// Loops over the j for which entry (i, j) or (j, i) of the input lies within its band.
#define WITHIN_BAND(j, i, m)                                                                       \
  for (int j = MAX(0, (i) - (m)->f->reach); j <= MIN((m)->a->rows - 1, (i) + (m)->f->reach); j++)

// Entry (i, j) of the input, before any scaling.
static OUT_OF_LINE scalar entry_of(const scaled_matrix *m, int i, int j) {
  return given(m->a, i, j);
}

// Estimates 1 / cond₁ of the scaled matrix.
static COMPACT real rcond_of(const scaled_matrix *m) {
  const int n = m->a->rows;
  real norm = m->of_row ? 0 : m->f->norm;
  for (int j = 0; m->of_row && j < n; j++) {
    real sum = 0;
    WITHIN_BAND (i, j, m)
      sum += magnitude(shifted(entry_of(m, i, j), -m->of_row[i] - m->of_column[j]));
    norm = MAX(norm, sum);
  }
  return 1 / TYPED(estimate_norm)(n, apply_inverse, m, m->f->work) / norm;
}

// Sets the row scales and then the column scales so that the largest entry of each row and column
// is about 1, as geequb does. It starts from the column scales that it is given.
static COMPACT void scale_by_largest(const scaled_matrix *m) {
  for (int by_rows = 1; by_rows >= 0; by_rows--) {
    int *own = by_rows ? m->of_row : m->of_column, *other = by_rows ? m->of_column : m->of_row;
    for (int i = 0; i < m->a->rows; i++) {
      own[i] = INT32_MIN / 4;
      WITHIN_BAND (j, i, m) {
        const scalar x = by_rows ? entry_of(m, i, j) : entry_of(m, j, i);
        if (x != 0) own[i] = MAX(own[i], exponent_of(x) - other[j]);
      }
    }
  }
}

// For each entry (i, j) other than zero, adds a term to both sums[i] and sums[n + j], which start
// at zero. The term is p[i] + p[n + j] or, with no p, about the logarithm of the entry's size.
static COMPACT void sum_over_pattern(const scaled_matrix *m, const double *p, double *sums) {
  const int n = m->a->rows;
  __builtin_memset(sums, 0, 2 * n * sizeof *sums);
  for (int i = 0; i < n; i++)
    WITHIN_BAND (j, i, m) {
      const scalar x = entry_of(m, i, j);
      if (x == 0) continue;
      const double term = p ? p[i] + p[n + j] : __builtin_log(magnitude(x / 2) + LIMIT(TRUE_MIN));
      sums[i] += term, sums[n + j] += term;
    }
}

// Sets the column scales of Curtis and Reid (1972), which bring the logarithms of the entries
// closest to zero in the sense of least squares. The scaled matrix is then the same in any units,
// which scale_by_largest alone does not achieve if there are many zeros. The normal equations are
// solved by conjugate gradients, with their diagonal as the preconditioner.
static COMPACT void scale_by_least_squares(const scaled_matrix *m) {
  const int n = m->a->rows, size = 2 * n;
  double *x = m->f->scratch, *r = x + size, *p = r + size, *q = p + size, *counts = q + size;
  for (int i = 0; i < size; i++) x[i] = 0, p[i] = 0.5;
  sum_over_pattern(m, p, counts);
  sum_over_pattern(m, NULL, r);
  // A narrow band needs more steps, and each costs less.
  double last = __builtin_inf();
  for (int steps = 32 + 8 * n / (m->f->reach + 1); steps > 0; steps--) {
    double rho = 0, curvature = 0;
    for (int i = 0; i < size; i++) rho += r[i] * r[i] / counts[i];
    if (!(rho > 1e-4)) break;
    for (int i = 0; i < size; i++) p[i] = r[i] / counts[i] + rho / last * p[i];
    sum_over_pattern(m, p, q);
    for (int i = 0; i < size; i++) curvature += p[i] * q[i];
    for (int i = 0; i < size; i++) x[i] += rho / curvature * p[i], r[i] -= rho / curvature * q[i];
    last = rho;
  }
  const double log2_e = 1.4426950408889634;
  for (int j = 0; j < n; j++) m->of_column[j] = (int)__builtin_rint(x[n + j] * log2_e);
}

// Sets every row's scale to one exponent, and every column's to another.
static COMPACT scaled_matrix uniformly_scaled(const ln_operand *a, const square_factors *f, int row,
                                              int column) {
  const scaled_matrix m = {a, f, f->row_scales, f->row_scales + a->rows};
  for (int i = 0; i < a->rows; i++) m.of_row[i] = row, m.of_column[i] = column;
  return m;
}

COMPACT real TYPED(estimate_rcond)(const ln_operand *a, const square_factors *f) {
  // The matrix is brought to about 1 from the side that keeps the solutions in range.
  const int top = f->is_scaled ? f->scales.top : exponent_of(f->norm);
  const int column = f->is_scaled ? 0 : MAX(top, 0);
  const scaled_matrix m = uniformly_scaled(a, f, top - column - a->shifts[0], column);
  return rcond_of(&m);
}

// The stages of check_condition after the screen: an estimate for the matrix as it was factored,
// and then for up to two other scalings. One that is well conditioned is enough.
static COMPACT ln_status check_by_estimates(const ln_operand *a, const square_factors *f) {
  scaled_matrix m = {a, f, NULL, NULL};
  if (f->is_scaled) m.of_row = f->scales.of_row, m.of_column = f->scales.of_column;
  const real rcond = rcond_of(&m);
  if (rcond >= LIMIT(EPSILON)) return LN_OK;
  m = uniformly_scaled(a, f, 0, 0);
  for (int attempt = 0; attempt < 2; attempt++) {
    if (attempt > 0) scale_by_least_squares(&m);
    scale_by_largest(&m);
    if (rcond_of(&m) >= LIMIT(EPSILON)) return LN_OK;
  }
  return ln_ill_conditioned(rcond);
}

// Whether the pivots alone show that a matrix is not ill-conditioned, by the bound
// cond₂ < 2 (‖a‖ / √n)ⁿ / |det a| in the Frobenius norm (Guggenheimer, Edelman and Johnson, 1995).
static bool has_large_determinant(const ln_operand *a, const square_factors *f) {
  const int n = a->rows;
  if (n > MAX_DETERMINANT_ORDER) return false;
  const real scale = n / (f->squares + SAFE_SQUARES), least = 4 * n * LIMIT(EPSILON);
  real product = 1;
  for (int i = 0; i < n; i++) product *= abs2(((const scalar *)a->work)[i * a->ld + i]) * scale;
  return product > least * least && product <= LIMIT(MAX);
}

// The screen finds x = a⁻ᴴ s p, where s holds the 1-norms of the columns and p has entries of at
// most 1, with signs chosen to make x large. No entry of x exceeds the condition number of a s⁻¹,
// and the largest is typically within √n of it. TINY_PIVOT over epsilon is the margin beyond that.
ln_status TYPED(check_condition)(const ln_operand *a, const square_factors *f) {
  if (f->method == BY_QR || f->method == BY_EXTENDED_LU) return check_by_estimates(a, f);
  if (has_large_determinant(a, f)) return LN_OK;
  const int n = a->rows;
  scalar *x = f->work;
  __builtin_memset(x, 0, n * sizeof *x);
  TYPED(solve_adjoint_triangles)(a, f, f->column_norms, x);
  const real limit = 1 / (TINY_PIVOT * MATH(sqrt)(n));
  for (int i = 0; i < n; i++)
    if (!(abs1(x[i]) < limit)) return check_by_estimates(a, f);
  return LN_OK;
}

// The matrix s⁻¹ uᴴ u s⁻¹, or its inverse. s holds the 2-norms of the columns of u, so the diagonal
// is 1, which is within a factor of n of the best scaling (van der Sluis, 1969).
typedef struct {
  const ln_operand *u;
  const real *norms;
  bool is_inverse;
} gram_matrix;

__typeof__(FORTRAN(trsm)) FORTRAN(trmm);

// The linear_map of a gram_matrix, which is its own adjoint.
static COMPACT void apply_gram(const void *context, bool is_adjoint, scalar *x) {
  (void)is_adjoint;
  const gram_matrix *m = context;
  const int n = m->u->rows;
  for (int step = 0;; step++) {
    for (int i = 0; step != 1 && i < n; i++)
      x[i] = m->is_inverse ? x[i] * m->norms[i] : x[i] / m->norms[i];
    if (step == 2) return;
    (m->is_inverse ? FORTRAN(trsm) : FORTRAN(trmm))("L", "U", step == m->is_inverse ? "N" : ADJOINT,
                                                    "N", &n, INT(1), SCALAR(1), m->u->work,
                                                    &m->u->ld, x, &n, 1, 1, 1, 1);
  }
}

static OUT_OF_LINE real squares_of(int n, const scalar *x) { return direct_squares(n, x, 1, 1); }

// The later stages of check_cholesky. `norms` comes with their squares, which may be out of range.
static COMPACT ln_status check_gram(const ln_operand *u, real *norms, scalar *x) {
  const int n = u->rows;
  for (int j = 0; j < n; j++) {
    const scalar *column = (const scalar *)u->work + j * u->ld;
    const bool is_safe = norms[j] > SAFE_SQUARES && norms[j] < LIMIT(MAX);
    norms[j] = is_safe ? MATH(sqrt)(norms[j]) : NRM2(INT(j + 1), column, INT(1));
    x[j] = 0;
  }
  // The screen of check_condition, on u. The condition number of uᴴ u is the square of its own.
  TYPED(solve_triangle_adjoint)(&(triangle){u, .width = n - 1}, norms, x);
  if (squares_of(n, x) * n * TINY_PIVOT < 1) return LN_OK;
  real rcond = 1;
  for (int is_inverse = 0; is_inverse < 2; is_inverse++)
    rcond /= TYPED(estimate_norm)(n, apply_gram, &(gram_matrix){u, norms, is_inverse}, x);
  return status_of_rcond(rcond);
}

ln_status TYPED(check_cholesky)(const ln_operand *u, real *norms, scalar *x) {
  const int n = u->rows;
  // With a unit diagonal, the least eigenvalue is over a third of the determinant.
  real determinant = 1;
  for (int j = 0; j < n; j++) {
    const scalar *column = (const scalar *)u->work + j * u->ld;
    norms[j] = squares_of(j + 1, column);
    determinant *= abs2(column[j]) / (norms[j] + LIMIT(MIN));
  }
  return determinant > 4 * LIMIT(EPSILON) * n * n ? LN_OK : check_gram(u, norms, x);
}
