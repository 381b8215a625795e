// Banded, tridiagonal and Toeplitz matrices, and subsets of the eigenpairs of Hermitian ones.
import * as ln from 'lnarray';
import { describe, expect, test } from 'vitest';
import {
  DTYPES,
  errorOf,
  expectOrthonormal,
  expectSame,
  expectSolves,
  layoutsOf,
  multiply,
  norm1,
  randomArray,
  ratioOf,
  realOf,
  THRESHOLD,
} from '../support/matrices.js';

/** Band storage, with NaN in the corners that stand for no entry. */
function bandOf(a, l, u) {
  const n = a.shape.at(-1);
  const ab = ln.zeros([...a.shape.slice(0, -2), l + u + 1, n], { dtype: a.dtype }).add(NaN);
  for (let j = 0; j < n; j++) {
    for (let i = Math.max(0, j - u); i < Math.min(n, j + l + 1); i++)
      ab.set(['...', u + i - j, j], a.slice('...', i, j));
  }
  return ab;
}

const cut = (a, l, u) => ln.triu(ln.tril(a, { k: u }), { k: -l });
const hermitian = (a) => a.add(a.h);

function expectPairs(a, { eigenvalues, eigenvectors }, expected) {
  const n = a.shape.at(-1);
  const error = multiply(a, eigenvectors).sub(eigenvectors.mul(eigenvalues.r));
  expect(ratioOf(error, norm1(a), n, a.dtype)).toBeLessThan(THRESHOLD);
  expect(eigenvalues.shape).toEqual(expected.shape);
  expect(ratioOf(eigenvalues.sub(expected).r, norm1(a), n, a.dtype)).toBeLessThan(THRESHOLD);
  expectOrthonormal(eigenvectors);
}

describe.each(DTYPES)('%s', (dtype) => {
  test.each([
    [1, 1, 9],
    [2, 1, 9],
    [0, 0, 3],
    [0, 3, 5],
    [4, 4, 2],
    [1, 1, 1],
  ])('solveBanded with l = %i, u = %i, n = %i', (l, u, n) => {
    const a = cut(randomArray([2, n, n], dtype), l, u);
    const [ab, b] = [bandOf(a, l, u), randomArray([3, 1, n, 2], dtype, 2)];
    const x = ln.solveBanded([l, u], ab, b);
    expectSolves(a, x, b);
    for (const other of layoutsOf(ab)) expectSame(ln.solveBanded([l, u], other, b), x);
    expectSame(ln.solveBanded([l, u], ab.slice(1), b.slice(':', 0)), x.slice(':', 1));
  });

  test.each([false, true])('Hermitian bands, lower: %s', (lower) => {
    const a = cut(hermitian(randomArray([2, 20, 20], dtype)), 2, 2).add(
      ln.eye(20, { dtype }).mul(14),
    );
    const [ab, b] = [lower ? bandOf(a, 2, 0) : bandOf(a, 0, 2), randomArray([20, 3], dtype, 2)];
    const x = ln.solvehBanded(ab, b, { lower });
    expectSolves(a, x, b);
    expectSame(ln.choSolveBanded(ln.choleskyBanded(ab, { lower }), b, { lower }), x);
    expect(errorOf(() => ln.choleskyBanded(ab.neg(), { lower })).code).toBe(
      'NOT_POSITIVE_DEFINITE',
    );
    const all = ln.eigvalsh(a);
    expectPairs(a, ln.eigBanded(ab, { lower }), all);
    expectPairs(
      a,
      ln.eigBanded(ab, { lower, select: 'i', selectRange: [4, 4] }),
      all.slice(':', '4:5'),
    );
    expect(ln.eigvalsBanded(ab, { lower, select: 'v', selectRange: [0, 99] }).shape).toEqual([
      2, 20,
    ]);
  });

  test('solveToeplitz, also where a leading minor is zero or tiny', () => {
    const [c, r, b] = [
      randomArray([3, 12], dtype),
      randomArray([12], dtype, 2),
      randomArray([12, 2], dtype, 3),
    ];
    c.set([1, 0], 0);
    c.set([2, 0], 1e-13);
    expectSolves(ln.toeplitz(c, r), ln.solveToeplitz([c, r], b), b);
    expectSolves(ln.toeplitz(c), ln.solveToeplitz(c, b.slice(':', 0)).c, b.slice(':', '0:1'));
  });

  test('a subset of the eigenpairs is orthonormal on clusters', () => {
    const n = 64;
    const { q } = ln.qr(randomArray([n, n], dtype));
    const spectra = [0, 1e-15, 1e-7, 1e-3].map((gap) =>
      Array.from({ length: n }, (_, i) => (i < 9 ? 1 + i * gap : i)),
    );
    const a = hermitian(ln.matmul(q.mul(ln.asarray(spectra).astype(dtype).r), q.h));
    const all = ln.eigvalsh(a);
    for (const [low, high] of [
      [0, 6],
      [5, 10],
      [2, 40],
    ]) {
      expectPairs(
        a,
        ln.eigh(a, { subsetByIndex: [low, high], uplo: low ? 'U' : 'L' }),
        all.slice(':', `${low}:${high + 1}`),
      );
    }
    expectPairs(a, ln.eigh(a, { subsetByValue: [3, 21] }), all.slice(':', '9:11'));
    expect(ln.eigh(a, { subsetByValue: [-2, -1] }).eigenvectors.shape).toEqual([4, n, 0]);
  });

  test('eighTridiagonal of glued Wilkinson matrices', () => {
    const d = ln
      .asarray(Array.from({ length: 105 }, (_, i) => Math.abs((i % 21) - 10)))
      .astype(realOf(dtype));
    const e = ln
      .asarray(Array.from({ length: 104 }, (_, i) => (i % 21 === 20 ? 1e-12 * (i % 2) : 1)))
      .astype(d.dtype);
    const a = ln.diag(d).add(hermitian(ln.diag(e, { k: 1 })));
    const all = ln.eigvalsh(a);
    expectPairs(a, ln.eighTridiagonal(d, e), all);
    expectPairs(
      a,
      ln.eighTridiagonal(d, e, { select: 'i', selectRange: [93, 104] }),
      all.slice('93:'),
    );
    expectPairs(
      a,
      ln.eighTridiagonal(d, e, { select: 'v', selectRange: [10, Infinity] }),
      all.slice('95:'),
    );
  });
});

