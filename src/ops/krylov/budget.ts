// Chooses between iterating on an array and decomposing all of it. Only sizes enter, and no clock,
// so that a call always takes the same path.
import { itemSize, type FloatDType } from '../../strided/dtype.js';
import { leastOrder, type Request } from './request.js';

/** The dense path is not tried if it would need more than this. */
const MAX_DENSE_BYTES = 3 * 2 ** 30;
/** What a call on a random matrix may cost, over the whole decomposition. */
const ALLOWANCE = 1.1;

/** Times for float64, in multiply-adds of a large product: the whole decomposition, and dense.c. */
function denseCosts({ which, hasVectors }: Request, m: number, n: number): [number, number] {
  if (which !== 'singular') return [2 * n ** 3 + 500 * n * n, 1.4 * n ** 3 + 450 * n * n];
  const square = hasVectors ? 4.6 * n ** 3 + 800 * n * n : 2 * n ** 3 + 400 * n * n;
  const qr = m === n ? 0 : (m - n / 3) * n * (1.3 * n + 100);
  return [square + (hasVectors ? 2.4 * (1 - n / m) + n / m : 1) * qr, square + qr];
}

/**
 * How many columns the iteration may multiply by an (m,n) array, with m ≥ n, before the dense path
 * takes over. With 0 it should not start.
 */
export function productBudget(request: Request, m: number, n: number, dtype: FloatDType): number {
  const { k, which } = request;
  if (n < leastOrder(k)) return 0;
  if ((2 * m * n + 8 * n * n) * itemSize(dtype) > MAX_DENSE_BYTES) return Infinity;
  const [whole, dense] = denseCosts(request, m, n);
  const basis = 2 * k + 64;
  const sides = which === 'singular' ? 2 : 1;
  const perColumn = sides * (1.25 * m * n + 2.5 * (m + n) * basis + 15 * basis * basis);
  // The columns that it takes if the values fall quickly, and if they are those of a random matrix.
  const easy = 4 * k + 24;
  const flat = (8 * k + 60 * Math.cbrt(n)) * (dtype === 'float32' ? 1.1 : 1);
  // Either a random matrix converges in time, or giving up on it leaves time for the dense path.
  const spare = flat * perColumn <= ALLOWANCE * whole ? 2 * whole : ALLOWANCE * whole - dense;
  return spare < easy * perColumn ? 0 : Math.ceil(spare / perColumn);
}
