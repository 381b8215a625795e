// Detects a table's dialect (delimiter, number of fields, footer) from its first records. If the
// text is ambiguous, it throws an error that names the option to pass.
import { describe } from '../../errors.js';
import type { Text } from '../text/encoding.js';
import { isNumber, looksLikeValue } from '../text/numbers.js';
import { Fields, quoteEnd } from './fields.js';
import type { ReadSettings } from './options.js';
import { Records, type Dialect, type Line } from './records.js';

/** The head of a table is this many records, or fewer if they are long. */
const HEAD_LINES = 200;
const HEAD_LENGTH = 2 ** 15;
/** How many characters of a line are examined to detect the delimiter. */
const SAMPLE_LENGTH = 2 ** 16;
const DELIMITERS = [';', '\t', '|', ','];

/** The head of a table: its first records, from which the dialect and header are detected. */
export function headOf(records: Iterable<Line>): Line[] {
  const head: Line[] = [];
  let length = 0;
  for (const line of records) {
    length += line.text.length;
    const count = head.push(line);
    // Take fewer lines if they are long, but enough to get past a title and a header.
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

/** The position of the next quote that opens a field, and so is no inch mark, or -1. */
function openingQuote(text: string, from: number, quote: string): number {
  let at = text.indexOf(quote, from);
  while (at > 0 && !/[,;|\s=]/.test(text[at - 1])) at = text.indexOf(quote, at + 1);
  return at;
}

/** A sample of a line, with each quoted field and each pair in brackets replaced by one character. */
function simplifyLine(text: string, quote: string | null, word = '0'): string {
  let simple = '';
  for (let at = 0; at >= 0 && simple.length < SAMPLE_LENGTH;) {
    const open = quote === null ? -1 : openingQuote(text, at, quote);
    simple += text.slice(at, open < 0 ? undefined : open);
    if (quote === null || open < 0) break;
    at = quoteEnd(text, open + 1, quote);
    simple += looksLikeValue(text.slice(open + 1, at < 0 ? undefined : at - 1)) ? '0' : word;
  }
  // However long the first field is, the sample goes past its end.
  const start = Math.max(simple.search(/[;\t|,]/) - SAMPLE_LENGTH / 2, 0);
  return simple
    .slice(start, start + SAMPLE_LENGTH)
    .replace(/\([-+.\de]+,[-+.\de]+\)/gi, '0')
    .replace(/,\s+/g, ', ');
}

const cut = (text: string, mark: string): string[] =>
  mark === ' ' ? text.trim().split(/[ \t]+/) : text.split(mark);

/** Whether `mark` leaves numbers that only spaces separate, as in `1 2\t3` or `1,5 2,5`. */
function isSpaced(samples: readonly string[], mark: string): boolean {
  const isWhole = (word: string): boolean => isNumber(word) && !/^,|,$/.test(word);
  const isGrouped = (field: string): boolean => /^[+-]?\d{1,3}(?: \d{3})+(?:[.,]\d+)?$/.test(field);
  const isSeveral = (field: string): boolean =>
    /\S +\S/.test(field) && (mark === ',' || !isGrouped(field.trim()));
  return (
    samples.some((text) => cut(text, mark).some(isSeveral)) &&
    samples.every((text) => !text.includes('\t\t') && cut(text, ' ').every(isWhole))
  );
}

/**
 * The first of `DELIMITERS` that at least half the lines of values contain, unless the header fits
 * another. Undefined means white space.
 */
function guessDelimiter(
  head: readonly Line[],
  records: Records,
  settings: ReadSettings,
): string | undefined {
  const { quote } = records.syntax;
  const simplified = head.map(({ text }) => simplifyLine(text, quote));
  const hasValue = (text: string): boolean =>
    text.split(/[;\t|,]/).some((field) => looksLikeValue(field.trim()));
  const numeric = simplified.filter(hasValue);
  const samples = numeric.length > 0 ? numeric : simplified;
  const common = DELIMITERS.filter((mark) => {
    const votes = samples.filter((text) => text.trim().includes(mark)).length;
    return 2 * votes >= Math.max(samples.length, 1);
  });
  const worded = head.map(({ text }) => simplifyLine(text, quote, 'a'));
  const body = worded.filter(hasValue);
  const { preface } = records;
  const above = worded[worded.findIndex(hasValue) - 1];
  const header = above ?? simplifyLine(preface?.text ?? '', quote, 'a');
  const isComment = above === undefined && (preface?.number ?? 0) > (settings.skipLines ?? 0);
  const fitsHeader = (mark: string): boolean => {
    const count = cut(header, mark).length;
    // Two parts around a comma are more often a title or a remark.
    const isProse = count === 2 && mark === ',' && (isComment || header.includes(', '));
    if (count < 2 || isProse || hasValue(header)) return false;
    return count === commonest(body.map((text) => cut(text, mark).length));
  };
  // The tab of an empty first or last cell counts only if the header has it too.
  const found =
    common.find(fitsHeader) ??
    common[0] ??
    (settings.isNamed ? ['\t'].find(fitsHeader) : undefined);
  if ((found !== '\t' && found !== ',') || settings.converters || settings.thousands) return found;
  // The choice of some columns allows anything in the others.
  if (found === '\t' && settings.usecols !== undefined) return found;
  if (fitsHeader(found) && (found === ',' || !fitsHeader(' '))) return found;
  return isSpaced(samples, found) ? undefined : found;
}

/** Throws if lines such as 1,5 could be two columns or one number, and no header settles it. */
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

function detectDelimiter(text: Text, settings: ReadSettings, stop: number): string {
  const { fn, decimal, thousands, maxRows = Infinity } = settings;
  const records = new Records(text, settings, { stop });
  const { quote } = records.syntax;
  const head = headOf(records);
  // The records beyond the head are read only if the head is ambiguous.
  function* lines(): Generator<Line> {
    let left = maxRows + HEAD_LINES;
    for (const line of new Records(text, settings, { stop })) {
      if (left-- === 0) return;
      yield line;
    }
  }
  const some = (test: (text: string) => boolean): boolean => {
    for (const line of lines()) if (test(line.text)) return true;
    return false;
  };
  const whitespace = (): string => {
    // A tab at the edge of a line is indentation, unless it marks empty fields on either side.
    const edges = [/^\t\S+$/, /^\S+\t$/];
    const hasEmptyFields =
      head.some((line) => edges.some((edge) => edge.test(line.text))) &&
      edges.every((edge) => some((line) => edge.test(line)));
    return thousands === ' ' || hasEmptyFields ? '\t' : ' ';
  };
  const found = guessDelimiter(head, records, settings);
  if (found !== ',') return found ?? whitespace();
  if (decimal === ',' || thousands === ',') {
    const hasQuotedComma = (line: string): boolean =>
      quote !== null &&
      line.includes(quote) &&
      new Fields(line, ',', quote).some((field) => /^[^\p{L}]*\d,\d/u.test(field));
    return some(hasQuotedComma) ? ',' : whitespace();
  }
  if (decimal === undefined) checkComma(fn, lines(), quote);
  return ',';
}

/** The line at which the last `skipFooter` records start. */
function findFooter(text: Text, settings: ReadSettings): number {
  const { skipFooter, maxRows = Infinity } = settings;
  if (skipFooter === 0) return Infinity;
  const last: number[] = [];
  let count = 0;
  let rows = 0;
  for (const line of new Records(text, settings, { stop: Infinity })) {
    last[count++ % skipFooter] = line.number;
    if (/\d/.test(line.text) && ++rows > maxRows + skipFooter + HEAD_LINES) break;
  }
  return count < skipFooter ? 0 : last[count % skipFooter];
}

export function detectDialect(text: Text, settings: ReadSettings): Required<Dialect> {
  const stop = findFooter(text, settings);
  const delimiter = settings.delimiter ?? detectDelimiter(text, settings, stop);
  const records = new Records(text, settings, { delimiter, stop });
  const rows = headOf(records).map((line) => records.split(line.text));
  // A comment mark may have cut every line of values short, so the header counts too.
  const body = rows.filter((row) => row.some(looksLikeValue));
  const counts = body.map((row) => row.length);
  const header: Fields | undefined = rows[rows.indexOf(body[0]) - 1];
  const fieldCount = Math.max(commonest(counts), delimiter === ' ' ? 0 : (header?.length ?? 0));
  return { delimiter, fieldCount, headingCount: header?.filled() ?? 0, stop };
}
