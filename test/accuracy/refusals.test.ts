// Arguments that look odd but mean something, and errors that must name their cause.
import * as ln from 'lnarray';
import { afterEach, expect, test, vi } from 'vitest';
import { DTYPES, epsOf, expectSame, randomArray } from '../support/matrices.js';

test('matrixPower takes any whole number', () => {
  const turn = ln.array([
    [0, 1, 0],
    [0, 0, 1],
    [1, 0, 0],
  ]);
  const powers = [ln.eye(3), turn, turn.t];
  for (const n of [2 ** 60, -(2 ** 61), 1e300, 0n, 1n, -1n, 2n ** 70n + 1n]) {
    expectSame(ln.matrixPower(turn, n), powers[Number(((BigInt(n) % 3n) + 3n) % 3n)]);
  }
  expect(ln.matrixPower(turn, 1n).data).not.toBe(turn.data);
  for (const n of [0.5, Infinity, NaN]) {
    expect(() => ln.matrixPower(turn, n)).toThrow('n must be an integer');
  }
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

// This takes seconds, so it is part of the long run.
test.runIf(process.env.LNARRAY_SPARSE)(
  'choice draws more distinct items than a Set can hold',
  () => {
    const { data } = ln.random.defaultRng(1).choice(1e9, 17e6, { replace: false, shuffle: false });
    const seen = new Uint8Array(1e9 / 8);
    let repeats = 0;
    for (let i = 0; i < data.length; i++) {
      repeats += (seen[data[i] >> 3] >> (data[i] & 7)) & 1;
      seen[data[i] >> 3] |= 1 << (data[i] & 7);
    }
    expect([data.length, repeats]).toEqual([17e6, 0]);
  },
);

afterEach(() => vi.restoreAllMocks());

test('an engine without address space gets the cure', async () => {
  vi.resetModules();
  const fresh = await import('lnarray');
  const refuse = () =>
    vi.spyOn(WebAssembly, 'Instance').mockImplementation(function () {
      throw new RangeError('WebAssembly.Instance(): Out of memory');
    });
  const cure = /Out of memory.*ulimit -v.*--disable-wasm-trap-handler/;
  refuse();
  expect(() => fresh.det([[1]])).toThrow(cure);
  await expect(fresh.init()).rejects.toThrow(cure);
  vi.restoreAllMocks();
  await fresh.init();
  refuse();
  expect(() => fresh.det([[1]])).toThrow(cure);
});
