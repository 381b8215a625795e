// Square roots, logarithms, powers and signs of matrices.
import { wrap } from '../../array/lnarray.js';
import type { ComplexArray, FloatArray } from '../../array/results.js';
import type { Call, Operation } from '../../broadcast.js';
import { executeInDouble } from '../../ops/calls/double-precision.js';
import { coreSizes } from '../../ops/matrix/core-sizes.js';
import { integerPower } from '../../ops/matrix/repeated-squaring.js';
import { checkArity, oneOf, readOptions } from '../../options.js';
import { FAILURE_OPTIONS, type Causes, type FailureOptions } from '../../stack/failures.js';
import { readFinite } from '../../strided/arguments.js';
import { asDType, cast } from '../../strided/copy.js';
import { complexOf, epsilonOf, floatOf, isComplex } from '../../strided/dtype.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import type { Strided } from '../../strided/strided.js';
import { realPart } from '../../strided/views.js';
import { FUNM_MODULE } from '../../wasm/module-names.js';

const FUNM_OP: Operation = {
  name: 'funm',
  module: FUNM_MODULE,
  options: ['function', 'exponent', 'wantsReal', 'epsilonRatio'],
  cost: { passes: 24 },
};

/** The options of `sqrtm`, `logm` and `fractionalMatrixPower`. */
export interface MatrixFunctionOptions<Output = 'real' | 'complex'> extends FailureOptions {
  /**
   * By default the result has the dtype of the input, and a real matrix with a negative eigenvalue
   * fails as `'NOT_POSITIVE_DEFINITE'`. `'complex'` makes the result complex, whatever the input.
   */
  output?: Output;
}

/** The array type of a matrix function of `A`, for a given value of the option `output`. */
export type MatrixFunctionResult<A, Output> = Output extends 'complex'
  ? ComplexArray<A>
  : FloatArray<A>;

const functionOptions = /* @__PURE__ */ (() => ({
  output: oneOf('real', 'complex'),
  ...FAILURE_OPTIONS,
}))();

/** The matrix functions, in the order of the enum in native/modules/funm/state.h. */
const KINDS = ['square root', 'logarithm', 'power', 'sign'] as const;

function evaluate(
  fn: string,
  kind: (typeof KINDS)[number],
  a: Strided,
  p: number,
  chosen: MatrixFunctionOptions,
): Strided {
  const wantsReal = !isComplex(a.dtype) && chosen.output !== 'complex';
  const flaw =
    kind === 'sign'
      ? 'has an eigenvalue on the imaginary axis'
      : p > 0
        ? 'has a defective zero eigenvalue'
        : 'is singular';
  const causes: Causes = {
    SINGULAR: `the matrix ${flaw}, to within rounding, and so has no principal ${kind}`,
    NOT_POSITIVE_DEFINITE: `the matrix has a negative eigenvalue, so its principal ${kind} is not real. Pass { output: 'complex' }.`,
    NO_CONVERGENCE: 'the result overflows, or the iteration did not converge',
    ILL_CONDITIONED:
      kind === 'sign'
        ? 'an eigenvalue may be on the imaginary axis'
        : 'a small eigenvalue cannot be told from zero. Add a small multiple of the identity.',
  };
  const options = {
    function: KINDS.indexOf(kind),
    exponent: p,
    wantsReal,
    epsilonRatio: epsilonOf(a.dtype) / Number.EPSILON,
  };
  const call: Call = {
    fn,
    op: FUNM_OP,
    signature: 'a(n,n) -> (n,n)',
    inputs: [a],
    options,
    dtype: complexOf(a.dtype),
  };
  const [result] = executeInDouble(call, chosen, causes);
  return wantsReal ? cast(fn, realPart(result), floatOf(a.dtype)) : result;
}

/**
 * The principal square root of each matrix of (...,n,n): the x with x² = a whose eigenvalues lie in
 * the right half-plane. A defective zero eigenvalue is `'SINGULAR'`.
 *
 * @example
 * ```js
 * import { sqrtm } from 'lnarray';
 *
 * console.log(sqrtm([[5, 4], [4, 5]])); // => array([[2., 1.], [1., 2.]])
 * ```
 */
export function sqrtm<A extends ArrayInput, Output extends 'real' | 'complex' = 'real'>(
  a: A,
  options?: MatrixFunctionOptions<Output>,
): MatrixFunctionResult<A, NoInfer<Output>>;
export function sqrtm(a: ArrayInput, options?: MatrixFunctionOptions): unknown {
  checkArity('sqrtm', arguments, 2);
  const chosen = readOptions('sqrtm', options, functionOptions);
  return wrap(evaluate('sqrtm', 'square root', toStrided('sqrtm', a), 0.5, chosen));
}

/**
 * The principal logarithm of each matrix of (...,n,n): the x with expm(x) = a whose eigenvalues have
 * imaginary parts in (−π, π]. A singular matrix has none, and is `'SINGULAR'`.
 */
export function logm<A extends ArrayInput, Output extends 'real' | 'complex' = 'real'>(
  a: A,
  options?: MatrixFunctionOptions<Output>,
): MatrixFunctionResult<A, NoInfer<Output>>;
export function logm(a: ArrayInput, options?: MatrixFunctionOptions): unknown {
  checkArity('logm', arguments, 2);
  const chosen = readOptions('logm', options, functionOptions);
  return wrap(evaluate('logm', 'logarithm', toStrided('logm', a), 0, chosen));
}

/** The principal power p of each matrix of (...,n,n). For an integer p it is `matrixPower`. */
export function fractionalMatrixPower<
  A extends ArrayInput,
  Output extends 'real' | 'complex' = 'real',
>(
  a: A,
  p: number,
  options?: MatrixFunctionOptions<Output>,
): MatrixFunctionResult<A, NoInfer<Output>>;
export function fractionalMatrixPower(
  a: ArrayInput,
  p: number,
  options?: MatrixFunctionOptions,
): unknown {
  const fn = 'fractionalMatrixPower';
  checkArity(fn, arguments, 3);
  const chosen = readOptions(fn, options, functionOptions);
  const base = toStrided(fn, a);
  if (!Number.isInteger(readFinite(fn, 'p', p)))
    return wrap(evaluate(fn, 'power', base, p, chosen));
  coreSizes(fn, 'a(n,n)', base);
  const result = integerPower(fn, base, p, chosen);
  return wrap(chosen.output === 'complex' ? asDType(fn, result, complexOf(result.dtype)) : result);
}

/**
 * The sign of each matrix of (...,n,n): each eigenvalue becomes the sign of its real part. One on the
 * imaginary axis is `'SINGULAR'`.
 */
export function signm<A extends ArrayInput>(a: A, options?: FailureOptions): FloatArray<A> {
  checkArity('signm', arguments, 2);
  const onFailure = readOptions('signm', options, FAILURE_OPTIONS);
  return wrap(evaluate('signm', 'sign', toStrided('signm', a), 0, onFailure));
}
