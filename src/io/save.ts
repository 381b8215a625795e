// Writes .npy and .npz files.
import { zipSync, type Zippable } from 'fflate/browser';
import { LnArray } from '../array/lnarray.js';
import { describe, formatBytes } from '../errors.js';
import { checkArity } from '../options.js';
import { toStrided, type ArrayInput } from '../strided/input.js';
import { writeNpy } from './npy.js';

/** Arrays by name, or a list, whose arrays are named `arr_0`, `arr_1` and so on. */
export type NamedArrays = Readonly<Record<string, ArrayInput>> | readonly ArrayInput[];

// fflate writes no ZIP64 records, so an archive stays well inside what 16 and 32 bits can count.
const MAX_MEMBERS = 0xfffe;
const MAX_ARCHIVE_BYTES = 2 ** 31;

/** The bytes of a .npy file that holds `a`, of any shape and dtype. */
export function save(a: ArrayInput): Uint8Array<ArrayBuffer> {
  checkArity('save', arguments, 1);
  return writeNpy('save', toStrided('save', a, 'a'));
}

function writeNpz(fn: string, arrays: NamedArrays, level: 0 | 6): Uint8Array<ArrayBuffer> {
  const isList = Array.isArray(arrays);
  const isRecord = Object.prototype.toString.call(arrays) === '[object Object]';
  if (arrays instanceof LnArray || !(isList || isRecord)) {
    const got = arrays instanceof LnArray ? 'one array' : describe(arrays);
    throw new TypeError(`${fn}: needs arrays by name, such as { a, b }, but got ${got}.`);
  }
  const entries = Object.entries(arrays);
  const files: Zippable = {};
  let total = 0;
  for (const [key, a] of entries) {
    const name = isList ? `arr_${key}` : key;
    const bytes = writeNpy(fn, toStrided(fn, a, name));
    files[`${name}.npy`] = bytes;
    total += bytes.length;
    if (entries.length > MAX_MEMBERS || total > MAX_ARCHIVE_BYTES) {
      throw new RangeError(
        `${fn}: an archive holds at most ${MAX_MEMBERS} arrays and ` +
          `${formatBytes(MAX_ARCHIVE_BYTES)}, but these ${entries.length} arrays need more.`,
      );
    }
  }
  // A fixed date makes equal arrays give equal bytes.
  return zipSync(files, { level, mtime: new Date(1980, 0, 1, 12) }) as Uint8Array<ArrayBuffer>;
}

/** The bytes of an uncompressed .npz file that holds `arrays`. */
export function savez(arrays: NamedArrays): Uint8Array<ArrayBuffer> {
  checkArity('savez', arguments, 1);
  return writeNpz('savez', arrays, 0);
}

/** The bytes of a deflated .npz file that holds `arrays`. */
export function savezCompressed(arrays: NamedArrays): Uint8Array<ArrayBuffer> {
  checkArity('savezCompressed', arguments, 1);
  return writeNpz('savezCompressed', arrays, 6);
}
