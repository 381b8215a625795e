// Elementwise arithmetic and reductions, as functions of any input.
import * as close from './close.js';
import type { CloseOptions } from './close.js';
import type { FloatOf } from './dtype.js';
import * as elementwise from './elementwise.js';
import type { ResultOf } from './elementwise.js';
import { toStrided, type ArrayInput, type DTypeOf } from './input.js';
import { wrap, type LnArray } from './lnarray.js';
import * as reduce from './reduce.js';
import type { ReduceOptions, SumOf } from './reduce.js';
import type { PartOf } from './views.js';

/** The elementwise sum, with broadcasting. */
export function add<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
): LnArray<ResultOf<A, B>> {
  return wrap(elementwise.add('add', a, b));
}

/** The elementwise difference, with broadcasting. */
export function sub<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
): LnArray<ResultOf<A, B>> {
  return wrap(elementwise.sub('sub', a, b));
}

/** The elementwise product, with broadcasting. */
export function mul<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
): LnArray<ResultOf<A, B>> {
  return wrap(elementwise.mul('mul', a, b));
}

/** The elementwise quotient, with broadcasting. */
export function div<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
): LnArray<FloatOf<ResultOf<A, B>>> {
  return wrap(elementwise.div('div', a, b));
}

/** The negative of each element. */
export function neg<A extends ArrayInput>(a: A): LnArray<DTypeOf<A>> {
  return wrap(elementwise.neg('neg', toStrided('neg', a)));
}

/** The absolute value of each element. */
export function abs<A extends ArrayInput>(a: A): LnArray<PartOf<DTypeOf<A>>> {
  return wrap(elementwise.abs('abs', toStrided('abs', a)));
}

/** The square root of each element. That of a negative real is NaN. */
export function sqrt<A extends ArrayInput>(a: A): LnArray<FloatOf<DTypeOf<A>>> {
  return wrap(elementwise.sqrt('sqrt', toStrided('sqrt', a)));
}

/** The sum over some axes, by default all. */
export function sum<A extends ArrayInput>(
  a: A,
  options?: ReduceOptions,
): LnArray<SumOf<DTypeOf<A>>> {
  return wrap(reduce.sum('sum', toStrided('sum', a), options));
}

/** The mean over some axes, by default all. */
export function mean<A extends ArrayInput>(
  a: A,
  options?: ReduceOptions,
): LnArray<FloatOf<DTypeOf<A>>> {
  return wrap(reduce.mean('mean', toStrided('mean', a), options));
}

/** The largest element over some axes, by default all. NaN propagates. */
export function max<A extends ArrayInput>(a: A, options?: ReduceOptions): LnArray<DTypeOf<A>> {
  return wrap(reduce.max('max', toStrided('max', a), options));
}

/** The smallest element over some axes, by default all. NaN propagates. */
export function min<A extends ArrayInput>(a: A, options?: ReduceOptions): LnArray<DTypeOf<A>> {
  return wrap(reduce.min('min', toStrided('min', a), options));
}

/** Whether |a − b| ≤ atol + rtol |b| everywhere. By default rtol is 1e-5 and atol 1e-8. */
export function allclose(a: ArrayInput, b: ArrayInput, options?: CloseOptions): boolean {
  return close.allclose('allclose', a, b, options);
}
