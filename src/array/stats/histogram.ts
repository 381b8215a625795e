// Counting values in bins.
import { describe, ShapeError } from '../../errors.js';
import { checkArity, flag, readOptions, unchecked } from '../../options.js';
import { readInteger } from '../../strided/arguments.js';
import { asDType, cast } from '../../strided/copy.js';
import { realOf, type RealDType } from '../../strided/dtype.js';
import { checkCountable } from '../../strided/gather.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import { allocate, type Strided } from '../../strided/strided.js';
import { readWeights } from '../arguments.js';
import type { LnArray } from '../lnarray.js';
import { named, type RealArray, type Results } from '../results.js';

/** The options of `histogram`. */
export interface HistogramOptions<Bins = ArrayInput> {
  /** The number of equal bins, by default 10, or a vector of edges that do not decrease. */
  bins?: Bins;
  /** The ends of equal bins, `[low, high]`. By default, the least and the greatest element. */
  range?: ArrayInput;
  /** What each element adds to its bin, in place of 1. It has the shape of `a`. */
  weights?: ArrayInput;
  /** Divides each bin by its width and by the total, so that the histogram integrates to 1. */
  density?: boolean;
}

/** The count or weight of each of n bins, and the n + 1 edges. */
export type HistogramResult<D extends 'int32' | 'float64', A, Bins = number> = Results<
  { hist: LnArray<D>; binEdges: RealArray<Bins extends number ? A : Bins> },
  ['hist', 'binEdges']
>;

/** Reads the option `range`. Its ends may be 0-D arrays, as in `[a.min(), a.max()]`. */
function readRange(fn: string, range: unknown): number[] {
  const { shape, data } = cast(fn, toStrided(fn, range, 'range'), 'float64');
  const isPair = shape.length === 1 && shape[0] === 2;
  if (isPair && data.every(Number.isFinite) && data[0] <= data[1]) return [...data];
  throw new TypeError(
    `${fn}: the option range must be [low, high], finite and in order, but got ` +
      `${isPair ? `[${data.join(', ')}]` : describe(range)}.`,
  );
}

function rangeOf(fn: string, values: Float64Array): number[] {
  if (values.length === 0) return [0, 1];
  let [low, high] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    low = Math.min(low, values[i]);
    high = Math.max(high, values[i]);
  }
  if (Number.isFinite(low) && Number.isFinite(high)) return [low, high];
  throw new RangeError(`${fn}: a contains NaN or Inf, so it needs { range } or the edges as bins.`);
}

function equalEdges(fn: string, bins: number, range: readonly number[], dtype: RealDType): Strided {
  const count = readInteger(fn, 'bins', bins);
  if (count < 1) throw new RangeError(`${fn}: bins must be at least 1, but got ${count}.`);
  const [low, high] = range[0] === range[1] ? [range[0] - 0.5, range[1] + 0.5] : range;
  const edges = allocate(fn, [count + 1], dtype);
  // Halving is exact, and keeps the width of the widest range finite.
  const scale = high - low === Infinity ? 2 : 1;
  const step = (high / scale - low / scale) / count;
  for (let i = 0; i < count; i++) edges.data[i] = (i * step + low / scale) * scale;
  edges.data[count] = high;
  if (edges.data.every((edge, i) => i === 0 || edge > edges.data[i - 1])) return edges;
  throw new RangeError(`${fn}: ${low} to ${high} is too narrow for ${count} bins in ${dtype}.`);
}

function readEdges(fn: string, bins: unknown): Strided {
  const given = toStrided(fn, bins, 'bins');
  if (given.shape.length !== 1 || given.shape[0] < 2) {
    throw new ShapeError(
      `${fn}: bins must be a count or a vector of two or more edges, but got ${describe(bins)}.`,
    );
  }
  const edges = cast(fn, given, realOf(given.dtype));
  const at = edges.data.findIndex((edge, i) => i > 0 && !(edge >= edges.data[i - 1]));
  if (at < 0) return edges;
  throw new RangeError(
    `${fn}: the edges must not decrease, but ${edges.data[at]} follows ${edges.data[at - 1]}.`,
  );
}

/** The total weight in each bin. A bin holds its left edge, and the last its right edge too. */
function tally(
  values: Float64Array,
  edges: Float64Array,
  z: Float64Array,
  weights?: Float64Array,
): void {
  const count = z.length;
  const [first, last] = [edges[0], edges[count]];
  const scale = count / (last - first);
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (!(value >= first && value <= last)) continue;
    // The first guess is right for equal bins, but for rounding. Otherwise, bisect.
    let bin = Math.min((value - first) * scale, count - 1) | 0;
    if (!(edges[bin] <= value && value < edges[bin + 1])) {
      bin = 0;
      for (let end = count; end - bin > 1;) {
        const middle = (bin + end) >>> 1;
        if (edges[middle] <= value) bin = middle;
        else end = middle;
      }
    }
    z[bin] += weights ? weights[i] : 1;
  }
}

/**
 * Counts the elements of the flattened array in bins. Each bin holds its left edge, and the last its
 * right edge too. Elements outside them all, and NaN, are left out.
 */
export function histogram<A extends ArrayInput, Bins extends ArrayInput = number>(
  a: A,
  options?: HistogramOptions<Bins> & { weights?: undefined; density?: false },
): HistogramResult<'int32', A, Bins>;
/** The total weight, or the density, of the elements of the flattened array in each bin. */
export function histogram<A extends ArrayInput, Bins extends ArrayInput = number>(
  a: A,
  options: HistogramOptions<Bins> & ({ weights: ArrayInput } | { density: true }),
): HistogramResult<'float64', A, Bins>;
/** The count, the total weight or the density of the elements of the flattened array in each bin. */
export function histogram<A extends ArrayInput, Bins extends ArrayInput = number>(
  a: A,
  options?: HistogramOptions<Bins>,
): HistogramResult<'int32' | 'float64', A, Bins>;
export function histogram(a: unknown, options?: unknown): unknown {
  const fn = 'histogram';
  checkArity(fn, arguments, 2);
  const {
    bins = 10,
    range,
    weights,
    density,
  } = readOptions(fn, options, {
    bins: unchecked(),
    range: unchecked(),
    weights: unchecked(),
    density: flag(false),
  });
  const ends = range === undefined ? undefined : readRange(fn, range);
  const given = toStrided(fn, a);
  const values = cast(fn, given, 'float64').data;
  checkCountable(fn, values.length);
  const w = readWeights(fn, given, weights);
  const binEdges =
    typeof bins === 'number'
      ? equalEdges(fn, bins, ends ?? rangeOf(fn, values), realOf(given.dtype))
      : readEdges(fn, bins);
  const edges = asDType(fn, binEdges, 'float64').data;
  const hist = allocate(fn, [edges.length - 1], 'float64');
  tally(values, edges, hist.data, w);
  if (density) {
    const total = hist.data.reduce((sum, weight) => sum + weight);
    hist.data.forEach((weight, i) => (hist.data[i] = weight / (edges[i + 1] - edges[i]) / total));
  }
  return named({ hist: w || density ? hist : cast(fn, hist, 'int32'), binEdges });
}
