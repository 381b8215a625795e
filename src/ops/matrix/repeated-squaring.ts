// Integer powers of a square matrix, by repeated squaring.
import { execute } from '../../broadcast.js';
import type { FailureOptions } from '../../stack/failures.js';
import { asDType, cast, copyInto } from '../../strided/copy.js';
import { floatOf, type DType } from '../../strided/dtype.js';
import { toStrided } from '../../strided/input.js';
import { allocate, type Strided } from '../../strided/strided.js';
import { product } from '../calls/matmul.js';
import { invCall } from '../division/solve.js';
import { diagonals } from './diagonals.js';

/** a^n for n ≥ 1, by repeated squaring. For n = 1 it is `a` itself. */
function power(fn: string, a: Strided, n: number | bigint): Strided {
  let result = a;
  for (const bit of BigInt(n).toString(2).slice(1)) {
    result = product(fn, result, result);
    if (bit === '1') result = product(fn, result, a);
  }
  return result;
}

/** a^n for any integer n, in new memory. A negative power inverts first, and only that can fail. */
export function integerPower(
  fn: string,
  a: Strided,
  n: number | bigint,
  onFailure: FailureOptions,
): Strided {
  const dtype = floatOf(a.dtype);
  if (n < 0) return power(fn, execute(invCall(fn, a), onFailure)[0], -n);
  if (n > 0) return power(fn, (n < 2 ? cast : asDType)(fn, a, dtype), n);
  return identities(fn, a.shape, dtype);
}

/** A stack of identity matrices. */
export function identities(fn: string, shape: readonly number[], dtype: DType): Strided {
  const result = allocate(fn, shape, dtype);
  copyInto(diagonals(result), toStrided(fn, 1), fn);
  return result;
}
