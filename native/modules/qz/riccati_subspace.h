// A first solution of a Riccati equation, from the stable deflating subspace of a pencil of order
// 2n + m, which needs no inverse of r (Van Dooren, 1981).
#pragma once

#include "modules/qz/pencil.h"
#include "modules/qz/riccati.h"

typedef struct {
  // The pencil is left − λ right.
  matrix left, right, x, basis, scaled_e;
  qz_form form;
  // Whether the eigenvalues were well off the boundary of stability, and x was surely finite.
  bool is_clear;
  // State i is measured in 2^units[i], its costate in 2^-units[i], and input j in 2^units[n + j].
  int *units, *pivots;
  real *scales;
  scalar *tau;
} subspace;

static inline void take_subspace(subspace *w, int n, int m) {
  const int order = 2 * n + m;
  w->left = take_matrix(order, order), w->right = take_matrix(order, order);
  w->x = take_matrix(n, n), w->basis = take_matrix(n, n), w->scaled_e = take_matrix(n, n);
  w->units = TAKE(int, order), w->pivots = TAKE(int, n);
  w->scales = TAKE(real, order), w->tau = TAKE(scalar, m);
  TYPED(take_qz_form)(&w->form, 2 * n, false, true);
  if (m > w->form.work.size) w->form.work = take_workspace(0, m);
}

// Puts factor · a, or its adjoint, in the pencil.
static OUT_OF_LINE void place(matrix to, int row, int column, real factor, matrix a,
                              bool is_adjoint) {
  EACH(a, i, j) {
    if (is_adjoint)
      AT(to, row + j, column + i) = factor * conjugate(AT(a, i, j));
    else
      AT(to, row + i, column + j) = factor * AT(a, i, j);
  }
}

static inline int column_unit(const subspace *w, int j) {
  const int n = w->x.rows;
  return j < n ? w->units[j] : (j < 2 * n ? -1 : 1) * w->units[j - n];
}

// Builds the pencil in the current units. The unknowns are the state, the costate and the input,
// and so are the equations.
static inline void build_pencil(subspace *w, const riccati *p) {
  const int n = p->n;
  const matrix left = w->left, right = w->right;
  EACH(left, i, j) AT(left, i, j) = AT(right, i, j) = 0;
  place(left, 0, 0, 1, p->a, false), place(left, 0, 2 * n, 1, p->b, false);
  place(left, n, 0, -1, p->q, false), place(left, n, 2 * n, -1, p->s, false);
  place(left, 2 * n, 0, 1, p->s, true), place(left, 2 * n, 2 * n, 1, p->r, false);
  place(right, 0, 0, 1, p->e, false);
  place(p->is_discrete ? left : right, n, n, 1, p->e, true);
  place(p->is_discrete ? right : left, n, n, p->is_discrete ? 1 : -1, p->a, true);
  place(p->is_discrete ? right : left, 2 * n, n, p->is_discrete ? -1 : 1, p->b, true);
  EACH(left, i, j) {
    const int shift = column_unit(w, j) + (i < 2 * n ? -1 : 1) * column_unit(w, i);
    AT(left, i, j) = shifted(AT(left, i, j), shift);
    AT(right, i, j) = shifted(AT(right, i, j), shift);
  }
}

static inline void use_given_units(subspace *w, const riccati *p) {
  for (int i = 0; i < p->n + p->m; i++) w->units[i] = 0;
}

// Balances the pencil in a way that keeps its structure (Benner, 2001). Before that, the inputs get
// the units that take the diagonal of r to about 1.
static inline void use_balanced_units(subspace *w, const riccati *p) {
  const matrix left = w->left;
  use_given_units(w, p);
  for (int j = 0; j < p->m; j++)
    if (AT(p->r, j, j) != 0) w->units[p->n + j] = -exponent_of(AT(p->r, j, j)) / 2;
  build_pencil(w, p);
  EACH(left, i, j) AT(left, i, j) = i == j ? 0 : abs1(AT(left, i, j)) + abs1(AT(w->right, i, j));
  if (!(peak_of(left) <= LIMIT(MAX))) return;
  int low, high, info;
  FORTRAN(gebal)("S", &left.rows, left.data, &left.ld, &low, &high, w->scales, &info, 1);
  for (int i = 0; i < p->n; i++)
    w->units[i] = (exponent_of(w->scales[i]) - exponent_of(w->scales[p->n + i])) / 2;
}

