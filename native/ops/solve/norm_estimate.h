// Estimates the 1-norm of a matrix that is known only by its products with vectors.
#pragma once

#include "ops/solve/band.h"

// Overwrites x(n) with m x, or with mᴴ x, for some matrix m.
typedef void linear_map(const void *context, bool is_adjoint, scalar *x);

// A lower bound on the 1-norm of a matrix of order n, which is seldom off by more than a factor of
// 3. As in lacn2, the first start has equal entries. Symmetry can hide a large column from that,
// as two equal variables in a covariance do, so the second start is irregular.
// `x` is scratch for n scalars.
real TYPED(estimate_norm)(int n, linear_map *apply, const void *context, scalar *x);
