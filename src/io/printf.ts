// The % formats of C and Python, for numbers.
import { describe } from '../errors.js';
import { floatText, roundedText } from '../strided/digits.js';
import { digitWriter } from './text/digit-writer.js';

const CONVERSION = /%(?:%|([-+ 0]{0,4})(\d{0,3})(?:\.(\d{0,2}))?[lh]?([diueEfFgGs]))?/g;
/**
 * The largest precision. JavaScript gives 100 digits, and those beyond it are needed to detect
 * ties.
 */
const MAX_PRECISION = 60;
/** A width has three digits, and no number is longer than the greatest width. */
const MAX_NUMBER_LENGTH = 1000;
/** Text is decoded in parts of about this size. */
const PART_BYTES = 2 ** 14;

function fixed(x: number, places: number): string {
  // From 1e21, toFixed turns to an exponent.
  if (x >= 1e21) return BigInt(x) + (0).toFixed(places).slice(1);
  return roundedText(x, false, places);
}

function exponential(x: number, places: number): string {
  return roundedText(x, true, places).replace(/(?<=e[+-])\d$/, '0$&');
}

function general(x: number, digits: number): string {
  const scientific = exponential(x, digits - 1);
  const power = Number(scientific.split('e')[1]);
  const text = power < -4 || power >= digits ? scientific : fixed(x, digits - 1 - power);
  return text.includes('.') ? text.replace(/\.?0*(?=e|$)/, '') : text;
}

/** The digits of `x`, which is not negative. */
function magnitude(x: number, kind: string, precision: number | undefined): string {
  if (kind === 's' || !Number.isFinite(x)) return floatText(x, false);
  if (kind === 'e') return exponential(x, precision ?? 6);
  if (kind === 'f') return fixed(x, precision ?? 6);
  if (kind === 'g') return general(x, (precision ?? 6) || 1);
  return fixed(x, 0).padStart(precision ?? 0, '0');
}

/** One % format. */
interface Conversion {
  /** The fewest characters of a finite number. */
  readonly leastLength: number;
  /** Writes a number at `at`, and returns its end. */
  readonly write: (value: number, bytes: Uint8Array, at: number) => number;
}

function writeAscii(text: string, bytes: Uint8Array, at: number): number {
  for (let i = 0; i < text.length; i++) bytes[at + i] = text.charCodeAt(i);
  return at + text.length;
}

function conversion(match: RegExpMatchArray): Conversion {
  const [, flags, widthText, precisionText, letter] = match;
  const kind = letter.toLowerCase();
  const isUpper = letter !== kind;
  const isInteger = 'diu'.includes(kind);
  const width = Number(widthText);
  const precision = precisionText === undefined ? undefined : Number(precisionText);
  const plus = flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
  const [isLeft, padsZeros] = [flags.includes('-'), flags.includes('0')];
  const writeDigits = digitWriter(letter, precision);
  return {
    leastLength: Math.max(width, plus.length + magnitude(0, kind, precision).length),
    write(value, bytes, start) {
      const x = isInteger ? Math.trunc(value) + 0 : value;
      const first = writeAscii(x < 0 || Object.is(x, -0) ? '-' : plus, bytes, start);
      let end = writeDigits(Math.abs(x), bytes, first);
      if (end < 0) {
        const digits = magnitude(Math.abs(x), kind, precision);
        end = writeAscii(isUpper ? digits.toUpperCase() : digits, bytes, first);
      }
      const gap = start + width - end;
      if (gap <= 0) return end;
      const isZeros = !isLeft && padsZeros && Number.isFinite(x);
      const at = isLeft ? end : isZeros ? first : start;
      bytes.copyWithin(at + gap, at, end).fill(isZeros ? 48 : 32, at, at + gap);
      return end + gap;
    },
  };
}

/** A format, ready to apply: each conversion comes between two literals, which are in UTF-8. */
export interface Format {
  readonly conversions: readonly Conversion[];
  readonly literals: readonly Uint8Array[];
  /** The fewest characters of the text, if every number is finite. */
  readonly leastLength: number;
}

export function compileFormat(fn: string, format: string): Format {
  const conversions: Conversion[] = [];
  const literals: Uint8Array[] = [];
  // A wide row repeats a few conversions and literals many times.
  const compiled = new Map<string, Conversion>();
  const encoded = new Map<string, Uint8Array>();
  let leastLength = 0;
  const addLiteral = (text: string): void => {
    if (!encoded.has(text)) encoded.set(text, new TextEncoder().encode(text));
    literals.push(encoded.get(text)!);
    leastLength += text.length;
  };
  let literal = '';
  let at = 0;
  for (const match of format.matchAll(CONVERSION)) {
    if (match[0] === '%' || Number(match[3]) > MAX_PRECISION) {
      throw new TypeError(
        `${fn}: fmt takes %d, %e, %f, %g and %s, with flags, a width and a precision of up to ` +
          `${MAX_PRECISION}, but got ${describe(format.slice(match.index))}.`,
      );
    }
    literal += format.slice(at, match.index) + (match[4] ? '' : '%');
    at = match.index + match[0].length;
    if (!match[4]) continue;
    addLiteral(literal);
    literal = '';
    const next = compiled.get(match[0]) ?? conversion(match);
    compiled.set(match[0], next);
    conversions.push(next);
    leastLength += next.leastLength;
  }
  addLiteral(literal + format.slice(at));
  return { conversions, literals, leastLength };
}

/** Applies a format `rows` times to successive `values`. A part for `add` ends with a number or a row. */
export function applyFormat(
  { conversions, literals }: Format,
  values: ArrayLike<number>,
  rows: number,
  add: (part: string) => void,
): void {
  const longest = literals.reduce((length, literal) => Math.max(length, literal.length), 0);
  const bytes = new Uint8Array(PART_BYTES + longest + MAX_NUMBER_LENGTH);
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const count = conversions.length;
  let at = 0;
  for (let row = 0, index = 0; row < rows; row++) {
    for (let i = 0; i <= count; i++) {
      const literal = literals[i];
      for (let k = 0; k < literal.length; k++) bytes[at++] = literal[k];
      if (i < count) at = conversions[i].write(values[index++], bytes, at);
      if (at < PART_BYTES) continue;
      add(decoder.decode(bytes.subarray(0, at)));
      at = 0;
    }
  }
  add(decoder.decode(bytes.subarray(0, at)));
}
