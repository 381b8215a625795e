// NumPy's advanced indexing: by masks and arrays of indices, mixed with integers and ranges.
import { formatShape, ShapeError } from '../errors.js';
import { cast } from './copy.js';
import { isComplex } from './dtype.js';
import { compress, offsetsAlong, offsetsWhere, transfer } from './gather.js';
import type { TypedArray } from './input-types.js';
import { isLnArray, toStrided } from './input.js';
import { sliced, type SliceSpec } from './slice.js';
import {
  allocate,
  broadcastView,
  commonShape,
  isContiguous,
  isSameShape,
  viewOf,
} from './strided.js';
import type { Strided } from './strided.js';
import { flattish, permuted } from './views.js';
import { walk, type Kernel } from './walk.js';

/** A mask, or whole numbers that are positions along an axis. */
export type IndexArray =
  Strided<'int32' | 'bool' | 'float64'> | TypedArray | readonly (number | boolean | IndexArray)[];

/** One part of an index: a `SliceSpec`, an array of indices for one axis, or a mask for several. */
export type IndexSpec = SliceSpec | IndexArray;

export function isIndexArray(spec: unknown): spec is IndexArray {
  return isLnArray(spec) || Array.isArray(spec) || ArrayBuffer.isView(spec);
}

/** The elements that an index selects. Each is at a position of `rest` plus one of `offsets`. */
interface Selection {
  /** The axes that no array indexes. */
  readonly rest: Strided;
  /** Row-major, with the shape that the arrays of the index broadcast to. */
  readonly offsets: Strided;
  /** The position at which the axes of `offsets` are inserted among those of `rest`. */
  readonly at: number;
}

const addOffsets: Kernel = (n, z, iz, sz, x, ix, sx) => {
  for (; n > 0; n--, iz += sz, ix += sx) z[iz] += x[ix];
};

function sumOffsets(fn: string, parts: readonly Strided[]): Strided {
  if (parts.length === 1) return parts[0];
  let shape: number[] | undefined = [];
  for (const part of parts) shape &&= commonShape(shape, part.shape);
  if (!shape) {
    throw new ShapeError(
      `${fn}: the index arrays must broadcast together, but they pick ` +
        `${parts.map((part) => formatShape(part.shape)).join(' and ')}. ` +
        'For each row with each column, pass rows.c.',
    );
  }
  const offsets = allocate(fn, shape, 'int32');
  for (const part of parts) walk(addOffsets, shape, offsets, part);
  return offsets;
}

function readSelection(fn: string, a: Strided, specs: readonly unknown[]): Selection {
  // In advanced indexing, an integer counts as a 0-D array of indices.
  const arrays = specs.map((spec) =>
    isIndexArray(spec) || typeof spec === 'number' ? toStrided(fn, spec, 'the index') : undefined,
  );
  // Apply the basic index first, with ':' in place of each array. A 0-D mask adds a new axis.
  const basic = arrays.map((array, i) => {
    if (array?.dtype !== 'bool') return [array ? ':' : (specs[i] as SliceSpec)];
    return array.shape.length > 0 ? array.shape.map(() => ':') : [null];
  });
  const flat = ([] as SliceSpec[]).concat(...basic);
  const view = sliced(fn, a, flat);
  const parts: Strided[] = [];
  const taken: number[] = [];
  let axis = 0;
  let added = 0;
  basic.forEach((own, i) => {
    const array = arrays[i];
    const axes = own.map((_, j) => axis + j);
    if (array?.dtype === 'bool') {
      const masked = permuted(view, axes);
      if (array.shape.length > 0 && !isSameShape(array.shape, masked.shape)) {
        throw new ShapeError(
          `${fn}: the array is ${formatShape(a.shape)}, so a mask from axis ${axis - added} on ` +
            `must be ${formatShape(masked.shape)}, but it is ${formatShape(array.shape)}.`,
        );
      }
      parts.push(offsetsWhere(fn, masked, array));
    } else if (array) parts.push(offsetsAlong(fn, view, axis, array, axis - added));
    if (array) taken.push(...axes);
    if (own[0] === null) added++;
    axis += own[0] === '...' ? view.shape.length - flat.length + 1 : own.length;
  });
  const first = arrays.findIndex(Boolean);
  const areAdjacent = arrays.slice(first, first + parts.length).every(Boolean);
  const others = [...view.shape.keys()].filter((i) => !taken.includes(i));
  const at = areAdjacent ? taken[0] : 0;
  return { rest: permuted(view, others), offsets: sumOffsets(fn, parts), at };
}

