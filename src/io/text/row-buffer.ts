// Collects rows of numbers whose count is not known beforehand.
import { itemSize, widthOf, type DataOf, type DType } from '../../strided/dtype.js';
import { allocate, type Strided } from '../../strided/strided.js';
import { checkLimit } from '../source.js';

/** The most elements in a block, unless one row has more. */
const BLOCK = 2 ** 18;

/**
 * A growing table of numbers. Its blocks are joined at the end, so peak memory is twice the result.
 */
export class RowBuffer {
  rows = 0;
  /** The block that is being filled, and the element at which its next row starts. */
  block: Strided;
  at = 0;
  private readonly full: DataOf[] = [];

  constructor(
    private readonly fn: string,
    private readonly dtype: DType,
    readonly width: number,
    private readonly maxBytes: number,
  ) {
    this.block = allocate(fn, [0], dtype);
  }

  /** How many more rows the block has room for. */
  room(): number {
    return this.width === 0 ? Infinity : (this.block.shape[0] - this.at) / this.width;
  }

  /** Makes room for one more row. */
  reserve(): void {
    const { fn, dtype, width, rows, maxBytes } = this;
    if (this.room() > 0) return;
    const rowBytes = width * itemSize(dtype);
    checkLimit(fn, `the data up to row ${rows + 1}`, (rows + 1) * rowBytes, maxBytes);
    const count = Math.min(rows + 16, Math.ceil(BLOCK / width), maxBytes / rowBytes - rows);
    this.full.push(this.block.data);
    this.block = allocate(fn, [Math.floor(count) * width], dtype, true);
    this.at = 0;
  }

  /** Keeps the rows that have been written from `at` on. */
  commit(rows = 1): void {
    this.at += rows * this.width;
    this.rows += rows;
  }

  /** All the committed rows, as one contiguous array. */
  finish(shape = [this.rows, this.width]): Strided {
    const a = allocate(this.fn, shape, this.dtype, true);
    let at = 0;
    for (const data of [...this.full, this.block.data.subarray(0, this.at * widthOf(a.dtype))]) {
      a.data.set(data, at);
      at += data.length;
    }
    return a;
  }
}
