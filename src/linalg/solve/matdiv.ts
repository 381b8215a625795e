// Division that chooses between solving and least squares.
import { wrapOnce, type ResultOptions } from '../../array/lnarray.js';
import type { CommonFloat, FloatArray } from '../../array/results.js';
import { RANK_OPTIONS, type RankOptions, type Side } from '../../ops/division/lstsq.js';
import { DIVISION_OPTIONS } from '../../ops/division/solve.js';
import { checkArity, readOptions } from '../../options.js';
import { raiseFailures } from '../../stack/failures.js';
import type { ConditionOptions } from '../../stack/ill-conditioning.js';
import type { DType } from '../../strided/dtype.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import type { Strided } from '../../strided/strided.js';
import { solveOrLstsq } from './solve-or-lstsq.js';

/** The options of `matldiv` and `matrdiv`. */
export interface MatdivOptions<D extends DType = DType>
  extends RankOptions, ResultOptions<D>, ConditionOptions {}

const matdivOptions = /* @__PURE__ */ (() => ({ ...RANK_OPTIONS, ...DIVISION_OPTIONS }))();

function divide(fn: string, side: Side, a: unknown, b: unknown, options: unknown): Strided {
  const chosen = readOptions(fn, options, matdivOptions);
  const result = solveOrLstsq(fn, side, toStrided(fn, a), toStrided(fn, b, 'b'), chosen);
  raiseFailures(fn, result, chosen);
  return result.outputs[0];
}

/**
 * Left division, MATLAB's a \ b: (...,m,n), (...,m,r) to (...,n,r). It is `solve` for each square
 * matrix without an exactly zero pivot, and `lstsq` for the others.
 */
export function matldiv<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options?: MatdivOptions<NoInfer<CommonFloat<A, B>>>,
): FloatArray<A, B> {
  checkArity('matldiv', arguments, 3);
  return wrapOnce(divide('matldiv', 'left', a, b, options));
}

/**
 * Right division, MATLAB's b / a: (...,r,m), (...,n,m) to (...,r,n). It is `rsolve` for each square
 * matrix without an exactly zero pivot, and `rlstsq` for the others.
 */
export function matrdiv<B extends ArrayInput, A extends ArrayInput>(
  b: B,
  a: A,
  options?: MatdivOptions<NoInfer<CommonFloat<A, B>>>,
): FloatArray<A, B> {
  checkArity('matrdiv', arguments, 3);
  return wrapOnce(divide('matrdiv', 'right', a, b, options));
}
