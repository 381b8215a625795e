// Explains a result of `readTable` that has no numbers, unless the table truly has none.
import { describe } from '../../errors.js';
import type { Strided } from '../../strided/strided.js';
import { Lines } from '../text/lines.js';
import { isNumber } from '../text/numbers.js';
import { rowsOf, type Table, type TextCells } from './layout.js';
import { commentOrRow, Records } from './records.js';

const isDigits = (field: string): boolean => /\d/.test(field) && isNumber(field);

/** Throws if text has ruled out every column of a table that holds numbers. */
function checkColumns(table: Table, textCells: TextCells): void {
  const rows = [...rowsOf(table, false)];
  const mixed = [...textCells].filter(([i]) => rows.some(({ fields }) => isDigits(fields.at(i))));
  const last = mixed.at(-1)?.[1];
  if (!last) return;
  throw new TypeError(
    `${table.settings.fn}: there are numbers, but every column has text too, such as ` +
      `${describe(last.field)} on line ${last.number}. If that line has the headings, pass ` +
      `skipHeader: ${last.number}. For a footer, pass skipFooter; for a gap, missingValues.`,
  );
}

/** Throws if the rows of a table may all have been taken for comments. */
function checkComments({ text, settings, header }: Table): void {
  if (settings.comments !== undefined) return;
  const above = header.last?.number ?? settings.skipLines ?? 0;
  for (let lines = new Lines(text), line; (line = lines.next()) !== undefined;) {
    if (lines.number > above && /^\s*#\S/.test(line) && line.split(/[,;|\s]/, 256).some(isDigits)) {
      throw commentOrRow(settings.fn, { number: lines.number, text: line });
    }
  }
}

/** Throws if the text is one line, and no header: a path, say, or a server's error message. */
function checkOneLine({ text, settings, dialect, header }: Table): void {
  const [line, another] = new Records(text, settings, dialect);
  if (!line || another || line.number > 1 || settings.delimiter !== undefined) return;
  const isEnded = /[\r\n]/.test(new TextDecoder().decode(text.open()()));
  const isPath = /^\S+\.[a-z]\w{1,3}$|:\/\//i.test(line.text.trim());
  const isMarkup = /^(?:\[?\{"|<[!?a-z])/i.test(line.text);
  // Words with spaces between are headings only in quotes, or in a line that has its end.
  const isHeadings = header.names && (dialect.delimiter !== ' ' || isEnded || line.text[0] === '"');
  const isOneCell = dialect.delimiter === ' ' && /^[^\s/\\]+$/.test(line.text);
  if ((isHeadings || isOneCell) && !isMarkup && !(isPath && dialect.delimiter === ' ')) return;
  throw new TypeError(
    `${settings.fn}: found no table. The text is ${describe(line.text)}. ` +
      "For a path, import from 'lnarray/node'.",
  );
}

/** Throws if `readTable` has found no numbers, and the likely cause is that it misread the text. */
export function checkEmpty(table: Table, { shape }: Strided, textCells: TextCells): void {
  const [rows, columns] = shape;
  if (rows * columns > 0 || table.settings.maxRows === 0) return;
  if (rows === 0) checkComments(table);
  else checkColumns(table, textCells);
  if (rows === 0 || textCells.size > 0) checkOneLine(table);
}
