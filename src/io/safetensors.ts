// The safetensors format: the 64-bit length of a header, the header, which is a JSON object with
// the dtype, shape and byte range of each array, and then the elements, little-endian and row-major.
import { LnArray } from '../array/lnarray.js';
import { describe, formatBytes, formatShape } from '../errors.js';
import { checkArity, readOptions } from '../options.js';
import { itemSize } from '../strided/dtype.js';
import { sizeOf } from '../strided/strided.js';
import {
  allocateFile,
  checkShape,
  elementType,
  readElements,
  TYPE_CODES,
  writeElements,
  type ElementType,
} from './binary.js';
import { describeFormat, isSafetensors, SIGNATURE_BYTES } from './formats.js';
import {
  chooseEntries,
  listArrays,
  NAMES_HINT,
  namesOptions,
  type NamedArrays,
  type NamesOptions,
} from './named-arrays.js';
import {
  checkLimit,
  damaged,
  dataView,
  isCount,
  toSource,
  type Bytes,
  type Source,
} from './source.js';

const LENGTH_BYTES = 8;
/** The format's own limit. */
const MAX_HEADER_BYTES = 1e8;
/** A header of up to this size is read whatever `maxBytes` is. */
const SMALL_HEADER_BYTES = 2 ** 22;
/** The key of the header that holds text, and no array. */
const METADATA = '__metadata__';

/** NumPy's code for each of the format's dtypes that has one. */
const CODES: Readonly<Record<string, string>> = {
  F64: 'f8',
  F32: 'f4',
  F16: 'f2',
  C64: 'c8',
  I64: 'i8',
  I32: 'i4',
  I16: 'i2',
  I8: 'i1',
  U64: 'u8',
  U32: 'u4',
  U16: 'u2',
  U8: 'u1',
  BOOL: 'b1',
};

/** What the header says of one array. Its offsets count from the end of the header. */
interface Entry {
  readonly dtype: string;
  readonly shape: readonly number[];
  readonly data_offsets: readonly [start: number, end: number];
}

function isEntry(value: unknown): value is Entry {
  const { dtype, shape, data_offsets: offsets } = (value ?? {}) as Record<string, unknown>;
  const isCounts = (list: unknown): list is number[] => Array.isArray(list) && list.every(isCount);
  return (
    typeof dtype === 'string' &&
    isCounts(shape) &&
    isCounts(offsets) &&
    offsets.length === 2 &&
    offsets[0] <= offsets[1]
  );
}

/** Reads the header, and checks that its arrays cover the rest of the file exactly once. */
function readHeader(
  fn: string,
  source: Source,
  maxBytes: number,
): { entries: Map<string, Entry>; start: number } {
  const head = source.bytes(0, SIGNATURE_BYTES);
  if (!isSafetensors(head)) {
    const got = describeFormat(head) ?? `${source.size} bytes that do not begin as one does`;
    throw new TypeError(`${fn}: needs a safetensors file, but got ${got}.`);
  }
  const length = dataView(head).getUint32(0, true);
  const start = LENGTH_BYTES + length;
  if (start > source.size) throw damaged(fn, `its header claims ${length} bytes`);
  checkHeaderLength(fn, length);
  if (length > SMALL_HEADER_BYTES) checkLimit(fn, 'the header', length, maxBytes);
  const json = source.bytes(LENGTH_BYTES, length);
  let header: object;
  try {
    header = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(json)) as object;
  } catch {
    throw damaged(fn, 'its header is not JSON');
  }
  const entries = new Map<string, Entry>();
  for (const [name, entry] of Object.entries(header)) {
    if (name === METADATA) continue;
    if (!isEntry(entry))
      throw damaged(fn, `${describe(name)} needs a dtype, shape and data_offsets`);
    entries.set(name, entry);
  }
  const ranges = [...entries.values()].map((entry) => entry.data_offsets);
  let covered = 0;
  for (const [from, to] of ranges.sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
    if (from !== covered) throw damaged(fn, 'its arrays overlap or leave a gap');
    covered = to;
  }
  if (start + covered === source.size) return { entries, start };
  throw damaged(fn, `its arrays need ${covered} bytes, but there are ${source.size - start}`);
}

