// NumPy's dot product of two arrays with any number of axes.
import { formatShape, ShapeError } from '../../errors.js';
import { commonFloat } from '../../strided/dtype.js';
import type { Strided } from '../../strided/strided.js';
import { flattish, moveaxis, reshape } from '../../strided/views.js';
import { apply } from '../elementwise/apply.js';
import { MUL } from '../elementwise/arithmetic.js';
import { product } from './matmul.js';

/**
 * The sum of products over the last axis of `a` and `axis` of `b`, by default its last but one or
 * its only one. The other axes of `a` come first, then those of `b`. A scalar multiplies.
 */
export function dotProduct(
  fn: string,
  a: Strided,
  b: Strided,
  axis = Math.max(b.shape.length - 2, 0),
): Strided {
  if (a.shape.length === 0 || b.shape.length === 0) {
    return apply(fn, MUL, [a, b], [...a.shape, ...b.shape], commonFloat(a, b));
  }
  if (a.shape.at(-1) !== b.shape[axis]) {
    throw new ShapeError(
      `${fn}: a is ${formatShape(a.shape)}, so axis ${axis} of b needs the length ` +
        `${a.shape.at(-1)}, but b is ${formatShape(b.shape)}.`,
    );
  }
  if (axis === 0) return product(fn, a, b);
  const columns = moveaxis(fn, b, axis, 0);
  const flat = product(fn, a, flattish(fn, columns, 1));
  return reshape(fn, flat, [...a.shape.slice(0, -1), ...columns.shape.slice(1)]);
}
