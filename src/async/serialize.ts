// Converts arguments and results to plain data that postMessage can carry, and back.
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
import { tagOf } from '../wasm/loader.js';
import { Snapshots } from './snapshot.js';

type Holder = Record<string | number, unknown>;
/** What a stand-in stands for: an LnArray, a lazy inverse, or the named results of a function. */
type Kind = 'array' | 'lazy' | 'results';

/** A list of values, in which plain data stands in for the objects of lnarray. */
export interface Serialized {
  readonly values: unknown[];
  /** Where each stand-in is and what it stands for, the innermost first. */
  readonly standIns: [holder: Holder, key: string | number, kind: Kind][];
  /** The buffers that the message should transfer, and not copy. */
  readonly buffers: ArrayBuffer[];
  /** About how many bytes of numbers there are. */
  readonly bytes: number;
}

/** The smallest buffer that is transferred. A smaller one is quicker to copy. */
const TRANSFER_BYTES = 2 ** 16;

/** The buffers under some typed arrays that are worth transferring, each once. */
export function buffersOf(arrays: readonly ArrayBufferView[]): ArrayBuffer[] {
  const buffers = new Set(arrays.map(({ buffer }) => buffer as ArrayBuffer));
  return [...buffers].filter(({ byteLength }) => byteLength >= TRANSFER_BYTES);
}

/** Whether an object is an LnArray, a `{ data, shape }` record, or a matrix of another library. */
const isMatrixLike = (value: object): boolean =>
  ('data' in value && 'shape' in value) ||
  'to2DArray' in value ||
  ('isMatrix' in value && 'toArray' in value);

class Serializer {
  readonly standIns: Serialized['standIns'] = [];
  readonly arrays: ArrayBufferView[] = [];
  /** How many entries the lists have. */
  entries = 0;
  /** The copy of each list seen so far. A list can occur many times, and inside itself. */
  private readonly lists = new Map<unknown, unknown[]>();

  constructor(
    private readonly fn: string,
    private readonly snapshots: Snapshots | undefined,
  ) {}

  /** Replaces `holder[key]` with its stand-in. Error messages call the value `name`. */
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
      // A detached typed array has length 0, and toStrided throws for it.
      if (value.length === 0) toStrided(fn, value, name);
      const copy = Uint8Array.prototype.slice.call(value);
      holder[key] = copy;
      this.arrays.push(copy);
    } else if (isLazy(value)) {
      holder[key] = this.fields(recordOf(fn, value), name, depth);
      kind = 'lazy';
    } else if (!isLnArray(value) && isComplexScalar(value)) {
      holder[key] = { re: value.re, im: value.im };
    } else if (typeof value === 'object' && isMatrixLike(value)) {
      holder[key] = this.record(toStrided(fn, value, name));
      kind = 'array';
    } else if (tagOf(value) === 'Object') {
      holder[key] = this.fields(value as object, name, depth);
      // The named results of a function are no array, but inherit from Array.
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
    if (kind) this.standIns.push([holder, key, kind]);
  }

  private record(a: Strided): Strided {
    const record = this.snapshots?.of(a) ?? viewOf(a, a.shape, a.strides);
    this.arrays.push(record.data);
    return record;
  }

  private list(given: unknown[], name: string, depth: number): unknown[] {
    let list = this.lists.get(given);
    if (list) return list;
    list = [];
    this.lists.set(given, list);
    // Stop at the first hole: every function refuses one, and a sparse list can be very long.
    for (let i = 0; i < given.length && i in given; i++) {
      list.push(given[i]);
      if (typeof list[i] !== 'number') this.put(list as unknown as Holder, i, name, depth + 1);
    }
    this.entries += list.length;
    list.length = given.length;
    return list;
  }

  private fields(given: object, name: string, depth: number): Holder {
    const fields: Holder = Object.fromEntries(Object.entries(given));
    for (const key of Object.keys(fields)) this.put(fields, key, name, depth + 1);
    return fields;
  }
}

/**
 * Serializes some values, and copies their arrays. With `transfer`, the data of an LnArray is not
 * copied, so sending the message may detach it.
 */
export function serialize(fn: string, given: readonly unknown[], transfer = false): Serialized {
  const serializer = new Serializer(fn, transfer ? undefined : new Snapshots(fn));
  const values = [...given];
  values.forEach((_, i) => serializer.put(values as unknown as Holder, i, `argument ${i + 1}`, 0));
  const { standIns, arrays, entries } = serializer;
  const bytes = arrays.reduce((sum, { byteLength }) => sum + byteLength, 8 * entries);
  return { values, standIns, buffers: buffersOf(arrays), bytes };
}

/**
 * Views an array's data with this realm's typed array class. In a sandbox, such as node:vm, a
 * message brings those of another realm.
 */
function inThisRealm(a: Strided): Strided {
  const Storage = storageOf(a.dtype) as Float64ArrayConstructor;
  const { buffer, byteOffset, length } = a.data;
  return a.data instanceof Storage ? a : { ...a, data: new Storage(buffer, byteOffset, length) };
}

/** Restores the values that were serialized. It works in place, so it can be done only once. */
export function deserialize({ values, standIns }: Serialized): unknown[] {
  for (const [holder, key, kind] of standIns) {
    const value = holder[key];
    if (kind === 'array') holder[key] = wrap(inThisRealm(value as Strided));
    else if (kind === 'lazy') holder[key] = present(value as Inverse, wrapOnce);
    else holder[key] = inOrder(value as Holder);
  }
  return values;
}
