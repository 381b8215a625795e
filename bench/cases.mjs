// What is measured, and the targets.

/**
 * @typedef {object} Case
 * @property {string} name
 * @property {string} op
 * @property {number[][]} shapes One for each operand. A third axis, the first, makes a stack.
 * @property {string} dtype
 * @property {string} group The cases of a group are compared, so they take turns within each round.
 * @property {string} [driver] For lnarray. The others use their default.
 * @property {'harmonic' | 'gaussian'} [kind] Of the matrix: singular values 1/i, or normal entries.
 * @property {string[]} [rivals] Who runs it besides lnarray's builds. By default, everyone.
 * @property {boolean} [isProgram] Whether the builds with another BLAS stay out.
 * @property {number} [timeout] In seconds, for a case that needs longer than the option gives.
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

/** Something in bench/programs. No BLAS but our own is timed on these. */
function program(name, op, shapes, rest) {
  const rivals = ['numpy', 'ml-matrix'];
  return { name, group: name, op, shapes, dtype: 'float64', rivals, isProgram: true, ...rest };
}

const PEER_TARGETS = { solve3: 10, det3: 10, inv4: 10, det4: 10 };
const MILLION = [1000, 1000];
const onlyNative = { rivals: ['numpy'] };

/** 100 steps of a filter with n states and m measurements. */
function kalman(n, m) {
  const [group, shapes] = [
    `kalman-${n}`,
    [
      [n, n],
      [m, n],
      [100, m],
    ],
  ];
  return [
    program(group, 'kalman', shapes, { native: 1 }),
    program(`${group}-out`, 'kalmanOut', shapes, { group, rivals: [] }),
  ];
}

/** Each has the least gain from a second thread, and the most time over NumPy's on two. */
const THREADED = [
  ['svd', 0, 500, 1.45, 0.8],
  ['svd', 0, 1000, 1.7, 0.75],
  ['qr', 0, 1000, 1.75, 1.4],
  ['eigh', 0, 1000, 1.6, 1.5],
  ['matmul', 0, 1000, 1.8],
  ['inv', 0, 1000, 1.6],
  ['solve', 0, 1000, 1.45],
  ['svd', 5000, 16, 1.8, 0.4],
].map(([op, count, n, gain, native]) => {
  const { name, shapes } = square(op, count, n);
  const rivals = ['lnarray-2', 'numpy-2', ...(op === 'matmul' ? ['lnarray-256'] : [])];
  return { spec: program(`threads-${name}`, op, shapes, { rivals }), label: name, gain, native };
});

/** The 20 leading singular triplets, beside our reduced SVD of the same matrix. */
function topTwenty(kind, shape, native) {
  const group = `svds-${shape.join('x')}${kind === 'gaussian' ? '-gaussian' : ''}`;
  return [
    program(group, 'svds', [shape], { kind, native, ...onlyNative }),
    program(`${group}-whole`, 'svd', [shape], { kind, group, rivals: [], timeout: 60 }),
  ];
}

