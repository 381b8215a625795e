// The fast path: rows of the usual kind go from bytes to numbers with no string between.
// It declines any line about which there is something to decide, and the general path reads that.
import { isComplex, type DType } from '../../strided/dtype.js';
import { scanDecimal } from '../text/decimal.js';
import { CR, LF, type Lines } from '../text/lines.js';
import { parseField } from '../text/numbers.js';
import type { Sink } from '../text/sink.js';
import type { Cells } from './cells.js';
import type { Layout, Table } from './layout.js';
import { commentSyntax } from './records.js';

// What a byte is to the scanner.
const ORDINARY = 0;
const DELIMITER = 1;
const LINE_END = 2;
const SPECIAL = 3;
const SPACE = 32;

/** What the scanner needs to know of a table. */
export interface Plan {
  readonly kinds: Uint8Array;
  /** Whether runs of white space separate fields. */
  readonly isSpaced: boolean;
  readonly quote: number;
  /** For each column of the file, its place in a row of the result, or -1. */
  readonly slots: Int32Array;
  readonly trims: boolean;
  readonly dtype: DType;
  /** Values that may mean 'missing'. */
  readonly suspects: ReadonlySet<unknown> | undefined;
}

/** The plan for a table, unless its options rule out the fast path. */
export function planRows({ reading, dialect }: Table, layout: Layout): Plan | undefined {
  const { delimiter } = dialect;
  const { dtype, missing } = reading;
  const { width, columns, trims } = layout;
  const { marks, quote } = commentSyntax(reading);
  if (typeof delimiter !== 'string' || reading.converters || isComplex(dtype)) return undefined;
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
  const kinds = new Uint8Array(256).fill(isSpaced ? SPECIAL : ORDINARY, 128);
  for (const byte of [11, 12, 0xc2, 0xe2]) kinds[byte] = SPECIAL;
  for (const mark of specials) kinds[mark.charCodeAt(0)] = SPECIAL;
  for (const mark of isSpaced ? ' \t' : delimiter) kinds[mark.charCodeAt(0)] = DELIMITER;
  kinds[LF] = kinds[CR] = LINE_END;
  const values = [...(missing?.marks ?? [])]
    .map((mark) => (typeof mark === 'string' ? parseField(mark.replace(',', '.'), {}) : mark))
    .filter((value) => value !== undefined);
  const suspects = values.length > 0 ? new Set(values) : undefined;
  return { kinds, isSpaced, quote: quote?.charCodeAt(0) ?? -1, slots, trims, dtype, suspects };
}

function fits(value: number, dtype: DType): boolean {
  if (dtype === 'float32') return Math.abs(value) < 3e38;
  return dtype === 'int32' ? value === (value | 0) : value === 0 || value === 1;
}

/** Reads rows until the line `stop`, `maxRows` rows, the end, or a line that it declines. */
export function readPlainRows(
  lines: Lines,
  sink: Sink,
  cells: Cells,
  plan: Plan,
  maxRows: number,
  stop: number,
): void {
  const { kinds, isSpaced, quote, slots, trims, dtype, suspects } = plan;
  const width = slots.length;
  const isDouble = dtype === 'float64';
  const value = new Float64Array(1);
  /** The slot, start and end of each field of the row that needs its text looked at. */
  const others: number[] = [];
  while (sink.rows < maxRows && lines.number + 1 < stop && lines.more()) {
    const { bytes } = lines;
    if (!sink.hasRoom()) return;
    const { data } = sink.block;
    const row = sink.at;
    const mark = cells.settled === '.' ? 46 : cells.settled === ',' ? 44 : -1;
    const point = mark >= 0 && kinds[mark] === ORDINARY ? mark : -1;
    let at = lines.at;
    let column = 0;
    let pending = 0;
    let hasValue = false;
    if (isSpaced) while (kinds[bytes[at]] === DELIMITER) at++;
    for (;;) {
      if (column === width) {
        if (!trims) return;
        while (kinds[bytes[at]] === DELIMITER) at++;
        if (kinds[bytes[at]] !== LINE_END) return;
        break;
      }
      const slot = slots[column++];
      while (bytes[at] === SPACE) at++;
      const isQuoted = bytes[at] === quote;
      const start = isQuoted ? ++at : at;
      let end = slot < 0 ? -1 : scanDecimal(bytes, start, isQuoted ? mark : point, value);
      if (end >= 0) at = end;
      if (isQuoted) {
        for (; bytes[at] !== quote; at++) if (kinds[bytes[at]] === LINE_END) return;
        if (at !== end) end = -1;
      } else {
        if (!isSpaced) while (bytes[at] === SPACE) at++;
        if (kinds[bytes[at]] === ORDINARY) end = -1;
        while (kinds[bytes[at]] === ORDINARY) at++;
      }
      if (end >= 0 && (isDouble || fits(value[0], dtype)) && !suspects?.has(value[0])) {
        data[row + slot] = value[0];
        hasValue = true;
      } else if (slot >= 0) {
        others[pending++] = slot;
        others[pending++] = start;
        others[pending++] = at;
      }
      if (isQuoted) at++;
      let kind = kinds[bytes[at]];
      if (kind === DELIMITER) {
        at++;
        if (!isSpaced) continue;
        while ((kind = kinds[bytes[at]]) === DELIMITER) at++;
        if (kind !== LINE_END) continue;
      }
      if (kind !== LINE_END || column < width) return;
      break;
    }
    // With no plain number, the line may be blank.
    if (!hasValue) return;
    for (let i = 0; i < pending; i += 3) {
      const field = lines.decode(others[i + 1], others[i + 2]).trim();
      if (cells.store(sink.block, row + others[i], field, lines.number + 1) !== undefined) return;
    }
    sink.commit();
    lines.pass(at);
  }
}
