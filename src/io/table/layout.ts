// Decides which columns of a table are read.
import { describe, ShapeError } from '../../errors.js';
import { isString } from '../source.js';
import type { Text } from '../text/encoding.js';
import { headOf } from './dialect.js';
import type { Header } from './header.js';
import { isText, type Row } from './headings.js';
import type { Converter, ReadSettings } from './options.js';
import { Records, type Dialect, type Line } from './records.js';

/** A table whose dialect and header have been detected. */
export interface Table {
  readonly text: Text;
  readonly settings: ReadSettings;
  readonly dialect: Required<Dialect>;
  readonly header: Header;
}

/** The columns of a table. */
export interface Layout {
  /** The first row of values. */
  readonly first?: Row;
  /** How many columns the file has. */
  readonly width: number;
  /** Whether empty fields after the last column are ignored. */
  readonly trims: boolean;
  /** The columns that are read, where negative ones count from the end. Absent for all. */
  readonly columns?: readonly number[];
  /** Whether a column that turns out to hold text is left out. */
  readonly dropsText: boolean;
  readonly converterOf: (column: number) => Converter | undefined;
}

/** The first text that was found in each column that has any, in the order of finding. */
export type TextCells = Map<number, { readonly number: number; readonly field: string }>;

/** The most columns that are listed or named. */
const MAX_NAMES = 2 ** 20;

/** The records from the first row of values on. */
export function openBody({ text, settings, dialect, header }: Table): Records {
  const records = new Records(text, settings, dialect);
  for (let i = 0; i < header.count; i++) records.next();
  return records;
}

/** The rows of values: all of them, or those of the head. */
export function* rowsOf(table: Table, isWhole: boolean): Generator<Row> {
  const { maxRows = Infinity, missing } = table.settings;
  const records = openBody(table);
  const lines: Iterable<Line> = isWhole ? records : headOf(records);
  let count = 0;
  for (const { number, text } of lines) {
    const fields = records.split(text);
    if (fields.isBlank() && missing?.blankRows !== 'fill') continue;
    if (count++ === maxRows) return;
    yield { number, fields };
  }
}

/** The heading of each column. Where the file has none, it is the column's index. */
export function namesOf({ settings, header }: Table, width: number): string[] {
  if (width > MAX_NAMES) {
    throw new RangeError(
      `${settings.fn}: the limit is ${MAX_NAMES} named columns, but got ${width}.`,
    );
  }
  return Array.from({ length: width }, (_, i) => header.names?.at(i) ?? String(i));
}

/** The index of each column that `usecols` asks for. */
function findColumns(table: Table, usecols: readonly (number | string)[]): number[] {
  const { fn, skipName } = table.settings;
  const { names: header } = table.header;
  const names = header && usecols.some(isString) ? namesOf(table, header.length) : [];
  // A heading that two columns have maps to -1.
  const indices = new Map<string, number>();
  names.forEach((name, i) => indices.set(name.normalize(), indices.has(name.normalize()) ? -1 : i));
  return usecols.map((name) => {
    if (!isString(name)) return name;
    const column = indices.get(name.normalize());
    if (column !== undefined && column >= 0) return column;
    const known = names.slice(0, 20).map(describe).join(', ') + (names.length > 20 ? ', …' : '');
    const fault = !header
      ? `no header was found. If its headings are numbers, pass its line as ${skipName}`
      : column === undefined
        ? `the headings are ${known}`
        : 'two columns have that heading. Pass an index';
    throw new TypeError(`${fn}: usecols asks for ${describe(name)}, but ${fault}.`);
  });
}

function convertersOf({ fn, converters }: ReadSettings, width: number): Layout['converterOf'] {
  if (typeof converters === 'function') return () => converters;
  const table = new Map<number, Converter>();
  for (const [key, convert] of Object.entries(converters ?? {})) {
    if (Number(key) >= width || Number(key) < -width) {
      throw new ShapeError(
        `${fn}: converters has the index ${key}, but there are ${width} columns.`,
      );
    }
    table.set((Number(key) + width) % width, convert);
  }
  return (column) => table.get(column);
}

/** Throws if the header has a different number of columns from the first row of values. */
function checkHeader({ settings, dialect, header }: Table, first: Row, width: number): void {
  const { last, names } = header;
  const count = last?.fields.length ?? 0;
  const isShort = dialect.delimiter === ',' && count > 1 && width > count;
  if (!last || !(isShort || (names && (names.length < width || names.filled() > width)))) return;
  throw new ShapeError(
    `${settings.fn}: the header on line ${last.number} has ${count} columns, but line ` +
      `${first.number} has ${width}. A field with the delimiter in it needs quotes. If the ` +
      `columns are right, pass ${settings.skipName}: ${last.number}, or ${first.number} if line ` +
      `${first.number} has the headings.`,
  );
}

/**
 * Finds the columns of a table from its first records, or with `isWhole` from all of them. Adds to
 * `textCells`, whose columns are left out.
 */
export function findLayout(table: Table, isWhole: boolean, textCells: TextCells): Layout {
  const { settings, header } = table;
  const { fn, usecols, missing, isNamed } = settings;
  const heading = header.names ?? header.last?.fields;
  const hasNames = heading !== undefined && heading.length > 1;
  // Where values may be missing, only a header can show that an empty column is no column.
  const trims = hasNames || !missing;
  const dropsText = isNamed && usecols === undefined;
  let first: Row | undefined;
  let filled = hasNames ? heading.filled() : 1;
  for (const row of rowsOf(table, isWhole)) {
    first ??= row;
    filled = Math.max(filled, row.fields.filled());
    for (let i = 0; dropsText && i < Math.min(row.fields.length, MAX_NAMES); i++) {
      if (textCells.has(i)) continue;
      const field = row.fields.at(i);
      if (isText(field, settings)) textCells.set(i, { number: row.number, field });
    }
  }
  const length = first?.fields.length ?? header.names?.length ?? (isNamed ? 0 : 1);
  const width = trims ? Math.min(length, filled) : length;
  if (first) checkHeader(table, first, width);
  const converterOf = first ? convertersOf(settings, width) : () => undefined;
  const isLabels = (i: number): boolean => textCells.has(i) || (i === 0 && !!header.hasRowNames);
  const columns = dropsText
    ? [...namesOf(table, width).keys()].filter((i) => !isLabels(i) || converterOf(i))
    : usecols === undefined
      ? undefined
      : findColumns(table, [usecols].flat());
  const count = columns?.length ?? width;
  if (first && Array.isArray(missing?.fill) && missing.fill.length !== count) {
    throw new ShapeError(
      `${fn}: fillingValues needs one value for each of ${count} columns, but has ${missing.fill.length}.`,
    );
  }
  return { first, width, trims, columns, dropsText, converterOf };
}
