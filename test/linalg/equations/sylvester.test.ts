// The equations of Sylvester and Lyapunov, by their residuals.
import * as ln from 'lnarray';
import { describe, test } from 'vitest';
import { DTYPES, expectSame, multiply, norm1, randomArray } from '../../support/matrices.js';
import { expectSmall } from '../../support/matfun.js';

describe.each(DTYPES)('%s', (dtype) => {
  const random = (shape, seed) => randomArray(shape, dtype, seed);

  test.each([1, 6, 11])('Sylvester and Lyapunov of order %i', (n) => {
    const [a, b, c, q] = [
      random([3, n, n]),
      random([4, 4], 2),
      random([n, 4], 3),
      random([n, n], 4),
    ];
    const size = norm1(a).add(norm1(b));
    let x = ln.solveSylvester(a, b, c);
    expectSmall(multiply(a, x).add(multiply(x, b)).sub(c), size.mul(norm1(x)), dtype);
    x = ln.solveContinuousLyapunov(a, q);
    expectSmall(multiply(a, x).add(multiply(x, a.h)).sub(q), size.mul(norm1(x)), dtype);
    x = ln.solveDiscreteLyapunov(a, q);
    expectSmall(multiply(a, x, a.h).sub(x).add(q), size.mul(size).mul(norm1(x)), dtype);
    expectSame(ln.solveDiscreteLyapunov(a.slice(2), q), x.slice(2));
  });
});
