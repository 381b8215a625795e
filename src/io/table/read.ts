// Reads a table: detects the dialect and header from the first records, then parses the rows.
import { ShapeError } from '../../errors.js';
import type { Strided } from '../../strided/strided.js';
import { toText } from '../text/encoding.js';
import { limitLines } from '../text/lines.js';
import { impliedNotation, isNumber } from '../text/numbers.js';
import { RowBuffer } from '../text/row-buffer.js';
import { Cells } from './cells.js';
import { isErrorValue } from './comments.js';
import { detectDialect } from './dialect.js';
import { checkEmpty } from './empty.js';
import { findHeader } from './header.js';
import { isText, type Row } from './headings.js';
import { findLayout, openBody, rowsOf, type Layout, type Table, type TextCells } from './layout.js';
import { isMissingMark, type ReadSettings } from './options.js';
import { planRows, readPlainRows } from './plain-rows.js';

function splitHint({ settings, dialect: { delimiter } }: Table): string {
  if (settings.delimiter !== undefined) return '';
  const name = delimiter === ' ' ? 'white space' : delimiter === '\t' ? 'tabs' : `'${delimiter}'`;
  return ` Columns were split at ${name}; the option delimiter changes that.`;
}

function headingHint({ settings }: Table, { number }: Row): string {
  return ` If line ${number} is a heading, pass ${settings.skipName}: ${number}.`;
}

/** The hint to add to the error for a field that is not a number. */
function fieldHint(table: Table, layout: Layout, row: Row, column: number): string {
  const { missing } = table.settings;
  const field = row.fields.at(column);
  if (isMissingMark(field, table.settings) || isErrorValue(field)) {
    if (!missing) return ' For missing values, use genfromtxt.';
    return isErrorValue(field) ? ' If it means a missing value, list it in missingValues.' : '';
  }
  if (!isText(field, table.settings)) return '';
  const others = [...rowsOf(table, false)].filter(({ number }) => number !== row.number);
  if (others.some(({ fields }) => isNumber(fields.at(column)))) {
    return row.number === layout.first?.number ? headingHint(table, row) : '';
  }
  return layout.width > 1 ? ' The option usecols leaves out a column of text or dates.' : '';
}

/** The number of columns in a row. Throws if the row is ragged, or lacks a column of `usecols`. */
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
    `${table.settings.fn}: line ${number} has ${count} column${count === 1 ? '' : 's'}, but ${but}.` +
      splitHint(table) +
      (isRagged && first ? headingHint(table, first) : ''),
  );
}

/** Whether to read a line of delimiters alone. */
function keepsBlank({ fn, missing }: ReadSettings, line: number): boolean {
  if (!missing || missing.blankRows) return missing?.blankRows === 'fill';
  throw new TypeError(
    `${fn}: line ${line} has only empty fields, so it could be a gap in the layout or a row of ` +
      "missing values. Pass blankRows: 'skip' or blankRows: 'fill'.",
  );
}

/**
 * Reads the values. If the layout `isGuess`, returns undefined when a row contradicts it: by being
 * wider, or by text, which is added to `textCells`. The pass goes on after text, to find any more.
 */
function readRows(
  table: Table,
  layout: Layout,
  isGuess: boolean,
  textCells: TextCells,
): Strided | undefined {
  const { settings, dialect } = table;
  const { fn, maxRows = Infinity } = settings;
  const { width, columns, first, converterOf } = layout;
  const records = openBody(table);
  const output = new RowBuffer(fn, settings.dtype, columns?.length ?? width, settings.maxBytes);
  const cells = new Cells(settings, dialect.delimiter === ';');
  const plan = planRows(table, layout);
  const wasTrimmed = first === undefined || first.fields.length > width;
  const known = textCells.size;
  while (output.rows < maxRows) {
    const line = records.next();
    if (!line) break;
    const row = { number: line.number, fields: records.split(line.text) };
    if (row.fields.isBlank() && !keepsBlank(settings, row.number)) continue;
    if (isGuess && (!first || (wasTrimmed && row.fields.filled() > width))) return undefined;
    const count = countColumns(table, layout, row);
    output.reserve();
    for (let i = 0; i < output.width; i++) {
      const column = columns ? (columns[i] + count) % count : i;
      const field = row.fields.at(column);
      const converter = converterOf(column);
      if (!converter && textCells.has(column)) continue;
      if (converter) cells.noteMark(field);
      const fault = converter
        ? cells.convert(output.block, output.at + i, field, converter)
        : cells.store(output.block, output.at + i, field, row.number);
      if (fault === undefined) continue;
      if (layout.dropsText && !converter && isText(field, settings)) {
        textCells.set(column, { number: row.number, field });
        if (textCells.size === known + output.width) return undefined;
        if (plan) plan.slots[column] = -1;
        continue;
      }
      // The fault may come of a decimal mark that was learnt from a column of text.
      if (textCells.size > known) return undefined;
      const hint = converter ? '' : fieldHint(table, layout, row, column);
      throw new TypeError(
        `${fn}: line ${row.number}, column ${column + 1}: ${fault}${hint}${splitHint(table)}`,
      );
    }
    output.commit();
    if (plan && records.ahead.length === 0) {
      readPlainRows(records.lines, output, cells, plan, maxRows, dialect.stop);
    }
  }
  if (textCells.size > known) return undefined;
  cells.finish();
  return output.finish();
}

/** The (rows, columns) values of a table, and what was found out about it. */
export function readValues(
  source: unknown,
  options: ReadSettings,
): { values: Strided; table: Table; layout: Layout } {
  const settings = { ...options, ...impliedNotation(options.fn, options) };
  const { fn, encoding, dtype, maxBytes } = settings;
  const text = limitLines(toText(fn, source, encoding), dtype, maxBytes);
  const dialect = detectDialect(text, settings);
  const table = { text, settings, dialect, header: findHeader(text, settings, dialect) };
  const textCells: TextCells = new Map();
  // A column may turn to text below the first records: then retry without it. Or one may start
  // there: then retry with a layout found from the whole table.
  for (let isWhole = false; ;) {
    const layout = findLayout(table, isWhole, textCells);
    const known = textCells.size;
    const values = readRows(table, layout, !isWhole, textCells);
    if (values && settings.isNamed) checkEmpty(table, values, textCells);
    if (values) return { values, table, layout };
    isWhole ||= textCells.size === known;
  }
}
