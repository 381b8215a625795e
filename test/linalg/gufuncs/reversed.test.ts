// The reversed product and quotient with lazy inverses.
import { gufuncs, inv, lstsq, matmul, rsolve, solve } from 'lnarray';
import { expect, test } from 'vitest';
import { expectSame, randomArray } from '../../support/matrices.js';

const [a, b] = [1, 2].map((seed) => randomArray([3, 3], 'float64', seed));

test('rmatmul divides by a lazy inverse on either side', () => {
  expectSame(gufuncs.rmatmul(b, a.inv), solve(a, b));
  expectSame(gufuncs.rmatmul(a.inv, b), rsolve(b, a));
  expectSame(gufuncs.rmatmul(b, a.pinv), lstsq(a, b));
  expectSame(gufuncs.rmatmul(b.inv, a.inv)(), inv(matmul(b, a)));
});

test('rtrueDivide scales a lazy inverse, and does not divide by one', () => {
  expectSame(gufuncs.rtrueDivide(4, a.inv)(), inv(a.mul(4)));
  expect(gufuncs.rtrueDivide(4, a.pinv).kind).toBe('pinv');
  expect(() => gufuncs.rtrueDivide(a.inv, 4)).toThrow(/^rtrueDivide: .*lazy/);
});
