// The product of any number of matrices and lazy inverses.
import { wrapOnce, type Product, type ResultOptions } from '../../array/lnarray.js';
import type { FloatArray } from '../../array/results.js';
import type { Multipliable, Operand, ProductDType } from '../../ops/division/lazy-operands.js';
import { multiplyTerms, toTerm, type Term } from '../../ops/division/lazy-product.js';
import { present } from '../../ops/division/lazy.js';
import { DIVISION_OPTIONS } from '../../ops/division/solve.js';
import { checkOptions, isObject } from '../../options.js';
import type { ConditionOptions } from '../../stack/ill-conditioning.js';
import { isComplexScalar, isLnArray, type ArrayInput } from '../../strided/input.js';

/** A cache of the names that error messages give to the operands: 'operand 1' and so on. */
const names: string[] = [];

/** Whether the last argument of `matmul` is its options, and not an array in any accepted form. */
function isOptions(last: unknown): boolean {
  if (last === undefined) return true;
  if (isLnArray(last) || isComplexScalar(last)) return false;
  if (!isObject(last)) return false;
  return !('data' in last || 'to2DArray' in last || 'toArray' in last);
}

/**
 * The matrix product: (...,m,k), (...,k,n) to (...,m,n). The first and the last operand are vectors
 * if they are 1-D. Three or more are grouped so that they take the fewest multiplications.
 *
 * A lazy inverse divides its neighbour, and is never formed. Only those divisions can fail.
 * The product of lazy inverses alone is lazy too.
 *
 * @example
 * ```js
 * import { matmul, ones } from 'lnarray';
 *
 * console.log(matmul([[1, 2], [3, 4]], [1, 10])); // => array([21., 43.])
 * console.log(matmul(ones([100, 2, 3]), ones([3, 4])).shape); // => [100, 2, 4]
 * ```
 */
export function matmul<A extends ArrayInput, B extends ArrayInput>(a: A, b: B): FloatArray<A, B>;
/**
 * The product of two or more matrices or lazy inverses, grouped so that it takes the fewest
 * multiplications. A lazy inverse divides its neighbour, and is never formed.
 */
export function matmul<T extends Operand[]>(...operands: T & Multipliable<T>): Product<T>;
/**
 * The product of two or more matrices or lazy inverses, with options such as `out` as the last
 * argument. A lazy inverse divides its neighbour, and is never formed.
 */
export function matmul<T extends Operand[]>(
  ...operands: [
    ...T,
    options: (ResultOptions<NoInfer<ProductDType<T>>> & ConditionOptions) | undefined,
  ] &
    Multipliable<T>
): Product<T>;
export function matmul(...args: unknown[]): unknown {
  const hasOptions = args.length > 2 && isOptions(args.at(-1));
  const options = hasOptions ? checkOptions('matmul', args.pop(), DIVISION_OPTIONS) : undefined;
  if (args.length < 2) {
    throw new TypeError(`matmul: needs at least two operands, but got ${args.length}.`);
  }
  const terms: Term[] = [];
  for (let i = 0; i < args.length; i++) {
    const name = args.length === 2 ? 'ab'[i] : (names[i] ??= `operand ${i + 1}`);
    terms.push(toTerm('matmul', args[i], name));
  }
  return present(multiplyTerms('matmul', terms, options), wrapOnce);
}
