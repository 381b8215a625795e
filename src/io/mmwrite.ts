// Writes Matrix Market files.
import { formatShape, ShapeError } from '../errors.js';
import { checkArity, oneOf, readOptions } from '../options.js';
import { cast } from '../strided/copy.js';
import { floatText } from '../strided/digits.js';
import { floatOf, widthOf } from '../strided/dtype.js';
import { toStrided, type ArrayInput } from '../strided/input.js';
import { firstStoredRow, mirrorSigns, SYMMETRIES, type Symmetry } from './matrix-market.js';
import { stringOption } from './source.js';
import { checkWritten, Output, commentLines } from './text/output.js';

/** The options of `mmwrite`. */
export interface MmwriteOptions {
  /** 'array' (the default) lists every entry, and 'coordinate' those that are not zero. */
  format?: 'array' | 'coordinate';
  /**
   * The symmetry to declare, which must hold exactly. All but 'general', the default, write one
   * triangle.
   */
  symmetry?: Symmetry;
  /** Text to write under the banner. */
  comment?: string;
}

function checkSymmetry(
  values: ArrayLike<number>,
  n: number,
  parts: number,
  symmetry: Symmetry,
): void {
  const signs = mirrorSigns(symmetry);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      for (let part = 0; part < parts; part++) {
        const lower = values[(i * n + j) * parts + part];
        const upper = signs[part] * values[(j * n + i) * parts + part];
        if (lower === upper || (Object.is(lower, upper) && (i !== j || signs[part] > 0))) continue;
        throw new TypeError(`mmwrite: a must be ${symmetry}, but is not at [${i}, ${j}].`);
      }
    }
  }
}

/** The text of a Matrix Market file that holds `a`, which is (m, n). Every value reads back exactly. */
export function mmwrite(a: ArrayInput, options?: MmwriteOptions): string {
  checkArity('mmwrite', arguments, 2);
  const { format, symmetry, comment } = readOptions('mmwrite', options, {
    format: oneOf('array', 'coordinate'),
    symmetry: oneOf(...SYMMETRIES),
    comment: stringOption(''),
  });
  const matrix = toStrided('mmwrite', a, 'a');
  const { shape, dtype } = matrix;
  const [rows, columns] = shape;
  if (shape.length !== 2 || (symmetry !== 'general' && rows !== columns)) {
    const needed = symmetry === 'general' ? '2-D' : 'a square matrix';
    throw new ShapeError(`mmwrite: a must be ${needed}, but is ${formatShape(shape)}.`);
  }
  const parts = widthOf(dtype);
  if (format === 'array') checkWritten('mmwrite', rows * columns * parts, 0);
  const values = cast('mmwrite', matrix, dtype).data;
  if (symmetry !== 'general') checkSymmetry(values, rows, parts, symmetry);

  const entries = new Output('mmwrite');
  let count = 0;
  for (let j = 0; rows > 0 && j < columns; j++) {
    for (let i = firstStoredRow(symmetry, j); i < rows; i++) {
      const at = (i * columns + j) * parts;
      if (format === 'coordinate' && values[at] === 0 && values[at + parts - 1] === 0) continue;
      const value =
        floatText(values[at], false) + (parts === 2 ? ` ${floatText(values[at + 1], false)}` : '');
      entries.add(format === 'array' ? `${value}\n` : `${i + 1} ${j + 1} ${value}\n`);
      count++;
    }
  }
  const field = parts === 2 ? 'complex' : floatOf(dtype) === dtype ? 'real' : 'integer';
  // The format allows 'hermitian' for complex matrices only.
  const kind = symmetry === 'hermitian' && parts === 1 ? 'symmetric' : symmetry;
  const output = new Output('mmwrite');
  output.add(`%%MatrixMarket matrix ${format} ${field} ${kind}\n`);
  for (const line of commentLines('mmwrite', 'comment', comment)) output.add(`%${line}\n`);
  output.add(`${rows} ${columns}${format === 'array' ? '' : ` ${count}`}\n`);
  output.add(entries.finish());
  return output.finish();
}
