// Implements robust_lu.h: LU with equilibration, iterative refinement and a fallback to QR.
#include "ops/solve/robust_lu.h"
#include "ops/common/routines.h"
#include "ops/solve/extended_exponent.h"
#include "ops/solve/pivots.h"
#include "small/small.h"

__typeof__(FORTRAN(getrf)) FORTRAN(getrf2);

enum {
  // If the scales span more bits than this, even the scaled matrix could lose entries that matter
  // to underflow.
  MAX_NATIVE_SPAN = LIMIT(MAX_EXP) / 2,
  // If the scales span more bits than this, a matrix of order up to CHEAP_ORDER is scaled whatever
  // its factors are like.
  HARMLESS_SPAN = 16,
  // A scaled right-hand side keeps its largest exponent within this.
  MAX_RHS_EXPONENT = LIMIT(MAX_EXP) - 2 * LIMIT(MANT_DIG),
  // A step of iterative refinement can gain a whole mantissa, and the terms can span twice the
  // exponent range.
  MAX_REFINEMENTS = 4 * LIMIT(MAX_EXP) / LIMIT(MANT_DIG),
};

COMPACT void TYPED(take_factors)(square_factors *f, int n, double nrhs) {
  f->scales = take_matching(n);
  f->column_norms = TAKE(real, n);
  f->pivots = TAKE(int, n);
  f->row_scales = TAKE(int, 2.0 * n);
  f->tau = TAKE(scalar, n);
  f->work = TAKE(scalar, MAX(n, nrhs));
  f->entries = TAKE(extended, n <= MAX_EXTENDED_ORDER ? n * n : 0);
  f->vectors = TAKE(extended, 5.0 * n);
  f->scratch = TAKE(double, 10.0 * n);
}

OUT_OF_LINE void TYPED(measure_columns)(const ln_operand *a, square_factors *f, band width) {
  const int n = a->rows;
  const scalar *column = a->work;
  real largest = 0, squares = 0;
  vec more_squares = {};
  for (int j = 0; j < n; j++, column += a->ld) {
    const int end = MIN(n, j + width.below + 1);
    int i = MAX(0, j - width.above);
    vec even = {}, odd = {};
    for (; i + 2 * PER_VEC <= end; i += 2 * PER_VEC) {
      const vec x = load(column + i), y = load(column + i + PER_VEC);
      even += vec_abs(x), odd += vec_abs(y);
      more_squares += x * x + y * y;
    }
    real sum = sum_of(even + odd);
    for (; i < end; i++) sum += abs1(column[i]), squares += abs2(column[i]);
    f->column_norms[j] = sum;
    largest = MAX(largest, sum);
  }
  f->norm = largest;
  f->squares = squares + sum_of(more_squares);
}

// Copies a in again, and scales it as the factors say.
static COMPACT void reload(ln_job *job, const square_factors *f) {
  const ln_operand *a = &job->in[0];
  ln_reload(job);
  if (!f->is_scaled) return;
  for (int j = 0; j < a->cols; j++)
    for (int i = 0; i < a->rows; i++) {
      scalar *entry = (scalar *)a->work + j * a->ld + i;
      const int shift = -a->shifts[0] - f->scales.of_row[i] - f->scales.of_column[j];
      if (f->method == BY_EXTENDED_LU)
        f->entries[j * a->rows + i] = extended_of(*entry, shift);
      else
        *entry = shifted(*entry, shift);
    }
  a->shifts[0] = 0;
}

// Factors by LU, and makes the method BY_QR if the growth factor is too large. Returns whether a
// pivot is tiny.
static bool eliminate(const ln_operand *a, square_factors *f) {
  const int n = a->rows;
  f->width = (band){n - 1, n - 1};
  TYPED(measure_columns)(a, f, f->width);
  int info;
  // For a small matrix getrf would only look up its block size, and call getrf2.
  (n <= CHEAP_ORDER ? FORTRAN(getrf2) : FORTRAN(getrf))(&n, &n, a->work, &a->ld, f->pivots, &info);
  const real after = upper_peak(a);
  const bool overflowed = after > LIMIT(MAX) / 2;
  f->singular = info != 0 && !overflowed;
  f->method = overflowed || (info == 0 && after / MAX_GROWTH > f->norm) ? BY_QR : BY_LU;
  return least_pivot(a) < TINY_PIVOT * after;
}

