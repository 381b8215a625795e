// Small tools on column-major matrices, for the operations in native/modules/.
//
// Most of those are compiled in double precision only, which halves their size.
// src/ops/calls/call-sequence.ts widens their inputs and rounds their results.
#pragma once

#include "ops/common/routines.h"
#include "ops/common/scaling.h"

typedef struct {
  scalar *data;
  int rows, cols, ld;
} matrix;

#define AT(a, i, j) ((a).data[(j) * (a).ld + (i)])
#define EACH(a, i, j)                                                                              \
  for (int j = 0; j < (a).cols; j++)                                                               \
    for (int i = 0; i < (a).rows; i++)

static inline matrix take_matrix(int rows, int cols) {
  matrix a = {NULL, rows, cols, 0};
  a.data = ln_matrix(SCALAR_TYPE, rows, cols, &a.ld);
  return a;
}

static inline matrix own_matrix(ln_operand *a, unsigned flags) {
  scalar *data = ln_own(a, flags);
  return (matrix){data, a->rows, a->cols, a->ld};
}

static inline void bind_matrix(ln_operand *operand, matrix a) { ln_bind(operand, a.data, a.ld, 0); }

// The rows by cols submatrix from (i, j) on.
static inline matrix part(matrix a, int i, int j, int rows, int cols) {
  return (matrix){&AT(a, i, j), rows, cols, a.ld};
}

static inline void copy_matrix(matrix from, matrix to) {
  FORTRAN(lacpy)("A", &from.rows, &from.cols, from.data, &from.ld, to.data, &to.ld, 1);
}

// c = alpha op(a) op(b) + beta c, where `forms` is two of LAPACK's letters.
static inline void multiply(const char *forms, real alpha, matrix a, matrix b, real beta,
                            matrix c) {
  FORTRAN(gemm)(forms, forms + 1, &c.rows, &c.cols, forms[0] == 'N' ? &a.cols : &a.rows,
                SCALAR(alpha), a.data, &a.ld, b.data, &b.ld, SCALAR(beta), c.data, &c.ld, 1, 1);
}

// The largest real or imaginary part, in magnitude, or NaN if there is one.
static inline real peak_of(matrix a) {
  real peak = 0;
  EACH(a, i, j) {
    if (AT(a, i, j) != AT(a, i, j)) return __builtin_nanf("");
    peak = MAX(peak, larger_part(AT(a, i, j)));
  }
  return peak;
}

static inline real norm_1(matrix a) {
  real norm = 0;
  for (int j = 0; j < a.cols; j++) {
    real sum = 0;
    for (int i = 0; i < a.rows; i++) sum += abs1(AT(a, i, j));
    if (sum != sum) return sum;
    norm = MAX(norm, sum);
  }
  return norm;
}

static inline void shift_all(matrix a, int shift) {
  if (shift) EACH(a, i, j) AT(a, i, j) = shifted(AT(a, i, j), shift);
}

// Scales a matrix whose largest part is beyond 2^±limit to that bound, and returns the shift.
static inline int bring_within(matrix a, int limit) {
  const real peak = peak_of(a);
  const int exponent = peak == 0 ? 0 : exponent_of(peak);
  const int shift = MAX(-limit, MIN(exponent, limit)) - exponent;
  shift_all(a, shift);
  return shift;
}

// a = (a + aᴴ) / 2
static inline void symmetrize(matrix a) {
  for (int j = 0; j < a.cols; j++)
    for (int i = 0; i <= j; i++) {
      const scalar mean = AT(a, i, j) + (conjugate(AT(a, j, i)) - AT(a, i, j)) / 2;
      AT(a, j, i) = conjugate(mean), AT(a, i, j) = i == j ? real_part(mean) : mean;
    }
}

// The order, 1 or 2, of the block of a Schur form that starts in row i.
static inline int block_at(matrix t, int i) {
  return !IS_COMPLEX && i + 1 < t.rows && AT(t, i + 1, i) != 0 ? 2 : 1;
}

// Whether every column of z has length 1, to within rounding. In a product of rotations, this
// detects one that was not unitary.
static inline bool has_unit_columns(matrix z) {
  // The most that a squared length may differ from 1 by, in units of n eps.
  enum { MAX_STRETCH = 8 };
  for (int j = 0; j < z.cols; j++) {
    real sum = 0;
    for (int i = 0; i < z.rows; i++) sum += abs2(AT(z, i, j));
    if (!(MATH(fabs)(sum - 1) <= MAX_STRETCH * z.rows * LIMIT(EPSILON))) return false;
  }
  return true;
}
