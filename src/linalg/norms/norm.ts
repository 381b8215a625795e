// Vector and matrix norms.
import { wrap, wrapOnce, type OutOptions } from '../../array/lnarray.js';
import type { RealArray } from '../../array/results.js';
import { describe, formatShape, ShapeError } from '../../errors.js';
import { coreSizes } from '../../ops/matrix/core-sizes.js';
import {
  MATRIX_ORDERS,
  matrixNorms,
  vectorNorms,
  type MatrixOrder,
} from '../../ops/matrix/norms.js';
import { checkArity, flag, oneOf, option, readOptions, unchecked } from '../../options.js';
import type { OptionValues } from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import { readAxes } from '../../strided/arguments.js';
import { asDType, copyInto } from '../../strided/copy.js';
import { realOf, type RealOf } from '../../strided/dtype.js';
import { toStrided, type ArrayInput, type DTypeOf } from '../../strided/input.js';
import { checkOut, OUT_OPTION } from '../../strided/out.js';
import type { Strided } from '../../strided/strided.js';
import { permuted, reshape } from '../../strided/views.js';

/** The options of `vectorNorm`. */
export interface VectorNormOptions {
  /**
   * The p of the norm, by default 2. 0 counts the nonzero entries. Infinity takes the largest
   * magnitude, and -Infinity the smallest.
   */
  ord?: number;
  /** The axis or axes whose elements make one vector. By default, all of them. */
  axis?: number | readonly number[] | null;
  /** Whether the reduced axes stay, with length 1. By default they do not. */
  keepdims?: boolean;
}

/** The options of `matrixNorm`. Only the orders ±2 and `'nuc'`, which need an SVD, can fail. */
export interface MatrixNormOptions extends FailureOptions {
  /**
   * `'fro'`, the default; `'nuc'`, the sum of the singular values; or the largest column sum (1),
   * singular value (2) or row sum (Infinity). The negatives of those take the smallest.
   */
  ord?: 'fro' | 'nuc' | number;
  /** Whether the two axes stay, with length 1. By default they do not. */
  keepdims?: boolean;
}

/** The options of `norm`. */
export interface NormOptions extends FailureOptions {
  /** An order of `vectorNorm` or `matrixNorm`. By default 2, which for a matrix is spectral. */
  ord?: 'fro' | 'nuc' | number;
  /**
   * One axis for vector norms, or a pair for matrix norms. By default the last, or the last two for
   * `'fro'` and `'nuc'`. `null` takes the whole array, as NumPy does by default.
   */
  axis?: number | readonly number[] | null;
  /** Whether the reduced axes stay, with length 1. By default they do not. */
  keepdims?: boolean;
}

const isNumber = (value: unknown): value is number =>
  typeof value === 'number' && !Number.isNaN(value);

const vectorOptions = /* @__PURE__ */ (() => ({
  ord: option(2, 'a number', isNumber),
  axis: unchecked(),
  keepdims: flag(false),
}))();

const matrixOptions = /* @__PURE__ */ (() => ({
  ord: oneOf<readonly MatrixOrder[]>(...MATRIX_ORDERS),
  keepdims: flag(false),
  ...FAILURE_OPTIONS,
}))();

const normOptions = /* @__PURE__ */ (() => ({
  ord: option<MatrixOrder | undefined>(
    undefined,
    "a number, 'fro' or 'nuc'",
    (ord) => isNumber(ord) || matrixOptions.ord.accepts(ord),
  ),
  axis: unchecked(),
  keepdims: flag(false),
  ...FAILURE_OPTIONS,
  ...OUT_OPTION,
}))();

/**
 * Applies `norms` to a view of x with `axes` last. The result gets the real dtype of x and, if
 * `keepdims`, those axes back with length 1.
 */
function reduced(
  fn: string,
  x: Strided,
  axes: readonly number[],
  keepdims: boolean,
  norms: (moved: Strided) => Strided,
): Strided {
  const others = [...x.shape.keys()].filter((axis) => !axes.includes(axis));
  const result = asDType(fn, norms(permuted(x, [...others, ...axes])), realOf(x.dtype));
  if (!keepdims) return result;
  const shape = x.shape.map((length, axis) => (axes.includes(axis) ? 1 : length));
  return reshape(fn, result, shape);
}

