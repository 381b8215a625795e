// The random streams, against NumPy's.
import { array, random } from 'lnarray';
import { describe, expect, test } from 'vitest';
import { py } from './python.js';

const EPSILON = 2 ** -52;
const numpy = (call, seed = '7') => py(`rng = np.random.default_rng(${seed})\n${call}`);

function expectSame(ours, theirs) {
  expect(ours.shape).toEqual(theirs.shape);
  expect(ours.dtype).toBe(theirs.dtype);
  expect(ours.toArray()).toEqual(theirs.toArray());
}

function largestGap(ours, theirs) {
  expect(ours.shape).toEqual(theirs.shape);
  return ours.sub(theirs).abs().max().item();
}

test.each([
  [0, '0'],
  [42, '42'],
  [2 ** 53 - 1, '2**53 - 1'],
  [2n ** 200n + 5n, '2**200 + 5'],
  [[1, 0, 2 ** 40, 3, 4, 5], '[1, 0, 2**40, 3, 4, 5]'],
  [[], '[]'],
])('the seed %s gives the stream of default_rng', (seed, python) => {
  expectSame(random.defaultRng(seed).random(20_000), numpy('rng.random(20000)', python));
});

describe('the very numbers of NumPy, and the same state afterwards', () => {
  const grid = array([...Array(24).keys()], { shape: [2, 3, 4] });
  const GRID = 'np.arange(24.).reshape(2, 3, 4)';
  const p = [0.1, 0, 0.3, 0.55, 0.05];
  const P = JSON.stringify(p);
  test.each([
    ['random((3, 5), np.float32)', (r) => r.random([3, 5], { dtype: 'float32' })],
    ['uniform(-2.5, 7, (4, 50))', (r) => r.uniform(-2.5, 7, [4, 50])],
    ['uniform([[0], [1]], [2, 3, 4])', (r) => r.uniform([[0], [1]], [2, 3, 4])],
    ['uniform([0, 1], 5, (3, 2))', (r) => r.uniform([0, 1], 5, [3, 2])],
    ['integers(10, size=101)', (r) => r.integers(10, undefined, 101)],
    ['integers(3, 4, 5)', (r) => r.integers(3, 4, 5)],
    ['integers(1, 6, 99, endpoint=True)', (r) => r.integers(1, 6, 99, { endpoint: true })],
    ['integers(-2**31, 2**31, 99)', (r) => r.integers(-(2 ** 31), 2 ** 31, 99)],
    ['integers(-2**31, 10**9, 999)', (r) => r.integers(-(2 ** 31), 1e9, 999)],
    ['integers([0, 5, -9], [[6], [99]])', (r) => r.integers([0, 5, -9], [[6], [99]])],
    ['permutation(1000)', (r) => r.permutation(1000)],
    [
      'permutation(np.array([1j, 2, 3, 4 + 1j]))',
      (r) => r.permutation([{ re: 0, im: 1 }, 2, 3, { re: 4, im: 1 }]),
    ],
    [`permutation(${GRID}, axis=2)`, (r) => r.permutation(grid, { axis: -1 })],
    [`permutation(${GRID}[1])`, (r) => r.permutation(grid.slice(1))],
    ['choice(17, (3, 3))', (r) => r.choice(17, [3, 3])],
    [`choice(${GRID}, 5, axis=1)`, (r) => r.choice(grid, 5, { axis: 1 })],
    [`choice(${GRID})`, (r) => r.choice(grid)],
    [`choice(5, 200, p=${P})`, (r) => r.choice(5, 200, { p })],
    [`choice(5, 4, False, ${P})`, (r) => r.choice(5, 4, { p, replace: false })],
    ['choice(50, 50, False)', (r) => r.choice(50, 50, { replace: false })],
    ['choice(2**31, 9, False)', (r) => r.choice(2 ** 31, 9, { replace: false })],
    ['choice(20000, 400, False)', (r) => r.choice(20_000, 400, { replace: false })],
    ['choice(20000, 401, False)', (r) => r.choice(20_000, 401, { replace: false })],
    [
      'choice(20000, 900, False, shuffle=False)',
      (r) => r.choice(20_000, 900, { replace: false, shuffle: false }),
    ],
  ])('%s', (call, draw) => {
    const rng = random.defaultRng(7);
    const [result, after] = numpy(`rng.${call}, rng.integers(0, 1000, 5)`);
    expectSame(draw(rng), result);
    expectSame(rng.integers(0, 1000, 5), after);
  });
});

test('normal numbers follow the stream of NumPy to within rounding, tails included', () => {
  const rng = random.defaultRng(7);
  const [z, scaled, after] = numpy(
    'rng.standard_normal(300000), rng.normal([1, -2], 0.5, (9, 2)), rng.random(3)',
  );
  expect(z.abs().max().item()).toBeGreaterThan(4);
  expect(largestGap(rng.standardNormal(300_000), z)).toBeLessThan(64 * EPSILON);
  expect(largestGap(rng.normal([1, -2], 0.5, [9, 2]), scaled)).toBeLessThan(64 * EPSILON);
  expectSame(rng.random(3), after);
});

test.each([0, 12345, 2 ** 32 - 1])('seed(%i), rand and randn follow np.random', (seed) => {
  const [u, z, next, last] = py(
    `r = np.random\nr.seed(${seed})\nr.rand(40, 50), r.randn(999), r.rand(2), r.randn(2)`,
  );
  random.seed(seed);
  expectSame(random.rand(40, 50), u);
  expect(largestGap(random.randn(999), z)).toBeLessThan(8 * EPSILON);
  expectSame(random.rand(2), next);
  expect(largestGap(random.randn(2), last)).toBeLessThan(8 * EPSILON);
});
