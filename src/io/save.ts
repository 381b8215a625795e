// Writes .npy and .npz files.
import { zipSync, type Zippable } from 'fflate/browser';
import { formatBytes } from '../errors.js';
import { checkArity } from '../options.js';
import { toStrided, type ArrayInput } from '../strided/input.js';
import { listArrays, type NamedArrays } from './named-arrays.js';
import { npySize, writeNpy } from './npy.js';

// fflate writes no ZIP64 records, so an archive stays well inside what 16 and 32 bits can count.
const MAX_MEMBERS = 0xfffe;
const MAX_ARCHIVE_BYTES = 2 ** 31;

/** The bytes of a .npy file that holds `a`, of any shape and dtype. */
export function save(a: ArrayInput): Uint8Array<ArrayBuffer> {
  checkArity('save', arguments, 1);
  return writeNpy('save', toStrided('save', a, 'a'));
}

function writeNpz(fn: string, arrays: NamedArrays, level: 0 | 6): Uint8Array<ArrayBuffer> {
  const entries = listArrays(fn, arrays);
  const total = entries.reduce((sum, [, a]) => sum + npySize(a), 0);
  if (entries.length > MAX_MEMBERS || total > MAX_ARCHIVE_BYTES) {
    throw new RangeError(
      `${fn}: an archive holds at most ${MAX_MEMBERS} arrays and ` +
        `${formatBytes(MAX_ARCHIVE_BYTES)}, but this one needs ${entries.length} and ${total} bytes.`,
    );
  }
  const files: Zippable = {};
  for (const [name, a] of entries) files[`${name}.npy`] = writeNpy(fn, a);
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
