// Coordinate grids, and the shorthands that build arrays from ranges written as text.
import { describe } from '../../errors.js';
import { isWeak, readPair, weakPromote, type Combined } from '../../ops/elementwise/operands.js';
import { checkArity, flag, oneOf, readOptions } from '../../options.js';
import {
  dtypeOption,
  readShape,
  splitOptions,
  type DTypeOptions,
} from '../../strided/arguments.js';
import { asDType, cast, copyInto } from '../../strided/copy.js';
import { promote, type Complex, type DType } from '../../strided/dtype.js';
import { toStrided, type ArrayInput, type DTypeOf } from '../../strided/input.js';
import {
  allocate,
  broadcastView,
  checkAxisCount,
  sizeOf,
  type Strided,
} from '../../strided/strided.js';
import { alongAxis, asColumn, asRow, withAxis, withoutAxis } from '../../strided/views.js';
import { wrap, type LnArray } from '../lnarray.js';
import { joined, type PromoteAll } from '../shape/join.js';
import { steps } from './basic.js';
import { evenSamples, spacing } from './spacing.js';

/** The options of `meshgrid`. */
export interface MeshgridOptions {
  /** With 'xy', the default, the first two vectors run along axes 1 and 0. With 'ij', 0 and 1. */
  indexing?: 'xy' | 'ij';
  /** Whether each result has length 1 on the other axes, to be broadcast later. By default, false. */
  sparse?: boolean;
  /** Whether the results are copies, the default, or views. */
  copy?: boolean;
}

type Grids<T> = { -readonly [I in keyof T]: LnArray<DTypeOf<T[I]>> };

/** One coordinate array for each vector: (nx,) and (ny,) give two of shape (ny,nx). */
export function meshgrid<T extends ArrayInput[]>(...vectors: T): Grids<T>;
/** One coordinate array for each vector, with the options `indexing`, `sparse` and `copy` last. */
export function meshgrid<T extends ArrayInput[]>(...args: [...T, MeshgridOptions]): Grids<T>;
export function meshgrid(...args: unknown[]): unknown {
  const fn = 'meshgrid';
  const [values, options] = splitOptions(args);
  const spec = { indexing: oneOf('xy', 'ij'), sparse: flag(false), copy: flag(true) };
  const { indexing, sparse, copy } = readOptions(fn, options, spec);
  const vectors = values.map((value, i) => toStrided(fn, value, `vector ${i}`));
  const axisOf = (i: number): number =>
    indexing === 'xy' && i < 2 && values.length > 1 ? 1 - i : i;
  const shape = vectors.map((_, axis) => sizeOf(vectors[axisOf(axis)].shape));
  return vectors.map((vector, i) => {
    const open = alongAxis(fn, vector, axisOf(i), shape.length);
    const grid = sparse ? open : broadcastView(fn, open, shape);
    return wrap(copy ? cast(fn, grid, grid.dtype) : grid);
  });
}

/** Reads 'start:stop:step', or 'start:stop:5j' for five points that include the stop. */
function rangeOf(fn: string, text: unknown): Strided {
  const parts = typeof text === 'string' ? text.split(':').map((part) => part.trim()) : [];
  const isCount = parts[2]?.endsWith('j') ?? false;
  const fields = [parts[0] || '0', parts[1], isCount ? parts[2].slice(0, -1) : parts[2] || '1'];
  const [start, stop, step] = fields.map((field) => (field ? Number(field) : NaN));
  if (parts.length > 3 || ![start, stop, step].every(Number.isFinite)) {
    throw new TypeError(
      `${fn}: a range must be 'start:stop', 'start:stop:step' or, for a number of points, ` +
        `'start:stop:5j', but got ${describe(text)}.`,
    );
  }
  if (!isCount) return steps(fn, start, stop, step);
  return evenSamples(spacing(fn, readPair(fn, start, stop), Math.trunc(Math.abs(step)), true));
}

function openGrid(fn: string, vectors: Strided[]): Strided[] {
  return vectors.map((vector, axis) => alongAxis(fn, vector, axis, vectors.length));
}

function denseGrid(fn: string, vectors: Strided[], dtype: DType): Strided {
  const result = allocate(fn, [vectors.length, ...vectors.map(({ shape }) => shape[0])], dtype);
  openGrid(fn, vectors).forEach((open, i) => copyInto(withoutAxis(result, 0, i), open, fn));
  return result;
}

/** A dense grid of ranges such as `'0:1:0.25'` or `'0:1:5j'`: (k,n1,...,nk). One range gives (n,). */
export function mgrid(...ranges: [string, ...string[]]): LnArray<'float64'> {
  const vectors = (ranges.length > 0 ? ranges : [undefined]).map((text) => rangeOf('mgrid', text));
  return wrap(vectors.length === 1 ? vectors[0] : denseGrid('mgrid', vectors, 'float64'));
}

/** The vector (n,) of a range such as `'0:1:0.25'`, or `'0:1:5j'` for five points. */
export function ogrid(range: string): LnArray<'float64'>;
/**
 * An open grid of ranges such as `'0:1:5j'`: an array for each, with length 1 on the other axes.
 */
