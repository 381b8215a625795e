// Turns the statuses that native code gave the items of a stack into a LinAlgError or a warning.
import { LinAlgError, type LinAlgErrorCode } from '../errors.js';
import { flag, oneOf } from '../options.js';
import { OUT_OPTION } from '../strided/out.js';
import { unravel, type Strided } from '../strided/strided.js';
import { describeEstimate, discardItem, isIllConditioned } from './ill-conditioning.js';
import type { ConditionOptions } from './ill-conditioning.js';
import { warnings, warnOnce } from './warnings.js';

/** What to do about a numerical failure. */
export interface FailureOptions {
  /** `'nan'` fills the results of the failed matrices with NaN, in place of a `LinAlgError`. */
  onError?: 'throw' | 'nan';
  /**
   * With `false`, a matrix that contains NaN or Inf gives NaN results in place of a `LinAlgError`.
   * Such a matrix never reaches LAPACK.
   */
  checkFinite?: boolean;
}

/** The entries for `FailureOptions` in a table of options. */
export const FAILURE_OPTIONS = {
  onError: /* @__PURE__ */ oneOf('throw', 'nan'),
  checkFinite: /* @__PURE__ */ flag(true),
};

/** `FAILURE_OPTIONS` and `out`, for a function that can write its result to a given array. */
export const RUN_OPTIONS = /* @__PURE__ */ (() => ({ ...FAILURE_OPTIONS, ...OUT_OPTION }))();

/** The code of each ln_status of native/shim.h. */
export const CODES = [
  undefined,
  'SINGULAR',
  'NOT_POSITIVE_DEFINITE',
  'NO_CONVERGENCE',
  'NON_FINITE',
] as const;

const CAUSES: Record<LinAlgErrorCode | 'ILL_CONDITIONED', string> = {
  SINGULAR: 'the matrix is singular',
  NOT_POSITIVE_DEFINITE: 'the matrix is not positive definite',
  NO_CONVERGENCE: 'the iteration did not converge',
  NON_FINITE: 'the input contains NaN or Inf',
  ILL_CONDITIONED:
    'the matrix is singular to working precision. Use lstsq or pinv for the solution of least ' +
    "norm, or regularise the matrix. To accept it, pass { illConditioned: 'ignore' } to solve or inv.",
};

/** A function's own wording for some failures, where the default would mislead. */
export type Causes = Partial<typeof CAUSES>;

const INDICES_SHOWN = 5;
/**
 * The most indices that an error holds. Each is a JavaScript array, and one for every item of a
 * huge stack would exhaust the heap.
 */
const INDICES_KEPT = 1_048_576;

/** The shape of a stack and, if any of its items failed or is ill-conditioned, each one's status. */
export interface Outcome {
  readonly stack: readonly number[];
  /** An index into `CODES`, or a status of ill-conditioning.ts. */
  readonly statuses: Uint8Array | undefined;
  /** The results, in which an item is made NaN if it is refused as ill-conditioned. */
  readonly outputs?: readonly Strided[];
}

/** The options that decide what becomes of an item's status. */
export type StatusOptions = FailureOptions & ConditionOptions;

/** The error code for a status, unless the options excuse it. `onError` is not looked at. */
export function codeOf(status: number, options?: StatusOptions): LinAlgErrorCode | undefined {
  if (isIllConditioned(status)) return options?.illConditioned === 'throw' ? 'SINGULAR' : undefined;
  const code = CODES[status];
  return code === 'NON_FINITE' && options?.checkFinite === false ? undefined : code;
}

/** The cause for a status, and the advice that follows it, with a space in front. */
function wordingOf(status: number, causes?: Causes): [cause: string, advice: string] {
  const key = CODES[status] ?? 'ILL_CONDITIONED';
  // The first sentence is the cause. Any others are advice.
  const [, cause, advice = ''] = /^(.*?)(?:\.( .*))?$/.exec(causes?.[key] ?? CAUSES[key])!;
  return [CODES[status] ? cause : `${cause} (${describeEstimate(status)})`, advice];
}

function warnOfIllConditioning(fn: string, { stack, statuses }: Outcome, causes?: Causes): void {
  const position = warnings.given.has(fn) ? -1 : statuses!.findIndex(isIllConditioned);
  if (position < 0) return;
  const [cause, advice] = wordingOf(statuses![position], causes);
  const where = stack.length > 0 ? ` at stack index [${unravel(position, stack).join(',')}]` : '';
  warnOnce(fn, `${fn}: ${cause}${where}, so the result may have no correct digits.${advice}`);
}

function throwForFailures(
  fn: string,
  { stack, statuses }: Outcome,
  options?: StatusOptions,
  causes?: Causes,
): void {
  const indices: number[][] = [];
  let first = 0;
  let count = 0;
  statuses!.forEach((status, position) => {
    if (!codeOf(status, options)) return;
    first ||= status;
    if (count++ < INDICES_KEPT) indices.push(unravel(position, stack));
  });
  const code = codeOf(first, options);
  if (!code) return;
  const [cause, advice] = wordingOf(first, causes);
  if (stack.length === 0) throw new LinAlgError(`${fn}: ${cause}.${advice}`, code, indices);
  const [head, ...others] = indices.slice(0, INDICES_SHOWN).map((index) => `[${index.join(',')}]`);
  const unlisted = count > INDICES_SHOWN ? ` and ${count - INDICES_SHOWN} more` : '';
  const also = others.length > 0 ? ` Also failed: ${others.join(', ')}${unlisted}.` : '';
  throw new LinAlgError(
    `${fn}: ${cause} at stack index ${head}.${also}${advice} ` +
      "With { onError: 'nan' }, those give NaN and the rest are computed.",
    code,
    indices,
  );
}

/**
 * Throws the `LinAlgError` for an outcome, unless the options excuse every failure in it. Then
 * warns of the first ill-conditioned item, unless the options say otherwise.
 */
export function raiseFailures(
  fn: string,
  outcome: Outcome,
  options?: StatusOptions,
  causes?: Causes,
): void {
  const { stack, statuses, outputs } = outcome;
  if (!statuses) return;
  if (options?.onError !== 'nan') throwForFailures(fn, outcome, options, causes);
  const policy = options?.illConditioned ?? 'warn';
  if (policy === 'warn') warnOfIllConditioning(fn, outcome, causes);
  if (policy !== 'throw') return;
  statuses.forEach((status, position) => {
    if (!isIllConditioned(status)) return;
    outputs?.forEach((output) => discardItem(fn, output, unravel(position, stack)));
  });
}
