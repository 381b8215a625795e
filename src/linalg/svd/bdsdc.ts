// The SVD of bidiagonal matrices, by divide and conquer.
import type { LnArray } from '../../array/lnarray.js';
import { named, type RealArray, type Results } from '../../array/results.js';
import type { Operation } from '../../broadcast.js';
import { compactLengths, executeBidiagonal, LEAF_SIZE } from '../../ops/calls/bidiagonal.js';
import { checkArity, letter, oneOf, readOptions } from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import { promote } from '../../strided/dtype.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';

const BDSDC_OP: Operation = {
  name: 'bdsdc',
  options: ['lower'],
  cost: { passes: 3, depth: 'rows' },
};

/** The options of `bdsdc`. */
export interface BdsdcOptions extends FailureOptions {
  /** Whether e is above the diagonal, as by default, or below. */
  uplo?: 'U' | 'L' | 'u' | 'l';
  /**
   * `'I'`, the default, gives the singular vectors, and `'N'` none. `'P'` gives them in LAPACK's
   * compact form, which does not exist for 2 ≤ n ≤ 25.
   */
  compq?: 'I' | 'N' | 'P';
}

/** The factors in B = u diag(s) vt. */
export type BdsdcResult<D, E> = Results<
  { s: RealArray<D, E>; u: RealArray<D, E>; vt: RealArray<D, E> },
  ['s', 'u', 'vt']
>;
/** The singular values of a bidiagonal matrix, without its vectors. */
export type BdsdcValuesResult<D, E> = Results<{ s: RealArray<D, E> }, ['s']>;
/** The singular values, and the vectors in compact form. The indices in iq count from 1. */
export type BdsdcCompactResult<D, E> = Results<
  { s: RealArray<D, E>; q: RealArray<D, E>; iq: LnArray<'int32'> },
  ['s', 'q', 'iq']
>;

const bdsdcOptions = /* @__PURE__ */ (() => ({
  uplo: letter('U', 'L'),
  compq: oneOf('I', 'N', 'P'),
  ...FAILURE_OPTIONS,
}))();

/**
 * The SVD B = u diag(s) vt of each real bidiagonal matrix with the diagonal d (...,n) and the
 * off-diagonal e (...,n-1), by divide and conquer. s is descending. With vectors and n > 25, it is
 * accurate relative to its largest entry only.
 */
export function bdsdc<D extends ArrayInput, E extends ArrayInput>(
  d: D,
  e: E,
  options?: BdsdcOptions & { compq?: 'I' },
): BdsdcResult<D, E>;
/**
 * The singular values, descending, of each real bidiagonal matrix with the diagonal d (...,n) and
 * the off-diagonal e (...,n-1).
 */
export function bdsdc<D extends ArrayInput, E extends ArrayInput>(
  d: D,
  e: E,
  options: BdsdcOptions & { compq: 'N' },
): BdsdcValuesResult<D, E>;
/**
 * The SVD of each real bidiagonal matrix with the diagonal d (...,n) and the off-diagonal e
 * (...,n-1), by divide and conquer, with the vectors in LAPACK's compact form.
 */
export function bdsdc<D extends ArrayInput, E extends ArrayInput>(
  d: D,
  e: E,
  options: BdsdcOptions & { compq: 'P' },
): BdsdcCompactResult<D, E>;
/**
 * The SVD of each real bidiagonal matrix with the diagonal d (...,n) and the off-diagonal e
 * (...,n-1), by divide and conquer, in the form that `compq` chooses.
 */
export function bdsdc<D extends ArrayInput, E extends ArrayInput>(
  d: D,
  e: E,
  options?: BdsdcOptions,
): BdsdcResult<D, E> | BdsdcValuesResult<D, E> | BdsdcCompactResult<D, E>;
export function bdsdc(d: ArrayInput, e: ArrayInput, options?: BdsdcOptions): unknown {
  const fn = 'bdsdc';
  checkArity(fn, arguments, 3);
  const chosen = readOptions(fn, options, bdsdcOptions);
  const { uplo, compq } = chosen;
  const inputs = [toStrided(fn, d, 'd'), toStrided(fn, e, 'e')];
  const n = inputs[0].shape.at(-1) ?? 0;
  const dtype = promote(inputs[0].dtype, inputs[1].dtype);
  const [reals, integers] = compq === 'P' ? compactLengths(fn, n, uplo, dtype) : [0, 0];
  const [s, u, vt, q, iq] = executeBidiagonal(
    {
      fn,
      op: BDSDC_OP,
      signature: 'd(n):real, e(l):real -> (n), (k,k), (k,k), (q), (i):int, (z):int',
      inputs,
      sizes: () => ({ l: Math.max(n - 1, 0), k: compq === 'I' ? n : 0, q: reals, i: integers }),
      options: { lower: uplo === 'L' },
      advice: compq === 'I' ? "Pass { compq: 'N' } for the singular values alone." : undefined,
    },
    chosen,
    compq !== 'N' && n > LEAF_SIZE,
  );
  return named(compq === 'I' ? { s, u, vt } : compq === 'P' ? { s, q, iq } : { s });
}
