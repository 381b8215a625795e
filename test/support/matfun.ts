// Normwise checks of a matrix, and a change of basis for matrices whose functions are known.
import * as ln from 'lnarray';
import { expect } from 'vitest';
import { multiply, norm1, randomArray, ratioOf, THRESHOLD, wide } from './matrices.js';

/** Checks that the 1-norm of `error` is a small multiple of n · eps · `scale`. */
export function expectSmall(error, scale, dtype = 'float64') {
  expect(ratioOf(error, scale, error.shape.at(-1), dtype)).toBeLessThan(THRESHOLD);
}

/** Checks that x is y in the 1-norm, to the precision of `dtype`. */
export const expectNear = (x, y, dtype = x.dtype) =>
  expectSmall(wide(x).sub(y), norm1(ln.asarray(y)), dtype);

/** The matrix in a random orthonormal basis. */
export function turned(t, dtype, seed = 1) {
  const { q } = ln.qr(wide(randomArray([t.length, t.length], dtype, seed)));
  return multiply(q, t, q.h).astype(dtype);
}
