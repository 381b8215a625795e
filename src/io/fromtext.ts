// Readers of text that is not a table.
import { LnArray } from '../array/lnarray.js';
import { describe, ShapeError } from '../errors.js';
import { checkArity, oneOf, option, readOptions } from '../options.js';
import { DTYPES, isComplex, type DType } from '../strided/dtype.js';
import type { Strided } from '../strided/strided.js';
import {
  countOption,
  DEFAULT_MAX_BYTES,
  isString,
  stringOption,
  type EncodingOptions,
  type LimitOptions,
  type TextSource,
} from './source.js';
import { Fields } from './table/fields.js';
import { RARE_LINE_ENDS, toText } from './text/encoding.js';
import { limitLines, lineAt, Lines, wholeText } from './text/lines.js';
import {
  impliedNotation,
  notationOptions,
  storeField,
  tightenComplex,
  type NotationOptions,
} from './text/numbers.js';
import { RowBuffer } from './text/row-buffer.js';

/** The options of `fromregex`. */
export interface FromregexOptions<D extends DType = DType>
  extends NotationOptions, EncodingOptions, LimitOptions {
  /** The dtype of the result. Default 'float64'. */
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
  return {
    dtype: oneOf(...DTYPES),
    encoding: stringOption(undefined),
    maxBytes: countOption(DEFAULT_MAX_BYTES),
    ...notationOptions(),
  };
}

/** Implements `fromstring`, and `fromfile` for text. Errors name the function `fn`. */
export function readSeparated(fn: string, source: unknown, options: unknown): Strided {
  const { dtype, encoding, maxBytes, sep, count, ...marks } = readOptions(fn, options, {
    ...sharedOptions(),
    sep: option(' ', 'a non-empty string', (value) => isString(value) && value !== ''),
    count: countOption(undefined),
  });
  const notation = impliedNotation(fn, marks);
  const delimiter = sep.trim() || (sep === '\t' ? sep : ' ');
  const text = toText(fn, source, encoding);
  const lines = new Lines(count === undefined ? limitLines(text, dtype, maxBytes) : text);
  const output = new RowBuffer(fn, dtype, 1, maxBytes);
  for (let line; output.rows !== count && (line = lines.next()) !== undefined;) {
    for (const part of line.split(RARE_LINE_ENDS)) {
      const fields = new Fields(isComplex(dtype) ? tightenComplex(part) : part, delimiter, null);
      const length = fields.length - (fields.at(fields.length - 1) === '' ? 1 : 0);
      for (let i = 0; i < length && output.rows !== count; i++, output.commit()) {
        output.reserve();
        const fault = storeField(output.block, output.at, fields.at(i), notation);
        if (!fault) continue;
        throw new TypeError(
          `${fn}: line ${lines.number}: ${fault} The option sep is ${describe(sep)}.`,
        );
      }
    }
  }
  if (count !== undefined && output.rows < count) {
    throw new ShapeError(`${fn}: count is ${count}, but there are ${output.rows} numbers.`);
  }
  return output.finish([output.rows]);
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
  const { dtype, encoding, maxBytes, ...marks } = readOptions(fn, options, sharedOptions());
  if (!isString(regexp) && Object.prototype.toString.call(regexp) !== '[object RegExp]') {
    throw new TypeError(`${fn}: regexp must be a RegExp or a string, but got ${describe(regexp)}.`);
  }
  const notation = impliedNotation(fn, marks);
  const text = wholeText(toText(fn, source, encoding));
  const { source: pattern, flags } = new RegExp(regexp);
  // With an empty alternative it matches the empty string, and so shows how many groups it has.
  const groups = new RegExp(`|${pattern}`, flags).exec('')!.length - 1;
  const output = new RowBuffer(fn, dtype, groups || 1, maxBytes);
  for (const match of text.matchAll(new RegExp(pattern, `${flags.replace('g', '')}g`))) {
    output.reserve();
    let { at } = output;
    for (const field of groups ? match.slice(1) : match) {
      const fault = storeField(output.block, at++, field?.trim() ?? '', notation);
      if (fault) throw new TypeError(`${fn}: line ${lineAt(text, match.index)}: ${fault}`);
    }
    output.commit();
  }
  return new LnArray(output.finish() as Strided<D>);
}