// Factors a triangular matrix or a narrow band as such. Returns false, with the workspace as it
// was, for any other matrix, and for one that may need the scaling or the QR of the general path.
static COMPACT bool factor_structured(ln_job *job, square_factors *f, band width) {
  const ln_operand *a = &job->in[0];
  const int n = a->rows;
  const bool is_triangular = width.below == 0 || width.above == 0;
  if (!is_triangular && !is_narrow(2 * width.below + width.above, n)) return false;
  TYPED(measure_columns)(a, f, width);
  f->width = width;
  f->method = width.below > 0 && is_triangular ? BY_LOWER_TRIANGLE : BY_BAND;
  if (is_triangular) {
    for (int i = 0; i < n; i++) f->pivots[i] = i + 1;
    const real least = least_pivot(a);
    f->singular = least == 0;
    return f->singular || least >= doubtful_pivot(n) * f->norm;
  }
  TYPED(factor_band)(a, width, f->pivots);
  f->width.above += width.below;
  f->singular = false;
  const real peak = upper_peak(a);
  if (peak / MAX_GROWTH < f->norm && least_pivot(a) > TINY_PIVOT * peak) return true;
  ln_reload(job);
  return false;
}

// Whether the factors would serve for the scaled matrix too: no term l(i, k) u(k, j) is large after
// scaling.
static COMPACT bool suits_scales(const ln_operand *a, const square_factors *f) {
  const int n = a->rows;
  int *of_row = f->row_scales;
  for (int i = 0; i < n; i++) of_row[i] = f->scales.of_row[i] + a->shifts[0];
  for (int i = 0; i < n; i++) {
    const int held = of_row[i];
    of_row[i] = of_row[f->pivots[i] - 1];
    of_row[f->pivots[i] - 1] = held;
  }
  const scalar *lu = a->work;
  for (int k = 0; k < n; k++) {
    real in_l = 1, in_u = 0;
    for (int i = k + 1; i < n; i++)
      in_l = MAX(in_l, abs1(shifted(lu[k * a->ld + i], of_row[k] - of_row[i])));
    for (int j = k; j < n; j++)
      in_u = MAX(in_u, abs1(shifted(lu[j * a->ld + k], -of_row[k] - f->scales.of_column[j])));
    if (!(in_l * in_u <= 4 * n)) return false;
  }
  return true;
}

// After a tiny pivot: factors again with the rows and columns scaled, unless that cannot help.
static COMPACT void refactor(ln_job *job, square_factors *f) {
  const ln_operand *a = &job->in[0];
  const int n = a->rows;
  if (!find_scales(&f->scales, a)) {
    f->singular = true, f->method = BY_LU;
    return;
  }
  const int span = span_of(&f->scales, n);
  const bool fits_native_range = span <= MAX_NATIVE_SPAN;
  const bool is_worthwhile = n <= CHEAP_ORDER && span > HARMLESS_SPAN;
  if (fits_native_range && !is_worthwhile && f->method == BY_LU && suits_scales(a, f)) return;
  f->is_scaled = true;
  if (fits_native_range || n > MAX_EXTENDED_ORDER) {
    reload(job, f);
    // If a pivot is still tiny, the solution of the scaled system could overflow.
    if (!eliminate(a, f) || n > CHEAP_ORDER) return;
  }
  f->method = BY_EXTENDED_LU;
  reload(job, f);
  f->singular = !factor_extended(n, f->entries, f->pivots);
}

void TYPED(factor_square)(ln_job *job, square_factors *f) {
  const ln_operand *a = &job->in[0];
  const int n = a->rows;
  const band width = TYPED(find_band)(a);
  f->reach = MAX(width.below, width.above);
  f->is_scaled = false;
  if (factor_structured(job, f, width)) return;
  if (eliminate(a, f)) refactor(job, f);
  if (f->method != BY_QR) return;
  int info;
  reload(job, f);
  FORTRAN(geqrf)(&n, &n, a->work, &a->ld, f->tau, f->work, &n, &info);
  f->singular = least_pivot(a) == 0;
}

static triangle lower_factor(const ln_operand *a, const square_factors *f) {
  return (triangle){a, true, f->method != BY_LOWER_TRIANGLE, f->width.below,
                    f->method == BY_BAND ? f->pivots : NULL};
}

