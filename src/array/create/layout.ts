// Conversions that promise a layout, a kind of dtype or finite values.
import { describe, LinAlgError } from '../../errors.js';
import { checkArity, oneOf, readOptions, unchecked } from '../../options.js';
import { dtypeOption, readDTypeOptions, type DTypeOptions } from '../../strided/arguments.js';
import { asDType, cast, packedData } from '../../strided/copy.js';
import {
  doubleOf,
  floatOf,
  itemSize,
  widthOf,
  type DType,
  type FloatOf,
} from '../../strided/dtype.js';
import { toStrided, type ArrayInput, type DTypeOf } from '../../strided/input.js';
import { isBroadcast, isContiguous, sizeOf, unravel, type Strided } from '../../strided/strided.js';
import { reversedAxes, withAxis } from '../../strided/views.js';
import { wrap, type LnArray } from '../lnarray.js';
import { adopt } from './basic.js';

const REQUIREMENTS = {
  C: 'C',
  CONTIGUOUS: 'C',
  C_CONTIGUOUS: 'C',
  F: 'F',
  FORTRAN: 'F',
  F_CONTIGUOUS: 'F',
  O: 'O',
  OWNDATA: 'O',
  W: 'W',
  WRITEABLE: 'W',
  A: 'A',
  ALIGNED: 'A',
  E: 'E',
  ENSUREARRAY: 'E',
} as const;

/** What `require` can ask of an array, under NumPy's names. */
export type Requirement = keyof typeof REQUIREMENTS;

function copied(fn: string, a: Strided, dtype: DType, order: 'C' | 'F'): Strided {
  return order === 'C' ? cast(fn, a, dtype) : reversedAxes(cast(fn, reversedAxes(a), dtype));
}

function inOrder(fn: string, a: Strided, dtype: DType, order: 'C' | 'F'): Strided {
  const isReady = a.dtype === dtype && isContiguous(order === 'C' ? a : reversedAxes(a));
  return isReady ? a : copied(fn, a, dtype, order);
}

/** A copy of `a`: row-major for the `order` 'C', the default, and column-major for 'F'. */
export function copy<A extends ArrayInput>(
  a: A,
  options?: { order?: 'C' | 'F' },
): LnArray<DTypeOf<A>> {
  checkArity('copy', arguments, 2);
  const { order } = readOptions('copy', options, { order: oneOf('C', 'F') });
  const source = toStrided('copy', a);
  return wrap(copied('copy', source, source.dtype, order));
}

function converted(fn: string, a: unknown, options: unknown, order?: 'C' | 'F'): Strided {
  const source = toStrided(fn, a);
  const dtype = readDTypeOptions(fn, options) ?? source.dtype;
  if (!order) return asDType(fn, source, dtype);
  return inOrder(fn, source.shape.length > 0 ? source : withAxis(fn, source, 0), dtype, order);
}

/** `a` as an array, which shares its memory where it can. With no subclasses, this is `asarray`. */
export function asanyarray<A extends ArrayInput, D extends DType = DTypeOf<A>>(
  a: A,
  options?: DTypeOptions<D>,
): LnArray<NoInfer<D>> {
  checkArity('asanyarray', arguments, 2);
  return adopt(converted('asanyarray', a, options));
}

/** `a` packed in row-major order, with at least one axis. It is copied only if need be. */
export function ascontiguousarray<A extends ArrayInput, D extends DType = DTypeOf<A>>(
  a: A,
  options?: DTypeOptions<D>,
): LnArray<NoInfer<D>> {
  checkArity('ascontiguousarray', arguments, 2);
  return adopt(converted('ascontiguousarray', a, options, 'C'));
}

/** `a` packed in column-major order, with at least one axis. It is copied only if need be. */
export function asfortranarray<A extends ArrayInput, D extends DType = DTypeOf<A>>(
  a: A,
  options?: DTypeOptions<D>,
): LnArray<NoInfer<D>> {
  checkArity('asfortranarray', arguments, 2);
  return adopt(converted('asfortranarray', a, options, 'F'));
}

