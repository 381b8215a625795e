// Least squares by each driver, the pseudoinverse, and matldiv and matrdiv.
import { array, lstsq, matldiv, matrdiv, ones, pinv, rlstsq, rsolve, solve, zeros } from 'lnarray';
import { ShapeError, svdvals } from 'lnarray';
import { assertAllClose } from 'lnarray/testing';
import { describe, expect, test } from 'vitest';
import { divisorOf, expectProductOf, extremesOf, withZeroMatrix } from '../../support/division.js';
import { withFailures } from '../../support/forced.js';
import {
  SAMPLED_DTYPES,
  epsOf,
  errorOf,
  expectSame,
  isSingle,
  layoutsOf,
} from '../../support/matrices.js';
import { multiply, randomArray, realOf, THRESHOLD } from '../../support/matrices.js';

const DRIVERS = [undefined, 'gelsd', 'gelsy', 'gels'];
const SHAPES = [0, 1, 2, 5, 30, 70].flatMap((m) => [0, 1, 2, 5, 30, 70].map((n) => [m, n]));

function expectDetails(a, b, { x, residuals, rank, s }, expectedRank) {
  const stack = x.shape.slice(0, -2);
  const rtol = THRESHOLD * Math.max(...a.shape.slice(-2), 1) * epsOf(a.dtype);
  const error = multiply(a, x).sub(b).abs();
  expect([residuals.dtype, s.dtype]).toEqual([realOf(a.dtype), realOf(a.dtype)]);
  expect(residuals.shape).toEqual([...stack, b.shape.at(-1)]);
  assertAllClose(residuals, error.mul(error).sum({ axis: -2 }), { rtol, atol: rtol });
  expectSame(rank, zeros(stack, { dtype: 'int32' }).add(expectedRank));
  expect(s.shape).toEqual([...stack, Math.min(...a.shape.slice(-2))]);
  assertAllClose(s, zeros([...stack, 1]).add(svdvals(a)), { rtol, atol: rtol });
}

