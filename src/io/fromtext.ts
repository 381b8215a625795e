// Readers of text that is not a table.
import { LnArray } from '../array/lnarray.js';
import { describe, ShapeError } from '../errors.js';
import { checkArity, oneOf, option, readOptions } from '../options.js';
import { DTYPES, type DType } from '../strided/dtype.js';
import { allocate, type Strided } from '../strided/strided.js';
import { splitFields } from './fields.js';
import { impliedNotation, notationOptions, storeField, type NotationOptions } from './numbers.js';
import {
  countOption,
  isString,
  lineAt,
  stringOption,
  toText,
  type EncodingOptions,
  type TextSource,
} from './source.js';

/** The options of `fromregex`. */
export interface FromregexOptions<D extends DType = DType>
  extends NotationOptions, EncodingOptions {
  /** Default 'float64'. */
  dtype?: D;
}

/** The options of `fromstring`. */
export interface FromstringOptions<D extends DType = DType> extends FromregexOptions<D> {
  /** The text between numbers; a line end separates them too. Default ' ', any white space. */
  sep?: string;
  /** How many numbers to read. Default: all. */
  count?: number;
}

function sharedOptions() {
  return { dtype: oneOf(...DTYPES), encoding: stringOption(undefined), ...notationOptions() };
}

/** `fromstring`, on behalf of `fn`. */
export function readSeparated(fn: string, source: TextSource, options: unknown): Strided {
  const { dtype, encoding, sep, count, ...marks } = readOptions(fn, options, {
    ...sharedOptions(),
    sep: option(' ', 'a non-empty string', (value) => isString(value) && value !== ''),
    count: countOption(undefined),
  });
  const notation = impliedNotation(fn, marks);
  const rows = toText(fn, source, encoding)
    .split('\n')
    .map((line) => {
      const fields = splitFields(line, sep.trim() || (sep === '\t' ? sep : ' '), null);
      return fields.at(-1) === '' ? fields.slice(0, -1) : fields;
    });
  const total = rows.reduce((sum, fields) => sum + fields.length, 0);
  const size = count ?? total;
  if (size > total)
    throw new ShapeError(`${fn}: count is ${size}, but there are ${total} numbers.`);
  const a = allocate(fn, [size], dtype);
  let at = 0;
  rows.forEach((fields, line) => {
    for (const field of fields.slice(0, size - at)) {
      const fault = storeField(a, at++, field, notation);
      if (fault) {
        throw new TypeError(
          `${fn}: line ${line + 1}: ${fault} The option sep is ${describe(sep)}.`,
        );
      }
    }
  });
  return a;
}

/** Reads separated numbers, on any number of lines, as a 1-D array. */
export function fromstring<D extends DType = 'float64'>(
  source: TextSource,
  options?: FromstringOptions<D>,
): LnArray<D> {
  checkArity('fromstring', arguments, 2);
  return new LnArray(readSeparated('fromstring', source, options) as Strided<D>);
}

/**
 * Reads the groups of every match of `regexp` as a (matches, groups) array. An expression with no
 * groups gives one column, of the whole matches.
 */
export function fromregex<D extends DType = 'float64'>(
  source: TextSource,
  regexp: RegExp | string,
  options?: FromregexOptions<D>,
): LnArray<D> {
  const fn = 'fromregex';
  checkArity(fn, arguments, 3);
  const { dtype, encoding, ...marks } = readOptions(fn, options, sharedOptions());
  if (!isString(regexp) && Object.prototype.toString.call(regexp) !== '[object RegExp]') {
    throw new TypeError(`${fn}: regexp must be a RegExp or a string, but got ${describe(regexp)}.`);
  }
  const notation = impliedNotation(fn, marks);
  const text = toText(fn, source, encoding);
  const { source: pattern, flags } = new RegExp(regexp);
  // With an empty alternative it matches the empty string, and so shows how many groups it has.
  const groups = new RegExp(`|${pattern}`, flags).exec('')!.length - 1;
  const matches = [...text.matchAll(new RegExp(pattern, `${flags.replace('g', '')}g`))];
  const a = allocate(fn, [matches.length, groups || 1], dtype as D);
  let at = 0;
  for (const match of matches) {
    for (const field of groups ? match.slice(1) : match) {
      const fault = storeField(a, at++, field?.trim() ?? '', notation);
      if (fault) throw new TypeError(`${fn}: line ${lineAt(text, match.index)}: ${fault}`);
    }
  }
  return new LnArray(a);
}
