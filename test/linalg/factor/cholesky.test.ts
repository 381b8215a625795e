// The Cholesky factorisation, from either triangle.
import { array, cholesky, eye } from 'lnarray';
import { describe, expect, test } from 'vitest';
import * as check from '../../support/matrices.js';
import { DTYPES, errorOf, multiply, randomArray } from '../../support/matrices.js';
import { STACK_SHAPES } from '../../support/shapes.js';

describe.each(DTYPES)('%s', (dtype) => {
  describe.each(STACK_SHAPES.map((shape) => [shape]))('%j', (shape) => {
    const a = randomArray(shape, dtype);
    const n = shape.at(-1);

    test('cholesky reads one triangle', () => {
      const positive = multiply(a.h, a).add(eye(n)).astype(dtype);
      const l = cholesky(positive);
      check.expectProduct(positive, l, l.h);
      check.expectUpper(l.t);
      const u = cholesky(positive, { upper: true });
      check.expectProduct(positive, u.h, u);
      check.expectUpper(u);
      if (n < 2) return;
      const spoilt = positive.copy();
      spoilt.set(['...', 0, 1], NaN);
      check.expectProduct(positive, cholesky(spoilt), l.h);
      expect(
        a.size === 0 || errorOf(() => cholesky(spoilt, { upper: true })).code === 'NON_FINITE',
      ).toBe(true);
    });
  });

  test('cholesky names the matrix that is not positive definite', () => {
    const stack = array([
      eye(2),
      [
        [1, 2],
        [2, 1],
      ],
    ]).astype(dtype);
    expect(errorOf(() => cholesky(stack))).toMatchObject({
      code: 'NOT_POSITIVE_DEFINITE',
      indices: [[1]],
    });
  });
});
