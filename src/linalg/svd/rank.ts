// The numerical rank of a matrix, and bases of its range and null space.
import { wrap, type LnArray } from '../../array/lnarray.js';
import type { FloatArray } from '../../array/results.js';
import { execute } from '../../broadcast.js';
import { formatShape, ShapeError } from '../../errors.js';
import { eighCall } from '../../ops/calls/eigen.js';
import { isLong } from '../../ops/calls/long-matrices.js';
import { svdCall } from '../../ops/calls/svd.js';
import { mul } from '../../ops/elementwise/arithmetic.js';
import { singularValues, vectorNorms } from '../../ops/matrix/norms.js';
import { rescaled } from '../../ops/matrix/scaling.js';
import { checkArity, flag, option, readOptions, unchecked } from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import { cast } from '../../strided/copy.js';
import { epsilonOf, isComplex, isSingle } from '../../strided/dtype.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import { sliced } from '../../strided/slice.js';
import { allocate, commonShape, sizeOf, type Strided } from '../../strided/strided.js';
import { adjoint, asColumn, fromColumn, reshape } from '../../strided/views.js';
import { walk, type Kernel } from '../../strided/walk.js';

/** The options of `matrixRank`. A threshold is a number, or an array that broadcasts with the stack. */
export interface MatrixRankOptions extends FailureOptions {
  /** Singular values up to this count as zero. */
  tol?: ArrayInput;
  /**
   * Singular values up to this fraction of the largest count as zero. By default, max(m, n) · eps.
   */
  rtol?: ArrayInput;
  /** Takes the matrices to be Hermitian, which is quicker, and reads only their lower triangles. */
  hermitian?: boolean;
}

/** The options of `nullSpace` and `orth`. */
export interface SubspaceOptions extends FailureOptions {
  /**
   * Singular values up to this fraction of the largest count as zero. By default, max(m, n) · eps. A
   * negative number means eps / 2, as it does to LAPACK.
   */
  rcond?: number;
}

const rankOptions = /* @__PURE__ */ (() => ({
  tol: unchecked(),
  rtol: unchecked(),
  hermitian: flag(false),
  ...FAILURE_OPTIONS,
}))();

const subspaceOptions = /* @__PURE__ */ (() => ({
  rcond: option<number | undefined>(
    undefined,
    'a number',
    (value) => typeof value === 'number' && !Number.isNaN(value),
  ),
  ...FAILURE_OPTIONS,
}))();

const defaultCutoff = (a: Strided): number => Math.max(...a.shape.slice(-2)) * epsilonOf(a.dtype);

const countAbove: Kernel = (n, z, iz, sz, x, ix, sx, y, iy, sy) => {
  for (; n > 0; n--, iz += sz, ix += sx, iy += sy) if (Math.abs(x[ix]) > y[iy]) z[iz]++;
};

/** How many of the values (...,k) are above the threshold (...) in magnitude. */
function ranksOf(fn: string, values: Strided, threshold: Strided): Strided {
  const stack = commonShape(values.shape.slice(0, -1), threshold.shape) as number[];
  const counts = allocate(fn, [...stack, 1], 'int32');
  const shape = [...stack, ...values.shape.slice(-1)];
  walk(countAbove, shape, counts, values, asColumn(threshold, fn));
  return fromColumn(counts, fn);
}

/**
 * Reads `tol` or `rtol` as float64, and checks that it is not negative and broadcasts with the
 * stack.
 */
function readThreshold(name: string, value: unknown, a: Strided): Strided {
  const given = toStrided('matrixRank', value, name);
  const threshold = isComplex(given.dtype) ? undefined : cast('matrixRank', given, 'float64');
  if (!threshold?.data.every((entry) => entry >= 0)) {
    throw new TypeError(
      `matrixRank: ${name} must hold real numbers that are not negative, ` +
        `but it holds ${threshold?.data.find((entry) => !(entry >= 0)) ?? given.dtype}.`,
    );
  }
  if (!commonShape(threshold.shape, a.shape.slice(0, -2))) {
    throw new ShapeError(
      `matrixRank: ${name} must broadcast with the stack axes of a, ${formatShape(a.shape)}, ` +
        `but it is ${formatShape(threshold.shape)}.`,
    );
  }
  return threshold;
}

/**
 * The singular values or the eigenvalues of matrices that have been scaled to keep those in range,
 * and the factors that scaled them.
 */
