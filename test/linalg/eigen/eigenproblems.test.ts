// eig, eigh and schur: known values, residuals, extreme scales and failures.
import { describe, expect, test } from 'vitest';
import { array, diag, diagonal, eig, eigh, eigvals, eigvalsh, eye, schur, zeros } from 'lnarray';
import { assertAllClose } from 'lnarray/testing';
import { withFailures } from '../../support/forced.js';
import * as check from '../../support/matrices.js';
import {
  SAMPLED_DTYPES,
  epsOf,
  errorOf,
  expectSame,
  multiply,
  randomArray,
} from '../../support/matrices.js';
import { THRESHOLD, wide } from '../../support/matrices.js';

const rtol = THRESHOLD * epsOf('float64');
const byRealPart = (values) => values.toArray().sort((x, y) => x.re - y.re);

function hermitian(shape, dtype, seed = 1) {
  const a = randomArray(shape, dtype, seed);
  return a.add(a.h);
}

function definite(shape, dtype) {
  const n = shape.at(-1);
  return hermitian(shape, dtype, 2).add(eye(n, { dtype }).mul(4 * n));
}

function expectEigenpairs(a, [w, v], b = eye(a.shape.at(-1))) {
  const residual = multiply(a, v).sub(multiply(b, v).mul(w.r));
  const scale = check.norm1(a).mul(check.norm1(v));
  expect(check.ratioOf(residual, scale, a.shape.at(-1), v.dtype)).toBeLessThan(THRESHOLD);
}

describe('known values', () => {
  test('a real matrix with real eigenvalues', () => {
    const a = array([
      [0, 1, -2],
      [3, 2, 2],
      [1, 1, 4],
    ]);
    expect(eigvals(a).dtype).toBe('complex128');
    assertAllClose(byRealPart(eigvals(a)), [-1, 3, 4], { rtol });
    expectEigenpairs(a, eig(a));
  });

  test('a complex matrix', () => {
    const a = [
      [3, -2],
      [{ re: 4, im: 2 }, -1],
    ];
    const root = array({ re: -4, im: -4 }).sqrt();
    assertAllClose(byRealPart(eigvals(a)), [root.neg().add(1).item(), root.add(1).item()], {
      rtol,
    });
  });

  test('a rotation has a pair of exact conjugates', () => {
    const { eigenvalues, eigenvectors } = eig([
      [0, -1],
      [1, 0],
    ]);
    expect(eigenvalues.imag.toArray()).toEqual([1, -1]);
    expectSame(eigenvectors.slice(':', 1), eigenvectors.slice(':', 0).conj());
  });

  test('a Hermitian matrix', () => {
    assertAllClose(
      eigvalsh([
        [2, { re: 0, im: 1 }],
        [{ re: 0, im: -1 }, 2],
      ]),
      [1, 3],
      { rtol },
    );
  });

  test('the unused triangles are not read', () => {
    const a = array([
      [1, NaN],
      [1, 2],
    ]);
    const b = array([
      [2, Infinity],
      [0, 2],
    ]);
    const values = array([3 - Math.sqrt(5), 3 + Math.sqrt(5)]).div(2);
    assertAllClose(eigh(a).eigenvalues, values, { rtol });
    assertAllClose(eigvalsh(a.t, { uplo: 'U' }), values, { rtol });
    assertAllClose(eigvalsh(a, { b }), values.div(2), { rtol });
    assertAllClose(eigvalsh(a.t, { b: b.t, uplo: 'U' }), values.div(2), { rtol });
  });
});

