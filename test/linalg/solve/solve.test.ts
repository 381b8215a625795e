// Square linear systems: residuals, failures, dtypes and shapes.
import {
  array,
  det,
  eye,
  inv,
  LinAlgError,
  matmul,
  ones,
  rsolve,
  ShapeError,
  slogdet,
  solve,
  zeros,
} from 'lnarray';
import { assertAllClose } from 'lnarray/testing';
import { describe, expect, test } from 'vitest';
import * as check from '../../support/matrices.js';
import {
  DTYPES,
  epsOf,
  errorOf,
  expectSame,
  expectSolves,
  multiply,
  randomArray,
} from '../../support/matrices.js';

describe.each(DTYPES)('%s', (dtype) => {
  describe.each([0, 1, 2, 3, 4, 5, 8, 9, 16, 33, 70, 150])('n = %i', (n) => {
    const a = randomArray([3, 1, n, n], dtype);

    test.each([0, 1, 3, 10])('solve and rsolve with %i right-hand sides', (r) => {
      const b = randomArray([2, n, r], dtype, 2);
      const x = solve(a, b);
      expect([x.dtype, x.shape]).toEqual([dtype, [3, 2, n, r]]);
      expectSolves(a, x, b);
      expectSolves(a.t, rsolve(b.t, a).t, b);
      expectSame(x.slice(2, 1), solve(a.slice(2, 0), b.slice(1)));
    });

    test('a 1-D operand is a vector', () => {
      const v = randomArray([n], dtype, 3);
      expectSame(solve(a, v), solve(a, v.c).uc);
      expectSame(rsolve(v, a), rsolve(v.r, a).ur);
      expectSame(matmul(a, v), matmul(a, v.c).uc);
      expectSame(matmul(v, a), matmul(v.r, a).ur);
      expectSame(matmul(v, v), matmul(v.r, v.c).us);
    });

    test('inv', () => expectSolves(a.t, inv(a).t, eye(n)));

    test('det and slogdet of a product of triangles', () => {
      const diagonal = randomArray([n], dtype).mul(0.25).add(1);
      const strict = zeros([n, n], { dtype });
      for (let i = 0; i < n; i++) strict.set([i, `:${i}`], a.slice(0, 0, i, `:${i}`).div(n));
      const product = multiply(strict.add(eye(n)), strict.t.add(eye(n).mul(diagonal))).astype(
        dtype,
      );
      const sign = Math.floor(n / 2) % 2 === 0 ? 1 : -1;
      const expected = [...check.wide(diagonal)].reduce((x, y) => x.mul(y), array(sign));
      const tolerance = { rtol: 30 * Math.max(n, 1) * epsOf(dtype), atol: 0 };
      assertAllClose(det(product.slice('::-1')), expected, tolerance);
      const split = slogdet(product.slice('::-1'));
      assertAllClose(split.sign.mul(Math.exp(split.logabsdet.item())), expected, tolerance);
    });
  });

  test.each([
    [0, 3, 2],
    [2, 0, 3],
    [3, 2, 0],
    [1, 1, 1],
    [3, 3, 3],
    [4, 4, 4],
    [2, 8, 5],
    [1, 40, 9],
    [9, 40, 1],
    [31, 17, 45],
    [130, 300, 21],
  ])('matmul of %i x %i x %i in any layout', (m, k, n) => {
    const [a, b] = [randomArray([2, 1, m, k], dtype), randomArray([3, k, n], dtype, 2)];
    const expected = multiply(a, b);
    for (const x of [a, ...check.layoutsOf(a)]) {
      for (const y of [b, b.t.copy().t]) {
        assertAllClose(matmul(x, y), expected, { atol: 4 * k * epsOf(dtype), rtol: 0 });
      }
    }
  });

  test.each([3, 12])('a failure in a stack of %i x %i is named, or becomes NaN', (n) => {
    const stack = array([eye(n), eye(n), zeros([n, n]), eye(n).mul(NaN)]).astype(dtype);
    const error = errorOf(() => inv(stack));
    expect(error).toBeInstanceOf(LinAlgError);
    expect(error).toMatchObject({ code: 'SINGULAR', indices: [[2], [3]] });
    expect(error.message).toMatch(/^inv: the matrix is singular at stack index \[2\]/);
    expect(errorOf(() => inv(stack, { checkFinite: false })).indices).toEqual([[2]]);
    const result = inv(stack, { onError: 'nan' });
    expectSame(result.slice(':2'), stack.slice(':2'));
    expect(result.slice('2:').toTypedArray().every(Number.isNaN)).toBe(true);
  });

  test('one bad right-hand side leaves those beside it alone', () => {
    const a = randomArray([20, 20], dtype);
    const b = randomArray([5, 20, 2], dtype, 2);
    const clean = solve(a, b);
    b.set([3, 7, 1], Infinity);
    expect(errorOf(() => solve(a, b))).toMatchObject({ code: 'NON_FINITE', indices: [[3]] });
    clean.set(3, check.isComplex(dtype) ? { re: NaN, im: NaN } : NaN);
    expectSame(solve(a, b, { onError: 'nan' }), clean);
  });
});

test('mixed dtypes promote as in NumPy 2', () => {
  const of = (dtype) => eye(2).astype(dtype);
  expect(solve(of('float32'), of('complex64')).dtype).toBe('complex64');
  expect(solve(of('float64'), of('complex64')).dtype).toBe('complex128');
  expect(matmul(of('int32'), of('float32')).dtype).toBe('float64');
  expect(inv(of('bool')).dtype).toBe('float64');
  const [a, b] = [randomArray([5, 4, 4], 'float32'), randomArray([4, 2], 'complex128')];
  expectSame(solve(a, b), solve(a.astype('complex128'), b));
});

test('shapes that do not fit are explained', () => {
  const error = errorOf(() => solve(ones([5, 3, 3]), ones([5, 3])));
  expect(error).toBeInstanceOf(ShapeError);
  expect(error.message).toBe(
    'solve: a is (5,3,3), so b needs 3 rows, but b is (5,3). For a stack of vectors, pass b.c.',
  );
  expect(() => inv(ones([2, 3]))).toThrow('inv: a must be square, but a is (2,3).');
  expect(() => rsolve(ones([4]), eye(3))).toThrow(
    'rsolve: a is (3,3), so b needs 3 entries, but b is (4,).',
  );
  expect(() => matmul(ones([2, 3, 3]), ones([4, 3, 3]))).toThrow(/stack axes do not broadcast/);
  expect(() => matmul(2, eye(2))).toThrow(ShapeError);
});
