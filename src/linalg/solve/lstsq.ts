// Least squares and the pseudoinverse.
import { wrap, wrapOnce, type LnArray } from '../../array/lnarray.js';
import { named, type FloatArray, type RealArray, type Results } from '../../array/results.js';
import { execute } from '../../broadcast.js';
import { hermitianPinv } from '../../ops/calls/hermitian.js';
import type { LazyOperand, Operand } from '../../ops/division/lazy-operands.js';
import { divideTerms, isLazy } from '../../ops/division/lazy-product.js';
import { present } from '../../ops/division/lazy.js';
import {
  LSTSQ_DRIVERS,
  LSTSQ_QR_OP,
  lstsqCall,
  pinvAndRank,
  RANK_OPTIONS,
} from '../../ops/division/lstsq.js';
import type { RankOptions, Side } from '../../ops/division/lstsq.js';
import { toleranceOption } from '../../ops/elementwise/close.js';
import { checkArity, flag, oneOf, readOptions } from '../../options.js';
import { RUN_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import type { FloatDType } from '../../strided/dtype.js';
import { IS_SLIM } from '../../strided/edition.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import { OUT_OPTION } from '../../strided/out.js';

export type { RankOptions };

/** The options of `lstsq` and `rlstsq`. */
export interface LstsqOptions extends RankOptions {
  /**
   * `'gelsd'` and the slower `'gelss'` use the SVD, and `'gelsy'` the quicker QR with pivoting.
   * `'gels'` uses plain QR, and fails as `'SINGULAR'` without full rank.
   * By default gelsd runs, and gelss takes over if it fails.
   */
  driver?: 'gelsd' | 'gelsy' | 'gels' | 'gelss';
  /** Whether to return the residuals, the rank and the singular values too. */
  full?: boolean;
  /** An array of the shape and dtype of x, which takes x and is returned. Not with `full`. */
  out?: LnArray<FloatDType>;
}

/**
 * The solution; the squared norm of the residual of each right-hand side, (...,r); the rank, (...);
 * and the singular values, (...,k).
 */
export type LstsqResult<A, B = A> = Results<
  { x: FloatArray<A, B>; residuals: RealArray<A, B>; rank: LnArray<'int32'>; s: RealArray<A, B> },
  ['x', 'residuals', 'rank', 's']
>;

/** The options of `pinv`. */
export interface PinvOptions<WithRank extends boolean = false> extends RankOptions {
  /**
   * Singular values up to this fraction of the largest count as zero. It is NumPy 2's and SciPy's
   * name for `rcond`: give at most one of the two.
   */
  rtol?: number;
  /**
   * The absolute tolerance, by default 0. Singular values up to atol + rtol times the largest count
   * as zero.
   */
  atol?: number;
  /**
   * Takes the matrices to be Hermitian, and reads only their lower triangles. For large ones that is
   * quicker.
   */
  hermitian?: boolean;
  /** Whether to return the rank too. */
  returnRank?: WithRank;
}

/** The pseudoinverse, and the rank (...). */
export type PinvResult<A> = Results<
  { pinv: FloatArray<A>; rank: LnArray<'int32'> },
  ['pinv', 'rank']
>;

const pinvOptions = /* @__PURE__ */ (() => ({
  ...RANK_OPTIONS,
  rtol: toleranceOption(undefined),
  atol: toleranceOption(undefined),
  hermitian: flag(false),
  returnRank: flag(false),
}))();

const lstsqOptions = /* @__PURE__ */ (() => ({
  driver: oneOf(...LSTSQ_DRIVERS),
  full: flag(false),
  ...RANK_OPTIONS,
  ...OUT_OPTION,
}))();

function leastSquares(fn: string, side: Side, a: unknown, b: unknown, options: unknown): unknown {
  if (isLazy(a) || isLazy(b)) {
    const onFailure = readOptions(`${fn} with a lazy operand`, options, RUN_OPTIONS);
    return present(divideTerms(fn, 'pinv', side, a, b, onFailure), wrapOnce);
  }
  const chosen = readOptions(fn, options, lstsqOptions);
  if (chosen.out && chosen.full) {
    throw new TypeError(`${fn}: out holds x alone, so it cannot be given with full.`);
  }
  const call = lstsqCall(fn, side, toStrided(fn, a), toStrided(fn, b, 'b'), chosen);
  const isByQr = chosen.driver === 'gelsy' || chosen.driver === 'gels';
  const own = IS_SLIM && isByQr ? { ...call, op: LSTSQ_QR_OP } : call;
  const [x, residuals, rank, s] = execute(own, chosen);
  return chosen.full ? named({ x, residuals, rank, s }) : wrapOnce(x);
}

/**
 * The least-squares solution with the least norm: the shortest x that minimises ‖a x − b‖. The
 * shapes are (...,m,n), (...,m,r) to (...,n,r). A 1-D operand is one column, and its other axis is
 * absent from x.
 *
 * @example
 * ```js
 * import { lstsq } from 'lnarray';
 *
 * // The intercept and the slope of the line nearest (0, 1), (1, 3) and (2, 4).
 * console.log(lstsq([[1, 0], [1, 1], [1, 2]], [1, 3, 4])); // => array([1.167, 1.5])
 * ```
 */
export function lstsq<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options?: LstsqOptions & { full?: false },
): FloatArray<A, B>;
/**
 * The least-squares solution of a x = b with the least norm, and the residuals, the rank and the
 * singular values.
 */
