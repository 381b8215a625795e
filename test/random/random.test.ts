// The random generators: seeded streams, shapes, distributions and errors.
import { array, LinAlgError, random, ShapeError } from 'lnarray';
import { describe, expect, test } from 'vitest';

const { defaultRng } = random;

test('seeded streams are those of NumPy', () => {
  expect(defaultRng(42).random(2).toArray()).toEqual([0.7739560485559633, 0.4388784397520523]);
  expect(defaultRng(42).integers(0, 10, 5).toArray()).toEqual([0, 7, 6, 4, 4]);
  random.seed(0);
  expect(random.rand().item()).toBe(0.5488135039273248);
});

test('unseeded streams differ, and a generator passes through', () => {
  expect(defaultRng().random(2).toArray()).not.toEqual(defaultRng().random(2).toArray());
  const rng = defaultRng(1);
  expect(defaultRng(rng)).toBe(rng);
  const draws = [0, 1].map(() => (random.seed(), random.rand(2).toArray()));
  expect(draws[0]).not.toEqual(draws[1]);
});

test('shapes', () => {
  const rng = defaultRng(1);
  expect(rng.random().shape).toEqual([]);
  expect(rng.normal(0, [1, 2], [0, 2]).shape).toEqual([0, 2]);
  expect(rng.choice([], 0).shape).toEqual([0]);
  expect(rng.choice([[1, 2, 3]], [4, 5]).shape).toEqual([4, 5, 3]);
  expect(rng.permutation(0).shape).toEqual([0]);
  expect(rng.multivariateNormal([0], [[1]], [2, 3]).shape).toEqual([2, 3, 1]);
  expect(random.randn([2, 3]).shape).toEqual([2, 3]);
});

test('permutation leaves its input alone', () => {
  const x = Float64Array.of(1, 2, 3, 4, 5, 6);
  expect(defaultRng(1).permutation(x).toTypedArray().sort()).toEqual(x);
  expect([...x]).toEqual([1, 2, 3, 4, 5, 6]);
});

const DRAWS = 40_000;
/** Five standard errors of a mean of products of standard normal numbers. */
const SAMPLING = 5 * Math.sqrt(2 / DRAWS);

test.each([
  ['float64', 1],
  ['float32', 1],
  ['complex128', 0.5],
  ['complex64', 0.5],
])('standardNormal in %s has variance 1', (dtype, realShare) => {
  const z = defaultRng(2).standardNormal(DRAWS, { dtype });
  const moment = (x, y) => x.mul(y).mean().item();
  expect(z.dtype).toBe(dtype);
  expect(Math.abs(moment(z.real, z.real) - realShare)).toBeLessThan(SAMPLING);
  expect(Math.abs(moment(z.imag, z.imag) - (1 - realShare))).toBeLessThan(SAMPLING);
  expect(Math.abs(moment(z.real, z.imag))).toBeLessThan(SAMPLING);
});

