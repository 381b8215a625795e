// Integer powers of a square matrix.
import { wrap } from '../../array/lnarray.js';
import type { FloatArray } from '../../array/results.js';
import { describe } from '../../errors.js';
import { coreSizes } from '../../ops/matrix/core-sizes.js';
import { integerPower } from '../../ops/matrix/repeated-squaring.js';
import { checkArity, readOptions } from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';

/**
 * Each matrix of (...,m,m) to the power `n`, an integer of any size. A negative power inverts
 * first, and only that can fail.
 *
 * @example
 * ```js
 * import { matrixPower } from 'lnarray';
 *
 * console.log(matrixPower([[1, 1], [1, 0]], 10)); // => array([[89., 55.], [55., 34.]])
 * ```
 */
export function matrixPower<A extends ArrayInput>(
  a: A,
  n: number | bigint,
  options?: FailureOptions,
): FloatArray<A> {
  const fn = 'matrixPower';
  checkArity(fn, arguments, 3);
  const onFailure = readOptions(fn, options, FAILURE_OPTIONS);
  const base = toStrided(fn, a);
  coreSizes(fn, 'a(m,m)', base);
  if (typeof n !== 'bigint' && !Number.isInteger(n)) {
    throw new TypeError(`${fn}: n must be an integer, but got ${describe(n)}.`);
  }
  return wrap(integerPower(fn, base, n, onFailure));
}
