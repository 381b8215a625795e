// What the runtime offers: its workers, its cores and its environment. Node's modules are asked of
// `process` at run time, so that a bundler sees no import.
import type { Setup } from './protocol.js';
import { programOf } from './worker.js';

interface NodeWorker {
  on<T>(event: string, listener: (value: T) => void): NodeWorker;
  postMessage(message: unknown, transfer?: readonly ArrayBuffer[]): void;
  ref(): void;
  unref(): void;
  terminate(): unknown;
}

/** What is used of node:worker_threads. */
interface Threads {
  isMainThread: boolean;
  parentPort: Pick<NodeWorker, 'on' | 'postMessage'> | null;
  Worker: new (program: string, options: object) => NodeWorker;
}

/** A number of threads, and why it is no larger. */
export interface ThreadInfo {
  /** How many threads a large call would use, the caller's among them. */
  threads: number;
  /** Why not more. */
  reason: string;
}

/** Past this, threads gain little on the sizes that fit in memory. */
export const MOST_BY_DEFAULT = 8;

interface Globals {
  process?: {
    env?: Record<string, string | undefined>;
    versions?: { node?: string };
    getBuiltinModule?(name: string): unknown;
    permission?: { has(scope: string): boolean };
  };
  Deno?: { permissions: { querySync(what: object): { state: string } } };
  crossOriginIsolated?: boolean;
}

const globals = globalThis as Globals;

const builtin = <T>(name: string): T | undefined =>
  globals.process?.getBuiltinModule?.(`node:${name}`) as T | undefined;

/** Node's module of workers, which Bun and Deno have too. */
export const nodeThreads = (): Threads | undefined => builtin('worker_threads');

/** Deno would stop to ask the user. */
const isAllowed = (what: object): boolean =>
  (globals.Deno?.permissions.querySync(what).state ?? 'granted') === 'granted';

/** Why there can be no workers here, if there cannot. */
export function obstacle(): string | undefined {
  const { process } = globals;
  if (!process?.versions?.node && !globals.crossOriginIsolated) {
    return 'threads need shared memory, which a page has only if it is cross-origin isolated';
  }
  if (typeof SharedArrayBuffer !== 'function') return 'this runtime has no SharedArrayBuffer';
  if (process?.permission?.has('worker') === false) {
    return "Node's permission model forbids workers: pass --allow-worker";
  }
  if (nodeThreads() || typeof Worker === 'function') return undefined;
  return process ? 'threads need Node.js 20.16, 22.3 or later' : 'this runtime has no workers';
}

/** The cores that a container's quota is worth. `read` gives the text of a file, or '' for none. */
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

function readText(path: string): string {
  try {
    return builtin<{ readFileSync(path: string, as: 'utf8'): string }>('fs')!.readFileSync(
      path,
      'utf8',
    );
  } catch {
    return '';
  }
}

function automatic(): ThreadInfo {
  const threads = nodeThreads();
  if (!threads) return { threads: 1, reason: 'in a browser, threads start with init({ threads })' };
  if (!threads.isMainThread || 'WorkerGlobalScope' in globalThis) {
    return { threads: 1, reason: 'inside a worker the default is one thread: see setNumThreads' };
  }
  // Deno's own count heeds the quota.
  const cores = globals.Deno
    ? navigator.hardwareConcurrency
    : builtin<{ availableParallelism(): number }>('os')!.availableParallelism();
  const quota = globals.Deno ? Infinity : quotaOf(readText);
  if (Math.min(cores, quota) > MOST_BY_DEFAULT) {
    return { threads: MOST_BY_DEFAULT, reason: `the default is at most ${MOST_BY_DEFAULT}` };
  }
  return quota <= cores
    ? { threads: quota, reason: "that is the container's CPU quota" }
    : { threads: cores, reason: 'that is the number of cores' };
}

/** The number of threads where the program has not set one. */
export function defaultThreads(): ThreadInfo {
  const variable = 'LNARRAY_NUM_THREADS';
  const text = isAllowed({ name: 'env', variable }) && globals.process?.env?.[variable]?.trim();
  if (!text) return automatic();
  if (/^0*[1-9]\d*$/.test(text)) return { threads: Number(text), reason: `set by ${variable}` };
  const { threads, reason } = automatic();
  return { threads, reason: `${reason} (${variable} is '${text}', which is no count)` };
}

/**
 * Starts a worker that does not keep the process alive, and returns what ends it. `onEnd` hears of a
 * worker that fails or ends, on a later turn of the event loop.
 * @internal
 */
export function spawn(setup: Setup, onEnd: (cause: string) => void): () => void {
  const threads = nodeThreads();
  if (threads) {
    const program = programOf("process.getBuiltinModule('worker_threads').workerData");
    // The worker is to run none of the user's preloads, and has nothing to print.
    const bare = { execArgv: [], env: {}, stdout: true, stderr: true };
    const worker = new threads.Worker(program, { ...bare, eval: true, workerData: setup });
    worker.on('error', (error) => onEnd(String(error))).on('exit', () => onEnd('it ended'));
    worker.unref();
    return () => void worker.terminate();
  }
  const program = `onmessage = (event) => { ${programOf('event.data')} };`;
  const url = URL.createObjectURL(new Blob([program], { type: 'text/javascript' }));
  const worker = new Worker(url);
  worker.onerror = (event) => {
    event.preventDefault();
    onEnd(event.message || "a content security policy must have 'worker-src blob:'");
  };
  worker.postMessage(setup);
  return () => {
    worker.terminate();
    URL.revokeObjectURL(url);
  };
}
