// Updates and downdates of a Cholesky factor.
import { wrap } from '../../array/lnarray.js';
import type { FloatArray } from '../../array/results.js';
import type { Operation } from '../../broadcast.js';
import { executeInDouble } from '../../ops/calls/double-precision.js';
import { checkArity, flag, oneOf, readOptions } from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import { conjugated } from '../../strided/views.js';
import { UPDATE_MODULE } from '../../wasm/module-names.js';

const CHOL_UPDATE_OP: Operation = {
  name: 'chol_update',
  module: UPDATE_MODULE,
  options: ['sign'],
  cost: { passes: 0.1, isSerial: true },
};

/** The options of `cholUpdate`. */
export interface CholUpdateOptions extends FailureOptions {
  /** 1, the default, adds v vᴴ, and -1 subtracts it. */
  sign?: 1 | -1;
  /** Takes and gives the upper factor u in a = uᴴ u. */
  upper?: boolean;
}

const cholUpdateOptions = /* @__PURE__ */ (() => ({
  sign: oneOf(1, -1),
  upper: flag(false),
  ...FAILURE_OPTIONS,
}))();

/**
 * The Cholesky factor of l lᴴ ± v vᴴ, in O(n²) for each column of v. l is (...,n,n), and only its
 * lower triangle is read. v is (n) or (...,n,k). A downdate whose result would not be positive
 * definite fails as `'NOT_POSITIVE_DEFINITE'`.
 */
export function cholUpdate<L extends ArrayInput, V extends ArrayInput>(
  l: L,
  v: V,
  options?: CholUpdateOptions,
): FloatArray<L, V> {
  const fn = 'cholUpdate';
  checkArity(fn, arguments, 3);
  const chosen = readOptions(fn, options, cholUpdateOptions);
  const [factor, vectors] = [toStrided(fn, l, 'l'), toStrided(fn, v, 'v')];
  // uᵀ is the lower factor of conj(a), whose update is by conj(v).
  const call = {
    fn,
    op: CHOL_UPDATE_OP,
    signature: chosen.upper ? "l(n,n)', v(n,k?) -> (n,n)'" : 'l(n,n), v(n,k?) -> (n,n)',
    inputs: [factor, chosen.upper ? conjugated(fn, vectors) : vectors],
    options: { sign: chosen.sign },
  };
  const [updated] = executeInDouble(call, chosen, {
    NOT_POSITIVE_DEFINITE: 'the downdated matrix would not be positive definite',
  });
  return wrap(updated);
}
