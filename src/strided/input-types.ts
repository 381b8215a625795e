// The TypeScript types of the inputs that are accepted as arrays.
import type { Complex, DType } from './dtype.js';
import type { Strided } from './strided.js';

/** Any typed array. */
export type TypedArray =
  | Float64Array
  | Float32Array
  | Int32Array
  | Int16Array
  | Int8Array
  | Uint32Array
  | Uint16Array
  | Uint8Array
  | Uint8ClampedArray
  | BigInt64Array
  | BigUint64Array;

/** Flat data with a layout, such as a scijs ndarray. Without `stride` it is row-major. */
export interface ArrayRecord {
  readonly data: TypedArray | readonly (number | boolean | Complex)[];
  readonly shape: readonly number[];
  /** The distance between neighbours along each axis, in elements. */
  readonly stride?: readonly number[];
  /** The position of the first element. */
  readonly offset?: number;
  /** With a complex dtype, `data` holds real and imaginary parts in turn. */
  readonly dtype?: string;
}

/**
 * An array as JSON holds it. `data` is flat and row-major, with real and imaginary parts in turn,
 * and with strings for the numbers that JSON lacks.
 */
export interface ArrayJSON<D extends DType = DType> {
  dtype: D;
  shape: number[];
  data: (number | 'NaN' | 'Infinity' | '-Infinity' | '-0')[];
}

/** A matrix of the package ml-matrix. */
export interface MlMatrix {
  readonly rows: number;
  readonly columns: number;
  to2DArray(): number[][];
}

/** A dense or sparse matrix of the package math.js. */
export interface MathJsMatrix {
  size(): number[];
  storage(): string;
  toArray(): unknown;
}

/**
 * Any value that a function accepts as an array: an `LnArray`, a scalar, nested arrays and so on.
 */
export type ArrayInput =
  | Strided
  | number
  | boolean
  | Complex
  | TypedArray
  | ArrayRecord
  | ArrayJSON
  | MlMatrix
  | MathJsMatrix
  | readonly ArrayInput[];

/** The element type of nested arrays. The depth is bounded so that the recursion ends. */
type LeafOf<T, Depth extends 0[] = []> = T extends readonly (infer Item)[]
  ? Depth['length'] extends 12
    ? never
    : LeafOf<Item, [...Depth, 0]>
  : T;

type LeafDType<T> = T extends { readonly dtype: infer D extends DType }
  ? D
  : T extends { readonly data: infer Data; readonly shape: unknown }
    ? T extends { readonly dtype: string }
      ? DType
      : DTypeOf<Data>
    : T extends Float32Array
      ? 'float32'
      : T extends Int32Array
        ? 'int32'
        : T extends boolean
          ? 'bool'
          : T extends Complex
            ? 'complex128'
            : T extends MathJsMatrix
              ? 'float64' | 'complex128' | 'bool'
              : 'float64';

type NestedDType<Leaf> = [Leaf] extends [never]
  ? 'float64'
  : [Extract<Leaf, Complex>] extends [never]
    ? LeafDType<Leaf>
    : 'complex128';

/** The dtype that an input of type `T` has. */
export type DTypeOf<T> = ArrayInput extends T
  ? DType
  : T extends readonly unknown[]
    ? NestedDType<LeafOf<T>> extends infer D extends DType
      ? D
      : never
    : T extends { readonly dtype: infer D extends DType }
      ? D
      : LeafDType<T> extends infer D extends DType
        ? D
        : never;
