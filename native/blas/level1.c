// The level-1 BLAS. Vectors with an increment of 1 take the SIMD path.
#include "blas/blas.h"
#include "lapack/complex.h"

void FORTRAN(axpy)(const int *n, const scalar *alpha, const scalar *x, const int *incx, scalar *y,
                   const int *incy) {
  if (*alpha == 0) return;
  if (*incx == 1 && *incy == 1) return add_multiple(*n, *alpha, x, y);
  x = FIRST(x, *n, *incx), y = FIRST(y, *n, *incy);
  for (int i = 0; i < *n; i++) y[i * *incy] += *alpha * x[i * *incx];
}

void FORTRAN(scal)(const int *n, const scalar *alpha, scalar *restrict x, const int *incx) {
  if (*incx == 1) return scale_run(*n, *alpha, x);
  for (int i = 0; *incx > 0 && i < *n; i++) x[i * *incx] *= *alpha;
}

void FORTRAN(copy)(const int *n, const scalar *x, const int *incx, scalar *restrict y,
                   const int *incy) {
  int i = 0;
  x = FIRST(x, *n, *incx), y = FIRST(y, *n, *incy);
  if (*incx == 1 && *incy == 1)
    for (; i + PER_VEC <= *n; i += PER_VEC) store(y + i, load(x + i));
  for (; i < *n; i++) y[i * *incy] = x[i * *incx];
}

void FORTRAN(swap)(const int *n, scalar *x, const int *incx, scalar *y, const int *incy) {
  const int x_step = *incx, y_step = *incy;
  x = FIRST(x, *n, x_step), y = FIRST(y, *n, y_step);
  for (int rest = *n; rest > 0; rest--, x += x_step, y += y_step) {
    const scalar held = *x;
    *x = *y;
    *y = held;
  }
}

static scalar dot(bool conjugate_x, int n, const scalar *x, int incx, const scalar *y, int incy) {
  scalar sum = 0;
  if (incx == 1 && incy == 1 && n > 0) {
    TYPED(dot_columns)(n, 1, 1, x, n, conjugate_x, y, &sum, 1);
    return sum;
  }
  x = FIRST(x, n, incx), y = FIRST(y, n, incy);
  for (int i = 0; i < n; i++) sum += conjugate_if(conjugate_x, x[i * incx]) * y[i * incy];
  return sum;
}

fortran_scalar EITHER(dot, dotu)(const int *n, const scalar *x, const int *incx, const scalar *y,
                                 const int *incy) {
  return to_fortran(dot(false, *n, x, *incx, y, *incy));
}

#if IS_COMPLEX
fortran_scalar FORTRAN(dotc)(const int *n, const scalar *x, const int *incx, const scalar *y,
                             const int *incy) {
  return to_fortran(dot(true, *n, x, *incx, y, *incy));
}
#endif

// srot, drot, csrot and zdrot: a rotation by real c and s.
void PASTE(PREFIX, IF_COMPLEX(REAL_PREFIX), rot_)(const int *n, scalar *x, const int *incx,
                                                  scalar *y, const int *incy, const real *cosine,
                                                  const real *sine) {
  const int x_step = *incx, y_step = *incy;
  const real c = *cosine, s = *sine;
  int rest = *n;
  x = FIRST(x, rest, x_step), y = FIRST(y, rest, y_step);
  for (; x_step == 1 && y_step == 1 && rest >= PER_VEC;
       rest -= PER_VEC, x += PER_VEC, y += PER_VEC) {
    const vec u = load(x), v = load(y);
    store(x, c * u + s * v);
    store(y, c * v - s * u);
  }
  for (; rest > 0; rest--, x += x_step, y += y_step) {
    const scalar u = *x, v = *y;
    *x = c * u + s * v;
    *y = c * v - s * u;
  }
}

real NRM2(const int *n, const scalar *x, const int *incx) {
  // If the sum of squares overflows or underflows, a second pass at a fixed scale brings every
  // significant term into range.
  const real up = IS_SINGLE ? 0x1p100 : 0x1p700, down = IS_SINGLE ? 0x1p-84 : 0x1p-600;
  x = FIRST(x, *n, *incx);
  const real sum = sum_of_squares(*n, x, *incx, 1);
  if (sum >= SAFE_SQUARES && sum <= LIMIT(MAX)) return MATH(sqrt)(sum);
  const real scale = sum < SAFE_SQUARES ? up : down;
  return MATH(sqrt)(sum_of_squares(*n, x, *incx, scale)) / scale;
}

// Finds the largest magnitude without branches, and then the first place that has it.
int IAMAX(const int *n, const scalar *x, const int *incx) {
  const int count = *n, step = *incx;
  if (count < 1 || step < 1) return 0;
  vec top = splat(abs1(x[0]));
  int i = 1;
  for (; step == 1 && i + PER_VEC <= count; i += PER_VEC) {
    const vec size = vec_abs(load(x + i));
    top = vec_max(top, size IF_COMPLEX(+swap_parts(size)));
  }
  for (; i < count; i++) top = vec_max(top, splat(abs1(x[i * step])));
  const real largest = max_of(top);
  for (i = 0; i < count; i++)
    if (abs1(x[i * step]) == largest) return i + 1;
  return 1;
}