export function ogrid(first: string, second: string, ...more: string[]): LnArray<'float64'>[];
export function ogrid(...ranges: unknown[]): LnArray | LnArray[] {
  const vectors = (ranges.length > 0 ? ranges : [undefined]).map((text) => rangeOf('ogrid', text));
  return vectors.length === 1 ? wrap(vectors[0]) : openGrid('ogrid', vectors).map(wrap);
}

/** The index along each axis of a grid of the given shape: (ndim,...shape), by default int32. */
export function indices<D extends DType = 'int32'>(
  shape: readonly number[],
  options?: DTypeOptions<D> & { sparse?: false },
): LnArray<NoInfer<D>>;
/** The indices of a grid as one array for each axis, with length 1 on the other axes. */
export function indices<D extends DType = 'int32'>(
  shape: readonly number[],
  options: DTypeOptions<D> & { sparse: true },
): LnArray<NoInfer<D>>[];
export function indices(shape: unknown, options?: unknown): LnArray | LnArray[] {
  const fn = 'indices';
  checkArity(fn, arguments, 2);
  const spec = { dtype: dtypeOption(), sparse: flag(false) };
  const { dtype = 'int32', sparse } = readOptions(fn, options, spec);
  const vectors = readShape(fn, shape).map((length) => asDType(fn, steps(fn, 0, length, 1), dtype));
  return sparse ? openGrid(fn, vectors).map(wrap) : wrap(denseGrid(fn, vectors, dtype));
}

type Weak = number | Complex;
/** A range is float64, and a directive, which has no colon, has no dtype. */
type ItemDType<T> = T extends string
  ? T extends `${string}:${string}`
    ? 'float64'
    : string extends T
      ? 'float64'
      : never
  : DTypeOf<T>;
type StrongOf<T> = ItemDType<Exclude<T, Weak>>;

/** The dtype that `r_` and `c_` give to items of the types `T`. */
type BuiltOf<T> = [StrongOf<T>] extends [never]
  ? PromoteAll<ItemDType<T>>
  : [Extract<T, Weak>] extends [never]
    ? PromoteAll<StrongOf<T>>
    : Combined<PromoteAll<StrongOf<T>>, [Extract<T, Complex>] extends [never] ? number : Complex>;

/**
 * Adds axes of length 1 until `a` has `ndim`. Its own axes start at `place`, or end there if < 0.
 */
function padded(fn: string, a: Strided, ndim: number, place: number): Strided {
  const missing = ndim - a.shape.length;
  if (missing <= 0) return a;
  const before = place < 0 ? missing + place + 1 : place;
  if (before < 0 || before > missing) {
    throw new RangeError(`${fn}: ${a.shape.length} axes do not fit at ${place} among ${ndim}.`);
  }
  for (let i = 0; i < missing; i++) a = withAxis(fn, a, i < before ? 0 : a.shape.length);
  return a;
}

/** Implements `r_` and `c_`. `defaults` holds the values of the directive `'axis,ndim,place'`. */
function joinItems(fn: string, args: unknown[], defaults: number[]): Strided {
  const directive = typeof args[0] === 'string' && /^([rc]|-?\d+(, *-?\d+){0,2})$/.test(args[0]);
  const [items, text] = directive ? [args.slice(1), args[0] as string] : [args, ''];
  if (items.length === 0) throw new TypeError(`${fn}: needs at least one array or range.`);
  const numbers = /\d/.test(text) ? text.split(',').map(Number) : [];
  const [axis, ndim, place] = defaults.map((fallback, i) => numbers[i] ?? fallback);
  checkAxisCount(fn, ndim);
  const parts = items.map((item, i) =>
    typeof item === 'string' ? rangeOf(fn, item) : toStrided(fn, item, `item ${i}`),
  );
  const strong = parts.filter((_, i) => !isWeak(items[i])).map((part) => part.dtype);
  const dtype = items
    .filter(isWeak)
    .reduce<DType>(weakPromote, strong.reduce(promote, strong[0] ?? 'float64'));
  const result = joined(
    fn,
    parts.map((part) => padded(fn, part, ndim, place)),
    axis,
    dtype,
  );
  if (result.shape.length !== 1 || !/[rc]/.test(text)) return result;
  return text === 'r' ? asRow(result) : asColumn(result);
}

/**
 * Joins numbers, arrays and ranges along the first axis: `r_(0, [1, 2], '3:6')`. As in NumPy, a
 * first item such as `'0,2,0'` sets the axis, the least number of axes, and the position of a vector's
 * axis among them. A first item `'r'` or `'c'` makes a vector result a row or a column.
 */
export function r_<T extends (ArrayInput | string)[]>(...items: T): LnArray<BuiltOf<T[number]>> {
  return wrap(joinItems('r_', items, [0, 1, -1]));
}

/** Joins arrays and ranges along the last axis, with vectors as columns: `c_(x, y)` is (n,2). */
export function c_<T extends (ArrayInput | string)[]>(...items: T): LnArray<BuiltOf<T[number]>> {
  return wrap(joinItems('c_', items, [-1, 2, 0]));
}