describe.each(SAMPLED_DTYPES)('%s', (dtype) => {
  describe.each(DRIVERS)('driver %s', (driver) => {
    test.each(SHAPES)('%i by %i', (m, n) => {
      const k = Math.min(m, n);
      for (const rank of driver === 'gels' ? [k] : new Set([k, k >> 1, 0])) {
        const { a, inverse } = divisorOf([2, 1, m, n], dtype, rank);
        for (const r of [0, 1, 4]) {
          const b = randomArray([3, m, r], dtype, 2);
          const full = lstsq(a, b, { driver, full: true });
          expect(full.x.dtype).toBe(dtype);
          expectProductOf(full.x, inverse, b);
          expectDetails(a, b, full, rank);
          expectSame(lstsq(a, b, { driver }), full.x);
          const [x, residuals] = rlstsq(b.t, a.t, { driver, full: true });
          expectSame(x.t, full.x);
          expectSame(residuals, full.residuals);
        }
      }
    });

    test('a system gives the same bits alone as in a stack, in any layout', () => {
      for (const [m, n] of [
        [9, 4],
        [4, 9],
        [60, 40],
        [40, 90],
      ]) {
        const [a, b] = [randomArray([m, n], dtype), randomArray([7, m, 1], dtype, 2)];
        const x = lstsq(a, b, { driver });
        expectSame(x.slice(5), lstsq(a, b.slice(5), { driver }));
        layoutsOf(a).forEach((view, i) => expectSame(lstsq(view, layoutsOf(b)[i], { driver }), x));
      }
    });

    test.each(extremesOf(dtype))('at the scale %d', (scale) => {
      const { a, inverse } = divisorOf([6, 3], dtype);
      const b = randomArray([6, 2], dtype, 2);
      expectProductOf(lstsq(a.mul(scale), b.mul(scale), { driver }), inverse, b);
      const sizes = array([1, scale / 8], { dtype }).s;
      expectProductOf(lstsq(a, b.mul(sizes), { driver }).div(sizes).slice(1), inverse, b);
      const { s } = lstsq(a.mul(scale), b, { driver, full: true });
      expectProductOf(s.div(scale).c, svdvals(a).c);
    });

    test('NaN in one right-hand side leaves its neighbours alone', () => {
      const { a, inverse } = divisorOf([5, 3], dtype);
      const b = randomArray([3, 5, 1], dtype, 2);
      b.set([1, 2, 0], NaN);
      const error = errorOf(() => lstsq(a, b, { driver }));
      expect(error).toMatchObject({ code: 'NON_FINITE', indices: [[1]] });
      const { x, residuals } = lstsq(a, b, { driver, full: true, onError: 'nan' });
      expectProductOf(x.slice('::2'), inverse, b.slice('::2'));
      expect([x.real.get(1, 0, 0), residuals.get(1, 0)]).toEqual([NaN, NaN]);
    });
  });

  test('many vectors share a divisor across chunks', () => {
    const { a, inverse } = divisorOf([2, 1, 8, 5], dtype);
    const b = randomArray([3001, 8, 1], dtype, 2);
    expectProductOf(lstsq(a, b), inverse, b);
  });

  test('a 1-D operand is a vector', () => {
    const [a, v, w] = [[2, 5, 3], [5], [5]].map((shape, i) => randomArray(shape, dtype, i));
    expectSame(lstsq(a, v), lstsq(a, v.c).uc);
    expectSame(lstsq(v, a), lstsq(v.c, a).ur);
    expectSame(lstsq(v, w), lstsq(v.c, w.c).us);
    expectSame(rlstsq(v, a.t), lstsq(a, v));
    expectSame(rlstsq(a.t, v), lstsq(v, a));
    expect([...rlstsq(v, w, { full: true })].map(({ shape }) => shape)).toEqual([[], [], [], [1]]);
    expectProductOf(pinv(v).r, v.conj().div(multiply(v.c.h, v.c).us).r);
  });

  test('gels refuses a matrix without full rank', () => {
    const refused = [zeros([3, 2], { dtype }), ones([3, 2], { dtype }), ones([2, 7], { dtype })];
    for (let seed = 0; seed < 100; seed++) {
      const n = 2 + (seed % 5);
      const a = randomArray([n + (seed % 3) ** 4, n], dtype, seed);
      a.set([':', seed % n], a.slice(':', (seed + 1) % n).mul(2 ** (seed % 20)));
      refused.push(a, a.t);
    }
    // No column is near the span of those before it, in relation to its own length.
    refused.push(
      array(
        [
          [4096, 4097, 1],
          [8192, 8191, -1],
          [4096, 4096, 0],
          [0, 1, 1],
        ],
        { dtype },
      ),
    );
    for (const a of refused) {
      const b = ones(a.shape[0], { dtype });
      expect(errorOf(() => lstsq(a, b, { driver: 'gels' })).code).toBe('SINGULAR');
    }
  });

  test.each(SHAPES)('pinv of %i by %i', (m, n) => {
    for (const rank of [Math.min(m, n), Math.min(m, n) >> 1]) {
      const { a, inverse } = divisorOf([2, m, n], dtype, rank);
      expect(pinv(a).dtype).toBe(dtype);
      expectProductOf(pinv(a), inverse);
      expectSame(pinv(a).slice(1), pinv(a.slice(1)));
    }
  });

  test('pinv at the ends of the range', () => {
    const { a, inverse } = divisorOf([5, 3], dtype, 2);
    for (const scale of extremesOf(dtype)) expectProductOf(pinv(a.mul(scale)).mul(scale), inverse);
    // The singular value of this one is past the largest float.
    const top = isSingle(dtype) ? 2 ** 127 : 2 ** 1023;
    const sixth = ones([2, 3]).div(6);
    expectProductOf(pinv(ones([3, 2], { dtype }).mul(top)).mul(top), sixth);
  });

  describe('when the first driver fails', () => {
    test.each([
      [40, 30],
      [9, 4],
      [4, 9],
      [30, 33],
    ])('%i by %i starts again', async (m, n) => {
      const { a, inverse } = divisorOf([m, n], dtype, 3);
      const b = randomArray([3, m, 2], dtype, 2);
      const full = await withFailures(1, () => lstsq(a, b, { full: true }));
      expectProductOf(full.x, inverse, b);
      expectDetails(a, b, full, 3);
      expectProductOf(await withFailures(1, () => pinv(a)), inverse);
    });

    test('a named driver is not replaced, and a second failure is final', async () => {
      const [a, b] = [randomArray([2, 5, 3], dtype), randomArray([5], dtype)];
      const calls = [
        [1, () => lstsq(a, b, { driver: 'gelsd' })],
        [2, () => lstsq(a, b)],
        [2, () => pinv(a)],
        [2, () => matldiv(withZeroMatrix(5, dtype).slice('1:'), b)],
      ];
      for (const [count, call] of calls) {
        const failure = { code: 'NO_CONVERGENCE', indices: [[0]] };
        await expect(withFailures(count, call)).rejects.toMatchObject(failure);
      }
    });
  });

  test('matldiv and matrdiv choose matrix by matrix', () => {
    const a = randomArray([3, 1, 2, 4, 4], dtype);
    a.set([1, 0, 1, ':', 2], 0);
    a.set([2, 0, 0], 0);
    for (const b of [[4], [4, 2], [2, 1, 5, 1, 4, 3]].map((shape) => randomArray(shape, dtype))) {
      const expected = solve(a, b, { onError: 'nan' });
      const core = b.ndim === 1 ? [':'] : [':', ':'];
      for (const [i, j] of [
        [1, 1],
        [2, 0],
      ]) {
        const at = ['...', i, ':', j, ...core];
        expected.set(at, lstsq(a, b).slice(...at));
      }
      expectSame(matldiv(a, b), expected);
      const turn = (x) => (b.ndim === 1 ? x : x.t);
      expectSame(turn(matrdiv(b.t, a.t)), expected);
    }
    const [tall, b] = [randomArray([5, 3], dtype), randomArray([5, 2], dtype, 2)];
    expectSame(matldiv(tall, b), lstsq(tall, b));
    expectSame(matrdiv(b.t, tall.t), rlstsq(b.t, tall.t));
    expectSame(matldiv(tall.slice(':', 0), b), lstsq(tall.slice(':', 0), b));
  });
});

