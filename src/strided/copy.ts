// Copies between layouts and between dtypes.
import { isComplex, type DataOf, type DType } from './dtype.js';
import { allocate, broadcastView, isContiguous, type Strided } from './strided.js';
import { walk, type Kernel } from './walk.js';

/** From this many entries on, the engine's block copy beats a loop. */
const BLOCK_COPY = 48;

/** Copies consecutive entries, converting between typed arrays of different kinds. */
export function copyRun(from: DataOf, start: number, count: number, to: DataOf, at: number): void {
  if (count >= BLOCK_COPY) to.set(from.subarray(start, start + count), at);
  else for (let i = 0; i < count; i++) to[at + i] = from[start + i];
}

const copyReal: Kernel = (n, z, iz, sz, x, ix, sx) => {
  if (sz === 1 && sx === 1) copyRun(x, ix, n, z, iz);
  else if (n >= BLOCK_COPY && sz === 1 && sx === 0) z.fill(x[ix], iz, iz + n);
  else for (; n > 0; n--, iz += sz, ix += sx) z[iz] = x[ix];
};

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

const complexToBool: Kernel = (n, z, iz, sz, x, ix, sx) => {
  for (; n > 0; n--, iz += sz, ix += sx) z[iz] = x[ix] === 0 && x[ix + 1] === 0 ? 0 : 1;
};

function checkInt32(fn: string, a: Strided): void {
  const check: Kernel = (n, x, ix, sx) => {
    for (; n > 0; n--, ix += sx) {
      if (Math.trunc(x[ix]) !== (x[ix] | 0)) {
        throw new RangeError(`${fn}: the value ${x[ix]} does not fit in int32.`);
      }
    }
  };
  walk(check, a.shape, a, a);
}

/** The kernel that converts `source` to `dtype`, once it is known that the values allow it. */
function conversion(fn: string, source: Strided, dtype: DType): Kernel {
  const complex = isComplex(source.dtype);
  if (dtype === 'bool') return complex ? complexToBool : realToBool;
  if (isComplex(dtype)) return complex ? copyComplex : realToComplex;
  if (complex) {
    throw new TypeError(
      `${fn}: converting ${source.dtype} to ${dtype} would drop the imaginary parts. ` +
        'Take .real or abs() first.',
    );
  }
  if (dtype === 'int32' && source.dtype !== 'int32') checkInt32(fn, source);
  return copyReal;
}

/**
 * Writes `source`, broadcast and converted as by `cast`, over the elements of `target`. The two may
 * overlap. Nothing is written if there is an error.
 */
export function copyInto(target: Strided, source: Strided, fn = 'copy'): void {
  broadcastView(fn, source, target.shape);
  if (source.data.buffer === target.data.buffer) source = cast(fn, source, source.dtype);
  walk(conversion(fn, source, target.dtype), target.shape, target, source);
}

/**
 * A row-major copy of `a` with the given dtype. Conversion to int32 truncates, and refuses what is
 * out of range; conversion from complex to real is refused.
 */
export function cast<D extends DType>(fn: string, a: Strided, dtype: D): Strided<D> {
  const result = allocate(fn, a.shape, dtype);
  walk(conversion(fn, a, dtype), a.shape, result, a);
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
