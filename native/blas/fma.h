// Multiply-add for the kernels, each of which is written once and compiled in two variants: plain,
// which rounds the product, and fused, which does not. ln_kernels selects one at run time.
//
// The build treats a file that includes this header specially: see scripts/wasm/fma.mjs.
#pragma once

#include "blas/blas.h"
#include "kernels.h"

INLINE bool is_fused(void) { return ln_kernels & LN_FUSED; }

// sum + x·y. The form for other targets is for test/peers/lapack/, which runs the kernels natively.
INLINE vec madd(bool fused, vec sum, vec x, vec y) {
  if (!fused) return sum + x * y;
#ifdef __wasm__
  return (vec)SIMD(relaxed_madd)((v128_t)x, (v128_t)y, (v128_t)sum);
#else
  return __builtin_elementwise_fma(x, y, sum);
#endif
}

// Gives what swap_parts does, in a form that V8 can widen to 256 bits. V8 widens a shuffle only if
// both operands are the same, and in swap_parts the compiler leaves the second undefined.
INLINE vec swap_wide(vec x) {
  const v128_t v = (v128_t)x;
  return (vec)(IS_SINGLE ? wasm_i32x4_shuffle(v, v, 1, 0, 3, 2) : wasm_i64x2_shuffle(v, v, 1, 0));
}

// sum + f·x, for real or complex scalars. Unfused, it has the bits of add_times, but can be
// widened.
INLINE vec madd_factor(bool fused, vec sum, factor f, vec x) {
  sum = madd(fused, sum, f.re, x);
  return IS_COMPLEX ? madd(fused, sum, f.im, swap_wide(x)) : sum;
}

// madd_factor on one scalar, with the same rounding.
INLINE scalar madd_scalar(bool fused, scalar sum, factor f, scalar x) {
  const vec result = madd_factor(fused, splat_scalar(sum), f, splat_scalar(x));
  return (scalar){result[0] IF_COMPLEX(, result[1])};
}

// Adds the products x·y to a running dot product.
INLINE dot_sum madd_dot(bool fused, dot_sum sum, vec x, vec y) {
  sum.straight = madd(fused, sum.straight, x, y);
  if (IS_COMPLEX) sum.crossed = madd(fused, sum.crossed, x, swap_wide(y));
  return sum;
}

// V8 can widen a kernel to 256 bits. It works back from two stores to neighbouring addresses with
// no load between them, so a kernel that is to be widened takes vectors in pairs, and ends in this.
INLINE void store_pair(void *p, vec first, vec second) {
  KEEP_HERE(first);
  KEEP_HERE(second);
  store(p, first);
  store((vec *)p + 1, second);
}

// Returns x, but hides from the compiler what values it can have.
INLINE int opaque_int(int x) { return (int)(intptr_t)opaque((void *)(intptr_t)x); }

// False, for a positive `rest` that went through opaque_int, but no compiler can tell. Node 22 does
// all the loads between two exits of a loop first, so an exit on this condition keeps it from
// running out of registers.
INLINE bool never(int rest, int step) { return rest == -step; }

// How many vectors of a column one step of a level-2 loop takes. The plain loops take one, since
// Node 20 would hoist the loads of a pair and spill them.
INLINE int step_vecs(bool fused) { return fused ? 2 : 1; }

INLINE void store_step(bool fused, void *p, const vec x[2]) {
  fused ? store_pair(p, x[0], x[1]) : store(p, x[0]);
}

// Σ x·y, or Σ conj(x)·y, from two running sums. Fused ones pass through memory, so that V8 widens
// the loop that made them.
INLINE scalar pair_total(bool fused, const dot_sum sums[2], bool conjugate_x) {
  if (!fused) return dot_total(dot_join(sums[0], sums[1]), conjugate_x);
  vec memory[4], *held = opaque(memory);
  store_pair(held, sums[0].straight, sums[1].straight);
  if (IS_COMPLEX) store_pair(held + 2, sums[0].crossed, sums[1].crossed);
  held = opaque(memory);
  return dot_total((dot_sum){held[0] + held[1], IS_COMPLEX ? held[2] + held[3] : (vec){}},
                   conjugate_x);
}

#define UNWRAP(...) __VA_ARGS__

// Defines the function `name`, which has the given parameters and runs the variant that is in use.
// `body` is an inline function whose first parameter, before those, says whether to fuse.
#define VARIANTS(name, body, parameters, arguments)                                                \
  static OUT_OF_LINE void name##_fused parameters { body(true, UNWRAP arguments); }                \
  static OUT_OF_LINE void name##_plain parameters { body(false, UNWRAP arguments); }               \
  INLINE void name parameters { is_fused() ? name##_fused arguments : name##_plain arguments; }
