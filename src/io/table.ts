// The reader behind loadtxt and genfromtxt: lines, then rows of fields, then numbers.
import { describe, ShapeError } from '../errors.js';
import type { Complex, DType } from '../strided/dtype.js';
import { allocate, rowMajorStrides, viewOf, type Strided } from '../strided/strided.js';
import { detectDecimal, detectDelimiter, looksLikeValue, type Row } from './dialect.js';
import { splitFields, stripComment, type Delimiter, type Line } from './fields.js';
import {
  impliedNotation,
  parseField,
  storeField,
  storeValue,
  type NotationOptions,
} from './numbers.js';
import { toText } from './source.js';
import { isScalar, type Converter, type TableSettings } from './table-options.js';

/** The fields that mean 'missing' in any file, in lower case. */
export const MISSING_MARKS = ['', 'na', 'n/a', '#n/a', '<na>', 'null', 'none', '?'];

/** How genfromtxt treats missing values. */
export interface Missing {
  /** Lower-case fields, and values, that mean 'missing'. */
  readonly marks: ReadonlySet<string | number>;
  readonly fill: number | Complex | readonly (number | Complex)[] | undefined;
  readonly blankRows: 'skip' | 'fill' | undefined;
}

/** All that a read depends on. */
export interface Reading extends TableSettings {
  readonly fn: string;
  /** The function's name for the option that skips leading lines. */
  readonly skipName: string;
  readonly skipLines: number | undefined;
  readonly skipFooter: number;
  /** Absent where no value may be missing. */
  readonly missing?: Missing;
}

/** Whether a row is delimiters alone. */
function isBlank({ fields }: Row): boolean {
  return fields.length > 1 && fields.every((field) => field === '');
}

function usedFields({ fields }: Row, columns: readonly number[] | undefined): readonly string[] {
  return columns?.map((column) => fields.at(column) ?? '') ?? fields;
}

function readLines(source: unknown, reading: Reading): Line[] {
  const { fn, comments, quotechar, skipLines = 0, skipFooter } = reading;
  const marks = [comments ?? []].flat();
  const lines: Line[] = [];
  toText(fn, source, reading.encoding)
    .split('\n')
    .forEach((whole, i) => {
      const text = i < skipLines ? '' : stripComment(whole, marks, quotechar);
      if (/[^ \f\v\u00a0]/.test(text)) lines.push({ number: i + 1, text });
    });
  return lines.slice(0, Math.max(lines.length - skipFooter, 0));
}

/** How many leading rows are a title or header: they hold no value, and the last has a word. */
function countHeadings(
  rows: readonly Row[],
  columns: number[] | undefined,
  reading: Reading,
): number {
  if (reading.skipLines !== undefined || reading.converters) return 0;
  const isWord = (field: string): boolean =>
    field !== '' &&
    !MISSING_MARKS.includes(field.toLowerCase()) &&
    !reading.missing?.marks.has(field.toLowerCase());
  let count = 0;
  for (let i = 0; i < rows.length && !rows[i].fields.some(looksLikeValue); i++) {
    const isTitle = rows[i].fields.length === 1;
    if ((isTitle ? rows[i].fields : usedFields(rows[i], columns)).some(isWord)) count = i + 1;
  }
  return count;
}

function dropBlankRows(rows: Row[], { fn, missing }: Reading): Row[] {
  const mode = missing ? missing.blankRows : 'skip';
  const blank = mode === undefined && rows.find(isBlank);
  if (blank) {
    throw new TypeError(
      `${fn}: line ${blank.number} has only empty fields, so it could be a gap in the layout or ` +
        "a row of missing values. Pass blankRows: 'skip' or blankRows: 'fill'.",
    );
  }
  return mode === 'fill' ? rows : rows.filter((row) => !isBlank(row));
}

/** Removes the empty columns that a delimiter at the end of each line makes. */
function dropEmptyColumns(rows: readonly Row[]): void {
  let width = 0;
  for (const { fields } of rows) {
    for (let i = width; i < fields.length; i++) if (fields[i] !== '') width = i + 1;
  }
  for (const { fields } of rows) fields.length = Math.min(fields.length, width);
}

/** The rows of values, how they were split, and advice to add to a message about one of them. */
function readRows(
  source: unknown,
  columns: number[] | undefined,
  notation: NotationOptions,
  reading: Reading,
): { rows: Row[]; delimiter: Delimiter; advice: (row: Row) => string } {
  const { fn, quotechar, skipName, maxRows } = reading;
  const lines = readLines(source, reading);
  const delimiter = reading.delimiter ?? detectDelimiter(fn, lines, quotechar, notation);
  const all = lines
    .filter(({ text }) => delimiter === '\t' || text.trim() !== '')
    .map(({ number, text }) => ({
      number,
      fields: splitFields(text, delimiter, quotechar),
    }));
  const headings = countHeadings(all, columns, reading);
  if (headings > 0 && all.slice(headings).every(isBlank)) {
    throw new TypeError(
      `${fn}: found no numbers. Line ${lines[0].number} is ${describe(lines[0].text)}.` +
        (lines.length === 1 ? " For a path, import from 'lnarray/node'." : ''),
    );
  }
  const rows = dropBlankRows(all.slice(headings), reading).slice(0, maxRows);
  const header = all[headings - 1];
  const names = header?.fields.length;
  // Where values may be missing, only a header can show that an empty column is no column.
  if (names > 1) dropEmptyColumns([header, ...rows]);
  else if (!reading.missing) dropEmptyColumns(rows);

  if (delimiter === ',' && names > 1 && rows[0]?.fields.length > names) {
    throw new ShapeError(
      `${fn}: the header on line ${header.number} has ${names} columns, but line ` +
        `${rows[0].number} has ${rows[0].fields.length}. A number with a comma in it needs ` +
        `quotes. If the columns are right, pass ${skipName}: ${header.number}.`,
    );
  }

  const advice = (row: Row): string => {
    const hints = [''];
    if (reading.delimiter === undefined) {
      const name =
        delimiter === ' ' ? 'white space' : delimiter === '\t' ? 'tabs' : `'${delimiter}'`;
      hints.push(`Columns were split at ${name}; the option delimiter changes that.`);
    }
    if (row === rows[0] && rows.length > 1) {
      hints.push(`If line ${row.number} is a heading, pass ${skipName}: ${row.number}.`);
    }
    return hints.join(' ');
  };
  return { rows, delimiter, advice };
}

