// Matrices with a pattern: Toeplitz, circulant, Hankel and the like.
import * as ln from 'lnarray';
import { expect, test } from 'vitest';

test('matrices with a pattern', () => {
  const text = (x) => x.toArray().join(';');
  expect(text(ln.toeplitz([1, 2], [9, 3, 4]))).toBe('1,3,4;2,1,3');
  expect(text(ln.circulant([1, 2, 3]))).toBe('1,3,2;2,1,3;3,2,1');
  expect(text(ln.hankel([1, 2], [9, 3, 4]))).toBe('1,2,3;2,3,4');
  expect(text(ln.companion([2, 4, 6]))).toBe('-2,-3;1,0');
  expect(text(ln.hilbert(2))).toBe(`1,0.5;0.5,${1 / 3}`);
  expect(text(ln.vander([2, 3], { n: 3 }))).toBe('4,2,1;9,3,1');
  expect(text(ln.blockDiag([1, 2], 3))).toBe('1,2,0;0,0,3');
  expect(
    text(
      ln.khatriRao(
        [
          [1, 2],
          [3, 4],
        ],
        [
          [5, 6],
          [7, 8],
        ],
      ),
    ),
  ).toBe('5,12;7,16;15,24;21,32');
  for (const make of [ln.toeplitz, ln.circulant, ln.hankel, ln.vander]) {
    expect([make(ln.ones([5, 2])).shape, make([]).shape]).toEqual([
      [5, 2, 2],
      [0, 0],
    ]);
  }
  expect(() => ln.companion([0, 1])).toThrow('must not be zero');
});
