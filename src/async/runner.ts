// The program of a runner. The build bundles it, with the linear algebra, into one string.
//
// A synchronous function cannot wait for a message. So where it needs one, it is stopped by a throw,
// and is called again from the start once the message has come.
import * as linalg from '../linalg/index.js';
import { overseer, type Run } from '../stack/chunks.js';
import { init } from '../wasm/init.js';
import { currentModule, embedded } from '../wasm/loader.js';
import { withModules } from '../wasm/modules.js';
import { nodeThreads } from '../wasm/threads/host.js';
import { dropPool, poolFor, poolUse, setNumThreads } from '../wasm/threads/settings.js';
import { UNPACKER } from '../wasm/unpack.js';
import { cut, join, runPart } from './parts.js';
import { buffersOfResults, buffersOfTask, failureOf } from './protocol.js';
import type { CallTask, Order, Reply } from './protocol.js';
import { pack, unpack } from './serialize.js';

/** The least time between two reports of progress, in ms. */
const REPORT_MS = 15;
/** Each cut repeats the work before it, so there is none after this many, or after this many ms. */
const MAX_CUTS = 8;
const MAX_REPEATED_MS = 250;

interface Port {
  postMessage(message: Reply, transfer?: ArrayBuffer[]): void;
}

const parentPort = nodeThreads()?.parentPort;
const port = (parentPort ?? globalThis) as Port;

/** Stops a function until its stack has been done in parts, or without a `run`, until the pool is up. */
class Pause {
  constructor(readonly run?: Run) {}
}

/** Reports on the first stack of a task. A function's later passes over it are not counted. */
class Progress {
  run: Run | undefined;
  private done = 0;
  private reported = 0;

  constructor(private readonly isWanted: boolean) {}

  begin(run: Run): void {
    if (this.run || run.layout.total < 2) return;
    this.run = run;
    this.add(run, 0);
  }

  add(run: Run, count: number): void {
    if (!this.isWanted || run !== this.run) return;
    this.done += count;
    const now = Date.now();
    if (now - this.reported < REPORT_MS) return;
    this.reported = now;
    port.postMessage({ kind: 'progress', done: this.done, total: run.layout.total });
  }
}

let ended: Order['ended'];

function stopIfEnded(): void {
  if (!ended || !Atomics.load(ended, 0)) return;
  dropPool();
  throw new Error('The call was stopped.');
}

/** Calls `body`, and counts its progress. `takeOver` is offered each stack that is worth sharing. */
function oversee<T>(progress: Progress, takeOver: (run: Run) => boolean, body: () => T): T {
  overseer.onChunk = (run, count) => {
    stopIfEnded();
    progress.add(run, count);
  };
  overseer.takeOver = (run) => {
    progress.begin(run);
    return run.layout.sharing !== undefined && takeOver(run);
  };
  try {
    return body();
  } finally {
    overseer.onChunk = overseer.takeOver = undefined;
  }
}

function functionOf(name: string): (...args: unknown[]) => unknown {
  const found = name.split('.').reduce((from, key) => Reflect.get(from, key), linalg as object);
  return found as (...args: unknown[]) => unknown;
}

async function call(task: CallTask, order: Order): Promise<void> {
  const { name, shared } = task;
  const args = unpack(task.parcel);
  // A browser starts a worker only on a turn of the event loop.
  for (let mayWait = !parentPort; ; mayWait = false) {
    const progress = new Progress(order.wantsProgress);
    const start = Date.now();
    let stacks = 0;
    let mayCut = order.parts > 1 && shared.length < MAX_CUTS;
    const takeOver = (run: Run): boolean => {
      if (mayWait && poolFor(currentModule(name))?.hasStarted === false) throw new Pause();
      if (run.total < 2) return false;
      if (stacks < shared.length) return (join(run, shared[stacks++]), true);
      if ((mayCut &&= Date.now() - start < MAX_REPEATED_MS)) throw new Pause(run);
      return false;
    };
    try {
      const value = oversee(progress, takeOver, () => functionOf(name)(...args));
      const parcel = pack(name, [value], true);
      return port.postMessage({ kind: 'value', parcel }, parcel.buffers);
    } catch (pause) {
      if (!(pause instanceof Pause)) throw pause;
      if (pause.run) {
        const { axis, parts } = cut(pause.run, order.parts);
        const again = { ...task, parcel: pack(name, args, true) };
        return port.postMessage(
          { kind: 'cut', task: again, axis, parts, isCounted: pause.run === progress.run },
          [...buffersOfTask(again), ...parts.flatMap(({ buffers }) => buffers)],
        );
      }
    }
    await init({ threads: order.threads });
  }
}

let threads = 1;

async function obey(order: Order): Promise<void> {
  const { task, base, modules } = order;
  try {
    ended = order.ended;
    embedded.packed ??= base;
    embedded.unpacker = UNPACKER;
    withModules(undefined, modules);
    // A pool has room only for the modules that were known when it started.
    if (modules.length > 0) dropPool();
    poolUse.isSuspended = order.threads === 1;
    if (order.threads > 1 && order.threads !== threads) setNumThreads((threads = order.threads));
    currentModule(task.kind === 'call' ? task.name : 'lnarray/async');
    if (task.kind === 'call') return await call(task, order);
    const progress = new Progress(order.wantsProgress);
    const result = oversee(
      progress,
      () => false,
      () => runPart(task.parcel),
    );
    port.postMessage({ kind: 'part', result }, buffersOfResults([result]));
  } catch (error) {
    port.postMessage({ kind: 'error', failure: failureOf(error) });
  }
}

if (parentPort) parentPort.on('message', obey);
else globalThis.onmessage = ({ data }: MessageEvent<Order>) => obey(data);
port.postMessage({ kind: 'started' });
