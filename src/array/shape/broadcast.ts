// Broadcasting by hand, and arrays with a least number of axes.
import { jointShape } from '../../ops/elementwise/operands.js';
import { checkArity } from '../../options.js';
import { readShape, type ShapeInput } from '../../strided/arguments.js';
import { toStrided, type ArrayInput, type DTypeOf } from '../../strided/input.js';
import { broadcastView } from '../../strided/strided.js';
import { atLeast } from '../../strided/views.js';
import { wrap, type LnArray } from '../lnarray.js';

/** The shape that all of `shapes` broadcast to. */
export function broadcastShapes(...shapes: ShapeInput[]): number[] {
  const fn = 'broadcastShapes';
  return shapes.reduce<number[]>((joint, shape) => jointShape(fn, joint, readShape(fn, shape)), []);
}

/** A view of each array, with the shape that they all broadcast to. */
export function broadcastArrays<T extends ArrayInput[]>(
  ...arrays: T
): { [I in keyof T]: LnArray<DTypeOf<T[I]>> };
export function broadcastArrays(...arrays: unknown[]): LnArray[] {
  const fn = 'broadcastArrays';
  const records = arrays.map((a, i) => toStrided(fn, a, `array ${i}`));
  const shape = records.reduce<number[]>((joint, a) => jointShape(fn, joint, a.shape), []);
  return records.map((a) => wrap(broadcastView(fn, a, shape)));
}

/** A view of `a` with at least one axis: a scalar becomes (1,). */
export function atleast1d<A extends ArrayInput>(a: A): LnArray<DTypeOf<A>> {
  checkArity('atleast1d', arguments, 1);
  return wrap(atLeast('atleast1d', toStrided('atleast1d', a), 1));
}

/** A view of `a` with at least two axes: a scalar becomes (1,1), and a vector one row. */
export function atleast2d<A extends ArrayInput>(a: A): LnArray<DTypeOf<A>> {
  checkArity('atleast2d', arguments, 1);
  return wrap(atLeast('atleast2d', toStrided('atleast2d', a), 2));
}
