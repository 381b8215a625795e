// The QZ decomposition, and eig with a second matrix or left eigenvectors.
import * as ln from 'lnarray';
import { describe, expect, test } from 'vitest';
import {
  DTYPES,
  expectOrthonormal,
  expectProduct,
  expectUpper,
  isComplex,
  multiply,
  norm1,
  randomArray,
  ratioOf,
  THRESHOLD,
} from '../../support/matrices.js';
import { expectNear } from '../../support/matfun.js';

describe.each(DTYPES)('%s', (dtype) => {
  const [a, b] = [randomArray([3, 6, 6], dtype), randomArray([3, 6, 6], dtype, 2)];

  test('qz and ordqz', () => {
    const ordered = ln.ordqz(a, b, { sort: 'iuc' });
    for (const { aa, bb, q, z } of [ln.qz(a, b), ln.qz(a, b, { output: 'complex' }), ordered]) {
      expectProduct(a, q, aa, z.h);
      expectProduct(b, q, bb, z.h);
      expectUpper(bb);
      [q, z].forEach(expectOrthonormal);
    }
    for (const moduli of ordered.alpha.div(ordered.beta).abs().toArray()) {
      const outside = moduli.map((x) => x > 1);
      expect(outside).toEqual(outside.toSorted());
    }
  });

  test('eig with b and left', () => {
    for (const other of [undefined, b]) {
      const [w, u, v] = ln.eig(a, { b: other, left: true });
      const metric = other ?? ln.eye(6);
      const scale = norm1(a).add(norm1(metric).mul(w.abs().max({ axis: -1 })));
      for (const error of [
        multiply(a, v).sub(multiply(metric, v).mul(w.r)),
        multiply(u.h, a).sub(multiply(u.h, metric).mul(w.c)),
      ]) {
        expect(ratioOf(error, scale, 6, dtype)).toBeLessThan(THRESHOLD);
      }
    }
    if (isComplex(dtype)) return;
    const { wr, vr } = ln.cdf2rdf(...ln.eig(a));
    expectNear(multiply(vr, wr), multiply(a, vr), dtype);
  });
});
