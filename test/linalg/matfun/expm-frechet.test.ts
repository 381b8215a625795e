// The Fréchet derivative of the matrix exponential.
import * as ln from 'lnarray';
import { describe, test } from 'vitest';
import { DTYPES, multiply, randomArray } from '../../support/matrices.js';
import { expectNear } from '../../support/matfun.js';

describe.each(DTYPES)('%s', (dtype) => {
  const random = (shape, seed) => randomArray(shape, dtype, seed);

  test('expmFrechet', () => {
    const [a, b] = [random([2, 5, 5]), random([5, 5], 2)];
    // Along a commutator with a, the derivative is the commutator with expm(a).
    const { expm, frechet } = ln.expmFrechet(a, multiply(a, b).sub(multiply(b, a)).astype(dtype));
    expectNear(expm, ln.expm(a));
    expectNear(frechet, multiply(expm, b).sub(multiply(b, expm)));
  });
});
