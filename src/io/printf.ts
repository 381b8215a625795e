// The % formats of C and Python, for numbers.
import { describe } from '../errors.js';
import { floatText, roundedText } from '../strided/digits.js';

const CONVERSION = /%(?:%|([-+ 0]{0,4})(\d{0,3})(?:\.(\d{0,2}))?[lh]?([diueEfFgGs]))?/g;
/**
 * The largest precision. JavaScript gives 100 digits, and those beyond it are needed to detect
 * ties.
 */
const MAX_PRECISION = 60;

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

function converter(match: RegExpMatchArray): (value: number) => string {
  const [, flags, widthText, precisionText, letter] = match;
  const kind = letter.toLowerCase();
  const width = Number(widthText);
  const precision = precisionText === undefined ? undefined : Number(precisionText);
  const plus = flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
  return (value) => {
    const x = 'diu'.includes(kind) ? Math.trunc(value) + 0 : value;
    const sign = x < 0 || Object.is(x, -0) ? '-' : plus;
    let digits = magnitude(Math.abs(x), kind, precision);
    if (letter !== kind) digits = digits.toUpperCase();
    if (flags.includes('-')) return (sign + digits).padEnd(width);
    if (flags.includes('0') && Number.isFinite(x))
      digits = digits.padStart(width - sign.length, '0');
    return (sign + digits).padStart(width);
  };
}

/** A format, ready to apply. */
export interface Format {
  /** How many numbers it takes. */
  readonly count: number;
  /** Formats the numbers of `values` from `start` on. */
  readonly apply: (values: ArrayLike<number>, start: number) => string;
}

export function compileFormat(fn: string, format: string): Format {
  const literals = [''];
  const converters: ((value: number) => string)[] = [];
  let at = 0;
  for (const match of format.matchAll(CONVERSION)) {
    if (match[0] === '%' || Number(match[3]) > MAX_PRECISION) {
      throw new TypeError(
        `${fn}: fmt takes %d, %e, %f, %g and %s, with flags, a width and a precision of up to ` +
          `${MAX_PRECISION}, but got ${describe(format.slice(match.index))}.`,
      );
    }
    literals[converters.length] += format.slice(at, match.index) + (match[4] ? '' : '%');
    at = match.index + match[0].length;
    if (!match[4]) continue;
    converters.push(converter(match));
    literals.push('');
  }
  literals[converters.length] += format.slice(at);
  return {
    count: converters.length,
    apply: (values, start) =>
      converters.reduce((text, f, i) => text + f(values[start + i]) + literals[i + 1], literals[0]),
  };
}
