// Large results are made in memory that is not cleared first.
import { broadcastTo, inv, matmul, qr, zeros } from 'lnarray';
import { afterEach, expect, test, vi } from 'vitest';
import { expectSame, randomArray } from '../support/matrices.js';

afterEach(() => vi.restoreAllMocks());

const a = randomArray([3000, 3, 3]);
a.set(7, 0);

const results = () => [
  inv(a, { onError: 'nan' }),
  ...qr(a),
  ...qr(broadcastTo(zeros([3, 3]), a.shape)),
  matmul(zeros([200, 0]), zeros([0, 200])),
];

test.each([
  ['holds junk', (bytes) => new Uint8Array(bytes).fill(0x55)],
  ['is part of a larger buffer', (bytes) => new Uint8Array(bytes + 8).subarray(8)],
])('results are right when that memory %s', (_, allocate) => {
  const expected = results();
  const spy = vi.spyOn(Buffer, 'allocUnsafeSlow').mockImplementation(allocate);
  results().forEach((result, i) => {
    expectSame(result, expected[i]);
    expect(result.data.buffer.byteLength).toBe(result.data.byteLength);
  });
  expect(spy).toHaveBeenCalled();
});
