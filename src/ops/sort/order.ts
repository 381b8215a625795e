// Puts the positions of a line in the order of its elements: stable, and with NaN last.
import { copyLine } from '../../strided/copy.js';
import { widthOf, type DataOf, type DType } from '../../strided/dtype.js';
import type { Line } from '../../strided/lines.js';
import { allocate } from '../../strided/strided.js';

/** A run this short is sorted by insertion. */
const SHORT_RUN = 12;

/** Sorts lines of one dtype and length, and keeps the memory that this takes. */
export class Sorter {
  private readonly width: number;
  /** The line in hand, packed. */
  private keys!: DataOf;
  private copy: DataOf | undefined;
  private spare: Int32Array = new Int32Array();

  /** `sign` is -1 for descending order. */
  constructor(
    private readonly fn: string,
    private readonly dtype: DType,
    private readonly sign: number,
  ) {
    this.width = widthOf(dtype);
  }

  /** Takes a line in hand, and returns its packed elements. */
  load({ data, at, step, length }: Line): DataOf {
    const { width } = this;
    if (step === width) return (this.keys = data.subarray(at, at + length * width));
    this.copy ??= allocate(this.fn, [length], this.dtype, true).data;
    for (let part = 0; part < width; part++) {
      copyLine(length, this.copy, part, width, data, at + part, step);
    }
    return (this.keys = this.copy);
  }

  /** Sorts the first `count` of some positions in the line. */
  sort(order: Int32Array, count = order.length): void {
    // By the imaginary parts first, if there are any: the later passes keep that order among equals.
    for (let part = this.width - 1; part >= 0; part--) {
      const numbers = this.putNaNLast(order, count, part);
      const keys = part === 0 ? this.keys : this.keys.subarray(1);
      mergeSort(order, 0, numbers, this.room(numbers >> 1), keys, this.width - 1, this.sign);
    }
    for (let part = 1; part >= 0 && this.width === 2; part--) this.putNaNLast(order, count, part);
  }

  /** Sets `order` to all the positions of a line, sorted. Returns the line's packed elements. */
  arrange(line: Line, order: Int32Array): DataOf {
    const keys = this.load(line);
    for (let i = 0; i < order.length; i++) order[i] = i;
    this.sort(order);
    return keys;
  }

  private room(length: number): Int32Array {
    if (this.spare.length < length) this.spare = allocate(this.fn, [length], 'int32', true).data;
    return this.spare;
  }

  /** Returns how many are left before those that it has moved. */
  private putNaNLast(order: Int32Array, count: number, part: number): number {
    const { keys, width } = this;
    let kept = 0;
    for (let i = 0, moved = 0; i < count; i++) {
      const key = keys[order[i] * width + part];
      if (key === key) order[kept++] = order[i];
      else this.room(count)[moved++] = order[i];
    }
    if (kept < count) order.set(this.spare.subarray(0, count - kept), kept);
    return kept;
  }
}

/** Sorts `order` from `start` up to `end`. The key of a position p is sign · keys[p << shift]. */
function mergeSort(
  order: Int32Array,
  start: number,
  end: number,
  spare: Int32Array,
  keys: DataOf,
  shift: number,
  sign: number,
): void {
  if (end - start <= SHORT_RUN) {
    for (let i = start + 1; i < end; i++) {
      const position = order[i];
      const key = sign * keys[position << shift];
      let j = i;
      for (; j > start && sign * keys[order[j - 1] << shift] > key; j--) order[j] = order[j - 1];
      order[j] = position;
    }
    return;
  }
  const half = (end - start) >> 1;
  let right = start + half;
  mergeSort(order, start, right, spare, keys, shift, sign);
  mergeSort(order, right, end, spare, keys, shift, sign);
  if (sign * keys[order[right - 1] << shift] <= sign * keys[order[right] << shift]) return;
  for (let i = 0; i < half; i++) spare[i] = order[start + i];
  let left = 0;
  let to = start;
  while (left < half && right < end) {
    const a = spare[left];
    const b = order[right];
    // Arithmetic does the choosing, since a branch would be mispredicted half the time.
    const takesRight = +(sign * keys[b << shift] < sign * keys[a << shift]);
    order[to++] = a ^ ((a ^ b) & -takesRight);
    right += takesRight;
    left += 1 - takesRight;
  }
  while (left < half) order[to++] = spare[left++];
}

/** Writes the elements at the first positions of `order` to the line `z`. */
export function writeInOrder(z: Line, keys: DataOf, order: Int32Array, width: number): void {
  for (let part = 0; part < width; part++) {
    for (let i = 0; i < z.length; i++) {
      z.data[z.at + i * z.step + part] = keys[order[i] * width + part];
    }
  }
}
