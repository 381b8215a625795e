// The options of the functions that read a text table.
import { flag, oneOf, option, type Option } from '../options.js';
import { DTYPES, type Complex, type DType } from '../strided/dtype.js';
import { isComplexScalar } from '../strided/input.js';
import type { Delimiter } from './fields.js';
import { notationOptions, type NotationOptions } from './numbers.js';
import { countOption, isCount, isString, stringOption, type EncodingOptions } from './source.js';

/** Turns the text of a field, without quotes or surrounding space, into its value. */
export type Converter = (field: string) => number | boolean | Complex;

/** The options that `loadtxt` and `genfromtxt` share. */
export interface TableOptions<D extends DType = DType> extends NotationOptions, EncodingOptions {
  /** Default 'float64'. */
  dtype?: D;
  /** Text between fields, ' ' for any white space, or the widths of fields. Default: detected. */
  delimiter?: Delimiter;
  /** What starts a comment, or null for nothing. Default '#'. */
  comments?: string | readonly string[] | null;
  /** The character that quotes a field, or null for none. Default '"'. */
  quotechar?: string | null;
  /** The columns to read, from 0; negative ones count from the end. Default: all. */
  usecols?: number | readonly number[];
  /** A converter for every field, or converters by the index of a column in the file. */
  converters?: Converter | Readonly<Record<number, Converter>>;
  /** The most rows of values to read. */
  maxRows?: number;
  /** The fewest axes of the result. Below 2, axes of length 1 are dropped. Default 0. */
  ndmin?: 0 | 1 | 2;
  /** Whether to transpose the result, so that it destructures into columns. Default false. */
  unpack?: boolean;
}

type Defaulted = 'dtype' | 'comments' | 'quotechar' | 'ndmin' | 'unpack';

/** `TableOptions` with the defaults filled in. */
export type TableSettings = TableOptions & Required<Pick<TableOptions, Defaulted>>;

/** Whether a value is a real or complex number. */
export function isScalar(value: unknown): value is number | Complex {
  return typeof value === 'number' || isComplexScalar(value);
}

/** Accepts what `accepts` does, and lists of it. */
export function oneOrList(accepts: (value: unknown) => boolean): (value: unknown) => boolean {
  return (value) => (Array.isArray(value) ? Array.from(value).every(accepts) : accepts(value));
}

function isMark(value: unknown): boolean {
  return isString(value) && /^[^\r\n]+$/.test(value);
}

function isConverters(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return typeof value === 'function';
  return Object.entries(value).every(([key, f]) => /^-?\d+$/.test(key) && typeof f === 'function');
}

export function tableOptions(): { [K in keyof Required<TableSettings>]: Option<TableSettings[K]> } {
  return {
    dtype: oneOf(...DTYPES),
    delimiter: option(
      undefined,
      'text within a line, a width or a list of widths',
      (value) => isMark(value) || oneOrList((width) => isCount(width) && width > 0)(value),
    ),
    comments: option(
      '#',
      'a non-empty string, a list of them or null',
      (value) => value === null || oneOrList(isMark)(value),
    ),
    quotechar: option(
      '"',
      'one character or null',
      (value) => value === null || (isString(value) && value.length === 1),
    ),
    usecols: option(undefined, 'an integer or a list of them', oneOrList(Number.isSafeInteger)),
    converters: option(undefined, 'a function, or functions by column index', isConverters),
    maxRows: countOption(undefined),
    ndmin: oneOf(0, 1, 2),
    unpack: flag(false),
    encoding: stringOption(undefined),
    ...notationOptions(),
  };
}
