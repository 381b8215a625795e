// When there are workers, and what becomes of a call when they fail.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import * as ln from 'lnarray';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { currentModule } from '../../../src/wasm/loader.js';
import { defaultThreads, quotaOf } from '../../../src/wasm/threads/default-count.js';
import { HAS_OWN_BLAS } from '../../support/binary.js';
import { randomArray } from '../../support/matrices.js';
import { bitsOf, watchWorkers } from './support.js';

const [matrix, stack] = [randomArray([3, 300, 300]), randomArray([900, 9, 9])];
const CALLS = {
  // The result lands on the input, which a second try of a matrix must still find whole.
  tasks() {
    const out = matrix.copy();
    return bitsOf(ln.inv(out, { out }));
  },
  chunks: () => bitsOf(ln.svd(stack)),
};

const STALL = 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 30)';

// The other builds have no threaded kernels.
const kinds = HAS_OWN_BLAS ? Object.keys(CALLS) : ['chunks'];

describe.each(kinds)('a call that shares its %s', (kind) => {
  test.each([
    ['works', ''],
    ['traps', "throw new WebAssembly.RuntimeError('unreachable')"],
    ['dies', 'process.exit(1)'],
    ['stalls, and then writes', STALL],
  ])('is right when a worker %s, and so is the next', async (_, hook) => {
    const seen = watchWorkers({ hook });
    const expected = CALLS[kind]();
    await ln.init({ threads: 2 });
    do expect(CALLS[kind]().equals(expected)).toBe(true);
    while (seen[kind]() === 0);
    expect(CALLS[kind]().equals(expected)).toBe(true);
    expect(ln.threadInfo().threads).toBe(2);
  });

  test('does not wait for a worker that has not started', () => {
    const seen = watchWorkers({
      prelude: 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)',
    });
    const expected = CALLS[kind]();
    ln.setNumThreads(2);
    expect(CALLS[kind]().equals(expected)).toBe(true);
    expect([seen.workers.length, seen[kind]()]).toEqual([1, 0]);
  });
});

test('workers load a module that is first used after they have started', async () => {
  const seen = watchWorkers();
  const expected = bitsOf(ln.schur(stack));
  await ln.init({ threads: 2 });
  do expect(bitsOf(ln.schur(stack)).equals(expected)).toBe(true);
  while (seen.chunks() < 5);
  expect(seen.workers).toHaveLength(1);
});

test('a worker that is killed between calls is replaced', async () => {
  const seen = watchWorkers();
  const expected = CALLS.chunks();
  await ln.init({ threads: 2 });
  await seen.workers[0].terminate();
  expect(CALLS.chunks().equals(expected)).toBe(true);
  expect(seen.workers).toHaveLength(2);
});

test('where a worker cannot start, there is one thread and a reason', async () => {
  const seen = watchWorkers({ prelude: "throw new Error('no room')" });
  const expected = CALLS.tasks();
  await ln.init({ threads: 2 });
  expect(ln.threadInfo()).toEqual({
    threads: 1,
    reason: 'a worker could not start: Error: no room',
  });
  expect(CALLS.tasks().equals(expected)).toBe(true);
  expect(seen.workers).toHaveLength(1);
});

test('small calls start no worker, and one thread ends those that there are', async () => {
  const seen = watchWorkers();
  ln.setNumThreads(2);
  ln.svd(randomArray([60, 60]));
  ln.inv(randomArray([50_000, 3, 3]));
  ln.matmul(randomArray([1000, 1000]), randomArray([1000])).sum();
  expect(seen.workers).toHaveLength(0);
  CALLS.tasks();
  const ended = once(seen.workers[0], 'exit');
  ln.setNumThreads(1);
  await ended;
  expect(ln.threadInfo()).toEqual({ threads: 1, reason: 'the program set that number' });
});

test('a process that is stopped and continued keeps its workers', async () => {
  // While the caller waits for a task, its clock jumps by a minute.
  const seen = watchWorkers({ hook: STALL });
  const expected = CALLS.tasks();
  await ln.init({ threads: 2 });
  const [{ wait }, now] = [Atomics, performance.now.bind(performance)];
  let jumps = 0;
  onTestFinished(() => void vi.restoreAllMocks());
  vi.spyOn(performance, 'now').mockImplementation(() => now() + 60_000 * jumps);
  vi.spyOn(Atomics, 'wait').mockImplementation((words, at, value) => {
    if (jumps > 0) return wait(words, at, value, 1);
    jumps++;
    return 'timed-out';
  });
  const terminate = vi.spyOn(seen.workers[0], 'terminate');
  do expect(CALLS.tasks().equals(expected)).toBe(true);
  while (jumps === 0 && HAS_OWN_BLAS);
  expect(terminate).not.toHaveBeenCalled();
});

test('a compiled module has no bytes to share, and says so', async () => {
  watchWorkers();
  const previous = currentModule('test');
  onTestFinished(() => ln.init(previous));
  const bytes = readFileSync(new URL('../../../build/lnarray.wasm', import.meta.url));
  await ln.init(new WebAssembly.Module(bytes), { threads: 2 });
  expect(ln.threadInfo()).toEqual({ threads: 1, reason: expect.stringMatching('compiled module') });
  await ln.init(bytes, { threads: 2 });
  expect(ln.threadInfo().threads).toBe(2);
});

test.each([0, -1, 1.5, NaN, Infinity, '2', null, 2n])('%s threads is a TypeError', async (n) => {
  expect(() => ln.setNumThreads(n)).toThrow(TypeError);
  await expect(ln.init({ threads: n })).rejects.toThrow(TypeError);
});

test('the environment sets the default, unless it holds no count', () => {
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv('LNARRAY_NUM_THREADS', '5');
  expect(defaultThreads()).toEqual({ threads: 5, reason: 'set by LNARRAY_NUM_THREADS' });
  vi.stubEnv('LNARRAY_NUM_THREADS', 'many');
  expect(defaultThreads().reason).toMatch("LNARRAY_NUM_THREADS is 'many'");
});

test.each([
  ['0::/', { 'cpu.max': 'max 100000' }, Infinity],
  ['0::/', { 'cpu.max': '250000 100000' }, 2],
  ['0::/', { 'cpu.max': '50000 100000' }, 1],
  ['0::/a/b', { 'a/cpu.max': '300000 100000', 'a/b/cpu.max': '600000 100000' }, 3],
  ['4:cpu,cpuacct:/x', { 'cpu/cpu.cfs_quota_us': '400000', 'cpu/cpu.cfs_period_us': '100000' }, 4],
  ['4:cpu:/', { 'cpu/cpu.cfs_quota_us': '-1', 'cpu/cpu.cfs_period_us': '100000' }, Infinity],
  ['', {}, Infinity],
])('the group %s with %j is worth %d cores', (group, files, cores) => {
  const read = (path) =>
    path === '/proc/self/cgroup'
      ? `${group}\n`
      : (files[path.replace('/sys/fs/cgroup/', '')] ?? '');
  expect(quotaOf(read)).toBe(cores);
});
