// Exponentials, logarithms, powers, and the circular and hyperbolic functions, of any input.
import * as ops from '../../ops/elementwise/elementary.js';
import { ACOSH, ASINH, ATANH } from '../../ops/elementwise/inverse-hyperbolic.js';
import type { NumberOf, ResultOf } from '../../ops/elementwise/operands.js';
import type { FloatOf } from '../../strided/dtype.js';
import type { ArrayInput, DTypeOf } from '../../strided/input.js';
import { mapOne, mapTwo, type LnArray, type OutArguments } from '../lnarray.js';

/** The exponential of each element. For the matrix exponential, see `expm`. */
export function exp<A extends ArrayInput>(
  a: A,
  ...options: OutArguments<FloatOf<DTypeOf<A>>>
): LnArray<FloatOf<DTypeOf<A>>> {
  return mapOne('exp', ops.EXP, a, options);
}

/** exp(a) − 1, accurate near 0. */
export function expm1<A extends ArrayInput>(
  a: A,
  ...options: OutArguments<FloatOf<DTypeOf<A>>>
): LnArray<FloatOf<DTypeOf<A>>> {
  return mapOne('expm1', ops.EXPM1, a, options);
}

/** The natural logarithm of each element. A negative real number gives NaN. */
export function log<A extends ArrayInput>(
  a: A,
  ...options: OutArguments<FloatOf<DTypeOf<A>>>
): LnArray<FloatOf<DTypeOf<A>>> {
  return mapOne('log', ops.LOG, a, options);
}

/** log(1 + a), accurate near 0. */
export function log1p<A extends ArrayInput>(
  a: A,
  ...options: OutArguments<FloatOf<DTypeOf<A>>>
): LnArray<FloatOf<DTypeOf<A>>> {
  return mapOne('log1p', ops.LOG1P, a, options);
}

/** The logarithm to base 2 of each element. */
export function log2<A extends ArrayInput>(
  a: A,
  ...options: OutArguments<FloatOf<DTypeOf<A>>>
): LnArray<FloatOf<DTypeOf<A>>> {
  return mapOne('log2', ops.LOG2, a, options);
}

/** The logarithm to base 10 of each element. */
export function log10<A extends ArrayInput>(
  a: A,
  ...options: OutArguments<FloatOf<DTypeOf<A>>>
): LnArray<FloatOf<DTypeOf<A>>> {
  return mapOne('log10', ops.LOG10, a, options);
}

/** log(exp(a) + exp(b)) of real numbers, with no overflow on the way. */
export function logaddexp<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  ...options: OutArguments<FloatOf<ResultOf<A, B>>>
): LnArray<FloatOf<ResultOf<A, B>>> {
  return mapTwo('logaddexp', ops.LOGADDEXP, a, b, options);
}

/** Each element of `a` to the power `b`, with broadcasting. For a matrix, see `matrixPower`. */
export function pow<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  ...options: OutArguments<NumberOf<ResultOf<A, B>>>
): LnArray<NumberOf<ResultOf<A, B>>> {
  return mapTwo('pow', ops.POW, a, b, options);
}

/** The square of each element. */
export function square<A extends ArrayInput>(
  a: A,
  ...options: OutArguments<NumberOf<DTypeOf<A>>>
): LnArray<NumberOf<DTypeOf<A>>> {
  return mapOne('square', ops.SQUARE, a, options);
}

/** The sine of each element, in radians. */
export function sin<A extends ArrayInput>(
  a: A,
  ...options: OutArguments<FloatOf<DTypeOf<A>>>
): LnArray<FloatOf<DTypeOf<A>>> {
  return mapOne('sin', ops.SIN, a, options);
}

/** The cosine of each element, in radians. */
export function cos<A extends ArrayInput>(
  a: A,
  ...options: OutArguments<FloatOf<DTypeOf<A>>>
): LnArray<FloatOf<DTypeOf<A>>> {
  return mapOne('cos', ops.COS, a, options);
}

