// Rounding, bounding, and the parts and signs of numbers, as functions of any input.
import { unary } from '../../ops/elementwise/apply.js';
import * as choose from '../../ops/elementwise/choose.js';
import type { Clipped } from '../../ops/elementwise/choose.js';
import { angleIn } from '../../ops/elementwise/elementary.js';
import type { NumberOf, ResultOf } from '../../ops/elementwise/operands.js';
import * as ops from '../../ops/elementwise/rounding.js';
import { checkArity, flag, readOptions } from '../../options.js';
import { integerOption } from '../../strided/arguments.js';
import type { ComplexOf, RealOf } from '../../strided/dtype.js';
import { toStrided, type ArrayInput, type DTypeOf } from '../../strided/input.js';
import { OUT_OPTION, readOut } from '../../strided/out.js';
import { mapOne, mapTwo, wrapOnce } from '../lnarray.js';
import type { LnArray, OutArguments, OutOptions } from '../lnarray.js';

/** Each real element, rounded down. */
export function floor<A extends ArrayInput>(
  a: A,
  ...options: OutArguments<DTypeOf<A>>
): LnArray<DTypeOf<A>> {
  return mapOne('floor', ops.FLOOR, a, options);
}

/** Each real element, rounded up. */
export function ceil<A extends ArrayInput>(
  a: A,
  ...options: OutArguments<DTypeOf<A>>
): LnArray<DTypeOf<A>> {
  return mapOne('ceil', ops.CEIL, a, options);
}

/** Each real element, rounded towards 0. */
export function trunc<A extends ArrayInput>(
  a: A,
  ...options: OutArguments<DTypeOf<A>>
): LnArray<DTypeOf<A>> {
  return mapOne('trunc', ops.TRUNC, a, options);
}

/** Rounds each element to `decimals` places, by default 0. Ties round to even. */
export function round<A extends ArrayInput>(
  a: A,
  options?: OutOptions<NoInfer<DTypeOf<A>>> & { decimals?: number },
): LnArray<DTypeOf<A>> {
  checkArity('round', arguments, 2);
  const spec = { decimals: integerOption(0), ...OUT_OPTION };
  const { decimals, out } = readOptions('round', options, spec);
  const x = toStrided('round', a);
  return wrapOnce(unary('round', ops.roundTo(decimals, x.dtype), x, out));
}

/** The remainder of a / b, with the sign of `b`, as Python's `%` gives it. */
export function mod<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  ...options: OutArguments<NumberOf<ResultOf<A, B>>>
): LnArray<NumberOf<ResultOf<A, B>>> {
  return mapTwo('mod', ops.MOD, a, b, options);
}

/** −1, 0 or 1 for each real element, and z / |z| for a complex one. */
export function sign<A extends ArrayInput>(
  a: A,
  ...options: OutArguments<DTypeOf<A>>
): LnArray<DTypeOf<A>> {
  return mapOne('sign', ops.SIGN, a, options);
}

/** The larger of each pair of elements, with broadcasting. NaN propagates. */
export function maximum<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  ...options: OutArguments<ResultOf<A, B>>
): LnArray<ResultOf<A, B>> {
  return mapTwo('maximum', choose.MAXIMUM, a, b, options);
}

/** The smaller of each pair of elements, with broadcasting. NaN propagates. */
export function minimum<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  ...options: OutArguments<ResultOf<A, B>>
): LnArray<ResultOf<A, B>> {
  return mapTwo('minimum', choose.MINIMUM, a, b, options);
}

/**
 * Limits each element to a range: `minimum(maximum(a, min), max)`. A `null` bound does not apply.
 */
export function clip<
  A extends ArrayInput,
  L extends ArrayInput | null | undefined,
  H extends ArrayInput | null | undefined = null,
>(
  a: A,
  min: L,
  max?: H,
  ...options: OutArguments<Clipped<DTypeOf<A>, L, H>>
): LnArray<Clipped<DTypeOf<A>, L, H>> {
  return wrapOnce(choose.clip('clip', a, min, max, readOut('clip', 3, max, options)));
}

/** The angle of each element from the positive real axis: in [−π, π], or with `deg` in degrees. */
export function angle<A extends ArrayInput>(
  a: A,
  options?: OutOptions<NoInfer<RealOf<DTypeOf<A>>>> & { deg?: boolean },
): LnArray<RealOf<DTypeOf<A>>> {
  checkArity('angle', arguments, 2);
  const { deg, out } = readOptions('angle', options, { deg: flag(false), ...OUT_OPTION });
  return wrapOnce(unary('angle', angleIn(deg ? 180 / Math.PI : 1), a, out));
}

/** The complex conjugate of each element. Unlike `a.conj()`, it never gives a view. */
export function conj<A extends ArrayInput>(
  a: A,
  ...options: OutArguments<DTypeOf<A>>
): LnArray<DTypeOf<A>> {
  return mapOne('conj', ops.CONJ, a, options);
}

/** The complex numbers with these real and imaginary parts, with broadcasting. */
export function complex<A extends ArrayInput, B extends ArrayInput>(
  re: A,
  im: B,
  ...options: OutArguments<ComplexOf<ResultOf<A, B>>>
): LnArray<ComplexOf<ResultOf<A, B>>> {
  return mapTwo('complex', ops.COMPLEX, re, im, options);
}
