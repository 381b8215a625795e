// The product of any number of matrices and lazy inverses.
import { wrapOnce, type Product } from '../array/lnarray.js';
import type { FloatArray } from '../array/results.js';
import { present } from '../ops/lazy.js';
import type { Multipliable, Operand } from '../ops/operands.js';
import { multiplyTerms, toTerm } from '../ops/terms.js';
import { readOptions } from '../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../stack/failures.js';
import { isComplexScalar, isLnArray, type ArrayInput } from '../strided/input.js';

/** Whether the last argument is an object that is none of the forms of an array. */
function isOptions(last: unknown): boolean {
  if (last === undefined) return true;
  if (isLnArray(last) || isComplexScalar(last)) return false;
  if (Object.prototype.toString.call(last) !== '[object Object]') return false;
  return !['data', 'to2DArray', 'toArray'].some((key) => key in (last as object));
}

/**
 * The matrix product: (...,m,k), (...,k,n) to (...,m,n). The first and the last operand are vectors
 * if they are 1-D. Three or more are grouped so that they take the fewest multiplications.
 *
 * A lazy inverse divides its neighbour, and is never formed. The options are for those divisions.
 * The product of lazy inverses alone is lazy too.
 */
export function matmul<A extends ArrayInput, B extends ArrayInput>(a: A, b: B): FloatArray<A, B>;
export function matmul<T extends Operand[]>(...operands: T & Multipliable<T>): Product<T>;
export function matmul<T extends Operand[]>(
  ...operands: [...T, options: FailureOptions | undefined] & Multipliable<T>
): Product<T>;
export function matmul(...args: unknown[]): unknown {
  const hasOptions = args.length > 2 && isOptions(args.at(-1));
  const options = hasOptions ? readOptions('matmul', args.pop(), FAILURE_OPTIONS) : undefined;
  if (args.length < 2) {
    throw new TypeError(`matmul: needs at least two operands, but got ${args.length}.`);
  }
  const terms = args.map((operand, i) =>
    toTerm('matmul', operand, args.length === 2 ? 'ab'[i] : `operand ${i + 1}`),
  );
  return present(multiplyTerms('matmul', terms, options), wrapOnce);
}
