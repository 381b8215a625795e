// Bartels and Stewart's method for a x + x b = c, and for the discrete equation a x b − x = c, with
// iterative refinement and a test of whether the solution is unique.
//
// No one tolerance on the pivots can tell a singular equation from a hard one: rounding moves the
// eigenvalue 1 of a Markov matrix by several epsilons, while a stable filter can have a normwise
// condition number of 1e20 and six good digits. So a doubt is settled in two other ways: by the
// condition number for relative changes to the entries, and by whether refinement converges, which
// it cannot do if the equation is singular.
#pragma once

#include "modules/sylvester/double_double.h"
#include "ops/eigen/schur_form.h"

// Above this normwise condition number, a solution is refined and its uniqueness is examined.
#define DOUBTFUL_CONDITION 0x1p22
// A solution with this relative error needs no other attempt, and no warning.
#define GOOD_ERROR 0x1p-26
// The most that rounding the data may change a solution by, relatively, without a warning.
#define WORST_SENSITIVITY 0x1p-5
// A step of refinement has stalled if it leaves more than this share of the error.
#define STALL_RATIO 0.8

enum { MAX_REFINEMENTS = 128, MAX_STALLS = 4 };

typedef struct {
  bool is_discrete;
  // The coefficients in their balanced units, and their Schur forms. With these units, entry (i, j)
  // of x and of c is divided by 2^(row_units[i] − column_units[j]).
  matrix a, b;
  schur_form left, right;
  int *row_units, *column_units, *order;
  // Set by each solve: the least pivot, and whether one was within the error of its eigenvalues.
  real least_pivot;
  bool has_tiny_pivot;
  // The solution for a pseudo-random c, and that of the adjoint equation, for examine_condition.
  matrix probe, dual;
  // The low part of x during refinement.
  matrix rest;
  // Scratch: `spare` has the size of x, and `gradient` that of the larger of a and b.
  scalar *spare, *gradient;
  wide_matrix residual, product;
} sylvester;

static inline void take_sylvester(sylvester *e, int m, int n, bool is_discrete) {
  const double order = MAX(m, n);
  e->is_discrete = is_discrete;
  e->a = take_matrix(m, m), e->b = take_matrix(n, n);
  take_schur_form(&e->left, m), take_schur_form(&e->right, n);
  e->row_units = TAKE(int, m), e->column_units = TAKE(int, n), e->order = TAKE(int, order);
  e->probe = take_matrix(m, n), e->rest = take_matrix(m, n), e->dual = take_matrix(n, m);
  e->spare = TAKE(scalar, (double)m * n), e->gradient = TAKE(scalar, order * order);
  e->residual = take_wide_matrix(m, n), e->product = take_wide_matrix(m, is_discrete ? n : 0);
}

static inline matrix packed(scalar *data, int rows, int cols) {
  return (matrix){data, rows, cols, rows};
}

static inline void copy_adjoint(matrix from, matrix to) {
  EACH(from, i, j) AT(to, j, i) = conjugate(AT(from, i, j));
}

// Chooses the units that balance a, or else the given ones, and copies a to `balanced` in those.
// This overwrites f.
static OUT_OF_LINE void choose_units(bool is_discrete, schur_form *f, matrix a, bool is_balanced,
                                     int *units, matrix balanced) {
  if (is_balanced) {
    // The discrete equation also holds I, so entries below 1 gain nothing by being made smaller.
    // gebal counts the diagonal, and so stops there.
    copy_matrix(a, f->t);
    for (int i = 0; is_discrete && i < a.rows; i++) AT(f->t, i, i) = MAX(abs1(AT(a, i, i)), 1);
    balance(&f->steps, "S");
  }
  for (int i = 0; i < a.rows; i++) units[i] = is_balanced ? exponent_of(f->steps.scales[i]) : 0;
  EACH(a, i, j) AT(balanced, i, j) = shifted(AT(a, i, j), units[j] - units[i]);
}