function valuesInRange(
  fn: string,
  a: Strided,
  hermitian: boolean,
  onFailure: FailureOptions,
): [values: Strided, factors?: Strided] {
  // Scaling may copy the input, so long matrices are first tried as they are.
  if (!hermitian && isLong(a)) {
    const values = singularValues(fn, a, onFailure);
    const limit = isSingle(a.dtype) ? 2 ** 64 : 2 ** 512;
    // The largest entry is below the largest singular value, by a factor of at most sqrt(2 m n).
    const least = Math.sqrt(2 * sizeOf(a.shape.slice(-2))) / limit;
    const isExtreme = (norm: number): boolean => norm > limit || (norm > 0 && norm < least);
    if (!vectorNorms(fn, values, Infinity).data.some(isExtreme)) return [values];
  }
  const { scaled, factors } = rescaled(fn, a, hermitian);
  const values = hermitian
    ? execute(eighCall(fn, scaled, { vectors: false }), onFailure)[0]
    : singularValues(fn, scaled, onFailure);
  return [values, factors];
}

/**
 * How many singular values of each matrix are above a threshold: (...,m,n) to (...). A vector is one
 * row. With `onError: 'nan'`, a failed matrix has rank 0.
 *
 * @example
 * ```js
 * import { matrixRank } from 'lnarray';
 *
 * console.log(matrixRank([[1, 2], [2, 4]]).item()); // => 1
 * ```
 */
export function matrixRank(a: ArrayInput, options?: MatrixRankOptions): LnArray<'int32'> {
  const fn = 'matrixRank';
  checkArity(fn, arguments, 2);
  const { tol, rtol, hermitian, ...onFailure } = readOptions(fn, options, rankOptions);
  if (tol !== undefined && rtol !== undefined) {
    throw new TypeError(`${fn}: takes one of tol and rtol, but got both.`);
  }
  const given = toStrided(fn, a);
  const isMatrix = given.shape.length >= 2;
  const matrices = isMatrix ? given : reshape(fn, given, [1, given.shape[0] ?? 1]);
  const isAbsolute = tol !== undefined;
  const threshold = isAbsolute
    ? readThreshold('tol', tol, matrices)
    : readThreshold('rtol', rtol ?? defaultCutoff(matrices), matrices);
  const [values, factors = 1] = valuesInRange(fn, matrices, hermitian && isMatrix, onFailure);
  const unit = isAbsolute ? factors : vectorNorms(fn, values, Infinity);
  return wrap(ranksOf(fn, values, mul(fn, threshold, unit)));
}

/** The singular vectors of one matrix that span its range, from u, or its null space, from vh. */
function basis(fn: string, a: unknown, options: unknown, side: 'u' | 'vh'): Strided {
  const { rcond, ...onFailure } = readOptions(fn, options, subspaceOptions);
  const matrix = toStrided(fn, a);
  if (matrix.shape.length !== 2) {
    throw new ShapeError(
      `${fn}: a must be one matrix, since the shape of the result depends on its rank, ` +
        `but it is ${formatShape(matrix.shape)}.`,
    );
  }
  const request = { computeUv: side, fullMatrices: side === 'vh' };
  const call = { ...svdCall(fn, rescaled(fn, matrix).scaled, request), advice: undefined };
  const [u, { data: s }, vh] = execute(call, onFailure);
  const fraction = rcond ?? defaultCutoff(matrix);
  const cutoff = s[0] * (fraction < 0 ? epsilonOf(matrix.dtype) / 2 : fraction);
  const rank = s.filter((value) => value > cutoff).length;
  // A failed matrix keeps every vector, so that its NaNs are seen.
  const vectors =
    side === 'u'
      ? sliced(fn, u, [':', Number.isNaN(s[0]) ? ':' : `:${rank}`])
      : adjoint(fn, sliced(fn, vh, [`${rank}:`]));
  return cast(fn, vectors, vectors.dtype);
}

/**
 * An orthonormal basis of the null space of one matrix: (m,n) to (n, n − rank).
 *
 * @example
 * ```js
 * import { matmul, nullSpace } from 'lnarray';
 *
 * const basis = nullSpace([[1, 1, 1]]);
 * console.log(basis.shape, matmul([1, 1, 1], basis).allclose(0)); // => [3, 2] true
 * ```
 */
export function nullSpace<A extends ArrayInput>(a: A, options?: SubspaceOptions): FloatArray<A> {
  checkArity('nullSpace', arguments, 2);
  return wrap(basis('nullSpace', a, options, 'vh'));
}

/** An orthonormal basis of the range of one matrix: (m,n) to (m, rank). */
export function orth<A extends ArrayInput>(a: A, options?: SubspaceOptions): FloatArray<A> {
  checkArity('orth', arguments, 2);
  return wrap(basis('orth', a, options, 'u'));
}
