// The singular value decomposition.
import { wrap } from '../../array/lnarray.js';
import { named, type FloatArray, type RealArray, type Results } from '../../array/results.js';
import { execute } from '../../broadcast.js';
import { hermitianSvd } from '../../ops/calls/hermitian.js';
import { SVD_DRIVERS, svdCall } from '../../ops/calls/svd.js';
import { checkArity, flag, oneOf, readOptions } from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';

/** The options of `svdvals`. */
export interface SvdvalsOptions extends FailureOptions {
  /**
   * The algorithm. `'gesdd'` is the quickest for large matrices. `'gesvd'` keeps tiny singular
   * values more accurately. `'jacobi'` is the most accurate, and takes only real matrices up to
   * 16x16. It is quicker up to about 8x8, or 4x4 for the singular values alone. By default gesdd
   * runs, and gesvd takes over if it fails.
   */
  driver?: 'gesdd' | 'gesvd' | 'jacobi';
  /** Accepted as in SciPy, and without effect: the input is never changed. */
  overwriteA?: boolean;
}

/** The options of `svd`. */
export interface SvdOptions extends SvdvalsOptions {
  /** Whether u is (m,m) and vh (n,n), as by default, or they are (m,k) and (k,n). */
  fullMatrices?: boolean;
  /** Which singular vectors to compute: both sides, as by default, none, or one. */
  computeUv?: boolean | 'u' | 'vh';
  /** Takes the matrices to be Hermitian, which is quicker, and reads only their lower triangles. */
  hermitian?: boolean;
}

/** The factors in a = u diag(s) vh. */
export type SvdResult<A> = Results<
  { u: FloatArray<A>; s: RealArray<A>; vh: FloatArray<A> },
  ['u', 's', 'vh']
>;
/** The left singular vectors and the singular values. */
export type LeftSvdResult<A> = Results<{ u: FloatArray<A>; s: RealArray<A> }, ['u', 's']>;
/** The singular values and the right singular vectors. */
export type RightSvdResult<A> = Results<{ s: RealArray<A>; vh: FloatArray<A> }, ['s', 'vh']>;

const valueOptions = /* @__PURE__ */ (() => ({
  driver: oneOf(...SVD_DRIVERS),
  overwriteA: flag(false),
  ...FAILURE_OPTIONS,
}))();

const svdOptions = /* @__PURE__ */ (() => ({
  fullMatrices: flag(true),
  computeUv: oneOf(true, false, 'u', 'vh'),
  ...valueOptions,
  hermitian: flag(false),
}))();

/**
 * The singular value decomposition a = u diag(s) vh of each matrix of (...,m,n). With k = min(m, n),
 * s is (...,k), real and descending.
 *
 * @example
 * ```js
 * import { svd } from 'lnarray';
 *
 * const { u, s, vh } = svd([[3, 0], [4, 5]]);
 * console.log(s); // => array([6.708, 2.236])
 * console.log(u.mul(s).matmul(vh).allclose([[3, 0], [4, 5]])); // => true
 * ```
 */
export function svd<A extends ArrayInput>(
  a: A,
  options?: SvdOptions & { computeUv?: true },
): SvdResult<A>;
/** The singular values of each matrix, descending: (...,m,n) to (...,min(m, n)). */
export function svd<A extends ArrayInput>(
  a: A,
  options: SvdOptions & { computeUv: false },
): RealArray<A>;
/** The left singular vectors u and the descending singular values s of each matrix of (...,m,n). */
export function svd<A extends ArrayInput>(
  a: A,
  options: SvdOptions & { computeUv: 'u' },
): LeftSvdResult<A>;
/**
 * The descending singular values s and the right singular vectors vh of each matrix of (...,m,n).
 */
export function svd<A extends ArrayInput>(
  a: A,
  options: SvdOptions & { computeUv: 'vh' },
): RightSvdResult<A>;
/**
 * The SVD a = u diag(s) vh of each matrix of (...,m,n), with the vectors that `computeUv` asks for.
 */
export function svd<A extends ArrayInput>(
  a: A,
  options?: SvdOptions,
): SvdResult<A> | LeftSvdResult<A> | RightSvdResult<A> | RealArray<A>;
export function svd(a: ArrayInput, options?: SvdOptions): unknown {
  checkArity('svd', arguments, 2);
  const chosen = readOptions('svd', options, svdOptions);
  const source = toStrided('svd', a);
  const [u, s, vh] = chosen.hermitian
    ? hermitianSvd('svd', source, chosen)
    : execute(svdCall('svd', source, chosen), chosen);
  if (chosen.computeUv === false) return wrap(s);
  return named(
    chosen.computeUv === 'u' ? { u, s } : chosen.computeUv === 'vh' ? { s, vh } : { u, s, vh },
  );
}

/**
 * The singular values of each matrix, descending: (...,m,n) to (...,min(m, n)).
 *
 * @example
 * ```js
 * import { svdvals } from 'lnarray';
 *
 * console.log(svdvals([[3, 0], [4, 5]])); // => array([6.708, 2.236])
 * ```
 */
export function svdvals<A extends ArrayInput>(a: A, options?: SvdvalsOptions): RealArray<A> {
  checkArity('svdvals', arguments, 2);
  const chosen = readOptions('svdvals', options, valueOptions);
  const request = { fullMatrices: false, computeUv: false, driver: chosen.driver };
  return wrap(execute(svdCall('svdvals', toStrided('svdvals', a), request), chosen)[1]);
}
