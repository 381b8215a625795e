// The cutoffs and the rank of pinv, and `out` for least squares.
import * as ln from 'lnarray';
import { assertAllClose } from 'lnarray/testing';
import { describe, expect, test } from 'vitest';
import { DTYPES, epsOf, expectSame, isSingle, randomArray } from '../../support/matrices.js';

describe.each(DTYPES)('%s', (dtype) => {
  const { q } = ln.qr(randomArray([5, 5], dtype));
  const withValues = (values) => q.mul(ln.array(values).astype(dtype)).matmul(q.h);
  const a = withValues([8, 4, 2, 1, 0]);

  test.each([false, true])(
    'pinv drops values up to atol + rtol s[0]; hermitian: %s',
    (hermitian) => {
      for (const [options, expected] of [
        [{}, 4],
        [{ atol: 1e-300 }, 4],
        [{ atol: 1.5 }, 3],
        [{ rtol: 0.3 }, 2],
        [{ rtol: 0.3, atol: 2 }, 1],
        [{ rcond: 0.3, atol: 2 }, 1],
        [{ atol: Infinity }, 0],
        [{ rtol: Infinity }, 0],
      ] as const) {
        const { pinv, rank } = ln.pinv(a, { ...options, hermitian, returnRank: true });
        expect([rank.dtype, rank.item()]).toEqual(['int32', expected]);
        const inverses = [1 / 8, 1 / 4, 1 / 2, 1, 0].map((x, i) => (i < expected ? x : 0));
        assertAllClose(pinv, withValues(inverses), { atol: 100 * epsOf(dtype), rtol: 0 });
        expectSame(ln.pinv(a, { ...options, hermitian }), pinv);
      }
    },
  );

  test('atol is in the units of a, at any scale', () => {
    for (const scale of isSingle(dtype) ? [2 ** 120, 2 ** -100] : [2 ** 1015, 2 ** -1000]) {
      const { rank } = ln.pinv(a.mul(scale), { atol: 3 * scale, returnRank: true });
      expect(rank.item()).toBe(2);
    }
  });

  test('the rank of each matrix of a stack, of a vector and of an empty matrix', () => {
    const rankOf = (x) => ln.pinv(x, { returnRank: true, onError: 'nan' }).rank.toArray();
    expect(rankOf(ln.stack([q, a, a.mul(NaN), a.mul(0)]))).toEqual([5, 4, 0, 0]);
    expect(rankOf(q.slice(0))).toBe(1);
    expect(rankOf(ln.zeros([2, 0, 3], { dtype }))).toEqual([0, 0]);
  });

  test('lstsq and rlstsq write to out, which may be strided or an input', () => {
    const b = randomArray([5, 2], dtype, 2);
    const out = ln.zeros([2, 5], { dtype }).t;
    expect(ln.lstsq(a, b, { out })).toBe(out);
    expectSame(out, ln.lstsq(a, b));
    expectSame(ln.lstsq(a.pinv, b, { out }), a.matmul(b));
    const rows = b.t.copy();
    expect(ln.rlstsq(rows, a, { out: rows })).toBe(rows);
    expectSame(rows, ln.rlstsq(b.t, a));
  });
});

test('options that do not fit are refused by name', () => {
  const [a, b] = [ln.eye(2), ln.ones([2])];
  expect(() => ln.pinv(a, { rcond: 0.1, rtol: 0.1 })).toThrow('one of rcond and rtol');
  expect(() => ln.pinv(a, { atol: -1 })).toThrow('atol must be a number that is not negative');
  expect(() => ln.pinv(a, { rtol: NaN })).toThrow('rtol must be');
  expect(() => ln.lstsq(a, b, { out: ln.zeros([3]) })).toThrow('the result is (2,), but out is');
  expect(() => ln.lstsq(a, b, { out: b, full: true })).toThrow('cannot be given with full');
});
