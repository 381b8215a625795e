// The basic ways to make an array.
import { formatShape, ShapeError } from '../../errors.js';
import { diagonals } from '../../ops/matrix/diagonals.js';
import { checkArity, readOptions, unchecked } from '../../options.js';
import {
  dtypeOption,
  integerOption,
  readDTypeOptions,
  readFinite,
  readLength,
  readShape,
  splitOptions,
  type DTypeOptions,
  type ShapeInput,
} from '../../strided/arguments.js';
import { asDType, cast, copyInto } from '../../strided/copy.js';
import type { DType } from '../../strided/dtype.js';
import { toStrided, type ArrayInput, type DTypeOf } from '../../strided/input.js';
import { allocate, type Strided } from '../../strided/strided.js';
import { lengthOf, reshape } from '../../strided/views.js';
import { LnArray, wrap } from '../lnarray.js';

/** The options of `array` and `asarray`. */
export interface ArrayOptions<D extends DType = DType> extends DTypeOptions<D> {
  /** A shape to give the elements, taken in row-major order. One length may be -1. */
  shape?: ShapeInput;
}

/** The option that picks a diagonal. */
export interface DiagonalOptions {
  /** 0, the default, is the main diagonal. Positive ones lie above it. */
  k?: number;
}

function convert(fn: string, source: Strided, options: unknown, copy: boolean): Strided {
  const { dtype = source.dtype, shape } = readOptions(fn, options, {
    dtype: dtypeOption(),
    shape: unchecked<ShapeInput>(),
  });
  const result = copy ? cast(fn, source, dtype) : asDType(fn, source, dtype);
  return shape === undefined ? result : reshape(fn, result, shape);
}

/**
 * A new row-major array with a copy of `data`.
 *
 * @example
 * ```js
 * import { array } from 'lnarray';
 *
 * const a = array([[1, 2, 3], [4, 5, 6]], { dtype: 'int32' });
 * console.log(a.shape, a.dtype, a.get(1, 0)); // => [2, 3] int32 4
 * ```
 */
export function array<T extends ArrayInput, D extends DType = DTypeOf<T>>(
  data: T,
  options?: ArrayOptions<D>,
): LnArray<NoInfer<D>> {
  checkArity('array', arguments, 2);
  // Reading nested arrays has copied them already.
  return wrap(convert('array', toStrided('array', data, 'data'), options, !Array.isArray(data)));
}

/** `data` as an array, which shares its memory where it can. */
export function asarray<T extends ArrayInput, D extends DType = DTypeOf<T>>(
  data: T,
  options?: ArrayOptions<D>,
): LnArray<NoInfer<D>> {
  checkArity('asarray', arguments, 2);
  const result = convert('asarray', toStrided('asarray', data, 'data'), options, false);
  return adopt(result);
}

/** Wraps a record, unless it is already an `LnArray` of this copy of the package. */
export function adopt<D extends DType>(record: Strided): LnArray<D> {
  return Object.getPrototypeOf(record) === LnArray.prototype
    ? (record as LnArray<D>)
    : wrap(record);
}

/** A new array of zeros, on behalf of `fn`, from a user's shape and `{ dtype }`. */
export function blank(fn: string, shape: unknown, options: unknown): Strided {
  return allocate(fn, readShape(fn, shape), readDTypeOptions(fn, options) ?? 'float64');
}

/** Sets every element of `target` to 1. */
export function fillOnes(fn: string, target: Strided): Strided {
  copyInto(target, toStrided(fn, 1), fn);
  return target;
}

/**
 * An array of zeros, by default float64.
 *
 * @example
 * ```js
 * import { zeros } from 'lnarray';
 *
 * console.log(zeros([2, 3])); // => array([[0., 0., 0.], [0., 0., 0.]])
 * ```
 */
export function zeros<D extends DType = 'float64'>(
  shape: ShapeInput,
  options?: DTypeOptions<D>,
): LnArray<NoInfer<D>> {
  checkArity('zeros', arguments, 2);
  return wrap(blank('zeros', shape, options));
}

/** An array of ones, by default float64. */
export function ones<D extends DType = 'float64'>(
  shape: ShapeInput,
  options?: DTypeOptions<D>,
): LnArray<NoInfer<D>> {
  checkArity('ones', arguments, 2);
  return wrap(fillOnes('ones', blank('ones', shape, options)));
}

/**
 * An (n,n) matrix with ones on the diagonal `k`, by default the main one. Default dtype float64.
 *
 * @example
 * ```js
 * import { eye } from 'lnarray';
 *
 * console.log(eye(2)); // => array([[1., 0.], [0., 1.]])
 * ```
 */
export function eye<D extends DType = 'float64'>(
  n: number,
  options?: DTypeOptions<D> & DiagonalOptions,
): LnArray<NoInfer<D>>;
/**
 * An (n,m) matrix with ones on the diagonal `k`, by default the main one. Default dtype float64.
 */
