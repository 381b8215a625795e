// The factors of a square matrix, for solve, inv and det. They are those of LU, with two rare
// exceptions. If a pivot is tiny because the rows or columns are far apart in scale, the matrix may
// be scaled and factored again. If the entries grow so much that LU loses digits or overflows, QR
// takes its place.
#pragma once

#include "ops/solve/equilibrate.h"

// Past this order, elimination with extended exponents takes too much memory and time.
enum { MAX_EXTENDED_ORDER = 512 };

typedef struct {
  enum { BY_LU, BY_QR, BY_EXTENDED_LU } method;
  bool singular;
  // Whether they are the factors of a(i, j) / 2^(scales.of_row[i] + scales.of_column[j]). Here a is
  // the user's, and the operand's shift is 0.
  bool is_scaled;
  matching scales;
  int *pivots, *row_scales;
  scalar *tau, *work;
  extended *entries, *vectors;
} square_factors;

// Allocates room for the factors of order n, and for up to `nrhs` right-hand sides.
static inline square_factors take_factors(int n, double nrhs) {
  return (square_factors){.scales = take_matching(n),
                          .pivots = TAKE(int, n),
                          .row_scales = TAKE(int, n),
                          .tau = TAKE(scalar, n),
                          .work = TAKE(scalar, MAX(n, nrhs)),
                          .entries = TAKE(extended, n <= MAX_EXTENDED_ORDER ? n * n : 0),
                          .vectors = TAKE(extended, 5.0 * n)};
}

// Factors the first input in place.
void TYPED(factor_square)(ln_job *job, square_factors *f);

// Overwrites b(n,nrhs) with a⁻¹ b, for factors that are not singular. Where those are scaled, it
// also undoes the shifts of b, if it has any, of which each serves `per_shift` columns.
void TYPED(solve_with_factors)(const ln_operand *a, const square_factors *f, int nrhs, scalar *b,
                               int ld, int *shifts, int per_shift);

// The determinant, for factors that are not singular. No partial product can leave the range.
extended TYPED(determinant_of)(const ln_operand *a, const square_factors *f);
