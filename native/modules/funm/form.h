// The triangular Schur form of a complex matrix. If that is real it goes by way of the real form,
// which is quicker and keeps the real eigenvalues exactly real.
#pragma once

#include "ops/eigen/schur_form.h"

// The same fields for each type. See schur_form.
typedef struct {
  double _Complex *t, *z;
  int ld, *units, low, high;
  double error;
  balancing verdict;
} complex_form;

void d_take_form(int n), z_take_form(int n);

// Fills in `f`, whose t and z have the leading dimension of `a`. It balances where that is at least
// as good as `least`. The real version leaves 2x2 blocks. Both return whether they converged.
bool d_find_form(const double _Complex *a, balancing least, complex_form *f);
bool z_find_form(const double _Complex *a, balancing least, complex_form *f);
