// Roots of singular matrices, and functions of matrices whose eigenvalues span more than eps.
import * as ln from 'lnarray';
import { describe, expect, test } from 'vitest';
import { expectNear, expectSmall, turned } from '../../support/matfun.js';
import {
  DTYPES,
  epsOf,
  errorOf,
  expectSame,
  multiply,
  norm1,
  peak,
  randomArray,
  THRESHOLD,
  wide,
} from '../../support/matrices.js';
import { warningsOf } from '../../support/warnings.js';

const covariances = (shape, dtype, seed) => {
  const x = randomArray(shape, dtype, seed);
  return x.matmul(x.h);
};

describe.each(DTYPES)('%s', (dtype) => {
  test.each([45, 80])('the centring matrix of order %i has a root', (n) => {
    const a = ln
      .eye(n)
      .sub(1 / n)
      .astype(dtype);
    const root = ln.sqrtm(a);
    expectSmall(multiply(root, root).sub(a), 1, dtype);
    expectSame(root, root.h.copy());
    // It is a projection, and with no rounding of the data it is its own power.
    const exact = ln.eye(n).mul(n).sub(1).astype(dtype);
    expectNear(ln.fractionalMatrixPower(exact, 0.1), wide(exact).div(n ** 0.9));
  });

  test('a product of covariances has a root, which is the same alone and in a stack', () => {
    const [first, second] = [1, 2].map((seed) => covariances([40, 12, 4], dtype, seed));
    const a = first.matmul(second);
    warningsOf(() => {
      for (const p of [0.5, 1.5]) {
        const x = p === 0.5 ? ln.sqrtm(a) : ln.fractionalMatrixPower(a, p);
        const square = p === 0.5 ? a : multiply(a, a, a);
        expectSmall(multiply(x, x).sub(square), norm1(x).mul(norm1(x)), dtype);
      }
      expectSame(ln.sqrtm(a.slice(7)), ln.sqrtm(a).slice(7));
    });
  });

  test('a graded matrix has a logarithm, negative powers and a sign', () => {
    const expectEntries = (x, exact) =>
      expect(peak(wide(x).div(exact).sub(1))).toBeLessThan(THRESHOLD * epsOf(dtype));
    for (const [above, below] of [
      [0.1, 0.1],
      [0.2, -0.1],
      [1e-6, 1e4],
    ]) {
      const a = ln.array([
        [1e8, above],
        [below, 1e-8],
      ]);
      const [large, small] = [1e8, (1 - above * below) / 1e8];
      const exact = (f) => {
        const slope = (f(large) - f(small)) / large;
        return ln.array([
          [f(large) + (f(small) * above * below) / large ** 2, above * slope],
          [below * slope, f(small) + (f(large) * above * below) / large ** 2],
        ]);
      };
      const both = (x) => ln.stack([x, x.slice('::-1', '::-1')]);
      const input = both(a).astype(dtype);
      const warnings = warningsOf(() => {
        expectEntries(ln.logm(input), both(exact(Math.log)));
        expectEntries(ln.sqrtm(input), both(exact(Math.sqrt)));
        expectEntries(ln.fractionalMatrixPower(input, -0.5), both(exact((x) => x ** -0.5)));
        expectNear(ln.signm(input), both(ln.eye(2)));
      });
      expect(warnings).toEqual([]);
    }
  });
});

test('a large covariance in SI units can be whitened', () => {
  const n = 70;
  const d = ln.exp(randomArray([n]).mul(20));
  const a = covariances([n, 4 * n], 'float64').mul(d.c.mul(d));
  const whitener = ln.fractionalMatrixPower(a, -0.5);
  expectNear(multiply(whitener, a, whitener), ln.eye(n));
});

test('a small negative eigenvalue of a graded matrix is not rounded away by logm', () => {
  const a = [
    [1e8, 0.1],
    [0.1, -1e-8],
  ];
  expect(errorOf(() => ln.logm(a)).code).toBe('NOT_POSITIVE_DEFINITE');
  const last = ln.logm(a, { output: 'complex' }).slice('1:', '1:');
  expectNear(last, [[{ re: Math.log(1.01e-8), im: Math.PI }]]);
  expectNear(ln.signm(a), [
    [1, 2e-9],
    [2e-9, -1],
  ]);
});

test('a Jordan block at zero is refused beside other zeros, and so is a negative eigenvalue', () => {
  for (let seed = 0; seed < 20; seed++) {
    for (const above of [
      [1, 0, 0],
      [1, 1, 0],
      [1e-3, 0, 0],
    ]) {
      const a = turned(
        ln
          .diag(above, { k: 1 })
          .add(ln.diag([0, 0, 0, 1]))
          .toArray(),
        'float64',
        seed,
      );
      expect(errorOf(() => ln.sqrtm(a, { output: 'complex' })).code).toBe('SINGULAR');
    }
    for (const above of [0, 1]) {
      const t = ln.diag([1, -1e-6, 0, 0]).add(ln.diag([above, 0, 0], { k: 1 }));
      expect(errorOf(() => ln.sqrtm(turned(t.toArray(), 'float64', seed))).code).toBe(
        'NOT_POSITIVE_DEFINITE',
      );
    }
  }
});

test('what rounding leaves open gets an answer and a warning', () => {
  const nearlySingular = ln.array(
    [
      [1, 1],
      [1, 1 + 2 ** -23],
    ],
    { dtype: 'float32' },
  );
  let log;
  expect(warningsOf(() => (log = ln.logm(nearlySingular)))).toEqual([
    expect.stringMatching(/^logm: a small eigenvalue cannot be told from zero \(rcond is about/),
  ]);
  expectNear(log, ln.logm(wide(nearlySingular)));

  // These covariances are so nearly orthogonal that their product has an eigenvalue below eps.
  const a = turned(
    [
      [1, 0, 0],
      [0, -1e-17, 1e-8],
      [0, 0, 0],
    ],
    'float64',
  );
  let root;
  expect(warningsOf(() => (root = ln.sqrtm(a)))).toHaveLength(1);
  expectNear(multiply(root, root), a);
});

test('a large covariance in mixed units has a logarithm, whose trace is log det', () => {
  const n = 260;
  const e = randomArray([n, n]).div(Math.sqrt(n));
  const [m, units] = [ln.eye(n).add(e.matmul(e.t)), ln.logspace(-4, 4, n)];
  const trace = ln.trace(ln.logm(m.mul(units.c.mul(units)))).item();
  const exact = ln.slogdet(m).logabsdet.item() + 2 * ln.log(units).sum().item();
  expect(Math.abs(trace / exact - 1)).toBeLessThan(n * epsOf('float64'));
});
