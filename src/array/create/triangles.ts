// Triangles and diagonals of matrices, and their indices.
import { formatShape, ShapeError } from '../../errors.js';
import { checkArity, readOptions } from '../../options.js';
import { checkFunction, integerOption, readLength } from '../../strided/arguments.js';
import { cast, copyInto } from '../../strided/copy.js';
import { trueIndices } from '../../strided/gather.js';
import { toStrided, type ArrayInput, type DTypeOf } from '../../strided/input.js';
import {
  allocate,
  broadcastView,
  checkAxisCount,
  viewOf,
  type Strided,
} from '../../strided/strided.js';
import { wrap, type LnArray } from '../lnarray.js';
import { fillOnes, steps, type DiagonalOptions } from './basic.js';

/** The rows and the columns of some elements of a matrix. */
export type IndexPair = [rows: LnArray<'int32'>, columns: LnArray<'int32'>];

/** The range [from, to) of the `m` columns of row `i` that lie in the triangle of diagonal `k`. */
function spanOf(upper: boolean, i: number, k: number, m: number): [number, number] {
  const edge = Math.max(0, Math.min(i + k + (upper ? 0 : 1), m));
  return upper ? [edge, m] : [0, edge];
}

function triangle(fn: string, a: unknown, options: unknown, upper: boolean): Strided {
  const { k } = readOptions(fn, options, { k: integerOption(0) });
  let source = toStrided(fn, a);
  if (source.shape.length === 0) throw new ShapeError(`${fn}: a must be (...,m,n), but is ().`);
  if (source.shape.length === 1)
    source = broadcastView(fn, source, [...source.shape, ...source.shape]);
  const result = allocate(fn, source.shape, source.dtype);
  const [n, m] = source.shape.slice(-2);
  for (let i = 0; i < n && result.data.length > 0; i++) {
    const [from, to] = spanOf(upper, i, k, m);
    const shape = [...source.shape.slice(0, -2), 1, to - from];
    const [target, kept] = [result, source].map((side) => {
      const [down, across] = side.strides.slice(-2);
      return viewOf(side, shape, side.strides, side.offset + i * down + from * across);
    });
    copyInto(target, kept);
  }
  return result;
}

/** A copy of each matrix, with zeros above the diagonal `k`. */
export function tril<A extends ArrayInput>(a: A, options?: DiagonalOptions): LnArray<DTypeOf<A>> {
  checkArity('tril', arguments, 2);
  return wrap(triangle('tril', a, options, false));
}

/** A copy of each matrix, with zeros below the diagonal `k`. */
export function triu<A extends ArrayInput>(a: A, options?: DiagonalOptions): LnArray<DTypeOf<A>> {
  checkArity('triu', arguments, 2);
  return wrap(triangle('triu', a, options, true));
}

function whereTrue(fn: string, mask: Strided): IndexPair {
  const [rows, columns] = trueIndices(fn, mask);
  return [wrap(rows), wrap(columns)];
}

function triangleIndices(fn: string, n: number, options: unknown, upper: boolean): IndexPair {
  const given = readOptions(fn, options, { k: integerOption(0), m: integerOption(undefined) });
  const shape = [readLength(fn, 'n', n), readLength(fn, 'm', given.m ?? n)];
  const mask = allocate(fn, shape, 'bool');
  const m = shape[1];
  for (let i = 0; i < n && m > 0; i++) {
    const [from, to] = spanOf(upper, i, given.k, m);
    mask.data.fill(1, i * m + from, i * m + to);
  }
  return whereTrue(fn, mask);
}

/** The indices of the lower triangle of an (n,m) matrix, up to diagonal `k`. By default m = n. */
export function trilIndices(n: number, options?: DiagonalOptions & { m?: number }): IndexPair {
  checkArity('trilIndices', arguments, 2);
  return triangleIndices('trilIndices', n, options, false);
}

/** The indices of the upper triangle of an (n,m) matrix, from diagonal `k`. By default m = n. */
export function triuIndices(n: number, options?: DiagonalOptions & { m?: number }): IndexPair {
  checkArity('triuIndices', arguments, 2);
  return triangleIndices('triuIndices', n, options, true);
}

/** The indices of the non-zeros that `mask`, such as `triu`, leaves in an (n,n) matrix of ones. */
export function maskIndices(
  n: number,
  mask: (a: LnArray<'int32'>, options: { k: number }) => ArrayInput,
  options?: DiagonalOptions,
): IndexPair {
  const fn = 'maskIndices';
  checkArity(fn, arguments, 3);
  const { k } = readOptions(fn, options, { k: integerOption(0) });
  checkFunction(fn, 'mask', mask);
  const side = readLength(fn, 'n', n);
  const all = wrap<'int32'>(fillOnes(fn, allocate(fn, [side, side], 'int32')));
  const kept = toStrided(fn, mask(all, { k }), 'the result of mask');
  if (kept.shape.length !== 2) {
    throw new ShapeError(`${fn}: mask must give a matrix, but gave ${formatShape(kept.shape)}.`);
  }
  return whereTrue(fn, kept);
}

/** The indices of the main diagonal of an array with `ndim` axes (default 2) of length `n`. */
export function diagIndices(n: number, options?: { ndim?: number }): LnArray<'int32'>[] {
  const fn = 'diagIndices';
  checkArity(fn, arguments, 2);
  const { ndim } = readOptions(fn, options, { ndim: integerOption(2) });
  checkAxisCount(fn, readLength(fn, 'ndim', ndim));
  const range = steps(fn, 0, readLength(fn, 'n', n), 1);
  return Array.from({ length: ndim }, () => wrap(cast(fn, range, 'int32')));
}
