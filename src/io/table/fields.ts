// Splits a line of a table into fields.

/** What separates fields: text, runs of white space (' '), or the width or widths of the fields. */
export type Delimiter = string | number | readonly number[];

/** The position just after the quote that closes one opened before `from`, or -1. */
export function quoteEnd(text: string, from: number, quote: string): number {
  let at = text.indexOf(quote, from);
  while (at >= 0 && text[at + 1] === quote) at = text.indexOf(quote, at + 2);
  return at < 0 ? -1 : at + 1;
}

// A no-break space groups digits, so it does not separate fields.
const GAP = /[ \t\f\v]+/g;

/** The fields of a line. Only their bounds are kept, so a line of millions makes no strings. */
export class Fields {
  length = 0;
  /** Whether the last field opens a quote that the line does not close. */
  isOpen = false;
  private bounds = new Int32Array(16);
  private readonly text: string;
  private readonly quote: string | null;

  constructor(text: string, delimiter: Delimiter, quote: string | null) {
    this.text = delimiter === ' ' ? text.trim() : text;
    this.quote = typeof delimiter === 'string' && quote && text.includes(quote) ? quote : null;
    if (typeof delimiter === 'string') this.split(delimiter);
    else if (typeof delimiter === 'number') {
      const end = text.trimEnd().length;
      for (let at = 0; at < end; at += delimiter) this.add(at, at + delimiter);
    } else {
      let at = 0;
      for (const width of delimiter) this.add(at, (at += width));
    }
  }

  /** A field without its quotes and the space around it. Past the last, it is empty. */
  at(i: number): string {
    if (i < 0 || i >= this.length) return '';
    const { quote } = this;
    const field = this.text.slice(this.bounds[2 * i], this.bounds[2 * i + 1]).trim();
    if (field[0] !== quote || quoteEnd(field, 1, quote) !== field.length) return field;
    const inner = field.slice(1, -1);
    return inner.replaceAll(quote + quote, quote).trim();
  }

  some(test: (field: string, i: number) => boolean): boolean {
    for (let i = 0; i < this.length; i++) if (test(this.at(i), i)) return true;
    return false;
  }

  /** How many fields there are, less the empty ones at the end. */
  filled(): number {
    let count = this.length;
    while (count > 0 && this.at(count - 1) === '') count--;
    return count;
  }

  /** Whether the line is delimiters alone. */
  isBlank(): boolean {
    return this.length > 1 && this.filled() === 0;
  }

  private add(start: number, stop: number): void {
    if (2 * this.length === this.bounds.length) {
      const larger = new Int32Array(2 * this.bounds.length);
      larger.set(this.bounds);
      this.bounds = larger;
    }
    this.bounds[2 * this.length] = Math.min(start, this.text.length);
    this.bounds[2 * this.length++ + 1] = Math.min(stop, this.text.length);
  }

  private split(delimiter: string): void {
    const { text, quote } = this;
    for (let start = 0, from = 0; ;) {
      GAP.lastIndex = from;
      const gap = delimiter === ' ' ? GAP.exec(text) : undefined;
      const found = gap === undefined ? text.indexOf(delimiter, from) : (gap?.index ?? -1);
      const stop = found < 0 ? text.length : found;
      if (quote !== null) {
        // An odd number of quotes so far means that the delimiter is inside them.
        const part = text.slice(from, stop);
        if (this.isOpen || part.trimStart()[0] === quote) {
          for (let at = part.indexOf(quote); at >= 0; at = part.indexOf(quote, at + 1)) {
            this.isOpen = !this.isOpen;
          }
        }
      }
      if (found < 0) return this.add(start, stop);
      from = stop + (gap?.[0] ?? delimiter).length;
      if (this.isOpen) continue;
      this.add(start, stop);
      start = from;
    }
  }
}
