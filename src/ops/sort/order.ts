// A stable argsort of one line, with NaN last: bucket sort, then merge sort within a full bucket.
import { copyLine } from '../../strided/copy.js';
import { isComplex, widthOf, type DataOf, type DType } from '../../strided/dtype.js';
import type { Line } from '../../strided/lines.js';
import { allocate } from '../../strided/strided.js';

/** A run this short is sorted by insertion. */
export const SHORT_RUN = 12;
/** The counts of this many buckets stay in the cache. */
const MOST_BUCKETS = 2 ** 16;

/**
 * Up to this length, speed counts for more than memory. A line is widened to double precision, which
 * keeps the loops monomorphic, and it may have more buckets than elements.
 */
const SMALL_LINE = 2 ** 14;

/** The dtype in which to sort a line. */
export function keyDType(dtype: DType, length: number): DType {
  return length > SMALL_LINE || isComplex(dtype) ? dtype : 'float64';
}

/** Sorts lines of one dtype and length, and keeps the memory that this takes. */
export class Sorter {
  private readonly width: number;
  /** The elements of the current line, contiguous. */
  private keys!: DataOf;
  private copy: DataOf | undefined;
  private ends: Int32Array | undefined;
  private spare: Int32Array = new Int32Array();

  /** `sign` is -1 for descending order. */
  constructor(
    private readonly fn: string,
    private readonly dtype: DType,
    private readonly sign: number,
  ) {
    this.width = widthOf(dtype);
  }

  /** Makes a line the current one, and returns its elements, contiguous. */
  load({ data, at, step, length }: Line): DataOf {
    const { width } = this;
    const dtype = keyDType(this.dtype, length);
    // A view of a short line costs more than a copy.
    const isReady = step === width && dtype === this.dtype && length > SHORT_RUN;
    if (isReady) return (this.keys = data.subarray(at, at + length * width));
    this.copy ??= allocate(this.fn, [length], dtype, true).data;
    for (let part = 0; part < width; part++) {
      copyLine(length, this.copy, part, width, data, at + part, step);
    }
    return (this.keys = this.copy);
  }

  /** Sorts the first `count` indices of `order` by their elements in the current line. */
  sort(order: Int32Array, count = order.length): void {
    // By the imaginary parts first, if there are any: the later passes keep that order among equals.
    for (let part = this.width - 1; part >= 0; part--) {
      const numbers = this.putNaNLast(order, count, part);
      const keys = part === 0 ? this.keys : this.keys.subarray(1);
      mergeSort(order, 0, numbers, this.workspace(numbers >> 1), keys, this.width - 1, this.sign);
    }
    for (let part = 1; part >= 0 && this.width === 2; part--) this.putNaNLast(order, count, part);
  }

  /** Sets `order` to all the positions of a line, sorted. Returns the line's packed elements. */
  arrange(line: Line, order: Int32Array): DataOf {
    const keys = this.load(line);
    if (this.width === 1 && order.length > SHORT_RUN) this.bucketSort(order);
    else {
      for (let i = 0; i < order.length; i++) order[i] = i;
      this.sort(order);
    }
    return keys;
  }

  /** Distributes the indices among buckets of equal width in value, and sorts each bucket. */
  private bucketSort(order: Int32Array): void {
    const { keys, sign } = this;
    const count = Math.min(2 * order.length, Math.max(order.length >> 1, SMALL_LINE), MOST_BUCKETS);
    const ends = (this.ends ??= new Int32Array(count + 2)).fill(0);
    const [low, high] = finiteRange(keys, sign);
    // Neither 0 nor infinite, so that no key's distance from `low`, times this, is NaN.
    const scale = Math.min(Math.max(count / (high - low), Number.MIN_VALUE), Number.MAX_VALUE);
    for (let i = 0; i < order.length; i++) ends[bucketOf(sign * keys[i], low, scale, count) + 1]++;
    for (let bucket = 0; bucket < count; bucket++) ends[bucket + 1] += ends[bucket];
    for (let i = 0; i < order.length; i++) {
      order[ends[bucketOf(sign * keys[i], low, scale, count)]++] = i;
    }
    for (let bucket = 0, start = 0; bucket < count; start = ends[bucket++]) {
      const size = ends[bucket] - start;
      if (size <= SHORT_RUN) continue;
      mergeSort(order, start, start + size, this.workspace(size >> 1), keys, 0, sign);
    }
    // One pass does all the small buckets, since no index moves out of its own.
    insertionSort(order, 0, ends[count - 1], keys, 0, sign);
  }

  private workspace(length: number): Int32Array {
    if (this.spare.length < length) this.spare = allocate(this.fn, [length], 'int32', true).data;
    return this.spare;
  }

  /** Moves the indices whose `part` is NaN to the end, stably. Returns the number of others. */
  private putNaNLast(order: Int32Array, count: number, part: number): number {
    const { keys, width } = this;
    let kept = 0;
    for (let i = 0, moved = 0; i < count; i++) {
      const key = keys[order[i] * width + part];
      if (key === key) order[kept++] = order[i];
      else this.workspace(count)[moved++] = order[i];
    }
    if (kept < count) order.set(this.spare.subarray(0, count - kept), kept);
    return kept;
  }
}

/** The least and the greatest of the finite keys, each times `sign`. */
function finiteRange(keys: DataOf, sign: number): [low: number, high: number] {
  let low = Number.MAX_VALUE;
  let high = -Number.MAX_VALUE;
  for (let i = 0; i < keys.length; i++) {
    const key = sign * keys[i];
    if (key < low && key > -Infinity) low = key;
    if (key > high && key < Infinity) high = key;
  }
  return [low, high];
}

/** The bucket of a key, from 0 to `count` − 1 and monotonic in the key. NaN gets `count`. */
function bucketOf(key: number, low: number, scale: number, count: number): number {
  const place = (key - low) * scale;
  if (place >= 0 && place < count) return place | 0;
  return place < 0 ? 0 : place >= count ? count - 1 : count;
}

/** Sorts `order` from `start` up to `end`. The key of a position p is sign · keys[p << shift]. */
function insertionSort(
  order: Int32Array,
  start: number,
  end: number,
  keys: DataOf,
  shift: number,
  sign: number,
): void {
  for (let i = start, greatest = -Infinity; i < end; i++) {
    const position = order[i];
    const key = sign * keys[position << shift];
    if (key >= greatest) {
      greatest = key;
      continue;
    }
    let j = i;
    do order[j] = order[j - 1];
    while (--j > start && sign * keys[order[j - 1] << shift] > key);
    order[j] = position;
  }
}

/** Like `insertionSort`, for a run of any length. `spare` must hold half of it. */
function mergeSort(
  order: Int32Array,
  start: number,
  end: number,
  spare: Int32Array,
  keys: DataOf,
  shift: number,
  sign: number,
): void {
  if (end - start <= SHORT_RUN) return insertionSort(order, start, end, keys, shift, sign);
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
