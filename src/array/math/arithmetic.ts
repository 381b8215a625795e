// Elementwise arithmetic and reductions, as functions of any input.
import type { LazyOperand } from '../../ops/operands.js';
import { isLazy } from '../../ops/terms.js';
import { checkArity } from '../../options.js';
import * as close from '../../strided/close.js';
import type { CloseOptions } from '../../strided/close.js';
import type { DType, FloatOf } from '../../strided/dtype.js';
import * as elementwise from '../../strided/elementwise.js';
import type { Combined, ResultOf } from '../../strided/elementwise.js';
import { toStrided, type ArrayInput, type DTypeOf } from '../../strided/input.js';
import * as reduce from '../../strided/reduce.js';
import type { ReduceOptions, SumOf } from '../../strided/reduce.js';
import type { PartOf } from '../../strided/views.js';
import { wrap, type LazyInverse, type LazyPseudoinverse, type LnArray } from '../lnarray.js';

/** A lazy inverse of the same kind as `P`, which computes in the dtype `D`. */
type LazyLike<P extends LazyOperand, D extends DType> =
  P extends LazyOperand<'inv'> ? LazyInverse<FloatOf<D>> : LazyPseudoinverse<FloatOf<D>>;

/** The elementwise sum, with broadcasting. */
export function add<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
): LnArray<ResultOf<A, B>> {
  checkArity('add', arguments, 2);
  return wrap(elementwise.add('add', a, b));
}

/** The elementwise difference, with broadcasting. */
export function sub<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
): LnArray<ResultOf<A, B>> {
  checkArity('sub', arguments, 2);
  return wrap(elementwise.sub('sub', a, b));
}

/** A lazy inverse times a number, or one number a matrix, (...,1,1). It stays lazy. */
export function mul<A extends ArrayInput, P extends LazyOperand>(
  a: A,
  b: P,
): LazyLike<P, Combined<P['dtype'], A>>;
export function mul<P extends LazyOperand, B extends ArrayInput>(
  a: P,
  b: B,
): LazyLike<P, Combined<P['dtype'], B>>;
/** The elementwise product, with broadcasting. */
export function mul<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
): LnArray<ResultOf<A, B>>;
export function mul(a: unknown, b: unknown): unknown {
  checkArity('mul', arguments, 2);
  if (isLazy(a)) return (a as unknown as LazyInverse).mul(b as ArrayInput);
  if (isLazy(b)) return (b as unknown as LazyInverse).mul(a as ArrayInput);
  return wrap(elementwise.mul('mul', a, b));
}

/** A lazy inverse divided by a number, or by one number a matrix, (...,1,1). It stays lazy. */
export function div<P extends LazyOperand, B extends ArrayInput>(
  a: P,
  b: B,
): LazyLike<P, Combined<P['dtype'], B>>;
/** The elementwise quotient, with broadcasting. */
export function div<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
): LnArray<FloatOf<ResultOf<A, B>>>;
export function div(a: unknown, b: unknown): unknown {
  checkArity('div', arguments, 2);
  if (isLazy(a)) return (a as unknown as LazyInverse).div(b as ArrayInput);
  return wrap(elementwise.div('div', a, b));
}

/** The negative of a lazy inverse, still lazy. */
export function neg<P extends LazyOperand>(a: P): LazyLike<P, P['dtype']>;
/** The negative of each element. */
export function neg<A extends ArrayInput>(a: A): LnArray<DTypeOf<A>>;
export function neg(a: unknown): unknown {
  checkArity('neg', arguments, 1);
  if (isLazy(a)) return (a as unknown as LazyInverse).neg();
  return wrap(elementwise.neg('neg', toStrided('neg', a)));
}

/** The absolute value of each element. */
export function abs<A extends ArrayInput>(a: A): LnArray<PartOf<DTypeOf<A>>> {
  checkArity('abs', arguments, 1);
  return wrap(elementwise.abs('abs', toStrided('abs', a)));
}

/** The square root of each element. That of a negative real is NaN. */
export function sqrt<A extends ArrayInput>(a: A): LnArray<FloatOf<DTypeOf<A>>> {
  checkArity('sqrt', arguments, 1);
  return wrap(elementwise.sqrt('sqrt', toStrided('sqrt', a)));
}

/** The sum over some axes, by default all. */
export function sum<A extends ArrayInput>(
  a: A,
  options?: ReduceOptions,
): LnArray<SumOf<DTypeOf<A>>> {
  checkArity('sum', arguments, 2);
  return wrap(reduce.sum('sum', toStrided('sum', a), options));
}

/** The mean over some axes, by default all. */
export function mean<A extends ArrayInput>(
  a: A,
  options?: ReduceOptions,
): LnArray<FloatOf<DTypeOf<A>>> {
  checkArity('mean', arguments, 2);
  return wrap(reduce.mean('mean', toStrided('mean', a), options));
}

/** The largest element over some axes, by default all. NaN propagates. */
export function max<A extends ArrayInput>(a: A, options?: ReduceOptions): LnArray<DTypeOf<A>> {
  checkArity('max', arguments, 2);
  return wrap(reduce.max('max', toStrided('max', a), options));
}

/** The smallest element over some axes, by default all. NaN propagates. */
export function min<A extends ArrayInput>(a: A, options?: ReduceOptions): LnArray<DTypeOf<A>> {
  checkArity('min', arguments, 2);
  return wrap(reduce.min('min', toStrided('min', a), options));
}

/** Whether |a − b| ≤ atol + rtol |b| everywhere. By default rtol is 1e-5 and atol 1e-8. */
export function allclose(a: ArrayInput, b: ArrayInput, options?: CloseOptions): boolean {
  checkArity('allclose', arguments, 3);
  return close.allclose('allclose', a, b, options);
}
