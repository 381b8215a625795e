// The Schur form as a step of another operation, with a bound on what rounding did to it.
#pragma once

#include "ops/common/matrix_utils.h"
#include "ops/eigen/hessenberg.h"

// Once found, a = d z t zᴴ d⁻¹, where d is the diagonal matrix of 2^units[i].
typedef struct {
  matrix t, z;
  int *units;
  // Only the eigenvalues from `low` up to `high` have rounding errors: permutations isolate the
  // others. `error` estimates the norm of the backward error.
  int low, high;
  real error;
  ln_operand operand;
  hessenberg steps;
} schur_form;

static inline void take_schur_form(schur_form *f, int n) {
  f->t = take_matrix(n, n), f->z = take_matrix(n, n);
  f->units = TAKE(int, n);
  f->operand = (ln_operand){.rows = n, .cols = n, .work = f->t.data, .ld = f->t.ld};
  f->steps = take_hessenberg(&f->operand, f->z.data, f->z.ld, 0);
}

typedef enum { USELESS, RISKY, SAFE } balancing;

// Classifies the effect of balancing `a`. Balancing is SAFE if it shrinks the norm by about as much
// as it can magnify an error. This overwrites t.
static inline balancing judge_balancing(schur_form *f, matrix a) {
  enum { LEAST_GAIN = 16 };
  const real before = peak_of(a);
  if (before <= LEAST_GAIN * peak_of((matrix){a.data, 1, a.rows, a.ld + 1})) return USELESS;
  copy_matrix(a, f->t);
  balance(&f->steps, "S");
  const real gain = before / peak_of(f->t), *scales = f->steps.scales;
  real least = LIMIT(MAX), largest = 0;
  for (int i = 0; i < a.rows; i++) least = MIN(least, scales[i]), largest = MAX(largest, scales[i]);
  return gain <= LEAST_GAIN ? USELESS : largest / least <= LEAST_GAIN * gain ? SAFE : RISKY;
}

// Computes the Schur form of `a`, which it leaves as it is, and returns whether the iteration
// converged. Unless `balanced`, d is I.
static inline bool find_schur_form(schur_form *f, matrix a, bool balanced) {
  hessenberg *h = &f->steps;
  for (int is_perturbed = 0; is_perturbed < 2; is_perturbed++) {
    copy_matrix(a, f->t);
    if (balanced) balance(h, "S");
    for (int i = 0; i < a.rows; i++) f->units[i] = balanced ? exponent_of(h->scales[i]) : 0;
    balance(h, "P");
    f->low = h->low - 1, f->high = h->high > h->low ? h->high : f->low;
    // The rotations depend on this block alone and not on its scale, so the rest keeps its range.
    const int order = f->high - f->low;
    const matrix core = part(f->t, f->low, f->low, order, order);
    const int shift = bring_within(core, is_perturbed ? 0 : SAFE_EXPONENT);
    if (is_perturbed) EACH(core, i, j) AT(core, i, j) += LIMIT(EPSILON) / 4 * noise(j * order + i);
    if (!triangularize(h, true)) continue;
    unbalance(h, "P");
    if (!has_unit_columns(f->z)) continue;
    f->error = real_part(shifted(2 * LIMIT(EPSILON) * norm_1(core), -shift));
    shift_all(core, -shift);
    return true;
  }
  return false;
}

// Derives the Schur form of aᴴ from that of a: the adjoint of t, with the order reversed so that it
// is upper triangular again.
static inline void adjoint_schur_form(const schur_form *f, schur_form *to) {
  const int last = f->t.rows - 1;
  EACH(f->t, i, j) {
    AT(to->t, i, j) = conjugate(AT(f->t, last - j, last - i));
    AT(to->z, i, j) = AT(f->z, i, last - j);
  }
  for (int i = 0; i <= last; i++) to->units[i] = -f->units[i];
  to->low = last + 1 - f->high, to->high = last + 1 - f->low, to->error = f->error;
}
