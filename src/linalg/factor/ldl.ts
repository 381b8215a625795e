// The factorisation of Hermitian or symmetric matrices that need not be definite.
import type { LnArray } from '../../array/lnarray.js';
import { named, type FloatArray, type Results } from '../../array/results.js';
import type { Operation } from '../../broadcast.js';
import { executeInDouble } from '../../ops/calls/double-precision.js';
import { backwards } from '../../ops/matrix/matrix-views.js';
import { checkArity, flag, readOptions } from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import { cast } from '../../strided/copy.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import { LDL_MODULE } from '../../wasm/module-names.js';

const LDL_OP: Operation = {
  name: 'ldl',
  module: LDL_MODULE,
  options: ['hermitian'],
  cost: { passes: 1, isSerial: true },
};

/** The options of `ldl`. */
export interface LdlOptions extends FailureOptions {
  /** Whether the lower triangle is read and the factor is lower, as by default, or both are upper. */
  lower?: boolean;
  /** Whether a complex matrix is Hermitian, as by default, or symmetric, with a = lu d luᵀ. */
  hermitian?: boolean;
}

/** The factors in a = lu d luᴴ, and the order of the rows that makes lu triangular. */
export type LdlResult<A> = Results<
  { lu: FloatArray<A>; d: FloatArray<A>; perm: LnArray<'int32'> },
  ['lu', 'd', 'perm']
>;

const ldlOptions = /* @__PURE__ */ (() => ({
  lower: flag(true),
  hermitian: flag(true),
  ...FAILURE_OPTIONS,
}))();

/**
 * Factors each Hermitian matrix of (...,n,n) as lu d luᴴ, by Bunch and Kaufman's pivoting. d has blocks
 * of order 1 and 2 on its diagonal, and the rows `perm` of lu are unit triangular.
 */
export function ldl<A extends ArrayInput>(a: A, options?: LdlOptions): LdlResult<A> {
  const fn = 'ldl';
  checkArity(fn, arguments, 2);
  const chosen = readOptions(fn, options, ldlOptions);
  const source = toStrided(fn, a);
  // Reversing both the rows and the columns turns the upper triangle into the lower.
  const inputs = [chosen.lower ? source : backwards(source)];
  const call = {
    fn,
    op: LDL_OP,
    signature: 'a(n,n) -> (n,n), (n,n), (n):int',
    inputs,
    options: { hermitian: chosen.hermitian },
  };
  let [lu, d, perm] = executeInDouble(call, chosen, {
    SINGULAR: 'a pivot is so small that the factors overflow',
  });
  if (!chosen.lower) {
    [lu, d, perm] = [backwards(lu), backwards(d), backwards(perm, 1)].map((x) =>
      cast(fn, x, x.dtype),
    );
    const last = perm.shape.at(-1)! - 1;
    for (let i = 0; i < perm.data.length; i++) perm.data[i] = last - perm.data[i];
  }
  return named({ lu, d, perm });
}
