import {
  array,
  cholesky,
  eye,
  load,
  lq,
  lqr,
  lu,
  multiDot,
  qr,
  savez,
  svd,
  svdvals,
  zeros,
} from 'lnarray';
import { assertAllClose } from 'lnarray/testing';
import { describe, expect, test } from 'vitest';
import * as check from '../support/matrices.js';
import {
  DTYPES,
  epsOf,
  errorOf,
  expectSame,
  multiply,
  randomArray,
  realOf,
} from '../support/matrices.js';

// prettier-ignore
const SHAPES = [
  [0, 0], [0, 3], [3, 0], [0, 3, 2], [2, 0, 3], [1, 1], [1, 5], [5, 1], [7, 2, 2], [5, 3, 3], [3, 4, 4],
  [2, 7, 8, 3], [3, 3, 8], [3, 8, 8], [2, 16, 16], [2, 30, 17], [17, 70], [70, 66],
];

describe.each(DTYPES)('%s', (dtype) => {
  describe.each(SHAPES.map((shape) => [shape]))('%j', (shape) => {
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

    test.each(['reduced', 'complete'])('qr and lq, %s', (mode) => {
      const [p, s] = mode === 'complete' ? [m, n] : [k, k];
      const { q, r } = qr(a, { mode });
      expect(shapesOf([q, r])).toEqual([
        [m, p],
        [p, n],
      ]);
      check.expectProduct(a, q, r);
      check.expectOrthonormal(q);
      check.expectUpper(r);

      const [l, rows] = lq(a, { mode });
      expect(shapesOf([l, rows])).toEqual([
        [m, s],
        [s, n],
      ]);
      check.expectProduct(a, l, rows);
      check.expectOrthonormal(rows.h);
      check.expectUpper(l.t);

      lqr(a, { mode }).forEach((factor, i) => expectSame(factor, (m < n ? [l, rows] : [q, r])[i]));
    });

    test('the triangle alone is that of the reduced factors, and of the packed ones', () => {
      const { r } = qr(a);
      expectSame(qr(a, { mode: 'r' }), r);
      expectSame(lq(a, { mode: 'L' }), lq(a).l);
      const raw = qr(a, { mode: 'raw' });
      expect(shapesOf(raw)).toEqual([[n, m], [k]]);
      expect(shapesOf(lq(a, { mode: 'raw' }))).toEqual([[n, m], [k]]);
      if (k > 0) expectSame(raw.h.slice('...', 0), r.slice('...', 0, ':'));
    });

    test('qr with pivoting', () => {
      const { q, r, p } = qr(a, { pivoting: true });
      expect([p.dtype, p.shape]).toEqual(['int32', [...stack, n]]);
      const permutation = zeros([...stack, n, n]);
      p.toTypedArray().forEach((from, i) => (permutation.data[i * n + from] = 1));
      check.expectProduct(a, q, r, permutation);
      check.expectOrthonormal(permutation);
      check.expectOrthonormal(q);
      for (let i = 1; i < k && a.size > 0; i++) {
        const step = r
          .slice('...', i, i)
          .abs()
          .div(r.slice('...', i - 1, i - 1).abs());
        expect(step.max().item()).toBeLessThanOrEqual(1 + 30 * epsOf(dtype));
      }
      expectSame(qr(a, { pivoting: true, mode: 'r' }).r, r);
    });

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

    test('the layout of the input does not matter', () => {
      for (const other of check.layoutsOf(a)) {
        for (const factor of [svd, qr, lq, lu]) {
          const expected = factor(a);
          factor(other).forEach((x, i) => expectSame(x, expected[i]));
        }
        expectSame(other, a);
      }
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

test('a complex stack is rebuilt from its factors by the array methods', () => {
  const a = randomArray([2, 7, 8, 3], 'complex128');
  const { u, s, vh } = svd(a);
  assertAllClose(u.slice('...', ':3').mul(s.r).matmul(vh), a, {
    atol: 240 * epsOf(a.dtype),
    rtol: 0,
  });
});

test('several results are an object with named fields, which also reads in order', () => {
  const result = svd([
    [3, 0],
    [0, 4],
  ]);
  const [u, s, vh, rest] = result;
  expect([u === result.u, s === result.s, vh === result.vh, rest]).toEqual([
    true,
    true,
    true,
    undefined,
  ]);
  expect([result.length, result[1] === s]).toEqual([3, true]);
  expect(Object.keys(result)).toEqual(['u', 's', 'vh']);
  expect(array(JSON.parse(JSON.stringify(result)).s).toArray()).toEqual([4, 3]);
  expect(Object.keys(load(savez(result)))).toEqual(['u', 's', 'vh']);
  expect(
    multiDot(
      qr([
        [3, 0],
        [0, 4],
      ]),
    ).toArray(),
  ).toEqual([
    [3, 0],
    [0, 4],
  ]);
  expect(array(structuredClone(result).s).toArray()).toEqual([4, 3]);
});

test('options are checked', () => {
  expect(() => svd([[1]], { full_matrices: false })).toThrow(/svd: unknown option 'full_matrices'/);
  expect(() => svd([[1]], { driver: 'gesvj' })).toThrow(TypeError);
  expect(() => qr([[1]], { mode: 'economic' })).toThrow(/qr: the option mode must be one of/);
  expect(() => lq([[1]], { mode: 'r' })).toThrow(TypeError);
  expect(() => lu([[1]], 'raw')).toThrow(/lu: the options must be an object/);
  expect(() => svd([1, 2])).toThrow(
    'svd: a must be a matrix or a stack, (...,m,n), but it is (2,).',
  );
});
