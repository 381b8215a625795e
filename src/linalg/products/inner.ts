// NumPy's inner products of whole arrays. `vecdot` is the one that broadcasts over a stack.
import { wrap } from '../../array/lnarray.js';
import type { FloatArray } from '../../array/results.js';
import { formatShape, ShapeError } from '../../errors.js';
import { dotProduct } from '../../ops/calls/dot.js';
import { checkArity } from '../../options.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import { sizeOf } from '../../strided/strided.js';
import { conjugated, flattish } from '../../strided/views.js';

/**
 * The sum of products over the last axes, with no conjugate: (...a,n), (...b,n) to (...a,...b).
 * A scalar multiplies.
 */
export function inner<A extends ArrayInput, B extends ArrayInput>(a: A, b: B): FloatArray<A, B> {
  checkArity('inner', arguments, 2);
  const [x, y] = [toStrided('inner', a), toStrided('inner', b, 'b')];
  return wrap(dotProduct('inner', x, y, y.shape.length - 1));
}

/** Σ conj(aᵢ) bᵢ over all the elements of two arrays of one size, in row-major order. */
export function vdot<A extends ArrayInput, B extends ArrayInput>(a: A, b: B): FloatArray<A, B> {
  const fn = 'vdot';
  checkArity(fn, arguments, 2);
  const [x, y] = [toStrided(fn, a), toStrided(fn, b, 'b')];
  if (sizeOf(x.shape) !== sizeOf(y.shape)) {
    throw new ShapeError(
      `${fn}: a and b must have as many elements as each other, but they are ` +
        `${formatShape(x.shape)} and ${formatShape(y.shape)}.`,
    );
  }
  return wrap(dotProduct(fn, flattish(fn, conjugated(fn, x)), flattish(fn, y)));
}
