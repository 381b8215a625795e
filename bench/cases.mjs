// What is measured, and the targets.

/**
 * @typedef {object} Case
 * @property {string} name
 * @property {string} op
 * @property {number[][]} shapes One for each operand. A third axis, the first, makes a stack.
 * @property {string} dtype
 * @property {string} group The cases of a group are compared, so they take turns within each round.
 * @property {string} [driver] For lnarray. The others use their default.
 * @property {string[]} [rivals] Who runs it besides lnarray's builds. By default, everyone.
 * @property {number} [native] Target: the most that our time may be, over native NumPy's.
 * @property {number} [peer] Target: the least that our speed may be, over the best npm peer's.
 */

const stackOf = (count, ...core) => (count ? [count, ...core] : core);

/** An operation on one n x n matrix, or on a stack of `count`. */
function square(op, count, n, { suffix, ...rest } = {}) {
  const a = stackOf(count, n, n);
  const b = { solve: [count ? [count, n, 1] : [n]], matmul: [a] }[op] ?? [];
  const group = `${op}-${count ? a.join('x') : n}`;
  const name = suffix ? `${group}-${suffix}` : group;
  return { name, group, op, shapes: [a, ...b], dtype: 'float64', ...rest };
}

const inOtherDtypes = (op, n) =>
  ['float32', 'complex64', 'complex128'].map((dtype) =>
    square(op, 0, n, { suffix: dtype, dtype, rivals: ['numpy', 'numpy-ts'] }),
  );

const sharedDivisor = (suffix, b) =>
  square('solve', 0, 200, { suffix, shapes: [[200, 200], b], rivals: ['numpy'] });

/** @type {Case[]} */
export const CASES = [
  square('svd', 0, 128, { native: 0.8, peer: 3 }),
  square('svd', 0, 500, { native: 1.1, peer: 7 }),
  ...inOtherDtypes('svd', 500),
  square('svd', 0, 1000, { native: 1.4, peer: 6 }),
  {
    ...{ name: 'svd-10000x100', group: 'svd-10000x100', op: 'svd', dtype: 'float64' },
    ...{ shapes: [[10_000, 100]], native: 1.4, peer: 6 },
  },
  square('qr', 0, 500, { native: 1.4, peer: 4 }),
  ...['solve', 'eigh', 'eig'].map((op) => square(op, 0, 500, { native: 2.2, peer: 2 })),
  square('matmul', 0, 500, { peer: 1.6 }),
  ...inOtherDtypes('matmul', 500),
  square('matmul', 0, 500, { suffix: 'peak', op: 'peak', rivals: [] }),
  ...[3, 4].flatMap((n) =>
    ['solve', 'inv', 'det', 'qr'].map((op) => square(op, 100_000, n, { native: 0.33, peer: 10 })),
  ),
  square('solve', 1_000_000, 3, { group: 'solve-100000x3x3', rivals: [] }),
  square('svd', 100_000, 3, { native: 0.9, peer: 3 }),
  square('svd', 100_000, 3, { suffix: 'jacobi', driver: 'jacobi', native: 0.2, peer: 15 }),
  ...['svd', 'qr', 'solve'].map((op) => square(op, 5000, 16, { native: 1, peer: 2 })),
  square('solve', 0, 3, { native: 1 }),
  sharedDivisor('columns', [200, 1000]),
  sharedDivisor('shared', [1000, 200, 1]),
];

/**
 * The other targets. Each bounds the ratio of two times, which are lnarray's unless a contender
 * follows the name of the case.
 */
export const COMPARISONS = [
  {
    label: 'svd, n = 500: speed over ml-matrix',
    ...{ time: ['svd-500', 'ml-matrix'], over: ['svd-500'], least: 5 },
  },
  {
    label: 'matmul, n = 500: speed over numpy-ts',
    ...{ time: ['matmul-500', 'numpy-ts'], over: ['matmul-500'], least: 1.3 },
  },
  {
    label: 'matmul, n = 500: share of the SIMD multiply-add peak',
    ...{ time: ['matmul-500-peak'], over: ['matmul-500'], least: 0.85 },
  },
  {
    label: 'matmul, n = 500: speed of float32 over float64',
    ...{ time: ['matmul-500'], over: ['matmul-500-float32'], least: 1.8 },
  },
  {
    label: 'matmul, n = 500: time of complex128 over float64',
    ...{ time: ['matmul-500-complex128'], over: ['matmul-500'], most: 4.4 },
  },
  {
    label: 'solve, one 200x200 divisor: time of 1,000 stacked vectors over 1,000 columns',
    ...{ time: ['solve-200-shared'], over: ['solve-200-columns'], most: 1.5 },
  },
  {
    label: 'solve, 3x3: time of a stack of 1,000,000 over one of 100,000',
    ...{ time: ['solve-1000000x3x3'], over: ['solve-100000x3x3'], most: 11 },
  },
];
