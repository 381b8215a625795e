// Powers and angles from arithmetic and square roots alone, so that every engine gives the same
// bits. The last bit of `**` and of `Math.atan2` differs between engines.
import { expReal, logReal } from '../elementwise/exponential.js';

/** Up to this exponent, a whole power is a repeated product. */
const MAX_REPEATED = 8;
/** Up to this exponent, the power of a number in [√½, √2] is far from overflow. */
const MAX_SPLIT = 1024;

const cell = /* @__PURE__ */ new Float64Array(1);

function valueAt(loop: typeof expReal, x: number): number {
  cell[0] = x;
  loop(1, cell, cell, cell, cell);
  return cell[0];
}

/** x 2ᵏ, in two steps, since 2ᵏ itself may be out of range. */
const timesPowerOfTwo = (x: number, k: number): number => x * 2 ** (k >> 1) * 2 ** (k - (k >> 1));

/**
 * x to the power p, for x ≥ 0 and p ≠ 0. The relative error is within about 2 + |p| epsilons, which
 * is what the rounding of x itself causes.
 */
export function portablePower(x: number, p: number): number {
  if (p === 0.5) return Math.sqrt(x);
  if (Number.isInteger(p) && Math.abs(p) <= MAX_REPEATED) {
    const factor = p < 0 ? 1 / x : x;
    let product = factor;
    for (let i = Math.abs(p); i > 1; i--) product *= factor;
    return product;
  }
  const log = valueAt(logReal, x);
  if (Math.abs(p * log) < 1 || Math.abs(p) > MAX_SPLIT || !Number.isFinite(log)) {
    return valueAt(expReal, p * log);
  }
  // With x = 2ᵏ f, the whole part of k p goes to the exponent. k times p's leading bits is exact.
  const k = Math.round(log * Math.LOG2E);
  const leading = Math.fround(p);
  const whole = Math.round(k * leading);
  const fraction = k * leading - whole + k * (p - leading);
  const rest = valueAt(expReal, fraction * Math.LN2 + p * valueAt(logReal, timesPowerOfTwo(x, -k)));
  return timesPowerOfTwo(rest, Math.max(-2000, Math.min(whole, 2000)));
}

/** The angle in [0, π/2] whose sine and cosine are in the ratio of two numbers, both ≥ 0. */
export function portableAngle(sine: number, cosine: number): number {
  if (sine > cosine) return Math.PI / 2 - portableAngle(cosine, sine);
  // Halving the angle twice takes its tangent below 0.2, where the Taylor series needs 12 terms.
  let t = sine / cosine;
  for (let i = 0; i < 2; i++) t /= 1 + Math.sqrt(1 + t * t);
  let series = 0;
  for (let n = 23; n > 0; n -= 2) series = 1 / n - t * t * series;
  return 4 * t * series;
}
