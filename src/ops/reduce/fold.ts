// Runs a reduction over any axes of an array of any real dtype and layout, a block at a time.
import { formatShape } from '../../errors.js';
import { checkOptions, flag, unchecked } from '../../options.js';
import { readAxes } from '../../strided/arguments.js';
import { cast, pack, unpack } from '../../strided/copy.js';
import type { DType } from '../../strided/dtype.js';
import { forEachLine, type Line } from '../../strided/lines.js';
import { OUT_OPTION, resultIn } from '../../strided/out.js';
import { mayOverlap } from '../../strided/overlap.js';
import { broadcastView, isContiguous, MAX_BYTES, sizeOf, viewOf } from '../../strided/strided.js';
import type { Strided } from '../../strided/strided.js';
import { BLOCK, blockShape, forEachBlock, inMemoryOrder, merged } from '../../strided/tiling.js';
import { flattish, permuted } from '../../strided/views.js';
import { scratchBuffers } from '../elementwise/scratch-buffers.js';

/** The axes that a reduction takes. */
export interface AxisOptions {
  /** The axis or axes to reduce. By default, all of them. */
  axis?: number | readonly number[] | null;
  /** Whether the reduced axes stay, with length 1. By default they do not. */
  keepdims?: boolean;
}

/**
 * Accumulates a contiguous row-major block `x` into running `totals`. `extra` has one more number
 * of state for each total: a sum keeps its rounding error there.
 */
export type Fold = (
  rows: number,
  cols: number,
  x: Float64Array,
  totals: Float64Array,
  extra: Float64Array,
) => void;

/** The inner loops of a reduction. */
export interface Reducer {
  /** The initial value of each total. `extra` starts at 0. */
  readonly start: number;
  /** Reduces along each row of a block, into one total for each row. */
  readonly along: Fold;
  /** Reduces down each column of a block, into one total for each column. */
  readonly down: Fold;
  /**
   * Names the SIMD loops `<simd>_along` and `<simd>_down` in native/ufuncs/. They give the same
   * bits.
   */
  readonly simd?: string;
}

/** A change made to each block, in place, before it is reduced: squaring the deviations, say. */
export interface Transform {
  /**
   * Transforms the block `x`. `centres` has a value for each column if `isDown`, and otherwise for
   * each row. If it compacts the block, it returns the number of entries left for each total.
   */
  readonly run: (
    rows: number,
    cols: number,
    isDown: boolean,
    x: Float64Array,
    centres: Float64Array,
  ) => number | void;
  /** The name of a SIMD loop in native/ufuncs/ that gives the same bits as `run`. */
  readonly simd?: string;
}

/** A batch of `count` outputs of a reduction, which are accumulated together. */
export interface Totals {
  readonly count: number;
  readonly totals: Float64Array;
  readonly extra: Float64Array;
  /** The value that a transform subtracts from the elements of each total, such as their mean. */
  readonly centres: Float64Array;
  /** Recomputes the totals from their elements, each multiplied by `scale` and then transformed. */
  readonly gather: (scale?: number, transform?: Transform) => void;
}

/** One call of a reduction. */
export interface Reduction {
  readonly fn: string;
  /** The operand, with length 1 on reduced axes of stride 0. It does not overlap the result. */
  readonly source: Strided;
  readonly result: Strided;
  /** The result with as many axes as the source, and stride 0 along those that are reduced. */
  readonly target: Strided;
  readonly axes: readonly number[];
  /** How many elements of `source` go into each total. */
  readonly count: number;
  /** How many times broadcasting repeats each of those elements in the original operand. */
  readonly repeats: number;
}

export const REDUCE_OPTIONS = /* @__PURE__ */ (() => ({
  axis: unchecked(),
  keepdims: flag(false),
  ...OUT_OPTION,
}))();

/** Reads the options of a reduction, and finds a place for its result. */
export function readReduction(fn: string, a: Strided, options: unknown, dtype: DType): Reduction {
  const { axis, keepdims, out } = checkOptions(fn, options, REDUCE_OPTIONS);
  const axes = axis == null ? a.shape.map((_, i) => i) : readAxes(fn, axis, a.shape.length);
  const shape: number[] = [];
  const distinct = a.shape.slice();
  let count = 1;
  let repeats = 1;
  for (let i = 0; i < distinct.length; i++) {
    const isReduced = axes.includes(i);
    if (!isReduced || keepdims) shape.push(isReduced ? 1 : distinct[i]);
    if (isReduced && a.strides[i] === 0 && distinct[i] > 1) {
      repeats *= distinct[i];
      distinct[i] = 1;
    }
    if (isReduced) count = distinct[i] && count * distinct[i];
  }
  const result = resultIn(fn, out, shape, dtype);
  let next = 0;
  const strides = distinct.map((_, i) =>
    axes.includes(i) ? 0 : result.strides[keepdims ? i : next++],
  );
  const view = viewOf(a, distinct, a.strides);
  const source = out !== undefined && mayOverlap(result, view) ? cast(fn, view, a.dtype) : view;
  return { fn, source, result, target: viewOf(result, distinct, strides), axes, count, repeats };
}

