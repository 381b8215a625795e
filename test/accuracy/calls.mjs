// Every function that takes arrays, with its operands and options. Plain JavaScript, so that a child
// process can load it: there 'lnarray' is dist/, and under vitest it is src/.
import * as ln from 'lnarray';

const { gufuncs } = ln;

/** Every combination of some options' values. */
function every(choices) {
  return Object.entries(choices).reduce(
    (sets, [name, values]) => sets.flatMap((set) => values.map((x) => ({ ...set, [name]: x }))),
    [{}],
  );
}

/**
 * `operands` has the core axes of each, one letter an axis, where k = min(m, n) and l = n - 1. After
 * a colon, `real` has no complex form, `definite` is positive definite, `pivots` lists swaps, and
 * `lone` has no stack axes. `call` takes the operands and then the options.
 */
function stacked(name, operands, choices = {}, call = ln[name] ?? gufuncs[name]) {
  const parse = (text) => ({ axes: [...text.split(':')[0]], kind: text.split(':')[1] });
  return { name, operands: operands.split(' ').map(parse), variants: every(choices), call };
}

/** One that passes NaN on, and so has no options about failure. */
const total = (...args) => ({ ...stacked(...args), cannotFail: true });

const both = [false, true];
const uplo = ['U', 'L'];
const ord = ['fro', 'nuc', 1, -2, Infinity];
const leastSquares = { driver: [undefined, 'gelsd', 'gelsy', 'gels'], full: both };
const svdDriver = ['gesdd', 'gesvd'];
const factored = (lazy, method) => lazy.factor({ ...(method && { method }), onError: 'nan' });
const method = ['svd', 'qr'];
const updating = (f) => (d, e, u, vt, c, options) => f(d, e, { u, vt, c, ...options });

/** Those in which a shared divisor meets many right-hand sides at once. */
export const DIVISIONS = [
  stacked('solve', 'nn nr'),
  stacked('rsolve', 'rn nn'),
  stacked('lstsq', 'mn mr', leastSquares),
  stacked('rlstsq', 'rn mn', leastSquares),
  stacked('matldiv', 'nn nr'),
  stacked('matrdiv', 'rn mn'),
  stacked('solveTriangular', 'nn nr', { lower: both, trans: ['N', 'T', 'C'], unitDiagonal: both }),
  stacked('choSolve', 'nn nr', { upper: both }),
  stacked('solveLu', 'nn nr'),
  stacked('rsolveLu', 'rn nn'),
  stacked('luSolve', 'nn n:pivots nr'),
  stacked('rluSolve', 'rn nn n:pivots'),
  stacked('lstsqQr', 'mn mr'),
  stacked('rlstsqQr', 'rn mn'),
  stacked('qrLstsq', 'nm k mr'),
  stacked('rqrLstsq', 'rn nm k'),
  stacked('inv.matmul', 'nn nr', {}, (a, b, options) => a.inv.matmul(b, options)),
  stacked('matmul(pinv)', 'rn mn', {}, (b, a, options) => b.matmul(a.pinv, options)),
  stacked('inv.factor', 'nn nr', {}, (a, b, options) => factored(a.inv).matmul(b, options)),
  stacked('inv.factor.h', 'nn nr', {}, (a, b, options) => factored(a.inv).h.matmul(b, options)),
  stacked('pinv.factor', 'mn mr', { method }, (a, b, { method, ...options }) =>
    factored(a.pinv, method).matmul(b, options),
  ),
  stacked('matmul(pinv.factor)', 'rn mn', { method }, (b, a, { method, ...options }) =>
    b.matmul(factored(a.pinv, method), options),
  ),
];

