// The product of a list of matrices.
import { wrap, type LnArray } from '../../array/lnarray.js';
import { describe } from '../../errors.js';
import { multiplyTerms } from '../../ops/division/lazy-product.js';
import { checkArity } from '../../options.js';
import type { DType, FloatOf, Promote } from '../../strided/dtype.js';
import { toStrided, type ArrayInput, type DTypeOf } from '../../strided/input.js';
import type { Strided } from '../../strided/strided.js';

/** The dtype that a list of inputs promotes to. */
type PromoteAll<
  List extends readonly unknown[],
  D extends DType = 'bool',
> = List extends readonly []
  ? D
  : List extends readonly [infer First, ...infer Rest]
    ? PromoteAll<Rest, Promote<D, DTypeOf<First>>>
    : Promote<D, DTypeOf<List[number]>>;

/**
 * The product of two or more matrices or stacks, grouped so that it takes the fewest multiplications.
 * The first and the last may be vectors.
 */
export function multiDot<List extends readonly ArrayInput[] | []>(
  arrays: List,
): LnArray<FloatOf<PromoteAll<List>>> {
  checkArity('multiDot', arguments, 1);
  if (!(Array.isArray(arrays) || arrays instanceof Array) || arrays.length < 2) {
    throw new TypeError(
      `multiDot: needs a list of two or more arrays, but got ${describe(arrays)}.`,
    );
  }
  const operands = Array.from(arrays, (a, i) => toStrided('multiDot', a, `operand ${i + 1}`));
  return wrap(multiplyTerms('multiDot', operands) as Strided);
}
