// Reads Matrix Market files.
import { LnArray } from '../array/lnarray.js';
import { describe, formatShape } from '../errors.js';
import { checkArity, oneOf, readOptions } from '../options.js';
import { DTYPES, itemSize, widthOf, type DType } from '../strided/dtype.js';
import { elementAt } from '../strided/elements.js';
import { allocate, type Strided } from '../strided/strided.js';
import { narrowIntegers } from './binary.js';
import type { Line } from './fields.js';
import { firstStoredRow, mirrorSigns, SYMMETRIES, type Symmetry } from './matrix-market.js';
import { parseReal, storeValue } from './numbers.js';
import {
  checkLimit,
  countOption,
  DEFAULT_MAX_BYTES,
  stringOption,
  toText,
  type EncodingOptions,
  type LimitOptions,
  type TextSource,
} from './source.js';

/** The options of `mmread`. */
export interface MmreadOptions<D extends DType = DType> extends LimitOptions, EncodingOptions {
  /** Default: float64 for a real or pattern file, complex128 or int32 for the others. */
  dtype?: D;
}

/** The dtypes that `mmread` gives when it is not told one. */
export type MmreadDType = 'float64' | 'complex128' | 'int32';

interface Header {
  readonly isCoordinate: boolean;
  readonly field: string;
  readonly symmetry: Symmetry;
  readonly rows: number;
  readonly columns: number;
}

function fail(line: Line, fault: string): never {
  throw new TypeError(`mmread: line ${line.number}: ${fault}`);
}

function wordsOf(line: Line, count: number, what: string): string[] {
  const words = line.text.split(/[ \t]+/);
  if (words.length !== count) fail(line, `needs ${what}, but got ${describe(line.text)}.`);
  return words;
}

/** Reads the banner and the sizes, and checks that as many entries follow as they call for. */
function readHeader(text: string): { header: Header; entries: Line[] } {
  const lines = text
    .split('\n')
    .map((line, i) => ({ number: i + 1, text: line.trim() }))
    .filter((line) => line.text !== '');
  const banner = lines[0] ?? { number: 1, text: '' };
  const [mark, object, format, field, kind] = banner.text.toLowerCase().split(/\s+/);
  const choose = <T extends string>(word: string | undefined, ...known: T[]): T =>
    known.find((name) => name.toLowerCase() === word) ??
    fail(banner, `the banner needs ${known.join(' or ')}, but has ${describe(word ?? '')}.`);
  choose(mark, '%%MatrixMarket');
  choose(object, 'matrix');
  const isCoordinate = choose(format, 'coordinate', 'array') === 'coordinate';
  const fields = ['real', 'double', 'complex', 'integer', 'unsigned-integer'];
  choose(field, ...fields, ...(isCoordinate ? ['pattern'] : []));
  const symmetry = choose(kind, ...SYMMETRIES);

  const [sizeLine, ...entries] = lines.filter((line) => !line.text.startsWith('%'));
  if (!sizeLine) fail(lines[lines.length - 1], 'the file is cut short before its sizes.');
  const what = `the numbers of rows${isCoordinate ? ', columns and entries' : ' and columns'}`;
  const [rows, columns, listed] = wordsOf(sizeLine, isCoordinate ? 3 : 2, what).map((word) =>
    /^\d{1,15}$/.test(word) ? Number(word) : fail(sizeLine, `${describe(word)} is not a size.`),
  );
  if (symmetry !== 'general' && rows !== columns) {
    fail(sizeLine, `a ${symmetry} matrix must be square, but this is ${rows} by ${columns}.`);
  }
  const triangle = (rows * (symmetry === 'skew-symmetric' ? rows - 1 : rows + 1)) / 2;
  const count = listed ?? (symmetry === 'general' ? rows * columns : triangle);
  if (entries.length !== count) {
    const cause = entries.length < count ? ' The file may be cut short.' : '';
    fail(sizeLine, `the sizes call for ${count} entries, but ${entries.length} follow.${cause}`);
  }
  return { header: { isCoordinate, field, symmetry, rows, columns }, entries };
}

