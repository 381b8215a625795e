// The algebraic Riccati equations, by residuals and known solutions.
import * as ln from 'lnarray';
import { describe, expect, test } from 'vitest';
import {
  DTYPES,
  epsOf,
  errorOf,
  expectSame,
  multiply,
  norm1,
  randomArray,
  wide,
} from '../../support/matrices.js';
import { expectSmall, expectNear } from '../../support/matfun.js';
import { warningsOf } from '../../support/warnings.js';

describe.each(DTYPES)('%s', (dtype) => {
  const random = (shape, seed) => randomArray(shape, dtype, seed);
  const identity = (n) => ln.eye(n, { dtype });

  test.each([false, true])('Riccati with e and s, discrete: %s', (isDiscrete) => {
    const [a, b, s] = [random([4, 5, 5]), random([5, 2], 2), random([5, 2], 3).mul(0.2)];
    const [q, r, e] = [identity(5), identity(2), random([5, 5], 4).add(identity(5).mul(3))];
    const x = (isDiscrete ? ln.solveDiscreteAre : ln.solveContinuousAre)(a, b, q, r, { e, s });
    expect(x.dtype).toBe(dtype);
    const cross = multiply(b.h, x, isDiscrete ? a : e).add(s.h);
    const gain = ln.solve(isDiscrete ? multiply(b.h, x, b).add(r) : r, cross);
    const linear = isDiscrete
      ? multiply(a.h, x, a).sub(multiply(e.h, x, e))
      : multiply(a.h, x, e).add(multiply(e.h, x, a));
    const scale = norm1(x)
      .mul(norm1(e))
      .mul(norm1(e))
      .add(norm1(cross).mul(norm1(gain)));
    expectSmall(linear.sub(multiply(cross.h, gain)).add(q), scale, dtype);
    const poles = ln.eigvals(wide(a).sub(multiply(b, gain)), { b: e });
    expect((isDiscrete ? poles.abs().sub(1) : poles.real).max().item()).toBeLessThan(0);
  });

  const matrix = (rows, ...entries) => ln.array(entries, { dtype }).reshape(rows, -1);
  const errorAt = (x, i, exact) => Math.abs(x.real.toArray()[i][i] / exact - 1) / epsOf(dtype);

  test('a badly scaled a, alone and in a stack', () => {
    const sizes = [1, 2 ** 20, 2 ** 40, 2 ** 60];
    const a = ln.stack(sizes.map((e) => matrix(2, 0, e, 0, 0)));
    const solve = (x) => ln.solveDiscreteAre(x, matrix(2, 0, 1), identity(2), identity(1));
    sizes.forEach((e, k) => {
      const x = solve(a.slice(k));
      expect(Math.max(errorAt(x, 0, 1), errorAt(x, 1, 1 + e * e))).toBeLessThan(4);
      expectSame(solve(a).slice(k), x);
    });
  });

  test('a q of 0, or a tiny one', () => {
    const [a, b] = [matrix(2, -2, 1, 1, -2), matrix(2, 1, 1, 0, 1)];
    const zero = ln.zeros([2, 2], { dtype });
    expect(ln.solveContinuousAre(a, b, zero, identity(2)).abs().max().item()).toBe(0);
    expect(ln.solveDiscreteAre(a.div(4), b, zero, identity(2)).abs().max().item()).toBe(0);
    const [q, r] = [matrix(2, 0, 0, 0, 1e-12), matrix(1, 1e-12)];
    const x = ln.solveContinuousAre(matrix(2, 0, -1e8, 1, -1.4e4), matrix(2, 1, 0), q, r);
    expect(errorAt(x, 0, 1e-12 / 2.8e12)).toBeLessThan(4);
  });

  test('a q that the cross term cancels', () => {
    const [c, d] = [matrix(1, 1, 2), matrix(1, 3)];
    const [q, r, s] = [c.h.matmul(c), d.h.matmul(d), c.h.matmul(d)];
    const x = ln.solveContinuousAre(matrix(2, 0, 1, 0, 0), matrix(2, 0, 1), q, r, { s });
    expect(x.abs().max().item()).toBeLessThan(epsOf(dtype));
  });

  test('an undamped mode that b cannot reach', () => {
    const a = matrix(3, -2, 0, 1, 1, 0, 3, 1, 0, -4);
    const both = ln.stack([a.sub(identity(3)), a]);
    const error = errorOf(() =>
      ln.solveContinuousAre(both, matrix(3, 1, -1, 0), identity(3), identity(1)),
    );
    expect([error.code, error.indices]).toEqual(['SINGULAR', [[1]]]);
  });
});

test('Riccati equations with known solutions', () => {
  const [a, b, q] = [
    [
      [0, 1],
      [0, 0],
    ],
    [[0], [1]],
    ln.diag([1, 2]),
  ];
  expectNear(ln.solveContinuousAre(a, b, q, [[1]]), [
    [2, 1],
    [1, 2],
  ]);
  for (const k of [1e-30, 1e30])
    expectNear(ln.solveContinuousAre(a, b, q.mul(k), [[k]]).div(k), [
      [2, 1],
      [1, 2],
    ]);
  expectNear(ln.solveContinuousAre([[-1]], [[1]], [[1e-20]], [[1]]), [[5e-21]]);
  expectNear(
    ln.solveDiscreteAre(
      [
        [2, -1],
        [1, 0],
      ],
      [[1], [0]],
      ln.diag([0, 1]),
      [[0]],
    ),
    ln.eye(2),
  );
});

test('a scalar stands for a 1x1 matrix', () => {
  expectNear(ln.solveContinuousAre(ln.eye(2).neg(), [[1], [0]], ln.diag([3, 2]), 1), ln.eye(2));
  expectNear(ln.solveDiscreteAre(2, 1, 0, 1, { e: 1, s: 0 }), [[3]]);
  expect(() => ln.solveDiscreteAre(ln.eye(2), ln.eye(2), ln.eye(2), 1)).toThrow(ln.ShapeError);
});

test('poles on the boundary give the solution with a warning', () => {
  // The H-infinity example of CAREX at its limit, where the poles are ±i.
  const square = (...entries) => ln.array(entries).reshape(2, 2);
  const solve = (options?) =>
    ln.solveContinuousAre(square(3, 1, 4, 2), [[1], [1]], square(-11, -5, -5, -2), 1, options);
  expect(warningsOf(solve)).toEqual([expect.stringContaining('cannot be shown to be stable')]);
  const error = solve({ illConditioned: 'ignore' }).sub(square(2, 1, 1, 1));
  expect(error.abs().max().item()).toBeLessThan(Math.sqrt(epsOf('float64')));
  expect(errorOf(() => solve({ illConditioned: 'throw' })).code).toBe('SINGULAR');
});

test('a nearly singular e is answered', () => {
  // With y = eᵀ x e, this is the equation of e⁻¹ a and e⁻¹ b.
  const [a, b] = [randomArray([20, 3, 3]), randomArray([20, 3, 1], 'float64', 2)];
  const [left, right] = [3, 4].map((seed) => ln.qr(randomArray([20, 3, 3], 'float64', seed)).q);
  const e = left.mul([1, 1e-3, 1e-6]).matmul(right);
  const x = ln.solveContinuousAre(e.matmul(a), e.matmul(b), ln.eye(3), 1, {
    e,
    illConditioned: 'ignore',
  });
  const exact = multiply(ln.inv(e).h, ln.solveContinuousAre(a, b, ln.eye(3), 1), ln.inv(e));
  expect(norm1(x.sub(exact)).div(norm1(exact)).max().item()).toBeLessThan(1e12 * epsOf('float64'));
});
