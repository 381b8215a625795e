// The number of threads that the program wants, and the starting and ending of the thread pool.
import { describe } from '../../errors.js';
import { checkArity } from '../../options.js';
import { bytesOfBinary } from '../loader.js';
import { whyNoThreads } from '../worker-host.js';
import { defaultThreads, type ThreadInfo } from './default-count.js';
import { compileShared, type SharedBinary } from './patch-memory.js';
import { Pool } from './pool.js';

export type { ThreadInfo };

/** The most threads. Each worker's stack takes some of the 4 GiB that WebAssembly can address. */
const MAX_THREADS = 64;

let wanted: ThreadInfo | undefined;
let chosen: number | undefined;
/** Why the last pool could not start. No other is tried until the number is set again. */
let failure: string | undefined;
let pool: Pool | undefined;
let shared: { plain: WebAssembly.Module; binary: SharedBinary } | undefined;
/**
 * The memory of a pool that was ended because its heap grew too large. Engines are slow to collect
 * shared memory, so the next pool reuses it if it is still there.
 */
let retired:
  { binary: SharedBinary; threads: number; memory: WeakRef<WebAssembly.Memory> } | undefined;

/**
 * While `isSuspended` is set, calls use one thread, and the pool is kept for later.
 * @internal
 */
export const poolUse = { isSuspended: false };

/**
 * The number of threads, if the program has set one.
 * @internal
 */
export const chosenThreads = (): number | undefined => chosen && Math.min(chosen, MAX_THREADS);

export const isThreadCount = (n: unknown): boolean => Number.isSafeInteger(n) && (n as number) > 0;

/**
 * Sets how many threads a large call may use, the caller's among them. With 1 there are no workers.
 * Results have the same bits for every number.
 */
export function setNumThreads(n: number): void {
  checkArity('setNumThreads', arguments, 1);
  if (!isThreadCount(n)) {
    throw new TypeError(
      `setNumThreads: n must be a whole number from 1 up, but got ${describe(n)}.`,
    );
  }
  chosen = n;
  wanted = { threads: n, reason: 'the program set that number' };
  if (pool && (pool.threads !== n || !pool.isSound)) dropPool();
  failure = undefined;
}

/** How many threads a large call would use, and why not more. */
export function threadInfo(): ThreadInfo {
  checkArity('threadInfo', arguments, 0);
  failure ??= pool?.failure;
  const reason =
    (bytesOfBinary()
      ? whyNoThreads()
      : 'the binary came as a compiled module, and threads need its bytes') ??
    (failure && `a worker could not start: ${failure}`);
  if (reason) return { threads: 1, reason };
  wanted ??= defaultThreads();
  if (wanted.threads <= MAX_THREADS) return { ...wanted };
  return { threads: MAX_THREADS, reason: `the limit is ${MAX_THREADS}` };
}

/**
 * Ends the workers. `keepMemory` lets the next pool reuse their memory, which is safe only if no
 * worker is in the middle of a task.
 * @internal
 */
export function dropPool(keepMemory = false): void {
  if (!pool) return;
  failure ??= pool.failure;
  pool.stop();
  const { binary, threads, memory } = pool;
  retired = keepMemory ? { binary, threads, memory: new WeakRef(memory) } : undefined;
  pool = undefined;
}

/**
 * The pool for the binary in use, which is started if need be. There is none for one thread.
 * @internal
 */
export function poolFor(plain: WebAssembly.Module): Pool | undefined {
  if (poolUse.isSuspended) return undefined;
  if (pool?.plain === plain && pool.isSound) return pool;
  dropPool();
  const { threads } = threadInfo();
  if (threads === 1) return undefined;
  try {
    if (shared?.plain !== plain) shared = { plain, binary: compileShared(bytesOfBinary()!()) };
    const { binary } = shared;
    const isAlike = retired?.binary === binary && retired.threads === threads;
    pool = new Pool(plain, binary, threads, isAlike ? retired!.memory.deref() : undefined);
    retired = undefined;
  } catch (error) {
    failure = String(error);
  }
  return pool;
}
