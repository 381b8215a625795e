// Copies between layouts and between dtypes.
import { isComplex, widthOf, type DataOf, type DType } from './dtype.js';
import { mayOverlap } from './overlap.js';
import { allocate, broadcastView, isContiguous, rowMajorStrides, sizeOf } from './strided.js';
import type { Strided } from './strided.js';
import { walk, type Kernel } from './walk.js';

/** From this many entries on, a typed array's `set` or `fill` is quicker than a loop. */
const BULK_COPY = 48;
/** It is quicker to copy this few elements than to ask for their buffer, which V8 makes on demand. */
const SHORT_COPY = 8;
const MAX_INDEX = 2 ** 31 - 1;

type LineCopy = (
  n: number,
  z: DataOf,
  iz: number,
  sz: number,
  x: DataOf,
  ix: number,
  sx: number,
) => void;

// A JavaScript engine specialises a loop to the types that it has seen, and a monomorphic loop is
// several times as fast as a polymorphic one. So Float64Array and Float32Array each have their own
// copy loop, with 32-bit indices.

const copyDoubles: LineCopy = (n, z, iz, sz, x, ix, sx) => {
  // Unrolled, because once any buffer has been detached, V8 checks each array at every iteration.
  for (; n >= 4; n -= 4) {
    z[iz] = x[ix];
    z[(iz = (iz + sz) | 0)] = x[(ix = (ix + sx) | 0)];
    z[(iz = (iz + sz) | 0)] = x[(ix = (ix + sx) | 0)];
    z[(iz = (iz + sz) | 0)] = x[(ix = (ix + sx) | 0)];
    iz = (iz + sz) | 0;
    ix = (ix + sx) | 0;
  }
  for (; n > 0; n--, iz = (iz + sz) | 0, ix = (ix + sx) | 0) z[iz] = x[ix];
};

const copySingles: LineCopy = (n, z, iz, sz, x, ix, sx) => {
  for (; n > 0; n--, iz = (iz + sz) | 0, ix = (ix + sx) | 0) z[iz] = x[ix];
};

const copyAny: LineCopy = (n, z, iz, sz, x, ix, sx) => {
  for (; n > 0; n--, iz += sz, ix += sx) z[iz] = x[ix];
};

/** Copies `n` entries that are `sx` apart, from `x[ix]` on, to those `sz` apart from `z[iz]` on. */
export const copyLine: LineCopy = (n, z, iz, sz, x, ix, sx) => {
  if (n >= BULK_COPY && sz === 1) {
    if (sx === 1) return z.set(x.subarray(ix, ix + n), iz);
    if (sx === 0) return void z.fill(x[ix], iz, iz + n);
  }
  const kind = z.constructor;
  if (kind === x.constructor && z.length <= MAX_INDEX && x.length <= MAX_INDEX) {
    if (kind === Float64Array) return copyDoubles(n | 0, z, iz | 0, sz | 0, x, ix | 0, sx | 0);
    if (kind === Float32Array) return copySingles(n | 0, z, iz | 0, sz | 0, x, ix | 0, sx | 0);
  }
  copyAny(n, z, iz, sz, x, ix, sx);
};

/** Copies consecutive entries, converting between typed arrays of different kinds. */
export function copyRun(from: DataOf, start: number, count: number, to: DataOf, at: number): void {
  // Copying a whole array needs no `subarray` call, which is most of the cost of a short copy.
  if (count === from.length && count > SHORT_COPY) to.set(from, at);
  else copyLine(count, to, at, 1, from, start, 1);
}

const copyComplex: Kernel = (n, z, iz, sz, x, ix, sx) => {
  if (sz === 2 && sx === 2) return copyRun(x, ix, 2 * n, z, iz);
  for (; n > 0; n--, iz += sz, ix += sx) {
    z[iz] = x[ix];
    z[iz + 1] = x[ix + 1];
  }
};

const realToComplex: Kernel = (n, z, iz, sz, x, ix, sx) => {
  for (; n > 0; n--, iz += sz, ix += sx) {
    z[iz] = x[ix];
    z[iz + 1] = 0;
  }
};

const realToBool: Kernel = (n, z, iz, sz, x, ix, sx) => {
  for (; n > 0; n--, iz += sz, ix += sx) z[iz] = x[ix] === 0 ? 0 : 1;
};

/** `realToBool` from a packed buffer to a packed mask, with no branch. */
function narrowToMask(n: number, z: DataOf, iz: number, x: DataOf): void {
  for (let i = 0; i < n; i++) z[iz + i] = +(x[i] !== 0);
}

const complexToBool: Kernel = (n, z, iz, sz, x, ix, sx) => {
  for (; n > 0; n--, iz += sz, ix += sx) z[iz] = x[ix] === 0 && x[ix + 1] === 0 ? 0 : 1;
};

/** Throws unless int32 can hold each of `n` entries, `sx` apart, once it is truncated. */
export function checkInt32(fn: string, n: number, x: DataOf, ix: number, sx: number): void {
  for (; n > 0; n--, ix += sx) {
    if (Math.trunc(x[ix]) !== (x[ix] | 0)) {
      throw new RangeError(`${fn}: the value ${x[ix]} does not fit in int32.`);
    }
  }
}

