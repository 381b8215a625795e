// The driver 'jacobi' of svd and svdvals.
import { array, diag, eye, qr, svd, svdvals, zeros } from 'lnarray';
import { assertAllClose } from 'lnarray/testing';
import { describe, expect, test } from 'vitest';
import * as check from '../../support/matrices.js';
import { epsOf, expectSame, isSingle, multiply, randomArray } from '../../support/matrices.js';
import { mixedStack, SMALL_SHAPES } from '../../support/shapes.js';

describe.each(['float32', 'float64'])("the driver 'jacobi' in %s", (dtype) => {
  const driver = 'jacobi';

  test.each([...SMALL_SHAPES, [0, 3], [16, 1]])(
    'decomposes %i x %i matrices of every kind',
    (m, n) => {
      const k = Math.min(m, n);
      const ofRank = (r) =>
        multiply(randomArray([20, m, r]), randomArray([20, r, n], 'float64', 2));
      const integers = randomArray([200, m, n]);
      integers.data.forEach((x, i) => (integers.data[i] = Math.round(x)));
      const stacks = [randomArray([50, m, n]), ofRank(1), ofRank(Math.max(k - 1, 0)), integers];
      if (k > 0) stacks.push(mixedStack(m, n, dtype).slice(':9'));
      for (const a of stacks.map((stack) => stack.astype(dtype))) {
        const full = svd(a, { driver });
        check.expectSvd(a, full);
        check.expectSvd(a, svd(a, { driver, fullMatrices: false }));
        expectSame(svd(a, { driver, computeUv: 'u' }).u, full.u);
        expectSame(svd(a, { driver, computeUv: 'vh' }).vh, full.vh);
        expectSame(svdvals(a, { driver }), full.s);
      }
    },
  );

  test.each([2, 3, 4, 8])('keeps tiny singular values of a badly scaled %i x %i matrix', (n) => {
    const range = isSingle(dtype) ? 80 : 800;
    const order = Array.from({ length: n }, (_, i) => (i % 2 === 0 ? n - 1 - i / 2 : (i - 1) / 2));
    const scales = order.map((i) => 2 ** -Math.round((range * i) / (n - 1)));
    // Scaling the rows or the columns of an orthogonal matrix makes the scales its singular values.
    const { q } = qr(randomArray([20, n, n]));
    const expected = zeros([20, 1]).add([...scales].sort((x, y) => y - x));
    for (const a of [q.mul(scales), q.mul(array(scales).c)]) {
      const result = svd(a.astype(dtype), { driver });
      assertAllClose(result.s, expected, { rtol: 30 * n * epsOf(dtype), atol: 0 });
      check.expectSvd(a.astype(dtype), result);
    }
  });

  test.each([2, 3, 4])('gives a %i-square matrix the same bits anywhere in a long stack', (n) => {
    const a = randomArray([131, n, n], dtype);
    a.set('::5', eye(n));
    const together = svd(a, { driver });
    const byColumns = svd(a.t.copy().t, { driver });
    together.forEach((part, j) => expectSame(part, byColumns[j]));
  });

  test('keeps singular values too far apart to square', () => {
    const far = isSingle(dtype) ? 2 ** 70 : 2 ** 600;
    const s = svdvals(diag([1 / far, far]).astype(dtype), { driver });
    assertAllClose(s, [far, 1 / far], { rtol: 4 * epsOf(dtype) });
  });

  test('refuses what it does not take', () => {
    expect(() => svd(zeros([17, 2], { dtype }), { driver })).toThrow(/at most 16x16/);
    expect(() => svd(zeros([2, 2], { dtype: 'complex64' }), { driver })).toThrow(/real matrices/);
  });
});
