// A product and a quotient that take their operands in reverse order.
import { wrap, type LnArray } from '../../array/lnarray.js';
import type { FloatArray } from '../../array/results.js';
import { product } from '../../ops/calls/matmul.js';
import { div } from '../../ops/elementwise/arithmetic.js';
import { type ResultOf } from '../../ops/elementwise/operands.js';
import { checkArity } from '../../options.js';
import type { FloatOf } from '../../strided/dtype.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';

/** The matrix product a b, with the operands the other way round. */
export function rmatmul<B extends ArrayInput, A extends ArrayInput>(b: B, a: A): FloatArray<A, B> {
  checkArity('rmatmul', arguments, 2);
  return wrap(product('rmatmul', toStrided('rmatmul', a), toStrided('rmatmul', b, 'b')));
}

/** The elementwise quotient a / b, with the operands the other way round. */
export function rtrueDivide<B extends ArrayInput, A extends ArrayInput>(
  b: B,
  a: A,
): LnArray<FloatOf<ResultOf<A, B>>> {
  checkArity('rtrueDivide', arguments, 2);
  return wrap(div('rtrueDivide', a, b));
}
