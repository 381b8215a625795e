// exp and log of real numbers, from arithmetic alone, so that every engine gives the same bits.
// native/ufuncs/exponential.c takes the same steps in the same order.
import type { Loop } from './apply.js';

/** log 2 in two parts, for Cody-Waite reduction. The first times any exponent is exact. */
const LN2_HIGH = 0.6931471803691238;
const LN2_LOW = 1.9082149292705877e-10;
/** 1.5 · 2^52. Adding and then subtracting it rounds a double to an integer. */
const ROUNDER = 6755399441055744;
const LEAST_NORMAL = 2.2250738585072014e-308;
const TWO_TO_THE_54 = 18014398509481984;

const bits = /* @__PURE__ */ (() => new DataView(new ArrayBuffer(8)))();

function powerOfTwo(k: number): number {
  bits.setInt32(0, (k + 1023) << 20);
  bits.setInt32(4, 0);
  return bits.getFloat64(0);
}

/**
 * exp x = 2ᵏ exp r, where |r| ≤ (log 2) / 2. The polynomial interpolates (exp r − 1 − r) / r² at the
 * 10 Chebyshev points of [−0.3466, 0.3466].
 */
export const expReal: Loop = (n, z, x) => {
  for (let i = 0; i < n; i++) {
    // Beyond these bounds, the result is 0 or infinite.
    const value = x[i] < -746 ? -746 : x[i] > 710 ? 710 : x[i];
    const k = value * Math.LOG2E + ROUNDER - ROUNDER;
    const r = value - k * LN2_HIGH - k * LN2_LOW;
    const s = r * r;
    let even = 2.7620085455018414e-7 * s + 2.4801521302241082e-5;
    even = even * s + 0.001388888891720967;
    even = even * s + 0.041666666666624136;
    even = even * s + 0.5000000000000001;
    let odd = 2.510038319586702e-8 * s + 2.7557268464831627e-6;
    odd = odd * s + 0.00019841269863050506;
    odd = odd * s + 0.008333333333330063;
    odd = odd * s + 0.16666666666666669;
    const series = 1 + (r + s * (even + r * odd));
    // 2ᵏ may be out of range, but its halves are not, and only the last product rounds.
    z[i] = series * powerOfTwo(k >> 1) * powerOfTwo(k - (k >> 1));
  }
};

/**
 * log x = k log 2 + 2 atanh s, where x = 2ᵏ (1 + f), √½ ≤ 1 + f < √2 and s = f / (2 + f). The
 * polynomial in t = s² interpolates 2 (atanh s − s) / s³ at the 7 Chebyshev points of [0, 0.02944].
 */
export const logReal: Loop = (n, z, x) => {
  for (let i = 0; i < n; i++) {
    const value = x[i];
    if (!(value > 0 && value < Infinity)) {
      z[i] = value === 0 ? -Infinity : value < 0 ? NaN : value;
      continue;
    }
    const isSubnormal = value < LEAST_NORMAL;
    bits.setFloat64(0, isSubnormal ? value * TWO_TO_THE_54 : value);
    const high = bits.getInt32(0);
    // 0x3fe6a09e is the high 32 bits of the double √½.
    const exponent = (high - 0x3fe6a09e) >> 20;
    bits.setInt32(0, high - (exponent << 20));
    const k = isSubnormal ? exponent - 54 : exponent;
    const f = bits.getFloat64(0) - 1;
    const s = f / (2 + f);
    const t = s * s;
    const u = t * t;
    let even = 0.14616576421644387 * u + 0.18182889433757515;
    even = even * u + 0.28571428626001427;
    even = even * u + 0.666666666666667;
    let odd = 0.15331711346672997 * u + 0.22222211130560726;
    odd = odd * u + 0.3999999999989945;
    // 2s = f − s f, in which the large term is exact.
    z[i] = k * LN2_HIGH + (f - (s * (f - (t * even + u * odd)) - k * LN2_LOW));
  }
};
