// The thread pool: a shared memory, and workers on it. In a fork, the caller offers them the tasks
// of a kernel, works on those itself, and waits until all are done.
//
// The workers come and go while the memory stays. They start once the caller has done enough work
// alone to repay that, and end by themselves when idle, so that nothing needs to close a pool.
import { BLOCKED_BY_POLICY, startBackgroundWorker, type BackgroundWorker } from '../worker-host.js';
import { freeGiB, memoryGiB, WORKER_GIB } from './address-space.js';
import { Mailbox } from './mailbox.js';
import { ModuleCache } from './module-cache.js';
import { newSharedMemory, type SharedBinary } from './patch-memory.js';
import { PROTOCOL as p, type Setup } from './protocol.js';
import { programOf, takeTasks } from './worker.js';

/**
 * Workers start once the caller has spent this long, divided by the number of threads, on work that
 * they could have shared. Starting one takes about 40 ms of a core, and in a process's first call
 * the engine's optimising compiler needs the spare cores too.
 */
const START_MS = 200;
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
/** The longest that the caller sleeps between two looks at the workers. */
const SLEEP_MS = 50;

/** Thrown through a native call when a worker has left one of its tasks undone. */
export class PoolFault extends Error {}

/** The limits on the workers that apply to every pool, and outlast each. */
export const workerTerms: {
  /** Why a worker could not start. No other is tried until this is cleared. */
  failure?: string;
  /** The most threads that may work just now. `lnarray/async` lowers it in the middle of a call. */
  allowed?: () => number;
} = {};

/** The caller's side of a worker. */
interface Member extends BackgroundWorker {
  /** One word: STARTING, READY or ENDED. */
  readonly state: Int32Array;
  /** Two, so that its next chunk is ready when it finishes one. */
  readonly mailboxes: readonly Mailbox[];
}

const stateOf = (member: Member | undefined): number =>
  member ? Atomics.load(member.state, 0) : p.ENDED;

/**
 * Notes the end of a worker. The runtime holds the listener until its event loop turns, so the
 * listener must not refer to the pool, whose memory would be held too.
 */
function endListener(state: Int32Array): (cause: string) => void {
  return (cause) => {
    if (Atomics.exchange(state, 0, p.ENDED) !== p.STARTING) return;
    workerTerms.failure = cause || BLOCKED_BY_POLICY;
  };
}

export class Pool {
  readonly memory: WebAssembly.Memory;
  /** How many threads a call may use, the caller's among them. Any other workers stand by. */
  threads = 1;
  /** Whether an instance has been made on the memory. A second would reset the first one's state. */
  hasInstance = false;
  private readonly control = new Int32Array(new SharedArrayBuffer(4 * p.WORDS));
  private readonly cache: ModuleCache;
  /** Worker number i + 1 is at index i. */
  private readonly members: Member[] = [];
  /** The time spent on work that absent workers could have shared, and when that last grew. */
  private missedMs = 0;
  private missedAt = 0;
  /** The time that the workers have saved, less the time spent waiting for them, in ms. */
  private credit = MAX_CREDIT;
  /** Until this time, the caller runs every task itself. */
  private aloneUntil = 0;
  /** Whether Atomics.wait is allowed. On a page's main thread it is not. */
  private maySleep = true;

  constructor(readonly binary: SharedBinary) {
    this.memory = newSharedMemory(binary);
    this.cache = new ModuleCache(binary.plain);
    this.grown();
  }

  /** Whether the workers for `threads` are all ready. */
  get hasStarted(): boolean {
    return this.count(p.READY, this.threads) === this.threads - 1;
  }

  get isStarting(): boolean {
    return this.count(p.STARTING, this.threads) > 0;
  }

  get isSound(): boolean {
    return !Atomics.load(this.control, p.FAULT);
  }

  /** Whether the workers stay when idle, as the web's do. */
  get keepsWorkers(): boolean {
    return this.members.some(({ isWeb }) => isWeb);
  }

  /** The mailboxes of the workers that may take a chunk now. */
  get mailboxes(): Mailbox[] {
    return this.members
      .slice(0, this.admit() - 1)
      .flatMap((member) => (stateOf(member) === p.READY ? member.mailboxes : []));
  }

  /** How many of the workers for `threads` are in a state. */
  private count(state: number, threads: number): number {
    let count = 0;
    for (let i = 0; i < threads - 1; i++) if (stateOf(this.members[i]) === state) count++;
    return count;
  }

  /** Tells the workers how many threads may work, and returns that. No fork may be under way. */
  private admit(): number {
    const threads = Math.min(this.threads, workerTerms.allowed?.() ?? Infinity);
    if (Atomics.exchange(this.control, p.THREADS, threads) !== threads) {
      Atomics.notify(this.control, p.THREADS);
    }
    return threads;
  }

