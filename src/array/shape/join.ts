// Joining arrays along an axis.
import { describe, formatShape, ShapeError } from '../../errors.js';
import { checkArity, readOptions, unchecked } from '../../options.js';
import {
  dtypeOption,
  integerOption,
  readAxis,
  type DTypeOptions,
} from '../../strided/arguments.js';
import { copyInto } from '../../strided/copy.js';
import { promote, type ComplexDType, type DType } from '../../strided/dtype.js';
import { isLnArray, toStrided, type ArrayInput, type DTypeOf } from '../../strided/input.js';
import { allocate, viewOf, type Strided } from '../../strided/strided.js';
import { flattish, withAxis, withoutAxis } from '../../strided/views.js';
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
type JoinedOf<L> = L extends readonly (infer T)[] ? PromoteAll<DTypeOf<T>> : DTypeOf<L>;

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

/** The parts end to end along `axis`, by default with their promoted dtype. */
export function joined(fn: string, parts: Strided[], axis: unknown, dtype?: DType): Strided {
  const at = readAxis(fn, axis, parts[0].shape.length);
  checkShapes(fn, parts, at);
  const shape = parts[0].shape.slice();
  shape[at] = parts.reduce((length, part) => length + part.shape[at], 0);
  const result = allocate(fn, shape, dtype ?? parts.map((part) => part.dtype).reduce(promote));
  let offset = 0;
  for (const part of parts) {
    copyInto(viewOf(result, part.shape, result.strides, offset), part, fn);
    offset += part.shape[at] * result.strides[at];
  }
  return result;
}

/** Joins arrays along an axis that they have, by default 0. With `axis: null` they are flattened. */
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

/** Joins arrays of one shape along a new axis, by default 0. */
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
