// The algebraic Riccati equations of optimal control.
import { wrap } from '../../array/lnarray.js';
import type { FloatArray } from '../../array/results.js';
import type { Operation } from '../../broadcast.js';
import { executeInDouble } from '../../ops/calls/double-precision.js';
import { coreSizes } from '../../ops/matrix/core-sizes.js';
import { imagAt, realAt } from '../../ops/matrix/interleaved.js';
import { identities } from '../../ops/matrix/repeated-squaring.js';
import { checkArity, flag, readOptions, unchecked } from '../../options.js';
import { FAILURE_OPTIONS, type Causes, type FailureOptions } from '../../stack/failures.js';
import { CONDITION_OPTION, type ConditionOptions } from '../../stack/ill-conditioning.js';
import { cast } from '../../strided/copy.js';
import { doubleOf, epsilonOf } from '../../strided/dtype.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import { allocate, sizeOf, viewOf, type Strided } from '../../strided/strided.js';
import { QZ_MODULE } from '../../wasm/module-names.js';

const RICCATI_OP: Operation = {
  name: 'riccati',
  module: QZ_MODULE,
  options: ['discrete', 'balanced'],
  cost: { passes: 200 },
};

/** The options of `solveContinuousAre` and `solveDiscreteAre`. */
export interface RiccatiOptions<E = ArrayInput, S = ArrayInput>
  extends FailureOptions, ConditionOptions {
  /** The nonsingular descriptor matrix, (...,n,n). By default, I. */
  e?: E;
  /** The cross term of the cost, (...,n,m). By default, 0. */
  s?: S;
  /**
   * Whether the pencil is balanced first, as by default. If the solution is inaccurate, the other
   * setting is tried.
   */
  balanced?: boolean;
}

/** The solution, in the dtype that all the matrices of the equation are computed in. */
export type RiccatiResult<A, B, Q, R, E = A, S = A> = [A] extends [unknown]
  ? FloatArray<FloatArray<FloatArray<A, B>, FloatArray<Q, R>>, FloatArray<E, S>>
  : never;

const riccatiOptions = /* @__PURE__ */ (() => ({
  e: unchecked(),
  s: unchecked(),
  balanced: flag(true),
  ...FAILURE_OPTIONS,
  ...CONDITION_OPTION,
}))();

const UNSTABILISABLE: Causes = {
  SINGULAR: 'the equation has no stabilising solution, to within rounding',
  ILL_CONDITIONED:
    'the closed loop cannot be shown to be stable in working precision. Check that b reaches, and ' +
    "q weighs, each mode of a that is not damped. To accept it, pass { illConditioned: 'ignore' }.",
};

/** How far q or r may be from Hermitian, in epsilons of its 1-norm. */
const MAX_ASYMMETRY = 100;

/** Throws unless each matrix of (...,n,n) is Hermitian, to within rounding. */
function checkHermitian(fn: string, name: string, a: Strided): void {
  const matrices = cast(fn, a, doubleOf(a.dtype));
  const [n, count] = [a.shape.at(-1)!, sizeOf(a.shape)];
  for (let at = 0; at < count; at += n * n) {
    let [norm, gap] = [0, 0];
    for (let i = 0; i < n; i++) {
      let size = 0;
      for (let j = 0; j < n; j++) {
        const re = realAt(matrices, at + i * n + j);
        const im = imagAt(matrices, at + i * n + j);
        const opposite = at + j * n + i;
        size = size + Math.abs(re) + Math.abs(im);
        gap = Math.max(gap, Math.abs(re - realAt(matrices, opposite)));
        gap = Math.max(gap, Math.abs(im + imagAt(matrices, opposite)));
      }
      norm = Math.max(norm, size);
    }
    if (gap > MAX_ASYMMETRY * epsilonOf(a.dtype) * norm) {
      throw new RangeError(
        `${fn}: ${name} must be symmetric, or Hermitian, but two opposite entries differ by ${gap}.`,
      );
    }
  }
}

/** A matrix of the equation. As in SciPy, a scalar stands for a 1x1 matrix. */
function matrixOf(fn: string, given: unknown, name: string): Strided {
  const a = toStrided(fn, given, name);
  return a.shape.length === 0 ? viewOf(a, [1, 1], [1, 1]) : a;
}

function riccati(fn: string, given: unknown[], options: unknown, isDiscrete: boolean): Strided {
  const chosen = readOptions(fn, options, riccatiOptions);
  const [a, b, q, r] = given.map((x, i) => matrixOf(fn, x, 'abqr'[i]));
  const { n, m } = coreSizes(fn, 'a(n,n), b(n,m), q(n,n), r(m,m)', a, b, q, r);
  checkHermitian(fn, 'q', q);
  checkHermitian(fn, 'r', r);
  const e = chosen.e === undefined ? identities(fn, [n, n], 'bool') : matrixOf(fn, chosen.e, 'e');
  const s = chosen.s === undefined ? allocate(fn, [n, m], 'bool') : matrixOf(fn, chosen.s, 's');
  const call = {
    fn,
    op: RICCATI_OP,
    signature: 'a(n,n), b(n,m), q(n,n), r(m,m), e(n,n), s(n,m) -> (n,n)',
    inputs: [a, b, q, r, e, s],
    options: { discrete: isDiscrete, balanced: chosen.balanced },
  };
  return executeInDouble(call, chosen, UNSTABILISABLE)[0];
}

/**
 * The stabilising x (...,n,n) with eᴴ x a + aᴴ x e − (eᴴ x b + s) r⁻¹ (bᴴ x e + sᴴ) + q = 0, for
 * b (...,n,m) and Hermitian q and r. An equation with none is `'SINGULAR'`.
 */
export function solveContinuousAre<
  A extends ArrayInput,
  B extends ArrayInput,
  Q extends ArrayInput,
  R extends ArrayInput,
  E extends ArrayInput = A,
  S extends ArrayInput = A,
>(
  a: A,
  b: B,
  q: Q,
  r: R,
  options?: RiccatiOptions<E, S>,
): RiccatiResult<A, B, Q, R, NoInfer<E>, NoInfer<S>> {
  checkArity('solveContinuousAre', arguments, 5);
  return wrap(riccati('solveContinuousAre', [a, b, q, r], options, false));
}

/**
 * The stabilising x (...,n,n) with aᴴ x a − eᴴ x e − (aᴴ x b + s) (r + bᴴ x b)⁻¹ (bᴴ x a + sᴴ) + q = 0,
 * for b (...,n,m) and Hermitian q and r. r may be singular. An equation with none is `'SINGULAR'`.
 */
export function solveDiscreteAre<
  A extends ArrayInput,
  B extends ArrayInput,
  Q extends ArrayInput,
  R extends ArrayInput,
  E extends ArrayInput = A,
  S extends ArrayInput = A,
>(
  a: A,
  b: B,
  q: Q,
  r: R,
  options?: RiccatiOptions<E, S>,
): RiccatiResult<A, B, Q, R, NoInfer<E>, NoInfer<S>> {
  checkArity('solveDiscreteAre', arguments, 5);
  return wrap(riccati('solveDiscreteAre', [a, b, q, r], options, true));
}
