// Turns the statuses of the matrices that failed in native code into a LinAlgError.
import { LinAlgError, type LinAlgErrorCode } from '../errors.js';
import { flag, oneOf } from '../options.js';
import { OUT_OPTION } from '../strided/out.js';
import { unravel } from '../strided/strided.js';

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

const CAUSES: Record<LinAlgErrorCode, string> = {
  SINGULAR: 'the matrix is singular',
  NOT_POSITIVE_DEFINITE: 'the matrix is not positive definite',
  NO_CONVERGENCE: 'the iteration did not converge',
  NON_FINITE: 'the input contains NaN or Inf',
};

/** A function's own wording for some failures, where the default would mislead. */
export type Causes = Partial<typeof CAUSES>;

const INDICES_SHOWN = 5;
/**
 * The most indices that an error holds. Each is a JavaScript array, and one for every item of a
 * huge stack would exhaust the heap.
 */
const INDICES_KEPT = 1_048_576;

/** The shape of a stack and, if any of its items failed, an index into `CODES` for each. */
export interface Outcome {
  readonly stack: readonly number[];
  readonly statuses: Uint8Array | undefined;
}

/** Throws the `LinAlgError` for an outcome, unless the options excuse every failure in it. */
export function raiseFailures(
  fn: string,
  { stack, statuses }: Outcome,
  options?: FailureOptions,
  causes?: Causes,
): void {
  if (!statuses || options?.onError === 'nan') return;
  const indices: number[][] = [];
  let first: LinAlgErrorCode | undefined;
  let count = 0;
  for (let position = 0; position < statuses.length; position++) {
    const code = CODES[statuses[position]];
    if (!code || (code === 'NON_FINITE' && options?.checkFinite === false)) continue;
    first ??= code;
    if (count++ < INDICES_KEPT) indices.push(unravel(position, stack));
  }
  if (!first) return;
  // The first sentence is the cause. Any others are advice, which goes after the indices.
  const [, cause, advice = ''] = /^(.*?)(?:\.( .*))?$/.exec(causes?.[first] ?? CAUSES[first])!;
  if (stack.length === 0) throw new LinAlgError(`${fn}: ${cause}.${advice}`, first, indices);
  const [head, ...others] = indices.slice(0, INDICES_SHOWN).map((index) => `[${index.join(',')}]`);
  const unlisted = count > INDICES_SHOWN ? ` and ${count - INDICES_SHOWN} more` : '';
  const also = others.length > 0 ? ` Also failed: ${others.join(', ')}${unlisted}.` : '';
  throw new LinAlgError(
    `${fn}: ${cause} at stack index ${head}.${also}${advice} ` +
      "With { onError: 'nan' }, those give NaN and the rest are computed.",
    first,
    indices,
  );
}
