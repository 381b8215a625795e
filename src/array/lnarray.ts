// The array class, and the types of the lazy inverses that it gives.
import { dotProduct } from '../ops/calls/dot.js';
import { inverseOf } from '../ops/division/inverse.js';
import type { LazyOperand, Operand, ProductDType } from '../ops/division/lazy-operands.js';
import { multiplyPair, present } from '../ops/division/lazy.js';
import type { RankOptions } from '../ops/division/lstsq.js';
import { binary, unary, type Elementwise } from '../ops/elementwise/apply.js';
import { ABS, ADD, DIV, MUL, NEG, SQRT, SUB } from '../ops/elementwise/arithmetic.js';
import { clip, type Clipped } from '../ops/elementwise/choose.js';
import { allclose, type CloseOptions } from '../ops/elementwise/close.js';
import { POW } from '../ops/elementwise/elementary.js';
import type { Combined, NumberOf } from '../ops/elementwise/operands.js';
import { argExtreme, max, min, truth } from '../ops/reduce/extremes.js';
import type { AxisOptions } from '../ops/reduce/fold.js';
import { prod } from '../ops/reduce/prod-cumulative.js';
import { mean, sum, type SumOf } from '../ops/reduce/sums.js';
import { spread } from '../ops/reduce/variance.js';
import { checkArity } from '../options.js';
import type { FailureOptions } from '../stack/failures.js';
import type { ConditionOptions } from '../stack/ill-conditioning.js';
import { readAxis, readDType, type ShapeInput } from '../strided/arguments.js';
import { cast } from '../strided/copy.js';
import { isComplex, type DataOf, type DType, type FloatDType } from '../strided/dtype.js';
import type { FloatOf, Promote, RealOf, ScalarOf } from '../strided/dtype.js';
import * as elements from '../strided/elements.js';
import type { ArrayJSON } from '../strided/input-types.js';
import { BRAND, isLnArray, toStrided, type ArrayInput, type DTypeOf } from '../strided/input.js';
import { readOut } from '../strided/out.js';
import { toRepr, toText } from '../strided/print.js';
import { isIndexArray, selected, type IndexSpec } from '../strided/select.js';
import { sliced, type SliceSpec } from '../strided/slice.js';
import { sizeOf, type Strided } from '../strided/strided.js';
import { checkBounds } from '../strided/typed.js';
import * as views from '../strided/views.js';
import type { PartOf } from '../strided/views.js';

const JEST_PROPERTIES: unique symbol = /* @__PURE__ */ Symbol.for('@jest/serializableProperties');

/** An n-dimensional array: a strided view of an ordinary typed array. Make one with `array`. */
export class LnArray<D extends DType = DType> implements Strided<D> {
  /** The type of the elements. */
  declare readonly dtype: D;
  /** The storage, which views share. Complex data holds real and imaginary parts in turn. */
  declare readonly data: DataOf<D>;
  /** The length of each axis. */
  declare readonly shape: readonly number[];
  /** The distance between neighbours along each axis, in elements. */
  declare readonly strides: readonly number[];
  /** The position of the first element in `data`, in elements. */
  declare readonly offset: number;

  /** @internal */
  constructor(record: Strided<D>) {
    if (record?.strides === undefined) {
      throw new TypeError('LnArray: the constructor is internal. Use array() or asarray().');
    }
    this.dtype = record.dtype;
    this.data = record.data;
    // Internal records share `shape` and `strides` freely. Users can reach these, so they are
    // copied.
    this.shape = record.shape.slice();
    this.strides = record.strides.slice();
    this.offset = record.offset;
  }

  /**
   * Makes `instanceof` hold for the arrays of every copy of the package, such as ESM and CommonJS.
   */
  static [Symbol.hasInstance](value: unknown): boolean {
    return isLnArray(value);
  }

  /** @internal */
  get [BRAND](): true {
    return true;
  }

  /**
   * @internal Tells Jest to read no getter when it copies an array for a diff. Some refuse the
   * wrong shape, and others give a new array each time.
   */
  get [JEST_PROPERTIES](): string[] {
    return Object.keys(this);
  }

  /** The number of axes. */
  get ndim(): number {
    return this.shape.length;
  }

  /** The number of elements. */
  get size(): number {
    return sizeOf(this.shape);
  }

