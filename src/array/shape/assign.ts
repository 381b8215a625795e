// Writing into an existing array: accumulating at indices, and filling a diagonal.
import { describe, formatShape, ShapeError } from '../../errors.js';
import { checkArity, flag, readOptions } from '../../options.js';
import { cast, checkInt32 } from '../../strided/copy.js';
import { doubleOf, widthOf } from '../../strided/dtype.js';
import { isLnArray, toStrided, type ArrayInput } from '../../strided/input.js';
import { repeatsElements } from '../../strided/overlap.js';
import { selectedPositions, type IndexSpec } from '../../strided/select.js';
import { broadcastView, sizeOf, type Strided } from '../../strided/strided.js';
import type { LnArray } from '../lnarray.js';

function readTarget(fn: string, a: unknown): Strided {
  if (!isLnArray(a)) {
    throw new TypeError(`${fn}: writes in place, so a must be an LnArray, but got ${describe(a)}.`);
  }
  if (repeatsElements(a)) {
    throw new TypeError(`${fn}: a broadcast view repeats its elements. Write to a copy() of it.`);
  }
  return toStrided(fn, a);
}

/** Splits the index of `addAt` into its parts, one for each axis. */
function partsOf(index: unknown, ndim: number): readonly unknown[] {
  if (!Array.isArray(index)) return [index];
  const isFlat = index.every((entry) => typeof entry === 'number' || typeof entry === 'boolean');
  return isFlat || (ndim === 1 && index.every(Array.isArray)) ? [index] : index;
}

/** Adds integers, or throws and changes nothing if a term or a total is no int32. */
function addIntegers(fn: string, a: Strided, positions: Int32Array, terms: Float64Array): void {
  const totals = new Map<number, number>();
  positions.forEach((at, i) => {
    if (!Number.isInteger(terms[i])) {
      throw new TypeError(`${fn}: a is int32, so values must be integers, but got ${terms[i]}.`);
    }
    totals.set(at, (totals.get(at) ?? a.data[at]) + terms[i]);
  });
  checkInt32(fn, totals.size, Float64Array.from(totals.values()), 0, 1);
  for (const [at, total] of totals) a.data[at] = total;
}

/**
 * Adds `values`, broadcast, to the elements that `index` selects, in place. An element that is
 * selected several times gets every term, as with NumPy's `add.at`. One array or flat list indexes
 * the first axis. A list of arrays and slices, such as `[rows, cols]`, has one for each axis.
 */
export function addAt(
  a: LnArray,
  index: IndexSpec | readonly IndexSpec[],
  values: ArrayInput,
): void {
  const fn = 'addAt';
  checkArity(fn, arguments, 3);
  const target = readTarget(fn, a);
  const { data, dtype } = target;
  if (dtype === 'bool') throw new TypeError(`${fn}: a must hold numbers, but is bool.`);
  const specs = partsOf(index, target.shape.length);
  const { shape, data: positions } = selectedPositions(fn, target, specs);
  // The terms are a copy, so they cannot overlap `a`.
  const given = broadcastView(fn, toStrided(fn, values, 'values'), shape);
  const terms = cast(fn, given, doubleOf(dtype)).data as Float64Array;
  if (dtype === 'int32') return addIntegers(fn, target, positions, terms);
  const width = widthOf(dtype);
  for (let part = 0; part < width; part++) {
    for (let i = 0; i < positions.length; i++) {
      data[positions[i] * width + part] += terms[i * width + part];
    }
  }
}

/**
 * Writes `value` on the main diagonal of a matrix, in place. A list of values is repeated as needed.
 * With `wrap`, the diagonal of a tall matrix starts again after each square and one more row. With
 * more axes, all of one length, it writes a[i, i, …, i]. For a stack, use `diagonal(a).set`.
 */
export function fillDiagonal(a: LnArray, value: ArrayInput, options?: { wrap?: boolean }): void {
  const fn = 'fillDiagonal';
  checkArity(fn, arguments, 3);
  const { wrap } = readOptions(fn, options, { wrap: flag(false) });
  const target = readTarget(fn, a);
  const { shape, strides } = target;
  const [m, n] = shape;
  if (shape.length < 2 || (shape.length > 2 && shape.some((length) => length !== m))) {
    throw new ShapeError(
      `${fn}: a must be a matrix, or have axes of one length, but is ${formatShape(shape)}. ` +
        "For a stack of matrices, use diagonal(a).set('...', value).",
    );
  }
  const values = cast(fn, toStrided(fn, value, 'value'), target.dtype);
  const [count, width] = [sizeOf(values.shape), widthOf(target.dtype)];
  if (sizeOf(shape) === 0) return;
  if (count === 0) throw new ShapeError(`${fn}: value is empty.`);
  const step = strides.reduce((sum, stride) => sum + stride);
  for (let row = 0, done = 0; row < (wrap ? m : Math.min(m, n)); row++) {
    const column = row % (n + 1);
    if (column === n) continue;
    const at = target.offset + column * step + (row - column) * strides[0];
    for (let part = 0; part < width; part++) {
      target.data[at * width + part] = values.data[(done % count) * width + part];
    }
    done++;
  }
}
