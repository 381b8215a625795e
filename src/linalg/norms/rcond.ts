// The estimate of the reciprocal condition number.
import { wrap } from '../../array/lnarray.js';
import type { RealArray } from '../../array/results.js';
import { execute, type Operation } from '../../broadcast.js';
import { checkArity, checkOptions } from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';

const RCOND_OP: Operation = { name: 'rcond', cost: { passes: 1 } };

/**
 * Estimates 1 / cond₁ of each matrix from its LU factors, as LAPACK's gecon does: (...,n,n) to
 * (...). The estimate is never below the true value but for rounding, and seldom over three times
 * it. It is 0 for an exactly zero pivot, and 1 for an empty matrix.
 */
export function rcond<A extends ArrayInput>(a: A, options?: FailureOptions): RealArray<A> {
  const fn = 'rcond';
  checkArity(fn, arguments, 2);
  const chosen = checkOptions(fn, options, FAILURE_OPTIONS);
  const inputs = [toStrided(fn, a)];
  return wrap(execute({ fn, op: RCOND_OP, signature: 'a(n,n) -> ():real', inputs }, chosen)[0]);
}
