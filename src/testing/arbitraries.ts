// Arbitraries of arrays, for fast-check, which is an optional peer.
import type * as FastCheck from 'fast-check';
import { wrap, type LnArray } from '../array/lnarray.js';
import { describe, ShapeError } from '../errors.js';
import { unary } from '../ops/elementwise/apply.js';
import { ABS, add, div } from '../ops/elementwise/arithmetic.js';
import { diagonals } from '../ops/matrix/diagonals.js';
import { sum } from '../ops/reduce/sums.js';
import { flag, oneOf, option, readOptions, unchecked, type Option } from '../options.js';
import { isDType, readLength, readShape } from '../strided/arguments.js';
import { cast, copyInto } from '../strided/copy.js';
import { doubleOf, widthOf, type DType, type FloatDType } from '../strided/dtype.js';
import { sliced } from '../strided/slice.js';
import { allocate, commonShape, sizeOf, type Strided } from '../strided/strided.js';
import { adjoint, permuted } from '../strided/views.js';

type Arbitrary<T> = FastCheck.Arbitrary<T>;
/** A fixed value, or an arbitrary that draws one. */
type Drawn<T> = T | Arbitrary<T>;
type Checker = Pick<
  typeof FastCheck,
  'array' | 'constant' | 'constantFrom' | 'integer' | 'shuffledSubarray' | 'tuple'
>;

/** Bounds on a shape. By default it has 0 to 3 axes, of lengths 0 to 4. */
export interface ShapeBounds {
  /** The fewest axes. By default, 0. */
  minDims?: number;
  /** The most axes. By default 3, or `minDims` if that is more. */
  maxDims?: number;
  /** The least length of an axis. By default, 0. */
  minSide?: number;
  /** The greatest length of an axis. By default 4, or `minSide` if that is more. */
  maxSide?: number;
}

/** The options that the arbitraries `array` and `matrix` share. */
export interface ContentOptions<D extends DType> {
  /** The dtype. By default, any of the four floating-point dtypes. */
  dtype?: Drawn<D>;
  /** Draws each real and imaginary part. By default, from -10 to 10 in steps of 0.001. */
  elements?: Arbitrary<number>;
  /** Whether to draw permuted, reversed and stepped views too. By default, true. */
  views?: boolean;
}

/** The options of the arbitrary of matrices. */
export interface MatrixOptions<D extends DType> extends ContentOptions<D> {
  /** The number of rows. By default, 0 to 5. */
  rows?: Drawn<number>;
  /** The number of columns. By default, 0 to 5 for the kind 'general', and otherwise `rows`. */
  columns?: Drawn<number>;
  /** The shape of the stack. By default, up to 2 axes of lengths 0 to 3. */
  stack?: Drawn<readonly number[]>;
  /**
   * The kind of matrix, by default 'general'. 'invertible' and 'positiveDefinite' ones are
   * diagonally dominant, and so well-conditioned.
   */
  kind?: 'general' | 'hermitian' | 'invertible' | 'positiveDefinite';
}

/** fast-check arbitraries for shapes and arrays. */
export interface Arbitraries {
  /** Draws one of the four floating-point dtypes. */
  dtype(): Arbitrary<FloatDType>;
  /** Draws a shape within `bounds`. */
  shape(bounds?: ShapeBounds): Arbitrary<number[]>;
  /** Draws `count` shapes that broadcast together, and the shape of their result. */
  broadcastableShapes(
    count: number,
    bounds?: ShapeBounds,
  ): Arbitrary<{ shapes: number[][]; result: number[] }>;
  /** Draws an array, by default of any small shape and floating-point dtype. */
  array<D extends DType = FloatDType>(
    options?: ContentOptions<D> & { shape?: Drawn<readonly number[]> },
  ): Arbitrary<LnArray<D>>;
  /** Draws a matrix, or a stack of them: (...stack, rows, columns). */
  matrix<D extends FloatDType = FloatDType>(options?: MatrixOptions<D>): Arbitrary<LnArray<D>>;
}

