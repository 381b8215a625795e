// Functions that take or give arrays of indices.
import { formatShape, ShapeError } from '../../errors.js';
import { checkArity, oneOf, readOptions, unchecked } from '../../options.js';
import { readIndex, readInteger, readShape, type ShapeInput } from '../../strided/arguments.js';
import { cast, packed } from '../../strided/copy.js';
import { isComplex, widthOf } from '../../strided/dtype.js';
import { offsetsAlong, transfer, trueIndices } from '../../strided/gather.js';
import { toStrided, type ArrayInput, type DTypeOf } from '../../strided/input.js';
import { readLines } from '../../strided/lines.js';
import {
  allocate,
  broadcastView,
  commonShape,
  sizeOf,
  viewOf,
  type Strided,
} from '../../strided/strided.js';
import { narrowed } from '../../strided/views.js';
import { wrap, type LnArray } from '../lnarray.js';
import { readArrays } from './join.js';

/** What becomes of an index that is out of range: an error (the default), wrapping or clipping. */
export type IndexMode = 'raise' | 'wrap' | 'clip';

/** Whether flat positions count in row-major order ('C', the default) or column-major ('F'). */
export type IndexOrder = 'C' | 'F';

/** A private row-major copy of the indices, each brought into range by `mode` or else by `check`. */
function inRange(
  fn: string,
  indices: Strided,
  length: number,
  mode: IndexMode,
  check: (index: number) => number,
): Float64Array {
  if (indices.dtype === 'bool' || isComplex(indices.dtype)) {
    throw new TypeError(`${fn}: indices must be integers, but got ${indices.dtype}.`);
  }
  const { data } = cast(fn, indices, 'float64');
  for (let i = 0; i < data.length; i++) {
    if (data[i] > 0 && data[i] < length && Number.isInteger(data[i])) continue;
    const index = readInteger(fn, 'an index', data[i]);
    if (mode === 'raise' || length === 0) data[i] = check(index);
    else if (mode === 'clip') data[i] = Math.max(0, Math.min(index, length - 1));
    else data[i] = ((index % length) + length) % length;
  }
  return data;
}

/**
 * The elements at `indices` along `axis`, which is replaced by their shape. Without an axis, they
 * are positions in the flattened array.
 */
export function take<A extends ArrayInput>(
  a: A,
  indices: ArrayInput,
  options?: { axis?: number | null; mode?: IndexMode },
): LnArray<DTypeOf<A>> {
  const fn = 'take';
  checkArity(fn, arguments, 3);
  const spec = { axis: unchecked(), mode: oneOf('raise', 'wrap', 'clip') };
  const { axis = null, mode } = readOptions(fn, options, spec);
  const { source, axis: at } = readLines(fn, a, axis);
  const given = toStrided(fn, indices, 'indices');
  const [before, length, after] = [
    source.shape.slice(0, at),
    source.shape[at],
    source.shape.slice(at + 1),
  ];
  const picks = inRange(fn, given, length, mode, (index) => readIndex(fn, index, length, at));
  const result = allocate(fn, [...before, ...given.shape, ...after], source.dtype, true);
  const { data, offset, dtype } = packed(fn, source, source.dtype);
  const block = sizeOf(after) * widthOf(dtype);
  for (
    let to = 0, base = offset * widthOf(dtype);
    to < result.data.length;
    base += length * block
  ) {
    for (let i = 0; i < picks.length; i++) {
      const from = base + picks[i] * block;
      for (let j = 0; j < block; j++) result.data[to++] = data[from + j];
    }
  }
  return wrap(result);
}

/**
 * Picks from each vector along an axis, by default the last, the elements at the matching
 * `indices`, such as `argsort` gives. The other axes broadcast. With `axis: null`, `a` is
 * flattened.
 */
export function takeAlongAxis<A extends ArrayInput>(
  a: A,
  indices: ArrayInput,
  options?: { axis?: number | null },
): LnArray<DTypeOf<A>> {
  const fn = 'takeAlongAxis';
  checkArity(fn, arguments, 3);
  const { source, axis } = readLines(fn, a, readOptions(fn, options, { axis: unchecked() }).axis);
  const given = toStrided(fn, indices, 'indices');
  const starts = viewOf(source, narrowed(source, axis, 0, 1).shape, source.strides);
  const shape =
    given.shape.length === source.shape.length && commonShape(starts.shape, given.shape);
  if (!shape) {
    throw new ShapeError(
      `${fn}: indices needs as many axes as a, and all but axis ${axis} must broadcast, but they ` +
        `are ${formatShape(given.shape)} and ${formatShape(source.shape)}. ` +
        'From argmax or argmin, ask for keepdims.',
    );
  }
  const offsets = offsetsAlong(fn, source, axis, given);
  const result = allocate(fn, shape, source.dtype, true);
  transfer(result, starts, offsets);
  return wrap(result);
}

