// eigsh with a shift or a second matrix, and operators that solve an ill-conditioned system.
import * as ln from 'lnarray';
import { describe, expect, test } from 'vitest';
import {
  ascending,
  bandOperator,
  BOUND,
  gridLaplacian,
  inverseOperator,
  listOf,
  operatorOf,
  withEigenvalues,
} from '../../support/krylov.js';
import {
  DTYPES,
  epsOf,
  errorOf,
  expectSame,
  layoutsOf,
  peak,
  randomArray,
  SAMPLED_DTYPES,
  wide,
} from '../../support/matrices.js';
import { warningsOf } from '../../support/warnings.js';

/** Checks eigenpairs of a v = λ b v, for a and b of norm about `norm` and 1. */
function expectPairs(a, b, { eigenvalues: w, eigenvectors: v }, values, norm) {
  const limit = BOUND * epsOf(a.dtype);
  const bv = wide(b ? b.matmul(v) : v);
  expect([v.dtype, w.shape]).toEqual([a.dtype, [values.length]]);
  expect(peak(wide(w).sub(values)), 'values').toBeLessThan(limit * norm);
  expect(peak(wide(a.matmul(v)).sub(bv.mul(w))), 'residual').toBeLessThan(limit * norm);
  expect(peak(wide(v).h.matmul(bv).sub(ln.eye(values.length))), 'vᴴ b v').toBeLessThan(limit);
}

describe.each(DTYPES)('%s', (dtype) => {
  const n = 90;
  const a = withEigenvalues(
    listOf(n, (i) => i - 40),
    dtype,
  );
  const identity = ln.eye(n, { dtype });
  const inverse = (x, shift) => ln.solve(a.sub(identity.mul(shift)), x);

  test.each([
    [2.3, 'LM', [1, 2, 3]],
    [2.3, 'LA', [3, 4, 5]],
    [2.3, 'SA', [0, 1, 2]],
    [2, 'LM', [1, 2, 3]],
    [2, 'LA', [2, 3, 4]],
    [2, 'SA', [0, 1, 2]],
    [2 + 1e-3, 'LA', [3, 4, 5]],
    [60, 'LM', [47, 48, 49]],
  ])('sigma = %d with %s', (sigma, which, values) => {
    const options = { k: 3, sigma, which };
    expectPairs(a, undefined, ln.eigsh(a, options), values, 50);
    warningsOf(() =>
      expectPairs(a, undefined, ln.eigsh(operatorOf(a), { ...options, inverse }), values, 50),
    );
  });
});

describe.each(SAMPLED_DTYPES)('a v = λ b v in %s', (dtype) => {
  test.each([20, 90])('of order %i, as arrays and as operators', (n) => {
    const a = withEigenvalues(
      listOf(n, (i) => 1 / (i + 1)),
      dtype,
    );
    const x = randomArray([n, n], dtype, 5).div(Math.sqrt(n));
    const b = x.matmul(x.h).add(ln.eye(n, { dtype }));
    const all = ln.eigvalsh(wide(a), { b: wide(b) }).toArray();
    const sigma = all[n - 2];
    const shifted = (y, shift) => ln.solve(a.sub(b.mul(shift)), y);
    const divided = (y) => ln.solve(b, y);
    for (const [first, second, options] of [
      [a, b, {}],
      [a, b, { sigma }],
      [operatorOf(a), ln.tril(b), {}],
      [operatorOf(a), operatorOf(b), { inverse: divided }],
      [ln.tril(a), operatorOf(b), { sigma, inverse: shifted }],
      [operatorOf(a), operatorOf(b), { sigma, inverse: shifted }],
    ]) {
      const [which, k] = ['LA', 2];
      warningsOf(() =>
        expectPairs(a, b, ln.eigsh(first, { k, which, b: second, ...options }), all.slice(-2), 1),
      );
    }
  });
});

