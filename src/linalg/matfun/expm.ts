// The matrix exponential.
import { wrap } from '../../array/lnarray.js';
import type { FloatArray } from '../../array/results.js';
import { execute } from '../../broadcast.js';
import { checkArity, readOptions } from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import { EXPM_OP } from './expm-operation.js';

/**
 * The exponential of each matrix of (...,n,n), by scaling and squaring with Padé approximants.
 *
 * @example
 * ```js
 * import { expm } from 'lnarray';
 *
 * // A rotation by one radian.
 * console.log(expm([[0, -1], [1, 0]])); // => array([[0.540, -0.841], [0.841, 0.540]])
 * ```
 */
export function expm<A extends ArrayInput>(a: A, options?: FailureOptions): FloatArray<A> {
  checkArity('expm', arguments, 2);
  const onFailure = readOptions('expm', options, FAILURE_OPTIONS);
  const inputs = [toStrided('expm', a)];
  const signature = 'a(n,n) -> (n,n)';
  return wrap(execute({ fn: 'expm', op: EXPM_OP, signature, inputs }, onFailure)[0]);
}
