// The estimate of the reciprocal condition number, and cond of matrices that are not finite.
import { array, cond, diag, eye, rcond, stack, zeros } from 'lnarray';
import { describe, expect, test } from 'vitest';
import { dominant, fromEntries, inUnits, minusOnes } from '../../support/hard-matrices.js';
import { DTYPES, errorOf, expectSame, isSingle, layoutsOf } from '../../support/matrices.js';
import { MATRIX_ORDERS, randomArray, realOf, wide } from '../../support/matrices.js';

describe.each(DTYPES)('rcond in %s', (dtype) => {
  test.each([1, 2, 5, 16, 30, 70])('is within a small factor above the truth at order %i', (n) => {
    const wilkinson = fromEntries(n, (i, j) => (i === j || j === n - 1 ? 1 : i > j ? -1 : 0));
    const matrices = [
      randomArray([n, n], dtype, n),
      randomArray([n, n], dtype, n).mul(isSingle(dtype) ? 1e30 : 1e300),
      randomArray([n, n], dtype, n).mul(isSingle(dtype) ? 1e-36 : 1e-305),
      inUnits(dominant(n, n, n, dtype), isSingle(dtype) ? 4 : 60, n),
      ...[
        [0, 0],
        [1, 1],
        [0, n],
        [n, 0],
        [2, 0],
      ].map(([l, u]) => dominant(n, l, u, dtype)),
      dominant(n, 2, 1, dtype).sub(eye(n).mul(5.5)).astype(dtype),
      wilkinson.astype(dtype),
      minusOnes(n).astype(dtype),
    ];
    const estimates = rcond(stack(matrices));
    expect(estimates.dtype).toBe(realOf(dtype));
    matrices.forEach((a, i) => {
      const ratio = estimates.get(i) * cond(wide(a), { p: 1 }).item();
      expect(ratio, `${i}`).toBeGreaterThan(0.9);
      expect(ratio, `${i}`).toBeLessThan(3);
      for (const view of layoutsOf(a)) expectSame(rcond(view), estimates.slice(i));
    });
  });
});

test('rcond of singular, empty and bad input', () => {
  expect(
    rcond([
      diag([1, 0]).toArray(),
      [
        [1, 2],
        [2, 4],
      ],
    ]).toArray(),
  ).toEqual([0, 0]);
  expect(rcond(zeros([2, 0, 0])).toArray()).toEqual([1, 1]);
  expect(rcond(zeros([0, 2, 2])).shape).toEqual([0]);
  expect(errorOf(() => rcond([[NaN]])).code).toBe('NON_FINITE');
  expect(rcond([[Infinity]], { checkFinite: false }).item()).toBeNaN();
  expect(() => rcond(zeros([2, 3]))).toThrow('rcond: a must be square');
});

test.each(MATRIX_ORDERS)('cond of NaN and Inf is as in NumPy for p = %s', (p) => {
  const a = array([
    [
      [1, Infinity],
      [2, 3],
    ],
    [
      [Infinity, Infinity],
      [Infinity, -Infinity],
    ],
    [
      [NaN, 0],
      [0, Infinity],
    ],
  ]);
  const first = p === -1 || p === -Infinity ? 0 : Infinity;
  expect(cond(a, { p, checkFinite: false }).toArray()).toEqual([first, Infinity, NaN]);
  expect(errorOf(() => cond(a, { p })).indices).toEqual([[0], [1], [2]]);
});
