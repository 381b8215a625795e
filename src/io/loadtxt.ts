// The functions that read a text table.
import { LnArray } from '../array/lnarray.js';
import { checkArity, oneOf, option, readOptions } from '../options.js';
import type { Complex, DType } from '../strided/dtype.js';
import { rowMajorStrides, viewOf, type Strided } from '../strided/strided.js';
import { countOption, isString, type TextSource } from './source.js';
import { namesOf } from './table/layout.js';
import {
  isScalar,
  MISSING_MARKS,
  oneOrList,
  tableOptions,
  type ReadSettings,
  type TableOptions,
} from './table/options.js';
import { readValues } from './table/read.js';

/** The options of `loadtxt`. `C` is the type of `usecols`: include `string` to name columns. */
export interface LoadtxtOptions<
  D extends DType = DType,
  C extends number | string = number,
> extends TableOptions<D, C> {
  /**
   * How many lines to skip, blank ones and comments included. Default: any detected title and
   * header.
   */
  skiprows?: number;
}

/** The options of `genfromtxt`. `C` is the type of `usecols`: include `string` to name columns. */
export interface GenfromtxtOptions<
  D extends DType = DType,
  C extends number | string = number,
> extends TableOptions<D, C> {
  /**
   * How many lines to skip, blank ones and comments included. Default: any detected title and
   * header.
   */
  skipHeader?: number;
  /** How many lines to leave off the end, not counting blank ones and comments. Default 0. */
  skipFooter?: number;
  /** Fields or values that mean 'missing', besides the empty field, NA, N/A, null and the like. */
  missingValues?: string | number | readonly (string | number)[];
  /** What replaces a missing value: one for all, or one for each column read. Default NaN. */
  fillingValues?: number | Complex | readonly (number | Complex)[];
  /** What to do with a line of delimiters alone, such as `,,`. By default it is an error. */
  blankRows?: 'skip' | 'fill';
}

/** The options of `readTable`, which are those of `genfromtxt`. */
export type ReadTableOptions<D extends DType = DType> = GenfromtxtOptions<D, number | string>;

/** What `readTable` returns. */
export interface TableResult<D extends DType = DType> {
  /** The heading of each column of `data`. Without a header, its index in the file. */
  names: string[];
  /** The columns of numbers, as (rows, columns). */
  data: LnArray<D>;
  /** The headings of the columns that are not in `data`. */
  skipped: string[];
}

/** Drops axes of length 1 as NumPy does, and transposes for `unpack`. */
function arrange<D extends DType>(a: Strided, ndmin: number, unpack: boolean): LnArray<D> {
  const shape = ndmin === 2 ? [...a.shape] : a.shape.filter((length) => length !== 1);
  if (shape.length < ndmin) shape.push(1);
  const strides = rowMajorStrides(shape);
  const view = unpack ? viewOf(a, shape.reverse(), strides.reverse()) : viewOf(a, shape, strides);
  return new LnArray(view as Strided<D>);
}

/**
 * Reads a table of numbers, with no missing values, as a (rows, columns) array. The delimiter, the
 * decimal mark and a header are detected; what is not clearly a number is an error with its line.
 */
export function loadtxt<D extends DType = 'float64'>(
  source: TextSource,
  options?: LoadtxtOptions<D, number | string>,
): LnArray<D> {
  const fn = 'loadtxt';
  checkArity(fn, arguments, 2);
  const { skiprows, ...settings } = readOptions(fn, options, {
    ...tableOptions(),
    skiprows: countOption(undefined),
  });
  const skipping = { skipName: 'skiprows', skipLines: skiprows, skipFooter: 0 };
  const { values } = readValues(source, { fn, ...settings, ...skipping, isNamed: false });
  return arrange(values, settings.ndmin, settings.unpack);
}

/** Checks the options of a reader that allows missing values. */
function settingsWithMissing(fn: string, options: unknown, isNamed: boolean): ReadSettings {
  const { skipHeader, missingValues, fillingValues, blankRows, ...settings } = readOptions(
    fn,
    options,
    {
      ...tableOptions(),
      skipHeader: countOption(undefined),
      skipFooter: countOption(0),
      missingValues: option<NonNullable<GenfromtxtOptions['missingValues']>>(
        [],
        'a string, a number or a list of them',
        oneOrList((value) => isString(value) || typeof value === 'number'),
      ),
      fillingValues: option<GenfromtxtOptions['fillingValues']>(
        undefined,
        'a number or a list of numbers',
        oneOrList(isScalar),
      ),
      blankRows: oneOf(undefined, 'skip', 'fill'),
    },
  );
  const given = [missingValues].flat().map((x) => (isString(x) ? x.trim().toLowerCase() : x));
  const missing = { marks: new Set([...MISSING_MARKS, ...given]), fill: fillingValues, blankRows };
  const skipping = { skipName: 'skipHeader', skipLines: skipHeader };
  return { fn, ...settings, ...skipping, missing, isNamed };
}

/** Reads a (rows, columns) table as `loadtxt` does, and fills in its missing values. */
export function genfromtxt<D extends DType = 'float64'>(
  source: TextSource,
  options?: GenfromtxtOptions<D, number | string>,
): LnArray<D> {
  checkArity('genfromtxt', arguments, 2);
  const settings = settingsWithMissing('genfromtxt', options, false);
  return arrange(readValues(source, settings).values, settings.ndmin, settings.unpack);
}

/**
 * Reads the columns of numbers of a table as one 2-D array, with NaN for missing values, and gives
 * their headings. A column with any text in it is left out, and named in `skipped`.
 *
 * @example
 * ```js
 * import { readTable } from 'lnarray';
 *
 * const { names, data } = readTable('city,high,low\nOslo,14,6\nRome,25,13\n');
 * console.log(names, data.toArray()); // => ['high', 'low'] [[14, 6], [25, 13]]
 * ```
 */
export function readTable<D extends DType = 'float64'>(
  source: TextSource,
  options?: ReadTableOptions<D>,
): TableResult<D> {
  checkArity('readTable', arguments, 2);
  const settings = settingsWithMissing('readTable', options, true);
  const { values, table, layout } = readValues(source, settings);
  const { width, columns = [] } = layout;
  const headings = namesOf(table, width);
  const kept = new Set(columns.map((column) => (column + width) % width));
  return {
    names: columns.map((column) => headings.at(column) ?? String(column)),
    data: arrange(values, 2, settings.unpack),
    skipped: headings.filter((_, column) => !kept.has(column)),
  };
}