test('stacks and strides, where b broadcasts', () => {
  const x = randomArray([3, 8, 8], 'complex128');
  const [a, b] = [x.add(x.h), ln.diag(listOf(8, (i) => i + 1))];
  const options = { k: 2, sigma: 0.1, b };
  const whole = ln.eigsh(a, options);
  for (const view of layoutsOf(a))
    expectSame(ln.eigsh(view, options).eigenvectors, whole.eigenvectors);
  expectSame(ln.eigsh(a.slice(1), options).eigenvectors, whole.eigenvectors.slice(1));
  expect(ln.eigsh(ln.zeros([0, 8, 8]), options).eigenvectors.shape).toEqual([0, 8, 2]);
  const bs = ln.stack([b, b.neg(), b]);
  expect(errorOf(() => ln.eigsh(a, { ...options, b: bs })).indices).toEqual([[1]]);
  const { eigenvalues } = ln.eigsh(a, { ...options, b: bs, onError: 'nan' });
  expect(eigenvalues.toArray().map(([first]) => Number.isNaN(first))).toEqual([false, true, false]);
});

describe('a shift that is an eigenvalue of a Laplacian', () => {
  test.each([
    ['a grid at 0', 12, 12, 0],
    ['a path at 0, where the solver throws', 1, 120, 0],
    ['a grid at a double eigenvalue', 12, 12, 4 * Math.sin(Math.PI / 24) ** 2],
    ['a grid at an eigenvalue with 11 copies', 12, 12, 4],
  ])('%s', (_, p, q, sigma) => {
    const { operator, inverse, values } = gridLaplacian(p, q);
    const nearest = values.toSorted((x, y) => Math.abs(x - sigma) - Math.abs(y - sigma));
    const result = ln.eigsh(operator, { k: 4, sigma, inverse });
    expectPairs(operator, undefined, result, ascending(nearest.slice(0, 4)), 8);
  });

  test.each([
    [6, 7, 0],
    [12, 12, 0],
    [12, 12, 1],
  ])('an operator that solves with a %i by %i grid less eigenvalue %i', (p, q, index) => {
    const grid = gridLaplacian(p, q);
    const sigma = grid.values[index];
    const distances = (list) => ascending(list.map(Math.abs)).slice(0, 6);
    const { eigenvalues } = ln.eigsh(inverseOperator(grid, sigma));
    const found = distances(eigenvalues.toArray().map((value) => 1 / value));
    const exact = distances(grid.values.map((value) => value - sigma));
    expect(peak(ln.array(found).sub(exact))).toBeLessThan(BOUND * epsOf('float64'));
  });
});

test('a beam of 10,000 points, whose condition number is near 1 / eps', () => {
  const n = 10_000;
  const beam = bandOperator(n, { 0: (i) => (i % (n - 1) ? 6 : 5), 1: () => -4, 2: () => 1 });
  const exact = listOf(3, (j) => 16 * Math.sin(((j + 1) * Math.PI) / (2 * n + 2)) ** 4);
  const expectExact = (values) => expect(peak(values.sub(exact))).toBeLessThan(epsOf('float64'));
  const { operator, inverse } = beam;
  const modes = () => expectExact(ln.eigsh(operator, { k: 3, sigma: 0, inverse }).eigenvalues);
  expect(warningsOf(modes).filter((message) => message.startsWith('eigsh'))).toEqual([]);
  warningsOf(() => {
    const { eigenvalues } = ln.eigsh(inverseOperator(beam, 0));
    expectExact(ln.div(1, eigenvalues.slice(':2:-1')));
  });
});

test('an asymmetry gets a warning if rounding explains it, and otherwise an error', () => {
  const a = withEigenvalues(
    listOf(100, (i) => 1 / (i + 1)),
    'float64',
  );
  const fields = {
    shape: a.shape,
    matmul: (x) =>
      wide(a.matmul(x).astype('float32')).add(
        x.mul(1e4).astype('float32').sub(x.mul(1e4)).div(1e3),
      ),
  };
  expect(warningsOf(() => ln.eigsh(ln.linearOperator(fields), { k: 2, tol: 1e-9 }))).toEqual([
    expect.stringContaining('lose over half the digits'),
  ]);
  const skewed = a.copy();
  skewed.data[1] += 1e-3;
  expect(() => ln.eigsh(operatorOf(skewed), { k: 2 })).toThrow('is not Hermitian');
});

