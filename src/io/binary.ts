// Packed binary elements, described as NumPy does: '<f8', '>i2', '|b1'.
import { describe, formatShape } from '../errors.js';
import { itemSize, type DType } from '../strided/dtype.js';
import { allocate, sizeOf, type Strided } from '../strided/strided.js';
import { checkLimit, dataView, type Source } from './source.js';

/** How an element is stored in a file, and the dtype that it is read into. */
export interface ElementType {
  /** The kind and size, such as 'f8'. */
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

function halfToNumber(half: number): number {
  const exponent = (half >> 10) & 31;
  const fraction = half & 1023;
  const sign = half >> 15 ? -1 : 1;
  if (exponent === 31) return fraction ? NaN : sign * Infinity;
  return sign * (exponent ? (1024 + fraction) * 2 ** (exponent - 25) : fraction * 2 ** -24);
}

/**
 * A reader of the element at a byte position, for the file types that need converting to a dtype.
 */
function converter(
  fn: string,
  view: DataView,
  { code, littleEndian }: ElementType,
  first: number,
): ((at: number) => number) | undefined {
  const exactly = (value: bigint, at: number): number => {
    if (BigInt(Number(value)) === value) return Number(value);
    throw new RangeError(
      `${fn}: element ${first + at / 8} is the integer ${value}, which no dtype holds exactly. ` +
        'To accept rounding, convert it to float64 before saving.',
    );
  };
  const converters: Record<string, (at: number) => number> = {
    b1: (at) => (view.getUint8(at) ? 1 : 0),
    i1: (at) => view.getInt8(at),
    u1: (at) => view.getUint8(at),
    i2: (at) => view.getInt16(at, littleEndian),
    u2: (at) => view.getUint16(at, littleEndian),
    u4: (at) => view.getUint32(at, littleEndian),
    i8: (at) => exactly(view.getBigInt64(at, littleEndian), at),
    u8: (at) => exactly(view.getBigUint64(at, littleEndian), at),
    f2: (at) => halfToNumber(view.getUint16(at, littleEndian)),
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

/** Fills `a` with converted elements. Returns false if it is int32, and one does not fit. */
function convertInto(
  fn: string,
  a: Strided,
  source: Source,
  start: number,
  type: ElementType,
): boolean {
  const { data } = a;
  const buffer = new Uint8Array(Math.min(STEP, data.length) * type.size);
  for (let first = 0; first < data.length; first += STEP) {
    const count = Math.min(STEP, data.length - first);
    source.read(buffer.subarray(0, count * type.size), start + first * type.size);
    const convert = converter(fn, dataView(buffer), type, first)!;
    for (let i = 0; i < count; i++) {
      const value = convert(i * type.size);
      if (a.dtype === 'int32' && value !== (value | 0)) return false;
      data[first + i] = value;
    }
  }
  return true;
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
    // Wide integers are tried as int32 first, so that the usual case needs no second array.
    for (let dtype: DType = type.dtype === 'float64' ? 'int32' : type.dtype; ; dtype = 'float64') {
      const a = allocate(fn, shape, dtype);
      if (convertInto(fn, a, source, start, type)) return a;
    }
  }
  const a = allocate(fn, shape, type.dtype);
  const target = new Uint8Array(a.data.buffer);
  source.read(target, start);
  matchByteOrder(target, a.data.BYTES_PER_ELEMENT, type.littleEndian);
  return a;
}