function inserted(list: readonly number[], at: number, items: readonly number[]): number[] {
  return [...list.slice(0, at), ...items, ...list.slice(at)];
}

/**
 * Copies the selected elements to `array`, or with `isScatter` from it. If a scatter repeats an
 * index, the last value wins.
 */
function copySelection(fn: string, selection: Selection, array: Strided, isScatter: boolean): void {
  const { rest, offsets, at } = selection;
  const dense = flattish(fn, array, at, at + offsets.shape.length);
  const steps = dense.shape.map((_, axis) => +(axis === at));
  const base = viewOf(rest, dense.shape, inserted(rest.strides, at, [0]));
  transfer(dense, base, viewOf(offsets, dense.shape, steps), isScatter);
}

const shapeOf = ({ rest, offsets, at }: Selection): number[] =>
  inserted(rest.shape, at, offsets.shape);

/** A copy of the elements of `a` that an advanced index selects. */
export function selected(fn: string, a: Strided, specs: readonly unknown[]): Strided {
  const lone = specs.length === 1 ? specs[0] : undefined;
  const isWholeMask = isLnArray(lone) && lone.dtype === 'bool' && isSameShape(lone.shape, a.shape);
  if (isWholeMask && isContiguous(a) && !isComplex(a.dtype)) {
    return compress(fn, a, toStrided(fn, lone, 'the index'));
  }
  // A lone list of arrays, such as `nonzero` gives, has one for each axis.
  const isSpread = Array.isArray(lone) && lone.length > 0 && lone.every(isLnArray);
  const selection = readSelection(fn, a, isSpread ? lone : specs);
  const result = allocate(fn, shapeOf(selection), a.dtype, true);
  copySelection(fn, selection, result, false);
  return result;
}

/**
 * Writes `value`, broadcast, to the elements that an advanced index selects. An error writes
 * nothing.
 */
export function assignSelected(
  fn: string,
  a: Strided,
  specs: readonly unknown[],
  value: Strided,
): void {
  const selection = readSelection(fn, a, specs);
  // The copy is converted already, and cannot overlap `a`.
  copySelection(
    fn,
    selection,
    broadcastView(fn, cast(fn, value, a.dtype), shapeOf(selection)),
    true,
  );
}

/** The position in the data of `a` of each element that an index selects, as a row-major array. */
export function selectedPositions(
  fn: string,
  a: Strided,
  specs: readonly unknown[],
): Strided<'int32'> {
  const isBasic = specs.every((spec) => spec === null || typeof spec === 'string');
  const { rest, offsets, at } = isBasic
    ? { rest: sliced(fn, a, specs as SliceSpec[]), offsets: allocate(fn, [], 'int32'), at: 0 }
    : readSelection(fn, a, specs);
  const shape = shapeOf({ rest, offsets, at });
  const none = (list: readonly number[]): number[] => list.map(() => 0);
  const spread = viewOf(offsets, shape, inserted(none(rest.shape), at, offsets.strides));
  const positions = cast(fn, spread, 'int32');
  inserted(rest.strides, at, none(offsets.shape)).forEach((stride, axis) => {
    if (stride === 0) return;
    const steps = allocate(fn, [shape[axis]], 'int32');
    for (let i = 0; i < shape[axis]; i++) steps.data[i] = i * stride;
    const along = shape.map((_, other) => +(other === axis));
    walk(addOffsets, shape, positions, viewOf(steps, shape, along));
  });
  for (let i = 0; i < positions.data.length; i++) positions.data[i] += rest.offset;
  return positions;
}