function isArbitrary(value: unknown): value is Arbitrary<never> {
  return typeof (value as Partial<Arbitrary<never>> | null | undefined)?.generate === 'function';
}

function drawn<T>(fc: Checker, value: Drawn<T>): Arbitrary<T> {
  return isArbitrary(value) ? value : fc.constant(value as T);
}

function shapes(fc: Checker, fn: string, bounds: unknown): Arbitrary<number[]> {
  const count = (fallback: number | undefined): Option<number | undefined> =>
    option(fallback, 'a whole number', (value) => Number.isInteger(value) && Number(value) >= 0);
  const spec = { minDims: count(0), maxDims: count(undefined) };
  const given = readOptions(fn, bounds, { ...spec, minSide: count(0), maxSide: count(undefined) });
  const { minDims = 0, maxDims = Math.max(3, minDims) } = given;
  const { minSide = 0, maxSide = Math.max(4, minSide) } = given;
  if (minDims > maxDims || minSide > maxSide) {
    throw new RangeError(`${fn}: minDims and minSide must not exceed maxDims and maxSide.`);
  }
  const side = fc.integer({ min: minSide, max: maxSide });
  return fc.array(side, { minLength: minDims, maxLength: maxDims, size: 'max' });
}

/** Draws shapes that broadcast: each is a suffix of one full shape, with some lengths set to 1. */
function broadcastable(
  fc: Checker,
  count: number,
  bounds: ShapeBounds | undefined,
): Arbitrary<{ shapes: number[][]; result: number[] }> {
  const fn = 'broadcastableShapes';
  const length = readLength(fn, 'count', count);
  const operand = (full: number[]): Arbitrary<number[]> =>
    fc
      .tuple(
        fc.integer({ min: 0, max: full.length - (bounds?.minDims ?? 0) }),
        fc.tuple(...full.map((side) => fc.constantFrom(side, side, 1))),
      )
      .map(([skipped, sides]) => sides.slice(skipped));
  return shapes(fc, fn, bounds)
    .chain((full) => fc.array(operand(full), { minLength: length, maxLength: length }))
    .map((list) => ({ shapes: list, result: list.reduce((a, b) => commonShape(a, b)!, []) }));
}

/** The elements of `a` in a view with axes stored in `order`, and these steps. NaN fills the gaps. */
function scattered(fn: string, a: Strided, order: number[], steps: number[]): Strided {
  const lengths = order.map((axis) => a.shape[axis] * Math.abs(steps[axis]));
  const storage = allocate(fn, lengths, a.dtype);
  storage.data.fill(NaN);
  const axes = a.shape.map((_, axis) => order.indexOf(axis));
  const ranges = steps.map((step) => `::${step}`);
  const view = sliced(fn, permuted(storage, axes), ranges);
  copyInto(view, a);
  return view;
}

/** `a` made into matrices of the given kind. */
function ofKind(fn: string, a: Strided, kind: MatrixOptions<DType>['kind']): Strided {
  if (kind === 'general') return a;
  const [rows, columns] = a.shape.slice(-2);
  if (rows !== columns) {
    throw new ShapeError(`${fn}: the kind '${kind}' is square, but got ${rows} by ${columns}.`);
  }
  const base = kind === 'invertible' ? a : div(fn, add(fn, a, adjoint(fn, a)), 2);
  if (kind === 'hermitian') return base;
  const sizes = unary(fn, ABS, base);
  const shift = allocate(fn, [rows, rows], a.dtype);
  const largest = (sum(fn, sizes, { axis: -1 }).data as Float64Array).reduce(
    (x, y) => Math.max(x, y),
    0,
  );
  copyInto(diagonals(shift), add(fn, 2 * largest, 1));
  return add(fn, base, shift);
}

