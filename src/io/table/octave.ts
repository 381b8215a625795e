// Octave's text format keeps a variable's type in comments, which a reader of tables would pass over.
import type { Line } from './records.js';

/** The types whose lines of values are the rows of the matrix. */
const TABLE_TYPE = /^(?:global )?(?:float )?(?:complex |bool )?(?:matrix|scalar|bool)$/;

/** Follows the comments of a file, to refuse one of Octave's whose lines are not one table. */
export class OctaveComments {
  /** How many variables have begun. */
  variables = 0;
  private hasBanner = false;
  private previous = '';

  constructor(
    private readonly fn: string,
    private readonly allowsSeveral: boolean,
  ) {}

  check({ number, text }: Line): void {
    const { previous } = this;
    this.previous = text;
    this.hasBanner ||= /^[#%] Created by Octave/.test(text);
    const type = /^[#%] name: \w+$/.test(previous) && /^[#%] type: ([\w -]{1,40})$/.exec(text)?.[1];
    let fault: string | undefined;
    if (type && (this.hasBanner || /(?:matrix|scalar|range)$/.test(type))) {
      if (++this.variables > 1) fault = this.allowsSeveral ? undefined : 'a second variable';
      else if (!TABLE_TYPE.test(type)) fault = `a variable of the type '${type}'`;
    } else if (this.variables === 1 && /^[#%] ndims: /.test(text)) {
      fault = 'an array that is listed one element a line';
    }
    if (fault === undefined) return;
    throw new TypeError(
      `${this.fn}: line ${number}: this is Octave's text format, with ${fault}, so its lines are ` +
        'not a table. Save it with -v7, and use loadmat.',
    );
  }
}
