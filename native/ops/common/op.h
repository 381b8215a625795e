// The common header of the operations. An operation is a `plan`, a `run` and OPERATION(name). It
// keeps its state in a static struct, since only one job is under way at a time.
#pragma once

#include "scalar.h"
#include "shim.h"

#define SCALAR_TYPE ((ln_type)(2 * IS_COMPLEX + !IS_SINGLE))

// A complex number in the precision of `scalar`.
typedef __typeof__(__builtin_complex((real)0, (real)0)) pair;

#define QUOTE_(name) #name
#define QUOTE(name) QUOTE_(name)

// TYPED(name), in the definition of a function that the host calls by that name.
#define EXPORTED(name) __attribute__((export_name(QUOTE(TYPED(name))))) TYPED(name)

// Exports `plan` under a name such as d_solve.
#define OPERATION(name)                                                                            \
  double EXPORTED(name)(void) { return ln_plan(plan); }

// Allocates workspace for `count` values of a type, and at least one.
#define TAKE(type, count) ((type *)ln_heap_take(MAX((double)(count), 1.0) * sizeof(type)))

// The WORK and LWORK of a LAPACK routine.
typedef struct {
  scalar *data;
  int size;
} workspace;

// A workspace that makes a routine write the size that it wants to *answer, and do nothing else.
// Ask only if ln_heap_fits(): past that, LAPACK's own 32-bit arithmetic can overflow.
static inline workspace query(scalar *answer) { return (workspace){answer, -1}; }

// Allocates what a workspace query asked for, and at least `minimum`. The answer is a float, which
// can be 0, or rounded down past 2^24.
static inline workspace take_workspace(scalar answer, double minimum) {
  double size = __builtin_ceil(real_part(answer) * (1 + (double)LIMIT(EPSILON)));
  size = MAX(size, MAX(minimum, 1));
  return (workspace){TAKE(scalar, size), (int)MIN(size, INT32_MAX)};
}

static inline scalar larger_answer(scalar a, scalar b) {
  return real_part(a) > real_part(b) ? a : b;
}

// The workspace that LAPACK's blocked routines want for n columns: 64 entries for each, and 65 by
// 64 for the triangular factor of a block of reflectors.
static inline double blocked_room(double n) { return 64 * (n + 65); }

// The status of a computed item, given the estimate of its reciprocal condition number.
INLINE ln_status status_of_rcond(real rcond) {
  return rcond >= LIMIT(EPSILON) ? LN_OK : ln_ill_conditioned(rcond);
}

// 2^(shift/2), for a result that scales as a square root, which an operand's integer `degree`
// cannot express.
static inline real half_power(int shift) {
  return MATH(scalbn)(shift & 1 ? MATH(sqrt)(2) : 1, shift >> 1);
}

// Term i of the golden-ratio (Weyl) sequence, which is spread evenly over [-1, 1].
static inline real weyl_sequence(int i) {
  return (real)(int32_t)(i * 2654435769u) / (real)INT32_MAX;
}

// A hash of i to [-1, 1]. Unlike those of weyl_sequence, its terms can fill a matrix of full rank.
static inline real noise(int i) {
  uint32_t bits = (i + 1u) * 2654435769u;
  bits = (bits ^ bits >> 15) * 2654435769u;
  return weyl_sequence((int)(bits ^ bits >> 13));
}

// Entry (i, j) of an input as the user gave it, whatever has become of its workspace.
static inline scalar given(const ln_operand *a, int i, int j) {
  return ((const scalar *)a->item)[a->column_major ? j * a->rows + i : i * a->cols + j];
}

// Turns -0 into +0. LAPACK can leave a singular value of -0, whose reciprocal would be -Inf.
static inline void clear_negative_zeros(int count, real *s) {
  for (int i = 0; i < count; i++) s[i] += 0;
}

static inline void set_identity(int rows, int cols, scalar *a, int ld) {
  for (int j = 0; j < cols; j++)
    for (int i = 0; i < rows; i++) a[j * ld + i] = i == j;
}
