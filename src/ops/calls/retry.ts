// Retries the singular items of a stack by another method, and reshapes statuses to match.
import type { Attempt } from '../../broadcast.js';
import { CODES, type Outcome } from '../../stack/failures.js';
import { isFailure } from '../../stack/ill-conditioning.js';
import { cast, copyInto, copyRun } from '../../strided/copy.js';
import {
  allocate,
  broadcastView,
  rowMajorStrides,
  sizeOf,
  unravel,
} from '../../strided/strided.js';
import { viewOf, type Strided } from '../../strided/strided.js';

/** The statuses of an outcome, as an int32 array with the shape of its stack. */
export function statusRecord({ stack, statuses }: Outcome): Strided<'int32'> {
  const data = statuses ? Int32Array.from(statuses) : new Int32Array(1);
  const strides = statuses ? rowMajorStrides(stack) : stack.map(() => 0);
  return { dtype: 'int32', data, shape: stack, strides, offset: 0 };
}

/**
 * Broadcasts the statuses of `own` to `stack`. If there are none, or `stack` is empty, returns
 * `own`.
 */
export function spreadOver(fn: string, own: Outcome, stack: readonly number[]): Outcome {
  if (!own.statuses || stack.includes(0)) return own;
  const { data } = cast(fn, broadcastView(fn, statusRecord(own), stack), 'int32');
  return { stack, statuses: new Uint8Array(data) };
}

function overStack(fn: string, a: Strided, stack: readonly number[]): Strided {
  return broadcastView(fn, a, [...stack, ...a.shape.slice(-2)]);
}

/** Copies the matrices at these row-major positions of `stack`, to which `a` broadcasts. */
function gather(fn: string, a: Strided, stack: readonly number[], positions: number[]): Strided {
  const core = a.shape.slice(-2);
  const { strides, offset } = overStack(fn, a, stack);
  const chosen = allocate(fn, [positions.length, ...core], a.dtype);
  positions.forEach((position, i) => {
    const start = unravel(position, stack).reduce((at, k, axis) => at + k * strides[axis], offset);
    const target = viewOf(chosen, core, chosen.strides.slice(1), i * sizeOf(core));
    copyInto(target, viewOf(a, core, strides.slice(-2), start));
  });
  return chosen;
}

/**
 * Recomputes the items of `first` that are 'SINGULAR' by calling `retry` on their `inputs`, and
 * writes the new results and statuses into `first`. The inputs, of which the first is the divisor,
 * and the outputs of `retry` are all stacks of matrices. The result has `statuses` even if no
 * failure is left.
 */
export function retrySingular(
  fn: string,
  first: Attempt,
  inputs: Strided[],
  retry: (...inputs: Strided[]) => Attempt,
): Attempt {
  const statuses = first.statuses!;
  const positions: number[] = [];
  for (let i = 0; i < statuses.length; i++) {
    if (CODES[statuses[i]] === 'SINGULAR') positions.push(i);
  }
  if (positions.length === 0) return first;
  // Gathering repeats a shared divisor for each of its items. Where that would mean at least as
  // many factorisations as the whole stack needs, the whole stack is retried.
  const isWhole = sizeOf(inputs[0].shape.slice(0, -2)) <= positions.length;
  const stack = isWhole ? first.stack : [positions.length];
  const second = retry(...inputs.map((a) => (isWhole ? a : gather(fn, a, first.stack, positions))));
  const failures = spreadOver(fn, second, stack).statuses;
  positions.forEach((position, i) => {
    statuses[position] = failures?.[isWhole ? position : i] ?? 0;
  });
  first.outputs.forEach(({ data, dtype }, k) => {
    const fresh = cast(fn, overStack(fn, second.outputs[k], stack), dtype).data;
    const size = data.length / statuses.length;
    positions.forEach((position, i) => {
      const from = (isWhole ? position : i) * size;
      if (!isFailure(statuses[position])) copyRun(fresh, from, size, data, position * size);
    });
  });
  return first;
}
