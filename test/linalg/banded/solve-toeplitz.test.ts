// solveToeplitz, by its residuals.
import * as ln from 'lnarray';
import { describe, test } from 'vitest';
import { DTYPES, expectSolves, randomArray } from '../../support/matrices.js';

describe.each(DTYPES)('%s', (dtype) => {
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
});
