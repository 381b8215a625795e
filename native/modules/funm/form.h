// The triangular Schur form of a complex matrix, by one of several methods. A matrix whose entries
// are all real goes by way of the real Schur form, which is quicker and keeps the real eigenvalues
// exactly real.
#pragma once

#include "ops/eigen/schur_form.h"

// The fields of schur_form, but complex whichever type computed them. Rounding changed entry (i, j)
// of t by about error · weights[i] · weights[j]. Only jacobi.h gives weights other than 1.
typedef struct {
  double _Complex *t, *z;
  int ld, *units, low, high;
  double error, *weights;
  balancing verdict; // USELESS if the matrix was not balanced.
} complex_form;

typedef enum {
  PLAIN_QR,    // The QR algorithm.
  BALANCED_QR, // The same, after balancing unless that is USELESS.
  // The same, after balancing that ignores the diagonal. That goes on to even out weak couplings.
  REBALANCED_QR,
  // The same, in the narrowest range of units that makes the entries as small as balancing does.
  LEAST_BALANCED_QR,
  TRIDIAGONAL, // Divide and conquer on the Hermitian part.
  // One step of the staircase algorithm (Kublanovskaya, 1966) on the matrix as it was last
  // balanced, and then the QR algorithm. The rows of t from `high` on are zero.
  STAIRCASE,
} form_method;

// Replaces a by d⁻¹ a d, where d is the diagonal matrix of 2^units[i]. A direction of −1, in place
// of 1, undoes that.
static inline void change_units(matrix a, const int *units, int direction) {
  EACH(a, i, j) AT(a, i, j) = shifted(AT(a, i, j), direction * (units[j] - units[i]));
}

// Allocates the workspace for real or for complex matrices of order n.
void d_take_form(int n), z_take_form(int n);

// Fills in `f`, whose t and z have the leading dimension of `a`. STAIRCASE may change the matrix by
// up to `negligible` to lower its rank. The real version leaves 2x2 blocks. Both return whether
// they converged.
bool d_find_form(const double _Complex *a, form_method, double negligible, complex_form *f);
bool z_find_form(const double _Complex *a, form_method, double negligible, complex_form *f);
