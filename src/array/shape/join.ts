// Joining arrays along an axis, and splitting them.
import { describe, formatShape, ShapeError } from '../../errors.js';
import { checkArity, readOptions, unchecked } from '../../options.js';
import {
  dtypeOption,
  integerOption,
  readAxis,
  readDTypeOptions,
  readInteger,
  type DTypeOptions,
} from '../../strided/arguments.js';
import { cast, copyApart, copyInto } from '../../strided/copy.js';
import { promote, type ComplexDType, type DType, type Promote } from '../../strided/dtype.js';
import { MAX_HEAP_BYTES, OBJECT_BYTES } from '../../strided/elements.js';
import { isLnArray, toStrided, type ArrayInput, type DTypeOf } from '../../strided/input.js';
import { readLines } from '../../strided/lines.js';
import type { IndexArray } from '../../strided/select.js';
import { allocate, checkAxisCount, viewOf, type Strided } from '../../strided/strided.js';
import {
  asColumn,
  atLeast,
  flattish,
  narrowed,
  withAxis,
  withoutAxis,
} from '../../strided/views.js';
import { wrap, type LnArray } from '../lnarray.js';

/** The dtype that all the members of the union `D` promote to. */
export type PromoteAll<D extends DType> = DType extends D
  ? DType
  : [D] extends ['bool']
    ? 'bool'
    : [D] extends ['bool' | 'int32']
      ? 'int32'
      : [D] extends ['bool' | 'float32']
        ? 'float32'
        : [D] extends ['bool' | 'float32' | 'complex64']
          ? 'complex64'
          : [Extract<D, ComplexDType>] extends [never]
            ? 'float64'
            : 'complex128';

/** A list of arrays, or one array that stands for its parts along the first axis. */
type ArrayList = readonly ArrayInput[] | LnArray;
type JoinedOf<L> = L extends readonly (infer T)[] ? Joined<DTypeOf<T>> : DTypeOf<L>;
/** `PromoteAll<D>`. The intersection changes nothing, but shows that for a generic `D` it is a `D`. */
type Joined<D extends DType> = PromoteAll<D> & Promote<D, D>;

/** Reads a list of one or more arrays. */
export function readArrays(fn: string, list: unknown, name = 'arrays'): Strided[] {
  let parts: Strided[] = [];
  if (Array.isArray(list)) {
    for (let i = 0; i < list.length; i++) parts.push(toStrided(fn, list[i], `${name}[${i}]`));
  } else if (isLnArray(list) && list.shape.length > 0) {
    const whole = toStrided(fn, list, name);
    parts = Array.from({ length: whole.shape[0] }, (_, i) => withoutAxis(whole, 0, i));
  }
  if (parts.length > 0) return parts;
  throw new TypeError(`${fn}: ${name} must list one or more arrays, but got ${describe(list)}.`);
}

/** Throws unless the parts have one shape, apart from the axis `free`. */
function checkShapes(fn: string, parts: readonly Strided[], free?: number): void {
  const first = parts[0].shape;
  const odd = parts.findIndex(
    ({ shape }) =>
      shape.length !== first.length ||
      shape.some((length, axis) => axis !== free && length !== first[axis]),
  );
  if (odd < 0) return;
  throw new ShapeError(
    `${fn}: the arrays must have one shape${free === undefined ? '' : `, apart from axis ${free}`}, ` +
      `but array 0 is ${formatShape(first)} and array ${odd} is ${formatShape(parts[odd].shape)}.`,
  );
}

/** Concatenates `parts` along `axis`, by default in their promoted dtype. */
export function joined(fn: string, parts: Strided[], axis: unknown, dtype?: DType): Strided {
  const at = readAxis(fn, axis, parts[0].shape.length);
  checkShapes(fn, parts, at);
  const shape = parts[0].shape.slice();
  shape[at] = parts.reduce((length, part) => length + part.shape[at], 0);
  const promoted = dtype ?? parts.map((part) => part.dtype).reduce(promote);
  const result = allocate(fn, shape, promoted, true);
  let offset = 0;
  for (const part of parts) {
    const place = viewOf(result, part.shape, result.strides, offset);
    if (part.dtype === promoted) copyApart(place, part);
    else copyInto(place, part, fn);
    offset += part.shape[at] * result.strides[at];
  }
  return result;
}

