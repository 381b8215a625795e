// The factors of a square matrix, for solve, inv and det. They are those of LU, with two rare
// exceptions. If a pivot is tiny because the rows or columns are far apart in scale, the matrix may
// be scaled and factored again. If the entries grow so much that LU loses digits or overflows, QR
// takes its place. A triangular matrix is its own factor, and a narrow band is factored as a band.
#pragma once

#include "ops/solve/band.h"
#include "ops/solve/equilibrate.h"

// Past this order, elimination with extended exponents takes too much memory and time.
enum { MAX_EXTENDED_ORDER = 512 };

typedef struct {
  // BY_BAND is also for an upper triangle, which has no multipliers.
  enum { BY_LU, BY_QR, BY_EXTENDED_LU, BY_BAND, BY_LOWER_TRIANGLE } method;
  band width; // Of l and u.
  int reach;  // The farthest diagonal of a from the main one, on either side.
  // The 1-norm of each column of the matrix that was factored, and the largest of them. A complex
  // entry counts as |re| + |im|.
  real *column_norms, norm;
  real squares; // The square of its Frobenius norm, which may be out of range.
  bool singular;
  // Whether they are the factors of a(i, j) / 2^(scales.of_row[i] + scales.of_column[j]). Here a is
  // the user's, and the operand's shift is 0.
  bool is_scaled;
  matching scales;
  int *pivots;
  int *row_scales;   // Scratch for 2n.
  scalar *tau;       // With BY_QR: the scales of the reflectors.
  scalar *work;      // Scratch for max(n, nrhs).
  extended *entries; // With BY_EXTENDED_LU: the factors, column-major.
  extended *vectors; // Scratch for 5n.
  double *scratch;   // Scratch for 10n.
} square_factors;

// Allocates room for the factors of order n, and for up to `nrhs` right-hand sides.
void TYPED(take_factors)(square_factors *f, int n, double nrhs);

// Sets the norms from a workspace that has yet to be factored, and has this band.
void TYPED(measure_columns)(const ln_operand *a, square_factors *f, band width);

// Factors the first input in place.
void TYPED(factor_square)(ln_job *job, square_factors *f);

// Overwrites b(n,nrhs) with a⁻¹ b, for factors that are not singular. Where those are scaled, it
// also undoes the shifts of b, if it has any, of which each serves `per_shift` columns.
void TYPED(solve_with_factors)(const ln_operand *a, const square_factors *f, int nrhs, scalar *b,
                               int ld, int *shifts, int per_shift);

// Overwrites x(n) with m⁻¹ x, or with m⁻ᴴ x, for the matrix m that was factored, which is a after
// any scaling.
void TYPED(solve_vector)(const ln_operand *a, const square_factors *f, bool is_adjoint, scalar *x);

// Overwrites x(n) with (l u)⁻ᴴ x, for factors in working precision. For BY_QR that is r⁻ᴴ x. See
// solve_triangle_adjoint for the `weights`, which may be null.
void TYPED(solve_adjoint_triangles)(const ln_operand *a, const square_factors *f,
                                    const real *weights, scalar *x);

// The determinant, for factors that are not singular. No partial product can leave the range.
extended TYPED(determinant_of)(const ln_operand *a, const square_factors *f);
