// The Schur decomposition.
import type { LnArray } from '../../array/lnarray.js';
import { named, type ComplexArray, type FloatArray, type Results } from '../../array/results.js';
import type { Operation } from '../../broadcast.js';
import { Steps } from '../../ops/calls/call-sequence.js';
import { roundedTo } from '../../ops/calls/double-precision.js';
import { checkArity, oneOf, readOptions } from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import { complexOf, doubleOf, floatOf, type Complex } from '../../strided/dtype.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import { SCHUR_MODULE } from '../../wasm/module-names.js';
import { REORDER_FAILURE, selectEigenvalues, SORT_OPTION, type Region } from './schur-select.js';

const SCHUR_OP: Operation = { name: 'schur', module: SCHUR_MODULE, cost: { passes: 12 } };
const SCHUR_REORDER_OP: Operation = {
  name: 'schur_reorder',
  module: SCHUR_MODULE,
  cost: { passes: 4 },
};

/** The options of `schur`. */
export interface SchurOptions extends FailureOptions {
  /**
   * For a real matrix, `'real'`, the default, leaves a 2x2 block on the diagonal of t for each pair of
   * complex eigenvalues, and `'complex'` makes t triangular. A complex matrix has only the latter form.
   */
  output?: 'real' | 'complex';
}

/** The options of `schur` that put some eigenvalues first. */
export interface SortedSchurOptions extends SchurOptions {
  /**
   * Which eigenvalues come first: those with a real part below 0 (`'lhp'`) or not (`'rhp'`), those
   * with a modulus up to 1 (`'iuc'`) or above (`'ouc'`), or those that a function accepts. In the
   * real form, a conjugate pair moves if either is chosen.
   */
  sort: Region | ((value: Complex) => boolean);
}

/** The factors in a = z t zᴴ, of the type `F`, and how many eigenvalues were put first, (...). */
export type SortedSchurResult<F> = Results<
  { t: F; z: F; sdim: LnArray<'int32'> },
  ['t', 'z', 'sdim']
>;
/** The factors in a = z t zᴴ. */
export type SchurResult<A> = Results<{ t: FloatArray<A>; z: FloatArray<A> }, ['t', 'z']>;
/** The complex factors in a = z t zᴴ. */
export type ComplexSchurResult<A> = Results<{ t: ComplexArray<A>; z: ComplexArray<A> }, ['t', 'z']>;

const schurOptions = /* @__PURE__ */ (() => ({
  output: oneOf('real', 'complex'),
  ...FAILURE_OPTIONS,
  sort: SORT_OPTION,
}))();

/**
 * The Schur decomposition a = z t zᴴ of each matrix of (...,n,n), with the eigenvalues that `sort`
 * chooses first. z is unitary. t is upper triangular, apart from a 2x2 block for each complex pair
 * of a real matrix.
 */
export function schur<A extends ArrayInput>(
  a: A,
  options: SortedSchurOptions & { output?: 'real' },
): SortedSchurResult<FloatArray<A>>;
/**
 * The complex Schur decomposition a = z t zᴴ of each matrix of (...,n,n), with the eigenvalues that
 * `sort` chooses first.
 */
export function schur<A extends ArrayInput>(
  a: A,
  options: SortedSchurOptions & { output: 'complex' },
): SortedSchurResult<ComplexArray<A>>;
/**
 * The Schur decomposition a = z t zᴴ of each matrix of (...,n,n), real or complex as `output` says,
 * with the eigenvalues that `sort` chooses first.
 */
export function schur<A extends ArrayInput>(
  a: A,
  options: SortedSchurOptions,
): SortedSchurResult<FloatArray<A> | ComplexArray<A>>;
/**
 * The Schur decomposition a = z t zᴴ of each matrix of (...,n,n). z is unitary. t is upper
 * triangular with the eigenvalues on its diagonal, apart from a 2x2 block for each complex pair of
 * a real matrix.
 */
export function schur<A extends ArrayInput>(
  a: A,
  options?: SchurOptions & { output?: 'real' },
): SchurResult<A>;
/**
 * The complex Schur decomposition a = z t zᴴ of each matrix of (...,n,n): z is unitary, and t is
 * upper triangular with the eigenvalues on its diagonal.
 */
export function schur<A extends ArrayInput>(
  a: A,
  options: SchurOptions & { output: 'complex' },
): ComplexSchurResult<A>;
/**
 * The Schur decomposition a = z t zᴴ of each matrix of (...,n,n), real or complex as `output` says.
 */
export function schur<A extends ArrayInput>(
  a: A,
  options?: SchurOptions,
): SchurResult<A> | ComplexSchurResult<A>;
export function schur(a: ArrayInput, options?: SchurOptions): unknown {
  checkArity('schur', arguments, 2);
  const chosen = readOptions('schur', options, schurOptions);
  const inputs = [toStrided('schur', a)];
  const dtype = (chosen.output === 'complex' ? complexOf : floatOf)(inputs[0].dtype);
  const signature = 'a(n,n) -> (n,n), (n,n)';
  const steps = new Steps('schur');
  // In single precision, LAPACK often declines to reorder the form of a badly scaled matrix.
  const working = chosen.sort ? doubleOf(dtype) : dtype;
  const [t, z] = steps.run({ op: SCHUR_OP, signature, inputs, dtype: working });
  if (!chosen.sort) return steps.finish(named({ t, z }), chosen);
  const [selected, sdim] = selectEigenvalues('schur', t, chosen.sort);
  const sorted = steps.run(
    {
      op: SCHUR_REORDER_OP,
      signature: 't(n,n), z(n,n), selected(n):int -> (n,n), (n,n)',
      inputs: [t, z, selected],
    },
    REORDER_FAILURE,
  );
  const [sortedT, sortedZ] = sorted.map((x) => roundedTo('schur', x, dtype));
  return steps.finish(named({ t: sortedT, z: sortedZ, sdim }), chosen);
}