/** The source and the target with the reduced axes together: first if `isDown`, or else last. */
interface Arranged {
  readonly arrays: Strided[];
  readonly isReduced: boolean[];
  readonly isDown: boolean;
}

function arrange({ source, target, axes, count }: Reduction): Arranged {
  if (axes.length === source.shape.length && isContiguous(source)) {
    const arrays = [viewOf(source, [count], [1]), viewOf(target, [count], [0])];
    return { arrays, isReduced: [true], isDown: false };
  }
  const order = inMemoryOrder(source);
  const isDown = !axes.includes(order[order.length - 1]);
  const [outer, inner] = [isDown, !isDown].map((reduced) =>
    merged(
      [source, target],
      order.filter((axis) => axes.includes(axis) === reduced),
    ),
  );
  const shape = outer[0].shape.concat(inner[0].shape);
  const arrays = outer.map((a, i) => viewOf(a, shape, a.strides.concat(inner[i].strides)));
  return { arrays, isReduced: shape.map((_, i) => i < outer[0].shape.length === isDown), isDown };
}

/**
 * Runs a reduction of real numbers, in the scratch buffers alone. For each batch of outputs,
 * `finish` must call `gather`, once or more, and leave the final values in `totals`.
 */
export function fold(
  reduction: Reduction,
  reducer: Reducer,
  finish = (batch: Totals): void => batch.gather(),
): void {
  const { result, source } = reduction;
  if (sizeOf(result.shape) === 0) return;
  const { arrays, isReduced, isDown } = arrange(reduction);
  const size = sizeOf(source.shape);
  const { instance, buffers } = scratchBuffers(reducer.simd ? size : 0);
  const [totals, x, extra, centres] = buffers as Float64Array[];
  const way = isDown ? 'down' : 'along';
  const loop = (instance?.blockLoop(`${reducer.simd}_${way}`) ?? reducer[way]) as Fold;
  const { shape } = arrays[0];
  const filled = size > 0 ? shape : shape.map((length) => length || 1);
  const block =
    sizeOf(filled) <= BLOCK ? filled : blockShape({ ...arrays[0], shape: filled }, [], BLOCK);

  const batch = block.map((length, i) => (isReduced[i] ? shape[i] : length));
  forEachBlock(arrays, batch, ([part, target]) => {
    const kept = part.shape.map((length, i) => (isReduced[i] ? 1 : length));
    const count = sizeOf(kept);
    const tile = kept.map((length, i) => (isReduced[i] ? block[i] : length));
    const gather = (scale = 1, transform?: Transform): void => {
      const simdLoop = transform?.simd && instance?.blockLoop(transform.simd);
      const prepare = (simdLoop || transform?.run) as Transform['run'] | undefined;
      totals.fill(reducer.start, 0, count);
      extra.fill(0, 0, count);
      if (size === 0) return;
      forEachBlock([part], tile, ([elements]) => {
        const length = sizeOf(elements.shape);
        pack(elements, elements.shape, x, 1);
        if (scale !== 1) for (let i = 0; i < length; i++) x[i] *= scale;
        const rows = isDown ? length / count : count;
        const each = prepare?.(rows, length / rows, isDown, x, centres) ?? length / count;
        if (isDown) loop(each, count, x, totals, extra);
        else loop(count, each, x, totals, extra);
      });
    };
    finish({ count, totals, extra, centres, gather });
    unpack(totals, viewOf(target, kept, target.strides));
  });
}

/** `a` with `axes` last and merged into one, in row-major order. It is a view if it can be. */
export function asLines(fn: string, a: Strided, axes: readonly number[]): Strided {
  const all = [...a.shape.keys()];
  const kept = all.filter((axis) => !axes.includes(axis));
  const order = kept.concat(all.filter((axis) => axes.includes(axis)));
  return flattish(fn, permuted(a, order), kept.length);
}

/**
 * Fills the result of a reduction of `a` that depends on the order of the elements. `visit` gets
 * each element of the result, as a line of step 0, and the line of those that go into it.
 */
export function reduceLines(
  { fn, source, target, axes, result }: Reduction,
  a: Strided,
  visit: (z: Line, x: Line) => void,
): Strided {
  // Only a broadcast view can be this large, and visiting all its repeats would take too long.
  if (sizeOf(a.shape) > MAX_BYTES) {
    throw new RangeError(
      `${fn}: ${formatShape(a.shape)} has too many elements. The limit is 2^32.`,
    );
  }
  const kept = [...a.shape.keys()].filter((axis) => !axes.includes(axis));
  const { shape, strides } = permuted(target, kept);
  const lines = asLines(fn, broadcastView(fn, source, a.shape), axes);
  forEachLine([viewOf(target, [...shape, 1], [...strides, 0]), lines], kept.length, visit);
  return result;
}
