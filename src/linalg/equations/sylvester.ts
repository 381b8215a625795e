// Sylvester's equation and Lyapunov's.
import { wrap } from '../../array/lnarray.js';
import type { FloatArray } from '../../array/results.js';
import type { Call, Operation } from '../../broadcast.js';
import { executeInDouble } from '../../ops/calls/double-precision.js';
import { checkArity, readOptions } from '../../options.js';
import { FAILURE_OPTIONS, type Causes, type FailureOptions } from '../../stack/failures.js';
import { CONDITION_OPTION, type ConditionOptions } from '../../stack/ill-conditioning.js';
import { commonFloat, epsilonOf } from '../../strided/dtype.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import type { Strided } from '../../strided/strided.js';
import { SYLVESTER_MODULE } from '../../wasm/module-names.js';

const SYLVESTER_OP: Operation = {
  name: 'sylvester',
  module: SYLVESTER_MODULE,
  options: ['discrete', 'dataEpsilon'],
  cost: { passes: 20 },
};

const equationOptions = /* @__PURE__ */ (() => ({ ...FAILURE_OPTIONS, ...CONDITION_OPTION }))();

/** The messages for an equation that has no unique solution if `reason` holds. */
const causesOf = (reason: string): Causes => ({
  SINGULAR: `there is no unique solution, since to within rounding ${reason}`,
  ILL_CONDITIONED:
    `the equation is singular to working precision. That happens where ${reason}, or nearly. ` +
    "To accept it, pass { illConditioned: 'ignore' }.",
});

function sylvesterCall(fn: string, signature: string, inputs: Strided[], discrete: boolean): Call {
  const options = { discrete, dataEpsilon: epsilonOf(commonFloat(...inputs)) };
  return { fn, op: SYLVESTER_OP, signature, inputs, options };
}

/**
 * Solves a x + x b = q: (...,m,m), (...,n,n), (...,m,n) to (...,m,n). It is `'SINGULAR'` if a and −b
 * share an eigenvalue.
 */
export function solveSylvester<A extends ArrayInput, B extends ArrayInput, Q extends ArrayInput>(
  a: A,
  b: B,
  q: Q,
  options?: FailureOptions & ConditionOptions,
): FloatArray<FloatArray<A, B>, Q> {
  const fn = 'solveSylvester';
  checkArity(fn, arguments, 4);
  const chosen = readOptions(fn, options, equationOptions);
  const inputs = [toStrided(fn, a), toStrided(fn, b, 'b'), toStrided(fn, q, 'q')];
  const call = sylvesterCall(fn, 'a(m,m), b(n,n), q(m,n) -> (m,n)', inputs, false);
  return wrap(executeInDouble(call, chosen, causesOf('a and −b share an eigenvalue'))[0]);
}

function lyapunov(
  fn: string,
  a: unknown,
  q: unknown,
  options: unknown,
  isDiscrete: boolean,
): Strided {
  const chosen = readOptions(fn, options, equationOptions);
  const inputs = [toStrided(fn, a), toStrided(fn, q, 'q')];
  const call = sylvesterCall(fn, 'a(n,n), q(n,n) -> (n,n)', inputs, isDiscrete);
  const reason = `an eigenvalue of a and one of aᴴ have ${isDiscrete ? 'the product 1' : 'the sum 0'}`;
  return executeInDouble(call, chosen, causesOf(reason))[0];
}

/** Solves a x + x aᴴ = q, all of (...,n,n). If q is exactly Hermitian, so is x. */
export function solveContinuousLyapunov<A extends ArrayInput, Q extends ArrayInput>(
  a: A,
  q: Q,
  options?: FailureOptions & ConditionOptions,
): FloatArray<A, Q> {
  checkArity('solveContinuousLyapunov', arguments, 3);
  return wrap(lyapunov('solveContinuousLyapunov', a, q, options, false));
}

/** Solves a x aᴴ − x + q = 0, all of (...,n,n). If q is exactly Hermitian, so is x. */
export function solveDiscreteLyapunov<A extends ArrayInput, Q extends ArrayInput>(
  a: A,
  q: Q,
  options?: FailureOptions & ConditionOptions,
): FloatArray<A, Q> {
  checkArity('solveDiscreteLyapunov', arguments, 3);
  return wrap(lyapunov('solveDiscreteLyapunov', a, q, options, true));
}
