// Views that rearrange axes, as functions of any input.
import type { ShapeInput } from './arguments.js';
import { toStrided, type ArrayInput, type DTypeOf } from './input.js';
import { wrap, type LnArray } from './lnarray.js';
import * as views from './views.js';

/** The transpose of each matrix, as a view: (...,m,n) to (...,n,m). A vector is unchanged. */
export function transpose<A extends ArrayInput>(a: A): LnArray<DTypeOf<A>> {
  return wrap(views.transposed(toStrided('transpose', a)));
}

/** The conjugate transpose of each matrix: a copy if complex, and otherwise a view. */
export function dagger<A extends ArrayInput>(a: A): LnArray<DTypeOf<A>> {
  return wrap(views.adjoint('dagger', toStrided('dagger', a)));
}

/** Vectors as rows: (...,n) to (...,1,n). */
export function row<A extends ArrayInput>(a: A): LnArray<DTypeOf<A>> {
  return wrap(views.asRow(toStrided('row', a)));
}

/** Vectors as columns: (...,n) to (...,n,1). */
export function col<A extends ArrayInput>(a: A): LnArray<DTypeOf<A>> {
  return wrap(views.asColumn(toStrided('col', a)));
}

/** Scalars as matrices: (...) to (...,1,1). */
export function scalar<A extends ArrayInput>(a: A): LnArray<DTypeOf<A>> {
  return wrap(views.asScalar(toStrided('scalar', a)));
}

/** Merges the axes from `start` up to, but without, `stop`. By default, all of them. */
export function flattish<A extends ArrayInput>(
  a: A,
  start?: number,
  stop?: number,
): LnArray<DTypeOf<A>> {
  return wrap(views.flattish('flattish', toStrided('flattish', a), start, stop));
}

/** A view with one axis split into `shape`, in which one length may be -1. */
export function foldaxis<A extends ArrayInput>(
  a: A,
  axis: number,
  shape: ShapeInput,
): LnArray<DTypeOf<A>> {
  return wrap(views.foldaxis('foldaxis', toStrided('foldaxis', a), axis, shape));
}

/** A view with new axes of length 1, at positions counted in the result. */
export function expandDims<A extends ArrayInput>(
  a: A,
  axis: number | readonly number[],
): LnArray<DTypeOf<A>> {
  return wrap(views.expandDims('expandDims', toStrided('expandDims', a), axis));
}
