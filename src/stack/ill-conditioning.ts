// The status of an item that was computed but is ill-conditioned, and the option that governs it.
//
// The status holds the estimate of the reciprocal condition number, to the nearest half bit, as
// ln_ill_conditioned in native/shim.h writes it. So the estimate goes wherever a status does.
import { oneOf } from '../options.js';
import { copyInto } from '../strided/copy.js';
import { allocate, viewOf, type Strided } from '../strided/strided.js';

/** What to do about a matrix that is singular to working precision. */
export interface ConditionOptions {
  /**
   * Applies where the estimate of the reciprocal condition number is below the dtype's epsilon,
   * even after rows and columns are scaled. `'warn'`, the default, gives the result and a
   * `LinAlgWarning`, once for each function. `'throw'` is a `LinAlgError` with the code
   * `'SINGULAR'`.
   */
  illConditioned?: 'warn' | 'throw' | 'ignore';
}

/** The entry for `ConditionOptions` in a table of options. */
export const CONDITION_OPTION = {
  illConditioned: /* @__PURE__ */ oneOf('warn', 'throw', 'ignore'),
};

/** LN_ILL_CONDITIONED of native/shim.h: the status for an estimate of 1. */
const ILL_CONDITIONED = 16;
const LAST_STATUS = 255;

export const isIllConditioned = (status: number): boolean => status >= ILL_CONDITIONED;

/** Whether an item with this status has no result. */
export const isFailure = (status: number): boolean => status > 0 && status < ILL_CONDITIONED;

/** The estimate in a status, for a message: `rcond is about 2e-18`. */
export function describeEstimate(status: number): string {
  const estimate = (2 ** ((ILL_CONDITIONED - status) / 2)).toExponential(0);
  return `rcond is ${status === LAST_STATUS ? 'at most' : 'about'} ${estimate}`;
}

/** Overwrites the item at a stack index with NaN, or with 0 if it holds integers. */
export function discardItem(fn: string, output: Strided, index: readonly number[]): void {
  const { shape, strides, offset, dtype } = output;
  const nan = allocate(fn, [], dtype);
  nan.data.fill(NaN);
  const start = index.reduce((at, i, axis) => at + i * strides[axis], offset);
  copyInto(viewOf(output, shape.slice(index.length), strides.slice(index.length), start), nan);
}
