// Declarations shared by the SIMD BLAS. Each BLAS routine in this folder takes the place of the
// Fortran one of the same name.
//
// Unlike the Fortran, they trust their arguments, and never skip a multiplication by zero.
//
// The level-3 routines, gemv, larf and larfb keep one promise: a column of the result has the same
// bits whatever columns lie beside it. So right-hand sides can be solved together without changing
// their results.
#pragma once

#include "parallel.h"
#include "vector.h"

// A matrix that is only read: entry (i, j) is data[i·row_step + j·col_step], or its conjugate.
typedef struct {
  const scalar *data;
  int row_step, col_step;
  bool conjugated;
} view;

INLINE view transposed(view a) { return (view){a.data, a.col_step, a.row_step, a.conjugated}; }

INLINE view adjoint(view a) {
  return (view){a.data, a.col_step, a.row_step, IS_COMPLEX && !a.conjugated};
}

// op(a), for the BLAS option "N", "T" or "C".
INLINE view view_of(const char *trans, const scalar *a, int lda) {
  const view plain = {a, 1, lda, false};
  return is_letter(trans, 'N') ? plain : is_letter(trans, 'T') ? transposed(plain) : adjoint(plain);
}

// The submatrix from row i and column j on.
INLINE view from(view a, int i, int j) {
  a.data += i * a.row_step + j * a.col_step;
  return a;
}

INLINE scalar entry(view a, int i, int j) {
  return conjugate_if(a.conjugated, *from(a, i, j).data);
}

// alpha·x. A complex product by ±1 could change the sign of a zero, so that case is only a change
// of sign, as it is where gemm puts alpha on the other factor.
INLINE scalar weighted(scalar alpha, scalar x) {
  return IS_COMPLEX && imag_part(alpha) != 0 ? alpha * x : real_part(alpha) * x;
}

// The BLAS walk a vector with a negative increment from its far end.
#define FIRST(x, n, inc) ((inc) < 0 ? (x) - ((n) - 1) * (inc) : (x))

// Fills at[0..count) with the offsets of `available` scalars `step` apart, for gather and scatter.
// Past the last, it repeats the last: the spare lanes do the same work twice, and there is no
// ragged edge.
INLINE void lane_offsets(int *at, int count, int available, int step) {
  UNROLL for (int i = 0; i < count; i++)
    at[i] = MIN(i, available - 1) * step;
}

// Adding to −0 changes nothing, so a sum that starts from it equals one that starts from its first
// term.
#define EMPTY_SUM ((real) - 0.0)

// Loops over vectors are unrolled this far, with an exit test after every step. That leaves no
// remainder, and it stops Node 20 from hoisting all the loads and spilling them.
enum { UNROLLED = 8 };

// The level-2 routines take this many columns at a time, and load the vector once for them all.
enum { COLUMNS = 4 };

typedef struct {
  scalar *top[COLUMNS];
} columns;

INLINE columns columns_at(int count, const scalar *a, int lda) {
  columns c;
  UNROLL for (int j = 0; j < count; j++)
    a = (c.top[j] = opaque(a)) + lda;
  return c;
}

// The cost of a multiply-add, in the unit of ln_tasks. Level 2 waits for memory, and costs more.
#define LEVEL3_COST ((IS_COMPLEX ? 4.0 : 1.0) / (1 + IS_SINGLE))
#define DIVISION_COST 10
#define LEVEL2_COST (2.0 * sizeof(scalar) / sizeof(double))

typedef enum { WHOLE, UPPER, LOWER } part;

// c = alpha a b + beta c, in the given part of c(m,n) alone. With beta = 0, c is not read.
void TYPED(multiply)(int m, int n, int k, scalar alpha, view a, view b, scalar beta, scalar *c,
                     int ldc, part);

// TYPED(multiply) on the calling thread alone.
void TYPED(multiply_serial)(int m, int n, int k, scalar alpha, view a, view b, scalar beta,
                            scalar *c, int ldc, part);

// c = beta c in the given part. With beta = 0, c is not read.
void TYPED(scale)(int m, int n, scalar beta, scalar *c, int ldc, part);

// y += a (alpha x), adding the columns of a(m,n) in order, with Kahan summation over blocks of
// ROW_SUM_BLOCK columns if there are more than LONG_ROW. x is the first column of its view.
enum { ROW_SUM_BLOCK = 256, LONG_ROW = 1024 };
void TYPED(add_columns)(int m, int n, scalar alpha, const scalar *a, int lda, view x, scalar *y);

// y += alpha aᵀ x, or with `conjugate_a`, alpha aᴴ x.
void TYPED(dot_columns)(int m, int n, scalar alpha, const scalar *a, int lda, bool conjugate_a,
                        const scalar *x, scalar *y, int incy);

