// How the operands of an elementwise function broadcast and promote.
import { formatShape, ShapeError } from '../../errors.js';
import { cast } from '../../strided/copy.js';
import { complexOf, floatOf, isSingle, promote } from '../../strided/dtype.js';
import type {
  Complex,
  ComplexOf,
  DType,
  FloatDType,
  IfAny,
  Promote,
  Unaliased,
} from '../../strided/dtype.js';
import { isComplexScalar, toStrided, type DTypeOf } from '../../strided/input.js';
import { commonShape, type Strided } from '../../strided/strided.js';

/** The dtype of arithmetic between an array of dtype `D` and an input of type `T`. */
export type Combined<D extends DType, T> = T extends number
  ? (D & FloatDType) | IfAny<D, 'int32' | 'bool', 'int32' | 'float64'>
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

/** The dtype of a power or a remainder: `D`, except that bool becomes int32. */
export type NumberOf<D extends DType> = Unaliased<
  (D & Exclude<DType, 'bool'>) | IfAny<D, 'bool', 'int32'>
>;

export function numberOf(dtype: DType): DType {
  return dtype === 'bool' ? 'int32' : dtype;
}

/** Whether an input is a JavaScript scalar, which is weakly typed in promotion (NumPy's NEP 50). */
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

/** The shape that `a` and `b` broadcast to. Throws a ShapeError if there is none. */
export function jointShape(fn: string, a: readonly number[], b: readonly number[]): number[] {
  const shape = commonShape(a, b);
  if (shape) return shape;
  throw new ShapeError(
    `${fn}: the shapes ${formatShape(a)} and ${formatShape(b)} do not broadcast.`,
  );
}

const NAMES = ['a', 'b'];

export function readPair(fn: string, a: unknown, b: unknown, names = NAMES): Pair {
  const x = toStrided(fn, a, names[0]);
  const y = toStrided(fn, b, names[1]);
  const shape = jointShape(fn, x.shape, y.shape);
  let dtype = promote(x.dtype, y.dtype);
  const isWeakA = x !== a && isWeak(a);
  const isWeakB = y !== b && isWeak(b);
  if (isWeakB && !isWeakA && typeof a !== 'boolean') dtype = weakPromote(x.dtype, b);
  if (isWeakA && !isWeakB && typeof b !== 'boolean') dtype = weakPromote(y.dtype, a);
  return { x, y, shape, dtype };
}

/**
 * Rounds a scalar operand to single precision if `dtype` is single. Arrays are returned as they
 * are.
 */
export function rounded(fn: string, a: Strided, dtype: DType): Strided {
  return isSingle(dtype) && a.shape.length === 0 && a.dtype !== dtype ? cast(fn, a, dtype) : a;
}
