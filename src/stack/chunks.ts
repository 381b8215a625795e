// Passes the chunks of a stack through native code: in turn, or shared with the workers.
import type { Instance } from '../bindings.js';
import type { Strided } from '../strided/strided.js';
import type { JobMemory } from '../wasm/job.js';
import type { Feed } from '../wasm/staging.js';
import type { Tray } from '../wasm/threads/mailbox.js';
import type { Pool } from '../wasm/threads/pool.js';
import type { Call, Layout } from './layout.js';

/** A call that is under way. It can be taken up by another instance. */
export interface Run {
  readonly call: Call;
  readonly layout: Layout;
  /** How many items are to be computed, and the first that has not been begun. */
  readonly total: number;
  next: number;
  outputs: Strided[];
  /** Describes an output that is not packed. */
  readonly sink: Feed | undefined;
  statuses: Uint8Array | undefined;
}

/** How a runner of `lnarray/async` follows the stacks of a call. Elsewhere it is empty. */
export const overseer: {
  /** Is offered each run before its first chunk, and returns whether it has filled the outputs. */
  takeOver?: (run: Run) => boolean;
  onChunk?: (run: Run, count: number) => void;
} = {};

/** Which of an input's matrices an item of the stack uses. */
function matrixAt({ repeat }: Feed, item: number): number {
  return repeat === 1 ? item : Math.floor(item / repeat);
}

const countAt = ({ layout, total }: Run, first: number): number =>
  Math.min(layout.capacity, total - first);

/** Stages the inputs of the chunk at `first`. `last` is the chunk that `to` holds now, or -1. */
function load(run: Run, to: JobMemory, first: number, last: number): void {
  const { inputs } = run.call;
  for (let i = 0; i < inputs.length; i++) {
    const feed = run.layout.inputs[i];
    const start = matrixAt(feed, first);
    const end = matrixAt(feed, first + countAt(run, first) - 1);
    const isStaged = last >= 0 && start === end && start === matrixAt(feed, last);
    if (!isStaged) to.write(i, feed, inputs[i], start, end - start + 1);
  }
}

function unload(run: Run, from: JobMemory, first: number, failed: Uint8Array | undefined): void {
  const { outputs, layout } = run;
  if (failed) (run.statuses ??= new Uint8Array(run.total)).set(failed, first);
  for (let i = 0; i < outputs.length; i++) {
    from.read(i, layout.outputs[i], outputs[i], first, countAt(run, first), run.sink);
  }
  overseer.onChunk?.(run, countAt(run, first));
}

function runChunk(run: Run, instance: Instance, first: number, last: number): void {
  load(run, instance, first, last);
  unload(run, instance, first, instance.run(first, countAt(run, first)));
}

/** Runs the rest of the chunks in an instance that has planned the job. */
export function runChunks(run: Run, instance: Instance): void {
  for (let last = -1; run.next < run.total; run.next += run.layout.capacity) {
    runChunk(run, instance, run.next, last);
    last = run.next;
  }
}

let calls = 0;

/** The same, while the workers take some. The caller waits for one only as long as a chunk takes. */
export function shareChunks(run: Run, instance: Instance, pool: Pool): void {
  const call = (calls = (calls % 2 ** 30) + 1);
  /** The chunk on each tray that is out. */
  const out = new Map<Tray, number>();
  let last = -1;
  let pace = 0;
  const runHere = (first: number): void => {
    const start = performance.now();
    runChunk(run, instance, first, last);
    last = first;
    pace = performance.now() - start;
  };
  const take = (): number => (run.next += run.layout.capacity) - run.layout.capacity;
  const collect = (): void => {
    for (const [tray, first] of out) {
      if (!tray.isFinished) continue;
      unload(run, tray, first, tray.failures());
      tray.release();
      out.delete(tray);
    }
  };
  try {
    while (run.next < run.total) {
      const own = take();
      for (const tray of pool.trays) {
        if (run.next >= run.total || !tray.isFree) continue;
        const first = take();
        tray.plan(call, run.call, run.layout);
        load(run, tray, first, -1);
        out.set(tray, first);
        tray.offer(first, countAt(run, first));
        pool.signal();
      }
      runHere(own);
      collect();
    }
    for (const [tray, first] of out) {
      if (!tray.withdraw()) continue;
      out.delete(tray);
      runHere(first);
    }
    const until = performance.now() + pace;
    do collect();
    while (out.size > 0 && performance.now() < until);
    for (const [tray, first] of out) {
      tray.release();
      out.delete(tray);
      runHere(first);
      collect();
    }
  } finally {
    for (const tray of out.keys()) tray.release();
  }
}
