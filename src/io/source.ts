// The one place where a reader's input becomes bytes or lines of text.
import { describe, formatBytes } from '../errors.js';
import { option, type Option } from '../options.js';
import { MAX_BYTES } from '../strided/strided.js';

/** The contents of a file: a Uint8Array, a Node Buffer, an ArrayBuffer or any other view of one. */
export type Bytes = ArrayBufferLike | ArrayBufferView;

/** The contents of a text file, decoded or not. */
export type TextSource = string | Bytes;

/** The option that bounds what a file may ask for. */
export interface LimitOptions {
  /** The most bytes of data that the file may hold or claim. Default 2^30, which is 1 GiB. */
  maxBytes?: number;
}

/** The option that says how bytes become text. */
export interface EncodingOptions {
  /** A `TextDecoder` label. By default UTF-8, UTF-16 and UTF-32 are told apart by the bytes. */
  encoding?: string;
}

export const DEFAULT_MAX_BYTES = 2 ** 30;
/** Just under the length of the longest string. */
export const MAX_TEXT_BYTES = 500 * 2 ** 20;
const MAX_LINES = 2 ** 23;
const MAX_WRITTEN_LINES = 2 ** 24;
const MAX_FIELDS = 2 ** 25;

export function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

export function isString(value: unknown): value is string {
  return typeof value === 'string';
}

export function countOption<T extends number | undefined>(fallback: T): Option<number | T> {
  return option<number | T>(fallback, 'a non-negative integer', isCount);
}

export function stringOption<T extends string | undefined>(fallback: T): Option<string | T> {
  return option<string | T>(fallback, 'a string', isString);
}

/** Refuses `bytes` of data beyond `maxBytes`. `what` is the subject of the message. */
export function checkLimit(fn: string, what: string, bytes: number, maxBytes: number): void {
  if (bytes <= maxBytes) return;
  throw new RangeError(
    `${fn}: ${what} needs ${formatBytes(bytes)}, but the limit is ${formatBytes(maxBytes)}.` +
      (bytes <= MAX_BYTES ? ' If you trust the file, raise the option maxBytes.' : ''),
  );
}

/** A plain Uint8Array over the memory of `source`. */
export function toBytes(fn: string, source: unknown, needed = 'bytes'): Uint8Array {
  if (ArrayBuffer.isView(source)) {
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  }
  if (Object.prototype.toString.call(source).endsWith('ArrayBuffer]')) {
    return new Uint8Array(source as ArrayBuffer);
  }
  throw new TypeError(
    `${fn}: needs the ${needed} of a file, but got ${describe(source)}. For a Response or a ` +
      `File, pass the result of its arrayBuffer(). For a path, import from 'lnarray/node'.`,
  );
}

