// The readers and writers of each format, for paths.
import type { LnArray } from '../../array/lnarray.js';
import { checkArity } from '../../options.js';
import type { DType } from '../../strided/dtype.js';
import type { ArrayInput } from '../../strided/input.js';
import { MAX_BYTES } from '../../strided/strided.js';
import { describeFormat, SIGNATURE_BYTES } from '../formats.js';
import * as io from '../index.js';
import type { Loaded } from '../load.js';
import type { MmreadDType } from '../mmread.js';
import type { NamedArrays } from '../named-arrays.js';
import { isNpy } from '../npy.js';
import { checkLimit, DEFAULT_MAX_BYTES, isCount } from '../source.js';
import { isZip } from '../zip.js';
import {
  asBytes,
  checkPath,
  withExtension,
  withFile,
  withText,
  writeText,
  type Path,
} from './files.js';
import { replaceFile } from './replace.js';

/** Refuses a file that must be held whole, if it is too large for the options of its reader. */
function sizeCheck(fn: string, options: io.NamesOptions | undefined): (size: number) => void {
  // With `names`, only part of a file counts against the limit. 64 KiB allows for headers.
  const maxBytes = isCount(options?.maxBytes) ? options.maxBytes : DEFAULT_MAX_BYTES;
  const limit = options?.names ? MAX_BYTES : Math.min(maxBytes, MAX_BYTES);
  return (size) => checkLimit(fn, 'the file', size - 2 ** 16, limit);
}

/** Reads a .npy file as an array, or a .npz file as an object of arrays. */
export function load<const O extends io.LoadOptions = io.LoadOptions>(
  path: Path,
  options?: O,
): Loaded<O> {
  checkArity('load', arguments, 2);
  const check = sizeCheck('load', options);
  return withFile('load', path, check, (source) => {
    // A file of another format is named as such, however large it is.
    const head = source.bytes(0, SIGNATURE_BYTES);
    if (isNpy(head) || isZip(head) || !describeFormat(head)) check(source.size);
    return io.load(asBytes(source), options);
  });
}

/** Writes `a`, of any shape and dtype, as a .npy file. That extension is added if it is absent. */
export function save(path: Path, a: ArrayInput): void {
  checkArity('save', arguments, 2);
  replaceFile(withExtension('save', path, '.npy'), io.save(a));
}

/** Writes arrays by name as a .npz file. That extension is added if it is absent. */
export function savez(path: Path, arrays: NamedArrays): void {
  checkArity('savez', arguments, 2);
  replaceFile(withExtension('savez', path, '.npz'), io.savez(arrays));
}

/** Writes arrays by name as a deflated .npz file. That extension is added if it is absent. */
export function savezCompressed(path: Path, arrays: NamedArrays): void {
  checkArity('savezCompressed', arguments, 2);
  replaceFile(withExtension('savezCompressed', path, '.npz'), io.savezCompressed(arrays));
}

/** Reads the numeric and logical arrays of a MATLAB file that was saved with -v6 or -v7. */
export function loadmat<const N extends string = string>(
  path: Path,
  options?: io.NamesOptions<N>,
): Record<N, LnArray> {
  const fn = 'loadmat';
  checkArity(fn, arguments, 2);
  return withFile(fn, path, sizeCheck(fn, options), (file) => io.loadmat(asBytes(file), options));
}

/** Writes arrays by name as a MATLAB file. A 0-D array becomes (1, 1), and a 1-D array a row. */
export function savemat(path: Path, arrays: NamedArrays): void {
  checkArity('savemat', arguments, 2);
  replaceFile(checkPath('savemat', path), io.savemat(arrays));
}

/** Reads a safetensors file, of any size. With `names`, only the bytes of those arrays are read. */
export function loadSafetensors<const N extends string = string>(
  path: Path,
  options?: io.NamesOptions<N>,
): Record<N, LnArray> {
  const fn = 'loadSafetensors';
  checkArity(fn, arguments, 2);
  return withFile(fn, path, sizeCheck(fn, options), (file) =>
    io.loadSafetensors(asBytes(file), options),
  );
}

/** Writes arrays by name as a safetensors file. */
export function saveSafetensors(path: Path, arrays: NamedArrays): void {
  checkArity('saveSafetensors', arguments, 2);
  replaceFile(checkPath('saveSafetensors', path), io.saveSafetensors(arrays));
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
