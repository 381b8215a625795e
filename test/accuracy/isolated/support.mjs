// What the scenarios share. Each file beside this one exports scenarios, and `isolated.test.ts` runs
// each scenario in a process of its own, against dist/.
import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import { Script } from 'node:vm';
import { LinAlgError, ShapeError, solve, svdvals } from 'lnarray';

export const MiB = 2 ** 20;
export const GiB = 2 ** 30;
export const DTYPES = ['float32', 'float64', 'complex64', 'complex128'];

/** Far more than any guarded step takes on a busy machine. It is there to stop a loop. */
const PATIENCE = 10_000;
const script = new Script('globalThis.guardedStep()');

/** Runs `step`, and stops it if it loops, in JavaScript or WebAssembly. Its errors get the label. */
export function guarded(label, step) {
  globalThis.guardedStep = step;
  try {
    return script.runInThisContext({ timeout: PATIENCE, displayErrors: false });
  } catch (cause) {
    throw new Error(`${label}: ${cause.message}`, { cause });
  }
}

/** What `call` throws, if anything. That must be an error of ours, which starts with a name. */
export function refusalOf(call) {
  try {
    call();
  } catch (error) {
    const isOurs = [TypeError, RangeError, ShapeError, LinAlgError].some((x) => error instanceof x);
    if (!isOurs || !/^[\w.]+: /.test(error.message)) throw error;
    return error;
  }
}

/** Checks a direct kernel and a LAPACK driver, on problems with exact answers. */
export function assertUsable() {
  const a = [
    [0, 2],
    [4, 0],
  ];
  assert.deepEqual(solve(a, [6, 4]).toArray(), [1, 3]);
  assert.deepEqual(svdvals(a).toArray(), [4, 2]);
}

/** From now on, counts the instances that are made, and keeps a weak reference to the last one's memory. */
export function watchInstances() {
  const seen = { count: 0, heap: () => seen.memory.deref().buffer.byteLength };
  WebAssembly.Instance = class extends WebAssembly.Instance {
    constructor(module, imports) {
      super(module, imports);
      // The other modules have no heap of their own.
      if (!this.exports.ln_run || imports) return;
      seen.count++;
      seen.memory = new WeakRef(this.exports.memory);
    }
  };
  return seen;
}

/** The memory in use once all garbage has gone. Buffers are freed a little after a collection. */
export async function settledMemory() {
  for (let i = 0; i < 3; i++) {
    await setTimeout(30);
    globalThis.gc();
  }
  return process.memoryUsage();
}
