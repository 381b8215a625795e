// Checks the eigenvectors of a pair (a, b) that was scaled, and finds the inaccurate ones again by
// inverse iteration on the pair as given. ops/eigen/eigenvectors.h does so for one matrix.
#pragma once

#include "modules/qz/pencil.h"
#include "ops/eigen/eigenvectors.h"
#include "ops/eigen/unit_vectors.h"

typedef struct {
  // The eigenvalues alpha / beta, with the larger of the two near 1.
  pair *alpha;
  real *beta;
  // Scratch for inverse iteration.
  pair *x, *shifted_form, *scratch;
  real *reals;
  // Room for n vectors, for a caller that was asked for none.
  pair *spare;
} pencil_check;

static inline pencil_check take_pencil_check(double n) {
  return (pencil_check){.alpha = TAKE(pair, n),
                        .beta = TAKE(real, n),
                        .x = TAKE(pair, n),
                        .shifted_form = TAKE(pair, n * n),
                        .scratch = TAKE(pair, n * n),
                        .reals = TAKE(real, n),
                        .spare = TAKE(pair, n * n)};
}

// The 1-norm of (β a − α b) v, or for a left vector of vᴴ (β a − α b), for eigenvalue k and column
// k of the row-major `vectors`.
static OUT_OF_LINE real residual_of(const pencil_check *c, matrix a, matrix b, const pair *vectors,
                                    int k, bool is_left) {
  const int n = a.rows;
  for (int i = 0; i < n; i++) c->x[i] = 0;
  EACH(a, i, j) {
    const pair entry = c->beta[k] * AT(a, i, j) - c->alpha[k] * AT(b, i, j);
    if (is_left)
      c->x[j] += ~vectors[i * n + k] * entry;
    else
      c->x[i] += entry * vectors[j * n + k];
  }
  real sum = 0;
  for (int i = 0; i < n; i++) sum += size_of(c->x[i]);
  return sum;
}

// Finds column k of `vectors` by inverse iteration on the form f, and returns whether it converged.
static inline bool iterate_inversely(const pencil_check *c, const qz_form *f, pair *vectors, int k,
                                     bool is_left) {
  const int n = f->s.rows;
  const matrix basis = is_left ? f->q : f->z;
  const real tiny = n * LIMIT(MIN) / LIMIT(EPSILON);
  EACH(f->s, i, j)
  c->shifted_form[j * n + i] = c->beta[k] * AT(f->s, i, j) - c->alpha[k] * AT(f->t, i, j);
  int info = 1;
  for (real least = LIMIT(EPSILON) / 32; info != 0 && least < LIMIT(EPSILON); least *= 2)
    COMPLEX(laein)(INT(!is_left), INT(1), &n, c->shifted_form, &n, &(pair){0}, c->x, c->scratch, &n,
                   c->reals, &least, &tiny, &info);
  for (int i = 0; i < n; i++) vectors[i * n + k] = 0;
  EACH(basis, i, j) vectors[i * n + k] += AT(basis, i, j) * c->x[j];
  normalize_column(n, vectors + k, !IS_COMPLEX && __imag__ c->alpha[k] > 0);
  return info == 0;
}

// Scaling can cost an eigenvalue a few digits that the form f of the given pair has. If f has one
// that nearly agrees with eigenvalue k, this takes it, in `values` too, and returns true.
static inline bool adopt_value(const pencil_check *c, const qz_form *f, pair *values, int k) {
  const pair alpha = c->alpha[k];
  real least = 0x1p-26;
  pair change = 0;
  for (int i = 0; i < f->s.rows; i++) {
    const real beta = real_part(f->beta[i]);
    if (beta == 0 || (!IS_COMPLEX && (__imag__ f->alpha[i] == 0) != (__imag__ alpha == 0)))
      continue;
    const pair gap = (f->alpha[i] / beta * c->beta[k] - alpha) * ~alpha / __real__(alpha * ~alpha);
    if (size_of(gap) < least) least = size_of(gap), change = gap;
  }
  c->alpha[k] += alpha * change;
  if (change != 0) values[k] += values[k] * change;
  if (!IS_COMPLEX && __imag__ alpha > 0) values[k + 1] = ~values[k];
  return change != 0;
}

// Checks and repairs the unit vectors in `right`, and in `left` unless that is NULL. The largest
// entries of a and b are near 1, and their eigenvalues are 2^shift times those of f, which is
// overwritten. Returns false if a value has no vector with a small residual.
static inline bool repair_pencil_vectors(const pencil_check *c, matrix a, matrix b, qz_form *f,
                                         int shift, pair *values, pair *left, pair *right) {
  const int n = a.rows;
  for (int k = 0; k < n; k++) {
    const real *alpha = (const real *)&f->alpha[k], size = size_of(f->alpha[k]);
    const real beta = real_part(f->beta[k]);
    const int top = size == 0   ? exponent_of(beta + (beta == 0))
                    : beta == 0 ? exponent_of(size) + shift
                                : MAX(exponent_of(size) + shift, exponent_of(beta));
    c->alpha[k] = (pair){MATH(scalbn)(alpha[0], shift - top), MATH(scalbn)(alpha[1], shift - top)};
    c->beta[k] = MATH(scalbn)(beta, -top);
  }
  const real unit = 2 * MAX_RESIDUAL * n * LIMIT(EPSILON), norm_a = norm_1(a), norm_b = norm_1(b);
  bool has_form = false;
  for (int k = 0; k < n; k++) {
    if (!IS_COMPLEX && __imag__ c->alpha[k] < 0) continue;
    const real limit = unit * (c->beta[k] * norm_a + size_of(c->alpha[k]) * norm_b);
    bool may_adopt = true;
    for (int is_left = 0; is_left < 1 + (left != NULL); is_left++) {
      pair *vectors = is_left ? left : right;
      if (residual_of(c, a, b, vectors, k, is_left) <= limit) continue;
      if (!has_form) {
        copy_matrix(a, f->s), copy_matrix(b, f->t);
        if (!TYPED(find_qz_form)(f)) return false;
        has_form = true;
      }
      if (iterate_inversely(c, f, vectors, k, is_left) &&
          residual_of(c, a, b, vectors, k, is_left) <= limit)
        continue;
      if (!may_adopt || !adopt_value(c, f, values, k)) return false;
      // Both vectors are checked again, for the new value.
      may_adopt = false, is_left = -1;
    }
  }
  return true;
}
