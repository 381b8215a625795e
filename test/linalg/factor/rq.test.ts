// The RQ factorisation, with qrMultiply and gejsv on the same tall and wide stacks.
import * as ln from 'lnarray';
import { describe, test } from 'vitest';
import {
  DTYPES,
  expectProduct,
  expectSame,
  expectSvd,
  randomArray,
} from '../../support/matrices.js';

describe.each(DTYPES)('%s', (dtype) => {
  const shapes = [
    [2, 7, 4],
    [2, 4, 7],
  ].map((shape) => randomArray(shape, dtype));

  test('rq, qrMultiply and gejsv', () => {
    for (const x of shapes) {
      for (const mode of ['full', 'economic']) expectProduct(x, ...ln.rq(x, { mode }));
      expectSame(ln.rq(x, { mode: 'r' }), ln.rq(x).r);
      expectProduct(x, ...ln.qrMultiply(x, ln.eye(x.shape[1], { dtype })));
      expectSvd(x, ln.gejsv(x));
      expectSvd(x.mul(0), ln.gejsv(x.mul(0)));
    }
  });
});
