// The Schur decomposition.
import { named, type ComplexArray, type FloatArray, type Results } from '../array/results.js';
import { execute } from '../broadcast.js';
import { checkArity, oneOf, readOptions } from '../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../stack/failures.js';
import { complexOf } from '../strided/dtype.js';
import { toStrided, type ArrayInput } from '../strided/input.js';

/** The options of `schur`. */
export interface SchurOptions extends FailureOptions {
  /**
   * For a real matrix, `'real'`, the default, leaves a 2x2 block on the diagonal of t for each pair of
   * complex eigenvalues, and `'complex'` makes t triangular. A complex matrix has only the latter form.
   */
  output?: 'real' | 'complex';
}

/** The factors in a = z t zᴴ. */
export type SchurResult<A> = Results<{ t: FloatArray<A>; z: FloatArray<A> }, ['t', 'z']>;
/** The complex factors in a = z t zᴴ. */
export type ComplexSchurResult<A> = Results<{ t: ComplexArray<A>; z: ComplexArray<A> }, ['t', 'z']>;

const schurOptions = /* @__PURE__ */ (() => ({
  output: oneOf('real', 'complex'),
  ...FAILURE_OPTIONS,
}))();

/**
 * The Schur decomposition a = z t zᴴ of each matrix of (...,n,n), where z is unitary and t is upper
 * triangular, or nearly so, with the eigenvalues on its diagonal.
 */
export function schur<A extends ArrayInput>(
  a: A,
  options?: SchurOptions & { output?: 'real' },
): SchurResult<A>;
export function schur<A extends ArrayInput>(
  a: A,
  options: SchurOptions & { output: 'complex' },
): ComplexSchurResult<A>;
export function schur<A extends ArrayInput>(
  a: A,
  options?: SchurOptions,
): SchurResult<A> | ComplexSchurResult<A>;
export function schur(a: ArrayInput, options?: SchurOptions): unknown {
  checkArity('schur', arguments, 2);
  const chosen = readOptions('schur', options, schurOptions);
  const inputs = [toStrided('schur', a)];
  const dtype = chosen.output === 'complex' ? complexOf(inputs[0].dtype) : undefined;
  const signature = 'a(n,n) -> (n,n), (n,n)';
  const [t, z] = execute({ fn: 'schur', op: 'schur', signature, inputs, dtype }, chosen);
  return named({ t, z });
}
