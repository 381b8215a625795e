// Matrices that are constant along their diagonals, as views of one vector.
import { copyInto } from '../../strided/copy.js';
import { promote } from '../../strided/dtype.js';
import { allocate, viewOf, type Strided } from '../../strided/strided.js';
import { backwards, sharedStack } from './matrix-views.js';

/** The entries of a vector (...,n) from `start` on, `length` of them. */
function segment(
  a: Strided,
  start: number,
  length = Math.max(a.shape.at(-1)! - start, 0),
): Strided {
  return viewOf(
    a,
    [...a.shape.slice(0, -1), length],
    a.strides,
    a.offset + start * a.strides.at(-1)!,
  );
}

function concatenated(fn: string, x: Strided, y: Strided): Strided {
  const [m, n] = [x.shape.at(-1)!, y.shape.at(-1)!];
  const line = allocate(fn, [...sharedStack(fn, [x, y], [1, 1]), m + n], promote(x.dtype, y.dtype));
  copyInto(segment(line, 0, m), x, fn);
  copyInto(segment(line, m), y, fn);
  return line;
}

/** The diagonals of the Toeplitz matrix with first column c and first row r, from the top right. */
export function toeplitzDiagonals(fn: string, c: Strided, r: Strided): Strided {
  return concatenated(fn, backwards(segment(r, 1), 1), c);
}

/** The diagonals of the circulant matrix with first column c, from the top right. */
export function circulantDiagonals(fn: string, c: Strided): Strided {
  return concatenated(fn, segment(c, 1), c);
}

/** The antidiagonals of the Hankel matrix with first column c and last row r. */
export function hankelAntidiagonals(fn: string, c: Strided, r: Strided): Strided {
  return concatenated(fn, c, segment(r, 1));
}

/**
 * A view (...,m,n) of the Toeplitz matrix whose diagonals have the values `line`, from the top
 * right. With `isHankel`, they are the antidiagonals of a Hankel matrix, from the top left.
 */
export function constantDiagonalView(
  line: Strided,
  m: number,
  n: number,
  isHankel = false,
): Strided {
  const step = line.strides.at(-1)!;
  const strides = [...line.strides.slice(0, -1), step, isHankel ? step : -step];
  const offset = line.offset + (isHankel || m * n === 0 ? 0 : (n - 1) * step);
  return viewOf(line, [...line.shape.slice(0, -1), m, n], strides, offset);
}
