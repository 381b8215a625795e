// Whole powers of a square matrix.
import { fillOnes } from '../array/create/basic.js';
import { wrap } from '../array/lnarray.js';
import type { FloatArray } from '../array/results.js';
import { execute } from '../broadcast.js';
import { describe } from '../errors.js';
import { coreSizes } from '../ops/checks.js';
import { diagonals } from '../ops/diagonals.js';
import { invCall } from '../ops/exact.js';
import { product } from '../ops/product.js';
import { checkArity, readOptions } from '../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../stack/failures.js';
import { asDType, cast } from '../strided/copy.js';
import { floatOf } from '../strided/dtype.js';
import { toStrided, type ArrayInput } from '../strided/input.js';
import { allocate, type Strided } from '../strided/strided.js';

/** a^n for n ≥ 1, by repeated squaring. For n = 1 it is `a` itself. */
function power(fn: string, a: Strided, n: number | bigint): Strided {
  let result = a;
  for (const bit of BigInt(n).toString(2).slice(1)) {
    result = product(fn, result, result);
    if (bit === '1') result = product(fn, result, a);
  }
  return result;
}

/**
 * Each matrix of (...,m,m) to the power `n`, a whole number of any size. A negative power inverts
 * first, and only that can fail.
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
  const dtype = floatOf(base.dtype);
  coreSizes(fn, 'a(m,m)', base);
  if (typeof n !== 'bigint' && !Number.isInteger(n)) {
    throw new TypeError(`${fn}: n must be an integer, but got ${describe(n)}.`);
  }
  if (n < 0) {
    return wrap(power(fn, execute(invCall(fn, base), onFailure)[0], -n));
  }
  if (n > 0) return wrap(power(fn, (n < 2 ? cast : asDType)(fn, base, dtype), n));
  const identities = allocate(fn, base.shape, dtype);
  fillOnes(fn, diagonals(identities));
  return wrap(identities);
}
