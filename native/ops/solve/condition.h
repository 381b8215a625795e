// Condition estimates from factors, and the test for a matrix that is singular to working
// precision.
//
// The test has three stages. A screen, by the determinant or by one substitution, clears most
// matrices. For the rest the 1-norm of the inverse is estimated. If the condition number is then
// past 1 / epsilon, it is estimated again with the rows and columns scaled, since bad scaling alone
// does no harm.
#pragma once

#include "ops/solve/robust_lu.h"

// An estimate of 1 / cond₁ of the first input as the user gave it, from factors that are not
// singular.
real TYPED(estimate_rcond)(const ln_operand *a, const square_factors *f);

// LN_OK, or the status of an ill-conditioned item, from factors that are not singular.
ln_status TYPED(check_condition)(const ln_operand *a, const square_factors *f);

// Like check_condition, for the matrix uᴴ u, where u is the upper triangular workspace. `norms` and
// `x` are scratch for n values each.
ln_status TYPED(check_cholesky)(const ln_operand *u, real *norms, scalar *x);
