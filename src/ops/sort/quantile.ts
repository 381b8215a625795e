// Quantiles, by selection: a line is ordered only as far as the ranks that are asked for.
import { copyLine } from '../../strided/copy.js';
import { floatOf, isComplex, type DataOf } from '../../strided/dtype.js';
import { checkCountable } from '../../strided/gather.js';
import { forEachLine, type Line } from '../../strided/lines.js';
import { allocate, sizeOf, viewOf, type Strided } from '../../strided/strided.js';
import { hasNaN } from '../elementwise/complex.js';
import { halfToEven } from '../elementwise/rounding.js';
import { keyDType, SHORT_RUN, Sorter } from './order.js';

/** How a quantile that falls between two elements is taken from them. */
export type QuantileMethod = 'linear' | 'lower' | 'higher' | 'nearest' | 'midpoint';

/** For each method, maps the fractional rank q (n − 1) to the rank that is interpolated at. */
const PLACES: Record<QuantileMethod, (exact: number) => number> = {
  linear: (exact) => exact,
  lower: Math.floor,
  higher: Math.ceil,
  nearest: halfToEven,
  midpoint: (exact) => (Math.floor(exact) + Math.ceil(exact)) / 2,
};

/**
 * Moves the elements of the given ascending `ranks` to their sorted places in x[low..high]. It is
 * quickselect with a median-of-three pivot. It sorts a short run by insertion, and any run after
 * `depth` levels (introselect).
 */
function quickselect(
  x: DataOf,
  low: number,
  high: number,
  ranks: readonly number[],
  depth: number,
): void {
  if (ranks.length === 0) return;
  if (high - low < SHORT_RUN) {
    for (let i = low + 1; i <= high; i++) {
      const value = x[i];
      let j = i;
      for (; j > low && x[j - 1] > value; j--) x[j] = x[j - 1];
      x[j] = value;
    }
    return;
  }
  // Bad pivots must not make it quadratic.
  if (depth === 0) return void x.subarray(low, high + 1).sort();
  const [a, b, c] = [x[low], x[(low + high) >>> 1], x[high]];
  const pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
  let i = low;
  let j = high;
  while (i <= j) {
    while (x[i] < pivot) i++;
    while (x[j] > pivot) j--;
    if (i > j) break;
    const held = x[i];
    x[i++] = x[j];
    x[j--] = held;
  }
  quickselect(
    x,
    low,
    j,
    ranks[ranks.length - 1] <= j ? ranks : ranks.filter((r) => r <= j),
    depth - 1,
  );
  quickselect(x, i, high, ranks[0] >= i ? ranks : ranks.filter((r) => r >= i), depth - 1);
}

/** The point a fraction `t` of the way from `a` to `b`, which never leaves that interval. */
function interpolate(a: number, b: number, t: number): number {
  if (t === 0 || a === b) return a;
  const gap = b - a;
  if (t === 0.5 || !Number.isFinite(gap)) return a * (1 - t) + b * t;
  return t < 0.5 ? a + gap * t : b - gap * (1 - t);
}

/** The quantiles `qs` of each line along the last axis, in a new array with one row for each. */
export function quantiles(
  fn: string,
  lines: Strided,
  qs: readonly number[],
  method: QuantileMethod,
): Strided {
  const last = lines.shape.length - 1;
  const [kept, length] = [lines.shape.slice(0, last), lines.shape[last]];
  checkCountable(fn, length);
  const result = allocate(fn, [qs.length, ...kept], floatOf(lines.dtype));
  result.data.fill(NaN);
  if (sizeOf(lines.shape) === 0) return result;
  const places = qs.map((q) => PLACES[method](q * (length - 1)));
  const below = places.map(Math.floor);
  const write = (z: Line, part: number, ranked: (rank: number) => number): void => {
    for (let i = 0; i < places.length; i++) {
      const [rank, t] = [below[i] | 0, places[i] - below[i]];
      z.data[z.at + i * z.step + part] = interpolate(ranked(rank), ranked(rank + +(t > 0)), t);
    }
  };
  const target = viewOf(result, [...kept, qs.length], [...result.strides.slice(1), sizeOf(kept)]);
  if (isComplex(lines.dtype)) {
    const sorter = new Sorter(fn, lines.dtype, 1);
    const order = allocate(fn, [length], 'int32').data;
    forEachLine([target, lines], last, (z, x) => {
      const keys = sorter.arrange(x, order);
      if (hasNaN(keys, 2 * order[length - 1])) return;
      for (const part of [0, 1]) write(z, part, (rank) => keys[2 * order[rank] + part]);
    });
    return result;
  }
  const ranks = places.flatMap((place) => [Math.floor(place), Math.ceil(place)]);
  ranks.sort((i, j) => i - j);
  const line = allocate(fn, [length], keyDType(lines.dtype, length)).data;
  const depth = 3 * Math.ceil(Math.log2(length));
  const ranked = (rank: number): number => line[rank];
  forEachLine([target, lines], last, (z, x) => {
    copyLine(length, line, 0, 1, x.data, x.at, x.step);
    for (let i = 0; i < length; i++) if (line[i] !== line[i]) return;
    quickselect(line, 0, length - 1, ranks, depth);
    write(z, 0, ranked);
  });
  return result;
}
