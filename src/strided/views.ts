// Views that rearrange the axes of a record.
import { formatShape, ShapeError } from '../errors.js';
import { readAxes, readAxis, readInteger, readIntegers } from './arguments.js';
import { cast, packed } from './copy.js';
import {
  isComplex,
  realOf,
  type ComplexDType,
  type DType,
  type RealOf,
  type Unaliased,
} from './dtype.js';
import {
  allocate,
  checkAxisCount,
  rowMajorStrides,
  sizeOf,
  viewOf,
  type Strided,
} from './strided.js';

/** The dtype of the real part, or of the absolute value, of a `D`. */
export type PartOf<D extends DType> = Unaliased<
  (D & Exclude<DType, ComplexDType>) | RealOf<D & ComplexDType>
>;

/** A view whose axis `i` is the axis `order[i]` of `a`. Axes left out stay at index 0. */
export function permuted<D extends DType>(a: Strided<D>, order: readonly number[]): Strided<D> {
  return viewOf(
    a,
    order.map((axis) => a.shape[axis]),
    order.map((axis) => a.strides[axis]),
  );
}

/** A view with the axes in reverse order, which exchanges row-major and column-major. */
export function reversedAxes<D extends DType>(a: Strided<D>): Strided<D> {
  return permuted(a, [...a.shape.keys()].reverse());
}

function swapped<D extends DType>(a: Strided<D>, i: number, j: number): Strided<D> {
  const shape = a.shape.slice();
  const strides = a.strides.slice();
  shape[i] = a.shape[j];
  shape[j] = a.shape[i];
  strides[i] = a.strides[j];
  strides[j] = a.strides[i];
  return viewOf(a, shape, strides);
}

/** Transposes each matrix: (...,m,n) to (...,n,m). A vector or scalar is returned unchanged. */
export function transposed<D extends DType>(a: Strided<D>): Strided<D> {
  const ndim = a.shape.length;
  return ndim < 2 ? a : swapped(a, ndim - 2, ndim - 1);
}

/** The complex conjugate: a copy if `a` is complex, and otherwise `a` itself. */
export function conjugated<D extends DType>(fn: string, a: Strided<D>): Strided<D> {
  if (!isComplex(a.dtype)) return a;
  const result = cast(fn, a, a.dtype);
  const { data } = result;
  for (let i = 1; i < data.length; i += 2) data[i] = -data[i];
  return result;
}

/** The conjugate transpose. */
export function adjoint<D extends DType>(fn: string, a: Strided<D>): Strided<D> {
  return transposed(conjugated(fn, a));
}

/** A view with an axis of length 1 put in at `axis`. */
export function withAxis<D extends DType>(fn: string, a: Strided<D>, axis: number): Strided<D> {
  checkAxisCount(fn, a.shape.length + 1);
  const shape = a.shape.slice();
  const strides = a.strides.slice();
  shape.splice(axis, 0, 1);
  strides.splice(axis, 0, axis < a.shape.length ? a.shape[axis] * a.strides[axis] : 1);
  return viewOf(a, shape, strides);
}

/** A view of the position `index` along `axis`, without that axis. */
export function withoutAxis<D extends DType>(a: Strided<D>, axis: number, index = 0): Strided<D> {
  const others = (_: number, i: number): boolean => i !== axis;
  const offset = a.offset + index * a.strides[axis];
  return viewOf(a, a.shape.filter(others), a.strides.filter(others), offset);
}

function wrongShape(fn: string, needed: string, a: Strided): ShapeError {
  return new ShapeError(`${fn}: needs the shape ${needed}, but got ${formatShape(a.shape)}.`);
}

/** The number of rows, for the axis -2, or of columns, for -1. */
export function lengthOf(fn: string, a: Strided, axis: -1 | -2): number {
  if (a.shape.length < -axis) throw wrongShape(fn, axis === -1 ? '(...,n)' : '(...,m,n)', a);
  return a.shape[a.shape.length + axis];
}

/** Views vectors as rows: (...,n) to (...,1,n). */
export function asRow<D extends DType>(a: Strided<D>, fn = 'row'): Strided<D> {
  if (a.shape.length === 0) throw wrongShape(fn, '(...,n)', a);
  return withAxis(fn, a, a.shape.length - 1);
}

/** Views vectors as columns: (...,n) to (...,n,1). */
export function asColumn<D extends DType>(a: Strided<D>, fn = 'col'): Strided<D> {
  return withAxis(fn, a, a.shape.length);
}

