// Hands tasks to runners in turn, within the limit on threads.
import { warnOnce } from '../stack/warnings.js';
import { embedded } from '../wasm/loader.js';
import { registeredModules } from '../wasm/modules.js';
import { whyNoThreads } from '../wasm/worker-host.js';
import { runnersThatFit, startError, startRunner, threadLimit } from './host.js';
import { ALLOWED, buffersOfTask, ENDED, errorOf, type Reply, type Task } from './protocol.js';

/**
 * A call may overtake another, that is, start while the other has all the threads, if the other's
 * inputs are this many times as large, and at least LARGE_BYTES.
 */
const OVERTAKE_RATIO = 16;
const LARGE_BYTES = 2 ** 16;
/** A call with this much input is long, so a spare runner is started for those that overtake it. */
const HUGE_BYTES = 2 ** 22;

/** A task that is waiting or running, with the callbacks for its outcome. */
export interface QueuedTask {
  /** The public function, for messages. */
  readonly fn: string;
  readonly task: Task;
  /** The flags of native/kernels.h. */
  readonly kernels: number;
  readonly onProgress: ((done: number, total: number) => void) | undefined;
  readonly onReply: (reply: Reply) => void;
  readonly onError: (error: unknown) => void;
}

/** The caller's side of a runner: the worker, and the task that it has. */
class Runner {
  queued: QueuedTask | undefined;
  /** How many threads its task was given, and how many of those it has not lent. */
  given = 0;
  threads = 0;
  private hasStarted = false;
  /**
   * How many of the registered modules it has been sent. Undefined until it has been sent the base.
   */
  private modules: number | undefined;
  private readonly control = whyNoThreads() ? undefined : new Int32Array(new SharedArrayBuffer(8));
  private readonly worker = startRunner(
    (reply) => this.onReply(reply),
    (cause) => this.onEnd(cause),
  );

  constructor() {
    this.worker.keepAlive(false);
  }

  run(queued: QueuedTask, threads: number, parts: number): void {
    const { task, kernels } = queued;
    const known = registeredModules();
    const base = this.modules === undefined ? embedded.packed : undefined;
    const modules = known.slice(this.modules);
    const wantsProgress = queued.onProgress !== undefined;
    this.queued = queued;
    this.given = threads;
    this.allow(threads);
    this.modules = known.length;
    this.worker.keepAlive(true);
    const request = {
      task,
      threads,
      parts,
      kernels,
      wantsProgress,
      control: this.control,
      base,
      modules,
    };
    this.worker.send(request, buffersOfTask(task));
  }

  /** Changes how many threads its task may use, from the task's next fork or chunk on. */
  allow(threads: number): void {
    this.threads = threads;
    if (this.control) Atomics.store(this.control, ALLOWED, threads);
  }

  /** The most bytes of input with which a call may overtake its task, or -1 if none may. */
  get overtakenBy(): number {
    const bytes = this.queued?.task.payload.bytes ?? Infinity;
    return bytes < LARGE_BYTES ? -1 : bytes / OVERTAKE_RATIO;
  }

  end(): void {
    if (!runners.delete(this)) return;
    this.release();
    if (this.control) Atomics.store(this.control, ENDED, 1);
    this.worker.terminate();
  }

  private release(): void {
    this.queued = undefined;
    this.given = this.threads = 0;
    this.worker.keepAlive(false);
    dispatchSoon();
  }

  private onReply(reply: Reply): void {
    const { queued } = this;
    this.hasStarted = true;
    if (reply.kind === 'warning') return warnOnce(reply.fn, reply.message);
    if (reply.kind === 'idle' && (!hasHugeTask() || idleRunners().length > 1) && !queued)
      this.end();
    if (!queued || reply.kind === 'started' || reply.kind === 'idle') return;
    if (reply.kind === 'progress') return queued.onProgress?.(reply.done, reply.total);
    this.release();
    if (reply.kind === 'error') queued.onError(errorOf(reply.failure));
    else queued.onReply(reply);
  }

  private onEnd(cause: string): void {
    const { queued } = this;
    this.end();
    queued?.onError(
      this.hasStarted
        ? new Error(`${queued.fn}: its worker died (${cause}). Later calls get a new one.`)
        : startError(queued.fn, cause),
    );
  }
}

