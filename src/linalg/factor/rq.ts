// Relatives of QR: the RQ factorisation, and products with q.
import { wrap, type LnArray } from '../../array/lnarray.js';
import { named, type FloatArray, type Results } from '../../array/results.js';
import { execute } from '../../broadcast.js';
import { product } from '../../ops/calls/matmul.js';
import { lqCall, qrCall } from '../../ops/calls/qr.js';
import { coreSizes } from '../../ops/matrix/core-sizes.js';
import { backwards, blockOf } from '../../ops/matrix/matrix-views.js';
import { checkArity, flag, oneOf, readOptions } from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import { bindSizes, parseSignature } from '../../stack/signature.js';
import { cast, copyInto } from '../../strided/copy.js';
import { commonFloat } from '../../strided/dtype.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import { allocate } from '../../strided/strided.js';
import { conjugated } from '../../strided/views.js';

/** The options of `rq`. */
export interface RqOptions<Mode = 'full' | 'economic' | 'r'> extends FailureOptions {
  /**
   * `'full'`, the default, gives r (m,n) and q (n,n); `'economic'` r (m,k) and q (k,n); and `'r'` the
   * full r alone.
   */
  mode?: Mode;
}

/** The options of `qrMultiply`. */
export interface QrMultiplyOptions<Pivoting extends boolean = boolean> extends FailureOptions {
  /** `'right'`, the default, gives c q, and `'left'` gives q c. */
  mode?: 'right' | 'left';
  /** Whether to reorder the columns of a, as `qr` does. */
  pivoting?: Pivoting;
  /** Whether to multiply by the conjugate of q, untransposed. */
  conjugate?: boolean;
}

/** The factors in a = r q. */
export type RqResult<A> = Results<{ r: FloatArray<A>; q: FloatArray<A> }, ['r', 'q']>;
/** The product of c and q, and the triangular factor. */
export type QrMultiplyResult<A, C = A> = Results<
  { cq: FloatArray<A, C>; r: FloatArray<A, C> },
  ['cq', 'r']
>;
/**
 * The product of c and q, the triangular factor r, and the column order `p`: q r is the columns `p`
 * of a.
 */
export type PivotedQrMultiplyResult<A, C = A> = Results<
  { cq: FloatArray<A, C>; r: FloatArray<A, C>; p: LnArray<'int32'> },
  ['cq', 'r', 'p']
>;

const rqOptions = /* @__PURE__ */ (() => ({
  mode: oneOf('full', 'economic', 'r'),
  ...FAILURE_OPTIONS,
}))();
const multiplyOptions = /* @__PURE__ */ (() => ({
  mode: oneOf('right', 'left'),
  pivoting: flag(false),
  conjugate: flag(false),
  ...FAILURE_OPTIONS,
}))();

/**
 * The factors in a = r q for each matrix of (...,m,n). q has orthonormal rows, and r is zero below
 * the diagonal that ends in its last entry.
 */
export function rq<A extends ArrayInput, Mode extends 'full' | 'economic' | 'r' = 'full'>(
  a: A,
  options?: RqOptions<Mode>,
): Mode extends 'r' ? FloatArray<A> : RqResult<A>;
export function rq(a: ArrayInput, options?: RqOptions): unknown {
  checkArity('rq', arguments, 2);
  const { mode, ...onFailure } = readOptions('rq', options, rqOptions);
  const source = toStrided('rq', a);
  const { m, n } = coreSizes('rq', 'a(m,n)', source);
  // RQ is the LQ factorisation of the matrix with its rows and its columns in reverse order.
  const call = lqCall(
    'rq',
    backwards(source),
    mode === 'full' ? 'complete' : mode === 'r' ? 'r' : 'reduced',
  );
  const advice = mode === 'full' ? "Pass { mode: 'economic' } for the reduced factors." : undefined;
  const [q, r] = execute({ ...call, advice }, onFailure)
    .slice(0, 2)
    .map((x) => cast('rq', backwards(x), x.dtype));
  if (mode !== 'r') return named({ r, q });
  const whole = allocate('rq', source.shape, r.dtype);
  copyInto(blockOf(whole, 0, Math.max(n - m, 0), m, Math.min(m, n)), r);
  return wrap(whole);
}

/**
 * Factors a (...,m,n) as the reduced q r, and gives c q for c of (...,p,m), or q c for c of (...,k,p),
 * where k = min(m, n). `c` is a vector only if it is exactly 1-D.
 */
export function qrMultiply<
  A extends ArrayInput,
  C extends ArrayInput,
  Pivoting extends boolean = false,
>(
  a: A,
  c: C,
  options?: QrMultiplyOptions<Pivoting>,
): Pivoting extends true ? PivotedQrMultiplyResult<A, C> : QrMultiplyResult<A, C> {
  const fn = 'qrMultiply';
  checkArity(fn, arguments, 3);
  const chosen = readOptions(fn, options, multiplyOptions);
  const inputs = [toStrided(fn, a), toStrided(fn, c, 'c')];
  const isLeft = chosen.mode === 'left';
  const operands = parseSignature(isLeft ? 'a(m,n), c(k,p?) ->' : 'a(m,n), c(p?,m) ->').inputs;
  bindSizes(fn, operands, inputs, ({ m, n }) => ({ k: Math.min(m, n) }));
  const call = {
    ...qrCall(fn, inputs[0], 'reduced', chosen.pivoting),
    dtype: commonFloat(...inputs),
  };
  const [q, r, , p] = execute(call, chosen);
  const factor = chosen.conjugate ? conjugated(fn, q) : q;
  const cq = isLeft ? product(fn, factor, inputs[1]) : product(fn, inputs[1], factor);
  return named(chosen.pivoting ? { cq, r, p } : { cq, r });
}
