// Splits the lines of a table into fields.

/** What separates fields: text, runs of white space (' '), or the width or widths of the fields. */
export type Delimiter = string | number | readonly number[];

/** A line that is not blank or a comment. */
export interface Line {
  /** Counts from 1, as an editor does. */
  readonly number: number;
  readonly text: string;
}

// Spreadsheets write #N/A, #DIV/0! or a row of # for a value, and Windows C programs write 1.#INF.
// To take those for comments would drop a row, or read 1.
const VALUE_WITH_HASH =
  /#(?:N\/A|NV\b|DIV\/0!|[A-Z]{3,8}[!?](?=[,;\t]|$)|(?<=1\.#)(?:INF|IND|[QS]NAN)|(?<!##)#{2,}(?=[,;\t][-\d#]))/y;

/** The position just after the quote that closes the one at `start`, or -1. */
function quoteEnd(text: string, start: number, quote: string): number {
  let at = text.indexOf(quote, start + 1);
  while (at >= 0 && text[at + 1] === quote) at = text.indexOf(quote, at + 2);
  return at < 0 ? -1 : at + 1;
}

/** `text` up to the first comment mark that is outside quotes. */
export function stripComment(text: string, marks: readonly string[], quote: string | null): string {
  if (!marks.some((mark) => text.includes(mark))) return text;
  for (let at = 0; at < text.length; at++) {
    VALUE_WITH_HASH.lastIndex = at;
    if (text[at] === quote) at = Math.max(at, quoteEnd(text, at, quote) - 1);
    else if (VALUE_WITH_HASH.test(text)) at = VALUE_WITH_HASH.lastIndex - 1;
    else if (marks.some((mark) => text.startsWith(mark, at))) return text.slice(0, at);
  }
  return text;
}

function splitFixed(text: string, widths: number | readonly number[]): string[] {
  const all =
    typeof widths === 'number'
      ? Array<number>(Math.ceil(text.trimEnd().length / widths)).fill(widths)
      : widths;
  let at = 0;
  return all.map((width) => text.slice(at, (at += width)).trim());
}

/** The fields of a line, without their quotes and the space around them. */
export function splitFields(text: string, delimiter: Delimiter, quote: string | null): string[] {
  if (typeof delimiter !== 'string') return splitFixed(text, delimiter);
  // A no-break space groups digits, so it does not separate fields.
  const pieces = delimiter === ' ' ? text.trim().split(/[ \t\f\v]+/) : text.split(delimiter);
  if (quote === null || !text.includes(quote)) return pieces.map((piece) => piece.trim());

  const fields: string[] = [];
  for (let i = 0; i < pieces.length; i++) {
    let field = pieces[i].trimStart();
    // An odd number of quotes so far means that the delimiter was inside them.
    let open = field[0] === quote && field.split(quote).length % 2 === 0;
    while (open && i + 1 < pieces.length) {
      field += delimiter + pieces[++i];
      open = pieces[i].split(quote).length % 2 === 1;
    }
    field = field.trimEnd();
    const isQuoted = field[0] === quote && quoteEnd(field, 0, quote) === field.length;
    fields.push(
      isQuoted
        ? field
            .slice(1, -1)
            .replaceAll(quote + quote, quote)
            .trim()
        : field,
    );
  }
  return fields;
}