function checkWidths(
  fn: string,
  rows: readonly Row[],
  columns: readonly number[] | undefined,
  mayBeRagged: boolean,
  advice: string,
): void {
  const width = rows[0].fields.length;
  for (const { number, fields } of rows) {
    const has = `${fn}: line ${number} has ${fields.length} column${fields.length === 1 ? '' : 's'}`;
    if (!mayBeRagged && fields.length !== width) {
      throw new ShapeError(`${has}, but line ${rows[0].number} has ${width}.${advice}`);
    }
    const absent = columns?.find((column) => fields.at(column) === undefined);
    if (absent !== undefined) {
      throw new ShapeError(`${has}, but usecols asks for index ${absent}.${advice}`);
    }
  }
}

/** The converter of each of the file's `width` columns. */
function converterTable({ fn, converters }: Reading, width: number): (Converter | undefined)[] {
  if (typeof converters === 'function') return Array<Converter>(width).fill(converters);
  const table: Converter[] = [];
  for (const [key, convert] of Object.entries(converters ?? {})) {
    if (Number(key) >= width || Number(key) < -width) {
      throw new ShapeError(
        `${fn}: converters has the index ${key}, but there are ${width} columns.`,
      );
    }
    table[(Number(key) + width) % width] = convert;
  }
  return table;
}

function storeConverted(a: Strided, at: number, value: unknown): string | undefined {
  const number = typeof value === 'boolean' ? Number(value) : value;
  if (isScalar(number) && storeValue(a, at, number)) return undefined;
  return `the converter returned ${describe(value)}, which does not fit the dtype ${a.dtype}.`;
}

function isMissing(field: string, { marks }: Missing, notation: NotationOptions): boolean {
  if (marks.has(field.toLowerCase())) return true;
  const value = marks.size > MISSING_MARKS.length && parseField(field, notation);
  return typeof value === 'number' && marks.has(value);
}

function storeMissing(a: Strided, at: number, { fill = NaN }: Missing): string | undefined {
  const value = isScalar(fill) ? fill : fill[at % fill.length];
  if (storeValue(a, at, value)) return undefined;
  return `the value is missing, so fillingValues must give one that fits the dtype ${a.dtype}.`;
}

/** Drops axes of length 1 as NumPy does, and transposes for `unpack`. */
function arrange(a: Strided, { ndmin, unpack }: Reading): Strided {
  const shape = ndmin === 2 ? [...a.shape] : a.shape.filter((length) => length !== 1);
  if (shape.length < ndmin) shape.push(1);
  const strides = rowMajorStrides(shape);
  return unpack ? viewOf(a, shape.reverse(), strides.reverse()) : viewOf(a, shape, strides);
}

export function readTable<D extends DType>(source: unknown, reading: Reading): Strided<D> {
  const { fn, missing } = reading;
  const columns = reading.usecols === undefined ? undefined : [reading.usecols].flat();
  const notation = impliedNotation(fn, reading);
  const { rows, delimiter, advice } = readRows(source, columns, notation, reading);
  // With another delimiter, an extra field is a stray one that has shifted the columns.
  const mayBeRagged = columns !== undefined && delimiter === ' ';
  if (rows.length > 0) checkWidths(fn, rows, columns, mayBeRagged, advice(rows[0]));
  notation.decimal ??= detectDecimal(
    fn,
    rows,
    (row) => usedFields(row, columns),
    notation.thousands,
    delimiter === ';',
  );

  const width = columns?.length ?? rows[0]?.fields.length ?? 1;
  if (rows.length > 0 && Array.isArray(missing?.fill) && missing.fill.length !== width) {
    throw new ShapeError(
      `${fn}: fillingValues needs one value for each of ${width} columns, but has ${missing.fill.length}.`,
    );
  }
  const converters = rows.length > 0 ? converterTable(reading, rows[0].fields.length) : [];
  const a = allocate(fn, [rows.length, width], reading.dtype);
  let at = 0;
  for (const row of rows) {
    for (let i = 0; i < width; i++, at++) {
      const column = columns ? (columns[i] + row.fields.length) % row.fields.length : i;
      const field = row.fields[column];
      const convert = converters[column];
      let fault: string | undefined;
      if (convert) fault = storeConverted(a, at, convert(field));
      else if (missing && isMissing(field, missing, notation)) fault = storeMissing(a, at, missing);
      else fault = storeField(a, at, field, notation);
      if (fault === undefined) continue;
      if (!missing && MISSING_MARKS.includes(field.toLowerCase())) {
        fault += ' For missing values, use genfromtxt.';
      } else if (width > 1 && !convert && /^\p{L}/u.test(field)) {
        fault += ' The option usecols leaves out a column of text.';
      }
      throw new TypeError(
        `${fn}: line ${row.number}, column ${column + 1}: ${fault}${advice(row)}`,
      );
    }
  }
  return arrange(a, reading) as Strided<D>;
}
