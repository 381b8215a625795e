// 2-norms over the trailing axes of an array, in double precision.
import { copyRun, packed } from '../../strided/copy.js';
import { floatOf, widthOf, type DataOf } from '../../strided/dtype.js';
import { allocate, sizeOf, type Strided } from '../../strided/strided.js';
import { BLOCK } from '../../strided/tiling.js';
import { scratchBuffers } from '../elementwise/scratch-buffers.js';

/** Pairwise summation halves any sum longer than this, to keep its error to a few epsilons. */
export const PAIRWISE = 64;
/** Above this sum of squares, any squares that underflowed are negligible. */
const SAFE_SUM = 2 ** -900;

/** The largest magnitude among the entries, or the smallest. It is NaN if any entry is. */
export function extreme(x: DataOf, start: number, end: number, largest: boolean): number {
  let best = largest ? 0 : Infinity;
  if (largest) for (let i = start; i < end; i++) best = Math.max(best, Math.abs(x[i]));
  else for (let i = start; i < end; i++) best = Math.min(best, Math.abs(x[i]));
  return best;
}

/** The sum of (x / scale)² over the entries from `start` up to `end`. */
function sumOfScaledSquares(x: DataOf, start: number, end: number, scale: number): number {
  if (end - start > PAIRWISE) {
    const middle = start + ((end - start) >>> 1);
    return sumOfScaledSquares(x, start, middle, scale) + sumOfScaledSquares(x, middle, end, scale);
  }
  let sum = 0;
  if (scale === 1) for (let i = start; i < end; i++) sum += x[i] * x[i];
  else for (let i = start; i < end; i++) sum += (x[i] / scale) * (x[i] / scale);
  return sum;
}

/** The 2-norm of entries whose plain sum of squares is `sum`, which may be out of range. */
function rootOf(sum: number, x: DataOf, start: number, end: number): number {
  if (sum > SAFE_SUM && sum < Infinity) return Math.sqrt(sum);
  const scale = extreme(x, start, end, true);
  if (!Number.isFinite(scale) || scale === 0) return scale;
  return scale * Math.sqrt(sumOfScaledSquares(x, start, end, scale));
}

/** The plain sum of squares. It sees only Float64Arrays, which keeps it monomorphic. */
function sumOfSquares(x: Float64Array, start: number, end: number): number {
  if (end - start > PAIRWISE) {
    const middle = start + ((end - start) >> 1);
    return sumOfSquares(x, start, middle) + sumOfSquares(x, middle, end);
  }
  let sum = 0;
  for (let i = start; i < end; i++) sum += x[i] * x[i];
  return sum;
}

/** Sets `norms` to the 2-norms of consecutive runs of `length` entries of `x`. */
function normsOfRuns(norms: Float64Array, x: Float64Array, length: number): void {
  for (let item = 0, at = 0; item < norms.length; item++, at += length) {
    let sum = 0;
    if (length > PAIRWISE) sum = sumOfSquares(x, at, at + length);
    else for (let i = at; i < at + length; i++) sum += x[i] * x[i];
    norms[item] = rootOf(sum, x, at, at + length);
  }
}

/** The 2-norm of the elements along the last `count` axes. NaN and Inf pass through it. */
export function euclideanNorms(fn: string, x: Strided, count = 1): Strided<'float64'> {
  const kept = x.shape.length - count;
  const result = allocate(fn, x.shape.slice(0, kept), 'float64', true);
  const norms = result.data;
  const { data, offset } = packed(fn, x, floatOf(x.dtype));
  // The 2-norm of a complex vector is that of its real and imaginary parts, and needs no moduli.
  const run = sizeOf(x.shape.slice(kept)) * widthOf(x.dtype);
  const start = offset * widthOf(x.dtype);
  if (data instanceof Float64Array) {
    normsOfRuns(norms, start > 0 ? data.subarray(start) : data, run);
  } else if (run <= BLOCK) {
    const widened = scratchBuffers(0).buffers[0] as Float64Array;
    for (let item = 0, most = Math.floor(BLOCK / run); item < norms.length; item += most) {
      const some = norms.subarray(item, item + most);
      copyRun(data, start + item * run, some.length * run, widened, 0);
      normsOfRuns(some, widened, run);
    }
  } else {
    for (let item = 0, at = start; item < norms.length; item++, at += run) {
      norms[item] = rootOf(sumOfScaledSquares(data, at, at + run, 1), data, at, at + run);
    }
  }
  return result;
}
