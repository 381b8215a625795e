// Guesses how long native work will take, to decide whether threads would repay their cost.
import { itemSize, type FloatDType } from '../strided/dtype.js';
import type { Slot, Staging } from '../wasm/staging.js';
import { fitsTray } from '../wasm/threads/mailbox.js';

/** A call that is quicker than this, in ns, neither starts nor wakes a worker. */
const WORTH_THREADS = 2e6;
/** A chunk is copied once more on its way to a worker, so it must have this much more work than that. */
const WORK_OVER_COPYING = 3;
/** In float64, in ns: a multiply-add in a kernel, the rest of the work for an entry, and copying a byte. */
const MULTIPLY_ADD = 0.1;
const ENTRY = 1.5;
const BYTE = 0.05;

/** How many passes of order n³ an operation makes, roughly. Any other makes 1. */
const PASSES: Readonly<Record<string, number>> = {
  riccati: 200,
  qz: 30,
  pencil_eig: 30,
  funm: 24,
  sylvester: 20,
  gejsv: 20,
  left_eig: 14,
  eig: 12,
  schur: 12,
  svd: 8,
  pinv: 8,
  expm: 8,
  bdsqr: 8,
  tridiagonal_pairs: 8,
  band_reduce: 6,
  eigh: 5,
  schur_reorder: 4,
  nnls: 4,
  levinson: 4,
  hessenberg: 3,
  eigh_subset: 3,
  lstsq: 4,
  bdsdc: 3,
  bidiagonalize: 3,
  qr: 2,
  pivot: 0,
  balance: 0,
  split_blocks: 0,
};

/** These only multiply by their first input, and do not factor it. */
const APPLIES = ['matmul', 'lu_solve', 'qr_solve', 'svd_solve', 'triangular'];

/**
 * These use no kernel that threads could share. An operation of a piece is never quoted in this file,
 * since the build would then tie that piece to every function.
 */
const UNBLOCKED = /^(band_.*|levinson|ldl|nnls)$/;

const costOf = (dtype: FloatDType): number =>
  ({ float32: 0.5, float64: 1, complex64: 2, complex128: 4 })[dtype];

/** Whether so many multiply-adds on one matrix are worth the threaded kernels. */
export function suitsKernels(multiplyAdds: number, dtype: FloatDType): boolean {
  return multiplyAdds * MULTIPLY_ADD * costOf(dtype) >= WORTH_THREADS;
}

/** What the threads should share: the chunks of a stack, the kernels of each matrix, or nothing. */
export type Sharing = 'chunks' | 'kernels' | undefined;

/** How to share `total` items of an operation. */
export function sharingOf(op: string, staging: Staging, total: number): Sharing {
  const { dtype, inputs, outputs, capacity } = staging;
  const entries = ({ rows, cols }: Slot): number => rows * cols;
  const bytes = (slot: Slot): number => entries(slot) * itemSize(slot.dtype);
  const slots = [...inputs, ...outputs];
  if (slots.reduce((sum, slot) => sum + bytes(slot), 0) > 2 ** 32) return undefined;
  const [{ rows, cols, repeat }] = inputs;
  const passes = PASSES[op] ?? 1;
  const uses = Math.min(repeat, capacity);
  const results = outputs.reduce((most, slot) => Math.max(most, entries(slot)), 0);
  // A bidiagonal or Toeplitz matrix comes as a vector. In band storage, `rows` is the bandwidth.
  let depth = /^(bd|levinson)/.test(op) ? rows : Math.min(rows, cols);
  if (op === 'matmul') depth = cols;
  if (op.startsWith('tridiagonal')) depth = outputs[0].rows;
  const factoring = APPLIES.includes(op) ? 0 : rows * cols * depth;
  const multiplyAdds = passes * Math.max(factoring / uses, results * depth);
  const time =
    costOf(dtype) * (multiplyAdds * MULTIPLY_ADD + (passes ** 2 * rows * cols * ENTRY) / uses);
  const copying = slots.reduce(
    (sum, slot) => sum + (bytes(slot) * BYTE) / Math.min(slot.repeat, capacity),
    0,
  );
  const isLong = total > 2 * capacity && total * time >= WORTH_THREADS;
  if (isLong && time >= WORK_OVER_COPYING * copying && fitsTray(staging)) return 'chunks';
  if (UNBLOCKED.test(op)) return undefined;
  // Shared memory is slower to copy to, which a product with a vector would not make up for.
  const isDense = costOf(dtype) * multiplyAdds * MULTIPLY_ADD >= copying;
  return isDense && suitsKernels(multiplyAdds * uses, dtype) ? 'kernels' : undefined;
}
