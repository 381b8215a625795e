// Sorts each line of an array, or finds its k largest elements.
import { copyLine } from '../../strided/copy.js';
import { floatOf, widthOf } from '../../strided/dtype.js';
import { checkCountable } from '../../strided/gather.js';
import { forEachLine, type Line } from '../../strided/lines.js';
import { allocate, sizeOf, type Strided } from '../../strided/strided.js';
import { SHORT_RUN, Sorter, writeInOrder } from './order.js';

/** The fewest candidates that `largest` gathers between two sorts. */
const CANDIDATES = 16;

function writeIndices(z: Line, order: Int32Array): void {
  copyLine(z.length, z.data, z.at, z.step, order, 0, 1);
}

/** The positions that sort each line. `sign` is -1 for descending order. */
export function argsort(fn: string, a: Strided, axis: number, sign: number): Strided<'int32'> {
  checkCountable(fn, a.shape[axis]);
  const result = allocate(fn, a.shape, 'int32', true);
  const sorter = new Sorter(fn, a.dtype, sign);
  let order: Int32Array | undefined;
  forEachLine([result, a], axis, (z, x) => {
    if (z.step === 1 && z.length > SHORT_RUN) {
      return void sorter.arrange(x, result.data.subarray(z.at, z.at + z.length));
    }
    sorter.arrange(x, (order ??= allocate(fn, [z.length], 'int32').data));
    writeIndices(z, order);
  });
  return result;
}

export function sort(fn: string, a: Strided, axis: number, sign: number): Strided {
  checkCountable(fn, a.shape[axis]);
  const result = allocate(fn, a.shape, a.dtype, true);
  if (sizeOf(a.shape) === 0) return result;
  // Equal integers cannot be told apart, so the engine's sort will do, and needs no positions.
  if (floatOf(a.dtype) !== a.dtype) {
    const line = allocate(fn, [a.shape[axis]], a.dtype).data;
    forEachLine([result, a], axis, (z, x) => {
      copyLine(x.length, line, 0, 1, x.data, x.at, x.step);
      copyLine(z.length, z.data, z.at, z.step, line.sort(), sign > 0 ? 0 : z.length - 1, sign);
    });
    return result;
  }
  const sorter = new Sorter(fn, a.dtype, sign);
  const order = allocate(fn, [a.shape[axis]], 'int32').data;
  forEachLine([result, a], axis, (z, x) =>
    writeInOrder(z, sorter.arrange(x, order), order, widthOf(a.dtype)),
  );
  return result;
}

/** The first `k` of each line in descending order, and their positions. */
export function largest(fn: string, a: Strided, axis: number, k: number): Strided[] {
  checkCountable(fn, a.shape[axis]);
  const shape = a.shape.map((length, i) => (i === axis ? k : length));
  const results = [a.dtype, 'int32' as const].map((dtype) => allocate(fn, shape, dtype, true));
  if (sizeOf(shape) === 0) return results;
  const width = widthOf(a.dtype);
  const sorter = new Sorter(fn, a.dtype, -1);
  const order = allocate(fn, [Math.min(2 * k + CANDIDATES, a.shape[axis])], 'int32').data;
  forEachLine([...results, a], axis, (values, indices, x) => {
    const keys = sorter.load(x);
    let count = 0;
    // An element below the kth largest so far is skipped. A threshold of NaN skips nothing.
    let threshold = NaN;
    for (let i = 0; i < x.length; i++) {
      const key = keys[i * width];
      if (key < threshold || (key === threshold && width === 1)) continue;
      if (count === order.length) {
        sorter.sort(order);
        count = k;
        const last = order[k - 1] * width;
        threshold = Number.isNaN(keys[last + width - 1]) ? NaN : keys[last];
      }
      order[count++] = i;
    }
    sorter.sort(order, count);
    writeInOrder(values, keys, order, width);
    writeIndices(indices, order);
  });
  return results;
}
