// Scales each matrix of a stack by a power of two, which adds no rounding error short of underflow.
import { cast, packed } from '../../strided/copy.js';
import {
  doubleOf,
  floatOf,
  isSingle,
  realOf,
  widthOf,
  type FloatDType,
} from '../../strided/dtype.js';
import { allocate, sizeOf, type Strided } from '../../strided/strided.js';
import { coreSizes } from './core-sizes.js';

/**
 * Converts (...,m,n) to `dtype`, and divides each matrix by the power of two that `divisorFor` gives
 * for its peak: the largest magnitude of a real or imaginary part, in the lower triangle if `lower`.
 * Returns the scaled stack, which may share memory with `a`, and the divisors (...) unless all are 1.
 */
function divideEach(
  fn: string,
  a: Strided,
  dtype: FloatDType,
  lower: boolean,
  divisorFor: (peak: number) => number,
): [scaled: Strided, divisors?: Strided] {
  const { m, n } = coreSizes(fn, 'a(m,n)', a);
  let scaled: Strided = packed(fn, a, dtype);
  let divisors: Strided | undefined;
  if (a.shape.includes(0)) return [scaled];
  const { data, offset } = scaled;
  const width = widthOf(dtype);
  const entries = m * n * width;
  const count = sizeOf(a.shape.slice(0, -2));
  for (let item = 0, at = offset * width; item < count; item++) {
    let peak = 0;
    for (let i = 0; i < m; i++, at += n * width) {
      const end = at + (lower ? Math.min(i + 1, n) : n) * width;
      for (let j = at; j < end; j++) peak = Math.max(peak, Math.abs(data[j]));
    }
    const divisor = divisorFor(peak);
    if (divisor === 1) continue;
    if (!divisors) {
      // The caller's memory must not change.
      if (scaled.data === a.data) scaled = cast(fn, scaled, dtype);
      divisors = onesFor(fn, scaled);
    }
    divisors.data[item] = divisor;
    for (let j = item * entries; j < (item + 1) * entries; j++) scaled.data[j] /= divisor;
  }
  return [scaled, divisors];
}

/** A real 1 for each matrix of `a`, in its precision. */
function onesFor(fn: string, a: Strided): Strided {
  const ones = allocate(fn, a.shape.slice(0, -2), realOf(a.dtype));
  ones.data.fill(1);
  return ones;
}

/** The power of two at or just below a positive number, and 1 for 0 or NaN. */
export function powerOfTwoBelow(x: number): number {
  return x > 0 ? 2 ** Math.min(Math.floor(Math.log2(x)), 1023) : 1;
}

/**
 * Converts each matrix of (...,m,n) to double precision, and divides it by a power of two so that its
 * largest real or imaginary part is about 1 to 2. Returns the scaled stack and the divisors (...).
 */
export function normalized(fn: string, a: Strided): [scaled: Strided, divisors: Strided] {
  const [scaled, divisors] = divideEach(fn, a, doubleOf(a.dtype), false, powerOfTwoBelow);
  return [scaled, divisors ?? onesFor(fn, scaled)];
}

interface Rescaled {
  /** The matrices, each multiplied by its factor. */
  readonly scaled: Strided;
  /** A power of two for each matrix. Absent if they are all 1. */
  readonly factors?: Strided;
}

/**
 * Scales those matrices of (...,m,n) that are near overflow or underflow, so that their singular
 * values and inverses are in range too. With `lower`, only the lower triangles are measured. With
 * `scaleUp`, a matrix whose entries are all below 1 is also scaled up to about 1, by a factor of at
 * most 2^512, or 2^64 in single precision.
 */
export function rescaled(fn: string, a: Strided, lower = false, scaleUp = false): Rescaled {
  const limit = isSingle(a.dtype) ? 2 ** 64 : 2 ** 512;
  const [scaled, factors] = divideEach(fn, a, floatOf(a.dtype), lower, (peak) => {
    let factor = peak > limit ? 1 / limit : peak > 0 && peak < 1 / limit ? limit : 1;
    while (scaleUp && factor < limit && peak * factor < 1) factor *= 2;
    return 1 / factor;
  });
  factors?.data.set(factors.data.map((divisor) => 1 / divisor));
  return { scaled, factors };
}
