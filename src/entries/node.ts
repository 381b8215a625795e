// The file functions of the package, for paths. It needs no WebAssembly, so it imports no entry point.
import { closeSync, fstatSync, openSync, readSync, writeFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { LnArray } from '../array/lnarray.js';
import { describe } from '../errors.js';
import { elementType, readElements, TYPE_CODES } from '../io/binary.js';
import { readSeparated } from '../io/fromtext.js';
import * as io from '../io/index.js';
import type { Loaded } from '../io/load.js';
import type { MmreadDType } from '../io/mmread.js';
import type { NamedArrays } from '../io/save.js';
import {
  checkLimit,
  countOption,
  DEFAULT_MAX_BYTES,
  isCount,
  isString,
  MAX_TEXT_BYTES,
  startsWith,
  stringOption,
  textTooLong,
  type LimitOptions,
} from '../io/source.js';
import { checkArity, readOptions } from '../options.js';
import { isDType } from '../strided/arguments.js';
import type { DType } from '../strided/dtype.js';
import type { ArrayInput } from '../strided/input.js';
import { MAX_BYTES } from '../strided/strided.js';

/** A path, or a `file:` URL. */
export type Path = string | URL;

/** The most bytes that one call asks the system for. */
const CHUNK = 2 ** 30;

function checkPath(fn: string, path: unknown): Path {
  if (path instanceof URL || (isString(path) && !path.includes('\n'))) return path;
  throw new TypeError(
    `${fn}: needs a path or a file URL, but got ${describe(path)}. ` +
      "For the contents of a file, import from 'lnarray'.",
  );
}

/** Up to `length` bytes from `offset` on. `check` sees their number, where possible before any is read. */
function readBytes(
  fn: string,
  path: Path,
  check: (bytes: number) => void,
  offset = 0,
  length = Infinity,
): Uint8Array {
  const file = openSync(checkPath(fn, path), 'r');
  try {
    const stats = fstatSync(file);
    const isFile = stats.isFile();
    if (offset > stats.size) {
      throw new RangeError(`${fn}: offset is ${offset}, but the file has ${stats.size} bytes.`);
    }
    // A pipe has no size, so it is read in small steps and checked as it grows.
    const expected = Math.min(stats.size - offset, length);
    check(expected);
    const chunks: Uint8Array[] = [];
    for (let total = 0; total < length;) {
      const size = Math.min(Math.max(expected - total, 2 ** 16), length - total, CHUNK);
      const chunk = Buffer.allocUnsafe(size);
      const count = readSync(file, chunk, 0, size, isFile ? offset + total : null);
      if (count === 0) break;
      chunks.push(chunk.subarray(0, count));
      check((total += count));
    }
    return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
  } finally {
    closeSync(file);
  }
}

/** The bytes of a text file, which may be gzipped. */
function readText(fn: string, path: Path): Uint8Array {
  const bytes = readBytes(fn, path, (size) => {
    if (size > MAX_TEXT_BYTES) throw textTooLong(fn);
  });
  if (!startsWith(bytes, '\x1f\x8b')) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_TEXT_BYTES });
  } catch (cause) {
    if (cause instanceof RangeError) throw textTooLong(fn);
    throw new TypeError(`${fn}: the gzip file is damaged or cut short.`, { cause });
  }
}

function writeText(fn: string, path: Path, text: () => string): void {
  const isGzip = String(checkPath(fn, path)).endsWith('.gz');
  writeFileSync(path, isGzip ? gzipSync(text()) : text());
}

/** As in NumPy, a path that lacks the extension gets it. */
function withExtension(fn: string, path: Path, extension: string): Path {
  if (String(checkPath(fn, path)).endsWith(extension)) return path;
  return isString(path) ? path + extension : new URL(path.pathname + extension, path);
}

/** Reads a .npy file as an array, or a .npz file as an object of arrays. */
export function load<const O extends io.LoadOptions = io.LoadOptions>(
  path: Path,
  options?: O,
): Loaded<O> {
  checkArity('load', arguments, 2);
  // With `names`, only part of an archive counts against the limit. 64 KiB allows for headers.
  const maxBytes = isCount(options?.maxBytes) ? options.maxBytes : DEFAULT_MAX_BYTES;
  const limit = options?.names ? MAX_BYTES : Math.min(maxBytes, MAX_BYTES);
  const check = (size: number): void => checkLimit('load', 'the file', size - 2 ** 16, limit);
  return io.load(readBytes('load', path, check), options);
}

