// Single elements, and whole arrays, as JavaScript values.
import { describe, formatBytes, formatShape, ShapeError } from '../errors.js';
import { readIndex } from './arguments.js';
import { cast, copyInto } from './copy.js';
import { isComplex, widthOf, type DType, type ScalarOf } from './dtype.js';
import type { ArrayJSON } from './input-types.js';
import { toStrided } from './input.js';
import { assignSelected, isIndexArray } from './select.js';
import { sliced, type SliceSpec } from './slice.js';
import { isBroadcast, sizeOf, type Strided } from './strided.js';

/** Nested arrays of any depth, or a lone value. */
export type Nested<T> = T | Nested<T>[];

/**
 * The most JavaScript heap that one call may fill. Running out aborts the process, with no error.
 */
export const MAX_HEAP_BYTES = 2 ** 30;
/** Roughly what an object, or a short list, takes of the heap. */
export const OBJECT_BYTES = 64;

function checkHeap(fn: string, a: Strided, bytes: number): void {
  if (bytes <= MAX_HEAP_BYTES) return;
  throw new RangeError(
    `${fn}: as JavaScript values, the shape ${formatShape(a.shape)} needs about ` +
      `${formatBytes(bytes)}, but the limit is ${formatBytes(MAX_HEAP_BYTES)}. Use toTypedArray().`,
  );
}

/** The element at a position in the data, counted as `offset` is. */
export function elementAt<D extends DType>({ dtype, data }: Strided<D>, at: number): ScalarOf<D> {
  if (isComplex(dtype)) return { re: data[2 * at], im: data[2 * at + 1] } as ScalarOf<D>;
  return (dtype === 'bool' ? data[at] !== 0 : data[at]) as ScalarOf<D>;
}

function positionOf(fn: string, a: Strided, index: readonly unknown[]): number {
  let at = a.offset;
  for (let axis = 0; axis < index.length; axis++) {
    at += readIndex(fn, index[axis], a.shape[axis], axis) * a.strides[axis];
  }
  return at;
}

export function getElement<D extends DType>(
  fn: string,
  a: Strided<D>,
  index: readonly number[],
): ScalarOf<D> {
  if (index.length !== a.shape.length) {
    throw new ShapeError(
      `${fn}: needs one index for each axis of the shape ${formatShape(a.shape)}, but got ` +
        `${index.length}. For a part of the array, use slice().`,
    );
  }
  return elementAt(a, positionOf(fn, a, index));
}

export function onlyElement<D extends DType>(fn: string, a: Strided<D>): ScalarOf<D> {
  if (sizeOf(a.shape) === 1) return elementAt(a, a.offset);
  throw new ShapeError(
    `${fn}: needs an array of one element, but the shape is ${formatShape(a.shape)}.`,
  );
}

/**
 * The value of a 0-D array, for `valueOf`. JavaScript's operators call that, hence the error's
 * hint.
 */
export function scalarValue<D extends DType>(a: Strided<D>): ScalarOf<D> {
  if (a.shape.length === 0) return elementAt(a, a.offset);
  throw new TypeError(
    `valueOf: needs a 0-D array, but the shape is ${formatShape(a.shape)}. ` +
      'For arithmetic on arrays, use add(), sub(), mul() and div().',
  );
}

/** Writes `value`, broadcast, over the part of `a` that `index` picks. */
export function assign(fn: string, a: Strided, index: unknown, value: unknown): void {
  if (isBroadcast(a)) {
    throw new TypeError(`${fn}: a broadcast view repeats its elements. Write to a copy() of it.`);
  }
  const isList = Array.isArray(index) && typeof index[0] !== 'boolean';
  const specs: readonly SliceSpec[] = isList ? index : [index];
  const isRealFloat = a.dtype === 'float64' || a.dtype === 'float32';
  const isElement = specs.length === a.shape.length && specs.every(Number.isInteger);
  if (isRealFloat && isElement && typeof value === 'number')
    a.data[positionOf(fn, a, specs)] = value;
  else if (specs.some(isIndexArray)) assignSelected(fn, a, specs, toStrided(fn, value, 'value'));
  else copyInto(sliced(fn, a, specs), toStrided(fn, value, 'value'), fn);
}

/** The elements as nested arrays. `ndim`, if given, is the number of axes that `a` must have. */
export function toNested<D extends DType>(
  fn: string,
  a: Strided<D>,
  ndim?: number,
): Nested<ScalarOf<D>> {
  const { shape, strides } = a;
  if (ndim !== undefined && ndim !== shape.length) {
    throw new ShapeError(
      `${fn}: was told to expect ${describe(ndim)} axes, but the shape is ${formatShape(shape)}.`,
    );
  }
  const lists = shape.reduce((count, _, axis) => count + sizeOf(shape.slice(0, axis)), 0);
  checkHeap(fn, a, lists * OBJECT_BYTES + sizeOf(shape) * (isComplex(a.dtype) ? OBJECT_BYTES : 16));
  const build = (axis: number, at: number): Nested<ScalarOf<D>> => {
    if (axis === shape.length) return elementAt(a, at);
    const items = new Array<Nested<ScalarOf<D>>>(shape[axis]);
    for (let i = 0; i < shape[axis]; i++) items[i] = build(axis + 1, at + i * strides[axis]);
    return items;
  };
  return build(0, a.offset);
}

function encodeNumber(value: number): ArrayJSON['data'][number] {
  if (Object.is(value, -0)) return '-0';
  return Number.isFinite(value) ? value : (String(value) as 'NaN');
}

export function toJSON<D extends DType>(fn: string, a: Strided<D>): ArrayJSON<D> {
  checkHeap(fn, a, sizeOf(a.shape) * widthOf(a.dtype) * 16);
  const data = Array.from(cast(fn, a, a.dtype).data as ArrayLike<number>, encodeNumber);
  return { dtype: a.dtype, shape: a.shape.slice(), data };
}
