// Implements kernels.h.
#include "kernels.h"
#include "heap.h"

int ln_kernels;

// For a direct call of a Fortran routine. A job carries its own choice.
void LN_EXPORT(ln_use_kernels)(int kernels) { ln_kernels = kernels; }
