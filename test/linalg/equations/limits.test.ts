// Matrix equations and matrix functions on input that is badly scaled, singular, empty or invalid.
import * as ln from 'lnarray';
import { expect, test } from 'vitest';
import { errorOf, randomArray } from '../../support/matrices.js';
import { expectNear, turned } from '../../support/matfun.js';

test('widely scaled matrices', () => {
  expectNear(ln.sqrtm(ln.diag([1e300, 1e-300])).mul([1e-150, 1e150]), ln.eye(2));
  const a = randomArray([4, 4]).add(ln.eye(4).mul(3));
  const d = ln.asarray([1, 2 ** 60, 2 ** -70, 2 ** 130]);
  expectNear(ln.logm(a.mul(d.c).div(d)).div(d.c).mul(d), ln.logm(a));
  for (const k of [2 ** -1000, 2 ** 1000]) {
    expectNear(ln.sqrtm(a.mul(k)).div(Math.sqrt(k)), ln.sqrtm(a));
    expectNear(ln.solveContinuousLyapunov(a.mul(k), a.mul(k)), ln.solveContinuousLyapunov(a, a));
  }
});

test('what has no answer is SINGULAR, at its index', () => {
  const [one, spin] = [
    ln.eye(2),
    [
      [0, 1],
      [-1, 0],
    ],
  ];
  const after = (a) => ln.stack([one.mul(-0.5), a]);
  for (const call of [
    () =>
      ln.sqrtm(
        after([
          [0, 1],
          [0, 0],
        ]),
        { output: 'complex' },
      ),
    () =>
      ln.sqrtm(
        after(
          turned(
            [
              [0, 1],
              [0, 0],
            ],
            'float64',
          ),
        ),
        { output: 'complex' },
      ),
    () =>
      ln.logm(
        after([
          [1, 2],
          [2, 4],
        ]),
        { output: 'complex' },
      ),
    () => ln.signm(after(spin)),
    () =>
      ln.solveSylvester(
        after(
          turned(
            [
              [1, 1],
              [0, 1],
            ],
            'float64',
          ),
        ),
        one.neg(),
        one,
      ),
    () => ln.solveContinuousLyapunov(after(spin), one),
    () => ln.solveDiscreteLyapunov(after(spin), one),
    () => ln.solveContinuousAre(after(one), [[1], [0]], one, [[1]]),
    () => ln.solveContinuousAre(after(spin), [[0], [0]], one, [[1]]),
    () => ln.solveDiscreteAre(after(spin), [[0], [0]], one, [[1]]),
  ]) {
    const { code, indices } = errorOf(call);
    expect([code, indices], String(call)).toEqual(['SINGULAR', [[1]]]);
  }
});

test('empty axes and bad arguments', () => {
  const [none, one] = [ln.zeros([2, 0, 0]), ln.eye(2)];
  for (const x of [
    ln.sqrtm(none),
    ln.signm(none),
    ln.expmFrechet(none, none).frechet,
    ln.solveSylvester(none, none, none),
    ln.solveDiscreteAre(none, none, none, none),
  ]) {
    expect(x.shape).toEqual([2, 0, 0]);
  }
  expectNear(ln.solveContinuousAre(one.neg(), ln.zeros([2, 0]), one, ln.zeros([0, 0])), one.div(2));
  expect(errorOf(() => ln.logm([[Infinity]])).code).toBe('NON_FINITE');
  expect(() => ln.fractionalMatrixPower(one, NaN)).toThrow('p must be');
  expect(() =>
    ln.solveContinuousAre(
      one,
      one,
      [
        [1, 2],
        [0, 1],
      ],
      one,
    ),
  ).toThrow('q must be symmetric');
});
