// What the tests of matrix functions and matrix equations share.
import * as ln from 'lnarray';
import { expect } from 'vitest';
import { multiply, norm1, randomArray, ratioOf, THRESHOLD, wide } from './matrices.js';

export function expectSmall(error, scale, dtype = 'float64') {
  expect(ratioOf(error, scale, error.shape.at(-1), dtype)).toBeLessThan(THRESHOLD);
}

export const expectNear = (x, y) => expectSmall(wide(x).sub(y), norm1(ln.asarray(y)), x.dtype);

/** The matrix in a random orthonormal basis. */
export function turned(t, dtype, seed = 1) {
  const { q } = ln.qr(wide(randomArray([t.length, t.length], dtype, seed)));
  return multiply(q, t, q.h).astype(dtype);
}
