// Runs a native operation over a stack, a chunk at a time.
import { withInstance, withThreads } from './bindings.js';
import { hooks, runChunks, shareChunks, type Run } from './stack/chunks.js';
import { raiseFailures, type FailureOptions, type Outcome } from './stack/failures.js';
import { layoutOf, sinkOf, type Call as NativeCall, type Layout } from './stack/layout.js';
import { cast, copyInto } from './strided/copy.js';
import { checkOut } from './strided/out.js';
import { mayDisturb } from './strided/overlap.js';
import { allocate, isContiguous, viewOf, type Strided } from './strided/strided.js';
import { poolFor } from './wasm/threads/settings.js';

export type { Operation } from './stack/layout.js';

/** One call of a native operation, with an optional second try for the items that fail. */
export interface Call extends NativeCall {
  /**
   * Called if some item failed, with outputs that are new and row-major. Returns the final result.
   */
  readonly recover?: (failed: Attempt) => Attempt;
  /** Computes the call in place of one native run, as for a matrix that goes by blocks. */
  readonly compute?: (call: Call) => Attempt;
}

/** The outputs of a call, row-major unless in `out`. Those of a failed item are NaN, or 0 if integer. */
export interface Attempt extends Outcome {
  readonly outputs: Strided[];
}

/** What to do about failures, and where to put the result of a call that has only one. */
export interface RunOptions extends FailureOptions {
  readonly out?: Strided;
}

/** Runs a call, and throws for the failures that `options` do not excuse. */
export function execute(call: Call, options?: RunOptions): Strided[] {
  const result = attempt(call, options?.out);
  raiseFailures(call.fn, result, options);
  return result.outputs;
}

/** Runs a call, and leaves its numerical failures to the caller. */
export function attempt(call: Call, out?: Strided): Attempt {
  if (!call.recover && !call.compute) return runStack(call, out);
  // The inputs may be needed again, so `out`, which may overlap them, is written last.
  if (out) {
    const { shapes, outputs } = layoutOf(call);
    checkOut(call.fn, out, shapes[0], outputs[0].dtype);
  }
  const first = (call.compute ?? runStack)(call);
  const result = first.statuses && call.recover ? call.recover(first) : first;
  if (!out) return result;
  copyInto(out, result.outputs[0]);
  return { ...result, outputs: [out] };
}

const NO_OUTPUTS: Strided[] = [];

/**
 * Calls `body`, which computes `call` in several native runs of its own, such as on blocks of rows.
 * `lnarray/async` sees them as one run of `call`, which it cannot split. For its reports of
 * progress, `body` calls `done` with each count of items that it has finished.
 */
export function runInSteps(call: Call, body: (done: (count: number) => void) => void): void {
  const { takeOver } = hooks;
  const layout: Layout = { ...layoutOf(call), sharing: 'kernels' };
  const run = {
    call,
    layout,
    total: 1,
    next: 0,
    outputs: [],
    sink: undefined,
    statuses: undefined,
  };
  takeOver?.(run);
  hooks.takeOver = undefined;
  try {
    body((count) => hooks.onChunk?.(run, count));
  } finally {
    hooks.takeOver = takeOver;
  }
}

/**
 * Runs a call's native operation and nothing else. `out` takes the first output, and the `others`,
 * which must be contiguous, take the rest.
 */
export function runStack(call: NativeCall, out?: Strided, others = NO_OUTPUTS): Attempt {
  const { fn, inputs } = call;
  const layout = layoutOf(call);
  const { stack, total, isUniform } = layout;
  if (out) checkOut(fn, out, layout.shapes[0], layout.outputs[0].dtype);
  if (layout.isEmpty) {
    return { outputs: out ? [out] : newOutputs(fn, layout, false), stack, statuses: undefined };
  }
  // A chunk is staged before its results are written, but they could land on a later chunk's input.
  if (out && total > layout.capacity && inputs.some((a) => mayDisturb(out, a))) {
    const safe = inputs.map((a) => (mayDisturb(out, a) ? cast(fn, a, a.dtype) : a));
    return runStack({ ...call, inputs: safe }, out, others);
  }
  const run: Run = {
    call,
    layout,
    total: isUniform ? 1 : total,
    next: 0,
    outputs: out ? [out, ...others] : NO_OUTPUTS,
    sink: out && !isContiguous(out) ? sinkOf(fn, out, stack) : undefined,
    statuses: undefined,
  };
  (layout.sharing === 'kernels' ? withThreads : withInstance)(fn, (instance) => {
    // A job that is too large is refused before any result is allocated.
    instance.plan(call, layout);
    if (run.outputs === NO_OUTPUTS) run.outputs = newOutputs(fn, layout, !isUniform);
    if (hooks.takeOver?.(run)) return;
    const pool = layout.sharing === 'chunks' ? poolFor(instance.module) : undefined;
    if (pool) shareChunks(run, instance, pool);
    else runChunks(run, instance);
  });
  const { outputs, statuses } = run;
  if (!isUniform) return { outputs, stack, statuses };
  for (const output of outputs) repeatFirst(output, layout, !out);
  return { outputs, stack, statuses: statuses && new Uint8Array(total).fill(statuses[0]) };
}

function newOutputs(fn: string, { shapes, outputs }: Layout, willOverwrite: boolean): Strided[] {
  const arrays: Strided[] = [];
  for (let i = 0; i < shapes.length; i++) {
    arrays.push(allocate(fn, shapes[i], outputs[i].dtype, willOverwrite));
  }
  return arrays;
}

/**
 * Copies the result of the first item to every item of a stack. `isNew` says that the output was
 * allocated as zeros, so a result of zeros needs no copying.
 */
function repeatFirst(output: Strided, { stack, total }: Layout, isNew: boolean): void {
  const { data, shape, strides } = output;
  if (!isNew) {
    return copyInto(output, viewOf(output, shape.slice(stack.length), strides.slice(stack.length)));
  }
  const entries = data.length / total;
  if (data.subarray(0, entries).every((value) => Object.is(value, 0))) return;
  for (let done = entries; done < data.length; done *= 2) data.copyWithin(done, 0, done);
}
