// The LU factorisation, as separate and as packed factors.
import { eye, lu, zeros } from 'lnarray';
import { describe, expect, test } from 'vitest';
import * as check from '../../support/matrices.js';
import { DTYPES, expectSame, randomArray } from '../../support/matrices.js';
import { STACK_SHAPES } from '../../support/shapes.js';

describe.each(DTYPES)('%s', (dtype) => {
  describe.each(STACK_SHAPES.map((shape) => [shape]))('%j', (shape) => {
    const a = randomArray(shape, dtype);
    const stack = shape.slice(0, -2);
    const [m, n] = shape.slice(-2);
    const k = Math.min(m, n);
    const shapesOf = (results) => results.map((x) => x.shape.slice(stack.length));

    test('lu', () => {
      const { l, u, piv } = lu(a);
      expect(shapesOf([l, u, piv])).toEqual([[m, k], [k, n], [k]]);
      check.expectProduct(check.swapRows(a, piv), l, u);
      check.expectUpper(u);
      check.expectUpper(l.t);
      const raw = lu(a, { mode: 'raw' });
      expectSame(raw.piv, piv);
      const packed = zeros(shape, { dtype });
      packed.set(['...', `:${k}`], l.sub(eye(m, k).astype(dtype)));
      packed.set(['...', `:${k}`, ':'], packed.slice('...', `:${k}`, ':').add(u));
      expectSame(raw.lu.t, packed);
    });
  });
});
