// The Fréchet derivative of the matrix exponential.
import { named, type FloatArray, type Results } from '../../array/results.js';
import { execute } from '../../broadcast.js';
import { div, mul } from '../../ops/elementwise/arithmetic.js';
import { coreSizes } from '../../ops/matrix/core-sizes.js';
import { blockOf, sharedStack } from '../../ops/matrix/matrix-views.js';
import { normalized } from '../../ops/matrix/scaling.js';
import { checkArity, readOptions } from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import { asDType, cast, copyInto } from '../../strided/copy.js';
import { commonFloat, doubleOf } from '../../strided/dtype.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import { allocate } from '../../strided/strided.js';
import { asScalar } from '../../strided/views.js';
import { EXPM_OP } from './expm-operation.js';

/** The exponential, and its derivative in one direction. */
export type ExpmFrechetResult<A, E = A> = Results<
  { expm: FloatArray<A, E>; frechet: FloatArray<A, E> },
  ['expm', 'frechet']
>;

/**
 * The direction e is scaled to about this size, so that it adds no squarings to those that a needs.
 */
const DIRECTION_SIZE = 2 ** -16;

/** expm(a), and the derivative of expm(a + t e) at t = 0, for a and e of (...,n,n). */
export function expmFrechet<A extends ArrayInput, E extends ArrayInput>(
  a: A,
  e: E,
  options?: FailureOptions,
): ExpmFrechetResult<A, E> {
  const fn = 'expmFrechet';
  checkArity(fn, arguments, 3);
  const onFailure = readOptions(fn, options, FAILURE_OPTIONS);
  const [point, direction] = [toStrided(fn, a), toStrided(fn, e, 'e')];
  const { n } = coreSizes(fn, 'a(n,n), e(n,n)', point, direction);
  const dtype = commonFloat(point, direction);
  // The exponential of [[a, e], [0, a]] has the derivative in the place of e.
  const both = allocate(
    fn,
    [...sharedStack(fn, [point, direction], [2, 2]), 2 * n, 2 * n],
    doubleOf(dtype),
  );
  const [scaled, divisors] = normalized(fn, direction);
  copyInto(blockOf(both, 0, 0, n, n), point, fn);
  copyInto(blockOf(both, n, n, n, n), point, fn);
  copyInto(blockOf(both, 0, n, n, n), mul(fn, scaled, DIRECTION_SIZE), fn);
  const [whole] = execute(
    { fn, op: EXPM_OP, signature: 'a(n,n) -> (n,n)', inputs: [both] },
    onFailure,
  );
  const frechet = mul(
    fn,
    div(fn, blockOf(whole, 0, n, n, n), DIRECTION_SIZE),
    asScalar(divisors, fn),
  );
  return named({
    expm: cast(fn, blockOf(whole, 0, 0, n, n), dtype),
    frechet: asDType(fn, frechet, dtype),
  });
}
