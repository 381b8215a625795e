// Variances, in two passes: the mean, and then the squares of the distances from it.
import { option, readOptions } from '../../options.js';
import { copyInto } from '../../strided/copy.js';
import { isComplex, realOf } from '../../strided/dtype.js';
import type { Strided } from '../../strided/strided.js';
import { imagPart, realPart } from '../../strided/views.js';
import { modulus } from '../elementwise/complex.js';
import { fold, readReduction, REDUCE_OPTIONS } from './fold.js';
import type { Preparation, Reduction, Totals } from './fold.js';
import { SUM } from './sums.js';

/** Which elements a statistic takes in. */
export interface Sample {
  /** How many go into each total of a batch. */
  readonly sizes: (batch: Totals, reduction: Reduction) => Float64Array;
  /** What leaves the values to be summed, and what the squares of their deviations. */
  readonly values?: Preparation;
  readonly squares: Preparation;
  /** The divisor that stands for one that is not positive. */
  readonly exhausted: number;
}

/**
 * Adds the entries of each total four at a time, which leaves a quarter of the work to the slower
 * compensated sum. If `isSquared`, it adds the squares of their distances from the centres: none of
 * those is negative, so no accuracy is lost.
 */
function inFours(isSquared: boolean): Preparation {
  const term = (x: number, centre: number): number => (isSquared ? (x - centre) * (x - centre) : x);
  return {
    run(rows, cols, isDown, x, centres) {
      const length = isDown ? rows : cols;
      const quarter = length >> 2;
      const left = length - 3 * quarter;
      const gap = isDown ? quarter * cols : quarter;
      for (let i = 0, to = 0; i < (isDown ? left : rows); i++) {
        for (let j = 0; j < (isDown ? cols : left); j++) {
          const centre = centres[isDown ? j : i];
          const at = i * cols + j;
          const last = term(x[at + 3 * gap], centre);
          if ((isDown ? i : j) >= quarter) x[to++] = last;
          else {
            const pair = term(x[at], centre) + term(x[at + gap], centre);
            x[to++] = pair + (term(x[at + 2 * gap], centre) + last);
          }
        }
      }
      return left;
    },
    simd: isSquared ? 'squares_in_fours' : 'values_in_fours',
  };
}

const ROUGH_VALUES = /* @__PURE__ */ inFours(false);

const WHOLE: Sample = {
  sizes: (batch, { count }) => new Float64Array(batch.count).fill(count),
  squares: /* @__PURE__ */ inFours(true),
  exhausted: 0,
};

/** Where a sum of squares overflows, or is below `TINY`, the data is scaled by this or its inverse. */
const RESCALE = 2 ** 600;
const TINY = 2 ** -900;

/** The upper 26 bits of `x`. A product of two such halves is exact. */
function upperHalf(x: number): number {
  const spread = x * 134217729;
  return spread - (spread - x);
}

/** total + lost − n · centre, with no error from rounding the product (Dekker). */
function excess(total: number, lost: number, n: number, centre: number): number {
  const a = upperHalf(n);
  const b = upperHalf(centre);
  const product = n * centre;
  const error = a * b - product + a * (centre - b) + (n - a) * b + (n - a) * (centre - b);
  return total - product - error + lost;
}

/** If the variance is this much of the mean's square, a few roundings of the mean do not show in it. */
const WELL_SPREAD = 2 ** -40;

/** For each total, Σ (x − mean)² from a mean that is quick to find; or NaN where that will not do. */
function quickSums(batch: Totals, sample: Sample, sizes: Float64Array): Float64Array {
  const { totals, extra, centres, gather } = batch;
  gather(1, sample.values ?? ROUGH_VALUES);
  sizes.forEach((n, i) => (centres[i] = (totals[i] + extra[i]) / n));
  gather(1, sample.squares);
  return sizes.map((n, i) =>
    totals[i] >= WELL_SPREAD * n * centres[i] * centres[i] ? totals[i] + extra[i] : NaN,
  );
}

/** For each total, Σ (x − mean)² of the elements times `scale`. */
function carefulSums(
  { count, totals, extra, centres, gather }: Totals,
  sample: Sample,
  sizes: Float64Array,
  scale: number,
): Float64Array {
  const sums = new Float64Array(count);
  gather(scale, sample.values);
  for (let i = 0; i < count; i++) {
    const n = sizes[i];
    const rough = totals[i] / n;
    centres[i] = rough + excess(totals[i], extra[i], n, rough) / n;
    // The centre is the mean rounded, which adds this much to the squares.
    sums[i] = excess(totals[i], extra[i], n, centres[i]);
    sums[i] *= sums[i] / n;
  }
  gather(scale, sample.squares);
  for (let i = 0; i < count; i++) sums[i] = Math.max(totals[i] + extra[i] - sums[i], 0);
  return sums;
}

function fillSpread(reduction: Reduction, sample: Sample, ddof: number, isRoot: boolean): Strided {
  const { repeats } = reduction;
  fold(reduction, SUM, (batch) => {
    const sizes = sample.sizes(batch, reduction);
    const sums = quickSums(batch, sample, sizes);
    const scales = new Float64Array(batch.count).fill(1);
    for (const scale of [1, 1 / RESCALE, RESCALE]) {
      const isLost = (sum: number): boolean => (scale <= 1 ? !(sum < Infinity) : sum < TINY);
      if (!sums.some(isLost)) continue;
      carefulSums(batch, sample, sizes, scale).forEach((sum, i) => {
        if (scales[i] === 1 && isLost(sums[i]) && sum < Infinity)
          [sums[i], scales[i]] = [sum, scale];
      });
    }
    for (let i = 0; i < batch.count; i++) {
      const freedom = sizes[i] * repeats - ddof;
      const mean = (sums[i] / (freedom > 0 ? freedom : sample.exhausted)) * repeats;
      batch.totals[i] = (isRoot ? Math.sqrt(mean) : mean / scales[i]) / scales[i];
    }
  });
  return reduction.result;
}

export const DDOF_OPTION = /* @__PURE__ */ option(0, 'a finite number', Number.isFinite);
const SPREAD_OPTIONS = /* @__PURE__ */ (() => ({ ...REDUCE_OPTIONS, ddof: DDOF_OPTION }))();

/** The variance, or if `isRoot` the standard deviation. */
export function spread(
  fn: string,
  a: Strided,
  options: unknown,
  isRoot: boolean,
  sample = WHOLE,
): Strided {
  const { ddof, ...shared } = readOptions(fn, options, SPREAD_OPTIONS);
  const reduction = readReduction(fn, a, shared, realOf(a.dtype));
  if (!isComplex(a.dtype)) return fillSpread(reduction, sample, ddof, isRoot);
  const [re, im] = [realPart(a), imagPart(fn, a)].map((part) => {
    const own = readReduction(fn, part, { ...shared, out: undefined }, 'float64');
    return fillSpread(own, sample, ddof, isRoot);
  });
  re.data.forEach((x, i) => (re.data[i] = isRoot ? modulus(x, im.data[i]) : x + im.data[i]));
  copyInto(reduction.result, re, fn);
  return reduction.result;
}
