// What the SVD routines for a bidiagonal matrix share. Each has a `safe_` form with LAPACK's
// arguments, which serves both its operation and the `lapack` namespace.
#pragma once

#include "ops/common/op.h"

#include <string.h>

// bdsqr with scaling against overflow and underflow. `work` has 6n entries. A positive *info always
// counts the superdiagonals that are left.
void TYPED(safe_bdsqr)(const char *uplo, const int *n, const int *ncvt, const int *nru,
                       const int *ncc, real *d, real *e, scalar *vt, const int *ldvt, scalar *u,
                       const int *ldu, scalar *c, const int *ldc, real *work, int *info, length);

typedef struct {
  real *d, *e;
  int d_count, e_count;
} bands;

static inline bands bands_of(real *d, real *e, int n, int sqre) {
  return (bands){d, e, n, MAX(n - 1 + sqre, 0)};
}

static inline void copy_bands(bands from, bands to) {
  memcpy(to.d, from.d, from.d_count * sizeof(real));
  memcpy(to.e, from.e, from.e_count * sizeof(real));
}

// Copies b to `room`, and returns the copy.
static inline bands saved(bands b, real *room) {
  const bands copy = {room, room + b.d_count, b.d_count, b.e_count};
  copy_bands(b, copy);
  return copy;
}

static inline real largest_entry(bands b) {
  real largest = 0;
  for (int i = 0; i < b.d_count; i++) largest = MAX(largest, MATH(fabs)(b.d[i]));
  for (int i = 0; i < b.e_count; i++) largest = MAX(largest, MATH(fabs)(b.e[i]));
  return largest;
}

static inline void shift_bands(bands b, int shift) {
  for (int i = 0; shift && i < b.d_count; i++) b.d[i] = MATH(scalbn)(b.d[i], shift);
  for (int i = 0; shift && i < b.e_count; i++) b.e[i] = MATH(scalbn)(b.e[i], shift);
}

// The QR iteration does not scale: it drops entries near underflow whatever the others are, and its
// shifts can overflow. Multiplies b by a power of two that avoids both, and returns the exponent.
static inline int scale_bands(bands b) {
  const real largest = largest_entry(b);
  const int exponent = largest == 0 ? 0 : MATH(ilogb)(largest);
  const int shift =
      exponent < 0 ? -exponent : MIN(0, LIMIT(MAX_EXP) - LIMIT(MANT_DIG) - 4 - exponent);
  shift_bands(b, shift);
  return shift;
}

// Undoes scale_bands on a result.
static inline void unscale_bands(bands b, int shift) {
  shift_bands(b, -shift);
  clear_negative_zeros(b.d_count, b.d);
}

// Makes an output what LAPACK leaves in place of an input.
static inline void bind_in_place(ln_job *job, int input, int output, unsigned flags) {
  ln_operand *in = &job->in[input];
  ln_own(in, flags);
  ln_bind(&job->out[output], in->work, in->ld, 0);
  job->out[output].degree[input] = 1;
}
