// Least squares in single precision, where the default cutoff is the rounding of the data.
import * as ln from 'lnarray';
import { describe, expect, test } from 'vitest';
import { HAS_OWN_BLAS } from '../../support/binary.js';
import { expectSame, isComplex, layoutsOf, multiply } from '../../support/matrices.js';
import { peakError, randomArray, THRESHOLD, wide } from '../../support/matrices.js';

describe.each(['float32', 'complex64'] as const)('%s', (dtype) => {
  const phase = isComplex(dtype) ? { re: 1, im: 1 } : 1;
  const rounded = (x) => x.mul(phase).astype(dtype);
  const design = (...columns) => rounded(ln.stack(columns, { axis: -1 }));
  const count = (m, first = 0) => ln.arange(m).astype('float64').add(first);

  function expectNear(actual, expected, allowance = THRESHOLD) {
    expect([actual.dtype, actual.shape]).toEqual([dtype, ln.asarray(expected).shape]);
    expect(peakError(actual, expected)).toBeLessThan(allowance);
  }

  /** Checks each division, and each pseudoinverse against that in double precision. */
  function expectFit(a, b, x, rcond = 1e-13) {
    expectNear(ln.lstsq(a, b), x);
    expectNear(ln.lstsq(a, b, { driver: 'gelsy' }), x);
    expectNear(ln.rlstsq(b, a.t), x);
    expectNear(ln.matldiv(a, b), x);
    expectNear(a.pinv.matmul(b), x);
    const inverse = ln.pinv(wide(a), { rcond });
    expectNear(ln.pinv(a), inverse);
    expectNear(ln.pinv(a.t), inverse.t);
    // Stored factors are rounded, which changes x as the rounding of b would.
    const sensitivity = multiply(inverse.abs(), b.abs().c).max().item();
    const size = ln.array(x).abs().max().item();
    expectNear(a.pinv.factor().matmul(b), x, (THRESHOLD * sensitivity) / size);
  }

  test('a line through 10,000 points', () => {
    const x = count(10_000);
    const a = design(ln.ones([10_000]), x);
    const b = rounded(x.add(1).mul(2020));
    expectFit(a, b, ln.lstsq(wide(a), wide(b)));
    // b is rounded past 2^24.
    expectNear(ln.lstsq(a, b), [2020, 2020], THRESHOLD);
  });

  test('a line through ten years', () => {
    const [a, b] = [design(ln.ones([10]), count(10, 2000)), rounded(count(10))];
    expectFit(a, b, [-2000, 1]);
    const { rank, residuals, s } = ln.lstsq(a, b.add(rounded(ln.eye(10).slice(0))), { full: true });
    const exact = ln.lstsq(wide(a), wide(b).add(rounded(ln.eye(10).slice(0))), { full: true });
    expect(rank.item()).toBe(2);
    expectSame(residuals, exact.residuals.astype('float32'));
    expectSame(s, exact.s.astype('float32'));
    expect(ln.lstsq(a, b, { rcond: 1e-6, full: true }).rank.item()).toBe(1);
    expect(ln.matrixRank(a).item()).toBe(1);
  });

  test('a parabola, whose columns are further apart than the precision', () => {
    const x = count(2000);
    const a = design(ln.ones([2000]), x, x.mul(x));
    expectFit(a, rounded(x.mul(x).add(x.mul(2)).add(3)), [3, 2, 1]);
  });

  const most = isComplex(dtype) ? 100_000 : 1_000_000;
  test.each([3, 1000, most])('dependent columns of %i rows get the shortest x', (m) => {
    const x = wide(randomArray([m], 'float32'));
    const b = rounded(x.mul(1.09).add(2));
    for (const slope of [0.3, 0.5]) {
      const { x: fit, rank } = ln.lstsq(design(ln.ones([m]), x, x.mul(slope)), b, { full: true });
      expect(rank.item()).toBe(2);
      expectNear(fit, [2, 1.09 / (1 + slope ** 2), (1.09 * slope) / (1 + slope ** 2)]);
    }
  });

  test.each([
    [2, 2, 1],
    [4, 4, 3],
    [60, 60, 30],
    [80, 40, 25],
    [40, 80, 25],
  ])('a rounded (%i,%i) product has rank %i', (m, n, rank) => {
    const a = ln.matmul(randomArray([20, m, rank], dtype), randomArray([20, rank, n], dtype, 2));
    const ranks = ln.lstsq(a, randomArray([m], dtype), { full: true }).rank;
    expect(ranks.toArray()).toEqual(Array(20).fill(rank));
  });

  // Another BLAS adds up a long column in one run, and loses the digits that this needs.
  test.runIf(HAS_OWN_BLAS)('QR does not refuse a long fit', () => {
    const x = ln.array(Array.from({ length: 200_000 }, (_, i) => 500 + (i % 10)));
    const a = design(ln.ones([200_000]), x);
    const allowance = THRESHOLD * 500;
    expectNear(ln.lstsq(a, rounded(x.sub(500)), { driver: 'gels' }), [-500, 1], allowance);
    expect(() => ln.lstsq(design(x, x.mul(0.3)), x.astype(dtype), { driver: 'gels' })).toThrow(
      'singular',
    );
  });

  test('a system has the same bits alone as in a stack, in any layout', () => {
    const [a, b] = [randomArray([2, 3, 10, 2], dtype), randomArray([4, 1, 1, 10, 3], dtype, 2)];
    a.set([1, 1], design(ln.ones([10]), count(10, 2000)));
    a.set([0, 2], 0);
    a.set([0, 0, 0, 0], NaN);
    const options = { full: true, onError: 'nan' } as const;
    const [left, right] = [ln.lstsq(a, b, options), ln.rlstsq(b.t, a.t, options)];
    for (const [i, j] of [
      [1, 1],
      [0, 2],
      [1, 0],
    ]) {
      const alone = ln.lstsq(a.slice(i, j), b.slice(3, 0, 0), options);
      [...alone].forEach((part, k) => expectSame([...left][k].slice(3, i, j), part));
      expectSame(right.x.slice(3, i, j).t, alone.x);
      expectSame(ln.lstsq(a.slice(i, j), b).slice(3, 0, 0), alone.x);
      for (const other of layoutsOf(a.slice(i, j))) {
        expectSame(ln.pinv(other), ln.pinv(a, { onError: 'nan' }).slice(i, j));
      }
    }
    expect(() => ln.pinv(a)).toThrow('NaN or Inf at stack index [0,0]. With');
  });
});
