// The truncated SVD, and partial Hermitian eigenproblems, of large matrices and operators.
import { wrap, type LnArray } from '../../array/lnarray.js';
import {
  inOrder,
  named,
  type FloatArray,
  type RealArray,
  type Results,
} from '../../array/results.js';
import { formatShape, ShapeError } from '../../errors.js';
import { coreSizes } from '../../ops/matrix/core-sizes.js';
import {
  checkArity,
  flag,
  oneOf,
  option,
  readOptions,
  unchecked,
  type OptionValues,
} from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import { integerOption } from '../../strided/arguments.js';
import { cast, packed } from '../../strided/copy.js';
import { commonFloat, isComplex, type FloatDType } from '../../strided/dtype.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import { isSameShape, type Strided } from '../../strided/strided.js';
import { adjoint, conjugated, transposed } from '../../strided/views.js';
import type { EighResult } from '../eigen/eigh.js';
import type { SvdResult } from '../svd/svd.js';
import { generalizedPairs, type Generalized } from './generalized.js';
import { decomposeCarefully } from './ill-conditioned.js';
import type { LinearOperator } from './linear-operator.js';
import { decomposeArray } from './on-array.js';
import { isOperator, productOf, type Matrix } from './products.js';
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
  /**
   * A vector of min(m, n) entries for the iteration to start from, beside its random ones. It serves
   * every matrix of a stack.
   */
  v0?: ArrayInput;
}

/** The options of `svds`. */
export interface SvdsOptions extends IterationOptions {
  /**
   * Whether to compute the singular vectors, as by default. With `false`, the result is s alone.
   */
  computeUv?: boolean;
}

/** The options of `svds` for the vectors of one side. */
export interface OneSidedSvdsOptions<Side = 'u' | 'vh'> extends IterationOptions {
  /** Which singular vectors to compute: the left, `'u'`, or the right, `'vh'`. The others are `null`. */
  returnSingularVectors: Side;
}

/** The result of `svds` with the vectors of one side. */
export type OneSidedSvdsResult<A, Side> = Results<
  {
    u: Side extends 'u' ? FloatArray<A> : null;
    s: RealArray<A>;
    vh: Side extends 'vh' ? FloatArray<A> : null;
  },
  ['u', 's', 'vh']
>;

/** The options of `eigsh`. */
export interface EigshOptions extends IterationOptions {
  /**
   * Which eigenvalues to find: the largest in magnitude, `'LM'`, as by default; the largest,
   * `'LA'`; or the smallest, `'SA'`. With `sigma` they are the nearest to it, the nearest above it,
   * and the nearest below it.
   */
  which?: 'LM' | 'LA' | 'SA';
  /** The shift: finds the eigenvalues near this number, which may be one of them. */
  sigma?: number;
}

/** The options of `eigsh` for a v = λ b v, and for a shift with an operator. */
export interface GeneralizedEigshOptions<A = ArrayInput, B = A> extends EigshOptions {
  /**
   * The b of a v = λ b v: a Hermitian positive definite array (...,n,n) or operator. The eigenvectors
   * then have vᴴ b v = I.
   */
  b?: B;
  /**
   * Solves (a − shift b) y = x for a block x (n,r), or with no `sigma` b y = x. It is needed if `b` is
   * an operator, or if `a` is one and `sigma` is given. The shift is `sigma`, unless that is too near an
   * eigenvalue: then it is a number just beside it.
   */
  inverse?: (x: FloatArray<MatrixOf<A>, MatrixOf<B>>, shift: number) => ArrayInput;
}

/** An array of the dtype of `A`, if that is an operator, and otherwise `A`. */
type MatrixOf<A> = A extends LinearOperator<infer D extends FloatDType> ? LnArray<D> : A;

const isWholeFrom = (least: number) => (x: unknown) =>
  Number.isSafeInteger(x) && (x as number) >= least;

