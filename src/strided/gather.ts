// Gather and scatter by lists of offsets, and the conversion of indices and masks to such lists.
import { readIndex } from './arguments.js';
import { copyLine, packed } from './copy.js';
import { isComplex, widthOf, type DataOf } from './dtype.js';
import { allocate, sizeOf, type Strided } from './strided.js';
import { merged } from './tiling.js';
import { walk, type Kernel } from './walk.js';

/** Throws unless int32 can count the positions of `length` elements. */
export function checkCountable(fn: string, length: number): void {
  if (length < 2 ** 31) return;
  throw new RangeError(`${fn}: indices are int32, so ${length} elements are too many.`);
}

/** Converts `indices` along `axis` to offsets in the data of `a`. Errors call the axis `named`. */
export function offsetsAlong(
  fn: string,
  a: Strided,
  axis: number,
  indices: Strided,
  named = axis,
): Strided<'int32'> {
  if (indices.dtype === 'bool' || isComplex(indices.dtype)) {
    throw new TypeError(`${fn}: indices must be integers, but got ${indices.dtype}.`);
  }
  checkCountable(fn, a.data.length);
  const [length, stride] = [a.shape[axis], a.strides[axis]];
  const offsets = allocate(fn, indices.shape, 'int32', true);
  const z = offsets.data;
  const { data, offset } = packed(fn, indices, indices.dtype === 'int32' ? 'int32' : 'float64');
  for (let i = 0; i < z.length; i++) {
    const index = data[offset + i];
    const isPlain = (index | 0) === index && index >= 0 && index < length;
    z[i] = (isPlain ? index | 0 : readIndex(fn, index, length, named)) * stride;
  }
  return offsets;
}

/** 1 for any byte but 0, with no branch. */
const bitOf = (byte: number): number => (byte + 255) >> 8;

function countTrue(bytes: Uint8Array): number {
  let count = 0;
  for (let i = 0; i < bytes.length; i++) count += bitOf(bytes[i]);
  return count;
}

/** Lists the true positions of a mask, with no branch on it, which would be mispredicted. */
function listTrue(bytes: Uint8Array, positions: Int32Array): void {
  for (let i = 0, found = 0; found < positions.length; i++) {
    positions[found] = i;
    found += bitOf(bytes[i]);
  }
}

function keepTrue(bytes: Uint8Array, x: DataOf, z: DataOf): void {
  for (let i = 0, found = 0; found < z.length; i++) {
    z[found] = x[i];
    found += bitOf(bytes[i]);
  }
}

function maskBytes(fn: string, mask: Strided): Uint8Array {
  const size = sizeOf(mask.shape);
  checkCountable(fn, size);
  const { data, offset } = packed(fn, mask, 'bool');
  return data.subarray(offset, offset + size);
}

/** The elements of a contiguous real array where a mask of its shape is true. A fast path. */
export function compress(fn: string, { data, offset, dtype }: Strided, mask: Strided): Strided {
  const bytes = maskBytes(fn, mask);
  const result = allocate(fn, [countTrue(bytes)], dtype, true);
  keepTrue(bytes, data.subarray(offset), result.data);
  return result;
}

/** The row-major positions at which a mask is true. */
function truePositions(fn: string, mask: Strided): Strided<'int32'> {
  const bytes = maskBytes(fn, mask);
  const positions = allocate(fn, [countTrue(bytes)], 'int32', true);
  listTrue(bytes, positions.data);
  return positions;
}

/** The indices at which a mask is true, in row-major order: one array for each axis. */
export function trueIndices(fn: string, mask: Strided): Strided[] {
  const { shape } = mask;
  const first = truePositions(fn, mask);
  const results = shape.map((_, axis) => (axis ? allocate(fn, first.shape, 'int32') : first));
  for (let axis = shape.length - 1; axis > 0; axis--) {
    const { data } = results[axis];
    for (let i = 0; i < data.length; i++) {
      data[i] = first.data[i] % shape[axis];
      first.data[i] /= shape[axis];
    }
  }
  return results;
}

/** The offsets of the elements of `a` at which a mask of its shape is true, in row-major order. */
export function offsetsWhere(fn: string, a: Strided, mask: Strided): Strided<'int32'> {
  checkCountable(fn, a.data.length);
  const offsets = truePositions(fn, mask);
  const [{ shape, strides }] = merged([a], [...a.shape.keys()]);
  if (shape.length === 1 && strides[0] === 1) return offsets;
  const { data } = offsets;
  for (let i = 0; i < data.length; i++) {
    let rest = data[i];
    let offset = 0;
    for (let axis = shape.length - 1; axis >= 0; axis--) {
      const outer = (rest / shape[axis]) | 0;
      offset += (rest - outer * shape[axis]) * strides[axis];
      rest = outer;
    }
    data[i] = offset;
  }
  return offsets;
}

/** A kernel whose `y` holds offsets into `x`, counted in elements of `width` entries. */
type Move = (...args: [...Parameters<Kernel>, width: number]) => void;

const gather: Move = (n, z, iz, sz, x, ix, sx, y, iy, sy, width) => {
  for (; n > 0; n--, iz += sz, ix += sx, iy += sy) z[iz] = x[ix + y[iy] * width];
};

/** `gather` for Float64Array alone, which keeps it monomorphic. */
const gatherDoubles: Move = (n, z, iz, sz, x, ix, sx, y, iy, sy, width) => {
  for (; n > 0; n--, iz += sz, ix += sx, iy += sy) z[iz] = x[ix + y[iy] * width];
};

const scatter: Move = (n, z, iz, sz, x, ix, sx, y, iy, sy, width) => {
  for (; n > 0; n--, iz += sz, ix += sx, iy += sy) x[ix + y[iy] * width] = z[iz];
};

/**
 * Gathers `dense[i] = base.data[position of base[i] + offsets[i]]`, or with `isScatter` copies the
 * other way. `dense` and `base` have one dtype, and all three broadcast to the shape of `dense`.
 */
export function transfer(dense: Strided, base: Strided, offsets: Strided, isScatter = false): void {
  const width = widthOf(base.dtype);
  const move = isScatter ? scatter : base.data instanceof Float64Array ? gatherDoubles : gather;
  const kernel: Kernel = (n, z, iz, sz, x, ix, sx, y, iy, sy) => {
    if (sy === 0 && width === 1 && !isScatter) return copyLine(n, z, iz, sz, x, ix + y[iy], sx);
    for (let part = 0; part < width; part++) {
      move(n, z, iz + part, sz, x, ix + part, sx, y, iy, sy, width);
    }
  };
  walk(kernel, dense.shape, dense, base, offsets);
}
