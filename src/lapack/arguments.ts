// Checks the arguments of a raw call against the table, so that LAPACK never sees a bad one.
import { describe, LinAlgError, ShapeError } from '../errors.js';
import { readLength } from '../strided/arguments.js';
import { isSingle, realOf, widthOf } from '../strided/dtype.js';
import type { DataOf, DType, FloatDType } from '../strided/dtype.js';
import { isTypedArray } from '../strided/typed.js';
import type { ArrayParameter, Element, Parameter, Routine, Scalars } from './table.js';

const MAX_INTEGER = 2 ** 31 - 1;

/** The part of a caller's array that a routine references. Sizes count elements of the dtype. */
export interface Region {
  readonly name: string;
  readonly parameter: ArrayParameter;
  readonly dtype: DType;
  /** The caller's array. It may be null if `cols` is 0, as it is for every empty region. */
  readonly data: DataOf;
  readonly rows: number;
  readonly cols: number;
  readonly ld: number;
}

export function dtypeOf(element: Element, dtype: FloatDType): DType {
  return element === 'int' ? 'int32' : element === 'real' ? realOf(dtype) : dtype;
}

/** The typed array's entries [from, to) that are input in column j, counted from its top. */
export function inputRange(p: Scalars, region: Region, j: number): [from: number, to: number] {
  const [from, to] = region.parameter.reads?.(p, j) ?? [0, region.rows];
  return [from * widthOf(region.dtype), to * widthOf(region.dtype)];
}

function readSize(fn: string, name: string, value: unknown, most = MAX_INTEGER): number {
  const size = readLength(fn, name, value);
  if (size > most) throw new RangeError(`${fn}: ${name} must be at most ${most}, but got ${size}.`);
  return size;
}

function readScalar(
  p: Scalars,
  name: string,
  parameter: Exclude<Parameter, ArrayParameter>,
  value: unknown,
): string | number {
  if (parameter.kind === 'size') return readSize(p.fn, name, value, parameter.most);
  const letters = [...parameter.letters(p)];
  const found = letters.find((letter) => value === letter || value === letter.toLowerCase());
  if (found) return found;
  throw new TypeError(
    `${p.fn}: ${name} must be one of ${letters.map(describe).join(', ')}, but got ${describe(value)}.`,
  );
}

function readRegion(p: Scalars, name: string, parameter: ArrayParameter, rest: unknown[]): Region {
  const { fn } = p;
  const isMatrix = parameter.kind === 'matrix';
  const dtype = dtypeOf(parameter.element, p.dtype);
  const [rows, across] = parameter.shape(p);
  const cols = rows === 0 ? 0 : across;
  const value = rest.shift();
  const kind = dtype === 'int32' ? 'Int32Array' : isSingle(dtype) ? 'Float32Array' : 'Float64Array';
  if (
    !(value === null && cols === 0) &&
    !(isTypedArray(value) && value[Symbol.toStringTag] === kind)
  ) {
    const article = dtype === 'int32' ? 'an' : 'a';
    throw new TypeError(`${fn}: ${name} must be ${article} ${kind}, but got ${describe(value)}.`);
  }
  const least = Math.max(rows, 1);
  const ld = isMatrix ? readSize(fn, `ld${name}`, rest.shift()) : least;
  if (ld < least)
    throw new ShapeError(`${fn}: ld${name} must be at least ${least}, but got ${ld}.`);
  const data = value as DataOf;
  const needed = (ld * (cols - 1) + rows) * widthOf(dtype);
  if (cols > 0 && data.length < needed) {
    const shape = isMatrix ? ` for ${rows}x${cols} with ld${name} = ${ld}` : '';
    const pairs = widthOf(dtype) === 2 ? ' (two for each complex number)' : '';
    throw new ShapeError(
      `${fn}: ${name} needs a length of at least ${needed}${shape}${pairs}, but has ${data.length}.`,
    );
  }
  return { name, parameter, dtype, data, rows, cols, ld };
}

/** Whether two regions share an entry. Blocks of one matrix may interleave without doing so. */
function overlap(a: Region, b: Region): boolean {
  if (a.cols === 0 || b.cols === 0 || a.data.buffer !== b.data.buffer) return false;
  const byteOf = ({ data, dtype, ld }: Region, row: number, col: number): number =>
    data.byteOffset + (col * ld + row) * widthOf(dtype) * data.BYTES_PER_ELEMENT;
  for (let i = 0, j = 0; i < a.cols && j < b.cols;) {
    if (byteOf(a, a.rows, i) <= byteOf(b, 0, j)) i++;
    else if (byteOf(b, b.rows, j) <= byteOf(a, 0, i)) j++;
    else return true;
  }
  return false;
}

/** Throws unless a region's inputs are finite. Integer inputs are pivots, and must be in 1 to n. */
function checkValues(p: Scalars, region: Region): void {
  const { name, dtype, data, cols, ld } = region;
  for (let j = 0; j < cols; j++) {
    const top = j * ld * widthOf(dtype);
    const [from, to] = inputRange(p, region, j);
    for (let at = top + from; at < top + to; at++) {
      if (!Number.isFinite(data[at])) {
        const message = `${p.fn}: ${name} must be finite, but ${name}[${at}] is ${data[at]}.`;
        throw new LinAlgError(message, 'NON_FINITE');
      }
      if (dtype === 'int32' && (data[at] < 1 || data[at] > p.n)) {
        throw new RangeError(
          `${p.fn}: ${name} must hold pivots from 1 to ${p.n}, but ${name}[${at}] is ${data[at]}.`,
        );
      }
    }
  }
}

function checkCount(fn: string, { parameters }: Routine, count: number): void {
  const names: string[] = [];
  for (const name in parameters) {
    names.push(name);
    if (parameters[name].kind === 'matrix') names.push(`ld${name}`);
  }
  if (count === names.length) return;
  throw new TypeError(
    `${fn}: takes the ${names.length} arguments ${names.join(', ')}, with no workspace or info, ` +
      `but got ${count}.`,
  );
}

/** The scalars of a call, by name and in order, and its arrays. */
export function readArguments(
  fn: string,
  dtype: FloatDType,
  routine: Routine,
  args: readonly unknown[],
): { p: Scalars; scalars: (string | number)[]; regions: Region[] } {
  checkCount(fn, routine, args.length);
  const rest = [...args];
  const p = { fn, dtype, sqre: 0 } as Scalars;
  const scalars: (string | number)[] = [];
  const regions: Region[] = [];
  for (const [name, parameter] of Object.entries(routine.parameters)) {
    if (parameter.kind === 'letter' || parameter.kind === 'size') {
      const value = readScalar(p, name, parameter, rest.shift());
      (p as Record<string, string | number>)[name] = value;
      scalars.push(value);
      continue;
    }
    if (regions.length === 0) routine.check?.(p);
    const region = readRegion(p, name, parameter, rest);
    const other = regions.find((earlier) => overlap(earlier, region));
    if (other)
      throw new TypeError(`${fn}: ${other.name} and ${name} must not overlap, but they do.`);
    regions.push(region);
  }
  for (const region of regions) if (region.parameter.intent !== 'out') checkValues(p, region);
  return { p, scalars, regions };
}
