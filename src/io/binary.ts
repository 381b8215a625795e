// Packed binary elements, described as NumPy does: '<f8', '>i2', '|b1'.
import { describe, formatBytes, formatShape } from '../errors.js';
import { packedData } from '../strided/copy.js';
import { itemSize, widthOf, type DType } from '../strided/dtype.js';
import {
  allocate,
  checkAxisCount,
  MAX_BYTES,
  rowMajorStrides,
  sizeOf,
  viewOf,
  type Strided,
} from '../strided/strided.js';
import { checkLimit, dataView, toBytes, type Source } from './source.js';

/** How an element is stored in a file, and the dtype that it is read into. */
export interface ElementType {
  /** The kind and size, such as 'f8'. NumPy has no code for bfloat16, which is 'bf2' here. */
  readonly code: string;
  readonly size: number;
  readonly littleEndian: boolean;
  readonly dtype: DType;
}

/** The code that each dtype is written with. */
export const TYPE_CODES = {
  float64: 'f8',
  float32: 'f4',
  complex128: 'c16',
  complex64: 'c8',
  int32: 'i4',
  bool: 'b1',
} as const;

function dtypeOfCode(code: string): DType | undefined {
  if (code === 'f2') return 'float32';
  if (/^(u4|[iu]8)$/.test(code)) return 'float64';
  if (/^[iu][12]$/.test(code)) return 'int32';
  return (Object.keys(TYPE_CODES) as DType[]).find((dtype) => TYPE_CODES[dtype] === code);
}

export function elementType(fn: string, descr: string): ElementType {
  const code = descr.replace(/^[<>|=]/, '');
  const dtype = dtypeOfCode(code);
  if (dtype) return { code, size: Number(code.slice(1)), littleEndian: descr[0] !== '>', dtype };
  throw new TypeError(
    code.startsWith('O')
      ? `${fn}: the array holds pickled Python objects, which are never loaded. Save numbers.`
      : `${fn}: the elements must be booleans, integers, or real or complex numbers of at most ` +
          `double precision, but their type is ${describe(descr)}.`,
  );
}

/** A reader of the element at a byte position. `first` is the index of the one at position 0. */
function converter(
  fn: string,
  view: DataView,
  { code, littleEndian }: ElementType,
  first: number,
): (at: number) => number {
  const bits = new Int32Array(1);
  const single = new Float32Array(bits.buffer);
  const exactly = (value: bigint, at: number): number => {
    if (BigInt(Number(value)) === value) return Number(value);
    throw new RangeError(
      `${fn}: element ${first + at / 8} is the integer ${value}, which no dtype holds exactly. ` +
        'To accept rounding, convert it to float64 before saving.',
    );
  };
  const converters: Record<string, (at: number) => number> = {
    b1: (at) => view.getUint8(at),
    i1: (at) => view.getInt8(at),
    u1: (at) => view.getUint8(at),
    i2: (at) => view.getInt16(at, littleEndian),
    u2: (at) => view.getUint16(at, littleEndian),
    u4: (at) => view.getUint32(at, littleEndian),
    i8: (at) => exactly(view.getBigInt64(at, littleEndian), at),
    u8: (at) => exactly(view.getBigUint64(at, littleEndian), at),
    i4: (at) => view.getInt32(at, littleEndian),
    f4: (at) => view.getFloat32(at, littleEndian),
    f8: (at) => view.getFloat64(at, littleEndian),
    f2(at) {
      const half = view.getUint16(at, littleEndian);
      // The fields move to their places in a float32, whose exponent has a bias greater by 112.
      const isSpecial = (half & 0x7c00) === 0x7c00;
      bits[0] = ((half & 0x8000) << 16) | ((half & 0x7fff) << 13) | (isSpecial ? 0x7f800000 : 0);
      return single[0] * 2 ** 112;
    },
    bf2(at) {
      bits[0] = view.getUint16(at, littleEndian) << 16;
      return single[0];
    },
  };
  return converters[code];
}

/** Converts words of `size` bytes, in place, between this machine's byte order and a file's. */
export function matchByteOrder(bytes: Uint8Array, size: number, littleEndian: boolean): void {
  if (littleEndian === (new Uint8Array(Uint16Array.of(1).buffer)[0] === 1)) return;
  for (let word = 0; word < bytes.length; word += size) {
    for (let i = word, j = word + size - 1; i < j; i++, j--) {
      const byte = bytes[i];
      bytes[i] = bytes[j];
      bytes[j] = byte;
    }
  }
}

