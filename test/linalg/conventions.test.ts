// What the decompositions have in common: named results, options, layouts, empty axes and failures.
import * as ln from 'lnarray';
import { array, load, lq, lu, multiDot, qr, savez, svd } from 'lnarray';
import { describe, expect, test } from 'vitest';
import * as check from '../support/matrices.js';
import { DTYPES, epsOf, errorOf, expectSame, randomArray } from '../support/matrices.js';
import { STACK_SHAPES } from '../support/shapes.js';

test('empty axes and failures', () => {
  const none = ln.zeros([2, 0, 0]);
  for (const x of [
    ln.hessenberg(none),
    ln.rq(none).r,
    ln.ldl(none).d,
    ln.ordqz(none, none).z,
    ln.gejsv(none).u,
    ln.pinvh(none),
    ln.schur(none, { sort: 'ouc' }).t,
  ]) {
    expect(x.shape).toEqual([2, 0, 0]);
  }
  expect(ln.nnls(ln.zeros([2, 0]), [3, 4]).rnorm.item()).toBe(5);
  expect(ln.eigvals([[1]], { b: [[0]] }).get(0).re).toBe(Infinity);
  expect(errorOf(() => ln.eig([[0]], { b: [[0]] })).code).toBe('SINGULAR');
  const { code, indices } = errorOf(() =>
    ln.solve([[[1]], [[-1]], [[NaN]]], [1], { assumeA: 'pos' }),
  );
  expect([code, indices]).toEqual(['NOT_POSITIVE_DEFINITE', [[1], [2]]]);
  expect(ln.schur([[[1]], [[NaN]]], { sort: 'rhp', onError: 'nan' }).sdim.toArray()).toEqual([
    1, 0,
  ]);
  expect(() => ln.rsf2csf(ln.ones([3, 3]), ln.eye(3))).toThrow('not triangular');
});

describe.each(DTYPES)('%s', (dtype) => {
  describe.each(STACK_SHAPES.map((shape) => [shape]))('%j', (shape) => {
    const a = randomArray(shape, dtype);

    test('the layout of the input does not matter', () => {
      for (const other of check.layoutsOf(a)) {
        for (const factor of [svd, qr, lq, lu]) {
          const expected = factor(a);
          factor(other).forEach((x, i) => expectSame(x, expected[i]));
        }
        expectSame(other, a);
      }
    });
  });
});

test('several results are an object with named fields, which also reads in order', () => {
  const result = svd([
    [3, 0],
    [0, 4],
  ]);
  const [u, s, vh, rest] = result;
  expect([u === result.u, s === result.s, vh === result.vh, rest]).toEqual([
    true,
    true,
    true,
    undefined,
  ]);
  expect([result.length, result[1] === s]).toEqual([3, true]);
  expect(Object.keys(result)).toEqual(['u', 's', 'vh']);
  expect(array(JSON.parse(JSON.stringify(result)).s).toArray()).toEqual([4, 3]);
  expect(Object.keys(load(savez(result)))).toEqual(['u', 's', 'vh']);
  expect(
    multiDot(
      qr([
        [3, 0],
        [0, 4],
      ]),
    ).toArray(),
  ).toEqual([
    [3, 0],
    [0, 4],
  ]);
  expect(array(structuredClone(result).s).toArray()).toEqual([4, 3]);
});

test('options are checked', () => {
  expect(() => svd([[1]], { full_matrices: false })).toThrow(/svd: unknown option 'full_matrices'/);
  expect(() => svd([[1]], { driver: 'gesvj' })).toThrow(TypeError);
  expect(() => qr([[1]], { mode: 'economic' })).toThrow(/qr: the option mode must be one of/);
  expect(() => lq([[1]], { mode: 'r' })).toThrow(TypeError);
  expect(() => lu([[1]], 'raw')).toThrow(/lu: the options must be an object/);
  expect(() => svd([1, 2])).toThrow(
    'svd: a must be a matrix or a stack, (...,m,n), but it is (2,).',
  );
});

test.each(['u', 'l'] as const)('uplo may be %s', (uplo) => {
  const upper = { uplo: uplo.toUpperCase() as 'U' | 'L' };
  const [a, d, e] = [[3, 3], [3], [2]].map((shape) => randomArray(shape));
  expectSame(ln.eigvalsh(a, { uplo }), ln.eigvalsh(a, upper));
  expectSame(ln.bdsdc(d, e, { uplo }).u, ln.bdsdc(d, e, upper).u);
  expectSame(ln.bdsqr(d, e, { uplo, u: a }).u, ln.bdsqr(d, e, { ...upper, u: a }).u);
});

test.each(DTYPES)("a negative rcond is LAPACK's machine precision, in %s", (dtype) => {
  const a = ln.diag([1, 0.75 * epsOf(dtype), 0.25 * epsOf(dtype)]).astype(dtype);
  const b = ln.ones([3], { dtype });
  for (const driver of [undefined, 'gelsy'] as const) {
    expect(ln.lstsq(a, b, { rcond: -1, driver, full: true }).rank.item()).toBe(2);
  }
  const kept = ln.diagonal(ln.pinv(a, { rcond: -1 })).abs();
  expect(kept.toArray().map(Math.sign)).toEqual([1, 1, 0]);
  expect(ln.orth(a, { rcond: -1 }).shape).toEqual([3, 2]);
  expect(ln.nullSpace(a, { rcond: -1 }).shape).toEqual([3, 1]);
});
