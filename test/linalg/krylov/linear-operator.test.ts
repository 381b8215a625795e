// svds and eigsh on a linear operator that the user's callbacks define.
import { describe, expect, test } from 'vitest';
import { eigsh, eye, LinAlgError, linearOperator, ShapeError, svds, zeros } from 'lnarray';
import {
  BOUND,
  expectTriplets,
  listOf,
  operatorOf,
  withSingularValues,
} from '../../support/krylov.js';
import { epsOf, errorOf, expectSame, randomArray } from '../../support/matrices.js';

// The first order is written out, and the second is iterated on.
describe.each([20, 130])('an operator of order %i', (n) => {
  const values = listOf(n, (i) => 1 / (i + 1));
  const a = withSingularValues(n, values, 'float64');
  const changed = (fields) =>
    linearOperator({
      shape: a.shape,
      matmul: (x) => a.matmul(x),
      adjointMatmul: (y) => a.t.matmul(y),
      ...fields,
    });

  test('its callbacks may call svds, keep or change their block, and return any array', () => {
    const kept = [];
    const matmul = (x) => {
      svds(operatorOf(eye(80)), { k: 1 });
      const y = a.matmul(x).toArray();
      kept.push(x);
      x.data.fill(7);
      return y;
    };
    const result = svds(changed({ matmul, adjointMatmul: (y) => a.t.matmul(y).t.copy().t }));
    expectTriplets(a, result, values.slice(0, 6));
    expectSame(result.u, svds(changed()).u);
    expect(kept.every(({ data }) => data.every((x) => x === 7))).toBe(true);
  });

  test('an exception passes through, and the library still works', () => {
    for (const thrown of [new RangeError('mine'), new WebAssembly.RuntimeError('mine'), 'text']) {
      let calls = n > 100 ? 3 : 0;
      const matmul = (x) => {
        if (calls-- === 0) throw thrown;
        return a.matmul(x);
      };
      expect(errorOf(() => svds(changed({ matmul })))).toBe(thrown);
      expectTriplets(a, svds(changed()), values.slice(0, 6));
    }
  });

  test.each([
    [(x) => x.slice('1:'), ShapeError, /matmul must turn \(\d+,\d+\) into .* but it returned/],
    [(x) => x.slice(':', 0), ShapeError, /returned \(\d+,\)/],
    [() => undefined, TypeError, /the result of matmul must be/],
    [async (x) => x, TypeError, /matmul must be synchronous/],
    [(x) => x.astype('complex128'), TypeError, /is float64, but matmul returned complex128/],
    [(x) => x.astype('float32'), TypeError, /is float64, but matmul returned float32/],
    [(x) => x.mul(NaN), LinAlgError, /matmul returned NaN or Inf/],
  ])('a bad result is refused: %s', (matmul, kind, words) => {
    for (const f of [svds, eigsh]) {
      expect(() => f(changed({ matmul }))).toThrow(kind);
      expect(() => f(changed({ matmul }))).toThrow(words);
    }
  });

  test("NaN gives NaN with onError: 'nan'", () => {
    const { u, s } = svds(changed({ matmul: (x) => x.div(0) }), { onError: 'nan' });
    expect([u.shape, [...u.data, ...s.data].every(Number.isNaN)]).toEqual([[n, 6], true]);
  });

  test('eigsh refuses one that is not Hermitian, and svds one without its adjoint', () => {
    for (const k of [1, 6]) expect(() => eigsh(changed(), { k })).toThrow('is not Hermitian');
    expect(() => svds(changed({ adjointMatmul: undefined }))).toThrow('needs adjointMatmul');
  });
});

test.each([20, 100])('a wrong adjoint of order %i is noticed', (n) => {
  const a = randomArray([n, n], 'complex128');
  const fields = { shape: a.shape, dtype: a.dtype, matmul: (x) => a.matmul(x) };
  for (const wrong of [a.t, a, a.h.mul(1.001)]) {
    const operator = linearOperator({ ...fields, adjointMatmul: (y) => wrong.matmul(y) });
    expect(() => svds(operator)).toThrow('adjointMatmul is not the conjugate transpose of matmul');
  }
  const operator = linearOperator({ ...fields, adjointMatmul: (y) => y.mul(NaN) });
  expect(() => svds(operator)).toThrow('adjointMatmul returned NaN');
});

test.each(['float32', 'float64'])('many restarts keep the accuracy: a Laplacian in %s', (dtype) => {
  const n = 1000;
  const matmul = (x) => {
    const [y, { data }, b] = [zeros(x.shape, { dtype: x.dtype }), x, x.shape[1]];
    for (let i = 0; i < data.length; i++) {
      y.data[i] = 2 * data[i] - (i < b ? 0 : data[i - b]) - (i + b < data.length ? data[i + b] : 0);
    }
    return y;
  };
  const operator = linearOperator({ shape: [n, n], dtype, matmul });
  for (const which of ['SA', 'LA']) {
    const { eigenvalues: w, eigenvectors: v } = eigsh(operator, { k: 4, which });
    const limit = 4 * BOUND * epsOf(dtype);
    const first = which === 'SA' ? 1 : n - 3;
    const exact = listOf(4, (i) => 4 * Math.sin(((first + i) * Math.PI) / (2 * n + 2)) ** 2);
    expect(w.sub(exact).abs().max().item()).toBeLessThan(limit);
    const residual = matmul(v.astype('float64')).sub(v.mul(w));
    expect(residual.mul(residual).sum({ axis: 0 }).sqrt().max().item()).toBeLessThan(limit);
  }
});

test('linearOperator checks its fields', () => {
  const matmul = (x) => x;
  expect(() => linearOperator()).toThrow('needs { shape, matmul }');
  expect(() => linearOperator({ matmul })).toThrow('shape');
  expect(() => linearOperator({ shape: [3], matmul })).toThrow('shape must be [m, n]');
  expect(() => linearOperator({ shape: [3, -1], matmul })).toThrow('shape');
  expect(() => linearOperator({ shape: [3, 3] })).toThrow('matmul');
  expect(() => linearOperator({ shape: [3, 3], matmul, adjointMatmul: 1 })).toThrow(
    'adjointMatmul',
  );
  expect(() => linearOperator({ shape: [3, 3], matmul, dtype: 'int32' })).toThrow('dtype');
  expect(() => linearOperator({ shape: [3, 3], matvec: matmul })).toThrow(
    "unknown option 'matvec'",
  );
});

test('one too large for memory is refused before any product', () => {
  const matmul = () => expect.unreachable();
  for (const n of [1e8, 2 ** 32 + 200]) {
    expect(() => eigsh(linearOperator({ shape: [n, n], matmul }))).toThrow(RangeError);
  }
});
