// Inputs that other libraries have got wrong, in every function and dtype that their kind touches.
import * as ln from 'lnarray';
import { describe, expect, test } from 'vitest';
import {
  DTYPES,
  epsOf,
  errorOf,
  expectOrthonormal,
  expectProduct,
  expectSame,
  expectSvd,
  isComplex,
  isSingle,
  multiply,
  randomArray,
  THRESHOLD,
  wide,
} from '../support/matrices.js';
import { rangeOf, tabulate } from './kinds.js';

const c = (re, im) => ({ re, im });
const LEAST_SQUARES = [undefined, 'gelsd', 'gelsy'];

/** Checks the values to within a few epsilons of the largest, or of `scale`. */
function expectNear(actual, expected, scale = ln.asarray(expected).abs().max().item()) {
  expect(actual.shape).toEqual(ln.asarray(expected).shape);
  const error = wide(actual).sub(expected).abs().max().item();
  expect(error / scale).toBeLessThan(THRESHOLD * epsOf(actual.dtype));
}

const byRealPart = (w) => ln.array(w.toArray().sort((x, y) => x.re - y.re)).astype(w.dtype);

describe.each(DTYPES)('%s', (dtype) => {
  const make = (rows) => ln.array(rows, { dtype });
  const { huge, tiny } = rangeOf(dtype);
  const big = isSingle(dtype) ? 1e30 : 1e200;
  const svdDrivers = [undefined, 'gesdd', 'gesvd', ...(isComplex(dtype) ? [] : ['jacobi'])];
  // It gives complex matrices an imaginary part, and changes no magnitude.
  const phase = isComplex(dtype) ? c(0, 1) : 1;

  // prettier-ignore
  test.each([
    [[[1, 2], [2, 4]], 5],
    [[[-0.5, -0.5, 1, -1.5, 1.5, 0], [0.5, 0.5, -1, 1.5, -1.5, 0]], Math.sqrt(12)],
  ])('the rank-one matrix %j', (rows, largest) => {
    for (const a of [make(rows).mul(phase), make(rows).t]) {
      const [m, n] = a.shape;
      for (const driver of svdDrivers) {
        const result = ln.svd(a, { driver });
        expect([result.u.shape, result.vh.shape]).toEqual([[m, m], [n, n]]);
        expectSvd(a, result);
        expectNear(result.s, [largest, 0]);
      }
      expectNear(ln.svdvals(a), [largest, 0]);
      expectNear(ln.pinv(a), wide(a.h).div(largest ** 2));
      expect(ln.matrixRank(a).item()).toBe(1);
      expect([ln.orth(a).shape, ln.nullSpace(a).shape]).toEqual([[m, 1], [n, n - 1]]);
    }
  });

  // prettier-ignore
  test.runIf(isComplex(dtype))('complex matrices with known spectra', () => {
    const hermitian = make([[2, c(0, 1)], [c(0, -1), 2]]);
    for (const driver of svdDrivers) expectNear(ln.svd(hermitian, { driver }).s, [3, 1]);
    for (const uplo of ['L', 'U']) expectNear(ln.eigh(hermitian, { uplo }).eigenvalues, [1, 3]);
    expectNear(byRealPart(ln.eigvals(hermitian)), [1, 3]);

    // The eigenvalues are 1 ± √(-4 - 4i).
    const a = make([[3, -2], [c(4, 2), -1]]);
    const [re, im] = [-2, 2].map((x) => Math.sqrt(Math.sqrt(8) + x));
    expect([1 + re, im].map((x) => x.toFixed(10))).toEqual(['1.9101797211', '2.1973682269']);
    for (const w of [ln.eig(a).eigenvalues, ln.eigvals(a), ln.diagonal(ln.schur(a).t)]) {
      expectNear(byRealPart(w), [c(1 - re, im), c(1 + re, -im)]);
    }
  });

  // prettier-ignore
  test('a real spectrum of a matrix that is not symmetric', () => {
    const a = make([[0, 1, -2], [3, 2, 2], [1, 1, 4]]);
    const [w, v] = ln.eig(a);
    for (const values of [w, ln.eigvals(a)]) expectNear(byRealPart(values), [-1, 3, 4]);
    expectNear(v.mul(w.r), multiply(a, v));
  });

  // prettier-ignore
  test('a zero in the corner', () => {
    const a = make([[0, 2, 2], [1, 1, 1], [0, 1, 2]]);
    for (const triangle of [ln.qr(a).r, ln.qr(a, { mode: 'r' }), ln.lq(a.t).l, ln.lqr(a)[1]]) {
      expectNear(ln.diagonal(triangle), [-1, Math.sqrt(5), 2 / Math.sqrt(5)]);
    }
  });

  // prettier-ignore
  test('lu of a wide matrix, and of subnormal entries', () => {
    const factors = (rows) => [...ln.lu(make(rows))].map((x) => x.real.toArray());
    expect(factors([[1, 2, 3], [4, 5, 6]]))
      .toEqual([[[1, 0], [0.25, 1]], [[4, 5, 6], [0, 0.75, 1.5]], [1, 1]]);
    const x = isSingle(dtype) ? Math.fround(1e-41) : 1e-310;
    const a = [[0, x], [x, 0]];
    expect(factors(a)).toEqual([[[1, 0], [0, 1]], [[x, 0], [0, x]], [1, 1]]);
    for (const divisor of [make(a).inv, make(a).inv.factor(), make(a).pinv]) {
      expectNear(divisor.matmul(make([x, 2 * x])), [2, 1]);
    }
    expectNear(ln.slogdet(make(a)).logabsdet, 2 * Math.log(x));
  });

  test('determinants', () => {
    const diagonal = (x) => tabulate(x.length, x.length, (i, j) => (i === j ? x[i] : 0), dtype);
    expect(ln.det(diagonal([2, 2, 2])).real.item()).toBe(8);
    const tinyCorner = [
      [6.123234262925839e-17, -1, 1],
      [-0.8660253882408142, 0.5, 1],
      [-0.6495190262794495, -0.3749999701976776, 1],
    ];
    expectNear(ln.det(make(tinyCorner)), 0.433012645959098);
    for (const ones of [[], Array(16).fill(1)]) {
      for (const x of [big, 1 / big]) {
        const a = diagonal([x, x, 1 / x, 1 / x, ...ones]).mul(phase);
        expectNear(ln.det(a), 1);
        expectNear(ln.slogdet(a).logabsdet, 0, 1);
      }
    }
  });

  test('repeated rows', () => {
    const a = tabulate(4, 4, (i, j) => (i % 2 ? 5 : 8) + (j % 2), dtype);
    const b = ln.eye(4, { dtype });
    const divisions = [ln.inv, ln.gufuncs.invLu, (x) => ln.solve(x, b), (x) => x.inv.factor()];
    for (const call of divisions) expect(errorOf(() => call(a)).code).toBe('SINGULAR');
    expect(ln.det(a).abs().item()).toBe(0);
    // The condition number of the part that is not singular is about 70.
    for (const x of [ln.pinv(a), a.pinv(), ln.lstsq(a, b), ln.matldiv(a, b), ln.matrdiv(b, a)]) {
      expectNear(x.slice(0), [0.5, -0.75, 0.5, -0.75], 70);
    }
  });

  test.each(LEAST_SQUARES)('least squares with zero columns in the way, by %s', (driver) => {
    const a = make([
      [0, 1, 0, 1, 2, 0],
      [0, 2, 0, 0, 1, 0],
      [1, 0, 1, 0, 0, 4],
      [0, 0, 0, 2, 3, 0],
    ]);
    const b = make([1, 0, 0, 0, 0, 0]);
    const options = { driver, full: true };
    for (const { x, rank } of [ln.lstsq(a.t, b, options), ln.rlstsq(b, a, options)]) {
      expect(rank.item()).toBe(3);
      expectNear(x, [0, 0, 1 / 18, 0]);
    }
  });

  test.each([2, 20])('a singular matrix of order %i at the end of a stack', (n) => {
    const identity = ln.eye(n, { dtype });
    const stack = identity.mul(make([1, 1, 0]).s);
    const calls = [
      (options) => ln.inv(stack, options),
      (options) => ln.solve(stack, identity, options),
      (options) => ln.rsolve(identity, stack, options),
      (options) => ln.solveTriangular(stack, identity, options),
      (options) => ln.lstsq(stack, identity, { driver: 'gels', ...options }),
      (options) => ln.cholesky(stack, options),
    ];
    for (const call of calls) {
      expect(errorOf(call).indices).toEqual([[2]]);
      const result = call({ onError: 'nan' });
      expectSame(result.slice(':2'), stack.slice(':2'));
      expect(result.slice(2).toTypedArray().every(Number.isNaN)).toBe(true);
    }
  });

  test('Inf in the corner', () => {
    const a = tabulate(3, 3, (i, j) => (i + j === 0 ? Infinity : 1), dtype);
    const calls = [
      ...[ln.svd, ln.svdvals, ln.pinv, ln.eig, ln.eigvals, ln.eigh, ln.schur, ln.polar, ln.cond],
      ...svdDrivers.map((driver) => (x) => ln.svd(x, { driver })),
      ...LEAST_SQUARES.map((driver) => (x) => ln.lstsq(x, make([1, 1, 1]), { driver })),
    ];
    for (const call of calls) expect(errorOf(() => call(a)).code).toBe('NON_FINITE');
  });

  // prettier-ignore
  test('NaN in the triangle that is not used', () => {
    const a = make([[1, NaN], [1, 2]]);
    const values = [-1, 1].map((sign) => (3 + sign * Math.sqrt(5)) / 2);
    for (const w of [ln.eigh(a)[0], ln.eigvalsh(a), ln.eigvalsh(a.t, { uplo: 'U' })]) {
      expectNear(w, values);
    }
    expectNear(ln.eigvalsh(a, { b: a }), [1, 1]);
    for (const l of [ln.cholesky(a), ln.cholesky(a.t, { upper: true }).t]) {
      expectNear(l, [[1, 0], [1, 1]]);
    }
    expectNear(ln.solveTriangular(a, make([1, 3]), { lower: true }), [1, 1]);
  });

  // prettier-ignore
  test('empty matrices, stacks and right-hand sides', () => {
    const none = (...shape) => ln.zeros(shape, { dtype });
    expectNear(ln.det(none(0, 0)), 1);
    expect([...ln.slogdet(none(0, 0))].map((x) => x.real.item())).toEqual([1, 0]);
    for (const driver of svdDrivers) {
      expectSame(ln.svd(none(0, 3), { driver }).vh, ln.eye(3, { dtype }));
      expectSame(ln.svd(none(3, 0), { driver }).u, ln.eye(3, { dtype }));
    }
    for (const driver of [...LEAST_SQUARES, 'gels']) {
      expectSame(ln.lstsq(none(0, 3), none(0, 2), { driver }), none(3, 2));
    }
    expectSame(ln.matmul(none(3, 0), none(0, 3)), none(3, 3));
    expectSame(ln.solve(ln.eye(3, { dtype }), none(3, 0)), none(3, 0));
    const calls = [ln.svd, ln.qr, ln.lq, ln.lu, ln.eig, ln.eigh, ln.schur, ln.polar, ln.slogdet];
    const results = [ln.inv, ln.pinv, ln.cholesky, ln.det, ln.expm].map((f) => f(none(0, 3, 3)));
    for (const x of [...results, ...calls.flatMap((call) => [...call(none(0, 3, 3))])]) {
      expect(x.shape[0]).toBe(0);
    }
  });

  test.each([big, 1 / big, isSingle(dtype) ? 2 ** 52 : 2 ** 486])('the norms of %d', (x) => {
    const a = tabulate(2, 2, () => x, dtype).mul(phase);
    for (const ord of ['fro', 'nuc', 2, 1, Infinity]) {
      expectNear(ln.norm(a, { ord, axis: [-2, -1] }), 2 * x);
    }
    for (const norm of [ln.norm(a.reshape(4)), ln.svdvals(a).max(), ln.eigvals(a).abs().max()]) {
      expectNear(norm, 2 * x);
    }
  });

  test.each([3, 20, 60])('a leading entry near overflow, at order %i', (n) => {
    const a = randomArray([n, n], dtype);
    a.set([0, 0], isSingle(dtype) ? 2e38 : 1e308);
    // With this, scaling the matrix down would lose an entry.
    a.set([1, 2], tiny);
    const down = (x) => wide(x).div(huge).astype(dtype);
    const [{ l, q: rows }, { q, r }] = [ln.lq(a), ln.qr(a)];
    expectProduct(down(a), q, down(r));
    expectProduct(down(a), down(l), rows);
    expectProduct(a.slice(':', '1:'), q, r.slice(':', '1:'));
    const others = [ln.qr(a, { pivoting: true }).q, ln.bidiagonalize(a).u, ln.schur(a).z];
    for (const x of [q, rows, ln.svd(a).u, ln.eigh(a)[1], ...others]) expectOrthonormal(x);
  });

  test('full factors that cannot fit', () => {
    const a = ln.zeros([100_000, 3], { dtype });
    for (const x of [a, a.t]) {
      const error = errorOf(() => ln.svd(x));
      expect(error).toBeInstanceOf(RangeError);
      expect(error.message).toMatch(/\d GiB.*fullMatrices: false/s);
    }
    expect(() => ln.qr(a, { mode: 'complete' })).toThrow(RangeError);
    expect(ln.svd(a, { fullMatrices: false }).u.shape).toEqual([100_000, 3]);
  });
});
