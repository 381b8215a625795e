// Sums and extremes, as functions of any input.
import * as extremes from '../../ops/reduce/extremes.js';
import * as sums from '../../ops/reduce/sums.js';
import type { SumOf } from '../../ops/reduce/sums.js';
import { checkArity } from '../../options.js';
import type { FloatOf } from '../../strided/dtype.js';
import { toStrided, type ArrayInput, type DTypeOf } from '../../strided/input.js';
import { wrapOnce, type LnArray, type ReduceOptions } from '../lnarray.js';

/** The sum over some axes, by default all. */
export function sum<A extends ArrayInput>(
  a: A,
  options?: ReduceOptions<NoInfer<SumOf<DTypeOf<A>>>>,
): LnArray<SumOf<DTypeOf<A>>> {
  checkArity('sum', arguments, 2);
  return wrapOnce(sums.sum('sum', toStrided('sum', a), options));
}

/** The mean over some axes, by default all. */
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
