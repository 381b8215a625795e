// Every function of src/linalg gives a matrix the same bits alone as in a stack.
//
// A new function needs nothing here if it takes one to four square matrices, or one or two vectors.
// Any other needs a line in CALLS, or in NOT_STACKED if it does not broadcast.
import * as ln from 'lnarray';
import { expect, test } from 'vitest';
import * as linalg from '../../src/linalg/index.js';
import { IS_FULL, SAMPLED_DTYPES } from '../support/matrices.js';
import { sample } from './calls.mjs';

const { gufuncs } = ln;
const STACK = 5;
/** Orders for the direct kernels, and for LAPACK with and without fused kernels. */
const ORDERS = IS_FULL ? [2, 3, 4, 9, 16, 17, 40] : [3, 18];

/**
 * The operands that are tried for a function that has no line in CALLS. Each letter is a core axis,
 * where m = n + 3 and l = n - 1. What follows a colon is as in calls.mjs.
 */
const USUAL = ['nn', 'nn:definite', 'nn nn', 'nn nn nn', 'n', 'n n'];

const withOptions = (f, operands, ...sets) =>
  sets.map((options) => [operands, (...inputs) => f(...inputs, options)]);
const drivers = ['gelsd', 'gelsy', 'gels', 'gelss'].map((driver) => ({ driver, full: true }));
const einsum = (subscripts, operands) => [operands, (...x) => ln.einsum(subscripts, ...x)];
const RICCATI = ['nn n2 nn:definite 22:definite'];
const [BIDIAGONAL, PIVOTED] = [['n:real l:real'], ['nn n:pivots']];
/** A random triangle is nearly singular unless its diagonal is large. */
const dominant = (h) => h.add(ln.eye(h.rows, h.cols, { dtype: h.dtype }).mul(h.rows));
/** Upper band storage of a positive definite matrix. */
const band = (ab) => ab.add(ln.array([[0], [6]], { dtype: ab.dtype }));

/** The operands of each way to call a function, with the call unless it is the function itself. */
const CALLS = {
  bdsdc: BIDIAGONAL,
  bdsqr: BIDIAGONAL,
  lasdq: BIDIAGONAL,
  eighTridiagonal: BIDIAGONAL,
  eigvalshTridiagonal: BIDIAGONAL,
  eigBanded: ['2n'],
  eigvalsBanded: ['2n'],
  choleskyBanded: [['2n', (ab) => ln.choleskyBanded(band(ab))]],
  choSolveBanded: ['2n n1', '2n n2'],
  solvehBanded: [['2n n1', (ab, b) => ln.solvehBanded(band(ab), b)]],
  solveBanded: [['3n n1', (ab, b) => ln.solveBanded([1, 1], ab, b)]],
  solveToeplitz: ['n n1'],
  matldiv: ['nn n1', 'mn m1'],
  solve: ['nn n1', 'nn n2'],
  solveTriangular: ['nn n1', 'nn n2'],
  choSolve: ['nn n1', 'nn n2'],
  lstsq: ['mn m1', 'nm n1', 'mn m2'].flatMap((x) => withOptions(ln.lstsq, x, {}, ...drivers)),
  rlstsq: withOptions(ln.rlstsq, '1n mn', ...drivers),
  nnls: ['mn:real m:real'],
  matmul: ['mn n1', '1m mn', 'mn nm'],
  cross: ['3 3'],
  outer: ['n m'],
  vecdot: ['n n'],
  norm: ['n'],
  vectorNorm: withOptions(ln.vectorNorm, 'n', { axis: -1 }, { axis: -1, ord: 3 }),
  einsum: [
    einsum('...ij,...j->...i', 'mn n'),
    einsum('...i,...ij->...j', 'm mn'),
    einsum('...ij,...jk->...ki', 'mn n2'),
    einsum('...ij,...kj->...ik', 'mn mn'),
    einsum('...i,...ij,...j', 'm mn n'),
    einsum('...ij,...jk,...k->...i', 'nn nn n'),
    einsum('...ij,...k->...jk', 'mn n'),
    einsum('...ij,...ij', 'mn mn'),
    einsum('...ii', 'nn'),
  ],
  // A chain is grouped by its cost for the whole stack, so no operand here is shared.
  multiDot: [['nn', (a) => ln.multiDot([a, a.t, a.slice('...', ':2')])]],
  matrixPower: [['nn', (a) => ln.matrixPower(a, -3)]],
  fractionalMatrixPower: [['nn:definite', (a) => ln.fractionalMatrixPower(a, 0.3)]],
  sqrtm: ['nn:definite'],
  logm: ['nn:definite'],
  solveContinuousAre: RICCATI,
  solveDiscreteAre: [[...RICCATI, (a, ...rest) => ln.solveDiscreteAre(a.div(a.rows), ...rest)]],
  rsf2csf: [['nn:real', (a) => ln.rsf2csf(...ln.schur(a))]],
  cdf2rdf: [['nn:real', (a) => ln.cdf2rdf(...ln.eig(a))]],
  svds: withOptions(ln.svds, 'mn', { k: 1 }),
  eigsh: withOptions(ln.eigsh, 'nn:definite', { k: 1 }),
  qrUpdate: [['mn m1 n1', (a, u, v) => ln.qrUpdate(...ln.qr(a), u, v)]],
  qrInsert: [['mn 1n', (a, u) => ln.qrInsert(...ln.qr(a), u, 1)]],
  qrDelete: [['mn', (a) => ln.qrDelete(...ln.qr(a), 1)]],
  cossin: [['nn', (a) => ln.cossin(ln.qr(a).q, { p: 1, q: 1 })]],
  diagsvd: [['3', (s) => ln.diagsvd(s, 3, 4)]],
  convolutionMatrix: [['n', (a) => ln.convolutionMatrix(a, 4)]],
  circulant: ['n'],
  companion: ['n'],
  vander: ['n'],
  hankel: ['n m'],
  toeplitz: ['n m'],
  'gufuncs.luInv': PIVOTED,
  'gufuncs.pivot': PIVOTED,
  'gufuncs.rpivot': PIVOTED,
  'gufuncs.luSolve': ['nn n:pivots n1'],
  'gufuncs.rluSolve': ['1n nn n:pivots'],
  'gufuncs.qrPinv': [['nm n', (h, tau) => gufuncs.qrPinv(dominant(h), tau)]],
  'gufuncs.qrLstsq': [['nm n m1', (h, tau, b) => gufuncs.qrLstsq(dominant(h), tau, b)]],
  'gufuncs.rqrLstsq': [['1n nm n', (b, h, tau) => gufuncs.rqrLstsq(b, dominant(h), tau)]],
};

