// Surrounds an array with a border.
import { formatShape, ShapeError } from '../../errors.js';
import { checkArity, oneOf, readOptions, unchecked } from '../../options.js';
import { readLength } from '../../strided/arguments.js';
import { cast, copyApart, copyInto } from '../../strided/copy.js';
import { toStrided, type ArrayInput, type DTypeOf } from '../../strided/input.js';
import { allocate, broadcastView, commonShape, isSameShape } from '../../strided/strided.js';
import type { Strided } from '../../strided/strided.js';
import { narrowed, withoutAxis } from '../../strided/views.js';
import { wrap, type LnArray } from '../lnarray.js';

/** The options of `pad`. */
export interface PadOptions {
  /**
   * How the border is filled. To the left of 1 2 3, 'edge' puts 1 1, 'reflect' 3 2, 'symmetric' 2 1
   * and 'wrap' 2 3. The default is 'constant'.
   */
  mode?: 'constant' | 'edge' | 'reflect' | 'symmetric' | 'wrap';
  /**
   * The value for the mode 'constant': one number (0), `[before, after]`, or a pair for each axis.
   */
  constantValues?: ArrayInput;
}

/** Broadcasts one value, one pair, or a pair for each axis, to the shape (ndim,2). */
function readEnds(fn: string, name: string, value: unknown, ndim: number): Strided {
  const given = toStrided(fn, value, name);
  const shape = [ndim, 2];
  if (!isSameShape(commonShape(given.shape, shape) ?? [], shape)) {
    throw new ShapeError(
      `${fn}: ${name} must be one number, [before, after], or such a pair for each of ${ndim} ` +
        `axes, but is ${formatShape(given.shape)}.`,
    );
  }
  return broadcastView(fn, given, shape);
}

/** Fills `a` along `axis` by extending its first `length` positions as `mode` says. */
function extend(a: Strided, axis: number, length: number, mode: PadOptions['mode']): void {
  // 'reflect' does not repeat the edge element.
  const skipped = mode === 'reflect' ? 1 : 0;
  for (let filled = length; filled < a.shape[axis];) {
    const left = a.shape[axis] - filled;
    let source = narrowed(a, axis, length - 1, left, 0);
    // What is filled is a whole number of periods, or half periods, so each round doubles it.
    if (mode !== 'edge' && length > 1) {
      const count = Math.min(left, filled - skipped);
      const start = mode === 'wrap' ? 0 : filled - 1 - skipped;
      source = narrowed(a, axis, start, count, mode === 'wrap' ? 1 : -1);
    }
    copyApart(narrowed(a, axis, filled, source.shape[axis]), source);
    filled += source.shape[axis];
  }
}

/**
 * Pads `a` with a border. `width` is one number, `[before, after]`, or such a pair for each axis.
 */
export function pad<A extends ArrayInput>(
  a: A,
  width: number | readonly number[] | readonly (readonly number[])[],
  options?: PadOptions,
): LnArray<DTypeOf<A>> {
  const fn = 'pad';
  checkArity(fn, arguments, 3);
  const { mode, constantValues } = readOptions(fn, options, {
    mode: oneOf('constant', 'edge', 'reflect', 'symmetric', 'wrap'),
    constantValues: unchecked(),
  });
  if (mode !== 'constant' && constantValues !== undefined) {
    throw new TypeError(`${fn}: constantValues is for the mode 'constant', not '${mode}'.`);
  }
  const source = toStrided(fn, a);
  const inner = source.shape;
  const widths = cast(fn, readEnds(fn, 'width', width, inner.length), 'float64').data;
  for (const own of widths) readLength(fn, 'width', own);
  const constants = readEnds(fn, 'constantValues', constantValues ?? 0, inner.length);
  const shape = inner.map((length, axis) => widths[2 * axis] + length + widths[2 * axis + 1]);
  if (mode !== 'constant' && inner.some((length, axis) => length === 0 && shape[axis] > 0)) {
    throw new ShapeError(`${fn}: only a constant can pad an empty axis of ${formatShape(inner)}.`);
  }
  const result = allocate(fn, shape, source.dtype, true);
  /** The result, without the borders of the axes from `first` on. */
  const within = (first: number): Strided =>
    inner.reduce((x, length, i) => (i < first ? x : narrowed(x, i, widths[2 * i], length)), result);
  copyInto(within(0), source, fn);
  inner.forEach((length, axis) => {
    for (const end of [0, 1]) {
      // A view that crosses the array and then this border, reversed for the leading border.
      const start = widths[2 * axis] + (end ? 0 : length - 1);
      const own = widths[2 * axis + end];
      const run = narrowed(within(axis + 1), axis, start, length + own, end ? 1 : -1);
      const constant = withoutAxis(withoutAxis(constants, 0, axis), 0, end);
      if (mode === 'constant') copyInto(narrowed(run, axis, length, own), constant, fn);
      else extend(run, axis, length, mode);
    }
  });
  return wrap(result);
}