/**
 * Joins arrays along an axis that they have, by default 0. With `axis: null` they are flattened.
 *
 * @example
 * ```js
 * import { concatenate } from 'lnarray';
 *
 * console.log(concatenate([[1, 2], [3]])); // => array([1., 2., 3.])
 * ```
 */
export function concatenate<L extends ArrayList, D extends DType = JoinedOf<L>>(
  arrays: L,
  options?: DTypeOptions<D> & { axis?: number | null },
): LnArray<NoInfer<D>> {
  const fn = 'concatenate';
  checkArity(fn, arguments, 2);
  const { axis, dtype } = readOptions(fn, options, { axis: unchecked(), dtype: dtypeOption() });
  const parts = readArrays(fn, arrays).map((part) => (axis === null ? flattish(fn, part) : part));
  return wrap(joined(fn, parts, axis ?? 0, dtype));
}

/**
 * Joins arrays of one shape along a new axis, by default 0.
 *
 * @example
 * ```js
 * import { stack } from 'lnarray';
 *
 * console.log(stack([[1, 2], [3, 4]], { axis: 1 })); // => array([[1., 3.], [2., 4.]])
 * ```
 */
export function stack<L extends ArrayList, D extends DType = JoinedOf<L>>(
  arrays: L,
  options?: DTypeOptions<D> & { axis?: number },
): LnArray<NoInfer<D>> {
  const fn = 'stack';
  checkArity(fn, arguments, 2);
  const { axis, dtype } = readOptions(fn, options, {
    axis: integerOption(0),
    dtype: dtypeOption(),
  });
  const parts = readArrays(fn, arrays);
  checkShapes(fn, parts);
  const at = readAxis(fn, axis, parts[0].shape.length + 1);
  return wrap(
    joined(
      fn,
      parts.map((part) => withAxis(fn, part, at)),
      at,
      dtype,
    ),
  );
}

/** Joins vectors end to end, and other arrays along axis 1: side by side, if they are matrices. */
export function hstack<L extends ArrayList, D extends DType = JoinedOf<L>>(
  arrays: L,
  options?: DTypeOptions<D>,
): LnArray<NoInfer<D>> {
  const fn = 'hstack';
  checkArity(fn, arguments, 2);
  const parts = readArrays(fn, arrays).map((part) => atLeast(fn, part, 1));
  return wrap(joined(fn, parts, parts[0].shape.length > 1 ? 1 : 0, readDTypeOptions(fn, options)));
}

/** Joins arrays along axis 0, with each vector as a row. */
export function vstack<L extends ArrayList, D extends DType = JoinedOf<L>>(
  arrays: L,
  options?: DTypeOptions<D>,
): LnArray<NoInfer<D>> {
  const fn = 'vstack';
  checkArity(fn, arguments, 2);
  const parts = readArrays(fn, arrays).map((part) => atLeast(fn, part, 2));
  return wrap(joined(fn, parts, 0, readDTypeOptions(fn, options)));
}

/** Joins arrays side by side, with each vector as a column. */
export function columnStack<L extends ArrayList>(arrays: L): LnArray<JoinedOf<L>> {
  const fn = 'columnStack';
  checkArity(fn, arguments, 1);
  const parts = readArrays(fn, arrays).map((part) =>
    part.shape.length < 2 ? asColumn(atLeast(fn, part, 1), fn) : part,
  );
  return wrap(joined(fn, parts, 1));
}