  /** The number of rows of each matrix: the length of the last axis but one. */
  get rows(): number {
    return views.lengthOf('rows', this, -2);
  }

  /** The number of columns of each matrix: the length of the last axis. */
  get cols(): number {
    return views.lengthOf('cols', this, -1);
  }

  /** The length of one axis. A negative one counts from the end. */
  dim(axis: number): number {
    checkArity('dim', arguments, 1);
    return this.shape[readAxis('dim', axis, this.shape.length)];
  }

  /** The transpose of each matrix, as a view: (...,m,n) to (...,n,m). A vector is unchanged. */
  get t(): LnArray<D> {
    return new LnArray(views.transposed(this));
  }

  /** A view with all the axes in reverse order, as in NumPy. For a stack of matrices, use `mT`. */
  get T(): LnArray<D> {
    return new LnArray(views.reversedAxes(this));
  }

  /** The transpose of each matrix, as a view: (...,m,n) to (...,n,m). A vector is refused. */
  get mT(): LnArray<D> {
    views.lengthOf('mT', this, -2);
    return this.t;
  }

  /** The conjugate transpose of each matrix: a copy if complex, and otherwise a view. */
  get h(): LnArray<D> {
    return new LnArray(views.adjoint('h', checked('h', this)));
  }

  /** Each vector as a matrix of one row, in a view: (...,n) to (...,1,n). */
  get r(): LnArray<D> {
    return new LnArray(views.asRow(this, 'r'));
  }

  /** Each vector as a matrix of one column, in a view: (...,n) to (...,n,1). */
  get c(): LnArray<D> {
    return new LnArray(views.asColumn(this, 'c'));
  }

  /** Each scalar as a 1x1 matrix, in a view: (...) to (...,1,1). */
  get s(): LnArray<D> {
    return new LnArray(views.asScalar(this, 's'));
  }

  /** Each matrix of one row as a vector, in a view: (...,1,n) to (...,n). */
  get ur(): LnArray<D> {
    return new LnArray(views.fromRow(this));
  }

  /** Each matrix of one column as a vector, in a view: (...,n,1) to (...,n). */
  get uc(): LnArray<D> {
    return new LnArray(views.fromColumn(this));
  }

  /** Each 1x1 matrix as a scalar, in a view: (...,1,1) to (...). */
  get us(): LnArray<D> {
    return new LnArray(views.fromScalar(this));
  }

  /** The real parts, as a view. */
  get real(): LnArray<PartOf<D>> {
    return new LnArray(views.realPart<D>(this));
  }

  /** The imaginary parts: a view if complex, and otherwise zeros. */
  get imag(): LnArray<PartOf<D>> {
    return new LnArray(views.imagPart<D>('imag', this));
  }

  /** The complex conjugate: a copy if complex, and otherwise a view. */
  conj(): LnArray<D> {
    checkArity('conj', arguments, 0);
    return new LnArray(views.conjugated('conj', checked('conj', this)));
  }

  /** One element, given an index for each axis. A negative index counts from the end. */
  get(...index: number[]): ScalarOf<D> {
    return elements.getElement('get', checked('get', this), index);
  }

  /**
   * Writes in place: to one element (`[0, 1]`), or to whatever `slice` would pick, given a list of
   * its arguments (`[':', 1]`, `[rows, cols]`) or a lone one (`mask`). `value` broadcasts.
   */
  set(index: IndexSpec | readonly IndexSpec[], value: ArrayInput): void {
    checkArity('set', arguments, 2);
    elements.assign('set', checked('set', this), index, value);
  }

  /** The only element of an array of size 1. */
  item(): ScalarOf<D> {
    checkArity('item', arguments, 0);
    return elements.onlyElement('item', checked('item', this));
  }

  /**
   * Indexes the array, with one argument for each axis: an integer, `'1:5:2'`, `'...'`, or `null`
   * for a new axis. The result is a view, or a copy if an argument is a mask or an array of
   * indices.
   */
  slice(...specs: IndexSpec[]): LnArray<D> {
    if (specs.some(isIndexArray)) return wrap(selected('slice', checked('slice', this), specs));
    return new LnArray(sliced('slice', this, specs as SliceSpec[]));
  }

