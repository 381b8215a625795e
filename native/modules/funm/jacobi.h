// The Schur form of a graded matrix, by Jacobi rotations. The QR algorithm makes errors of eps
// times the norm, which can swamp the small eigenvalues. A rotation makes errors in proportion to
// the rows and columns that it touches (Demmel and Veselić, 1992). The iteration converges for a
// Hermitian matrix, and in this order usually for another (Mehl, 2008).
#pragma once

#include "modules/funm/form.h"
#include "ops/eigen/real_blocks.h"

// The exceptional sweep comes late, since it would upset an iteration that is only slow.
enum { EXCEPTIONAL_SWEEP = 40, MAX_SWEEPS = 2 * EXCEPTIONAL_SWEEP };

typedef struct {
  matrix t, z;
  real *scales, *more_scales; // What gebal did.
  int *rows;                  // Row i of the permuted matrix is row rows[i] of the original.
  // The weight that each row of the original started with, or 0 if its eigenvalue is isolated.
  real *grades;
  real growth; // The most that the square of a weight grew by.
} jacobi;

static inline jacobi take_jacobi(matrix t, matrix z) {
  return (jacobi){
      t, z, TAKE(real, t.rows), TAKE(real, t.rows), TAKE(int, t.rows), TAKE(real, t.rows), 1};
}

// The larger of the two entries that join rows i and j.
INLINE real coupling(matrix a, int i, int j) {
  return MAX(larger_part(AT(a, i, j)), larger_part(AT(a, j, i)));
}

// Finds small weights d with |a[i][j]| ≤ d[i] d[j]. For a definite matrix they are the square roots
// of the diagonal. `pending` is scratch.
static inline void find_weights(matrix a, real *d, int *pending) {
  for (int i = 0; i < a.rows; i++) {
    d[i] = 0, pending[i] = true;
    for (int j = 0; j < a.rows; j++) d[i] = MAX(d[i], coupling(a, i, j));
    d[i] = MATH(sqrt)(d[i]);
  }
  // Each is lowered as far as the others allow, the largest first.
  for (int step = 0; step < a.rows; step++) {
    int i = -1;
    for (int k = 0; k < a.rows; k++)
      if (pending[k] && (i < 0 || d[k] > d[i])) i = k;
    pending[i] = false, d[i] = MATH(sqrt)(larger_part(AT(a, i, i)));
    for (int j = 0; j < a.rows; j++)
      if (j != i && d[j] > 0) d[i] = MAX(d[i], coupling(a, i, j) / d[j]);
  }
}

static inline int sum_of_exponents(int n, const real *d) {
  int sum = 0;
  for (int i = 0; i < n; i++) sum += d[i] > 0 ? exponent_of(d[i]) : 0;
  return sum;
}

// gebal stops once the large entries are balanced. This balances the entries of `core`, the block
// of t that permutations leave, relative to its diagonal, and keeps that if it lowers the weights.
static inline void balance_against_diagonal(const jacobi *s, matrix core, int low, real *d) {
  const int n = core.rows;
  const matrix b = part(s->z, 0, 0, n, n);
  real *root = s->grades, *scales = s->more_scales;
  for (int i = 0; i < n; i++)
    root[i] = AT(core, i, i) != 0 ? MATH(sqrt)(larger_part(AT(core, i, i))) : d[i];
  EACH(b, i, j) AT(b, i, j) = MIN(larger_part(AT(core, i, j)) / root[i] / root[j], 0x1p500);
  int first, last, info;
  FORTRAN(gebal)("S", &n, b.data, &b.ld, &first, &last, scales, &info, 1);
  EACH(b, i, j)
  AT(b, i, j) = shifted(AT(core, i, j), exponent_of(scales[j]) - exponent_of(scales[i]));
  if (!(peak_of(b) <= LIMIT(MAX))) return;
  find_weights(b, root, s->rows);
  if (sum_of_exponents(n, root) >= sum_of_exponents(n, d)) return;
  EACH(s->t, i, j) {
    const int down = i >= low && i < low + n ? exponent_of(scales[i - low]) : 0;
    const int up = j >= low && j < low + n ? exponent_of(scales[j - low]) : 0;
    AT(s->t, i, j) = shifted(AT(s->t, i, j), up - down);
  }
  for (int i = 0; i < n; i++) d[i] = root[i], s->scales[low + i] *= scales[i];
}

