// Piecewise linear interpolation.
import { describe, ShapeError } from '../../errors.js';
import { coreSizes } from '../../ops/matrix/core-sizes.js';
import { mapItems } from '../../ops/matrix/items.js';
import { checkArity, readOptions, unchecked } from '../../options.js';
import { asDType, cast } from '../../strided/copy.js';
import { doubleOf, widthOf, type Complex, type DoubleOf } from '../../strided/dtype.js';
import { toStrided, type ArrayInput, type DTypeOf } from '../../strided/input.js';
import { nonzeroOption } from '../arguments.js';
import { wrap, type LnArray } from '../lnarray.js';

/** The options of `interp`. */
export interface InterpOptions {
  /** The value before the first of `xp`. By default, the first of `fp`. */
  left?: number | Complex;
  /** The value after the last of `xp`. By default, the last of `fp`. */
  right?: number | Complex;
  /** The period of the function. With it, `xp` may be in any order, and the ends are joined. */
  period?: number;
}

/** One real function, known at the points `xp`. */
interface Table {
  readonly xp: Float64Array;
  readonly fp: Float64Array;
  readonly left?: number;
  readonly right?: number;
}

function valueAt(x: number, { xp, fp, left, right }: Table): number {
  const last = xp.length - 1;
  if (x !== x) return NaN;
  if (x < xp[0]) return left ?? fp[0];
  if (x > xp[last]) return right ?? fp[last];
  let j = 0;
  for (let end = last + 1; end - j > 1;) {
    const middle = (j + end) >>> 1;
    if (xp[middle] <= x) j = middle;
    else end = middle;
  }
  if (xp[j] === x || fp[j] === fp[j + 1]) return fp[j];
  const slope = (fp[j + 1] - fp[j]) / (xp[j + 1] - xp[j]);
  const value = slope * (x - xp[j]) + fp[j];
  // An infinity at the left end gives NaN, where the line from the right end may not.
  return value === value ? value : slope * (x - xp[j + 1]) + fp[j + 1];
}

function wrapped(x: number, period: number): number {
  const rest = x % period;
  return rest < 0 ? rest + period : rest;
}

/** One period of a table, in order, with one more point at each end. */
function periodic({ xp, fp }: Table, period: number): Table {
  const phases = xp.map((x) => wrapped(x, period));
  const order = [...xp.keys()].sort((i, j) => phases[i] - phases[j]);
  const around = [order.at(-1)!, ...order, order[0]];
  const points = Float64Array.from(around, (i) => phases[i]);
  points[0] -= period;
  points[xp.length + 1] += period;
  return { xp: points, fp: Float64Array.from(around, (i) => fp[i]) };
}

function checkIncreasing(fn: string, xp: Float64Array): void {
  for (let i = 1; i < xp.length; i++) {
    if (xp[i] >= xp[i - 1]) continue;
    throw new RangeError(
      `${fn}: xp must not decrease or hold NaN, but ${xp[i]} follows ${xp[i - 1]}. ` +
        'Put xp and fp in the order of argsort(xp).',
    );
  }
}

/**
 * The values at `x` of the piecewise linear function through the points (xp, fp), where `xp`
 * increases. The result has the shape of `x`, after any stack axes of xp and fp, (...,n).
 */
export function interp<F extends ArrayInput>(
  x: ArrayInput,
  xp: ArrayInput,
  fp: F,
  options?: InterpOptions,
): LnArray<DoubleOf<DTypeOf<F>>> {
  const fn = 'interp';
  checkArity(fn, arguments, 4);
  const chosen = readOptions(fn, options, {
    left: unchecked(),
    right: unchecked(),
    period: nonzeroOption(0),
  });
  const period = Math.abs(chosen.period);
  const { shape, data: queries } = cast(fn, toStrided(fn, x, 'x'), 'float64');
  const inputs = {
    xp: asDType(fn, toStrided(fn, xp, 'xp'), 'float64'),
    fp: toStrided(fn, fp, 'fp'),
  };
  if (coreSizes(fn, 'xp(n), fp(n)', inputs.xp, inputs.fp).n === 0 && queries.length > 0) {
    throw new ShapeError(`${fn}: xp and fp must not be empty.`);
  }
  const dtype = doubleOf(inputs.fp.dtype);
  const width = widthOf(dtype);
  const [left, right] = (['left', 'right'] as const).map((name) => {
    if (chosen[name] === undefined) return undefined;
    const value = cast(fn, toStrided(fn, chosen[name], name), dtype);
    if (value.shape.length === 0) return value.data;
    throw new TypeError(`${fn}: ${name} must be a number, but got ${describe(chosen[name])}.`);
  });
  return wrap(
    mapItems({ fn, inputs, core: shape, dtype }, (z, points, values) => {
      for (let part = 0; part < width; part++) {
        const own = width === 1 ? values : points.map((_, i) => values[2 * i + part]);
        let table: Table = { xp: points, fp: own, left: left?.[part], right: right?.[part] };
        if (period) table = periodic(table, period);
        checkIncreasing(fn, table.xp);
        for (let i = 0; i < queries.length; i++) {
          z[i * width + part] = valueAt(period ? wrapped(queries[i], period) : queries[i], table);
        }
      }
    }),
  );
}
