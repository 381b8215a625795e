// The namespace gufuncs: solutions that return their factors, and the reuse of those factors.
import { array, eye, gufuncs, lqr, lu, ones, ShapeError, zeros } from 'lnarray';
import { describe, expect, test } from 'vitest';
import { divisorOf, expectProductOf, withZeroMatrix } from '../../support/division.js';
import { DTYPES, errorOf, expectProduct, expectSame, isSingle } from '../../support/matrices.js';
import { layoutsOf, randomArray, swapRows } from '../../support/matrices.js';

const { pivot, rpivot, luSolve, qrLstsq, unbroadcastFactors, returnShapeMat } = gufuncs;

const FAMILIES = [
  {
    name: 'LU',
    raw: (a) => lu(a, { mode: 'raw' }),
    fields: ['x', 'lu', 'piv'],
    keep: [gufuncs.solveLu, gufuncs.rsolveLu, gufuncs.invLu],
    reuse: [luSolve, gufuncs.rluSolve, gufuncs.luInv],
    shapes: [0, 1, 4, 70].map((n) => [n, n]),
  },
  {
    name: 'QR',
    raw: (a) => lqr(a, { mode: 'raw' }),
    fields: ['x', 'h', 'tau'],
    keep: [gufuncs.lstsqQr, gufuncs.rlstsqQr, gufuncs.pinvQr],
    reuse: [qrLstsq, gufuncs.rqrLstsq, gufuncs.qrPinv],
    shapes: [0, 1, 4, 50].flatMap((m) => [0, 1, 4, 70].map((n) => [m, n])),
  },
];

describe.each(DTYPES)('%s', (dtype) => {
  describe.each(FAMILIES)('$name', ({ name, raw, fields, keep, reuse, shapes }) => {
    test.each(shapes)('factors of %i by %i from any source serve every use', (m, n) => {
      const { a, inverse } = divisorOf([2, 1, m, n], dtype);
      const [b, c] = [randomArray([3, m, 2], dtype, 2), randomArray([3, 2, n], dtype, 3)];
      const results = [keep[0](a, b), keep[1](c, a), keep[2](a)];
      expectProductOf(results[0].x, inverse, b);
      expectProductOf(results[1].x, c, inverse);
      expectProductOf(results[2].x, inverse);
      expect(results[0][1].shape).toEqual([2, 3, n, m]);
      for (const result of results) {
        fields.forEach((field, i) => expect(result[field]).toBe(result[i]));
        const factors = unbroadcastFactors(a, result[1], result[2]);
        factors.forEach((factor, i) => expectSame(factor, raw(a)[i]));
      }
      const [packed, extra] = raw(a);
      for (const view of [packed, ...layoutsOf(packed)]) {
        expectSame(reuse[0](view, extra, b), results[0].x);
        expectSame(reuse[1](c, view, extra), results[1].x);
        expectSame(reuse[2](view, extra), results[2].x);
      }
      expectSame(reuse[0](results[1][1], results[1][2], b), results[0].x);
      expectProductOf(
        reuse[0](packed, extra, b.slice(0, ':', 0)).c,
        inverse,
        b.slice(0, ':', ':1'),
      );
      expectProductOf(keep[1](c.slice(0, 0), a).x.r, c.slice(0, ':1'), inverse);
    });

    test('a zero on the diagonal is singular', () => {
      const [a, b] = [withZeroMatrix(2, dtype), ones([2, 1, 2, 1], { dtype })];
      const failure = {
        code: 'SINGULAR',
        indices: [
          [0, 1],
          [1, 1],
        ],
      };
      expect(errorOf(() => keep[0](a, b))).toMatchObject(failure);
      expect(errorOf(() => reuse[1](b.t, ...raw(a)))).toMatchObject(failure);
      const [x, packed] = keep[2](a, { onError: 'nan' });
      expect(x.real.slice(':', 0, 0).toArray()).toEqual([0.5, NaN, 0.25]);
      expectSame(packed, raw(a)[0]);
      a.set([2, 0, 0], NaN);
      expect(errorOf(() => keep[0](a, zeros([2, 0]))).code).toBe('NON_FINITE');
    });

    test.runIf(name === 'LU')('subnormal factors', () => {
      const a = eye(5, { dtype }).mul(isSingle(dtype) ? 2 ** -140 : 2 ** -1060);
      expectSame(reuse[0](...raw(a), a), eye(5, { dtype }));
    });

    test.runIf(name === 'QR').each([0, 1, 5])('a vector of length %i as the divisor', (m) => {
      const { a, inverse } = divisorOf([m, 1], dtype);
      const b = randomArray([2, m, 3], dtype, 2);
      const results = [keep[0](a.uc, b), keep[1](b.t, a.uc), keep[2](a.uc)];
      expectProductOf(results[0].x.r, inverse, b);
      expectProductOf(results[1].x.r, inverse, b);
      expectProductOf(results[2].x.r, inverse);
      for (const [, h, tau] of results) {
        expect([h.shape, tau.shape]).toEqual([[m], m > 0 ? [] : [0]]);
        expectSame(reuse[0](h, tau, b), results[0].x);
        expectSame(reuse[1](b.t, h, tau), results[1].x);
        expectSame(reuse[2](h, tau), results[2].x);
      }
    });
  });

  test.each([
    [5, 3],
    [3, 5],
    [0, 2],
    [40, 40],
  ])('pivot and rpivot, %i by %i', (m, n) => {
    const a = randomArray([2, m, n], dtype);
    const { l, u, piv } = lu(a);
    expectSame(pivot(a, piv), swapRows(a, piv));
    expectProduct(pivot(a, piv), l, u);
    expectSame(rpivot(pivot(a, piv), piv), a);
  });
});

