// The .npy format: a magic string, a version, a header that is a Python dictionary, and the
// elements.
import { describe, formatShape } from '../errors.js';
import { itemSize } from '../strided/dtype.js';
import { checkAxisCount, sizeOf, type Strided } from '../strided/strided.js';
import {
  allocateFile,
  checkShape,
  columnMajorView,
  elementType,
  readElements,
  TYPE_CODES,
  writeElements,
} from './binary.js';
import { dataView, startsWith, type Source } from './source.js';

const MAGIC = '\x93NUMPY';
/** NumPy's own default limit. A header for 64 axes takes less than a fifth of it. */
const MAX_HEADER_BYTES = 10_000;
const ALIGNMENT = 64;

export function isNpy(bytes: Uint8Array): boolean {
  return startsWith(bytes, MAGIC);
}

function parseHeader(
  fn: string,
  text: string,
): { descr: string; fortran: boolean; shape: number[] } {
  if (/['"]descr['"]\s*:\s*[[(]/.test(text)) {
    throw new TypeError(`${fn}: the array has named fields. Save each field as its own array.`);
  }
  const descr = /['"]descr['"]\s*:\s*['"]([^'"]*)['"]/.exec(text)?.[1];
  const order = /['"]fortran_order['"]\s*:\s*(True|False)\b/.exec(text)?.[1];
  const lengths = /['"]shape['"]\s*:\s*\(([^)]*)\)/.exec(text)?.[1].split(',');
  if (lengths?.at(-1)?.trim() === '') lengths.pop();
  // Python 2 wrote an L after long integers.
  if (!descr || !order || !lengths?.every((length) => /^\d{1,15}L?$/.test(length.trim()))) {
    throw new TypeError(
      `${fn}: the header needs a valid descr, fortran_order and shape, but is ${describe(text)}.`,
    );
  }
  checkAxisCount(fn, lengths.length);
  return { descr, fortran: order === 'True', shape: lengths.map((length) => parseInt(length, 10)) };
}

/** The array in a .npy file. It shares no memory with `source`. */
export function readNpy(fn: string, source: Source, maxBytes: number): Strided {
  const bytes = source.bytes(0, 12 + MAX_HEADER_BYTES);
  const cutShort = (): TypeError =>
    new TypeError(`${fn}: the file is cut short: it ends in its header, at byte ${bytes.length}.`);
  if (bytes.length < 12) throw cutShort();
  const [major, minor] = bytes.subarray(MAGIC.length);
  if (major < 1 || major > 3 || minor !== 0) {
    throw new TypeError(`${fn}: needs .npy version 1.0, 2.0 or 3.0, but got ${major}.${minor}.`);
  }
  const view = dataView(bytes);
  const [start, length] =
    major === 1 ? [10, view.getUint16(8, true)] : [12, view.getUint32(8, true)];
  if (length > MAX_HEADER_BYTES) {
    throw new RangeError(
      `${fn}: the header claims ${length} bytes, but the limit is ${MAX_HEADER_BYTES}.`,
    );
  }
  const end = start + length;
  if (end > bytes.length) throw cutShort();
  const header = new TextDecoder().decode(bytes.subarray(start, end));
  const { descr, fortran, shape } = parseHeader(fn, header);
  const type = elementType(fn, descr);
  checkShape(fn, shape, type.dtype, maxBytes);
  const a = readElements(fn, source, end, type, shape, maxBytes);
  const used = end + sizeOf(shape) * type.size;
  // Repeated saves to one file put one array after another; NumPy reads the first.
  if (used < source.size && !isNpy(source.bytes(used, MAGIC.length))) {
    throw new TypeError(
      `${fn}: the file is damaged: it has ${source.size - used} bytes more than its header accounts for.`,
    );
  }
  return fortran ? columnMajorView(a) : a;
}

function headerOf(a: Strided): string {
  const descr = (a.dtype === 'bool' ? '|' : '<') + TYPE_CODES[a.dtype];
  const shape = formatShape(a.shape).replace(/,(?=\d)/g, ', ');
  const fields = `{'descr': '${descr}', 'fortran_order': False, 'shape': ${shape}, }`;
  const lead = `${MAGIC}\x01\0\0\0${fields}`;
  return `${lead.padEnd(Math.ceil((lead.length + 1) / ALIGNMENT) * ALIGNMENT - 1)}\n`;
}

/** The length in bytes of the .npy file that holds `a`. */
export function npySize(a: Strided): number {
  return headerOf(a).length + sizeOf(a.shape) * itemSize(a.dtype);
}

/** A version 1.0 .npy file, little-endian and row-major. */
export function writeNpy(fn: string, a: Strided): Uint8Array<ArrayBuffer> {
  const header = headerOf(a);
  const bytes = allocateFile(fn, npySize(a));
  bytes.set(Array.from(header, (character) => character.charCodeAt(0)));
  dataView(bytes).setUint16(8, header.length - 10, true);
  writeElements(fn, a, bytes, header.length);
  return bytes;
}
