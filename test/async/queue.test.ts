// How calls of lnarray/async wait, stop and outlive their workers.
import { AsyncLocalStorage } from 'node:async_hooks';
import { getEventListeners } from 'node:events';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { ALLOWED } from '../../src/async/protocol.js';
import { later, ln, runners, usage, withoutSharedMemory } from './support.js';

const rng = ln.random.defaultRng(0);
/** Minutes of work, so that a call that is not stopped fails its test. */
const endless = [rng.random([2, 700, 700]).mul(1e-3), 2n ** 20_000n];
const quick = async () => (await later.det([[3]])).item();

afterEach(() => vi.unstubAllGlobals());

// This comes first, since a runner that starts without shared memory stays without it.
test('a lone call lends a thread to a smaller one, and gets it back', async () => {
  ln.setNumThreads(3);
  const controller = new AbortController();
  onTestFinished(() => controller.abort());
  const call = later.matrixPower(...endless, { signal: controller.signal });
  await null;
  const { control } = runners.find(({ allowed }) => allowed === 3);
  const small = quick();
  await null;
  expect(control[ALLOWED]).toBe(2);
  await small;
  expect(control[ALLOWED]).toBe(3);
  controller.abort();
  await expect(call).rejects.toThrow();
});

describe.each([
  ['with shared memory', () => {}],
  ['without it', withoutSharedMemory],
])('%s', (_, prepare) => {
  test('calls queue within the limit on threads', async () => {
    prepare();
    const a = rng.random([600, 12, 12]);
    for (const threads of [3, 1]) {
      ln.setNumThreads(threads);
      usage.peak = 0;
      const first = later.svd(a);
      await null;
      await Promise.all([first, ...Array.from({ length: 5 }, () => later.svdvals(a))]);
      expect(usage.peak).toBe(threads);
    }
  });

  test.each([1, 3])(
    'a small call overtakes endless ones that have all %i threads',
    async (threads) => {
      prepare();
      ln.setNumThreads(threads);
      const controller = new AbortController();
      const { signal } = controller;
      onTestFinished(() => controller.abort());
      const calls = [later.matrixPower(...endless, { signal })];
      await null;
      // This one is no smaller, so it waits.
      let hasBegun = false;
      calls.push(later.matrixPower(...endless, { signal, onProgress: () => (hasBegun = true) }));
      expect(await Promise.all([quick(), quick(), quick()])).toEqual([3, 3, 3]);
      if (threads === 1 || globalThis.SharedArrayBuffer) expect(hasBegun).toBe(false);
      controller.abort();
      await Promise.allSettled(calls);
    },
  );

  test('a signal stops a running call, and the others go on', async () => {
    prepare();
    ln.setNumThreads(2);
    const controller = new AbortController();
    const reason = new Error('enough');
    let other;
    const onProgress = () => {
      other ??= quick();
      setTimeout(() => controller.abort(reason), 50);
    };
    const call = later.matrixPower(...endless, { signal: controller.signal, onProgress });
    await expect(call).rejects.toBe(reason);
    expect(await other).toBe(3);
    expect(usage.now).toBe(0);
  });
});

test('a signal stops calls that wait, and has one listener, until they end', async () => {
  const controller = new AbortController();
  const { signal } = controller;
  await later.outer([1], [2], { signal });
  expect(getEventListeners(signal, 'abort')).toHaveLength(0);
  const calls = Array.from({ length: 20 }, () => later.matmul([1], [2], { signal }));
  expect(getEventListeners(signal, 'abort')).toHaveLength(1);
  controller.abort('no');
  calls.push(later.det([[1]], { signal }));
  for (const { reason } of await Promise.allSettled(calls)) expect(reason).toBe('no');
  expect(getEventListeners(signal, 'abort')).toHaveLength(0);
});

test('onProgress runs in the context of its own call', async () => {
  const storage = new AsyncLocalStorage();
  const seen = [];
  const onProgress = () => seen.push(storage.getStore());
  for (const name of ['a', 'b']) await storage.run(name, () => later.det([[1]], { onProgress }));
  expect(seen).toEqual(['a', 'b']);
});

test('a call keeps the kernels that were chosen when it was made', async () => {
  const a = rng.random([40, 40]);
  const calls = [false, true, false].map((on) => {
    ln.setReproducible(on);
    return [later.inv(a), ln.inv(a)];
  });
  for (const [call, expected] of calls) expect((await call).data).toEqual(expected.data);
});

test('an idle worker ends', async () => {
  await quick();
  const alive = () => runners.filter(({ threadId }) => threadId > 0);
  expect(alive()).not.toEqual([]);
  await vi.waitFor(() => expect(alive()).toEqual([]), { timeout: 60_000, interval: 200 });
  expect(await quick()).toBe(3);
});

test('an error in onProgress stops the call', async () => {
  const onProgress = () => {
    throw new SyntaxError('mine');
  };
  await expect(later.matrixPower(...endless, { onProgress })).rejects.toThrow('mine');
  await expect(later.det([[1]], { onProgress })).rejects.toThrow('mine');
  expect(usage.now).toBe(0);
});

test('a worker that dies rejects its call, and is replaced', async () => {
  const onProgress = () => runners.find(({ allowed }) => allowed > 0)?.terminate();
  await expect(later.matrixPower(...endless, { onProgress })).rejects.toThrow(
    'matrixPower: its worker died',
  );
  expect(await quick()).toBe(3);
});

test('LNARRAY_NUM_THREADS is held to the same limit as setNumThreads', async () => {
  vi.stubEnv('LNARRAY_NUM_THREADS', '1000');
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.doMock('lnarray:runner', () => ({ default: '' }));
  const { threadLimit } = await import('../../src/async/host.js');
  expect(threadLimit()).toBe(64);
});
