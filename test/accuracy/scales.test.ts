// Matrices whose entries are far apart in size, with the right values.
import * as ln from 'lnarray';
import { describe, expect, test } from 'vitest';
import { SAMPLED_DTYPES, epsOf, expectOrthonormal, expectProduct } from '../support/matrices.js';
import { expectSame, expectUpper, isComplex, isSingle, layoutsOf } from '../support/matrices.js';
import { multiply, norm1, numbers, randomArray, ratioOf } from '../support/matrices.js';
import { peakError, THRESHOLD, wide } from '../support/matrices.js';

const matrix = (rows, dtype) => ln.array(rows).astype(dtype);

/** Checks each entry against its own size, so that a zero must be exact. */
function expectEntries(actual, expected, allowance = THRESHOLD) {
  const wanted = wide(ln.asarray(expected));
  const size = wanted.abs().add(isSingle(actual.dtype) ? 2 ** -126 : 2 ** -1022);
  const error = wide(actual).sub(wanted).abs().div(size).max().item();
  expect(error / epsOf(actual.dtype)).toBeLessThan(allowance);
}

/** Checks each entry against the largest. */
function expectNear(actual, expected, allowance = THRESHOLD) {
  expect(peakError(actual, expected)).toBeLessThan(allowance);
}

/** `corner` at the top left of an identity of order n. */
function embedded(corner, n, dtype) {
  const a = ln.eye(n).astype(dtype);
  a.set([`:${corner.length}`, `:${corner.length}`], matrix(corner, dtype));
  return a;
}

/** Checks that `call` gives `a` the same bits alone, in any layout, and among ordinary matrices. */
function expectSameInStack(a, call) {
  const stack = randomArray([5, ...a.shape], a.dtype);
  stack.set(3, a);
  const alone = call(a);
  expectSame(call(stack).slice(3), alone);
  expectSame(call(stack).slice(2), call(stack.slice(2)));
  for (const other of layoutsOf(a)) expectSame(call(other), alone);
}

function expectEigenvectors(a) {
  const [w, v] = ln.eig(a);
  const error = multiply(a, v).sub(wide(v).mul(w.r));
  expect(ratioOf(error, norm1(a), a.shape[0], a.dtype)).toBeLessThan(THRESHOLD);
  expectSame(ln.eigvals(a), w);
  expectSameInStack(a, (x) => ln.eig(x).eigenvectors);
  return w;
}

function expectSchur(a) {
  const { t, z } = ln.schur(a, { output: 'complex' });
  expectUpper(t);
  expectOrthonormal(z);
  expectProduct(a, z, t, z.h);
  expectSameInStack(a, (x) => ln.schur(x, { output: 'complex' }).z);
}

test('a subnormal entry does not give schur a phase of the wrong modulus', () => {
  const a = ln.zeros([3, 3], { dtype: 'complex64' });
  a.data.set([-1e-15, 0, 1, 1, 1, 0, 0, 1e-15, 0, 0, -1e-15, 0, 1, 1]);
  expectSchur(a);
});

test('complex schur converges where the real form does', () => {
  // prettier-ignore
  expectSchur(ln.array([[0, -1e-10, -1e-60], [1e-60, 0, 0], [0, 1, 1e-20]]));
});

test.each(['float64', 'complex128'])('balancing does not spoil the values of %s', (dtype) => {
  // prettier-ignore
  const a = [[-1, -1e-7, 1e5, -1e-8], [0, 0.1, 1e-10, 1e5], [1e-12, -100, 1e-6, -1e-11], [1e11, -1e-15, 1e11, -1e14]];
  // Three are near the cube roots of -1e9.
  expect(expectEigenvectors(matrix(a, dtype)).abs().min().item()).toBeGreaterThan(990);
});

