// Non-negative least squares, by the conditions for an optimum.
import * as ln from 'lnarray';
import { describe, expect, test } from 'vitest';
import { DTYPES, epsOf, multiply, randomArray, THRESHOLD } from '../../support/matrices.js';

describe.each(DTYPES)('%s', (dtype) => {
  test('nnls meets the conditions for an optimum', () => {
    for (const x of [randomArray([20, 9, 6], dtype), randomArray([20, 4, 9], dtype)]) {
      const y = randomArray([20, x.shape[1]], dtype, 2);
      const fit = ln.nnls(x, y);
      const slope = multiply(x.h, y.c.sub(multiply(x, fit.x.c))).real;
      const tolerance = THRESHOLD * epsOf(dtype) * (1 + fit.x.max().item());
      expect(fit.x.min().item()).toBe(0);
      expect(slope.max().item()).toBeLessThan(tolerance);
      expect(slope.mul(fit.x.c).div(fit.x.max()).abs().max().item()).toBeLessThan(tolerance);
    }
  });
});