function readIndex(line: Line, word: string, length: number): number {
  if (/^\d+$/.test(word) && Number(word) >= 1 && Number(word) <= length) return Number(word) - 1;
  return fail(line, `an index must be from 1 to ${length}, but got ${describe(word)}.`);
}

function readValue(line: Line, word: string, isInteger: boolean): number {
  const value = parseReal(word) ?? fail(line, `${describe(word)} is not a number.`);
  if (isInteger && !Number.isSafeInteger(value)) {
    fail(line, `${describe(word)} is not an integer below 2^53, but the banner says integer.`);
  }
  return value;
}

function readEntries(header: Header, entries: readonly Line[]): Strided {
  const { isCoordinate, field, symmetry, rows, columns } = header;
  const a = allocate('mmread', [rows, columns], field === 'complex' ? 'complex128' : 'float64');
  const parts = widthOf(a.dtype);
  const indices = isCoordinate ? 2 : 0;
  const count = indices + (field === 'pattern' ? 0 : parts);
  const what = `${count} number${count > 1 ? 's' : ''}`;
  const signs = mirrorSigns(symmetry);
  let side = 0;
  let i = firstStoredRow(symmetry, 0) - 1;
  let j = 0;
  for (const line of entries) {
    const words = wordsOf(line, count, what);
    if (isCoordinate) {
      i = readIndex(line, words[0], rows);
      j = readIndex(line, words[1], columns);
    } else if (++i === rows) {
      i = firstStoredRow(symmetry, ++j);
    }
    const isMirrored = symmetry !== 'general' && i !== j;
    // Entries from both triangles would be counted twice.
    if (isMirrored && (side ||= Math.sign(i - j)) !== Math.sign(i - j)) {
      fail(line, `a ${symmetry} file lists one triangle, but this entry is in the other.`);
    }
    for (let part = 0; part < parts; part++) {
      const word = words[indices + part] ?? '1';
      const value = readValue(line, word, field.endsWith('integer'));
      if (i === j && signs[part] < 0 && value) {
        fail(line, `the diagonal of a ${symmetry} matrix needs 0 where this has ${word}.`);
      }
      const at = (i * columns + j) * parts + part;
      // Repeated entries add up. The first is not added to 0, which would turn -0 into 0.
      a.data[at] = a.data[at] === 0 ? value : a.data[at] + value;
      if (isMirrored) a.data[(j * columns + i) * parts + part] = signs[part] * a.data[at] + 0;
    }
  }
  return a;
}

function convert(a: Strided, dtype: DType): Strided {
  if (dtype === a.dtype) return a;
  const out = allocate('mmread', a.shape, dtype);
  for (let at = 0; at < a.shape[0] * a.shape[1]; at++) {
    const value = elementAt(a as Strided<'float64' | 'complex128'>, at);
    if (storeValue(out, at, value)) continue;
    const got = typeof value === 'number' ? value : 'complex numbers';
    throw new TypeError(`mmread: the file has ${got}, which the dtype ${dtype} cannot hold.`);
  }
  return out;
}

/** Reads a Matrix Market file, of any format, field and symmetry, as a dense (m, n) array. */
export function mmread<D extends DType = MmreadDType>(
  source: TextSource,
  options?: MmreadOptions<D>,
): LnArray<D> {
  checkArity('mmread', arguments, 2);
  const { dtype, encoding, maxBytes } = readOptions('mmread', options, {
    dtype: oneOf(undefined, ...DTYPES),
    encoding: stringOption(undefined),
    maxBytes: countOption(DEFAULT_MAX_BYTES),
  });
  const { header, entries } = readHeader(toText('mmread', source, encoding));
  const { rows, columns, field } = header;
  const size = Math.max(field === 'complex' ? 16 : 8, itemSize(dtype ?? 'float64'));
  const what = `a dense array of shape ${formatShape([rows, columns])}`;
  checkLimit('mmread', what, (rows || 1) * (columns || 1) * size, maxBytes);
  const a = readEntries(header, entries);
  const typed = dtype ? convert(a, dtype) : field.endsWith('integer') ? narrowIntegers(a) : a;
  return new LnArray(typed as Strided<D>);
}
