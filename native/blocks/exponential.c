// The twins of src/ops/elementwise/exponential.ts, which explains the steps.
#include "blocks/blocks.h"

#if defined(LN_TYPE_D)

typedef unsigned long long bits __attribute__((vector_size(16)));

// An engine builds a vector constant anew at each use, so these are read from memory.
typedef struct {
  vec ln2_high, ln2_low, rounder, one, two, lowest, highest, log2e, least_normal, infinity;
  bits bias, root_half, fraction;
  vec exp_even[6], exp_odd[6], log_even[5], log_odd[5];
} constants;

#define BOTH(x) {x, x}
static const constants CONSTANTS = {
    .ln2_high = BOTH(2977044471 / 0x1p32),
    .ln2_low = BOTH(1.9082149292705877e-10),
    .rounder = BOTH(0x1.8p52),
    .one = BOTH(1),
    .two = BOTH(2),
    .lowest = BOTH(-746),
    .highest = BOTH(710),
    .log2e = BOTH(1.4426950408889634),
    .least_normal = BOTH(0x1p-1022),
    .infinity = BOTH(__builtin_inf()),
    .bias = BOTH(2 * 1023),
    .root_half = BOTH(0x3fe6a09eull << 32),
    .fraction = BOTH((1ull << 52) - 1),
    .exp_even = {BOTH(1. / 479001600), BOTH(1. / 3628800), BOTH(1. / 40320), BOTH(1. / 720),
                 BOTH(1. / 24), BOTH(1. / 2)},
    .exp_odd = {BOTH(1. / 6227020800), BOTH(1. / 39916800), BOTH(1. / 362880), BOTH(1. / 5040),
                BOTH(1. / 120), BOTH(1. / 6)},
    .log_even = {BOTH(2. / 19), BOTH(2. / 15), BOTH(2. / 11), BOTH(2. / 7), BOTH(2. / 3)},
    .log_odd = {BOTH(2. / 21), BOTH(2. / 17), BOTH(2. / 13), BOTH(2. / 9), BOTH(2. / 5)},
};

// A polynomial, whose highest coefficient comes first.
INLINE vec horner(const vec *coefficients, int count, vec x) {
  vec sum = coefficients[0];
  UNROLL for (int i = 1; i < count; i++)
    sum = sum * x + coefficients[i];
  return sum;
}

INLINE vec exp_of(const constants *c, vec x) {
  x = vec_min(vec_max(x, c->lowest), c->highest);
  const vec shifted = x * c->log2e + c->rounder, k = shifted - c->rounder;
  const vec r = x - k * c->ln2_high - k * c->ln2_low, s = r * r;
  const vec series = c->one + (r + s * (horner(c->exp_even, 6, s) + r * horner(c->exp_odd, 6, s)));
  // The low bits of `shifted` hold k. Here it is split into two biased exponents.
  const bits both = (bits)shifted + c->bias, half = both >> 1;
  return series * (vec)(half << 52) * (vec)((both - half) << 52);
}

// The logarithm of x / 2^shift, where x is positive, finite and normal.
INLINE vec log_of(const constants *c, vec x, vec shift) {
  const bits above = (bits)x - c->root_half;
  // The exponent is in the upper word of each lane.
  const v128_t exponents = wasm_i32x4_shr((v128_t)above, 20);
  const vec k =
      (vec)wasm_f64x2_convert_low_i32x4(wasm_i32x4_shuffle(exponents, exponents, 1, 3, 1, 3)) -
      shift;
  const vec f = (vec)((above & c->fraction) + c->root_half) - c->one;
  const vec s = f / (c->two + f), t = s * s, u = t * t;
  const vec rest = t * horner(c->log_even, 5, u) + u * horner(c->log_odd, 5, u);
  return k * c->ln2_high + (f - (s * (f - rest) - k * c->ln2_low));
}

BLOCK_LOOP(exp)(int n) {
  const constants *c = opaque(&CONSTANTS);
  for (real *z = buffer(0), *end = z + n; z < end; z = opaque(z + REALS_PER_VEC))
    store(z, exp_of(c, load(z + BUFFER_BYTES / sizeof(real))));
}

BLOCK_LOOP(log)(int n) {
  const constants *c = opaque(&CONSTANTS);
  for (real *z = buffer(0), *end = z + n; z < end; z = opaque(z + REALS_PER_VEC)) {
    const vec x = load(z + BUFFER_BYTES / sizeof(real));
    if (wasm_i64x2_all_true((v128_t)((x >= c->least_normal) & (x < c->infinity)))) {
      store(z, log_of(c, x, splat(0)));
      continue;
    }
    const mask small = x < c->least_normal;
    const vec finite = log_of(c, pick(small, x * 0x1p54, x), pick(small, splat(54), splat(0)));
    const vec special = pick(x == 0, -c->infinity, pick(x < 0, splat(__builtin_nan("")), x));
    store(z, pick((x > 0) & (x < c->infinity), finite, special));
  }
}

#endif
