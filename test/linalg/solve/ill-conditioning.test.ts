// The warning for a matrix that is singular to working precision.
import { array, diag, eye, hilbert, inv, matldiv, matmul, matrdiv } from 'lnarray';
import { ones, rcond, rsolve, solve, stack, zeros } from 'lnarray';
import { describe, expect, test } from 'vitest';
import * as hard from '../../support/hard-matrices.js';
import {
  DTYPES,
  epsOf,
  errorOf,
  expectSame,
  IS_FULL,
  isSingle,
  randomArray,
} from '../../support/matrices.js';
import { warningsOf } from '../../support/warnings.js';

const SINGULAR = array([
  [1, 2, 3],
  [4, 5, 6],
  [7, 8, 9],
]);
const SEEDS = Array.from({ length: IS_FULL ? 12 : 2 }, (_, seed) => seed);

/** Whether each exact division refuses `a` under 'throw'. They must agree with a stack of it. */
function verdicts(a) {
  const options = { illConditioned: 'throw', onError: 'nan' };
  const b = ones([a.shape[0]], { dtype: a.dtype });
  const results = [
    solve(a, b, options),
    rsolve(b, a, options),
    inv(a, options),
    solve(stack([a, a, a]), b, options),
    a.inv.factor(options).matmul(b, { onError: 'nan' }),
  ];
  return results.map(({ data }) => data.every(Number.isNaN));
}

const expectAll = (a, refused, name) => expect(verdicts(a), name).toEqual(Array(5).fill(refused));

describe('the warning', () => {
  const a = hilbert(14);
  const b = ones([14]);
  const calls = {
    solve: (options) => solve(a, b, options),
    rsolve: (options) => rsolve(b, a, options),
    inv: (options) => inv(SINGULAR, options),
    matldiv: (options) => matldiv(a, b, options),
    matrdiv: (options) => matrdiv(b, a, options),
    'matmul, of a lazy inverse': (options) => a.inv.matmul(b, options),
    'matmul, in a chain': (options) => matmul(b, a.inv, eye(14), options),
    'inv, called lazily': (options) => a.inv(options),
    factor: (options) => a.inv.factor(options).matmul(b),
    'solve, sym': (options) => solve(a, b, { assumeA: 'sym', ...options }),
    'solve, pos': (options) => solve(hilbert(12), ones([12]), { assumeA: 'pos', ...options }),
    'inv, pos': (options) => inv(hilbert(12), { assumeA: 'pos', lower: true, ...options }),
    'solve, lower triangular': (options) =>
      solve(hard.minusOnes(60).t, ones([60]), { assumeA: 'lower triangular', ...options }),
  };

  test.each(Object.keys(calls))('%s warns once, throws or ignores', (name) => {
    const call = calls[name];
    let x;
    const messages = warningsOf(() => (x = [call(), call()][0]));
    expect(messages).toHaveLength(1);
    expect(messages[0]).toMatch(
      new RegExp(`^${name.split(',')[0]}: .*rcond is about \\de-\\d\\d.*lstsq`),
    );
    expect(warningsOf(() => expectSame(call({ illConditioned: 'ignore' }), x))).toEqual([]);
    expect(errorOf(() => call({ illConditioned: 'throw' }))).toMatchObject({
      code: 'SINGULAR',
      indices: [[]],
    });
    expect(() => call({ illConditioned: 'raise' })).toThrow(TypeError);
  });

  test('gives the estimate of rcond', () => {
    const t = hard.minusOnes(60);
    expect(warningsOf(() => inv(t))[0]).toContain(`about ${rcond(t).item().toExponential(0)}`);
  });

  test('names the items of a long stack, across chunks', () => {
    const many = randomArray([3, 2000, 3, 3]).add(eye(3).mul(4));
    many.set([1, 1500], SINGULAR);
    many.set([2, 7], SINGULAR);
    expect(warningsOf(() => inv(many))[0]).toContain('at stack index [1,1500]');
    const { indices } = errorOf(() => solve(many, ones([3]), { illConditioned: 'throw' }));
    expect(indices).toEqual([
      [1, 1500],
      [2, 7],
    ]);
    const x = inv(many, { illConditioned: 'throw', onError: 'nan' });
    expect(x.data.filter(Number.isNaN)).toHaveLength(18);
  });

  test('marks every item that shares an ill-conditioned divisor', () => {
    for (const divisor of [hilbert(14), hilbert(20)]) {
      const columns = ones([3, divisor.shape[0], 1]);
      const { indices } = errorOf(() => solve(divisor, columns, { illConditioned: 'throw' }));
      expect(indices).toEqual([[0], [1], [2]]);
    }
  });

  test('matldiv still takes least squares for a zero pivot, in silence', () => {
    const both = stack([diag([1, 1, 0]), SINGULAR]);
    let x;
    expect(warningsOf(() => (x = matldiv(both, ones([3]))))[0]).toContain('index [1]');
    expect(x.slice(0).toArray()).toEqual([1, 1, 0]);
  });

  test('a zero pivot fails even under ignore', () => {
    expect(errorOf(() => inv(zeros([2, 2]), { illConditioned: 'ignore' })).code).toBe('SINGULAR');
  });
});

