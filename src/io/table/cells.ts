// Stores the text of one field as a number, and learns the decimal mark on the way.
import { describe } from '../../errors.js';
import type { Strided } from '../../strided/strided.js';
import { parseField, storeField, storeValue, type NotationOptions } from '../text/numbers.js';
import { isScalar, MISSING_MARKS, type Converter, type Reading } from './options.js';

type Mark = '.' | ',';

/** Each method that stores returns what is wrong with the field, if anything. */
export class Cells {
  /** The decimal mark, once it is beyond doubt. */
  settled: Mark | undefined;
  /** The mark that fields have had so far. */
  private seen: Mark | undefined;
  private doubt: string | undefined;
  private readonly witnessed = new Set<Mark>();
  private readonly notations: Record<Mark, NotationOptions>;

  constructor(
    private readonly reading: Reading,
    private readonly pointIsDoubtful: boolean,
  ) {
    const { decimal, thousands } = reading;
    this.seen = this.settled = decimal;
    this.notations = { '.': { decimal: '.', thousands }, ',': { decimal: ',', thousands } };
  }

  store(a: Strided, at: number, field: string, line: number): string | undefined {
    const { missing } = this.reading;
    if (missing?.marks.has(field.toLowerCase())) return this.fill(a, at);
    if (!this.settled) this.learn(field, line);
    const notation = this.notations[this.seen ?? '.'];
    if (missing && missing.marks.size > MISSING_MARKS.length) {
      const value = parseField(field, notation);
      if (typeof value === 'number' && missing.marks.has(value)) return this.fill(a, at);
    }
    return storeField(a, at, field, notation);
  }

  convert(a: Strided, at: number, field: string, converter: Converter): string | undefined {
    const value: unknown = converter(field);
    const number = typeof value === 'boolean' ? Number(value) : value;
    if (isScalar(number) && storeValue(a, at, number)) return undefined;
    return `the converter returned ${describe(value)}, which does not fit the dtype ${a.dtype}.`;
  }

  /** Lets a field that is not read as a number settle a doubt about the others. */
  witness(field: string): void {
    const mark = this.settled ? undefined : this.markOf(field);
    if (mark && !this.isDoubtful(field, mark)) this.witnessed.add(mark);
  }

  /** Throws if no field has shown what the mark in the others means. */
  finish(): void {
    if (this.settled || !this.seen || this.witnessed.has(this.seen)) return;
    throw new TypeError(this.doubt);
  }

  private fill(a: Strided, at: number): string | undefined {
    const fill = this.reading.missing?.fill ?? NaN;
    if (storeValue(a, at, isScalar(fill) ? fill : fill[at % fill.length])) return undefined;
    return `the value is missing, so fillingValues must give one that fits the dtype ${a.dtype}.`;
  }

  private markOf(field: string): Mark | undefined {
    const mark = field.includes('.')
      ? '.'
      : /^\(.*[^ij]\)$/i.test(field) || !field.includes(',')
        ? undefined
        : ',';
    return mark && parseField(field, this.notations[mark]) !== undefined ? mark : undefined;
  }

  /** A mark with three digits after it could also group thousands. */
  private isDoubtful(field: string, mark: Mark): boolean {
    return (
      (mark === ',' || this.pointIsDoubtful) && /^[+\u2212-]?[1-9]\d{0,2}[.,]\d{3}$/.test(field)
    );
  }

  private learn(field: string, line: number): void {
    const mark = this.markOf(field);
    if (mark === undefined || mark !== (this.seen ??= mark)) return;
    if (!this.isDoubtful(field, mark)) this.settled = mark;
    this.doubt ??=
      `${this.reading.fn}: line ${line}: the '${mark}' in ${describe(field)} could be a decimal ` +
      `mark or group thousands. Pass decimal: '${mark}' or thousands: '${mark}'.`;
  }
}