/** Views scalars as matrices: (...) to (...,1,1). */
export function asScalar<D extends DType>(a: Strided<D>, fn = 'scalar'): Strided<D> {
  return asColumn(asColumn(a, fn), fn);
}

/** Views rows as vectors: (...,1,n) to (...,n). */
export function fromRow<D extends DType>(a: Strided<D>, fn = 'ur'): Strided<D> {
  if (a.shape.at(-2) !== 1) throw wrongShape(fn, '(...,1,n)', a);
  return withoutAxis(a, a.shape.length - 2);
}

/** Views columns as vectors: (...,n,1) to (...,n). */
export function fromColumn<D extends DType>(a: Strided<D>, fn = 'uc'): Strided<D> {
  if (a.shape.at(-1) !== 1) throw wrongShape(fn, '(...,n,1)', a);
  return withoutAxis(a, a.shape.length - 1);
}

/** Views 1x1 matrices as scalars: (...,1,1) to (...). */
export function fromScalar<D extends DType>(a: Strided<D>, fn = 'us'): Strided<D> {
  if (a.shape.at(-1) !== 1 || a.shape.at(-2) !== 1) throw wrongShape(fn, '(...,1,1)', a);
  return viewOf(a, a.shape.slice(0, -2), a.strides.slice(0, -2));
}

export function swapaxes<D extends DType>(
  fn: string,
  a: Strided<D>,
  axis1: number,
  axis2: number,
): Strided<D> {
  return swapped(a, readAxis(fn, axis1, a.shape.length), readAxis(fn, axis2, a.shape.length));
}

export function moveaxis<D extends DType>(
  fn: string,
  a: Strided<D>,
  source: number | readonly number[],
  destination: number | readonly number[],
): Strided<D> {
  const from = readAxes(fn, source, a.shape.length, 'source');
  const to = readAxes(fn, destination, a.shape.length, 'destination');
  if (from.length !== to.length) {
    throw new TypeError(
      `${fn}: source and destination must name as many axes as each other, ` +
        `but they name ${from.length} and ${to.length}.`,
    );
  }
  const others = [...a.shape.keys()].filter((axis) => !from.includes(axis));
  let next = 0;
  return permuted(
    a,
    a.shape.map((_, axis) => (to.includes(axis) ? from[to.indexOf(axis)] : others[next++])),
  );
}

/** Reads the new shape `wanted` of an array of shape `held`, and works out any length of -1. */
function resolveShape(fn: string, wanted: unknown, held: readonly number[]): number[] {
  const shape = readIntegers(fn, 'shape', wanted);
  const known = shape.filter((length) => length >= 0);
  const free = shape.indexOf(-1);
  if (known.length + (free < 0 ? 0 : 1) < shape.length) {
    throw new RangeError(
      `${fn}: the only negative length allowed is a single -1, but got ${formatShape(shape)}.`,
    );
  }
  const missing = sizeOf(held) / sizeOf(known);
  if (free < 0 ? sizeOf(held) !== sizeOf(known) : !Number.isInteger(missing)) {
    throw new ShapeError(
      `${fn}: the shape ${formatShape(held)} has ${sizeOf(held)} elements, ` +
        `which do not fit the shape ${formatShape(shape)}.`,
    );
  }
  if (free >= 0) shape[free] = missing;
  return shape;
}

/** The strides that reshape `a` without a copy, or undefined if there are none. */
function stridesFor(a: Strided, shape: readonly number[]): number[] | undefined {
  if (sizeOf(shape) === 0) return rowMajorStrides(shape);
  const strides = shape.slice();
  // The axes of `a` after `old` are merged into a run of stride `step`, of which a length of `left`
  // has not yet been given to a new axis.
  let old = a.shape.length - 1;
  let left = 1;
  let step = 1;
  for (let axis = shape.length - 1; axis >= 0; axis--) {
    for (; left % shape[axis] !== 0; left *= a.shape[old--]) {
      if (a.shape[old] === 1) continue;
      if (left === 1) step = a.strides[old];
      else if (a.strides[old] !== step * left) return undefined;
    }
    strides[axis] = step;
    step *= shape[axis];
    left /= shape[axis];
  }
  return strides;
}

