// Differences between neighbours.
import { binary } from '../../ops/elementwise/apply.js';
import { SUB } from '../../ops/elementwise/arithmetic.js';
import { NOT_EQUAL } from '../../ops/elementwise/masks.js';
import { checkArity, readOptions } from '../../options.js';
import { integerOption, readLength } from '../../strided/arguments.js';
import { cast } from '../../strided/copy.js';
import type { ArrayInput, DTypeOf } from '../../strided/input.js';
import { readLines } from '../../strided/lines.js';
import { narrowed } from '../../strided/views.js';
import { wrap, type LnArray } from '../lnarray.js';

/**
 * The differences a[i + 1] − a[i] along an axis, by default the last, taken `n` times, by default
 * once. For a mask, the result is true where neighbours differ.
 */
export function diff<A extends ArrayInput>(
  a: A,
  options?: { n?: number; axis?: number },
): LnArray<DTypeOf<A>> {
  const fn = 'diff';
  checkArity(fn, arguments, 2);
  const chosen = readOptions(fn, options, { n: integerOption(1), axis: integerOption(-1) });
  const { source, axis } = readLines(fn, a, chosen.axis);
  const n = readLength(fn, 'n', chosen.n);
  const length = Math.max(source.shape[axis] - n, 0);
  if (n === 0 || length === 0)
    return wrap(cast(fn, narrowed(source, axis, 0, length), source.dtype));
  const op = source.dtype === 'bool' ? NOT_EQUAL : SUB;
  let result = source;
  for (let left = length + n - 1; left >= length; left--) {
    result = binary(fn, op, narrowed(result, axis, 1, left), narrowed(result, axis, 0, left));
  }
  return wrap(result);
}
