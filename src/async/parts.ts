// Splits a stack into parts for several runners, which share no memory, and joins the results.
import { attempt } from '../broadcast.js';
import { statusRecord } from '../ops/calls/retry.js';
import type { Run } from '../stack/chunks.js';
import type { Call } from '../stack/layout.js';
import { coreRank, parseSignature, type Sizes } from '../stack/signature.js';
import { copyInto } from '../strided/copy.js';
import { allocate, sizeOf } from '../strided/strided.js';
import { narrowed } from '../strided/views.js';
import type { PartResult, SplitResults } from './protocol.js';
import { serialize, deserialize, type Serialized } from './serialize.js';

/**
 * Splits a run into at most `count` native calls. Returns them, and the stack axis that they
 * divide.
 */
export function split({ call, layout }: Run, count: number): { axis: number; parts: Serialized[] } {
  const { stack, derived } = layout;
  const most = Math.min(count, Math.max(...stack));
  const axis = stack.findIndex((length) => length >= most);
  const operands = parseSignature(call.signature).inputs;
  const parts = Array.from({ length: most }, (_, part) => {
    const [start, end] = [part, part + 1].map((i) => Math.ceil((i * stack[axis]) / most));
    const inputs = call.inputs.map((a, i) => {
      const own = a.shape.length - coreRank(operands[i], a) - stack.length + axis;
      return own >= 0 && a.shape[own] > 1 ? narrowed(a, own, start, end - start) : a;
    });
    const data = Object.entries({ ...call, inputs }).filter(([, x]) => typeof x !== 'function');
    return serialize(call.fn, [Object.fromEntries(data), derived]);
  });
  return { axis, parts };
}

/** Computes one of the parts that `split` made. */
export function runPart(part: Serialized): PartResult {
  const [call, derived] = deserialize(part) as [Call, Sizes | undefined];
  const result = attempt({ ...call, sizes: derived && (() => derived) });
  const { outputs, stack, statuses } = result;
  return { count: sizeOf(stack), outputs, statuses: statuses && statusRecord(result) };
}

/** Fills a run's outputs and statuses from the results of its parts. */
export function join(run: Run, { axis, results }: SplitResults): void {
  const hasFailed = results.some(({ statuses }) => statuses);
  const all = hasFailed ? allocate(run.call.fn, run.layout.stack, 'int32') : undefined;
  let start = 0;
  for (const { outputs, statuses } of results) {
    const length = outputs[0].shape[axis];
    outputs.forEach((part, i) => copyInto(narrowed(run.outputs[i], axis, start, length), part));
    if (statuses) copyInto(narrowed(all!, axis, start, length), statuses);
    start += length;
  }
  run.statuses = all && new Uint8Array(all.data);
}
