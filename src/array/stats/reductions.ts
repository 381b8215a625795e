// Reductions and running totals, as functions of any input.
import { readMask } from '../../ops/elementwise/choose.js';
import * as extremes from '../../ops/reduce/extremes.js';
import * as missing from '../../ops/reduce/missing.js';
import * as products from '../../ops/reduce/prod-cumulative.js';
import * as sums from '../../ops/reduce/sums.js';
import type { SumOf } from '../../ops/reduce/sums.js';
import { spread } from '../../ops/reduce/variance.js';
import { checkArity } from '../../options.js';
import type { DType, FloatOf, RealOf } from '../../strided/dtype.js';
import { toStrided, type ArrayInput, type DTypeOf } from '../../strided/input.js';
import { wrapOnce } from '../lnarray.js';
import type { LineOptions, LnArray, ReduceOptions, SpreadOptions } from '../lnarray.js';

/**
 * The sum over some axes, by default all.
 *
 * @example
 * ```js
 * import { sum } from 'lnarray';
 *
 * console.log(sum([[1, 2], [3, 4]]).item()); // => 10
 * console.log(sum([[1, 2], [3, 4]], { axis: 0 })); // => array([4., 6.])
 * ```
 */
export function sum<A extends ArrayInput>(
  a: A,
  options?: ReduceOptions<NoInfer<SumOf<DTypeOf<A>>>>,
): LnArray<SumOf<DTypeOf<A>>> {
  checkArity('sum', arguments, 2);
  return wrapOnce(sums.sum('sum', toStrided('sum', a), options));
}

/**
 * The mean over some axes, by default all.
 *
 * @example
 * ```js
 * import { mean } from 'lnarray';
 *
 * console.log(mean([[1, 2], [3, 4]], { axis: 1 })); // => array([1.5, 3.5])
 * ```
 */
export function mean<A extends ArrayInput>(
  a: A,
  options?: ReduceOptions<NoInfer<FloatOf<DTypeOf<A>>>>,
): LnArray<FloatOf<DTypeOf<A>>> {
  checkArity('mean', arguments, 2);
  return wrapOnce(sums.mean('mean', toStrided('mean', a), options));
}

/** The largest element over some axes, by default all. NaN propagates. */
export function max<A extends ArrayInput>(
  a: A,
  options?: ReduceOptions<NoInfer<DTypeOf<A>>>,
): LnArray<DTypeOf<A>> {
  checkArity('max', arguments, 2);
  return wrapOnce(extremes.max('max', toStrided('max', a), options));
}

/** The smallest element over some axes, by default all. NaN propagates. */
export function min<A extends ArrayInput>(
  a: A,
  options?: ReduceOptions<NoInfer<DTypeOf<A>>>,
): LnArray<DTypeOf<A>> {
  checkArity('min', arguments, 2);
  return wrapOnce(extremes.min('min', toStrided('min', a), options));
}

/** The index of the first largest element, or first NaN, along an axis or in the flattened array. */
export function argmax(a: ArrayInput, options?: LineOptions<'int32'>): LnArray<'int32'> {
  checkArity('argmax', arguments, 2);
  return wrapOnce(extremes.argExtreme('argmax', toStrided('argmax', a), options, 1));
}

/** The index of the first smallest element, or first NaN, along an axis or in the flattened array. */
export function argmin(a: ArrayInput, options?: LineOptions<'int32'>): LnArray<'int32'> {
  checkArity('argmin', arguments, 2);
  return wrapOnce(extremes.argExtreme('argmin', toStrided('argmin', a), options, -1));
}

/** Whether any element is true, or not 0, over some axes, by default all. */
export function any(a: ArrayInput, options?: ReduceOptions<'bool'>): LnArray<'bool'> {
  checkArity('any', arguments, 2);
  return wrapOnce(extremes.truth('any', toStrided('any', a), options, false));
}

/** Whether every element is true, or not 0, over some axes, by default all. */
export function all(a: ArrayInput, options?: ReduceOptions<'bool'>): LnArray<'bool'> {
  checkArity('all', arguments, 2);
  return wrapOnce(extremes.truth('all', toStrided('all', a), options, true));
}