static triangle upper_factor(const ln_operand *a, const square_factors *f) {
  return (triangle){a, .width = f->width.above};
}

static COMPACT void apply_q(const ln_operand *a, const square_factors *f, const char *trans,
                            int nrhs, scalar *b, int ld) {
  const int n = a->rows;
  int info;
  // solve_vector's x may be f->work.
  scalar *work = nrhs > 1 ? f->work : (scalar *)f->scratch;
  EITHER(ormqr, unmqr)("L", trans, &n, &nrhs, &n, a->work, &a->ld, f->tau, b, &ld, work,
                       INT(MAX(nrhs, 1)), &info, 1, 1);
}

static OUT_OF_LINE void substitute(const ln_operand *a, const square_factors *f, int nrhs,
                                   scalar *b, int ld) {
  const int n = a->rows;
  if (f->method == BY_LU) FORTRAN(laswp)(&nrhs, b, &ld, INT(1), &n, f->pivots, INT(1));
  const triangle l = lower_factor(a, f), u = upper_factor(a, f);
  if (f->method == BY_QR)
    apply_q(a, f, ADJOINT, nrhs, b, ld);
  else if (l.width > 0)
    TYPED(solve_triangle)(&l, nrhs, b, ld);
  if (f->method != BY_LOWER_TRIANGLE) TYPED(solve_triangle)(&u, nrhs, b, ld);
}

OUT_OF_LINE void TYPED(solve_adjoint_triangles)(const ln_operand *a, const square_factors *f,
                                                const real *weights, scalar *x) {
  const triangle l = lower_factor(a, f), u = upper_factor(a, f);
  if (l.is_unit) TYPED(solve_triangle_adjoint)(&u, weights, x);
  if (f->method != BY_QR) TYPED(solve_triangle_adjoint)(&l, l.is_unit ? NULL : weights, x);
}

COMPACT void TYPED(solve_vector)(const ln_operand *a, const square_factors *f, bool is_adjoint,
                                 scalar *x) {
  const int n = a->rows;
  if (f->method == BY_EXTENDED_LU) {
    extended *y = f->vectors;
    for (int i = 0; i < n; i++) y[i] = extended_of(conjugate_if(is_adjoint, x[i]), 0);
    (is_adjoint ? solve_extended_transposed : solve_extended)(n, f->entries, f->pivots, y);
    for (int i = 0; i < n; i++)
      x[i] = conjugate_if(is_adjoint, shifted(y[i].mantissa, y[i].exponent));
    return;
  }
  if (!is_adjoint) return substitute(a, f, 1, x, n);
  TYPED(solve_adjoint_triangles)(a, f, NULL, x);
  if (f->method == BY_QR) apply_q(a, f, "N", 1, x, n);
  if (f->method == BY_LU) FORTRAN(laswp)(INT(1), x, &n, INT(1), &n, f->pivots, INT(-1));
}

// The largest exponent among the entries of x(n), after subtracting scales[i] from each if `scales`
// is not null.
static COMPACT int max_exponent(int n, const extended *x, const int *scales) {
  int top = INT32_MIN / 4;
  for (int i = 0; i < n; i++)
    if (x[i].mantissa != 0) top = MAX(top, x[i].exponent - (scales ? scales[i] : 0));
  return top;
}

// Overwrites x(n) with a⁻¹ x, by scaled factors. `spare` holds n.
static COMPACT void solve_scaled(const ln_operand *a, const square_factors *f, extended *x,
                                 scalar *spare) {
  const int n = a->rows;
  for (int i = 0; i < n; i++) x[i].exponent -= f->scales.of_row[i];
  if (f->method == BY_EXTENDED_LU) {
    solve_extended(n, f->entries, f->pivots, x);
  } else {
    const int top = max_exponent(n, x, NULL), excess = top - MAX(0, MIN(top, MAX_RHS_EXPONENT));
    for (int i = 0; i < n; i++) spare[i] = shifted(x[i].mantissa, x[i].exponent - excess);
    substitute(a, f, 1, spare, n);
    for (int i = 0; i < n; i++) x[i] = extended_of(spare[i], excess);
  }
  for (int i = 0; i < n; i++) x[i].exponent -= f->scales.of_column[i];
}