describe.each(DTYPES)('%s', (dtype) => {
  const single = isSingle(dtype);

  test('matrices with no small pivot are not missed', () => {
    const t = hard.minusOnes(single ? 24 : 52);
    const half = hard.minusOnes(single ? 13 : 28);
    const n = t.shape[0];
    const signs = hard.fromEntries(n, (i, j) => (-1) ** (i + j));
    const cases = {
      upper: t,
      lower: t.t,
      alternating: t.mul(signs),
      reversed: t.slice('::-1'),
      'with a corner': t.t.add(hard.fromEntries(n, (i, j) => (i === 1 && j === 2 ? 2 ** -10 : 0))),
      Moler: matmul(half.t, half),
      Kahan: hard.kahan(single ? 45 : 100),
      'Kahan, transposed': hard.kahan(single ? 45 : 100).t,
    };
    for (const [name, a] of Object.entries(cases)) expectAll(hard.inDType(a, dtype), true, name);
  });

  test.each([2, 3, 4, 5, 16, 17, ...(IS_FULL ? [9, 40, 70] : [40])])(
    'singular families of order %i are refused',
    (n) => {
      for (const seed of SEEDS) {
        const cases = {
          integers: hard.singularIntegers(n, seed),
          path: hard.laplacian(n, 1, seed),
          graph: hard.laplacian(n, n, seed),
          markov: hard.markov(n, seed),
          covariance: hard.shortCovariance(n, seed),
        };
        for (const [name, a] of Object.entries(cases)) {
          expectAll(hard.inDType(a, dtype), true, `${name} ${seed}`);
        }
      }
    },
  );

  test.each([2, 3, 4, 8, 17, ...(IS_FULL ? [40, 100] : [36])])(
    'bad scaling alone is no cause at order %i',
    (n) => {
      for (const seed of SEEDS) {
        for (const [below, above] of [
          [n, n],
          [0, 0],
          [1, 1],
          [2, 3],
          [0, n],
          [n, 0],
          [0, 1],
        ]) {
          const digits = (single ? [2, 4, 7] : [5, 12, 70])[(seed + n) % 3];
          const a = hard.inUnits(hard.dominant(n, below, above, dtype, seed), digits, seed);
          expectAll(a, false, `${below} ${above} ${seed}`);
        }
      }
    },
  );

  test.each([2, 4, 7, 16, 30, 80])('the threshold is epsilon at order %i', (n) => {
    // Two variables with a correlation of 1 − 2 δ give a condition number of 1 / δ.
    for (const [factor, refused] of [
      [4, false],
      [1 / 2, true],
    ]) {
      const delta = factor * epsOf(dtype);
      const pair = (i) => i === 0 || i === n - 1;
      const a = hard.fromEntries(n, (i, j) =>
        pair(i) && pair(j) ? (i === j ? 1 : 1 - 2 * delta) : Number(i === j),
      );
      expectAll(hard.inDType(a, dtype), refused, `${factor}`);
    }
  });

  test.each([3, 12, 60])('Cholesky judges order %i with a unit diagonal', (n) => {
    const options = { assumeA: 'pos', illConditioned: 'throw' };
    const scales = hard.units(n, single ? 6 : 50, n);
    const scaled = (a) => a.mul(scales).mul(scales.c).astype(dtype);
    const root = hard.dominant(n, n, n, dtype);
    const b = ones([n], { dtype });
    expect(warningsOf(() => solve(scaled(matmul(root, root.h)), b, { assumeA: 'pos' }))).toEqual(
      [],
    );
    const nearly = ones([n, n])
      .add(eye(n).mul(epsOf(dtype)))
      .astype(dtype);
    expect(errorOf(() => solve(nearly, b, options)).message).toMatch(/working precision/);
    const t = hard.minusOnes(single ? 13 : 28);
    const moler = matmul(t.t, t).astype(dtype);
    expect(errorOf(() => inv(moler, options)).message).toMatch(/working precision/);
  });
});
