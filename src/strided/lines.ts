// Visits the lines of arrays: the vectors that lie along one axis.
import { readAxis } from './arguments.js';
import { widthOf, type DataOf } from './dtype.js';
import { toStrided } from './input.js';
import { sizeOf, type Strided } from './strided.js';
import { flattish, withoutAxis } from './views.js';
import { walk } from './walk.js';

/** A vector along one axis. `at` and `step` count entries of `data`: two for a complex element. */
export interface Line {
  readonly data: DataOf;
  at: number;
  readonly step: number;
  readonly length: number;
}

/**
 * Reads an array argument and its `axis` option, by default the last. `null` flattens the array.
 */
export function readLines(
  fn: string,
  a: unknown,
  axis: unknown,
): { source: Strided; axis: number } {
  const source = axis === null ? flattish(fn, toStrided(fn, a)) : toStrided(fn, a);
  return { source, axis: readAxis(fn, axis ?? -1, source.shape.length) };
}

/** The first line of `a` along `axis`. */
export function lineOf(a: Strided, axis: number): Line {
  const width = widthOf(a.dtype);
  const [step, length] = [a.strides[axis] * width, a.shape[axis]];
  return { data: a.data, at: a.offset * width, step, length };
}

/**
 * Visits the matching lines of two or three arrays, in no set order. Their shapes may differ along
 * `axis` alone. The first is the result: if it is empty, there is no visit. The same `Line`
 * objects serve every visit.
 */
export function forEachLine(
  arrays: readonly Strided[],
  axis: number,
  visit: (z: Line, x: Line, y: Line) => void,
): void {
  if (sizeOf(arrays[0].shape) === 0) return;
  const all = [arrays[0], arrays[1], arrays.at(-1)!];
  const [z, x, y] = all.map((a) => lineOf(a, axis));
  const starts = all.map((a) => withoutAxis(a, axis));
  walk(
    (n, _z, iz, sz, _x, ix, sx, _y, iy, sy) => {
      for (let i = 0; i < n; i++) {
        z.at = iz + i * sz;
        x.at = ix + i * sx;
        y.at = iy + i * sy;
        visit(z, x, y);
      }
    },
    starts[0].shape,
    starts[0],
    starts[1],
    starts[2],
  );
}
