// cdist where cancellation, overflow or underflow threaten. test/numpy/ compares it with SciPy's.
import { array, cdist, diagonal, ShapeError, stack, zeros } from 'lnarray';
import { expect, test } from 'vitest';
import { DTYPES, expectSame, randomArray } from '../../support/matrices.js';

const METRICS = ['euclidean', 'sqeuclidean', 'cosine', 'cityblock'];

test('close points far from the origin keep their digits', () => {
  const [a, b] = [[[1e12, -1e12]], [[1e12 + 3 / 1024, -1e12 + 4 / 1024]]];
  expect(cdist(a, b).item()).toBe(5 / 1024);
  expect(cdist(a, b, { metric: 'cityblock' }).item()).toBe(7 / 1024);
  const small = cdist([[1, 0]], [[1, 1e-10]], { metric: 'cosine' }).item();
  expect(Math.abs(small / 5e-21 - 1)).toBeLessThan(4 * Number.EPSILON);
});

test.each([2 ** -1070, 2 ** -600, 2 ** 600])('the scale %d does no harm', (scale) => {
  const points = array([
    [0, 4],
    [3, 0],
  ]).mul(scale);
  expect(cdist(points, points).toArray()).toEqual([
    [0, 5 * scale],
    [5 * scale, 0],
  ]);
  expect(cdist(points, points, { metric: 'cosine' }).toArray()).toEqual([
    [0, 1],
    [1, 0],
  ]);
});

test.each(METRICS)('%s is 0 for equal points, symmetric, and the same in any batch', (metric) => {
  for (const dtype of DTYPES) {
    const points = randomArray([2, 301, 23], dtype).add(1000);
    const all = cdist(points, points, { metric });
    expect(diagonal(all).any().item()).toBe(false);
    expect(all.sub(all.t).any().item()).toBe(false);
    const parts = [...points].map((p) => cdist(p.slice('5:8'), p.slice('290:'), { metric }));
    expectSame(all.slice(':', '5:8', '290:'), stack(parts));
  }
});

test('NaN and Inf reach only their own distances', () => {
  const b = [[1], [NaN], [Infinity], [0]];
  expect(cdist([[3]], b).toArray()).toEqual([[2, NaN, Infinity, 3]]);
  expect(cdist([[3]], b, { metric: 'cosine' }).toArray()).toEqual([[0, NaN, NaN, NaN]]);
  expect(cdist(zeros([1, 0]), zeros([2, 0])).toArray()).toEqual([[0, 0]]);
});

test('points must be rows of one length', () => {
  expect(() => cdist([1, 2], [[1, 2]])).toThrow(ShapeError);
  expect(() => cdist([[1, 2]], [[1]])).toThrow(/^cdist: a is \(1,2\).*b is \(1,1\)/);
});
