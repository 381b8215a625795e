// The fast path for the % formats: rounds a double to decimal digits in double-double arithmetic,
// and writes them as bytes. It declines ties and extremes, which printf.ts then does with strings.
import { productError } from '../../ops/elementwise/two-product.js';
import { MAX_POWER, powerOfTen } from './decimal.js';

/** Room for the digits of zero at the greatest precision. */
const SCRATCH_BYTES = 64;
/** Within this of a half, the error of the arithmetic could decide the rounding. */
const TIE_MARGIN = 1e-5;

/** Writes an integer below 10^9 in at least `least` digits that end at `end`. Returns their start. */
function writeGroup(digits: Uint8Array, end: number, value: number, least: number): number {
  let at = end;
  for (let rest = value | 0; rest > 0 || end - at < least;) {
    const tens = (rest / 10) | 0;
    digits[--at] = 48 + rest - 10 * tens;
    rest = tens;
  }
  return at;
}

/**
 * Writes the nearest integer to x * 10^power, for x ≥ 0, in ASCII at the end of `digits`. Returns how
 * many digits it has, which is 0 for zero; or -1 if it is too long, or too near a tie to round.
 */
function roundScaled(x: number, power: number, digits: Uint8Array): number {
  if (!(Math.abs(power) <= MAX_POWER)) return -1;
  const ten = powerOfTen(power);
  const product = x * ten[0];
  if (!(product < 1e21)) return -1;
  // The integer is high * 10^9 + low.
  let high = Math.floor(product / 1e9);
  const shifted = high * 1e9;
  const error = productError(x, ten[0], product) + x * ten[1] - productError(high, 1e9, shifted);
  const rest = product - shifted + error;
  let low = Math.floor(rest + 0.5);
  if (!(Math.abs(rest - low) < 0.5 - TIE_MARGIN)) return -1;
  const carry = Math.floor(low / 1e9);
  high += carry;
  low -= carry * 1e9;
  const top = Math.floor(high / 1e9);
  let at = writeGroup(digits, digits.length, low, high > 0 ? 9 : 0);
  at = writeGroup(digits, at, high - top * 1e9, top > 0 ? 9 : 0);
  return digits.length - writeGroup(digits, at, top, 0);
}

/**
 * Writes the first `count` significant digits of x ≥ 0 at the end of `digits`. Returns the exponent
 * of the first, or NaN if `roundScaled` declines.
 */
function roundSignificant(x: number, count: number, digits: Uint8Array): number {
  if (x === 0) {
    digits.fill(48);
    return 0;
  }
  // The estimate is never too high. One that is too low, or a carry, shows as an extra digit.
  for (let exponent = Math.floor(Math.log10(x) - 1e-9); ; exponent++) {
    const found = roundScaled(x, count - 1 - exponent, digits);
    if (found <= count) return found === count ? exponent : NaN;
  }
}

/**
 * Writes the last `count` of `digits` with `places` of them after a point, and any zeros that this
 * needs before them. Returns the end.
 */
function writePlaces(
  digits: Uint8Array,
  count: number,
  places: number,
  bytes: Uint8Array,
  start: number,
): number {
  let at = start;
  for (let left = Math.max(count, places + 1); left > 0; left--) {
    if (left === places) bytes[at++] = 46;
    bytes[at++] = left > count ? 48 : digits[SCRATCH_BYTES - left];
  }
  return at;
}

function writeExponent(letter: number, exponent: number, bytes: Uint8Array, at: number): number {
  const size = Math.abs(exponent);
  const end = at + (size < 100 ? 4 : 5);
  bytes[at] = letter;
  bytes[at + 1] = exponent < 0 ? 45 : 43;
  writeGroup(bytes, end, size, 2);
  return end;
}

/** Writes x ≥ 0 at `at`. Returns the end, or -1 if it declines. */
type DigitWriter = (x: number, bytes: Uint8Array, at: number) => number;

/** The writer for a format's letter and precision. For %d, x must be an integer. */
export function digitWriter(letter: string, precision: number | undefined): DigitWriter {
  const kind = letter.toLowerCase();
  const digits = new Uint8Array(SCRATCH_BYTES);
  if (kind === 'e' || kind === 'g') {
    const isGeneral = kind === 'g';
    const count = isGeneral ? (precision ?? 6) || 1 : (precision ?? 6) + 1;
    const mark = letter === kind ? 101 : 69;
    return (x, bytes, at) => {
      const exponent = roundSignificant(x, count, digits);
      if (Number.isNaN(exponent)) return -1;
      const isFixed = isGeneral && exponent >= -4 && exponent < count;
      const places = count - 1 - (isFixed ? exponent : 0);
      let end = writePlaces(digits, count, places, bytes, at);
      if (isGeneral && places > 0) {
        while (bytes[end - 1] === 48) end--;
        if (bytes[end - 1] === 46) end--;
      }
      return isFixed ? end : writeExponent(mark, exponent, bytes, end);
    };
  }
  if (kind === 's' || (kind !== 'f' && precision !== undefined)) return () => -1;
  const places = kind === 'f' ? (precision ?? 6) : 0;
  return (x, bytes, at) => {
    const count = roundScaled(x, places, digits);
    return count < 0 ? -1 : writePlaces(digits, count, places, bytes, at);
  };
}
