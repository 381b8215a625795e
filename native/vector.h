// 128-bit vectors of consecutive scalars: four of s, two of d or c, one of z.
#pragma once

#include "scalar.h"

#include <wasm_simd128.h>

typedef real vec __attribute__((vector_size(16)));
typedef vec unaligned_vec __attribute__((aligned(1), may_alias));
// What comparing two vectors gives: all ones or all zeros for each real.
typedef __typeof__((vec){0} < (vec){0}) mask;

enum { REALS_PER_VEC = 16 / sizeof(real), PER_VEC = 16 / sizeof(scalar) };

INLINE vec load(const void *p) { return *(const unaligned_vec *)p; }
INLINE void store(void *p, vec x) { *(unaligned_vec *)p = x; }

// An optimisation barrier: returns p, but hides its origin from the compiler. Constant offsets from
// it then go into the load instructions, and are not added to other terms first.
INLINE void *opaque(const void *p) {
  __asm__("" : "+r"(p));
  return (void *)p;
}

// An optimisation barrier: the compiler must compute the vector x before this point.
#ifdef __wasm__
#define KEEP_HERE(x) __asm__ volatile("" : "+r"(x))
#else
#define KEEP_HERE(x)
#endif

#if IS_SINGLE
#define SIMD(name) wasm_f32x4_##name
#define PAIRS(re, im) ((vec){re, im, re, im})
INLINE vec swap_parts(vec x) { return __builtin_shufflevector(x, x, 1, 0, 3, 2); }
#else
#define SIMD(name) wasm_f64x2_##name
#define PAIRS(re, im) ((vec){re, im})
INLINE vec swap_parts(vec x) { return __builtin_shufflevector(x, x, 1, 0); }
#endif

INLINE vec splat(real x) { return (vec)SIMD(splat)(x); }
// A vector with the scalar x, real or complex, in every position.
INLINE vec splat_scalar(scalar x) {
  return PAIRS(real_part(x), IS_COMPLEX ? imag_part(x) : real_part(x));
}
INLINE vec vec_abs(vec x) { return (vec)SIMD(abs)((v128_t)x); }
INLINE vec vec_sqrt(vec x) { return (vec)SIMD(sqrt)((v128_t)x); }
// The lane-wise maximum and minimum. A lane is that of a if either is NaN.
INLINE vec vec_max(vec a, vec b) { return (vec)SIMD(pmax)((v128_t)a, (v128_t)b); }
INLINE vec vec_min(vec a, vec b) { return (vec)SIMD(pmin)((v128_t)a, (v128_t)b); }
INLINE vec vec_conjugate(vec x) { return IS_COMPLEX ? x * PAIRS(1, -1) : x; }
INLINE vec pick(mask m, vec yes, vec no) {
  return (vec)wasm_v128_bitselect((v128_t)yes, (v128_t)no, (v128_t)m);
}
INLINE bool any(mask m) { return wasm_v128_any_true((v128_t)m); }

// gather loads the scalars p[at[0]], p[at[1]], ... as a vector, and scatter stores them.
INLINE vec gather(const scalar *p, const int at[PER_VEC]) {
#if defined(LN_TYPE_S)
  return (vec){p[at[0]], p[at[1]], p[at[2]], p[at[3]]};
#elif defined(LN_TYPE_Z)
  return load(p + at[0]);
#else
  return (vec)wasm_v128_load64_lane(p + at[1], wasm_v128_load64_zero(p + at[0]), 1);
#endif
}

INLINE void scatter(scalar *p, const int at[PER_VEC], vec x) {
#if defined(LN_TYPE_S)
  UNROLL for (int i = 0; i < 4; i++)
    p[at[i]] = x[i];
#elif defined(LN_TYPE_Z)
  store(p + at[0], x);
#else
  wasm_v128_store64_lane(p + at[0], (v128_t)x, 0);
  wasm_v128_store64_lane(p + at[1], (v128_t)x, 1);
#endif
}

// A scalar multiplier, broadcast to every lane in the form that `times` needs.
typedef struct {
  vec re, im;
} factor;

INLINE factor factor_of(scalar x) {
  return (factor){splat(real_part(x)), splat(imag_part(x)) * PAIRS(-1, 1)};
}

// f·x
INLINE vec times(factor f, vec x) { return f.re * x IF_COMPLEX(+f.im * swap_parts(x)); }

// sum + f·x. add_times_scalar is the scalar version, and rounds identically.
INLINE vec add_times(vec sum, factor f, vec x) {
  return sum + f.re * x IF_COMPLEX(+f.im * swap_parts(x));
}

INLINE scalar add_times_scalar(scalar sum, scalar f, scalar x) {
  sum += real_part(f) * x;
  return sum IF_COMPLEX(+imag_part(f) * (scalar){-imag_part(x), real_part(x)});
}

// A running sum of products x·y, whose complex parts are put together only at the end.
typedef struct {
  vec straight, crossed;
} dot_sum;

INLINE dot_sum dot_join(dot_sum a, dot_sum b) {
  return (dot_sum){a.straight + b.straight, a.crossed + b.crossed};
}

INLINE real sum_of(vec x) {
  return IS_SINGLE ? (x[0] + x[1]) + (x[REALS_PER_VEC - 2] + x[REALS_PER_VEC - 1]) : x[0] + x[1];
}

INLINE real max_of(vec x) {
  x = vec_max(x, swap_parts(x));
  return vec_max(x, splat(x[REALS_PER_VEC - 1]))[0];
}

// Σ x·y, or Σ conj(x)·y.
INLINE scalar dot_total(dot_sum sum, bool conjugate_x) {
#if IS_COMPLEX
  if (conjugate_x) return (scalar){sum_of(sum.straight), sum_of(vec_conjugate(sum.crossed))};
  return (scalar){sum_of(vec_conjugate(sum.straight)), sum_of(sum.crossed)};
#else
  (void)conjugate_x;
  return sum_of(sum.straight);
#endif
}
