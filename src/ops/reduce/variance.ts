// Variances by the two-pass algorithm: first the mean, then the squared deviations from it.
import { option, readOptions } from '../../options.js';
import { copyInto } from '../../strided/copy.js';
import { isComplex, realOf } from '../../strided/dtype.js';
import type { Strided } from '../../strided/strided.js';
import { imagPart, realPart } from '../../strided/views.js';
import { modulus } from '../elementwise/complex.js';
import { productError } from '../elementwise/two-product.js';
import { fold, readReduction, REDUCE_OPTIONS } from './fold.js';
import type { Transform, Reduction, Totals } from './fold.js';
import { SUM } from './sums.js';

/** Which elements a variance includes: all of them, or those that are not NaN. */
export interface Sample {
  /** The number of included elements for each total of a batch. */
  readonly sizes: (batch: Totals, reduction: Reduction) => Float64Array;
  /** Transforms a block into the terms of the mean's sum. */
  readonly values?: Transform;
  /** Transforms a block into squared deviations from the centres. */
  readonly squares: Transform;
  /** The divisor to use where n − ddof is not positive. */
  readonly fallbackDivisor: number;
}

/**
 * A transform that adds the entries of each total in groups of four, which leaves a quarter of the
 * work to the slower compensated sum. If `isSquared`, it adds their squared deviations from the
 * centres, which cannot cancel. Otherwise the sum is only good enough for a first estimate of the
 * mean.
 */
function inFours(isSquared: boolean): Transform {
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

const ALL_ELEMENTS: Sample = {
  sizes: (batch, { count }) => new Float64Array(batch.count).fill(count),
  squares: /* @__PURE__ */ inFours(true),
  fallbackDivisor: 0,
};

/** Where a sum of squares overflows, or is below `TINY`, the data is scaled by this or its inverse. */
const RESCALE = 2 ** 600;
const TINY = 2 ** -900;

/** total + compensation − n · centre, with the product formed exactly. */
function residual(total: number, compensation: number, n: number, centre: number): number {
  const product = n * centre;
  return total - product - productError(n, centre, product) + compensation;
}

/**
 * Where variance / mean² is at least this, a few roundings in the mean do not affect the variance.
 */
const MIN_RELATIVE_VARIANCE = 2 ** -40;

/** Σ (x − mean)² for each total, or NaN where the rounding error of the mean could affect it. */
function twoPassSums(batch: Totals, sample: Sample, sizes: Float64Array): Float64Array {
  const { totals, extra, centres, gather } = batch;
  gather(1, sample.values ?? ROUGH_VALUES);
  sizes.forEach((n, i) => (centres[i] = (totals[i] + extra[i]) / n));
  gather(1, sample.squares);
  return sizes.map((n, i) =>
    totals[i] >= MIN_RELATIVE_VARIANCE * n * centres[i] * centres[i] ? totals[i] + extra[i] : NaN,
  );
}

/**
 * Σ (x − mean)² for each total, of the elements times `scale`, corrected for the mean's rounding.
 */
function correctedSums(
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
    centres[i] = rough + residual(totals[i], extra[i], n, rough) / n;
    // The centre is the mean rounded, which adds this much to the squares.
    sums[i] = residual(totals[i], extra[i], n, centres[i]);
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
    const sums = twoPassSums(batch, sample, sizes);
    const scales = new Float64Array(batch.count).fill(1);
    for (const scale of [1, 1 / RESCALE, RESCALE]) {
      const needsRetry = (sum: number): boolean => (scale <= 1 ? !(sum < Infinity) : sum < TINY);
      if (!sums.some(needsRetry)) continue;
      correctedSums(batch, sample, sizes, scale).forEach((sum, i) => {
        if (scales[i] === 1 && needsRetry(sums[i]) && sum < Infinity)
          [sums[i], scales[i]] = [sum, scale];
      });
    }
    for (let i = 0; i < batch.count; i++) {
      const freedom = sizes[i] * repeats - ddof;
      const mean = (sums[i] / (freedom > 0 ? freedom : sample.fallbackDivisor)) * repeats;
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
  sample = ALL_ELEMENTS,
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