/** The functions whose leading axes are no stack, or that compute nothing. */
const NOT_STACKED = `dot hilbert inner kron linearOperator nullSpace orth tensordot tensorinv
  tensorsolve vdot gufuncs.arrayReturnShapeMat gufuncs.returnShapeMat gufuncs.unbroadcastFactors`.split(
  /\s+/,
);

const FUNCTIONS = [
  ...Object.keys(linalg).map((name) => [name, ln[name]]),
  ...Object.entries(gufuncs).map(([name, f]) => [`gufuncs.${name}`, f]),
].filter(([name, f]) => typeof f === 'function' && !NOT_STACKED.includes(name));

/** A stack for each operand. */
function stacksOf(operands, n, dtype) {
  return operands.split(' ').map((text, i) => {
    const [axes, kind] = text.split(':');
    const core = [...axes].map((axis) => ({ n, m: n + 3, l: n - 1 })[axis] ?? Number(axis));
    return sample({ kind }, [STACK, ...core], dtype, i + 1);
  });
}

function arraysOf(result) {
  if (result instanceof ln.LnArray) return [result];
  return typeof result === 'object' ? Object.values(result ?? {}).flatMap(arraysOf) : [];
}

function accepts(f, operands) {
  try {
    f(...stacksOf(operands, 3, 'float64').map((a) => a.slice(0)));
    return true;
  } catch {
    return false;
  }
}

function expectSameBits(call, stacks, label) {
  // Every operand is stacked, and then only one is, while the others are shared.
  for (const only of stacks.length > 1 ? [-1, ...stacks.keys()] : [-1]) {
    const inputs = (item) =>
      stacks.map((a, i) => (only < 0 || i === only ? a.slice(item) : a.slice(0)));
    const whole = arraysOf(call(...inputs(':')));
    expect(whole.length, label).toBeGreaterThan(0);
    for (const item of [1, STACK - 1]) {
      arraysOf(call(...inputs(item))).forEach((alone, k) => {
        const part = whole[k].ndim > alone.ndim ? whole[k].slice(item) : whole[k];
        const [actual, expected] = [part, alone].map((a) => Buffer.from(a.toTypedArray().buffer));
        expect(actual.equals(expected), `${label}, stacked ${only}, result ${k}`).toBe(true);
      });
    }
  }
}

test.each(FUNCTIONS)('%s', (name, f) => {
  const ways = CALLS[name] ?? USUAL.filter((operands) => accepts(f, operands)).slice(0, 1);
  expect(ways.length, `add ${name} to CALLS or NOT_STACKED`).toBeGreaterThan(0);
  ways.forEach((way, i) => {
    const [operands, call = f] = [way].flat();
    for (const dtype of SAMPLED_DTYPES) {
      for (const n of ORDERS) {
        expectSameBits(call, stacksOf(operands, n, dtype), `way ${i}, ${dtype}, n = ${n}`);
      }
    }
  });
});
