// Riccati equations whose solutions Newton's method cannot verify. They are still answered.
import * as ln from 'lnarray';
import { expect, test } from 'vitest';
import { epsOf, errorOf, norm1, randomArray } from '../../support/matrices.js';
import { warningsOf } from '../../support/warnings.js';

/**
 * Each x is from the matrix sign function in 640-bit arithmetic. Where a pole is on the boundary, it
 * is that for q + 1e-44 I.
 */
const EXAMPLES = [
  {
    name: 'a weight r + bᴴ x b that is singular to within rounding',
    isDiscrete: true,
    a: [
      [-0.5861099102004013, -0.1667173028302924],
      [0.21724691554775788, 0.23764835798072093],
    ],
    b: [
      [-0.3373997876594774, 0.17906504901082498],
      [0.05391863526493257, -0.6587669482262651],
    ],
    q: [
      [0.5510692245287238, -0.2681320702083375],
      [-0.2681320702083375, 0.13046420281534235],
    ],
    r: [
      [0, 0],
      [0, 0],
    ],
    x: [
      [0.5510692245287238, -0.2681320702083375],
      [-0.2681320702083375, 0.13046420281534235],
    ],
  },
  {
    name: 'a defective pole on the unit circle',
    isDiscrete: true,
    a: [
      [-1, 0, 0, 0],
      [2, -1, 0, 0],
      [1, 0, 2, 0],
      [0, 0, -2, -2],
    ],
    b: [
      [0, 1],
      [0, -1],
      [0, 2],
      [1, 2],
    ],
    q: [
      [0, 0, 0, 0],
      [0, 0, 0, 0],
      [0, 0, 4, 0],
      [0, 0, 0, 0],
    ],
    r: [
      [1, 0],
      [0, 1],
    ],
    x: [
      [4.905634513608279, 0, 0.9646219168664302, -1.468238932747661],
      [0, 0, 0, 0],
      [0.9646219168664302, 0, 9.53119073162893, 2.6828512829022664],
      [-1.468238932747661, 0, 2.6828512829022664, 2.2377499803218623],
    ],
  },
  {
    name: 'a nearly singular e, and a pole at 0',
    isDiscrete: false,
    a: [
      [0, 0],
      [0, 0],
    ],
    b: [
      [2, 0],
      [0, -2],
    ],
    q: [
      [4, 0],
      [0, 0],
    ],
    r: [
      [1, 0],
      [0, 1],
    ],
    e: [
      [0.03211383135864245, 0.04076578703118216],
      [0.4185005387850687, 0.531259029160112],
    ],
    x: [
      [2044915.0972063933, -156915.11818887317],
      [-156915.11818887317, 12040.770959080506],
    ],
  },
  {
    name: 'a nearly singular e, and widely scaled entries',
    isDiscrete: true,
    a: [
      [588988.7269707379, -6.092506763015566e-6],
      [0, 0],
    ],
    b: [[-0.003812457265047343], [-6408708.414266962]],
    q: [
      [8586600479.848225, -191.31953472291252],
      [-191.31953472291252, 4.262823739440912e-6],
    ],
    r: [[1]],
    e: [
      [0.11961558206490622, -0.011557818227224929],
      [0.07584340946810224, -0.00736687935512124],
    ],
    x: [
      [28253236618621310, -44326200704776024],
      [-44326200704776024, 69542902126303864],
    ],
  },
  {
    name: 'two inputs whose effects differ by less than rounding',
    isDiscrete: true,
    a: [
      [0.0008140970860045232, 0.0053932225841046635],
      [0.00017393264529604876, 827984.250238187],
    ],
    b: [
      [0, 0],
      [8.012640786580523, -1.146889595873353],
    ],
    q: [
      [0, 0],
      [0, 646.6752360949063],
    ],
    r: [
      [1, 0],
      [0, 1],
    ],
    e: [
      [-0.028260040760512046, 0.17959196027729143],
      [0.008600426731004706, -0.05511343382673622],
    ],
    x: [
      [4622004044333309, 15187388576160820],
      [15187388576160820, 49904060998408490],
    ],
  },
  {
    name: 'an indefinite r, and widely scaled entries',
    isDiscrete: true,
    a: [
      [-0.0005205235879668288, 1.0491986866547506e-10, 152.0696916723388],
      [9.155398208088456e-10, -0.13084235402974714, 1.1892548649800152],
      [0, 0, 163271941.95912105],
    ],
    b: [
      [0, -3.141845069655533e-6],
      [2.672946528183061e-6, 0],
      [-0.00039704267095570567, 0.002122391681652479],
    ],
    q: [
      [0.13400293440625272, -0.5293518747992321, -1.915505229627955e-5],
      [-0.5293518747992321, 803932.974804657, 4.944483343520317e-6],
      [-1.915505229627955e-5, 4.944483343520317e-6, 0.0011485306904877876],
    ],
    r: [
      [-4, 0],
      [0, 1],
    ],
    x: [
      [0.13400297071485184, -0.5294859181152473, -26.95605230179226],
      [-0.5294859181152473, 817935.8291277299, 1038165060.3205632],
      [-26.95605230179226, 1038165060.3205632, 5.97019418636138e21],
    ],
  },
];

test.each(EXAMPLES)('$name', ({ isDiscrete, a, b, q, r, e, x }) => {
  const solver = isDiscrete ? ln.solveDiscreteAre : ln.solveContinuousAre;
  for (const dtype of ['float64', 'complex128'] as const) {
    const found = solver(ln.array(a, { dtype }), b, q, r, { e, illConditioned: 'ignore' });
    // The estimate of a solution with a warning is only asked to have a few digits.
    expect(
      norm1(found.sub(x))
        .div(norm1(ln.array(x)))
        .item(),
    ).toBeLessThan(epsOf(dtype) ** 0.25);
  }
});

test('a discrete equation with a nearly singular e gets a small residual and a warning', () => {
  const [a, b] = [randomArray([30, 4, 4]), randomArray([30, 4, 2], 'float64', 2)];
  const [left, right] = [3, 4].map((seed) => ln.qr(randomArray([30, 4, 4], 'float64', seed)).q);
  const e = left.mul([1, 1e-2, 1e-4, 1e-6]).matmul(right);
  const solve = (options?) => ln.solveDiscreteAre(a, b, ln.eye(4), ln.eye(2), { e, ...options });
  expect(warningsOf(solve)).toHaveLength(1);
  expect(errorOf(() => solve({ illConditioned: 'throw' })).code).toBe('SINGULAR');
  const x = solve({ illConditioned: 'ignore' });
  const weigh = (u, v) => u.h.matmul(x).matmul(v);
  const gain = ln.solve(weigh(b, b).add(ln.eye(2)), weigh(b, a), { illConditioned: 'ignore' });
  const residual = weigh(a, a.sub(b.matmul(gain)))
    .sub(weigh(e, e))
    .add(ln.eye(4));
  expect(norm1(residual).div(norm1(x)).max().item()).toBeLessThan(epsOf('float64') ** 0.25);
});
