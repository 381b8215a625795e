// The polar decomposition.
import { named, type FloatArray, type Results } from '../../array/results.js';
import { execute } from '../../broadcast.js';
import { product } from '../../ops/calls/matmul.js';
import { svdCall } from '../../ops/calls/svd.js';
import { add, div, mul } from '../../ops/elementwise/arithmetic.js';
import { rescaled } from '../../ops/matrix/scaling.js';
import { checkArity, oneOf, readOptions } from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import { adjoint, asRow, asScalar } from '../../strided/views.js';

/** The options of `polar`. */
export interface PolarOptions extends FailureOptions {
  /** `'right'`, the default, gives a = u p with p (n,n); `'left'` gives a = p u with p (m,m). */
  side?: 'right' | 'left';
}

/** The factors in a = u p, or in a = p u. */
export type PolarResult<A> = Results<{ u: FloatArray<A>; p: FloatArray<A> }, ['u', 'p']>;

const polarOptions = /* @__PURE__ */ (() => ({
  side: oneOf('right', 'left'),
  ...FAILURE_OPTIONS,
}))();

/**
 * The polar decomposition of each matrix of (...,m,n). u (...,m,n) has orthonormal columns or rows,
 * and p is Hermitian and positive semidefinite.
 */
export function polar<A extends ArrayInput>(a: A, options?: PolarOptions): PolarResult<A> {
  const fn = 'polar';
  checkArity(fn, arguments, 2);
  const chosen = readOptions(fn, options, polarOptions);
  const { scaled, factors } = rescaled(fn, toStrided(fn, a));
  const [w, s, vh] = execute(svdCall(fn, scaled, { fullMatrices: false, computeUv: true }), chosen);
  const v = chosen.side === 'left' ? w : adjoint(fn, vh);
  // p is formed as h + hᴴ, where h = v diag(s / 2) vᴴ, so that it is exactly Hermitian.
  const half = product(fn, mul(fn, v, asRow(mul(fn, s, 0.5), fn)), adjoint(fn, v));
  const p = add(fn, half, adjoint(fn, half));
  return named({ u: product(fn, w, vh), p: factors ? div(fn, p, asScalar(factors, fn)) : p });
}