// r = b − a x, with zero for each entry that is no more than the rounding of its own terms. Returns
// whether any is more. `row` holds n.
static COMPACT bool find_residual(const ln_operand *a, const extended *b, const extended *x,
                                  extended *r, extended *row) {
  const int n = a->rows;
  bool any = false;
  for (int i = 0; i < n; i++) {
    int top = b[i].mantissa == 0 ? INT32_MIN / 2 : b[i].exponent, terms = 0;
    for (int j = 0; j < n; j++) {
      if (x[j].mantissa == 0 || given(a, i, j) == 0) continue;
      row[terms] = extended_of(given(a, i, j), x[j].exponent);
      row[terms].mantissa *= x[j].mantissa;
      top = MAX(top, row[terms].exponent);
      terms++;
    }
    scalar sum = shifted(b[i].mantissa, b[i].exponent - top);
    real size = abs1(sum);
    for (int j = 0; j < terms; j++) {
      const scalar term = shifted(row[j].mantissa, row[j].exponent - top);
      sum -= term, size += abs1(term);
    }
    const bool is_large = abs1(sum) > (2 + MATH(sqrt)(terms)) * LIMIT(EPSILON) * size;
    r[i] = is_large ? extended_of(sum, top) : (extended){};
    any |= is_large;
  }
  return any;
}

// Solves for one right-hand side with iterative refinement, since pivots that suit the scaled
// matrix need not suit that side. Refinement diverges if the scaled matrix is numerically singular.
// So once x is backward stable for a as a whole, a step must lessen the residual.
static COMPACT void solve_refined(const ln_operand *a, const square_factors *f, scalar *rhs,
                                  int shift) {
  const int n = a->rows;
  extended *b = f->vectors, *x = b + n, *last = x + n, *r = last + n;
  for (int i = 0; i < n; i++) x[i] = b[i] = extended_of(rhs[i], -shift);
  solve_scaled(a, f, x, rhs);
  for (int step = 0, limit = INT32_MAX; find_residual(a, b, x, r, r + n); step++) {
    const int size = max_exponent(n, r, f->scales.of_row);
    if (size >= limit) x = last;
    if (size >= limit || step == MAX_REFINEMENTS) break;
    const bool is_stable =
        max_exponent(n, r, NULL) <= f->scales.top + max_exponent(n, x, NULL) - FRACTION_BITS;
    limit = is_stable ? size : INT32_MAX;
    __builtin_memcpy(last, x, n * sizeof *x);
    solve_scaled(a, f, r, rhs);
    subtract_multiple(n, (extended){-1, 0}, r, x);
  }
  for (int i = 0; i < n; i++) rhs[i] = shifted(x[i].mantissa, x[i].exponent);
}

void TYPED(solve_with_factors)(const ln_operand *a, const square_factors *f, int nrhs, scalar *b,
                               int ld, int *shifts, int per_shift) {
  if (!f->is_scaled) return substitute(a, f, nrhs, b, ld);
  for (int j = 0; j < nrhs; j++)
    solve_refined(a, f, b + j * ld, shifts ? shifts[j / per_shift] : 0);
  for (int j = 0; shifts && j < nrhs; j += per_shift) shifts[j / per_shift] = 0;
}

// The determinant of step i, which is a swap of rows or a reflection.
static scalar sign_of_step(const square_factors *f, int i) {
  if (f->method != BY_QR) return f->pivots[i] == i + 1 ? 1 : -1;
  return f->tau[i] == 0 ? 1 : -divide(f->tau[i], conjugate(f->tau[i]));
}

extended TYPED(determinant_of)(const ln_operand *a, const square_factors *f) {
  const int n = a->rows;
  extended product = {1, -n * a->shifts[0]};
  for (int i = 0; i < n; i++) {
    const extended pivot = f->method == BY_EXTENDED_LU
                               ? f->entries[i * n + i]
                               : extended_of(((const scalar *)a->work)[i * a->ld + i], 0);
    const int scales = f->is_scaled ? f->scales.of_row[i] + f->scales.of_column[i] : 0;
    product = extended_of(product.mantissa * (sign_of_step(f, i) * pivot.mantissa),
                          product.exponent + pivot.exponent + scales);
  }
  return product;
}
