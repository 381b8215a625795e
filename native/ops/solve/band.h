// Triangular and band matrices in full storage: finding the band, factoring, and substitution.
#pragma once

#include "ops/common/op.h"

// For code that seldom runs, or whose time is spent in what it calls.
#define COMPACT __attribute__((minsize, noinline))

// How many diagonals below and above the main one may hold entries other than zero.
typedef struct {
  int below, above;
} band;

// Whether loops over `width` diagonals beside the main one beat the dense kernels at order n.
static inline bool is_narrow(int width, int n) { return 8 * (width + 1) <= n; }

// The band of a square workspace. A dense matrix shows itself in its corners, and the search stops
// there.
band TYPED(find_band)(const ln_operand *a);

// LU with partial pivoting within a band, as gbtf2 does it: the band of u widens by `below`, and a
// swap of rows leaves the earlier multipliers in place. It stops at a zero pivot.
void TYPED(factor_band)(const ln_operand *a, band width, int *pivots);

// One triangle of a square workspace, with `width` diagonals beside the main one.
typedef struct {
  const ln_operand *a;
  bool is_lower, is_unit;
  int width;
  // For the multipliers of factor_band, the swaps of rows that go between them. Otherwise null.
  const int *swaps;
} triangle;

// Overwrites b(n,nrhs) with t⁻¹ b. A column's bits do not depend on those beside it.
void TYPED(solve_triangle)(const triangle *t, int nrhs, scalar *b, int ld);

// Overwrites x(n) with t⁻ᴴ x. With `weights`, each entry of the right-hand side first gains between
// half and all of its weight, with the sign that makes the solution grow, as in LINPACK's condition
// estimator (Cline, Moler, Stewart and Wilkinson, 1979).
void TYPED(solve_triangle_adjoint)(const triangle *t, const real *weights, scalar *x);
