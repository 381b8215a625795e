// Exact scaling of matrices that are near overflow or underflow.
import { cast, packed } from '../../strided/copy.js';
import { floatOf, isSingle, realOf, widthOf } from '../../strided/dtype.js';
import { allocate, sizeOf, type Strided } from '../../strided/strided.js';
import { coreSizes } from './core-sizes.js';

export interface Rescaled {
  /** The matrices, each multiplied by its factor. */
  readonly scaled: Strided;
  /** A power of two for each matrix. Absent if they are all 1. */
  readonly factors?: Strided;
}

/**
 * Moves each matrix of (...,m,n) far enough from overflow and underflow that its singular values and
 * its inverse are in range too. With `lower`, only the lower triangles count. With `lift`, a matrix
 * whose entries are all below 1 is taken up to about 1, or as far as one factor can.
 */
export function rescaled(fn: string, a: Strided, lower = false, lift = false): Rescaled {
  const { m, n } = coreSizes(fn, 'a(m,n)', a);
  let scaled: Strided = packed(fn, a, floatOf(a.dtype));
  let factors: Strided | undefined;
  if (a.shape.includes(0)) return { scaled };
  const { data, offset } = scaled;
  const limit = isSingle(a.dtype) ? 2 ** 64 : 2 ** 512;
  const width = widthOf(a.dtype);
  const entries = m * n * width;
  const stack = a.shape.slice(0, -2);
  const count = sizeOf(stack);
  for (let item = 0, at = offset * width; item < count; item++) {
    let peak = 0;
    for (let i = 0; i < m; i++, at += n * width) {
      const end = at + (lower ? Math.min(i + 1, n) : n) * width;
      for (let j = at; j < end; j++) peak = Math.max(peak, Math.abs(data[j]));
    }
    let factor = peak > limit ? 1 / limit : peak > 0 && peak < 1 / limit ? limit : 1;
    if (lift) while (factor < limit && peak * factor < 1) factor *= 2;
    if (factor === 1) continue;
    if (!factors) {
      scaled = cast(fn, scaled, scaled.dtype);
      factors = allocate(fn, stack, realOf(a.dtype));
      factors.data.fill(1);
    }
    factors.data[item] = factor;
    for (let j = item * entries; j < (item + 1) * entries; j++) scaled.data[j] *= factor;
  }
  return { scaled, factors };
}
