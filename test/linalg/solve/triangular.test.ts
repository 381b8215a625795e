// solveTriangular and choSolve.
import { describe, expect, test } from 'vitest';
import { array, cholesky, choSolve, diag, eye, solveTriangular, zeros } from 'lnarray';
import { assertAllClose } from 'lnarray/testing';
import * as check from '../../support/matrices.js';
import { DTYPES, epsOf, errorOf, expectSame, randomArray } from '../../support/matrices.js';

test('only one triangle is read', () => {
  const a = array([
    [2, NaN],
    [1, 4],
  ]);
  expect(solveTriangular(a, [2, 9], { lower: true }).toArray()).toEqual([1, 2]);
  expect(solveTriangular(a.t, [4, 8]).toArray()).toEqual([1, 2]);
  expect(choSolve(a, [8, 36]).toArray()).toEqual([1, 2]);
  expect(choSolve(a.t, [8, 36], { upper: true }).toArray()).toEqual([1, 2]);
  const unit = [
    [NaN, 3],
    [NaN, 0],
  ];
  expect(solveTriangular(unit, [7, 2], { unitDiagonal: true }).toArray()).toEqual([1, 2]);
});

describe.each(DTYPES)('%s', (dtype) => {
  const factor = (n) => cholesky(randomArray([n, n], dtype).add(eye(n, { dtype }).mul(2 * n)));

  test.each([3, 70])('a shared factor of order %i gives each item its own bits', (n) => {
    const [l, b] = [factor(n), randomArray([9, n, 2], dtype)];
    const solvers = [
      (y) => choSolve(l, y),
      (y) => solveTriangular(l, y, { lower: true, trans: 'C' }),
    ];
    check.expectSolves(check.multiply(l, l.h), solvers[0](b), b);
    check.expectSolves(l.h, solvers[1](b), b);
    for (const solver of solvers) {
      expectSame(solver(b.slice(7)), solver(b).slice(7));
      for (const layout of check.layoutsOf(b)) expectSame(solver(layout), solver(b));
    }
  });

  test('entries near overflow and underflow', () => {
    const [huge, tiny] = check.isSingle(dtype) ? [2 ** 125, 2 ** -120] : [2 ** 1021, 2 ** -1016];
    const [l, b] = [factor(3), randomArray([3], dtype)];
    const close = { rtol: 0, atol: check.THRESHOLD * epsOf(dtype) };
    for (const scale of [huge, tiny]) {
      const x = solveTriangular(l.h.mul(scale), b.mul(scale));
      assertAllClose(x, solveTriangular(l.h, b), close);
      assertAllClose(choSolve(l.mul(scale), b.mul(scale)).mul(scale), choSolve(l, b), close);
    }
    const unit = array(
      [
        [0, huge],
        [0, 0],
      ],
      { dtype },
    );
    const x = solveTriangular(unit, array([0, 1], { dtype }), { unitDiagonal: true });
    expect(x.real.toArray()).toEqual([-huge, 1]);
  });
});

test.each(Object.entries({ solveTriangular, choSolve }))(
  '%s: failures and shapes',
  (name, call) => {
    const a = array([eye(2).toArray(), diag([1, 0]).toArray()]);
    const error = errorOf(() => call(a, [1, 2]));
    expect(error).toMatchObject({ code: 'SINGULAR', indices: [[1]] });
    expect(error.message).toMatch(new RegExp(`^${name}:`));
    expect(call(a, [1, 2], { onError: 'nan' }).toArray()).toEqual([
      [1, 2],
      [NaN, NaN],
    ]);
    const b = array([
      [1, 2],
      [Infinity, 0],
      [3, 4],
    ]).c;
    expect(call(eye(2), b, { checkFinite: false }).uc.toArray()).toEqual([
      [1, 2],
      [NaN, NaN],
      [3, 4],
    ]);
    expect(call(eye(2), zeros([2, 0])).shape).toEqual([2, 0]);
    expect(call(zeros([0, 0]), zeros(0)).shape).toEqual([0]);
    expect(() => call(eye(2), [1, 2, 3])).toThrow('so b needs 2 entries');
  },
);
