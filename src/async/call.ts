// One call from start to end: its tasks, its progress and its signal.
import type { Cut, PartResult, Reply, Task } from './protocol.js';
import { enqueue, withdraw, type Ticket } from './queue.js';
import { unpack, type Parcel } from './serialize.js';

/** The options that every function of `lnarray/async` takes, among its own. */
export interface AsyncOptions {
  /** Stops the call, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Hears how many matrices of the stack are done. The last report has `done === total`. */
  onProgress?: (done: number, total: number) => void;
}

/** The calls that each signal would stop. Node warns of a signal with many listeners, so it has one. */
const watched = /* @__PURE__ */ new WeakMap<AbortSignal, Set<Call>>();

function callsOf(signal: AbortSignal): Set<Call> {
  if (!watched.has(signal)) watched.set(signal, new Set());
  return watched.get(signal)!;
}

function onAbort(this: AbortSignal): void {
  for (const call of callsOf(this)) call.fail(this.reason);
}

class Call {
  private readonly tickets = new Set<Ticket>();
  private done = -1;
  private total = 1;

  constructor(
    private readonly fn: string,
    private readonly options: AsyncOptions,
    private readonly resolve: (value: unknown) => void,
    private readonly reject: (reason: unknown) => void,
  ) {
    const { signal } = options;
    if (signal && callsOf(signal).add(this).size === 1) signal.addEventListener('abort', onAbort);
  }

  run(task: Task): void {
    const onProgress = (done: number, total: number): void => this.advance(done, total);
    this.submit(task, onProgress, (reply) => {
      if (reply.kind === 'cut') return this.share(reply);
      if (reply.kind !== 'value') return;
      this.report(this.total);
      this.resolve(unpack(reply.parcel)[0]);
      this.close();
    });
  }

  fail(reason: unknown): void {
    this.reject(reason);
    this.close();
  }

  private close(): void {
    const { signal } = this.options;
    for (const ticket of this.tickets) withdraw(ticket);
    this.tickets.clear();
    if (!signal) return;
    callsOf(signal).delete(this);
    if (callsOf(signal).size === 0) signal.removeEventListener('abort', onAbort);
  }

  private submit(task: Task, onProgress: Ticket['onProgress'], onReply: Ticket['onReply']): void {
    const ticket: Ticket = {
      fn: this.fn,
      task,
      onProgress: this.options.onProgress && onProgress,
      onReply: (reply: Reply) => {
        this.tickets.delete(ticket);
        try {
          onReply(reply);
        } catch (error) {
          this.fail(error);
        }
      },
      onError: (error) => this.fail(error),
    };
    this.tickets.add(ticket);
    enqueue(ticket);
  }

  /** Runs the parts of a stack, and then the call again with their results. */
  private share({ task, axis, parts, isCounted }: Cut): void {
    const results: PartResult[] = [];
    const counts = parts.map(() => 0);
    parts.forEach((parcel, i) => {
      const onProgress = (done: number): void => {
        counts[i] = done;
        const sum = counts.reduce((a, b) => a + b);
        if (isCounted) this.advance(sum, this.total);
      };
      this.submit({ kind: 'part', parcel }, onProgress, (reply) => {
        if (reply.kind !== 'part') return;
        results[i] = reply.result;
        const shared = [...task.shared, { axis, results }];
        if (this.tickets.size === 0) this.run({ ...task, shared });
        onProgress(reply.result.count);
      });
    });
  }

  /** The total is reported only with the result. */
  private advance(done: number, total: number): void {
    this.total = total;
    this.report(Math.min(done, total - 1));
  }

  private report(done: number): void {
    const { onProgress } = this.options;
    if (done <= this.done) return;
    try {
      onProgress?.((this.done = done), this.total);
    } catch (error) {
      this.fail(error);
    }
  }
}

/** Calls the function `name` in a runner, on the arguments in a parcel. */
export function callInRunner(
  name: string,
  parcel: Parcel,
  options: AsyncOptions,
): Promise<unknown> {
  return new Promise((resolve, reject) =>
    new Call(name, options, resolve, reject).run({ kind: 'call', name, parcel, shared: [] }),
  );
}
