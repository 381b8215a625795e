// Ordinary hard matrices in the banded, Toeplitz and Hermitian functions.
import { arange, cos, exp, ldl, matmul, nnls, norm, ones, pinvh } from 'lnarray';
import { solveBanded, solvehBanded, solveToeplitz } from 'lnarray';
import { assertAllClose } from 'lnarray/testing';
import { describe, expect, test } from 'vitest';
import * as hard from '../../support/hard-matrices.js';
import { DTYPES, epsOf, errorOf, expectProduct, isSingle } from '../../support/matrices.js';
import { randomArray, THRESHOLD } from '../../support/matrices.js';
import { warningsOf } from '../../support/warnings.js';
import { bandOf } from '../../support/banded.js';

const n = 30;
const REFUSE = { illConditioned: 'throw' };

describe.each(DTYPES)('%s', (dtype) => {
  const digits = isSingle(dtype) ? 3 : 9;
  const b = randomArray([n], dtype);

  test.each([
    [1, 1],
    [2, 1],
    [3, 2],
  ])('a band of %i and %i in any units keeps its digits', (l, u) => {
    const [rows, columns] = [1, 2].map((seed) => hard.units(n, digits, seed + l));
    const [a, x] = [hard.dominant(n, l, u, dtype), b.add(3)];
    const ab = bandOf(a.mul(rows.c).mul(columns).astype(dtype), l, u);
    const found = solveBanded([l, u], ab, matmul(a, x).mul(rows).astype(dtype), REFUSE);
    assertAllClose(found.mul(columns), x, { rtol: THRESHOLD * epsOf(dtype) });
  });

  test.each([1, 2])('a Laplacian of width %i is not solved in silence', (width) => {
    for (const seed of [1, 2, 3, 4]) {
      const a = hard.laplacian(n, width, seed).astype(dtype);
      const ab = bandOf(a, width, width);
      expect(errorOf(() => solveBanded([width, width], ab, b, REFUSE)).code).toBe('SINGULAR');
      const { code } = errorOf(() => solvehBanded(bandOf(a, 0, width), b, REFUSE));
      expect(['SINGULAR', 'NOT_POSITIVE_DEFINITE']).toContain(code);
    }
  });

  test('ldl and pinvh of semidefinite matrices', () => {
    for (const [given, rank] of [
      [hard.laplacian(n, 3, 1), n - 1],
      [hard.shortCovariance(n, 1), n / 2],
    ]) {
      const a = given.astype(dtype);
      const [l, d] = ldl(a);
      expectProduct(a, l, d, l.h);
      expect(pinvh(a, { returnRank: true }).rank.item()).toBe(rank);
    }
  });
});

test('solveToeplitz warns of a singular autocorrelation, and not of a regular one', () => {
  const [lags, b] = [arange(60), randomArray([60])];
  for (const c of [
    cos(lags.mul(0.7)),
    exp(lags.mul(lags).div(-100)),
    exp(lags.mul(lags).div(-17)),
  ]) {
    expect(warningsOf(() => solveToeplitz(c, b))[0]).toMatch(/^solveToeplitz: .*rcond/);
    expect(warningsOf(() => solveToeplitz(c, b, { illConditioned: 'ignore' }))).toEqual([]);
  }
  expect(warningsOf(() => solveToeplitz(exp(lags.div(-1000)), b))).toEqual([]);
});

test('nnls fits columns in any units, and a singular covariance', () => {
  const scales = hard.units(n, 9, 1);
  for (const a of [hard.dominant(n, n, n).mul(scales), hard.shortCovariance(n, 2).mul(scales)]) {
    const b = matmul(a, ones([n]).div(scales));
    const residual = norm(matmul(a, nnls(a, b).x).sub(b)).item();
    expect(residual).toBeLessThan(THRESHOLD * n * epsOf('float64') * norm(b).item());
  }
});
