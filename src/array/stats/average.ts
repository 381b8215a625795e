// The weighted mean.
import { formatShape, ShapeError } from '../../errors.js';
import { div, mul } from '../../ops/elementwise/arithmetic.js';
import type { AxisOptions } from '../../ops/reduce/fold.js';
import { sum } from '../../ops/reduce/sums.js';
import { checkArity, flag, readOptions, unchecked } from '../../options.js';
import { readAxes } from '../../strided/arguments.js';
import { asDType } from '../../strided/copy.js';
import { commonFloat, doubleOf } from '../../strided/dtype.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import { broadcastView, isSameShape, viewOf, type Strided } from '../../strided/strided.js';
import { wrap } from '../lnarray.js';
import { named, type FloatArray, type Results } from '../results.js';

/** The options of `average`. */
export interface AverageOptions<W = ArrayInput> extends AxisOptions {
  /** One weight for each element, or for each position along `axis`. By default they are equal. */
  weights?: W;
  /** Gives `{ average, sumOfWeights }`. */
  returned?: boolean;
}

/** A view of `weights` with the shape of `a`. */
function spreadWeights(fn: string, weights: Strided, a: Strided, axis: unknown): Strided {
  if (isSameShape(weights.shape, a.shape)) return weights;
  const axes = axis == null ? [] : readAxes(fn, axis, a.shape.length);
  const lengths = axes.map((i) => a.shape[i]);
  if (axis == null || !isSameShape(weights.shape, lengths)) {
    throw new ShapeError(
      `${fn}: a is ${formatShape(a.shape)}, so weights must be that or, with the option axis, have ` +
        `the lengths of those axes, but it is ${formatShape(weights.shape)}.`,
    );
  }
  const strides = a.shape.map((_, i) => (axes.includes(i) ? weights.strides[axes.indexOf(i)] : 0));
  return viewOf(weights, a.shape, strides);
}

/** The weighted mean Σ w a / Σ w over some axes, by default all. */
export function average<A extends ArrayInput, W extends ArrayInput = A>(
  a: A,
  options?: AverageOptions<W> & { returned?: false },
): FloatArray<A, W>;
/** The weighted mean Σ w a / Σ w over some axes, by default all, and Σ w. */
export function average<A extends ArrayInput, W extends ArrayInput = A>(
  a: A,
  options: AverageOptions<W> & { returned: true },
): Results<
  { average: FloatArray<A, W>; sumOfWeights: FloatArray<A, W> },
  ['average', 'sumOfWeights']
>;
export function average(a: unknown, options?: unknown): unknown {
  const fn = 'average';
  checkArity(fn, arguments, 2);
  const { weights, returned, ...over } = readOptions(fn, options, {
    axis: unchecked(),
    weights: unchecked(),
    returned: flag(false),
    keepdims: flag(false),
  });
  const x = toStrided(fn, a);
  const given = toStrided(fn, weights ?? true, 'weights');
  const dtype = commonFloat(x, given);
  const wide = asDType(fn, given, doubleOf(dtype));
  const w =
    weights == null ? broadcastView(fn, wide, x.shape) : spreadWeights(fn, wide, x, over.axis);
  const total = sum(fn, w, over);
  if (weights != null && asDType(fn, total, 'bool').data.includes(0)) {
    throw new RangeError(`${fn}: the weights sum to 0.`);
  }
  const terms = weights == null ? asDType(fn, x, wide.dtype) : mul(fn, x, w);
  const mean = asDType(fn, div(fn, sum(fn, terms, over), total), dtype);
  return returned ? named({ average: mean, sumOfWeights: asDType(fn, total, dtype) }) : wrap(mean);
}
