// Balancing, the Hessenberg form, and sorted and complex Schur forms.
import * as ln from 'lnarray';
import { describe, expect, test } from 'vitest';
import {
  DTYPES,
  expectProduct,
  expectSame,
  expectUpper,
  multiply,
  randomArray,
} from '../../support/matrices.js';

describe.each(DTYPES)('%s', (dtype) => {
  const a = randomArray([3, 6, 6], dtype);

  test('hessenberg, rsf2csf, matrixBalance and sorted schur', () => {
    const { h, q } = ln.hessenberg(a, { calcQ: true });
    expectProduct(a, q, h, q.h);
    expectUpper(h.slice(':', '1:'));
    const [t, z] = ln.rsf2csf(...ln.schur(a));
    expectProduct(a, z, t, z.h);
    expectUpper(t);
    const uneven = ln
      .triu(a, { k: -1 })
      .slice(':', '::-1')
      .mul(ln.asarray([1, 0, 1e5, 1, 1e-4, 1]).astype(dtype));
    const balanced = ln.matrixBalance(uneven);
    expectSame(multiply(uneven, balanced.t), multiply(balanced.t, balanced.b));
    const sorted = ln.schur(a, { sort: 'lhp' });
    expectProduct(a, sorted.z, sorted.t, sorted.z.h);
    for (let i = 0; i < 6; i++) expect(sorted.t.real.get(1, i, i) < 0).toBe(i < sorted.sdim.get(1));
  });
});
