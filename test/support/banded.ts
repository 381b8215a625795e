// Band storage, and the check of a set of eigenpairs of a Hermitian matrix.
import * as ln from 'lnarray';
import { expect } from 'vitest';
import { expectOrthonormal, multiply, norm1, ratioOf, THRESHOLD } from './matrices.js';

/** Band storage, with NaN in the corners that stand for no entry. */
export function bandOf(a, l, u) {
  const n = a.shape.at(-1);
  const ab = ln.zeros([...a.shape.slice(0, -2), l + u + 1, n], { dtype: a.dtype }).add(NaN);
  for (let j = 0; j < n; j++) {
    for (let i = Math.max(0, j - u); i < Math.min(n, j + l + 1); i++)
      ab.set(['...', u + i - j, j], a.slice('...', i, j));
  }
  return ab;
}

/** `a` with zeros outside its l lower and u upper diagonals. */
export const cut = (a, l, u) => ln.triu(ln.tril(a, { k: u }), { k: -l });

export const hermitian = (a) => a.add(a.h);

/** Checks the residuals and orthogonality of eigenpairs of `a`, and the `expected` eigenvalues. */
export function expectPairs(a, { eigenvalues, eigenvectors }, expected) {
  const n = a.shape.at(-1);
  const error = multiply(a, eigenvectors).sub(eigenvectors.mul(eigenvalues.r));
  expect(ratioOf(error, norm1(a), n, a.dtype)).toBeLessThan(THRESHOLD);
  expect(eigenvalues.shape).toEqual(expected.shape);
  expect(ratioOf(eigenvalues.sub(expected).r, norm1(a), n, a.dtype)).toBeLessThan(THRESHOLD);
  expectOrthonormal(eigenvectors);
}
