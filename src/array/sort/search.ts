// Finding and counting values.
import { apply } from '../../ops/elementwise/apply.js';
import { hasNaN } from '../../ops/elementwise/complex.js';
import { EQUAL, NOT_EQUAL } from '../../ops/elementwise/masks.js';
import { argsort, sort } from '../../ops/sort/sort.js';
import { checkArity, flag, oneOf, readOptions, unchecked } from '../../options.js';
import { readLength } from '../../strided/arguments.js';
import {
  doubleOf,
  isComplex,
  promote,
  widthOf,
  type DataOf,
  type DType,
} from '../../strided/dtype.js';
import { checkCountable } from '../../strided/gather.js';
import { toStrided, type ArrayInput, type DTypeOf } from '../../strided/input.js';
import { lineOf } from '../../strided/lines.js';
import { selected } from '../../strided/select.js';
import { allocate, type Strided } from '../../strided/strided.js';
import { flattish } from '../../strided/views.js';
import { walk, type Kernel } from '../../strided/walk.js';
import { readVector, readWeights } from '../arguments.js';
import { wrap, type LnArray } from '../lnarray.js';
import { named, type Results } from '../results.js';
import { joined } from '../shape/join.js';

/** Whether a + bi comes before c + di in the order of `sort`. */
function precedes(a: number, b: number, c: number, d: number): boolean {
  const gap = 2 * (+(a !== a) - +(c !== c)) + (+(b !== b) - +(d !== d));
  return gap === 0 ? a < c || (!(a > c) && b < d) : gap < 0;
}

/** Where each of `values` would go in the vector `sorted`, by binary search. */
function insertionPoints(
  fn: string,
  sorted: Strided,
  values: Strided,
  side: 'left' | 'right',
): Strided<'int32'> {
  const { data, at, step, length } = lineOf(sorted, 0);
  checkCountable(fn, length);
  const [hasPairs, seeksPairs] = [isComplex(sorted.dtype), isComplex(values.dtype)];
  const search: Kernel = (n, z, iz, sz, x, ix, sx) => {
    for (; n > 0; n--, iz += sz, ix += sx) {
      const re = x[ix];
      const im = seeksPairs ? x[ix + 1] : 0;
      let low = 0;
      for (let high = length; low < high;) {
        const middle = (low + high) >>> 1;
        const c = data[at + middle * step];
        const d = hasPairs ? data[at + middle * step + 1] : 0;
        if (side === 'left' ? precedes(c, d, re, im) : !precedes(re, im, c, d)) low = middle + 1;
        else high = middle;
      }
      z[iz] = low;
    }
  };
  const result = allocate(fn, values.shape, 'int32', true);
  walk(search, values.shape, result, values);
  return result;
}

/**
 * The index at which to insert each element of `v` to keep the vector `a` sorted: before any equal
 * elements, or with `side: 'right'` after them.
 */
export function searchsorted(
  a: ArrayInput,
  v: ArrayInput,
  options?: { side?: 'left' | 'right' },
): LnArray<'int32'> {
  const fn = 'searchsorted';
  checkArity(fn, arguments, 3);
  const { side } = readOptions(fn, options, { side: oneOf('left', 'right') });
  return wrap(insertionPoints(fn, readVector(fn, a, 'a'), toStrided(fn, v, 'v'), side));
}

/** Whether each element of `a` equals any of `values`. NaN equals nothing. */
export function isin(
  a: ArrayInput,
  values: ArrayInput,
  options?: { invert?: boolean; assumeUnique?: boolean },
): LnArray<'bool'> {
  const fn = 'isin';
  checkArity(fn, arguments, 3);
  const { invert } = readOptions(fn, options, { assumeUnique: flag(false), invert: flag(false) });
  const elements = toStrided(fn, a);
  const given = flattish(fn, toStrided(fn, values, 'values'));
  const dtype = doubleOf(promote(elements.dtype, given.dtype));
  // A NaN at the end gives every insertion point an element to compare with.
  const end = toStrided(fn, isComplex(dtype) ? [{ re: NaN, im: NaN }] : [NaN]);
  const sorted = sort(fn, joined(fn, [given, end], 0, dtype), 0, 1);
  const nearest = selected(fn, sorted, [wrap(insertionPoints(fn, sorted, elements, 'left'))]);
  return wrap(apply(fn, invert ? NOT_EQUAL : EQUAL, [elements, nearest], elements.shape, dtype));
}

/** The options of `unique`, which ask for results besides the values. */
export interface UniqueOptions {
  /** Whether to return `indices`: the first position of each value in the flattened array. */
  returnIndex?: boolean;
  /**
   * Whether to return `inverse`: for each element, the index of its value, in the array's shape.
   */
  returnInverse?: boolean;
  /** Whether to return `counts`: how often each value occurs. */
  returnCounts?: boolean;
}