  /** The elements of a vector, as a plain array. Throws unless there is 1 axis. */
  toArray(ndim: 1): ScalarOf<D>[];
  /** The elements of a matrix, as an array of rows. Throws unless there are 2 axes. */
  toArray(ndim: 2): ScalarOf<D>[][];
  /** The elements as arrays nested three deep. Throws unless there are 3 axes. */
  toArray(ndim: 3): ScalarOf<D>[][][];
  /** The elements as nested arrays. If `ndim` is given, throws unless there are that many axes. */
  toArray(ndim?: number): elements.Nested<ScalarOf<D>>;
  toArray(ndim?: number): elements.Nested<ScalarOf<D>> {
    checkArity('toArray', arguments, 1);
    return elements.toNested('toArray', checked('toArray', this), ndim);
  }

  /** A row-major copy of the elements. Complex ones take two entries each. */
  toTypedArray(): DataOf<D> {
    checkArity('toTypedArray', arguments, 0);
    return cast('toTypedArray', checked('toTypedArray', this), this.dtype).data;
  }

  /** The plain form that `JSON.stringify` writes and `asarray` reads back. */
  toJSON(): ArrayJSON<D> {
    return elements.toJSON('toJSON', checked('toJSON', this));
  }

  /** A row-major copy with another dtype. Complex to real is refused: take `real` first. */
  astype<T extends DType>(dtype: T): LnArray<T> {
    checkArity('astype', arguments, 1);
    return wrap(cast('astype', checked('astype', this), readDType('astype', dtype)));
  }

  /** A row-major copy. */
  copy(): LnArray<D> {
    checkArity('copy', arguments, 0);
    return new LnArray(cast('copy', checked('copy', this), this.dtype));
  }

  /** Gives the elements a new shape, in which one length may be -1. A view where possible. */
  reshape(shape: ShapeInput): LnArray<D>;
  /** Gives the elements a new shape, as in `a.reshape(2, -1)`. A view where possible. */
  reshape(...shape: number[]): LnArray<D>;
  reshape(...shape: ShapeInput[]): LnArray<D> {
    const lengths = shape.length === 1 ? shape[0] : (shape as number[]);
    return new LnArray(views.reshape('reshape', checked('reshape', this), lengths));
  }

  /**
   * The elements as a contiguous vector, in row-major order: a view if possible, or else a copy.
   */
  ravel(): LnArray<D> {
    checkArity('ravel', arguments, 0);
    return new LnArray(views.ravel('ravel', checked('ravel', this)));
  }

  /** A copy of the elements as a vector, in row-major order. */
  flatten(): LnArray<D> {
    checkArity('flatten', arguments, 0);
    return new LnArray(
      views.ravel('flatten', cast('flatten', checked('flatten', this), this.dtype)),
    );
  }

  /** A view with two axes exchanged. */
  swapaxes(axis1: number, axis2: number): LnArray<D> {
    checkArity('swapaxes', arguments, 2);
    return new LnArray(views.swapaxes('swapaxes', this, axis1, axis2));
  }

  /** A view with some axes moved, and the others left in order. */
  moveaxis(
    source: number | readonly number[],
    destination: number | readonly number[],
  ): LnArray<D> {
    checkArity('moveaxis', arguments, 2);
    return new LnArray(views.moveaxis('moveaxis', this, source, destination));
  }

  /** Merges the axes from `start` up to, but not including, `stop`. By default, all of them. */
  flattish(start?: number, stop?: number): LnArray<D> {
    checkArity('flattish', arguments, 2);
    return new LnArray(views.flattish('flattish', checked('flattish', this), start, stop));
  }

  /** A view with one axis split into `shape`, in which one length may be -1. */
  foldaxis(axis: number, shape: ShapeInput): LnArray<D> {
    checkArity('foldaxis', arguments, 2);
    return new LnArray(views.foldaxis('foldaxis', this, axis, shape));
  }

  /** A view with new axes of length 1, at positions counted in the result. */
  expandDims(axis: number | readonly number[]): LnArray<D> {
    checkArity('expandDims', arguments, 1);
    return new LnArray(views.expandDims('expandDims', this, axis));
  }

  // The first overload of add, sub, mul, div and matmul serves code that is generic in its dtype,
  // for which TypeScript cannot work out a promotion.