/** Splits `a` along an axis, by default 0, into a list of views that lack that axis. */
export function unstack<A extends ArrayInput>(
  a: A,
  options?: { axis?: number },
): LnArray<DTypeOf<A>>[] {
  const fn = 'unstack';
  checkArity(fn, arguments, 2);
  const chosen = readOptions(fn, options, { axis: integerOption(0) });
  const { source, axis } = readLines(fn, a, chosen.axis);
  const length = source.shape[axis];
  if (length * OBJECT_BYTES * (2 + source.shape.length) > MAX_HEAP_BYTES) {
    throw new RangeError(`${fn}: ${length} arrays are too many for the JavaScript heap.`);
  }
  return Array.from({ length }, (_, i) => wrap(withoutAxis(source, axis, i)));
}

/** The type of the blocks in nested lists. The depth is bounded so that the recursion ends. */
type BlockOf<T, Depth extends 0[] = []> = T extends readonly (infer Item)[]
  ? Depth['length'] extends 8
    ? ArrayInput
    : BlockOf<Item, [...Depth, 0]>
  : T;

/**
 * One array from nested lists of blocks, as in `block([[a, b], [c, d]])`. The innermost lists are
 * joined along the last axis, those around them along the one before, and so on.
 */
export function block<L extends readonly ArrayInput[]>(
  blocks: L,
): LnArray<PromoteAll<DTypeOf<BlockOf<L>>>> {
  const fn = 'block';
  checkArity(fn, arguments, 1);
  let depth = 0;
  for (let node: unknown = blocks; Array.isArray(node); node = node[0]) checkAxisCount(fn, ++depth);
  const assemble = (node: unknown, left: number, name: string): Strided => {
    if (left === 0 && !Array.isArray(node)) return atLeast(fn, toStrided(fn, node, name), depth);
    if (left === 0 || !Array.isArray(node) || node.length === 0) {
      throw new TypeError(
        `${fn}: every block must lie in ${depth} lists, none of them empty, but ${name} is ` +
          `${describe(node)}. To pass nested numbers as one block, use array().`,
      );
    }
    const parts = Array.from(node, (item, i) => assemble(item, left - 1, `${name}[${i}]`));
    const ndim = parts.reduce((most, part) => Math.max(most, part.shape.length), 0);
    return joined(
      fn,
      parts.map((part) => atLeast(fn, part, ndim)),
      -left,
    );
  };
  return wrap(assemble(blocks, (depth ||= 1), 'blocks'));
}

/**
 * Views of the parts of `a` along an axis, by default 0. `sections` is a number of equal parts, or
 * lists the positions at which to cut.
 */
export function split<A extends ArrayInput>(
  a: A,
  sections: number | IndexArray,
  options?: { axis?: number },
): LnArray<DTypeOf<A>>[] {
  const fn = 'split';
  checkArity(fn, arguments, 3);
  const { axis } = readOptions(fn, options, { axis: integerOption(0) });
  const source = toStrided(fn, a);
  const along = readAxis(fn, axis, source.shape.length);
  const length = source.shape[along];
  const cuts = [0, ...readCuts(fn, sections, length), length];
  return cuts
    .slice(1)
    .map((end, i) => wrap(narrowed(source, along, cuts[i], Math.max(end - cuts[i], 0))));
}

/** The positions at which to cut an axis, each clamped as the end of a slice is. */
function readCuts(fn: string, sections: unknown, length: number): number[] {
  const given = toStrided(fn, sections, 'sections');
  if (given.shape.length > 1 || given.dtype === 'bool') {
    throw new TypeError(`${fn}: sections must be a count or a flat list of positions.`);
  }
  const numbers = Array.from(cast(fn, given, 'float64').data, (x) =>
    readInteger(fn, 'sections', x),
  );
  if (given.shape.length === 1) {
    return numbers.map((cut) => Math.max(0, Math.min(cut < 0 ? cut + length : cut, length)));
  }
  const [count] = numbers;
  if (count < 1 || count * OBJECT_BYTES > MAX_HEAP_BYTES / 8) {
    throw new RangeError(`${fn}: cannot make ${count} parts.`);
  }
  if (length % count !== 0) {
    throw new ShapeError(
      `${fn}: an axis of length ${length} has no ${count} equal parts. List the positions instead.`,
    );
  }
  return Array.from({ length: count - 1 }, (_, i) => (i + 1) * (length / count));
}
