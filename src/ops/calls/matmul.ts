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

/** A matrix of this many entries is multiplied by a vector in bands, each of which stays in the cache. */
const BANDED_FROM = 2 ** 17;
const BAND_ENTRIES = 2 ** 12;

/** The matrix product, with NumPy's rules for vectors. NaN and Inf pass through it. */
export function product(
  fn: string,
  a: Strided,
  b: Strided,
  dtype?: FloatDType,
  out?: Strided,
): Strided {
  const call = { fn, op: MATMUL_OP, signature, inputs: [a, b], dtype };
  const isLarge = a.shape.length === 2 && a.shape[0] * a.shape[1] >= BANDED_FROM;
  if (!isLarge || !suitsBands(a, b, out)) return attempt(call, out).outputs[0];
  const layout = layoutOf(call);
  const result = resultIn(fn, out, layout.shapes[0], layout.dtype);
  const [m, k] = a.shape;
  const rows = 4 * Math.ceil(BAND_ENTRIES / k / 4);
  const bands = (x: Strided, first: number, count: number): Strided => {
    const { shape, strides, offset } = x;
    const banded = [count, rows, ...shape.slice(1)];
    return viewOf(x, banded, [rows * strides[0], ...strides], offset + first * strides[0]);
  };
  const run = (first: number, count: number): unknown =>
    attempt({ ...call, inputs: [bands(a, first, count), b] }, bands(result, first, count));
  run(0, Math.floor(m / rows));
  // The last band overlaps the one before, since a short one could take a kernel with other bits.
  if (m % rows > 0) run(m - rows, 1);
  return result;
}

/** Whether each row of `a` lies in one piece, and meets one vector. Its bits then need no others. */
function suitsBands(a: Strided, b: Strided, out: Strided | undefined): boolean {
  const isVector = b.shape.length === 1 || (b.shape.length === 2 && b.shape[1] === 1);
  const isRowMajor = a.shape[1] > 1 && a.strides[1] === 1 && Math.abs(a.strides[0]) >= a.shape[1];
  const isApart = !out || !(mayOverlap(out, a) || mayOverlap(out, b));
  return isVector && isRowMajor && a.shape[0] >= 4 && isApart;
}
