// Norms over the trailing axes of an array. The results are in double precision.
import { execute } from '../../broadcast.js';
import { ShapeError } from '../../errors.js';
import type { FailureOptions } from '../../stack/failures.js';
import { copyRun, packed } from '../../strided/copy.js';
import { floatOf, widthOf, type DataOf } from '../../strided/dtype.js';
import { allocate, sizeOf, type Strided } from '../../strided/strided.js';
import { BLOCK } from '../../strided/tiling.js';
import { transposed } from '../../strided/views.js';
import { svdCall } from '../calls/svd.js';
import { modulus } from '../elementwise/complex.js';
import { scratchBuffers } from '../elementwise/scratch-buffers.js';
import { portablePower } from './portable-math.js';

/** The orders of a matrix norm. */
export const MATRIX_ORDERS = ['fro', 'nuc', 1, -1, 2, -2, Infinity, -Infinity] as const;

/** `'fro'`, `'nuc'`, ±1, ±2 or ±Infinity. */
export type MatrixOrder = 'fro' | 'nuc' | number;

/** Pairwise summation halves any sum longer than this, to keep its error to a few epsilons. */
const PAIRWISE = 64;
/** Above this sum of squares, any squares that underflowed are negligible. */
const SAFE_SUM = 2 ** -900;

/** The sum of (|x| / scale)^p over the entries from `start` up to `end`. */
function sumOfPowers(x: DataOf, start: number, end: number, p: number, scale: number): number {
  if (end - start > PAIRWISE) {
    const middle = start + ((end - start) >>> 1);
    return sumOfPowers(x, start, middle, p, scale) + sumOfPowers(x, middle, end, p, scale);
  }
  let sum = 0;
  if (p === 2 && scale === 1) for (let i = start; i < end; i++) sum += x[i] * x[i];
  else if (p === 1) for (let i = start; i < end; i++) sum += Math.abs(x[i]);
  else if (p === 0) for (let i = start; i < end; i++) sum += x[i] === 0 ? 0 : 1;
  else for (let i = start; i < end; i++) sum += portablePower(Math.abs(x[i]) / scale, p);
  return sum;
}

/** The largest magnitude among the entries, or the smallest. It is NaN if any entry is. */
function extreme(x: DataOf, start: number, end: number, largest: boolean): number {
  let best = largest ? 0 : Infinity;
  if (largest) for (let i = start; i < end; i++) best = Math.max(best, Math.abs(x[i]));
  else for (let i = start; i < end; i++) best = Math.min(best, Math.abs(x[i]));
  return best;
}

function normOfRun(x: DataOf, start: number, end: number, p: number): number {
  if (p === 0 || p === 1) return sumOfPowers(x, start, end, p, 1);
  // These powers are nearer to 1 than the entries are, so they need no scaling.
  if (Math.abs(p) < 1) return portablePower(sumOfPowers(x, start, end, p, 1), 1 / p);
  if (p === 2) {
    const sum = sumOfPowers(x, start, end, 2, 1);
    if (sum > SAFE_SUM && sum < Infinity) return Math.sqrt(sum);
  }
  const scale = extreme(x, start, end, p > 0);
  if (!Number.isFinite(p) || !Number.isFinite(scale) || scale === 0) return scale;
  const sum = sumOfPowers(x, start, end, p, scale);
  return scale * (p === 2 ? Math.sqrt(sum) : portablePower(sum, 1 / p));
}

/** `sumOfPowers` for p = 2 and no scale. It sees only Float64Arrays, which keeps it monomorphic. */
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
function euclideanNorms(norms: Float64Array, x: Float64Array, length: number): void {
  for (let item = 0, at = 0; item < norms.length; item++, at += length) {
    let sum = 0;
    if (length > PAIRWISE) sum = sumOfSquares(x, at, at + length);
    else for (let i = at; i < at + length; i++) sum += x[i] * x[i];
    if (sum > SAFE_SUM && sum < Infinity) norms[item] = Math.sqrt(sum);
    else norms[item] = normOfRun(x, at, at + length, 2);
  }
}

/** The p-norm of the elements along the last `count` axes. NaN and Inf pass through it. */
export function vectorNorms(fn: string, x: Strided, p: number, count = 1): Strided<'float64'> {
  const kept = x.shape.length - count;
  const length = sizeOf(x.shape.slice(kept));
  if (length === 0 && p === -Infinity) {
    throw new ShapeError(`${fn}: this order takes a minimum, but an axis has length 0.`);
  }
  const result = allocate(fn, x.shape.slice(0, kept), 'float64', true);
  const norms = result.data;
  const { data, offset } = packed(fn, x, floatOf(x.dtype));
  const width = widthOf(x.dtype);
  const run = length * width;
  // The 2-norm of a complex vector is that of its real and imaginary parts, and needs no moduli.
  if (p === 2 && data instanceof Float64Array) {
    euclideanNorms(norms, offset > 0 ? data.subarray(offset * width) : data, run);
    return result;
  }
  if (p === 2 && run <= BLOCK) {
    const widened = scratchBuffers(0).buffers[0] as Float64Array;
    for (let item = 0, most = Math.floor(BLOCK / run); item < norms.length; item += most) {
      const some = norms.subarray(item, item + most);
      copyRun(data, offset * width + item * run, some.length * run, widened, 0);
      euclideanNorms(some, widened, run);
    }
    return result;
  }
  const moduli =
    width === 2 && p !== 2 && norms.length > 0 && allocate(fn, [length], 'float64').data;
  for (let item = 0, at = offset * width; item < norms.length; item++, at += run) {
    if (moduli) {
      for (let i = 0; i < length; i++) moduli[i] = modulus(data[at + 2 * i], data[at + 2 * i + 1]);
      norms[item] = normOfRun(moduli, 0, length, p);
    } else norms[item] = normOfRun(data, at, at + run, p);
  }
  return result;
}

/** The singular values of each matrix, descending. */
export function singularValues(fn: string, a: Strided, onFailure: FailureOptions): Strided {
  return execute(svdCall(fn, a, { fullMatrices: false, computeUv: false }), onFailure)[1];
}

/** The norm of each matrix of (...,m,n). Only the orders that need an SVD can fail. */
export function matrixNorms(
  fn: string,
  a: Strided,
  ord: MatrixOrder,
  onFailure: FailureOptions,
): Strided<'float64'> {
  if (ord === 'fro') return vectorNorms(fn, a, 2, 2);
  if (ord === 'nuc') return vectorNorms(fn, singularValues(fn, a, onFailure), 1);
  const candidates =
    Math.abs(ord) === 2
      ? singularValues(fn, a, onFailure)
      : vectorNorms(fn, Math.abs(ord) === 1 ? transposed(a) : a, 1);
  return vectorNorms(fn, candidates, ord * Infinity);
}
