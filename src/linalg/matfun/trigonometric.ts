// The trigonometric and hyperbolic functions of matrices.
import { wrap } from '../../array/lnarray.js';
import type { FloatArray } from '../../array/results.js';
import type { Operation } from '../../broadcast.js';
import { Steps } from '../../ops/calls/call-sequence.js';
import { executeInDouble } from '../../ops/calls/double-precision.js';
import { add, mul } from '../../ops/elementwise/arithmetic.js';
import { coreSizes } from '../../ops/matrix/core-sizes.js';
import { diagonals } from '../../ops/matrix/diagonals.js';
import { checkArity, readOptions } from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import { asDType, packed } from '../../strided/copy.js';
import { doubleOf, epsilonOf, floatOf, isComplex } from '../../strided/dtype.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import type { Strided } from '../../strided/strided.js';
import { imagPart, realPart } from '../../strided/views.js';
import { EXPM_MODULE } from '../../wasm/module-names.js';
import { EXPM_OP } from './expm-operation.js';

const TANGENT_OP: Operation = {
  name: 'tangent',
  module: EXPM_MODULE,
  options: ['circular', 'epsilon'],
  cost: { passes: 32 },
};

type Kind = 'circular' | 'hyperbolic';

/**
 * The sine or cosine, as the odd or even part of the exponential. That is taken less I, so that
 * nothing cancels if the matrix is small.
 */
function exponentialPart(
  fn: string,
  input: unknown,
  options: unknown,
  kind: Kind,
  part: 'odd' | 'even',
): Strided {
  const onFailure = readOptions(fn, options, FAILURE_OPTIONS);
  const given = toStrided(fn, input);
  coreSizes(fn, 'a(n,n)', given);
  const a = asDType(fn, given, doubleOf(given.dtype));
  const z = kind === 'circular' ? mul(fn, a, { re: 0, im: 1 }) : a;
  const steps = new Steps(fn);
  const lessOne = (x: Strided): Strided => {
    const signature = 'a(n,n) -> (n,n)';
    return steps.run({ op: EXPM_OP, signature, inputs: [x], options: { lessOne: true } })[0];
  };
  const forward = lessOne(z);
  let result: Strided;
  if (kind === 'circular' && !isComplex(a.dtype)) {
    result = part === 'odd' ? imagPart(fn, forward) : realPart(forward);
  } else {
    const backward = mul(fn, lessOne(mul(fn, z, -1)), part === 'odd' ? -0.5 : 0.5);
    result = add(fn, mul(fn, forward, 0.5), backward);
    if (kind === 'circular' && part === 'odd') result = mul(fn, result, { re: 0, im: -1 });
  }
  if (part === 'even') add(fn, diagonals(result), 1, diagonals(result));
  return steps.finish(packed(fn, result, floatOf(given.dtype)), onFailure);
}

function tangent(fn: string, input: unknown, options: unknown, kind: Kind): Strided {
  const onFailure = readOptions(fn, options, FAILURE_OPTIONS);
  const a = toStrided(fn, input);
  const native = { circular: kind === 'circular', epsilon: epsilonOf(a.dtype) };
  const call = { fn, op: TANGENT_OP, signature: 'a(n,n) -> (n,n)', inputs: [a], options: native };
  const causes = { ILL_CONDITIONED: 'an eigenvalue is at a pole, to within rounding' };
  return executeInDouble(call, onFailure, causes)[0];
}

/** The sine of each matrix of (...,n,n): a − a³/3! + a⁵/5! − … */
export function sinm<A extends ArrayInput>(a: A, options?: FailureOptions): FloatArray<A> {
  checkArity('sinm', arguments, 2);
  return wrap(exponentialPart('sinm', a, options, 'circular', 'odd'));
}

/** The cosine of each matrix of (...,n,n): I − a²/2! + a⁴/4! − … */
export function cosm<A extends ArrayInput>(a: A, options?: FailureOptions): FloatArray<A> {
  checkArity('cosm', arguments, 2);
  return wrap(exponentialPart('cosm', a, options, 'circular', 'even'));
}

/** The tangent of each matrix of (...,n,n): cosm(a)⁻¹ sinm(a). */
export function tanm<A extends ArrayInput>(a: A, options?: FailureOptions): FloatArray<A> {
  checkArity('tanm', arguments, 2);
  return wrap(tangent('tanm', a, options, 'circular'));
}

/** The hyperbolic sine of each matrix of (...,n,n): (expm(a) − expm(−a)) / 2. */
export function sinhm<A extends ArrayInput>(a: A, options?: FailureOptions): FloatArray<A> {
  checkArity('sinhm', arguments, 2);
  return wrap(exponentialPart('sinhm', a, options, 'hyperbolic', 'odd'));
}

/** The hyperbolic cosine of each matrix of (...,n,n): (expm(a) + expm(−a)) / 2. */
export function coshm<A extends ArrayInput>(a: A, options?: FailureOptions): FloatArray<A> {
  checkArity('coshm', arguments, 2);
  return wrap(exponentialPart('coshm', a, options, 'hyperbolic', 'even'));
}

/**
 * The hyperbolic tangent of each matrix of (...,n,n): coshm(a)⁻¹ sinhm(a), even where those
 * overflow.
 */
export function tanhm<A extends ArrayInput>(a: A, options?: FailureOptions): FloatArray<A> {
  checkArity('tanhm', arguments, 2);
  return wrap(tangent('tanhm', a, options, 'hyperbolic'));
}
