// Reads a zip archive. fflate inflates; the directory is walked here because its unzip functions
// neither verify checksums nor notice a member that is longer than it claims.
import { inflateParts, MAX_RATIO } from './inflate.js';
import { dataView, startsWith } from './source.js';

/** One member of an archive, as the directory describes it. */
export interface Member {
  readonly name: string;
  /** The uncompressed size in bytes, as the directory states it. */
  readonly size: number;
  readonly stored: Uint8Array;
  readonly method: number;
  readonly encrypted: boolean;
  readonly checksum: number;
}

const LOCAL_HEADER = 0x04034b50;
const DIRECTORY_ENTRY = 0x02014b50;
const DIRECTORY_END = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const STORED = 0;
const DEFLATED = 8;

export function isZip(bytes: Uint8Array): boolean {
  return startsWith(bytes, 'PK\x03\x04') || startsWith(bytes, 'PK\x05\x06');
}

function damaged(fn: string, why: string): TypeError {
  return new TypeError(`${fn}: the archive is damaged or cut short: ${why}.`);
}

/** Lists an archive without inflating any of it. */
export function listMembers(fn: string, bytes: Uint8Array): Member[] {
  const part = (at: number, length: number): Uint8Array => {
    if (at + length > bytes.length) throw damaged(fn, 'its directory points past its end');
    return bytes.subarray(at, at + length);
  };
  const uint = (at: number, length: number): number =>
    part(at, length).reduceRight((high, byte) => high * 256 + byte, 0);

  // The end record takes 22 bytes, and a comment of up to 65,535 may follow it.
  let end = bytes.length - 22;
  const earliest = Math.max(end - 0xffff, 0);
  while (end >= earliest && uint(end, 4) !== DIRECTORY_END) end--;
  if (end < earliest) throw damaged(fn, 'it has no directory at its end');
  const end64 = end >= 20 && uint(end - 20, 4) === ZIP64_LOCATOR ? uint(end - 12, 8) : undefined;
  const count = end64 === undefined ? uint(end + 10, 2) : uint(end64 + 32, 8);
  let at = end64 === undefined ? uint(end + 16, 4) : uint(end64 + 48, 8);

  const members: Member[] = [];
  const decoder = new TextDecoder();
  let storedTotal = 0;
  while (members.length < count) {
    if (uint(at, 4) !== DIRECTORY_ENTRY) throw damaged(fn, 'a directory entry is missing');
    const name = part(at + 46, uint(at + 28, 2));
    let extra = at + 46 + name.length;
    const extrasEnd = extra + uint(at + 30, 2);
    // A full 32-bit field has its value in the extra block with id 1, in this order.
    while (extra < extrasEnd && uint(extra, 2) !== 1) extra += 4 + uint(extra + 2, 2);
    let wide = 0;
    const [size, storedSize, header] = [24, 20, 42].map((field) => {
      const value = uint(at + field, 4);
      return value === 0xffffffff && extra < extrasEnd ? uint(extra + 4 + 8 * wide++, 8) : value;
    });
    const localName = part(header + 30, uint(header + 26, 2));
    if (uint(header, 4) !== LOCAL_HEADER || String(localName) !== String(name)) {
      throw damaged(fn, 'a member is not where the directory says');
    }
    storedTotal += name.length + storedSize;
    if (storedTotal > bytes.length) throw damaged(fn, 'its members overlap');
    members.push({
      name: decoder.decode(name),
      size,
      stored: part(header + 30 + name.length + uint(header + 28, 2), storedSize),
      method: uint(at + 10, 2),
      encrypted: (uint(at + 8, 2) & 1) === 1,
      checksum: uint(at + 16, 4),
    });
    at = extrasEnd + uint(at + 32, 2);
  }
  if (at !== (end64 ?? end)) throw damaged(fn, 'its directory has the wrong length');
  return members;
}

let crcTable: Int32Array | undefined;

/** CRC-32 by slicing-by-4: entry 256k + b of the table is for the byte b followed by k zeros. */
function crc32(bytes: Uint8Array): number {
  const table = (crcTable ??= Int32Array.from({ length: 1024 }, (_, entry) => {
    let crc = entry & 255;
    for (let bit = 8 + 8 * (entry >> 8); bit > 0; bit--)
      crc = (crc >>> 1) ^ (-(crc & 1) & 0xedb88320);
    return crc;
  }));
  const view = dataView(bytes);
  let crc = -1;
  let i = 0;
  for (; i + 4 <= bytes.length; i += 4) {
    crc ^= view.getInt32(i, true);
    crc =
      table[768 + (crc & 255)] ^
      table[512 + ((crc >>> 8) & 255)] ^
      table[256 + ((crc >>> 16) & 255)] ^
      table[crc >>> 24];
  }
  for (; i < bytes.length; i++) crc = table[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

function inflate(fn: string, { stored, size }: Member): Uint8Array {
  const wrongSize = (): TypeError =>
    damaged(fn, `the member does not inflate to the ${size} bytes that it claims`);
  if (size > stored.length * MAX_RATIO) throw wrongSize();
  const bytes = new Uint8Array(size);
  const read = (at: number, length: number): Uint8Array => stored.subarray(at, at + length);
  let filled = 0;
  for (const part of inflateParts(stored.length, read, wrongSize)) {
    if (filled + part.length > size) throw wrongSize();
    bytes.set(part, filled);
    filled += part.length;
  }
  if (filled !== size) throw wrongSize();
  return bytes;
}

/** The verified contents of a member. The caller has checked that its size is acceptable. */
export function readMember(fn: string, member: Member): Uint8Array {
  if (member.encrypted || (member.method !== STORED && member.method !== DEFLATED)) {
    const got = member.encrypted ? 'is encrypted' : `uses zip method ${member.method}`;
    throw new TypeError(`${fn}: a member must be stored or deflated, but this one ${got}.`);
  }
  const bytes = member.method === STORED ? member.stored : inflate(fn, member);
  if (crc32(bytes) !== member.checksum) throw damaged(fn, 'the checksum is wrong');
  return bytes;
}