  /** Starts the workers that are absent, and does not wait for them. */
  start(): void {
    const { control, memory, binary, members, threads } = this;
    // Dropped memories can fill the address space until they are collected. If there is no room,
    // `worked` tries again after as much work as the first time.
    this.missedMs = 0;
    if (workerTerms.failure || freeGiB() < threads * WORKER_GIB + memoryGiB()) return;
    // With this much counted, `worked` replaces a worker that dies soon at once.
    this.missedMs = START_MS;
    this.missedAt = performance.now();
    try {
      for (let i = 0; i < threads - 1; i++) {
        if (stateOf(members[i]) !== p.ENDED) continue;
        const state = new Int32Array(new SharedArrayBuffer(4));
        const mailboxes = [new Mailbox(this.cache), new Mailbox(this.cache)];
        const setup: Setup = {
          protocol: p,
          control,
          state,
          mailboxes: mailboxes.map(({ words }) => words),
          index: i + 1,
          plain: binary.plain,
          shared: binary.module,
          cache: this.cache.bytes,
          memory,
        };
        members[i]?.terminate();
        members[i] = {
          ...startBackgroundWorker(programOf, setup, endListener(state)),
          state,
          mailboxes,
        };
      }
    } catch (error) {
      workerTerms.failure = String(error);
    }
  }

  /** Notes that the caller has just spent `ms` on shared work. That may start absent workers. */
  worked(ms: number): void {
    if (this.count(p.ENDED, this.threads) === 0) return;
    const now = performance.now();
    if (now - this.missedAt > p.IDLE_NAPS * p.NAP_MS) this.missedMs = 0;
    this.missedAt = now;
    this.missedMs += ms;
    if (this.missedMs * this.threads >= START_MS) this.start();
  }

  endWorkers(): void {
    for (const member of this.members.splice(0)) {
      Atomics.store(member.state, 0, p.ENDED);
      member.terminate();
    }
    this.signal();
    Atomics.notify(this.control, p.THREADS);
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
    const threads = this.admit();
    const fork = (control[p.FORK] % 2 ** 30) + 1;
    Atomics.store(control, p.DONE, 0);
    Atomics.store(control, p.TASKS, count);
    for (let task = 0; task < count; task++) Atomics.store(control, p.CLAIMS + task, fork);
    Atomics.store(control, p.FORK, fork);
    this.signal();
    const runAndNote = (task: number): void => {
      const before = performance.now();
      run(task);
      this.worked(performance.now() - before);
    };
    const lacksWorkers = this.count(p.ENDED, threads) > 0;
    const own = takeTasks(p, control, fork, 0, threads, lacksWorkers ? runAndNote : run);
    if (own === count) return;
    const middle = performance.now();
    const taskMs = (middle - start) / Math.max(own, 1);
    const waited = this.join(count - own, middle, TIMEOUT_MS + TIMEOUT_FACTOR * taskMs);

    // On a busy machine a worker can lose its core in the middle of a task.
    this.credit = Math.min(this.credit + taskMs * (count - own) - waited, MAX_CREDIT);
    if (this.credit >= 0) return;
    this.aloneUntil = performance.now() + Math.min(-this.credit * BACKOFF_FACTOR, MAX_BACKOFF_MS);
    this.credit = 0;
  }

  /**
   * Waits until the workers have done `count` tasks, and returns how long that took. Throws a
   * `PoolFault` if one fails, or after `timeout` ms.
   */
  private join(count: number, start: number, timeout: number): number {
    const { control } = this;
    let waited = 0;
    for (let spins = 1, last = start; ; spins++) {
      const isDone = Atomics.load(control, p.DONE) >= count;
      if (!isDone && spins % 64 > 0) continue;
      // A longer gap means that the process was stopped or paused, and so were the workers.
      const now = performance.now();
      waited += Math.min(now - last, SLEEP_MS);
      last = now;
      if (isDone) return waited;
      const isLost = Atomics.load(control, p.FAULT) || waited > timeout;
      if (isLost && Atomics.load(control, p.DONE) < count) throw new PoolFault();
      if (waited > p.SPIN_MS && this.maySleep) this.sleep(count);
    }
  }

  /** Sleeps briefly, to free the caller's core for the worker that it is waiting for. */
  private sleep(count: number): void {
    const { control } = this;
    Atomics.store(control, p.WAITING, 1);
    const done = Atomics.load(control, p.DONE);
    try {
      if (done < count) Atomics.wait(control, p.DONE, done, SLEEP_MS);
    } catch {
      this.maySleep = false;
    }
    Atomics.store(control, p.WAITING, 0);
  }
}