describe.each(SAMPLED_DTYPES)('%s', (dtype) => {
  const [huge, large, small] = isSingle(dtype) ? [1e30, 1e25, 1e-25] : [1e300, 1e200, 1e-200];

  test('eigvalsh is right beside a tiny entry off the diagonal', () => {
    const top = isSingle(dtype) ? 1e7 : 1e100;
    const entries = Array.from({ length: 400 }, (_, i) => top * (top * 1e4) ** (-i / 150));
    // prettier-ignore
    const stack = matrix([1e-8, ...entries.slice(40)].map((e) => [[0, e, 0], [e, 0.2, top], [0, top, 0]]), dtype);
    const values = ln.eigvalsh(stack);
    expectNear(values.slice(0), [0.1 - top, 0, 0.1 + top]);
    expectNear(values, ln.eigh(stack).eigenvalues);
    expectSameInStack(stack.slice(0), (a) => ln.eigvalsh(a));
  });

  test.each([4, 30])('eigh of order %i converges with zeros on the diagonal', (n) => {
    const [top, low] = isSingle(dtype) ? [1e18, 1e-4] : [1e150, 1e-20];
    const a = ln.zeros([n, n], { dtype });
    a.set([3, 0], top);
    a.set([3, 2], low);
    const expected = [-top, ...Array(n - 2).fill(0), top];
    const [w, v] = ln.eigh(a);
    expectNear(w, expected);
    expectNear(ln.eigvalsh(a.t, { uplo: 'U' }), expected);
    expectOrthonormal(v);
    expectProduct(a.add(a.t), wide(v).mul(w.r), v.h);
    expectSameInStack(a, (x) => ln.eigh(x).eigenvectors);
  });

  test.each(isSingle(dtype) ? [1e20, 1e28] : [1e160, 1e250])('b = diag(x, 1/x), x = %d', (x) => {
    const [a, b] = [ln.eye(2).astype(dtype), ln.diag([x, 1 / x]).astype(dtype)];
    expectEntries(ln.eigvalsh(a, { b }), [1 / x, x]);
    const [w, v] = ln.eigh(a, { b, uplo: 'U' });
    expectEntries(w, [1 / x, x]);
    expectEntries(v.abs(), ln.diag([x ** -0.5, x ** 0.5]));
    expectSameInStack(a, (each) => ln.eigvalsh(each, { b }));
  });

  test('the errors of two eigenvectors do not hide each other', () => {
    // prettier-ignore
    expectEigenvectors(matrix([[1, 1e-3, 1, 1e-14], [0, 0, 0, 0], [1, 0, 1, 0], [0, 0, 1, 0]], dtype));
  });

  test.each([2, 3, 4, 9, 17, 50, 520])('rows far apart, in order %i', (n) => {
    // prettier-ignore
    const a = embedded([[huge, huge], [1 / huge, 2 / huge]], n, dtype);
    const x = matrix([1, 2, ...Array(n - 2).fill(3)], dtype);
    const b = multiply(a, x.c).uc.astype(dtype);
    for (const each of [a, a.t]) {
      expectEntries(ln.det(each), 1);
      const { sign, logabsdet } = ln.slogdet(each);
      expectEntries(sign.add(logabsdet), 1);
    }
    const factored = a.inv.factor();
    expectEntries(ln.solve(a, b), x);
    expectEntries(ln.rsolve(b, a.t), x);
    expectEntries(ln.matldiv(a, b), x);
    expectEntries(factored.matmul(b), x);
    expectEntries(b.matmul(factored.h.mul(2)), x.mul(2));
    expectEntries(ln.gufuncs.solveLu(a, b).x, x);
    expectEntries(ln.gufuncs.rsolveLu(b, a.t).x, x);
    if (n > 50) return;
    expectSameInStack(a, (each) => ln.det(each));
    expectSameInStack(a, (each) => ln.solve(each, b));
    expectSameInStack(a, (each) => each.inv.factor().matmul(b));
    expectSame(ln.solve(a, ln.stack([x, b]).c).slice(1).uc, ln.solve(a, b));
  });

  test.each([2, 3, 4, 17, 50])('columns far apart, in order %i', (n) => {
    // prettier-ignore
    const [a, inverse] = [[[large, small], [large, 2 * small]], [[2 * small, -small], [-large, large]]]
      .map((corner) => embedded(corner, n, dtype));
    for (const invert of [ln.inv, (x) => x.inv.factor()(), (x) => ln.gufuncs.invLu(x).x]) {
      expectEntries(invert(a), inverse);
      expectEntries(invert(a.t), inverse.t);
      expectSameInStack(a, invert);
    }
  });

  test('a large row does not win the pivot with a small entry', () => {
    // prettier-ignore
    const a = matrix([[1e18, 1e36], [1, 1]], dtype);
    const b = matrix([1e36, 2], dtype);
    expectEntries(ln.solve(a, b), [1, 1]);
    expectEntries(a.inv.factor().matmul(b), [1, 1]);
  });

  test.each([3, 4, 6, 20, 40])(
    'scaling a wide-range matrix of order %i scales its results',
    (n) => {
      const next = numbers(n);
      for (let seed = 0; seed < 40; seed++) {
        const plain = randomArray([n, n], dtype, seed);
        plain.data.forEach((_, i) => Math.abs(next()) > 2 / n && (plain.data[i] = 0));
        const core = plain.add(ln.eye(n).astype(dtype).mul(4)).slice('::-1');
        // Any two scales are equal or far apart.
        const step = (isSingle(dtype) ? [22, 28] : [60, 240])[seed % 2];
        const exponents = () => Array.from({ length: n }, () => step * Math.round(2 * next()));
        const [down, across] = [exponents(), exponents()];
        const [rows, columns] = [down, across].map((list) => ln.array(list.map((e) => 2 ** e)));
        const a = wide(core).mul(rows.c).mul(columns.r).astype(dtype);
        const inverse = wide(ln.inv(a)).mul(columns.c).mul(rows.r).astype(dtype);
        expectNear(inverse, ln.inv(wide(core)), THRESHOLD * n);
        const [scaled, exact] = [ln.slogdet(a), ln.slogdet(wide(core))];
        const total = [...down, ...across].reduce((sum, e) => sum + e * Math.LN2, 0);
        expectNear(scaled.sign, exact.sign, THRESHOLD * n);
        expectNear(scaled.logabsdet, exact.logabsdet.add(total), THRESHOLD * n);
      }
    },
  );

  test('a singular matrix stays singular when its rows are far apart', () => {
    const top = isSingle(dtype) ? 2 ** 100 : 2 ** 1000;
    // prettier-ignore
    const a = matrix([[top, 2 * top], [1 / top, 2 / top]], dtype).mul(isComplex(dtype) ? { re: 1, im: 1 } : 1);
    expect(ln.det(a).abs().item()).toBe(0);
    expect(() => ln.inv(a)).toThrow('singular');
    expect(() => a.inv.factor()).toThrow('singular');
  });

  test.each([1, Infinity, 'fro', 'nuc', 2] as const)('cond with p = %s of a small matrix', (p) => {
    const [top, low] = isSingle(dtype) ? [1e-19, 1e-39] : [1e-150, 1e-309];
    const a = ln.diag([top, low]).astype(dtype);
    const [first, second] = ln.diagonal(a).abs().toArray();
    expectEntries(ln.cond(a, { p }), first / second);
    expectSameInStack(a, (each) => ln.cond(each, { p }));
  });
});
