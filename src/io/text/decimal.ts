// Reads a plain decimal number straight from bytes, correctly rounded.
import { productError } from '../../ops/elementwise/two-product.js';

/** A double holds any integer of this many digits. */
const EXACT_DIGITS = 15;
/** Within this power of ten, no term of a product overflows or loses bits to underflow. */
export const MAX_POWER = 250;
/** A generous bound on the relative error of a product in double-double arithmetic. */
const SLACK = 2 ** -96;

/** The results of `powerOfTen` so far. */
let powers: (Float64Array | undefined)[] | undefined;
const TENS = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
  1e18, 1e19, 1e20, 1e21, 1e22,
];

function computePower(power: number): Float64Array {
  const ten = 10n ** BigInt(Math.abs(power));
  const shift = power < 0 ? 120 + Math.ceil(-power * Math.log2(10)) : 0;
  const scaled = power < 0 ? (1n << BigInt(shift)) / ten : ten;
  const unit = Number(1n << BigInt(shift));
  return Float64Array.of(Number(scaled) / unit, Number(scaled - BigInt(Number(scaled))) / unit);
}

/** 10^power as a double-double, with a relative error under 2^-105. */
export function powerOfTen(power: number): Float64Array {
  powers ??= Array.from({ length: 2 * MAX_POWER + 1 });
  return (powers[power + MAX_POWER] ??= computePower(power));
}

/** (head * 10^tailDigits + tail) * 10^power, or NaN if that is too near a tie to round. */
function scale(head: number, tail: number, tailDigits: number, power: number): number {
  if (tailDigits > EXACT_DIGITS || power > MAX_POWER || power < -MAX_POWER) return NaN;
  const ten = powerOfTen(power);
  const shifted = head * TENS[tailDigits];
  const high = shifted + tail;
  const low = tail - (high - shifted) + productError(head, TENS[tailDigits], shifted);
  const product = high * ten[0];
  const rest = productError(high, ten[0], product) + (high * ten[1] + low * ten[0]);
  const value = product + (rest + product * SLACK);
  return value === product + (rest - product * SLACK) ? value : NaN;
}

/**
 * Reads the number at `start` into `out[0]`, and returns the position after it. Returns -1 if there
 * is none, or if it needs the engine's parser. `point` is the byte of the decimal mark, or -1.
 * The bytes must end in a line end.
 */
export function scanDecimal(
  bytes: Uint8Array,
  start: number,
  point: number,
  out: Float64Array,
): number {
  let at = start;
  let c = bytes[at];
  const isNegative = c === 45;
  if (isNegative || c === 43) c = bytes[++at];
  const first = at;
  let pointAt = -1;
  // The first nine digits, and the six after them, each fit the engine's fast integers.
  let digits = 0;
  for (; ; c = bytes[++at]) {
    if (c >= 48 && c <= 57) {
      if (digits >= 1e8) break;
      digits = (digits * 10 + c - 48) | 0;
    } else if (c === point && pointAt < 0) pointAt = at;
    else break;
  }
  let head = digits;
  let tail = 0;
  let tailDigits = 0;
  if (c >= 48 && c <= 57) {
    let count = 0;
    for (digits = 0; ; c = bytes[++at]) {
      if (c >= 48 && c <= 57) {
        if (count < 6) {
          digits = (digits * 10 + c - 48) | 0;
          count++;
        } else {
          tail = tail * 10 + (c - 48);
          tailDigits++;
        }
      } else if (c === point && pointAt < 0) pointAt = at;
      else break;
    }
    head = head * TENS[count] + digits;
  }
  if (at - first === (pointAt < 0 ? 0 : 1)) return -1;
  let power = pointAt < 0 ? 0 : pointAt + 1 - at;
  if ((c | 32) === 101) {
    c = bytes[++at];
    const isSmall = c === 45;
    if (isSmall || c === 43) c = bytes[++at];
    const from = at;
    let exponent = 0;
    for (; c >= 48 && c <= 57 && at - from < 5; c = bytes[++at]) exponent = exponent * 10 + c - 48;
    if (at === from || at - from === 5) return -1;
    power = isSmall ? power - exponent : power + exponent;
  }
  let value: number;
  // Clinger's fast path: one operation on two exact doubles rounds correctly.
  if (tailDigits === 0 && power === 0) value = head;
  else if (tailDigits === 0 && power < 0 && power >= -22) value = head / TENS[-power];
  else if (tailDigits === 0 && power > 0 && power <= 22) value = head * TENS[power];
  else if (Number.isNaN((value = scale(head, tail, tailDigits, power)))) return -1;
  out[0] = isNegative ? -value : value;
  return at;
}