function overVectors(fn: string, x: Strided, axis: unknown, p: number, keepdims: boolean): Strided {
  const axes = axis == null ? [...x.shape.keys()] : readAxes(fn, axis, x.shape.length);
  return reduced(fn, x, axes, keepdims, (moved) => vectorNorms(fn, moved, p, axes.length));
}

/** The p-norm over some axes, by default all. It overflows only if the true value does. */
export function vectorNorm<A extends ArrayInput>(x: A, options?: VectorNormOptions): RealArray<A> {
  checkArity('vectorNorm', arguments, 2);
  const { ord, axis, keepdims } = readOptions('vectorNorm', options, vectorOptions);
  return wrap(overVectors('vectorNorm', toStrided('vectorNorm', x, 'x'), axis, ord, keepdims));
}

/** The norm of each matrix, by default Frobenius's: (...,m,n) to (...). */
export function matrixNorm<A extends ArrayInput>(x: A, options?: MatrixNormOptions): RealArray<A> {
  const fn = 'matrixNorm';
  checkArity(fn, arguments, 2);
  const chosen = readOptions(fn, options, matrixOptions);
  const array = toStrided(fn, x, 'x');
  coreSizes(fn, 'x(m,n)', array);
  const axes = [array.shape.length - 2, array.shape.length - 1];
  return wrap(
    reduced(fn, array, axes, chosen.keepdims, (a) => matrixNorms(fn, a, chosen.ord, chosen)),
  );
}

/** The axes that `norm` reduces, when it is not to take the whole array as one vector. */
function axesFor(x: Strided, axis: unknown, ord: MatrixOrder): number[] {
  const ndim = x.shape.length;
  if (axis === undefined) {
    const isMatrix = typeof ord === 'string';
    coreSizes('norm', isMatrix ? 'x(m,n)' : 'x(n)', x);
    return isMatrix ? [ndim - 2, ndim - 1] : [ndim - 1];
  }
  const axes = axis === null ? [...x.shape.keys()] : readAxes('norm', axis, ndim);
  if (axes.length === 1 || axes.length === 2) return axes;
  if (axis === null) {
    throw new ShapeError(
      `norm: with an ord and axis: null, x must be 1-D or 2-D, but it is ${formatShape(x.shape)}.`,
    );
  }
  throw new TypeError(
    `norm: axis must name one axis or two, but it names ${axes.length}. vectorNorm takes any number.`,
  );
}

function normOf(array: Strided, chosen: OptionValues<typeof normOptions>): Strided {
  const { ord = 2, axis, keepdims } = chosen;
  if (axis === null && chosen.ord === undefined) {
    return overVectors('norm', array, axis, 2, keepdims);
  }
  const axes = axesFor(array, axis, ord);
  if (axes.length === 1 && isNumber(ord)) {
    return overVectors('norm', array, axes, ord, keepdims);
  }
  if (axes.length === 2 && matrixOptions.ord.accepts(ord)) {
    const onFailure = { onError: chosen.onError, checkFinite: chosen.checkFinite };
    return reduced('norm', array, axes, keepdims, (a) => matrixNorms('norm', a, ord, onFailure));
  }
  const [kind, { expected }] =
    axes.length === 1 ? ['vector', vectorOptions.ord] : ['matrix', matrixOptions.ord];
  throw new TypeError(
    `norm: the ord of a ${kind} norm must be ${expected}, but got ${describe(ord)}.`,
  );
}

/**
 * A vector or matrix norm, which overflows only if the true value does. By default it is the 2-norm
 * of each vector along the last axis: (...,n) to (...). `linalg.norm` has NumPy's default.
 *
 * @example
 * ```js
 * import { norm } from 'lnarray';
 *
 * console.log(norm([3, 4]).item()); // => 5
 * // A matrix gives the norm of each row, unless `ord` is a matrix norm.
 * console.log(norm([[3, 4], [0, 12]])); // => array([5., 12.])
 * console.log(norm([[3, 4], [0, 12]], { ord: 'fro' }).item()); // => 13
 * ```
 */
export function norm<A extends ArrayInput>(
  x: A,
  options?: NormOptions & OutOptions<NoInfer<RealOf<DTypeOf<A>>>>,
): RealArray<A> {
  checkArity('norm', arguments, 2);
  const chosen = readOptions('norm', options, normOptions);
  const result = normOf(toStrided('norm', x, 'x'), chosen);
  if (chosen.out) copyInto(checkOut('norm', chosen.out, result.shape, result.dtype), result);
  return wrapOnce(chosen.out ?? result);
}
