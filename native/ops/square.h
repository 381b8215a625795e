// The factors of a square matrix, for solve, inv and det. They are those of LU, unless its entries
// grow so much that it loses digits or overflows. That is rare, and QR then takes its place.
#pragma once

#include "ops/op.h"
#include "ops/routines.h"
#include "small/small.h"
#include "vector.h"

typedef struct {
  int *pivots;
  scalar *tau, *work;
  bool by_qr, singular;
} square_factors;

// Sets aside room for the factors of order n, and for up to `sides` right-hand sides.
static inline square_factors take_factors(int n, double sides) {
  return (square_factors){
      .pivots = TAKE(int, n), .tau = TAKE(scalar, n), .work = TAKE(scalar, MAX(n, sides))};
}

// The largest real or imaginary part of a matrix or its upper triangle. It can pass over NaN, which
// elimination yields only after Inf.
static inline real peak_of(const ln_operand *a, bool upper) {
  vec even = {}, odd = {};
  const scalar *column = a->work;
  for (int j = 0; j < a->cols; j++, column += a->ld) {
    const int count = upper ? j + 1 : a->rows;
    int i = 0;
    for (; i + 2 * PER_VEC <= count; i += 2 * PER_VEC) {
      even = vec_max(even, vec_abs(load(column + i)));
      odd = vec_max(odd, vec_abs(load(column + i + PER_VEC)));
    }
    for (; i < count; i++) even = vec_max(even, vec_abs(alone(column[i])));
  }
  return max_of(vec_max(even, odd));
}

// Factors the first input in place.
static inline void factor_square(ln_job *job, square_factors *f) {
  const ln_operand *a = &job->in[0];
  const int n = a->rows;
  const real before = peak_of(a, false);
  int info;
  FORTRAN(getrf)(&n, &n, a->work, &a->ld, f->pivots, &info);
  const real after = peak_of(a, true);
  const bool overflowed = after > LIMIT(MAX) / 2;
  f->singular = info != 0 && !overflowed;
  f->by_qr = overflowed || (info == 0 && after / MAX_GROWTH > before * n);
  if (!f->by_qr) return;
  ln_reload(job);
  FORTRAN(geqrf)(&n, &n, a->work, &a->ld, f->tau, f->work, &n, &info);
  for (int i = 0; i < n; i++) f->singular |= ((const scalar *)a->work)[i * a->ld + i] == 0;
}

// Overwrites b(n,sides) with a⁻¹ b, for factors that are not singular.
static inline void divide_by_factors(const ln_operand *a, const square_factors *f, int sides,
                                     scalar *b, int ld) {
  const int n = a->rows;
  int info;
  if (!f->by_qr)
    return FORTRAN(getrs)("N", &n, &sides, a->work, &a->ld, f->pivots, b, &ld, &info, 1);
  EITHER(ormqr, unmqr)("L", ADJOINT, &n, &sides, &n, a->work, &a->ld, f->tau, b, &ld, f->work,
                       INT(MAX(sides, 1)), &info, 1, 1);
  FORTRAN(trsm)("L", "U", "N", "N", &n, &sides, SCALAR(1), a->work, &a->ld, b, &ld, 1, 1, 1, 1);
}

// The determinant of step i, which is a swap of rows or a reflection.
static inline scalar sign_of_step(const square_factors *f, int i) {
  if (!f->by_qr) return f->pivots[i] == i + 1 ? 1 : -1;
  return f->tau[i] == 0 ? 1 : -divide(f->tau[i], conjugate(f->tau[i]));
}
