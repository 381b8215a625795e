// Sums and means, by compensated summation (Sum2 of Ogita, Rump and Oishi), which is as accurate as
// summing in twice the precision.
import { copyInto } from '../../strided/copy.js';
import {
  floatOf,
  isComplex,
  type DType,
  type FloatOf,
  type Unaliased,
} from '../../strided/dtype.js';
import type { Strided } from '../../strided/strided.js';
import { imagPart, realPart } from '../../strided/views.js';
import { fold, readReduction } from './fold.js';
import type { Transform, Reducer, Reduction, Totals } from './fold.js';

/** The dtype of a sum: a mask gives a count, and int32 gives float64, for want of int64. */
export type SumOf<D extends DType> = Unaliased<
  FloatOf<D & Exclude<DType, 'bool'>> | { bool: 'int32' }[D & 'bool']
>;

export function sumOf(dtype: DType): DType {
  return dtype === 'bool' ? 'int32' : floatOf(dtype);
}

/**
 * A row of this length or more is summed in `LANES` interleaved parts, as in native/ufuncs/folds.c.
 */
const LONG_ROW = 16;
const LANES = 4;

/**
 * A sum that overflows is redone with its terms times this. No array is long enough to overflow
 * then.
 */
const SAFE_SCALE = 2 ** -64;

/** The rounding error of `total`, the computed sum of `a` and `b` (Knuth's two-sum). */
function roundoff(a: number, b: number, total: number): number {
  const part = total - a;
  return a - (total - part) + (b - part);
}

function addTo(totals: Float64Array, errors: Float64Array, i: number, value: number): void {
  const next = totals[i] + value;
  errors[i] += roundoff(totals[i], value, next);
  totals[i] = next;
}

export const SUM: Reducer = {
  start: 0,
  along(rows, cols, x, totals, errors) {
    const whole = cols < LONG_ROW ? 0 : cols - (cols % LANES);
    for (let i = 0, at = 0; i < rows; i++, at += cols) {
      for (let lane = 0; lane < LANES && whole > 0; lane++) {
        let total = 0;
        let error = 0;
        for (let j = at + lane; j < at + whole; j += LANES) {
          const next = total + x[j];
          error += roundoff(total, x[j], next);
          total = next;
        }
        addTo(totals, errors, i, total);
        errors[i] += error;
      }
      for (let j = whole; j < cols; j++) addTo(totals, errors, i, x[at + j]);
    }
  },
  down(rows, cols, x, totals, errors) {
    for (let i = 0, at = 0; i < rows; i++) {
      for (let j = 0; j < cols; j++) addTo(totals, errors, j, x[at++]);
    }
  },
  simd: 'sum',
};

/** What each sum is divided by: one number, or one for each total of a batch. */
type Divisor = number | ((batch: Totals) => Float64Array);

/** Sets each total to sum · `factor` / `divisor`, with no overflow unless that value overflows. */
function finishSums(batch: Totals, factor: number, divisor: Divisor, transform?: Transform): void {
  const { count, totals, extra, gather } = batch;
  const divisors = typeof divisor === 'number' ? undefined : divisor(batch);
  const scaled = (total: number, i: number): number =>
    (total * factor) / (divisors ? divisors[i] : (divisor as number));
  gather(1, transform);
  let areFinite = true;
  const isPlain = factor === 1 && divisor === 1;
  for (let i = 0; i < count; i++) {
    const total = totals[i] + extra[i];
    if (total - total !== 0) areFinite = false;
    totals[i] = isPlain ? total : scaled(total, i);
  }
  if (areFinite) return;
  const unscaled = totals.slice(0, count);
  gather(SAFE_SCALE, transform);
  for (let i = 0; i < count; i++) {
    // An infinite total makes its rounding error NaN.
    const total = totals[i] + (extra[i] || 0);
    totals[i] = Number.isFinite(unscaled[i]) ? unscaled[i] : scaled(total, i) / SAFE_SCALE;
  }
}

/** Fills the result of a reduction with its sums, times `factor` over `divisor`. */
export function addUp(
  reduction: Reduction,
  factor: number,
  divisor: Divisor,
  transform?: Transform,
): Strided {
  const { fn, source, target } = reduction;
  const finish = (batch: Totals): void => finishSums(batch, factor, divisor, transform);
  if (!isComplex(source.dtype)) fold(reduction, SUM, finish);
  else {
    for (const part of [realPart, (a: Strided) => imagPart(fn, a)]) {
      fold({ ...reduction, source: part(source), target: part(target) }, SUM, finish);
    }
  }
  return reduction.result;
}

export function sum(fn: string, a: Strided, options?: unknown): Strided {
  const reduction = readReduction(fn, a, options, sumOf(a.dtype));
  // A count that does not fit must be found before any of `out` is written.
  if (a.dtype === 'bool' && reduction.count * reduction.repeats >= 2 ** 31) {
    const counts = readReduction(fn, a, { ...(options as object), out: undefined }, 'float64');
    copyInto(reduction.result, addUp(counts, counts.repeats, 1), fn);
    return reduction.result;
  }
  return addUp(reduction, reduction.repeats, 1);
}

export function mean(fn: string, a: Strided, options?: unknown): Strided {
  const reduction = readReduction(fn, a, options, floatOf(a.dtype));
  return addUp(reduction, 1, reduction.count);
}
