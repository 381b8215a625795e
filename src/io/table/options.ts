// The options of the functions that read a text table.
import { flag, oneOf, option, type Option } from '../../options.js';
import { DTYPES, type Complex, type DType } from '../../strided/dtype.js';
import { isComplexScalar } from '../../strided/input.js';
import {
  countOption,
  DEFAULT_MAX_BYTES,
  isCount,
  isString,
  stringOption,
  type EncodingOptions,
  type LimitOptions,
} from '../source.js';
import { notationOptions, type NotationOptions } from '../text/numbers.js';
import type { Delimiter } from './fields.js';

/** Turns the text of a field, without quotes or surrounding space, into its value. */
export type Converter = (field: string) => number | boolean | Complex;

/** The options that the readers of tables share, with columns chosen by `C`. */
export interface TableOptions<D extends DType = DType, C extends number | string = number>
  extends NotationOptions, EncodingOptions, LimitOptions {
  /** The dtype of the result. Default 'float64'. */
  dtype?: D;
  /** Text between fields, ' ' for any white space, or the widths of fields. Default: detected. */
  delimiter?: Delimiter;
  /** What starts a comment, or null for nothing. Default '#'. */
  comments?: string | readonly string[] | null;
  /** The character that quotes a field, or null for none. Default '"'. */
  quotechar?: string | null;
  /** The columns to read, by heading or from 0; negative ones count from the end. Default: all. */
  usecols?: C | readonly C[];
  /** A converter for every field, or converters by the index of a column in the file. */
  converters?: Converter | Readonly<Record<number, Converter>>;
  /** The most rows of values to read. */
  maxRows?: number;
  /** The fewest axes of the result. Below 2, axes of length 1 are dropped. Default 0. */
  ndmin?: 0 | 1 | 2;
  /** Whether to transpose the result, so that it destructures into columns. Default false. */
  unpack?: boolean;
}

type Defaulted = 'dtype' | 'ndmin' | 'unpack' | 'maxBytes';

/** `TableOptions` with defaults filled in, except where being absent means "detect it". */
type TableSettings = TableOptions<DType, number | string> & Required<Pick<TableOptions, Defaulted>>;

/** The fields that mean 'missing' in any file, in lower case. */
export const MISSING_MARKS = ['', 'na', 'n/a', '#n/a', '<na>', 'null', 'none', '?', '.'];

/** How missing values are treated. */
interface Missing {
  /** Lower-case fields, and values, that mean 'missing'. */
  readonly marks: ReadonlySet<string | number>;
  readonly fill: number | Complex | readonly (number | Complex)[] | undefined;
  readonly blankRows: 'skip' | 'fill' | undefined;
}

/** The checked options of one call of `loadtxt`, `genfromtxt` or `readTable`. */
export interface ReadSettings extends TableSettings {
  readonly fn: string;
  /** The function's name for the option that skips leading lines. */
  readonly skipName: string;
  readonly skipLines: number | undefined;
  readonly skipFooter: number;
  /** Whether the result has headings, and leaves out columns of text. */
  readonly isNamed: boolean;
  /** How missing values are treated. Absent if they are errors, as in `loadtxt`. */
  readonly missing?: Missing;
}

/** Whether the headings are wanted, and not only skipped. */
export function needsNames({ isNamed, usecols }: ReadSettings): boolean {
  return isNamed || [usecols].flat().some(isString);
}

export function isMissingMark(field: string, { missing }: ReadSettings): boolean {
  const lower = field.toLowerCase();
  return missing ? missing.marks.has(lower) : MISSING_MARKS.includes(lower);
}

/** Whether a value is a real or complex number. */
export function isScalar(value: unknown): value is number | Complex {
  return typeof value === 'number' || isComplexScalar(value);
}

/** Extends the test `accepts` to lists of values that pass it. */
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
      undefined,
      'a non-empty string, a list of them or null',
      (value) => value === null || oneOrList(isMark)(value),
    ),
    quotechar: option(
      undefined,
      'one character or null',
      (value) => value === null || (isString(value) && value.length === 1),
    ),
    usecols: option(
      undefined,
      'an integer, a heading or a list of them',
      oneOrList((value) => Number.isSafeInteger(value) || isString(value)),
    ),
    converters: option(undefined, 'a function, or functions by column index', isConverters),
    maxRows: countOption(undefined),
    maxBytes: countOption(DEFAULT_MAX_BYTES),
    ndmin: oneOf(0, 1, 2),
    unpack: flag(false),
    encoding: stringOption(undefined),
    ...notationOptions(),
  };
}
