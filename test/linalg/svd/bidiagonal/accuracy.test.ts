// The relative accuracy of the singular values of bidiagonal matrices.
import { array, bdsdc, bdsqr, lasdq } from 'lnarray';
import { describe, expect, it } from 'vitest';
import { epsOf, numbers, THRESHOLD } from '../../../support/matrices.js';
import { expandCompact } from './compact.js';
import { bisect, collection, dense, expectFactors, REALS, UPLOS } from './support.js';

/** Checks every singular value against bisection, relative to itself. */
function expectRelativeAccuracy(d, e) {
  const expected = bisect(d.toArray(), e.toArray());
  const subnormal = d.dtype === 'float32' ? 2 ** -126 : 2 ** -1022;
  const results = UPLOS.flatMap((uplo) => [
    bdsqr(d, e, { uplo }).s,
    bdsqr(d, e, { uplo, computeUv: true }).s,
    lasdq(d, e, { uplo }).s.slice('::-1'),
    bdsdc(d, e, { uplo, compq: 'N' }).s,
  ]);
  for (const s of results) {
    const errors = expected.map((x, i) => Math.abs(s.get(i) - x) / Math.max(x, subnormal));
    expect(Math.max(...errors) / (d.size * epsOf(d.dtype))).toBeLessThan(THRESHOLD);
  }
  return expected;
}

it('bisects to the last bit', () => {
  expect(bisect([3, 0], [4]).map((x) => x.toFixed(14))).toEqual([5, 0].map((x) => x.toFixed(14)));
  const [large, small] = bisect([1, 1], [1]);
  expect(Math.abs(large - (Math.sqrt(5) + 1) / 2)).toBeLessThanOrEqual(Number.EPSILON);
  expect(Math.abs(small - (Math.sqrt(5) - 1) / 2)).toBeLessThanOrEqual(Number.EPSILON);
});

describe.each(REALS)('tiny singular values in %s', (dtype) => {
  const decades = dtype === 'float32' ? 24 : 240;
  const bands = (n, entry) =>
    [0, 1].map((side) =>
      array(
        Array.from({ length: n - side }, (_, i) => entry(i / (n - 1), side)),
        { dtype },
      ),
    );
  const next = numbers(4);

  it.each([
    ['graded downwards', (t) => (2 + next()) * 10 ** (-decades * t)],
    ['graded upwards', (t) => (2 + next()) * 10 ** (-decades * (1 - t))],
    ['with no tiny entry', (_, side) => (side ? 1 : 10 ** (-decades / 12))],
    ['too widely graded to square', (t) => (2 + next()) * 10 ** (decades * (1 - 2 * t))],
  ])('keep their relative accuracy in a matrix %s', (_, entry) => {
    const s = expectRelativeAccuracy(...bands(12, entry));
    expect(s.at(-1) / s[0]).toBeLessThan(epsOf(dtype) ** 2);
  });
});

const matrices = collection();

describe.skipIf(matrices.length === 0)('the STCollection matrices', () => {
  it.each(REALS)('keep residual and orthogonality within 30 n eps in %s', (dtype) => {
    for (const matrix of matrices) {
      const [d, e] = [matrix.d.astype(dtype), matrix.e.astype(dtype)];
      for (const uplo of UPLOS) {
        const b = dense(d, e, uplo);
        expectFactors(b, bdsqr(d, e, { uplo, computeUv: true }));
        expectFactors(b, lasdq(d, e, { uplo, computeUv: true }), true);
        expectFactors(b, bdsdc(d, e, { uplo }));
        if (d.size > 25) expectFactors(b, expandCompact(bdsdc(d, e, { uplo, compq: 'P' })));
      }
    }
  });

  it('have every singular value to high relative accuracy', () => {
    for (const { d, e } of matrices) expectRelativeAccuracy(d, e);
  });
});
