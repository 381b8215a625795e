// What is measured, and the targets.
import { PEERS } from './contenders.mjs';
import { EVERYDAY_OPERANDS } from './programs/everyday-data.mjs';

/**
 * @typedef {object} Case
 * @property {string} name
 * @property {string} op A function of the library, or of bench/programs.
 * @property {string} [pythonOp] What Python runs, if that is not `op`.
 * @property {number[][]} [shapes] One for each operand. A third axis, the first, makes a stack.
 * @property {string} [kind] Of the operands, if they are not uniform: see data.mjs.
 * @property {() => object[]} [operands] Makes the operands, in place of `shapes` and `kind`.
 * @property {string} dtype
 * @property {number} [threads] For every contender. By default, 1.
 * @property {string} group The cases of a group are compared, so they take turns within each round.
 * @property {string} [driver] For lnarray. The others use their default.
 * @property {string[]} [peers] The npm packages that run it.
 * @property {boolean} [isAlone] Whether NumPy stays out.
 * @property {boolean} [isHeadline] Whether it is in the set `targets`.
 * @property {boolean} [isEveryday] Whether it is in the set `programs`.
 * @property {number} [native] Target: the most that our time may be, over NumPy's.
 * @property {number} [widened] The same, with V8's flag.
 * @property {number} [gain] Target: the least speed-up on two threads, over the `group`'s own case.
 * @property {number} [peer] Target: the least that our speed may be, over the best npm peer's.
 */

/** @returns {Case} */
const one = (name, op, shapes, rest) => ({
  ...{ name, group: name, op, shapes, dtype: 'float64' },
  ...rest,
});

/** An operation on one n x n matrix, or on a stack of `count`. */
function square(op, count, n, { suffix, ...rest } = {}) {
  const a = count ? [count, n, n] : [n, n];
  const b = { solve: [count ? [count, n, 1] : [n]], matmul: [a] }[op] ?? [];
  const name = [op, count ? a.join('x') : n, ...(suffix ? [suffix] : [])].join('-');
  const kind = { eigh: 'symmetric', cholesky: 'definite' }[op];
  return one(name, op, [a, ...b], { kind, ...rest });
}

const headline = (native, widened) => ({ isHeadline: true, native, widened });
const withPeers = { peers: PEERS };
const withMlMatrix = { peers: ['ml-matrix'] };
const MILLION = [1000, 1000];

/** A case, and the same on two threads, with the least `gain` that the second should bring. */
function andThreaded(spec, gain, rest) {
  const { name, group, op, shapes, dtype, kind, isHeadline } = spec;
  const threaded = { group, op, shapes, dtype, kind, threads: 2, gain, isHeadline };
  return [spec, { ...threaded, name: `${name}-threads`, ...rest }];
}

const inDtype = (op, n, dtype, rest) =>
  square(op, 0, n, { suffix: dtype, dtype, group: `${op}-${n}`, ...rest });

const LARGE = [
  square('svd', 0, 128, { native: 0.8, peer: 3, ...withPeers }),
  ...andThreaded(square('svd', 0, 500, { ...headline(1.1, 0.8), peer: 7, ...withPeers }), 1.45, {
    native: 0.8,
    isHeadline: false,
  }),
  inDtype('svd', 500, 'float32'),
  inDtype('svd', 500, 'complex64'),
  inDtype('svd', 500, 'complex128', headline(1.3, 0.95)),
  ...andThreaded(square('svd', 0, 1000, headline(1.1, 0.8)), 1.7, headline(0.85, 0.7)),
  // NumPy would compute in double precision.
  square('svd', 0, 1000, {
    ...{ suffix: 'float32', dtype: 'float32', pythonOp: 'scipySvd' },
    ...headline(1.3, 1),
  }),
  square('svd', 0, 2000, headline(1.3, 1)),
  square('qr', 0, 500, { peer: 4, ...withPeers }),
  ...['solve', 'eigh', 'eig'].map((op) =>
    square(op, 0, 500, { native: 2.2, peer: 2, ...withPeers }),
  ),
  ...[
    [square('qr', 0, 1000, headline(1.5, 1)), 1.75, 1.4],
    [square('eigh', 0, 1000, headline(1.3, 0.95)), 1.6, 1.5],
    [square('solve', 0, 1000, { ...headline(1.35, 1.1), ...withPeers }), 1.45],
    [square('matmul', 0, 1000, { ...headline(2, 1.2), ...withPeers }), 1.8],
    [square('inv', 0, 1000), 1.6],
  ].flatMap(([spec, gain, native]) => andThreaded(spec, gain, { native, isHeadline: false })),
  square('cholesky', 0, 1000, headline(1.6, 1.2)),
  square('eigh', 0, 1000, { suffix: 'lowest', op: 'lowest', group: 'eigh-1000', isAlone: true }),
  square('solve', 0, 1000, {
    ...{ suffix: 'triangular', kind: 'triangular', pythonOp: 'scipySolve' },
    ...headline(1.5),
  }),
  square('matmul', 0, 500, withPeers),
  ...['float32', 'complex64', 'complex128'].map((dtype) =>
    inDtype('matmul', 500, dtype, { peers: ['numpy-ts'] }),
  ),
  square('matmul', 0, 500, { suffix: 'einsum', op: 'einsum', group: 'matmul-500', isAlone: true }),
  one('matvec-1000', 'matmul', [MILLION, [1000]], { native: 2.5, ...withMlMatrix }),
  one('gram-500x3000', 'gram', [[500, 3000]], { native: 4 }),
  one('cdist-2000x50', 'cdist', [[2000, 50]], headline(1)),
  one('qrUpdate-1000', 'qrUpdate', [MILLION, MILLION, [1000], [1000]], {
    kind: 'factors',
    ...headline(2),
  }),
];

