// Converts any accepted input (nested arrays, typed arrays, scalars, other libraries' matrices) to
// a `Strided` record.
import { describe, formatBytes, formatShape, ShapeError } from '../errors.js';
import { asDType, cast, copyInto } from './copy.js';
import { isComplex, promote, type Complex, type DType } from './dtype.js';
import { checkOffered, IS_SLIM } from './edition.js';
import type { MathJsMatrix, MlMatrix } from './input-types.js';
import {
  allocate,
  checkAxisCount,
  MAX_AXES,
  MAX_BYTES,
  rowMajorStrides,
  sizeOf,
  unravel,
  viewOf,
  type Strided,
} from './strided.js';
import { checkBounds, fromRecord, fromTypedArray, isTypedArray } from './typed.js';

export type { ArrayInput, DTypeOf } from './input-types.js';

/** Marks the `LnArray`s of every copy of the package. */
export const BRAND: unique symbol = /* @__PURE__ */ Symbol.for('lnarray.LnArray');

export function isLnArray(value: unknown): value is Strided {
  return typeof value === 'object' && (value as { [BRAND]?: true } | null)?.[BRAND] === true;
}

export function isComplexScalar(value: unknown): value is Complex {
  const scalar = value as Partial<Complex> | null | undefined;
  return typeof scalar?.re === 'number' && typeof scalar.im === 'number';
}

/**
 * Reads the argument `name` of the function `fn` as a record. The result shares the input's data
 * where it can, and may be the input itself, so it must not be written to.
 */
export function toStrided(fn: string, input: unknown, name = 'a'): Strided {
  let record: Strided;
  if (isLnArray(input)) {
    checkBounds(fn, name, input);
    record = input;
  } else if (Array.isArray(input)) record = fromNested(fn, input, name);
  else record = fromLeaf(fn, input, name);
  if (IS_SLIM) checkOffered(fn, record.dtype);
  return record;
}

function scalarRecord(fn: string, dtype: DType, re: number, im?: number): Strided {
  const result = allocate(fn, [], dtype);
  result.data[0] = re;
  if (im !== undefined) result.data[1] = im;
  return result;
}

function fromLeaf(fn: string, input: unknown, name: string): Strided {
  if (typeof input === 'number') return scalarRecord(fn, 'float64', input);
  if (typeof input === 'boolean') return scalarRecord(fn, 'bool', Number(input));
  if (typeof input === 'object' && input !== null) {
    if (isTypedArray(input)) return fromTypedArray(fn, input, name);
    if (isComplexScalar(input)) return scalarRecord(fn, 'complex128', input.re, input.im);
    const fields = input as Record<string, unknown>;
    if (typeof fields.to2DArray === 'function') {
      const matrix = input as MlMatrix;
      return fromForeign(fn, name, [matrix.rows, matrix.columns], () => matrix.to2DArray());
    }
    if (fields.isMatrix === true && typeof fields.toArray === 'function') {
      const matrix = input as MathJsMatrix;
      return fromForeign(fn, name, [...matrix.size()], () => matrix.toArray());
    }
    if ('data' in input && 'shape' in input) return fromRecord(fn, fields, name, fromList);
  }
  const hint =
    typeof input === 'function' ? ' If it is a lazy inverse, call it first: a.inv().' : '';
  throw new TypeError(
    `${fn}: ${name} must be a number or an array of numbers, but got ${describe(input)}.${hint}`,
  );
}

/** The nesting depth of the `{ data, shape }` inputs being read, to catch one that holds itself. */
let recordDepth = 0;

/** Reads the `data` of a `{ data, shape }` input, where it is a plain array. */
function fromList(fn: string, list: unknown[], name: string): Strided {
  if (recordDepth === MAX_AXES) throw tooDeep(fn, name.replace(/\W.*/, ''));
  recordDepth++;
  try {
    return fromNested(fn, list, name);
  } finally {
    recordDepth--;
  }
}

function tooDeep(fn: string, name: string): RangeError {
  return new RangeError(
    `${fn}: ${name} contains itself, or is nested deeper than the limit of ${MAX_AXES} axes.`,
  );
}

/** Reads another library's matrix through nested arrays. `shape` is needed for an empty one. */
function fromForeign(fn: string, name: string, shape: number[], nested: () => unknown): Strided {
  if (sizeOf(shape) === 0) return allocate(fn, shape, 'float64');
  checkNestedSize(fn, name, shape);
  return toStrided(fn, nested(), name);
}

/** Throws if nested arrays are too large. Empty rows must each be visited, so they count too. */
function checkNestedSize(fn: string, name: string, shape: number[]): void {
  let bytes = Float64Array.BYTES_PER_ELEMENT;
  for (let axis = 0; axis < shape.length; axis++) bytes *= shape[axis] || 1;
  if (bytes <= MAX_BYTES) return;
  throw new RangeError(
    `${fn}: ${name} has the shape ${formatShape(shape)} and needs ${formatBytes(bytes)}, ` +
      `but the limit is ${formatBytes(MAX_BYTES)}.`,
  );
}

