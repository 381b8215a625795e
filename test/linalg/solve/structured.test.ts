// The options that tell solve, svd and pinv of a matrix's structure, and the driver 'gelss'.
import * as ln from 'lnarray';
import { describe, expect, test } from 'vitest';
import {
  DTYPES,
  expectProduct,
  expectSame,
  expectSolves,
  expectSvd,
  randomArray,
} from '../../support/matrices.js';

describe.each(DTYPES)('%s', (dtype) => {
  const [a, b] = [randomArray([3, 6, 6], dtype), randomArray([3, 6, 6], dtype, 2)];
  const [hermitian, definite] = [a.add(a.h), ln.matmul(b, b.h).add(ln.eye(6, { dtype }))];

  test('solve with assumeA and transposed', () => {
    expectSolves(a.t, ln.solve(a, b, { transposed: true }), b);
    for (const [assumeA, x] of [
      ['sym', a.add(a.t)],
      ['her', hermitian],
      ['pos', definite],
    ]) {
      expectSolves(x, ln.solve(ln.triu(x), b, { assumeA }), b);
      expectSolves(x.t, ln.solve(ln.tril(x), b, { assumeA, lower: true, transposed: true }), b);
    }
  });

  test("lstsq by 'gelss'", () => {
    expectSolves(a, ln.lstsq(a, b, { driver: 'gelss' }), b);
  });

  test('svd of a Hermitian matrix', () => {
    expectSvd(hermitian, ln.svd(ln.tril(hermitian), { hermitian: true }));
  });

  test('pinvh, and pinv of a Hermitian matrix', () => {
    const tall = randomArray([2, 7, 4], dtype);
    const low = ln.matmul(tall, tall.h);
    const { pinv, rank } = ln.pinvh(low, { returnRank: true });
    expect(rank.toArray()).toEqual([4, 4]);
    expectProduct(low, low, pinv, low);
    expectSame(ln.pinv(low, { hermitian: true }), pinv);
  });
});