/** The tangent of each element, in radians. */
export function tan<A extends ArrayInput>(
  a: A,
  ...options: OutArguments<FloatOf<DTypeOf<A>>>
): LnArray<FloatOf<DTypeOf<A>>> {
  return mapOne('tan', ops.TAN, a, options);
}

/** The inverse sine of each element. A real number outside [−1, 1] gives NaN. */
export function asin<A extends ArrayInput>(
  a: A,
  ...options: OutArguments<FloatOf<DTypeOf<A>>>
): LnArray<FloatOf<DTypeOf<A>>> {
  return mapOne('asin', ops.ASIN, a, options);
}

/** The inverse cosine of each element. A real number outside [−1, 1] gives NaN. */
export function acos<A extends ArrayInput>(
  a: A,
  ...options: OutArguments<FloatOf<DTypeOf<A>>>
): LnArray<FloatOf<DTypeOf<A>>> {
  return mapOne('acos', ops.ACOS, a, options);
}

/** The inverse tangent of each element. */
export function atan<A extends ArrayInput>(
  a: A,
  ...options: OutArguments<FloatOf<DTypeOf<A>>>
): LnArray<FloatOf<DTypeOf<A>>> {
  return mapOne('atan', ops.ATAN, a, options);
}

/** The angle of each point (x, y), in [−π, π]. */
export function atan2<A extends ArrayInput, B extends ArrayInput>(
  y: A,
  x: B,
  ...options: OutArguments<FloatOf<ResultOf<A, B>>>
): LnArray<FloatOf<ResultOf<A, B>>> {
  return mapTwo('atan2', ops.ATAN2, y, x, options);
}

/** The hyperbolic sine of each element. */
export function sinh<A extends ArrayInput>(
  a: A,
  ...options: OutArguments<FloatOf<DTypeOf<A>>>
): LnArray<FloatOf<DTypeOf<A>>> {
  return mapOne('sinh', ops.SINH, a, options);
}

/** The hyperbolic cosine of each element. */
export function cosh<A extends ArrayInput>(
  a: A,
  ...options: OutArguments<FloatOf<DTypeOf<A>>>
): LnArray<FloatOf<DTypeOf<A>>> {
  return mapOne('cosh', ops.COSH, a, options);
}

/** The hyperbolic tangent of each element. */
export function tanh<A extends ArrayInput>(
  a: A,
  ...options: OutArguments<FloatOf<DTypeOf<A>>>
): LnArray<FloatOf<DTypeOf<A>>> {
  return mapOne('tanh', ops.TANH, a, options);
}

/** The inverse hyperbolic sine of each element. */
export function asinh<A extends ArrayInput>(
  a: A,
  ...options: OutArguments<FloatOf<DTypeOf<A>>>
): LnArray<FloatOf<DTypeOf<A>>> {
  return mapOne('asinh', ASINH, a, options);
}

/** The inverse hyperbolic cosine. A real number below 1 gives NaN. */
export function acosh<A extends ArrayInput>(
  a: A,
  ...options: OutArguments<FloatOf<DTypeOf<A>>>
): LnArray<FloatOf<DTypeOf<A>>> {
  return mapOne('acosh', ACOSH, a, options);
}

/** The inverse hyperbolic tangent. A real number outside [−1, 1] gives NaN. */
export function atanh<A extends ArrayInput>(
  a: A,
  ...options: OutArguments<FloatOf<DTypeOf<A>>>
): LnArray<FloatOf<DTypeOf<A>>> {
  return mapOne('atanh', ATANH, a, options);
}

/** √(a² + b²) of real numbers, with no overflow on the way. */
export function hypot<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  ...options: OutArguments<FloatOf<ResultOf<A, B>>>
): LnArray<FloatOf<ResultOf<A, B>>> {
  return mapTwo('hypot', ops.HYPOT, a, b, options);
}
