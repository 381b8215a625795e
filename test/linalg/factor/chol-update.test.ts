// Updates and downdates of a Cholesky factor.
import * as ln from 'lnarray';
import { describe, expect, test } from 'vitest';
import { DTYPES, errorOf, expectProduct, expectSame } from '../../support/matrices.js';
import { expectUpper, layoutsOf, peakError, randomArray } from '../../support/matrices.js';

function expectFactor(a, l) {
  expectProduct(a, l, l.h);
  expectUpper(l.t);
  expectSame(ln.diagonal(l), ln.diagonal(l).abs().astype(l.dtype));
}

describe.each(DTYPES)('%s', (dtype) => {
  test.each([0, 1, 11])('order %i, up and down', (n) => {
    const x = randomArray([2, n, 2 * n], dtype);
    const v = randomArray([n, 3], dtype, 2);
    const [less, more] = [x.matmul(x.h), x.matmul(x.h).add(v.matmul(v.h))];
    expectFactor(more, ln.cholUpdate(ln.cholesky(less), v));
    expectFactor(less, ln.cholUpdate(ln.cholesky(more), v, { sign: -1 }));
    expectFactor(more, ln.cholUpdate(ln.cholesky(less).h, v, { upper: true }).h);
  });

  test('any triangle will do, even one of zeros, in any layout', () => {
    const [full, v] = [randomArray([5, 5], dtype), randomArray([5], dtype, 2)];
    const [l, square] = [ln.tril(full), v.c.matmul(v.c.h)];
    expectFactor(l.matmul(l.h).add(square), ln.cholUpdate(full, v));
    expectFactor(square, ln.cholUpdate(l.mul(0), v));
    for (const x of layoutsOf(full)) expectSame(ln.cholUpdate(x, v), ln.cholUpdate(l, v.c));
  });
});

test.each([2 ** -1000, 2 ** 1000])('entries of size %d are not squared', (size) => {
  expect(ln.cholUpdate([[3 * size]], [4 * size]).item() / size).toBe(5);
  expect(peakError(ln.cholUpdate([[5 * size]], [4 * size], { sign: -1 }), 3 * size)).toBeLessThan(
    4,
  );
});

test('a downdate that would lose definiteness fails, for that matrix alone', () => {
  const v = ln.array([0.6, 0, 0, 1, 0.8, 0.8]).reshape(3, 2, 1);
  const error = errorOf(() => ln.cholUpdate(ln.eye(2), v, { sign: -1 }));
  expect(error).toBeInstanceOf(ln.LinAlgError);
  expect([error.code, error.indices]).toEqual(['NOT_POSITIVE_DEFINITE', [[1], [2]]]);
  const l = ln.cholUpdate(ln.eye(2), v, { sign: -1, onError: 'nan' });
  expect(peakError(l.slice(0, 0, 0), 0.8)).toBeLessThan(2);
  expect(l.slice('1:', 0, 0).toArray()).toEqual([NaN, NaN]);
  expect(() => ln.cholUpdate(ln.eye(2), [1, 1], { sign: 2 })).toThrow('one of 1, -1');
});
