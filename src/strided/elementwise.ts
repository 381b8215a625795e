// Elementwise arithmetic on records.
import { formatShape, ShapeError } from '../errors.js';
import { asDType, cast } from './copy.js';
import {
  complexOf,
  floatOf,
  isComplex,
  promote,
  realOf,
  type Complex,
  type ComplexOf,
  type DType,
  type FloatDType,
  type Promote,
} from './dtype.js';
import { isComplexScalar, toStrided, type DTypeOf } from './input.js';
import * as kernels from './kernels.js';
import { allocate, commonShape, type Strided } from './strided.js';
import { walk, type Kernel } from './walk.js';

/** The dtype of arithmetic between an array of dtype `D` and an input of type `T`. */
export type Combined<D extends DType, T> = T extends number
  ? D extends FloatDType
    ? D
    : 'int32' | 'float64'
  : T extends Complex
    ? ComplexOf<D>
    : Promote<D, DTypeOf<T>>;

/** The dtype of arithmetic between inputs of types `A` and `B`. */
export type ResultOf<A, B> = A extends number | Complex
  ? B extends number | Complex | boolean
    ? Promote<DTypeOf<A>, DTypeOf<B>>
    : Combined<DTypeOf<B>, A>
  : A extends boolean
    ? Promote<'bool', DTypeOf<B>>
    : Combined<DTypeOf<A>, B>;

export function isWeak(input: unknown): boolean {
  return typeof input === 'number' || isComplexScalar(input);
}

/** The dtype of arithmetic between an array and a JavaScript scalar, which adopts its precision. */
export function weakPromote(dtype: DType, scalar: unknown): DType {
  if (typeof scalar !== 'number') return complexOf(dtype);
  if (floatOf(dtype) === dtype) return dtype;
  return (scalar | 0) === scalar ? 'int32' : 'float64';
}

/** Two operands, with the shape that they broadcast to and the dtype that they promote to. */
export interface Pair {
  x: Strided;
  y: Strided;
  shape: number[];
  dtype: DType;
}

export function readPair(fn: string, a: unknown, b: unknown, names = ['a', 'b']): Pair {
  const x = toStrided(fn, a, names[0]);
  const y = toStrided(fn, b, names[1]);
  const shape = commonShape(x.shape, y.shape);
  if (!shape) {
    throw new ShapeError(
      `${fn}: the shapes ${formatShape(x.shape)} and ${formatShape(y.shape)} do not broadcast.`,
    );
  }
  let dtype = promote(x.dtype, y.dtype);
  if (isWeak(b) && !isWeak(a) && typeof a !== 'boolean') dtype = weakPromote(x.dtype, b);
  if (isWeak(a) && !isWeak(b) && typeof b !== 'boolean') dtype = weakPromote(y.dtype, a);
  return { x, y, shape, dtype };
}

/** Integers and masks are computed in float64, so that overflow is seen on the way back. */
function binary(fn: string, { x, y, shape, dtype }: Pair, real: Kernel, complex: Kernel): Strided {
  const work = floatOf(dtype);
  const result = allocate(fn, shape, work);
  walk(isComplex(work) ? complex : real, shape, result, asDType(fn, x, work), asDType(fn, y, work));
  return asDType(fn, result, dtype);
}

function refuseMask(fn: string, dtype: DType): void {
  if (dtype === 'bool') {
    throw new TypeError(`${fn}: needs numbers, but got bool. Convert with astype() first.`);
  }
}

// The binary operations take any input, since a JavaScript scalar promotes unlike a 0-D array.

export function add(fn: string, a: unknown, b: unknown): Strided {
  return binary(fn, readPair(fn, a, b), kernels.addReal, kernels.partwise(kernels.addReal));
}

export function sub(fn: string, a: unknown, b: unknown): Strided {
  const pair = readPair(fn, a, b);
  refuseMask(fn, pair.dtype);
  return binary(fn, pair, kernels.subReal, kernels.partwise(kernels.subReal));
}

export function mul(fn: string, a: unknown, b: unknown): Strided {
  return binary(fn, readPair(fn, a, b), kernels.mulReal, kernels.mulComplex);
}

export function div(fn: string, a: unknown, b: unknown): Strided {
  const pair = readPair(fn, a, b);
  pair.dtype = floatOf(pair.dtype);
  return binary(fn, pair, kernels.divReal, kernels.divComplex);
}

function unary(fn: string, a: Strided, dtype: DType, real: Kernel, complex: Kernel): Strided {
  const result = allocate(fn, a.shape, floatOf(dtype));
  walk(isComplex(a.dtype) ? complex : real, a.shape, result, asDType(fn, a, floatOf(a.dtype)));
  return asDType(fn, result, dtype);
}

export function neg<D extends DType>(fn: string, a: Strided<D>): Strided<D> {
  refuseMask(fn, a.dtype);
  return unary(fn, a, a.dtype, kernels.negReal, kernels.partwise(kernels.negReal)) as Strided<D>;
}

export function abs(fn: string, a: Strided): Strided {
  if (a.dtype === 'bool') return cast(fn, a, 'bool');
  const dtype = isComplex(a.dtype) ? realOf(a.dtype) : a.dtype;
  return unary(fn, a, dtype, kernels.absReal, kernels.absComplex);
}

export function sqrt(fn: string, a: Strided): Strided {
  return unary(fn, a, floatOf(a.dtype), kernels.sqrtReal, kernels.sqrtComplex);
}