const iterationOptions = /* @__PURE__ */ (() => ({
  k: integerOption(6),
  tol: option(0, 'a number from 0 to below 1', (x) => typeof x === 'number' && x >= 0 && x < 1),
  maxIter: option<number | undefined>(undefined, 'a whole number from 1 up', isWholeFrom(1)),
  seed: option(0, 'a whole number from 0 up', isWholeFrom(0)),
  v0: unchecked(),
  ...FAILURE_OPTIONS,
}))();
const svdsOptions = /* @__PURE__ */ (() => ({
  ...iterationOptions,
  computeUv: flag(true),
  returnSingularVectors: oneOf(undefined, 'u', 'vh'),
}))();
const eigshOptions = /* @__PURE__ */ (() => ({
  ...iterationOptions,
  which: oneOf('LM', 'LA', 'SA'),
  sigma: option<number | undefined>(undefined, 'a finite number', Number.isFinite),
  b: unchecked(),
  inverse: option<Generalized['inverse']>(undefined, 'a function', (x) => typeof x === 'function'),
}))();

const readMatrix = (fn: string, input: unknown, name?: string): Matrix =>
  isOperator(input) ? input : toStrided(fn, input, name);

/** Reads the starting vector, as a copy in the dtype of the problem. */
function readStart(fn: string, input: unknown, n: number, dtype: FloatDType): Strided {
  const given = toStrided(fn, input, 'v0');
  if (!isSameShape(given.shape, [n])) {
    throw new ShapeError(`${fn}: v0 must be (${n},), but it is ${formatShape(given.shape)}.`);
  }
  if (isComplex(given.dtype) && !isComplex(dtype)) {
    throw new TypeError(
      `${fn}: the matrix is ${dtype}, so v0 must be real, but it is ${given.dtype}.`,
    );
  }
  const v0 = cast(fn, given, dtype);
  if (v0.data.every(Number.isFinite)) return v0;
  throw new RangeError(`${fn}: v0 must be finite in ${dtype}, but it has NaN or Inf.`);
}

/** Checks the shape of `a` and the options against it. */
function requestFor(
  task: Pick<Request, 'fn' | 'which' | 'hasU' | 'hasVh'>,
  a: Matrix,
  dtype: FloatDType,
  chosen: OptionValues<typeof iterationOptions>,
): Request {
  const { fn, which } = task;
  if (!isOperator(a)) coreSizes(fn, which === 'singular' ? 'a(m,n)' : 'a(n,n)', a);
  const [rows, cols] = a.shape.slice(-2);
  const shape = formatShape(a.shape);
  if (which !== 'singular' && rows !== cols) {
    throw new ShapeError(`${fn}: the operator must be square, but it is ${shape}.`);
  }
  const n = Math.min(rows, cols);
  const { k, tol, seed, maxIter = Math.max(n, 1000) } = chosen;
  if (k < 1 || k > n) {
    const range = n === 0 ? 'it has no values to find' : `k must be from 1 to ${n}`;
    throw new RangeError(`${fn}: a is ${shape}, so ${range}, but k is ${k}.`);
  }
  const v0 = chosen.v0 === undefined ? undefined : readStart(fn, chosen.v0, n, dtype);
  return { ...task, k, tol, maxIter, seed, v0 };
}

/**
 * Computes u, the values and vh for `svds` or `eigsh`. A wide matrix is transposed first, and its
 * left and right vectors are swapped afterwards.
 */
function partialDecomposition(given: Request, a: Matrix, onFailure: FailureOptions): Strided[] {
  const { fn, which, hasU, hasVh, v0 } = given;
  const [rows, cols] = a.shape.slice(-2);
  const [m, n, isWide] = [Math.max(rows, cols), Math.min(rows, cols), rows < cols];
  const request = isWide ? { ...given, hasU: hasVh, hasVh: hasU } : given;

  let done;
  if (isOperator(a)) {
    const plain = productOf(fn, a, 'matmul');
    const other = which === 'singular' ? productOf(fn, a, 'adjointMatmul') : plain;
    const sides = isWide ? { forward: other, adjoint: plain } : { forward: plain, adjoint: other };
    done = decomposeCarefully(request, { m, n, dtype: a.dtype, ...sides }, onFailure);
  } else if (isWide) {
    done = decomposeArray({ ...request, v0: v0 && conjugated(fn, v0) }, transposed(a));
  } else done = decomposeArray(request, a);
  const [u, values, vh] = checkConvergence(request, done, onFailure);
  if (!isWide) return [u, values, vh];
  const transposedBack = (x: Strided): Strided =>
    packed(fn, isOperator(a) ? adjoint(fn, x) : transposed(x), x.dtype);
  return [transposedBack(vh), values, transposedBack(u)];
}

