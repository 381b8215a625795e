// Cuts large arrays into blocks that stay in the cache.
import { sizeOf, viewOf, type Strided } from './strided.js';

/** The most entries in a block (a complex element takes two). Must match native/ufuncs/ufuncs.h. */
export const BLOCK = 8192;

/** The extent of a block along the fastest axis of an operand that is transposed. */
const TRANSPOSED_DEPTH = 16;

/** The `axes` of `a` that are longer than 1, by decreasing stride. Broadcast axes come first. */
export function inMemoryOrder(a: Strided, axes: Iterable<number> = a.shape.keys()): number[] {
  const reach = (axis: number): number => Math.abs(a.strides[axis]) || Number.MAX_VALUE;
  return [...axes].filter((axis) => a.shape[axis] !== 1).sort((i, j) => reach(j) - reach(i));
}

/**
 * Views of arrays of one shape that keep only `axes`, in that order. Adjacent axes are merged where
 * the strides of every array allow it.
 */
export function merged(arrays: readonly Strided[], axes: readonly number[]): Strided[] {
  const shape: number[] = [];
  const strides = arrays.map((): number[] => []);
  for (const axis of axes) {
    const length = arrays[0].shape[axis];
    const joins = arrays.every((a, i) => strides[i].at(-1) === a.strides[axis] * length);
    if (joins) shape[shape.length - 1] *= length;
    else shape.push(length);
    arrays.forEach((a, i) => (strides[i][shape.length - 1] = a.strides[axis]));
  }
  return arrays.map((a, i) => viewOf(a, shape, strides[i]));
}

/**
 * The shape of a block of at most `size` elements, which follows the memory of `guide`. If one of
 * `others` is transposed, the block is deep enough to use whole cache lines of that too.
 */
export function blockShape(guide: Strided, others: readonly Strided[], size: number): number[] {
  const order = inMemoryOrder(guide).reverse();
  const block = guide.shape.map(() => 1);
  const transposed = others.find((a) => Math.abs(a.strides[order[0]]) > TRANSPOSED_DEPTH);
  if (transposed) {
    const axis = inMemoryOrder(transposed).at(-1)!;
    block[axis] = Math.min(guide.shape[axis], TRANSPOSED_DEPTH);
  }
  for (const axis of order) {
    block[axis] = Math.min(guide.shape[axis], Math.floor((size * block[axis]) / sizeOf(block)));
  }
  return block;
}

/**
 * Visits each block of some arrays, which have one shape and are not empty. The last block along an
 * axis may be short. Consecutive blocks of equal shape share one `shape` array, so `===` compares
 * them.
 */
export function forEachBlock(
  arrays: readonly Strided[],
  block: readonly number[],
  visit: (blocks: Strided[]) => void,
): void {
  const whole = arrays[0].shape;
  const corner = whole.map(() => 0);
  let shape = block;
  for (let axis = 0; axis >= 0;) {
    const blocks: Strided[] = [];
    for (const a of arrays) {
      let { offset } = a;
      for (let i = 0; i < corner.length; i++) offset += corner[i] * a.strides[i];
      blocks.push(viewOf(a, shape, a.strides, offset));
    }
    visit(blocks);
    for (axis = whole.length - 1; axis >= 0; axis--) {
      corner[axis] = corner[axis] + block[axis] < whole[axis] ? corner[axis] + block[axis] : 0;
      const length = Math.min(block[axis], whole[axis] - corner[axis]);
      if (length !== shape[axis]) shape = shape.map((own, i) => (i === axis ? length : own));
      if (corner[axis] > 0) break;
    }
  }
}