/** Reshapes `a`, in row-major order. The result is a view if the strides allow it. */
export function reshape<D extends DType>(
  fn: string,
  a: Strided<D>,
  shape: number | readonly number[],
): Strided<D> {
  const lengths = resolveShape(fn, shape, a.shape);
  const strides = stridesFor(a, lengths);
  if (strides) return viewOf(a, lengths, strides);
  return viewOf(cast(fn, a, a.dtype), lengths, rowMajorStrides(lengths));
}

/** Merges the axes from `start` up to, but not including, `stop`. */
export function flattish<D extends DType>(
  fn: string,
  a: Strided<D>,
  start = 0,
  stop: number = a.shape.length,
): Strided<D> {
  const { shape } = a;
  const [from, to] = [readInteger(fn, 'start', start), readInteger(fn, 'stop', stop)].map((end) =>
    end < 0 ? end + shape.length : end,
  );
  if (from < 0 || from > to || to > shape.length) {
    throw new RangeError(
      `${fn}: start ${start} and stop ${stop} are not a range of the axes of ${formatShape(shape)}.`,
    );
  }
  return reshape(fn, a, [
    ...shape.slice(0, from),
    sizeOf(shape.slice(from, to)),
    ...shape.slice(to),
  ]);
}

/** The elements as a packed vector: a view if they lie in row-major order already. */
export function ravel<D extends DType>(fn: string, a: Strided<D>): Strided<D> {
  return viewOf(packed(fn, a, a.dtype), [sizeOf(a.shape)], [1]);
}

/** A view of `length` positions along `axis`, from `start` on, `step` apart. */
export function narrowed<D extends DType>(
  a: Strided<D>,
  axis: number,
  start: number,
  length: number,
  step = 1,
): Strided<D> {
  const [shape, strides] = [a.shape.slice(), a.strides.slice()];
  shape[axis] = length;
  strides[axis] = step * a.strides[axis] || 0;
  return viewOf(a, shape, strides, shape.includes(0) ? 0 : a.offset + start * a.strides[axis]);
}

/** `a` with axes of length 1 put first, until it has `ndim`. */
export function atLeast<D extends DType>(fn: string, a: Strided<D>, ndim: number): Strided<D> {
  return a.shape.length < ndim ? atLeast(fn, withAxis(fn, a, 0), ndim) : a;
}

/** Splits one axis into several, of which one may have the length -1. */
export function foldaxis<D extends DType>(
  fn: string,
  a: Strided<D>,
  axis: number,
  shape: number | readonly number[],
): Strided<D> {
  const at = readAxis(fn, axis, a.shape.length);
  const lengths = a.shape.slice();
  lengths.splice(at, 1, ...resolveShape(fn, shape, [a.shape[at]]));
  return reshape(fn, a, lengths);
}

/** Inserts axes of length 1, at positions counted in the result. */
export function expandDims<D extends DType>(
  fn: string,
  a: Strided<D>,
  axis: number | readonly number[],
): Strided<D> {
  const ndim = a.shape.length + readIntegers(fn, 'axis', axis).length;
  const axes = readAxes(fn, axis, ndim).sort((i, j) => i - j);
  return axes.reduce((view, at) => withAxis(fn, view, at), a);
}

/** A view of the vector `a` as `ndim` axes, all of length 1 but `axis`. */
export function alongAxis<D extends DType>(
  fn: string,
  a: Strided<D>,
  axis: number,
  ndim: number,
): Strided<D> {
  checkAxisCount(fn, ndim);
  const shape = Array.from({ length: ndim }, (_, i) => (i === axis ? sizeOf(a.shape) : 1));
  return reshape(fn, a, shape);
}

function partOf(a: Strided, part: 0 | 1): Strided {
  const strides = a.strides.map((stride) => 2 * stride);
  const offset = 2 * a.offset + part;
  return { dtype: realOf(a.dtype), data: a.data, shape: a.shape, strides, offset };
}

/** A view of the real parts. */
export function realPart<D extends DType>(a: Strided<D>): Strided<PartOf<D>> {
  return (isComplex(a.dtype) ? partOf(a, 0) : a) as Strided<PartOf<D>>;
}

/** A view of the imaginary parts, or new zeros if `a` is not complex. */
export function imagPart<D extends DType>(fn: string, a: Strided<D>): Strided<PartOf<D>> {
  return (isComplex(a.dtype) ? partOf(a, 1) : allocate(fn, a.shape, a.dtype)) as Strided<PartOf<D>>;
}
