// The Cholesky factorisation.
import { wrap } from '../array/lnarray.js';
import type { FloatArray } from '../array/results.js';
import { execute } from '../broadcast.js';
import { checkArity, flag, readOptions } from '../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../stack/failures.js';
import { toStrided, type ArrayInput } from '../strided/input.js';

/** The options of `cholesky`. */
export interface CholeskyOptions extends FailureOptions {
  /** Reads the upper triangle, and gives the upper factor u in a = uᴴ u. */
  upper?: boolean;
}

const choleskyOptions = /* @__PURE__ */ (() => ({ upper: flag(false), ...FAILURE_OPTIONS }))();

/**
 * The lower triangular l in a = l lᴴ, for each Hermitian positive definite matrix of (...,n,n). Only
 * the lower triangle of a is read.
 */
export function cholesky<A extends ArrayInput>(a: A, options?: CholeskyOptions): FloatArray<A> {
  checkArity('cholesky', arguments, 2);
  const chosen = readOptions('cholesky', options, choleskyOptions);
  // a = uᴴ u is aᵀ = uᵀ (uᵀ)ᴴ.
  const signature = chosen.upper ? "a(n,n)' -> (n,n)'" : 'a(n,n) -> (n,n)';
  const inputs = [toStrided('cholesky', a)];
  return wrap(execute({ fn: 'cholesky', op: 'cholesky', signature, inputs }, chosen)[0]);
}
