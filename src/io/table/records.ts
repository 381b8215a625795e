// Turns lines into records: without comments, and with the lines of a quoted cell joined.
import { describe, formatBytes } from '../../errors.js';
import { isComplex } from '../../strided/dtype.js';
import { RARE_LINE_ENDS, type Text } from '../text/encoding.js';
import { Lines } from '../text/lines.js';
import { isNumber, looksLikeValue, tightenComplex } from '../text/numbers.js';
import { findComment, type CommentSyntax } from './comments.js';
import { Fields, quoteEnd, type Delimiter } from './fields.js';
import { OctaveComments } from './octave.js';
import { isMissingMark, needsNames, type ReadSettings } from './options.js';

/** A line, or several that quotes join. */
export interface Line {
  /** Counts from 1, as an editor does. */
  readonly number: number;
  readonly text: string;
}

/** What is known so far of how a table is written. */
export interface Dialect {
  readonly delimiter?: Delimiter;
  /** How many fields most lines have. */
  readonly fieldCount?: number;
  /** How many fields the line above the values has, less empty ones at its end. 0 with no such line. */
  readonly headingCount?: number;
  /** The line at which the footer starts. */
  readonly stop: number;
}

/** The most characters in a quoted cell of several lines. */
const MAX_CELL = 2 ** 22;
/** The most characters rescanned for one record, which keeps parsing from taking quadratic time. */
const MAX_WORK = 2 ** 22;
/** How far to look on either side of a comment mark, to decide whether it is part of a field. */
const MAX_CONTEXT = 256;

export function commentSyntax({
  comments = '#',
  quotechar = '"',
  missing,
}: ReadSettings): CommentSyntax {
  const marks = [comments ?? []].flat();
  const values = [...(missing?.marks ?? [])]
    .map(String)
    .filter((value) => marks.some((mark) => value.includes(mark.toLowerCase())));
  return { marks, quote: quotechar, values };
}

/** The error for a line that starts with #, in a table that may have labels such as #1 or #ff0000. */
export function commentOrRow(fn: string, { number, text }: Line): TypeError {
  return new TypeError(
    `${fn}: line ${number}: ${describe(text)} could be a comment or a row. Pass ` +
      "comments: '#' to skip it, or comments: null to read it.",
  );
}

/** Whether two lines have a number in the same column. */
export function sharesNumber(a: Fields, b: Fields): boolean {
  return a.some((field, i) => isNumber(field) && isNumber(b.at(i)));
}

/** Reads the records of a table in order. */
export class Records {
  readonly lines: Lines;
  readonly syntax: CommentSyntax;
  /** The last line before the first record that was skipped or is a comment, less its mark. */
  preface: Line | undefined;
  /** Lines that were read ahead, the next one last. */
  readonly ahead: Line[] = [];
  private started = false;
  private work = 0;
  private readonly octave: OctaveComments;

  constructor(
    text: Text,
    private readonly settings: ReadSettings,
    readonly dialect: Dialect,
  ) {
    this.lines = new Lines(text);
    this.syntax = commentSyntax(settings);
    this.octave = new OctaveComments(settings.fn, settings.maxRows !== undefined);
  }

  split(text: string): Fields {
    return new Fields(text, this.dialect.delimiter ?? ' ', this.syntax.quote);
  }

  *[Symbol.iterator](): Generator<Line> {
    for (let line = this.next(); line; line = this.next()) yield line;
  }

  next(): Line | undefined {
    const { skipLines = 0, dtype, converters } = this.settings;
    const { delimiter, stop } = this.dialect;
    for (let line = this.take(); line && line.number < stop; line = this.take()) {
      const { number } = line;
      let text = number <= skipLines ? '' : this.content(line);
      if (!/[^ \f\v\u00a0]/.test(text)) {
        if (line.text.trim() !== '') this.noteSkipped(line);
        continue;
      }
      if (delimiter !== undefined && delimiter !== '\t' && text.trim() === '') continue;
      const isFixed = delimiter !== undefined && typeof delimiter !== 'string';
      if (isComplex(dtype) && !converters && !isFixed) text = tightenComplex(text);
      this.started = true;
      return { number, text };
    }
    return undefined;
  }

  private take(): Line | undefined {
    if (this.ahead.length > 0) return this.ahead.pop();
    const text = this.lines.next();
    return text === undefined ? undefined : { number: this.lines.number, text };
  }

  private noteSkipped(line: Line): void {
    const { number, text } = line;
    const mark = this.syntax.marks.find((one) => text.startsWith(one)) ?? '';
    const { fn, isNamed, comments, skipLines = 0 } = this.settings;
    const { delimiter, fieldCount = 0 } = this.dialect;
    if (number > skipLines) this.octave.check(line);
    if (!this.started) {
      // Octave's comments give sizes, and no headings.
      const isOctave = this.octave.variables > 0;
      this.preface = isOctave ? undefined : { number, text: text.slice(mark.length) };
    } else if (isNamed && comments === undefined && delimiter !== ' ' && /^#\S/.test(text)) {
      if (fieldCount > 1 && this.split(text).length === fieldCount) throw commentOrRow(fn, line);
    }
  }

  /** The text of the record that starts with `line`. */
  private content(line: Line): string {
    const { quote } = this.syntax;
    let { text } = line;
    this.work = 0;
    let kept = this.uncommented(text);
    if (quote === null || !kept.includes(quote)) {
      if (kept.search(RARE_LINE_ENDS) < 0) return kept;
      const [first, ...others] = kept.split(RARE_LINE_ENDS);
      for (const other of others.reverse()) this.ahead.push({ number: line.number, text: other });
      return first;
    }
    for (let cells = 0; this.isOpen(kept, quote); cells++) {
      const rest = this.restOfCell(line, quote);
      if (rest.length === 0) break;
      if (cells === 0) this.checkJoin(line, rest);
      text = [text, ...rest.map((next) => next.text)].join('\n');
      this.countWork(text);
      kept = this.uncommented(text);
    }
    return kept;
  }

