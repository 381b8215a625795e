// Copies runs of matrices between arrays and the packed form in which native code takes them.
import { copyRun } from '../strided/copy.js';
import { widthOf, type DataOf, type DType } from '../strided/dtype.js';
import type { Strided } from '../strided/strided.js';

/** One matrix of an operand, as native code sees it. A vector is one column. */
export interface Slot {
  readonly dtype: DType;
  readonly rows: number;
  readonly cols: number;
  readonly columnMajor: boolean;
  /** How many consecutive items of the stack use each matrix; Infinity if they all use one. */
  readonly repeat: number;
}

/** An input, as a sequence of matrices. */
export interface Feed extends Slot {
  readonly array: Strided;
  /** The stack without the trailing axes over which the matrix repeats, and its strides. */
  readonly stack: readonly number[];
  readonly stackStrides: readonly number[];
  /** The strides between and within the lines of a matrix: its columns if `columnMajor`, else rows. */
  readonly lineStride: number;
  readonly stride: number;
  /** Whether the array already holds the whole sequence in the packed form. */
  readonly packed: boolean;
}

/** Packs `count` matrices of a feed, from number `first`, into `to` from entry `at`. */
export function stage(feed: Feed, first: number, count: number, to: DataOf, at: number): void {
  const { array, stack, stackStrides } = feed;
  const width = widthOf(feed.dtype);
  const entries = feed.rows * feed.cols * width;
  if (entries === 0) return;
  if (feed.packed) {
    return copyRun(array.data, array.offset * width + first * entries, count * entries, to, at);
  }
  if (widthOf(array.dtype) < width) to.fill(0, at, at + count * entries);
  const index = stack.slice();
  let offset = array.offset;
  for (let axis = stack.length - 1, rest = first; axis >= 0; axis--) {
    index[axis] = rest % stack[axis];
    offset += index[axis] * stackStrides[axis];
    rest = Math.floor(rest / stack[axis]);
  }
  for (let item = 0; item < count; item++, at += entries) {
    stageMatrix(feed, offset, to, at, width);
    for (let axis = stack.length - 1; axis >= 0; axis--) {
      offset += stackStrides[axis];
      if (++index[axis] < stack[axis]) break;
      offset -= stack[axis] * stackStrides[axis];
      index[axis] = 0;
    }
  }
}

function stageMatrix(feed: Feed, offset: number, to: DataOf, at: number, width: number): void {
  const { data } = feed.array;
  const own = widthOf(feed.array.dtype);
  const lines = feed.columnMajor ? feed.cols : feed.rows;
  const length = feed.columnMajor ? feed.rows : feed.cols;
  const step = feed.stride * own;
  for (let line = 0; line < lines; line++) {
    let from = (offset + line * feed.lineStride) * own;
    if (step === width && own === width) {
      copyRun(data, from, length * width, to, at);
      at += length * width;
      continue;
    }
    for (let i = 0; i < length; i++, from += step, at += width) {
      to[at] = data[from];
      if (own === 2) to[at + 1] = data[from + 1];
    }
  }
}
