// The three types of generalised Hermitian eigenproblem.
import * as ln from 'lnarray';
import { describe, test } from 'vitest';
import { DTYPES, multiply, randomArray } from '../../support/matrices.js';
import { expectNear } from '../../support/matfun.js';

describe.each(DTYPES)('%s', (dtype) => {
  const [a, b] = [randomArray([3, 6, 6], dtype), randomArray([3, 6, 6], dtype, 2)];
  const [hermitian, definite] = [a.add(a.h), ln.matmul(b, b.h).add(ln.eye(6, { dtype }))];

  test.each([1, 2, 3])('eigh of type %i', (type) => {
    for (const options of [{ driver: 'gv' }, { subsetByIndex: [2, 5] }]) {
      const [w, v] = ln.eigh(hermitian, { b: definite, type, ...options });
      const left = [[hermitian], [hermitian, definite], [definite, hermitian]][type - 1];
      expectNear(multiply(...left, v), (type === 1 ? multiply(definite, v) : v).mul(w.r), dtype);
    }
  });
});
