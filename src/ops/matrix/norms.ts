// Norms over the trailing axes of an array. The results are in double precision.
import { execute } from '../../broadcast.js';
import { ShapeError } from '../../errors.js';
import type { FailureOptions } from '../../stack/failures.js';
import { packed } from '../../strided/copy.js';
import { floatOf, widthOf, type DataOf } from '../../strided/dtype.js';
import { allocate, sizeOf, type Strided } from '../../strided/strided.js';
import { transposed } from '../../strided/views.js';
import { svdCall } from '../calls/svd.js';
import { modulus } from '../elementwise/complex.js';
import { euclideanNorms, extreme, PAIRWISE } from './euclidean-norms.js';
import { portablePower } from './portable-math.js';

/** The orders of a matrix norm. */
export const MATRIX_ORDERS = ['fro', 'nuc', 1, -1, 2, -2, Infinity, -Infinity] as const;

/** `'fro'`, `'nuc'`, ±1, ±2 or ±Infinity. */
export type MatrixOrder = 'fro' | 'nuc' | number;

/** The sum of (|x| / scale)^p over the entries from `start` up to `end`. */
function sumOfPowers(x: DataOf, start: number, end: number, p: number, scale: number): number {
  if (end - start > PAIRWISE) {
    const middle = start + ((end - start) >>> 1);
    return sumOfPowers(x, start, middle, p, scale) + sumOfPowers(x, middle, end, p, scale);
  }
  let sum = 0;
  if (p === 1) for (let i = start; i < end; i++) sum += Math.abs(x[i]);
  else if (p === 0) for (let i = start; i < end; i++) sum += x[i] === 0 ? 0 : 1;
  else for (let i = start; i < end; i++) sum += portablePower(Math.abs(x[i]) / scale, p);
  return sum;
}

function normOfRun(x: DataOf, start: number, end: number, p: number): number {
  if (p === 0 || p === 1) return sumOfPowers(x, start, end, p, 1);
  // These powers are nearer to 1 than the entries are, so they need no scaling.
  if (Math.abs(p) < 1) return portablePower(sumOfPowers(x, start, end, p, 1), 1 / p);
  const scale = extreme(x, start, end, p > 0);
  if (!Number.isFinite(p) || !Number.isFinite(scale) || scale === 0) return scale;
  const sum = sumOfPowers(x, start, end, p, scale);
  return scale * portablePower(sum, 1 / p);
}

/** The p-norm of the elements along the last `count` axes. NaN and Inf pass through it. */
export function vectorNorms(fn: string, x: Strided, p: number, count = 1): Strided<'float64'> {
  if (p === 2) return euclideanNorms(fn, x, count);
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
  const moduli = width === 2 && norms.length > 0 && allocate(fn, [length], 'float64').data;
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