/** The indices of the elements that are true, or not 0: one array for each axis. */
export function nonzero(a: ArrayInput): LnArray<'int32'>[] {
  const fn = 'nonzero';
  checkArity(fn, arguments, 1);
  const source = toStrided(fn, a);
  if (source.shape.length === 0) throw new ShapeError(`${fn}: a has no axes. Use ravel(a).`);
  return trueIndices(fn, source).map((indices) => wrap(indices));
}

/**
 * A function that throws unless an index is in [0, length). `where` names the range in the error.
 */
function rangeCheck(fn: string, length: number, where: string): (index: number) => number {
  return (index) => {
    if (index >= 0 && index < length) return index;
    throw new RangeError(`${fn}: index ${index} is out of range for ${where}.`);
  };
}

/** The axes of `shape`, from the one that varies slowest. */
function axesInOrder(shape: readonly number[], order: IndexOrder): number[] {
  return order === 'C' ? [...shape.keys()] : [...shape.keys()].reverse();
}

/** The flat positions in `shape` of the indices `multiIndex`, which has one array for each axis. */
export function ravelMultiIndex(
  multiIndex: readonly ArrayInput[] | LnArray,
  shape: ShapeInput,
  options?: { mode?: IndexMode | readonly IndexMode[]; order?: IndexOrder },
): LnArray<'int32'> {
  const fn = 'ravelMultiIndex';
  checkArity(fn, arguments, 3);
  const { mode, order } = readOptions(fn, options, { mode: unchecked(), order: oneOf('C', 'F') });
  const lengths = readShape(fn, shape);
  const parts = readArrays(fn, multiIndex, 'multiIndex');
  const modes: unknown[] = Array.isArray(mode) ? mode : lengths.map(() => mode);
  if (parts.length !== lengths.length || modes.length !== lengths.length) {
    throw new ShapeError(
      `${fn}: the shape ${formatShape(lengths)} needs ${lengths.length} index arrays and modes, ` +
        `but got ${parts.length} and ${modes.length}.`,
    );
  }
  const common = parts.reduce((all, part) => commonShape(all, part.shape) ?? all, [] as number[]);
  const result = allocate(fn, common, 'float64');
  for (const axis of axesInOrder(lengths, order)) {
    const own = readOptions(fn, { mode: modes[axis] }, { mode: oneOf('raise', 'wrap', 'clip') });
    const check = rangeCheck(fn, lengths[axis], `axis ${axis} of ${formatShape(lengths)}`);
    inRange(fn, broadcastView(fn, parts[axis], common), lengths[axis], own.mode, check).forEach(
      (index, i) => (result.data[i] = result.data[i] * lengths[axis] + index),
    );
  }
  return wrap(cast(fn, result, 'int32'));
}

/** The indices, one array for each axis of `shape`, of the flat positions `indices`. */
export function unravelIndex(
  indices: ArrayInput,
  shape: ShapeInput,
  options?: { order?: IndexOrder },
): LnArray<'int32'>[] {
  const fn = 'unravelIndex';
  checkArity(fn, arguments, 3);
  const { order } = readOptions(fn, options, { order: oneOf('C', 'F') });
  const lengths = readShape(fn, shape);
  const given = toStrided(fn, indices, 'indices');
  const check = rangeCheck(fn, sizeOf(lengths), `the shape ${formatShape(lengths)}`);
  const rest = inRange(fn, given, sizeOf(lengths), 'raise', check);
  const digits = allocate(fn, given.shape, 'float64');
  const results = new Array<LnArray<'int32'>>(lengths.length);
  for (const axis of axesInOrder(lengths, order).reverse()) {
    rest.forEach((position, i) => {
      digits.data[i] = position % lengths[axis];
      rest[i] = (position - digits.data[i]) / lengths[axis];
    });
    results[axis] = wrap(cast(fn, digits, 'int32'));
  }
  return results;
}
