// Polynomials on hard and on bad input. test/numpy/polynomial.test.ts compares them with NumPy's.
import * as ln from 'lnarray';
import { describe, expect, test } from 'vitest';
import { errorOf, expectSame, peak, randomArray } from '../support/matrices.js';
import { warningsOf } from '../support/warnings.js';

const EPS = Number.EPSILON;
const days = ln.arange(30).mul(864e5).add(1.7e12);

describe('polyfit', () => {
  test.each([
    ['daily timestamps in ms', days, 1],
    ['daily timestamps in ms', days, 2],
    ['calendar years', ln.arange(1990, 2020), 3],
    ['float32 calendar years', ln.arange(1990, 2020, { dtype: 'float32' }), 3],
    ['huge values', ln.arange(30).mul(1e200), 2],
    ['tiny values', ln.arange(30).mul(1e-200), 1],
  ])('fits a line against %s', (_, x, deg) => {
    const y = ln.arange(30);
    let p;
    expect(warningsOf(() => (p = ln.polyfit(x, y, deg)))).toEqual([]);
    // Horner's rule itself rounds by this much.
    const bound = 30 * EPS * peak(ln.polyval(p.abs(), x.abs()));
    expect(bound).toBeLessThan(1e-9);
    expect(peak(ln.polyval(p, x).sub(y))).toBeLessThanOrEqual(bound);
  });

  test('warns of a deficient rank, unless it returns the rank', () => {
    const y = ln.arange(30);
    expect(warningsOf(() => ln.polyfit(days, y, 7))).toEqual([
      expect.stringMatching(/^polyfit: the rank is \d, .* all 8 coefficients.*subtract the mean/),
    ]);
    expect(warningsOf(() => ln.polyfit([y, ln.ones(30)], y, 1))[0]).toMatch('stack index [1]');
    expect(warningsOf(() => ln.polyfit(days, y, 7, { full: true }))).toEqual([]);
  });

  test('gives each fit of a stack the bits that it has alone', () => {
    const x = ln.stack([days, randomArray([30]), ln.arange(1990, 2020)]);
    const [y, w] = [randomArray([3, 30], 'float64', 2), randomArray([30], 'float64', 3).add(2)];
    const [p, cov] = ln.polyfit(x, y, 2, { w, cov: true });
    for (let i = 0; i < 3; i++) {
      const alone = ln.polyfit(x.slice(i), y.slice(i), 2, { w, cov: true });
      expectSame(p.slice(i), alone.p);
      expectSame(cov.slice(i), alone.cov);
    }
    expect(ln.polyfit(ln.zeros([0, 5]), ln.zeros([0, 5, 2]), 1).shape).toEqual([0, 2, 2]);
    expect(ln.polyfit([1, 2, 3], ln.zeros([3, 0]), 1).shape).toEqual([2, 0]);
  });

  test('refuses NaN, or with onError gives it for that fit alone, with no warning', () => {
    const x = [
      [10, 11, 12],
      [1, NaN, 3],
    ];
    expect(errorOf(() => ln.polyfit(x, [1, 2, 3], 1))).toMatchObject({
      code: 'NON_FINITE',
      indices: [[1]],
    });
    let p;
    expect(warningsOf(() => (p = ln.polyfit(x, [1, 2, 3], 1, { onError: 'nan' })))).toEqual([]);
    expect(ln.isnan(p).toArray()).toEqual([
      [false, false],
      [true, true],
    ]);
  });
});

describe('roots', () => {
  test.each([
    ['far apart', [1e-8, 1e-4, 1, 1e4, 1e8], 1, 1e5],
    ['huge', [1e200, 2e200], 1e-200, 100],
    ['tiny', [1e-200, 2e-200], 1e200, 100],
  ])('finds roots that are %s', (_, zeros, lead, units) => {
    const p = zeros.reduce((q, zero) => ln.convolve(q, [1, -zero]), ln.array([lead]));
    expect(peak(ln.sort(ln.roots(p)).div(zeros).sub(1))).toBeLessThan(units * EPS);
  });

  test('takes a stack with different trailing zeros, and a failure', () => {
    const p = ln.array([
      [0, 1, -3, 2],
      [0, 2, -4, 0],
      [0, 5, 0, 0],
      [0, 1, NaN, 0],
    ]);
    const found = ln.roots(p, { onError: 'nan' });
    expect(found.real.toArray()).toEqual([
      [2, 1],
      [2, 0],
      [0, 0],
      [NaN, NaN],
    ]);
    expect(errorOf(() => ln.roots(p))).toMatchObject({ code: 'NON_FINITE', indices: [[3]] });
    expect(ln.roots(ln.zeros([0, 4])).shape).toEqual([0, 3]);
  });

  test('poly undoes it, with no imaginary part for conjugate pairs', () => {
    const p = ln.array([1, 0.3, 2.1, -0.7, 5]);
    const again = ln.poly(ln.roots(p));
    expect(peak(again.imag)).toBe(0);
    expect(peak(again.sub(p))).toBeLessThan(100 * EPS);
  });
});

test.each([
  [() => ln.polyfit([1, 2], [1, 2, 3], 1), /^polyfit: x is \(2,\).*y is \(3,\)/],
  [() => ln.polyfit([], [], 1), /x must not be empty/],
  [() => ln.polyfit([1, 2], [1, 2], -1), /deg must not be negative/],
  [() => ln.polyfit([1, 2], [1, 2], 1, { w: [1] }), /w is \(1,\)/],
  [() => ln.polyfit([1, 2], [1, 2], 1, { cov: true }), /more points than the 2 coefficients/],
  [() => ln.polyval(1, 2), /^polyval: /],
  [() => ln.polyder([1, 2], 2), /Pass \{ m: 2 \}/],
  [() => ln.polyint([1], { m: 3, k: [1, 2] }), /k must be one constant, or a vector of 3/],
  [
    () =>
      ln.roots([
        [1, 2],
        [0, 2],
      ]),
    /one degree.*\[1\] has 1 leading zeros/,
  ],
  [() => ln.poly([[1, 2]]), /a vector of roots or square matrices/],
])('%s names the cause', (call, message) => expect(call).toThrow(message));
