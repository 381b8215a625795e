// Comparison to within a tolerance.
import { flag, option, readOptions, type Option } from '../options.js';
import { asDType } from './copy.js';
import { floatOf, isComplex } from './dtype.js';
import { readPair, type Pair } from './elementwise.js';
import { modulus } from './kernels.js';
import { allocate, type Strided } from './strided.js';
import { walk, type Kernel } from './walk.js';

/** When two elements are close: |a − b| ≤ atol + rtol |b|. */
export interface CloseOptions {
  /** The relative tolerance. */
  rtol?: number;
  /** The absolute tolerance. */
  atol?: number;
  /** Whether NaN is close to NaN. */
  equalNan?: boolean;
}

export function toleranceOption<T extends number | undefined>(fallback: T): Option<number | T> {
  const accepts = (value: unknown): boolean => typeof value === 'number' && value >= 0;
  return option<number | T>(fallback, 'a number that is not negative', accepts);
}

/** Which elements of a pair are close. An infinity is close only to itself. */
export function closeMask(
  fn: string,
  pair: Pair,
  { rtol, atol, equalNan }: Required<CloseOptions>,
): Strided<'bool'> {
  const work = floatOf(pair.dtype);
  const complex = isComplex(work);
  const compare: Kernel = (n, z, iz, sz, x, ix, sx, y, iy, sy) => {
    for (; n > 0; n--, iz += sz, ix += sx, iy += sy) {
      const a = x[ix];
      const b = complex ? x[ix + 1] : 0;
      const c = y[iy];
      const d = complex ? y[iy + 1] : 0;
      // Scaling keeps the gap and the size finite for all finite elements.
      const scale = Math.abs(a) + Math.abs(b) + Math.abs(c) + Math.abs(d) < Infinity ? 1 : 0.25;
      const gap = modulus(a * scale - c * scale, b * scale - d * scale);
      const close =
        (a === c && b === d) ||
        (gap < Infinity && gap <= atol * scale + rtol * modulus(c * scale, d * scale)) ||
        (equalNan && (a !== a || b !== b) && (c !== c || d !== d));
      z[iz] = close ? 1 : 0;
    }
  };
  const mask = allocate(fn, pair.shape, 'bool');
  walk(compare, pair.shape, mask, asDType(fn, pair.x, work), asDType(fn, pair.y, work));
  return mask;
}

export function allclose(fn: string, a: unknown, b: unknown, options: unknown): boolean {
  const tolerances = readOptions(fn, options, {
    rtol: toleranceOption(1e-5),
    atol: toleranceOption(1e-8),
    equalNan: flag(false),
  });
  return !closeMask(fn, readPair(fn, a, b), tolerances).data.includes(0);
}
