// The Cholesky factorisation.
import { wrapOnce, type ResultOptions } from '../../array/lnarray.js';
import type { CommonFloat, FloatArray } from '../../array/results.js';
import { execute } from '../../broadcast.js';
import { choleskyCall } from '../../ops/division/structured.js';
import { checkArity, flag, checkOptions } from '../../options.js';
import { RUN_OPTIONS } from '../../stack/failures.js';
import type { DType } from '../../strided/dtype.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';

/** The options of `cholesky`. `D` is the dtype of `out`. */
export interface CholeskyOptions<D extends DType = never> extends ResultOptions<D> {
  /** Reads the upper triangle, and gives the upper factor u in a = uᴴ u. */
  upper?: boolean;
}

const choleskyOptions = /* @__PURE__ */ (() => ({ upper: flag(false), ...RUN_OPTIONS }))();

/**
 * The lower triangular l in a = l lᴴ, for each Hermitian positive definite matrix of (...,n,n). Only
 * the lower triangle of a is read.
 *
 * @example
 * ```js
 * import { cholesky } from 'lnarray';
 *
 * console.log(cholesky([[4, 2], [2, 10]])); // => array([[2., 0.], [1., 3.]])
 * ```
 */
export function cholesky<A extends ArrayInput>(
  a: A,
  options?: CholeskyOptions<NoInfer<CommonFloat<A>>>,
): FloatArray<A> {
  checkArity('cholesky', arguments, 2);
  const chosen = checkOptions('cholesky', options, choleskyOptions);
  const call = choleskyCall('cholesky', toStrided('cholesky', a), chosen.upper);
  return wrapOnce(execute(call, chosen)[0]);
}
