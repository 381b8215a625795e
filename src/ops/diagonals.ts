import { diagonalOf } from '../array/create/basic.js';
import { viewOf, type Strided } from '../strided/strided.js';

/** A view of the diagonal `k` of each matrix: (...,m,n) to (...,length). */
export function diagonals(a: Strided, k = 0): Strided {
  const { shape, strides, offset } = diagonalOf(
    viewOf(a, a.shape.slice(-2), a.strides.slice(-2)),
    k,
  );
  return viewOf(
    a,
    [...a.shape.slice(0, -2), ...shape],
    [...a.strides.slice(0, -2), ...strides],
    shape[0] === 0 ? a.offset : offset,
  );
}