  /** The elementwise sum, with broadcasting. */
  add<F extends D & FloatDType>(this: LnArray<NoInfer<F>>, b: LnArray<F> | number): LnArray<F>;
  /** The elementwise sum, with broadcasting. */
  add<B extends ArrayInput>(
    b: B,
    ...options: OutArguments<Combined<D, B>>
  ): LnArray<Combined<D, B>>;
  add(b: unknown, ...options: unknown[]): LnArray {
    return wrapOnce(binary('add', ADD, this, b, readOut('add', 1, b, options)));
  }

  /** The elementwise difference, with broadcasting. */
  sub<F extends D & FloatDType>(this: LnArray<NoInfer<F>>, b: LnArray<F> | number): LnArray<F>;
  /** The elementwise difference, with broadcasting. */
  sub<B extends ArrayInput>(
    b: B,
    ...options: OutArguments<Combined<D, B>>
  ): LnArray<Combined<D, B>>;
  sub(b: unknown, ...options: unknown[]): LnArray {
    return wrapOnce(binary('sub', SUB, this, b, readOut('sub', 1, b, options)));
  }

  /** The elementwise product, with broadcasting. */
  mul<F extends D & FloatDType>(this: LnArray<NoInfer<F>>, b: LnArray<F> | number): LnArray<F>;
  /** The elementwise product, with broadcasting. */
  mul<B extends ArrayInput>(
    b: B,
    ...options: OutArguments<Combined<D, B>>
  ): LnArray<Combined<D, B>>;
  mul(b: unknown, ...options: unknown[]): LnArray {
    return wrapOnce(binary('mul', MUL, this, b, readOut('mul', 1, b, options)));
  }

  /** The elementwise quotient, with broadcasting. */
  div<F extends D & FloatDType>(this: LnArray<NoInfer<F>>, b: LnArray<F> | number): LnArray<F>;
  /** The elementwise quotient, with broadcasting. */
  div<B extends ArrayInput>(
    b: B,
    ...options: OutArguments<FloatOf<Combined<D, B>>>
  ): LnArray<FloatOf<Combined<D, B>>>;
  div(b: unknown, ...options: unknown[]): LnArray {
    return wrapOnce(binary('div', DIV, this, b, readOut('div', 1, b, options)));
  }

  /** Each element to the power `b`, with broadcasting. For a matrix, see `matrixPower`. */
  pow<B extends ArrayInput>(
    b: B,
    ...options: OutArguments<NumberOf<Combined<D, B>>>
  ): LnArray<NumberOf<Combined<D, B>>> {
    return wrapOnce(binary('pow', POW, this, b, readOut('pow', 1, b, options)));
  }

  /** NumPy's `dot`: the matrix product of vectors and matrices. For stacks, use `matmul`. */
  dot<B extends ArrayInput>(b: B): LnArray<FloatOf<Promote<D, DTypeOf<B>>>> {
    checkArity('dot', arguments, 1);
    return wrap(dotProduct('dot', checked('dot', this), toStrided('dot', b, 'b')));
  }

  /** The matrix product, with broadcasting. If `b` is a lazy inverse, it solves a linear system. */
  matmul<F extends D & FloatDType>(this: LnArray<NoInfer<F>>, b: LnArray<F>): LnArray<F>;
  /** The matrix product, with broadcasting. If `b` is a lazy inverse, it solves a linear system. */
  matmul<B extends Operand>(
    b: B,
    options?: ResultOptions<FloatOf<Promote<D, DTypeOf<B>>>>,
  ): LnArray<FloatOf<Promote<D, DTypeOf<B>>>>;
  matmul(b: unknown, options?: unknown): LnArray {
    checkArity('matmul', arguments, 2);
    return multiplyPair(this, b, options, wrapOnce);
  }

  /** The lazy inverse of each square matrix: `a.inv.matmul(b)` solves, and `a.inv()` inverts. */
  get inv(): LazyInverse<D> {
    return present(inverseOf('inv', 'inv', this), wrapOnce);
  }

  /** The lazy pseudoinverse: `a.pinv.matmul(b)` is least squares, and `a.pinv()` the matrix. */
  get pinv(): LazyPseudoinverse<D> {
    return present(inverseOf('pinv', 'pinv', this), wrapOnce);
  }

  /** The negative of each element. */
  neg(options?: OutOptions<D>): LnArray<D> {
    checkArity('neg', arguments, 1);
    return mapOne('neg', NEG, this, [options]);
  }

