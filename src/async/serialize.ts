// Turns arguments and results into what a message can carry, and back.
import { wrap, wrapOnce } from '../array/lnarray.js';
import { inOrder } from '../array/results.js';
import { describe } from '../errors.js';
import type { Inverse } from '../ops/division/inverse.js';
import { isLazy, recordOf } from '../ops/division/lazy-product.js';
import { present } from '../ops/division/lazy.js';
import { storageOf } from '../strided/dtype.js';
import { isComplexScalar, isLnArray, toStrided } from '../strided/input.js';
import { MAX_AXES, viewOf, type Strided } from '../strided/strided.js';
import { isTypedArray } from '../strided/typed.js';
import { Snapshots } from './snapshot.js';

type Holder = Record<string | number, unknown>;
type Kind = 'array' | 'lazy' | 'results';

/** A list of values, in which plain data stands in for the objects of lnarray. */
export interface Parcel {
  readonly values: unknown[];
  /** Where each stand-in is, the innermost first. */
  readonly places: [holder: Holder, key: string | number, kind: Kind][];
  /** What the message should transfer. */
  readonly buffers: ArrayBuffer[];
}

/** A smaller buffer is quicker to copy than to transfer. */
const TRANSFER_BYTES = 2 ** 16;

/** The buffers under some typed arrays that are worth transferring, each once. */
export function buffersOf(arrays: readonly ArrayBufferView[]): ArrayBuffer[] {
  const buffers = new Set(arrays.map(({ buffer }) => buffer as ArrayBuffer));
  return [...buffers].filter(({ byteLength }) => byteLength >= TRANSFER_BYTES);
}

export const isObject = (value: unknown): value is Holder =>
  Object.prototype.toString.call(value) === '[object Object]';

/** Whether an object is an array of lnarray, a record, or the matrix of another library. */
export const isMatrixLike = (value: object): boolean =>
  ('data' in value && 'shape' in value) ||
  'to2DArray' in value ||
  ('isMatrix' in value && 'toArray' in value);

class Packer {
  readonly places: Parcel['places'] = [];
  readonly arrays: ArrayBufferView[] = [];
  /** A list can turn up many times, and inside itself. */
  private readonly lists = new Map<unknown, unknown[]>();

  constructor(
    private readonly fn: string,
    private readonly snapshots: Snapshots | undefined,
  ) {}

  /** Replaces `holder[key]`, which messages call `name`, with its stand-in. */
  put(holder: Holder, key: string | number, name: string, depth: number): void {
    const { fn } = this;
    const value = holder[key];
    if (value === null || !/object|function|symbol/.test(typeof value)) return;
    if (depth > MAX_AXES + 2) {
      throw new RangeError(
        `${fn}: ${name} contains itself, or is nested deeper than the limit of ${MAX_AXES} axes.`,
      );
    }
    let kind: Kind | undefined;
    if (Array.isArray(value)) holder[key] = this.list(value, name, depth);
    else if (isTypedArray(value)) {
      // This throws for one that is detached.
      if (value.length === 0) toStrided(fn, value, name);
      this.arrays.push((holder[key] = Uint8Array.prototype.slice.call(value)));
    } else if (isLazy(value)) {
      [holder[key], kind] = [this.fields(recordOf(fn, value), name, depth), 'lazy'];
    } else if (!isLnArray(value) && isComplexScalar(value)) {
      holder[key] = { re: value.re, im: value.im };
    } else if (typeof value === 'object' && isMatrixLike(value)) {
      [holder[key], kind] = [this.record(toStrided(fn, value, name)), 'array'];
    } else if (isObject(value)) {
      holder[key] = this.fields(value, name, depth);
      if (value instanceof Array) kind = 'results';
    } else {
      const cure =
        value instanceof Promise
          ? 'Await it first.'
          : `Pass arrays, or for callbacks call ${fn} from 'lnarray'.`;
      throw new TypeError(
        `${fn}: ${name} ${depth > 0 ? 'holds' : 'is'} ${describe(value)}, which cannot go to a worker. ${cure}`,
      );
    }
    if (kind) this.places.push([holder, key, kind]);
  }

  private record(a: Strided): Strided {
    const record = this.snapshots?.of(a) ?? viewOf(a, a.shape, a.strides);
    this.arrays.push(record.data);
    return record;
  }

  private list(given: unknown[], name: string, depth: number): unknown[] {
    let list = this.lists.get(given);
    if (list) return list;
    this.lists.set(given, (list = []));
    // A hole is an error to every function, and a list of holes can be very long.
    for (let i = 0; i < given.length && i in given; i++) {
      list.push(given[i]);
      if (typeof list[i] !== 'number') this.put(list as unknown as Holder, i, name, depth + 1);
    }
    list.length = given.length;
    return list;
  }

  private fields(given: object, name: string, depth: number): Holder {
    const fields: Holder = Object.fromEntries(Object.entries(given));
    for (const key of Object.keys(fields)) this.put(fields, key, name, depth + 1);
    return fields;
  }
}

/** Packs a copy of some values. With `isGift` their arrays are not copied, and may be detached. */
export function pack(fn: string, given: readonly unknown[], isGift = false): Parcel {
  const packer = new Packer(fn, isGift ? undefined : new Snapshots(fn));
  const values = [...given];
  values.forEach((_, i) => packer.put(values as unknown as Holder, i, `argument ${i + 1}`, 0));
  return { values, places: packer.places, buffers: buffersOf(packer.arrays) };
}

/** In a sandbox, a message brings the typed arrays of another realm. */
function inThisRealm(a: Strided): Strided {
  const Storage = storageOf(a.dtype) as Float64ArrayConstructor;
  const { buffer, byteOffset, length } = a.data;
  return a.data instanceof Storage ? a : { ...a, data: new Storage(buffer, byteOffset, length) };
}

/** The values of a parcel, which can be opened only once. */
export function unpack({ values, places }: Parcel): unknown[] {
  for (const [holder, key, kind] of places) {
    const value = holder[key];
    if (kind === 'array') holder[key] = wrap(inThisRealm(value as Strided));
    else if (kind === 'lazy') holder[key] = present(value as Inverse, wrapOnce);
    else holder[key] = inOrder(value as Holder);
  }
  return values;
}
