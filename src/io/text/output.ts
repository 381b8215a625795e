// Builds the text that a writer returns, within limits that the readers accept.
import { DEFAULT_MAX_BYTES, MAX_TEXT_BYTES, textTooLong } from '../source.js';

/** As many doubles as a reader takes by default. */
const MAX_NUMBERS = DEFAULT_MAX_BYTES / 8;
const BATCH = 4096;

/** Refuses, before any work, text that is sure to be too long. */
export function checkWritten(fn: string, numbers: number, leastLength: number): void {
  if (leastLength > MAX_TEXT_BYTES) throw textTooLong(fn);
  if (numbers <= MAX_NUMBERS) return;
  throw new RangeError(
    `${fn}: needs ${numbers} numbers, but the limit is ${MAX_NUMBERS}. Use .npy.`,
  );
}

/**
 * A string builder. It joins its parts in batches, since keeping each would take far more memory.
 */
export class Output {
  private text = '';
  private batch: string[] = [];
  private length = 0;

  constructor(private readonly fn: string) {}

  add(part: string): void {
    if ((this.length += part.length) > MAX_TEXT_BYTES) throw textTooLong(this.fn);
    if (this.batch.push(part) === BATCH) this.finish();
  }

  /** The text so far. */
  finish(): string {
    this.text += this.batch.join('');
    this.batch = [];
    return this.text;
  }
}

/** Splits the text of a header or comment at every line end that a reader might recognise. */
export function commentLines(fn: string, name: string, text: string): string[] {
  if (text.includes('\0')) throw new TypeError(`${fn}: ${name} must not hold a zero character.`);
  return text === '' ? [] : text.split(/\r\n?|[\n\u0085\u2028\u2029]/);
}
