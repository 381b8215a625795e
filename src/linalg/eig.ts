// Eigenvalues and eigenvectors, of general and of Hermitian matrices.
import { wrap } from '../array/lnarray.js';
import { named } from '../array/results.js';
import type { ComplexArray, FloatArray, RealArray, Results } from '../array/results.js';
import { execute } from '../broadcast.js';
import { LinAlgError } from '../errors.js';
import { eigCall, eighCall } from '../ops/eigen.js';
import { checkArity, letter, oneOf, readOptions, unchecked } from '../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../stack/failures.js';
import { toStrided, type ArrayInput } from '../strided/input.js';
import type { Strided } from '../strided/strided.js';

/** The options of `eigh` and `eigvalsh`. */
export interface EighOptions<B = ArrayInput> extends FailureOptions {
  /** The triangle that is read, of a and of b: `'L'`, the default, or `'U'`. */
  uplo?: 'L' | 'U' | 'l' | 'u';
  /** Hermitian positive definite matrices (...,n,n), for the generalised problem a v = λ b v. */
  b?: B;
  /** `'jacobi'` is quicker on stacks of tiny matrices. It takes up to 16x16, and no `b`. */
  driver?: 'jacobi';
}

/** The eigenvalues (...,n), and the eigenvectors in the columns of (...,n,n). */
export type EigResult<A> = Results<
  { eigenvalues: ComplexArray<A>; eigenvectors: ComplexArray<A> },
  ['eigenvalues', 'eigenvectors']
>;
/** The real eigenvalues (...,n), ascending, and the eigenvectors in the columns of (...,n,n). */
export type EighResult<A, B = A> = Results<
  { eigenvalues: RealArray<A, B>; eigenvectors: FloatArray<A, B> },
  ['eigenvalues', 'eigenvectors']
>;

const eighOptions = /* @__PURE__ */ (() => ({
  uplo: letter('L', 'U'),
  b: unchecked(),
  driver: oneOf(undefined, 'jacobi'),
  ...FAILURE_OPTIONS,
}))();

function general(fn: string, a: unknown, options: unknown, vectors: boolean): Strided[] {
  const onFailure = readOptions(fn, options, FAILURE_OPTIONS);
  return execute(eigCall(fn, toStrided(fn, a), vectors), onFailure);
}

function hermitian(fn: string, a: unknown, options: unknown, vectors: boolean): Strided[] {
  const chosen = readOptions(fn, options, eighOptions);
  const b = chosen.b === undefined ? undefined : toStrided(fn, chosen.b, 'b');
  try {
    return execute(eighCall(fn, toStrided(fn, a), { ...chosen, vectors, b }), chosen);
  } catch (error) {
    if (!(error instanceof LinAlgError) || error.code !== 'NOT_POSITIVE_DEFINITE') throw error;
    // Of the two matrices, only b has to be definite.
    throw new LinAlgError(error.message.replace('the matrix', 'b'), error.code, error.indices);
  }
}

/**
 * The eigenvalues and right eigenvectors of each matrix of (...,n,n), always complex. The values are
 * in no set order, and each vector has length 1.
 */
export function eig<A extends ArrayInput>(a: A, options?: FailureOptions): EigResult<A> {
  checkArity('eig', arguments, 2);
  const [eigenvalues, eigenvectors] = general('eig', a, options, true);
  return named({ eigenvalues, eigenvectors });
}

/** The eigenvalues of each matrix, always complex and in no set order: (...,n,n) to (...,n). */
export function eigvals<A extends ArrayInput>(a: A, options?: FailureOptions): ComplexArray<A> {
  checkArity('eigvals', arguments, 2);
  return wrap(general('eigvals', a, options, false)[0]);
}

/**
 * The eigenvalues and orthonormal eigenvectors of each Hermitian matrix of (...,n,n), of which one
 * triangle is read. With `b`, the vectors have vᴴ b v = I.
 */
export function eigh<A extends ArrayInput, B extends ArrayInput = A>(
  a: A,
  options?: EighOptions<B>,
): EighResult<A, NoInfer<B>> {
  checkArity('eigh', arguments, 2);
  const [eigenvalues, eigenvectors] = hermitian('eigh', a, options, true);
  return named({ eigenvalues, eigenvectors });
}

/** The eigenvalues of each Hermitian matrix, ascending: (...,n,n) to (...,n). */
export function eigvalsh<A extends ArrayInput, B extends ArrayInput = A>(
  a: A,
  options?: EighOptions<B>,
): RealArray<A, NoInfer<B>> {
  checkArity('eigvalsh', arguments, 2);
  return wrap(hermitian('eigvalsh', a, options, false)[0]);
}
