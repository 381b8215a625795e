// The fast path for tables: rows of plain numbers are parsed straight from bytes, with no strings.
// It stops at any line with something unusual in it, which the general path in read.ts then reads.
import { isComplex, type DType } from '../../strided/dtype.js';
import { scanDecimal } from '../text/decimal.js';
import { CR, LF, type Lines } from '../text/lines.js';
import { parseField } from '../text/numbers.js';
import type { RowBuffer } from '../text/row-buffer.js';
import type { Cells } from './cells.js';
import type { Layout, Table } from './layout.js';
import { commentSyntax } from './records.js';

/** The class of a byte, for the scanner. A const enum, so that its members are inlined. */
const enum Kind {
  Ordinary,
  Delimiter,
  LineEnd,
  Special,
}

/** What the scanner needs to know of a table. */
export interface Plan {
  readonly kinds: Uint8Array;
  /** Whether runs of white space separate fields. */
  readonly isSpaced: boolean;
  readonly quote: number;
  /** For each column of the file, its place in a row of the result, or -1. */
  readonly slots: Int32Array;
  /** Whether empty fields after the last column are ignored. */
  readonly trims: boolean;
  readonly dtype: DType;
  /** Values that may mean 'missing'. */
  readonly suspects: ReadonlySet<unknown> | undefined;
}

/** The plan for a table, unless its options rule out the fast path. */
export function planRows({ settings, dialect }: Table, layout: Layout): Plan | undefined {
  const { delimiter } = dialect;
  const { dtype, missing } = settings;
  const { width, columns, trims } = layout;
  const { marks, quote } = commentSyntax(settings);
  if (typeof delimiter !== 'string' || settings.converters || isComplex(dtype)) return undefined;
  if (columns?.length === 0) return undefined;
  const specials = [...marks.map((mark) => mark[0]), ...(quote ?? '')];
  const isPunctuation = (mark: string): boolean => /^[!-*/:-@[-`{-~]$/.test(mark);
  if (!specials.every(isPunctuation) || specials.includes(delimiter)) return undefined;
  if (!isPunctuation(delimiter) && !/^[, \t]$/.test(delimiter)) return undefined;

  const slots = new Int32Array(width).map((_, i) => (columns ? -1 : i));
  for (const [slot, column] of columns?.entries() ?? []) {
    if (slots.at(column) !== -1) return undefined;
    slots[(column + width) % width] = slot;
  }
  const isSpaced = delimiter === ' ';
  // Beyond ASCII there is more white space, and the rare line ends start with C2 or E2.
  const kinds = new Uint8Array(256).fill(isSpaced ? Kind.Special : Kind.Ordinary, 128);
  for (const byte of [11, 12, 0xc2, 0xe2]) kinds[byte] = Kind.Special;
  for (const mark of specials) kinds[mark.charCodeAt(0)] = Kind.Special;
  for (const mark of isSpaced ? ' \t' : delimiter) kinds[mark.charCodeAt(0)] = Kind.Delimiter;
  kinds[LF] = kinds[CR] = Kind.LineEnd;
  const values = [...(missing?.marks ?? [])]
    .map((mark) => (typeof mark === 'string' ? parseField(mark.replace(',', '.'), {}) : mark))
    .filter((value) => value !== undefined);
  const suspects = values.length > 0 ? new Set(values) : undefined;
  return { kinds, isSpaced, quote: quote?.charCodeAt(0) ?? -1, slots, trims, dtype, suspects };
}

function fits(value: number, dtype: DType): boolean {
  if (dtype === 'float64') return true;
  if (dtype === 'float32') return Math.abs(value) < 3e38;
  return dtype === 'int32' ? value === (value | 0) : value === 0 || value === 1;
}

/**
 * Reads up to `most` rows from the buffer of `lines` into the block of `output`, and returns how
 * many. `store` handles a field that is not a plain number, and returns whether it succeeded.
 */
function scanBuffer(
  lines: Lines,
  output: RowBuffer,
  plan: Plan,
  mark: number,
  most: number,
  store: (at: number, start: number, end: number, rows: number) => boolean,
): number {
  const { kinds, isSpaced, quote, slots, trims, dtype, suspects } = plan;
  const { bytes, end: limit } = lines;
  const { data } = output.block;
  const step = output.width;
  const width = slots.length;
  const takesAll = dtype === 'float64' && suspects === undefined;
  const point = mark >= 0 && kinds[mark] === Kind.Ordinary ? mark : -1;
  const value = new Float64Array(1);
  const others: number[] = [];
  let { at } = lines;
  let rows = 0;
  for (let row = output.at; rows < most && at < limit; rows++, row += step) {
    let column = 0;
    let pending = 0;
    let hasValue = false;
    if (isSpaced) while (kinds[bytes[at]] === Kind.Delimiter) at++;
    for (;;) {
      const slot = slots[column++];
      let c = bytes[at];
      while (c === 32) c = bytes[++at];
      const isQuoted = c === quote;
      const start = isQuoted ? ++at : at;
      const scanned = slot < 0 ? -1 : scanDecimal(bytes, at, isQuoted ? mark : point, value);
      let isPlain = scanned >= 0;
      if (isPlain) at = scanned;
      let kind = kinds[bytes[at]];
      let end = at;
      if (isQuoted) {
        for (; (c = bytes[end]) !== quote; end++) if (c === 10 || c === 13) return rows;
        isPlain &&= end === at;
        kind = kinds[bytes[(at = end + 1)]];
      } else if (kind === Kind.Ordinary) {
        while (bytes[at] === 32) at++;
        for (end = at; (kind = kinds[bytes[end]]) === Kind.Ordinary;) end++;
        isPlain &&= end === at;
        at = end;
      }
      if (isPlain && (takesAll || (fits(value[0], dtype) && !suspects?.has(value[0])))) {
        data[row + slot] = value[0];
        hasValue = true;
      } else if (slot >= 0) {
        others[pending++] = row + slot;
        others[pending++] = start;
        others[pending++] = end;
      }
      if (kind === Kind.Delimiter) {
        at++;
        if (!isSpaced && column < width) continue;
        if (!isSpaced && !trims) return rows;
        while ((kind = kinds[bytes[at]]) === Kind.Delimiter) at++;
        if (kind !== Kind.LineEnd && column < width) continue;
      }
      // With no plain number, the line may be blank.
      if (kind !== Kind.LineEnd || column < width || !hasValue) return rows;
      break;
    }
    for (let i = 0; i < pending; i += 3) {
      if (!store(others[i], others[i + 1], others[i + 2], rows)) return rows;
    }
    if (bytes[at++] === 13 && at < limit && bytes[at] === 10) at++;
    lines.at = at;
  }
  return rows;
}

/** Reads rows until the line `stop`, `maxRows` rows, a full block, or a line that it declines. */
export function readPlainRows(
  lines: Lines,
  output: RowBuffer,
  cells: Cells,
  plan: Plan,
  maxRows: number,
  stop: number,
): void {
  const store = (at: number, start: number, end: number, rows: number): boolean =>
    cells.store(output.block, at, lines.decode(start, end).trim(), lines.number + rows + 1) ===
    undefined;
  do {
    const most = Math.min(output.room(), maxRows - output.rows, stop - 1 - lines.number) | 0;
    if (most <= 0 || !lines.more()) return;
    const mark = cells.settled?.charCodeAt(0) ?? -1;
    const rows = scanBuffer(lines, output, plan, mark, most, store);
    lines.number += rows;
    output.commit(rows);
  } while (lines.at === lines.end);
}
