// The truncated SVD, and partial Hermitian eigenproblems, of large matrices and operators.
import { wrap, type LnArray } from '../../array/lnarray.js';
import { named, type RealArray } from '../../array/results.js';
import { describe, formatShape, ShapeError } from '../../errors.js';
import { coreSizes } from '../../ops/matrix/core-sizes.js';
import { checkArity, flag, oneOf, option, readOptions, type OptionValues } from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import { integerOption } from '../../strided/arguments.js';
import { packed } from '../../strided/copy.js';
import { isComplex, isSingle, type FloatDType } from '../../strided/dtype.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import { isSameShape, type Strided } from '../../strided/strided.js';
import { adjoint, transposed } from '../../strided/views.js';
import type { EighResult } from '../eigen/eigh.js';
import type { SvdResult } from '../svd/svd.js';
import type { LinearOperator } from './linear-operator.js';
import { decomposeArray } from './on-array.js';
import { decomposeOperator, type Product } from './on-operator.js';
import { checkConvergence, type Request } from './request.js';

/** The options that `svds` and `eigsh` share. */
export interface IterationOptions extends FailureOptions {
  /** How many values are wanted, from 1 to min(m, n). By default, 6. */
  k?: number;
  /** The largest residual, relative to the norm of a. With 0, the default, it is near rounding. */
  tol?: number;
  /**
   * The most restarts, each of which fills the Krylov basis. By default min(m, n), and at least
   * 1000.
   */
  maxIter?: number;
  /** Chooses the random vectors that the iteration starts from. By default, 0. */
  seed?: number;
}

/** The options of `svds`. */
export interface SvdsOptions extends IterationOptions {
  /**
   * Whether to compute the singular vectors, as by default. With `false`, the result is s alone.
   */
  computeUv?: boolean;
}

/** The options of `eigsh`. */
export interface EigshOptions extends IterationOptions {
  /**
   * Which eigenvalues to find: the largest in magnitude, `'LM'`, as by default; the largest,
   * `'LA'`; or the smallest, `'SA'`.
   */
  which?: 'LM' | 'LA' | 'SA';
}

/** An array of the dtype of `A`, if that is an operator, and otherwise `A`. */
type MatrixOf<A> = A extends LinearOperator<infer D extends FloatDType> ? LnArray<D> : A;

const isFrom = (least: number) => (x: unknown) => Number.isSafeInteger(x) && (x as number) >= least;

const iterationOptions = /* @__PURE__ */ (() => ({
  k: integerOption(6),
  tol: option(0, 'a number from 0 to below 1', (x) => typeof x === 'number' && x >= 0 && x < 1),
  maxIter: option<number | undefined>(undefined, 'a whole number from 1 up', isFrom(1)),
  seed: option(0, 'a whole number from 0 up', isFrom(0)),
  ...FAILURE_OPTIONS,
}))();
const svdsOptions = /* @__PURE__ */ (() => ({ ...iterationOptions, computeUv: flag(true) }))();
const eigshOptions = /* @__PURE__ */ (() => ({
  ...iterationOptions,
  which: oneOf('LM', 'LA', 'SA'),
}))();

function isOperator(a: unknown): a is LinearOperator {
  return (a as Partial<LinearOperator> | null)?.[Symbol.toStringTag] === 'LinearOperator';
}

/** A callback of an operator, whose every result is checked. */
function productOf(fn: string, a: LinearOperator, name: 'matmul' | 'adjointMatmul'): Product {
  const { dtype, shape, [name]: callback } = a;
  if (!callback) {
    throw new TypeError(
      `${fn}: the operator needs ${name}, its conjugate transpose times a block.`,
    );
  }
  const of = (block: Strided): Strided => {
    const given = formatShape(block.shape);
    const expected = [shape[name === 'matmul' ? 0 : 1], block.shape[1]];
    const returned: unknown = callback(wrap(block));
    if (returned instanceof Promise) {
      throw new TypeError(`${fn}: ${name} must be synchronous, but gave ${describe(returned)}.`);
    }
    const y = toStrided(fn, returned, `the result of ${name}`);
    if (!isSameShape(y.shape, expected)) {
      throw new ShapeError(
        `${fn}: the operator is ${formatShape(shape)}, so ${name} must turn ${given} into ` +
          `${formatShape(expected)}, but it returned ${formatShape(y.shape)}.`,
      );
    }
    if ((isComplex(y.dtype) && !isComplex(dtype)) || (isSingle(y.dtype) && !isSingle(dtype))) {
      throw new TypeError(
        `${fn}: the operator is ${dtype}, but ${name} returned ${y.dtype}. ` +
          `Pass { dtype: '${y.dtype}' } to linearOperator.`,
      );
    }
    return packed(fn, y, dtype);
  };
  return { name, of };
}

