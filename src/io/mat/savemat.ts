// Writes MATLAB's level 5 files.
import { describe, formatBytes, formatShape } from '../../errors.js';
import { checkArity } from '../../options.js';
import { isComplex, itemSize } from '../../strided/dtype.js';
import { sizeOf, type Strided } from '../../strided/strided.js';
import { imagPart, realPart, reversedAxes } from '../../strided/views.js';
import { allocateFile, writeElements } from '../binary.js';
import { listArrays, type NamedArrays } from '../named-arrays.js';
import { dataView } from '../source.js';
import {
  CLASSES,
  COMPLEX_FLAG,
  ELEMENT_TYPES,
  HEADER_BYTES,
  LOGICAL_FLAG,
  MATRIX,
  padded,
  TAG_BYTES,
} from './format.js';

/** MATLAB's limit on a variable in this format. */
const MAX_VARIABLE_BYTES = 2 ** 31;

/** NumPy's code for the real numbers that each dtype is stored as. */
const PART_CODES = {
  float64: 'f8',
  float32: 'f4',
  complex128: 'f8',
  complex64: 'f4',
  int32: 'i4',
  bool: 'u1',
} as const;

/** A data element: its type, and the array that it holds. */
type Element = readonly [type: number, values: Strided];

function vector(values: Int32Array | Uint8Array): Strided {
  const dtype = values instanceof Int32Array ? 'int32' : 'bool';
  return { dtype, data: values, shape: [values.length], strides: [1], offset: 0 };
}

/** Views of the real and any imaginary parts of `a`, whose row-major order is its column-major. */
function columnMajorParts(a: Strided): Strided[] {
  const reversed = reversedAxes(a);
  return isComplex(a.dtype) ? [realPart(reversed), imagPart('savemat', reversed)] : [reversed];
}

const lengthOf = ({ shape, dtype }: Strided): number => sizeOf(shape) * itemSize(dtype);

/** The elements of a variable, and their length with tags and padding. */
function layOut(name: string, a: Strided): { elements: Element[]; length: number } {
  if (!/^[a-z]\w{0,62}$/i.test(name)) {
    throw new TypeError(
      'savemat: a name in MATLAB is a letter, then up to 62 letters, digits and underscores, ' +
        `but got ${describe(name)}.`,
    );
  }
  const code = PART_CODES[a.dtype];
  const parts = columnMajorParts(a);
  const flags = parts.length === 2 ? COMPLEX_FLAG : a.dtype === 'bool' ? LOGICAL_FLAG : 0;
  const shape = a.shape.length < 2 ? [1, sizeOf(a.shape)] : a.shape;
  const elements: Element[] = [
    [ELEMENT_TYPES.u4, vector(Int32Array.of(flags | CLASSES[code], 0))],
    [ELEMENT_TYPES.i4, vector(Int32Array.from(shape))],
    [ELEMENT_TYPES.i1, vector(new TextEncoder().encode(name))],
    ...parts.map((part): Element => [ELEMENT_TYPES[code], part]),
  ];
  const length = elements.reduce((sum, [, part]) => sum + TAG_BYTES + padded(lengthOf(part)), 0);
  if (Math.max(length, ...shape) < MAX_VARIABLE_BYTES) return { elements, length };
  throw new RangeError(
    `savemat: a variable holds less than ${formatBytes(MAX_VARIABLE_BYTES)}, but ` +
      `${describe(name)} has the shape ${formatShape(a.shape)}. Use save.`,
  );
}

/**
 * The bytes of an uncompressed MATLAB file that holds `arrays`. As in SciPy, a 0-D array becomes
 * (1, 1), and a 1-D array a row.
 */
export function savemat(arrays: NamedArrays): Uint8Array<ArrayBuffer> {
  const fn = 'savemat';
  checkArity(fn, arguments, 1);
  const variables = listArrays(fn, arrays).map(([name, a]) => layOut(name, a));
  const size = variables.reduce((sum, { length }) => sum + TAG_BYTES + length, HEADER_BYTES);
  const bytes = allocateFile(fn, size);
  // The text has no date, so that equal arrays give equal bytes. The version and byte order follow.
  const text = 'MATLAB 5.0 MAT-file, written by lnarray'.padEnd(116);
  bytes.set(new TextEncoder().encode(`${text}${'\0'.repeat(8)}\0\x01IM`));
  const view = dataView(bytes);
  let at = HEADER_BYTES;
  const writeTag = (type: number, length: number): void => {
    view.setUint32(at, type, true);
    view.setUint32(at + 4, length, true);
    at += TAG_BYTES;
  };
  for (const { elements, length } of variables) {
    writeTag(MATRIX, length);
    for (const [type, values] of elements) {
      writeTag(type, lengthOf(values));
      writeElements(fn, values, bytes, at);
      at += padded(lengthOf(values));
    }
  }
  return bytes;
}
