// Staging: copies consecutive matrices between arrays and the packed form that native code takes.
import { copyLine, copyRun } from '../strided/copy.js';
import { widthOf, type DataOf, type DType, type FloatDType } from '../strided/dtype.js';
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

/** An array, as a sequence of matrices. */
export interface MatrixSequence extends Slot {
  /** The stack without the trailing axes over which the matrix repeats, and its strides. */
  readonly stack: readonly number[];
  readonly stackStrides: readonly number[];
  /** The strides between and within the lines of a matrix: its columns if `columnMajor`, else rows. */
  readonly lineStride: number;
  readonly stride: number;
  /** Whether the array already holds the whole sequence in the packed form. */
  readonly packed: boolean;
}

/** The operands of a job, as native code sees them. */
export interface Staging {
  readonly dtype: FloatDType;
  readonly inputs: readonly MatrixSequence[];
  readonly outputs: readonly Slot[];
  /** The most items in a chunk. */
  readonly capacity: number;
}

/**
 * Packs `count` matrices of an array, starting at matrix number `first`, into `heap` at entry `at`.
 * With `toArray`, it copies the other way, from `heap` to the array.
 */
export function stage(
  sequence: MatrixSequence,
  array: Strided,
  first: number,
  count: number,
  heap: DataOf,
  at: number,
  toArray = false,
): void {
  const { stack, stackStrides } = sequence;
  const width = widthOf(sequence.dtype);
  const entries = sequence.rows * sequence.cols * width;
  if (entries === 0) return;
  if (sequence.packed && !toArray) {
    return copyRun(array.data, array.offset * width + first * entries, count * entries, heap, at);
  }
  if (widthOf(array.dtype) < width) heap.fill(0, at, at + count * entries);
  const index = stack.slice();
  let offset = array.offset;
  for (let axis = stack.length - 1, rest = first; axis >= 0; axis--) {
    index[axis] = rest % stack[axis];
    offset += index[axis] * stackStrides[axis];
    rest = Math.floor(rest / stack[axis]);
  }
  const { data } = array;
  const own = widthOf(array.dtype);
  const lines = sequence.columnMajor ? sequence.cols : sequence.rows;
  const length = sequence.columnMajor ? sequence.rows : sequence.cols;
  // A line of complex numbers is one run of reals if it is packed, and otherwise two.
  const isRun = own === width && sequence.stride === 1;
  const n = isRun ? length * own : length;
  const parts = isRun ? 1 : own;
  const step = isRun ? 1 : sequence.stride * own;
  const heapStep = isRun ? 1 : width;
  for (let item = 0; item < count; item++) {
    for (let line = 0; line < lines; line++, at += length * width) {
      const from = (offset + line * sequence.lineStride) * own;
      for (let part = 0; part < parts; part++) {
        if (toArray) copyLine(n, data, from + part, step, heap, at + part, heapStep);
        else copyLine(n, heap, at + part, heapStep, data, from + part, step);
      }
    }
    for (let axis = stack.length - 1; axis >= 0; axis--) {
      offset += stackStrides[axis];
      if (++index[axis] < stack[axis]) break;
      offset -= stack[axis] * stackStrides[axis];
      index[axis] = 0;
    }
  }
}
