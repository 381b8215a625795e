// The `linalg` namespace: every function of `numpy.linalg`, with NumPy's conventions. It takes the
// functions from ./index.js alone, so that the build can point that import at those which are tied
// to their modules: see scripts/package/linalg-namespace.mjs.
import { wrap, type LnArray } from '../array/lnarray.js';
import { inOrder, type RealArray } from '../array/results.js';
import { checkArity, isObject } from '../options.js';
import { toStrided, type ArrayInput, type DTypeOf } from '../strided/input.js';
import { allocate } from '../strided/strided.js';
import { lengthOf, transposed } from '../strided/views.js';
import { lstsq as leastSquares, norm as normAlong } from './index.js';
import type { LstsqOptions, LstsqResult, NormOptions } from './index.js';

export {
  cholesky,
  cond,
  cross,
  det,
  diagonal,
  eig,
  eigh,
  eigvals,
  eigvalsh,
  inv,
  matmul,
  matrixNorm,
  matrixPower,
  matrixRank,
  multiDot,
  outer,
  pinv,
  qr,
  slogdet,
  solve,
  svd,
  svdvals,
  tensordot,
  tensorinv,
  tensorsolve,
  trace,
  vecdot,
  vectorNorm,
} from './index.js';
export { LinAlgError } from '../errors.js';

/** The options of `linalg.norm`. */
export interface NumpyNormOptions<A = ArrayInput> extends Omit<NormOptions, 'ord' | 'axis'> {
  /** An order of `vectorNorm` or `matrixNorm`. By default 2 for vectors, and `'fro'` for matrices. */
  ord?: 'fro' | 'nuc' | number | null;
  /** One axis for vector norms, or a pair for matrix norms. By default, the whole array. */
  axis?: number | readonly number[] | null;
  /** An array of exactly the result's shape and dtype, which is written and returned. */
  out?: RealArray<A>;
}

/** The options of `linalg.lstsq`. */
export interface NumpyLstsqOptions extends Omit<LstsqOptions, 'rcond' | 'full' | 'out'> {
  /** Singular values up to `rcond` times the largest count as zero. `null` is the default cutoff. */
  rcond?: number | null;
}

/**
 * NumPy's `linalg.norm`: by default the 2-norm of all the elements, which for a matrix is the
 * Frobenius norm. With `ord` and no `axis`, x is one vector or one matrix.
 */
export function norm<A extends ArrayInput>(
  x: A,
  options?: NumpyNormOptions<NoInfer<A>>,
): RealArray<A>;
export function norm(x: ArrayInput, options: NumpyNormOptions = {}): unknown {
  checkArity('norm', arguments, 2);
  // `norm` has the message for anything but an object.
  if (!isObject(options)) return normAlong(x, options as never);
  const { ord, axis = null } = options;
  const fallback = Array.isArray(axis) && axis.length === 2 ? 'fro' : undefined;
  return normAlong(x, { ...options, axis, ord: ord ?? fallback });
}

/**
 * NumPy's `linalg.lstsq`: `[x, residuals, rank, s]`. For one system, `residuals` has a squared norm
 * for each right-hand side, or is empty unless `a` is tall and of full rank. For a stack, which
 * NumPy does not take, it is as for `lstsq` with `full`.
 */
export function lstsq<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options?: NumpyLstsqOptions,
): LstsqResult<A, B>;
export function lstsq(a: ArrayInput, b: ArrayInput, options: NumpyLstsqOptions = {}): unknown {
  checkArity('lstsq', arguments, 3);
  if (!isObject(options)) return leastSquares(a, b, options as never);
  const matrix = toStrided('lstsq', a);
  const all = leastSquares(matrix, b, {
    ...options,
    rcond: options.rcond ?? undefined,
    full: true,
  });
  const { x, residuals, rank, s } = all;
  if (rank.ndim > 0) return all;
  const [m, n = 1] = matrix.shape;
  const hasResiduals = m > n && rank.item() === n;
  const listed: LnArray = hasResiduals
    ? residuals.reshape(-1)
    : wrap(allocate('lstsq', [0], residuals.dtype));
  return inOrder({ x, residuals: listed, rank, s });
}

/** The transpose of each matrix, as a view: (...,m,n) to (...,n,m). A vector is refused. */
export function matrixTranspose<A extends ArrayInput>(x: A): LnArray<DTypeOf<A>> {
  const fn = 'matrixTranspose';
  checkArity(fn, arguments, 1);
  const matrices = toStrided(fn, x, 'x');
  lengthOf(fn, matrices, -2);
  return wrap(transposed(matrices));
}