function checkHeaderLength(fn: string, length: number): void {
  if (length <= MAX_HEADER_BYTES) return;
  throw new RangeError(
    `${fn}: the header needs ${formatBytes(length)}, but the limit is ${formatBytes(MAX_HEADER_BYTES)}.`,
  );
}

function typeOf(fn: string, dtype: string): ElementType {
  if (dtype === 'BF16') return { code: 'bf2', size: 2, littleEndian: true, dtype: 'float32' };
  if (Object.hasOwn(CODES, dtype)) return elementType(fn, CODES[dtype]);
  throw new TypeError(`${fn}: the dtype ${describe(dtype)} is not supported. ${NAMES_HINT}`);
}

/**
 * Reads a safetensors file as an object of arrays. F16 and BF16 become float32. Integers become
 * int32 if all fit, otherwise float64 if that is exact, otherwise a RangeError.
 */
export function loadSafetensors<const N extends string = string>(
  bytes: Bytes,
  options?: NamesOptions<N>,
): Record<N, LnArray> {
  const fn = 'loadSafetensors';
  checkArity(fn, arguments, 2);
  const { names, maxBytes } = readOptions(fn, options, namesOptions());
  const source = toSource(fn, bytes);
  const { entries, start } = readHeader(fn, source, maxBytes);
  let total = 0;
  const wanted = chooseEntries(fn, 'the file', entries, names).map(([name, entry]) => {
    const { dtype, shape } = entry;
    const [from, to] = entry.data_offsets;
    const within = `${fn}: in ${describe(name)}`;
    const type = typeOf(within, dtype);
    total += checkShape(within, shape, type.dtype, maxBytes);
    if (to - from !== sizeOf(shape) * type.size) {
      throw damaged(
        fn,
        `${describe(name)} is ${dtype} ${formatShape(shape)}, in ${to - from} bytes`,
      );
    }
    return () => [
      name,
      new LnArray(readElements(within, source, start + from, type, shape, maxBytes)),
    ];
  });
  checkLimit(fn, 'the data', total, maxBytes);
  return Object.fromEntries(wanted.map((read) => read())) as Record<N, LnArray>;
}

/** The bytes of a safetensors file that holds `arrays`. The format has no complex128. */
export function saveSafetensors(arrays: NamedArrays): Uint8Array<ArrayBuffer> {
  const fn = 'saveSafetensors';
  checkArity(fn, arguments, 1);
  const listed = listArrays(fn, arrays);
  const entries = new Map<string, Entry>();
  let size = 0;
  // With the widest elements first, every array is aligned for a reader that maps the file.
  const byWidth = [...listed].sort(([, a], [, b]) => itemSize(b.dtype) - itemSize(a.dtype));
  for (const [name, a] of byWidth) {
    if (name === METADATA || /\p{Cs}/u.test(name)) {
      throw new TypeError(`${fn}: the format does not allow the name ${describe(name)}.`);
    }
    const dtype = Object.keys(CODES).find((key) => CODES[key] === TYPE_CODES[a.dtype]);
    if (dtype === undefined) {
      throw new TypeError(
        `${fn}: ${describe(name)} is ${a.dtype}, which the format lacks. Convert it to ` +
          'complex64, or save its real and imaginary parts.',
      );
    }
    const from = size;
    size += sizeOf(a.shape) * itemSize(a.dtype);
    entries.set(name, { dtype, shape: a.shape, data_offsets: [from, size] });
  }
  const header = Object.fromEntries(listed.map(([name]) => [name, entries.get(name)]));
  const json = new TextEncoder().encode(JSON.stringify(header));
  const length = Math.ceil(json.length / 8) * 8;
  checkHeaderLength(fn, length);
  const start = LENGTH_BYTES + length;
  const bytes = allocateFile(fn, start + size);
  dataView(bytes).setUint32(0, length, true);
  bytes.fill(32, LENGTH_BYTES, start).set(json, LENGTH_BYTES);
  for (const [name, a] of listed) {
    writeElements(fn, a, bytes, start + entries.get(name)!.data_offsets[0]);
  }
  return bytes;
}
