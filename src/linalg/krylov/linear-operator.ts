// Matrices that are known only by their products.
import type { LnArray } from '../../array/lnarray.js';
import { describe, formatShape, ShapeError } from '../../errors.js';
import { checkArity, oneOf, readOptions, unchecked } from '../../options.js';
import { checkFunction, readShape } from '../../strided/arguments.js';
import type { FloatDType } from '../../strided/dtype.js';
import type { ArrayInput } from '../../strided/input.js';

/** The shape, the dtype and the products that describe a matrix to `linearOperator`. */
export interface LinearOperatorOptions<D extends FloatDType = FloatDType> {
  /** The shape `[m, n]` of the matrix. */
  shape: readonly number[];
  /** The dtype of the blocks and of the results. By default, float64. */
  dtype?: D;
  /** Gives a x, (m,b), for x (n,b). x is a new row-major array, and b can change between calls. */
  matmul: (x: LnArray<D>) => ArrayInput;
  /** Gives aᴴ y, (n,b), for y (m,b). `svds` needs it, and `eigsh` does not. */
  adjointMatmul?: (y: LnArray<D>) => ArrayInput;
}

/**
 * A matrix that is known only by its products, which `svds` and `eigsh` take in place of an array.
 * Only `linearOperator` makes one.
 */
export interface LinearOperator<D extends FloatDType = FloatDType> {
  readonly [Symbol.toStringTag]: 'LinearOperator';
  /** The shape `[m, n]` of the matrix. */
  readonly shape: readonly [number, number];
  /** The dtype of the blocks that it multiplies, and of their products. */
  readonly dtype: D;
  /** Multiplies a block of columns by the matrix: the callback that `linearOperator` was given. */
  matmul(x: LnArray<D>): ArrayInput;
  /** Multiplies a block of columns by the conjugate transpose, if that callback was given. */
  adjointMatmul?(y: LnArray<D>): ArrayInput;
}

const fields = /* @__PURE__ */ (() => ({
  shape: unchecked(),
  dtype: oneOf('float64', 'float32', 'complex64', 'complex128'),
  matmul: unchecked(),
  adjointMatmul: unchecked(),
}))();

/**
 * Describes an (m,n) matrix by its products with blocks of columns, so that `svds` and `eigsh` can
 * take one that is sparse, or is never formed. The callbacks may call lnarray.
 */
export function linearOperator<D extends FloatDType = 'float64'>(
  options: LinearOperatorOptions<D>,
): LinearOperator<D> {
  const fn = 'linearOperator';
  checkArity(fn, arguments, 1);
  if (options === undefined) {
    throw new TypeError(`${fn}: needs { shape, matmul }, but got ${describe(options)}.`);
  }
  const chosen = readOptions(fn, options, fields);
  const shape = Object.freeze(readShape(fn, chosen.shape));
  if (shape.length !== 2) {
    throw new ShapeError(`${fn}: shape must be [m, n], but got ${formatShape(shape)}.`);
  }
  checkFunction(fn, 'matmul', chosen.matmul);
  if (chosen.adjointMatmul !== undefined) checkFunction(fn, 'adjointMatmul', chosen.adjointMatmul);
  const operator = { ...chosen, shape, [Symbol.toStringTag]: 'LinearOperator' };
  return Object.freeze(operator) as unknown as LinearOperator<D>;
}