test('factors are in the precision of the solution', () => {
  const { x, lu: packed } = gufuncs.solveLu(eye(2, { dtype: 'float32' }), [1, 2]);
  expect([x.dtype, packed.dtype]).toEqual(['float64', 'float64']);
});

test('factors that are handed back are checked', () => {
  const [a, b] = [eye(3), ones(3)];
  expectSame(luSolve(a, [0, 1, 2], b), b);
  expect(pivot([[NaN], [1]], [1]).toArray()).toEqual([[1], [NaN]]);
  for (const use of [
    (piv) => luSolve(a, piv, b),
    (piv) => gufuncs.luInv(a, piv),
    (piv) => rpivot(a, piv),
  ]) {
    for (const piv of [
      [1, 2, 3],
      [-1, 1, 2],
      [0, 1, 2 ** 32],
    ])
      expect(() => use(piv)).toThrow(RangeError);
    for (const piv of [
      [0.5, 1, 2],
      [NaN, 1, 2],
      [true, true, true],
    ])
      expect(() => use(piv)).toThrow(TypeError);
    for (const piv of [0, [0, 1, 2, 2]]) expect(() => use(piv)).toThrow(ShapeError);
  }
  expect(() => luSolve(ones([3, 2]), [0, 1], b)).toThrow(/^luSolve: lu must be square/);
  expect(() => luSolve(a, [0, 1, 2], ones(4))).toThrow(/b needs 3 entries/);
  expect(() => qrLstsq(ones([2, 3]), b, b)).toThrow(/^qrLstsq: h is \(2,3\), so tau needs 2/);
  expect(() => gufuncs.qrPinv(1, 1)).toThrow(ShapeError);
  expect(() => gufuncs.lstsqQr(a, ones(4))).toThrow(/^lstsqQr: a is \(3,3\), so b needs 3/);
  expect(errorOf(() => qrLstsq(a, [0, NaN, 0], b)).code).toBe('NON_FINITE');
});

test('reversed operands', () => {
  expectSame(gufuncs.rmatmul([[1], [2]], [[3, 4]]), array([[11]]));
  expectSame(gufuncs.rtrueDivide([2, 4], 1), array([0.5, 0.25]));
});

test('shapes', () => {
  const cases = [
    [[3], [3], []],
    [[3], [5, 3, 2], [5, 2]],
    [[5, 2, 3], [3], [5, 2]],
    [
      [4, 1, 2, 3],
      [5, 3, 6],
      [4, 5, 2, 6],
    ],
  ];
  for (const [a, b, expected] of cases) {
    expect(returnShapeMat(a, b)).toEqual(expected);
    expect(gufuncs.arrayReturnShapeMat(ones(a), ones(b))).toEqual(expected);
  }
  expect(() => returnShapeMat([], [3])).toThrow(ShapeError);
  expect(() => returnShapeMat([2, 3], [4, 2])).toThrow(ShapeError);
  const factors = unbroadcastFactors([1, 4, 3, 3], ones([2, 5, 4, 3, 3]), ones([2, 5, 4, 3]));
  expect(factors.map(({ shape }) => shape)).toEqual([
    [1, 4, 3, 3],
    [1, 4, 3],
  ]);
  expect(() => unbroadcastFactors([4, 3, 3], ones([5, 3, 3]))).toThrow(ShapeError);
});