export const STACKED = [
  ...DIVISIONS,
  stacked('solve(vector)', 'nn n:lone', {}, ln.solve),
  stacked('lstsq(vector)', 'mn m:lone', leastSquares, ln.lstsq),
  stacked('svd', 'mn', {
    fullMatrices: both,
    computeUv: [true, false, 'u', 'vh'],
    driver: svdDriver,
  }),
  stacked('svd(jacobi)', 'mn:real', { computeUv: both, driver: ['jacobi'] }, ln.svd),
  stacked('svdvals', 'mn', { driver: svdDriver }),
  stacked('qrAppend', 'rn mn'),
  stacked('qr', 'mn', { mode: ['reduced', 'complete', 'r', 'raw'], pivoting: both }),
  stacked('lq', 'mn', { mode: ['reduced', 'complete', 'l', 'raw'] }),
  stacked('lqr', 'mn', { mode: ['reduced', 'complete', 'raw'] }),
  stacked('lu', 'mn', { mode: ['separate', 'raw'] }),
  stacked('cholesky', 'nn:definite', { upper: both }),
  stacked('eigh', 'nn', { uplo }),
  stacked('eigvalsh', 'nn', { uplo }),
  stacked('eigh(b)', 'nn nn:definite', { uplo }, (a, b, options) => ln.eigh(a, { b, ...options })),
  stacked('schur', 'nn', { output: ['real', 'complex'] }),
  stacked('polar', 'mn', { side: ['right', 'left'] }),
  ...['eig', 'eigvals', 'det', 'slogdet', 'inv', 'expm', 'invLu'].map((f) => stacked(f, 'nn')),
  ...['pinv', 'pinvQr', 'bidiagonalize', 'matrixRank'].map((f) => stacked(f, 'mn')),
  stacked('matrixRank(hermitian)', 'nn', { hermitian: [true] }, ln.matrixRank),
  stacked('inv()', 'nn', {}, (a, options) => a.inv(options)),
  stacked('pinv.factor()', 'mn', { method }, (a, { method, ...options }) =>
    factored(a.pinv, method)(options),
  ),
  stacked('luInv', 'nn n:pivots'),
  stacked('qrPinv', 'nm k'),
  stacked('matrixPower', 'nn', { n: [-2, 0, 3] }, (a, { n, ...options }) =>
    ln.matrixPower(a, n, options),
  ),
  stacked('cond', 'nn', { p: ord }),
  stacked('matrixNorm', 'mn', { ord }),
  stacked('norm', 'n', { ord: [2, 1, 3, Infinity] }),
  stacked('bdsdc', 'n:real l:real', { uplo, compq: ['I', 'N'] }),
  stacked('bdsqr', 'n:real l:real', { uplo, computeUv: both }),
  stacked('bdsqr(u, vt, c)', 'n:real l:real rn nm nr', { uplo }, updating(ln.bdsqr)),
  stacked('lasdq', 'n:real n:real', { uplo, computeUv: both, sqre: [1] }),
  stacked('lasdq(u, vt, c)', 'n:real l:real rn:real nm:real nr:real', { uplo }, updating(ln.lasdq)),
  total('matmul', 'mn nr'),
  total('rmatmul', 'nr mn', {}, (b, a) => gufuncs.rmatmul(b, a)),
  total('pivot', 'nr n:pivots', {}, (a, piv) => gufuncs.pivot(a, piv)),
  total('rpivot', 'nr n:pivots', {}, (a, piv) => gufuncs.rpivot(a, piv)),
  total('vectorNorm', 'n', { axis: [-1], ord: [2, 0] }),
  total('vecdot', 'n n'),
  total('cross', '3 3'),
  total('outer', 'm n', {}, (a, b) => ln.outer(a, b)),
  total('kron', 'mn rr', {}, (a, b) => ln.kron(a, b)),
  total('trace', 'mn', { offset: [0, 1] }),
  total('diagonal', 'mn', { offset: [0, -1] }),
];

const words = (text) => text.trim().split(/\s+/);
const find = (name) => ln[name] ?? gufuncs[name];

