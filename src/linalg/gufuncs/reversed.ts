// A product and a quotient that take their operands in reverse order.
import { wrap, type LnArray, type Product } from '../../array/lnarray.js';
import type { LazyInverse, LazyPseudoinverse } from '../../array/lnarray.js';
import type { FloatArray } from '../../array/results.js';
import { scaledInverse } from '../../ops/division/inverse.js';
import type { LazyOperand, Multipliable, Operand } from '../../ops/division/lazy-operands.js';
import { isLazy, multiplyTerms, recordOf, toTerm } from '../../ops/division/lazy-product.js';
import { present } from '../../ops/division/lazy.js';
import { div } from '../../ops/elementwise/arithmetic.js';
import type { Combined, ResultOf } from '../../ops/elementwise/operands.js';
import { checkArity } from '../../options.js';
import type { FloatOf } from '../../strided/dtype.js';
import type { ArrayInput } from '../../strided/input.js';

/** The matrix product a b, with the operands the other way round. */
export function rmatmul<B extends ArrayInput, A extends ArrayInput>(b: B, a: A): FloatArray<A, B>;
/** The product a b of matrices or lazy inverses, with the operands the other way round. */
export function rmatmul<B extends Operand, A extends Operand>(
  ...operands: [b: B, a: A] & Multipliable<[B, A]>
): Product<[A, B]>;
export function rmatmul(b: unknown, a: unknown): unknown {
  checkArity('rmatmul', arguments, 2);
  const terms = [toTerm('rmatmul', a, 'a'), toTerm('rmatmul', b, 'b')];
  return present(multiplyTerms('rmatmul', terms), wrap);
}

/** A lazy inverse `a` divided by a number, or one for each matrix, (...,1,1). The result is lazy. */
export function rtrueDivide<B extends ArrayInput, P extends LazyOperand>(
  b: B,
  a: P,
): P extends LazyOperand<'inv'>
  ? LazyInverse<FloatOf<Combined<P['dtype'], B>>>
  : LazyPseudoinverse<FloatOf<Combined<P['dtype'], B>>>;
/** The elementwise quotient a / b, with the operands the other way round. */
export function rtrueDivide<B extends ArrayInput, A extends ArrayInput>(
  b: B,
  a: A,
): LnArray<FloatOf<ResultOf<A, B>>>;
export function rtrueDivide(b: unknown, a: unknown): unknown {
  const fn = 'rtrueDivide';
  checkArity(fn, arguments, 2);
  return present(isLazy(a) ? scaledInverse(fn, recordOf(fn, a), b, false) : div(fn, a, b), wrap);
}