/** Converts a contiguous float64 array to int32 if every value fits, and otherwise returns it. */
export function narrowIntegers(a: Strided): Strided {
  if (a.dtype !== 'float64' || a.data.some((value) => value !== (value | 0))) return a;
  return { ...a, dtype: 'int32', data: new Int32Array(a.data) };
}

/** How many elements are converted at a time. */
const STEP = 2 ** 16;

/**
 * Fills `a`, or with `part` 1 its imaginary parts, with converted elements. `read` is asked for their
 * bytes in order. Returns false if `a` is int32, and one does not fit.
 */
export function convertElements(
  fn: string,
  read: (target: Uint8Array, position: number) => void,
  type: ElementType,
  { dtype, data }: Strided,
  part = 0,
): boolean {
  const width = widthOf(dtype);
  const size = data.length / width;
  const [isInteger, isBool] = [dtype === 'int32', dtype === 'bool'];
  const buffer = new Uint8Array(Math.min(STEP, size) * type.size);
  for (let first = 0; first < size; first += STEP) {
    const count = Math.min(STEP, size - first);
    read(buffer.subarray(0, count * type.size), first * type.size);
    const convert = converter(fn, dataView(buffer), type, first);
    for (let i = 0; i < count; i++) {
      const value = convert(i * type.size);
      if (isInteger && value !== (value | 0)) return false;
      data[(first + i) * width + part] = isBool ? Number(value !== 0) : value;
    }
  }
  return true;
}

/** Refuses a shape that a file claims, if it is over a limit. Returns the bytes that it needs. */
export function checkShape(
  fn: string,
  shape: readonly number[],
  dtype: DType,
  maxBytes: number,
): number {
  checkAxisCount(fn, shape.length);
  const bytes = sizeOf(shape) * itemSize(dtype);
  // An empty array has no data to bound its other axes, which a loop over it would still walk.
  const span = shape.reduce((product, axis) => product * (axis || 1), 1);
  checkLimit(fn, `an array of shape ${formatShape(shape)}`, bytes || span, maxBytes);
  return bytes;
}

/** A row-major copy of the elements from the byte `start` on. */
export function readElements(
  fn: string,
  source: Source,
  start: number,
  type: ElementType,
  shape: readonly number[],
  maxBytes: number,
): Strided {
  const count = sizeOf(shape);
  const what = `an array of shape ${formatShape(shape)}`;
  checkLimit(fn, what, count * itemSize(type.dtype), maxBytes);
  if (source.size - start < count * type.size) {
    throw new TypeError(
      `${fn}: the file is cut short: ${what} needs ${count * type.size} bytes of data, ` +
        `but there are ${source.size - start}.`,
    );
  }
  if (type.dtype === 'bool' || type.code !== TYPE_CODES[type.dtype]) {
    const read: Source['read'] = (target, at) => source.read(target, start + at);
    // Wide integers are tried as int32 first, so that the usual case needs no second array.
    for (let dtype: DType = type.dtype === 'float64' ? 'int32' : type.dtype; ; dtype = 'float64') {
      const a = allocate(fn, shape, dtype);
      if (convertElements(fn, read, type, a)) return a;
    }
  }
  const a = allocate(fn, shape, type.dtype);
  const target = new Uint8Array(a.data.buffer);
  source.read(target, start);
  matchByteOrder(target, a.data.BYTES_PER_ELEMENT, type.littleEndian);
  return a;
}

/** A view that takes the packed data of `a` to be in column-major order. */
export function columnMajorView(a: Strided): Strided {
  return viewOf(a, a.shape, rowMajorStrides([...a.shape].reverse()).reverse());
}

/** The zeroed bytes of a file that is to be written. */
export function allocateFile(fn: string, size: number): Uint8Array<ArrayBuffer> {
  if (size <= MAX_BYTES) return allocate(fn, [size], 'bool').data as Uint8Array<ArrayBuffer>;
  throw new RangeError(
    `${fn}: a file holds at most ${formatBytes(MAX_BYTES)} with its header, but this one needs ` +
      `${size} bytes. Save it in parts.`,
  );
}

/** Writes the elements of `a` into `file` from the byte `start` on, little-endian and row-major. */
export function writeElements(fn: string, a: Strided, file: Uint8Array, start: number): void {
  const data = packedData(fn, a);
  file.set(toBytes(fn, data), start);
  matchByteOrder(file.subarray(start, start + data.byteLength), data.BYTES_PER_ELEMENT, true);
}