export function lstsq<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options: LstsqOptions & { full: true },
): LstsqResult<A, B>;
/**
 * The least-squares solution of a x = b with the least norm. With `full`, also the residuals, the
 * rank and the singular values.
 */
export function lstsq<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options?: LstsqOptions,
): FloatArray<A, B> | LstsqResult<A, B>;
/** Least squares with a lazy inverse as `a`: the matrix behind `a`, times b. */
export function lstsq<A extends LazyOperand, B extends Operand>(
  a: A,
  b: B,
  options?: FailureOptions & Pick<LstsqOptions, 'out'>,
): FloatArray<A, B>;
export function lstsq(a: Operand, b: Operand, options?: LstsqOptions): unknown {
  checkArity('lstsq', arguments, 3);
  return leastSquares('lstsq', 'left', a, b, options);
}

/**
 * The least-squares solution with the least norm: the shortest x that minimises ‖x a − b‖. The
 * shapes are (...,r,m), (...,n,m) to (...,r,n). A 1-D operand is one row, and its other axis is
 * absent from x.
 */
export function rlstsq<B extends ArrayInput, A extends ArrayInput>(
  b: B,
  a: A,
  options?: LstsqOptions & { full?: false },
): FloatArray<A, B>;
/**
 * The least-squares solution of x a = b with the least norm, and the residuals, the rank and the
 * singular values.
 */
export function rlstsq<B extends ArrayInput, A extends ArrayInput>(
  b: B,
  a: A,
  options: LstsqOptions & { full: true },
): LstsqResult<A, B>;
/**
 * The least-squares solution of x a = b with the least norm. With `full`, also the residuals, the
 * rank and the singular values.
 */
export function rlstsq<B extends ArrayInput, A extends ArrayInput>(
  b: B,
  a: A,
  options?: LstsqOptions,
): FloatArray<A, B> | LstsqResult<A, B>;
/** Least squares from the right with a lazy inverse as `a`: b times the matrix behind `a`. */
export function rlstsq<B extends Operand, A extends LazyOperand>(
  b: B,
  a: A,
  options?: FailureOptions & Pick<LstsqOptions, 'out'>,
): FloatArray<A, B>;
export function rlstsq(b: Operand, a: Operand, options?: LstsqOptions): unknown {
  checkArity('rlstsq', arguments, 3);
  return leastSquares('rlstsq', 'right', a, b, options);
}

/**
 * The Moore-Penrose pseudoinverse, by the SVD: (...,m,n) to (...,n,m). That of a vector is a vector.
 * With `returnRank`, it comes with the number of singular values that were kept. To divide, `lstsq`
 * is quicker and more accurate.
 *
 * @example
 * ```js
 * import { pinv } from 'lnarray';
 *
 * console.log(pinv([[1, 2], [2, 4]])); // => array([[0.04, 0.08], [0.08, 0.16]])
 * ```
 */
export function pinv<A extends ArrayInput, WithRank extends boolean = false>(
  a: A,
  options?: PinvOptions<WithRank>,
): WithRank extends true ? PinvResult<A> : FloatArray<A>;
export function pinv(a: ArrayInput, options?: PinvOptions<boolean>): unknown {
  checkArity('pinv', arguments, 2);
  const chosen = readOptions('pinv', options, pinvOptions);
  if (chosen.rcond !== undefined && chosen.rtol !== undefined) {
    throw new TypeError('pinv: takes one of rcond and rtol, but got both.');
  }
  const source = toStrided('pinv', a);
  const { atol, rcond = chosen.rtol } = chosen;
  const [pinv, rank] = chosen.hermitian
    ? hermitianPinv('pinv', source, { atol, rtol: rcond, keepsDefault: true }, chosen)
    : pinvAndRank('pinv', source, { ...chosen, rcond });
  return chosen.returnRank ? named({ pinv, rank }) : wrap(pinv);
}