export function dataView(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** Whether `bytes` begin with the character codes of `mark`. */
export function startsWith(bytes: Uint8Array, mark: string): boolean {
  return [...mark].every((character, i) => bytes[i] === character.charCodeAt(0));
}

export function textTooLong(fn: string): RangeError {
  return new RangeError(
    `${fn}: the text is over the limit of ${formatBytes(MAX_TEXT_BYTES)}. Use .npy.`,
  );
}

/** Refuses to write text whose pieces would exhaust the JavaScript heap, or pass the longest string. */
export function checkWritten(fn: string, lines: number, fields: number, length = 0): void {
  if (length > MAX_TEXT_BYTES) throw textTooLong(fn);
  if (lines <= MAX_WRITTEN_LINES && fields <= MAX_FIELDS) return;
  throw new RangeError(
    `${fn}: needs at least ${lines} lines and ${fields} fields, but the limits are ` +
      `${MAX_WRITTEN_LINES} and ${MAX_FIELDS}. Use .npy.`,
  );
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = dataView(bytes);
  return Array.from({ length: Math.ceil(bytes.length / 4) }, (_, i) => {
    const point = 4 * i + 4 <= bytes.length ? view.getUint32(4 * i, littleEndian) : Infinity;
    return String.fromCodePoint(point <= 0x10ffff ? point : 0xfffd);
  }).join('');
}

function decode(fn: string, bytes: Uint8Array, encoding: string | undefined): string {
  if (encoding === undefined) {
    if (startsWith(bytes, '\xff\xfe\0\0')) return decodeUtf32(bytes, true);
    if (startsWith(bytes, '\0\0\xfe\xff')) return decodeUtf32(bytes, false);
    // Without a byte-order mark, UTF-16 shows in the zero half of its first ASCII character.
    const zero = bytes.length % 2 === 0 ? bytes.subarray(0, 256).indexOf(0) : -1;
    if (startsWith(bytes, '\xfe\xff')) encoding = 'utf-16be';
    else if (startsWith(bytes, '\xff\xfe')) encoding = 'utf-16le';
    else if (zero >= 0) encoding = zero % 2 === 0 ? 'utf-16be' : 'utf-16le';
  }
  if (bytes.length > MAX_TEXT_BYTES) throw textTooLong(fn);
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding);
  } catch {
    throw new TypeError(
      `${fn}: the option encoding must be a label such as 'latin1', but got ${describe(encoding)}.`,
    );
  }
  // Numbers are ASCII in every code page, so a byte that is not UTF-8 can only spoil a word.
  return decoder.decode(bytes);
}

function binaryKind(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, '\x93NUMPY')) return 'a .npy file. Use load';
  if (startsWith(bytes, '\x1f\x8b')) return 'a gzip file. Decompress it first';
  if (startsWith(bytes, 'PK\x03\x04')) {
    return 'a zip archive. Use load for .npz, and save a spreadsheet as CSV';
  }
  return undefined;
}

/** Text is split into strings, and an engine that runs out of heap for them aborts the process. */
function checkPieces(fn: string, text: string): void {
  if (text.length <= MAX_LINES) return;
  let lines = 0;
  let fields = 0;
  for (let at = 0; at < text.length; at++) {
    const c = text[at];
    if (c === '\n' || (c === '\r' && text[at + 1] !== '\n')) lines++;
    else if (c === ',' || c === ';' || c === '\t' || c === '|') fields++;
    else if (c === ' ' && text[at + 1] !== ' ' && text[at - 1] !== ',') fields++;
  }
  if (lines > MAX_LINES || lines + fields > MAX_FIELDS) {
    throw new RangeError(
      `${fn}: the limit for text is ${MAX_LINES} lines and ${MAX_FIELDS} fields, but this has ` +
        `${lines} and about ${lines + fields}. Split the file, or use .npy.`,
    );
  }
}

/** The text of `source`, with no byte-order mark, and with '\n' for every kind of line end. */
export function toText(fn: string, source: unknown, encoding: string | undefined): string {
  let text: string;
  if (isString(source)) {
    text = source;
  } else {
    const bytes = toBytes(fn, source, 'text or bytes');
    const kind = binaryKind(bytes);
    if (kind) throw new TypeError(`${fn}: needs text, but got ${kind}.`);
    text = decode(fn, bytes, encoding);
  }
  checkPieces(fn, text);
  // Files that were joined have a mark at the start of each part. DOS ends a file with Ctrl-Z.
  text = text.replace(/\r\n?|[\u0085\u2028\u2029]/g, '\n').replace(/^\ufeff+/gm, '');
  if (text.endsWith('\x1a')) text = text.slice(0, -1);
  const zero = text.indexOf('\0');
  if (zero >= 0) {
    throw new TypeError(
      `${fn}: line ${lineAt(text, zero)} has a zero byte, so this is binary data, or text in ` +
        'another encoding. Pass the bytes of a text file, undecoded.',
    );
  }
  return text;
}

/** The number, from 1, of the line that holds a position in `text`. */
export function lineAt(text: string, position: number): number {
  return text.slice(0, position).split('\n').length;
}