test('an order of 100,000 takes linear memory', () => {
  const n = 100_000;
  const x = ln.solveBanded([1, 1], ln.ones([3, n]).mul([[-1], [2], [-1]]), ln.ones([n]));
  expect(Math.abs(x.get(0) / (n / 2) - 1)).toBeLessThan(n * n * Number.EPSILON);
  const { eigenvalues } = ln.eighTridiagonal(ln.ones([n]).mul(2), ln.ones([n - 1]), {
    select: 'i',
    selectRange: [0, 0],
  });
  expect(Math.abs(eigenvalues.item() - 4 * Math.sin(Math.PI / (2 * n + 2)) ** 2)).toBeLessThan(
    8 * Number.EPSILON,
  );
});

test('rows far apart in scale', () => {
  const ab = bandOf(
    ln.asarray([
      [1e300, 1e300],
      [1e-300, 2e-300],
    ]),
    1,
    1,
  );
  const error = ln.solveBanded([1, 1], ab, [3e300, 5e-300]).sub([1, 2]);
  expect(error.abs().max().item()).toBeLessThan(THRESHOLD * Number.EPSILON);
});

test('empty axes', () => {
  expect(ln.solveBanded([1, 1], ln.zeros([3, 0]), ln.zeros([0])).shape).toEqual([0]);
  expect(ln.choleskyBanded(ln.zeros([0, 2, 3])).shape).toEqual([0, 2, 3]);
  expect(ln.eigBanded(ln.zeros([2, 0])).eigenvectors.shape).toEqual([0, 0]);
  expect(ln.eigvalshTridiagonal([3], []).toArray()).toEqual([3]);
  expect(ln.solveToeplitz([], []).shape).toEqual([0]);
});

test('failures and bad arguments', () => {
  const singular = errorOf(() => ln.solveBanded([0, 0], [[[1, 1]], [[1, 0]]], [1, 1]));
  expect([singular.code, singular.indices]).toEqual(['SINGULAR', [[1]]]);
  expect(errorOf(() => ln.solveBanded([0, 0], [[NaN]], [1])).code).toBe('NON_FINITE');
  expect(errorOf(() => ln.solveToeplitz([1, 1], [1, 2])).code).toBe('SINGULAR');
  expect(
    errorOf(() => ln.eighTridiagonal([1, NaN], [1], { select: 'v', selectRange: [0, 1] })).code,
  ).toBe('NON_FINITE');
  expect(() => ln.solveBanded([1, 1], [[1]], [1])).toThrow('ab needs 3 rows');
  expect(() => ln.eighTridiagonal([1, 2], [1, 2])).toThrow('e needs 1 entry');
  expect(() => ln.eigh([[1]], { subsetByIndex: [0, 1] })).toThrow(RangeError);
  expect(() => ln.eigh([[[1]], [[5]]], { subsetByValue: [0, 2] })).toThrow('do not make a stack');
});
