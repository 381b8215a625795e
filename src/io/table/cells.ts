// Stores the text of one field as a number, and learns the decimal mark on the way.
import { describe } from '../../errors.js';
import type { Strided } from '../../strided/strided.js';
import { parseField, storeField, storeValue, type NotationOptions } from '../text/numbers.js';
import { isScalar, MISSING_MARKS, type Converter, type ReadSettings } from './options.js';

type Mark = '.' | ',';

/**
 * Parses fields into an array. `store` and `convert` return what is wrong with a field, if
 * anything.
 */
export class Cells {
  /** The decimal mark, once it is beyond doubt. */
  settled: Mark | undefined;
  /** The mark that fields have had so far. */
  private seen: Mark | undefined;
  private ambiguity: string | undefined;
  private readonly confirmed = new Set<Mark>();
  private readonly notations: Record<Mark, NotationOptions>;

  constructor(
    private readonly settings: ReadSettings,
    private readonly pointMayGroup: boolean,
  ) {
    const { decimal, thousands } = settings;
    this.seen = this.settled = decimal;
    this.notations = { '.': { decimal: '.', thousands }, ',': { decimal: ',', thousands } };
  }

  store(a: Strided, at: number, field: string, line: number): string | undefined {
    const { missing } = this.settings;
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

  /** Takes a field that goes to a converter as evidence of the table's decimal mark. */
  noteMark(field: string): void {
    const mark = this.settled ? undefined : this.markOf(field);
    if (mark && !this.isAmbiguous(field, mark)) this.confirmed.add(mark);
  }

  /**
   * Throws if it is still unknown whether the mark in the fields is a decimal mark or groups
   * digits.
   */
  finish(): void {
    if (this.settled || !this.seen || this.confirmed.has(this.seen)) return;
    throw new TypeError(this.ambiguity);
  }

  private fill(a: Strided, at: number): string | undefined {
    const fill = this.settings.missing?.fill ?? NaN;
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
  private isAmbiguous(field: string, mark: Mark): boolean {
    return (mark === ',' || this.pointMayGroup) && /^[+\u2212-]?[1-9]\d{0,2}[.,]\d{3}$/.test(field);
  }

  private learn(field: string, line: number): void {
    const mark = this.markOf(field);
    if (mark === undefined || mark !== (this.seen ??= mark)) return;
    if (!this.isAmbiguous(field, mark)) this.settled = mark;
    this.ambiguity ??=
      `${this.settings.fn}: line ${line}: the '${mark}' in ${describe(field)} could be a decimal ` +
      `mark or group thousands. Pass decimal: '${mark}' or thousands: '${mark}'.`;
  }
}
