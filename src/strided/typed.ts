// Typed arrays and `{ data, shape }` records as input.
import { describe, formatShape, ShapeError } from '../errors.js';
import { isDType, readInteger, readIntegers, readShape } from './arguments.js';
import { asDType } from './copy.js';
import { isComplex, realOf, storageOf, widthOf, type DataOf, type DType } from './dtype.js';
import type { TypedArray } from './input-types.js';
import { allocate, rowMajorStrides, sizeOf, type Strided } from './strided.js';

/** Whether `value` is a typed array, of this realm or another. */
export function isTypedArray(value: unknown): value is TypedArray {
  return ArrayBuffer.isView(value) && 'length' in value;
}

function checkAttached(fn: string, name: string, data: TypedArray): void {
  try {
    // A typed array that has lost its buffer looks empty, but its methods throw. Its length is no
    // guide: optimised code in Node.js 20 can still see the old one.
    data.at(0);
  } catch {
    throw new TypeError(
      `${fn}: the buffer of ${name} is detached or has shrunk. Was it transferred to a worker?`,
    );
  }
}

/** Throws unless every element of `a` lies within its data. */
export function checkBounds(fn: string, name: string, a: Strided): void {
  const { shape, strides, offset, data } = a;
  let low = offset;
  let high = offset;
  for (let axis = 0; axis < shape.length; axis++) {
    if (shape[axis] === 0) return;
    const reach = (shape[axis] - 1) * strides[axis];
    if (reach < 0) low += reach;
    else high += reach;
  }
  if (low >= 0 && (high + 1) * widthOf(a.dtype) <= data.length) return;
  checkAttached(fn, name, data);
  throw new RangeError(
    `${fn}: ${name}, with shape ${formatShape(shape)}, strides ${formatShape(strides)} and offset ` +
      `${offset}, reaches elements ${low} to ${high}, but its data holds ` +
      `${Math.floor(data.length / widthOf(a.dtype))}.`,
  );
}

function vectorOver(dtype: DType, source: TypedArray): Strided {
  const Storage = storageOf(dtype) as Float64ArrayConstructor;
  const { length } = source;
  const data: DataOf =
    source instanceof Storage ? source : new Storage(source.buffer, source.byteOffset, length);
  return { dtype, data, shape: [length], strides: [1], offset: 0 };
}

/** A typed array as a vector: shared if it stores a dtype, and otherwise an exact float64 copy. */
export function fromTypedArray(fn: string, source: TypedArray, name: string): Strided {
  checkAttached(fn, name, source);
  const kind = source[Symbol.toStringTag];
  if (kind === 'Float64Array') return vectorOver('float64', source);
  if (kind === 'Float32Array') return vectorOver('float32', source);
  if (kind === 'Int32Array') return vectorOver('int32', source);
  const result = allocate(fn, [source.length], 'float64');
  if (!kind.startsWith('Big')) result.data.set(source as Uint8Array);
  else {
    (source as BigInt64Array).forEach((value, i) => {
      result.data[i] = Number(value);
      if (BigInt(result.data[i]) !== value) {
        throw new RangeError(
          `${fn}: ${name}[${i}] is ${value}, which float64 cannot hold exactly.`,
        );
      }
    });
  }
  return result;
}

/**
 * Reads the `dtype` field of an input. scijs's names for its storage, such as 'array', are ignored.
 */
function statedDType(fn: string, name: string, dtype: unknown): DType | undefined {
  if (dtype === undefined || isDType(dtype)) return dtype;
  if (/^(array|buffer|(big)?u?int(8|16|32|64)(_clamped)?)$/.test(String(dtype))) return undefined;
  throw new TypeError(`${fn}: ${name} has the unknown dtype ${describe(dtype)}.`);
}

/** The vector `flat`, read as `dtype`: real entries pair up into complex elements. */
function elementsOf(fn: string, name: string, flat: Strided, dtype = flat.dtype): Strided {
  if (!isComplex(dtype) || isComplex(flat.dtype)) return asDType(fn, flat, dtype);
  const { data } = asDType(fn, flat, realOf(dtype));
  if (data.length % 2 !== 0) {
    throw new ShapeError(
      `${fn}: ${name} is ${dtype}, so its data needs an even length, but has ${data.length}.`,
    );
  }
  return { dtype, data, shape: [data.length / 2], strides: [1], offset: 0 };
}

function decodeNumber(value: unknown): unknown {
  return typeof value === 'string' && /^(NaN|-?Infinity|-0)$/.test(value) ? Number(value) : value;
}

/** Reads `{ data, shape, ... }`. `readList` turns data that is a plain array into a record. */
export function fromRecord(
  fn: string,
  record: Record<string, unknown>,
  name: string,
  readList: (fn: string, list: unknown[], name: string) => Strided,
): Strided {
  const { data } = record;
  const dtype = statedDType(fn, name, record.dtype);
  let flat: Strided | undefined;
  if (Array.isArray(data))
    flat = readList(fn, dtype ? data.map(decodeNumber) : data, `${name}.data`);
  else if (isTypedArray(data)) {
    const isMask = dtype === 'bool' && data[Symbol.toStringTag] === 'Uint8Array';
    flat =
      isMask && data.length > 0 && (data as Uint8Array).every((value) => value < 2)
        ? vectorOver('bool', data)
        : fromTypedArray(fn, data, `${name}.data`);
  }
  if (flat?.shape.length !== 1) {
    throw new TypeError(
      `${fn}: ${name}.data must be a typed array or a flat array, but got ` +
        `${flat ? 'nested arrays' : describe(data)}.`,
    );
  }
  return applyLayout(fn, name, elementsOf(fn, name, flat, dtype), record);
}

function applyLayout(
  fn: string,
  name: string,
  flat: Strided,
  layout: Record<string, unknown>,
): Strided {
  const shape = readShape(fn, layout.shape, `${name}.shape`);
  const given = layout.stride ?? layout.strides;
  const strides =
    given === undefined ? rowMajorStrides(shape) : readIntegers(fn, `${name}.stride`, given);
  const offset = readInteger(fn, `${name}.offset`, layout.offset ?? 0);
  if (strides.length !== shape.length) {
    throw new ShapeError(
      `${fn}: ${name} needs a stride for each axis of ${formatShape(shape)}, ` +
        `but has ${formatShape(strides)}.`,
    );
  }
  if (given === undefined && layout.offset === undefined && flat.shape[0] !== sizeOf(shape)) {
    throw new ShapeError(
      `${fn}: ${name} has the shape ${formatShape(shape)}, so its data needs ${sizeOf(shape)} ` +
        `elements, but has ${flat.shape[0]}.`,
    );
  }
  const result = { dtype: flat.dtype, data: flat.data, shape, strides, offset };
  checkBounds(fn, name, result);
  return result;
}
