// Writes a text table.
import { formatShape, ShapeError } from '../errors.js';
import { checkArity, option, readOptions } from '../options.js';
import { packedData } from '../strided/copy.js';
import { widthOf } from '../strided/dtype.js';
import { toStrided, type ArrayInput } from '../strided/input.js';
import { applyFormat, compileFormat, type Format } from './printf.js';
import { isString, MAX_TEXT_BYTES, stringOption } from './source.js';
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

/** A lower bound on the length of the rows, which is tight enough to refuse most that are too long. */
function leastLength(row: Format, rows: number, values: ArrayLike<number>, parts: number): number {
  // The + before an imaginary part gives way to its own sign, which `row` may have counted too.
  let length = rows * row.leastLength - (parts === 2 ? values.length / 2 : 0);
  if (length <= MAX_TEXT_BYTES) return length;
  const longest = row.conversions.reduce((most, one) => Math.max(most, one.leastLength), 0);
  for (let i = 0; i < values.length; i++) if (!Number.isFinite(values[i])) length -= longest;
  return length;
}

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
  const isShared = isString(fmt) && compileFormat(fn, fmt).conversions.length === 1;
  if (isShared) formats = Array<string>(columns).fill(parts === 2 ? ` (${fmt}+${fmt}j)` : fmt);
  const [between, ending] = [delimiter, newline].map((text) => text.replaceAll('%', '%%'));
  const line = formats.join(between);
  // A stray % at the end of fmt must not join the text of newline.
  if (!isShared) compileFormat(fn, line);
  const row = compileFormat(fn, line + ending);
  const count = row.conversions.length;
  if (count !== columns * parts) {
    throw new ShapeError(
      `${fn}: a is ${formatShape(shape)} and ${table.dtype}, so fmt needs ${columns * parts} ` +
        `formats a row, but has ${count}.`,
    );
  }

  const values = packedData(fn, table);
  checkWritten(fn, 0, leastLength(row, rows, values, parts));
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
  applyFormat(row, values, rows, (part) =>
    output.add(parts === 2 ? part.replace(/\+([+-])/g, '$1') : part),
  );
  addComment('footer', footer);
  return output.finish();
}
