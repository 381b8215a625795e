// Masks: making them, combining them, and choosing by them.
import { binary, type Elementwise } from '../../ops/elementwise/apply.js';
import * as choose from '../../ops/elementwise/choose.js';
import { CLOSE_OPTIONS, closeMask, type CloseOptions } from '../../ops/elementwise/close.js';
import * as ops from '../../ops/elementwise/masks.js';
import { readPair, type ResultOf } from '../../ops/elementwise/operands.js';
import { checkArity, readOptions } from '../../options.js';
import type { ArrayInput } from '../../strided/input.js';
import { OUT_OPTION, readOut } from '../../strided/out.js';
import { mapOne, mapTwo, wrapOnce } from '../lnarray.js';
import type { LnArray, OutArguments, OutOptions } from '../lnarray.js';

type Mask = LnArray<'bool'>;
type MaskOut = OutArguments<'bool'>;

/** Applies a logical function of two operands. Any non-zero value counts as true. */
function logical(fn: string, op: Elementwise, a: unknown, b: unknown, rest: unknown[]): Mask {
  const out = readOut(fn, 2, b, rest);
  return wrapOnce(binary(fn, op, choose.readMask(fn, a), choose.readMask(fn, b, 'b'), out));
}

/** The mask of a = b, element by element, with broadcasting. NaN equals nothing. */
export function equal(a: ArrayInput, b: ArrayInput, ...options: MaskOut): Mask {
  return mapTwo('equal', ops.EQUAL, a, b, options);
}

/** The mask of a ≠ b, element by element, with broadcasting. */
export function notEqual(a: ArrayInput, b: ArrayInput, ...options: MaskOut): Mask {
  return mapTwo('notEqual', ops.NOT_EQUAL, a, b, options);
}

/** The mask of a < b, with broadcasting. Complex numbers compare by real, then imaginary part. */
export function less(a: ArrayInput, b: ArrayInput, ...options: MaskOut): Mask {
  return mapTwo('less', ops.LESS, a, b, options);
}

/** The mask of a ≤ b, with broadcasting. Complex numbers compare by real, then imaginary part. */
export function lessEqual(a: ArrayInput, b: ArrayInput, ...options: MaskOut): Mask {
  return mapTwo('lessEqual', ops.LESS_EQUAL, a, b, options);
}

/** The mask of a > b, with broadcasting. Complex numbers compare by real, then imaginary part. */
export function greater(a: ArrayInput, b: ArrayInput, ...options: MaskOut): Mask {
  return mapTwo('greater', ops.GREATER, a, b, options);
}

/** The mask of a ≥ b, with broadcasting. Complex numbers compare by real, then imaginary part. */
export function greaterEqual(a: ArrayInput, b: ArrayInput, ...options: MaskOut): Mask {
  return mapTwo('greaterEqual', ops.GREATER_EQUAL, a, b, options);
}

/** The mask of |a − b| ≤ atol + rtol |b|. By default rtol is 1e-5 and atol 1e-8. */
export function isclose(
  a: ArrayInput,
  b: ArrayInput,
  options?: CloseOptions & OutOptions<'bool'>,
): Mask {
  checkArity('isclose', arguments, 3);
  const chosen = readOptions('isclose', options, { ...CLOSE_OPTIONS, ...OUT_OPTION });
  return wrapOnce(closeMask('isclose', readPair('isclose', a, b), chosen, chosen.out));
}

/** The mask of the elements that are NaN, in either part if complex. */
export function isnan(a: ArrayInput, ...options: MaskOut): Mask {
  return mapOne('isnan', ops.IS_NAN, a, options);
}

/** The mask of the elements that are infinite, in either part if complex. */
export function isinf(a: ArrayInput, ...options: MaskOut): Mask {
  return mapOne('isinf', ops.IS_INF, a, options);
}

/** The mask of the elements that are neither infinite nor NaN. */
export function isfinite(a: ArrayInput, ...options: MaskOut): Mask {
  return mapOne('isfinite', ops.IS_FINITE, a, options);
}

/** The elementwise logical AND. Any non-zero number counts as true. */
export function logicalAnd(a: ArrayInput, b: ArrayInput, ...options: MaskOut): Mask {
  return logical('logicalAnd', ops.AND, a, b, options);
}

/** The elementwise logical OR. Any non-zero number counts as true. */
export function logicalOr(a: ArrayInput, b: ArrayInput, ...options: MaskOut): Mask {
  return logical('logicalOr', ops.OR, a, b, options);
}

/** The elementwise exclusive OR. Any non-zero number counts as true. */
export function logicalXor(a: ArrayInput, b: ArrayInput, ...options: MaskOut): Mask {
  return logical('logicalXor', ops.XOR, a, b, options);
}

/** The elementwise logical NOT: true where an element is false or 0. */
export function logicalNot(a: ArrayInput, ...options: MaskOut): Mask {
  return mapOne('logicalNot', ops.NOT, a, options);
}

/**
 * The element of `a` where `condition` is true, and that of `b` elsewhere. All three broadcast.
 *
 * @example
 * ```js
 * import { greater, where } from 'lnarray';
 *
 * const a = [2, -1, 3];
 * console.log(where(greater(a, 0), a, 0)); // => array([2., 0., 3.])
 * ```
 */
export function where<A extends ArrayInput, B extends ArrayInput>(
  condition: ArrayInput,
  a: A,
  b: B,
  ...options: OutArguments<ResultOf<A, B>>
): LnArray<ResultOf<A, B>> {
  const fn = 'where';
  const out = readOut(fn, 3, b, options);
  if (a === undefined) {
    throw new TypeError(`${fn}: needs a condition and two arrays. For indices, use nonzero(mask).`);
  }
  return wrapOnce(choose.where(fn, choose.readMask(fn, condition, 'condition'), a, b, out));
}
