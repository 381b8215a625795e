// Works out how a table was written. Where two readings give different numbers, it asks.
import { describe } from '../errors.js';
import { splitFields, type Line } from './fields.js';
import { parseField, type NotationOptions } from './numbers.js';

/** The fields of one line. */
export interface Row {
  readonly number: number;
  fields: string[];
}

/** How many lines vote on the delimiter. */
const SAMPLE_LINES = 200;

/** Whether a field is a value, or a faulty attempt at one such as $5, and so not a heading. */
export function looksLikeValue(field: string): boolean {
  return (
    /^[^\p{L}\p{Nd}]*\p{Nd}|^(?:true|false|#\S+[!?])$/iu.test(field) ||
    parseField(field, {}) !== undefined
  );
}

/** The first of semicolon, tab, bar and comma that most lines of values have, or else ' '. */
export function detectDelimiter(
  fn: string,
  lines: readonly Line[],
  quote: string | null,
  { decimal, thousands }: NotationOptions,
): string {
  const unquoted = lines.slice(0, SAMPLE_LINES).map(({ text }) => {
    const outside = quote === null ? [text] : text.split(quote).filter((_, i) => i % 2 === 0);
    return outside.join('0').trim().replace(/,\s+/g, ', ');
  });
  const numeric = unquoted.filter((text) => text.split(/[;\t|,]/).some(looksLikeValue));
  const voters = numeric.length > 0 ? numeric : unquoted;
  const found = [';', '\t', '|', ','].find(
    (mark) => 2 * voters.filter((text) => text.includes(mark)).length >= Math.max(voters.length, 1),
  );
  // A tab at the edge of a line is indentation, unless it marks empty fields on either side.
  const hasEmptyFields = [/^\t\S+$/, /^\S+\t$/].every((edge) =>
    lines.some(({ text }) => edge.test(text)),
  );
  const blank = thousands === ' ' || hasEmptyFields ? '\t' : ' ';
  if (found !== ',') return found ?? blank;
  if (decimal === ',' || thousands === ',') {
    const quotedCommas = lines.some(({ text }) =>
      splitFields(text, ',', quote).some((field) => /^[^\p{L}]*\d,\d/u.test(field)),
    );
    return quotedCommas ? ',' : blank;
  }

  // Either 1,5 is two columns or it is one and a half. Only a header with two names settles it.
  const oneNumber =
    /^[+\u2212-]?(?:\d+(?:\.\d{3})*,\d+(?:[ed][+-]?\d+)?|\d{1,3},\d{3}\.\d+|[^,]*)$/i;
  const first = lines.findIndex(({ text }) => splitFields(text, ',', quote).some(looksLikeValue));
  const hasHeader = first > 0 && splitFields(lines[first - 1].text, ',', quote).length === 2;
  if (decimal === undefined && !hasHeader && first >= 0) {
    const body = lines.slice(first);
    const example = body.find(({ text }) => text.includes(','));
    if (example && body.every(({ text }) => oneNumber.test(text.trim()))) {
      throw new TypeError(
        `${fn}: line ${example.number}: ${describe(example.text.trim())} could be two columns or ` +
          "one number. Pass delimiter: ',' for columns, or else decimal: ',' or thousands: ','.",
      );
    }
  }
  return ',';
}

/**
 * The decimal mark of the fields that `columnsOf` picks. A mark with three digits after it
 * could also group thousands, so another field has to settle it.
 */
export function detectDecimal(
  fn: string,
  rows: readonly Row[],
  columnsOf: (row: Row) => readonly string[],
  thousands: string | undefined,
  pointIsDoubtful: boolean,
): '.' | ',' {
  for (const mark of pointIsDoubtful ? ([',', '.'] as const) : ([','] as const)) {
    let doubt: string | undefined;
    for (const row of rows) {
      for (const field of columnsOf(row)) {
        if (!field.includes(mark) || parseField(field, { decimal: mark, thousands }) === undefined)
          continue;
        if (!/^[+\u2212-]?[1-9]\d{0,2}[.,]\d{3}$/.test(field)) return mark;
        doubt ??=
          `${fn}: line ${row.number}: the '${mark}' in ${describe(field)} could be a decimal mark ` +
          `or group thousands. Pass decimal: '${mark}' or thousands: '${mark}'.`;
      }
    }
    if (doubt) throw new TypeError(doubt);
  }
  return '.';
}
