// Least squares and the pseudoinverse.
import { wrap, wrapOnce, type LnArray } from '../../array/lnarray.js';
import { named, type FloatArray, type RealArray, type Results } from '../../array/results.js';
import { execute } from '../../broadcast.js';
import { hermitianPinv } from '../../ops/calls/hermitian.js';
import type { LazyOperand, Operand } from '../../ops/division/lazy-operands.js';
import { divideTerms, isLazy } from '../../ops/division/lazy-product.js';
import { present } from '../../ops/division/lazy.js';
import { LSTSQ_DRIVERS, lstsqCall, pseudoinverse, RANK_OPTIONS } from '../../ops/division/lstsq.js';
import type { RankOptions, Side } from '../../ops/division/lstsq.js';
import { checkArity, flag, oneOf, readOptions } from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';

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
export interface PinvOptions extends RankOptions {
  /** Takes the matrices to be Hermitian, which is quicker, and reads only their lower triangles. */
  hermitian?: boolean;
}

const pinvOptions = /* @__PURE__ */ (() => ({ ...RANK_OPTIONS, hermitian: flag(false) }))();

const lstsqOptions = /* @__PURE__ */ (() => ({
  driver: oneOf(...LSTSQ_DRIVERS),
  full: flag(false),
  ...RANK_OPTIONS,
}))();

function leastSquares(fn: string, side: Side, a: unknown, b: unknown, options: unknown): unknown {
  if (isLazy(a) || isLazy(b)) {
    const onFailure = readOptions(`${fn} with a lazy operand`, options, FAILURE_OPTIONS);
    return present(divideTerms(fn, 'pinv', side, a, b, onFailure), wrapOnce);
  }
  const chosen = readOptions(fn, options, lstsqOptions);
  const call = lstsqCall(fn, side, toStrided(fn, a), toStrided(fn, b, 'b'), chosen);
  const [x, residuals, rank, s] = execute(call, chosen);
  return chosen.full ? named({ x, residuals, rank, s }) : wrap(x);
}

/**
 * The least-squares solution with the least norm: the shortest x that minimises ‖a x − b‖. The
 * shapes are (...,m,n), (...,m,r) to (...,n,r). A 1-D operand is one column, and its other axis is
 * absent from x.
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
  options?: FailureOptions,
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
  options?: FailureOptions,
): FloatArray<A, B>;
export function rlstsq(b: Operand, a: Operand, options?: LstsqOptions): unknown {
  checkArity('rlstsq', arguments, 3);
  return leastSquares('rlstsq', 'right', a, b, options);
}

/**
 * The Moore-Penrose pseudoinverse, by the SVD: (...,m,n) to (...,n,m). That of a vector is a vector.
 * To divide, `lstsq` is quicker and more accurate.
 */
export function pinv<A extends ArrayInput>(a: A, options?: PinvOptions): FloatArray<A> {
  checkArity('pinv', arguments, 2);
  const chosen = readOptions('pinv', options, pinvOptions);
  const source = toStrided('pinv', a);
  if (!chosen.hermitian) return wrap(pseudoinverse('pinv', source, chosen));
  return wrap(hermitianPinv('pinv', source, { rtol: chosen.rcond }, chosen)[0]);
}
