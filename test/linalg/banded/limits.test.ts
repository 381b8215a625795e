// Banded, tridiagonal and Toeplitz matrices that are huge, empty, singular or misshapen.
import * as ln from 'lnarray';
import { expect, test } from 'vitest';
import { errorOf } from '../../support/matrices.js';

test('an order of 100,000 takes linear memory', () => {
  const n = 100_000;
  const x = ln.solveBanded([1, 1], ln.ones([3, n]).mul([[-1], [2], [-1]]), ln.ones([n]));
  expect(Math.abs(x.get(0) / (n / 2) - 1)).toBeLessThan(n * n * Number.EPSILON);
  const { eigenvalues } = ln.eighTridiagonal(ln.ones([n]).mul(2), ln.ones([n - 1]), {
    select: 'i',
    selectRange: [0, 0],
  });
  expect(Math.abs(eigenvalues.item() - 4 * Math.sin(Math.PI / (2 * n + 2)) ** 2)).toBeLessThan(
    8 * Number.EPSILON,
  );
});

test('empty axes', () => {
  expect(ln.solveBanded([1, 1], ln.zeros([3, 0]), ln.zeros([0])).shape).toEqual([0]);
  expect(ln.choleskyBanded(ln.zeros([0, 2, 3])).shape).toEqual([0, 2, 3]);
  expect(ln.eigBanded(ln.zeros([2, 0])).eigenvectors.shape).toEqual([0, 0]);
  expect(ln.eigvalshTridiagonal([3], []).toArray()).toEqual([3]);
  expect(ln.solveToeplitz([], []).shape).toEqual([0]);
});

test('failures and bad arguments', () => {
  const singular = errorOf(() => ln.solveBanded([0, 0], [[[1, 1]], [[1, 0]]], [1, 1]));
  expect([singular.code, singular.indices]).toEqual(['SINGULAR', [[1]]]);
  expect(errorOf(() => ln.solveBanded([0, 0], [[NaN]], [1])).code).toBe('NON_FINITE');
  expect(errorOf(() => ln.solveToeplitz([1, 1], [1, 2])).code).toBe('SINGULAR');
  expect(
    errorOf(() => ln.eighTridiagonal([1, NaN], [1], { select: 'v', selectRange: [0, 1] })).code,
  ).toBe('NON_FINITE');
  expect(() => ln.solveBanded([1, 1], [[1]], [1])).toThrow('ab needs 3 rows');
  expect(() => ln.eighTridiagonal([1, 2], [1, 2])).toThrow('e needs 1 entry');
  expect(() => ln.eigh([[1]], { subsetByIndex: [0, 1] })).toThrow(RangeError);
  expect(() => ln.eigh([[[1]], [[5]]], { subsetByValue: [0, 2] })).toThrow('do not make a stack');
});
