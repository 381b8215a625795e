// Tests for aliasing: between two arrays, and between the elements of one.
import { itemSize } from './dtype.js';
import { isContiguous, sizeOf, type Strided } from './strided.js';
import { walk, type Kernel } from './walk.js';

/** The lowest and the highest position of an element in the data. `a` is not empty. */
export function reachOf({ shape, strides, offset }: Strided): [low: number, high: number] {
  let low = offset;
  let high = offset;
  for (let axis = 0; axis < shape.length; axis++) {
    low += Math.min(0, (shape[axis] - 1) * strides[axis]);
    high += Math.max(0, (shape[axis] - 1) * strides[axis]);
  }
  return [low, high];
}

const byteAt = (a: Strided, position: number): number =>
  a.data.byteOffset + position * itemSize(a.dtype);

const isShared = ({ data }: Strided): boolean =>
  data.buffer[Symbol.toStringTag] === 'SharedArrayBuffer';

/** Whether the memory of two arrays may overlap. Two SharedArrayBuffers can be the same memory. */
export function mayOverlap(a: Strided, b: Strided): boolean {
  if (a.data.buffer !== b.data.buffer && !(isShared(a) && isShared(b))) return false;
  const [[aLow, aHigh], [bLow, bHigh]] = [reachOf(a), reachOf(b)];
  return byteAt(a, aLow) < byteAt(b, bHigh + 1) && byteAt(b, bLow) < byteAt(a, aHigh + 1);
}

/**
 * Whether writing an element of `target` may change an element of `source` at another index. If
 * not, an elementwise operation can safely run in place.
 */
export function mayDisturb(target: Strided, source: Strided): boolean {
  const isSame =
    target.dtype === source.dtype &&
    target.data.buffer === source.data.buffer &&
    byteAt(target, target.offset) === byteAt(source, source.offset) &&
    target.shape.length === source.shape.length &&
    target.shape.every(
      (length, axis) =>
        length === source.shape[axis] &&
        (length === 1 || target.strides[axis] === source.strides[axis]),
    );
  return !isSame && mayOverlap(target, source);
}

/** Whether two indices of `a` name the same element. */
export function repeatsElements(a: Strided): boolean {
  if (isContiguous(a)) return false;
  const steps = a.shape.map((length, axis) => [Math.abs(a.strides[axis]), length]);
  let span = 1;
  let isNested = true;
  for (const [stride, length] of steps.sort(([s], [t]) => s - t)) {
    isNested &&= length === 1 || stride >= span;
    span += stride * (length - 1);
  }
  if (isNested || sizeOf(a.shape) > span) return !isNested;
  // Interleaved axes may or may not collide, so count the visits to each position.
  const visits = { ...a, dtype: 'bool', data: new Uint8Array(span) } as const;
  let repeats = false;
  const mark: Kernel = (n, z, iz, sz) => {
    for (; n > 0; n--, iz += sz) repeats ||= z[iz]++ > 0;
  };
  const marks = { ...visits, offset: a.offset - reachOf(a)[0] };
  walk(mark, a.shape, marks, marks);
  return repeats;
}
