// Arrays made from bytes, iterables and functions.
import { describe, ShapeError } from '../../errors.js';
import { readPair, type ResultOf } from '../../ops/elementwise/operands.js';
import { checkArity, readOptions } from '../../options.js';
import {
  checkFunction,
  dtypeOption,
  integerOption,
  readDTypeOptions,
  readLength,
  readShape,
  splitOptions,
  type DTypeOptions,
  type ShapeInput,
} from '../../strided/arguments.js';
import { asDType, cast, packed } from '../../strided/copy.js';
import {
  complexOf,
  itemSize,
  realOf,
  storageOf,
  widthOf,
  type Complex,
  type ComplexOf,
  type DType,
  type RealOf,
  type ScalarOf,
} from '../../strided/dtype.js';
import { elementAt, MAX_HEAP_BYTES, OBJECT_BYTES } from '../../strided/elements.js';
import {
  gather,
  isComplexScalar,
  toStrided,
  type ArrayInput,
  type DTypeOf,
} from '../../strided/input.js';
import { broadcastView, sizeOf, unravel, type Strided } from '../../strided/strided.js';
import { wrap, type LnArray } from '../lnarray.js';

/** What a callback may give for one element. An array must be 0-D. */
export type Element = number | boolean | Complex | LnArray;

function bytesOf(buffer: unknown): Uint8Array {
  const isView = ArrayBuffer.isView(buffer);
  if (!isView && !/ArrayBuffer\]$/.test(Object.prototype.toString.call(buffer))) {
    throw new TypeError(
      `frombuffer: buffer must be an ArrayBuffer or a view of one, but got ${describe(buffer)}.`,
    );
  }
  try {
    if (isView) return new Uint8Array(buffer.buffer, buffer.byteOffset, buffer.byteLength);
    return new Uint8Array(buffer as ArrayBuffer);
  } catch {
    throw new TypeError('frombuffer: the buffer is detached. Was it transferred to a worker?');
  }
}

/**
 * The little-endian bytes of `buffer` as a vector, by default float64. It starts `offset` bytes in,
 * has `count` elements (by default all the rest), and shares the memory if that is aligned.
 */
export function frombuffer<D extends DType = 'float64'>(
  buffer: ArrayBufferLike | ArrayBufferView,
  options?: DTypeOptions<D> & { count?: number; offset?: number },
): LnArray<NoInfer<D>> {
  const fn = 'frombuffer';
  checkArity(fn, arguments, 2);
  const spec = { dtype: dtypeOption(), count: integerOption(-1), offset: integerOption(0) };
  const { dtype = 'float64', count, offset } = readOptions(fn, options, spec);
  const all = bytesOf(buffer);
  const available = all.length - readLength(fn, 'offset', offset);
  const length = count === -1 ? available / itemSize(dtype) : readLength(fn, 'count', count);
  if (available < 0 || length * itemSize(dtype) > available || !Number.isInteger(length)) {
    throw new RangeError(
      `${fn}: needs ${count === -1 ? 'a whole number of' : count} ${dtype} elements of ` +
        `${itemSize(dtype)} bytes after offset ${offset}, but the buffer has ${all.length} bytes.`,
    );
  }
  let bytes = all.subarray(offset, offset + length * itemSize(dtype));
  const Storage = storageOf(dtype) as Float64ArrayConstructor;
  if (bytes.byteOffset % Storage.BYTES_PER_ELEMENT !== 0) bytes = bytes.slice();
  if (dtype === 'bool' && bytes.some((byte) => byte > 1)) bytes = bytes.map(Math.sign);
  const data = new Storage(bytes.buffer, bytes.byteOffset, length * widthOf(dtype));
  return wrap({ dtype, data, shape: [length], strides: [1], offset: 0 });
}

/** The array whose element at each index is `f(...index)`: `fromfunction((i, j) => i + j, [2, 3])`. */
export function fromfunction<R extends Element, D extends DType = DTypeOf<R>>(
  f: (...index: number[]) => R,
  shape: ShapeInput,
  options?: DTypeOptions<D>,
): LnArray<NoInfer<D>> {
  const fn = 'fromfunction';
  checkArity(fn, arguments, 3);
  checkFunction(fn, 'f', f);
  const dtype = readDTypeOptions(fn, options);
  const lengths = readShape(fn, shape);
  const result = gather(fn, 'result', lengths, (position) => f(...unravel(position, lengths)));
  return wrap(asDType(fn, result, dtype ?? result.dtype));
}