test('bad arguments and bad callbacks', () => {
  const { operator, inverse } = gridLaplacian(1, 100);
  const shifted = (options) => () => ln.eigsh(operator, { k: 2, sigma: 0.5, inverse, ...options });
  const [identity, skewed] = [ln.eye(100), operatorOf(randomArray([100, 100]))];
  for (const [call, kind, words] of [
    [shifted({ sigma: NaN }), TypeError, 'sigma must be a finite number'],
    [shifted({ inverse: undefined }), TypeError, 'needs { inverse'],
    [shifted({ inverse: 1 }), TypeError, 'inverse must be a function'],
    [shifted({ sigma: undefined }), TypeError, 'inverse needs sigma or b'],
    [shifted({ sigma: undefined, inverse: undefined, b: operator }), TypeError, 'solves b y = x'],
    [shifted({ inverse: (x) => inverse(x, 0.7) }), TypeError, 'inverse does not solve'],
    [shifted({ inverse: (x) => x.slice('1:') }), ln.ShapeError, 'inverse must turn'],
    [shifted({ inverse: (x) => x.mul(NaN) }), ln.LinAlgError, 'inverse returned NaN'],
    [shifted({ sigma: 0, inverse: (x) => inverse(x, 0) }), ln.LinAlgError, 'its second argument'],
    [shifted({ b: ln.eye(3) }), ln.ShapeError, 'b is (3,3)'],
    [shifted({ b: skewed }), TypeError, 'b is not Hermitian'],
    [shifted({ b: identity.astype('complex128') }), TypeError, 'the operator a is float64'],
    [
      shifted({ sigma: -1, b: identity.neg(), inverse: (x) => inverse(x, 1) }),
      ln.LinAlgError,
      'b is not positive definite',
    ],
    [shifted({ sigma: -50, maxIter: 1 }), ln.LinAlgError, 'Only 0 of the 2 eigenvalues'],
    [() => ln.eigsh(skewed, { sigma: 0, inverse }), TypeError, 'a is not Hermitian'],
  ]) {
    const error = errorOf(call);
    expect(error.message).toContain(words);
    expect(error).toBeInstanceOf(kind);
  }
  for (const options of [{ inverse: (x) => x.mul(NaN) }, { sigma: -50, maxIter: 1 }]) {
    const { eigenvalues, eigenvectors } = shifted({ ...options, onError: 'nan' })();
    expect([...eigenvalues.data, ...eigenvectors.data]).toEqual(Array(202).fill(NaN));
  }
  const mine = new RangeError('mine');
  const throwing = () => {
    throw mine;
  };
  expect(errorOf(shifted({ inverse: throwing }))).toBe(mine);
});