// find_schur_form, with the rows and columns in order of decreasing size. The QR iteration then
// mostly keeps the relative accuracy of a stiff system's small eigenvalues.
static OUT_OF_LINE bool find_graded_form(sylvester *e, schur_form *f, matrix a) {
  const matrix sorted = packed(e->gradient, a.rows, a.rows);
  real *sizes = f->steps.scales;
  int *order = e->order;
  for (int i = 0; i < a.rows; i++) {
    sizes[i] = 0;
    for (int j = 0; j < a.rows; j++) sizes[i] += abs1(AT(a, i, j)) + abs1(AT(a, j, i));
    int at = i;
    for (; at > 0 && sizes[order[at - 1]] < sizes[i]; at--) order[at] = order[at - 1];
    order[at] = i;
  }
  EACH(a, i, j) AT(sorted, i, j) = AT(a, order[i], order[j]);
  if (!find_schur_form(f, sorted, false)) return false;
  copy_matrix(f->z, sorted);
  EACH(a, i, j) AT(f->z, order[i], j) = AT(sorted, i, j);
  return true;
}

// Finds the Schur forms, and returns whether the iterations converged. A b with no data is aᴴ.
static inline bool factor_sylvester(sylvester *e, matrix a, matrix b, bool is_balanced) {
  choose_units(e->is_discrete, &e->left, a, is_balanced, e->row_units, e->a);
  if (!find_graded_form(e, &e->left, e->a)) return false;
  if (b.data) {
    choose_units(e->is_discrete, &e->right, b, is_balanced, e->column_units, e->b);
    return find_graded_form(e, &e->right, e->b);
  }
  for (int i = 0; i < a.rows; i++) e->column_units[i] = -e->row_units[i];
  copy_adjoint(e->a, e->b);
  adjoint_schur_form(&e->left, &e->right);
  return true;
}

// Converts an x or a c to the balanced units, with the direction 1, or back from them, with −1.
static inline void convert_units(const sylvester *e, int direction, matrix x) {
  EACH(x, i, j)
  AT(x, i, j) = shifted(AT(x, i, j), direction * (e->column_units[j] - e->row_units[i]));
}

// How far rounding may have moved eigenvalue i.
static inline real error_bound_of(const schur_form *f, int i) {
  return i >= f->low && i < f->high ? f->error : LIMIT(EPSILON) / 4 * abs1(AT(f->t, i, i));
}

// Solves a system of up to 4 equations, whose last column is the right-hand side, in place. Returns
// the least pivot. If that is 0, there is no solution.
static inline real eliminate(int order, scalar system[4][5]) {
  real least = LIMIT(MAX);
  for (int k = 0; k < order; k++) {
    int best = k;
    for (int i = k + 1; i < order; i++)
      if (abs1(system[i][k]) > abs1(system[best][k])) best = i;
    if (!(abs1(system[best][k]) > 0)) return 0;
    least = MIN(least, abs1(system[best][k]));
    for (int j = k; j <= order; j++) {
      const scalar moved = system[best][j];
      system[best][j] = system[k][j], system[k][j] = moved;
    }
    for (int i = k + 1; i < order; i++) {
      const scalar factor = divide(system[i][k], system[k][k]);
      for (int j = k + 1; j <= order; j++) system[i][j] -= factor * system[k][j];
    }
  }
  for (int k = order - 1; k >= 0; k--) {
    system[k][order] = divide(system[k][order], system[k][k]);
    for (int i = 0; i < k; i++) system[i][order] -= system[i][k] * system[k][order];
  }
  return least;
}

// Overwrites the block y with the solution of the equation for the diagonal blocks t and s, each of
// order 1 or 2. Returns the least pivot.
static inline real solve_block(bool is_discrete, matrix t, matrix s, matrix y) {
  scalar system[4][5];
  const int order = y.rows * y.cols;
  EACH(y, i, j) {
    scalar *row = system[j * y.rows + i];
    row[order] = AT(y, i, j);
    EACH(y, k, l) {
      row[l * y.rows + k] = is_discrete ? AT(t, i, k) * AT(s, l, j) - (i == k && j == l)
                                        : (j == l ? AT(t, i, k) : 0) + (i == k ? AT(s, l, j) : 0);
    }
  }
  const real least = eliminate(order, system);
  EACH(y, i, j) AT(y, i, j) = system[j * y.rows + i][order];
  return least;
}

