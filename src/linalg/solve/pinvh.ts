// The pseudoinverse of Hermitian matrices.
import { wrap, type LnArray } from '../../array/lnarray.js';
import { named, type FloatArray, type Results } from '../../array/results.js';
import { hermitianPinv } from '../../ops/calls/hermitian.js';
import { toleranceOption } from '../../ops/elementwise/close.js';
import { checkArity, flag, readOptions } from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';

/** The options of `pinvh`. */
export interface PinvhOptions<WithRank extends boolean = boolean> extends FailureOptions {
  /**
   * The absolute tolerance, by default 0. Eigenvalues up to atol + rtol times the largest, in
   * magnitude, count as zero.
   */
  atol?: number;
  /**
   * The tolerance relative to the largest eigenvalue. By default 0 if there is an `atol`, and
   * otherwise that of `pinv`.
   */
  rtol?: number;
  /** Whether the lower triangle is read, as by default, or the upper. */
  lower?: boolean;
  /** Whether to return the rank too. */
  returnRank?: WithRank;
}

/** The pseudoinverse, and the rank (...). */
export type PinvhResult<A> = Results<
  { pinv: FloatArray<A>; rank: LnArray<'int32'> },
  ['pinv', 'rank']
>;

const pinvhOptions = /* @__PURE__ */ (() => ({
  atol: toleranceOption(undefined),
  rtol: toleranceOption(undefined),
  lower: flag(true),
  returnRank: flag(false),
  ...FAILURE_OPTIONS,
}))();

/** The pseudoinverse of each Hermitian matrix of (...,n,n), of which one triangle is read. */
export function pinvh<A extends ArrayInput, WithRank extends boolean = false>(
  a: A,
  options?: PinvhOptions<WithRank>,
): WithRank extends true ? PinvhResult<A> : FloatArray<A>;
export function pinvh(a: ArrayInput, options?: PinvhOptions): unknown {
  checkArity('pinvh', arguments, 2);
  const chosen = readOptions('pinvh', options, pinvhOptions);
  const [pinv, rank] = hermitianPinv(
    'pinvh',
    toStrided('pinvh', a),
    { ...chosen, upper: !chosen.lower },
    chosen,
  );
  return chosen.returnRank ? named({ pinv, rank }) : wrap(pinv);
}