describe('an operator that solves at or beside a many-fold eigenvalue', () => {
  /**
   * Runs `eigsh` on the inverse of `a`, by its LU factors, and checks the eigenpairs against `a`.
   * Returns the eigenvalues of `a` that it found, ascending.
   */
  function eigenvaluesByInverse(a, options) {
    const { shape, dtype } = a;
    const { lu, piv } = ln.lu(a, { mode: 'raw' });
    const matmul = (x) => ln.gufuncs.luSolve(lu, piv, x);
    let result;
    warningsOf(() => (result = ln.eigsh(ln.linearOperator({ shape, dtype, matmul }), options)));
    const [values, v] = [ln.div(1, wide(result.eigenvalues)), wide(result.eigenvectors)];
    const limit = BOUND * epsOf(dtype);
    const norm = ln.matrixNorm(a, { ord: 1 }).item();
    expect(peak(wide(a).matmul(v).sub(v.mul(values))), 'residual').toBeLessThan(limit * norm);
    expect(peak(v.h.matmul(v).sub(ln.eye(options.k))), 'orthogonality').toBeLessThan(limit);
    return ln.sort(values);
  }

  test.each(DTYPES)('more copies than are wanted, in %s', (dtype) => {
    const n = 100;
    const limit = BOUND * epsOf(dtype) * n;
    const a = withEigenvalues(
      listOf(n, (i) => (i < 30 ? 0 : i - 39.25)),
      dtype,
    );
    expect(peak(eigenvaluesByInverse(a, { k: 3 }))).toBeLessThan(limit);
  });

  test('the copies on a grid, and the values beyond them', () => {
    const { operator, values } = gridLaplacian(12, 12);
    const shift = 4 + 2 ** -46;
    const a = operator.matmul(ln.eye(144)).sub(ln.eye(144).mul(shift));
    const distances = ln.sort(ln.abs(ln.sub(values, shift)));
    for (const k of [1, 6, 13]) {
      const found = ln.sort(ln.abs(eigenvaluesByInverse(a, { k })));
      expect(peak(found.sub(distances.slice(`:${k}`)))).toBeLessThan(BOUND * epsOf('float64'));
    }
  });

  test('the 35 copies on a hypercube in float32, whose other values are many-fold too', () => {
    // Exactly on the eigenvalue, rounding decides whether the solves keep any digit of the rest.
    const offset = 2 ** -17;
    const a = ln.eye(128, { dtype: 'float32' }).mul(1 + offset);
    for (let i = 0; i < 128; i++)
      for (let bit = 0; bit < 7; bit++) a.data[i * 128 + (i ^ (1 << bit))] = -1;
    expect(peak(eigenvaluesByInverse(a, { k: 1 }).sub(offset))).toBeLessThan(
      BOUND * epsOf('float32'),
    );
  });

  test('the null space of a covariance from few samples', () => {
    const x = randomArray([10, 40]);
    const found = eigenvaluesByInverse(x.t.matmul(x).div(10), { k: 6 });
    expect(peak(found)).toBeLessThan(BOUND * epsOf('float64'));
  });

  test.each([
    ['LA', 1],
    ['SA', -1],
  ])('copies just beside the shift, on the side that %s does not want', (which, sign) => {
    const a = ln.diag(listOf(100, (i) => sign * (i < 30 ? -1e-12 : i - 29)));
    const q = ln.qr(randomArray([70, 70])).q;
    const mixed = ln.blockDiag(ln.eye(30), q);
    const found = eigenvaluesByInverse(mixed.matmul(a).matmul(mixed.t), { k: 2, which });
    expect(peak(found.sub(sign > 0 ? [1, 2] : [-2, -1]))).toBeLessThan(
      BOUND * epsOf('float64') * 70,
    );
  });

  test('an asymmetry among the dominant eigenvectors is refused if rounding cannot explain it', () => {
    const [u, v] = [1, 2].map((seed) => randomArray([100, 12], 'float64', seed));
    const triangle = ln.array([
      [2e4, 1e4],
      [0, 1e4],
    ]);
    for (const a of [
      ln.blockDiag(triangle, ln.diag(listOf(98, (i) => 1 / (i + 1)))),
      u.matmul(v.t).add(ln.eye(100).mul(1e-4)),
      u.matmul(v.t).add(ln.eye(100).mul(1e-9)),
      u.matmul(v.t),
      randomArray([100, 100]),
    ]) {
      expect(() => ln.eigsh(operatorOf(a), { k: 2 })).toThrow(
        /not Hermitian.*\{ sigma, inverse \}/,
      );
    }
  });
});

test('a solver that stays on an eigenvalue, far below rounding, does not fail in silence', () => {
  // A path of 84 points has the eigenvalue 1, and the last pivot at this shift is 2e-16.
  const { operator, inverse } = gridLaplacian(1, 84, 'float32');
  const sigma = 1 - 2 ** -52;
  const run = () => ln.eigsh(operator, { k: 3, sigma, inverse: (x) => inverse(x, sigma) });
  expect(warningsOf(run).join()).toMatch('large residuals');
});
