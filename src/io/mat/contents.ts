// Reads the bytes of one variable of a MATLAB file in order, whether or not they are compressed.
import { inflateParts, MAX_RATIO } from '../inflate.js';
import { damaged, dataView, type Source } from '../source.js';

/** The bytes of a variable, from its tag on. */
export interface Contents {
  /** The most bytes that there can be. */
  readonly capacity: number;
  /** Fills `target` with the next bytes. */
  readonly read: (target: Uint8Array) => void;
  /** Verifies the checksum, if there is one. At most `most` bytes may be left unread. */
  readonly finish: (most: number) => void;
}

/** The `length` bytes of `source` from `start` on. */
export function storedContents(
  fn: string,
  source: Source,
  start: number,
  length: number,
): Contents {
  let at = 0;
  return {
    capacity: length,
    read(target) {
      if (at + target.length > length) throw damaged(fn, 'a variable ends too soon');
      source.read(target, start + at);
      at += target.length;
    },
    finish() {},
  };
}

/** Continues an Adler-32 checksum, which starts at 1. */
function adler32(checksum: number, bytes: Uint8Array): number {
  let low = checksum & 0xffff;
  let high = checksum >>> 16;
  for (let at = 0; at < bytes.length;) {
    // Over 2048 bytes, the sums stay within 31 bits.
    for (const end = Math.min(at + 2048, bytes.length); at < end; at++) {
      low = (low + bytes[at]) | 0;
      high = (high + low) | 0;
    }
    low %= 65521;
    high %= 65521;
  }
  return high * 65536 + low;
}

/** The contents of the zlib stream in the `length` bytes of `source` from `start` on. */
export function inflatedContents(
  fn: string,
  source: Source,
  start: number,
  length: number,
): Contents {
  const invalid = (): TypeError => damaged(fn, 'a compressed variable does not inflate');
  // zlib puts 2 bytes before the deflate stream, and a checksum of 4 after it.
  if (length < 6 || (source.bytes(start, 1)[0] & 15) !== 8) throw invalid();
  const parts = inflateParts(length - 6, (at, size) => source.bytes(start + 2 + at, size), invalid);
  let unread: Uint8Array = new Uint8Array(0);
  let checksum = 1;
  const advance = (): boolean => {
    const { value } = parts.next();
    if (value) checksum = adler32(checksum, (unread = value));
    return value !== undefined;
  };
  return {
    capacity: length * MAX_RATIO,
    read(target) {
      for (let at = 0; at < target.length;) {
        if (unread.length === 0 && !advance()) throw invalid();
        const part = unread.subarray(0, target.length - at);
        target.set(part, at);
        at += part.length;
        unread = unread.subarray(part.length);
      }
    },
    finish(most) {
      let left = unread.length;
      while (left <= most && advance()) left += unread.length;
      if (left > most) throw damaged(fn, 'a compressed variable is longer than it claims');
      if (checksum !== dataView(source.bytes(start + length - 4, 4)).getUint32(0)) {
        throw damaged(fn, 'the checksum is wrong');
      }
    },
  };
}