describe.each(SAMPLED_DTYPES)('%s', (dtype) => {
  const [huge, tiny] = check.isSingle(dtype) ? [2 ** 123, 2 ** -125] : [2 ** 1019, 2 ** -1021];

  test.each([1, 3, 80, 150])('residuals at order %i', (n) => {
    const a = randomArray([n, n], dtype);
    expectEigenpairs(a, eig(a));
    const { t, z } = schur(a);
    check.expectProduct(a, z, t, z.h);
    check.expectOrthonormal(z);
    const [h, b] = [hermitian([n, n], dtype), definite([n, n], dtype)];
    for (const uplo of ['L', 'U']) {
      expectEigenpairs(h, eigh(h, { uplo }));
      expectEigenpairs(h, eigh(h, { uplo, b }), b);
    }
  });

  test.each([huge, tiny])('entries near %d', (scale) => {
    const [a, h] = [randomArray([4, 4], dtype), hermitian([4, 4], dtype)];
    const [w, v] = eig(a.mul(scale));
    expectEigenpairs(a, [wide(w).div(scale), v]);
    const { t, z } = schur(a.mul(scale));
    check.expectProduct(a, z, wide(t).div(scale), z.h);
    const [values, vectors] = eigh(h.mul(scale));
    expectEigenpairs(h, [wide(values).div(scale), vectors]);
  });

  test('the generalised problem at every pair of scales', () => {
    const [a, b] = [hermitian([3, 3], dtype), definite([3, 3], dtype)];
    const { eigenvalues, eigenvectors } = eigh(a, { b });
    const atol = THRESHOLD * epsOf(dtype);
    const scales = [huge, huge / 2, 1, 2 * tiny, tiny];
    for (const [x, y] of scales.flatMap((x) => scales.map((y) => [x, y]))) {
      const [w, v] = eigh(a.mul(x), { b: b.mul(y) });
      assertAllClose(wide(v).mul(Math.sqrt(y)).abs(), eigenvectors.abs(), { rtol: 0, atol });
      const ratio = array(x / y, { dtype: w.dtype }).item();
      if (ratio === 0 || ratio === Infinity)
        expect(w.abs().toArray()).toEqual(Array(3).fill(ratio));
      else assertAllClose(wide(w).div(ratio), eigenvalues, { rtol: 0, atol });
    }
  });

  test('a matrix gives the same bits alone, in a stack and in any layout', () => {
    const [a, b] = [randomArray([3, 5, 5], dtype), definite([5, 5], dtype)];
    for (const call of [eig, eigh, schur, (x) => eigh(x, { b })]) {
      const whole = call(a);
      whole.forEach((part, i) => expectSame(call(a.slice(2))[i], part.slice(2)));
      for (const layout of check.layoutsOf(a)) expectSame(call(layout)[1], whole[1]);
    }
  });

  test('a and b broadcast against each other', () => {
    const [a, b] = [hermitian([3, 4, 4], dtype), definite([2, 1, 4, 4], dtype)];
    const result = eigh(a, { b });
    expect(result.eigenvectors.shape).toEqual([2, 3, 4, 4]);
    expectEigenpairs(a, result, b);
  });

  test('each iteration has a second start', async () => {
    const [a, b] = [hermitian([2, 30, 30], dtype), definite([30, 30], dtype)];
    expectEigenpairs(a, await withFailures(1, () => eigh(a)));
    expectEigenpairs(a, await withFailures(1, () => eigh(a, { b, uplo: 'U' })), b);
    const error = { code: 'NO_CONVERGENCE', indices: [[0]] };
    await expect(withFailures(2, () => eigvalsh(a))).rejects.toMatchObject(error);
    await expect(withFailures(2, () => eig(a))).rejects.toMatchObject(error);
    await expect(withFailures(2, () => schur(a))).rejects.toMatchObject(error);
    const { t, z } = await withFailures(1, () => schur(a));
    check.expectProduct(a, z, t, z.h);
    const [w, v] = await withFailures(1, () => eig(a));
    check.expectProduct(a, v, w.c.mul(v.h));
  });
});

test('schur undoes the permutation of a nearly triangular matrix', () => {
  const a = array([
    [1, 0, 0, 0],
    [2, 3, 4, 0],
    [5, -6, 7, 0],
    [8, 9, 1, 2],
  ]);
  const { t, z } = schur(a, { output: 'complex' });
  check.expectProduct(a, z, t, z.h);
  check.expectUpper(t);
  assertAllClose(diagonal(t).sum(), 13, { rtol });
});

describe.each(Object.entries({ eig, eigvals, eigh, eigvalsh, schur }))('%s', (name, call) => {
  const first = (result) => result[0] ?? result;

  test('empty input', () => {
    const rank = name === 'schur' ? 3 : 2;
    for (const shape of [
      [0, 3, 3],
      [2, 0, 0],
    ]) {
      expect(first(call(zeros(shape))).shape).toEqual(shape.slice(0, rank));
    }
  });

  test('Inf fails its own matrix alone', () => {
    const a = array([
      eye(2).toArray(),
      [
        [Infinity, 1],
        [1, 1],
      ],
    ]);
    const error = errorOf(() => call(a));
    expect(error).toMatchObject({ code: 'NON_FINITE', indices: [[1]] });
    expect(error.message).toMatch(new RegExp(`^${name}:`));
    for (const options of [{ onError: 'nan' }, { checkFinite: false }]) {
      const result = first(call(a, options));
      expectSame(result.slice(0), first(call(eye(2))));
      expect(result.slice(1).toTypedArray().every(Number.isNaN)).toBe(true);
    }
  });

  test('bad arguments', () => {
    expect(() => call(zeros([2, 3]))).toThrow(`${name}: a must be square, but a is (2,3).`);
    expect(() => call(eye(2), { UPLO: 'L' })).toThrow(TypeError);
  });
});

test('an indefinite b is named, with its index', () => {
  const b = array([eye(2).toArray(), diag([1, -1]).toArray(), eye(2).toArray()]);
  const error = errorOf(() => eigh(eye(2), { b }));
  expect(error).toMatchObject({
    name: 'LinAlgError',
    code: 'NOT_POSITIVE_DEFINITE',
    indices: [[1]],
  });
  expect(error.message).toMatch(/^eigh: b is not positive definite at stack index \[1\]/);
  expect(eigvalsh(eye(2), { b, onError: 'nan' }).toArray()).toEqual([
    [1, 1],
    [NaN, NaN],
    [1, 1],
  ]);
  expect(eigvalsh(eye(2), { b: diag([1, 1e-320]) }).toArray()).toEqual([1, Infinity]);
  expect(() => eigh(eye(2), { b: eye(3) })).toThrow('eigh: a is (2,2), so b needs 2 rows');
});
