// Division that is exact where it can be, and by least squares elsewhere.
import { attempt, type Attempt } from '../../broadcast.js';
import { statusRecord } from '../../ops/calls/retry.js';
import { lstsqCall, type Side } from '../../ops/division/lstsq.js';
import { rsolveCall, solveCall } from '../../ops/division/solve.js';
import { CODES } from '../../stack/failures.js';
import { copyInto } from '../../strided/copy.js';
import { broadcastView, unravel, viewOf } from '../../strided/strided.js';
import type { Strided } from '../../strided/strided.js';

/** Solves by LU where `a` is square with no zero pivot, and otherwise by least squares. */
export function divideEitherWay(
  fn: string,
  side: Side,
  a: Strided,
  b: Strided,
  rcond: number | undefined,
): Attempt {
  if (a.shape.length < 2 || a.shape.at(-1) !== a.shape.at(-2)) {
    return attempt(lstsqCall(fn, side, a, b, { rcond }));
  }
  const exact = attempt(side === 'left' ? solveCall(fn, a, b) : rsolveCall(fn, b, a));
  if (!exact.statuses) return exact;

  const { stack, outputs } = exact;
  const statuses = statusRecord(exact);
  const isShared = stack.map((_, axis) => (a.shape.at(axis - stack.length - 2) ?? 1) === 1);
  /** The items of an array with `rank` core axes that have the same divisor as item `index`. */
  const part = (array: Strided, rank: number, index: number[]): Strided => {
    const core = array.shape.slice(array.shape.length - rank);
    const { strides, offset } = broadcastView(fn, array, [...stack, ...core]);
    const shape = stack.map((length, axis) => (isShared[axis] ? length : 1));
    const start = index.reduce((at, i, axis) => at + (isShared[axis] ? 0 : i * strides[axis]), 0);
    return viewOf(array, [...shape, ...core], strides, offset + start);
  };
  const isVector = b.shape.length === 1;
  for (let position = 0; position < statuses.data.length; position++) {
    if (CODES[statuses.data[position]] !== 'SINGULAR') continue;
    // One call serves all the items of this divisor, and replaces their statuses.
    const index = unravel(position, stack);
    const sides = isVector ? b : part(b, 2, index);
    const least = attempt(lstsqCall(fn, side, part(a, 2, index), sides, { rcond }));
    copyInto(part(outputs[0], isVector ? 1 : 2, index), least.outputs[0]);
    copyInto(part(statuses, 0, index), statusRecord(least));
  }
  return { outputs, stack, statuses: Uint8Array.from(statuses.data) };
}