const TALL = [
  one('svd-10000x100', 'svd', [[10_000, 100]], { native: 1.4, peer: 6, ...withPeers }),
  ...[
    one('svdvals-500000x20', 'svdvals', [[500_000, 20]], headline(0.4)),
    one('lstsq-500000x20', 'lstsq', [[500_000, 20], [500_000]], headline(0.4)),
    one('svd-500000x20', 'svd', [[500_000, 20]], headline(0.7)),
    one('svd-40000x100', 'svd', [[40_000, 100]], headline(0.7)),
    one('svd-500000x20-vh', 'svdVh', [[500_000, 20]], headline(0.25)),
  ].flatMap((spec) => andThreaded(spec, 1.6, { isAlone: true })),
];

const PEER_TARGETS = { solve3: 10, det3: 10, inv4: 10, det4: 10 };

const STACKS = [
  ...[3, 4].flatMap((n) =>
    ['solve', 'inv', 'det', 'qr'].map((op) =>
      square(op, 100_000, n, { native: 0.33, peer: PEER_TARGETS[`${op}${n}`], ...withPeers }),
    ),
  ),
  square('solve', 1_000_000, 3, { group: 'solve-100000x3x3', isAlone: true }),
  square('inv', 100_000, 4, { suffix: 'out', op: 'invOut', native: 0.25 }),
  square('inv', 20_000, 4, { suffix: 'complex128', dtype: 'complex128', native: 0.35 }),
  square('svd', 100_000, 3, { native: 0.9, peer: 3, ...withPeers }),
  ...['svd', 'eigh'].map((op) =>
    square(op, 100_000, 3, { suffix: 'jacobi', driver: 'jacobi', native: 0.2 }),
  ),
  ...andThreaded(square('svd', 5000, 16, { native: 1, peer: 2, ...withPeers }), 1.8, {
    native: 0.4,
  }),
  ...['qr', 'solve'].map((op) => square(op, 5000, 16, { native: 1, peer: 2, ...withPeers })),
  square('matmul', 500, 64, headline(2.2, 1.5)),
  square('solve', 0, 3, { native: 1, ...withPeers }),
  ...Object.entries({ columns: [200, 1000], shared: [1000, 200, 1] }).map(([suffix, b]) =>
    one(`solve-200-${suffix}`, 'solve', [[200, 200], b], { group: 'solve-200' }),
  ),
];

/** 100 steps of a filter with n states and m measurements, written plainly and with `out`. */
function kalman(n, m, rest) {
  const shapes = [
    [n, n],
    [m, n],
    [100, m],
  ];
  const common = { group: `kalman-${n}`, kind: 'transition' };
  return [
    one(`kalman-${n}`, 'kalman', shapes, { ...common, ...withMlMatrix, ...rest }),
    one(`kalman-${n}-out`, 'kalmanOut', shapes, { ...common, isAlone: true }),
  ];
}

const PROGRAMS = [
  ...kalman(4, 2, { native: 1 }),
  ...kalman(6, 3, headline(1.1)),
  one('pca-20000x50', 'pca', [[20_000, 50]], withMlMatrix),
  one('kabsch-10000x20x3', 'kabsch', Array(2).fill([10_000, 20, 3]), withMlMatrix),
  one('gp-500', 'gp', [[500, 3], [500]], withMlMatrix),
  ...Object.entries(EVERYDAY_OPERANDS).map(([op, operands]) =>
    one(`program-${op}`, op, undefined, {
      ...{ operands, isEveryday: true, ...headline(1.5) },
      ...(op === 'cosineSearch' && { dtype: 'float32' }),
    }),
  ),
];