  private countWork(text: string): void {
    if ((this.work += text.length) <= MAX_WORK + 4 * text.length) return;
    throw new RangeError(
      `${this.settings.fn}: line ${this.lines.number} has too many comment marks or quoted line ` +
        'breaks for its length. Pass comments: null or quotechar: null.',
    );
  }

  private isOpen(text: string, quote: string): boolean {
    if (this.dialect.delimiter !== undefined) return this.split(text).isOpen;
    return new Fields(text.replace(/[;\t|]/g, ','), ',', quote).isOpen;
  }

  /** The lines up to the one that closes an open quote, or none if no line ends a field with it. */
  private restOfCell(first: Line, quote: string): Line[] {
    const { delimiter } = this.dialect;
    const rest: Line[] = [];
    for (let size = 0, line; (line = this.take());) {
      rest.push(line);
      size += line.text.length + 16;
      const end = quoteEnd(line.text, 0, quote);
      if (end < 0 && size < MAX_CELL) continue;
      if (end < 0) {
        this.checkStray(first, rest);
        break;
      }
      const after = line.text.slice(end);
      const enders = [...this.syntax.marks, ...(delimiter ? [String(delimiter)] : ',;\t| ')];
      const tight = after.replace(/^ +/, '');
      const endsField = enders.some((mark) => after.startsWith(mark) || tight.startsWith(mark));
      if (endsField || after.trim() === '') return rest;
      break;
    }
    for (const line of rest.reverse()) this.ahead.push(line);
    return [];
  }

  /** Throws unless rows follow a quote that stays open past `MAX_CELL`, which makes it a stray. */
  private checkStray(line: Line, rest: readonly Line[]): void {
    const { delimiter } = this.dialect;
    const split = ({ text }: Line): Fields =>
      new Fields(delimiter ? text : text.replace(/[;|,]/g, ' '), delimiter ?? ' ', null);
    const first = split(line);
    const isRow = (fields: Fields): boolean =>
      (first.length > 1 && fields.length === first.length) || sharesNumber(first, fields);
    if (rest.slice(0, 100).map(split).some(isRow)) return;
    throw new RangeError(
      `${this.settings.fn}: line ${line.number} opens a quoted cell that is over the limit of ` +
        `${formatBytes(MAX_CELL)}. If the quote is a stray one, pass quotechar: null.`,
    );
  }

  /**
   * Throws if the lines that quotes would join look like rows with stray quotes, such as ditto
   * marks.
   */
  private checkJoin(line: Line, rest: readonly Line[]): void {
    const { fn, quotechar } = this.settings;
    const { delimiter } = this.dialect;
    if (quotechar !== undefined || delimiter === undefined) return;
    const first = new Fields(line.text, delimiter, null);
    const isRow = ({ text }: Line): boolean => {
      const fields = new Fields(text, delimiter, null);
      return fields.length === first.length && sharesNumber(first, fields);
    };
    if (!rest.some(isRow)) return;
    throw new TypeError(
      `${fn}: lines ${line.number} to ${rest[rest.length - 1].number} could be one row with a ` +
        `quoted cell, or rows with stray quotes. Pass quotechar: '"' for one, or quotechar: null.`,
    );
  }

  private uncommented(text: string): string {
    let at = findComment(text, this.syntax);
    while (at >= 0 && this.isInField(text, at)) {
      this.countWork(text);
      at = findComment(text, this.syntax, at + 1);
    }
    return at < 0 ? text : text.slice(0, at);
  }

  /** Whether the mark at `at` is part of a field, as in `Sample #1,2,3`. */
  private isInField(text: string, at: number): boolean {
    const { delimiter, fieldCount, headingCount } = this.dialect;
    const before = text.slice(0, at);
    if (before.trim() === '') return false;
    const after = text.slice(at + 1);
    const isGlued = /^\S/.test(after);
    if (fieldCount === undefined) {
      // Until the columns are counted, it is text if it follows a word and numbers follow it.
      const marks = isGlued && !/[,;|\t]/.test(before) ? /[,;|\s]/ : /[,;|\t]/;
      const earlier = before.slice(-MAX_CONTEXT).replace(/ +$/, '').split(marks);
      const later = after.split(marks, MAX_CONTEXT).slice(1);
      const last = earlier[earlier.length - 1].trim();
      const followsWord =
        last === '' ? isGlued : !looksLikeValue(last) && !isMissingMark(last, this.settings);
      return followsWord && later.some((word) => isNumber(word.trim()));
    }
    // Otherwise it is text if the line needs what follows it to have all its columns.
    const kept = this.split(before);
    const { length } = this.split(text);
    if (length < fieldCount || isNumber(kept.at(kept.length - 1))) return false;
    if (kept.length < fieldCount) return isGlued || delimiter !== ' ';
    // Where columns may hold text, so may the last: `255,0,#ff0000`.
    const { isNamed, comments } = this.settings;
    const isColumn = headingCount
      ? length === headingCount
      : length === fieldCount && !before.endsWith(' ');
    const startsLast = isGlued && kept.length === length && kept.at(length - 1) === '';
    if (isNamed && comments === undefined && isColumn && startsLast) return true;
    // The last heading may be such as `Run #2`, `Item #` or `# of parts`.
    const isLastHeading =
      needsNames(this.settings) &&
      !this.started &&
      length === fieldCount &&
      !kept.some(looksLikeValue);
    return (
      isLastHeading && delimiter !== ' ' && (/^(?:\d|$)/.test(after) || kept.filled() < length)
    );
  }
}
