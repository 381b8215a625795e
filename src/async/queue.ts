// Hands tasks to runners in turn, within the limit on threads.
import { embedded } from '../wasm/loader.js';
import { registeredModules } from '../wasm/modules.js';
import { obstacle } from '../wasm/threads/host.js';
import { startError, startRunner, threadLimit, type Line } from './host.js';
import { buffersOfTask, errorOf, type Reply, type Task } from './protocol.js';

/** A task that waits or runs, and who is to hear of it. */
export interface Ticket {
  /** The public function, for messages. */
  readonly fn: string;
  readonly task: Task;
  readonly onProgress: ((done: number, total: number) => void) | undefined;
  readonly onReply: (reply: Reply) => void;
  readonly onError: (error: unknown) => void;
}

class Runner {
  ticket: Ticket | undefined;
  /** How many threads its task may use. */
  threads = 0;
  private hasStarted = false;
  /** How many of the modules it has, once it has the base. */
  private modules: number | undefined;
  private readonly ended = obstacle() ? undefined : new Int32Array(new SharedArrayBuffer(4));
  private readonly line: Line = startRunner(
    (reply) => this.hear(reply),
    (cause) => this.die(cause),
  );

  run(ticket: Ticket, threads: number, parts: number): void {
    const { task } = ticket;
    const known = registeredModules();
    const base = this.modules === undefined ? embedded.packed : undefined;
    const modules = known.slice(this.modules);
    const wantsProgress = ticket.onProgress !== undefined;
    [this.ticket, this.threads, this.modules] = [ticket, threads, known.length];
    this.line.hold(true);
    const order = { task, threads, parts, wantsProgress, ended: this.ended, base, modules };
    this.line.send(order, buffersOfTask(task));
  }

  end(): void {
    if (!runners.delete(this)) return;
    this.release();
    if (this.ended) Atomics.store(this.ended, 0, 1);
    this.line.end();
  }

  private release(): void {
    [this.ticket, this.threads] = [undefined, 0];
    this.line.hold(false);
    dispatchSoon();
  }

  private hear(reply: Reply): void {
    const { ticket } = this;
    this.hasStarted = true;
    if (!ticket || reply.kind === 'started') return;
    if (reply.kind === 'progress') return ticket.onProgress?.(reply.done, reply.total);
    this.release();
    if (reply.kind === 'error') ticket.onError(errorOf(reply.failure));
    else ticket.onReply(reply);
  }

  private die(cause: string): void {
    const { ticket } = this;
    this.end();
    ticket?.onError(
      this.hasStarted
        ? new Error(`${ticket.fn}: its worker died (${cause}). Later calls get a new one.`)
        : startError(ticket.fn, cause),
    );
  }
}

/** The oldest first. That one takes each call that runs alone, so there is only one pool. */
const runners = /* @__PURE__ */ new Set<Runner>();
/** The tasks of calls that are under way go before new calls. */
const resumed = /* @__PURE__ */ new Set<Ticket>();
const fresh = /* @__PURE__ */ new Set<Ticket>();
let isDue = false;

/** Calls that are made together are seen together, and divide the threads. */
function dispatchSoon(): void {
  if (isDue) return;
  isDue = true;
  void Promise.resolve().then(dispatch);
}

function dispatch(): void {
  const limit = threadLimit();
  for (const runner of [...runners].slice(limit)) if (!runner.ticket) runner.end();
  isDue = false;
  for (const queue of [resumed, fresh]) {
    for (const ticket of queue) {
      const used = [...runners].reduce((sum, { threads }) => sum + threads, 0);
      if (used >= limit) return;
      queue.delete(ticket);
      start(ticket, resumed.size + fresh.size > 0 ? 1 : limit - used, used === 0);
    }
  }
}

/** Runs a task on `share` threads: those of the pool if it is alone, or else as parts. */
function start(ticket: Ticket, share: number, isAlone: boolean): void {
  let runner = [...runners].find(({ ticket }) => !ticket);
  try {
    if (!runner) runners.add((runner = new Runner()));
  } catch (error) {
    return ticket.onError(startError(ticket.fn, (error as Error).message));
  }
  const forks = isAlone && ticket.task.kind === 'call' && !obstacle();
  try {
    runner.run(ticket, forks ? share : 1, forks ? 1 : share);
  } catch (error) {
    runner.end();
    ticket.onError(error);
  }
}

export function enqueue(ticket: Ticket): void {
  const { task } = ticket;
  (task.kind === 'call' && task.shared.length === 0 ? fresh : resumed).add(ticket);
  dispatchSoon();
}

/** Drops a task. Native code cannot be interrupted, so a runner that has it is ended. */
export function withdraw(ticket: Ticket): void {
  if (fresh.delete(ticket) || resumed.delete(ticket)) return;
  for (const runner of runners) if (runner.ticket === ticket) runner.end();
}
