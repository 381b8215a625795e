// Finds where a comment starts, telling its mark from the same character in a value such as #N/A.
import { quoteEnd } from './fields.js';

// Spreadsheets write an error such as #N/A or #DIV/0! in the user's language, or a row of #, and
// Windows C programs write 1.#INF. To take those for comments would drop a row, or read 1.
const ANYWHERE =
  /#(?:N\/A|NV\b|DIV\/0!|[A-Z]{3,8}[!?](?=[,;\t]|$)|(?<=1\.#)(?:INF|IND|[QS]NAN)|(?<!##)#{2,}(?=[,;\t][-\d#]))/y;
const ERROR_VALUE =
  /#(?:[¡¿]?\p{Lu}[\p{Lu}\d/_.]{1,24}[!?]|(?!I\/O)\p{Lu}[/.]\p{Lu}|YOK|BRAK|HIÁNYZIK|NENÍ_K_DISPOZICI|NEDOSTUPNÝ|GETTING_DATA)/uy;
/** What follows a whole field: a delimiter, the end of the line, or space and another value. */
const FIELD_END = / *(?:[,;\t|]|$)| +(?:[-+.]*\d|#\S)/y;

/** How comments are marked. */
export interface CommentSyntax {
  readonly marks: readonly string[];
  readonly quote: string | null;
  /** Lower-case fields that hold a mark and that the user has named as values. */
  readonly values: readonly string[];
}

function matchEnd(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

/** Whether a field is what a spreadsheet shows in place of a value. */
export function isErrorValue(field: string): boolean {
  if (field[0] !== '#') return false;
  return /^#(?:#+|NV)$/.test(field) || matchEnd(ERROR_VALUE, field, 0) === field.length;
}

/** The end of the value that starts at `at` and could pass for a comment, or -1. */
function valueEnd(text: string, at: number, values: readonly string[]): number {
  if (at === 0 || ',;\t| '.includes(text[at - 1])) {
    const named = values.filter(
      (value) => text.slice(at, at + value.length).toLowerCase() === value,
    );
    const ends = named.map((value) => at + value.length);
    if (text[at] === '#') ends.push(matchEnd(ERROR_VALUE, text, at));
    const end = ends.find((stop) => stop >= 0 && matchEnd(FIELD_END, text, stop) >= 0);
    if (end !== undefined) return end;
  }
  return text[at] === '#' ? matchEnd(ANYWHERE, text, at) : -1;
}

/** The position of the first comment mark from `from` on that is outside quotes, or -1. */
export function findComment(text: string, syntax: CommentSyntax, from = 0): number {
  const { marks, quote, values } = syntax;
  if (!marks.some((mark) => text.includes(mark, from))) return -1;
  for (let at = from; at < text.length; at++) {
    const end = text[at] === quote ? quoteEnd(text, at + 1, quote) : valueEnd(text, at, values);
    if (end >= 0) at = end - 1;
    else if (marks.some((mark) => text.startsWith(mark, at))) return at;
  }
  return -1;
}
