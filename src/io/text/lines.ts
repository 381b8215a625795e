// Reads a text line by line, through a buffer that holds only part of it.
import { formatBytes } from '../../errors.js';
import { itemSize, widthOf, type DType } from '../../strided/dtype.js';
import { MAX_TEXT_BYTES, textTooLong } from '../source.js';
import { decodeWindows1252, RARE_LINE_ENDS, type NextPart, type Text } from './encoding.js';

export const LF = 10;
export const CR = 13;
const CTRL_Z = 26;
/** Up to this length, a loop makes a string faster than the decoder does. */
const SHORT = 12;
let utf8: InstanceType<typeof TextDecoder> | undefined;

/** Decodes UTF-8, or else Windows-1252, which is the commonest of the legacy code pages. */
function decodeLine(bytes: Uint8Array): string {
  utf8 ??= new TextDecoder('utf-8', { ignoreBOM: true });
  const text = utf8.decode(bytes);
  if (!text.includes('\ufffd')) return text;
  const legacy = decodeWindows1252(bytes);
  // These are the bytes of U+FFFD itself, in a file that is UTF-8.
  return legacy.includes('\xef\xbf\xbd') ? text : legacy;
}

/** Limits the lines of `text` to 4 MiB, plus 32 bytes for each number that `maxBytes` allows. */
export function limitLines(text: Text, dtype: DType, maxBytes: number): Text {
  const numbers = (maxBytes / itemSize(dtype)) * widthOf(dtype);
  return { ...text, maxLine: 2 ** 22 + 32 * numbers };
}

/** Reads line by line: as strings with `next`, or as bytes by moving `at` and `number` on. */
export class Lines {
  /** The buffer. From `at` to `end` it holds whole lines, each with its LF, CRLF or CR. */
  bytes = new Uint8Array(0);
  at = 0;
  end = 0;
  /** How many lines have been read. */
  number = 0;
  private filled = 0;
  private readonly fn: string;
  private readonly nextPart: NextPart;
  private readonly maxLine: number;

  constructor({ fn, open, maxLine = Infinity }: Text) {
    this.fn = fn;
    this.maxLine = Math.min(maxLine, MAX_TEXT_BYTES);
    this.nextPart = open();
  }

  /** Whether there is another line. If so, it starts at `at`. */
  more(): boolean {
    if (this.at < this.end) return true;
    this.bytes.copyWithin(0, this.end, this.filled);
    this.filled -= this.end;
    this.at = this.end = 0;
    while (this.end === 0) {
      const part = this.nextPart();
      if (part === undefined) return this.finish();
      const before = this.filled;
      this.append(part);
      // A CR at the very end may be half of a CRLF.
      let last = this.filled - (this.bytes[this.filled - 1] === CR ? 2 : 1);
      const first = Math.max(before - 1, 0);
      while (last >= first && this.bytes[last] !== LF && this.bytes[last] !== CR) last--;
      if (last >= first) this.end = last + 1;
    }
    return true;
  }

  /** The next line, without its end. */
  next(): string | undefined {
    if (!this.more()) return undefined;
    const { bytes, at } = this;
    let stop = at;
    while (bytes[stop] !== LF && bytes[stop] !== CR) stop++;
    this.pass(stop);
    const line = this.decode(at, stop);
    // Files that were joined have a byte-order mark at the start of each part.
    return line[0] === '\ufeff' ? line.replace(/^\ufeff+/, '') : line;
  }

  /** Moves past the line whose end is at `stop`. */
  pass(stop: number): void {
    const isPair = this.bytes[stop] === CR && stop + 1 < this.end && this.bytes[stop + 1] === LF;
    this.at = stop + (isPair ? 2 : 1);
    this.number++;
  }

  decode(start: number, stop: number): string {
    let text = '';
    let at = start;
    if (stop - start <= SHORT) {
      while (at < stop && this.bytes[at] < 128) text += String.fromCharCode(this.bytes[at++]);
    }
    return at === stop ? text : decodeLine(this.bytes.subarray(start, stop));
  }

  private finish(): boolean {
    // DOS ends a file with Ctrl-Z.
    if (this.bytes[this.filled - 1] === CTRL_Z) this.filled--;
    if (this.filled === 0) return false;
    this.bytes[this.filled++] = LF;
    this.end = this.filled;
    return true;
  }

  private append(part: Uint8Array): void {
    if (this.filled > this.maxLine) {
      throw new RangeError(
        `${this.fn}: line ${this.number + 1} is over the limit of ${formatBytes(this.maxLine)}.` +
          (this.maxLine < MAX_TEXT_BYTES
            ? ' If you trust the file, raise the option maxBytes.'
            : ''),
      );
    }
    // One byte is kept free for the end of the last line.
    const needed = this.filled + part.length + 1;
    if (needed > this.bytes.length) {
      const larger = new Uint8Array(2 * needed);
      larger.set(this.bytes.subarray(0, this.filled));
      this.bytes = larger;
    }
    this.bytes.set(part, this.filled);
    this.filled += part.length;
    const zero = part.indexOf(0);
    if (zero < 0) return;
    const line =
      this.number + this.decode(0, this.filled - part.length + zero).split(/\r\n?|\n/).length;
    throw new TypeError(
      `${this.fn}: line ${line} has a zero byte, so this is binary data, or text in another ` +
        'encoding. Pass the bytes of a text file, undecoded.',
    );
  }
}

/** All of a text as one string, with '\n' for every kind of line end. */
export function wholeText(text: Text): string {
  const nextPart = text.open();
  const decoder = new TextDecoder();
  let whole = '';
  for (let part = nextPart(), size = 0; part; part = nextPart()) {
    if ((size += part.length) > MAX_TEXT_BYTES) throw textTooLong(text.fn);
    // `Lines` throws at the zero byte, with the number of its line.
    if (part.includes(0)) for (const lines = new Lines(text); lines.next() !== undefined;);
    whole += decoder.decode(part, { stream: true });
  }
  whole = (whole + decoder.decode()).replace(/\r\n?/g, '\n').replace(RARE_LINE_ENDS, '\n');
  return whole.slice(0, whole.endsWith('\x1a') ? -1 : undefined).replace(/^\ufeff+/gm, '');
}

/** The number, from 1, of the line that holds a position in `text`. */
export function lineAt(text: string, position: number): number {
  let line = 1;
  for (let at = 0; at < position; at++) if (text[at] === '\n') line++;
  return line;
}
