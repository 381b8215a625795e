// The generalised Schur form of a pair of square matrices.
#pragma once

#include "ops/common/matrix_utils.h"

// Once found, the pair is q s zᴴ and q t zᴴ. A q or z with no columns is not computed.
typedef struct {
  matrix s, t, q, z;
  pair *alpha;
  scalar *beta;
  int *selected; // The caller sets a flag for each eigenvalue, for reorder_qz_form.
  // With its rows and columns in these orders the given pair is triangular, apart from the block
  // from `low` up to `high`. The eigenvalues outside that block have no rounding errors.
  int *rows, *columns, low, high;
  // Scratch.
  matrix spare_s, spare_t;
  scalar *vectors;
  real *reals;
  workspace work;
} qz_form;

void TYPED(take_qz_form)(qz_form *f, int n, bool with_q, bool with_z);

// Sets f->rows, f->columns, f->low and f->high for the pair (a, b), as ggbal's permutation would.
void TYPED(isolate_eigenvalues)(qz_form *f, matrix a, matrix b);

// Overwrites s and t with their Schur form, and finds the eigenvalues alpha / beta. Returns whether
// the iteration converged.
bool TYPED(find_qz_form)(qz_form *f);

// Moves the selected eigenvalues to the front, and returns whether that could be done stably.
bool TYPED(reorder_qz_form)(qz_form *f);
