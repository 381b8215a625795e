// Chooses between iterating on an array and decomposing all of it. Only sizes enter, and no clock,
// so that a call always takes the same path. Costs are in multiply-adds of a large product.
import { itemSize, type FloatDType } from '../../strided/dtype.js';
import { leastOrder, type Request } from './request.js';

/** The dense path is not planned for if it would need more than this. */
const MAX_DENSE_BYTES = 3 * 2 ** 30;
/** The products of a larger matrix wait for memory. */
const CACHED_ENTRIES = 2 ** 21;
/** What an iteration that is expected to converge may cost, over the whole decomposition. */
const PATIENCE = 1.5;

interface Costs {
  /** Of `svd` or `eigh`, and of dense.c, which forms fewer vectors. */
  readonly whole: number;
  readonly dense: number;
  /** How many columns the iteration multiplies if the matrix is random. */
  readonly flatColumns: number;
}

function singularCosts(m: number, n: number, k: number): Costs {
  const square = 4.6 * n ** 3 + 800 * n * n;
  const qr = m === n ? 0 : (m - n / 3) * n * (1.3 * n + 100);
  const tallness = 1 - n / m;
  return {
    whole: square + 2.3 * Math.sqrt(tallness) * qr,
    dense: square + qr,
    flatColumns: (3.2 * k + 30 * Math.cbrt(n)) * (1 + tallness / 4),
  };
}

function hermitianCosts(n: number, k: number): Costs {
  return {
    whole: 2.2 * n ** 3 + 600 * n * n,
    dense: 1.5 * n ** 3 + 500 * n * n,
    flatColumns: 3 * k + 48 * Math.cbrt(n),
  };
}

/**
 * How many columns the iteration may multiply by an (m,n) array, with m ≥ n, before the dense path
 * takes over. With 0 it should not start.
 */
export function productBudget(request: Request, m: number, n: number, dtype: FloatDType): number {
  const { k, which } = request;
  if (n < leastOrder(k)) return 0;
  if ((2 * m * n + 8 * n * n) * itemSize(dtype) > MAX_DENSE_BYTES) return Infinity;
  const isSvd = which === 'singular';
  const { whole, dense, flatColumns } = isSvd ? singularCosts(m, n, k) : hermitianCosts(n, k);
  // The products, the orthogonalisation and the small decompositions.
  const basis = 2 * k + 64;
  const product = (m * n <= CACHED_ENTRIES ? 1.25 : 2) * m * n;
  const perColumn = (isSvd ? 2 : 1) * (product + 2.5 * (m + n) * basis) + 15 * basis * basis;
  // Either a random matrix converges in time, or giving up on it leaves time for the dense path.
  const spare = flatColumns * perColumn <= 0.9 * whole ? PATIENCE * whole : whole - dense;
  // Even values that fall quickly take this many.
  const easyColumns = 4 * k + 24;
  return spare < easyColumns * perColumn ? 0 : Math.ceil(spare / perColumn);
}
