// Works out from its head how a table was written. Where two readings differ, it asks.
import { describe } from '../../errors.js';
import type { Text } from '../text/encoding.js';
import { isNumber, looksLikeValue } from '../text/numbers.js';
import { Fields } from './fields.js';
import type { Reading } from './options.js';
import { Records, type Dialect, type Line } from './records.js';

/** The head of a table is this many records, or fewer if they are long. */
export const HEAD_LINES = 200;
const HEAD_LENGTH = 2 ** 15;
/** How much of a line votes on the delimiter. */
const VOTING_LENGTH = 2 ** 16;
const MARKS = [';', '\t', '|', ','];

/** The first records: enough to judge by. */
export function headOf(records: Iterable<Line>): Line[] {
  const head: Line[] = [];
  let length = 0;
  for (const line of records) {
    length += line.text.length;
    const count = head.push(line);
    // Long lines need to be few, but a title and a header must not be all of them.
    const allowed = count < 3 ? Infinity : count < 12 ? 32 * HEAD_LENGTH : HEAD_LENGTH;
    if (count === HEAD_LINES || length > allowed) break;
  }
  return head;
}

/** The commonest of some counts, and of equally common ones the largest. */
export function commonest(counts: readonly number[]): number {
  const votes = new Map<number, number>();
  for (const count of counts) votes.set(count, (votes.get(count) ?? 0) + 1);
  return [...votes].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** A line as it votes: a quoted field or a pair in brackets stands as one character. */
function ballot(text: string, quote: string | null, word = '0'): string {
  const start = text.slice(0, VOTING_LENGTH);
  const pieces = quote === null ? [start] : start.split(quote);
  return pieces
    .map((piece, i) => (i % 2 === 0 ? piece : looksLikeValue(piece) ? '0' : word))
    .join('')
    .replace(/\([-+.\de]+,[-+.\de]+\)/gi, '0')
    .replace(/,\s+/g, ', ');
}

const cut = (text: string, mark: string): string[] =>
  mark === ' ' ? text.trim().split(/[ \t]+/) : text.split(mark);

/** Whether `mark` leaves numbers that only spaces separate, as in `1 2\t3` or `1,5 2,5`. */
function isSpaced(voters: readonly string[], mark: string): boolean {
  const isWhole = (word: string): boolean => isNumber(word) && !/^,|,$/.test(word);
  const isGrouped = (field: string): boolean => /^[+-]?\d{1,3}(?: \d{3})+(?:[.,]\d+)?$/.test(field);
  const isSeveral = (field: string): boolean =>
    /\S +\S/.test(field) && (mark === ',' || !isGrouped(field.trim()));
  return (
    voters.some((text) => cut(text, mark).some(isSeveral)) &&
    voters.every((text) => !text.includes('\t\t') && cut(text, ' ').every(isWhole))
  );
}

/** The first mark that most lines of values have, unless the header shows that it is another. */
function vote(head: readonly Line[], records: Records, reading: Reading): string | undefined {
  const { quote } = records.syntax;
  const ballots = head.map(({ text }) => ballot(text, quote));
  const hasValue = (text: string): boolean =>
    text.split(/[;\t|,]/).some((field) => looksLikeValue(field.trim()));
  const numeric = ballots.filter(hasValue);
  const voters = numeric.length > 0 ? numeric : ballots;
  const common = MARKS.filter((mark) => {
    const votes = voters.filter((text) => text.trim().includes(mark)).length;
    return 2 * votes >= Math.max(voters.length, 1);
  });
  const worded = head.map(({ text }) => ballot(text, quote, 'a'));
  const body = worded.filter(hasValue);
  const { preface } = records;
  const above = worded[worded.findIndex(hasValue) - 1];
  const header = above ?? ballot(preface?.text ?? '', quote, 'a');
  const isComment = above === undefined && (preface?.number ?? 0) > (reading.skipLines ?? 0);
  const fitsHeader = (mark: string): boolean => {
    const count = cut(header, mark).length;
    // Two parts around a comma are more often a title or a remark.
    const isProse = count === 2 && mark === ',' && (isComment || header.includes(', '));
    if (count < 2 || isProse || hasValue(header)) return false;
    return count === commonest(body.map((text) => cut(text, mark).length));
  };
  // The tab of an empty first or last cell counts only if the header has it too.
  const found =
    common.find(fitsHeader) ?? common[0] ?? (reading.isNamed ? ['\t'].find(fitsHeader) : undefined);
  if ((found !== '\t' && found !== ',') || reading.converters || reading.thousands) return found;
  // The choice of some columns allows anything in the others.
  if (found === '\t' && reading.usecols !== undefined) return found;
  if (fitsHeader(found) && (found === ',' || !fitsHeader(' '))) return found;
  return isSpaced(voters, found) ? undefined : found;
}

/** Either 1,5 is two columns or it is one and a half. Only a header with two names settles it. */
function checkComma(fn: string, lines: Iterable<Line>, quote: string | null): void {
  const oneNumber =
    /^[+\u2212-]?(?:\d+(?:\.\d{3})*,\d+(?:[ed][+-]?\d+)?|\d{1,3},\d{3}\.\d+|[^,]*)$/i;
  let names = 0;
  let inBody = false;
  let example: Line | undefined;
  for (const line of lines) {
    if (!inBody) {
      const fields = new Fields(line.text, ',', quote);
      inBody = fields.some(looksLikeValue);
      if (!inBody) names = fields.length;
      if (!inBody) continue;
    }
    if (names === 2 || !oneNumber.test(line.text.trim())) return;
    if (line.text.includes(',')) example ??= line;
  }
  if (!example) return;
  throw new TypeError(
    `${fn}: line ${example.number}: ${describe(example.text.trim())} could be two columns or ` +
      "one number. Pass delimiter: ',' for columns, or else decimal: ',' or thousands: ','.",
  );
}

function detectDelimiter(text: Text, reading: Reading, stop: number): string {
  const { fn, decimal, thousands, maxRows = Infinity } = reading;
  const records = new Records(text, reading, { stop });
  const { quote } = records.syntax;
  const head = headOf(records);
  // Only where the head leaves a doubt is more than the head looked at.
  function* lines(): Generator<Line> {
    let left = maxRows + HEAD_LINES;
    for (const line of new Records(text, reading, { stop })) {
      if (left-- === 0) return;
      yield line;
    }
  }
  const some = (test: (text: string) => boolean): boolean => {
    for (const line of lines()) if (test(line.text)) return true;
    return false;
  };
  const blank = (): string => {
    // A tab at the edge of a line is indentation, unless it marks empty fields on either side.
    const edges = [/^\t\S+$/, /^\S+\t$/];
    const hasEmptyFields =
      head.some((line) => edges.some((edge) => edge.test(line.text))) &&
      edges.every((edge) => some((line) => edge.test(line)));
    return thousands === ' ' || hasEmptyFields ? '\t' : ' ';
  };
  const found = vote(head, records, reading);
  if (found !== ',') return found ?? blank();
  if (decimal === ',' || thousands === ',') {
    const hasQuotedComma = (line: string): boolean =>
      quote !== null &&
      line.includes(quote) &&
      new Fields(line, ',', quote).some((field) => /^[^\p{L}]*\d,\d/u.test(field));
    return some(hasQuotedComma) ? ',' : blank();
  }
  if (decimal === undefined) checkComma(fn, lines(), quote);
  return ',';
}

/** The line at which the last `skipFooter` records start. */
function findFooter(text: Text, reading: Reading): number {
  const { skipFooter, maxRows = Infinity } = reading;
  if (skipFooter === 0) return Infinity;
  const last: number[] = [];
  let count = 0;
  let rows = 0;
  for (const line of new Records(text, reading, { stop: Infinity })) {
    last[count++ % skipFooter] = line.number;
    if (/\d/.test(line.text) && ++rows > maxRows + skipFooter + HEAD_LINES) break;
  }
  return count < skipFooter ? 0 : last[count % skipFooter];
}

export function detectDialect(text: Text, reading: Reading): Required<Dialect> {
  const stop = findFooter(text, reading);
  const delimiter = reading.delimiter ?? detectDelimiter(text, reading, stop);
  const records = new Records(text, reading, { delimiter, stop });
  const rows = headOf(records).map((line) => records.split(line.text));
  // A comment mark may have cut every line of values short, so the header counts too.
  const body = rows.filter((row) => row.some(looksLikeValue));
  const counts = body.map((row) => row.length);
  const header = rows[rows.indexOf(body[0]) - 1]?.length ?? 0;
  const fieldCount = Math.max(commonest(counts), delimiter === ' ' ? 0 : header);
  return { delimiter, fieldCount, stop };
}
