// Indexing by masks and by arrays of indices, among the parts of a basic index, by NumPy's rules.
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

/** The elements that an index picks: each lies one of `offsets` on from an element of `rest`. */
interface Selection {
  /** The axes that no array indexes. */
  readonly rest: Strided;
  /** Row-major, with the shape that the arrays of the index broadcast to. */
  readonly offsets: Strided;
  /** Where among the axes of `rest` those of `offsets` go. */
  readonly at: number;
}

const addOffsets: Kernel = (n, z, iz, sz, x, ix, sx) => {
  for (; n > 0; n--, iz += sz, ix += sx) z[iz] += x[ix];
};

function combined(fn: string, parts: readonly Strided[]): Strided {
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
  // Beside an array, an integer counts as one too.
  const arrays = specs.map((spec) =>
    isIndexArray(spec) || typeof spec === 'number' ? toStrided(fn, spec, 'the index') : undefined,
  );
  // Each array leaves its axes whole, and a mask with no axes makes one.
  const basic = arrays.map((array, i) => {
    if (array?.dtype !== 'bool') return [array ? ':' : (specs[i] as SliceSpec)];
    return array.shape.length > 0 ? array.shape.map(() => ':') : [null];
  });
  const flat = basic.flat();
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
  return { rest: permuted(view, others), offsets: combined(fn, parts), at };
}

function inserted(list: readonly number[], at: number, items: readonly number[]): number[] {
  return [...list.slice(0, at), ...items, ...list.slice(at)];
}

/** Copies between a selection and an array of its shape. Of repeated indices, the last is last. */
function exchange(fn: string, selection: Selection, array: Strided, isBack: boolean): void {
  const { rest, offsets, at } = selection;
  const plain = flattish(fn, array, at, at + offsets.shape.length);
  const steps = plain.shape.map((_, axis) => +(axis === at));
  const base = viewOf(rest, plain.shape, inserted(rest.strides, at, [0]));
  transfer(plain, base, viewOf(offsets, plain.shape, steps), isBack);
}

const shapeOf = ({ rest, offsets, at }: Selection): number[] =>
  inserted(rest.shape, at, offsets.shape);

/** A copy of the elements that an index with arrays in it picks. */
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
  exchange(fn, selection, result, false);
  return result;
}

/** Writes `value`, broadcast, over those elements. Nothing is written if there is an error. */
export function assignSelected(
  fn: string,
  a: Strided,
  specs: readonly unknown[],
  value: Strided,
): void {
  const selection = readSelection(fn, a, specs);
  // The copy is converted already, and cannot overlap `a`.
  exchange(fn, selection, broadcastView(fn, cast(fn, value, a.dtype), shapeOf(selection)), true);
}
