// Stands in for routines that the base of lnarray/slim refers to, but never calls.
#include "fortran.h"

// Seven pointer arguments. The linker checks that each signature is that of the Fortran.
#define SEVEN void *, void *, void *, void *, void *, void *, void *

// Only the module lstsq_qr is asked for these two drivers, and it has them.
void dgelsy_(SEVEN, void *, void *, void *, void *, void *, void *) { __builtin_trap(); }

void dgels_(void *, SEVEN, void *, void *, void *, length) { __builtin_trap(); }

// dstedc calls this only to update given vectors. Every caller asks it for the vectors of the
// tridiagonal matrix itself.
void dlaed7_(SEVEN, SEVEN, SEVEN, void *) { __builtin_trap(); }
