// The relative accuracy of gejsv's singular values.
import * as ln from 'lnarray';
import { describe, expect, test } from 'vitest';
import { DTYPES, epsOf, randomArray, THRESHOLD } from '../../support/matrices.js';

describe.each(DTYPES)('%s', (dtype) => {
  const a = randomArray([3, 6, 6], dtype);

  test('gejsv finds the tiny singular values of a graded matrix', () => {
    const scales = ln.asarray([1e-30, 1, 1e-12, 1e-6, 1e-24, 1e-18]).astype(dtype);
    const { q } = ln.qr(a);
    for (const x of [q.mul(scales), q.mul(scales.c)]) {
      const ratios = ln.gejsv(x).s.div([1, 1e-6, 1e-12, 1e-18, 1e-24, 1e-30]);
      expect(ratios.sub(1).abs().max().item()).toBeLessThan(THRESHOLD * epsOf(dtype));
    }
  });
});