/** @type {Case[]} */
export const CASES = [
  square('svd', 0, 128, { native: 0.8, peer: 3 }),
  square('svd', 0, 500, { peer: 7 }),
  ...inOtherDtypes('svd', 500),
  square('svd', 0, 1000, { native: 1.4, peer: 6 }),
  {
    ...{ name: 'svd-10000x100', group: 'svd-10000x100', op: 'svd', dtype: 'float64' },
    ...{ shapes: [[10_000, 100]], native: 1.4, peer: 6 },
  },
  square('qr', 0, 500, { peer: 4 }),
  ...['solve', 'eigh', 'eig'].map((op) => square(op, 0, 500, { native: 2.2, peer: 2 })),
  square('matmul', 0, 500),
  ...inOtherDtypes('matmul', 500),
  square('matmul', 0, 500, { suffix: 'peak', op: 'peak', rivals: [] }),
  program('matmul-500-einsum', 'einsum', Array(2).fill([500, 500]), {
    group: 'matmul-500',
    rivals: [],
  }),
  ...[3, 4].flatMap((n) =>
    ['solve', 'inv', 'det', 'qr'].map((op) =>
      square(op, 100_000, n, { native: 0.33, peer: PEER_TARGETS[`${op}${n}`] }),
    ),
  ),
  square('solve', 1_000_000, 3, { group: 'solve-100000x3x3', rivals: [] }),
  square('svd', 100_000, 3, { native: 0.9, peer: 3 }),
  square('svd', 100_000, 3, { suffix: 'jacobi', driver: 'jacobi', native: 0.2 }),
  ...['svd', 'qr', 'solve'].map((op) => square(op, 5000, 16, { native: 1, peer: 2 })),
  square('solve', 0, 3, { native: 1 }),
  sharedDivisor('columns', [200, 1000]),
  sharedDivisor('shared', [1000, 200, 1]),
  ...THREADED.map(({ spec }) => spec),
  ...kalman(4, 2),
  ...kalman(6, 3),
  program('pca-20000x50', 'pca', [[20_000, 50]]),
  program('kabsch-10000x20x3', 'kabsch', Array(2).fill([10_000, 20, 3])),
  program('gp-500', 'gp', [[500, 3], [500]]),
  program('add', 'add', [MILLION, MILLION], { native: 2.5 }),
  program('add-float32', 'add', [MILLION, MILLION], {
    group: 'add',
    dtype: 'float32',
    ...onlyNative,
  }),
  program('add-row', 'addRow', [MILLION, [1000]]),
  program('add-transposed', 'addTransposed', [MILLION, MILLION]),
  program('sum', 'sum', [MILLION], { native: 2.5 }),
  ...['sum', 'max'].flatMap((op) =>
    [0, 1].map((axis) => program(`${op}-axis${axis}`, op + axis, [MILLION], { native: 3 })),
  ),
  ...['exp', 'log'].map((op) => program(op, op, [MILLION], { native: 5 })),
  ...[0, 1].map((axis) => program(`std-axis${axis}`, `std${axis}`, [MILLION], { native: 1.5 })),
  program('argsort-rows', 'argsort', [MILLION], { native: 1.5, ...onlyNative }),
  program('where', 'where', [MILLION, MILLION], { native: 2.5, ...onlyNative }),
  program('select-by-mask', 'select', [MILLION], { native: 2.5, ...onlyNative }),
  program('matvec-1000', 'matmul', [MILLION, [1000]], { native: 2.5 }),
  program('gram-500x3000', 'gram', [[500, 3000]], { native: 4, ...onlyNative }),
  program('normal', 'normal', [MILLION], { native: 1.5, ...onlyNative }),
  program('eigh-100000x3x3-jacobi', 'eigh', [[100_000, 3, 3]], {
    driver: 'jacobi',
    native: 0.2,
    ...onlyNative,
  }),
  program('inv-20000x4x4-complex128', 'inv', [[20_000, 4, 4]], {
    dtype: 'complex128',
    native: 0.35,
    ...onlyNative,
  }),
  program('inv-100000x4x4-out', 'invOut', [[100_000, 4, 4]], { native: 0.25, ...onlyNative }),
  ...topTwenty('harmonic', [3000, 500], 1.5),
  ...topTwenty('harmonic', [4000, 2000], 1.5),
  ...topTwenty('gaussian', [3000, 500]),
  ...topTwenty('gaussian', [400, 400]),
  program('tridiagonal-1000000', 'tridiagonal', [[3, 1e6], [1e6]], { native: 1.5, ...onlyNative }),
  ...Object.entries({ sqrtm: 1, lyapunov: 2, riccati: 2 }).flatMap(([op, operands]) =>
    [
      [200, 200],
      [10_000, 4, 4],
    ].map((shape) =>
      program(
        `${op}-${shape.length > 2 ? shape.join('x') : 200}`,
        op,
        Array(operands).fill(shape),
        { native: shape.length > 2 ? 0.1 : 2, ...onlyNative },
      ),
    ),
  ),
  program('eigh-1000', 'eigh', [MILLION], { rivals: [] }),
  program('eigh-1000-lowest', 'lowest', [MILLION], { group: 'eigh-1000', rivals: [] }),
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
    ...{ time: ['matmul-500-peak'], over: ['matmul-500'] },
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
    label: 'matmul, n = 500: time of einsum over matmul',
    ...{ time: ['matmul-500-einsum'], over: ['matmul-500'], most: 1.1 },
  },
  {
    label: 'solve, one 200x200 divisor: time of 1,000 stacked vectors over 1,000 columns',
    ...{ time: ['solve-200-shared'], over: ['solve-200-columns'], most: 1.5 },
  },
  {
    label: 'solve, 3x3: time of a stack of 1,000,000 over one of 100,000',
    ...{ time: ['solve-1000000x3x3'], over: ['solve-100000x3x3'] },
  },
  ...THREADED.flatMap(({ spec: { name }, label, gain, native }) => [
    {
      label: `${label}: gain from a second thread`,
      time: [name],
      over: [name, 'lnarray-2'],
      least: gain,
    },
    {
      label: `${label}: time over NumPy's, both on two threads`,
      time: [name, 'lnarray-2'],
      over: [name, 'numpy-2'],
      most: native,
    },
  ]),
  {
    label: "matmul-1000: gain from V8's 256-bit vectors",
    time: ['threads-matmul-1000'],
    over: ['threads-matmul-1000', 'lnarray-256'],
    least: 1.4,
  },
  ...[4, 6].map((n) => ({
    label: `Kalman filter, ${n} states: time with out over ml-matrix's`,
    ...{ time: [`kalman-${n}-out`], over: [`kalman-${n}`, 'ml-matrix'], most: 1.5 },
  })),
  {
    label: 'eigh, n = 1000: time of the 3 lowest pairs over all',
    time: ['eigh-1000-lowest'],
    over: ['eigh-1000'],
    most: 0.5,
  },
  { label: 'add: time of float32 over float64', time: ['add-float32'], over: ['add'], most: 1 },
  ...Object.entries({ '3000x500': 4, '4000x2000': 12 }).map(([size, least]) => ({
    label: `svds, top 20 of ${size}: speed over svd`,
    ...{ time: [`svds-${size}-whole`], over: [`svds-${size}`], least },
  })),
  ...['3000x500', '400x400'].map((size) => ({
    label: `svds, top 20 of a Gaussian ${size}: time over svd`,
    ...{ time: [`svds-${size}-gaussian`], over: [`svds-${size}-gaussian-whole`], most: 1.2 },
  })),
];
