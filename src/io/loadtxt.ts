// The functions that read a text table.
import { LnArray } from '../array/lnarray.js';
import { checkArity, oneOf, option, readOptions } from '../options.js';
import type { Complex, DType } from '../strided/dtype.js';
import { countOption, isString, type TextSource } from './source.js';
import { isScalar, oneOrList, tableOptions, type TableOptions } from './table-options.js';
import { MISSING_MARKS, readTable } from './table.js';

/** The options of `loadtxt`. */
export interface LoadtxtOptions<D extends DType = DType> extends TableOptions<D> {
  /** How many lines to skip, blank ones and comments included. Default: a title and header. */
  skiprows?: number;
}

/** The options of `genfromtxt`. */
export interface GenfromtxtOptions<D extends DType = DType> extends TableOptions<D> {
  /** How many lines to skip, blank ones and comments included. Default: a title and header. */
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

/**
 * Reads a table of numbers, with no missing values, as a (rows, columns) array. The delimiter, the
 * decimal mark and a header are detected; what is not clearly a number is an error with its line.
 */
export function loadtxt<D extends DType = 'float64'>(
  source: TextSource,
  options?: LoadtxtOptions<D>,
): LnArray<D> {
  const fn = 'loadtxt';
  checkArity(fn, arguments, 2);
  const { skiprows, ...settings } = readOptions(fn, options, {
    ...tableOptions(),
    skiprows: countOption(undefined),
  });
  const skipping = { skipName: 'skiprows', skipLines: skiprows, skipFooter: 0 };
  return new LnArray(readTable<D>(source, { fn, ...settings, ...skipping }));
}

/** Reads a (rows, columns) table as `loadtxt` does, and fills in its missing values. */
export function genfromtxt<D extends DType = 'float64'>(
  source: TextSource,
  options?: GenfromtxtOptions<D>,
): LnArray<D> {
  const fn = 'genfromtxt';
  checkArity(fn, arguments, 2);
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
  return new LnArray(readTable<D>(source, { fn, ...settings, ...skipping, missing }));
}
