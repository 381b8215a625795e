// The equations of Sylvester and Lyapunov, by residuals and known solutions.
import * as ln from 'lnarray';
import { describe, expect, test } from 'vitest';
import {
  DTYPES,
  epsOf,
  errorOf,
  expectSame,
  isSingle,
  multiply,
  norm1,
  randomArray,
} from '../../support/matrices.js';
import { expectSmall } from '../../support/matfun.js';
import { warningsOf } from '../../support/warnings.js';

describe.each(DTYPES)('%s', (dtype) => {
  const random = (shape, seed) => randomArray(shape, dtype, seed);

  test.each([1, 6, 11])('Sylvester and Lyapunov of order %i', (n) => {
    const [a, b, c, q] = [
      random([3, n, n]),
      random([4, 4], 2),
      random([n, 4], 3),
      random([n, n], 4),
    ];
    const size = norm1(a).add(norm1(b));
    let x = ln.solveSylvester(a, b, c);
    expectSmall(multiply(a, x).add(multiply(x, b)).sub(c), size.mul(norm1(x)), dtype);
    x = ln.solveContinuousLyapunov(a, q);
    expectSmall(multiply(a, x).add(multiply(x, a.h)).sub(q), size.mul(norm1(x)), dtype);
    x = ln.solveDiscreteLyapunov(a, q);
    expectSmall(multiply(a, x, a.h).sub(x).add(q), size.mul(size).mul(norm1(x)), dtype);
    expectSame(ln.solveDiscreteLyapunov(a.slice(2), q), x.slice(2));
  });

  const square = (...entries) =>
    ln.array(entries, { dtype }).reshape(Math.sqrt(entries.length), -1);

  test('a Markov matrix has no solution', () => {
    const [p, one] = [square(1, 3, 4, 1, 3, 4, 6, 1, 1).div(8), ln.eye(3, { dtype })];
    const both = ln.stack([one.div(2), p]);
    for (const call of [
      () => ln.solveDiscreteLyapunov(both, one),
      () => ln.solveContinuousLyapunov(both.sub(one), one),
      () => ln.solveSylvester(both, p.t.neg(), one),
    ]) {
      const { code, indices } = errorOf(call);
      expect([code, indices]).toEqual(['SINGULAR', [[1]]]);
    }
  });

  test('a slow filter of order 3', () => {
    // These coefficients are exact in the dtype.
    const r = 1 - 2 ** (isSingle(dtype) ? -4 : -10);
    const a = square(3 * r, -3 * r * r, r * r * r, 1, 0, 0, 0, 1, 0);
    const q = square(1, 0, 0, 0, 0, 0, 0, 0, 0);
    const x = ln.solveDiscreteLyapunov(a, q, { illConditioned: 'throw' });
    const exact = (1 + 4 * r ** 2 + r ** 4) / (1 - r * r) ** 5;
    expect(Math.abs(x.real.toArray()[0][0] / exact - 1)).toBeLessThan(8 * epsOf(dtype));
    expectSame(ln.solveDiscreteLyapunov(ln.stack([a.div(2), a]), q).slice(1), x);
  });

  test('a solution that the last bit of a decides has a warning', () => {
    const [a, one] = [square(1 - 4 * epsOf(dtype)), square(1)];
    expect(warningsOf(() => ln.solveDiscreteLyapunov(a, one))).toEqual([
      expect.stringContaining('singular to working precision'),
    ]);
    expect(
      warningsOf(() => ln.solveDiscreteLyapunov(a, one, { illConditioned: 'ignore' })),
    ).toEqual([]);
    expect(
      errorOf(() => ln.solveSylvester(a, one.neg(), one, { illConditioned: 'throw' })).code,
    ).toBe('SINGULAR');
  });
});