/**
 * Computes u, the values and vh for `svds` or `eigsh`. A wide matrix is transposed first, and its
 * left and right vectors are swapped afterwards.
 */
function partialDecomposition(
  { fn, which, hasVectors }: Pick<Request, 'fn' | 'which' | 'hasVectors'>,
  input: unknown,
  chosen: OptionValues<typeof iterationOptions>,
): Strided[] {
  const a = isOperator(input) ? input : toStrided(fn, input);
  if (!isOperator(a)) coreSizes(fn, which === 'singular' ? 'a(m,n)' : 'a(n,n)', a);
  const [rows, cols] = a.shape.slice(-2);
  const shape = formatShape(a.shape);
  if (which !== 'singular' && rows !== cols) {
    throw new ShapeError(`${fn}: the operator must be square, but it is ${shape}.`);
  }
  const [m, n, isWide] = [Math.max(rows, cols), Math.min(rows, cols), rows < cols];
  const { k, tol, seed, maxIter = Math.max(n, 1000) } = chosen;
  if (k < 1 || k > n) {
    const range = n === 0 ? 'it has no values to find' : `k must be from 1 to ${n}`;
    throw new RangeError(`${fn}: a is ${shape}, so ${range}, but k is ${k}.`);
  }
  const request = { fn, which, hasVectors, k, tol, maxIter, seed };

  let done;
  if (isOperator(a)) {
    const plain = productOf(fn, a, 'matmul');
    const other = which === 'singular' ? productOf(fn, a, 'adjointMatmul') : plain;
    const sides = isWide ? { forward: other, adjoint: plain } : { forward: plain, adjoint: other };
    done = decomposeOperator(request, { m, n, dtype: a.dtype, ...sides }, chosen);
  } else done = decomposeArray(request, isWide ? transposed(a) : a);
  const [u, values, vh] = checkConvergence(request, done, chosen);
  if (!isWide) return [u, values, vh];
  const transposedBack = (x: Strided): Strided =>
    packed(fn, isOperator(a) ? adjoint(fn, x) : transposed(x), x.dtype);
  return [transposedBack(vh), values, transposedBack(u)];
}

/**
 * The k largest singular values of each matrix of (...,m,n), or of an operator, with their vectors:
 * u (...,m,k), s (...,k) and vh (...,k,n). As in `svd`, and unlike in SciPy, s is descending.
 */
export function svds<A extends ArrayInput | LinearOperator>(
  a: A,
  options?: SvdsOptions & { computeUv?: true },
): SvdResult<MatrixOf<A>>;
/**
 * The k largest singular values (...,k), descending, of each matrix of (...,m,n) or of an operator.
 */
export function svds<A extends ArrayInput | LinearOperator>(
  a: A,
  options: SvdsOptions & { computeUv: false },
): RealArray<MatrixOf<A>>;
/**
 * The k largest singular values of each matrix of (...,m,n), or of an operator, with their vectors
 * unless `computeUv` is false.
 */
export function svds<A extends ArrayInput | LinearOperator>(
  a: A,
  options?: SvdsOptions,
): SvdResult<MatrixOf<A>> | RealArray<MatrixOf<A>>;
export function svds(a: ArrayInput | LinearOperator, options?: SvdsOptions): unknown {
  checkArity('svds', arguments, 2);
  const chosen = readOptions('svds', options, svdsOptions);
  const hasVectors = chosen.computeUv;
  const [u, s, vh] = partialDecomposition({ fn: 'svds', which: 'singular', hasVectors }, a, chosen);
  return hasVectors ? named({ u, s, vh }) : wrap(s);
}

/**
 * k eigenvalues (...,k), ascending, and their eigenvectors (...,n,k), of each Hermitian matrix of
 * (...,n,n) or of a Hermitian operator. As in `eigh`, only the lower triangle of an array is read.
 */
export function eigsh<A extends ArrayInput | LinearOperator>(
  a: A,
  options?: EigshOptions,
): EighResult<MatrixOf<A>> {
  checkArity('eigsh', arguments, 2);
  const chosen = readOptions('eigsh', options, eigshOptions);
  const task = { fn: 'eigsh', which: chosen.which, hasVectors: true };
  const [eigenvectors, eigenvalues] = partialDecomposition(task, a, chosen);
  return named({ eigenvalues, eigenvectors });
}
