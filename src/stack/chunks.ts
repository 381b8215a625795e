// Passes the chunks of a stack through native code: in turn, or shared with the workers.
import type { Instance } from '../bindings.js';
import type { Strided } from '../strided/strided.js';
import type { JobMemory } from '../wasm/job.js';
import type { MatrixSequence } from '../wasm/staging.js';
import type { Mailbox } from '../wasm/threads/mailbox.js';
import type { Pool } from '../wasm/threads/pool.js';
import type { Call, Layout } from './layout.js';

/** The state of a native call that is under way. If a worker fails, another instance resumes it. */
export interface Run {
  readonly call: Call;
  readonly layout: Layout;
  /** How many items are to be computed, and the first that has not been begun. */
  readonly total: number;
  next: number;
  outputs: Strided[];
  /** The strides of `out`, if the caller passed one that is not contiguous. */
  readonly sink: MatrixSequence | undefined;
  statuses: Uint8Array | undefined;
}

/**
 * Callbacks by which a worker of `lnarray/async` follows the stacks of a call. Elsewhere they are
 * unset.
 */
export const hooks: {
  /** Called before the first chunk of each run. Returns true if it has filled the outputs itself. */
  takeOver?: (run: Run) => boolean;
  /** Called after each chunk, with the number of items in it. */
  onChunk?: (run: Run, count: number) => void;
} = {};

/** Which of an input's matrices an item of the stack uses. */
function matrixAt({ repeat }: MatrixSequence, item: number): number {
  return repeat === 1 ? item : Math.floor(item / repeat);
}

/** How many items are in the chunk that starts at item `first`. */
const countAt = ({ layout, total }: Run, first: number): number =>
  Math.min(layout.capacity, total - first);

/**
 * Stages the inputs of the chunk that starts at item `first`. `last` is the start of the chunk that
 * `to` holds now, or -1: a repeated matrix that is already there is not copied again.
 */
function load(run: Run, to: JobMemory, first: number, last: number): void {
  const { inputs } = run.call;
  for (let i = 0; i < inputs.length; i++) {
    const sequence = run.layout.inputs[i];
    const start = matrixAt(sequence, first);
    const end = matrixAt(sequence, first + countAt(run, first) - 1);
    const isStaged = last >= 0 && start === end && start === matrixAt(sequence, last);
    if (!isStaged) to.write(i, sequence, inputs[i], start, end - start + 1);
  }
}

/** Copies the results and statuses of the chunk that starts at item `first` into the run. */
function unload(run: Run, from: JobMemory, first: number, failed: Uint8Array | undefined): void {
  const { outputs, layout } = run;
  if (failed) (run.statuses ??= new Uint8Array(run.total)).set(failed, first);
  for (let i = 0; i < outputs.length; i++) {
    const sink = i === 0 ? run.sink : undefined;
    from.read(i, layout.outputs[i], outputs[i], first, countAt(run, first), sink);
  }
  hooks.onChunk?.(run, countAt(run, first));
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

/** Numbers the shared runs, so that a mailbox and its worker can tell when a new job begins. */
let calls = 0;

/**
 * Like `runChunks`, but the workers take some of the chunks. At the end, the caller waits for the
 * workers as long as its own last chunk took, and then computes what they have not finished.
 */
export function shareChunks(run: Run, instance: Instance, pool: Pool): void {
  calls = (calls % 2 ** 30) + 1;
  const call = calls;
  /** The first item of the chunk in each mailbox that has been offered to the workers. */
  const offered = new Map<Mailbox, number>();
  let last = -1;
  let chunkMs = 0;
  const runHere = (first: number): void => {
    const start = performance.now();
    runChunk(run, instance, first, last);
    last = first;
    chunkMs = performance.now() - start;
  };
  const take = (): number => (run.next += run.layout.capacity) - run.layout.capacity;
  const collect = (): void => {
    for (const [mailbox, first] of offered) {
      if (!mailbox.isFinished) continue;
      unload(run, mailbox, first, mailbox.failures());
      mailbox.release();
      offered.delete(mailbox);
    }
  };
  try {
    while (run.next < run.total) {
      const own = take();
      for (const mailbox of pool.mailboxes) {
        if (run.next >= run.total || !mailbox.isFree) continue;
        const first = take();
        mailbox.plan(call, run.call, run.layout);
        load(run, mailbox, first, -1);
        offered.set(mailbox, first);
        mailbox.offer(first, countAt(run, first));
        pool.signal();
      }
      runHere(own);
      pool.worked(chunkMs);
      collect();
    }
    for (const [mailbox, first] of offered) {
      if (!mailbox.withdraw()) continue;
      offered.delete(mailbox);
      runHere(first);
    }
    const until = performance.now() + chunkMs;
    do collect();
    while (offered.size > 0 && performance.now() < until);
    for (const [mailbox, first] of offered) {
      mailbox.release();
      offered.delete(mailbox);
      runHere(first);
      collect();
    }
  } finally {
    for (const mailbox of offered.keys()) mailbox.release();
  }
}
