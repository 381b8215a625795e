// Starts runners, the workers of lnarray/async, and sets how many threads they may use in all.
import program from 'lnarray:runner';
import { embedded } from '../wasm/loader.js';
import { freeGiB, threadsThatFit, WORKER_GIB } from '../wasm/threads/address-space.js';
import { defaultThreads, MAX_DEFAULT_THREADS } from '../wasm/threads/default-count.js';
import { chosenThreads, MAX_THREADS } from '../wasm/threads/settings.js';
import { hasWorkers, nodeThreads, startAdvice, startMessagingWorker } from '../wasm/worker-host.js';
import type { WorkerHandle } from '../wasm/worker-host.js';
import type { Reply, RunnerRequest } from './protocol.js';

let byDefault: number | undefined;

/**
 * How many runners fit under a limit on virtual memory. Each thread counts twice, since an idle
 * runner and an idle worker of a thread pool may both stand for it.
 */
export const runnersThatFit = (): number => Math.ceil(threadsThatFit() / 2);

/** How many threads all the calls together may use. */
export function threadLimit(): number {
  const wanted =
    chosenThreads() ??
    (byDefault ??= nodeThreads()
      ? defaultThreads().threads
      : Math.min(globalThis.navigator?.hardwareConcurrency || 1, MAX_DEFAULT_THREADS));
  return Math.min(wanted, MAX_THREADS, runnersThatFit());
}

/** The error for a call whose runner could not start. */
export function startError(fn: string, cause: string): Error {
  const advice = embedded.packed ? startAdvice() : '';
  return new Error(
    `${fn}: lnarray/async could not start a worker${cause && ` (${cause})`}. ${advice}` +
      `Without workers, import ${fn.split('.')[0]} from 'lnarray', which computes on the calling thread.`,
  );
}

/** Starts a runner, or throws. `onEnd` is called if the runner later fails or ends. */
export function startRunner(
  onReply: (reply: Reply) => void,
  onEnd: (cause: string) => void,
): WorkerHandle<RunnerRequest> {
  // Only workerd's entry point lacks the packed binary, and any Worker there is a stub.
  if (!embedded.packed || !hasWorkers()) throw new Error('this runtime has none');
  if (freeGiB() < WORKER_GIB)
    throw new Error('none fits in the limit on virtual memory: ulimit -v');
  return startMessagingWorker(program, onReply, onEnd);
}