// a += x (alpha y)ᵀ. y is the first column of its view.
void TYPED(add_outer)(int m, int n, scalar alpha, const scalar *x, view y, scalar *a, int lda);

// The level-2 routines take this many rows at a time, which bounds their copies of strided vectors.
enum { ROW_BLOCK = 8192 / sizeof(scalar) };

// A sum of more blocks than this uses Kahan summation. Added plainly, they would lose digits.
enum { MAX_UNCOMPENSATED_BLOCKS = 16 };

// One step of Kahan (compensated) summation, on `count` sums. Adds the block sums `part` to
// `total`, and leaves the rounding errors in `part`, for the next block to start from. The error of
// adding the blocks then does not grow with their number.
void TYPED(kahan_add)(int count, scalar *part, scalar *total);

// dot_columns for more than LONG_COLUMN rows, and an x with any increment.
enum { LONG_COLUMN = MAX_UNCOMPENSATED_BLOCKS * ROW_BLOCK };
void TYPED(dot_long_columns)(int m, int n, scalar alpha, const scalar *a, int lda, bool conjugate_a,
                             const scalar *x, int incx, scalar *y, int incy);

// x itself if its scalars are consecutive, and otherwise a copy in `spare`.
INLINE scalar *consecutive(int n, const scalar *x, int inc, scalar *spare) {
  if (inc == 1) return (scalar *)x;
  for (int i = 0; i < n; i++) spare[i] = x[i * inc];
  return spare;
}

// y += f x
INLINE void add_multiple(int n, scalar f, const scalar *x, scalar *y) {
  const factor by = factor_of(f);
  for (; n >= 2 * PER_VEC; n -= 2 * PER_VEC, x += 2 * PER_VEC, y += 2 * PER_VEC) {
    store(y, add_times(load(y), by, load(x)));
    store(y + PER_VEC, add_times(load(y + PER_VEC), by, load(x + PER_VEC)));
  }
  for (int i = 0; i < n; i++) y[i] = add_times_scalar(y[i], f, x[i]);
}

// y += x
INLINE void add_run(int n, const scalar *x, scalar *y) {
  for (; n >= PER_VEC; n -= PER_VEC, x += PER_VEC, y += PER_VEC) store(y, load(y) + load(x));
  for (int i = 0; i < n; i++) y[i] += x[i];
}

// x = f x
INLINE void scale_run(int n, scalar f, scalar *x) {
  const factor by = factor_of(f);
  for (; n >= PER_VEC; n -= PER_VEC, x += PER_VEC) store(x, times(by, load(x)));
  for (int i = 0; i < n; i++) x[i] *= f;
}

// In a sum of squares above this, those that underflowed cannot matter.
#define SAFE_SQUARES (LIMIT(MIN) / (LIMIT(EPSILON) * LIMIT(EPSILON)))

// Σ |scale · x|², summed directly, for n up to SQUARES_BLOCK.
INLINE real direct_squares(int n, const scalar *x, int step, real scale) {
  vec even = {}, odd = {};
  for (; step == 1 && n >= 2 * PER_VEC; n -= 2 * PER_VEC, x += 2 * PER_VEC) {
    const vec u = scale * load(x), v = scale * load(x + PER_VEC);
    even += u * u;
    odd += v * v;
  }
  real sum = sum_of(even + odd);
  for (; n > 0; n--, x += step) sum += abs2(scale * *x);
  return sum;
}

enum { SQUARES_BLOCK = 512 };
real TYPED(pairwise_squares)(int n, const scalar *x, int step, real scale);

// Σ |scale · x|², for any n. Long vectors use pairwise summation.
INLINE real sum_of_squares(int n, const scalar *x, int step, real scale) {
  return n <= SQUARES_BLOCK ? direct_squares(n, x, step, scale)
                            : TYPED(pairwise_squares)(n, x, step, scale);
}

// The routines that other files here call.
void FORTRAN(copy)(const int *n, const scalar *x, const int *incx, scalar *y, const int *incy);
real PASTE(REAL_PREFIX, IF_COMPLEX(PREFIX), nrm2_)(const int *n, const scalar *x, const int *incx);
#define NRM2 PASTE(REAL_PREFIX, IF_COMPLEX(PREFIX), nrm2_)
int PASTE(i, PREFIX, amax_)(const int *n, const scalar *x, const int *incx);
#define IAMAX PASTE(i, PREFIX, amax_)

// The Fortran routine that ours replaces, for the cases that ours leaves to it.
#define REFERENCE(name) PASTE(reference_, PREFIX, name##_)
