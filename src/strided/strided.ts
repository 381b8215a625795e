// The record that stands for an array: its shape, its strides and its memory.
import { formatBytes, formatShape, ShapeError } from '../errors.js';
import { itemSize, storageOf, widthOf, type DataOf, type DType } from './dtype.js';
import { checkOffered, IS_SLIM } from './edition.js';

/**
 * An array as a plain record. The layers below the `LnArray` class work on these alone. `strides`
 * and `offset` count elements, so a complex element `i` is `data[2i]` and `data[2i + 1]`.
 */
export interface Strided<D extends DType = DType> {
  readonly dtype: D;
  readonly data: DataOf<D>;
  readonly shape: readonly number[];
  readonly strides: readonly number[];
  readonly offset: number;
}

/** The most axes that an array may have, as in NumPy 2. It bounds the depth of nested input too. */
export const MAX_AXES = 64;

/** The most bytes of data that one array may have. */
export const MAX_BYTES = 2 ** 32;

export function sizeOf(shape: readonly number[]): number {
  let size = 1;
  for (let axis = 0; axis < shape.length; axis++) {
    if (shape[axis] === 0) return 0;
    size *= shape[axis];
  }
  return size;
}

/** Whether two shapes, or two lists of strides, are equal. */
export function isSameShape(a: readonly number[], b: readonly number[]): boolean {
  if (a.length !== b.length) return false;
  for (let axis = 0; axis < a.length; axis++) if (a[axis] !== b[axis]) return false;
  return true;
}

/** The strides of a packed row-major array. */
export function rowMajorStrides(shape: readonly number[]): number[] {
  const strides = shape.slice();
  for (let axis = shape.length - 1, step = 1; axis >= 0; axis--) {
    strides[axis] = step;
    step *= shape[axis] || 1;
  }
  return strides;
}

/** Whether the elements lie packed in row-major order, starting at `offset`. */
export function isContiguous({ shape, strides }: Pick<Strided, 'shape' | 'strides'>): boolean {
  for (let axis = shape.length - 1, step = 1; axis >= 0; axis--) {
    if (shape[axis] !== 1 && strides[axis] !== step) return sizeOf(shape) === 0;
    step *= shape[axis];
  }
  return true;
}

/** Throws a RangeError, on behalf of `fn`, for more than `MAX_AXES` axes. */
export function checkAxisCount(fn: string, count: number): void {
  if (count > MAX_AXES) {
    throw new RangeError(`${fn}: an array has at most ${MAX_AXES} axes, but this needs ${count}.`);
  }
}

/** From this size on, it pays not to clear memory that is about to be overwritten. */
const UNCLEARED_BYTES = 2 ** 15;

/** Just under the largest block whose release makes glibc's malloc keep more of what is freed. */
const PRIMING_BYTES = 31 * 2 ** 20;
/** The bytes of smaller results that may still be made before the allocator is primed. */
let untilPrimed = 2 ** 27;

/** An uninitialised buffer where the runtime has Node's `Buffer`, and otherwise a zeroed one. */
function unclearedBuffer(bytes: number): ArrayBuffer {
  const { Buffer } = globalThis as { Buffer?: { allocUnsafeSlow?(bytes: number): Uint8Array } };
  // A garbage collector frees results in bursts. glibc returns a burst to the system, and the next
  // results then pay a page fault for every 4 KiB. Once it has freed one large block, it keeps up to
  // twice that much (its dynamic mmap threshold). The block is never touched, so it takes no memory.
  if (untilPrimed > 0 && bytes < PRIMING_BYTES && (untilPrimed -= bytes) <= 0) {
    Buffer?.allocUnsafeSlow?.(PRIMING_BYTES);
  }
  const buffer = Buffer?.allocUnsafeSlow?.(bytes).buffer;
  // A polyfill of Buffer may pool its memory, and in a sandbox it may come from another realm.
  return buffer instanceof ArrayBuffer && buffer.byteLength === bytes
    ? buffer
    : new ArrayBuffer(bytes);
}

/**
 * A new row-major array: zeros, or with `willOverwrite` possibly uninitialised memory. If it is too
 * large, throws a RangeError that names the function `fn`.
 */
export function allocate<D extends DType>(
  fn: string,
  shape: readonly number[],
  dtype: D,
  willOverwrite = false,
): Strided<D> {
  if (IS_SLIM) checkOffered(fn, dtype);
  checkAxisCount(fn, shape.length);
  const size = sizeOf(shape);
  const bytes = size * itemSize(dtype);
  if (bytes > MAX_BYTES) throw tooLarge(fn, shape, dtype, `the limit is ${formatBytes(MAX_BYTES)}`);
  try {
    const Storage = storageOf(dtype);
    const data = (
      willOverwrite && bytes >= UNCLEARED_BYTES
        ? new Storage(unclearedBuffer(bytes))
        : new Storage(size * widthOf(dtype))
    ) as DataOf<D>;
    return { dtype, data, shape, strides: rowMajorStrides(shape), offset: 0 };
  } catch {
    throw tooLarge(fn, shape, dtype, 'that much memory is not available');
  }
}

function tooLarge(fn: string, shape: readonly number[], dtype: DType, why: string): RangeError {
  const bytes = formatBytes(sizeOf(shape) * itemSize(dtype));
  return new RangeError(
    `${fn}: a ${dtype} array of shape ${formatShape(shape)} needs ${bytes}, but ${why}.`,
  );
}

/** A view of the data of `a` with the given shape, strides and offset. */
export function viewOf<D extends DType>(
  a: Strided<D>,
  shape: readonly number[],
  strides: readonly number[],
  offset: number = a.offset,
): Strided<D> {
  return { dtype: a.dtype, data: a.data, shape, strides, offset };
}

/** The shape that `a` and `b` broadcast to, or undefined if they do not. */
export function commonShape(a: readonly number[], b: readonly number[]): number[] | undefined {
  const long = a.length < b.length ? b : a;
  const short = a.length < b.length ? a : b;
  const shape = long.slice();
  for (let i = 0, axis = long.length - short.length; i < short.length; i++, axis++) {
    if (shape[axis] === 1) shape[axis] = short[i];
    else if (short[i] !== 1 && short[i] !== shape[axis]) return undefined;
  }
  return shape;
}

/** A view of `a` with the given shape, in which each repeated axis has stride 0. */
export function broadcastView<D extends DType>(
  fn: string,
  a: Strided<D>,
  shape: readonly number[],
): Strided<D> {
  const lead = shape.length - a.shape.length;
  if (lead < 0 || a.shape.some((length, axis) => length !== 1 && length !== shape[lead + axis])) {
    throw new ShapeError(
      `${fn}: the shape ${formatShape(a.shape)} does not broadcast to ${formatShape(shape)}.`,
    );
  }
  const strides = shape.map((_, axis) =>
    axis < lead || a.shape[axis - lead] === 1 ? 0 : a.strides[axis - lead],
  );
  return viewOf(a, shape, strides);
}

/** Converts a row-major position to an index for each axis, as NumPy's `unravel_index` does. */
export function unravel(position: number, shape: readonly number[]): number[] {
  const index = shape.slice();
  for (let axis = shape.length - 1; axis >= 0; axis--) {
    index[axis] = position % shape[axis];
    position = Math.floor(position / shape[axis]);
  }
  return index;
}

/** Whether some axis repeats one element, as in a broadcast view. */
export function isBroadcast({ shape, strides }: Strided): boolean {
  return !shape.includes(0) && strides.some((stride, axis) => stride === 0 && shape[axis] > 1);
}
