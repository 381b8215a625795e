// Submatrices, reversed and symmetrised matrices, and the broadcast stack shape of several arrays.
import { formatShape, ShapeError } from '../../errors.js';
import { cast } from '../../strided/copy.js';
import { floatOf, widthOf } from '../../strided/dtype.js';
import { commonShape, viewOf, type Strided } from '../../strided/strided.js';
import { checkSquare } from '../division/solve.js';

/** A view of the `rows` by `cols` entries from (i, j) on. */
export function blockOf(a: Strided, i: number, j: number, rows: number, cols: number): Strided {
  const [down, across] = a.strides.slice(-2);
  const offset = rows * cols === 0 ? a.offset : a.offset + i * down + j * across;
  return viewOf(a, [...a.shape.slice(0, -2), rows, cols], a.strides, offset);
}

/** A view with each of the last `count` axes in reverse order. */
export function backwards(a: Strided, count = 2): Strided {
  const strides = a.strides.slice();
  let { offset } = a;
  for (let axis = Math.max(0, strides.length - count); axis < strides.length; axis++) {
    offset += Math.max(a.shape[axis] - 1, 0) * strides[axis];
    strides[axis] = 0 - strides[axis];
  }
  return viewOf(a, a.shape, strides, offset);
}

/**
 * The shape that the stack axes of `arrays` broadcast to, where array i has `ranks[i]` core axes.
 * If they do not broadcast, the `ShapeError` lists the shapes, under their `names` if given.
 */
export function sharedStack(
  fn: string,
  arrays: Strided[],
  ranks: number[],
  names?: string[],
): number[] {
  let stack: number[] | undefined = [];
  for (let i = 0; stack && i < arrays.length; i++) {
    stack = commonShape(stack, arrays[i].shape.slice(0, -ranks[i]));
  }
  if (stack) return stack;
  const shapes = arrays.map(
    ({ shape }, i) => (names ? `${names[i]} is ` : '') + formatShape(shape),
  );
  throw new ShapeError(`${fn}: the stack axes do not broadcast: ${shapes.join(', ')}.`);
}

/** A copy of `a` in which one triangle is mirrored onto the other, to be Hermitian or symmetric. */
export function mirrored(fn: string, a: Strided, lower: boolean, isHermitian = true): Strided {
  checkSquare(fn, a);
  const whole = cast(fn, a, floatOf(a.dtype));
  const { data } = whole;
  const [n, width] = [a.shape.at(-1)!, widthOf(a.dtype)];
  const [down, across] = lower ? [n * width, width] : [width, n * width];
  for (let at = 0; at < data.length; at += n * n * width) {
    for (let i = 0; i < n; i++) {
      for (let j = 0; j <= i; j++) {
        const from = at + i * down + j * across;
        const to = at + j * down + i * across;
        data[to] = data[from];
        if (width === 1) continue;
        if (isHermitian) data[to + 1] = i === j ? 0 : -data[from + 1];
        else data[to + 1] = data[from + 1];
      }
    }
  }
  return whole;
}
