// Exact division from either side, and the inverse.
import { wrapOnce, type LazyInverse, type ResultOptions } from '../../array/lnarray.js';
import type { CommonFloat, FloatArray } from '../../array/results.js';
import { execute } from '../../broadcast.js';
import type { LazyOperand, Operand, ProductDType } from '../../ops/division/lazy-operands.js';
import { divideTerms, isLazy } from '../../ops/division/lazy-product.js';
import { present } from '../../ops/division/lazy.js';
import { DIVISION_OPTIONS, invCall, rsolveCall, solveCall } from '../../ops/division/solve.js';
import { ASSUMPTIONS, invertAssuming, solveAssuming } from '../../ops/division/structured.js';
import { checkArity, checkOptions, flag, oneOf } from '../../options.js';
import type { FailureOptions } from '../../stack/failures.js';
import type { ConditionOptions } from '../../stack/ill-conditioning.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';

export type { ConditionOptions };

/** What `solve` and `inv` may be told about a. */
export interface AssumeOptions {
  /**
   * The structure of a, under SciPy's names. Only that part of a is read, or one triangle if it is
   * symmetric, Hermitian or Hermitian positive definite. `'pos'` solves with half the arithmetic of
   * the default, `'gen'`. A triangle or a narrow band with zeros around it is found without this.
   */
  assumeA?:
    | 'gen'
    | 'general'
    | 'sym'
    | 'symmetric'
    | 'her'
    | 'hermitian'
    | 'pos'
    | 'positive definite'
    | 'diagonal'
    | 'tridiagonal'
    | 'banded'
    | 'upper triangular'
    | 'lower triangular';
  /**
   * Whether `'sym'`, `'her'` and `'pos'` read the lower triangle. By default they read the upper, as
   * in SciPy.
   */
  lower?: boolean;
}

/** What `solve` may be told about a. */
export interface StructureOptions extends AssumeOptions {
  /** Solves aᵀ x = b. A complex a is not conjugated. */
  transposed?: boolean;
}

const invOptions = /* @__PURE__ */ (() => ({
  ...DIVISION_OPTIONS,
  assumeA: oneOf(...(Object.keys(ASSUMPTIONS) as (keyof typeof ASSUMPTIONS)[])),
  lower: flag(false),
}))();

const solveOptions = /* @__PURE__ */ (() => ({ ...invOptions, transposed: flag(false) }))();

/**
 * Solves a x = b: (...,n,n), (...,n,r) to (...,n,r). `b` is a vector only if it is exactly 1-D.
 * An exactly zero pivot is a `LinAlgError` with the code `'SINGULAR'`, and a matrix that is
 * singular to working precision gives a `LinAlgWarning`. With lazy operands it is the product a⁻¹ b.
 *
 * @example
 * ```js
 * import { solve } from 'lnarray';
 *
 * // 2x + y = 3 and x + 3y = 5.
 * console.log(solve([[2, 1], [1, 3]], [3, 5])); // => array([0.8, 1.4])
 * ```
 */
export function solve<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options?: ResultOptions<NoInfer<CommonFloat<A, B>>> & ConditionOptions & StructureOptions,
): FloatArray<A, B>;
/** Solves a x = b for a lazy inverse `a`: the matrix behind `a`, times b. */
export function solve<A extends LazyOperand<'inv'>, B extends Operand>(
  a: A,
  b: B,
  options?: ResultOptions<NoInfer<CommonFloat<A, B>>> & ConditionOptions,
): FloatArray<A, B>;
/** Solves a x = b for a lazy inverse `b`. The product a⁻¹ b is a lazy inverse too. */
export function solve<A extends ArrayInput, B extends LazyOperand<'inv'>>(
  a: A,
  b: B,
  options?: FailureOptions,
): LazyInverse<ProductDType<[A, B]>>;
export function solve(a: Operand, b: Operand, options?: FailureOptions): unknown {
  checkArity('solve', arguments, 3);
  const chosen = checkOptions('solve', options, solveOptions);
  const isPlain = !chosen.transposed && (!chosen.assumeA || ASSUMPTIONS[chosen.assumeA] === 'gen');
  if (isLazy(a) || isLazy(b)) {
    if (!isPlain) throw new TypeError('solve: assumeA and transposed take no lazy operand.');
    return present(divideTerms('solve', 'inv', 'left', a, b, chosen), wrapOnce);
  }
  const divisor = toStrided('solve', a);
  const rhs = toStrided('solve', b, 'b');
  if (!isPlain) return wrapOnce(solveAssuming('solve', divisor, rhs, chosen));
  return wrapOnce(execute(solveCall('solve', divisor, rhs, undefined, chosen), chosen)[0]);
}

/**
 * Solves x a = b: (...,r,n), (...,n,n) to (...,r,n). `b` is a vector only if it is exactly 1-D.
 * With lazy operands it is the product b a⁻¹.
 */
export function rsolve<B extends ArrayInput, A extends ArrayInput>(
  b: B,
  a: A,
  options?: ResultOptions<NoInfer<CommonFloat<A, B>>> & ConditionOptions,
): FloatArray<A, B>;
/** Solves x a = b for a lazy inverse `a`: b times the matrix behind `a`. */
export function rsolve<B extends Operand, A extends LazyOperand<'inv'>>(
  b: B,
  a: A,
  options?: ResultOptions<NoInfer<CommonFloat<A, B>>> & ConditionOptions,
): FloatArray<A, B>;
/** Solves x a = b for a lazy inverse `b`. The product b a⁻¹ is a lazy inverse too. */
export function rsolve<B extends LazyOperand<'inv'>, A extends ArrayInput>(
  b: B,
  a: A,
  options?: FailureOptions,
): LazyInverse<ProductDType<[A, B]>>;
export function rsolve(b: Operand, a: Operand, options?: FailureOptions): unknown {
  checkArity('rsolve', arguments, 3);
  const chosen = checkOptions('rsolve', options, DIVISION_OPTIONS);
  if (isLazy(a) || isLazy(b)) {
    return present(divideTerms('rsolve', 'inv', 'right', a, b, chosen), wrapOnce);
  }
  const call = rsolveCall(
    'rsolve',
    toStrided('rsolve', b, 'b'),
    toStrided('rsolve', a),
    undefined,
    chosen,
  );
  return wrapOnce(execute(call, chosen)[0]);
}

/**
 * The inverse of each matrix of (...,n,n). An exactly zero pivot is a `LinAlgError`, and a matrix
 * that is singular to working precision gives a `LinAlgWarning`. For a⁻¹ b, `solve` is quicker and
 * more accurate.
 *
 * @example
 * ```js
 * import { inv } from 'lnarray';
 *
 * console.log(inv([[2, 1], [1, 3]])); // => array([[0.6, -0.2], [-0.2, 0.4]])
 * ```
 */
export function inv<A extends ArrayInput>(
  a: A,
  options?: ResultOptions<NoInfer<CommonFloat<A>>> & ConditionOptions & AssumeOptions,
): FloatArray<A> {
  checkArity('inv', arguments, 2);
  const chosen = checkOptions('inv', options, invOptions);
  const matrix = toStrided('inv', a);
  if (chosen.assumeA) return wrapOnce(invertAssuming('inv', matrix, chosen));
  return wrapOnce(execute(invCall('inv', matrix, chosen), chosen)[0]);
}
