// When heaps and workers are made, reused and given back. The clock is moved by hand.
import * as ln from 'lnarray';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { currentPool, dropPool } from '../../../src/wasm/lifetime.js';
import { freeGiB } from '../../../src/wasm/threads/address-space.js';
import { useThreads } from '../../../src/wasm/threads/settings.js';
import { HAS_OWN_BLAS } from '../../support/binary.js';
import { randomArray } from '../../support/matrices.js';
import { watchWorkers } from './support.js';

/** A product that needs `mib` MiB. With one column, it has no use for threads. */
function product(mib, columns = 8) {
  const result = ln.matmul(ln.broadcastTo(2, [1, 64 * mib, 2048]), ln.ones([2048, columns]));
  expect(result.get(0, -1, -1)).toBe(4096);
}

/** Workers that never finish starting, and so cannot end for idleness on a slow machine. */
const STALLED = { prelude: 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)' };

let clock = 0;
/** The memory of each instance that has been made during the test. */
let heaps;
const largeHeaps = () => heaps.filter(({ buffer }) => buffer.byteLength > 2 ** 27).length;

beforeEach(() => {
  vi.spyOn(performance, 'now').mockImplementation(() => (clock += 0.001));
  ln.det([[1]]);
  heaps = [];
  const { Instance } = WebAssembly;
  vi.spyOn(WebAssembly, 'Instance').mockImplementation(function (module, imports) {
    const instance = new Instance(module, imports);
    if (instance.exports.ln_run) heaps.push(imports?.env.memory ?? instance.exports.memory);
    return instance;
  });
});

afterEach(() => {
  clock += 10_000;
  ln.det([[1]]);
  dropPool();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

test.each([1, 2])(
  'on %i threads, a large heap is reused until it is no longer needed',
  (threads) => {
    const seen = watchWorkers(STALLED);
    ln.setNumThreads(threads);
    for (let i = 0; i < 2; i++) {
      product(130);
      clock += 1000;
      product(20);
    }
    const made = heaps.length;
    expect([made, seen.workers.length]).toEqual([threads - 1, threads - 1]);
    clock += 1000;
    for (let i = 0; i < 3; i++) product(20);
    expect([heaps.length, seen.workers.length]).toEqual([made + 1, threads - 1]);
  },
);

test('every number of threads, and calls that use none, share one large heap', () => {
  const seen = watchWorkers(STALLED);
  for (const threads of [3, 2, 4, 2]) {
    ln.setNumThreads(threads);
    product(threads === 3 ? 130 : 20);
  }
  product(130, 1);
  ln.setNumThreads(1);
  product(130);
  expect([heaps.length, largeHeaps(), seen.workers.length]).toEqual([1, 1, 3]);
});

test("an operator that is given the pool's large heap may make threaded calls", () => {
  watchWorkers();
  ln.setNumThreads(2);
  product(130);
  const first = currentPool();
  const n = 900_000;
  const stop = new Error('enough');
  let calls = 0;
  const matmul = () => {
    calls++;
    product(20);
    throw stop;
  };
  const operator = ln.linearOperator({ shape: [n, n], matmul });
  expect(() => ln.eigsh(operator, { k: 2 })).toThrow(stop);
  expect(calls).toBe(1);
  expect(currentPool()).not.toBe(first);
  product(20);
});

test.runIf(HAS_OWN_BLAS)('unless asked for, workers start only once they would repay it', () => {
  const seen = watchWorkers(STALLED);
  const a = randomArray([300, 300]);
  ln.setNumThreads(2);
  ln.matmul(a, a);
  dropPool();
  useThreads(2);
  // From here on, each reading of the clock takes a millisecond.
  vi.mocked(performance.now).mockImplementation(() => ++clock);
  for (let i = 0; i < 20; i++) {
    ln.matmul(a, a);
    clock += 5000;
  }
  expect(seen.workers).toHaveLength(1);
  for (let i = 0; i < 20; i++) ln.matmul(a, a);
  expect(seen.workers).toHaveLength(2);
});

test('a shared memory that is refused gets a smaller maximum, past which one thread works', () => {
  watchWorkers();
  const { Memory } = WebAssembly;
  vi.spyOn(WebAssembly, 'Memory').mockImplementation(function (limits) {
    if (limits.maximum > 2048) throw new RangeError('Out of memory');
    return new Memory(limits);
  });
  ln.setNumThreads(2);
  product(20);
  const pool = currentPool();
  product(130);
  product(20);
  expect(ln.threadInfo().threads).toBe(2);
  expect(pool).toBeDefined();
  expect(currentPool()).toBe(pool);
});

test("where Node's Worker throws, the web's is used, and is replaced with a large heap", () => {
  watchWorkers();
  const { getBuiltinModule } = process;
  const own = vi.mocked(getBuiltinModule).getMockImplementation();
  class Refused {
    constructor() {
      throw new Error('This platform does not support creating Workers');
    }
  }
  vi.mocked(getBuiltinModule).mockImplementation((name) =>
    name === 'node:worker_threads' ? { isMainThread: true, Worker: Refused } : own(name),
  );
  const events = [];
  vi.stubGlobal(
    'Worker',
    class {
      postMessage = ({ index }) => events.push(`start ${index}`);
      terminate = () => events.push('end');
    },
  );
  ln.setNumThreads(2);
  product(130);
  expect(ln.threadInfo().threads).toBe(2);
  clock += 2000;
  ln.det([[1]]);
  expect(events).toEqual(['start 1', 'end', 'start 1']);
});

test.each([
  ['17179869184', 15],
  ['unlimited', Infinity],
])('a limit of %s bytes leaves %d GiB', (limit, free) => {
  const files = {
    '/proc/self/limits': `Max locked memory 65536 65536 bytes\nMax address space    ${limit} unlimited`,
    '/proc/self/status': 'VmPeak:\t 9999999 kB\nVmSize:\t 1048576 kB\n',
  };
  expect(freeGiB((path) => files[path])).toBe(free);
});
