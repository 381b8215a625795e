// Caches what was computed from the layouts of some arrays, since programs repeat their calls.
import { isSameShape, type Strided } from '../strided/strided.js';

/** The hash table has 2^BUCKET_BITS buckets. */
const BUCKET_BITS = 7;
/**
 * A table with this many entries is emptied. Nothing else evicts one, so a loop with fewer kinds of
 * call soon stops missing, whichever of them share a bucket.
 */
const CAPACITY = 512;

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
  private size = 0;

  /** Where several values may have one key, `fits` picks among them, given `context`. */
  get<C>(
    arrays: readonly Key[],
    tag: unknown,
    fits?: (value: T, context: C) => boolean,
    context?: C,
  ): T | undefined {
    const entries = this.table[bucketOf(arrays)];
    for (let i = 0; i < entries.length; i++) {
      const { tag: own, keys, value } = entries[i];
      if (own === tag && matches(keys, arrays) && (!fits || fits(value, context!))) return value;
    }
    return undefined;
  }

  set(arrays: readonly Key[], tag: unknown, value: T): T {
    const keys = arrays.map(({ dtype, shape, strides }) => ({
      dtype,
      shape: shape.slice(),
      strides: strides.slice(),
    }));
    if (this.size++ === CAPACITY) {
      for (const entries of this.table) entries.length = 0;
      this.size = 1;
    }
    this.table[bucketOf(arrays)].push({ tag, keys, value });
    return value;
  }
}
