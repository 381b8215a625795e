// Derivatives of sampled functions, by finite differences.
import { formatShape, ShapeError } from '../../errors.js';
import { add, div, mul, sub } from '../../ops/elementwise/arithmetic.js';
import { oneOf, readOptions, unchecked } from '../../options.js';
import { splitOptions } from '../../strided/arguments.js';
import { asDType, copyInto } from '../../strided/copy.js';
import { doubleOf, floatOf, type DType, type FloatOf } from '../../strided/dtype.js';
import { toStrided, type ArrayInput, type DTypeOf } from '../../strided/input.js';
import { allocate, type Strided } from '../../strided/strided.js';
import { alongAxis, narrowed } from '../../strided/views.js';
import { readAxesOrAll } from '../arguments.js';
import { wrap, type LnArray } from '../lnarray.js';

/** The options of `gradient`. */
export interface GradientOptions {
  /** The axis or axes to differentiate along. By default, all of them. */
  axis?: number | readonly number[] | null;
  /** The order of accuracy at the two ends: 1, the default, or 2. */
  edgeOrder?: 1 | 2;
}

/**
 * The result of `gradient`: an array for one axis, or a list of arrays for several. The number of
 * axes is not known at compile time, so this type allows both uses.
 */
export type Gradients<D extends DType> = LnArray<D> & { readonly [axis: number]: LnArray<D> };

/** The distances between neighbours along `axis`: one number, or n − 1 along that axis. */
function readSteps(fn: string, f: Strided, axis: number, spacing: unknown): Strided {
  const given = asDType(fn, toStrided(fn, spacing, 'the spacing'), 'float64');
  if (given.shape.length === 0) return given;
  const n = f.shape[axis];
  if (given.shape.length > 1 || given.shape[0] !== n) {
    throw new ShapeError(
      `${fn}: axis ${axis} has length ${n}, so its spacing must be a number or ${n} coordinates, ` +
        `but is ${formatShape(given.shape)}.`,
    );
  }
  const steps = sub(fn, narrowed(given, 0, 1, n - 1), narrowed(given, 0, 0, n - 1));
  return alongAxis(fn, steps, axis, f.shape.length);
}

/** The slope at each point of the parabola through it and its neighbours, from divided differences. */
function derivative(
  fn: string,
  f: Strided,
  axis: number,
  spacing: unknown,
  order: number,
): Strided {
  const n = f.shape[axis];
  if (n <= order) {
    throw new ShapeError(
      `${fn}: edgeOrder ${order} needs ${order + 1} points, but axis ${axis} has length ${n}.`,
    );
  }
  const part = (a: Strided, start: number, length = 1): Strided =>
    a.shape.length === 0 ? a : narrowed(a, axis, start, length);
  const steps = readSteps(fn, f, axis, spacing);
  const y = asDType(fn, f, doubleOf(f.dtype));
  const slopes = div(fn, sub(fn, part(y, 1, n - 1), part(y, 0, n - 1)), steps);
  const result = allocate(fn, f.shape, floatOf(f.dtype), true);
  const [before, after] = [part(steps, 0, n - 2), part(steps, 1, n - 2)];
  const span = add(fn, before, after);
  const [from, to] = [part(slopes, 0, n - 2), part(slopes, 1, n - 2)];
  // With equal steps the middle point has no weight, so a NaN there must not spread to its slope.
  const isUniform = sub(fn, before, after).data.every((gap) => gap === 0);
  const inner = isUniform
    ? div(fn, sub(fn, part(y, 2, n - 2), part(y, 0, n - 2)), span)
    : add(fn, mul(fn, from, div(fn, after, span)), mul(fn, to, div(fn, before, span)));
  copyInto(part(result, 1, n - 2), inner);
  for (const [end, own, next] of [
    [0, 0, 1],
    [n - 1, n - 2, n - 3],
  ]) {
    let slope = part(slopes, own);
    if (order === 2) {
      const share = div(fn, part(steps, own), part(span, Math.min(own, next)));
      slope = add(fn, slope, mul(fn, sub(fn, slope, part(slopes, next)), share));
    }
    copyInto(part(result, end), slope);
  }
  return result;
}

/**
 * The derivative along one axis, by central differences and by one-sided ones at the ends. The
 * spacing is a number, by default 1, or the coordinates of the points.
 */
export function gradient<A extends ArrayInput>(
  f: A,
  ...rest: [...spacing: ArrayInput[], options: GradientOptions & { axis: number }]
): LnArray<FloatOf<DTypeOf<A>>>;
/**
 * The derivative along each axis, by central differences and by one-sided ones at the ends: an array
 * for one axis, or a list for several. The spacings are one number, or one for each axis, which may
 * be the coordinates of the points.
 */
export function gradient<A extends ArrayInput>(
  f: A,
  ...rest: ArrayInput[] | [...spacings: ArrayInput[], options: GradientOptions]
): Gradients<FloatOf<DTypeOf<A>>>;
export function gradient(f: unknown, ...rest: unknown[]): unknown {
  const fn = 'gradient';
  const [spacings, options] = splitOptions(rest);
  const { axis, edgeOrder } = readOptions(fn, options, {
    axis: unchecked(),
    edgeOrder: oneOf(1, 2),
  });
  const source = toStrided(fn, f, 'f');
  const axes = readAxesOrAll(fn, source, axis);
  const [first = 1] = spacings;
  const isShared = spacings.length < 2 && toStrided(fn, first, 'the spacing').shape.length === 0;
  if (!isShared && spacings.length !== axes.length) {
    throw new TypeError(
      `${fn}: takes one number as the spacing, or an argument for each of the ${axes.length} axes, ` +
        `but got ${spacings.length}. For one axis, pass { axis }.`,
    );
  }
  const results = axes.map((at, i) =>
    wrap(derivative(fn, source, at, isShared ? first : spacings[i], edgeOrder)),
  );
  return results.length === 1 ? results[0] : results;
}
