// Eigenvalues and eigenvectors of general matrices, and of pairs of them.
import { wrap } from '../../array/lnarray.js';
import { named, type ComplexArray, type Results } from '../../array/results.js';
import { execute, type Call, type Operation } from '../../broadcast.js';
import { executeInDouble } from '../../ops/calls/double-precision.js';
import { eigCall } from '../../ops/calls/eigen.js';
import { coreSizes } from '../../ops/matrix/core-sizes.js';
import { identities } from '../../ops/matrix/repeated-squaring.js';
import { checkArity, flag, readOptions, unchecked } from '../../options.js';
import { FAILURE_OPTIONS, type Causes, type FailureOptions } from '../../stack/failures.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import type { Strided } from '../../strided/strided.js';
import { fromRow } from '../../strided/views.js';
import { QZ_MODULE } from '../../wasm/module-names.js';

const PENCIL_EIG_OP: Operation = { name: 'pencil_eig', module: QZ_MODULE, cost: { passes: 30 } };
const LEFT_EIG_OP: Operation = { name: 'left_eig', module: QZ_MODULE, cost: { passes: 14 } };

/** The options of `eigvals`. */
export interface EigvalsOptions<B = ArrayInput> extends FailureOptions {
  /** Matrices (...,n,n), for the generalised problem a v = λ b v. A singular b gives infinite λ. */
  b?: B;
  /** Gives each λ as a numerator and a denominator, the two rows of (...,2,n). */
  homogeneousEigvals?: boolean;
}

/** The options of `eig`. */
export interface EigOptions<
  B = ArrayInput,
  Left extends boolean = boolean,
> extends EigvalsOptions<B> {
  /** Whether to find the left eigenvectors too, with uᴴ a = λ uᴴ b. */
  left?: Left;
}

/** The eigenvalues (...,n), and the eigenvectors in the columns of (...,n,n). */
export type EigResult<A, B = A> = Results<
  { eigenvalues: ComplexArray<A, B>; eigenvectors: ComplexArray<A, B> },
  ['eigenvalues', 'eigenvectors']
>;
/** The eigenvalues (...,n), and the left and the right eigenvectors in the columns of (...,n,n). */
export type LeftEigResult<A, B = A> = Results<
  {
    eigenvalues: ComplexArray<A, B>;
    leftEigenvectors: ComplexArray<A, B>;
    eigenvectors: ComplexArray<A, B>;
  },
  ['eigenvalues', 'leftEigenvectors', 'eigenvectors']
>;

const valueOptions = /* @__PURE__ */ (() => ({
  ...FAILURE_OPTIONS,
  b: unchecked(),
  homogeneousEigvals: flag(false),
}))();
const eigOptions = /* @__PURE__ */ (() => ({ ...valueOptions, left: flag(false) }))();

const SINGULAR_PENCIL: Causes = {
  SINGULAR: 'a − λ b is singular for every λ. Pass { homogeneousEigvals: true } for the rest.',
};

/**
 * The eigenvalues, the left eigenvectors and the right ones. Only those that were asked for are
 * valid.
 */
function eigenpairs(
  fn: string,
  a: Strided,
  chosen: EigOptions<unknown>,
  right: boolean,
): Strided[] {
  const { left, homogeneousEigvals } = chosen;
  if (chosen.b !== undefined || homogeneousEigvals) {
    const { n } = coreSizes(fn, 'a(n,n)', a);
    const b =
      chosen.b === undefined ? identities(fn, [n, n], 'bool') : toStrided(fn, chosen.b, 'b');
    const call: Call = {
      fn,
      op: PENCIL_EIG_OP,
      signature: 'a(n,n), b(n,n) -> (h,n):complex, (n,p):complex, (n,q):complex',
      inputs: [a, b],
      sizes: () => ({ h: homogeneousEigvals ? 2 : 1, p: left ? n : 0, q: right ? n : 0 }),
    };
    const [values, ...vectors] = executeInDouble(call, chosen, SINGULAR_PENCIL);
    return [homogeneousEigvals ? values : fromRow(values, fn), ...vectors];
  }
  if (left) {
    const signature = 'a(n,n) -> (n):complex, (n,n):complex, (n,n):complex';
    return executeInDouble({ fn, op: LEFT_EIG_OP, signature, inputs: [a] }, chosen);
  }
  const [values, vectors] = execute(eigCall(fn, a, right), chosen);
  return [values, vectors, vectors];
}

/**
 * The eigenvalues and right eigenvectors of each matrix of (...,n,n), always complex. The values are
 * in no set order, and each vector has length 1.
 *
 * @example
 * ```js
 * import { eig } from 'lnarray';
 *
 * // A quarter turn has the eigenvalues i and −i.
 * const { eigenvalues, eigenvectors } = eig([[0, -1], [1, 0]]);
 * console.log(eigenvalues.imag, eigenvectors.shape); // => array([1., -1.]) [2, 2]
 * ```
 */
export function eig<A extends ArrayInput, B extends ArrayInput = A, Left extends boolean = false>(
  a: A,
  options: EigOptions<B, Left>,
): Left extends true ? LeftEigResult<A, B> : EigResult<A, B>;
/**
 * The eigenvalues and right eigenvectors of each matrix of (...,n,n), always complex. The values
 * are in no set order, and each vector has length 1.
 */
export function eig<A extends ArrayInput>(a: A, options?: FailureOptions): EigResult<A>;
export function eig(a: ArrayInput, options?: EigOptions): unknown {
  checkArity('eig', arguments, 2);
  const chosen = readOptions('eig', options, eigOptions);
  const [eigenvalues, leftEigenvectors, eigenvectors] = eigenpairs(
    'eig',
    toStrided('eig', a),
    chosen,
    true,
  );
  return named(
    chosen.left ? { eigenvalues, leftEigenvectors, eigenvectors } : { eigenvalues, eigenvectors },
  );
}

/**
 * The eigenvalues of each matrix, always complex and in no set order: (...,n,n) to (...,n).
 *
 * @example
 * ```js
 * import { eigvals, sort } from 'lnarray';
 *
 * console.log(sort(eigvals([[4, 1], [2, 3]]).real)); // => array([2., 5.])
 * ```
 */
export function eigvals<A extends ArrayInput, B extends ArrayInput = A>(
  a: A,
  options?: EigvalsOptions<B>,
): ComplexArray<A, B> {
  checkArity('eigvals', arguments, 2);
  const chosen = readOptions('eigvals', options, valueOptions);
  return wrap(eigenpairs('eigvals', toStrided('eigvals', a), chosen, false)[0]);
}