/** How many elements are true, or not 0, over some axes, by default all. */
export function countNonzero(a: ArrayInput, options?: ReduceOptions<'int32'>): LnArray<'int32'> {
  checkArity('countNonzero', arguments, 2);
  return wrapOnce(sums.sum('countNonzero', readMask('countNonzero', a), options));
}

/** The product over some axes, by default all. */
export function prod<A extends ArrayInput>(
  a: A,
  options?: ReduceOptions<NoInfer<SumOf<DTypeOf<A>>>>,
): LnArray<SumOf<DTypeOf<A>>> {
  checkArity('prod', arguments, 2);
  return wrapOnce(products.prod('prod', toStrided('prod', a), options));
}

/**
 * The variance, Σ |x − mean|² / (n − ddof), over some axes, by default all. `ddof` defaults to 0.
 */
export function variance<A extends ArrayInput>(
  a: A,
  options?: SpreadOptions<NoInfer<RealOf<DTypeOf<A>>>>,
): LnArray<RealOf<DTypeOf<A>>> {
  checkArity('variance', arguments, 2);
  return wrapOnce(spread('variance', toStrided('variance', a), options, false));
}

/**
 * The standard deviation, √(Σ |x − mean|² / (n − ddof)), over some axes, by default all. `ddof`
 * defaults to 0.
 */
export function std<A extends ArrayInput>(
  a: A,
  options?: SpreadOptions<NoInfer<RealOf<DTypeOf<A>>>>,
): LnArray<RealOf<DTypeOf<A>>> {
  checkArity('std', arguments, 2);
  return wrapOnce(spread('std', toStrided('std', a), options, true));
}

/** The sum of the elements that are not NaN, over some axes, by default all. */
export function nansum<A extends ArrayInput>(
  a: A,
  options?: ReduceOptions<NoInfer<SumOf<DTypeOf<A>>>>,
): LnArray<SumOf<DTypeOf<A>>> {
  checkArity('nansum', arguments, 2);
  return wrapOnce(missing.nansum('nansum', toStrided('nansum', a), options));
}

/**
 * The mean of the elements that are not NaN, over some axes, by default all. It is NaN if there
 * are none.
 */
export function nanmean<A extends ArrayInput>(
  a: A,
  options?: ReduceOptions<NoInfer<FloatOf<DTypeOf<A>>>>,
): LnArray<FloatOf<DTypeOf<A>>> {
  checkArity('nanmean', arguments, 2);
  return wrapOnce(missing.nanmean('nanmean', toStrided('nanmean', a), options));
}

/**
 * The standard deviation of the elements that are not NaN, over some axes, by default all. It is NaN
 * if there are no more than `ddof` of them.
 */
export function nanstd<A extends ArrayInput>(
  a: A,
  options?: SpreadOptions<NoInfer<RealOf<DTypeOf<A>>>>,
): LnArray<RealOf<DTypeOf<A>>> {
  checkArity('nanstd', arguments, 2);
  return wrapOnce(missing.nanstd('nanstd', toStrided('nanstd', a), options));
}

/** The options of `cumsum` and `cumprod`. */
type RunningOptions<D extends DType = DType> = Omit<LineOptions<D>, 'keepdims'>;

/** The running sums along an axis, or by default of the flattened array. */
export function cumsum<A extends ArrayInput>(
  a: A,
  options?: RunningOptions<NoInfer<SumOf<DTypeOf<A>>>>,
): LnArray<SumOf<DTypeOf<A>>> {
  checkArity('cumsum', arguments, 2);
  return wrapOnce(products.cumsum('cumsum', toStrided('cumsum', a), options));
}

/** The running products along an axis, or by default of the flattened array. */
export function cumprod<A extends ArrayInput>(
  a: A,
  options?: RunningOptions<NoInfer<SumOf<DTypeOf<A>>>>,
): LnArray<SumOf<DTypeOf<A>>> {
  checkArity('cumprod', arguments, 2);
  return wrapOnce(products.cumprod('cumprod', toStrided('cumprod', a), options));
}