// Balances and permutes `a` into t, and weighs its rows. Returns the ratio of the largest square of
// a weight to the least, which says how graded it is.
static inline real begin_jacobi(jacobi *s, matrix a, complex_form *f) {
  const int n = a.rows;
  int low, high, info;
  copy_matrix(a, s->t);
  FORTRAN(gebal)("B", &n, s->t.data, &s->t.ld, &low, &high, s->scales, &info, 1);
  f->low = low - 1, f->high = high > low ? high : f->low;
  const matrix core = part(s->t, f->low, f->low, f->high - f->low, f->high - f->low);
  real *d = f->weights + f->low, largest = 0, least = LIMIT(MAX);
  find_weights(core, d, s->rows);
  for (int i = 0; i < core.rows; i++)
    if (d[i] == 0) return 1;
  if (core.rows > 0) balance_against_diagonal(s, core, f->low, d);
  for (int i = 0; i < core.rows; i++) largest = MAX(largest, d[i]), least = MIN(least, d[i]);
  if (core.rows == 0 || least == 0) return 1;

  real norm = 0;
  for (int j = 0; j < core.rows; j++) {
    real sum = 0;
    for (int i = 0; i < core.rows; i++) sum += abs1(AT(core, i, j) / d[i]) / d[j];
    norm = MAX(norm, sum);
  }
  f->error = 2 * LIMIT(EPSILON) * norm * largest * largest, f->verdict = RISKY;
  set_identity(n, n, s->z.data, s->z.ld);
  FORTRAN(gebak)("P", "R", &n, &low, &high, s->scales, &n, s->z.data, &s->z.ld, &info, 1, 1);
  EACH(s->z, row, i) {
    if (AT(s->z, row, i) == 0) continue;
    const bool is_core = i >= f->low && i < f->high;
    s->rows[i] = row;
    s->grades[row] = f->weights[i] = is_core ? f->weights[i] / largest : 0;
    f->units[row] = is_core ? exponent_of(s->scales[i]) : 0;
  }
  return (largest / least) * (largest / least);
}

// Makes t[j][i] zero, for i < j, by the rotation that is nearest to the identity.
//
// If every 2x2 submatrix of a real matrix has real eigenvalues, these rotations are real, and never
// reach a complex pair. So an exceptional rotation has the same angle but another phase.
static inline void annihilate(const jacobi *s, real *d, int i, int j, bool is_exceptional) {
  const matrix t = s->t;
  const scalar first = AT(t, i, i), second = AT(t, j, j), above = AT(t, i, j), below = AT(t, j, i);
  const scalar half = first / 2 - second / 2;
  const real size = MAX(larger_part(half), coupling(t, i, j));
  const scalar p = half / size;
  scalar root = square_root(p * p + (above / size) * (below / size));
  if (real_part(p * conjugate(root)) < 0) root = -root;
  // (lead, below) is an eigenvector of the 2x2 submatrix. Its phase makes the cosine real.
  const scalar lead = half + root * size;
  const real span = MATH(hypot)(magnitude(lead), magnitude(below)), c = magnitude(lead) / span;
  scalar sine = below / span * (lead == 0 ? 1 : conjugate(lead) / magnitude(lead));
  if (is_exceptional) sine *= (scalar){0.6, 0.8};
  rotate_pair(t.rows, &AT(t, i, 0), &AT(t, j, 0), t.ld, c, conjugate(sine));
  rotate_pair(t.rows, &AT(t, 0, i), &AT(t, 0, j), 1, c, sine);
  rotate_pair(t.rows, &AT(s->z, 0, i), &AT(s->z, 0, j), 1, c, sine);
  const scalar change = lead == 0 ? 0 : above * divide(below, lead);
  if (!is_exceptional) AT(t, i, i) = first + change, AT(t, j, j) = second - change, AT(t, j, i) = 0;
  const real mixed = magnitude(sine), own = d[i];
  d[i] = MATH(hypot)(c * own, mixed * d[j]), d[j] = MATH(hypot)(c * d[j], mixed * own);
}

// Makes t triangular, after begin_jacobi, and returns whether that converged.
static inline bool finish_jacobi(jacobi *s, complex_form *f) {
  real *d = f->weights;
  const real negligible = f->error / (8 * (f->high - f->low));
  for (int sweep = 0, rotations = 1; rotations > 0; sweep++) {
    if (sweep == MAX_SWEEPS) return false;
    rotations = 0;
    for (int i = f->low; i < f->high; i++)
      for (int j = f->high - 1; j > i; j--)
        if (larger_part(AT(s->t, j, i)) > negligible * d[i] * d[j])
          annihilate(s, d, i, j, sweep == EXCEPTIONAL_SWEEP), rotations++;
  }
  s->growth = 1;
  for (int i = f->low; i < f->high; i++) {
    const real growth = d[i] / s->grades[s->rows[i]];
    s->growth = MAX(s->growth, growth * growth);
  }
  EACH(s->t, i, j) if (i > j) AT(s->t, i, j) = 0;
  return peak_of(s->t) <= LIMIT(MAX);
}

// About how much the rotations mixed rows i and j of the original, or 0 if one is isolated.
static inline real mixing(const jacobi *s, int i, int j) {
  const real least = MIN(s->grades[i], s->grades[j]), largest = MAX(s->grades[i], s->grades[j]);
  return least == 0 ? 0 : MIN(1, s->growth * (least / largest));
}

// About 1 / eps times the rounding error in entry (i, j) of y, a function of the balanced matrix.
// `peak` is the largest entry of y in the rows and columns that were rotated.
static inline real error_scale_at(const jacobi *s, matrix y, real peak, int i, int j) {
  if (s->grades[i] > 0 && s->grades[j] > 0) return peak * mixing(s, i, j);
  real scale = larger_part(AT(y, i, j));
  for (int k = 0; k < y.rows; k++) {
    scale = MAX(scale, larger_part(AT(y, i, k)) * mixing(s, k, j));
    scale = MAX(scale, larger_part(AT(y, k, j)) * mixing(s, k, i));
  }
  return scale;
}
