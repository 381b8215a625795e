// Estimates how long native work will take, to decide whether threads would repay their cost.
import { itemSize, type FloatDType } from '../strided/dtype.js';
import type { Slot, Staging } from '../wasm/staging.js';
import { fitsMailbox } from '../wasm/threads/mailbox.js';

/** A call that is quicker than this, in ns, neither starts nor wakes a worker. */
const WORTH_THREADS = 2e6;
/**
 * A chunk is copied once more on its way to a worker, so it is shared only if computing it takes
 * this many times as long as copying it.
 */
const WORK_OVER_COPYING = 3;
/**
 * Rough times in ns, for float64: a multiply-add in a kernel, the other work on one entry of a
 * matrix, and copying a byte.
 */
const MULTIPLY_ADD = 0.1;
const ENTRY = 1.5;
const BYTE = 0.05;

/** What an operation costs for one matrix, roughly. It decides only whether threads are used. */
export interface Cost {
  /** How many passes of order n³ it makes, where a matrix product makes 1. */
  readonly passes: number;
  /** Whether it only multiplies or divides by its first input, and does not factor that. */
  readonly onlyApplies?: boolean;
  /** Whether it calls no kernel that threads could share. They can still share a stack. */
  readonly isSerial?: boolean;
  /**
   * The length that a pass runs over for each entry: the rows or columns of the first input, or the
   * rows of the first output. By default it is the shorter side of the first input.
   */
  readonly depth?: 'rows' | 'cols' | 'outputRows';
}

/** The time that arithmetic takes in a dtype, relative to float64. */
const costOf = (dtype: FloatDType): number =>
  ({ float32: 0.5, float64: 1, complex64: 2, complex128: 4 })[dtype];

/** Whether so many multiply-adds on one matrix are worth the threaded kernels. */
export function suitsKernels(multiplyAdds: number, dtype: FloatDType): boolean {
  return multiplyAdds * MULTIPLY_ADD * costOf(dtype) >= WORTH_THREADS;
}

/** What the threads should share: the chunks of a stack, the kernels of each matrix, or nothing. */
export type Sharing = 'chunks' | 'kernels' | undefined;

/** How to share `total` items of an operation. */
export function sharingOf(cost: Cost, staging: Staging, total: number): Sharing {
  const { dtype, inputs, outputs, capacity } = staging;
  const entries = ({ rows, cols }: Slot): number => rows * cols;
  const bytes = (slot: Slot): number => entries(slot) * itemSize(slot.dtype);
  const slots = [...inputs, ...outputs];
  if (slots.reduce((sum, slot) => sum + bytes(slot), 0) > 2 ** 32) return undefined;
  const [{ rows, cols, repeat }] = inputs;
  const { passes } = cost;
  const uses = Math.min(repeat, capacity);
  const results = outputs.reduce((most, slot) => Math.max(most, entries(slot)), 0);
  const lengths = { rows, cols, outputRows: outputs[0].rows };
  const depth = cost.depth ? lengths[cost.depth] : Math.min(rows, cols);
  const factoring = cost.onlyApplies ? 0 : rows * cols * depth;
  const multiplyAdds = passes * Math.max(factoring / uses, results * depth);
  const time =
    costOf(dtype) * (multiplyAdds * MULTIPLY_ADD + (passes ** 2 * rows * cols * ENTRY) / uses);
  const copying = slots.reduce(
    (sum, slot) => sum + (bytes(slot) * BYTE) / Math.min(slot.repeat, capacity),
    0,
  );
  const isLong = total > 2 * capacity && total * time >= WORTH_THREADS;
  if (isLong && time >= WORK_OVER_COPYING * copying && fitsMailbox(staging)) return 'chunks';
  if (cost.isSerial) return undefined;
  // Shared memory is slower to copy to, which a product with a vector would not make up for.
  const isDense = costOf(dtype) * multiplyAdds * MULTIPLY_ADD >= copying;
  return isDense && suitsKernels(multiplyAdds * uses, dtype) ? 'kernels' : undefined;
}