/**
 * The runners, oldest first. A call that runs alone goes to the oldest, so only that one starts a
 * thread pool.
 */
const runners = /* @__PURE__ */ new Set<Runner>();
/** The waiting tasks: those of calls that are under way, which go first, and those of new calls. */
const resumed = /* @__PURE__ */ new Set<QueuedTask>();
const fresh = /* @__PURE__ */ new Set<QueuedTask>();
let isScheduled = false;

/** Dispatches in a microtask, so that calls made in one turn divide the threads among them. */
function dispatchSoon(): void {
  if (isScheduled) return;
  isScheduled = true;
  void Promise.resolve().then(dispatch);
}

/** There may be one runner beyond the limit on threads, for calls that overtake. */
const mostRunners = (): number => Math.min(threadLimit() + 1, runnersThatFit());
const threadsInUse = (): number => [...runners].reduce((sum, { threads }) => sum + threads, 0);

const idleRunners = (): Runner[] => [...runners].filter(({ queued }) => !queued);
const hasHugeTask = (): boolean =>
  [...runners].some(({ queued }) => queued && queued.task.payload.bytes >= HUGE_BYTES);

/** Gives lent threads back, and starts waiting tasks while there are threads for them. */
function dispatch(): void {
  const limit = threadLimit();
  for (const runner of [...runners].slice(mostRunners())) if (!runner.queued) runner.end();
  isScheduled = false;
  for (const runner of runners) {
    const spare = Math.max(limit - threadsInUse(), 0);
    runner.allow(Math.min(runner.threads + spare, runner.given));
  }
  for (const queue of [resumed, fresh]) {
    for (const queued of queue) {
      const used = threadsInUse();
      if (used >= limit) break;
      queue.delete(queued);
      start(queued, resumed.size + fresh.size > 0 ? 1 : limit - used, used === 0);
    }
  }
  while (fresh.size > 0 && overtake());
}

/**
 * Starts a waiting call that is much smaller than those that have the threads, and returns whether
 * there was one. It borrows a thread from a call that has several. Failing that, one such call at a
 * time may run beyond the limit.
 */
function overtake(): boolean {
  const all = [...runners];
  const lender = all.find(({ threads }) => threads > 1);
  if (!lender && threadsInUse() >= mostRunners()) return false;
  const most = lender?.overtakenBy ?? Math.min(...all.map(({ overtakenBy }) => overtakenBy));
  if (most < 0) return false;
  for (const queued of fresh) {
    if (queued.task.payload.bytes > most) continue;
    fresh.delete(queued);
    lender?.allow(lender.threads - 1);
    start(queued, 1, false);
    return true;
  }
  return false;
}

/**
 * Gives a task to an idle runner, with `share` threads. A call that runs alone uses them as a
 * thread pool, if there is shared memory. Otherwise it may split its stacks into `share` parts.
 */
function start(queued: QueuedTask, share: number, isAlone: boolean): void {
  let [runner] = idleRunners();
  try {
    runner ??= new Runner();
    runners.add(runner);
  } catch (error) {
    return queued.onError(startError(queued.fn, (error as Error).message));
  }
  const usesPool = isAlone && queued.task.kind === 'call' && !whyNoThreads();
  try {
    runner.run(queued, usesPool ? share : 1, usesPool ? 1 : share);
  } catch (error) {
    runner.end();
    queued.onError(error);
  }
  if (queued.task.payload.bytes >= HUGE_BYTES && fresh.size + resumed.size === 0) startSpare();
}

/** Starts an idle runner ahead of need, so that a call that overtakes does not wait for one. */
function startSpare(): void {
  if (idleRunners().length > 0 || runners.size >= mostRunners()) return;
  try {
    runners.add(new Runner());
  } catch {
    // A call that needs the runner tries again, and reports the cause.
  }
}

export function enqueue(queued: QueuedTask): void {
  const { task } = queued;
  (task.kind === 'call' && task.splits.length === 0 ? fresh : resumed).add(queued);
  dispatchSoon();
}

/** Drops a task. Native code cannot be interrupted, so a runner that has it is ended. */
export function withdraw(queued: QueuedTask): void {
  if (fresh.delete(queued) || resumed.delete(queued)) return;
  for (const runner of runners) if (runner.queued === queued) runner.end();
}
