// Caches what was computed from the layouts of some arrays, since programs repeat their calls.
import { isSameShape, type Strided } from '../strided/strided.js';

/** The hash table has 2^BUCKET_BITS buckets. Each keeps its latest `DEPTH` entries. */
const BUCKET_BITS = 6;
const DEPTH = 4;

type Key = Pick<Strided, 'dtype' | 'shape' | 'strides'>;

interface Entry<T> {
  readonly tag: unknown;
  readonly keys: readonly Key[];
  readonly value: T;
}

function bucketOf(arrays: readonly Key[]): number {
  let hash = 0;
  for (let i = 0; i < arrays.length; i++) {
    const { dtype, shape, strides } = arrays[i];
    hash = (hash + dtype.length) | 0;
    for (let axis = 0; axis < shape.length; axis++) {
      hash = Math.imul((hash >>> 15) + hash + shape[axis] + (strides[axis] << 7), 0x9e3779b1);
    }
  }
  return hash >>> (32 - BUCKET_BITS);
}

function matches(keys: readonly Key[], arrays: readonly Key[]): boolean {
  if (keys.length !== arrays.length) return false;
  for (let i = 0; i < keys.length; i++) {
    const { dtype, shape, strides } = keys[i];
    const a = arrays[i];
    if (a.dtype !== dtype || !isSameShape(a.shape, shape) || !isSameShape(a.strides, strides)) {
      return false;
    }
  }
  return true;
}

/**
 * A cache whose key is a tag and the dtypes, shapes and strides of some arrays. It holds no
 * reference to the arrays.
 */
export class Memo<T> {
  private readonly table = Array.from({ length: 2 ** BUCKET_BITS }, (): Entry<T>[] => []);

  get(arrays: readonly Key[], tag: unknown): T | undefined {
    const entries = this.table[bucketOf(arrays)];
    for (let i = 0; i < entries.length; i++) {
      if (entries[i].tag === tag && matches(entries[i].keys, arrays)) return entries[i].value;
    }
    return undefined;
  }

  set(arrays: readonly Key[], tag: unknown, value: T): T {
    const keys = arrays.map(({ dtype, shape, strides }) => ({
      dtype,
      shape: shape.slice(),
      strides: strides.slice(),
    }));
    const entries = this.table[bucketOf(arrays)];
    if (entries.unshift({ tag, keys, value }) > DEPTH) entries.pop();
    return value;
  }
}
