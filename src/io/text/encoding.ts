// Converts a string, or bytes in any encoding, to UTF-8, a part at a time.
import { describe } from '../../errors.js';
import { describeFormat } from '../formats.js';
import { dataView, isString, startsWith, toSource, type Source } from '../source.js';

/** Returns the next part of a text, which is valid until the next call, or undefined at the end. */
export type NextPart = () => Uint8Array | undefined;

/** Text that can be read from its start any number of times. */
export interface Text {
  /** The name of the public function, for error messages. */
  readonly fn: string;
  readonly open: () => NextPart;
  /** The most bytes in a line, where the option maxBytes sets a limit. */
  readonly maxLine?: number;
}

/** How much of the input is read at a time. A multiple of 4, so that no UTF-32 character is cut. */
const BUFFER_SIZE = 2 ** 16;
/** The line ends of Unicode, besides LF and CR. */
export const RARE_LINE_ENDS = /[\u0085\u2028\u2029]/g;

type Decode = (bytes: Uint8Array, isLast: boolean) => string;

/** The characters of Windows-1252 for the bytes 80 to 9F. The others are their own code points. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Decodes Windows-1252, which `TextDecoder` lacks in some runtimes and gets wrong in others. */
export function decodeWindows1252(bytes: Uint8Array): string {
  const units = new Uint8Array(2 * bytes.length);
  const view = dataView(units);
  bytes.forEach((byte, i) =>
    view.setUint16(2 * i, byte >> 5 === 4 ? WINDOWS_1252.charCodeAt(byte - 128) : byte, true),
  );
  return new TextDecoder('utf-16le').decode(units);
}

function utf32(littleEndian: boolean): Decode {
  return (bytes) => {
    const view = dataView(bytes);
    return Array.from({ length: Math.ceil(bytes.length / 4) }, (_, i) => {
      const point = 4 * i + 4 <= bytes.length ? view.getUint32(4 * i, littleEndian) : Infinity;
      return String.fromCodePoint(point <= 0x10ffff ? point : 0xfffd);
    }).join('');
  };
}

function detectEncoding(head: Uint8Array, size: number): string {
  if (startsWith(head, '\xfe\xff')) return 'utf-16be';
  if (startsWith(head, '\xff\xfe')) return 'utf-16le';
  // Without a byte-order mark, UTF-16 shows in the zero half of its first ASCII character.
  const zero = size % 2 === 0 ? head.subarray(0, 256).indexOf(0) : -1;
  // Numbers are ASCII in every code page, so a byte that is not UTF-8 is left to `Lines`.
  return zero < 0 ? 'utf-8' : zero % 2 === 0 ? 'utf-16be' : 'utf-16le';
}

/** A decoder for one reading of the file, or undefined for UTF-8. */
function decoderOf(
  fn: string,
  head: Uint8Array,
  size: number,
  encoding: string | undefined,
): Decode | undefined {
  if (encoding === undefined && startsWith(head, '\xff\xfe\0\0')) return utf32(true);
  if (encoding === undefined && startsWith(head, '\0\0\xfe\xff')) return utf32(false);
  try {
    const decoder = new TextDecoder(encoding ?? detectEncoding(head, size));
    if (decoder.encoding === 'utf-8') return undefined;
    if (decoder.encoding === 'windows-1252') return decodeWindows1252;
    return (bytes, isLast) => decoder.decode(bytes, { stream: !isLast });
  } catch {
    throw new TypeError(
      `${fn}: the option encoding must be a label such as 'latin1', but got ${describe(encoding)}.`,
    );
  }
}

function stringParts(text: string): NextPart {
  const encoder = new TextEncoder();
  let at = 0;
  return () => {
    if (at >= text.length) return undefined;
    const cutsPair = (text.codePointAt(at + BUFFER_SIZE - 1) ?? 0) > 0xffff;
    return encoder.encode(text.slice(at, (at += BUFFER_SIZE + Number(cutsPair))));
  };
}

function byteParts(source: Source, decode: Decode | undefined): NextPart {
  const part = new Uint8Array(Math.min(BUFFER_SIZE, source.size));
  let at = 0;
  return () => {
    if (at >= source.size) return undefined;
    const bytes = part.subarray(0, Math.min(BUFFER_SIZE, source.size - at));
    source.read(bytes, at);
    at += bytes.length;
    return decode ? new TextEncoder().encode(decode(bytes, at === source.size)) : bytes;
  };
}

function openBytes(fn: string, source: Source, encoding: string | undefined): () => NextPart {
  const head = source.bytes(0, 256);
  const kind = describeFormat(head);
  if (kind) throw new TypeError(`${fn}: needs text, but got ${kind}.`);
  return () => byteParts(source, decoderOf(fn, head, source.size, encoding));
}

/** Wraps `nextPart` so that it gives LF in place of each of `RARE_LINE_ENDS`. */
function withPlainLineEnds(nextPart: NextPart): NextPart {
  const decoder = new TextDecoder();
  return () => {
    const part = nextPart();
    const text = part && decoder.decode(part, { stream: true }).replace(RARE_LINE_ENDS, '\n');
    return text === undefined ? undefined : new TextEncoder().encode(text);
  };
}

/** The text of a string, of bytes or of an open file. */
export function toText(fn: string, input: unknown, encoding: string | undefined): Text {
  const open = isString(input)
    ? (): NextPart => stringParts(input)
    : openBytes(fn, toSource(fn, input, 'text or bytes'), encoding);
  // In a file that ends its lines with LF or CR, a comment runs on past the rare line ends.
  const head = new TextDecoder().decode(open()()).trimEnd();
  const isRare = !/[\r\n]/.test(head) && head.search(RARE_LINE_ENDS) >= 0;
  return { fn, open: isRare ? () => withPlainLineEnds(open()) : open };
}
