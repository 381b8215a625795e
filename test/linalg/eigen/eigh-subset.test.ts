// Subsets of the eigenpairs of a Hermitian matrix, by index and by value.
import * as ln from 'lnarray';
import { describe, expect, test } from 'vitest';
import { DTYPES, randomArray } from '../../support/matrices.js';
import { hermitian, expectPairs } from '../../support/banded.js';

describe.each(DTYPES)('%s', (dtype) => {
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
});
