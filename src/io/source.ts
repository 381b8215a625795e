// What a reader takes: bytes in memory or in a file, and the limits on them.
import { describe, formatBytes } from '../errors.js';
import { option, type Option } from '../options.js';
import { MAX_BYTES } from '../strided/strided.js';

/** The contents of a file: a Uint8Array, a Node Buffer, an ArrayBuffer or any other view of one. */
export type Bytes = ArrayBufferLike | ArrayBufferView;

/** The contents of a text file, decoded or not. */
export type TextSource = string | Bytes;

/** The option that limits the memory that reading a file may take. */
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
/** The limit on a text's size: just under the longest string that V8 allows. */
export const MAX_TEXT_BYTES = 500 * 2 ** 20;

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

/** The error for a file whose structure is invalid. `why` completes the sentence. */
export function damaged(fn: string, why: string): TypeError {
  return new TypeError(`${fn}: the file is damaged or cut short: ${why}.`);
}

export function textTooLong(fn: string): RangeError {
  return new RangeError(
    `${fn}: the text is over the limit of ${formatBytes(MAX_TEXT_BYTES)}. Use .npy.`,
  );
}

/** Bytes that can be read a part at a time, from memory or from an open file. */
export class Source {
  constructor(
    readonly size: number,
    /** Fills `target` with the bytes from `position` on, which must all exist. */
    readonly read: (target: Uint8Array, position: number) => void,
    private readonly memory?: Uint8Array,
  ) {}

  /** Up to `length` bytes from `position` on, for reading only. */
  bytes(position = 0, length = Infinity): Uint8Array {
    if (this.memory) return this.memory.subarray(position, position + length);
    const bytes = new Uint8Array(Math.max(Math.min(length, this.size - position), 0));
    this.read(bytes, position);
    return bytes;
  }
}

export function toSource(fn: string, input: unknown, needed?: string): Source {
  if (input instanceof Source) return input;
  const bytes = toBytes(fn, input, needed);
  const read = (target: Uint8Array, at: number): void =>
    target.set(bytes.subarray(at, at + target.length));
  return new Source(bytes.length, read, bytes);
}
