// Products and division in which groups of axes stand for the rows and columns of one matrix.
import { wrap } from '../../array/lnarray.js';
import type { FloatArray } from '../../array/results.js';
import { execute } from '../../broadcast.js';
import { describe, formatShape, ShapeError } from '../../errors.js';
import { product } from '../../ops/calls/matmul.js';
import { invCall, solveCall } from '../../ops/division/solve.js';
import { checkArity, readOptions, unchecked } from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import { integerOption, readAxes, readLength } from '../../strided/arguments.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import { isSameShape, sizeOf, type Strided } from '../../strided/strided.js';
import { permuted, reshape } from '../../strided/views.js';

/** The option of `tensordot`. */
export interface TensordotOptions {
  /**
   * The axes to sum over: a count, by default 2, of the last of a and the first of b; or a pair that
   * names those of a and those of b.
   */
  axes?: number | readonly (number | readonly number[])[];
}

/** The options of `tensorsolve`. */
export interface TensorsolveOptions extends FailureOptions {
  /** Axes of a to move to the end first, in this order. */
  axes?: readonly number[];
}

/** The options of `tensorinv`. */
export interface TensorinvOptions extends FailureOptions {
  /** How many leading axes make the rows. By default, 2. */
  ind?: number;
}

const othersOf = (a: Strided, axes: readonly number[]): number[] =>
  [...a.shape.keys()].filter((axis) => !axes.includes(axis));

const lengthsOf = (a: Strided, axes: readonly number[]): number[] =>
  axes.map((axis) => a.shape[axis]);

/** The matrix whose rows run over the axes `rows` of `a`, and whose columns over `columns`. */
function unfolded(fn: string, a: Strided, rows: number[], columns: number[]): Strided {
  const shape = [rows, columns].map((axes) => sizeOf(lengthsOf(a, axes)));
  return reshape(fn, permuted(a, [...rows, ...columns]), shape);
}

/** The square matrix whose rows run over the first `count` axes of `a`. */
function squareOf(fn: string, a: Strided, count: number): Strided {
  const [rows, columns] = [a.shape.slice(0, count), a.shape.slice(count)];
  if (count > a.shape.length || sizeOf(rows) !== sizeOf(columns)) {
    throw new ShapeError(
      `${fn}: the first ${count} axes of a must hold as many elements as the rest, ` +
        `but a is ${formatShape(a.shape)}.`,
    );
  }
  return reshape(fn, a, [sizeOf(rows), sizeOf(rows)]);
}

/** The axes of a and of b that `tensordot` sums over. */
function summedAxes(a: Strided, b: Strided, axes: unknown): number[][] {
  if (Array.isArray(axes) && axes.length === 2) {
    return [a, b].map(({ shape }, i) => readAxes('tensordot', axes[i], shape.length, 'axes'));
  }
  if (typeof axes !== 'number') {
    throw new TypeError(
      `tensordot: axes must be a count or a pair of lists of axes, but got ${describe(axes)}.`,
    );
  }
  const count = readLength('tensordot', 'axes', axes);
  if (count > Math.min(a.shape.length, b.shape.length)) {
    throw new ShapeError(
      `tensordot: to sum over ${count} axes, a and b need that many, but they are ` +
        `${formatShape(a.shape)} and ${formatShape(b.shape)}.`,
    );
  }
  const first = [...Array(count).keys()];
  return [first.map((axis) => a.shape.length - count + axis), first];
}

/** The sum of products over pairs of axes. The result has the other axes of a, then those of b. */
export function tensordot<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options?: TensordotOptions,
): FloatArray<A, B> {
  const fn = 'tensordot';
  checkArity(fn, arguments, 3);
  const { axes = 2 } = readOptions(fn, options, { axes: unchecked() });
  const [x, y] = [toStrided(fn, a), toStrided(fn, b, 'b')];
  const [ofX, ofY] = summedAxes(x, y, axes);
  const [inX, inY] = [lengthsOf(x, ofX), lengthsOf(y, ofY)];
  if (!isSameShape(inX, inY)) {
    throw new ShapeError(
      `${fn}: the summed axes must have the same lengths, but a's are ${formatShape(inX)} ` +
        `and b's are ${formatShape(inY)}.`,
    );
  }
  const [rows, columns] = [othersOf(x, ofX), othersOf(y, ofY)];
  const flat = product(fn, unfolded(fn, x, rows, ofX), unfolded(fn, y, ofY, columns));
  return wrap(reshape(fn, flat, [...lengthsOf(x, rows), ...lengthsOf(y, columns)]));
}

/** The x in `tensordot(a, x, { axes: x.ndim })` = b. The shape of a is that of b, then that of x. */
export function tensorsolve<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options?: TensorsolveOptions,
): FloatArray<A, B> {
  const fn = 'tensorsolve';
  checkArity(fn, arguments, 3);
  const chosen = readOptions(fn, options, { axes: unchecked(), ...FAILURE_OPTIONS });
  const [given, target] = [toStrided(fn, a), toStrided(fn, b, 'b')];
  const last = readAxes(fn, chosen.axes ?? [], given.shape.length, 'axes');
  const tensor = permuted(given, [...othersOf(given, last), ...last]);
  const count = target.shape.length;
  if (target.shape.some((length, axis) => length !== tensor.shape[axis])) {
    throw new ShapeError(
      `${fn}: the shape of a must start with that of b, ${formatShape(target.shape)}, ` +
        `but it is ${formatShape(tensor.shape)}.`,
    );
  }
  const matrix = squareOf(fn, tensor, count);
  const [x] = execute(solveCall(fn, matrix, reshape(fn, target, matrix.shape[0])), chosen);
  return wrap(reshape(fn, x, tensor.shape.slice(count)));
}

/**
 * The inverse of a with respect to `tensordot` over `ind` axes. Its shape is that of a, with the
 * first `ind` axes moved to the end.
 */
export function tensorinv<A extends ArrayInput>(a: A, options?: TensorinvOptions): FloatArray<A> {
  const fn = 'tensorinv';
  checkArity(fn, arguments, 2);
  const chosen = readOptions(fn, options, { ind: integerOption(2), ...FAILURE_OPTIONS });
  const { ind } = chosen;
  if (ind < 1) throw new RangeError(`${fn}: ind must be at least 1, but got ${ind}.`);
  const tensor = toStrided(fn, a);
  const [inverse] = execute(invCall(fn, squareOf(fn, tensor, ind)), chosen);
  return wrap(reshape(fn, inverse, [...tensor.shape.slice(ind), ...tensor.shape.slice(0, ind)]));
}
