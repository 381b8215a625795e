// A call that is repeated finds its layout in the memo, whatever other calls come between.
import * as ln from 'lnarray';
import { afterEach, expect, test, vi } from 'vitest';
import { Memo } from '../../src/stack/memo.js';
import { randomArray } from '../support/matrices.js';

afterEach(() => vi.restoreAllMocks());

/** How often `step` misses a memo once it has run twice. A full memo is emptied at most once. */
function missesOf(step) {
  step();
  step();
  const set = vi.spyOn(Memo.prototype, 'set');
  step();
  return set.mock.calls.length;
}

const [f, h, p, z] = [[6, 6], [3, 6], [6, 6], [3]].map((shape, i) =>
  randomArray(shape, 'float64', i + 1),
);

test('a shape that is new at each step misses', () => {
  let rows = 500;
  expect(missesOf(() => ln.ones([rows++, 6]).matmul(f))).toBeGreaterThan(0);
});

test('a step of a Kalman filter', () => {
  const step = () => {
    const predicted = ln.matmul(f, p, f.t);
    const gain = ln.matmul(predicted, h.t, ln.matmul(h, predicted, h.t).inv);
    gain.matmul(z.sub(h.matmul(f.slice(0))));
    ln.eye(6).sub(gain.matmul(h)).matmul(predicted);
  };
  expect(missesOf(step)).toBe(0);
});

test('calls that differ only in the sizes of their results', () => {
  const step = () => {
    for (const fullMatrices of [true, false]) ln.svd(h, { fullMatrices });
    for (const mode of ['reduced', 'complete', 'r']) ln.qr(h.t, { mode });
  };
  expect(missesOf(step)).toBe(0);
  expect([true, false].map((fullMatrices) => ln.svd(h, { fullMatrices }).vh.rows)).toEqual([6, 3]);
});

test('hundreds of shapes in turn', () => {
  const matrices = Array.from({ length: 400 }, (_, i) =>
    ln.ones([1 + (i % 20), 1 + ((i / 20) | 0)]),
  );
  expect(missesOf(() => matrices.forEach((a) => a.matmul(a.t)))).toBe(0);
});

test('a memo does not grow without bound', () => {
  const memo = new Memo();
  const key = (n) => [{ dtype: 'float64', shape: [n], strides: [1] }];
  for (let n = 0; n < 5000; n++) memo.set(key(n), 'tag', n);
  expect([memo.get(key(0), 'tag'), memo.get(key(4999), 'tag')]).toEqual([undefined, 4999]);
});
