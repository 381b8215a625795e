// Division by triangular matrices and by factors.
import { wrap } from '../../array/lnarray.js';
import type { FloatArray } from '../../array/results.js';
import { execute } from '../../broadcast.js';
import { TRIANGULAR_OP, FORMS } from '../../ops/division/structured.js';
import { checkArity, flag, oneOf, readOptions } from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';

/** The options of `solveTriangular`. */
export interface SolveTriangularOptions extends FailureOptions {
  /** Reads the lower triangle of a. By default, the upper. */
  lower?: boolean;
  /** The matrix of the system: a (`'N'` or 0, the default), aᵀ (`'T'` or 1) or aᴴ (`'C'` or 2). */
  trans?: 'N' | 'T' | 'C' | 0 | 1 | 2;
  /** Takes the diagonal of a to be ones, without reading it. */
  unitDiagonal?: boolean;
}

/** The options of `choSolve`. */
export interface ChoSolveOptions extends FailureOptions {
  /** Whether the factor is the upper one. By default it is the lower, as `cholesky` gives. */
  upper?: boolean;
}

const triangularOptions = /* @__PURE__ */ (() => ({
  lower: flag(false),
  trans: oneOf('N', 'T', 'C', 0, 1, 2),
  unitDiagonal: flag(false),
  ...FAILURE_OPTIONS,
}))();

const choSolveOptions = /* @__PURE__ */ (() => ({ upper: flag(false), ...FAILURE_OPTIONS }))();

/**
 * Solves a x = b for triangular a: (...,n,n), (...,n,r) to (...,n,r). The other triangle is not read.
 * `b` is a vector only if it is exactly 1-D. A zero on the diagonal is `'SINGULAR'`.
 *
 * @example
 * ```js
 * import { solveTriangular } from 'lnarray';
 *
 * console.log(solveTriangular([[2, 0], [1, 4]], [2, 9], { lower: true })); // => array([1., 2.])
 * ```
 */
export function solveTriangular<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options?: SolveTriangularOptions,
): FloatArray<A, B> {
  const fn = 'solveTriangular';
  checkArity(fn, arguments, 3);
  const { lower, trans, unitDiagonal, ...onFailure } = readOptions(fn, options, triangularOptions);
  const call = {
    fn,
    op: TRIANGULAR_OP,
    signature: 'a(n,n), b(n,r?) -> (n,r?)',
    inputs: [toStrided(fn, a), toStrided(fn, b, 'b')],
    options: {
      form: typeof trans === 'number' ? trans : FORMS.indexOf(trans),
      lower,
      unit: unitDiagonal,
    },
  };
  return wrap(execute(call, onFailure)[0]);
}

/**
 * Solves a x = b, given `c = cholesky(a)`: (...,n,n), (...,n,r) to (...,n,r). The other triangle of c
 * is not read. `b` is a vector only if it is exactly 1-D.
 *
 * @example
 * ```js
 * import { choSolve, cholesky } from 'lnarray';
 *
 * const c = cholesky([[4, 2], [2, 10]]);
 * console.log(choSolve(c, [8, 22])); // => array([1., 2.])
 * ```
 */
export function choSolve<C extends ArrayInput, B extends ArrayInput>(
  c: C,
  b: B,
  options?: ChoSolveOptions,
): FloatArray<C, B> {
  checkArity('choSolve', arguments, 3);
  const chosen = readOptions('choSolve', options, choSolveOptions);
  const call = {
    fn: 'choSolve',
    op: TRIANGULAR_OP,
    signature: 'c(n,n), b(n,r?) -> (n,r?)',
    inputs: [toStrided('choSolve', c, 'c'), toStrided('choSolve', b, 'b')],
    options: { form: FORMS.indexOf('cholesky'), lower: !chosen.upper },
  };
  return wrap(execute(call, chosen)[0]);
}
