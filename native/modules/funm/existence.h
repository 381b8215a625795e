// Judges from the Schur form whether the function of the matrix exists, to within rounding. Each
// test returns LN_OK, LN_SINGULAR if it does not, or an ill-conditioned status if rounding leaves
// that open.
#pragma once

#include "modules/funm/state.h"

// The status for a result that rests on an eigenvalue which could be zero.
static inline ln_status doubt(const funm_state *w) {
  real least = w->epsilon_ratio * LIMIT(EPSILON);
  for (int i = w->f.low; i < w->f.high; i++)
    least = MIN(least, magnitude(AT(w->t, i, i)) / error_at(&w->s, i) * LIMIT(EPSILON));
  return ln_ill_conditioned(least);
}

static inline bool is_not_positive(scalar x) { return !is_positive(x); }

// For a positive power, makes exact the zero eigenvalues that rounding has moved, and sets w->rank.
static inline ln_status separate_zeros(funm_state *w) {
  if (w->is_diagonal) return clear_hermitian(&w->s, w->at, !w->is_even && !w->is_rotated), LN_OK;
  // `unresolved` counts the eigenvalues that the method's own errors could have moved from zero.
  // Rounding the data could have made a zero negative or complex (`is_scattered`), and cancellation
  // in computing them could have made it more negative still (`is_cancelled`).
  const int unresolved = count_doubtful(&w->s, w->at.method, NULL);
  const bool is_scattered = count_doubtful(&w->s, w->at.data, is_not_positive) > 0;
  const bool is_cancelled = w->wants_real && !is_scattered && !unresolved &&
                            count_doubtful(&w->s, w->at.loose, is_negative) > 0;
  // Beside rows of very different sizes, a lone small eigenvalue may be right.
  if (!is_scattered && !is_cancelled && unresolved <= !w->is_even) {
    if (unresolved && w->is_rotated) return LN_SINGULAR;
    const bool is_exact = w->f.low == w->f.high;
    w->rank = move_zeros_last(&w->s, w->z);
    if (w->rank >= 0 || is_exact) return w->rank >= 0 ? LN_OK : LN_SINGULAR;
  }
  if (w->is_rotated) return LN_SINGULAR;

  const real level = is_cancelled                  ? w->at.loose
                     : is_scattered || !unresolved ? w->at.data
                                                   : w->at.method;
  const ln_status doubtful = doubt(w);
  const form_method first = w->f.verdict == USELESS ? PLAIN_QR : BALANCED_QR;
  if (first == PLAIN_QR && !is_cancelled && asymmetry(w) <= level * w->f.error / w->t.rows)
    return find_form(w, TRIDIAGONAL, 0) ? separate_zeros(w) : LN_NO_CONVERGENCE;
  if (!find_form(w, STAIRCASE, level)) return LN_NO_CONVERGENCE;
  w->rank = w->f.high, w->level = level;
  const ln_status status =
      settle_doubtful(&w->s, level, w->wants_real ? w->at.loose : level, w->spare, w->marks);
  if (status != LN_SINGULAR) return is_cancelled ? doubtful : status;
  // A Jordan block is within rounding of the data, but the data as they are may have a root.
  if (unresolved > 1 || !find_form(w, first, 0)) return LN_SINGULAR;
  w->rank = move_zeros_last(&w->s, w->z);
  return w->rank >= 0 ? doubtful : LN_SINGULAR;
}

// Whether in some units the real parts of the diagonal dominate the rows, however the entries of a
// were rounded. Gershgorin's discs then keep off the imaginary axis. That is so if the comparison
// matrix is an M-matrix, and so has positive pivots.
static inline bool has_dominant_diagonal(const funm_state *w) {
  const int n = w->a.rows;
  const real kept = 1 - 8 * n * w->epsilon_ratio * LIMIT(EPSILON);
  real *c = (real *)w->spare.data;
  EACH(w->a, i, j) {
    c[j * n + i] =
        i == j ? kept * MATH(fabs)(real_part(AT(w->a, i, i))) : -magnitude(AT(w->a, i, j));
  }
  for (int k = 0; k < n; k++) {
    if (!(c[k * n + k] > 0)) return false;
    for (int j = k + 1; j < n; j++) {
      const real factor = c[j * n + k] / c[k * n + k];
      for (int i = k + 1; i < n; i++) c[j * n + i] -= factor * c[k * n + i];
    }
  }
  return true;
}

// For a logarithm or a negative power, judges whether the matrix is singular.
static inline ln_status check_nonsingular(const funm_state *w) {
  for (int i = 0; i < w->t.rows; i++)
    if (AT(w->t, i, i) == 0) return LN_SINGULAR;
  if (!is_near_spectrum(&w->s, 0, w->at.data)) return LN_OK;
  if (is_near_spectrum(&w->s, 0, 1)) return LN_SINGULAR;
  if (w->wants_real && count_doubtful(&w->s, w->at.data, is_negative)) return LN_SINGULAR;
  if (!is_near_spectrum(&w->s, 0, MAX(w->at.method, w->epsilon_ratio / 2))) return LN_OK;
  return is_near_spectrum(&w->s, 0, w->at.method) || !has_dominant_diagonal(w) ? doubt(w) : LN_OK;
}

// For the sign, judges whether an eigenvalue is on the imaginary axis.
static inline ln_status check_off_axis(const funm_state *w) {
  bool by_data = false, by_method = false;
  for (int i = 0; i < w->t.rows; i++) {
    const scalar nearest = {0, imag_part(AT(w->t, i, i))};
    if (!could_equal(&w->s, i, nearest, MAX(w->at.method, w->epsilon_ratio / 2))) continue;
    if (could_equal(&w->s, i, nearest, 1)) return LN_SINGULAR;
    by_data = true, by_method |= could_equal(&w->s, i, nearest, w->at.method);
  }
  return by_method || (by_data && !has_dominant_diagonal(w)) ? doubt(w) : LN_OK;
}
