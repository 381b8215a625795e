// The diagonals of a stack, as a view.
import { viewOf, type Strided } from '../../strided/strided.js';

/** A view of the diagonal `k` of each matrix: (...,m,n) to (...,length). */
export function diagonals(a: Strided, k = 0): Strided {
  const [[m, n], [down, across]] = [a.shape.slice(-2), a.strides.slice(-2)];
  const [row, column] = k < 0 ? [-k, 0] : [0, k];
  const length = Math.max(0, Math.min(m - row, n - column));
  return viewOf(
    a,
    [...a.shape.slice(0, -2), length],
    [...a.strides.slice(0, -2), down + across],
    length === 0 ? a.offset : a.offset + row * down + column * across,
  );
}