/** `a` in floating point: by default float64, or complex128 if it is complex. */
export function asfarray<
  A extends ArrayInput,
  D extends DType = DTypeOf<A> extends infer Own
    ? Own extends 'complex64' | 'complex128'
      ? 'complex128'
      : 'float64'
    : never,
>(a: A, options?: DTypeOptions<D>): LnArray<NoInfer<FloatOf<D>>> {
  checkArity('asfarray', arguments, 2);
  const source = toStrided('asfarray', a);
  const dtype = floatOf(readDTypeOptions('asfarray', options) ?? doubleOf(source.dtype));
  return adopt(asDType('asfarray', source, dtype));
}

/** `a` as an array. NaN or an infinity throws a `LinAlgError` with the code 'NON_FINITE'. */
export function asarrayChkfinite<A extends ArrayInput, D extends DType = DTypeOf<A>>(
  a: A,
  options?: DTypeOptions<D>,
): LnArray<NoInfer<D>> {
  const fn = 'asarrayChkfinite';
  checkArity(fn, arguments, 2);
  const result = converted(fn, a, options);
  const { shape } = result;
  const width = widthOf(result.dtype);
  const entries = packedData(fn, result);
  const firstBad = (from: number): number => {
    while (from < entries.length && Number.isFinite(entries[from])) from++;
    return from;
  };
  const first = firstBad(0);
  if (first === entries.length) return adopt(result);
  const matrixLength = sizeOf(shape.slice(-2)) * width;
  const failed: number[][] = [];
  for (let at = first; at < entries.length;) {
    const matrix = Math.floor(at / matrixLength);
    failed.push(unravel(matrix, shape.slice(0, -2)));
    at = firstBad((matrix + 1) * matrixLength);
  }
  const index = unravel(Math.floor(first / width), shape).join(', ');
  const message = `${fn}: a must be finite, but has ${entries[first]} at index [${index}].`;
  throw new LinAlgError(message, 'NON_FINITE', failed);
}

function readRequirements(given: unknown): Set<string> {
  const names: unknown[] = Array.isArray(given) ? given : [given];
  return new Set(
    names.map((name) => {
      if (Object.hasOwn(REQUIREMENTS, name as string)) return REQUIREMENTS[name as Requirement];
      const known = Object.keys(REQUIREMENTS).join(', ');
      throw new TypeError(`require: unknown requirement ${describe(name)}. They are: ${known}.`);
    }),
  );
}

/**
 * `a`, copied only if it does not meet the `requirements`: 'C' or 'F' for its order, 'O' for an
 * array that fills its buffer, and 'W' for one that is not broadcast. 'A' and 'E' always hold.
 */
export function requireArray<A extends ArrayInput, D extends DType = DTypeOf<A>>(
  a: A,
  options?: DTypeOptions<D> & { requirements?: Requirement | readonly Requirement[] },
): LnArray<NoInfer<D>> {
  const fn = 'require';
  checkArity(fn, arguments, 2);
  const source = toStrided(fn, a);
  const given = readOptions(fn, options, { dtype: dtypeOption(), requirements: unchecked() });
  const { dtype = source.dtype, requirements = [] } = given;
  const needs = readRequirements(requirements);
  if (needs.has('C') && needs.has('F')) {
    throw new TypeError(`${fn}: the requirements may hold 'C' or 'F', but got both.`);
  }
  const order = needs.has('F') ? 'F' : 'C';
  const fillsBuffer = source.data.buffer.byteLength === sizeOf(source.shape) * itemSize(dtype);
  const repeats = isBroadcast(source);
  if ((needs.has('O') && (!fillsBuffer || repeats)) || (needs.has('W') && repeats)) {
    return wrap(copied(fn, source, dtype, order));
  }
  return adopt(needs.has(order) ? inOrder(fn, source, dtype, order) : asDType(fn, source, dtype));
}
