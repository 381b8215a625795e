// The reader of tables: it settles the dialect from the head, then makes one pass over the rows.
import { ShapeError } from '../../errors.js';
import type { Strided } from '../../strided/strided.js';
import { toText } from '../text/encoding.js';
import { impliedNotation, isNumber } from '../text/numbers.js';
import { Sink } from '../text/sink.js';
import { Cells } from './cells.js';
import { isErrorValue } from './comments.js';
import { detectDialect } from './dialect.js';
import { findHeader, isText, type Row } from './header.js';
import { findLayout, openBody, rowsOf, type Layout, type Table } from './layout.js';
import { isMissingMark, type Reading } from './options.js';
import { planRows, readPlainRows } from './plain-rows.js';

function splitHint({ reading, dialect: { delimiter } }: Table): string {
  if (reading.delimiter !== undefined) return '';
  const name = delimiter === ' ' ? 'white space' : delimiter === '\t' ? 'tabs' : `'${delimiter}'`;
  return ` Columns were split at ${name}; the option delimiter changes that.`;
}

function headingHint({ reading }: Table, { number }: Row): string {
  return ` If line ${number} is a heading, pass ${reading.skipName}: ${number}.`;
}

/** What would get a reader past a field that is not a number. */
function fieldHint(table: Table, layout: Layout, row: Row, column: number): string {
  const { missing } = table.reading;
  const field = row.fields.at(column);
  if (isMissingMark(field, table.reading) || isErrorValue(field)) {
    if (!missing) return ' For missing values, use genfromtxt.';
    return isErrorValue(field) ? ' If it means a missing value, list it in missingValues.' : '';
  }
  if (!isText(field, table.reading)) return '';
  const others = [...rowsOf(table, false)].filter(({ number }) => number !== row.number);
  if (others.some(({ fields }) => isNumber(fields.at(column)))) {
    return row.number === layout.first?.number ? headingHint(table, row) : '';
  }
  return layout.width > 1 ? ' The option usecols leaves out a column of text or dates.' : '';
}

/** How many columns a row has, if the table allows that many. */
function countColumns(table: Table, layout: Layout, { number, fields }: Row): number {
  const { width, trims, columns, dropsText, first } = layout;
  const count = trims ? Math.max(fields.filled(), Math.min(fields.length, width)) : fields.length;
  // With another delimiter, an extra field is a stray one that has shifted the columns.
  const mayDiffer = columns && !dropsText && !table.header.names && table.dialect.delimiter === ' ';
  const absent = columns?.find((column) => column >= count || column < -count);
  const isRagged = !mayDiffer && count !== width;
  if (!isRagged && absent === undefined) return count;
  const but = isRagged ? `line ${first?.number} has ${width}` : `usecols asks for index ${absent}`;
  throw new ShapeError(
    `${table.reading.fn}: line ${number} has ${count} column${count === 1 ? '' : 's'}, but ${but}.` +
      splitHint(table) +
      (isRagged && first ? headingHint(table, first) : ''),
  );
}

/** Whether to read a line of delimiters alone. */
function keepsBlank({ fn, missing }: Reading, line: number): boolean {
  if (!missing || missing.blankRows) return missing?.blankRows === 'fill';
  throw new TypeError(
    `${fn}: line ${line} has only empty fields, so it could be a gap in the layout or a row of ` +
      "missing values. Pass blankRows: 'skip' or blankRows: 'fill'.",
  );
}

/** The values, or undefined if a row shows that a layout that `isGuess` is wrong. */
function readRows(table: Table, layout: Layout, isGuess: boolean): Strided | undefined {
  const { reading, dialect } = table;
  const { fn, maxRows = Infinity } = reading;
  const { width, columns, first, converterOf } = layout;
  const records = openBody(table);
  const sink = new Sink(fn, reading.dtype, columns?.length ?? width, reading.maxBytes);
  const cells = new Cells(reading, dialect.delimiter === ';');
  const plan = planRows(table, layout);
  const wasTrimmed = first === undefined || first.fields.length > width;
  while (sink.rows < maxRows) {
    const line = records.next();
    if (!line) break;
    const row = { number: line.number, fields: records.split(line.text) };
    if (row.fields.isBlank() && !keepsBlank(reading, row.number)) continue;
    if (isGuess && (!first || (wasTrimmed && row.fields.filled() > width))) return undefined;
    const count = countColumns(table, layout, row);
    sink.reserve();
    for (let i = 0; i < sink.width; i++) {
      const column = columns ? (columns[i] + count) % count : i;
      const field = row.fields.at(column);
      const converter = converterOf(column);
      if (converter) cells.witness(field);
      const fault = converter
        ? cells.convert(sink.block, sink.at + i, field, converter)
        : cells.store(sink.block, sink.at + i, field, row.number);
      if (fault === undefined) continue;
      if (isGuess && layout.dropsText && isText(field, reading)) return undefined;
      const hint = converter ? '' : fieldHint(table, layout, row, column);
      throw new TypeError(
        `${fn}: line ${row.number}, column ${column + 1}: ${fault}${hint}${splitHint(table)}`,
      );
    }
    sink.commit();
    if (plan && records.ahead.length === 0) {
      readPlainRows(records.lines, sink, cells, plan, maxRows, dialect.stop);
    }
  }
  cells.finish();
  return sink.finish();
}

/** The (rows, columns) values of a table, and what was found out about it. */
export function readValues(
  source: unknown,
  options: Reading,
): { values: Strided; table: Table; layout: Layout } {
  const reading = { ...options, ...impliedNotation(options.fn, options) };
  const text = toText(reading.fn, source, reading.encoding);
  const dialect = detectDialect(text, reading);
  const table = { text, reading, dialect, header: findHeader(text, reading, dialect) };
  // A column may start, or turn to text, below the head. Then the whole table has to show which.
  for (let isWhole = false; ; isWhole = true) {
    const layout = findLayout(table, isWhole);
    const values = readRows(table, layout, !isWhole);
    if (values) return { values, table, layout };
  }
}
