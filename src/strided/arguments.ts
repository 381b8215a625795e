// Checks of the arguments that many functions share: lengths, shapes, axes and dtypes.
import { describe } from '../errors.js';
import { oneOf, option, readOptions, type Option } from '../options.js';
import { DTYPES, type DType } from './dtype.js';
import { checkAxisCount } from './strided.js';

/** The lengths of an array's axes. A lone number is the length of a 1-D array. */
export type ShapeInput = number | readonly number[];

/** The option that chooses the dtype of a new array. */
export interface DTypeOptions<D extends DType = DType> {
  /** The dtype of the result. */
  dtype?: D;
}

export function readInteger(fn: string, name: string, value: unknown): number {
  if (Number.isSafeInteger(value)) return (value as number) || 0;
  throw new TypeError(`${fn}: ${name} must be an integer, but got ${describe(value)}.`);
}

export function readFinite(fn: string, name: string, value: unknown): number {
  if (Number.isFinite(value)) return value as number;
  throw new TypeError(`${fn}: ${name} must be a finite number, but got ${describe(value)}.`);
}

export function readLength(fn: string, name: string, value: unknown): number {
  const length = readInteger(fn, name, value);
  if (length < 0) throw new RangeError(`${fn}: ${name} must not be negative, but got ${length}.`);
  return length;
}

/** Reads a list with one integer for each axis, as a copy. A lone integer is a list of one. */
export function readIntegers(fn: string, name: string, value: unknown): number[] {
  if (typeof value === 'number') return [readInteger(fn, name, value)];
  if (!Array.isArray(value) && !(ArrayBuffer.isView(value) && 'length' in value)) {
    throw new TypeError(`${fn}: ${name} must be a list of integers, but got ${describe(value)}.`);
  }
  const list = value as ArrayLike<unknown>;
  checkAxisCount(fn, list.length);
  const integers: number[] = [];
  for (let i = 0; i < list.length; i++) {
    integers.push(readInteger(fn, `each entry of ${name}`, list[i]));
  }
  return integers;
}

/** Reads a shape argument, as a copy. */
export function readShape(fn: string, value: unknown, name = 'shape'): number[] {
  const shape = readIntegers(fn, name, value);
  for (const length of shape) readLength(fn, `each entry of ${name}`, length);
  return shape;
}

/** Reads an axis of an array with `ndim` axes. A negative one counts from the end. */
export function readAxis(fn: string, value: unknown, ndim: number, name = 'axis'): number {
  const axis = readInteger(fn, name, value);
  if (axis < -ndim || axis >= ndim) {
    throw new RangeError(`${fn}: ${name} ${axis} is out of range for a ${ndim}-D array.`);
  }
  return axis < 0 ? axis + ndim : axis;
}

/** Reads one axis or a list of distinct axes, as non-negative numbers. */
export function readAxes(fn: string, value: unknown, ndim: number, name = 'axis'): number[] {
  const given = readIntegers(fn, name, value);
  const axes = given.map((axis) => readAxis(fn, axis, ndim, name));
  if (new Set(axes).size < axes.length) {
    throw new TypeError(`${fn}: ${name} must not repeat an axis, but got [${given.join(', ')}].`);
  }
  return axes;
}

/** Reads an index along an axis of the given length. A negative one counts from the end. */
export function readIndex(fn: string, value: unknown, length: number, axis: number): number {
  const index = readInteger(fn, 'an index', value);
  if (index < -length || index >= length) {
    throw new RangeError(
      `${fn}: index ${index} is out of range for axis ${axis}, which has length ${length}.`,
    );
  }
  return index < 0 ? index + length : index;
}

export function isDType(value: unknown): value is DType {
  return DTYPES.includes(value as DType);
}

export function readDType(fn: string, value: unknown): DType {
  if (isDType(value)) return value;
  const { expected } = dtypeOption();
  throw new TypeError(`${fn}: the dtype must be ${expected}, but got ${describe(value)}.`);
}

let anyDType: Option<DType | undefined> | undefined;

/** The `dtype` option, which is undefined unless given. */
export function dtypeOption(): Option<DType | undefined> {
  return (anyDType ??= oneOf(undefined, ...DTYPES));
}

/** The dtype named by the options of a function that has no other option. */
export function readDTypeOptions(fn: string, options: unknown): DType | undefined {
  return options === undefined ? options : readOptions(fn, options, { dtype: dtypeOption() }).dtype;
}

export function integerOption<T extends number | undefined>(fallback: T): Option<number | T> {
  return option<number | T>(fallback, 'an integer', Number.isSafeInteger);
}

export function checkFunction(fn: string, name: string, value: unknown): void {
  if (typeof value !== 'function') {
    throw new TypeError(`${fn}: ${name} must be a function, but got ${describe(value)}.`);
  }
}

/** Whether `value` is an object that is not some form of array or a complex scalar. */
export function isOptions(value: unknown): boolean {
  if (Object.prototype.toString.call(value) !== '[object Object]') return false;
  return !['data', 're', 'toArray', 'to2DArray'].some((key) => key in (value as object));
}

/** Splits the arguments of a function whose options follow some optional positional ones. */
export function splitOptions(args: readonly unknown[]): [values: unknown[], options: unknown] {
  const values = args.slice();
  while (values.length > 0 && values.at(-1) === undefined) values.pop();
  return [values, isOptions(values.at(-1)) ? values.pop() : undefined];
}
