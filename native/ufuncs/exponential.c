// SIMD versions of exp and log in src/ops/elementwise/exponential.ts, which explains the steps.
#include "ufuncs/ufuncs.h"

#if defined(LN_TYPE_D)

typedef unsigned long long bits __attribute__((vector_size(16)));

// An engine builds a vector constant anew at each use. So each loop reads its own from memory
// first.
typedef struct {
  vec ln2_high, ln2_low, rounder, one, two, lowest, highest, log2e, least_normal, infinity;
  bits bias, root_half, fraction;
  vec exp_even[5], exp_odd[5], log_even[4], log_odd[3];
} constants;

#define BOTH(x) {x, x}
static const constants CONSTANTS = {
    .ln2_high = BOTH(0.6931471803691238),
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
    .exp_even = {BOTH(2.7620085455018414e-07), BOTH(2.4801521302241082e-05),
                 BOTH(0.001388888891720967), BOTH(0.041666666666624136), BOTH(0.5000000000000001)},
    .exp_odd = {BOTH(2.510038319586702e-08), BOTH(2.7557268464831627e-06),
                BOTH(0.00019841269863050506), BOTH(0.008333333333330063),
                BOTH(0.16666666666666669)},
    .log_even = {BOTH(0.14616576421644387), BOTH(0.18182889433757515), BOTH(0.28571428626001427),
                 BOTH(0.666666666666667)},
    .log_odd = {BOTH(0.15331711346672997), BOTH(0.22222211130560726), BOTH(0.3999999999989945)},
};

// The steps form one long dependency chain, which would stall the processor. So they are split into
// short loops over a strip that stays in the cache, and the iterations of each loop overlap.
enum { STRIP = 128, NEXT = BUFFER_BYTES / sizeof(vec) };

// Runs over a strip of buffer 0, at z. The same place in buffer k is z[k * NEXT].
#define ALONG(strip) for (vec *z = opaque(strip); z < (strip) + STRIP; z = opaque(z + 1))
#define EACH_STRIP(strip, n)                                                                       \
  for (vec *strip = (vec *)buffer(0), *end = strip + ((n) + 1) / 2; strip < end; strip += STRIP)

// A polynomial, whose highest coefficient comes first.
INLINE vec horner(const vec *coefficients, int count, vec x) {
  vec sum = coefficients[0];
  UNROLL for (int i = 1; i < count; i++)
    sum = sum * x + coefficients[i];
  return sum;
}

BLOCK_LOOP(exp)(int n) {
  EACH_STRIP(strip, n) {
    constants c = *(const constants *)opaque(&CONSTANTS);
    ALONG(strip) {
      const vec x = vec_min(vec_max(z[NEXT], c.lowest), c.highest);
      const vec shifted = x * c.log2e + c.rounder, k = shifted - c.rounder;
      z[2 * NEXT] = shifted;
      z[3 * NEXT] = x - k * c.ln2_high - k * c.ln2_low;
    }
    c = *(const constants *)opaque(&CONSTANTS);
    ALONG(strip) {
      const vec r = z[3 * NEXT], s = r * r;
      z[0] = horner(c.exp_even, 5, s) + r * horner(c.exp_odd, 5, s);
    }
    c = *(const constants *)opaque(&CONSTANTS);
    ALONG(strip) {
      const vec r = z[3 * NEXT], series = c.one + (r + r * r * z[0]);
      // The low bits of `shifted` hold k. Here it is split into two biased exponents.
      const bits both = (bits)z[2 * NEXT] + c.bias, half = both >> 1;
      z[0] = series * (vec)(half << 52) * (vec)((both - half) << 52);
    }
  }
}

// Puts s, k and f of x / 2^shift in buffers 0, 2 and 3. x is positive, finite and normal.
INLINE void split(const constants *c, vec *z, vec x, vec shift) {
  const bits above = (bits)x - c->root_half;
  // The exponent is in the upper word of each lane.
  const v128_t words = wasm_i32x4_shr((v128_t)above, 20);
  const v128_t exponents = wasm_i32x4_shuffle(words, words, 1, 3, 1, 3);
  const vec f = (vec)((above & c->fraction) + c->root_half) - c->one;
  z[2 * NEXT] = (vec)wasm_f64x2_convert_low_i32x4(exponents) - shift;
  z[3 * NEXT] = f;
  z[0] = f / (c->two + f);
}

BLOCK_LOOP(log)(int n) {
  EACH_STRIP(strip, n) {
    constants c = *(const constants *)opaque(&CONSTANTS);
    mask ordinary = {-1, -1};
    ALONG(strip) {
      const vec x = z[NEXT];
      ordinary &= (x >= c.least_normal) & (x < c.infinity);
      split(&c, z, x, splat(0));
    }
    if (any(~ordinary)) {
      ALONG(strip) {
        const vec x = z[NEXT];
        const mask small = x < c.least_normal;
        split(&c, z, pick(small, x * 0x1p54, x), pick(small, splat(54), splat(0)));
      }
    }
    c = *(const constants *)opaque(&CONSTANTS);
    ALONG(strip) {
      const vec s = z[0], t = s * s, u = t * t;
      z[0] = s * (z[3 * NEXT] - (t * horner(c.log_even, 4, u) + u * horner(c.log_odd, 3, u)));
    }
    c = *(const constants *)opaque(&CONSTANTS);
    ALONG(strip) {
      const vec k = z[2 * NEXT];
      z[0] = k * c.ln2_high + (z[3 * NEXT] - (z[0] - k * c.ln2_low));
    }
    if (any(~ordinary)) {
      ALONG(strip) {
        const vec x = z[NEXT];
        const vec special = pick(x == 0, -c.infinity, pick(x < 0, splat(__builtin_nan("")), x));
        z[0] = pick((x > 0) & (x < c.infinity), z[0], special);
      }
    }
  }
}

#endif