  /** The absolute value of each element. */
  abs(options?: OutOptions<PartOf<D>>): LnArray<PartOf<D>> {
    checkArity('abs', arguments, 1);
    return mapOne('abs', ABS, this, [options]);
  }

  /** The square root of each element. A negative real number gives NaN. */
  sqrt(options?: OutOptions<FloatOf<D>>): LnArray<FloatOf<D>> {
    checkArity('sqrt', arguments, 1);
    return mapOne('sqrt', SQRT, this, [options]);
  }

  /**
   * Limits each element to the range from `min` to `max`. A bound that is `null` does not apply.
   */
  clip<L extends ArrayInput | null | undefined, H extends ArrayInput | null | undefined = null>(
    min: L,
    max?: H,
    ...options: OutArguments<Clipped<D, L, H>>
  ): LnArray<Clipped<D, L, H>> {
    return wrapOnce(clip('clip', this, min, max, readOut('clip', 2, max, options)));
  }

  /** The sum over some axes, by default all. */
  sum(options?: ReduceOptions<SumOf<D>>): LnArray<SumOf<D>> {
    checkArity('sum', arguments, 1);
    return wrapOnce(sum('sum', checked('sum', this), options));
  }

  /** The mean over some axes, by default all. */
  mean(options?: ReduceOptions<FloatOf<D>>): LnArray<FloatOf<D>> {
    checkArity('mean', arguments, 1);
    return wrapOnce(mean('mean', checked('mean', this), options));
  }

  /** The largest element over some axes, by default all. NaN propagates. */
  max(options?: ReduceOptions<D>): LnArray<D> {
    checkArity('max', arguments, 1);
    return wrapOnce(max('max', checked('max', this), options));
  }

  /** The smallest element over some axes, by default all. NaN propagates. */
  min(options?: ReduceOptions<D>): LnArray<D> {
    checkArity('min', arguments, 1);
    return wrapOnce(min('min', checked('min', this), options));
  }

  /** The index of the first largest element, along an axis or in the flattened array. */
  argmax(options?: LineOptions<'int32'>): LnArray<'int32'> {
    checkArity('argmax', arguments, 1);
    return wrapOnce(argExtreme('argmax', checked('argmax', this), options, 1));
  }

  /** The index of the first smallest element, along an axis or in the flattened array. */
  argmin(options?: LineOptions<'int32'>): LnArray<'int32'> {
    checkArity('argmin', arguments, 1);
    return wrapOnce(argExtreme('argmin', checked('argmin', this), options, -1));
  }

  /** The product over some axes, by default all. */
  prod(options?: ReduceOptions<SumOf<D>>): LnArray<SumOf<D>> {
    checkArity('prod', arguments, 1);
    return wrapOnce(prod('prod', checked('prod', this), options));
  }

  /** The variance over some axes, by default all: Σ |x − mean|² / (n − ddof). */
  var(options?: SpreadOptions<RealOf<D>>): LnArray<RealOf<D>> {
    checkArity('var', arguments, 1);
    return wrapOnce(spread('var', checked('var', this), options, false));
  }

  /** The standard deviation over some axes, by default all. */
  std(options?: SpreadOptions<RealOf<D>>): LnArray<RealOf<D>> {
    checkArity('std', arguments, 1);
    return wrapOnce(spread('std', checked('std', this), options, true));
  }

  /** Whether any element is true, or not 0, over some axes, by default all. */
  any(options?: ReduceOptions<'bool'>): LnArray<'bool'> {
    checkArity('any', arguments, 1);
    return wrapOnce(truth('any', checked('any', this), options, false));
  }

  /** Whether every element is true, or not 0, over some axes, by default all. */
  all(options?: ReduceOptions<'bool'>): LnArray<'bool'> {
    checkArity('all', arguments, 1);
    return wrapOnce(truth('all', checked('all', this), options, true));
  }

  /** Whether |this - b| <= atol + rtol |b| everywhere. By default rtol is 1e-5 and atol 1e-8. */
  allclose(b: ArrayInput, options?: CloseOptions): boolean {
    checkArity('allclose', arguments, 2);
    return allclose('allclose', this, b, options);
  }

