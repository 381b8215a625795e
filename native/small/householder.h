// Householder QR in the lanes, which the qr and Jacobi kernels share.
#pragma once

#include "small/lanes.h"

// Factors the row-major a(m,n) in place as geqrf does, and forms q(m,p), where p is 0 or at least
// min(m, n). Declines a column whose squares underflow.
mask TYPED(householder)(int m, int n, int p, lanes *a, lanes *tau, lanes *q);
