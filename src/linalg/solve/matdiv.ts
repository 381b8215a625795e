// Division that chooses between solving and least squares.
import { wrap } from '../../array/lnarray.js';
import type { FloatArray } from '../../array/results.js';
import { RANK_OPTIONS, type RankOptions, type Side } from '../../ops/division/lstsq.js';
import { checkArity, readOptions } from '../../options.js';
import { raiseFailures } from '../../stack/failures.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import type { Strided } from '../../strided/strided.js';
import { solveOrLstsq } from './solve-or-lstsq.js';

function divide(fn: string, side: Side, a: unknown, b: unknown, options: unknown): Strided {
  const chosen = readOptions(fn, options, RANK_OPTIONS);
  const result = solveOrLstsq(fn, side, toStrided(fn, a), toStrided(fn, b, 'b'), chosen.rcond);
  raiseFailures(fn, result, chosen);
  return result.outputs[0];
}

/**
 * a \ b: (...,m,n), (...,m,r) to (...,n,r). It is `solve` for each square matrix without an exactly
 * zero pivot, and `lstsq` for the others.
 */
export function matldiv<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options?: RankOptions,
): FloatArray<A, B> {
  checkArity('matldiv', arguments, 3);
  return wrap(divide('matldiv', 'left', a, b, options));
}

/** b / a: (...,r,m), (...,n,m) to (...,r,n). It chooses `rsolve` or `rlstsq` as `matldiv` does. */
export function matrdiv<B extends ArrayInput, A extends ArrayInput>(
  b: B,
  a: A,
  options?: RankOptions,
): FloatArray<A, B> {
  checkArity('matrdiv', arguments, 3);
  return wrap(divide('matrdiv', 'right', a, b, options));
}
