// The dtypes: their storage, and how they promote.
/** A complex scalar. */
export interface Complex {
  re: number;
  im: number;
}

/** The real floating-point dtypes. */
export type RealDType = 'float32' | 'float64';
/** The complex dtypes, whose data holds real and imaginary parts in turn. */
export type ComplexDType = 'complex64' | 'complex128';
/** The dtypes that linear algebra computes in: LAPACK's s, d, c and z. */
export type FloatDType = RealDType | ComplexDType;
/** The element type of an array. `int32` is for indices and `bool` for masks. */
export type DType = FloatDType | 'int32' | 'bool';

/** The typed array that holds the elements of a dtype. */
export type DataOf<D extends DType = DType> = D extends unknown ? DataByDType[D] : never;

/**
 * A table, not a chain of conditions: TypeScript would infer through the branches of that, and
 * compare typed arrays member by member for every call that is the argument of another. The one
 * condition in `DataOf` keeps a dtype of `never` from reaching the index signature.
 */
interface DataByDType {
  /** What a dtype of `any` gets. */
  [dtype: string]: Float64Array | Float32Array | Int32Array | Uint8Array;
  float64: Float64Array;
  float32: Float32Array;
  complex128: Float64Array;
  complex64: Float32Array;
  int32: Int32Array;
  bool: Uint8Array;
}

/** One element of a dtype, as a JavaScript value. */
export type ScalarOf<D extends DType = DType> = D extends ComplexDType
  ? Complex
  : D extends 'bool'
    ? boolean
    : number;

/**
 * `Then` if `T` is `never`, and otherwise `Else`. An intersection must come in as the argument `T`:
 * written within the condition, it would be judged without the constraints of its type parameters.
 */
type IfNever<T, Then, Else> = [T] extends [never] ? Then : Else;

/**
 * `Then` if `D` includes any of `Among`, and otherwise `never`. The types below are built from this
 * and from intersections, because TypeScript reduces `D & Among` by the constraint of a generic `D`,
 * but defers any `D extends …`. So in code that is generic over the floats, `FloatOf<D>` is `D`.
 */
export type IfAny<D, Among extends DType, Then> = Record<Among, Then>[D & Among];

/**
 * `T`, with no alias attached. A union that is an alias's whole body keeps its name and arguments,
 * so `a.real.real…` would make a new type at every step.
 */
export type Unaliased<T> = T;

/** The dtype that linear algebra on `D` computes in. */
export type FloatOf<D extends DType> = Unaliased<
  (D & FloatDType) | IfAny<D, 'int32' | 'bool', 'float64'>
>;
/** The real dtype with the precision of `D`. */
export type RealOf<D extends DType> = IfNever<
  D & Exclude<DType, RealDType>,
  D & RealDType,
  ByPrecision<D, 'float32', 'float64'>
>;
/** The complex dtype with the precision of `D`. */
export type ComplexOf<D extends DType> = IfNever<
  D & Exclude<DType, ComplexDType>,
  D & ComplexDType,
  ByPrecision<D, 'complex64', 'complex128'>
>;
/** `Single` or `Double`, by the precision of `D`. A dtype of `any` gets both. */
type ByPrecision<D, Single, Double> = D extends 'float32' | 'complex64' ? Single : Double;
/** complex128 for a complex dtype, and float64 for any other. */
export type DoubleOf<D extends DType> = Unaliased<
  IfAny<D, ComplexDType, 'complex128'> | IfAny<D, RealDType | 'int32' | 'bool', 'float64'>
>;

/**
 * The dtype of a result whose operands have dtypes `A` and `B`, by NumPy 2's rules. TypeScript
 * compares object types at once, even if they are generic, so it sees that `A` and `B` are one.
 */
export type Promote<A extends DType, B extends DType> = { a: A; b: B } extends { a: B; b: A }
  ? A | Mixed<A>
  : PromotePairs<A, B>;

/** The dtypes, besides its own, that two different members of the union `D` may promote to. */
type Mixed<D> =
  | IfAny<D, 'int32', IfAny<D, 'float32', 'float64'>>
  | IfAny<D, 'complex64', IfAny<D, 'float64' | 'int32', 'complex128'>>;

type PromotePairs<A extends DType, B extends DType> = A extends 'bool'
  ? B
  : B extends 'bool' | A
    ? A
    : A | B extends 'float32' | 'complex64'
      ? 'complex64'
      : A | B extends RealDType | 'int32'
        ? 'float64'
        : 'complex128';

/** Every dtype, the default first. */
export const DTYPES = ['float64', 'float32', 'complex64', 'complex128', 'int32', 'bool'] as const;

export function isComplex(dtype: DType): dtype is ComplexDType {
  return dtype === 'complex128' || dtype === 'complex64';
}

export function isSingle(dtype: DType): boolean {
  return dtype === 'float32' || dtype === 'complex64';
}

/** How many entries of the typed array one element takes. */
export function widthOf(dtype: DType): 1 | 2 {
  return isComplex(dtype) ? 2 : 1;
}

/** The constructor of the typed array that holds a dtype. */
export function storageOf(
  dtype: DType,
):
  | Float64ArrayConstructor
  | Float32ArrayConstructor
  | Int32ArrayConstructor
  | Uint8ArrayConstructor {
  if (dtype === 'float64' || dtype === 'complex128') return Float64Array;
  if (isSingle(dtype)) return Float32Array;
  return dtype === 'int32' ? Int32Array : Uint8Array;
}

/** The bytes that one element takes. */
export function itemSize(dtype: DType): number {
  return storageOf(dtype).BYTES_PER_ELEMENT * widthOf(dtype);
}

export function floatOf(dtype: DType): FloatDType {
  return dtype === 'int32' || dtype === 'bool' ? 'float64' : dtype;
}

export function realOf(dtype: DType): RealDType {
  return isSingle(dtype) ? 'float32' : 'float64';
}

export function complexOf(dtype: DType): ComplexDType {
  return isSingle(dtype) ? 'complex64' : 'complex128';
}

/** The gap between 1 and the next number, in the precision that `dtype` computes in. */
export function epsilonOf(dtype: DType): number {
  return isSingle(dtype) ? 2 ** -23 : 2 ** -52;
}

/** The dtype of a result whose operands have dtypes `a` and `b`, by NumPy 2's rules. */
export function promote(a: DType, b: DType): DType {
  if (a === b || b === 'bool') return a;
  if (a === 'bool') return b;
  if (isSingle(a) && isSingle(b)) return 'complex64';
  return isComplex(a) || isComplex(b) ? 'complex128' : 'float64';
}

/** The dtype that linear algebra on all of these arrays computes in. */
export function commonFloat(...arrays: { readonly dtype: DType }[]): FloatDType {
  return floatOf(arrays.reduce<DType>((dtype, a) => promote(dtype, a.dtype), 'bool'));
}

/** complex128 for a complex dtype, and float64 for any other. */
export function doubleOf(dtype: DType): FloatDType {
  return isComplex(dtype) ? 'complex128' : 'float64';
}
