// matmul's kernels for Hermitian results and large matrix-vector products, and its handling of NaN.
import { matmul, zeros } from 'lnarray';
import { describe, expect, test } from 'vitest';
import {
  DTYPES,
  expectProduct,
  expectSame,
  layoutsOf,
  randomArray,
} from '../../support/matrices.js';

describe.each(DTYPES)('%s', (dtype) => {
  test.each([
    [32, 5],
    [45, 300],
  ])('a (%i,%i) times its adjoint is exactly Hermitian, in any layout', (m, k) => {
    const a = randomArray([2, m, k], dtype);
    const c = a.matmul(a.h);
    expectProduct(c, a, a.h);
    expectSame(c, c.h);
    for (const x of [a, ...layoutsOf(a)]) expectSame(x.matmul(a.h.copy()), c);
    const nearly = a.h.copy();
    nearly.set([1, -1, -1], 7);
    expectProduct(a.matmul(nearly), a, nearly);
    expectProduct(a.matmul(a.t), a, a.t);
  });

  test.each([
    [401, 333],
    [50_001, 3],
    [6, 30_000],
  ])('a large (%i,%i) times a vector has the bits that it has in a stack', (m, k) => {
    const [a, v] = [randomArray([m, k], dtype), randomArray([k], dtype, 2)];
    const expected = a.expandDims(0).matmul(v).slice(0);
    expectSame(a.matmul(v), expected);
    expectSame(a.matmul(v.c, { out: zeros([m, 2], { dtype }).slice(':', '1:') }), expected.c);
  });

  test.each([3, 20])('matmul passes NaN on, even times zero, at n = %i', (n) => {
    const a = zeros([n, n], { dtype });
    a.set([1, 2], NaN);
    const isNaNByRow = matmul(a, zeros([n, n], { dtype }))
      .real.toArray()
      .map((row) => row.every(Number.isNaN));
    expect(isNaNByRow).toEqual(isNaNByRow.map((_, i) => i === 1));
  });
});
