// Hands tasks to runners in turn, within the limit on threads.
import { warnOnce } from '../stack/warnings.js';
import { kernelsFor } from '../wasm/kernels/choice.js';
import { embedded } from '../wasm/loader.js';
import { registeredModules } from '../wasm/modules.js';
import { whyNoThreads } from '../wasm/worker-host.js';
import { startError, startRunner, threadLimit } from './host.js';
import { buffersOfTask, errorOf, type Reply, type Task } from './protocol.js';

/** A task that is waiting or running, with the callbacks for its outcome. */
export interface QueuedTask {
  /** The public function, for messages. */
  readonly fn: string;
  readonly task: Task;
  readonly onProgress: ((done: number, total: number) => void) | undefined;
  readonly onReply: (reply: Reply) => void;
  readonly onError: (error: unknown) => void;
}

/** The caller's side of a runner: the worker, and the task that it has. */
class Runner {
  queued: QueuedTask | undefined;
  /** How many threads its task may use. */
  threads = 0;
  private hasStarted = false;
  /**
   * How many of the registered modules it has been sent. Undefined until it has been sent the base.
   */
  private modules: number | undefined;
  /** The flag that tells a busy runner to stop, where there is shared memory. */
  private readonly ended = whyNoThreads() ? undefined : new Int32Array(new SharedArrayBuffer(4));
  private readonly worker = startRunner(
    (reply) => this.onReply(reply),
    (cause) => this.onEnd(cause),
  );

  run(queued: QueuedTask, threads: number, parts: number): void {
    const { task } = queued;
    const known = registeredModules();
    const base = this.modules === undefined ? embedded.packed : undefined;
    const modules = known.slice(this.modules);
    const wantsProgress = queued.onProgress !== undefined;
    this.queued = queued;
    this.threads = threads;
    this.modules = known.length;
    this.worker.keepAlive(true);
    const kernels = kernelsFor(Infinity);
    const request = {
      task,
      threads,
      parts,
      kernels,
      wantsProgress,
      ended: this.ended,
      base,
      modules,
    };
    this.worker.send(request, buffersOfTask(task));
  }

  end(): void {
    if (!runners.delete(this)) return;
    this.release();
    if (this.ended) Atomics.store(this.ended, 0, 1);
    this.worker.terminate();
  }

  private release(): void {
    this.queued = undefined;
    this.threads = 0;
    this.worker.keepAlive(false);
    dispatchSoon();
  }

  private onReply(reply: Reply): void {
    const { queued } = this;
    this.hasStarted = true;
    if (reply.kind === 'warning') return warnOnce(reply.fn, reply.message);
    if (!queued || reply.kind === 'started') return;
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
/** The tasks of calls that are under way go before new calls. */
const resumed = /* @__PURE__ */ new Set<QueuedTask>();
const fresh = /* @__PURE__ */ new Set<QueuedTask>();
let isScheduled = false;

/** Dispatches in a microtask, so that calls made in one turn divide the threads among them. */
function dispatchSoon(): void {
  if (isScheduled) return;
  isScheduled = true;
  void Promise.resolve().then(dispatch);
}

function dispatch(): void {
  const limit = threadLimit();
  for (const runner of [...runners].slice(limit)) if (!runner.queued) runner.end();
  isScheduled = false;
  for (const queue of [resumed, fresh]) {
    for (const queued of queue) {
      const used = [...runners].reduce((sum, { threads }) => sum + threads, 0);
      if (used >= limit) return;
      queue.delete(queued);
      start(queued, resumed.size + fresh.size > 0 ? 1 : limit - used, used === 0);
    }
  }
}

/**
 * Gives a task to an idle runner, with `share` threads. A call that runs alone uses them as a
 * thread pool, if there is shared memory. Otherwise it may split its stacks into `share` parts.
 */
function start(queued: QueuedTask, share: number, isAlone: boolean): void {
  let runner = [...runners].find(({ queued }) => !queued);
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