/** The other functions of arrays, by name. Each call takes one input, and uses it for every operand. */
export const OTHERS = {
  ...Object.fromEntries([
    ...words(`abs array asanyarray asarray asarrayChkfinite ascontiguousarray asfarray asfortranarray
      c_ col copy dagger diag emptyLike flattish max mean meshgrid min mmwrite neg nullSpace onesLike
      orth r_ require row save savetxt scalar sqrt squeeze sum transpose tril triu zerosLike
      acos all angle any argmax argmin argsort asin atan ceil conj corrcoef cos cosh countNonzero cov
      cumprod cumsum diagEmbed diff exp expm1 flip floor isfinite isinf isnan log log10 log1p log2
      logicalNot median nanmean nanstd nansum nonzero permuteDims prod ravel round sign sin sinh sort
      square std tan tanh trunc unique variance acosh asinh atanh atleast1d atleast2d average
      broadcastArrays flatnonzero gradient histogram logsumexp poly polyder polyint reciprocal roots
      signbit softmax unstack`).map((name) => [name, (a) => find(name)(a)]),
    ...words(`add allclose arrayReturnShapeMat div geomspace linspace logspace mul rtrueDivide sub
      tensordot tensorsolve unbroadcastFactors atan2 clip complex dot equal greater greaterEqual hypot
      isclose less lessEqual logaddexp logicalAnd logicalOr logicalXor maximum minimum mod notEqual
      pow cdist convolve copysign correlate floorDivide inner isin nextafter polyval vdot`).map(
      (name) => [name, (a) => find(name)(a, a)],
    ),
    ...words('columnStack concatenate hstack multiDot stack vstack').map((name) => [
      name,
      (a) => ln[name]([a, a]),
    ]),
    ...words('pad quantile repeat roll split tile topK').map((name) => [
      name,
      (a) => ln[name](a, 1),
    ]),
    ...words('savez savezCompressed savemat saveSafetensors').map((name) => [
      name,
      (a) => ln[name]({ a }),
    ]),
  ]),
  broadcastTo: (a) => ln.broadcastTo(a, [2, 2, 2]),
  einsum: (a) => ln.einsum('...i,...i', a, a),
  interp: (a) => ln.interp(a, [0, 1], [0, 1]),
  polyfit: (a) => ln.polyfit(a, a, 0),
  addAt: (a) => ln.addAt(ln.zeros([2, 2]), '...', a),
  fillDiagonal: (a) => ln.fillDiagonal(ln.zeros([2, 2]), a),
  reshape: (a) => ln.reshape(a, -1),
  searchsorted: (a) => ln.searchsorted([0, 1], a),
  where: (a) => ln.where(a, a, a),
  eigsh: (a) => ln.eigsh(a, { k: 1 }),
  svds: (a) => ln.svds(a, { k: 1 }),
  expandDims: (a) => ln.expandDims(a, 0),
  foldaxis: (a) => ln.foldaxis(a, 0, [1, -1]),
  full: (a) => ln.full([2, 2], a),
  fullLike: (a) => ln.fullLike(a, 1),
  map: (a) => ln.map(a, (x) => x),
  ravelMultiIndex: (a) => ln.ravelMultiIndex([a], [2]),
  take: (a) => ln.take(a, [0], { axis: 0 }),
  'take(indices)': (a) => ln.take([1, 2], a),
  tensorinv: (a) => ln.tensorinv(a, { ind: 1 }),
  unravelIndex: (a) => ln.unravelIndex(a, [2, 2]),
  'sum(axis)': (a) => ln.sum(a, { axis: -1 }),
  'vectorNorm(all)': (a) => ln.vectorNorm(a),
  permutation: (a) => ln.random.defaultRng(1).permutation(a),
  choice: (a) => ln.random.defaultRng(1).choice(a),
  multivariateNormal: (a) => ln.random.defaultRng(1).multivariateNormal([0, 0], a),
  set: (a) => ln.zeros([2, 2]).set('...', a),
};

/** The shape of one matrix of an operand. */
export function coreShape({ axes }, { m, n, r }) {
  const sizes = { m, n, r, k: Math.min(m, n), l: Math.max(n - 1, 0), 3: 3 };
  return axes.map((axis) => sizes[axis]);
}

/** The dtype that an operand takes when `dtype` is asked for. */
export function dtypeFor({ kind }, dtype) {
  if (kind === 'pivots') return 'int32';
  return kind === 'real'
    ? ({ complex64: 'float32', complex128: 'float64' }[dtype] ?? dtype)
    : dtype;
}

/** Seeded, valid values for an operand. */
export function sample(operand, shape, dtype, seed) {
  const a = ln.zeros(shape, { dtype: dtypeFor(operand, dtype) });
  const uniform = ln.random.defaultRng(seed).random(a.data.length).data;
  const n = shape.at(-1);
  a.data.set(uniform.map((x) => (operand.kind === 'pivots' ? x * n : 2 * x - 1)));
  if (operand.kind !== 'definite') return a;
  return a.add(a.h).add(ln.eye(n, { dtype: a.dtype }).mul(4 * n));
}

/** The arrays in a result. */
export function arraysOf(result) {
  return result instanceof ln.LnArray
    ? [result]
    : [...result].filter((x) => x instanceof ln.LnArray);
}
