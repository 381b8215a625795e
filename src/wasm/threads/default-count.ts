// Chooses the default number of threads, from the environment, the cores and the CPU quota.
import { builtin, environmentVariable, globals, nodeThreads, readText } from '../worker-host.js';

/** A number of threads, and why it is no larger. */
export interface ThreadInfo {
  /** How many threads a large call would use, the caller's among them. */
  threads: number;
  /** Why not more. */
  reason: string;
}

/** The largest default. More threads gain little on the sizes that fit in memory. */
export const MAX_DEFAULT_THREADS = 8;

/**
 * The CPU quota of this process's cgroup (v1 or v2) in whole cores, or Infinity if it has none.
 * `read` gives the text of a file, or '' if it is missing.
 */
export function quotaOf(read: (path: string) => string): number {
  let least = Infinity;
  for (const line of read('/proc/self/cgroup').split('\n')) {
    const [, controllers, group] = /^\d+:([^:]*):(.*)/.exec(line) ?? [];
    const isUnified = controllers === '';
    if (!isUnified && !controllers?.split(',').includes('cpu')) continue;
    // Any group above ours can limit it too, and in a container ours is mounted as the root.
    const names = group.split('/').filter(Boolean);
    for (let depth = 0; depth <= names.length; depth++) {
      const folder = [`/sys/fs/cgroup${isUnified ? '' : '/cpu'}`, ...names.slice(0, depth)].join(
        '/',
      );
      const [quota, period] = isUnified
        ? read(`${folder}/cpu.max`).split(' ')
        : [read(`${folder}/cpu.cfs_quota_us`), read(`${folder}/cpu.cfs_period_us`)];
      const cores = Number(quota) / Number(period);
      if (cores > 0) least = Math.min(least, cores);
    }
  }
  return Math.max(1, Math.floor(least));
}

function threadsFromHardware(): ThreadInfo {
  const threads = nodeThreads();
  if (!threads) return { threads: 1, reason: 'in a browser, threads start with init({ threads })' };
  if (!threads.isMainThread || 'WorkerGlobalScope' in globalThis) {
    return { threads: 1, reason: 'inside a worker the default is one thread: see setNumThreads' };
  }
  // Deno's count of cores already allows for the quota.
  const cores = globals.Deno
    ? navigator.hardwareConcurrency
    : builtin<{ availableParallelism(): number }>('os')!.availableParallelism();
  const quota = quotaOf(readText);
  if (Math.min(cores, quota) > MAX_DEFAULT_THREADS) {
    return {
      threads: MAX_DEFAULT_THREADS,
      reason: `the default is at most ${MAX_DEFAULT_THREADS}`,
    };
  }
  return quota <= cores
    ? { threads: quota, reason: "that is the container's CPU quota" }
    : { threads: cores, reason: 'that is the number of cores' };
}

/** The number of threads where the program has not set one. */
export function defaultThreads(): ThreadInfo {
  const variable = 'LNARRAY_NUM_THREADS';
  const text = environmentVariable(variable);
  if (!text) return threadsFromHardware();
  if (/^0*[1-9]\d*$/.test(text)) return { threads: Number(text), reason: `set by ${variable}` };
  const { threads, reason } = threadsFromHardware();
  return { threads, reason: `${reason} (${variable} is '${text}', which is no count)` };
}