// Overwrites y with the solution of t x + x s = y, or of t x s − x = y, a block of columns at a
// time, where t and s are the two Schur forms. Returns false at a pivot of 0.
static inline bool substitute(sylvester *e, const schur_form *l, const schur_form *r, matrix y) {
  const matrix t = l->t, s = r->t;
  const bool is_discrete = e->is_discrete;
  e->least_pivot = LIMIT(MAX), e->has_tiny_pivot = false;
  const int m = y.rows;
  for (int j = 0, width; j < y.cols; j += width) {
    width = block_at(s, j);
    const matrix columns = part(y, 0, j, m, width), known = part(y, 0, 0, m, j);
    const matrix above = part(s, 0, j, j, width), corner = part(s, j, j, width, width);
    const matrix sums = packed(e->spare, m, width);
    if (j > 0 && !is_discrete) multiply("NN", -1, known, above, 1, columns);
    if (j > 0 && is_discrete)
      multiply("NN", 1, known, above, 0, sums), multiply("NN", -1, t, sums, 1, columns);
    for (int end = m, i; end > 0; end = i) {
      i = end - (end > 1 ? block_at(t, end - 2) : 1);
      const matrix block = part(columns, i, 0, end - i, width);
      const matrix own = part(t, i, i, end - i, end - i);
      const real error = error_bound_of(l, i) * (is_discrete ? peak_of(corner) : 1) +
                         error_bound_of(r, j) * (is_discrete ? peak_of(own) : 1);
      const real pivot = solve_block(is_discrete, own, corner, block);
      if (pivot == 0) return false;
      e->least_pivot = MIN(e->least_pivot, pivot), e->has_tiny_pivot |= pivot <= error;
      EACH(block, k, l) {
        scalar share = is_discrete ? 0 : AT(block, k, l);
        for (int p = 0; is_discrete && p < width; p++) share += AT(block, k, p) * AT(corner, p, l);
        const scalar *from = &AT(t, 0, i + k);
        scalar *to = &AT(columns, 0, l);
        for (int p = 0; p < i; p++) to[p] -= from[p] * share;
      }
    }
  }
  return true;
}

static OUT_OF_LINE bool solve_by_forms(sylvester *e, const schur_form *l, const schur_form *r,
                                       matrix y) {
  const matrix spare = packed(e->spare, y.rows, y.cols);
  multiply("CN", 1, l->z, y, 0, spare), multiply("NN", 1, spare, r->z, 0, y);
  if (!substitute(e, l, r, y)) return false;
  multiply("NN", 1, l->z, y, 0, spare), multiply("NC", 1, spare, r->z, 0, y);
  return peak_of(y) <= LIMIT(MAX);
}

// Overwrites c with x, both in the balanced units, and returns whether that is finite.
static inline bool solve_sylvester(sylvester *e, matrix c) {
  return solve_by_forms(e, &e->left, &e->right, c);
}

// Leaves the solution for a pseudo-random c in e->probe, and returns whether it is finite.
static inline bool solve_probe(sylvester *e) {
  EACH(e->probe, i, j) AT(e->probe, i, j) = noise(j * e->probe.rows + i);
  return solve_sylvester(e, e->probe);
}

// A cheap estimate of the normwise condition number, after a solve whose x was `growth` times as
// large as its c.
static inline real screen_condition(sylvester *e, real growth) {
  // Rounding splits a defective eigenvalue widely, so the pivots can miss it, and so can the growth
  // for a special c. Below this relative pivot, a general c is tried too.
  const real suspect_pivot = 0x1p-8;
  const real a = peak_of(e->left.t), b = peak_of(e->right.t);
  const real norm = e->is_discrete ? a * b + 1 : a + b;
  if (e->least_pivot < suspect_pivot * norm) {
    if (!solve_probe(e)) return __builtin_inf();
    growth = MAX(growth, peak_of(e->probe));
  }
  return norm * MAX(growth, 1 / e->least_pivot);
}

// The size of a correction relative to x: the larger of those in the given and the balanced units.
static inline real relative_size(const sylvester *e, matrix correction, matrix x) {
  real change = 0, size = 0;
  EACH(x, i, j) {
    const int unit = e->row_units[i] - e->column_units[j];
    change = MAX(change, larger_part(shifted(AT(correction, i, j), unit)));
    size = MAX(size, larger_part(shifted(AT(x, i, j), unit)));
  }
  const real peak = peak_of(correction);
  return peak == 0 ? 0 : change / size > peak / peak_of(x) ? change / size : peak / peak_of(x);
}

// One step of refinement, with the residual in double-double. It leaves the correction in
// e->residual.high, and returns whether that is finite. A c with no data is 0.
static OUT_OF_LINE bool correct_solution(sylvester *e, matrix c, wide_matrix x) {
  const wide_matrix left = e->is_discrete ? e->product : e->residual;
  const real sign = e->is_discrete ? 1 : -1;
  start_sum(e->residual, c), start_sum(e->product, (matrix){});
  add_wide_product(left, sign, 'N', as_wide(e->a), x);
  add_wide_product(e->residual, -1, 'N', e->is_discrete ? e->product : x, as_wide(e->b));
  if (e->is_discrete) add_matrix(e->residual, 1, x.high), add_matrix(e->residual, 1, x.low);
  round_sum(e->residual);
  if (!solve_sylvester(e, e->residual.high)) return false;
  add_matrix(x, 1, e->residual.high), round_sum(x);
  return true;
}