describe('multivariateNormal', () => {
  const gram = (rows) => rows.map((x) => rows.map((y) => x.reduce((s, v, i) => s + v * y[i], 0)));

  test.each([
    [
      'regular',
      gram([
        [2, 0, 0],
        [1, 1, 0],
        [-1, 3, 0.5],
      ]),
    ],
    [
      'rank 2',
      gram([
        [0.1, 0.7],
        [0.3, -0.2],
        [0.4, 0.5],
        [0.2, 1.4],
      ]),
    ],
    [
      'a constant variable',
      gram([
        [0, 0],
        [1, 2],
        [2, 1],
      ]),
    ],
    [
      'very different units',
      gram([
        [1e12, 0],
        [1e-12, 1e-12],
      ]),
    ],
  ])('has the mean and covariance: %s', (_, cov) => {
    const mean = cov.map((row, i) => (i + 1) * Math.sqrt(row[i]));
    const x = defaultRng(3).multivariateNormal(mean, cov, DRAWS).sub(mean);
    const sample = x.c.mul(x.r).mean({ axis: 0 });
    cov.forEach((row, i) =>
      row.forEach((entry, j) => {
        const scale = Math.sqrt(cov[i][i] * cov[j][j]);
        expect(Math.abs(sample.get(i, j) - entry)).toBeLessThanOrEqual(SAMPLING * scale);
      }),
    );
  });

  test.each(['float64', 'float32'])('accepts low rank after rounding to %s', (dtype) => {
    const rng = defaultRng(4);
    for (let rank = 1; rank < 30; rank++) {
      const cov = array(gram(rng.standardNormal([30, rank]).toArray()), { dtype });
      expect(rng.multivariateNormal(Array(30).fill(0), cov).shape).toEqual([30]);
    }
  });

  test('keeps the draws of a singular covariance in its range', () => {
    const x = defaultRng(5).multivariateNormal([0, 0], gram([[0.1], [0.3]]), 100);
    for (const [a, b] of x.toArray()) expect(Math.abs(3 * a - b)).toBeLessThan(8 * 2 ** -52);
  });

  test.each([
    [[1, 2, 2, 1], /negative eigenvalue/],
    [[0, 1, 1, 0], /negative eigenvalue/],
    [[1, 0.1, 0.1, 0], /negative eigenvalue/],
    [[1, 0, 0, -1], /variance at \[1, 1\]/],
    [[1, 0.5, 0, 1], /\[1, 0\] is 0 and \[0, 1\] is 0.5/],
  ])('refuses %j', (entries, message) => {
    const call = () => defaultRng(1).multivariateNormal([0, 0], array(entries, { shape: [2, 2] }));
    expect(call).toThrow(LinAlgError);
    expect(call).toThrow(message);
  });
});

test.each([
  [() => defaultRng(-1), TypeError, /defaultRng: a seed/],
  [() => defaultRng(0.5), TypeError, /got 0.5/],
  [() => defaultRng('1'), TypeError, /got '1'/],
  [() => random.seed(2 ** 32), TypeError, /seed: needs/],
  [() => random.rand(2, -1), RangeError, /rand:/],
  [(r) => r.random(2, 3), TypeError, /random: the options/],
  [(r) => r.random(2, { dtype: 'int32' }), TypeError, /dtype/],
  [(r) => r.random([1e6, 1e6]), RangeError, /limit/],
  [(r) => r.uniform([0, 2], 1), RangeError, /low is 2 and high is 1/],
  [(r) => r.uniform(-1e308, 1e308), RangeError, /finite/],
  [(r) => r.uniform([0, 0], [1, 1, 1]), ShapeError, /\(2,\) and \(3,\)/],
  [(r) => r.normal([0, 0], 1, 3), ShapeError, /normal:/],
  [(r) => r.normal(0, -1), RangeError, /scale/],
  [(r) => r.normal(NaN), RangeError, /loc must be finite/],
  [(r) => r.normal({ re: 0, im: 1 }), TypeError, /loc must be real/],
  [(r) => r.integers(0), RangeError, /not empty/],
  [(r) => r.integers(0.5, 3), RangeError, /int32/],
  [(r) => r.integers(2 ** 31 + 1), RangeError, /int32/],
  [(r) => r.permutation(2.5), TypeError, /x must be an integer/],
  [(r) => r.permutation([1], { axis: 1 }), RangeError, /axis 1/],
  [(r) => r.choice([]), RangeError, /a has 0/],
  [(r) => r.choice(2 ** 32), RangeError, /2\^31/],
  [(r) => r.choice(2, 3, { replace: false }), RangeError, /needs 3 or more/],
  [(r) => r.choice(2, 1, { p: [1] }), ShapeError, /p must be \(2,\)/],
  [(r) => r.choice(2, 1, { p: [1, 1] }), RangeError, /sums to 2/],
  [(r) => r.choice(2, 1, { p: [2, -1] }), RangeError, /negative/],
  [(r) => r.choice(2, 2, { p: [1, 0], replace: false }), RangeError, /above 0/],
  [(r) => r.multivariateNormal([0, 0], [[1]]), ShapeError, /\(2,\) and \(1,1\)/],
])('%s is refused, and draws nothing', (call, type, message) => {
  const rng = defaultRng(1);
  expect(() => call(rng)).toThrow(type);
  expect(() => call(rng)).toThrow(message);
  expect(rng.random().item()).toBe(defaultRng(1).random().item());
});
