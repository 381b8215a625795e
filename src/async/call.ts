// Follows one call of lnarray/async: queues its tasks, reports its progress and heeds its
// AbortSignal.
import { kernelsFor } from '../wasm/kernels/choice.js';
import { builtin } from '../wasm/worker-host.js';
import type { Split, PartResult, Reply, Task } from './protocol.js';
import { enqueue, withdraw, type QueuedTask } from './queue.js';
import { deserialize, type Serialized } from './serialize.js';

/** The options that every function of `lnarray/async` takes, among its own. */
export interface AsyncOptions {
  /** Stops the call, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Is called with the number of matrices that are done. The last report has `done === total`. */
  onProgress?: (done: number, total: number) => void;
}

/** The calls that each signal stops. They share one listener, since Node warns of too many. */
const callsBySignal = /* @__PURE__ */ new WeakMap<AbortSignal, Set<Call>>();

function callsOf(signal: AbortSignal): Set<Call> {
  if (!callsBySignal.has(signal)) callsBySignal.set(signal, new Set());
  return callsBySignal.get(signal)!;
}

function onAbort(this: AbortSignal): void {
  for (const call of callsOf(this)) call.fail(this.reason);
}

interface AsyncHooks {
  AsyncResource: new (type: string) => {
    runInAsyncScope<A extends unknown[]>(
      f: (...args: A) => void,
      self: undefined,
      ...args: A
    ): void;
  };
}

/**
 * Binds a callback to the current context of AsyncLocalStorage. A worker's messages arrive in the
 * context of whichever call started that worker.
 */
function inThisContext<A extends unknown[]>(callback: (...args: A) => void): (...args: A) => void {
  const hooks = builtin<AsyncHooks>('async_hooks');
  if (!hooks) return callback;
  const resource = new hooks.AsyncResource('lnarray');
  return (...args) => resource.runInAsyncScope(callback, undefined, ...args);
}

class Call {
  private readonly pending = new Set<QueuedTask>();
  private done = -1;
  private total = 1;
  /** The choice of kernels when the call was made, which all of its tasks keep to. */
  private readonly kernels = kernelsFor(Infinity);
  private readonly onProgress: AsyncOptions['onProgress'];

  constructor(
    private readonly fn: string,
    private readonly options: AsyncOptions,
    private readonly resolve: (value: unknown) => void,
    private readonly reject: (reason: unknown) => void,
  ) {
    const { signal, onProgress } = options;
    this.onProgress = onProgress && inThisContext(onProgress);
    if (signal && callsOf(signal).add(this).size === 1) signal.addEventListener('abort', onAbort);
  }

  run(task: Task): void {
    const onProgress = (done: number, total: number): void => this.advance(done, total);
    this.submit(task, onProgress, (reply) => {
      if (reply.kind === 'split') return this.runParts(reply);
      if (reply.kind !== 'value') return;
      this.report(this.total);
      this.resolve(deserialize(reply.payload)[0]);
      this.close();
    });
  }

  fail(reason: unknown): void {
    this.reject(reason);
    this.close();
  }

  private close(): void {
    const { signal } = this.options;
    for (const queued of this.pending) withdraw(queued);
    this.pending.clear();
    if (!signal) return;
    callsOf(signal).delete(this);
    if (callsOf(signal).size === 0) signal.removeEventListener('abort', onAbort);
  }

  private submit(
    task: Task,
    onProgress: QueuedTask['onProgress'],
    onReply: QueuedTask['onReply'],
  ): void {
    const queued: QueuedTask = {
      fn: this.fn,
      task,
      kernels: this.kernels,
      onProgress: this.onProgress && onProgress,
      onReply: (reply: Reply) => {
        this.pending.delete(queued);
        try {
          onReply(reply);
        } catch (error) {
          this.fail(error);
        }
      },
      onError: (error) => this.fail(error),
    };
    this.pending.add(queued);
    enqueue(queued);
  }

  /** Queues the parts of a split stack. When all are done, replays the call with their results. */
  private runParts({ task, axis, parts, isCounted }: Split): void {
    const results: PartResult[] = [];
    const counts = parts.map(() => 0);
    parts.forEach((payload, i) => {
      const onProgress = (done: number): void => {
        counts[i] = done;
        const sum = counts.reduce((a, b) => a + b);
        if (isCounted) this.advance(sum, this.total);
      };
      this.submit({ kind: 'part', payload }, onProgress, (reply) => {
        if (reply.kind !== 'part') return;
        results[i] = reply.result;
        const splits = [...task.splits, { axis, results }];
        if (this.pending.size === 0) this.run({ ...task, splits });
        onProgress(reply.result.count);
      });
    });
  }

  /** Reports progress short of the total, which is reported only once the result has come. */
  private advance(done: number, total: number): void {
    this.total = total;
    this.report(Math.min(done, total - 1));
  }

  private report(done: number): void {
    const { onProgress } = this;
    if (done <= this.done) return;
    this.done = done;
    try {
      onProgress?.(done, this.total);
    } catch (error) {
      this.fail(error);
    }
  }
}

/** Calls the linalg function `name` in a runner. `payload` holds its arguments. */
export function callInRunner(
  name: string,
  payload: Serialized,
  options: AsyncOptions,
): Promise<unknown> {
  return new Promise((resolve, reject) =>
    new Call(name, options, resolve, reject).run({ kind: 'call', name, payload, splits: [] }),
  );
}
