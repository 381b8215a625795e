// The QR and LQ factorisations.
import { wrap, type LnArray } from '../../array/lnarray.js';
import { named, type FloatArray, type Results } from '../../array/results.js';
import { execute } from '../../broadcast.js';
import { lqCall, qrCall, type QrMode } from '../../ops/calls/qr.js';
import { checkArity, flag, option, readOptions, type Option } from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import type { Strided } from '../../strided/strided.js';
import { conjugated } from '../../strided/views.js';

/** The options of `qr`. */
export interface QrOptions extends FailureOptions {
  /**
   * `'reduced'`, the default, gives q (m,k) and r (k,n); `'complete'` q (m,m) and r (m,n); `'r'` r
   * alone; and `'raw'` LAPACK's packed factors, transposed.
   */
  mode?: 'reduced' | 'complete' | 'r' | 'raw';
  /** Reorders the columns so that the diagonal of r falls in magnitude, and returns their order. */
  pivoting?: boolean;
}

/** The options of `lq`. */
export interface LqOptions extends FailureOptions {
  /**
   * `'reduced'`, the default, gives l (m,k) and q (k,n); `'complete'` l (m,n) and q (n,n); `'l'` l
   * alone; and `'raw'` LAPACK's packed factors, transposed.
   */
  mode?: 'reduced' | 'complete' | 'l' | 'raw';
}

/** The options of `lqr`, in which the modes `'l'` and `'r'` mean the same. */
export interface LqrOptions extends FailureOptions {
  /** The form of the result, as in `qr` and `lq`. By default, `'reduced'`. */
  mode?: 'reduced' | 'complete' | 'l' | 'r' | 'raw';
}

/** The factors in a = q r. */
export type QrResult<A> = Results<{ q: FloatArray<A>; r: FloatArray<A> }, ['q', 'r']>;
/** The factors in a = l q. */
export type LqResult<A> = Results<{ l: FloatArray<A>; q: FloatArray<A> }, ['l', 'q']>;
/**
 * h holds the triangular factor and the Householder vectors, packed as in LAPACK and transposed to
 * (n,m). tau holds the scalar factors of the reflectors.
 */
export type HouseholderResult<A> = Results<{ h: FloatArray<A>; tau: FloatArray<A> }, ['h', 'tau']>;
/** The factors in q r = the columns `p` of a. */
export type PivotedQrResult<A> = Results<
  { q: FloatArray<A>; r: FloatArray<A>; p: LnArray<'int32'> },
  ['q', 'r', 'p']
>;
/** The triangular factor of the columns `p` of a. */
export type PivotedRResult<A> = Results<{ r: FloatArray<A>; p: LnArray<'int32'> }, ['r', 'p']>;
/** The packed factors of the columns `p` of a. */
export type PivotedHouseholderResult<A> = Results<
  { h: FloatArray<A>; tau: FloatArray<A>; p: LnArray<'int32'> },
  ['h', 'tau', 'p']
>;

type Factored = { mode?: 'reduced' | 'complete' };
type Plain = { pivoting?: false };
type Pivoted = { pivoting: true };

/**
 * The option `mode`, which ignores case. `triangle` names the modes that give the triangular factor
 * alone.
 */
function modeOption(...triangle: string[]): Option<string> {
  const modes = ['reduced', 'complete', ...triangle, 'raw'];
  const accepts = (mode: unknown): boolean =>
    typeof mode === 'string' && modes.includes(mode.toLowerCase());
  return option('reduced', `one of '${modes.join("', '")}'`, accepts);
}

const qrOptions = /* @__PURE__ */ (() => ({
  mode: modeOption('r'),
  pivoting: flag(false),
  ...FAILURE_OPTIONS,
}))();
const lqOptions = /* @__PURE__ */ (() => ({ mode: modeOption('l'), ...FAILURE_OPTIONS }))();
const lqrOptions = /* @__PURE__ */ (() => ({ mode: modeOption('l', 'r'), ...FAILURE_OPTIONS }))();

type Chosen = FailureOptions & { mode: string; pivoting?: boolean };

function modeOf({ mode }: Chosen): QrMode {
  return (mode.length === 1 ? 'r' : mode.toLowerCase()) as QrMode;
}

function runQr(fn: string, a: Strided, chosen: Chosen): unknown {
  const mode = modeOf(chosen);
  const [q, r, tau, p] = execute(qrCall(fn, a, mode, chosen.pivoting), chosen);
  if (mode === 'r' && !chosen.pivoting) return wrap(r);
  const factors: Record<string, Strided> =
    mode === 'raw' ? { h: r, tau } : mode === 'r' ? { r } : { q, r };
  return named(chosen.pivoting ? { ...factors, p } : factors);
}

function runLq(fn: string, a: Strided, chosen: Chosen): unknown {
  const mode = modeOf(chosen);
  const [q, l, tau] = execute(lqCall(fn, a, mode), chosen);
  if (mode === 'r') return wrap(l);
  return named(mode === 'raw' ? { h: l, tau: conjugated(fn, tau) } : { l, q });
}