// x as a wide matrix. Refinement keeps the extra digits, since the rounding of a large entry would
// leave a residual whose correction swamps the small ones.
static inline wide_matrix widen_solution(sylvester *e, matrix x) {
  EACH(x, i, j) AT(e->rest, i, j) = 0;
  return (wide_matrix){x, e->rest};
}

// Refines x until a relative correction is below `target`, or the corrections stop shrinking.
// Returns the last one, which estimates the error.
static inline real refine_solution(sylvester *e, matrix c, matrix x, real target) {
  const wide_matrix sum = widen_solution(e, x);
  real size = __builtin_inf(), least = size;
  for (int step = 0, stalls = 0; step < MAX_REFINEMENTS && stalls < MAX_STALLS && size > target;
       step++) {
    if (!correct_solution(e, c, sum)) return __builtin_inf();
    size = relative_size(e, e->residual.high, x);
    stalls += !(size < STALL_RATIO * least);
    least = MIN(least, size);
  }
  return size;
}

// Whether refinement for c = 0 takes x, whose largest entry is near 1, to 0. If the equation is
// singular, the part of x in its null space stays, however the Schur forms were rounded.
static inline bool refines_to_zero(sylvester *e, matrix x) {
  const real vanished = 0x1p-64;
  const wide_matrix sum = widen_solution(e, x);
  real least = peak_of(x);
  for (int step = 0, stalls = 0; step < MAX_REFINEMENTS && stalls < MAX_STALLS; step++) {
    if (!correct_solution(e, (matrix){}, sum)) return false;
    const real size = peak_of(x);
    if (size <= vanished) return true;
    stalls += !(size < STALL_RATIO * least);
    least = MIN(least, size);
  }
  return false;
}

// The sum of |a(i, j)| |(u v)(j, i)|.
static inline real weigh_gradient(sylvester *e, matrix a, matrix u, matrix v) {
  const matrix gradient = packed(e->gradient, a.rows, a.rows);
  multiply("NN", 1, u, v, 0, gradient);
  real sum = 0;
  EACH(a, i, j) sum += abs1(AT(a, i, j)) * abs1(AT(gradient, j, i));
  return sum;
}

// Estimates the condition number for relative changes to the entries of a and b, which no change of
// units affects. With x the solution for a pseudo-random c, it is that of the inner product with x,
// whose gradient comes from one solve of the adjoint equation. It is Inf if the equation is
// singular to within rounding.
static OUT_OF_LINE real examine_condition(sylvester *e) {
  // The equation counts as singular if changing the data by a quarter of an epsilon can make it so.
  const real singular_sensitivity = 4;
  const matrix x = e->probe, v = e->dual;
  if (!solve_probe(e)) return __builtin_inf();
  bring_within(x, 0);
  copy_adjoint(x, v);
  if (!solve_by_forms(e, &e->right, &e->left, v)) return __builtin_inf();
  real square = 0, sum;
  EACH(x, i, j) square += real_part(AT(x, i, j) * conjugate(AT(x, i, j)));
  if (e->is_discrete) {
    const matrix product = e->product.high;
    multiply("NN", 1, x, e->b, 0, product), sum = weigh_gradient(e, e->a, product, v);
    multiply("NN", 1, e->a, x, 0, product), sum += weigh_gradient(e, e->b, v, product);
  } else {
    sum = weigh_gradient(e, e->a, x, v) + weigh_gradient(e, e->b, v, x);
  }
  const real condition = sum / square;
  const real limit = e->has_tiny_pivot ? WORST_SENSITIVITY : singular_sensitivity;
  return condition * LIMIT(EPSILON) < limit && refines_to_zero(e, x) ? condition : __builtin_inf();
}

// The status of a solution with these estimates of its relative error and of its entrywise
// condition number, for data that were rounded to `data_epsilon`.
static inline ln_status status_of(real error, real condition, real data_epsilon) {
  if (error <= GOOD_ERROR && condition * data_epsilon <= WORST_SENSITIVITY) return LN_OK;
  return ln_ill_conditioned(1 / MAX(condition, error / LIMIT(EPSILON)));
}