/** The kernel that converts `from` to `to`. It does not check that the values fit. */
function converter(from: DType, to: DType): Kernel {
  if (to === 'bool' && from !== 'bool') return isComplex(from) ? complexToBool : realToBool;
  if (isComplex(to)) return isComplex(from) ? copyComplex : realToComplex;
  return copyLine;
}

/** The kernel that converts `source` to `dtype`. Throws if a value would not fit. */
function checkedConverter(fn: string, source: Strided, dtype: DType): Kernel {
  if (isComplex(source.dtype) && !isComplex(dtype) && dtype !== 'bool') {
    throw new TypeError(
      `${fn}: converting ${source.dtype} to ${dtype} would drop the imaginary parts. ` +
        'Take .real or abs() first.',
    );
  }
  if (dtype === 'int32' && source.dtype !== 'int32') {
    walk((n, x, ix, sx) => checkInt32(fn, n, x, ix, sx), source.shape, source, source);
  }
  return converter(source.dtype, dtype);
}

/** Views a buffer as a row-major array. The dtype says only whether it is real or complex. */
function rowMajorView(data: DataOf, shape: readonly number[], width: number): Strided {
  const dtype = width === 1 ? 'float64' : 'complex128';
  return { dtype, data, shape, strides: rowMajorStrides(shape), offset: 0 };
}

/**
 * Copies `a`, broadcast to `shape`, to the start of `buffer` in row-major order. `width` is the
 * number of entries for each element: 1 for real, 2 for complex.
 */
export function pack(a: Strided, shape: readonly number[], buffer: DataOf, width: number): void {
  const size = sizeOf(shape);
  const own = sizeOf(a.shape);
  if (width === 1 && own === 1) copyLine(size, buffer, 0, 1, a.data, a.offset, 0);
  else if (width === widthOf(a.dtype) && own === size && isContiguous(a)) {
    copyRun(a.data, a.offset * width, size * width, buffer, 0);
  } else {
    const target = rowMajorView(buffer, shape, width);
    walk(converter(a.dtype, target.dtype), shape, target, a);
  }
}

/**
 * The inverse of `pack`: fills `target`, in row-major order, from the start of `buffer`. A buffer of
 * bytes must hold only 0 and 1.
 */
export function unpack(buffer: DataOf, target: Strided): void {
  const { dtype, shape } = target;
  const width = widthOf(dtype);
  if ((dtype !== 'bool' || buffer instanceof Uint8Array) && isContiguous(target)) {
    copyRun(buffer, 0, sizeOf(shape) * width, target.data, target.offset * width);
  } else if (isContiguous(target)) {
    narrowToMask(sizeOf(shape), target.data, target.offset, buffer);
  } else {
    const source = rowMajorView(buffer, shape, width);
    walk(converter(source.dtype, dtype), shape, target, source);
  }
}

/**
 * Writes `source`, broadcast and converted as by `cast`, over the elements of `target`. The two may
 * overlap. Nothing is written if there is an error.
 */
export function copyInto(target: Strided, source: Strided, fn = 'copy'): void {
  broadcastView(fn, source, target.shape);
  if (sizeOf(source.shape) <= SHORT_COPY || mayOverlap(target, source))
    source = cast(fn, source, source.dtype);
  walk(checkedConverter(fn, source, target.dtype), target.shape, target, source);
}

/** `copyInto` for arrays of one dtype and shape, which may interleave but share no element. */
export function copyApart(target: Strided, source: Strided): void {
  walk(converter(source.dtype, target.dtype), target.shape, target, source);
}

/**
 * A row-major copy of `a` with the given dtype. Conversion to int32 truncates, and refuses what is
 * out of range; conversion from complex to real is refused.
 */
export function cast<D extends DType>(fn: string, a: Strided, dtype: D): Strided<D> {
  const result = allocate(fn, a.shape, dtype, true);
  walk(checkedConverter(fn, a, dtype), a.shape, result, a);
  return result;
}

/** `a` itself if it has the given dtype, and otherwise a copy that does. */
export function asDType<D extends DType>(fn: string, a: Strided, dtype: D): Strided<D> {
  return a.dtype === dtype ? (a as Strided<D>) : cast(fn, a, dtype);
}

/** `a` itself if it is row-major and has the given dtype, and otherwise a copy that is and does. */
export function packed<D extends DType>(fn: string, a: Strided, dtype: D): Strided<D> {
  return isContiguous(a) ? asDType(fn, a, dtype) : cast(fn, a, dtype);
}

/** The entries of `a` in row-major order, for reading only. They are copied only if they must be. */
export function packedData(fn: string, a: Strided): DataOf {
  const { data, offset } = packed(fn, a, a.dtype);
  const width = widthOf(a.dtype);
  return data.subarray(offset * width, (offset + sizeOf(a.shape)) * width);
}
