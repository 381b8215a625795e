// Thick-restart block Lanczos, for eigenpairs (Wu and Simon, 2000), or with Golub-Kahan
// bidiagonalisation for singular triplets of a(m,n) with m ≥ n (Baglama and Reichel, 2005). It uses
// reverse communication: it never sees a, but asks its caller for one product at a time.
//
// With orthonormal u and v of `count` columns, a v = u h and aᴴ u = v hᴴ + w r eᴴ. Here w is the
// next block of v, and e the last block of the identity. For a Hermitian a, u is v.
#pragma once

#include "modules/krylov/basis.h"

// The options of a job. MAX_ASYMMETRY, relative to the norm, loosens the test for INCONSISTENT.
enum { WHICH, TOLERANCE, MAX_RESTARTS, SEED, MAX_PRODUCTS, MAX_ASYMMETRY };

// src/linalg/krylov/on-operator.ts knows these numbers.
typedef enum {
  NEEDS_PRODUCT,         // y = a x
  NEEDS_ADJOINT_PRODUCT, // y = aᴴ x
  CONVERGED,
  EXHAUSTED,    // By MAX_RESTARTS, or by a failure of the small decomposition.
  TOO_COSTLY,   // By MAX_PRODUCTS, which counts columns.
  INCONSISTENT, // The products are not those of a matrix and its adjoint.
} progress;

typedef struct {
  // What is asked of the caller: the product of `block` columns.
  progress state;
  basis x, y;
  int block;

  const double *option;
  int k;            // How many values are wanted.
  int first_block;  // The width of the block at the start.
  int most_columns; // The most that `count` can be.
  double entries;   // What a product costs for each column, in multiply-adds.
  basis u, v, h;
  basis g;         // The coefficients in v of the latest product. Its last block is r.
  spectrum ritz;   // Of h.
  real *residuals; // Of the first k + 2 Ritz pairs.
  scratch scratch;

  int count;  // The columns of u, and the order of h.
  int recent; // In exact arithmetic, the next product is orthogonal to the columns before this one.
  int found;  // How many of the k had converged at the last test.
  int random_columns; // How many columns of the first block were random.
  int shift;          // The products are multiplied by 2^shift.
  real scale;         // A lower bound on the norm of a, times 2^shift.
  double restarts, products;
  double unchecked_work; // The multiply-adds since the last test of convergence.
} iteration;

// The widest that the block can get.
INLINE int widest_block(const iteration *it) { return MAX(it->k, it->first_block); }

// Allocates the workspace. n is at least the `leastOrder` of src/linalg/krylov/request.ts.
void TYPED(plan_iteration)(iteration *, const ln_job *, int m, int n, int block, double entries);

// `guess` has n entries, or is null. It takes the place of one of the random starting vectors.
void TYPED(begin_iteration)(iteration *, const scalar *guess);

// The user's starting vector, which is a job's second input, or null if there is none.
INLINE const scalar *guess_of(const ln_job *job) {
  return job->inputs > 1 ? job->in[1].item : NULL;
}

// Goes on, once the caller has put the finite product in y.
void TYPED(advance_iteration)(iteration *);

// Writes the outputs, given that the caller multiplied its products by 2^shift. Without
// convergence, it writes only how many converged.
void TYPED(end_iteration)(iteration *, ln_job *, int shift);

// Rotates the Ritz vectors of wanted values that tie within `width`, so that the first have the
// least residuals. That can add `width` to a true residual. The scratch's `overlaps` has each
// residual, in terms of w. Returns whether there were ties.
bool TYPED(rotate_ties)(const iteration *, real width);

// The largest real or imaginary part in magnitude, or Inf if one is not finite.
real TYPED(max_abs_or_inf)(size_t count, const scalar *x);
