// The eigenvalues of a real symmetric tridiagonal matrix, with diagonal d(n) and e(n − 1) beside
// it.
#pragma once

#include "ops/common/op.h"
#include "ops/common/routines.h"

#define REAL_FORTRAN(name) PASTE(REAL_PREFIX, name, _)

void REAL_FORTRAN(sterf)(const int *n, real *d, real *e, int *info);

// sterf works on squares, and silently loses digits where those are subnormal. So it is not used if
// a nonzero entry is below this fraction of the largest.
#define STERF_RANGE (IS_SINGLE ? 0x1p-28f : 0x1p-120)

typedef struct {
  real least, largest; // Among the entries that are not zero. The largest is NaN if one is.
} extent;

static inline extent extent_of(int n, const real *d, const real *e) {
  extent x = {LIMIT(MAX), 0};
  for (int i = 0; i < 2 * n - 1; i++) {
    const real size = MATH(fabs)(i < n ? d[i] : e[i - n]);
    if (size != size) return (extent){0, size};
    if (size != 0) x.least = MIN(x.least, size), x.largest = MAX(x.largest, size);
  }
  return x;
}

static inline double squares_of(int count, const real *x) {
  double sum = 0;
  for (int i = 0; i < count; i++) sum += (double)x[i] * x[i];
  return sum;
}

// Overwrites d with the eigenvalues by sterf, if that can be trusted. Otherwise it changes nothing,
// and returns false. `spare` holds 2n.
static inline bool try_sterf(int n, real *d, const real *e, extent x, real *spare) {
  if (x.least < STERF_RANGE * x.largest || x.largest == 0) return false;
  // A power of two that takes the largest entry to just below where sterf would scale it down.
  const int shift = LIMIT(MAX_EXP) / 2 - 20 - MATH(ilogb)(x.largest);
  const real up = MATH(scalbn)(1, MIN(shift, LIMIT(MAX_EXP) - 2)), down = 1 / up;
  for (int i = 0; i < 2 * n - 1; i++) spare[i] = up * (i < n ? d[i] : e[i - n]);
  const double before = squares_of(n, spare) + 2 * squares_of(n - 1, spare + n);
  int info;
  REAL_FORTRAN(sterf)(&n, spare, spare + n, &info);
  // Rotations keep the sum of the squares.
  const double drift = __builtin_fabs(squares_of(n, spare) - before);
  if (info != 0 || !(drift <= 8 * n * LIMIT(EPSILON) * before)) return false;
  for (int i = 0; i < n; i++) d[i] = down * spare[i];
  return true;
}
