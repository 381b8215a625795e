// Copies of an array whose elements are repeated or shifted.
import { formatShape, ShapeError } from '../../errors.js';
import { checkArity, readOptions, unchecked } from '../../options.js';
import { readAxis, readIntegers, readLength, readShape } from '../../strided/arguments.js';
import type { ShapeInput } from '../../strided/arguments.js';
import { cast, copyInto, copyLine } from '../../strided/copy.js';
import { widthOf } from '../../strided/dtype.js';
import { toStrided, type ArrayInput, type DTypeOf } from '../../strided/input.js';
import { forEachLine, readLines } from '../../strided/lines.js';
import { allocate, sizeOf, type Strided } from '../../strided/strided.js';
import { atLeast, flattish, foldaxis, narrowed, reshape, withAxis } from '../../strided/views.js';
import { wrap, type LnArray } from '../lnarray.js';

/** Repeats the whole of `a`, `reps` times along each of the last axes. */
export function tile<A extends ArrayInput>(a: A, reps: ShapeInput): LnArray<DTypeOf<A>> {
  const fn = 'tile';
  checkArity(fn, arguments, 2);
  const counts = readShape(fn, reps, 'reps');
  const source = atLeast(fn, toStrided(fn, a), counts.length);
  while (counts.length < source.shape.length) counts.unshift(1);
  const shape = source.shape.map((length, axis) => length * counts[axis]);
  const result = allocate(fn, shape, source.dtype, true);
  if (sizeOf(shape) === 0) return wrap(result);
  // Each axis that repeats is split in two, and `a` broadcasts along the first of them.
  const split = (outer: readonly number[]): number[] =>
    source.shape.flatMap((length, axis) => (counts[axis] > 1 ? [outer[axis], length] : [length]));
  const ones = counts.map(() => 1);
  copyInto(reshape(fn, result, split(counts)), reshape(fn, source, split(ones)), fn);
  return wrap(result);
}

/**
 * Repeats each element, along an axis or by default in the flattened array. `repeats` is one count,
 * or one for each position.
 */
export function repeat<A extends ArrayInput>(
  a: A,
  repeats: ArrayInput,
  options?: { axis?: number | null },
): LnArray<DTypeOf<A>> {
  const fn = 'repeat';
  checkArity(fn, arguments, 3);
  const chosen = readOptions(fn, options, { axis: unchecked() });
  const { source, axis } = readLines(fn, a, chosen.axis ?? null);
  const length = source.shape[axis];
  const given = toStrided(fn, repeats, 'repeats');
  if (given.shape.length > 1 || ![1, length].includes(sizeOf(given.shape))) {
    throw new ShapeError(
      `${fn}: repeats must be one count or ${length}, but is ${formatShape(given.shape)}.`,
    );
  }
  const counts = cast(fn, given, 'float64').data;
  const total = counts.reduce((sum, count) => sum + readLength(fn, 'repeats', count), 0);
  const shape = source.shape.slice();
  shape[axis] = counts.length === 1 ? total * length : total;
  const result = allocate(fn, shape, source.dtype, true);
  if (sizeOf(shape) === 0) return wrap(result);
  if (counts.length === 1) {
    copyInto(foldaxis(fn, result, axis, [length, total]), withAxis(fn, source, axis + 1), fn);
    return wrap(result);
  }
  forEachLine([result, source], axis, (z, x) => {
    for (let part = 0; part < widthOf(source.dtype); part++) {
      for (let i = 0, to = z.at + part; i < length; to += counts[i++] * z.step) {
        copyLine(counts[i], z.data, to, z.step, x.data, x.at + i * x.step + part, 0);
      }
    }
  });
  return wrap(result);
}

/** Copies `source` to `target`, shifted round by `shifts` along each axis from `axis` on. */
function copyRolled(target: Strided, source: Strided, shifts: number[], axis = 0): void {
  if (axis === shifts.length) return copyInto(target, source);
  const shift = shifts[axis];
  const rest = source.shape[axis] - shift;
  const move = (to: number, from: number, count: number): void =>
    copyRolled(
      narrowed(target, axis, to, count),
      narrowed(source, axis, from, count),
      shifts,
      axis + 1,
    );
  move(shift, 0, rest);
  if (shift > 0) move(0, rest, shift);
}

/**
 * Shifts the elements cyclically by `shift` places. `shift` and `axis` may be lists. By default,
 * the array is rolled as if it were flat.
 */
export function roll<A extends ArrayInput>(
  a: A,
  shift: number | readonly number[],
  options?: { axis?: number | readonly number[] | null },
): LnArray<DTypeOf<A>> {
  const fn = 'roll';
  checkArity(fn, arguments, 3);
  const { axis } = readOptions(fn, options, { axis: unchecked() });
  const given = toStrided(fn, a);
  const source = axis == null ? flattish(fn, given) : given;
  const { shape } = source;
  const steps = readIntegers(fn, 'shift', shift);
  const axes = readIntegers(fn, 'axis', axis ?? 0).map((i) => readAxis(fn, i, shape.length));
  const count = steps.length === 1 ? axes.length : steps.length;
  if (axes.length !== count && axes.length !== 1) {
    throw new ShapeError(`${fn}: needs a shift for each of ${axes.length} axes, but got ${count}.`);
  }
  const shifts = shape.map(() => 0);
  for (let i = 0; i < count; i++) {
    const at = axes[i % axes.length];
    shifts[at] = (shifts[at] + (steps[i % steps.length] % shape[at]) + shape[at]) % shape[at];
  }
  const result = allocate(fn, given.shape, given.dtype, true);
  if (sizeOf(shape) > 0) copyRolled(reshape(fn, result, shape), source, shifts);
  return wrap(result);
}
