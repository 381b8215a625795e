// The singular value decomposition, by each LAPACK driver and for each choice of vectors.
import { svd, svdvals } from 'lnarray';
import { assertAllClose } from 'lnarray/testing';
import { describe, expect, test } from 'vitest';
import * as check from '../../support/matrices.js';
import {
  DTYPES,
  epsOf,
  expectSame,
  multiply,
  randomArray,
  realOf,
} from '../../support/matrices.js';
import { STACK_SHAPES } from '../../support/shapes.js';

describe.each(DTYPES)('%s', (dtype) => {
  describe.each(STACK_SHAPES.map((shape) => [shape]))('%j', (shape) => {
    const a = randomArray(shape, dtype);
    const stack = shape.slice(0, -2);
    const [m, n] = shape.slice(-2);
    const k = Math.min(m, n);
    const shapesOf = (results) => results.map((x) => x.shape.slice(stack.length));

    test.each([undefined, 'gesdd', 'gesvd'])('svd with the driver %s', (driver) => {
      for (const fullMatrices of [true, false]) {
        const all = svd(a, { driver, fullMatrices });
        const [p, q] = fullMatrices ? [m, n] : [k, k];
        expect(shapesOf(all)).toEqual([[m, p], [k], [q, n]]);
        expect(all.map((x) => x.dtype)).toEqual([dtype, realOf(dtype), dtype]);
        check.expectSvd(a, all);

        const left = svd(a, { driver, fullMatrices, computeUv: 'u' });
        const right = svd(a, { driver, fullMatrices, computeUv: 'vh' });
        expect(shapesOf([...left, ...right])).toEqual([[m, p], [k], [k], [q, n]]);
        const [us, vs] = [
          left.u.slice('...', `:${k}`).mul(left.s.r),
          right.vh.h.slice('...', `:${k}`).mul(right.s.r),
        ];
        check.expectProduct(multiply(a, a.h).astype(dtype), us, us.h);
        check.expectProduct(multiply(a.h, a).astype(dtype), vs, vs.h);
        check.expectOrthonormal(left.u);
        check.expectOrthonormal(right.vh.h);

        const atol = 30 * Math.max(m, n) * epsOf(dtype);
        assertAllClose(svdvals(a, { driver }), all.s, { atol, rtol: 0 });
        expectSame(svd(a, { driver, computeUv: false }), svdvals(a, { driver }));
      }
    });
  });
});

test('a complex stack is rebuilt from its factors by the array methods', () => {
  const a = randomArray([2, 7, 8, 3], 'complex128');
  const { u, s, vh } = svd(a);
  assertAllClose(u.slice('...', ':3').mul(s.r).matmul(vh), a, {
    atol: 240 * epsOf(a.dtype),
    rtol: 0,
  });
});