/** The items of an iterable along the first axis: all of them, or the first `count`. */
export function fromiter<T extends ArrayInput, D extends DType = DTypeOf<T[]>>(
  iterable: Iterable<T>,
  options?: DTypeOptions<D> & { count?: number },
): LnArray<NoInfer<D>> {
  const fn = 'fromiter';
  checkArity(fn, arguments, 2);
  const given = readOptions(fn, options, { dtype: dtypeOption(), count: integerOption(-1) });
  const count = given.count === -1 ? Infinity : readLength(fn, 'count', given.count);
  if (typeof iterable?.[Symbol.iterator] !== 'function') {
    throw new TypeError(`${fn}: needs an iterable, but got ${describe(iterable)}.`);
  }
  const items: unknown[] = [];
  let bytes = 0;
  for (const item of count > 0 ? iterable : []) {
    // An iterator may yield the same object each time, so its values are copied as they come.
    if (typeof item === 'number' || typeof item === 'boolean') {
      items.push(item);
      bytes += 16;
    } else if (isComplexScalar(item)) {
      items.push({ re: item.re, im: item.im });
      bytes += 2 * OBJECT_BYTES;
    } else {
      const row = toStrided(fn, item, `items[${items.length}]`);
      items.push(wrap(cast(fn, row, row.dtype)));
      bytes += 8 * OBJECT_BYTES + 16 * sizeOf(row.shape);
    }
    if (items.length === count) break;
    if (bytes > MAX_HEAP_BYTES) {
      throw new RangeError(
        `${fn}: the iterable is too long: it had not ended after ${items.length} items.`,
      );
    }
  }
  if (count < Infinity && items.length < count) {
    throw new ShapeError(`${fn}: count is ${count}, but the iterable had ${items.length} items.`);
  }
  const result = toStrided(fn, items, 'items');
  return wrap(asDType(fn, result, given.dtype ?? result.dtype));
}

/** The dtype of `map` over a `D`, for a function that returns an `R`. */
export type Mapped<D extends DType, R> = R extends number
  ? RealOf<D>
  : R extends Complex
    ? ComplexOf<D>
    : DTypeOf<R>;

/**
 * Applies `f` to each element of `a`. By default the result has the precision of `a`, and is real,
 * complex or bool as the values of `f` are.
 */
export function map<
  A extends ArrayInput,
  R extends number | boolean | Complex,
  D extends DType = Mapped<DTypeOf<A>, R>,
>(a: A, f: (x: ScalarOf<DTypeOf<A>>) => R, options?: DTypeOptions<D>): LnArray<NoInfer<D>>;
/**
 * Applies `f` to each pair of elements of `a` and `b`, broadcast together. By default the result
 * has their promoted precision, and is real, complex or bool as the values of `f` are.
 */
export function map<
  A extends ArrayInput,
  B extends ArrayInput,
  R extends number | boolean | Complex,
  D extends DType = Mapped<ResultOf<A, B>, R>,
>(
  a: A,
  b: B,
  f: (x: ScalarOf<DTypeOf<A>>, y: ScalarOf<DTypeOf<B>>) => R,
  options?: DTypeOptions<D>,
): LnArray<NoInfer<D>>;
export function map(...args: unknown[]): LnArray {
  const [values, options] = splitOptions(args);
  const isPair = values.length > 2 && typeof values[1] !== 'function';
  checkArity('map', args, isPair ? 4 : 3);
  const [a, f, extra = options] = isPair ? [values[0], ...values.slice(2)] : values;
  checkFunction('map', 'f', f);
  const wanted = readDTypeOptions('map', extra);
  const { x, y, shape, dtype } = readPair('map', a, isPair ? values[1] : false);
  const reader = (side: Strided): ((position: number) => unknown) => {
    const flat = packed('map', broadcastView('map', side, shape), side.dtype);
    return (position) => elementAt(flat, flat.offset + position);
  };
  const apply = f as (...elements: unknown[]) => unknown;
  const first = reader(x);
  const second = isPair ? reader(y) : undefined;
  const result = gather('map', 'result', shape, (i) =>
    second ? apply(first(i), second(i)) : apply(first(i)),
  );
  const natural = result.dtype === 'complex128' ? complexOf(dtype) : realOf(dtype);
  return wrap(asDType('map', result, wanted ?? (result.dtype === 'bool' ? 'bool' : natural)));
}
