// The LDL factorisation of Hermitian and symmetric matrices.
import * as ln from 'lnarray';
import { describe, test } from 'vitest';
import { DTYPES, expectProduct, expectUpper, randomArray } from '../../support/matrices.js';

describe.each(DTYPES)('%s', (dtype) => {
  const a = randomArray([3, 6, 6], dtype);
  const hermitian = a.add(a.h);

  test.each([true, false])('ldl, lower: %s', (lower) => {
    const { lu, d, perm } = ln.ldl((lower ? ln.tril : ln.triu)(hermitian), { lower });
    expectProduct(hermitian, lu, d, lu.h);
    const triangle = ln.stack(
      perm
        .slice(0)
        .toArray()
        .map((i) => lu.slice(0, i)),
    );
    expectUpper(lower ? triangle.t : triangle);
    const symmetric = ln.ldl(a.add(a.t), { lower, hermitian: false });
    expectProduct(a.add(a.t), symmetric.lu, symmetric.d, symmetric.lu.t);
  });
});
