// Every number of threads gives the same bits, and they are right.
import * as ln from 'lnarray';
import { expect, test } from 'vitest';
import { DTYPES, errorOf, expectOrthonormal, expectProduct } from '../../support/matrices.js';
import { expectSvd, randomArray, wide } from '../../support/matrices.js';
import { bitsOf, largeCalls, watchWorkers } from './support.js';

test.each(DTYPES)('%s has the same bits on 1, 2, 3 and 8 threads', async (dtype) => {
  watchWorkers();
  const calls = Object.entries(largeCalls(dtype));
  const expected = calls.map(([, call]) => bitsOf(call()));
  for (const threads of [2, 3, 8]) {
    await ln.init({ threads });
    expect(ln.threadInfo().threads).toBe(threads);
    calls.forEach(([name, call], i) => {
      expect(bitsOf(call()).equals(expected[i]), `${name} on ${threads}`).toBe(true);
    });
  }
});

test.each(['float64', 'complex64'])(
  'the sums that are cut by size are right in %s',
  async (dtype) => {
    watchWorkers();
    await ln.init({ threads: 2 });
    const a = randomArray([385, 370], dtype);
    expectSvd(a, ln.svd(a, { fullMatrices: false }));
    const hermitian = a.slice(':370').add(a.slice(':370').h);
    for (const uplo of ['L', 'U']) {
      const { eigenvalues, eigenvectors: v } = ln.eigh(hermitian, { uplo });
      expectProduct(hermitian, wide(v).mul(eigenvalues.r), v.h);
      expectOrthonormal(v);
    }
  },
);

test('a shared stack reports its failures, keeps a divisor, and writes into out', async () => {
  const seen = watchWorkers();
  const a = randomArray([6000, 16, 16]);
  const quotient = () => bitsOf(ln.solve(a.slice(0), a));
  const expected = [bitsOf(ln.inv(a)), quotient()];
  await ln.init({ threads: 3 });
  do {
    const out = a.t.copy().t;
    expect(bitsOf(ln.inv(out, { out })).equals(expected[0])).toBe(true);
    expect(quotient().equals(expected[1])).toBe(true);
  } while (seen.chunks() === 0);
  const singular = Array.from({ length: 60 }, (_, i) => [97 * i + 30]);
  for (const index of singular) a.set(index, 0);
  expect(errorOf(() => ln.inv(a)).indices).toEqual(singular);
});

test("the lapack namespace's routines have the same bits too", async () => {
  watchWorkers();
  const factors = () => {
    const { data } = randomArray([300, 300]);
    expect(ln.lapack.dgetrf(300, 300, data, 300, new Int32Array(300))).toBe(0);
    return Buffer.from(data.buffer);
  };
  const expected = factors();
  await ln.init({ threads: 3 });
  expect(factors().equals(expected)).toBe(true);
});
