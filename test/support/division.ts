// Divisors whose pseudoinverse is known without the code under test, and checks against that.
import { eye, qr } from 'lnarray';
import { expect } from 'vitest';
import { multiply, norm1, randomArray, ratioOf, THRESHOLD, wide } from './matrices.js';

/** A stack (...,m,n) of the given rank with singular values in (1, 3), and its pseudoinverse. */
export function divisorOf(shape, dtype, rank = Math.min(...shape.slice(-2)), seed = 1) {
  const stack = shape.slice(0, -2);
  const [u, v] = shape
    .slice(-2)
    .map((rows, i) => qr(wide(randomArray([...stack, rows, rank], dtype, seed + 100 * i))).q);
  const s = randomArray([...stack, 1, rank], 'float64', seed).add(2);
  return { a: multiply(u.mul(s), v.h).astype(dtype), inverse: multiply(v.div(s), u.h) };
}

/** Checks that `actual` is the product of well-conditioned factors, to its own precision. */
export function expectProductOf(actual, ...factors) {
  const expected = factors.length > 1 ? multiply(...factors) : factors[0];
  expect(actual.shape).toEqual(expected.shape);
  const scale = factors.map(norm1).reduce((a, b) => a.mul(b));
  const n = Math.max(...factors.flatMap(({ shape }) => shape.slice(-2)));
  expect(ratioOf(actual.sub(expected), scale, n, actual.dtype)).toBeLessThan(THRESHOLD);
}

/** Powers of two near the ends of the range of a dtype. */
export const extremesOf = (dtype) =>
  /32|complex64/.test(dtype) ? [2 ** -120, 2 ** 125] : [2 ** -1015, 2 ** 1021];

/** A stack of three (n,n) whose middle matrix is zero. */
export function withZeroMatrix(n, dtype = 'float64') {
  const a = eye(n, { dtype }).mul([[[2]], [[0]], [[4]]]);
  return a.astype(dtype);
}
