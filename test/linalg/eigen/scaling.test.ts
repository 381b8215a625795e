// Left and generalised eigenproblems of badly scaled matrices.
import * as ln from 'lnarray';
import { describe, expect, test } from 'vitest';
import { DTYPES, epsOf, expectSame, THRESHOLD } from '../../support/matrices.js';

describe.each(DTYPES)('%s', (dtype) => {
  const square = (...entries) =>
    ln.array(entries, { dtype }).reshape(Math.sqrt(entries.length), -1);
  const expectValues = (w, exact: number[][]) => {
    for (const [re, im] of exact) {
      const distance = Math.min(...w.toArray().map((x) => Math.hypot(x.re - re, x.im - im)));
      expect(distance).toBeLessThan(THRESHOLD * epsOf(dtype) * Math.hypot(re, im));
    }
  };

  test('a companion matrix is balanced, whatever the options', () => {
    const [a, b] = [square(0, 0, -1e15, 1, 0, 0, 0, 1, 0), ln.eye(3, { dtype })];
    const roots = [[-1e5, 0], ...[1, -1].map((sign) => [5e4, sign * 5e4 * Math.sqrt(3)])];
    const homogeneous = ln.eigvals(a, { homogeneousEigvals: true });
    expectValues(homogeneous.slice(0).div(homogeneous.slice(1)), roots);
    for (const options of [{ left: true }, { b }, { b, left: true }]) {
      const alone = ln.eig(a, options);
      expectValues(alone.eigenvalues, roots);
      [...ln.eig(ln.stack([b, a]), options)].forEach((x, k) =>
        expectSame(x.slice(1), [...alone][k]),
      );
    }
  });

  test('the eigenvalues of a triangular pair are read off', () => {
    const [a, b] = [square(1e-9, 0, 1e9, 2e9), ln.eye(2, { dtype })];
    const { aa, bb } = ln.qz(a, b, { output: 'complex' });
    for (const w of [ln.eigvals(a, { b }), ln.diag(aa).div(ln.diag(bb))]) {
      expectValues(
        w,
        [1e-9, 2e9].map((re) => [re, 0]),
      );
    }
    expectValues(
      ln.eigvals(b, { b: a }),
      [1e9, 5e-10].map((re) => [re, 0]),
    );
  });
});
