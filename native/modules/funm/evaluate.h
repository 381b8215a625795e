// Evaluates the function on the Schur form, and transforms the result back.
#pragma once

#include "modules/funm/existence.h"

// A square root from a balanced matrix is refined or rejected if its residual, in the units of
// residual_of_root, exceeds these.
enum { REFINED_RESIDUAL = 4, MAX_RESIDUAL = 512 };

// The function of one number.
static inline scalar of_eigenvalue(const funm_state *w, scalar x) {
  if (w->function == SIGN) return real_part(x) > 0 ? 1 : -1;
  if (w->function == ROOT || x == 0) return square_root(x);
  const scalar log = logarithm(x, false);
  return w->function == POWER ? scalar_power(x, log, w->p) : log;
}

// y = f(t), with the marks of mark_crossings. Returns false if it overflows.
static inline bool evaluate_triangular(const funm_state *w) {
  const int n = w->t.rows, rank = w->rank;
  if (w->function == SIGN) return take_sign(w->t, w->y), true;
  const matrix t = part(w->t, 0, 0, rank, rank), y = part(w->y, 0, 0, rank, rank);
  const matrix spare = part(w->spare, 0, 0, rank, rank), side = part(w->t, 0, rank, rank, n - rank);
  EACH(w->y, i, j) AT(w->y, i, j) = 0;
  // The block above the zero eigenvalues is f(t) t⁻¹ times that block of the Schur form.
  if (w->function == ROOT) {
    copy_matrix(t, y), take_root(y, w->marks);
    if (rank < n) divide_left(y, side), copy_matrix(side, part(w->y, 0, rank, rank, n - rank));
    return true;
  }
  for (int i = 0; i < rank; i++) w->logs[i] = logarithm(AT(t, i, i), w->marks[i]);
  if (w->function == POWER) {
    if (rank < n) divide_left(t, side);
    if (!fractional_power(t, w->marks, w->logs, w->p, y, spare, part(w->base, 0, 0, rank, rank)))
      return false;
    if (rank < n) multiply("NN", 1, y, side, 0, part(w->y, 0, rank, rank, n - rank));
    return true;
  }
  const int roots = approximate(t, w->marks, w->logs, 0, y, spare);
  EACH(y, i, j) AT(y, i, j) = i == j ? w->logs[i] : shifted(AT(y, i, j), roots);
  return roots >= 0;
}

// Undoes the balancing of y, which can magnify its errors, and sets w->error_scale.
static inline void unbalance_result(funm_state *w) {
  const int *units = w->f.units;
  const real *grades = w->jacobi.grades;
  real peak = 0;
  w->error_scale = 0;
  if (w->f.verdict == USELESS) return;
  EACH(w->y, i, j) {
    if (!w->is_rotated || (grades[i] > 0 && grades[j] > 0))
      peak = MAX(peak, larger_part(AT(w->y, i, j)));
  }
  EACH(w->y, i, j) {
    const real own = w->is_rotated ? error_scale_at(&w->jacobi, w->y, peak, i, j) : w->level * peak;
    w->error_scale = MAX(w->error_scale, real_part(shifted(own, units[i] - units[j])));
  }
  change_units(w->y, units, -1);
}

// Leaves x² − a in w->spare, and returns its norm in units of n eps ‖x‖², for the user's dtype.
static inline real residual_of_root(const funm_state *w, matrix x) {
  copy_matrix(w->a, w->spare);
  multiply("NN", 1, x, x, -1, w->spare);
  const real norm = norm_1(x);
  return norm_1(w->spare) / norm / (w->a.rows * w->epsilon_ratio * LIMIT(EPSILON) * norm);
}

// Takes a step of Newton's method from the root y of a nonsingular matrix, after residual_of_root,
// and keeps it if it lowers that residual. It overwrites t.
static inline void refine_root(const funm_state *w, real residual) {
  const int *units = w->f.units;
  const matrix x = w->spare;
  change_units(x, units, 1);
  multiply("CN", 1, w->z, x, 0, w->base), multiply("NN", 1, w->base, w->z, 0, x);
  take_root(w->t, w->marks), divide_by_root(w->t, x);
  multiply("NN", 1, w->z, x, 0, w->base), multiply("NC", 1, w->base, w->z, 0, x);
  EACH(x, i, j) AT(w->base, i, j) = AT(w->y, i, j) - shifted(AT(x, i, j), units[i] - units[j]);
  if (residual_of_root(w, w->base) < residual) copy_matrix(w->base, w->y);
}

// Whether y² is a, to within rounding. No other method would keep the small eigenvalues that Jacobi
// rotations do, so their root is refined if the balancing magnified its errors.
static inline bool has_small_residual(const funm_state *w) {
  const real residual = residual_of_root(w, w->y);
  if (residual > MAX_RESIDUAL) return false;
  if (residual > REFINED_RESIDUAL && w->is_rotated && !w->is_diagonal && w->rank == w->t.rows)
    refine_root(w, residual);
  return true;
}

// Whether every eigenvalue is on the same side of the imaginary axis.
static inline bool has_one_sign(const funm_state *w) {
  for (int i = 1; i < w->t.rows; i++)
    if (of_eigenvalue(w, AT(w->t, i, i)) != of_eigenvalue(w, AT(w->t, 0, 0))) return false;
  return true;
}

// y = f(a), from the form.
static inline ln_status evaluate(funm_state *w) {
  const ln_status status = w->function == SIGN ? check_off_axis(w)
                           : w->p > 0          ? separate_zeros(w)
                                               : check_nonsingular(w);
  if (!ln_has_result(status)) return status;
  if (w->function == SIGN && has_one_sign(w)) {
    EACH(w->y, i, j) AT(w->y, i, j) = i == j ? of_eigenvalue(w, AT(w->t, i, i)) : 0;
    w->error_scale = 0;
    return status;
  }
  if (w->function != SIGN && mark_crossings(&w->s, w->rank, w->marks) && w->wants_real)
    return LN_NOT_POSITIVE_DEFINITE;
  bool is_hermitian = w->is_diagonal;
  for (int j = 0; w->is_diagonal && j < w->t.rows; j++) {
    const scalar value = of_eigenvalue(w, AT(w->t, j, j));
    is_hermitian &= imag_part(value) == 0;
    for (int i = 0; i < w->t.rows; i++) AT(w->spare, i, j) = AT(w->z, i, j) * value;
  }
  if (!w->is_diagonal) {
    if (!evaluate_triangular(w)) return LN_NO_CONVERGENCE;
    multiply("NN", 1, w->z, w->y, 0, w->spare);
  }
  multiply("NC", 1, w->spare, w->z, 0, w->y);
  if (is_hermitian) symmetrize(w->y);
  unbalance_result(w);
  if (w->function == ROOT && w->f.verdict != USELESS && !has_small_residual(w))
    return LN_NO_CONVERGENCE;
  return peak_of(w->y) <= LIMIT(MAX) ? status : LN_NO_CONVERGENCE;
}
