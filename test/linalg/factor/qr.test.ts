// The QR and LQ factorisations, in each mode and with pivoting.
import { lq, lqr, qr, zeros } from 'lnarray';
import { describe, expect, test } from 'vitest';
import * as check from '../../support/matrices.js';
import { DTYPES, epsOf, expectSame, randomArray } from '../../support/matrices.js';
import { STACK_SHAPES } from '../../support/shapes.js';

describe.each(DTYPES)('%s', (dtype) => {
  describe.each(STACK_SHAPES.map((shape) => [shape]))('%j', (shape) => {
    const a = randomArray(shape, dtype);
    const stack = shape.slice(0, -2);
    const [m, n] = shape.slice(-2);
    const k = Math.min(m, n);
    const shapesOf = (results) => results.map((x) => x.shape.slice(stack.length));

    test.each(['reduced', 'complete'])('qr and lq, %s', (mode) => {
      const [p, s] = mode === 'complete' ? [m, n] : [k, k];
      const { q, r } = qr(a, { mode });
      expect(shapesOf([q, r])).toEqual([
        [m, p],
        [p, n],
      ]);
      check.expectProduct(a, q, r);
      check.expectOrthonormal(q);
      check.expectUpper(r);

      const [l, rows] = lq(a, { mode });
      expect(shapesOf([l, rows])).toEqual([
        [m, s],
        [s, n],
      ]);
      check.expectProduct(a, l, rows);
      check.expectOrthonormal(rows.h);
      check.expectUpper(l.t);

      lqr(a, { mode }).forEach((factor, i) => expectSame(factor, (m < n ? [l, rows] : [q, r])[i]));
    });

    test('the triangle alone is that of the reduced factors, and of the packed ones', () => {
      const { r } = qr(a);
      expectSame(qr(a, { mode: 'r' }), r);
      expectSame(lq(a, { mode: 'L' }), lq(a).l);
      const raw = qr(a, { mode: 'raw' });
      expect(shapesOf(raw)).toEqual([[n, m], [k]]);
      expect(shapesOf(lq(a, { mode: 'raw' }))).toEqual([[n, m], [k]]);
      if (k > 0) expectSame(raw.h.slice('...', 0), r.slice('...', 0, ':'));
    });

    test('qr with pivoting', () => {
      const { q, r, p } = qr(a, { pivoting: true });
      expect([p.dtype, p.shape]).toEqual(['int32', [...stack, n]]);
      const permutation = zeros([...stack, n, n]);
      p.toTypedArray().forEach((from, i) => (permutation.data[i * n + from] = 1));
      check.expectProduct(a, q, r, permutation);
      check.expectOrthonormal(permutation);
      check.expectOrthonormal(q);
      for (let i = 1; i < k && a.size > 0; i++) {
        const step = r
          .slice('...', i, i)
          .abs()
          .div(r.slice('...', i - 1, i - 1).abs());
        expect(step.max().item()).toBeLessThanOrEqual(1 + 30 * epsOf(dtype));
      }
      expectSame(qr(a, { pivoting: true, mode: 'r' }).r, r);
    });
  });
});
