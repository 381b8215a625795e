// The loops for common cases agree with plain definitions, on both sides of where they take over.
import * as ln from 'lnarray';
import { describe, expect, test } from 'vitest';
import { DTYPES, epsOf, expectSame, layoutsOf, randomArray } from '../support/matrices.js';

describe.each(DTYPES)('2-norms in %s', (dtype) => {
  test.each([
    [3000, 3],
    [140, 64],
    [140, 65],
    [3, 8193],
  ])('of (%i,%i) have the same bits alone and in a stack', (...shape) => {
    const a = randomArray(shape, dtype);
    a.set(1, 0);
    const norms = ln.norm(a);
    const expected = ln.square(a.astype('complex128').abs()).sum({ axis: 1 }).sqrt();
    expect(norms.allclose(expected, { rtol: 8 * epsOf(dtype), atol: 0 })).toBe(true);
    for (const i of [0, 2, shape[0] - 1]) expect(ln.norm(a.slice(i)).item()).toBe(norms.get(i));
    for (const x of layoutsOf(a)) expectSame(ln.norm(x), norms);
    expectSame(ln.norm(a.slice('1:')), norms.slice('1:'));
  });

  test('of empty rows are 0', () => {
    expect(ln.norm(ln.zeros([2, 0], { dtype })).toArray()).toEqual([0, 0]);
  });
});

describe.each(['float64', 'float32'])('ordering in %s', (dtype) => {
  const KINDS = {
    'heavy tails': (x) => 1 / x ** 3,
    'a few values': (x) => Math.round(3 * x),
    'infinities and NaN': (x) => (x > 0.8 ? NaN : x < -0.8 ? -Infinity : x > 0.6 ? Infinity : x),
    'only NaN': () => NaN,
  };

  test.each(Object.keys(KINDS))('argsort is stable with %s', (kind) => {
    for (const n of [5, 12, 13, 100, 5000]) {
      const a = ln.map(randomArray([n], dtype), KINDS[kind]);
      const x = a.toArray();
      for (const sign of [1, -1]) {
        const expected = [...x.keys()].sort(
          (i, j) => Number.isNaN(x[i]) - Number.isNaN(x[j]) || sign * (x[i] - x[j]) || 0,
        );
        expect(ln.argsort(a, { descending: sign < 0 }).toArray()).toEqual(expected);
      }
    }
  });

  test.each([1, 5, 12, 13, 41])('quantiles of rows of %i are those of the sorted rows', (n) => {
    const a = randomArray([50, n], dtype);
    const ranks = [0, (n - 1) >> 1, n - 1];
    const expected = ln.sort(a).slice(':', ranks).t;
    expectSame(ln.quantile(a, [0, 0.5, 1], { axis: 1, method: 'lower' }), expected);
  });
});

test('mod agrees on either side of the range of int32', () => {
  const values = [0, -0, 7, -7, 7.5, 2 ** 31 - 1, 2 ** 31, -(2 ** 31)];
  const divisors = [3, -3, 2.5, 2 ** 31 - 1, 2 ** 31];
  const expected = values.map((x) => divisors.map((y) => ((x % y) + y) % y));
  expect(ln.mod(ln.array(values).c, divisors).toArray()).toEqual(expected);
});

test('an array of draws continues the stream of single ones', () => {
  const [one, many] = [0, 1].map(() => ln.random.defaultRng(3));
  const METHODS = [['random'], ['integers', 0, 99], ['uniform', -2, 5], ['normal', 1, 3]];
  for (const count of [1, 7, 301]) {
    for (const [name, ...args] of METHODS) {
      const expected = Array.from({ length: count }, () => one[name](...args).item());
      expect(many[name](...args, count).toArray()).toEqual(expected);
    }
  }
});

test('cross has the same bits for real vectors and for complex ones that are real', () => {
  const [a, b] = [randomArray([4, 1, 3]), randomArray([3, 5], 'float64', 2).t];
  expectSame(ln.cross(a, b), ln.cross(a.astype('complex128'), b).real);
});