export function eye<D extends DType = 'float64'>(
  n: number,
  m: number,
  options?: DTypeOptions<D> & DiagonalOptions,
): LnArray<NoInfer<D>>;
export function eye(...args: unknown[]): LnArray {
  checkArity('eye', args, 3);
  const [[n, m = n, extra], trailing] = splitOptions(args);
  const shape = [readLength('eye', 'n', n), readLength('eye', 'm', m)];
  const options = extra ?? trailing;
  const { k, dtype } = readOptions('eye', options, { k: integerOption(0), dtype: dtypeOption() });
  const result = allocate('eye', shape, dtype ?? 'float64');
  fillOnes('eye', diagonals(result, k));
  return wrap(result);
}

/**
 * The matrix with the vector `v` on its diagonal `k`, or a copy of that diagonal of a matrix.
 *
 * @example
 * ```js
 * import { diag } from 'lnarray';
 *
 * console.log(diag([1, 2])); // => array([[1., 0.], [0., 2.]])
 * console.log(diag([[1, 2], [3, 4]])); // => array([1., 4.])
 * ```
 */
export function diag<T extends ArrayInput>(v: T, options?: DiagonalOptions): LnArray<DTypeOf<T>> {
  checkArity('diag', arguments, 2);
  const { k } = readOptions('diag', options, { k: integerOption(0) });
  const source = toStrided('diag', v, 'v');
  if (source.shape.length === 2) return wrap(cast('diag', diagonals(source, k), source.dtype));
  if (source.shape.length !== 1) {
    throw new ShapeError(
      `diag: v must be a vector or one matrix, but is ${formatShape(source.shape)}. ` +
        'For a stack of diagonal matrices, use diagEmbed(v).',
    );
  }
  return wrap(embedded('diag', source, k));
}

/** The matrices with each vector on their diagonal `k`: (...,n) to (...,n + |k|,n + |k|). */
export function diagEmbed<T extends ArrayInput>(
  v: T,
  options?: DiagonalOptions,
): LnArray<DTypeOf<T>> {
  checkArity('diagEmbed', arguments, 2);
  const { k } = readOptions('diagEmbed', options, { k: integerOption(0) });
  return wrap(embedded('diagEmbed', toStrided('diagEmbed', v, 'v'), k));
}

function embedded(fn: string, vectors: Strided, k: number): Strided {
  const n = lengthOf(fn, vectors, -1) + Math.abs(k);
  const result = allocate(fn, [...vectors.shape.slice(0, -1), n, n], vectors.dtype);
  copyInto(diagonals(result, k), vectors);
  return result;
}

/** The float64 vector from `start`, in steps of `step`, up to but not including `stop`. */
export function steps(fn: string, start: number, stop: number, step: number): Strided<'float64'> {
  if (step === 0) throw new RangeError(`${fn}: step must not be 0.`);
  const isAhead = Math.sign(stop - start) === Math.sign(step);
  const result = allocate(fn, [isAhead ? Math.ceil((stop - start) / step) || 1 : 0], 'float64');
  // NumPy steps by the difference of the first two elements, as rounded.
  const delta = start + step - start;
  for (let i = 0; i < result.data.length; i++) result.data[i] = i === 0 ? start : start + i * delta;
  return result;
}

/**
 * The numbers 0, 1, 2, … below `stop`, by default float64.
 *
 * @example
 * ```js
 * import { arange } from 'lnarray';
 *
 * console.log(arange(6).reshape(2, 3)); // => array([[0., 1., 2.], [3., 4., 5.]])
 * ```
 */
export function arange<D extends DType = 'float64'>(
  stop: number,
  options?: DTypeOptions<D>,
): LnArray<NoInfer<D>>;
/** The numbers `start`, `start` + 1, … below `stop`, by default float64. */
export function arange<D extends DType = 'float64'>(
  start: number,
  stop: number,
  options?: DTypeOptions<D>,
): LnArray<NoInfer<D>>;
/** The numbers from `start` up to, but not including, `stop`, `step` apart. By default float64. */
export function arange<D extends DType = 'float64'>(
  start: number,
  stop: number,
  step: number,
  options?: DTypeOptions<D>,
): LnArray<NoInfer<D>>;
export function arange(...args: unknown[]): LnArray {
  const fn = 'arange';
  checkArity(fn, args, 4);
  const [values, options] = splitOptions(args);
  const [start, stop, step = 1, extra = options] = values.length < 2 ? [0, ...values] : values;
  const dtype = readDTypeOptions(fn, extra) ?? 'float64';
  const range = steps(
    fn,
    readFinite(fn, 'start', start),
    readFinite(fn, 'stop', stop),
    readFinite(fn, 'step', step),
  );
  return wrap(asDType(fn, range, dtype));
}
