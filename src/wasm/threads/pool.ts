// The thread pool: workers on one shared memory. In a fork, the caller offers them the tasks of a
// kernel, works on those itself, and waits until all are done.
import { BLOCKED_BY_POLICY, startBackgroundWorker, type BackgroundWorker } from '../worker-host.js';
import { Mailbox } from './mailbox.js';
import { ModuleCache } from './module-cache.js';
import type { SharedBinary } from './patch-memory.js';
import { PROTOCOL as p, type Setup } from './protocol.js';
import { programOf, takeTasks } from './worker.js';

/** The size of a worker's stack in pages. It must match WORKER_STACK in native/parallel.c. */
const STACK_PAGES = 64;

/** The limit on a pool's `credit`, in ms. */
const MAX_CREDIT = 4;
/** When `credit` falls below zero, the caller works alone for this many times the deficit. */
const BACKOFF_FACTOR = 30;
const MAX_BACKOFF_MS = 1000;
/**
 * A worker counts as dead after TIMEOUT_MS, plus TIMEOUT_FACTOR times the caller's time for a
 * task.
 */
const TIMEOUT_MS = 1500;
const TIMEOUT_FACTOR = 20;

/** Thrown through a native call when a worker has left one of its tasks undone. */
export class PoolFault extends Error {}

/** Stops the pool when one of its workers ends, and records why if they had not all started. */
function endListener(reference: WeakRef<Pool>): (cause: string) => void {
  return (cause) => {
    const pool = reference.deref();
    if (!pool || pool.control[p.STOP]) return;
    if (!pool.hasStarted) pool.failure = cause || BLOCKED_BY_POLICY;
    pool.stop();
  };
}

export class Pool {
  readonly control = new Int32Array(new SharedArrayBuffer(4 * p.WORDS));
  /** Two for each worker, so that its next chunk is ready when it finishes one. */
  readonly mailboxes: readonly Mailbox[];
  readonly memory: WebAssembly.Memory;
  /** Why a worker could not start. */
  failure: string | undefined;
  private readonly workers: BackgroundWorker[] = [];
  /** The time that the workers have saved, less the time spent waiting for them, in ms. */
  private credit = MAX_CREDIT;
  /** Until this time, the caller runs every task itself. */
  private aloneUntil = 0;
  /** Whether Atomics.wait is allowed. On a page's main thread it is not. */
  private maySleep = true;

  /**
   * `plain` is the unpatched binary. `memory`, if given, is reused from a pool that stopped with no
   * task under way.
   */
  constructor(
    readonly plain: WebAssembly.Module,
    readonly binary: SharedBinary,
    readonly threads: number,
    memory?: WebAssembly.Memory,
  ) {
    const { module: shared, initial, maximum } = binary;
    const pages = initial + (threads - 1) * STACK_PAGES;
    this.memory = memory ??= new WebAssembly.Memory({ initial: pages, maximum, shared: true });
    const cache = new ModuleCache(plain);
    this.mailboxes = Array.from({ length: 2 * (threads - 1) }, () => new Mailbox(cache));
    const setup = {
      protocol: p,
      control: this.control,
      mailboxes: this.mailboxes.map(({ words }) => words),
      threads,
      plain,
      shared,
      cache: cache.bytes,
      memory,
    };
    this.grown();
    // The runtime holds a worker's listeners, so they refer to the pool weakly, to let its memory
    // go.
    const onEnd = endListener(new WeakRef(this));
    try {
      for (let index = 1; index < threads; index++) {
        this.workers.push(
          startBackgroundWorker(programOf, { ...setup, index } satisfies Setup, onEnd),
        );
      }
    } catch (error) {
      this.stop();
      throw error;
    }
  }

  get stackBytes(): number {
    return (this.threads - 1) * STACK_PAGES * 2 ** 16;
  }

  get hasStarted(): boolean {
    return Atomics.load(this.control, p.STARTED) === this.threads - 1;
  }

  get isSound(): boolean {
    return !Atomics.load(this.control, p.STOP) && !Atomics.load(this.control, p.FAULT);
  }

  stop(): void {
    Atomics.store(this.control, p.STOP, 1);
    this.signal();
    for (const worker of this.workers.splice(0)) worker.terminate();
  }

  /** Tells the workers that the memory has grown. */
  grown(): void {
    Atomics.store(this.control, p.PAGES, this.memory.buffer.byteLength / 2 ** 16);
  }

  /** Tells the workers that there is work. */
  signal(): void {
    Atomics.add(this.control, p.SIGNAL, 1);
    if (Atomics.load(this.control, p.SLEEPERS) > 0) Atomics.notify(this.control, p.SIGNAL);
  }

  /**
   * Runs `count` tasks, and returns when all are done. The caller runs those that no worker claims.
   */
  fork(count: number, run: (task: number) => void): void {
    const { control } = this;
    const start = performance.now();
    if (start < this.aloneUntil) {
      for (let task = 0; task < count; task++) run(task);
      return;
    }
    const fork = (control[p.FORK] % 2 ** 30) + 1;
    Atomics.store(control, p.DONE, 0);
    Atomics.store(control, p.TASKS, count);
    for (let task = 0; task < count; task++) Atomics.store(control, p.CLAIMS + task, fork);
    Atomics.store(control, p.FORK, fork);
    this.signal();
    const own = takeTasks(p, control, 0, this.threads, run);
    if (own === count) return;
    const middle = performance.now();
    const taskMs = (middle - start) / Math.max(own, 1);
    const end = this.join(count - own, middle, TIMEOUT_MS + TIMEOUT_FACTOR * taskMs);

    // On a busy machine a worker can lose its core in the middle of a task.
    this.credit = Math.min(this.credit + taskMs * (count - own) - (end - middle), MAX_CREDIT);
    if (this.credit >= 0) return;
    this.aloneUntil = end + Math.min(-this.credit * BACKOFF_FACTOR, MAX_BACKOFF_MS);
    this.credit = 0;
  }

  /**
   * Waits until the workers have done `count` tasks, and returns `performance.now()`. Throws a
   * `PoolFault` if one fails, or after `timeout` ms.
   */
  private join(count: number, start: number, timeout: number): number {
    const { control } = this;
    for (let spins = 1; Atomics.load(control, p.DONE) < count; spins++) {
      if (spins % 64 > 0) continue;
      const waited = performance.now() - start;
      const isLost = Atomics.load(control, p.FAULT) || waited > timeout;
      if (isLost && Atomics.load(control, p.DONE) < count) throw new PoolFault();
      if (waited > p.SPIN_MS && this.maySleep) this.sleep(count);
    }
    return performance.now();
  }

  /** Sleeps briefly, to free the caller's core for the worker that it is waiting for. */
  private sleep(count: number): void {
    const { control } = this;
    Atomics.store(control, p.WAITING, 1);
    const done = Atomics.load(control, p.DONE);
    try {
      if (done < count) Atomics.wait(control, p.DONE, done, 50);
    } catch {
      this.maySleep = false;
    }
    Atomics.store(control, p.WAITING, 0);
  }
}