/** The shape that nested arrays must have, going by their first elements. */
function firstShape(fn: string, input: unknown[], name: string): number[] {
  const shape: number[] = [];
  let node: unknown = input;
  for (; Array.isArray(node); node = node[0]) {
    if (shape.length === MAX_AXES) throw tooDeep(fn, name);
    shape.push(node.length);
    if (node.length === 0) return shape;
  }
  if (typeof node === 'number') return shape;
  shape.push(...toStrided(fn, node, name + '[0]'.repeat(shape.length)).shape);
  checkAxisCount(fn, shape.length);
  return shape;
}

/** The state of one pass over nested arrays. */
interface ReadState {
  readonly fn: string;
  readonly name: string;
  /** The elements so far, in double precision. It becomes complex at the first complex element. */
  wide: Strided<'float64' | 'complex128'>;
  /** The promoted dtype of the elements so far. */
  dtype: DType | undefined;
}

function fromNested(fn: string, input: unknown[], name: string): Strided {
  const shape = firstShape(fn, input, name);
  checkNestedSize(fn, name, shape);
  const state: ReadState = { fn, name, wide: allocate(fn, shape, 'float64'), dtype: undefined };
  readNode(state, input, 0, 0);
  return asDType(fn, state.wide, state.dtype ?? 'float64');
}

/**
 * A new array of the scalars that `valueAt` gives for each row-major position, with their promoted
 * dtype. `name` is what messages call them.
 */
export function gather(
  fn: string,
  name: string,
  shape: readonly number[],
  valueAt: (position: number) => unknown,
): Strided {
  const state: ReadState = { fn, name, wide: allocate(fn, shape, 'float64'), dtype: undefined };
  for (let position = 0, size = sizeOf(shape); position < size; position++) {
    const value = valueAt(position);
    if (typeof value === 'number') store(state, 'float64', position, value, 0);
    else if (isScalar(value)) readLeaf(state, value, shape.length, position);
    else {
      throw new TypeError(
        `${fn}: ${pathOf(state, shape.length, position)} must be a number, a boolean or ` +
          `{ re, im }, but got ${describe(value)}.`,
      );
    }
  }
  return asDType(fn, state.wide, state.dtype ?? 'float64');
}

function isScalar(value: unknown): boolean {
  if (isLnArray(value)) return value.shape.length === 0;
  return typeof value === 'boolean' || isComplexScalar(value);
}

/** Reads the node that is number `position`, in row-major order, of those at its depth. */
function readNode(state: ReadState, node: unknown, depth: number, position: number): void {
  const { shape } = state.wide;
  if (!Array.isArray(node)) return readLeaf(state, node, depth, position);
  const length = shape[depth];
  if (node.length !== length) throw ragged(state, depth, position, `has length ${node.length}`);
  const start = position * length;
  let i = 0;
  if (depth === shape.length - 1 && state.wide.dtype === 'float64') {
    const { data } = state.wide;
    for (; i < length; i++) {
      const value: unknown = node[i];
      if (typeof value !== 'number') break;
      data[start + i] = value;
    }
    if (i > 0) state.dtype = 'float64';
  }
  for (; i < length; i++) readNode(state, node[i], depth + 1, start + i);
}

function readLeaf(state: ReadState, leaf: unknown, depth: number, position: number): void {
  const { shape } = state.wide;
  if (depth === shape.length) {
    if (typeof leaf === 'number') return store(state, 'float64', position, leaf, 0);
    if (typeof leaf === 'boolean') return store(state, 'bool', position, Number(leaf), 0);
    if (isComplexScalar(leaf)) return store(state, 'complex128', position, leaf.re, leaf.im);
  }
  const block = toStrided(state.fn, leaf, pathOf(state, depth, position));
  const needed = shape.slice(depth);
  if (block.shape.join() !== needed.join()) {
    throw ragged(state, depth, position, describeShape(block.shape));
  }
  promoteTo(state, block.dtype);
  const target = viewOf(state.wide, needed, rowMajorStrides(needed), position * sizeOf(needed));
  copyInto(target, block);
}

/** Promotes the dtype of the result so that it can hold an element of `dtype`. */
function promoteTo(state: ReadState, dtype: DType): void {
  state.dtype = promote(state.dtype ?? dtype, dtype);
  if (isComplex(dtype) && state.wide.dtype === 'float64') {
    state.wide = cast(state.fn, state.wide, 'complex128');
  }
}

function store(state: ReadState, dtype: DType, position: number, re: number, im: number): void {
  promoteTo(state, dtype);
  const { data } = state.wide;
  if (state.wide.dtype === 'float64') data[position] = re;
  else {
    data[2 * position] = re;
    data[2 * position + 1] = im;
  }
}

function pathOf({ name, wide }: ReadState, depth: number, position: number): string {
  return unravel(position, wide.shape.slice(0, depth)).reduce((path, i) => `${path}[${i}]`, name);
}

function describeShape(shape: readonly number[]): string {
  if (shape.length === 0) return 'is a scalar';
  return shape.length === 1 ? `has length ${shape[0]}` : `has the shape ${formatShape(shape)}`;
}

function ragged(state: ReadState, depth: number, position: number, found: string): ShapeError {
  return new ShapeError(
    `${state.fn}: ${state.name} is ragged: ${pathOf(state, depth, position)} ${found}, but ` +
      `${pathOf(state, depth, 0)} ${describeShape(state.wide.shape.slice(depth))}.`,
  );
}
