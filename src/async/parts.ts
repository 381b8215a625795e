// Cuts a stack into parts for several runners, where they have no shared memory, and joins the results.
import { attempt } from '../broadcast.js';
import { statusRecord } from '../ops/calls/retry.js';
import type { Run } from '../stack/chunks.js';
import type { Call } from '../stack/layout.js';
import { coreRank, parseSignature, type Sizes } from '../stack/signature.js';
import { copyInto } from '../strided/copy.js';
import { allocate, sizeOf, viewOf, type Strided } from '../strided/strided.js';
import type { PartResult, Shared } from './protocol.js';
import { pack, unpack, type Parcel } from './serialize.js';

function along(a: Strided, axis: number, start: number, length: number): Strided {
  const shape = a.shape.map((whole, i) => (i === axis ? length : whole));
  return viewOf(a, shape, a.strides, a.offset + start * a.strides[axis]);
}

/** At most `count` native calls that together do the work of one, and the stack axis that they divide. */
export function cut({ call, layout }: Run, count: number): { axis: number; parts: Parcel[] } {
  const { stack, derived } = layout;
  const most = Math.min(count, Math.max(...stack));
  const axis = stack.findIndex((length) => length >= most);
  const operands = parseSignature(call.signature).inputs;
  const parts = Array.from({ length: most }, (_, part) => {
    const [start, end] = [part, part + 1].map((i) => Math.ceil((i * stack[axis]) / most));
    const inputs = call.inputs.map((a, i) => {
      const own = a.shape.length - coreRank(operands[i], a) - stack.length + axis;
      return own >= 0 && a.shape[own] > 1 ? along(a, own, start, end - start) : a;
    });
    const data = Object.entries({ ...call, inputs }).filter(([, x]) => typeof x !== 'function');
    return pack(call.fn, [Object.fromEntries(data), derived]);
  });
  return { axis, parts };
}

export function runPart(part: Parcel): PartResult {
  const [call, derived] = unpack(part) as [Call, Sizes | undefined];
  const result = attempt({ ...call, sizes: derived && (() => derived) });
  const { outputs, stack, statuses } = result;
  return { count: sizeOf(stack), outputs, statuses: statuses && statusRecord(result) };
}

/** Finishes a run with the results of its parts. */
export function join(run: Run, { axis, results }: Shared): void {
  const hasFailed = results.some(({ statuses }) => statuses);
  const all = hasFailed ? allocate(run.call.fn, run.layout.stack, 'int32') : undefined;
  let start = 0;
  for (const { outputs, statuses } of results) {
    const length = outputs[0].shape[axis];
    outputs.forEach((part, i) => copyInto(along(run.outputs[i], axis, start, length), part));
    if (statuses) copyInto(along(all!, axis, start, length), statuses);
    start += length;
  }
  run.statuses = all && new Uint8Array(all.data);
}