/** Writes `a`, of any shape and dtype, as a .npy file. That extension is added if it is absent. */
export function save(path: Path, a: ArrayInput): void {
  checkArity('save', arguments, 2);
  writeFileSync(withExtension('save', path, '.npy'), io.save(a));
}

/** Writes arrays by name as a .npz file. That extension is added if it is absent. */
export function savez(path: Path, arrays: NamedArrays): void {
  checkArity('savez', arguments, 2);
  writeFileSync(withExtension('savez', path, '.npz'), io.savez(arrays));
}

/** Writes arrays by name as a deflated .npz file. That extension is added if it is absent. */
export function savezCompressed(path: Path, arrays: NamedArrays): void {
  checkArity('savezCompressed', arguments, 2);
  writeFileSync(withExtension('savezCompressed', path, '.npz'), io.savezCompressed(arrays));
}

/** Reads a table of numbers, which may be gzipped, as a (rows, columns) array. */
export function loadtxt<D extends DType = 'float64'>(
  path: Path,
  options?: io.LoadtxtOptions<D>,
): LnArray<D> {
  checkArity('loadtxt', arguments, 2);
  return io.loadtxt(readText('loadtxt', path), options);
}

/** Reads a (rows, columns) table, which may be gzipped, and fills in its missing values. */
export function genfromtxt<D extends DType = 'float64'>(
  path: Path,
  options?: io.GenfromtxtOptions<D>,
): LnArray<D> {
  checkArity('genfromtxt', arguments, 2);
  return io.genfromtxt(readText('genfromtxt', path), options);
}

/** Reads the groups of every match of `regexp` in a file as a (matches, groups) array. */
export function fromregex<D extends DType = 'float64'>(
  path: Path,
  regexp: RegExp | string,
  options?: io.FromregexOptions<D>,
): LnArray<D> {
  checkArity('fromregex', arguments, 3);
  return io.fromregex(readText('fromregex', path), regexp, options);
}

/** Writes a 1-D or 2-D array as a table in UTF-8, gzipped if the path ends in .gz. */
export function savetxt(path: Path, a: ArrayInput, options?: io.SavetxtOptions): void {
  checkArity('savetxt', arguments, 3);
  writeText('savetxt', path, () => io.savetxt(a, options));
}

/** Reads a Matrix Market file, which may be gzipped, as a dense (m, n) array. */
export function mmread<D extends DType = MmreadDType>(
  path: Path,
  options?: io.MmreadOptions<D>,
): LnArray<D> {
  checkArity('mmread', arguments, 2);
  return io.mmread(readText('mmread', path), options);
}

/** Writes an (m, n) array as a Matrix Market file, gzipped if the path ends in .gz. */
export function mmwrite(path: Path, a: ArrayInput, options?: io.MmwriteOptions): void {
  checkArity('mmwrite', arguments, 3);
  writeText('mmwrite', path, () => io.mmwrite(a, options));
}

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
  options: io.FromstringOptions<D> & { sep: string },
): LnArray<D>;
export function fromfile(path: Path, options?: { sep?: string }): LnArray {
  const fn = 'fromfile';
  checkArity(fn, arguments, 2);
  if (options?.sep !== undefined)
    return new LnArray(readSeparated(fn, readText(fn, path), options));
  const { dtype, count, offset, maxBytes } = readOptions(fn, options, {
    dtype: stringOption('float64'),
    count: countOption(undefined),
    offset: countOption(0),
    maxBytes: countOption(DEFAULT_MAX_BYTES),
    sep: stringOption(undefined),
  });
  const type = elementType(fn, isDType(dtype) ? TYPE_CODES[dtype] : dtype);
  const limit = Math.min(maxBytes, MAX_BYTES);
  const check = (size: number): void => checkLimit(fn, 'the file', size, limit);
  const bytes = readBytes(fn, path, check, offset, (count ?? Infinity) * type.size);
  if (count === undefined && bytes.length % type.size !== 0) {
    throw new TypeError(
      `${fn}: an element of ${dtype} takes ${type.size} bytes, but the data has ${bytes.length}, ` +
        'which is not a multiple. Check dtype and offset, or for text pass sep.',
    );
  }
  return new LnArray(readElements(fn, bytes, type, [count ?? bytes.length / type.size], maxBytes));
}