/**
 * The factorisation a = q r of each matrix of (...,m,n), where q has orthonormal columns and r is
 * upper triangular. The signs are LAPACK's, so the diagonal of r is real but may be negative.
 *
 * @example
 * ```js
 * import { qr } from 'lnarray';
 *
 * const { q, r } = qr([[3, 1], [4, 2]]);
 * console.log(q); // => array([[-0.6, -0.8], [-0.8, 0.6]])
 * console.log(r); // => array([[-5., -2.2], [0., 0.4]])
 * ```
 */
export function qr<A extends ArrayInput>(a: A, options?: QrOptions & Factored & Plain): QrResult<A>;
/** The triangular factor r of a = q r, for each matrix of (...,m,n). */
export function qr<A extends ArrayInput>(
  a: A,
  options: QrOptions & { mode: 'r' } & Plain,
): FloatArray<A>;
/** The QR factorisation of each matrix of (...,m,n), as LAPACK's packed Householder reflectors. */
export function qr<A extends ArrayInput>(
  a: A,
  options: QrOptions & { mode: 'raw' } & Plain,
): HouseholderResult<A>;
/**
 * The QR factorisation with column pivoting of each matrix of (...,m,n): q r is the columns `p` of
 * a.
 */
export function qr<A extends ArrayInput>(
  a: A,
  options: QrOptions & Factored & Pivoted,
): PivotedQrResult<A>;
/**
 * The factor r and the column order `p` of the pivoted QR factorisation of each matrix of
 * (...,m,n).
 */
export function qr<A extends ArrayInput>(
  a: A,
  options: QrOptions & { mode: 'r' } & Pivoted,
): PivotedRResult<A>;
/**
 * The pivoted QR factorisation of each matrix of (...,m,n), as LAPACK's packed Householder
 * reflectors.
 */
export function qr<A extends ArrayInput>(
  a: A,
  options: QrOptions & { mode: 'raw' } & Pivoted,
): PivotedHouseholderResult<A>;
/**
 * The QR factorisation of each matrix of (...,m,n), in the form that `mode` and `pivoting` choose.
 */
export function qr<A extends ArrayInput>(
  a: A,
  options?: QrOptions,
):
  | QrResult<A>
  | FloatArray<A>
  | HouseholderResult<A>
  | PivotedQrResult<A>
  | PivotedRResult<A>
  | PivotedHouseholderResult<A>;
export function qr(a: ArrayInput, options?: QrOptions): unknown {
  checkArity('qr', arguments, 2);
  const chosen = readOptions('qr', options, qrOptions);
  return runQr('qr', toStrided('qr', a), chosen);
}

/**
 * The factorisation a = l q of each matrix of (...,m,n), where l is lower triangular and q has
 * orthonormal rows.
 */
export function lq<A extends ArrayInput>(a: A, options?: LqOptions & Factored): LqResult<A>;
/** The triangular factor l of a = l q, for each matrix of (...,m,n). */
export function lq<A extends ArrayInput>(a: A, options: LqOptions & { mode: 'l' }): FloatArray<A>;
/** The LQ factorisation of each matrix of (...,m,n), as LAPACK's packed Householder reflectors. */
export function lq<A extends ArrayInput>(
  a: A,
  options: LqOptions & { mode: 'raw' },
): HouseholderResult<A>;
/** The LQ factorisation of each matrix of (...,m,n), in the form that `mode` chooses. */
export function lq<A extends ArrayInput>(
  a: A,
  options?: LqOptions,
): LqResult<A> | FloatArray<A> | HouseholderResult<A>;
export function lq(a: ArrayInput, options?: LqOptions): unknown {
  checkArity('lq', arguments, 2);
  const chosen = readOptions('lq', options, lqOptions);
  return runLq('lq', toStrided('lq', a), chosen);
}

/**
 * The LQ factorisation of each wide matrix of (...,m,n), and otherwise the QR factorisation. In
 * order, the two factors multiply to a.
 */
export function lqr<A extends ArrayInput>(
  a: A,
  options?: LqrOptions & Factored,
): QrResult<A> | LqResult<A>;
/** The triangular factor alone: l from `lq` for wide matrices, and r from `qr` for the others. */
export function lqr<A extends ArrayInput>(
  a: A,
  options: LqrOptions & { mode: 'l' | 'r' },
): FloatArray<A>;
/** The packed Householder reflectors of `lq` for wide matrices, and of `qr` for the others. */
export function lqr<A extends ArrayInput>(
  a: A,
  options: LqrOptions & { mode: 'raw' },
): HouseholderResult<A>;
/**
 * The LQ factorisation of each wide matrix of (...,m,n), and otherwise the QR factorisation, in the
 * form that `mode` chooses.
 */
export function lqr<A extends ArrayInput>(
  a: A,
  options?: LqrOptions,
): QrResult<A> | LqResult<A> | FloatArray<A> | HouseholderResult<A>;
export function lqr(a: ArrayInput, options?: LqrOptions): unknown {
  checkArity('lqr', arguments, 2);
  const chosen = readOptions('lqr', options, lqrOptions);
  const array = toStrided('lqr', a);
  const [m, n] = array.shape.slice(-2);
  return (m < n ? runLq : runQr)('lqr', array, chosen);
}
