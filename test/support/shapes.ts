// The shapes and stacks that the tests of several factorisations share.
import { eye } from 'lnarray';
import { isSingle, randomArray } from './matrices.js';

/** Matrices and stacks, from empty ones to those that LAPACK factors in blocks. */
// prettier-ignore
export const STACK_SHAPES = [
  [0, 0], [0, 3], [3, 0], [0, 3, 2], [2, 0, 3], [1, 1], [1, 5], [5, 1], [7, 2, 2], [5, 3, 3], [3, 4, 4],
  [2, 7, 8, 3], [3, 3, 8], [3, 8, 8], [2, 16, 16], [2, 30, 17], [17, 70], [70, 66],
];

/** Shapes that the direct kernels for small matrices take. */
export const SMALL_SHAPES = [
  [1, 1],
  [2, 2],
  [3, 3],
  [4, 4],
  [5, 5],
  [3, 2],
  [2, 5],
  [8, 8],
  [13, 6],
  [7, 16],
  [16, 16],
];

/** A stack with random matrices among awkward ones, which the kernels leave to LAPACK. */
export function mixedStack(m, n, dtype) {
  const a = randomArray([11, m, n], dtype);
  const extreme = isSingle(dtype) ? 2 ** 120 : 2 ** 1015;
  a.set(1, 0);
  a.set(3, eye(m, n));
  a.set(4, a.slice(4).mul(extreme));
  a.set(6, a.slice(6).div(extreme));
  a.set([8, ':', 0], 0);
  a.set([9, -1, 0], NaN);
  return a;
}
