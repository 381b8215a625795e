// Elementwise arithmetic, as functions of any input.
import type { LazyOperand } from '../../ops/division/lazy-operands.js';
import { isLazy } from '../../ops/division/lazy-product.js';
import { ABS, ADD, DIV, MUL, NEG, SQRT, SUB } from '../../ops/elementwise/arithmetic.js';
import * as close from '../../ops/elementwise/close.js';
import type { CloseOptions } from '../../ops/elementwise/close.js';
import type { Combined, ResultOf } from '../../ops/elementwise/operands.js';
import { checkArity } from '../../options.js';
import type { DType, FloatOf } from '../../strided/dtype.js';
import type { ArrayInput, DTypeOf } from '../../strided/input.js';
import { readOut, refuseLazyOut } from '../../strided/out.js';
import type { PartOf } from '../../strided/views.js';
import { mapOne, mapTwo } from '../lnarray.js';
import type { Forms, LazyInverse, LnArray, OutArguments } from '../lnarray.js';

/** A lazy inverse of the same kind as `P`, which computes in the dtype `D`. */
type LazyLike<P extends LazyOperand, D extends DType> = Forms<FloatOf<D>>[P['kind']];

/** The elementwise sum, with broadcasting. */
export function add<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  ...options: OutArguments<ResultOf<A, B>>
): LnArray<ResultOf<A, B>> {
  return mapTwo('add', ADD, a, b, options);
}

/** The elementwise difference, with broadcasting. */
export function sub<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  ...options: OutArguments<ResultOf<A, B>>
): LnArray<ResultOf<A, B>> {
  return mapTwo('sub', SUB, a, b, options);
}

/** A number, or one for each matrix, (...,1,1), times a lazy inverse. The result is lazy. */
export function mul<A extends ArrayInput, P extends LazyOperand>(
  a: A,
  b: P,
): LazyLike<P, Combined<P['dtype'], A>>;
/** A lazy inverse times a number, or one for each matrix, (...,1,1). The result is lazy. */
export function mul<P extends LazyOperand, B extends ArrayInput>(
  a: P,
  b: B,
): LazyLike<P, Combined<P['dtype'], B>>;
/** The elementwise product, with broadcasting. */
export function mul<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  ...options: OutArguments<ResultOf<A, B>>
): LnArray<ResultOf<A, B>>;
export function mul(a: unknown, b: unknown, ...options: unknown[]): unknown {
  if (isLazy(a) || isLazy(b)) refuseLazyOut('mul', readOut('mul', 2, b, options));
  if (isLazy(a)) return (a as unknown as LazyInverse).mul(b as ArrayInput);
  if (isLazy(b)) return (b as unknown as LazyInverse).mul(a as ArrayInput);
  return mapTwo('mul', MUL, a, b, options);
}

/** A lazy inverse divided by a number, or one for each matrix, (...,1,1). The result is lazy. */
export function div<P extends LazyOperand, B extends ArrayInput>(
  a: P,
  b: B,
): LazyLike<P, Combined<P['dtype'], B>>;
/** The elementwise quotient, with broadcasting. */
export function div<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  ...options: OutArguments<FloatOf<ResultOf<A, B>>>
): LnArray<FloatOf<ResultOf<A, B>>>;
export function div(a: unknown, b: unknown, ...options: unknown[]): unknown {
  if (!isLazy(a)) return mapTwo('div', DIV, a, b, options);
  refuseLazyOut('div', readOut('div', 2, b, options));
  return (a as unknown as LazyInverse).div(b as ArrayInput);
}

/** The negative of a lazy inverse, still lazy. */
export function neg<P extends LazyOperand>(a: P): LazyLike<P, P['dtype']>;
/** The negative of each element. */
export function neg<A extends ArrayInput>(
  a: A,
  ...options: OutArguments<DTypeOf<A>>
): LnArray<DTypeOf<A>>;
export function neg(a: unknown, ...options: unknown[]): unknown {
  if (!isLazy(a)) return mapOne('neg', NEG, a, options);
  refuseLazyOut('neg', readOut('neg', 1, a, options));
  return (a as unknown as LazyInverse).neg();
}

/** The absolute value of each element. */
export function abs<A extends ArrayInput>(
  a: A,
  ...options: OutArguments<PartOf<DTypeOf<A>>>
): LnArray<PartOf<DTypeOf<A>>> {
  return mapOne('abs', ABS, a, options);
}

/** The square root of each element. A negative real number gives NaN. */
export function sqrt<A extends ArrayInput>(
  a: A,
  ...options: OutArguments<FloatOf<DTypeOf<A>>>
): LnArray<FloatOf<DTypeOf<A>>> {
  return mapOne('sqrt', SQRT, a, options);
}

/** Whether |a − b| ≤ atol + rtol |b| everywhere. By default rtol is 1e-5 and atol 1e-8. */
export function allclose(a: ArrayInput, b: ArrayInput, options?: CloseOptions): boolean {
  checkArity('allclose', arguments, 3);
  return close.allclose('allclose', a, b, options);
}
