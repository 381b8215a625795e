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

/** Joins its pieces in batches, since a string for each would take many times the memory. */
export class Output {
  private text = '';
  private batch: string[] = [];
  private length = 0;

  constructor(private readonly fn: string) {}

  add(piece: string): void {
    if ((this.length += piece.length) > MAX_TEXT_BYTES) throw textTooLong(this.fn);
    if (this.batch.push(piece) === BATCH) this.finish();
  }

  /** The text so far. */
  finish(): string {
    this.text += this.batch.join('');
    this.batch = [];
    return this.text;
  }
}

/** The lines of a user's remark, as any reader could see them. */
export function remarkLines(fn: string, name: string, text: string): string[] {
  if (text.includes('\0')) throw new TypeError(`${fn}: ${name} must not hold a zero character.`);
  return text === '' ? [] : text.split(/\r\n?|[\n\u0085\u2028\u2029]/);
}
