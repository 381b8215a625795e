// Condition numbers.
import { wrap } from '../../array/lnarray.js';
import type { RealArray } from '../../array/results.js';
import { attempt } from '../../broadcast.js';
import { formatShape, ShapeError } from '../../errors.js';
import { invCall } from '../../ops/division/solve.js';
import { MATRIX_ORDERS, matrixNorms, singularValues, vectorNorms } from '../../ops/matrix/norms.js';
import type { MatrixOrder } from '../../ops/matrix/norms.js';
import { rescaled } from '../../ops/matrix/scaling.js';
import { checkArity, oneOf, readOptions } from '../../options.js';
import {
  CODES,
  FAILURE_OPTIONS,
  raiseFailures,
  type FailureOptions,
} from '../../stack/failures.js';
import { asDType } from '../../strided/copy.js';
import { realOf } from '../../strided/dtype.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import type { Strided } from '../../strided/strided.js';

/** The options of `cond`. */
export interface CondOptions extends FailureOptions {
  /** An order of `matrixNorm`, by default 2. All but ±2 need square matrices. */
  p?: 'fro' | 'nuc' | number;
}

const condOptions = /* @__PURE__ */ (() => ({
  p: oneOf<readonly (MatrixOrder | undefined)[]>(undefined, ...MATRIX_ORDERS),
  ...FAILURE_OPTIONS,
}))();

function bySingularValues(a: Strided, p: number, onFailure: FailureOptions): Strided {
  const s = singularValues('cond', a, onFailure);
  const [result, divisors] = [p, -p].map((sign) => vectorNorms('cond', s, sign * Infinity));
  const { data } = result;
  for (let i = 0; i < data.length; i++) {
    data[i] = divisors.data[i] === 0 ? Infinity : data[i] / divisors.data[i];
  }
  return result;
}

function byInverse(
  a: Strided,
  p: MatrixOrder,
  onFailure: FailureOptions,
  isScaledUp = false,
): Strided {
  const { outputs, stack, statuses } = attempt(invCall('cond', a));
  const failures = statuses?.map((status) => (CODES[status] === 'SINGULAR' ? 0 : status));
  raiseFailures('cond', { stack, statuses: failures }, onFailure);
  const lenient = { ...onFailure, checkFinite: false };
  const [result, other] = [a, outputs[0]].map((x) => matrixNorms('cond', x, p, lenient));
  const { data } = result;
  let scaledUp: Strided | undefined;
  for (let i = 0; i < data.length; i++) {
    // For a finite matrix, NaN means that the inverse does not exist or overflows.
    const value = data[i] * other.data[i];
    data[i] = failures?.[i] ? NaN : Number.isNaN(value) ? Infinity : value;
    if (isScaledUp || statuses?.[i] || Number.isFinite(value)) continue;
    // The inverse of a matrix with tiny entries can overflow where its condition number does not.
    scaledUp ??= byInverse(rescaled('cond', a, false, true).scaled, p, { onError: 'nan' }, true);
    data[i] = scaledUp.data[i];
  }
  return result;
}

/**
 * Replaces the NaN of each matrix that holds Inf but no NaN by the limit, as NumPy does: Infinity,
 * or for p = -1 and -Infinity zero if the norm is finite, since the inverse has a line of zeros.
 */
function takeLimits(a: Strided, p: MatrixOrder, { data }: Strided): void {
  if (!data.some(Number.isNaN)) return;
  const isLeast = p === -1 || p === -Infinity;
  const [sums, own] = [1 as const, isLeast ? p : 1].map((q) => matrixNorms('cond', a, q, {}).data);
  for (let i = 0; i < data.length; i++) {
    if (Number.isNaN(data[i]) && sums[i] === Infinity) data[i] = own[i] < Infinity ? 0 : Infinity;
  }
}

/**
 * The condition number ‖a‖ ‖a⁻¹‖ of each matrix: (...,m,n) to (...). That of a singular matrix is
 * Infinity, or by rounding very large; for p = -2 it is the reciprocal. With `checkFinite: false`, a
 * matrix with NaN gives NaN, and one with Inf gives Infinity, as in NumPy.
 *
 * @example
 * ```js
 * import { cond } from 'lnarray';
 *
 * console.log(cond([[3, 0], [4, 5]]).item()); // => 3.000
 * ```
 */
export function cond<A extends ArrayInput>(a: A, options?: CondOptions): RealArray<A> {
  checkArity('cond', arguments, 2);
  const { p = 2, ...onFailure } = readOptions('cond', options, condOptions);
  const { scaled } = rescaled('cond', toStrided('cond', a));
  if (scaled.shape.slice(-2).includes(0)) {
    throw new ShapeError(
      `cond: needs at least one row and one column, but a is ${formatShape(scaled.shape)}.`,
    );
  }
  const result =
    p === 2 || p === -2 ? bySingularValues(scaled, p, onFailure) : byInverse(scaled, p, onFailure);
  if (!onFailure.checkFinite) takeLimits(scaled, p, result);
  return wrap(asDType('cond', result, realOf(scaled.dtype)));
}
