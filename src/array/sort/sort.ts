// Sorting along an axis.
import { apply } from '../../ops/elementwise/apply.js';
import { NEG } from '../../ops/elementwise/arithmetic.js';
import * as sorting from '../../ops/sort/sort.js';
import { checkArity, flag, readOptions, unchecked } from '../../options.js';
import { readLength } from '../../strided/arguments.js';
import { asDType } from '../../strided/copy.js';
import { floatOf } from '../../strided/dtype.js';
import type { ArrayInput, DTypeOf } from '../../strided/input.js';
import { readLines } from '../../strided/lines.js';
import type { Strided } from '../../strided/strided.js';
import { wrap, type LnArray } from '../lnarray.js';
import { named, type Results } from '../results.js';

/** The options of `sort` and `argsort`. */
export interface SortOptions {
  /** The axis to sort along, by default the last. With `null`, the array is flattened. */
  axis?: number | null;
  /** Whether the largest comes first. Equal elements still keep their order, and NaN is still last. */
  descending?: boolean;
}

function readSort(fn: string, a: unknown, options: unknown): [Strided, axis: number, sign: number] {
  const chosen = readOptions(fn, options, { axis: unchecked(), descending: flag(false) });
  const { source, axis } = readLines(fn, a, chosen.axis);
  return [source, axis, chosen.descending ? -1 : 1];
}

/** A sorted copy. It is stable, NaN is last, and complex numbers go by their real parts first. */
export function sort<A extends ArrayInput>(a: A, options?: SortOptions): LnArray<DTypeOf<A>> {
  checkArity('sort', arguments, 2);
  return wrap(sorting.sort('sort', ...readSort('sort', a, options)));
}

/**
 * The indices that sort `a` along an axis, by default the last. The sort is stable, with NaN last.
 */
export function argsort(a: ArrayInput, options?: SortOptions): LnArray<'int32'> {
  checkArity('argsort', arguments, 2);
  return wrap(sorting.argsort('argsort', ...readSort('argsort', a, options)));
}

/** The options of `topK`. */
interface TopKOptions extends Pick<SortOptions, 'axis'> {
  /** With `false`, takes the smallest elements, ascending. NaN is last either way. */
  largest?: boolean;
}

/**
 * The `k` largest elements along an axis, by default the last, in descending order, and their
 * indices.
 */
export function topK<A extends ArrayInput>(
  a: A,
  k: number,
  options?: TopKOptions,
): Results<{ values: LnArray<DTypeOf<A>>; indices: LnArray<'int32'> }, ['values', 'indices']> {
  const fn = 'topK';
  checkArity(fn, arguments, 3);
  const chosen = readOptions(fn, options, { axis: unchecked(), largest: flag(true) });
  const { source, axis } = readLines(fn, a, chosen.axis);
  const count = readLength(fn, 'k', k);
  if (count > source.shape[axis]) {
    throw new RangeError(`${fn}: k is ${k}, but axis ${axis} has length ${source.shape[axis]}.`);
  }
  // The smallest are the largest of the negatives, which int32 and bool cannot always hold.
  const keyed = (x: Strided): Strided =>
    chosen.largest ? x : apply(fn, NEG, [x], x.shape, floatOf(x.dtype));
  const [keys, indices] = sorting.largest(fn, keyed(source), axis, count);
  return named({ values: asDType(fn, keyed(keys), source.dtype), indices });
}
