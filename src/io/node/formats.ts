// The readers and writers of each format, for paths.
import type { LnArray } from '../../array/lnarray.js';
import { checkArity } from '../../options.js';
import type { DType } from '../../strided/dtype.js';
import type { ArrayInput } from '../../strided/input.js';
import { MAX_BYTES } from '../../strided/strided.js';
import * as io from '../index.js';
import type { Loaded } from '../load.js';
import type { MmreadDType } from '../mmread.js';
import type { NamedArrays } from '../save.js';
import { checkLimit, DEFAULT_MAX_BYTES, isCount } from '../source.js';
import {
  asBytes,
  withExtension,
  withFile,
  withText,
  writeBytes,
  writeText,
  type Path,
} from './files.js';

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
  return withFile('load', path, check, (source) => {
    check(source.size);
    return io.load(asBytes(source), options);
  });
}

/** Writes `a`, of any shape and dtype, as a .npy file. That extension is added if it is absent. */
export function save(path: Path, a: ArrayInput): void {
  checkArity('save', arguments, 2);
  writeBytes(withExtension('save', path, '.npy'), io.save(a));
}

/** Writes arrays by name as a .npz file. That extension is added if it is absent. */
export function savez(path: Path, arrays: NamedArrays): void {
  checkArity('savez', arguments, 2);
  writeBytes(withExtension('savez', path, '.npz'), io.savez(arrays));
}

/** Writes arrays by name as a deflated .npz file. That extension is added if it is absent. */
export function savezCompressed(path: Path, arrays: NamedArrays): void {
  checkArity('savezCompressed', arguments, 2);
  writeBytes(withExtension('savezCompressed', path, '.npz'), io.savezCompressed(arrays));
}

/** Reads a table of numbers, which may be gzipped, as a (rows, columns) array. */
export function loadtxt<D extends DType = 'float64'>(
  path: Path,
  options?: io.LoadtxtOptions<D, number | string>,
): LnArray<D> {
  checkArity('loadtxt', arguments, 2);
  return withText('loadtxt', path, (source) => io.loadtxt(source, options));
}

/** Reads a (rows, columns) table, which may be gzipped, and fills in its missing values. */
export function genfromtxt<D extends DType = 'float64'>(
  path: Path,
  options?: io.GenfromtxtOptions<D, number | string>,
): LnArray<D> {
  checkArity('genfromtxt', arguments, 2);
  return withText('genfromtxt', path, (source) => io.genfromtxt(source, options));
}

/** Reads the columns of numbers of a table, which may be gzipped, with their headings. */
export function readTable<D extends DType = 'float64'>(
  path: Path,
  options?: io.ReadTableOptions<D>,
): io.TableResult<D> {
  checkArity('readTable', arguments, 2);
  return withText('readTable', path, (source) => io.readTable(source, options));
}

/** Reads the groups of every match of `regexp` in a file as a (matches, groups) array. */
export function fromregex<D extends DType = 'float64'>(
  path: Path,
  regexp: RegExp | string,
  options?: io.FromregexOptions<D>,
): LnArray<D> {
  checkArity('fromregex', arguments, 3);
  return withText('fromregex', path, (source) => io.fromregex(source, regexp, options));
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
  return withText('mmread', path, (source) => io.mmread(source, options));
}

/** Writes an (m, n) array as a Matrix Market file, gzipped if the path ends in .gz. */
export function mmwrite(path: Path, a: ArrayInput, options?: io.MmwriteOptions): void {
  checkArity('mmwrite', arguments, 3);
  writeText('mmwrite', path, () => io.mmwrite(a, options));
}
