// Reads Matrix Market files.
import { LnArray } from '../array/lnarray.js';
import { describe, formatShape } from '../errors.js';
import { checkArity, oneOf, readOptions } from '../options.js';
import { DTYPES, itemSize, widthOf, type DType } from '../strided/dtype.js';
import { elementAt } from '../strided/elements.js';
import { allocate, type Strided } from '../strided/strided.js';
import { narrowIntegers } from './binary.js';
import { firstStoredRow, mirrorSigns, SYMMETRIES, type Symmetry } from './matrix-market.js';
import {
  checkLimit,
  countOption,
  DEFAULT_MAX_BYTES,
  stringOption,
  type EncodingOptions,
  type LimitOptions,
  type TextSource,
} from './source.js';
import type { Line } from './table/records.js';
import { scanDecimal } from './text/decimal.js';
import { toText } from './text/encoding.js';
import { CR, LF, Lines } from './text/lines.js';
import { parseReal, storeValue } from './text/numbers.js';

/** The options of `mmread`. */
export interface MmreadOptions<D extends DType = DType> extends LimitOptions, EncodingOptions {
  /**
   * The dtype of the result. Default: float64 for a real or pattern file, else complex128 or int32.
   */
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
  /** The number of entries that the file must list. */
  readonly count: number;
  readonly sizeLine: Line;
}

function fail(line: { readonly number: number }, fault: string): never {
  throw new TypeError(`mmread: line ${line.number}: ${fault}`);
}

function wordsOf(line: Line, count: number, what: string): string[] {
  const words = line.text.split(/[ \t]+/, count + 1);
  if (words.length !== count) fail(line, `needs ${what}, but got ${describe(line.text)}.`);
  return words;
}

/** The next line that is not blank, nor with `skipsComments` a comment. */
function nextLine(lines: Lines, skipsComments: boolean): Line | undefined {
  for (let line = lines.next(); line !== undefined; line = lines.next()) {
    const text = line.trim();
    if (text !== '' && !(skipsComments && text[0] === '%')) return { number: lines.number, text };
  }
  return undefined;
}

/** Reads the banner and the sizes. */
function readHeader(lines: Lines): Header {
  const banner = nextLine(lines, false) ?? { number: 1, text: '' };
  const [mark, object, format, field, kind] = banner.text.toLowerCase().split(/\s+/, 5);
  const choose = <T extends string>(word: string | undefined, ...known: T[]): T =>
    known.find((name) => name.toLowerCase() === word) ??
    fail(banner, `the banner needs ${known.join(' or ')}, but has ${describe(word ?? '')}.`);
  // Some programs lose one % of the two, to printf.
  choose(mark.replace(/^%(?!%)/, '%%'), '%%MatrixMarket');
  choose(object, 'matrix');
  const isCoordinate = choose(format, 'coordinate', 'array') === 'coordinate';
  const fields = ['real', 'double', 'complex', 'integer', 'unsigned-integer'];
  choose(field, ...fields, ...(isCoordinate ? ['pattern'] : []));
  const symmetry = choose(kind, ...SYMMETRIES);

  const sizeLine = nextLine(lines, true) ?? fail(lines, 'the file is cut short before its sizes.');
  const what = `the numbers of rows${isCoordinate ? ', columns and entries' : ' and columns'}`;
  const [rows, columns, listed] = wordsOf(sizeLine, isCoordinate ? 3 : 2, what).map((word) =>
    /^\d{1,15}$/.test(word) ? Number(word) : fail(sizeLine, `${describe(word)} is not a size.`),
  );
  if (symmetry !== 'general' && rows !== columns) {
    fail(sizeLine, `a ${symmetry} matrix must be square, but this is ${rows} by ${columns}.`);
  }
  const triangle = (rows * (symmetry === 'skew-symmetric' ? rows - 1 : rows + 1)) / 2;
  const count = listed ?? (symmetry === 'general' ? rows * columns : triangle);
  return { isCoordinate, field, symmetry, rows, columns, count, sizeLine };
}

/**
 * The fast path: reads a line of plain numbers into `numbers`, or returns false and consumes
 * nothing.
 */
function scanEntry(lines: Lines, numbers: Float64Array, value: Float64Array): boolean {
  const { bytes } = lines;
  let { at } = lines;
  for (let k = 0; k < numbers.length; k++) {
    const start = at;
    while (bytes[at] === 32 || bytes[at] === 9) at++;
    if ((k > 0 && at === start) || (at = scanDecimal(bytes, at, 46, value)) < 0) return false;
    numbers[k] = value[0];
  }
  while (bytes[at] === 32 || bytes[at] === 9) at++;
  if (bytes[at] !== LF && bytes[at] !== CR) return false;
  lines.pass(at);
  return true;
}

