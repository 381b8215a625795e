// Functions of an upper triangular complex matrix. None divides by the gap between two eigenvalues
// that it treats alike, so repeated and defective ones need no special care.
#pragma once

#include "modules/expm/exponential.h"
#include "ops/eigen/real_blocks.h"

// The Padé approximant of degree 7 is exact to rounding within this distance of I.
#define PADE_RADIUS 0.264
enum { PADE_TERMS = 14, MAX_ROOTS = 1100 };

// b = a⁻¹ b
static inline void divide_left(matrix a, matrix b) {
  FORTRAN(trsm)("L", "U", "N", "N", &b.rows, &b.cols, SCALAR(1), a.data, &a.ld, b.data, &b.ld, 1, 1,
                1, 1);
}

// a = a b, where b may be a.
static inline void multiply_by(matrix a, matrix b, matrix spare) {
  multiply("NN", 1, a, b, 0, spare);
  copy_matrix(spare, a);
}

// t = its square root (Björck and Hammarling, 1983). The eigenvalues that `crosses` marks, if it is
// not null, lie just below the negative axis, and take the branch from above it.
static inline void take_root(matrix t, const bool *crosses) {
  for (int j = 0; j < t.cols; j++) {
    scalar *column = &AT(t, 0, j);
    column[j] = square_root(column[j]) * (crosses && crosses[j] ? -1 : 1);
    for (int i = j - 1; i >= 0; i--) {
      if (column[i] == 0) continue;
      const scalar x = column[i] = divide(column[i], AT(t, i, i) + column[j]),
                   *other = &AT(t, 0, i);
      for (int k = 0; k < i; k++) column[k] -= other[k] * x;
    }
  }
}

// Overwrites c with the x for which root x + x root = c.
static inline void divide_by_root(matrix root, matrix c) {
  for (int j = 0; j < c.cols; j++)
    for (int i = c.rows - 1; i >= 0; i--) {
      scalar sum = AT(c, i, j);
      for (int k = i + 1; k < c.rows; k++) sum -= AT(root, i, k) * AT(c, k, j);
      for (int k = 0; k < j; k++) sum -= AT(c, i, k) * AT(root, k, j);
      AT(c, i, j) = divide(sum, AT(root, i, i) + AT(root, j, j));
    }
}

// The principal logarithm, or with `crosses` the branch from above the negative axis.
static inline scalar logarithm(scalar x, bool crosses) {
  const real angle = MATH(atan2)(imag_part(x) + 0, real_part(x));
  return (scalar){MATH(log)(magnitude(x)), crosses ? angle + 2 * 3.141592653589793 : angle};
}

// Takes s square roots of t, until it is near I (inverse scaling and squaring), and returns s, or
// -1 if it overflows. With r for that root, y becomes (r^p − I) / p, which for p = 0 is log(r), by
// a continued fraction (Higham and Lin, 2011). `logs` are those of the eigenvalues.
static inline int approximate(matrix t, const bool *crosses, const scalar *logs, real p, matrix y,
                              matrix spare) {
  int roots = 0;
  for (;; take_root(t, roots++ ? NULL : crosses)) {
    // Subtracting 1 from the diagonal would cancel.
    copy_matrix(t, y);
    for (int i = 0; i < t.rows; i++) AT(y, i, i) = exponential_less_one(shifted(logs[i], -roots));
    if (norm_1(y) <= PADE_RADIUS) break;
    if (roots == MAX_ROOTS || !(peak_of(t) <= LIMIT(MAX))) return -1;
  }
  copy_matrix(y, t);
  for (int k = PADE_TERMS; k > 1; k--) {
    const real factor = k % 2 ? (k / 2 + p) / (2 * k) : (k / 2 - p) / (2 * k - 2);
    EACH(y, i, j) AT(spare, i, j) = factor * AT(y, i, j) + (i == j), AT(y, i, j) = AT(t, i, j);
    divide_left(spare, y);
  }
  return roots;
}

// x^p, given the logarithm of x. The modulus comes from pow, since exp(p log|x|) loses digits if
// log|x| is large.
static inline scalar scalar_power(scalar x, scalar log, real p) {
  return MATH(pow)(magnitude(x), p) * exponential((scalar){0, p * imag_part(log)});
}

// y = t^p, for p that is not whole. It overwrites t.
static inline bool fractional_power(matrix t, const bool *crosses, const scalar *logs, real p,
                                    matrix y, matrix spare, matrix base) {
  const real whole = MATH(trunc)(p), fraction = p - whole;
  copy_matrix(t, base);
  int roots = approximate(t, crosses, logs, fraction, y, spare);
  if (roots < 0) return false;
  EACH(y, i, j) AT(y, i, j) *= fraction;
  for (;; multiply_by(y, y, spare)) {
    for (int i = 0; i < y.rows; i++) AT(y, i, i) = exponential(shifted(fraction * logs[i], -roots));
    if (roots-- == 0) break;
  }
  copy_matrix(base, t);
  if (whole < 0) set_identity(t.rows, t.rows, t.data, t.ld), divide_left(base, t);
  for (uint64_t bits = (uint64_t)MATH(fabs)(whole); bits; bits >>= 1) {
    if (bits & 1) multiply_by(y, t, spare);
    if (bits > 1) multiply_by(t, t, spare);
  }
  for (int i = 0; i < y.rows; i++) AT(y, i, i) = scalar_power(AT(base, i, i), logs[i], p);
  return true;
}

// y = sign(t), from y² = I where two signs agree and from y t = t y where they differ (Higham,
// 2008).
static inline void take_sign(matrix t, matrix y) {
  EACH(y, i, j) AT(y, i, j) = i != j ? 0 : real_part(AT(t, i, i)) > 0 ? 1 : -1;
  for (int j = 0; j < t.cols; j++)
    for (int i = j - 1; i >= 0; i--) {
      const real sign = real_part(AT(y, i, i));
      const bool agree = sign == real_part(AT(y, j, j));
      scalar sum = agree ? 0 : 2 * sign * AT(t, i, j);
      for (int k = i + 1; k < j; k++)
        sum += agree ? AT(y, i, k) * AT(y, k, j)
                     : AT(y, i, k) * AT(t, k, j) - AT(t, i, k) * AT(y, k, j);
      AT(y, i, j) = agree ? sum * (-sign / 2) : divide(sum, AT(t, i, i) - AT(t, j, j));
    }
}