const close = { rtol: THRESHOLD * 2 ** -52, atol: THRESHOLD * 2 ** -52 };

test('only an exactly zero pivot sends matldiv to least squares', () => {
  const a = [
    [1, 0],
    [0, 2 ** -200],
  ];
  expect(matldiv(a, [1, 1]).toArray()).toEqual([1, 2 ** 200]);
  expectSame(matrdiv([1, 1], a), rsolve([1, 1], a));
  assertAllClose(
    matldiv(
      [
        [1, 2],
        [2, 4],
      ],
      [5, 10],
    ),
    [1, 2],
    close,
  );
  const b = array([
    [1, 1],
    [NaN, 1],
    [1, 1],
  ]).c;
  const error = errorOf(() => matldiv(withZeroMatrix(2).expandDims(1), b));
  expect(error).toMatchObject({
    code: 'NON_FINITE',
    indices: [
      [0, 1],
      [1, 1],
      [2, 1],
    ],
  });
  expect(error.message).toMatch(/^matldiv: /);
});

test('rank-deficient matrices with known answers', () => {
  const rows = [
    [8, 9, 8, 9],
    [5, 6, 5, 6],
  ];
  const first = pinv([...rows, ...rows]).slice(0);
  // The condition number of the part that is kept is about 69.
  assertAllClose(first, [0.5, -0.75, 0.5, -0.75], { rtol: 69 * close.rtol });
  const a = array([
    [0, 1, 0, 1, 2, 0],
    [0, 2, 0, 0, 1, 0],
    [1, 0, 1, 0, 0, 4],
    [0, 0, 0, 2, 3, 0],
  ]);
  for (const driver of ['gelsd', 'gelsy']) {
    const { x, rank } = lstsq(a.t, [1, 0, 0, 0, 0, 0], { driver, full: true });
    assertAllClose(x, [0, 0, 1 / 18, 0], close);
    expect(rank.item()).toBe(3);
  }
  expect(pinv([[2]]).item()).toBe(0.5);
});

test.each([
  [undefined, 2],
  [-1, 2],
  [0, 3],
  [0.5, 1],
  [1, 0],
  [1e300, 0],
])('rcond = %s keeps %i singular values', (rcond, kept) => {
  const s = [1, 2 ** -10, 2 ** -60];
  const a = s.map((value, i) => s.map((_, j) => (i === j ? value : 0)));
  const expected = s.map((value, i) => (i < kept ? 1 / value : 0));
  for (const driver of ['gelsd', 'gelsy']) {
    const { x, rank } = lstsq(a, [1, 1, 1], { rcond, driver, full: true });
    expect([x.toArray().map(Math.abs), rank.item()]).toEqual([expected, kept]);
  }
  expect(pinv(a, { rcond }).sum({ axis: 0 }).abs().toArray()).toEqual(expected);
});

test('bad input', () => {
  const a = ones([3, 3]);
  expect(() => lstsq(a, ones([4, 2]))).toThrow(/^lstsq: a is \(3,3\), so b needs 3 rows/);
  expect(() => rlstsq(ones([4, 2]), a)).toThrow(/^rlstsq: .* b needs 3 columns/);
  expect(() => matldiv(2, a)).toThrow(ShapeError);
  expect(() => pinv(2)).toThrow(ShapeError);
  expect(() => lstsq(a, a, { driver: 'gesv' })).toThrow(/driver must be one of/);
  expect(() => pinv(a, { rcond: NaN })).toThrow(/rcond must be a finite number/);
  a.set([0, 0], Infinity);
  for (const call of [() => pinv(a), () => lstsq(a, [1, 1, 1]), () => matrdiv([1, 1, 1], a)]) {
    expect(errorOf(call).code).toBe('NON_FINITE');
  }
  expect(pinv(a, { checkFinite: false }).get(1, 1)).toBeNaN();
});
