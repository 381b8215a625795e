// Reads a file of numbers that has no header.
import { LnArray } from '../../array/lnarray.js';
import { checkArity, readOptions } from '../../options.js';
import { isDType } from '../../strided/arguments.js';
import type { DType } from '../../strided/dtype.js';
import { MAX_BYTES } from '../../strided/strided.js';
import { elementType, readElements, TYPE_CODES } from '../binary.js';
import { readSeparated, type FromstringOptions } from '../fromtext.js';
import {
  checkLimit,
  countOption,
  DEFAULT_MAX_BYTES,
  stringOption,
  type LimitOptions,
  type Source,
} from '../source.js';
import { withFile, withText, type Path } from './files.js';

/** The options of `fromfile` for binary data. */
export interface FromfileOptions<T extends string = string> extends LimitOptions {
  /** A dtype, stored little-endian, or one of NumPy's codes, such as '>f4'. Default 'float64'. */
  dtype?: T;
  /** How many elements to read. Default: all. */
  count?: number;
  /** How many bytes to skip. Default 0. */
  offset?: number;
}

/** Reads a file of packed binary elements, with no header, as a 1-D array. */
export function fromfile<const T extends string = 'float64'>(
  path: Path,
  options?: FromfileOptions<T> & { sep?: undefined },
): LnArray<T extends DType ? T : DType>;
/** Reads a text file of numbers separated by `sep` as a 1-D array. */
export function fromfile<D extends DType = 'float64'>(
  path: Path,
  options: FromstringOptions<D> & { sep: string },
): LnArray<D>;
export function fromfile(path: Path, options?: { sep?: string }): LnArray {
  const fn = 'fromfile';
  checkArity(fn, arguments, 2);
  if (options?.sep !== undefined)
    return new LnArray(withText(fn, path, (source) => readSeparated(fn, source, options)));
  const { dtype, count, offset, maxBytes } = readOptions(fn, options, {
    dtype: stringOption('float64'),
    count: countOption(undefined),
    offset: countOption(0),
    maxBytes: countOption(DEFAULT_MAX_BYTES),
    sep: stringOption(undefined),
  });
  const type = elementType(fn, isDType(dtype) ? TYPE_CODES[dtype] : dtype);
  const limit = Math.min(maxBytes, MAX_BYTES);
  const check = (size: number): void => checkLimit(fn, 'the file', size - offset, limit);
  const end = offset + (count ?? Infinity) * type.size;
  const read = (source: Source): LnArray => {
    const size = source.size - offset;
    if (size < 0)
      throw new RangeError(`${fn}: offset is ${offset}, but the file has ${source.size} bytes.`);
    check(Math.min(source.size, end));
    if (count === undefined && size % type.size !== 0) {
      throw new TypeError(
        `${fn}: an element of ${dtype} takes ${type.size} bytes, but the data has ${size}, ` +
          'which is not a multiple. Check dtype and offset, or for text pass sep.',
      );
    }
    return new LnArray(
      readElements(fn, source, offset, type, [count ?? size / type.size], maxBytes),
    );
  };
  return withFile(fn, path, check, read, end);
}