/** The most that the geometric mean of the everyday programs' times may be, over NumPy's. */
export const EVERYDAY_TARGET = 1.1;

const ARRAYS = [
  ...[
    one('add', 'add', [MILLION, MILLION], { native: 2.5 }),
    one('add-row', 'addRow', [MILLION, [1000]]),
    one('add-transposed', 'addTransposed', [MILLION, MILLION]),
    one('sum', 'sum', [MILLION], { native: 2.5 }),
    ...Object.entries({ sum: 3, max: 3, std: 1.5 }).flatMap(([op, native]) =>
      [0, 1].map((axis) => one(`${op}-axis${axis}`, op + axis, [MILLION], { native })),
    ),
    one('exp', 'exp', [MILLION], { native: 5 }),
    one('log', 'log', [MILLION], { native: 5, kind: 'positive' }),
  ].map((spec) => ({ ...spec, ...withMlMatrix })),
  one('add-float32', 'add', [MILLION, MILLION], { group: 'add', dtype: 'float32' }),
  one('argsort-rows', 'argsort', [MILLION], { native: 1.5 }),
  one('where', 'where', [MILLION, MILLION], { native: 2.5 }),
  one('select-by-mask', 'select', [MILLION], { native: 2.5 }),
  one('normal', 'normal', [MILLION], { native: 1.5 }),
];

/** The 20 leading singular triplets, beside our reduced SVD of the same matrix. */
function topTwenty(kind, shape, native) {
  const group = `svds-${shape.join('x')}${kind === 'gaussian' ? '-gaussian' : ''}`;
  return [
    one(group, 'svds', [shape], { kind, native }),
    one(`${group}-whole`, 'svd', [shape], { kind, group, isAlone: true }),
  ];
}

const SCIPY = [
  ...topTwenty('harmonic', [3000, 500], 1.5),
  ...topTwenty('harmonic', [4000, 2000], 1.5),
  ...topTwenty('gaussian', [3000, 500]),
  ...topTwenty('gaussian', [400, 400]),
  one('tridiagonal-1000000', 'tridiagonal', [[3, 1e6], [1e6]], { native: 1.5 }),
  ...Object.entries({ sqrtm: 1, lyapunov: 2, riccati: 2 }).flatMap(([op, operands]) => {
    const kind = op === 'riccati' ? undefined : 'shifted';
    return [
      one(`${op}-200`, op, Array(operands).fill([200, 200]), { kind, native: 2 }),
      one(`${op}-10000x4x4`, op, Array(operands).fill([10_000, 4, 4]), { kind, native: 0.1 }),
    ];
  }),
];

/** @type {Case[]} */
export const CASES = [...LARGE, ...TALL, ...STACKS, ...PROGRAMS, ...ARRAYS, ...SCIPY];

/** The names of the everyday programs' cases. */
export const EVERYDAY = CASES.filter(({ isEveryday }) => isEveryday).map(({ name }) => name);

/**
 * The other targets. Each bounds the ratio of the times of two cases in one group. A time is
 * lnarray's, unless a contender follows the name of the case after a space.
 */
export const COMPARISONS = [
  ...CASES.filter(({ gain }) => gain).map(({ name, group, gain }) => ({
    time: group,
    over: name,
    least: gain,
  })),
  { time: 'svd-500 ml-matrix', over: 'svd-500', least: 5 },
  { time: 'matmul-500 numpy-ts', over: 'matmul-500', least: 1.3 },
  { time: 'matmul-500', over: 'matmul-500-float32', least: 1.8 },
  { time: 'matmul-500-complex128', over: 'matmul-500', most: 4.4 },
  { time: 'matmul-500-einsum', over: 'matmul-500', most: 1.1 },
  { time: 'matmul-1000', over: 'matmul-1000 lnarray-256', least: 1.4 },
  { time: 'solve-200-shared', over: 'solve-200-columns', most: 1.5 },
  { time: 'solve-1000000x3x3', over: 'solve-100000x3x3' },
  { time: 'eigh-1000-lowest', over: 'eigh-1000', most: 0.5 },
  { time: 'add-float32', over: 'add', most: 1 },
  ...[4, 6].map((n) => ({ time: `kalman-${n}-out`, over: `kalman-${n} ml-matrix`, most: 1.5 })),
  { time: 'svds-3000x500-whole', over: 'svds-3000x500', least: 4 },
  { time: 'svds-4000x2000-whole', over: 'svds-4000x2000', least: 12 },
  ...['svds-3000x500-gaussian', 'svds-400x400-gaussian'].map((time) => ({
    time,
    over: `${time}-whole`,
    most: 1.2,
  })),
];
