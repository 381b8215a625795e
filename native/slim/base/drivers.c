// Stands in for the drivers that only the module lstsq_qr has. The base is never asked for them.
#include "fortran.h"

#define SYSTEM void *, void *, void *, void *, void *, void *, void *

void dgelsy_(SYSTEM, void *, void *, void *, void *, void *, void *) { __builtin_trap(); }

void dgels_(void *, SYSTEM, void *, void *, void *, length) { __builtin_trap(); }
