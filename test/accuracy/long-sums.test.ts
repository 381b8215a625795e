// Sums of many equal terms, whose rounding errors all lean one way.
import * as ln from 'lnarray';
import { describe, expect, test } from 'vitest';
import { HAS_OWN_BLAS } from '../support/binary.js';
import { DTYPES, epsOf, expectSame, isComplex, randomArray, wide } from '../support/matrices.js';

/** A block of a sum has a few hundred terms, and may lose a quarter of an epsilon to each. */
const ALLOWED = 100;

// The blocks are the work of native/blas, which the builds with another BLAS lack.
describe.runIf(HAS_OWN_BLAS).each(DTYPES)('%s', (dtype) => {
  const entry = ln.array(isComplex(dtype) ? { re: 0.1, im: 0.3 } : 0.1).astype(dtype);
  const filled = (...shape) => ln.broadcastTo(entry, shape).copy();
  const errorOf = (actual, expected) =>
    wide(actual).div(expected).sub(1).abs().max().item() / epsOf(dtype);

  test.each([
    [1, 1_000_000, 2],
    [2, 300_000, 1],
    [1, 1_000_000, 1],
    [1, 5000, 7],
    [2, 300_000, 3],
    [9, 50_000, 9],
  ])('the product of (%i,%i) and %i columns, in every layout', (m, k, n) => {
    const expected = wide(entry).mul(entry).mul(k);
    for (const a of [filled(m, k), filled(k, m).t]) {
      for (const b of [filled(k, n), filled(n, k).t]) {
        expect(errorOf(ln.matmul(a, b), expected)).toBeLessThan(ALLOWED);
      }
    }
  });

  // A complex product with Inf has a part that is NaN.
  test.skipIf(isComplex(dtype))('a long sum passes Inf on', () => {
    const a = filled(2, 100_000);
    a.set([0, 5], Infinity);
    for (const x of [a, a.t.copy().t]) {
      for (const b of [filled(100_000, 1), filled(100_000, 3)]) {
        const column = ln.matmul(x, b).real.slice(':', 0).toArray();
        expect([column[0], Number.isFinite(column[1])]).toEqual([Infinity, true]);
      }
    }
  });

  test('a long product is right past one square of its result', () => {
    const [a, b] = [randomArray([260, 8200], dtype), randomArray([8200, 3], dtype, 2)];
    const halves = [':4000', '4000:'].map((k) => wide(ln.matmul(a.slice(':', k), b.slice(k))));
    const product = ln.matmul(a, b);
    const error = halves[0].add(halves[1]).sub(product).abs().max().item();
    expect(error / product.abs().max().item() / epsOf(dtype)).toBeLessThan(ALLOWED);
    expectSame(ln.matmul(a.slice('250:'), b), product.slice('250:'));
    expect(errorOf(ln.matmul(b.t, a.t).abs().sum(), product.abs().sum())).toBeLessThan(ALLOWED);
  });

  test.each([
    [300_000, 2],
    [40_000, 20],
  ])('the reflectors of a (%i,%i) matrix and of its transpose', (m, n) => {
    const norm = wide(entry).abs().mul(Math.sqrt(m));
    const row = ln.qr(filled(m, n), { mode: 'r' }).slice(0);
    expect(errorOf(row.abs(), norm)).toBeLessThan(ALLOWED);
    for (const a of [filled(m, n), filled(n, m)]) {
      const [first, second] = ln.svdvals(a).toArray();
      expect(errorOf(ln.array(first), norm.mul(Math.sqrt(n)))).toBeLessThan(ALLOWED);
      expect(second / first / epsOf(dtype)).toBeLessThan(ALLOWED);
    }
  });
});
