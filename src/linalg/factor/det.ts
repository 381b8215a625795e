// Determinants and their logarithms.
import { wrap } from '../../array/lnarray.js';
import { named, type FloatArray, type RealArray, type Results } from '../../array/results.js';
import { execute, type Operation } from '../../broadcast.js';
import { checkArity, readOptions } from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';

const DET_OP: Operation = { name: 'det', cost: { passes: 1 } };

/** A determinant as sign · exp(logabsdet). A singular matrix has sign 0 and logabsdet -Infinity. */
export type SlogdetResult<A> = Results<
  { sign: FloatArray<A>; logabsdet: RealArray<A> },
  ['sign', 'logabsdet']
>;

/**
 * The determinant of each matrix: (...,n,n) to (...). It overflows only if the true value does.
 *
 * @example
 * ```js
 * import { det } from 'lnarray';
 *
 * console.log(det([[2, 1], [1, 3]]).item()); // => 5
 * ```
 */
export function det<A extends ArrayInput>(a: A, options?: FailureOptions): FloatArray<A> {
  checkArity('det', arguments, 2);
  const onFailure = readOptions('det', options, FAILURE_OPTIONS);
  const inputs = [toStrided('det', a)];
  return wrap(execute({ fn: 'det', op: DET_OP, signature: 'a(n,n) -> ()', inputs }, onFailure)[0]);
}

/**
 * The sign of the determinant of each matrix of (...,n,n), and the logarithm of its magnitude.
 *
 * @example
 * ```js
 * import { slogdet } from 'lnarray';
 *
 * // The determinant is 1e400, which overflows.
 * const { sign, logabsdet } = slogdet([[1e200, 0], [0, 1e200]]);
 * console.log(sign.item(), logabsdet.item()); // => 1 921.034
 * ```
 */
export function slogdet<A extends ArrayInput>(a: A, options?: FailureOptions): SlogdetResult<A> {
  checkArity('slogdet', arguments, 2);
  const onFailure = readOptions('slogdet', options, FAILURE_OPTIONS);
  const inputs = [toStrided('slogdet', a)];
  const signature = 'a(n,n) -> (), ():real';
  const [sign, logabsdet] = execute({ fn: 'slogdet', op: DET_OP, signature, inputs }, onFailure);
  return named({ sign, logabsdet });
}