/** Reads the numbers of the next entry. Returns false at the end of the file. */
function readEntry(lines: Lines, numbers: Float64Array, value: Float64Array): boolean {
  if (lines.more() && scanEntry(lines, numbers, value)) return true;
  const line = nextLine(lines, true);
  if (!line) return false;
  const { length } = numbers;
  wordsOf(line, length, `${length} number${length > 1 ? 's' : ''}`).forEach((word, k) => {
    numbers[k] = parseReal(word) ?? fail(line, `${describe(word)} is not a number.`);
  });
  return true;
}

function toIndex(lines: Lines, value: number, length: number): number {
  if (Number.isInteger(value) && value >= 1 && value <= length) return value - 1;
  return fail(lines, `an index must be from 1 to ${length}, but got ${value}.`);
}

/** Records entry (i, j) in the bit set `listed`, and throws if the file has also listed (j, i). */
function checkOnce(lines: Lines, listed: Uint8Array, header: Header, i: number, j: number): void {
  const own = i * header.columns + j;
  const mirror = j * header.columns + i;
  listed[own >>> 3] |= 1 << (own & 7);
  if ((listed[mirror >>> 3] & (1 << (mirror & 7))) === 0) return;
  fail(
    lines,
    `a ${header.symmetry} file lists each entry in one triangle, but (${i + 1}, ${j + 1}) is in both.`,
  );
}

function readEntries(header: Header, lines: Lines): Strided {
  const { isCoordinate, field, symmetry, rows, columns, count } = header;
  const a = allocate('mmread', [rows, columns], field === 'complex' ? 'complex128' : 'float64');
  const { data } = a;
  const parts = widthOf(a.dtype);
  const indices = isCoordinate ? 2 : 0;
  const isPattern = field === 'pattern';
  const isInteger = field.endsWith('integer');
  const isGeneral = symmetry === 'general';
  const numbers = new Float64Array(indices + (isPattern ? 0 : parts));
  const scratch = new Float64Array(1);
  const listed = new Uint8Array(isCoordinate && !isGeneral ? Math.ceil((rows * columns) / 8) : 0);
  const signs = mirrorSigns(symmetry);
  let i = firstStoredRow(symmetry, 0) - 1;
  let j = 0;
  let found = 0;
  for (; found < count && readEntry(lines, numbers, scratch); found++) {
    if (isCoordinate) {
      i = toIndex(lines, numbers[0], rows);
      j = toIndex(lines, numbers[1], columns);
    } else if (++i === rows) {
      i = firstStoredRow(symmetry, ++j);
    }
    const isMirrored = !isGeneral && i !== j;
    if (isMirrored && isCoordinate) checkOnce(lines, listed, header, i, j);
    for (let part = 0; part < parts; part++) {
      const value = isPattern ? 1 : numbers[indices + part];
      if (isInteger && !Number.isSafeInteger(value)) {
        fail(lines, `${value} is not an integer below 2^53, but the banner says integer.`);
      }
      if (i === j && signs[part] < 0 && value) {
        fail(lines, `the diagonal of a ${symmetry} matrix needs 0 where this has ${value}.`);
      }
      const at = (i * columns + j) * parts + part;
      // Repeated entries add up. The first is not added to 0, which would turn -0 into 0.
      data[at] = !isCoordinate || data[at] === 0 ? value : data[at] + value;
      if (isMirrored) data[(j * columns + i) * parts + part] = signs[part] * data[at] + 0;
    }
  }
  while (nextLine(lines, true)) found++;
  if (found === count) return a;
  const cause = found < count ? ' The file may be cut short.' : '';
  return fail(header.sizeLine, `the sizes call for ${count} entries, but ${found} follow.${cause}`);
}

function convert(a: Strided, dtype: DType): Strided {
  if (dtype === a.dtype) return a;
  const out = allocate('mmread', a.shape, dtype);
  for (let at = 0; at < a.shape[0] * a.shape[1]; at++) {
    const value = elementAt(a as Strided<'float64' | 'complex128'>, at);
    if (storeValue(out, at, value)) continue;
    const got = typeof value === 'number' ? value : `the complex number (${value.re}, ${value.im})`;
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
  const lines = new Lines(toText('mmread', source, encoding));
  const header = readHeader(lines);
  const { rows, columns, field } = header;
  const size = Math.max(field === 'complex' ? 16 : 8, itemSize(dtype ?? 'float64'));
  const what = `a dense array of shape ${formatShape([rows, columns])}`;
  checkLimit('mmread', what, (rows || 1) * (columns || 1) * size, maxBytes);
  const a = readEntries(header, lines);
  const typed = dtype ? convert(a, dtype) : field.endsWith('integer') ? narrowIntegers(a) : a;
  return new LnArray(typed as Strided<D>);
}
