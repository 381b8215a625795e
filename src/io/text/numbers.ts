// Parses and stores the numbers in text fields. A field is wholly a number, or it is refused.
import { describe } from '../../errors.js';
import { oneOf, option, type Option } from '../../options.js';
import { isComplex, isSingle, type Complex, type DType } from '../../strided/dtype.js';
import type { Strided } from '../../strided/strided.js';
import { isString } from '../source.js';

/** The options that say how numbers are written. */
export interface NotationOptions {
  /** The decimal mark. */
  decimal?: '.' | ',';
  /** The character between groups of digits, as in 1,234,567.8. Default: none. */
  thousands?: string;
}

export function notationOptions(): {
  decimal: Option<'.' | ',' | undefined>;
  thousands: Option<string | undefined>;
} {
  return {
    decimal: oneOf(undefined, '.', ','),
    thousands: option<string | undefined>(
      undefined,
      "one character, such as ',' or ' '",
      (value) => isString(value) && /^[^\da-z+-]$/i.test(value),
    ),
  };
}

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** A real number with a decimal point, as C, Python, Fortran or a spreadsheet writes it. */
export function parseReal(text: string): number | undefined {
  if (PLAIN.test(text)) return Number(text);
  // Fortran writes D or Q for E, and no letter at all before an exponent of three digits. Q needs
  // a point or a signed exponent, since 2020Q1 and 1Q20 are quarters of a year.
  const respelt = text
    .replace(/\.|q[+-]/i.test(text) ? /[dq]/i : /d/i, 'e')
    .replace(/(\.\d{4,}|^[+-]?\d?\.\d{3}(?=[+-][1-9]))([+-]\d{3})$/, '$1e$2');
  if (PLAIN.test(respelt)) return Number(respelt);
  if (/^[+-]?(?:inf|infinity|\u221e|1\.#inf0*)$/i.test(text)) {
    return text[0] === '-' ? -Infinity : Infinity;
  }
  return /^[+-]?(?:nan|nan\((?:ind|snan)\)|1\.#(?:[qs]nan|ind)0*)$/i.test(text) ? NaN : undefined;
}

/**
 * Normalises complex numbers in brackets: `( 1.0+ -2.0j)` and Octave's `(1,-2)` take the form
 * `(1-2j)`.
 */
export function tightenComplex(text: string): string {
  if (!text.includes('(')) return text;
  return text.replace(/\(([^()]{1,2100})\)/g, (whole, inside: string) => {
    const pair = inside.split(',').map((part) => part.trim());
    if (pair.length === 2 && pair.every((part) => parseReal(part) !== undefined)) {
      return `(${pair[0]}${/^[+-]/.test(pair[1]) ? '' : '+'}${pair[1]}j)`;
    }
    const words = inside.trim().split(/ +/);
    const closed = words.join(' ').replace(/ ?([+-]) ?| (?=[ij]$)/gi, '$1');
    return /[ij]$/i.test(closed) ? `(${closed.replace('++', '+')})` : whole;
  });
}

/** A real or complex number: 1, 2j, 1+2j, (1+2j), 1 - 2i. */
function parseComplex(text: string): Complex | undefined {
  // Only a complex number may have brackets: in accounts, (5) means -5.
  const bare = /^\(.*[ij]\)$/i.test(text) ? text.slice(1, -1).trim() : text;
  if (!/[ij]$/i.test(bare)) {
    const re = parseReal(bare);
    return re === undefined ? undefined : { re, im: 0 };
  }
  // Old versions of NumPy wrote 1+-2j.
  const body = bare
    .slice(0, -1)
    .replace(/ ([+-]) /, '$1')
    .replace('+-', '-');
  const sign = body.search(/(?<=[^edq])[+-]/i);
  const re = sign < 0 ? 0 : parseReal(body.slice(0, sign));
  const im = parseReal(body.slice(Math.max(sign, 0)).replace(/^[+-]$/, '$&1'));
  return re === undefined || im === undefined ? undefined : { re, im };
}

/** `text` with a decimal point and no grouping, or '' if it does not follow the notation. */
function standardise(text: string, { decimal, thousands }: NotationOptions): string {
  if (text.includes('\u2212')) text = text.replaceAll('\u2212', '-');
  if (thousands === ' ') text = text.replace(/[\u00a0\u2009\u202f]/g, ' ');
  if (thousands !== undefined && text.includes(thousands)) {
    const grouped = /^[+-]?[1-9]\d{0,2}(?:_\d\d\d?)*_\d{3}(?!\d)[^_]*$/;
    if (!grouped.test(text.replaceAll(thousands, '_'))) return '';
    text = text.replaceAll(thousands, '');
  }
  if (decimal !== ',') return text;
  return text.includes('.') ? '' : text.replaceAll(',', '.');
}

/** The value of a field, or undefined if it is not a number. */
export function parseField(text: string, notation: NotationOptions): number | Complex | undefined {
  const standard = standardise(text[0] === '(' ? tightenComplex(text) : text, notation);
  return parseReal(standard) ?? parseComplex(standard);
}

/** Whether a field is a number, with either decimal mark unless `notation` says which. */
export function isNumber(field: string, notation?: NotationOptions): boolean {
  const { decimal = field.includes(',') ? ',' : '.', thousands } = notation ?? {};
  return parseField(field, { decimal, thousands }) !== undefined;
}

/** Whether a field is a value, or a faulty attempt at one such as $5, and so not a heading. */
export function looksLikeValue(field: string): boolean {
  // A Unicode property regex takes milliseconds to compile, so ASCII tests come first.
  const mayStartAsNumber = /^[^a-z\d]*\d/i.test(field) || /[^ -~]/.test(field);
  if (mayStartAsNumber && (/^[ -@]*\d/.test(field) || /^[^\p{L}\p{Nd}]*\p{Nd}/u.test(field)))
    return true;
  return /^(?:true|false|#\S+[!?])$/i.test(field) || parseField(field, {}) !== undefined;
}

function fits(value: number | Complex, dtype: DType): boolean {
  if (typeof value !== 'number')
    return isComplex(dtype) && fits(value.re, dtype) && fits(value.im, dtype);
  if (isSingle(dtype)) return Number.isFinite(Math.fround(value)) || !Number.isFinite(value);
  if (dtype === 'bool') return value === 0 || value === 1;
  return dtype !== 'int32' || value === (value | 0);
}

/** Sets an element of a packed array. Returns false if its dtype cannot hold the value. */
export function storeValue({ dtype, data }: Strided, at: number, value: number | Complex): boolean {
  if (!fits(value, dtype)) return false;
  if (typeof value === 'number') {
    if (isComplex(dtype)) data[2 * at + 1] = 0;
    data[isComplex(dtype) ? 2 * at : at] = value;
  } else {
    data[2 * at] = value.re;
    data[2 * at + 1] = value.im;
  }
  return true;
}

/** Sets an element of a packed array from a field. Returns what is wrong with it, if anything. */
export function storeField(
  a: Strided,
  at: number,
  text: string,
  notation: NotationOptions,
): string | undefined {
  const isWord = a.dtype === 'bool' && /^(?:true|false)$/i.test(text);
  const value = isWord ? Number(/^t/i.test(text)) : parseField(text, notation);
  if (value === undefined) {
    const hint = /\d[.,' \u00a0\u2009\u202f\u2019\ufffd]\d{3}(?!\d)|\d,\d/.test(text)
      ? ' If its marks are a decimal comma or group digits, pass the option decimal or thousands.'
      : '';
    return text === '' ? 'the field is empty.' : `${describe(text)} is not a number.${hint}`;
  }
  // Beyond double precision a number reads as infinite, which `fits` would let pass.
  const overflows =
    isSingle(a.dtype) && Math.abs(Number(value)) === Infinity && !/[n\u221e]/i.test(text);
  if (!overflows && storeValue(a, at, value)) return undefined;
  return typeof value === 'number' || isComplex(a.dtype)
    ? `${describe(text)} does not fit the dtype ${a.dtype}.`
    : `${describe(text)} is complex. Pass dtype: 'complex128'.`;
}

/** Completes the options of a reader: a grouping point implies a decimal comma, and the reverse. */
export function impliedNotation(
  fn: string,
  { decimal, thousands }: NotationOptions,
): NotationOptions {
  if (decimal !== undefined && decimal === thousands) {
    throw new TypeError(`${fn}: decimal and thousands must differ, but both are '${decimal}'.`);
  }
  const implied = thousands === '.' ? ',' : thousands === ',' ? '.' : undefined;
  return { decimal: decimal ?? implied, thousands };
}
