// The native call for the product of two matrices.
import { attempt, type Operation } from '../../broadcast.js';
import { layoutOf } from '../../stack/layout.js';
import type { FloatDType } from '../../strided/dtype.js';
import { resultIn } from '../../strided/out.js';
import { mayOverlap } from '../../strided/overlap.js';
import { viewOf, type Strided } from '../../strided/strided.js';

export const MATMUL_OP: Operation = {
  name: 'matmul',
  cost: { passes: 1, onlyApplies: true, depth: 'cols' },
};

const signature = 'a(m?,k), b(k,n?) -> (m?,n?)';

/** From this many entries on, a matrix is multiplied by a vector in blocks of rows. */
const MIN_BLOCKED_ENTRIES = 2 ** 17;
/** About how many entries a block of rows has, so that it stays in the cache. */
const BLOCK_ENTRIES = 2 ** 12;

/** The matrix product, with NumPy's rules for vectors. NaN and Inf pass through it. */
export function product(
  fn: string,
  a: Strided,
  b: Strided,
  dtype?: FloatDType,
  out?: Strided,
): Strided {
  const call = { fn, op: MATMUL_OP, signature, inputs: [a, b], dtype };
  const isLarge = a.shape.length === 2 && a.shape[0] * a.shape[1] >= MIN_BLOCKED_ENTRIES;
  if (!isLarge || !suitsRowBlocks(a, b, out)) return attempt(call, out).outputs[0];
  const layout = layoutOf(call);
  const result = resultIn(fn, out, layout.shapes[0], layout.dtype);
  const [m, k] = a.shape;
  const rows = 4 * Math.ceil(BLOCK_ENTRIES / k / 4);
  const blocks = (x: Strided, first: number, count: number): Strided => {
    const { shape, strides, offset } = x;
    const blocked = [count, rows, ...shape.slice(1)];
    return viewOf(x, blocked, [rows * strides[0], ...strides], offset + first * strides[0]);
  };
  const run = (first: number, count: number): unknown =>
    attempt({ ...call, inputs: [blocks(a, first, count), b] }, blocks(result, first, count));
  run(0, Math.floor(m / rows));
  // The last block overlaps the one before: a shorter one could take a kernel that rounds
  // differently.
  if (m % rows > 0) run(m - rows, 1);
  return result;
}

/**
 * Whether a b can be computed a block of rows at a time with the same bits: `b` is one vector, the
 * rows of `a` are contiguous, and `out` overlaps neither.
 */
function suitsRowBlocks(a: Strided, b: Strided, out: Strided | undefined): boolean {
  const isVector = b.shape.length === 1 || (b.shape.length === 2 && b.shape[1] === 1);
  const isRowMajor = a.shape[1] > 1 && a.strides[1] === 1 && Math.abs(a.strides[0]) >= a.shape[1];
  const isApart = !out || !(mayOverlap(out, a) || mayOverlap(out, b));
  return isVector && isRowMajor && a.shape[0] >= 4 && isApart;
}
