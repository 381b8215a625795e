// Where LAPACK 3.11 goes wrong, or its methods do, and what is done about it. The retries after a
// failure to converge are forced in test/linalg, and the compact form of bdsdc is tested in
// test/linalg/svd/bidiagonal.
import * as ln from 'lnarray';
import { describe, expect, test } from 'vitest';
import {
  DTYPES,
  epsOf,
  expectOrthonormal,
  expectSame,
  expectSolves,
  expectSvd,
  isComplex,
  isSingle,
  numbers,
  randomArray,
  realOf,
  THRESHOLD,
  wide,
  PREFIXES,
} from '../support/matrices.js';
import { growing, rangeOf, tabulate } from './kinds.js';

const relativeError = (x, exact) => wide(x).sub(exact).div(exact).abs().max().item();

// LAPACK's gesdd does not converge on these. Our lamrg mends one, and gesvd takes over the others.
test.each([
  ['float32', 7087, 210, 16, 32],
  ['float32', 9640, 210, 4, 256],
  ['float32', 12157, 210, 1, 256],
  ['float64', 356, 420, 16, 256],
])('a tight cluster of singular values in %s, seed %i', (dtype, seed, n, spread, coupling) => {
  const next = numbers(seed);
  const d = Array.from({ length: n }, () => 1 + spread * epsOf(dtype) * next());
  const e = Array.from({ length: n - 1 }, () => coupling * epsOf(dtype) * next());
  const a = tabulate(n, n, (i, j) => [d, e][j - i]?.[i] ?? 0, dtype);
  expectSvd(a, ln.svd(a));
  expectSolves(a, ln.pinv(a), ln.eye(n));
  const b = randomArray([n, 1], dtype);
  expectSolves(a, ln.lstsq(a, b), b);
});

test('lamrg sorts runs that are slightly out of order', async () => {
  const { call } = await import('../native/fortran.js');
  const order = (name, values) => [
    ...call(name, [3, 3, Float64Array.from(values), 1, -1, new Int32Array(6)]).after[5],
  ];
  expect(order('dlamrg', [1, 3, 5, 6, 2, 4])).toEqual([1, 5, 2, 6, 3, 4]);
  const ties = [1, 2, 2, 3, 2, 1];
  expect(order('dlamrg', ties)).toEqual(order('reference_dlamrg', ties));
});

