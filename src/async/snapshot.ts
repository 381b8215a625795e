// Copies the arrays that go to a worker. A copy keeps the order of its strides, because the order
// of a sum, and so its last bit, may depend on that.
import { copyInto } from '../strided/copy.js';
import { widthOf, type DataOf } from '../strided/dtype.js';
import { reachOf } from '../strided/overlap.js';
import { allocate, sizeOf, viewOf, type Strided } from '../strided/strided.js';

/** A view that spans more than this many times its elements is copied without its gaps. */
const MAX_SPREAD = 4;

/**
 * A compact copy of a view: its strides keep their order and signs, and each gap shrinks to one
 * element.
 */
function compactCopy(fn: string, a: Strided): Strided {
  const lengths = a.shape.map((length, axis) => (a.strides[axis] === 0 ? 1 : length));
  const axes = [...lengths.keys()].filter((axis) => lengths[axis] > 1);
  const strides = a.strides.slice();
  let [adjacent, span, offset] = [1, 1, 0];
  for (const axis of axes.sort((i, j) => Math.abs(strides[i]) - Math.abs(strides[j]))) {
    const distance = Math.abs(strides[axis]);
    const step = distance === adjacent ? span : span + 1;
    strides[axis] = Math.sign(strides[axis]) * step;
    if (strides[axis] < 0) offset += step * (lengths[axis] - 1);
    [adjacent, span] = [distance * lengths[axis], step * lengths[axis]];
  }
  const copy = viewOf(allocate(fn, [span], a.dtype), lengths, strides, offset);
  copyInto(copy, viewOf(a, lengths, a.strides));
  return viewOf(copy, a.shape.slice(), strides);
}

/** The copies for one call. Views of the same elements, such as `a` and `a.t`, share one. */
export class Snapshots {
  private readonly copies = new Map<DataOf, Map<string, DataOf>>();

  constructor(private readonly fn: string) {}

  of(a: Strided): Strided {
    const { dtype, data } = a;
    const [shape, strides] = [a.shape.slice(), a.strides.slice()];
    if (shape.includes(0)) return allocate(this.fn, shape, dtype);
    const [low, high] = reachOf(a);
    const distinct = sizeOf(shape.filter((_, axis) => strides[axis] !== 0));
    if (high - low > MAX_SPREAD * distinct) return compactCopy(this.fn, a);
    const [start, end] = [low * widthOf(dtype), (high + 1) * widthOf(dtype)];
    const ranges = this.copies.get(data) ?? new Map<string, DataOf>();
    const key = `${start}:${end}`;
    if (!ranges.has(key)) {
      const copy = allocate(this.fn, [high + 1 - low], dtype, true).data;
      copy.set(data.subarray(start, end));
      this.copies.set(data, ranges.set(key, copy));
    }
    return { dtype, data: ranges.get(key)!, shape, strides, offset: a.offset - low };
  }
}
