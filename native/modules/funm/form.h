// The triangular Schur form of a complex matrix. A matrix whose entries are all real goes by way of
// the real Schur form, which is quicker and keeps the real eigenvalues exactly real.
#pragma once

#include "ops/eigen/schur_form.h"

// The fields of schur_form, but complex whichever type computed them.
typedef struct {
  double _Complex *t, *z;
  int ld, *units, low, high;
  double error;
  balancing verdict;
} complex_form;

void d_take_form(int n), z_take_form(int n);

// Fills in `f`, whose t and z have the leading dimension of `a`. It balances if judge_balancing
// gives `least` or better. The real version leaves 2x2 blocks. Both return whether they converged.
bool d_find_form(const double _Complex *a, balancing least, complex_form *f);
bool z_find_form(const double _Complex *a, balancing least, complex_form *f);
