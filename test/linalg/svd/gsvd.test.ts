// The generalised SVD, by its residuals.
import * as ln from 'lnarray';
import { describe, expect, test } from 'vitest';
import { epsOf, expectOrthonormal, expectProduct, expectSame } from '../../support/matrices.js';
import { layoutsOf, randomArray, SAMPLED_DTYPES } from '../../support/matrices.js';

function expectGsvd(a, b, rank?) {
  const { u, v, x, c, s } = ln.gsvd(a, b);
  const k = Math.min(a.rows + b.rows, a.cols);
  expect(x.shape).toEqual([a.cols, k]);
  for (const [given, basis, values] of [
    [a, u, c],
    [b, v, s],
  ]) {
    expectProduct(given, basis.mul(values), x.h);
    const used = basis.slice(':', ln.any(basis, { axis: 0 }));
    expect(used.cols).toBe(Math.min(given.rows, k));
    expectOrthonormal(used);
  }
  const [cosines, sines] = [c.toArray(), s.toArray()];
  const angles = cosines.map((cosine, i) => Math.atan2(sines[i], cosine)).slice(0, rank);
  angles.forEach((angle, i) => {
    expect(Math.abs(Math.hypot(cosines[i], sines[i]) - 1)).toBeLessThan(4 * epsOf(a.dtype));
    expect(angle).toBeGreaterThanOrEqual((angles[i - 1] ?? 0) * (1 - 4 * epsOf(a.dtype)));
  });
  for (let i = angles.length; i < k; i++) expect([cosines[i], sines[i]]).toEqual([0, 0]);
}

describe.each(SAMPLED_DTYPES)('%s', (dtype) => {
  test('every relation between m, p and n', () => {
    for (const n of [0, 1, 5])
      for (const m of [0, 2, 5, 9])
        for (const p of [0, 1, 4, 8])
          expectGsvd(randomArray([m, n], dtype), randomArray([p, n], dtype, 2));
  });

  test('a smoothing problem, zeros, equal matrices and a shared null space', () => {
    const blur = ln.convolutionMatrix([1, 4, 6, 4, 1], 30).astype(dtype);
    const slope = ln.convolutionMatrix([1, -1], 30, { mode: 'valid' }).astype(dtype);
    expectGsvd(blur, slope);
    expectGsvd(blur, blur);
    expectGsvd(blur.mul(0), blur);
    expectGsvd(blur, slope.mul(0));
    expectGsvd(slope, slope.slice('::2'), 29);
    expectGsvd(slope.mul(0), slope.mul(0), 0);
  });

  test('any strides and a place in a stack give the same bits', () => {
    const [a, b] = [randomArray([3, 6, 4], dtype), randomArray([3, 4], dtype, 2)];
    const whole = ln.gsvd(a, b);
    for (const x of layoutsOf(a.slice(2)))
      ln.gsvd(x, b).forEach((part, i) => expectSame(part, whole[i].slice(2)));
  });
});

test('matrices in very different units, and one too tall for a square u', () => {
  const [a, b] = [randomArray([7, 5]), randomArray([4, 5], 'float64', 2)];
  expectGsvd(a.mul(1e140), b.mul(1e-140));
  expectGsvd(a.mul(1e-300), b.mul(1e-290));
  expect(ln.gsvd(randomArray([100_000, 2]), ln.eye(2)).u.shape).toEqual([100_000, 2]);
  expect(() => ln.gsvd(a, b.t)).toThrow('b needs 5 columns');
});
