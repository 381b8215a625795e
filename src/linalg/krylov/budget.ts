// Chooses between the Krylov iteration on an array and a dense decomposition of it. Only sizes enter,
// and no clock, so that a call always takes the same path.
//
// A cost is a time, in units of one multiply-add of a large matrix product. The coefficients are
// empirical: they follow timings of the two paths, and are not operation counts.
import { itemSize, type FloatDType } from '../../strided/dtype.js';
import { minKrylovOrder, type Request } from './request.js';

/** If the dense path would need more memory than this, the iteration has no budget limit. */
const MAX_DENSE_BYTES = 3 * 2 ** 30;
/** The dense path holds about this many arrays of (m,n), and of (n,n). */
const DENSE_COPIES = { tall: 2, square: 8 };

/** A cost of `cubic` n³ + `quadratic` n² for a matrix of order n. */
interface CubicCost {
  readonly cubic: number;
  readonly quadratic: number;
}

const SQUARE_SVD: CubicCost = { cubic: 4.6, quadratic: 800 };
const FULL_EIGH: CubicCost = { cubic: 2.2, quadratic: 600 };
/** The Hermitian eigenproblem with only the wanted eigenvectors. */
const TRUNCATED_EIGH: CubicCost = { cubic: 1.5, quadratic: 500 };
/** The QR factorisation before the SVD of a tall matrix costs (m − n/3) (cubic n² + quadratic n). */
const TALL_QR: CubicCost = { cubic: 1.3, quadratic: 100 };
/** For a very tall matrix, that factorisation and all of u cost this many factorisations. */
const QR_WITH_VECTORS = 2.3;

/** A random matrix converges after `perValue` k + `perCubeRoot` ∛n columns are multiplied. */
const RANDOM_SVD_COLUMNS = { perValue: 3.2, perCubeRoot: 30 };
const RANDOM_EIGH_COLUMNS = { perValue: 3, perCubeRoot: 48 };
/** A very tall random matrix needs this fraction more columns than a square one. */
const TALL_EXTRA_COLUMNS = 0.25;
/** Even a spectrum that decays quickly needs `perValue` k + `fixed` columns. */
const FEWEST_COLUMNS = { perValue: 4, fixed: 24 };
/** The Krylov basis has about `perValue` k + `fixed` vectors. */
const BASIS_SIZE = { perValue: 2, fixed: 64 };

/** A matrix with more entries than this does not stay in the cache between products. */
const CACHED_ENTRIES = 2 ** 21;
/** The cost of a matrix-vector product, for each entry of the matrix. */
const PRODUCT_COST = { cached: 1.25, uncached: 2 };
/** The cost of orthogonalising one column, for each entry of the basis. */
const ORTHOGONALIZATION_COST = 2.5;
/** One column's share in decomposing the projected matrix, for each entry of that matrix. */
const PROJECTION_COST = 15;

/** The iteration is expected to win if a random matrix would cost at most this much of `full`. */
const EXPECTED_WIN = 0.9;
/** An iteration that is expected to win may cost this many times `full` before it is abandoned. */
const MAX_OVERRUN = 1.5;

interface Costs {
  /** The cost of `svd` or `eigh`, with all the vectors. */
  readonly full: number;
  /** The cost of the dense path, native/modules/krylov/dense.c, which forms fewer vectors. */
  readonly dense: number;
  /** How many columns the iteration multiplies if the matrix is random. */
  readonly randomColumns: number;
}

function costAt({ cubic, quadratic }: CubicCost, n: number): number {
  return cubic * n ** 3 + quadratic * n * n;
}

function singularCosts(m: number, n: number, k: number): Costs {
  const square = costAt(SQUARE_SVD, n);
  const qr = m === n ? 0 : (m - n / 3) * n * (TALL_QR.cubic * n + TALL_QR.quadratic);
  const tallness = 1 - n / m;
  const { perValue, perCubeRoot } = RANDOM_SVD_COLUMNS;
  return {
    full: square + QR_WITH_VECTORS * Math.sqrt(tallness) * qr,
    dense: square + qr,
    randomColumns:
      (perValue * k + perCubeRoot * Math.cbrt(n)) * (1 + TALL_EXTRA_COLUMNS * tallness),
  };
}

function hermitianCosts(n: number, k: number): Costs {
  const { perValue, perCubeRoot } = RANDOM_EIGH_COLUMNS;
  return {
    full: costAt(FULL_EIGH, n),
    dense: costAt(TRUNCATED_EIGH, n),
    randomColumns: perValue * k + perCubeRoot * Math.cbrt(n),
  };
}

/** What the iteration spends on each column. An SVD multiplies by both a and its adjoint. */
function columnCost(m: number, n: number, k: number, isSvd: boolean): number {
  const basis = BASIS_SIZE.perValue * k + BASIS_SIZE.fixed;
  const product = (m * n <= CACHED_ENTRIES ? PRODUCT_COST.cached : PRODUCT_COST.uncached) * m * n;
  const orthogonalization = ORTHOGONALIZATION_COST * (m + n) * basis;
  return (isSvd ? 2 : 1) * (product + orthogonalization) + PROJECTION_COST * basis * basis;
}

/**
 * How many columns the iteration may multiply by an (m,n) array, with m ≥ n, before the dense path
 * takes over. With 0 it should not start.
 */
export function productBudget(request: Request, m: number, n: number, dtype: FloatDType): number {
  const { k, which } = request;
  if (n < minKrylovOrder(k)) return 0;
  const denseEntries = DENSE_COPIES.tall * m * n + DENSE_COPIES.square * n * n;
  if (denseEntries * itemSize(dtype) > MAX_DENSE_BYTES) return Infinity;
  const isSvd = which === 'singular';
  const { full, dense, randomColumns } = isSvd ? singularCosts(m, n, k) : hermitianCosts(n, k);
  const perColumn = columnCost(m, n, k, isSvd);
  // Unless it is expected to win, the iteration and then the dense path must together fit in `full`.
  const isExpectedToWin = randomColumns * perColumn <= EXPECTED_WIN * full;
  const allowed = isExpectedToWin ? MAX_OVERRUN * full : full - dense;
  const fewestColumns = FEWEST_COLUMNS.perValue * k + FEWEST_COLUMNS.fixed;
  return allowed < fewestColumns * perColumn ? 0 : Math.ceil(allowed / perColumn);
}
