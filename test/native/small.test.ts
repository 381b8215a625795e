// The direct kernels for small matrices, against LAPACK's own results and against each other.
import {
  array,
  cholesky,
  det,
  diag,
  eye,
  inv,
  lapack,
  lu,
  matmul,
  qr,
  rsolve,
  slogdet,
  solve,
  svd,
  zeros,
} from 'lnarray';
import { assertAllClose } from 'lnarray/testing';
import { describe, expect, test } from 'vitest';
import { growing } from '../accuracy/kinds.js';
import * as check from '../support/matrices.js';
import {
  DTYPES,
  epsOf,
  expectSame,
  isSingle,
  multiply,
  PREFIXES,
  randomArray,
} from '../support/matrices.js';
import { mixedStack, SMALL_SHAPES } from '../support/shapes.js';

describe.each(DTYPES)('%s', (dtype) => {
  test.each(SMALL_SHAPES)('lu and qr of %i x %i have the pivots and signs of LAPACK', (m, n) => {
    const k = Math.min(m, n);
    const tolerance = { atol: 30 * Math.max(m, n) * epsOf(dtype), rtol: 0 };
    // In the second, every pivot is a tie and no column needs a reflector.
    const ties = eye(m, n).mul(-1).astype(dtype);
    for (const a of [...randomArray([6, m, n], dtype), ties, ties.abs().astype(dtype)]) {
      const [factors, pivots] = [a.t.copy(), new Int32Array(k)];
      lapack[`${PREFIXES[dtype]}getrf`](m, n, factors.data, m, pivots);
      const raw = lu(a, { mode: 'raw' });
      expect(raw.piv.data).toEqual(pivots.map((row) => row - 1));
      assertAllClose(raw.lu, factors, tolerance);

      const [h, tau] = [a.t.copy(), zeros([k], { dtype })];
      lapack[`${PREFIXES[dtype]}geqrf`](m, n, h.data, m, tau.data);
      assertAllClose(qr(a, { mode: 'raw' }).h, h, tolerance);
      assertAllClose(qr(a, { mode: 'raw' }).tau, tau, tolerance);
    }
  });

  test.each(SMALL_SHAPES)('a matrix of %i x %i gives the same bits alone as in a stack', (m, n) => {
    const a = mixedStack(m, n, dtype);
    const b = randomArray([11, n, 1], dtype, 2);
    const options = { onError: 'nan' };
    const calls = [
      (x) => lu(x, options),
      (x) => qr(x, options),
      (x, y) => [matmul(x, y), matmul(x, x.t.copy())],
    ];
    if (!check.isComplex(dtype)) calls.push((x) => svd(x, { ...options, driver: 'jacobi' }));
    if (m === n) {
      calls.push(
        (x, y) => [solve(x, y, options), rsolve(y.t, x, options), solve(a.slice(0), y)],
        (x) => [inv(x, options), det(x, options), ...slogdet(x, options)],
        (x) => [
          cholesky(
            x.add(
              eye(n)
                .mul(2 * n)
                .astype(dtype),
            ),
            options,
          ),
        ],
      );
    }
    for (const call of calls) {
      const together = call(a, b);
      for (let i = 0; i < 11; i++) {
        call(a.slice(i), b.slice(i)).forEach((alone, j) => {
          expectSame(alone, together[j].slice(i));
          const signs = (x) => x.toTypedArray().map((value) => Object.is(value, -0));
          expect(signs(alone)).toEqual(signs(together[j].slice(i)));
        });
      }
    }
  });

  test.each([1, 2, 3, 4, 5])('NaN or Inf anywhere in a system of order %i is caught', (n) => {
    const width = check.isComplex(dtype) ? 2 : 1;
    const expectAllFail = (call, count) => {
      const { code, indices } = check.errorOf(call);
      expect([code, indices.length]).toEqual(['NON_FINITE', count]);
    };
    /** One copy of x for each of its reals, with that real spoilt. */
    const spoilt = (x, bad) => {
      const count = x.size * width;
      const stack = zeros([count, ...x.shape], { dtype }).add(x);
      for (let i = 0; i < count; i++) stack.data[i * count + i] = bad;
      return stack;
    };
    const repeated = (x, count) => zeros([count, ...x.shape], { dtype }).add(x);
    // The zeros of the identity are what could hide a bad entry from the pivots.
    for (const a of [randomArray([n, n], dtype), eye(n).astype(dtype)]) {
      for (const bad of [NaN, Infinity, -Infinity]) {
        const b = zeros([n, 1], { dtype });
        const [many, few] = [n * n * width, n * width];
        expectAllFail(() => det(spoilt(a, bad)), many);
        expectAllFail(() => inv(spoilt(a, bad)), many);
        expectAllFail(() => solve(spoilt(a, bad), repeated(b, many)), many);
        expectAllFail(() => solve(repeated(a, few), spoilt(b, bad)), few);
        expectAllFail(() => solve(a, spoilt(b, bad)), few);
      }
    }
  });

  test.each([2, 3, 4])('order %i gives the same bits by rows as by columns, ties and all', (n) => {
    const a = randomArray([301, n, n], dtype);
    a.data.forEach((x, i) => (a.data[i] = Math.round(2 * x) / 3));
    // The kernels take the stack in batches, and must decline the right matrices in each.
    const awkward = mixedStack(n, n, dtype);
    for (let i = 0; i < 301; i += 5) a.set(i, awkward.slice(i % 11));
    const b = randomArray([301, n, 1], dtype, 2);
    const gram = matmul(a, a.h);
    const options = { onError: 'nan' };
    const results = (laidOut) => [
      solve(laidOut(a), b, options),
      inv(laidOut(a), options),
      det(laidOut(a), options),
      ...qr(laidOut(a), options),
      cholesky(laidOut(gram), options),
      matmul(laidOut(a), a),
    ];
    const byColumns = results((x) => x.t.copy().t);
    results((x) => x.copy()).forEach((result, i) => expectSame(result, byColumns[i]));
  });

  test.each([9, 16])('solve stays backward stable where LU of order %i grows', (n) => {
    const a = growing(n, dtype).astype(dtype);
    const b = randomArray([7, n, 1], dtype);
    const x = solve(a, b);
    const scale = check.norm1(a).mul(check.norm1(x));
    // Elimination alone loses about n bits here.
    expect(check.ratioOf(multiply(a, x).sub(b), scale, n, dtype)).toBeLessThan(0.5);
  });

  test('det and cholesky keep the least number beside the largest', () => {
    const [top, bottom] = isSingle(dtype) ? [126, -148] : [1022, -1074];
    const powers = (scale) => diag([2 ** (scale * top), 2 ** (scale * bottom)]).astype(dtype);
    expectSame(det(powers(1)), array(2 ** (top + bottom), { dtype }));
    expectSame(cholesky(powers(1)), powers(0.5));
  });

  test('a huge divisor with a huge solution does not overflow', () => {
    const huge = isSingle(dtype) ? 2 ** 125 : 2 ** 1021;
    const x = solve(
      array(
        [
          [1, huge],
          [0, 1],
        ],
        { dtype },
      ),
      array([0, 1], { dtype }),
    );
    expectSame(x, array([-huge, 1], { dtype }));
  });
});
