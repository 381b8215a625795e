// Opens, reads and writes files in Node.
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, formatBytes } from '../../errors.js';
import { isString, Source, startsWith, toSource } from '../source.js';
import { MAX_IO_BYTES, replaceFile } from './replace.js';

/** A path, or a `file:` URL. */
export type Path = string | URL;

/** The most text that is held whole: that of a pipe or of a gzipped file. */
const MAX_HELD_BYTES = 2 ** 30;

export function checkPath(fn: string, path: unknown): Path {
  if (path instanceof URL || (isString(path) && !path.includes('\n'))) return path;
  throw new TypeError(
    `${fn}: needs a path or a file URL, but got ${describe(path)}. ` +
      "For the contents of a file, import from 'lnarray'.",
  );
}

function fileSource(fn: string, file: number, size: number): Source {
  return new Source(size, (target, position) => {
    for (let done = 0, count; done < target.length; done += count) {
      const part = target.subarray(done, done + MAX_IO_BYTES);
      count = readSync(file, part, 0, part.length, position + done);
      if (count === 0) throw new TypeError(`${fn}: the file shrank while it was read.`);
    }
  });
}

/**
 * Reads up to `length` bytes of a pipe into memory, since it has no size and cannot be read twice.
 */
function readStream(file: number, check: (bytes: number) => void, length: number): Uint8Array {
  const parts: Uint8Array[] = [];
  const buffer = new Uint8Array(2 ** 16);
  for (let total = 0; total < length;) {
    const count = readSync(file, buffer, 0, Math.min(buffer.length, length - total), null);
    if (count === 0) break;
    parts.push(buffer.slice(0, count));
    total += count;
    check(total);
  }
  return Buffer.concat(parts);
}

/** Calls `use` while a file is open. `check` sees the size of a pipe as it grows. */
export function withFile<T>(
  fn: string,
  path: Path,
  check: (bytes: number) => void,
  use: (source: Source) => T,
  length = Infinity,
): T {
  const file = openSync(checkPath(fn, path), 'r');
  try {
    const stats = fstatSync(file);
    // The files of /proc and /sys have a size of nothing or of one page, whatever they hold.
    const hasSize = stats.isFile() && stats.size > 2 ** 16;
    return use(
      hasSize ? fileSource(fn, file, stats.size) : toSource(fn, readStream(file, check, length)),
    );
  } finally {
    closeSync(file);
  }
}

/**
 * Calls `use` with the contents of a text file, gunzipped if need be. See `asBytes` for their type.
 */
export function withText<T>(fn: string, path: Path, use: (source: Uint8Array) => T): T {
  const tooLong = (): RangeError =>
    new RangeError(
      `${fn}: the limit for gzipped or piped text is ${formatBytes(MAX_HELD_BYTES)}. ` +
        'Write it to a plain file, which is read a block at a time.',
    );
  const check = (size: number): void => {
    if (size > MAX_HELD_BYTES) throw tooLong();
  };
  const gunzip = (source: Source): Uint8Array => {
    check(source.size);
    try {
      return gunzipSync(source.bytes(), { maxOutputLength: MAX_HELD_BYTES });
    } catch (cause) {
      if (cause instanceof RangeError) throw tooLong();
      throw new TypeError(`${fn}: the gzip file is damaged or cut short.`, { cause });
    }
  };
  return withFile(fn, path, check, (source) =>
    use(startsWith(source.bytes(0, 2), '\x1f\x8b') ? gunzip(source) : asBytes(source)),
  );
}

/** Casts a `Source` for the public readers, which accept one though their types say only bytes. */
export function asBytes(source: Source): Uint8Array {
  return source as unknown as Uint8Array;
}

export function writeText(fn: string, path: Path, text: () => string): void {
  const isGzip = String(checkPath(fn, path)).endsWith('.gz');
  replaceFile(path, isGzip ? gzipSync(text()) : Buffer.from(text()));
}

/** As in NumPy, a path that lacks the extension gets it. */
export function withExtension(fn: string, path: Path, extension: string): Path {
  if (String(checkPath(fn, path)).endsWith(extension)) return path;
  return isString(path) ? path + extension : new URL(path.pathname + extension, path);
}
