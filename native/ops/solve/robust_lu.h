// The factors of a square matrix, for solve, inv and det. They are those of LU, with two rare
// exceptions. If a pivot is tiny because the rows or columns are far apart in scale, the matrix may
// be scaled and factored again. If the entries grow so much that LU loses digits or overflows, QR
// takes its place.
#pragma once

#include "ops/solve/equilibrate.h"

// Past this order there is neither room nor time for unbounded exponents.
enum { MAX_UNBOUNDED_ORDER = 512 };

typedef struct {
  enum { BY_LU, BY_QR, BY_UNBOUNDED_LU } method;
  bool singular;
  // Whether they are the factors of a(i, j) / 2^(scales.of_row[i] + scales.of_column[j]). Here a is
  // the user's, and the operand's shift is 0.
  bool is_scaled;
  matching scales;
  int *pivots, *row_scales;
  scalar *tau, *work;
  unbounded *entries, *vectors;
} square_factors;

// Sets aside room for the factors of order n, and for up to `sides` right-hand sides.
static inline square_factors take_factors(int n, double sides) {
  return (square_factors){.scales = take_matching(n),
                          .pivots = TAKE(int, n),
                          .row_scales = TAKE(int, n),
                          .tau = TAKE(scalar, n),
                          .work = TAKE(scalar, MAX(n, sides)),
                          .entries = TAKE(unbounded, n <= MAX_UNBOUNDED_ORDER ? n * n : 0),
                          .vectors = TAKE(unbounded, 5.0 * n)};
}

// Factors the first input in place.
void TYPED(factor_square)(ln_job *job, square_factors *f);

// Overwrites b(n,sides) with a⁻¹ b, for factors that are not singular. Where those are scaled, it
// also undoes the shifts of b, if it has any, of which each serves `per_shift` columns.
void TYPED(divide_by_factors)(const ln_operand *a, const square_factors *f, int sides, scalar *b,
                              int ld, int *shifts, int per_shift);

// The determinant, for factors that are not singular. No partial product can leave the range.
unbounded TYPED(determinant_of)(const ln_operand *a, const square_factors *f);
