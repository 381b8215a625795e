// Which eigenvalues of a Hermitian matrix are wanted: a range of indices, or of values.
import { ShapeError } from '../../errors.js';
import { option } from '../../options.js';
import { copyRun } from '../../strided/copy.js';
import { sizeOf, allocate, type Strided } from '../../strided/strided.js';

/** The ends of a range, `[low, high]`. */
export type Bounds = readonly [number, number] | readonly number[];

/** The index of the first wanted eigenvalue, for each matrix or for all, and how many there are. */
export interface Subset {
  readonly first: Strided<'int32'>;
  readonly count: number;
}

/** An option that holds `Bounds`. */
export const BOUNDS_OPTION = /* @__PURE__ */ option<Bounds | undefined>(
  undefined,
  'a list of two numbers',
  (value) =>
    Array.isArray(value) &&
    value.length === 2 &&
    [...value].every((x) => typeof x === 'number' && !Number.isNaN(x)),
);

/** The subset of `count` eigenvalues that starts at `index` in every matrix. */
export function subsetFrom(fn: string, index: number, count: number): Subset {
  const first = allocate(fn, [], 'int32');
  first.data[0] = index;
  return { first, count };
}

/** The subset with the indices low to high, both included, out of n. `name` is for the error. */
export function byIndex(fn: string, name: string, [low, high]: Bounds, n: number): Subset {
  if (!(Number.isInteger(low) && Number.isInteger(high) && low >= 0 && low <= high && high < n)) {
    throw new RangeError(
      `${fn}: ${name} must be whole numbers with 0 ≤ low ≤ high < ${n}, but it is [${low}, ${high}].`,
    );
  }
  return subsetFrom(fn, low, high - low + 1);
}

/**
 * The subset of the eigenvalues in (low, high]. `upTo(item, x)` counts the eigenvalues of one
 * matrix that are at most x, or gives NaN if that matrix has failed. Throws if the matrices differ
 * in count.
 */
export function byValue(
  fn: string,
  name: string,
  [low, high]: Bounds,
  stack: readonly number[],
  upTo: (item: number, x: number) => number,
): Subset {
  if (!(low < high))
    throw new RangeError(`${fn}: ${name} must have low < high, but it is [${low}, ${high}].`);
  const first = allocate(fn, stack, 'int32');
  let count: number | undefined;
  for (let item = 0; item < first.data.length; item++) {
    const below = upTo(item, low);
    const own = Math.max(upTo(item, high) - below, 0);
    if (Number.isNaN(own)) continue;
    first.data[item] = below;
    count ??= own;
    if (count === own) continue;
    throw new ShapeError(
      `${fn}: one matrix has ${count} eigenvalues in (${low}, ${high}] and another ${own}, so the ` +
        'results do not make a stack. Choose by index, or take the matrices one at a time.',
    );
  }
  return { first, count: count ?? 0 };
}

/**
 * Copies a subset out of eigenvalues (...,n), or out of the columns of eigenvectors (...,n,n). `a`
 * must be row-major and fill its buffer.
 */
export function cutTo(fn: string, a: Strided, { first, count }: Subset): Strided {
  const result = allocate(fn, [...a.shape.slice(0, -1), count], a.dtype);
  const rows = count === 0 ? 0 : sizeOf(a.shape.slice(0, -1));
  const [from, to] = [a.data.length / rows, result.data.length / rows];
  for (let row = 0; row < rows; row++) {
    const start = first.data[Math.floor(row / (rows / first.data.length))];
    copyRun(a.data, row * from + (start * to) / count, to, result.data, row * to);
  }
  return result;
}
