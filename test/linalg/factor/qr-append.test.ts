// qrAppend, which updates the triangular factor of QR with more rows.
import { describe, expect, test } from 'vitest';
import { concatenate, qr, qrAppend, ShapeError, zeros } from 'lnarray';
import { DTYPES, errorOf, expectProduct, expectSame, expectUpper } from '../../support/matrices.js';
import { multiply, randomArray } from '../../support/matrices.js';

/** r is a triangular factor of a if rᴴ r = aᴴ a. */
function expectFactor(r, a) {
  expectUpper(r);
  expectProduct(multiply(a.h, a).astype(r.dtype), r.h, r);
}

describe.each(DTYPES)('qrAppend, %s', (dtype) => {
  const a = randomArray([90, 7], dtype);
  const empty = zeros([0, 7], { dtype });

  test('folds blocks of any height', () => {
    let [r, done] = [empty, 0];
    for (const height of [2, 0, 1, 30, 57]) {
      const rows = a.slice(`${done}:${(done += height)}`);
      const expected = qr(concatenate([r, rows]), { mode: 'r' });
      r = qrAppend(r, rows);
      expectSame(r, expected);
      expect(r.shape).toEqual([Math.min(done, 7), 7]);
      expectFactor(r, a.slice(`:${done}`));
    }
  });

  test('merges two factors, and takes one row as a vector', () => {
    const [top, bottom] = [':40', '40:89'].map((part) => qrAppend(empty, a.slice(part)));
    const before = top.copy();
    expectFactor(qrAppend(qrAppend(top, bottom), a.slice(89)), a);
    expectSame(top, before);
  });

  test('broadcasts', () => {
    const [r, rows] = [randomArray([2, 1, 3, 3], dtype), randomArray([4, 5, 3], dtype, 2)];
    const all = qrAppend(r, rows);
    expect(all.shape).toEqual([2, 4, 3, 3]);
    expectSame(all.slice(1, 2), qrAppend(r.slice(1, 0), rows.slice(2)));
  });
});

test('qrAppend promotes, and refuses what does not fit', () => {
  expect(qrAppend(zeros([0, 2]), zeros([3, 2], { dtype: 'complex64' })).dtype).toBe('complex128');
  expect(() => qrAppend(zeros([3, 3]), zeros([5, 4]))).toThrow(ShapeError);
  expect(() => qrAppend(zeros([2, 3, 3]), zeros([4, 5, 3]))).toThrow('do not broadcast');
  expect(errorOf(() => qrAppend(zeros([0, 2]), [[1, NaN]])).code).toBe('NON_FINITE');
  expect(qrAppend(zeros([0, 2]), [[1, NaN]], { onError: 'nan' }).toArray()).toEqual([[NaN, NaN]]);
});
