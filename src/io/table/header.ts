// Finds where the values of a table start, and what its columns are called.
import { describe } from '../../errors.js';
import type { Text } from '../text/encoding.js';
import { isNumber, looksLikeValue } from '../text/numbers.js';
import { isErrorValue } from './comments.js';
import { commonest, headOf } from './dialect.js';
import type { Fields } from './fields.js';
import { isMissingMark, needsNames, type ReadSettings } from './options.js';
import { Records, type Dialect } from './records.js';

/** The fields of one record. */
export interface Row {
  readonly number: number;
  readonly fields: Fields;
}

/** The records above a table's values: its titles, column names and units. */
export interface Header {
  /** The number of records in the header. */
  readonly count: number;
  /** The last record of the header. */
  readonly last?: Row;
  /** The fields that name the columns. */
  readonly names?: Fields;
}

/** A number with grouped digits, which needs the option `thousands`. */
const GROUPED =
  /^[+\u2212-]?[1-9]\d{0,2}(?:(?:[,'\u00a0\u2009\u202f\u2019]\d{3})+(?:[.,]\d+)?|(?:[. ]\d{3})+,\d+|(?: \d{3})+\.\d+)$/;

/** Whether a field is text, rather than a number, a missing value or a spreadsheet's error. */
export function isText(field: string, settings: ReadSettings): boolean {
  if (settings.dtype === 'bool' && /^(?:true|false)$/i.test(field)) return false;
  if (isMissingMark(field, settings) || isNumber(field, settings)) return false;
  return !isErrorValue(field) && !GROUPED.test(field);
}

/** Whether the first row is what pandas writes above unnamed columns: `,0,1,2`. */
function isPandasHeader([first, ...rows]: readonly Row[], settings: ReadSettings): boolean {
  if (!first || first.fields.length < 2 || rows.length === 0) return false;
  if (first.fields.some((field, i) => field !== (i === 0 ? '' : String(i - 1)))) return false;
  const index = rows.map(({ fields }) => fields.at(0));
  if (index.some((label) => isMissingMark(label, settings))) return false;
  if (index.every((label, i) => label === String(i) || !isNumber(label))) return true;
  if (first.fields.length === 2 && !index.every((label) => /^\d+$/.test(label))) return false;
  throw new TypeError(
    `${settings.fn}: line ${first.number} could be a header of pandas, or a row with a missing ` +
      `value. Pass ${settings.skipName}: ${first.number} to skip it, or ${first.number - 1} to read it.`,
  );
}

/**
 * The header of a table of numbers: its leading rows with no value, up to the last one that has a
 * word in a column that is read.
 */
function plainHeader(records: Records, settings: ReadSettings): Header {
  const columns =
    settings.usecols === undefined ? undefined : [settings.usecols].flat().map(Number);
  const isWord = (field: string): boolean => !isMissingMark(field, settings);
  let header: Header = { count: 0 };
  let count = 0;
  for (const { number, text } of records) {
    const fields = records.split(text);
    if (fields.some((field) => looksLikeValue(field) || isErrorValue(field))) break;
    count++;
    const hasWord =
      fields.length === 1 || !columns
        ? fields.some(isWord)
        : columns.some((i) => isWord(fields.at(i < 0 ? i + fields.length : i)));
    if (hasWord) header = { count, last: { number, fields } };
  }
  return header;
}

/** The header of a table that may have columns of text, where a row of words can be data. */
function namedHeader(head: readonly Row[], settings: ReadSettings): Header {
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
  const isNumeric = (i: number, from: number): boolean => {
    const cells = head.slice(from).map((row) => row.fields.at(i));
    return (
      cells.some((cell) => isNumber(cell, settings)) &&
      !cells.some((cell) => isText(cell, settings))
    );
  };
  const isConverted = (i: number): boolean =>
    typeof settings.converters === 'function' || settings.converters?.[i] !== undefined;
  const hasNoValue = (row: Fields): boolean =>
    !row.some((field) => looksLikeValue(field) || isErrorValue(field)) &&
    row.some((field) => !isMissingMark(field, settings));
  const isHeader =
    hasNoValue(fields) ||
    fields.some(
      (field, i) =>
        !isConverted(i) && /\p{L}/u.test(field) && isText(field, settings) && isNumeric(i, at + 1),
    );
  const count = titles < 0 ? at : titles;
  if (!isHeader) return { count, last: head[count - 1] };
  // Units may follow the names. With a column of text, such a row could as well be data.
  const units = head[at + 1]?.fields;
  if (units && hasNoValue(units) && !settings.converters) {
    const hasText = units.some((field, i) => field !== '' && !isNumeric(i, at + 2));
    if (!hasText) at++;
    else if (units.some((field, i) => isText(field, settings) && isNumeric(i, at + 2))) {
      const { number } = head[at + 1];
      throw new TypeError(
        `${settings.fn}: line ${number} has only words, so it could be a second header or a row. ` +
          `Pass ${settings.skipName}: ${number} to skip it, or list the words in missingValues.`,
      );
    }
  }
  return { count: at + 1, last: head[at], names: fields };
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
  if (needsNames(settings)) {
    // Lines to skip may end with the header, or just before it.
    const width = head[0]?.fields.length;
    const fits =
      preface !== undefined && preface.length === width && (width === 1 || preface.filled() > 1);
    const isSkipped = fits && records.preface!.number <= (skipLines ?? 0);
    const header = skipLines === 0 || isSkipped ? { count: 0 } : namedHeader(head, settings);
    return { names: fits ? preface : undefined, ...header };
  }
  if (skipLines !== undefined || converters) return { count: 0 };
  const header = plainHeader(new Records(text, settings, dialect), settings);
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
