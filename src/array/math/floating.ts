// Signs, neighbours, reciprocals and floored quotients of floating-point numbers, and their limits.
import { describe } from '../../errors.js';
import * as ops from '../../ops/elementwise/floating.js';
import { readPair, type NumberOf, type ResultOf } from '../../ops/elementwise/operands.js';
import { checkArity } from '../../options.js';
import { readDType } from '../../strided/arguments.js';
import { epsilonOf, floatOf, isSingle, realOf } from '../../strided/dtype.js';
import type { FloatDType, FloatOf, RealDType } from '../../strided/dtype.js';
import type { ArrayInput, DTypeOf } from '../../strided/input.js';
import { mapOne, mapTwo, type LnArray, type OutArguments } from '../lnarray.js';

/** 1 / a for each element. Integers give float64. */
export function reciprocal<A extends ArrayInput>(
  a: A,
  ...options: OutArguments<FloatOf<DTypeOf<A>>>
): LnArray<FloatOf<DTypeOf<A>>> {
  return mapOne('reciprocal', ops.RECIPROCAL, a, options);
}

/** ⌊a / b⌋ of real numbers, as Python's `//` gives it. `mod` is the remainder. */
export function floorDivide<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  ...options: OutArguments<NumberOf<ResultOf<A, B>>>
): LnArray<NumberOf<ResultOf<A, B>>> {
  return mapTwo('floorDivide', ops.FLOOR_DIVIDE, a, b, options);
}

/** The magnitude of `a` with the sign of `b`, which may be that of a zero. */
export function copysign<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  ...options: OutArguments<FloatOf<ResultOf<A, B>>>
): LnArray<FloatOf<ResultOf<A, B>>> {
  return mapTwo('copysign', ops.COPYSIGN, a, b, options);
}

/** Whether the sign bit of each real number is set, as it is for -0. */
export function signbit(a: ArrayInput, ...options: OutArguments<'bool'>): LnArray<'bool'> {
  return mapOne('signbit', ops.SIGNBIT, a, options);
}

/** The next floating-point number after `a` in the direction of `b`. */
export function nextafter<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  ...options: OutArguments<FloatOf<ResultOf<A, B>>>
): LnArray<FloatOf<ResultOf<A, B>>> {
  const op = isSingle(readPair('nextafter', a, b).dtype) ? ops.NEXTAFTER_32 : ops.NEXTAFTER_64;
  return mapTwo('nextafter', op, a, b, options);
}

/** The limits of a floating-point dtype. */
export interface FloatInfo {
  /** The real dtype that is described. */
  readonly dtype: RealDType;
  /** The bits of one real number. */
  readonly bits: number;
  /** The gap between 1 and the next number above. */
  readonly eps: number;
  /** The gap between 1 and the next number below. */
  readonly epsneg: number;
  /** The largest finite number. */
  readonly max: number;
  /** The most negative finite number. */
  readonly min: number;
  /** The smallest positive normal number. */
  readonly tiny: number;
  /** The smallest positive normal number. */
  readonly smallestNormal: number;
  /** The smallest positive number. */
  readonly smallestSubnormal: number;
  /** The decimal digits that are always kept. */
  readonly precision: number;
  /** 10 to the power of −`precision`. */
  readonly resolution: number;
  /** The bits of the fraction. */
  readonly nmant: number;
  /** The bits of the exponent. */
  readonly nexp: number;
  /** The exponent of `tiny`, as a power of 2. */
  readonly minexp: number;
  /** The least power of 2 that overflows. */
  readonly maxexp: number;
}

/** The limits of a floating-point dtype, by default float64, or of each part of a complex one. */
export function finfo(dtype: FloatDType = 'float64'): FloatInfo {
  checkArity('finfo', arguments, 1);
  if (floatOf(readDType('finfo', dtype)) !== dtype) {
    throw new TypeError(`finfo: needs a floating-point dtype, but got ${describe(dtype)}.`);
  }
  const [bits, nmant, maxexp, precision, resolution, tiny, max] = isSingle(dtype)
    ? [32, 23, 128, 6, Math.fround(1e-6), 1.1754943508222875e-38, 3.4028234663852886e38]
    : [64, 52, 1024, 15, 1e-15, 2.2250738585072014e-308, Number.MAX_VALUE];
  const eps = epsilonOf(dtype);
  return {
    dtype: realOf(dtype),
    bits,
    eps,
    epsneg: eps / 2,
    max,
    min: -max,
    tiny,
    smallestNormal: tiny,
    smallestSubnormal: tiny * eps,
    precision,
    resolution,
    nmant,
    nexp: bits - nmant - 1,
    minexp: 2 - maxexp,
    maxexp,
  };
}
