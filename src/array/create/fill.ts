// Arrays that hold one value throughout.
import { diagonals } from '../../ops/matrix/diagonals.js';
import { checkArity, readOptions, unchecked } from '../../options.js';
import {
  dtypeOption,
  readDTypeOptions,
  readLength,
  readShape,
  type DTypeOptions,
  type ShapeInput,
} from '../../strided/arguments.js';
import { copyInto } from '../../strided/copy.js';
import type { DType } from '../../strided/dtype.js';
import { toStrided, type ArrayInput, type DTypeOf } from '../../strided/input.js';
import { allocate, type Strided } from '../../strided/strided.js';
import { wrap, type LnArray } from '../lnarray.js';
import { blank, fillOnes } from './basic.js';

/** The options of `zerosLike` and its kin, which override the dtype or shape of the given array. */
export interface LikeOptions<D extends DType> extends DTypeOptions<D> {
  /** The shape of the result. */
  shape?: ShapeInput;
}

/** An array to be filled in, by default float64. Unlike NumPy's, it starts as zeros. */
export function empty<D extends DType = 'float64'>(
  shape: ShapeInput,
  options?: DTypeOptions<D>,
): LnArray<NoInfer<D>> {
  checkArity('empty', arguments, 2);
  return wrap(blank('empty', shape, options));
}

/** The (n,n) identity matrix, by default float64. */
export function identity<D extends DType = 'float64'>(
  n: number,
  options?: DTypeOptions<D>,
): LnArray<NoInfer<D>> {
  checkArity('identity', arguments, 2);
  const side = readLength('identity', 'n', n);
  const result = blank('identity', [side, side], options);
  fillOnes('identity', diagonals(result));
  return wrap(result);
}

/** An array filled with `value`, which broadcasts and by default gives the dtype. */
export function full<T extends ArrayInput, D extends DType = DTypeOf<T>>(
  shape: ShapeInput,
  value: T,
  options?: DTypeOptions<D>,
): LnArray<NoInfer<D>> {
  checkArity('full', arguments, 3);
  const source = toStrided('full', value, 'value');
  const dtype = readDTypeOptions('full', options) ?? source.dtype;
  const result = allocate('full', readShape('full', shape), dtype);
  copyInto(result, source, 'full');
  return wrap(result);
}

function blankLike(fn: string, a: unknown, options: unknown): Strided {
  const model = toStrided(fn, a);
  const given = readOptions(fn, options, { dtype: dtypeOption(), shape: unchecked() });
  return allocate(fn, readShape(fn, given.shape ?? model.shape), given.dtype ?? model.dtype);
}

/** An array to be filled in, with the shape and dtype of `a`. It starts as zeros. */
export function emptyLike<A extends ArrayInput, D extends DType = DTypeOf<A>>(
  a: A,
  options?: LikeOptions<D>,
): LnArray<NoInfer<D>> {
  checkArity('emptyLike', arguments, 2);
  return wrap(blankLike('emptyLike', a, options));
}

/** Zeros, with the shape and dtype of `a`. */
export function zerosLike<A extends ArrayInput, D extends DType = DTypeOf<A>>(
  a: A,
  options?: LikeOptions<D>,
): LnArray<NoInfer<D>> {
  checkArity('zerosLike', arguments, 2);
  return wrap(blankLike('zerosLike', a, options));
}

/** Ones, with the shape and dtype of `a`. */
export function onesLike<A extends ArrayInput, D extends DType = DTypeOf<A>>(
  a: A,
  options?: LikeOptions<D>,
): LnArray<NoInfer<D>> {
  checkArity('onesLike', arguments, 2);
  return wrap(fillOnes('onesLike', blankLike('onesLike', a, options)));
}

/** An array filled with `value`, which broadcasts, with the shape and dtype of `a`. */
export function fullLike<A extends ArrayInput, D extends DType = DTypeOf<A>>(
  a: A,
  value: ArrayInput,
  options?: LikeOptions<D>,
): LnArray<NoInfer<D>> {
  checkArity('fullLike', arguments, 3);
  const result = blankLike('fullLike', a, options);
  copyInto(result, toStrided('fullLike', value, 'value'), 'fullLike');
  return wrap(result);
}
