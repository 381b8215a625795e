// Non-negative least squares.
import { named, type RealArray, type Results } from '../../array/results.js';
import { joined } from '../../array/shape/join.js';
import type { Operation } from '../../broadcast.js';
import { executeInDouble } from '../../ops/calls/double-precision.js';
import { coreSizes } from '../../ops/matrix/core-sizes.js';
import { checkArity, option, readOptions } from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import { asDType } from '../../strided/copy.js';
import { commonFloat, isComplex, realOf } from '../../strided/dtype.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import type { Strided } from '../../strided/strided.js';
import { imagPart, realPart } from '../../strided/views.js';
import { NNLS_MODULE } from '../../wasm/module-names.js';

const NNLS_OP: Operation = {
  name: 'nnls',
  module: NNLS_MODULE,
  options: ['maxSteps'],
  cost: { passes: 4, isSerial: true },
};

/** The options of `nnls`. */
export interface NnlsOptions extends FailureOptions {
  /** The most steps to take before failing as `'NO_CONVERGENCE'`. By default, 30 n. */
  maxiter?: number;
}

/** The solution (...,n), and the 2-norm of its residual (...). */
export type NnlsResult<A, B = A> = Results<
  { x: RealArray<A, B>; rnorm: RealArray<A, B> },
  ['x', 'rnorm']
>;

const nnlsOptions = /* @__PURE__ */ (() => ({
  maxiter: option<number | undefined>(
    undefined,
    'a positive integer',
    (value) => Number.isInteger(value) && (value as number) > 0,
  ),
  ...FAILURE_OPTIONS,
}))();

const STEPS_PER_COLUMN = 30;

/** The real and the imaginary parts, one above the other along an axis counted from the end. */
function stackedParts(fn: string, a: Strided, axis: number): Strided {
  const whole = asDType(fn, a, 'complex128');
  return joined(fn, [realPart(whole), imagPart(fn, whole)], axis);
}

/**
 * Non-negative least squares: the real x ≥ 0 that minimises ‖a x − b‖, by Lawson and Hanson's
 * active-set method. The shapes are (...,m,n), (...,m) to (...,n). An entry that would lower the
 * residual by less than about eps · ‖b‖ stays 0.
 */
export function nnls<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options?: NnlsOptions,
): NnlsResult<A, B> {
  const fn = 'nnls';
  checkArity(fn, arguments, 3);
  const chosen = readOptions(fn, options, nnlsOptions);
  const given = [toStrided(fn, a), toStrided(fn, b, 'b')];
  const { n } = coreSizes(fn, 'a(m,n), b(m)', ...given);
  const dtype = commonFloat(...given);
  const call = {
    fn,
    op: NNLS_OP,
    signature: 'a(m,n), b(m) -> (n), ()',
    inputs: isComplex(dtype) ? given.map((x, i) => stackedParts(fn, x, i - 2)) : given,
    options: { maxSteps: chosen.maxiter ?? STEPS_PER_COLUMN * n },
    dtype: realOf(dtype),
  };
  const [x, rnorm] = executeInDouble(call, chosen);
  return named({ x, rnorm });
}
