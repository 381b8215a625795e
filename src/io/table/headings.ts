// Tells whether one line of a table holds headings or values.
import { isNumber, looksLikeValue } from '../text/numbers.js';
import { isErrorValue } from './comments.js';
import type { Fields } from './fields.js';
import { isMissingMark, type ReadSettings } from './options.js';
import type { Line, Records } from './records.js';

/** The fields of one record. */
export interface Row {
  readonly number: number;
  readonly fields: Fields;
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

/** What may stand for a missing value, although it is not known to: `-`, `..`, `n.a.`. */
const PLACEHOLDER = /^(?:[-.*:\u2013\u2014\u2026]{1,2}|\.{3}|n\.[ad]\.?)$/i;

/** Whether a field that is no value could be a heading, as a missing value could not. */
export function isWord(field: string, settings: ReadSettings): boolean {
  return !isMissingMark(field, settings) && !PLACEHOLDER.test(field);
}

export function hasValue(fields: Fields): boolean {
  return fields.some((field) => looksLikeValue(field) || isErrorValue(field));
}

/** Whether column `i` of some rows has numbers, and no text. */
export function isNumeric(rows: readonly Row[], i: number, settings: ReadSettings): boolean {
  return (
    rows.some(({ fields }) => isNumber(fields.at(i), settings)) &&
    !rows.some(({ fields }) => isText(fields.at(i), settings))
  );
}

/**
 * Whether the first of some rows has text above columns of numbers: a word, or else labels such as
 * `0-14` that outnumber its own numbers.
 */
export function headsNumbers(
  [{ fields }, ...below]: readonly Row[],
  settings: ReadSettings,
): boolean {
  const { converters } = settings;
  let balance = 0;
  for (let i = 0; i < fields.length; i++) {
    const field = fields.at(i);
    if (typeof converters === 'function' || converters?.[i] !== undefined) continue;
    if (!isText(field, settings)) balance -= Number(isNumber(field, settings));
    else if (isWord(field, settings) && isNumeric(below, i, settings)) {
      if (/\p{L}/u.test(field)) return true;
      balance++;
    }
  }
  return balance > 0;
}

export const isYear = (field: string): boolean => /^(?:(?:1[89]|20)\d\d|2100)$/.test(field);

/**
 * Whether the first of some rows is labels and then years in order, above other numbers. That is
 * 'sure' to be a header if the years are consecutive, or are several and at most ten apart.
 */
export function headsYears([first, ...below]: readonly Row[]): 'sure' | 'maybe' | undefined {
  if (below.length === 0 || isYear(first.fields.at(0))) return undefined;
  const { fields } = first;
  if (fields.some((field) => !isYear(field) && looksLikeValue(field))) return undefined;
  const columns: number[] = [];
  for (let i = 0; i < fields.length; i++) if (isYear(fields.at(i))) columns.push(i);
  const steps = columns
    .slice(1)
    .map((i, k) => Number(fields.at(i)) - Number(fields.at(columns[k])));
  if (steps.length === 0 || !steps.every((step) => step * steps[0] > 0)) return undefined;
  const numbers = below
    .flatMap((row) => columns.map((i) => row.fields.at(i)))
    .filter(looksLikeValue);
  if (2 * numbers.filter(isYear).length >= Math.max(numbers.length, 1)) return undefined;
  return steps.every((step) => Math.abs(step) <= (steps.length > 1 ? 10 : 1)) ? 'sure' : 'maybe';
}

export function yearsOrRow({ fn, skipName }: ReadSettings, { number }: Row): TypeError {
  return new TypeError(
    `${fn}: line ${number} could be a header of years, or a row. Pass ${skipName}: ${number} ` +
      `for a header, or ${number - 1} for a row.`,
  );
}

/**
 * Whether a line names every column but a first one of row names, as R's `write.table` does. A
 * title can have as many words, so R's quotes must be there too, or else its tabs or semicolons.
 */
export function omitsRowNames(
  [line, ...lines]: readonly Line[],
  records: Records,
  settings: ReadSettings,
): boolean {
  const { delimiter } = records.dialect;
  const { quote } = records.syntax;
  const names = records.split(line.text);
  const rows = lines.map(({ text }) => records.split(text));
  if (typeof delimiter !== 'string' || rows.length === 0 || names.filled() < names.length)
    return false;
  if (rows.some((row) => row.length !== names.length + 1)) return false;
  if (!hasValue(rows[0]) || rows.every((row) => row.filled() < row.length)) return false;
  if ([line, ...lines].every(({ text }) => text[0] === quote))
    return names.length > 1 || delimiter === ' ';
  const isName = (row: Fields, i: number): boolean =>
    row.at(0) === String(i + 1) || isText(row.at(0), settings);
  return !', '.includes(delimiter) && names.length > 1 && !hasValue(names) && rows.every(isName);
}

/** Whether the first row is what pandas writes above unnamed columns: `,0,1,2`. */
export function isPandasHeader([first, ...rows]: readonly Row[], settings: ReadSettings): boolean {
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