function contentSpec(fc: Checker): {
  dtype: Option<Drawn<DType>>;
  elements: Option<Arbitrary<number>>;
  views: Option<boolean>;
} {
  const elements = fc.integer({ min: -10_000, max: 10_000 }).map((value) => value / 1000);
  return {
    dtype: option<Drawn<DType>>(floatDTypes(fc), 'a dtype', (x) => isDType(x) || isArbitrary(x)),
    elements: option(elements, 'an arbitrary of numbers', isArbitrary),
    views: flag(true),
  };
}

function floatDTypes(fc: Checker): Arbitrary<FloatDType> {
  return fc.constantFrom<FloatDType>('float64', 'float32', 'complex128', 'complex64');
}

function arrays<D extends DType>(
  fc: Checker,
  fn: string,
  shapeSource: Arbitrary<unknown>,
  content: Required<ContentOptions<DType>> & Pick<MatrixOptions<D>, 'kind'>,
): Arbitrary<LnArray<D>> {
  const { elements, views, kind = 'general' } = content;
  return fc.tuple(shapeSource, drawn(fc, content.dtype)).chain(([given, dtype]) => {
    const shape = readShape(fn, given);
    const length = sizeOf(shape) * widthOf(dtype);
    const axes = [...shape.keys()];
    return fc
      .tuple(
        fc.array(elements, { minLength: length, maxLength: length }),
        fc.shuffledSubarray(axes, { minLength: axes.length }),
        fc.tuple(...axes.map(() => fc.constantFrom(1, 1, -1, 2))),
        fc.constantFrom(false, views),
      )
      .map(([values, order, steps, isView]) => {
        const wide = allocate(fn, shape, doubleOf(dtype));
        wide.data.set(dtype === 'bool' ? values.map((value) => Number(value > 0)) : values);
        const a = ofKind(fn, cast(fn, wide, dtype), kind);
        return wrap<D>(isView ? scattered(fn, a, order, steps) : a);
      });
  });
}

function matrices<D extends DType>(fc: Checker, options: unknown): Arbitrary<LnArray<D>> {
  const fn = 'matrix';
  const given = readOptions(fn, options, {
    ...contentSpec(fc),
    rows: unchecked<Drawn<number>>(),
    columns: unchecked<Drawn<number>>(),
    stack: unchecked(),
    kind: oneOf('general', 'hermitian', 'invertible', 'positiveDefinite'),
  });
  const side = fc.integer({ min: 0, max: 5 });
  const isSquare =
    given.kind !== 'general' &&
    (given.rows ?? given.columns ?? 0) === (given.columns ?? given.rows ?? 0);
  const shape = fc
    .tuple(
      drawn(fc, given.stack ?? shapes(fc, fn, { maxDims: 2, maxSide: 3 })),
      drawn(fc, given.rows ?? (isSquare ? given.columns : undefined) ?? side),
      drawn(fc, given.columns ?? side),
    )
    .map(([stack, m, n]) => [...readShape(fn, stack, 'stack'), m, isSquare ? m : n]);
  return arrays(fc, fn, shape, given);
}

/** The arbitraries, built on the fast-check module that you pass: `arbitraries(fc).matrix()`. */
export function arbitraries(fc: Checker): Arbitraries {
  if (typeof fc?.shuffledSubarray !== 'function') {
    throw new TypeError(`arbitraries: needs the fast-check module, but got ${describe(fc)}.`);
  }
  return {
    dtype: () => floatDTypes(fc),
    shape: (bounds) => shapes(fc, 'shape', bounds),
    broadcastableShapes: (count, bounds) => broadcastable(fc, count, bounds),
    array(options) {
      const given = readOptions('array', options, { ...contentSpec(fc), shape: unchecked() });
      return arrays(fc, 'array', drawn(fc, given.shape ?? shapes(fc, 'array', {})), given);
    },
    matrix: (options) => matrices(fc, options),
  };
}
