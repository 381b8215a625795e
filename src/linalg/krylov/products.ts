// The callbacks of an operator, with their results checked.
import { wrap } from '../../array/lnarray.js';
import { describe, formatShape, LinAlgError, ShapeError } from '../../errors.js';
import { setAt } from '../../ops/matrix/interleaved.js';
import type { FailureOptions } from '../../stack/failures.js';
import { cast, packed } from '../../strided/copy.js';
import { isComplex, isSingle, type FloatDType } from '../../strided/dtype.js';
import { toStrided } from '../../strided/input.js';
import { allocate, isSameShape, type Strided } from '../../strided/strided.js';
import type { LinearOperator } from './linear-operator.js';

/** A matrix as `svds` and `eigsh` take it: an array, which may be a stack, or an operator. */
export type Matrix = Strided | LinearOperator;

/** A linear function of a block of columns. */
export interface Product {
  /** The name of the callback, for messages. */
  readonly name: string;
  /**
   * Multiplies a block of columns, which it may keep or change. The result is row-major, with its
   * shape and dtype checked.
   */
  readonly of: (block: Strided) => Strided;
}

export function isOperator(a: unknown): a is LinearOperator {
  return (a as Partial<LinearOperator> | null)?.[Symbol.toStringTag] === 'LinearOperator';
}

/** A callback for a matrix of this shape and dtype, whose every result is checked. */
export function checked(
  fn: string,
  name: string,
  { shape, dtype }: Pick<LinearOperator, 'shape' | 'dtype'>,
  callback: (block: never) => unknown,
): Product {
  const of = (block: Strided): Strided => {
    const given = formatShape(block.shape);
    const expected = [shape[name === 'adjointMatmul' ? 1 : 0], block.shape[1]];
    const returned = callback(wrap(block) as never);
    if (returned instanceof Promise) {
      throw new TypeError(`${fn}: ${name} must be synchronous, but gave ${describe(returned)}.`);
    }
    const y = toStrided(fn, returned, `the result of ${name}`);
    if (!isSameShape(y.shape, expected)) {
      throw new ShapeError(
        `${fn}: the operator is ${formatShape(shape)}, so ${name} must turn ${given} into ` +
          `${formatShape(expected)}, but it returned ${formatShape(y.shape)}.`,
      );
    }
    if ((isComplex(y.dtype) && !isComplex(dtype)) || (isSingle(y.dtype) && !isSingle(dtype))) {
      throw new TypeError(
        `${fn}: the operator is ${dtype}, but ${name} returned ${y.dtype}. ` +
          `Pass { dtype: '${y.dtype}' } to linearOperator.`,
      );
    }
    return packed(fn, y, dtype);
  };
  return { name, of };
}

/** One of the two products of an operator. */
export function productOf(
  fn: string,
  a: LinearOperator,
  name: 'matmul' | 'adjointMatmul',
): Product {
  const callback = a[name];
  if (callback) return checked(fn, name, a, callback);
  throw new TypeError(`${fn}: the operator needs ${name}, its conjugate transpose times a block.`);
}

/** The matrix of a product with n columns, as a new array. */
export function matrixOf(fn: string, product: Product, n: number, dtype: FloatDType): Strided {
  const identity = allocate(fn, [n, n], dtype);
  for (let i = 0; i < n; i++) setAt(identity, i * (n + 1), 1, 0);
  return cast(fn, product.of(identity), dtype);
}

/** Throws for a product with NaN or Inf, unless the options excuse it. */
export function refuseNonFinite(fn: string, { name }: Product, options: FailureOptions): void {
  if (options.onError === 'nan' || options.checkFinite === false) return;
  throw new LinAlgError(`${fn}: the operator's ${name} returned NaN or Inf.`, 'NON_FINITE');
}