/**
 * The k largest singular values of each matrix of (...,m,n), or of an operator, with only u
 * (...,m,k) or only vh (...,k,n).
 */
export function svds<A extends ArrayInput | LinearOperator, Side extends 'u' | 'vh'>(
  a: A,
  options: OneSidedSvdsOptions<Side>,
): OneSidedSvdsResult<MatrixOf<A>, Side>;
/**
 * The k largest singular values of each matrix of (...,m,n), or of an operator, with their vectors:
 * u (...,m,k), s (...,k) and vh (...,k,n). As in `svd`, and unlike in SciPy, s is descending.
 *
 * @example
 * ```js
 * import { diag, svds } from 'lnarray';
 *
 * const { u, s, vh } = svds(diag([1, 4, 2, 3]), { k: 2 });
 * console.log(s); // => array([4., 3.])
 * console.log(u.shape, vh.shape); // => [4, 2] [2, 4]
 * ```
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
export function svds(input: ArrayInput | LinearOperator, options?: SvdsOptions): unknown {
  const fn = 'svds';
  checkArity(fn, arguments, 2);
  const chosen = readOptions(fn, options, svdsOptions);
  const { computeUv, returnSingularVectors: side } = chosen;
  if (side && !computeUv) {
    throw new TypeError(`${fn}: returnSingularVectors is '${side}', but computeUv is false.`);
  }
  const a = readMatrix(fn, input);
  const [hasU, hasVh] = [computeUv && side !== 'vh', computeUv && side !== 'u'];
  const request = requestFor({ fn, which: 'singular', hasU, hasVh }, a, commonFloat(a), chosen);
  const [u, s, vh] = partialDecomposition(request, a, chosen);
  if (!computeUv) return wrap(s);
  return inOrder({ u: hasU ? wrap(u) : null, s: wrap(s), vh: hasVh ? wrap(vh) : null });
}

/**
 * k eigenvalues (...,k), ascending, and their eigenvectors (...,n,k), of each Hermitian matrix of
 * (...,n,n) or of a Hermitian operator. As in `eigh`, only the lower triangle of an array is read.
 *
 * @example
 * ```js
 * import { diag, eigsh } from 'lnarray';
 *
 * const { eigenvalues } = eigsh(diag([1, 4, 2, 3]), { k: 2, which: 'SA' });
 * console.log(eigenvalues); // => array([1., 2.])
 * ```
 */
export function eigsh<
  A extends ArrayInput | LinearOperator,
  B extends ArrayInput | LinearOperator = A,
>(a: A, options?: GeneralizedEigshOptions<A, B>): EighResult<MatrixOf<A>, MatrixOf<B>>;
export function eigsh(input: ArrayInput | LinearOperator, options?: EigshOptions): unknown {
  const fn = 'eigsh';
  checkArity(fn, arguments, 2);
  const chosen = readOptions(fn, options, eigshOptions);
  const { which, sigma, inverse } = chosen;
  const a = readMatrix(fn, input);
  const b = chosen.b === undefined ? undefined : readMatrix(fn, chosen.b, 'b');
  const request = requestFor(
    { fn, which, hasU: true, hasVh: false },
    a,
    commonFloat(a, b ?? a),
    chosen,
  );
  if (b || sigma !== undefined) {
    const [eigenvalues, eigenvectors] = generalizedPairs(request, { a, b, sigma, inverse }, chosen);
    return named({ eigenvalues, eigenvectors });
  }
  if (inverse) throw new TypeError(`${fn}: inverse needs sigma or b.`);
  const [eigenvectors, eigenvalues] = partialDecomposition(request, a, chosen);
  return named({ eigenvalues, eigenvectors });
}
