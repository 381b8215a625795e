// The number of threads that the program wants, and the number that it can have.
import { describe } from '../../errors.js';
import { checkArity } from '../../options.js';
import { currentPool, poolOf } from '../lifetime.js';
import { bytesOfBinary } from '../loader.js';
import { whyNoThreads } from '../worker-host.js';
import { threadsThatFit } from './address-space.js';
import { defaultThreads, type ThreadInfo } from './default-count.js';
import { compileShared, type SharedBinary } from './patch-memory.js';
import { workerTerms, type Pool } from './pool.js';

export type { ThreadInfo };

/**
 * The most threads. Each worker's stack takes some of the 4 GiB that WebAssembly can address.
 * @internal
 */
export const MAX_THREADS = 64;

let wanted: ThreadInfo | undefined;
let chosen: number | undefined;
/** Whether the program has asked for threads since the last large call. They start at the next. */
let isAsked = false;
let shared: SharedBinary | undefined;

/**
 * The number of threads, if the program has set one.
 * @internal
 */
export const chosenThreads = (): number | undefined => chosen;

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
  useThreads(n);
  isAsked = true;
  workerTerms.failure = undefined;
  if (n === 1) currentPool()?.endWorkers();
}

/**
 * Sets the number of threads for the next calls, and leaves the workers to start and end as usual.
 * @internal
 */
export function useThreads(threads: number): void {
  wanted = { threads, reason: 'the program set that number' };
}

/** How many threads a large call would use, and why not more. */
export function threadInfo(): ThreadInfo {
  checkArity('threadInfo', arguments, 0);
  const { failure } = workerTerms;
  const reason =
    (bytesOfBinary()
      ? whyNoThreads()
      : 'the binary came as a compiled module, and threads need its bytes') ??
    (failure && `a worker could not start: ${failure}`);
  if (reason) return { threads: 1, reason };
  wanted ??= defaultThreads();
  const threads = wanted.threads > 1 ? Math.min(MAX_THREADS, threadsThatFit()) : 1;
  if (wanted.threads <= threads) return { ...wanted };
  return threads < MAX_THREADS
    ? { threads, reason: 'no more fit in the limit on virtual memory (ulimit -v)' }
    : { threads, reason: `the limit is ${MAX_THREADS}` };
}

/**
 * The pool for the binary in use, which is made if need be. There is none for one thread.
 * @internal
 */
export function poolFor(plain: WebAssembly.Module): Pool | undefined {
  const { threads } = threadInfo();
  if (workerTerms.failure) currentPool()?.endWorkers();
  if (threads === 1) return undefined;
  try {
    if (shared?.plain !== plain) shared = compileShared(plain, bytesOfBinary()!());
    const pool = poolOf(shared, threads);
    if (isAsked) pool.start();
    isAsked = false;
    return pool;
  } catch (error) {
    workerTerms.failure = String(error);
    return undefined;
  }
}