describe.each(DTYPES)('%s', (dtype) => {
  const eps = epsOf(dtype);
  const { huge, tiny } = rangeOf(dtype);
  const phase = isComplex(dtype) ? { re: 0, im: 1 } : -1;

  test('gesvd keeps the tiny singular values of a graded matrix, and gesdd does without vectors', () => {
    const n = 40;
    const a = tabulate(n, n, (i, j) => (j === i || j === i + 1 ? eps ** ((3 * i) / n) : 0), dtype);
    const exact = ln.svdvals(wide(a));
    for (const s of [ln.svd(a, { driver: 'gesvd' }).s, ln.svdvals(a)]) {
      expect(relativeError(s, exact)).toBeLessThan(THRESHOLD * eps);
    }
    expect(wide(ln.svd(a).s).sub(exact).abs().max().item()).toBeLessThan(THRESHOLD * eps);
  });

  test.each([undefined, 'gelsy', 'gels'])(
    '%s gives rank and s with no right-hand side',
    (driver) => {
      const a = randomArray([30, 28], dtype);
      const { x, rank, s } = ln.lstsq(a, ln.zeros([30, 0], { dtype }), { driver, full: true });
      expect([x.shape, rank.item()]).toEqual([[28, 0], 28]);
      expect(relativeError(s, ln.svdvals(a))).toBeLessThan(THRESHOLD * 28 * eps);
    },
  );

  test.each([
    [40, 30],
    [30, 40],
  ])('the check on the vectors of gesdd passes sound ones, at %i by %i', (m, n) => {
    const a = randomArray([m, n], dtype);
    for (const computeUv of [true, 'u', 'vh']) {
      const [first, second] = [undefined, 'gesdd'].map((driver) =>
        ln.svd(a, { driver, computeUv }),
      );
      expectSame(first.s, second.s);
    }
  });

  test('no singular value is -0', () => {
    const a = ln.zeros([3, 3], { dtype }).neg();
    const { s } = ln.lstsq(a, a, { driver: 'gelsy', full: true });
    for (const x of [s, ln.svd(a).s, ln.svdvals(a)]) expect(x.toArray()).toEqual([0, 0, 0]);
  });

  // The growth is 2^(n-1), which at 140 overflows in single precision. Scaled up, it does in double.
  describe.each([
    [20, 1],
    [70, 1],
    [140, 0.5],
    [140, huge / 2 ** 40],
  ])('elimination that grows, at order %i and scale %d', (n, scale) => {
    const plain = growing(n, dtype).mul(phase);
    const a = plain.mul(scale);

    test('solve and inv', () => {
      const b = randomArray([3, n, 2], dtype);
      const x = ln.solve(a, b.mul(scale));
      expectSolves(plain, x, b);
      expectSame(x.slice(1), ln.solve(a, b.slice(1).mul(scale)));
      expectSolves(plain, ln.matldiv(a, b.mul(scale)), b);
      expectSolves(plain, ln.inv(a).mul(scale), ln.eye(n));
    });

    test('det and slogdet', () => {
      // The order is even, so the phase contributes (-1)^(n/2) or 1.
      const sign = isComplex(dtype) && n % 4 ? -1 : 1;
      const { sign: actual, logabsdet } = ln.slogdet(a);
      const logarithm = (n - 1) * Math.LN2 + n * Math.log(scale);
      expect(relativeError(actual, sign)).toBeLessThan(n * eps);
      expect(Math.abs(logabsdet.item() - logarithm)).toBeLessThan(
        (n + Math.abs(logarithm)) * 4 * eps,
      );
      expect(relativeError(ln.det(plain.div(2)), sign / 2)).toBeLessThan(4 * n * eps);
    });
  });

  test.runIf(isComplex(dtype))('stored factors with a diagonal near overflow', () => {
    const a = ln.eye(2, { dtype }).mul({ re: 1.25 * huge, im: 1.25 * huge });
    const b = ln.array([huge, huge], { dtype });
    for (const x of [ln.solve(a, b), a.inv.factor().matmul(b), ln.solveTriangular(a, b)]) {
      expect(relativeError(x, { re: 0.4, im: -0.4 })).toBeLessThan(4 * eps);
    }
  });

  // The shifts of the QR iteration take complex square roots and quotients.
  test.each([1, huge / 4, tiny * 4])('the roots of unity times %d', (scale) => {
    const a = tabulate(12, 12, (i, j) => (j === (i + 1) % 12 ? scale : 0), dtype).mul(phase);
    const w = wide(ln.eigvals(a)).div(scale).toArray();
    const steps = w.map(({ re, im }) => (6 * Math.atan2(im, re)) / Math.PI);
    expect(new Set(steps.map((x) => (Math.round(x) + 12) % 12)).size).toBe(12);
    for (const x of steps) expect(Math.abs(x - Math.round(x))).toBeLessThan(THRESHOLD * eps);
    expect(relativeError(ln.abs(w), 1)).toBeLessThan(THRESHOLD * eps);
  });

  test('mended eigenvectors are independent, and the eigenvalues are those of eigvals', () => {
    const a = randomArray([8, 8], dtype).mul(tabulate(8, 8, (_, j) => eps ** (2 - j / 4), dtype));
    const [w, v] = ln.eig(a);
    expect(relativeError(w, ln.eigvals(a))).toBeLessThan(THRESHOLD * eps);
    expect(ln.cond(v).item()).toBeLessThan(1 / Math.sqrt(eps));
  });

  test('lassq keeps the sum so far at any scale', async () => {
    const { argumentsOf, call } = await import('../native/fortran.js');
    const { real, vector } = argumentsOf(dtype);
    const edge = isSingle(dtype) ? 2 ** 52 : 2 ** 486;
    for (const scale of [1, edge, 1 / edge, huge / 8, tiny]) {
      const x = vector(5, 1).map((value) => value * scale);
      const { after } = call(`${PREFIXES[dtype]}lassq`, [5, x, 1, real(scale), real(2)]);
      const exact = x.reduce((sum, value) => sum + (value / scale) ** 2, 2);
      const sum = (after[3][0] / scale) ** 2 * after[4][0];
      expect(Math.abs(sum / exact - 1), `scale ${scale}`).toBeLessThan(8 * epsOf(realOf(dtype)));
    }
  });
});

// For so long a side, each routine asks for a workspace that a float32 cannot count exactly.
test('a workspace of more than 2^24 entries in single precision', () => {
  const n = 2 ** 24 + 1;
  const a = ln.ones([1, n], { dtype: 'float32' });
  const { q, r } = ln.qr(a);
  expectOrthonormal(q);
  expect(r.get(0, n - 1) * q.item()).toBe(1);
  const x = ln.lstsq(ln.array([[2]], { dtype: 'float32' }), a, { driver: 'gels' });
  expect([x.min().item(), x.max().item()]).toEqual([0.5, 0.5]);
});