type Asked<Flag, Name> = Flag extends true ? [Name] : [];
type Described<D extends DType, Names extends string[]> = Names extends []
  ? LnArray<D>
  : Results<{ values: LnArray<D> } & Record<Names[number], LnArray<'int32'>>, ['values', ...Names]>;

/** Whether two elements count as one value, as all NaNs do. */
function areAlike(x: DataOf, i: number, j: number, width: number): boolean {
  if (width === 1) return x[i] === x[j] || (x[i] !== x[i] && x[j] !== x[j]);
  return (x[i] === x[j] && x[i + 1] === x[j + 1]) || (hasNaN(x, i) && hasNaN(x, j));
}

/**
 * The distinct values of the flattened array, sorted. All NaNs count as one. With any option set, the
 * result is `{ values, indices, inverse, counts }`, less the fields that were not asked for.
 */
export function unique<
  A extends ArrayInput,
  I extends boolean = false,
  V extends boolean = false,
  C extends boolean = false,
>(
  a: A,
  options?: UniqueOptions & { returnIndex?: I; returnInverse?: V; returnCounts?: C },
): Described<DTypeOf<A>, [...Asked<I, 'indices'>, ...Asked<V, 'inverse'>, ...Asked<C, 'counts'>]>;
export function unique(a: unknown, options?: unknown): unknown {
  const fn = 'unique';
  checkArity(fn, arguments, 2);
  const off = flag(false);
  const asked = readOptions(fn, options, {
    returnIndex: off,
    returnInverse: off,
    returnCounts: off,
  });
  const given = toStrided(fn, a);
  const flat = flattish(fn, given);
  const { data, at, step, length } = lineOf(flat, 0);
  const width = widthOf(flat.dtype);
  const order = argsort(fn, flat, 0, 1).data;
  const isNew = (i: number): boolean =>
    i === 0 || !areAlike(data, at + order[i - 1] * step, at + order[i] * step, width);
  let count = 0;
  for (let i = 0; i < length; i++) count += +isNew(i);
  const fields: Record<string, Strided> = { values: allocate(fn, [count], flat.dtype) };
  if (asked.returnIndex) fields.indices = allocate(fn, [count], 'int32');
  if (asked.returnInverse) fields.inverse = allocate(fn, given.shape, 'int32');
  if (asked.returnCounts) fields.counts = allocate(fn, [count], 'int32');
  const { values, indices, inverse, counts } = fields;
  for (let i = 0, k = -1; i < length; i++) {
    if (isNew(i)) {
      k++;
      for (let part = 0; part < width; part++) {
        values.data[k * width + part] = data[at + order[i] * step + part];
      }
      if (indices) indices.data[k] = order[i];
    }
    if (inverse) inverse.data[order[i]] = k;
    if (counts) counts.data[k]++;
  }
  return indices || inverse || counts ? named(fields) : wrap(values);
}

/** Counts each of 0, 1, 2, … in a vector of integers. The result is at least `minlength` long. */
export function bincount(
  a: ArrayInput,
  options?: { weights?: undefined; minlength?: number },
): LnArray<'int32'>;
/**
 * Sums the `weights` of each of 0, 1, 2, … in a vector of integers, in at least `minlength` bins.
 */
export function bincount(
  a: ArrayInput,
  options: { weights: ArrayInput; minlength?: number },
): LnArray<'float64'>;
export function bincount(a: unknown, options?: unknown): LnArray {
  const fn = 'bincount';
  checkArity(fn, arguments, 2);
  const chosen = readOptions(fn, options, { weights: unchecked(), minlength: unchecked() });
  const bins = readVector(fn, a, 'a');
  if (isComplex(bins.dtype)) throw new TypeError(`${fn}: needs integers, but got ${bins.dtype}.`);
  const { data, at, step, length } = lineOf(bins, 0);
  checkCountable(fn, length);
  const weights = readWeights(fn, bins, chosen.weights);
  let count = readLength(fn, 'minlength', chosen.minlength ?? 0);
  for (let i = 0; i < length; i++) {
    const bin = data[at + i * step];
    if ((bin | 0) !== bin || bin < 0 || bin >= count) {
      count = Math.max(count, readLength(fn, 'each element', bin) + 1);
    }
  }
  const result = allocate(fn, [count], weights ? 'float64' : 'int32');
  const totals = result.data;
  if (weights) for (let i = 0; i < length; i++) totals[data[at + i * step]] += weights[i];
  else for (let i = 0; i < length; i++) totals[data[at + i * step]]++;
  return wrap(result);
}
