// Sums of products in Einstein's notation, and NumPy's dot.
import { wrap, type LnArray } from '../../array/lnarray.js';
import type { FloatArray } from '../../array/results.js';
import { dotProduct } from '../../ops/calls/dot.js';
import type { ProductDType } from '../../ops/division/lazy-operands.js';
import { checkArity } from '../../options.js';
import { commonFloat } from '../../strided/dtype.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import { evaluate } from './einsum-contract.js';
import { readEquation } from './einsum-subscripts.js';

/**
 * The sum of products that `subscripts` states, such as `'...ij,...jk->...ik'`. A label that is not
 * in the output is summed over, and one that an operand repeats takes its diagonal. Without `->`,
 * the output is `...` and then the labels that appear once, in alphabetical order.
 *
 * Operands are contracted in pairs, in the order that takes the fewest multiplications.
 * The axes of `...` are a stack, whose items have the same bits as they would alone. For many
 * vectors and one large matrix, a letter is quicker: `'ij,nj->ni'` is a single matrix product.
 *
 * @example
 * ```js
 * import { einsum } from 'lnarray';
 *
 * console.log(einsum('ij,j->i', [[1, 2], [3, 4]], [1, 10])); // => array([21., 43.])
 * ```
 */
export function einsum<T extends ArrayInput[]>(
  subscripts: string,
  ...operands: T
): LnArray<ProductDType<T>> {
  const arrays = operands.map((operand, i) => toStrided('einsum', operand, `operand ${i + 1}`));
  return wrap(
    evaluate('einsum', readEquation('einsum', subscripts, arrays), commonFloat(...arrays)),
  );
}

/**
 * The sum of products over the last axis of `a` and the last but one of `b`, or its only one. Unlike
 * `matmul`, it pairs every matrix of `a` with every matrix of `b`, and a scalar multiplies.
 */
export function dot<A extends ArrayInput, B extends ArrayInput>(a: A, b: B): FloatArray<A, B> {
  checkArity('dot', arguments, 2);
  return wrap(dotProduct('dot', toStrided('dot', a), toStrided('dot', b, 'b')));
}
