// Hermitian band matrices: their solutions, Cholesky factors and eigenpairs.
import * as ln from 'lnarray';
import { describe, expect, test } from 'vitest';
import { DTYPES, errorOf, expectSame, expectSolves, randomArray } from '../../support/matrices.js';
import { bandOf, cut, hermitian, expectPairs } from '../../support/banded.js';

describe.each(DTYPES)('%s', (dtype) => {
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
});