  /** Iterates over views along the first axis. A 0-D array is not iterable. */
  get [Symbol.iterator](): () => IterableIterator<LnArray<D>> {
    return (this.shape?.length === 0 ? undefined : iterate) as () => IterableIterator<LnArray<D>>;
  }

  /** The value of a 0-D array. */
  valueOf(): ScalarOf<D> {
    return elements.scalarValue(checked('valueOf', this));
  }

  /** The text that NumPy's `print` gives. */
  toString(): string {
    checkArity('toString', arguments, 0);
    return toText(checked('toString', this));
  }

  /** @internal */
  [Symbol.toPrimitive](hint: string): unknown {
    const isText = this.shape.length > 0 || isComplex(this.dtype);
    if (hint === 'string' || (hint === 'default' && isText)) return this.toString();
    if (!isComplex(this.dtype)) return this.valueOf();
    throw new TypeError('valueOf: a complex array is not a number. Use item(), real or abs().');
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    const isDetached = this.data.length === 0 && this.size > 0;
    return isDetached ? 'array(<detached>)' : toRepr(this);
  }
}

/** Wraps a record as an `LnArray`. The caller vouches for the dtype `D`. */
export function wrap<D extends DType>(record: Strided): LnArray<D> {
  return new LnArray(record as Strided<D>);
}

/** Wraps a record, unless it is an array already, as `out` is. */
export function wrapOnce<D extends DType>(record: Strided): LnArray<D> {
  return isLnArray(record) ? (record as LnArray<D>) : wrap(record);
}

/** The body of an elementwise function of one operand. */
export function mapOne<D extends DType>(
  fn: string,
  op: Elementwise,
  a: unknown,
  rest: readonly unknown[],
): LnArray<D> {
  return wrapOnce(unary(fn, op, a, readOut(fn, 1, a, rest)));
}

/** The body of an elementwise function of two operands. */
export function mapTwo<D extends DType>(
  fn: string,
  op: Elementwise,
  a: unknown,
  b: unknown,
  rest: readonly unknown[],
): LnArray<D> {
  return wrapOnce(binary(fn, op, a, b, readOut(fn, 2, b, rest)));
}

/** Returns `a`, or throws if its buffer has been detached or has shrunk. */
function checked<D extends DType>(fn: string, a: LnArray<D>): Strided<D> {
  checkBounds(fn, 'the array', a);
  return a;
}

function* iterate(this: LnArray): IterableIterator<LnArray> {
  for (let i = 0; i < this.shape[0]; i++) yield new LnArray(views.withoutAxis(this, 0, i));
}

/** The option `out`, which writes a result of the dtype `D` into an existing array. */
export interface OutOptions<D extends DType = DType> {
  /**
   * An array of exactly the result's shape and dtype, which is written and returned. It may have
   * any strides, and may overlap an input.
   */
  out?: LnArray<D>;
}

/**
 * The arguments after the operands of an elementwise function: its options, or the index and list
 * that `Array.prototype.map` and `reduce` pass to a callback.
 */
export type OutArguments<D extends DType> =
  [options?: OutOptions<NoInfer<D>>] | [index: number, list: readonly unknown[]];

/** The options of a reduction, such as `sum`. */
export interface ReduceOptions<D extends DType = DType> extends AxisOptions, OutOptions<D> {}

/** The options of a reduction that takes one axis, or else the flattened array. */
export interface LineOptions<D extends DType = DType> extends ReduceOptions<D> {
  /** The axis to work along. By default, the array is flattened. */
  axis?: number | null;
}

/** The options of `std` and `variance`. */
export interface SpreadOptions<D extends DType = DType> extends ReduceOptions<D> {
  /** Delta degrees of freedom: the divisor is n − ddof. Default 0; 1 gives the sample variance. */
  ddof?: number;
}

/** The options of `matmul`, `solve`, `rsolve` and `inv`. */
export interface ResultOptions<D extends DType = DType>
  extends FailureOptions, ConditionOptions, OutOptions<D> {}

/** The members that `LazyInverse` and `LazyPseudoinverse` share. */
interface Lazy<D extends DType> {
  /** The dtype of the array that is inverted. */
  readonly dtype: D;
  /** The shape of the inverse: that of the array, with the last two axes exchanged. */
  readonly shape: readonly number[];
  /** The number of axes. */
  readonly ndim: number;
  /** The number of elements. */
  readonly size: number;
  /** The transpose, still lazy. */
  readonly t: this;
  /** The conjugate transpose, still lazy. */
  readonly h: this;
  /** Exchanges two stack axes, or the two matrix axes. */
  swapaxes(axis1: number, axis2: number): this;
  /** A lazy inverse or pseudoinverse of a copy of the array. */
  copy(): this;
}

