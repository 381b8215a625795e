// Writes a text table.
import { formatShape, ShapeError } from '../errors.js';
import { checkArity, option, readOptions } from '../options.js';
import { cast } from '../strided/copy.js';
import { widthOf } from '../strided/dtype.js';
import { toStrided, type ArrayInput } from '../strided/input.js';
import { compileFormat } from './printf.js';
import { isString, stringOption } from './source.js';
import { findComment } from './table/comments.js';
import { oneOrList } from './table/options.js';
import { checkWritten, Output, commentLines } from './text/output.js';

/** The options of `savetxt`. */
export interface SavetxtOptions {
  /**
   * A % format for all numbers, a list with one for each column, or one for a whole row. Default
   * '%.18e'.
   */
  fmt?: string | readonly string[];
  /** The text between columns. Default ' '. */
  delimiter?: string;
  /** The text that ends each line. Default '\n'. */
  newline?: string;
  /** Text to write first, as a comment. */
  header?: string;
  /** Text to write last, as a comment. */
  footer?: string;
  /** What each line of the header and footer starts with. Default '# '. */
  comments?: string;
}

const MAX_COLUMNS = 2 ** 25;

/** The text of a table that holds `a`, which is (rows, columns), or (rows) for one column. */
export function savetxt(a: ArrayInput, options?: SavetxtOptions): string {
  const fn = 'savetxt';
  checkArity(fn, arguments, 2);
  const { fmt, delimiter, newline, header, footer, comments } = readOptions(fn, options, {
    fmt: option<string | readonly string[]>(
      '%.18e',
      'a string or a list of them',
      oneOrList(isString),
    ),
    delimiter: stringOption(' '),
    newline: stringOption('\n'),
    header: stringOption(''),
    footer: stringOption(''),
    comments: stringOption('# '),
  });
  const table = toStrided(fn, a, 'a');
  const { shape } = table;
  if (shape.length !== 1 && shape.length !== 2) {
    throw new ShapeError(`${fn}: a must be 1-D or 2-D, but is ${formatShape(shape)}. Use save.`);
  }
  const [rows, columns = 1] = shape;
  const parts = widthOf(table.dtype);
  checkWritten(fn, rows * columns * parts, rows * (columns * parts + Math.max(newline.length, 1)));
  if (columns * parts > MAX_COLUMNS) {
    throw new RangeError(
      `${fn}: the limit is ${MAX_COLUMNS} numbers a row, but a is ${formatShape(shape)}. Use .npy.`,
    );
  }

  let formats = [fmt].flat();
  const isShared = isString(fmt) && compileFormat(fn, fmt).count === 1;
  if (isShared) formats = Array<string>(columns).fill(parts === 2 ? ` (${fmt}+${fmt}j)` : fmt);
  const row = compileFormat(fn, formats.join(delimiter.replaceAll('%', '%%')));
  if (row.count !== columns * parts) {
    throw new ShapeError(
      `${fn}: a is ${formatShape(shape)} and ${table.dtype}, so fmt needs ${columns * parts} ` +
        `formats a row, but has ${row.count}.`,
    );
  }

  const values = cast(fn, table, table.dtype).data;
  const output = new Output(fn);
  const addComment = (name: string, text: string): void => {
    for (const line of commentLines(fn, name, text)) {
      // Straight after a #, text such as N/A would read as a value.
      const syntax = { marks: ['#'], quote: null, values: [] };
      const gap = comments === '#' && findComment(`#${line}`, syntax) !== 0 ? ' ' : '';
      output.add(comments + gap + line + newline);
    }
  };
  addComment('header', header);
  for (let i = 0; i < rows; i++) {
    const line = row.apply(values, i * row.count);
    output.add((parts === 2 ? line.replace(/\+([+-])/g, '$1') : line) + newline);
  }
  addComment('footer', footer);
  return output.finish();
}