// Chooses units in which the diagonal of w->x is near 1, where the subspace gives x most
// accurately.
static inline void use_units_of_solution(subspace *w) {
  const real peak = peak_of(w->x), least = MAX(peak * LIMIT(EPSILON), LIMIT(MIN));
  for (int i = 0; peak > 0 && peak <= LIMIT(MAX) && i < w->x.rows; i++)
    w->units[i] = -exponent_of(MAX(abs1(AT(w->x, i, i)), least)) / 2;
}

// Chooses units in which x is 2⁵² times smaller, for when the subspace made it seem infinite.
static inline void use_units_for_larger_solution(subspace *w) {
  for (int i = 0; i < w->x.rows; i++) w->units[i] -= 26;
}

// Eliminates the m columns of the control input by QR, and leaves the pencil of order 2n in
// w->form.
static inline void deflate(subspace *w, int m) {
  const int order = w->left.rows, size = order - m;
  const workspace work = w->form.work;
  scalar *inputs = &AT(w->left, 0, size);
  int info;
  FORTRAN(geqrf)(&order, &m, inputs, &w->left.ld, w->tau, work.data, &work.size, &info);
  for (int k = 0; k < 2; k++) {
    const matrix side = k ? w->right : w->left;
    EITHER(ormqr, unmqr)("L", ADJOINT, &order, &size, &m, inputs, &w->left.ld, w->tau, side.data,
                         &side.ld, work.data, &work.size, &info, 1, 1);
    copy_matrix(part(side, m, 0, size, size), k ? w->form.t : w->form.s);
  }
}

// How far inside the stable region eigenvalue i is, as a relative distance that is negative
// outside. `size` is the scale of the eigenvalues.
static inline real margin_of(const qz_form *f, int i, real size, bool is_discrete) {
  // The two of a conjugate pair must get the same verdict.
  if (i > 0 && block_at(f->s, i - 1) == 2) i--;
  const real re = __real__ f->alpha[i], beta = real_part(f->beta[i]);
  const real modulus = MATH(hypot)(re, __imag__ f->alpha[i]);
  if (beta == 0) return -1;
  return is_discrete ? (beta - modulus) / MAX(beta, modulus) : -re / (modulus + size * beta);
}

// Finds w->x, computing in the current units. A seed other than 0 changes the last bits of the
// pencil.
static OUT_OF_LINE ln_status solve_by_subspace(subspace *w, const riccati *p, int seed) {
  // Rounding can move a multiple eigenvalue this far off the boundary, and make an infinite x as
  // small as this.
  const real near_boundary = 0x1p-20, near_infinity = 0x1p40;
  const int n = p->n, *units = w->units;
  qz_form *f = &w->form;
  build_pencil(w, p);
  if (seed) {
    const int order = w->left.rows;
    EACH(w->left, i, j) {
      AT(w->left, i, j) *= 1 + 4 * LIMIT(EPSILON) * noise((seed * order + j) * order + i);
    }
  }
  if (!(peak_of(w->left) + peak_of(w->right) <= LIMIT(MAX))) return LN_NO_CONVERGENCE;
  deflate(w, p->m);
  const real size = peak_of(f->s) / peak_of(f->t);
  if (!TYPED(find_qz_form)(f)) return LN_NO_CONVERGENCE;
  int stable = 0;
  w->is_clear = true;
  for (int i = 0; i < 2 * n; i++) {
    const real margin = margin_of(f, i, size, p->is_discrete);
    stable += f->selected[i] = margin > 0;
    w->is_clear &= MATH(fabs)(margin) > near_boundary;
  }
  if (stable != n || !TYPED(reorder_qz_form)(f)) return LN_SINGULAR;
  // With the subspace spanned by (u, v), x e u = v.
  EACH(p->e, i, j) AT(w->scaled_e, i, j) = shifted(AT(p->e, i, j), units[j] - units[i]);
  multiply("NN", 1, w->scaled_e, part(f->z, 0, 0, n, n), 0, w->basis);
  place(w->x, 0, 0, 1, part(f->z, n, 0, n, n), true);
  if (!divide_by(w->basis, w->pivots, ADJOINT, w->x)) return LN_SINGULAR;
  w->is_clear &= peak_of(w->x) * peak_of(w->scaled_e) < near_infinity;
  symmetrize(w->x);
  EACH(w->x, i, j) AT(w->x, i, j) = shifted(AT(w->x, i, j), -units[i] - units[j]);
  return LN_OK;
}
