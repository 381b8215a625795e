// Views that rearrange axes, as functions of any input.
import { formatShape, ShapeError } from '../../errors.js';
import type { LazyOperand } from '../../ops/division/lazy-operands.js';
import { isLazy } from '../../ops/division/lazy-product.js';
import { checkArity, readOptions, unchecked } from '../../options.js';
import { readAxes, readShape, type ShapeInput } from '../../strided/arguments.js';
import { toStrided, type ArrayInput, type DTypeOf } from '../../strided/input.js';
import { broadcastView } from '../../strided/strided.js';
import * as views from '../../strided/views.js';
import { readAxesOrAll } from '../arguments.js';
import { wrap, type LazyInverse, type LnArray } from '../lnarray.js';

/** The transpose of a lazy inverse, still lazy. */
export function transpose<P extends LazyOperand>(a: P): P;
/** The transpose of each matrix, as a view: (...,m,n) to (...,n,m). A vector is unchanged. */
export function transpose<A extends ArrayInput>(a: A): LnArray<DTypeOf<A>>;
export function transpose(a: unknown): unknown {
  checkArity('transpose', arguments, 1);
  if (isLazy(a)) return (a as unknown as LazyInverse).t;
  return wrap(views.transposed(toStrided('transpose', a)));
}

/** The conjugate transpose of a lazy inverse, still lazy. */
export function dagger<P extends LazyOperand>(a: P): P;
/** The conjugate transpose of each matrix: a copy if complex, and otherwise a view. */
export function dagger<A extends ArrayInput>(a: A): LnArray<DTypeOf<A>>;
export function dagger(a: unknown): unknown {
  checkArity('dagger', arguments, 1);
  if (isLazy(a)) return (a as unknown as LazyInverse).h;
  return wrap(views.adjoint('dagger', toStrided('dagger', a)));
}

/** Each vector as a matrix of one row, in a view: (...,n) to (...,1,n). */
export function row<A extends ArrayInput>(a: A): LnArray<DTypeOf<A>> {
  checkArity('row', arguments, 1);
  return wrap(views.asRow(toStrided('row', a)));
}

/** Each vector as a matrix of one column, in a view: (...,n) to (...,n,1). */
export function col<A extends ArrayInput>(a: A): LnArray<DTypeOf<A>> {
  checkArity('col', arguments, 1);
  return wrap(views.asColumn(toStrided('col', a)));
}

/** Each scalar as a 1x1 matrix, in a view: (...) to (...,1,1). */
export function scalar<A extends ArrayInput>(a: A): LnArray<DTypeOf<A>> {
  checkArity('scalar', arguments, 1);
  return wrap(views.asScalar(toStrided('scalar', a)));
}

/** Gives the elements of `a` a new shape, in which one length may be -1. A view where possible. */
export function reshape<A extends ArrayInput>(a: A, shape: ShapeInput): LnArray<DTypeOf<A>> {
  checkArity('reshape', arguments, 2);
  return wrap(views.reshape('reshape', toStrided('reshape', a), shape));
}

/** The elements as a contiguous vector, in row-major order: a view if possible, or else a copy. */
export function ravel<A extends ArrayInput>(a: A): LnArray<DTypeOf<A>> {
  checkArity('ravel', arguments, 1);
  return wrap(views.ravel('ravel', toStrided('ravel', a)));
}

/** A view whose axis `i` is the axis `axes[i]` of `a`. By default, all the axes are reversed. */
export function permuteDims<A extends ArrayInput>(
  a: A,
  axes?: readonly number[],
): LnArray<DTypeOf<A>> {
  const fn = 'permuteDims';
  checkArity(fn, arguments, 2);
  const source = toStrided(fn, a);
  if (axes === undefined) return wrap(views.reversedAxes(source));
  const order = readAxes(fn, axes, source.shape.length, 'axes');
  if (order.length < source.shape.length) {
    throw new ShapeError(
      `${fn}: axes must list every axis of ${formatShape(source.shape)}, but got [${order.join(', ')}].`,
    );
  }
  return wrap(views.permuted(source, order));
}

/** A view with the elements in reverse order along some axes, by default all. */
export function flip<A extends ArrayInput>(
  a: A,
  options?: { axis?: number | readonly number[] | null },
): LnArray<DTypeOf<A>> {
  checkArity('flip', arguments, 2);
  const { axis } = readOptions('flip', options, { axis: unchecked() });
  const source = toStrided('flip', a);
  const { shape } = source;
  const axes = readAxesOrAll('flip', source, axis);
  return wrap(axes.reduce((x, i) => views.narrowed(x, i, shape[i] - 1, shape[i], -1), source));
}

/** Merges the axes from `start` up to, but not including, `stop`. By default, all of them. */
export function flattish<A extends ArrayInput>(
  a: A,
  start?: number,
  stop?: number,
): LnArray<DTypeOf<A>> {
  checkArity('flattish', arguments, 3);
  return wrap(views.flattish('flattish', toStrided('flattish', a), start, stop));
}

/** A view with one axis split into `shape`, in which one length may be -1. */
export function foldaxis<A extends ArrayInput>(
  a: A,
  axis: number,
  shape: ShapeInput,
): LnArray<DTypeOf<A>> {
  checkArity('foldaxis', arguments, 3);
  return wrap(views.foldaxis('foldaxis', toStrided('foldaxis', a), axis, shape));
}

/** A view with new axes of length 1, at positions counted in the result. */
export function expandDims<A extends ArrayInput>(
  a: A,
  axis: number | readonly number[],
): LnArray<DTypeOf<A>> {
  checkArity('expandDims', arguments, 2);
  return wrap(views.expandDims('expandDims', toStrided('expandDims', a), axis));
}

/** A view of `a` with the given shape, which repeats elements without copying them. */
export function broadcastTo<A extends ArrayInput>(a: A, shape: ShapeInput): LnArray<DTypeOf<A>> {
  const fn = 'broadcastTo';
  checkArity(fn, arguments, 2);
  return wrap(broadcastView(fn, toStrided(fn, a), readShape(fn, shape)));
}

/** A view without the given axes, whose length must be 1. By default, all that have length 1. */
export function squeeze<A extends ArrayInput>(
  a: A,
  options?: { axis?: number | readonly number[] | null },
): LnArray<DTypeOf<A>> {
  checkArity('squeeze', arguments, 2);
  const { axis } = readOptions('squeeze', options, { axis: unchecked() });
  const source = toStrided('squeeze', a);
  const { shape } = source;
  const axes = [...shape.keys()];
  const dropped = readAxes('squeeze', axis ?? axes.filter((i) => shape[i] === 1), shape.length);
  const long = dropped.find((i) => shape[i] !== 1);
  if (long !== undefined) {
    throw new ShapeError(
      `squeeze: axis ${long} must have length 1, but the shape is ${formatShape(shape)}.`,
    );
  }
  return wrap(
    views.permuted(
      source,
      axes.filter((i) => !dropped.includes(i)),
    ),
  );
}