/**
 * The inverse of an array, which is not formed unless it is called. A product with it solves a
 * system.
 */
export interface LazyInverse<D extends DType = DType> extends Lazy<D> {
  /** Computes the inverse. */
  (options?: ResultOptions<FloatOf<D>>): LnArray<FloatOf<D>>;
  /** Tells a lazy inverse, `'inv'`, from a lazy pseudoinverse, `'pinv'`. */
  readonly kind: 'inv';
  /** The original array, which this inverts. */
  readonly inv: LnArray<D>;
  /** Solves a x = b for x, where `a` is the original array. */
  matmul<B extends ArrayInput>(
    b: B,
    options?: ResultOptions<FloatOf<Promote<D, DTypeOf<B>>>>,
  ): LnArray<FloatOf<Promote<D, DTypeOf<B>>>>;
  /** The product of two lazy inverses, still lazy. */
  matmul<B extends LazyOperand<'inv'>>(b: B): LazyInverse<FloatOf<Promote<D, DTypeOf<B>>>>;
  /** Multiplies by a number, or by one number for each matrix, (...,1,1). The result is lazy. */
  mul<B extends ArrayInput>(b: B): LazyInverse<FloatOf<Combined<D, B>>>;
  /** Divides by a number, or by one number for each matrix, (...,1,1). The result is lazy. */
  div<B extends ArrayInput>(b: B): LazyInverse<FloatOf<Combined<D, B>>>;
  /** The negative, still lazy. */
  neg(): LazyInverse<FloatOf<D>>;
  /** Computes the LU factors once, and returns a lazy inverse that reuses them for each solve. */
  factor(options?: FailureOptions & ConditionOptions): LazyInverse<D>;
}

/** The pseudoinverse of an array, which is not formed unless it is called. */
export interface LazyPseudoinverse<D extends DType = DType> extends Lazy<D> {
  /** Computes the pseudoinverse. A factored one keeps the `rcond` that `factor` was given. */
  (options?: RankOptions): LnArray<FloatOf<D>>;
  /** Tells a lazy pseudoinverse, `'pinv'`, from a lazy inverse, `'inv'`. */
  readonly kind: 'pinv';
  /** The original array, which this inverts. */
  readonly pinv: LnArray<D>;
  /** The least-squares solution x of a x = b, where `a` is the original array. */
  matmul<B extends ArrayInput>(
    b: B,
    options?: ResultOptions<FloatOf<Promote<D, DTypeOf<B>>>>,
  ): LnArray<FloatOf<Promote<D, DTypeOf<B>>>>;
  /** Multiplies by a number, or by one number for each matrix, (...,1,1). The result is lazy. */
  mul<B extends ArrayInput>(b: B): LazyPseudoinverse<FloatOf<Combined<D, B>>>;
  /** Divides by a number, or by one number for each matrix, (...,1,1). The result is lazy. */
  div<B extends ArrayInput>(b: B): LazyPseudoinverse<FloatOf<Combined<D, B>>>;
  /** The negative, still lazy. */
  neg(): LazyPseudoinverse<FloatOf<D>>;
  /**
   * Factors the array once, and returns a lazy pseudoinverse that reuses the factors. The `method`
   * is `'svd'`, the default, for any rank, or the quicker `'qr'`.
   */
  factor(options?: RankOptions & { method?: 'svd' | 'qr' }): LazyPseudoinverse<D>;
}

/**
 * The forms that a result may take. Choosing one by a key keeps TypeScript from inferring through
 * them, as it would through the branches of a conditional type, by comparing every member.
 */
export interface Forms<D extends DType> {
  array: LnArray<D>;
  inv: LazyInverse<D>;
  pinv: LazyPseudoinverse<D>;
}

/** The product of operands of the types `T`: lazy if they all are. */
export type Product<T extends readonly unknown[]> = Forms<
  ProductDType<T>
>[T[number] extends LazyOperand ? 'inv' : 'array'];
