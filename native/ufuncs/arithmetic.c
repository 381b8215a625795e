// The buffers of ufuncs.h, and SIMD versions of the simplest operations in src/ops/elementwise/.
#include "ufuncs/ufuncs.h"

#if defined(LN_TYPE_D)
_Alignas(64) char ln_buffers[BUFFERS][BUFFER_BYTES];

void *LN_EXPORT(ln_buffer_address)(int index) { return ln_buffers[index]; }
#endif

#if !IS_COMPLEX
ELEMENTWISE(add, x + y)
ELEMENTWISE(sub, x - y)
ELEMENTWISE(mul, (x * y))
ELEMENTWISE(div, x / y)
ELEMENTWISE(neg, -x)
ELEMENTWISE(abs, vec_abs(x))
ELEMENTWISE(sqrt, vec_sqrt(x))
ELEMENTWISE(square, (x * x))
// Unlike vec_max and vec_min, these treat NaN and the signs of zero as Math.max and Math.min do.
ELEMENTWISE(maximum, (vec)SIMD(max)((v128_t)x, (v128_t)y))
ELEMENTWISE(minimum, (vec)SIMD(min)((v128_t)x, (v128_t)y))
ELEMENTWISE(where, pick(w != 0, x, y))

// Fills buffer `to` from buffer 0, starting at entry `first`, by three nested loops. Each has a
// length and a step, and the first is the innermost. The store that ends a row may run past it,
// onto what the next row overwrites.
BLOCK_LOOP(spread)(int to, int first, int cols, int step, int rows, int row_step, int planes,
                   int plane_step) {
  real *z = buffer(to);
  for (int i = 0; i < planes; i++) {
    const real *x = buffer(0) + first + i * plane_step;
    for (int j = 0; j < rows; j++, x += row_step, z += cols) {
      const vec same = splat(*x);
      if (step == 0)
        for (int k = 0; k < cols; k += REALS_PER_VEC) store(opaque(z + k), same);
      else if (step == 1)
        for (int k = 0; k < cols; k += REALS_PER_VEC) store(opaque(z + k), load(x + k));
      else
        for (int k = 0; k < cols; k++) *(real *)opaque(z + k) = x[k * step];
    }
  }
}
#endif

#if defined(LN_TYPE_D)
// The product of n / 2 complex numbers, each of which fills a vector.
ELEMENTWISE(mul_complex, splat(x[0]) * y + PAIRS(-1, 1) * (splat(x[1]) * swap_parts(y)))

// Defines the loop that sets n bytes of buffer 0 to 1 or 0, by comparing buffers 1 and 2.
#define COMPARISON(name, operator)                                                                 \
  BLOCK_LOOP(name)(int n) {                                                                        \
    int *z = (int *)buffer(0);                                                                     \
    const real *x = buffer(1), *y = buffer(2);                                                     \
    for (int i = 0; i < n; i += 4) {                                                               \
      const v128_t low = (v128_t)(load(x + i) operator load(y + i));                               \
      const v128_t high = (v128_t)(load(x + i + 2) operator load(y + i + 2));                      \
      const int bits = (int)wasm_i32x4_bitmask(wasm_i32x4_shuffle(low, high, 0, 2, 4, 6));         \
      /* The product moves bit k to bit 8k. */                                                     \
      *(int *)opaque(z++) = bits * 0x204081 & 0x01010101;                                          \
    }                                                                                              \
  }

COMPARISON(less, <)
COMPARISON(less_equal, <=)
COMPARISON(greater, >)
COMPARISON(greater_equal, >=)
#endif
