// The program of a runner, a worker of lnarray/async. The build bundles it, with the linear
// algebra, into one string.
//
// A synchronous function cannot wait for a message. When it needs one (the parts of a split stack,
// or the start of the thread pool), the runner stops it by throwing `Pause`, and later replays it
// from the start. The replay's nth split stack takes the nth stored result.
//
// So every function of src/linalg/ must be deterministic and free of effects: the same arguments
// lead to the same native calls in the same order, and a run that is stopped halfway leaves its
// inputs and all other state unchanged. It must also let a `Pause` pass through its catch blocks.
import * as linalg from '../linalg/index.js';
import { hooks, type Run } from '../stack/chunks.js';
import { warnings } from '../stack/warnings.js';
import { init } from '../wasm/init.js';
import { kernelOverride } from '../wasm/kernels/choice.js';
import { dropPool } from '../wasm/lifetime.js';
import { currentModule, embedded } from '../wasm/loader.js';
import { withModules } from '../wasm/modules.js';
import { workerTerms } from '../wasm/threads/pool.js';
import { PROTOCOL } from '../wasm/threads/protocol.js';
import { poolFor, useThreads } from '../wasm/threads/settings.js';
import { UNPACKER } from '../wasm/unpack.js';
import { nodeThreads } from '../wasm/worker-host.js';
import { split, join, runPart } from './parts.js';
import { ALLOWED, buffersOfResults, buffersOfTask, ENDED, failureOf } from './protocol.js';
import type { CallTask, RunnerRequest, Reply } from './protocol.js';
import { serialize, deserialize } from './serialize.js';

/** The least time between two reports of progress, in ms. */
const REPORT_MS = 15;
/**
 * Each split replays the work before it. So a call splits at most this many stacks, and none once
 * the work to replay is longer than `MAX_REPLAY_MS`.
 */
const MAX_SPLITS = 8;
const MAX_REPLAY_MS = 250;

interface Port {
  postMessage(message: Reply, transfer?: ArrayBuffer[]): void;
}

const parentPort = nodeThreads()?.parentPort;
const port = (parentPort ?? globalThis) as Port;

// A worker's own warnings would not reach the listeners of the caller's thread.
warnings.deliver = (fn, message) => port.postMessage({ kind: 'warning', fn, message });

/**
 * Thrown to stop a function until `run` has been computed in parts or, with no `run`, until the
 * thread pool has started.
 */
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

let control: RunnerRequest['control'];

function stopIfEnded(): void {
  if (!control || !Atomics.load(control, ENDED)) return;
  dropPool();
  throw new Error('The call was stopped.');
}

/**
 * Calls `body` with the hooks set to count its progress. `takeOver` is offered each stack that is
 * worth sharing, and returns whether it has filled the outputs.
 */
function withHooks<T>(progress: Progress, takeOver: (run: Run) => boolean, body: () => T): T {
  hooks.onChunk = (run, count) => {
    stopIfEnded();
    progress.add(run, count);
  };
  hooks.takeOver = (run) => {
    progress.begin(run);
    return run.layout.sharing !== undefined && takeOver(run);
  };
  try {
    return body();
  } finally {
    hooks.onChunk = hooks.takeOver = undefined;
  }
}

function functionOf(name: string): (...args: unknown[]) => unknown {
  const found = name.split('.').reduce((from, key) => Reflect.get(from, key), linalg as object);
  return found as (...args: unknown[]) => unknown;
}

async function call(task: CallTask, request: RunnerRequest): Promise<void> {
  const { name, splits } = task;
  const args = deserialize(task.payload);
  // A browser starts a worker only on a turn of the event loop, so there the first try may pause
  // for the thread pool.
  for (let mayWait = !parentPort; ; mayWait = false) {
    const progress = new Progress(request.wantsProgress);
    const start = Date.now();
    let stacks = 0;
    let maySplit = request.parts > 1 && splits.length < MAX_SPLITS;
    const takeOver = (run: Run): boolean => {
      if (mayWait && poolFor(currentModule(name))?.hasStarted === false) throw new Pause();
      if (run.total < 2) return false;
      if (stacks < splits.length) {
        join(run, splits[stacks++]);
        return true;
      }
      if (Date.now() - start >= MAX_REPLAY_MS) maySplit = false;
      if (maySplit) throw new Pause(run);
      return false;
    };
    try {
      const value = withHooks(progress, takeOver, () => functionOf(name)(...args));
      const payload = serialize(name, [value], true);
      return port.postMessage({ kind: 'value', payload }, payload.buffers);
    } catch (pause) {
      if (!(pause instanceof Pause)) throw pause;
      if (pause.run) {
        const { axis, parts } = split(pause.run, request.parts);
        const replay = { ...task, payload: serialize(name, args, true) };
        return port.postMessage(
          { kind: 'split', task: replay, axis, parts, isCounted: pause.run === progress.run },
          [...buffersOfTask(replay), ...parts.flatMap(({ buffers }) => buffers)],
        );
      }
    }
    await init({ threads: request.threads });
  }
}

let idleTimer: ReturnType<typeof setInterval> | undefined;

/**
 * Asks to be ended if no request comes soon, so that a module that was dropped leaves no worker.
 * The caller does the ending, since a request may be on its way. A page keeps its runners.
 */
function awaitRequest(): void {
  if (!parentPort) return;
  const ms = PROTOCOL.IDLE_NAPS * PROTOCOL.NAP_MS;
  idleTimer = setInterval(() => port.postMessage({ kind: 'idle' }), ms);
}

async function handle(request: RunnerRequest): Promise<void> {
  const { task, base, modules } = request;
  clearInterval(idleTimer);
  try {
    control = request.control;
    workerTerms.allowed = control && (() => Atomics.load(control!, ALLOWED));
    kernelOverride.flags = request.kernels;
    embedded.packed ??= base;
    embedded.unpacker = UNPACKER;
    withModules(undefined, modules);
    // A pool has room only for the modules that were known when it started.
    if (modules.length > 0) dropPool();
    useThreads(request.threads);
    currentModule(task.kind === 'call' ? task.name : 'lnarray/async');
    if (task.kind === 'call') return await call(task, request);
    const progress = new Progress(request.wantsProgress);
    const result = withHooks(
      progress,
      () => false,
      () => runPart(task.payload),
    );
    port.postMessage({ kind: 'part', result }, buffersOfResults([result]));
  } catch (error) {
    port.postMessage({ kind: 'error', failure: failureOf(error) });
  } finally {
    awaitRequest();
  }
}

if (parentPort) parentPort.on('message', handle);
else globalThis.onmessage = ({ data }: MessageEvent<RunnerRequest>) => handle(data);
port.postMessage({ kind: 'started' });
awaitRequest();
