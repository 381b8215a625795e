// Finds where the values of a table start, and what its columns are called.
import { describe } from '../../errors.js';
import type { Text } from '../text/encoding.js';
import { isNumber } from '../text/numbers.js';
import { commonest, headOf } from './dialect.js';
import type { Fields } from './fields.js';
import {
  hasValue,
  headsNumbers,
  headsYears,
  isNumeric,
  isPandasHeader,
  isText,
  isWord,
  isYear,
  omitsRowNames,
  yearsOrRow,
  type Row,
} from './headings.js';
import { isMissingMark, needsNames, type ReadSettings } from './options.js';
import { commentOrRow, Records, sharesNumber, type Dialect, type Line } from './records.js';

/** The records above a table's values: its titles, column names and units. */
export interface Header {
  /** The number of records in the header. */
  readonly count: number;
  /** The last record of the header. */
  readonly last?: Row;
  /** The fields that name the columns. */
  readonly names?: Fields;
  /** Whether the first column names the rows, even if it does so with numbers. */
  readonly hasRowNames?: boolean;
}

/**
 * The header of a table of numbers: its leading rows with no value, up to the last one that has a
 * word in a column that is read.
 */
function plainHeader(records: Records, head: readonly Row[], settings: ReadSettings): Header {
  const columns =
    settings.usecols === undefined ? undefined : [settings.usecols].flat().map(Number);
  let header: Header = { count: 0 };
  let count = 0;
  for (const { number, text } of records) {
    const fields = records.split(text);
    if (hasValue(fields)) break;
    const inReadColumn = (test: (field: string) => boolean): boolean =>
      fields.length === 1 || !columns
        ? fields.some(test)
        : columns.some((i) => test(fields.at(i < 0 ? i + fields.length : i)));
    const isAboveNumbers = (): boolean =>
      count < head.length && headsNumbers(head.slice(count), settings);
    const hasText = inReadColumn((field) => !isMissingMark(field, settings));
    const isFirst = header.last?.fields.length !== fields.length;
    // A full line with only gaps in the columns that are read is a row, unless its other columns
    // show that it is not. Sodium's Na is a missing mark too.
    const isNames =
      fields.length !== records.dialect.fieldCount
        ? hasText
        : inReadColumn((field) => isWord(field, settings) || (isFirst && field === 'Na')) ||
          ((hasText || isFirst) && isAboveNumbers());
    count++;
    if (isNames) header = { count, last: { number, fields } };
  }
  return header;
}

/** The header of a table that may have columns of text, where a row of words can be data. */
function namedHeader(head: readonly Row[], settings: ReadSettings, hasPreface: boolean): Header {
  const width = commonest(
    head.slice(-Math.ceil(head.length / 2)).map((row) => row.fields.filled()),
  );
  const isTitle = ({ fields }: Row): boolean =>
    fields.isBlank() ||
    (fields.length < width && !fields.some((field) => isNumber(field, settings))) ||
    (fields.filled() === 1 && width > 1 && isText(fields.at(0), settings));
  let at = head.findIndex((row) => !isTitle(row));
  if (at < 0) return { count: 0 };
  // A label with no values after it is a title only if a header follows.
  const titles = head
    .slice(0, at)
    .findIndex(({ fields }) => fields.length >= width && !fields.isBlank());
  const { fields } = head[at];
  const isWords = (row: Fields): boolean =>
    !hasValue(row) && row.some((field) => isWord(field, settings));
  let isHeader = isWords(fields) || headsNumbers(head.slice(at), settings);
  if (!isHeader && !hasPreface) {
    const years = headsYears(head.slice(at));
    if (years === 'maybe' && settings.skipLines === undefined) throw yearsOrRow(settings, head[at]);
    isHeader = years === 'sure';
  }
  const count = titles < 0 ? at : titles;
  if (!isHeader) return { count, last: head[count - 1] };
  // Units may follow the names. With a column of text, such a row could as well be data.
  const units = head[at + 1]?.fields;
  if (units && isWords(units) && !settings.converters) {
    const below = head.slice(at + 2);
    const hasText = units.some((field, i) => field !== '' && !isNumeric(below, i, settings));
    if (!hasText) at++;
    else if (units.some((field, i) => isText(field, settings) && isNumeric(below, i, settings))) {
      const { number } = head[at + 1];
      throw new TypeError(
        `${settings.fn}: line ${number} has only words, so it could be a second header or a row. ` +
          `Pass ${settings.skipName}: ${number} to skip it, or list the words in missingValues.`,
      );
    }
  }
  return { count: at + 1, last: head[at], names: fields };
}

/** Throws if the comment that would give the headings is like the rows: `#ff0000,255,0`. */
function checkPreface(
  { number, text }: Line,
  fields: Fields,
  row: Row,
  settings: ReadSettings,
): void {
  if (!settings.isNamed || settings.comments !== undefined || !/^\S/.test(text)) return;
  const isHeading = (field: string, i: number): boolean =>
    i > 0 && isNumber(row.fields.at(i)) && (isYear(field) || !isNumber(field));
  if (!isText(row.fields.at(0), settings) || !sharesNumber(fields, row.fields)) return;
  if (!fields.some(isHeading)) throw commentOrRow(settings.fn, { number, text: `#${text}` });
}

export function findHeader(text: Text, settings: ReadSettings, dialect: Dialect): Header {
  const { fn, skipLines, converters } = settings;
  const records = new Records(text, settings, dialect);
  const lines = headOf(records);
  const head = lines.map(({ number, text }) => ({ number, fields: records.split(text) }));
  const preface = records.preface && records.split(records.preface.text);
  if (skipLines === undefined && isPandasHeader(head, settings)) {
    return { count: 1, last: head[0], names: head[0].fields };
  }
  const width = head[0]?.fields.length;
  const fits =
    preface !== undefined && preface.length === width && (width === 1 || preface.filled() > 1);
  if (needsNames(settings)) {
    // Lines to skip may end with the header, or just before it.
    const isSkipped = fits && records.preface!.number <= (skipLines ?? 0);
    if (skipLines === 0 || isSkipped) return { count: 0, names: fits ? preface : undefined };
    if (lines.length > 1 && omitsRowNames(lines, records, settings)) {
      const blank = (records.syntax.quote ?? '').repeat(2);
      const names = records.split(blank + String(dialect.delimiter) + lines[0].text);
      return { count: 1, last: { ...head[0], fields: names }, names, hasRowNames: true };
    }
    const header = namedHeader(head, settings, fits);
    if (header.names || !fits) return header;
    checkPreface(records.preface!, preface, head[0], settings);
    return { ...header, names: preface };
  }
  if (skipLines !== undefined || converters) return { count: 0 };
  const full = head.findIndex(({ fields }) => fields.length === dialect.fieldCount);
  if (full >= 0 && !fits && headsYears(head.slice(full))) throw yearsOrRow(settings, head[full]);
  const header = plainHeader(new Records(text, settings, dialect), head, settings);
  if (header.count === 0) return header;
  const rest = new Records(text, settings, dialect);
  let count = 0;
  for (const line of rest)
    if (++count > header.count && !rest.split(line.text).isBlank()) return header;
  throw new TypeError(
    `${fn}: found no numbers. Line ${lines[0].number} is ${describe(lines[0].text)}.` +
      (lines.length === 1 ? " For a path, import from 'lnarray/node'." : ''),
  );
}
