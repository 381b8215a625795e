// What the steps of funm.c share: the function that is wanted, the matrix, and its Schur form.
#pragma once

#include "modules/funm/jacobi.h"
#include "modules/funm/zeros.h"

// In the order of KINDS in src/linalg/matfun/funm.ts.
typedef enum { ROOT, LOGARITHM, POWER, SIGN } matrix_function;

typedef struct {
  matrix_function function;
  real p;             // The exponent: 1/2 for the root, and 0 for the logarithm and the sign.
  real epsilon_ratio; // The epsilon of the user's dtype divided by that of double precision.
  bool wants_real;
  levels at;

  matrix a;
  bool is_real, is_hermitian;
  bool is_even; // Whether every row that is not zero is of about the size of the largest.

  // The Schur form of a. t and z are views of those in f.
  complex_form f;
  matrix t, z;
  pseudospectrum s;
  jacobi jacobi;
  bool is_rotated;  // Whether the form is from jacobi.h.
  bool is_diagonal; // Whether t is.
  int rank;         // The eigenvalues from this one on are zero, and so are their rows of t.
  real level;       // How many times its own error the form was changed by, to lower its rank.
  scalar *logs;     // Of the eigenvalues.
  bool *marks;      // 2n. See mark_crossings and settle_doubtful.

  matrix y;           // The result.
  real error_scale;   // The errors of y are about eps times this.
  matrix held;        // An earlier result, while another method is tried.
  matrix spare, base; // Scratch. Only a root or a power has room in `base`.
} funm_state;

// Completes a form. That of a Hermitian matrix is diagonal but for rounding.
static inline void tidy_form(funm_state *w, bool is_hermitian) {
  w->is_diagonal = is_hermitian, w->rank = w->t.rows, w->level = 1;
  if (!is_hermitian) return split_blocks(w->t, w->z);
  EACH(w->t, i, j) AT(w->t, i, j) = i == j ? real_part(AT(w->t, i, j)) : 0;
}

// Finds the Schur form of a by this method, and returns whether that converged. STAIRCASE may
// change the matrix by `level` times the error of the previous form.
static inline bool find_form(funm_state *w, form_method method, real level) {
  w->is_rotated = false;
  if (!(w->is_real ? d_find_form : z_find_form)(w->a.data, method, level * w->f.error, &w->f))
    return false;
  tidy_form(w, method == TRIDIAGONAL || w->is_hermitian);
  return true;
}

// The largest entry of a − aᴴ.
static inline real asymmetry(const funm_state *w) {
  real peak = 0;
  EACH(w->a, i, j) peak = MAX(peak, larger_part(AT(w->a, i, j) - conjugate(AT(w->a, j, i))));
  return peak;
}
