// The public types of one release, as record.mjs wrote them.
declare module "release/lnarray" {
export * from "release/dist/esm/index";
}
declare module "release/lnarray/core" {
export * from "release/dist/esm/core";
}
declare module "release/lnarray/node" {
export * from "release/dist/esm/node";
}
declare module "release/lnarray/testing" {
export * from "release/dist/esm/testing/index";
}
declare module "release/dist/esm/errors" {
export class ShapeError extends Error {
  readonly name = "ShapeError";
}
export type LinAlgErrorCode = 'SINGULAR' | 'NOT_POSITIVE_DEFINITE' | 'NO_CONVERGENCE' | 'NON_FINITE';
export class LinAlgError extends Error {
  readonly name = "LinAlgError";
  readonly code: LinAlgErrorCode;
  readonly indices: number[][];
  constructor(message: string, code: LinAlgErrorCode, indices?: number[][]);
}
}
declare module "release/dist/esm/loader" {
type CompiledModule = object;
export type BinarySource = string | URL | Response | ArrayBuffer | ArrayBufferView | CompiledModule;
export function init(source?: BinarySource | PromiseLike<BinarySource>): Promise<void>;
export {};
}
declare module "release/dist/esm/array/dtype" {
export interface Complex {
  re: number;
  im: number;
}
export type RealDType = 'float32' | 'float64';
export type ComplexDType = 'complex64' | 'complex128';
export type FloatDType = RealDType | ComplexDType;
export type DType = FloatDType | 'int32' | 'bool';
export type DataOf<D extends DType = DType> = D extends 'float64' | 'complex128' ? Float64Array : D extends 'float32' | 'complex64' ? Float32Array : D extends 'int32' ? Int32Array : Uint8Array;
export type ScalarOf<D extends DType = DType> = D extends ComplexDType ? Complex : D extends 'bool' ? boolean : number;
export type FloatOf<D extends DType> = D extends FloatDType ? D : 'float64';
export type RealOf<D extends DType> = D extends 'float32' | 'complex64' ? 'float32' : 'float64';
export type ComplexOf<D extends DType> = D extends 'float32' | 'complex64' ? 'complex64' : 'complex128';
export type Promote<A extends DType, B extends DType> = A extends 'bool' ? B : B extends 'bool' | A ? A : A | B extends 'float32' | 'complex64' ? 'complex64' : A | B extends RealDType | 'int32' ? 'float64' : 'complex128';
}
declare module "release/dist/esm/array/strided" {
import { type DataOf, type DType } from "release/dist/esm/array/dtype";
export interface Strided<D extends DType = DType> {
  readonly dtype: D;
  readonly data: DataOf<D>;
  readonly shape: readonly number[];
  readonly strides: readonly number[];
  readonly offset: number;
}
}
declare module "release/dist/esm/array/input-types" {
import type { Complex, DType } from "release/dist/esm/array/dtype";
import type { Strided } from "release/dist/esm/array/strided";
export type TypedArray = Float64Array | Float32Array | Int32Array | Int16Array | Int8Array | Uint32Array | Uint16Array | Uint8Array | Uint8ClampedArray | BigInt64Array | BigUint64Array;
export interface ArrayRecord {
  readonly data: TypedArray | readonly (number | boolean | Complex)[];
  readonly shape: readonly number[];
  readonly stride?: readonly number[];
  readonly offset?: number;
  readonly dtype?: string;
}
export interface ArrayJSON<D extends DType = DType> {
  dtype: D;
  shape: number[];
  data: (number | 'NaN' | 'Infinity' | '-Infinity' | '-0')[];
}
export interface MlMatrix {
  readonly rows: number;
  readonly columns: number;
  to2DArray(): number[][];
}
export interface MathJsMatrix {
  size(): number[];
  storage(): string;
  toArray(): unknown;
}
export type ArrayInput = Strided | number | boolean | Complex | TypedArray | ArrayRecord | ArrayJSON | MlMatrix | MathJsMatrix | readonly ArrayInput[];
type LeafOf<T, Depth extends 0[] = [ ]> = T extends readonly (infer Item)[] ? Depth['length'] extends 12 ? never : LeafOf<Item, [ ...Depth, 0 ]> : T;
type LeafDType<T> = T extends { readonly dtype: infer D extends DType; } ? D : T extends { readonly data: infer Data; readonly shape: unknown; } ? T extends { readonly dtype: string; } ? DType : DTypeOf<Data> : T extends Float32Array ? 'float32' : T extends Int32Array ? 'int32' : T extends boolean ? 'bool' : T extends Complex ? 'complex128' : T extends MathJsMatrix ? 'float64' | 'complex128' | 'bool' : 'float64';
type NestedDType<Leaf> = [ Leaf ] extends [ never ] ? 'float64' : [ Extract<Leaf, Complex> ] extends [ never ] ? LeafDType<Leaf> : 'complex128';
export type DTypeOf<T> = ArrayInput extends T ? DType : T extends readonly unknown[] ? NestedDType<LeafOf<T>> extends infer D extends DType ? D : never : LeafDType<T> extends infer D extends DType ? D : never;
export {};
}
declare module "release/dist/esm/array/input" {
export type { ArrayInput, DTypeOf } from "release/dist/esm/array/input-types";
}
declare module "release/dist/esm/linalg/records/operands" {
import type { DType, FloatOf, Promote } from "release/dist/esm/array/dtype";
import type { ArrayInput, DTypeOf } from "release/dist/esm/array/input";
export interface LazyOperand<K extends 'inv' | 'pinv' = 'inv' | 'pinv'> {
  (): unknown;
  readonly kind: K;
  readonly dtype: DType;
}
export type Operand = ArrayInput | LazyOperand;
export type ProductDType<T, D extends DType = 'bool'> = T extends readonly [ infer A, ...infer Rest ] ? ProductDType<Rest, Promote<D, DTypeOf<A>>> : T extends readonly [ ] ? FloatOf<D> : T extends readonly (infer A)[] ? FloatOf<Promote<D, DTypeOf<A>>> : never;
export type Multipliable<T extends readonly unknown[]> = T['length'] extends 0 | 1 ? never : T[number] extends LazyOperand ? T[number] extends LazyOperand<'inv'> ? unknown : never : unknown;
}
declare module "release/dist/esm/array/arguments" {
import { type DType } from "release/dist/esm/array/dtype";
export type ShapeInput = number | readonly number[];
export interface DTypeOptions<D extends DType = DType> {
  dtype?: D;
}
}
declare module "release/dist/esm/failures" {
export interface FailureOptions {
  onError?: 'throw' | 'nan';
  checkFinite?: boolean;
}
}
declare module "release/dist/esm/linalg/records/least" {
import { type FailureOptions } from "release/dist/esm/failures";
export interface RankOptions extends FailureOptions {
  rcond?: number;
}
}
declare module "release/dist/esm/array/elementwise" {
import { type Complex, type ComplexOf, type DType, type FloatDType, type Promote } from "release/dist/esm/array/dtype";
import { type DTypeOf } from "release/dist/esm/array/input";
export type Combined<D extends DType, T> = T extends number ? D extends FloatDType ? D : 'int32' | 'float64' : T extends Complex ? ComplexOf<D> : Promote<D, DTypeOf<T>>;
export type ResultOf<A, B> = A extends number | Complex ? B extends number | Complex | boolean ? Promote<DTypeOf<A>, DTypeOf<B>> : Combined<DTypeOf<B>, A> : A extends boolean ? Promote<'bool', DTypeOf<B>> : Combined<DTypeOf<A>, B>;
}
declare module "release/dist/esm/array/close" {
export interface CloseOptions {
  rtol?: number;
  atol?: number;
  equalNan?: boolean;
}
}
declare module "release/dist/esm/array/slice" {
export type SliceSpec = number | string | null;
}
declare module "release/dist/esm/array/elements" {
export type Nested<T> = T | Nested<T>[];
}
declare module "release/dist/esm/array/reduce" {
import { type DType } from "release/dist/esm/array/dtype";
export interface ReduceOptions {
  axis?: number | readonly number[] | null;
  keepdims?: boolean;
}
export type SumOf<D extends DType> = D extends 'bool' ? 'int32' : D extends 'int32' ? 'float64' : D;
}
declare module "release/dist/esm/array/views" {
import { type ComplexDType, type DType, type RealOf } from "release/dist/esm/array/dtype";
export type PartOf<D extends DType> = D extends ComplexDType ? RealOf<D> : D;
}
declare module "release/dist/esm/array/lnarray" {
import type { FailureOptions } from "release/dist/esm/failures";
import type { RankOptions } from "release/dist/esm/linalg/records/least";
import type { LazyOperand, Operand, ProductDType } from "release/dist/esm/linalg/records/operands";
import { type ShapeInput } from "release/dist/esm/array/arguments";
import { type CloseOptions } from "release/dist/esm/array/close";
import { type DataOf, type DType, type FloatOf, type Promote, type ScalarOf } from "release/dist/esm/array/dtype";
import * as elements from "release/dist/esm/array/elements";
import type { Combined } from "release/dist/esm/array/elementwise";
import type { ArrayJSON } from "release/dist/esm/array/input-types";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/array/input";
import type { ReduceOptions, SumOf } from "release/dist/esm/array/reduce";
import { type SliceSpec } from "release/dist/esm/array/slice";
import { type Strided } from "release/dist/esm/array/strided";
import type { PartOf } from "release/dist/esm/array/views";
export class LnArray<D extends DType = DType> implements Strided<D> {
  readonly dtype: D;
  readonly data: DataOf<D>;
  readonly shape: readonly number[];
  readonly strides: readonly number[];
  readonly offset: number;
  static [Symbol.hasInstance](value: unknown): boolean;
  get ndim(): number;
  get size(): number;
  get t(): LnArray<D>;
  get h(): LnArray<D>;
  get r(): LnArray<D>;
  get c(): LnArray<D>;
  get s(): LnArray<D>;
  get ur(): LnArray<D>;
  get uc(): LnArray<D>;
  get us(): LnArray<D>;
  get real(): LnArray<PartOf<D>>;
  get imag(): LnArray<PartOf<D>>;
  conj(): LnArray<D>;
  get(...index: number[]): ScalarOf<D>;
  set(index: SliceSpec | readonly SliceSpec[], value: ArrayInput): void;
  item(): ScalarOf<D>;
  slice(...specs: SliceSpec[]): LnArray<D>;
  toArray(ndim: 1): ScalarOf<D>[];
  toArray(ndim: 2): ScalarOf<D>[][];
  toArray(ndim: 3): ScalarOf<D>[][][];
  toArray(ndim?: number): elements.Nested<ScalarOf<D>>;
  toTypedArray(): DataOf<D>;
  toJSON(): ArrayJSON<D>;
  astype<T extends DType>(dtype: T): LnArray<T>;
  copy(): LnArray<D>;
  reshape(shape: ShapeInput): LnArray<D>;
  reshape(...shape: number[]): LnArray<D>;
  swapaxes(axis1: number, axis2: number): LnArray<D>;
  moveaxis(source: number | readonly number[], destination: number | readonly number[]): LnArray<D>;
  flattish(start?: number, stop?: number): LnArray<D>;
  foldaxis(axis: number, shape: ShapeInput): LnArray<D>;
  expandDims(axis: number | readonly number[]): LnArray<D>;
  add<B extends ArrayInput>(b: B): LnArray<Combined<D, B>>;
  sub<B extends ArrayInput>(b: B): LnArray<Combined<D, B>>;
  mul<B extends ArrayInput>(b: B): LnArray<Combined<D, B>>;
  div<B extends ArrayInput>(b: B): LnArray<FloatOf<Combined<D, B>>>;
  matmul<B extends Operand>(b: B, options?: FailureOptions): LnArray<FloatOf<Promote<D, DTypeOf<B>>>>;
  get inv(): LazyInverse<D>;
  get pinv(): LazyPseudoinverse<D>;
  neg(): LnArray<D>;
  abs(): LnArray<PartOf<D>>;
  sqrt(): LnArray<FloatOf<D>>;
  sum(options?: ReduceOptions): LnArray<SumOf<D>>;
  mean(options?: ReduceOptions): LnArray<FloatOf<D>>;
  max(options?: ReduceOptions): LnArray<D>;
  min(options?: ReduceOptions): LnArray<D>;
  allclose(b: ArrayInput, options?: CloseOptions): boolean;
  get [Symbol.iterator](): () => IterableIterator<LnArray<D>>;
  valueOf(): ScalarOf<D>;
  toString(): string;
}
interface Lazy<D extends DType> {
  readonly dtype: D;
  readonly shape: readonly number[];
  readonly ndim: number;
  readonly size: number;
  readonly t: this;
  readonly h: this;
  swapaxes(axis1: number, axis2: number): this;
  copy(): this;
}
export interface LazyInverse<D extends DType = DType> extends Lazy<D> {
  (options?: FailureOptions): LnArray<FloatOf<D>>;
  readonly kind: 'inv';
  readonly inv: LnArray<D>;
  matmul<B extends ArrayInput>(b: B, options?: FailureOptions): LnArray<FloatOf<Promote<D, DTypeOf<B>>>>;
  matmul<B extends LazyOperand<'inv'>>(b: B): LazyInverse<FloatOf<Promote<D, DTypeOf<B>>>>;
  mul<B extends ArrayInput>(b: B): LazyInverse<FloatOf<Combined<D, B>>>;
  div<B extends ArrayInput>(b: B): LazyInverse<FloatOf<Combined<D, B>>>;
  neg(): LazyInverse<FloatOf<D>>;
  factor(options?: FailureOptions): LazyInverse<D>;
}
export interface LazyPseudoinverse<D extends DType = DType> extends Lazy<D> {
  (options?: RankOptions): LnArray<FloatOf<D>>;
  readonly kind: 'pinv';
  readonly pinv: LnArray<D>;
  matmul<B extends ArrayInput>(b: B, options?: FailureOptions): LnArray<FloatOf<Promote<D, DTypeOf<B>>>>;
  mul<B extends ArrayInput>(b: B): LazyPseudoinverse<FloatOf<Combined<D, B>>>;
  div<B extends ArrayInput>(b: B): LazyPseudoinverse<FloatOf<Combined<D, B>>>;
  neg(): LazyPseudoinverse<FloatOf<D>>;
  factor(options?: RankOptions & {
    method?: 'svd' | 'qr';
  }): LazyPseudoinverse<D>;
}
export type Product<T extends readonly unknown[]> = T[number] extends LazyOperand ? LazyInverse<ProductDType<T>> : LnArray<ProductDType<T>>;
export {};
}
declare module "release/dist/esm/array/axes" {
import type { LazyOperand } from "release/dist/esm/linalg/records/operands";
import { type ShapeInput } from "release/dist/esm/array/arguments";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/array/input";
import { type LnArray } from "release/dist/esm/array/lnarray";
export function transpose<P extends LazyOperand>(a: P): P;
export function transpose<A extends ArrayInput>(a: A): LnArray<DTypeOf<A>>;
export function dagger<P extends LazyOperand>(a: P): P;
export function dagger<A extends ArrayInput>(a: A): LnArray<DTypeOf<A>>;
export function row<A extends ArrayInput>(a: A): LnArray<DTypeOf<A>>;
export function col<A extends ArrayInput>(a: A): LnArray<DTypeOf<A>>;
export function scalar<A extends ArrayInput>(a: A): LnArray<DTypeOf<A>>;
export function flattish<A extends ArrayInput>(a: A, start?: number, stop?: number): LnArray<DTypeOf<A>>;
export function foldaxis<A extends ArrayInput>(a: A, axis: number, shape: ShapeInput): LnArray<DTypeOf<A>>;
export function expandDims<A extends ArrayInput>(a: A, axis: number | readonly number[]): LnArray<DTypeOf<A>>;
export function broadcastTo<A extends ArrayInput>(a: A, shape: ShapeInput): LnArray<DTypeOf<A>>;
export function squeeze<A extends ArrayInput>(a: A, options?: { axis?: number | readonly number[] | null; }): LnArray<DTypeOf<A>>;
}
declare module "release/dist/esm/array/create" {
import { type DTypeOptions, type ShapeInput } from "release/dist/esm/array/arguments";
import type { DType } from "release/dist/esm/array/dtype";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/array/input";
import { LnArray } from "release/dist/esm/array/lnarray";
export interface ArrayOptions<D extends DType = DType> extends DTypeOptions<D> {
  shape?: ShapeInput;
}
export interface DiagonalOptions {
  k?: number;
}
export function array<T extends ArrayInput, D extends DType = DTypeOf<T>>(data: T, options?: ArrayOptions<D>): LnArray<NoInfer<D>>;
export function asarray<T extends ArrayInput, D extends DType = DTypeOf<T>>(data: T, options?: ArrayOptions<D>): LnArray<NoInfer<D>>;
export function zeros<D extends DType = 'float64'>(shape: ShapeInput, options?: DTypeOptions<D>): LnArray<NoInfer<D>>;
export function ones<D extends DType = 'float64'>(shape: ShapeInput, options?: DTypeOptions<D>): LnArray<NoInfer<D>>;
export function eye<D extends DType = 'float64'>(n: number, options?: DTypeOptions<D> & DiagonalOptions): LnArray<NoInfer<D>>;
export function eye<D extends DType = 'float64'>(n: number, m: number, options?: DTypeOptions<D> & DiagonalOptions): LnArray<NoInfer<D>>;
export function diag<T extends ArrayInput>(v: T, options?: DiagonalOptions): LnArray<DTypeOf<T>>;
export function arange<D extends DType = 'float64'>(stop: number, options?: DTypeOptions<D>): LnArray<NoInfer<D>>;
export function arange<D extends DType = 'float64'>(start: number, stop: number, options?: DTypeOptions<D>): LnArray<NoInfer<D>>;
export function arange<D extends DType = 'float64'>(start: number, stop: number, step: number, options?: DTypeOptions<D>): LnArray<NoInfer<D>>;
}
declare module "release/dist/esm/array/fft" {
import { LnArray } from "release/dist/esm/array/lnarray";
export function fftfreq(n: number, options?: { d?: number; }): LnArray<'float64'>;
export function rfftfreq(n: number, options?: { d?: number; }): LnArray<'float64'>;
}
declare module "release/dist/esm/array/fill" {
import { type DTypeOptions, type ShapeInput } from "release/dist/esm/array/arguments";
import type { DType } from "release/dist/esm/array/dtype";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/array/input";
import { type LnArray } from "release/dist/esm/array/lnarray";
export interface LikeOptions<D extends DType> extends DTypeOptions<D> {
  shape?: ShapeInput;
}
export function empty<D extends DType = 'float64'>(shape: ShapeInput, options?: DTypeOptions<D>): LnArray<NoInfer<D>>;
export function identity<D extends DType = 'float64'>(n: number, options?: DTypeOptions<D>): LnArray<NoInfer<D>>;
export function full<T extends ArrayInput, D extends DType = DTypeOf<T>>(shape: ShapeInput, value: T, options?: DTypeOptions<D>): LnArray<NoInfer<D>>;
export function emptyLike<A extends ArrayInput, D extends DType = DTypeOf<A>>(a: A, options?: LikeOptions<D>): LnArray<NoInfer<D>>;
export function zerosLike<A extends ArrayInput, D extends DType = DTypeOf<A>>(a: A, options?: LikeOptions<D>): LnArray<NoInfer<D>>;
export function onesLike<A extends ArrayInput, D extends DType = DTypeOf<A>>(a: A, options?: LikeOptions<D>): LnArray<NoInfer<D>>;
export function fullLike<A extends ArrayInput, D extends DType = DTypeOf<A>>(a: A, value: ArrayInput, options?: LikeOptions<D>): LnArray<NoInfer<D>>;
}
declare module "release/dist/esm/array/from" {
import { type DTypeOptions, type ShapeInput } from "release/dist/esm/array/arguments";
import { type Complex, type ComplexOf, type DType, type RealOf, type ScalarOf } from "release/dist/esm/array/dtype";
import { type ResultOf } from "release/dist/esm/array/elementwise";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/array/input";
import { type LnArray } from "release/dist/esm/array/lnarray";
export type Element = number | boolean | Complex | LnArray;
export function frombuffer<D extends DType = 'float64'>(buffer: ArrayBufferLike | ArrayBufferView, options?: DTypeOptions<D> & { count?: number; offset?: number; }): LnArray<NoInfer<D>>;
export function fromfunction<R extends Element, D extends DType = DTypeOf<R>>(f: (...index: number[]) => R, shape: ShapeInput, options?: DTypeOptions<D>): LnArray<NoInfer<D>>;
export function fromiter<T extends ArrayInput, D extends DType = DTypeOf<T[]>>(iterable: Iterable<T>, options?: DTypeOptions<D> & { count?: number; }): LnArray<NoInfer<D>>;
export type Mapped<D extends DType, R> = R extends number ? RealOf<D> : R extends Complex ? ComplexOf<D> : DTypeOf<R>;
export function map<A extends ArrayInput, R extends number | boolean | Complex, D extends DType = Mapped<DTypeOf<A>, R>>(a: A, f: (x: ScalarOf<DTypeOf<A>>) => R, options?: DTypeOptions<D>): LnArray<NoInfer<D>>;
export function map<A extends ArrayInput, B extends ArrayInput, R extends number | boolean | Complex, D extends DType = Mapped<ResultOf<A, B>, R>>(a: A, b: B, f: (x: ScalarOf<DTypeOf<A>>, y: ScalarOf<DTypeOf<B>>) => R, options?: DTypeOptions<D>): LnArray<NoInfer<D>>;
}
declare module "release/dist/esm/array/join" {
import { type DTypeOptions } from "release/dist/esm/array/arguments";
import { type ComplexDType, type DType } from "release/dist/esm/array/dtype";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/array/input";
import { type LnArray } from "release/dist/esm/array/lnarray";
export type PromoteAll<D extends DType> = DType extends D ? DType : [ D ] extends [ 'bool' ] ? 'bool' : [ D ] extends [ 'bool' | 'int32' ] ? 'int32' : [ D ] extends [ 'bool' | 'float32' ] ? 'float32' : [ D ] extends [ 'bool' | 'float32' | 'complex64' ] ? 'complex64' : [ Extract<D, ComplexDType> ] extends [ never ] ? 'float64' : 'complex128';
type ArrayList = readonly ArrayInput[] | LnArray;
type JoinedOf<L> = L extends readonly (infer T)[] ? PromoteAll<DTypeOf<T>> : DTypeOf<L>;
export function concatenate<L extends ArrayList, D extends DType = JoinedOf<L>>(arrays: L, options?: DTypeOptions<D> & { axis?: number | null; }): LnArray<NoInfer<D>>;
export function stack<L extends ArrayList, D extends DType = JoinedOf<L>>(arrays: L, options?: DTypeOptions<D> & { axis?: number; }): LnArray<NoInfer<D>>;
export {};
}
declare module "release/dist/esm/array/grids" {
import { type DTypeOptions } from "release/dist/esm/array/arguments";
import { type Complex, type DType } from "release/dist/esm/array/dtype";
import { type Combined } from "release/dist/esm/array/elementwise";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/array/input";
import { type PromoteAll } from "release/dist/esm/array/join";
import { type LnArray } from "release/dist/esm/array/lnarray";
export interface MeshgridOptions {
  indexing?: 'xy' | 'ij';
  sparse?: boolean;
  copy?: boolean;
}
type Grids<T> = { -readonly [I in keyof T]: LnArray<DTypeOf<T[I]>>; };
export function meshgrid<T extends ArrayInput[]>(...vectors: T): Grids<T>;
export function meshgrid<T extends ArrayInput[]>(...args: [ ...T, MeshgridOptions ]): Grids<T>;
export function mgrid(...ranges: [ string, ...string[] ]): LnArray<'float64'>;
export function ogrid(range: string): LnArray<'float64'>;
export function ogrid(first: string, second: string, ...more: string[]): LnArray<'float64'>[];
export function indices<D extends DType = 'int32'>(shape: readonly number[], options?: DTypeOptions<D> & { sparse?: false; }): LnArray<NoInfer<D>>;
export function indices<D extends DType = 'int32'>(shape: readonly number[], options: DTypeOptions<D> & { sparse: true; }): LnArray<NoInfer<D>>[];
type Weak = number | Complex;
type ItemDType<T> = T extends string ? T extends `${string}:${string}` ? 'float64' : string extends T ? 'float64' : never : DTypeOf<T>;
type StrongOf<T> = ItemDType<Exclude<T, Weak>>;
type BuiltOf<T> = [ StrongOf<T> ] extends [ never ] ? PromoteAll<ItemDType<T>> : [ Extract<T, Weak> ] extends [ never ] ? PromoteAll<StrongOf<T>> : Combined<PromoteAll<StrongOf<T>>, [ Extract<T, Complex> ] extends [ never ] ? number : Complex>;
export function r_<T extends (ArrayInput | string)[]>(...items: T): LnArray<BuiltOf<T[number]>>;
export function c_<T extends (ArrayInput | string)[]>(...items: T): LnArray<BuiltOf<T[number]>>;
export {};
}
declare module "release/dist/esm/array/indexing" {
import { type ShapeInput } from "release/dist/esm/array/arguments";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/array/input";
import { type LnArray } from "release/dist/esm/array/lnarray";
export type IndexMode = 'raise' | 'wrap' | 'clip';
export type IndexOrder = 'C' | 'F';
export function take<A extends ArrayInput>(a: A, indices: ArrayInput, options?: { axis?: number | null; mode?: IndexMode; }): LnArray<DTypeOf<A>>;
export function ravelMultiIndex(multiIndex: readonly ArrayInput[] | LnArray, shape: ShapeInput, options?: { mode?: IndexMode | readonly IndexMode[]; order?: IndexOrder; }): LnArray<'int32'>;
export function unravelIndex(indices: ArrayInput, shape: ShapeInput, options?: { order?: IndexOrder; }): LnArray<'int32'>[];
}
declare module "release/dist/esm/array/layout" {
import { type DTypeOptions } from "release/dist/esm/array/arguments";
import { type DType, type FloatOf } from "release/dist/esm/array/dtype";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/array/input";
import { type LnArray } from "release/dist/esm/array/lnarray";
const REQUIREMENTS: { readonly C: "C"; readonly CONTIGUOUS: "C"; readonly C_CONTIGUOUS: "C"; readonly F: "F"; readonly FORTRAN: "F"; readonly F_CONTIGUOUS: "F"; readonly O: "O"; readonly OWNDATA: "O"; readonly W: "W"; readonly WRITEABLE: "W"; readonly A: "A"; readonly ALIGNED: "A"; readonly E: "E"; readonly ENSUREARRAY: "E"; };
export type Requirement = keyof typeof REQUIREMENTS;
export function copy<A extends ArrayInput>(a: A, options?: { order?: 'C' | 'F'; }): LnArray<DTypeOf<A>>;
export function asanyarray<A extends ArrayInput, D extends DType = DTypeOf<A>>(a: A, options?: DTypeOptions<D>): LnArray<NoInfer<D>>;
export function ascontiguousarray<A extends ArrayInput, D extends DType = DTypeOf<A>>(a: A, options?: DTypeOptions<D>): LnArray<NoInfer<D>>;
export function asfortranarray<A extends ArrayInput, D extends DType = DTypeOf<A>>(a: A, options?: DTypeOptions<D>): LnArray<NoInfer<D>>;
export function asfarray<A extends ArrayInput, D extends DType = DTypeOf<A> extends infer Own ? Own extends 'complex64' | 'complex128' ? 'complex128' : 'float64' : never>(a: A, options?: DTypeOptions<D>): LnArray<NoInfer<FloatOf<D>>>;
export function asarrayChkfinite<A extends ArrayInput, D extends DType = DTypeOf<A>>(a: A, options?: DTypeOptions<D>): LnArray<NoInfer<D>>;
export function requireArray<A extends ArrayInput, D extends DType = DTypeOf<A>>(a: A, options?: DTypeOptions<D> & { requirements?: Requirement | readonly Requirement[]; }): LnArray<NoInfer<D>>;
export {};
}
declare module "release/dist/esm/array/math" {
import type { LazyOperand } from "release/dist/esm/linalg/records/operands";
import type { CloseOptions } from "release/dist/esm/array/close";
import type { DType, FloatOf } from "release/dist/esm/array/dtype";
import type { Combined, ResultOf } from "release/dist/esm/array/elementwise";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/array/input";
import { type LazyInverse, type LazyPseudoinverse, type LnArray } from "release/dist/esm/array/lnarray";
import type { ReduceOptions, SumOf } from "release/dist/esm/array/reduce";
import type { PartOf } from "release/dist/esm/array/views";
type LazyLike<P extends LazyOperand, D extends DType> = P extends LazyOperand<'inv'> ? LazyInverse<FloatOf<D>> : LazyPseudoinverse<FloatOf<D>>;
export function add<A extends ArrayInput, B extends ArrayInput>(a: A, b: B): LnArray<ResultOf<A, B>>;
export function sub<A extends ArrayInput, B extends ArrayInput>(a: A, b: B): LnArray<ResultOf<A, B>>;
export function mul<A extends ArrayInput, P extends LazyOperand>(a: A, b: P): LazyLike<P, Combined<P['dtype'], A>>;
export function mul<P extends LazyOperand, B extends ArrayInput>(a: P, b: B): LazyLike<P, Combined<P['dtype'], B>>;
export function mul<A extends ArrayInput, B extends ArrayInput>(a: A, b: B): LnArray<ResultOf<A, B>>;
export function div<P extends LazyOperand, B extends ArrayInput>(a: P, b: B): LazyLike<P, Combined<P['dtype'], B>>;
export function div<A extends ArrayInput, B extends ArrayInput>(a: A, b: B): LnArray<FloatOf<ResultOf<A, B>>>;
export function neg<P extends LazyOperand>(a: P): LazyLike<P, P['dtype']>;
export function neg<A extends ArrayInput>(a: A): LnArray<DTypeOf<A>>;
export function abs<A extends ArrayInput>(a: A): LnArray<PartOf<DTypeOf<A>>>;
export function sqrt<A extends ArrayInput>(a: A): LnArray<FloatOf<DTypeOf<A>>>;
export function sum<A extends ArrayInput>(a: A, options?: ReduceOptions): LnArray<SumOf<DTypeOf<A>>>;
export function mean<A extends ArrayInput>(a: A, options?: ReduceOptions): LnArray<FloatOf<DTypeOf<A>>>;
export function max<A extends ArrayInput>(a: A, options?: ReduceOptions): LnArray<DTypeOf<A>>;
export function min<A extends ArrayInput>(a: A, options?: ReduceOptions): LnArray<DTypeOf<A>>;
export function allclose(a: ArrayInput, b: ArrayInput, options?: CloseOptions): boolean;
export {};
}
declare module "release/dist/esm/linalg/results" {
import type { ComplexOf, FloatOf, Promote, RealOf } from "release/dist/esm/array/dtype";
import type { DTypeOf } from "release/dist/esm/array/input";
import { LnArray } from "release/dist/esm/array/lnarray";
export type FloatArray<A, B = A> = LnArray<FloatOf<Promote<DTypeOf<A>, DTypeOf<B>>>>;
export type RealArray<A, B = A> = LnArray<RealOf<Promote<DTypeOf<A>, DTypeOf<B>>>>;
export type ComplexArray<A, B = A> = LnArray<ComplexOf<Promote<DTypeOf<A>, DTypeOf<B>>>>;
type InOrder<Fields, Order> = { [I in keyof Order]: Fields[Order[I] & keyof Fields]; };
export type Results<Fields, Order extends readonly (keyof Fields)[]> = Readonly<Fields> & Readonly<InOrder<Fields, Order>>;
export {};
}
declare module "release/dist/esm/array/spacing" {
import { type Results } from "release/dist/esm/linalg/results";
import { type DTypeOptions } from "release/dist/esm/array/arguments";
import { type DType, type FloatOf } from "release/dist/esm/array/dtype";
import { type ResultOf } from "release/dist/esm/array/elementwise";
import type { ArrayInput } from "release/dist/esm/array/input";
import { type LnArray } from "release/dist/esm/array/lnarray";
export interface SpacingOptions<D extends DType> extends DTypeOptions<D> {
  endpoint?: boolean;
  axis?: number;
}
type Rest<Options> = [ num?: number, options?: Options ] | [ options: Options ];
export type SamplesAndStep<D extends DType, S extends DType> = Results<{ samples: LnArray<D>; step: LnArray<S>; }, [ 'samples', 'step' ]>;
export function linspace<A extends ArrayInput, B extends ArrayInput, D extends DType = FloatOf<ResultOf<A, B>>>(start: A, stop: B, ...rest: Rest<SpacingOptions<D> & { retstep?: false; }>): LnArray<NoInfer<D>>;
export function linspace<A extends ArrayInput, B extends ArrayInput, D extends DType = FloatOf<ResultOf<A, B>>>(start: A, stop: B, ...rest: Rest<SpacingOptions<D> & { retstep: true; }>): SamplesAndStep<NoInfer<D>, FloatOf<ResultOf<A, B>>>;
export function logspace<A extends ArrayInput, B extends ArrayInput, D extends DType = FloatOf<ResultOf<A, B>>>(start: A, stop: B, ...rest: Rest<SpacingOptions<D> & { base?: number; }>): LnArray<NoInfer<D>>;
export function geomspace<A extends ArrayInput, B extends ArrayInput, D extends DType = FloatOf<ResultOf<A, B>>>(start: A, stop: B, ...rest: Rest<SpacingOptions<D>>): LnArray<NoInfer<D>>;
export {};
}
declare module "release/dist/esm/array/triangles" {
import { type DiagonalOptions } from "release/dist/esm/array/create";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/array/input";
import { type LnArray } from "release/dist/esm/array/lnarray";
export type IndexPair = [ rows: LnArray<'int32'>, columns: LnArray<'int32'> ];
export function tril<A extends ArrayInput>(a: A, options?: DiagonalOptions): LnArray<DTypeOf<A>>;
export function triu<A extends ArrayInput>(a: A, options?: DiagonalOptions): LnArray<DTypeOf<A>>;
export function trilIndices(n: number, options?: DiagonalOptions & { m?: number; }): IndexPair;
export function triuIndices(n: number, options?: DiagonalOptions & { m?: number; }): IndexPair;
export function maskIndices(n: number, mask: (a: LnArray<'int32'>, options: { k: number; }) => ArrayInput, options?: DiagonalOptions): IndexPair;
export function diagIndices(n: number, options?: { ndim?: number; }): LnArray<'int32'>[];
}
declare module "release/dist/esm/array/index" {
export { broadcastTo, col, dagger, expandDims, flattish, foldaxis, row, scalar, squeeze, transpose, } from "release/dist/esm/array/axes";
export { arange, array, asarray, diag, eye, ones, zeros } from "release/dist/esm/array/create";
export * as fft from "release/dist/esm/array/fft";
export { empty, emptyLike, full, fullLike, identity, onesLike, zerosLike } from "release/dist/esm/array/fill";
export { frombuffer, fromfunction, fromiter, map } from "release/dist/esm/array/from";
export { c_, indices, meshgrid, mgrid, ogrid, r_ } from "release/dist/esm/array/grids";
export { ravelMultiIndex, take, unravelIndex } from "release/dist/esm/array/indexing";
export { concatenate, stack } from "release/dist/esm/array/join";
export { asanyarray, asarrayChkfinite, ascontiguousarray, asfarray, asfortranarray, copy, requireArray as require, } from "release/dist/esm/array/layout";
export { LnArray } from "release/dist/esm/array/lnarray";
export { abs, add, allclose, div, max, mean, min, mul, neg, sqrt, sub, sum } from "release/dist/esm/array/math";
export { geomspace, linspace, logspace } from "release/dist/esm/array/spacing";
export { diagIndices, maskIndices, tril, trilIndices, triu, triuIndices } from "release/dist/esm/array/triangles";
export type { Complex, ComplexDType, DType, FloatDType, RealDType } from "release/dist/esm/array/dtype";
export type { ArrayInput, ArrayJSON, DTypeOf } from "release/dist/esm/array/input-types";
export type { SliceSpec } from "release/dist/esm/array/slice";
}
declare module "release/dist/esm/interop/convert" {
import type { LnArray } from "release/dist/esm/array/lnarray";
export interface ConvertOptions {
  to?: (a: LnArray) => unknown;
}
type OrArray<T> = T | LnArray | (T extends readonly (infer Item)[] ? (Item | LnArray)[] : never);
export function convert<Args extends unknown[], Result>(f: (...args: Args) => Result, options?: ConvertOptions): (...args: { [I in keyof Args]: OrArray<Args[I]>; }) => Result;
export {};
}
declare module "release/dist/esm/interop/wrappers" {
import type { Complex } from "release/dist/esm/array/dtype";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/array/input";
import type { LnArray } from "release/dist/esm/array/lnarray";
type Wrapped<T> = [ T ] extends [ ArrayInput ] ? LnArray<DTypeOf<T>> : LnArray;
type IfArray<T> = T extends number | boolean | Complex ? T : T extends ArrayInput ? Wrapped<T> : T;
type Some<T> = { [Key in keyof T]: IfArray<T[Key]>; };
type Lifted<T> = T extends ArrayInput ? IfArray<T> : T extends object ? Some<T> : T;
type Methods<T> = { [Key in keyof T]: T[Key] extends (...args: infer Args) => infer Result ? (...args: Args) => Lifted<Result> : T[Key]; };
export function one<Args extends unknown[], Result>(f: (...args: Args) => Result): (...args: Args) => Wrapped<Result>;
export function several<Args extends unknown[], Results extends object | [ ]>(f: (...args: Args) => Results): (...args: Args) => { [Key in keyof Results]: Wrapped<Results[Key]>; };
export function some<Args extends unknown[], Results extends object | [ ]>(f: (...args: Args) => Results): (...args: Args) => Some<Results>;
export function object<T extends object>(target: T): Methods<T>;
export {};
}
declare module "release/dist/esm/interop/index" {
export { convert } from "release/dist/esm/interop/convert";
export * as wrappers from "release/dist/esm/interop/wrappers";
}
declare module "release/dist/esm/io/numbers" {
export interface NotationOptions {
  decimal?: '.' | ',';
  thousands?: string;
}
}
declare module "release/dist/esm/io/source" {
export type Bytes = ArrayBufferLike | ArrayBufferView;
export type TextSource = string | Bytes;
export interface LimitOptions {
  maxBytes?: number;
}
export interface EncodingOptions {
  encoding?: string;
}
}
declare module "release/dist/esm/io/fromtext" {
import { type DType } from "release/dist/esm/array/dtype";
import { LnArray } from "release/dist/esm/array/lnarray";
import { type NotationOptions } from "release/dist/esm/io/numbers";
import { type EncodingOptions, type TextSource } from "release/dist/esm/io/source";
export interface FromregexOptions<D extends DType = DType> extends NotationOptions, EncodingOptions {
  dtype?: D;
}
export interface FromstringOptions<D extends DType = DType> extends FromregexOptions<D> {
  sep?: string;
  count?: number;
}
export function fromstring<D extends DType = 'float64'>(source: TextSource, options?: FromstringOptions<D>): LnArray<D>;
export function fromregex<D extends DType = 'float64'>(source: TextSource, regexp: RegExp | string, options?: FromregexOptions<D>): LnArray<D>;
}
declare module "release/dist/esm/io/load" {
import { LnArray } from "release/dist/esm/array/lnarray";
import { type Bytes, type LimitOptions } from "release/dist/esm/io/source";
export interface LoadOptions extends LimitOptions {
  format?: 'npy' | 'npz';
  names?: readonly string[];
}
export type Loaded<O extends LoadOptions> = O extends { names: readonly (infer N extends string)[]; } ? Record<N, LnArray> : O extends { format: 'npz'; } ? Record<string, LnArray> : O extends { format: 'npy'; } ? LnArray : LnArray | Record<string, LnArray>;
export function load<const O extends LoadOptions = LoadOptions>(bytes: Bytes, options?: O): Loaded<O>;
}
declare module "release/dist/esm/io/fields" {
export type Delimiter = string | number | readonly number[];
}
declare module "release/dist/esm/io/table-options" {
import { type Complex, type DType } from "release/dist/esm/array/dtype";
import type { Delimiter } from "release/dist/esm/io/fields";
import { type NotationOptions } from "release/dist/esm/io/numbers";
import { type EncodingOptions } from "release/dist/esm/io/source";
export type Converter = (field: string) => number | boolean | Complex;
export interface TableOptions<D extends DType = DType> extends NotationOptions, EncodingOptions {
  dtype?: D;
  delimiter?: Delimiter;
  comments?: string | readonly string[] | null;
  quotechar?: string | null;
  usecols?: number | readonly number[];
  converters?: Converter | Readonly<Record<number, Converter>>;
  maxRows?: number;
  ndmin?: 0 | 1 | 2;
  unpack?: boolean;
}
export {};
}
declare module "release/dist/esm/io/loadtxt" {
import type { Complex, DType } from "release/dist/esm/array/dtype";
import { LnArray } from "release/dist/esm/array/lnarray";
import { type TextSource } from "release/dist/esm/io/source";
import { type TableOptions } from "release/dist/esm/io/table-options";
export interface LoadtxtOptions<D extends DType = DType> extends TableOptions<D> {
  skiprows?: number;
}
export interface GenfromtxtOptions<D extends DType = DType> extends TableOptions<D> {
  skipHeader?: number;
  skipFooter?: number;
  missingValues?: string | number | readonly (string | number)[];
  fillingValues?: number | Complex | readonly (number | Complex)[];
  blankRows?: 'skip' | 'fill';
}
export function loadtxt<D extends DType = 'float64'>(source: TextSource, options?: LoadtxtOptions<D>): LnArray<D>;
export function genfromtxt<D extends DType = 'float64'>(source: TextSource, options?: GenfromtxtOptions<D>): LnArray<D>;
}
declare module "release/dist/esm/io/mmread" {
import { type DType } from "release/dist/esm/array/dtype";
import { LnArray } from "release/dist/esm/array/lnarray";
import { type EncodingOptions, type LimitOptions, type TextSource } from "release/dist/esm/io/source";
export interface MmreadOptions<D extends DType = DType> extends LimitOptions, EncodingOptions {
  dtype?: D;
}
export type MmreadDType = 'float64' | 'complex128' | 'int32';
export function mmread<D extends DType = MmreadDType>(source: TextSource, options?: MmreadOptions<D>): LnArray<D>;
}
declare module "release/dist/esm/io/matrix-market" {
export const SYMMETRIES: readonly [ "general", "symmetric", "skew-symmetric", "hermitian" ];
export type Symmetry = (typeof SYMMETRIES)[number];
}
declare module "release/dist/esm/io/mmwrite" {
import { type ArrayInput } from "release/dist/esm/array/input";
import { type Symmetry } from "release/dist/esm/io/matrix-market";
export interface MmwriteOptions {
  format?: 'array' | 'coordinate';
  symmetry?: Symmetry;
  comment?: string;
}
export function mmwrite(a: ArrayInput, options?: MmwriteOptions): string;
}
declare module "release/dist/esm/io/save" {
import { type ArrayInput } from "release/dist/esm/array/input";
export type NamedArrays = Readonly<Record<string, ArrayInput>> | readonly ArrayInput[];
export function save(a: ArrayInput): Uint8Array<ArrayBuffer>;
export function savez(arrays: NamedArrays): Uint8Array<ArrayBuffer>;
export function savezCompressed(arrays: NamedArrays): Uint8Array<ArrayBuffer>;
}
declare module "release/dist/esm/io/savetxt" {
import { type ArrayInput } from "release/dist/esm/array/input";
export interface SavetxtOptions {
  fmt?: string | readonly string[];
  delimiter?: string;
  newline?: string;
  header?: string;
  footer?: string;
  comments?: string;
}
export function savetxt(a: ArrayInput, options?: SavetxtOptions): string;
}
declare module "release/dist/esm/io/index" {
export { fromregex, fromstring, type FromregexOptions, type FromstringOptions, } from "release/dist/esm/io/fromtext";
export { load, type LoadOptions } from "release/dist/esm/io/load";
export { genfromtxt, loadtxt, type GenfromtxtOptions, type LoadtxtOptions } from "release/dist/esm/io/loadtxt";
export { mmread, type MmreadOptions } from "release/dist/esm/io/mmread";
export { mmwrite, type MmwriteOptions } from "release/dist/esm/io/mmwrite";
export { save, savez, savezCompressed } from "release/dist/esm/io/save";
export { savetxt, type SavetxtOptions } from "release/dist/esm/io/savetxt";
}
declare module "release/dist/esm/linalg/bdsdc" {
import { type ArrayInput } from "release/dist/esm/array/input";
import type { LnArray } from "release/dist/esm/array/lnarray";
import { type FailureOptions } from "release/dist/esm/failures";
import { type RealArray, type Results } from "release/dist/esm/linalg/results";
export interface BdsdcOptions extends FailureOptions {
  uplo?: 'U' | 'L';
  compq?: 'I' | 'N' | 'P';
}
export type BdsdcResult<D, E> = Results<{ s: RealArray<D, E>; u: RealArray<D, E>; vt: RealArray<D, E>; }, [ 's', 'u', 'vt' ]>;
export type BdsdcValuesResult<D, E> = Results<{ s: RealArray<D, E>; }, [ 's' ]>;
export type BdsdcCompactResult<D, E> = Results<{ s: RealArray<D, E>; q: RealArray<D, E>; iq: LnArray<'int32'>; }, [ 's', 'q', 'iq' ]>;
export function bdsdc<D extends ArrayInput, E extends ArrayInput>(d: D, e: E, options?: BdsdcOptions & { compq?: 'I'; }): BdsdcResult<D, E>;
export function bdsdc<D extends ArrayInput, E extends ArrayInput>(d: D, e: E, options: BdsdcOptions & { compq: 'N'; }): BdsdcValuesResult<D, E>;
export function bdsdc<D extends ArrayInput, E extends ArrayInput>(d: D, e: E, options: BdsdcOptions & { compq: 'P'; }): BdsdcCompactResult<D, E>;
export function bdsdc<D extends ArrayInput, E extends ArrayInput>(d: D, e: E, options?: BdsdcOptions): BdsdcResult<D, E> | BdsdcValuesResult<D, E> | BdsdcCompactResult<D, E>;
}
declare module "release/dist/esm/linalg/bdsqr" {
import type { DType, FloatOf, Promote, RealOf } from "release/dist/esm/array/dtype";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/array/input";
import { type LnArray } from "release/dist/esm/array/lnarray";
import { type FailureOptions } from "release/dist/esm/failures";
import { type Results } from "release/dist/esm/linalg/results";
export interface BdsqrOptions extends FailureOptions {
  uplo?: 'U' | 'L';
  u?: ArrayInput;
  vt?: ArrayInput;
  c?: ArrayInput;
  computeUv?: boolean;
}
export interface LasdqOptions extends BdsqrOptions {
  sqre?: 0 | 1;
}
type Field<O, K> = K extends keyof O ? O[K] : undefined;
type Given<X> = [ X ] extends [ undefined ] ? 'bool' : DTypeOf<NonNullable<X>>;
type Common<D, E, O> = Promote<Promote<DTypeOf<D>, DTypeOf<E>>, Promote<Given<Field<O, 'u'>>, Promote<Given<Field<O, 'vt'>>, Given<Field<O, 'c'>>>>>;
type Updated<X, T extends DType, Identity = false> = X extends undefined ? Identity extends true ? LnArray<FloatOf<T>> : undefined : LnArray<FloatOf<T>>;
type Only<O, Known> = O & Record<Exclude<keyof O, keyof Known>, never>;
export type BdsqrResult<D, E, O = object> = Results<{ s: LnArray<RealOf<Common<D, E, O>>>; u: Updated<Field<O, 'u'>, Common<D, E, O>, Field<O, 'computeUv'>>; vt: Updated<Field<O, 'vt'>, Common<D, E, O>, Field<O, 'computeUv'>>; c: Updated<Field<O, 'c'>, Common<D, E, O>>; }, [ 's', 'u', 'vt', 'c' ]>;
export function bdsqr<D extends ArrayInput, E extends ArrayInput, O extends BdsqrOptions = object>(d: D, e: E, options?: Only<O, BdsqrOptions>): BdsqrResult<D, E, O>;
export function lasdq<D extends ArrayInput, E extends ArrayInput, O extends LasdqOptions = object>(d: D, e: E, options?: Only<O, LasdqOptions>): BdsqrResult<D, E, O>;
export {};
}
declare module "release/dist/esm/linalg/bidiagonalize" {
import { type ArrayInput } from "release/dist/esm/array/input";
import { type FailureOptions } from "release/dist/esm/failures";
import { type FloatArray, type RealArray, type Results } from "release/dist/esm/linalg/results";
export type BidiagonalizeResult<A> = Results<{ u: FloatArray<A>; d: RealArray<A>; e: RealArray<A>; vh: FloatArray<A>; uplo: 'U' | 'L'; }, [ 'u', 'd', 'e', 'vh', 'uplo' ]>;
export function bidiagonalize<A extends ArrayInput>(a: A, options?: FailureOptions): BidiagonalizeResult<A>;
}
declare module "release/dist/esm/linalg/cholesky" {
import { type ArrayInput } from "release/dist/esm/array/input";
import { type FailureOptions } from "release/dist/esm/failures";
import type { FloatArray } from "release/dist/esm/linalg/results";
export interface CholeskyOptions extends FailureOptions {
  upper?: boolean;
}
export function cholesky<A extends ArrayInput>(a: A, options?: CholeskyOptions): FloatArray<A>;
}
declare module "release/dist/esm/linalg/det" {
import { type ArrayInput } from "release/dist/esm/array/input";
import { type FailureOptions } from "release/dist/esm/failures";
import { type FloatArray, type RealArray, type Results } from "release/dist/esm/linalg/results";
export type SlogdetResult<A> = Results<{ sign: FloatArray<A>; logabsdet: RealArray<A>; }, [ 'sign', 'logabsdet' ]>;
export function det<A extends ArrayInput>(a: A, options?: FailureOptions): FloatArray<A>;
export function slogdet<A extends ArrayInput>(a: A, options?: FailureOptions): SlogdetResult<A>;
}
declare module "release/dist/esm/linalg/lu" {
import { type ArrayInput } from "release/dist/esm/array/input";
import type { LnArray } from "release/dist/esm/array/lnarray";
import { type FailureOptions } from "release/dist/esm/failures";
import { type FloatArray, type Results } from "release/dist/esm/linalg/results";
export interface LuOptions extends FailureOptions {
  mode?: 'separate' | 'raw';
}
export type LuResult<A> = Results<{ l: FloatArray<A>; u: FloatArray<A>; piv: LnArray<'int32'>; }, [ 'l', 'u', 'piv' ]>;
export type PackedLuResult<A> = Results<{ lu: FloatArray<A>; piv: LnArray<'int32'>; }, [ 'lu', 'piv' ]>;
export function lu<A extends ArrayInput>(a: A, options?: LuOptions & { mode?: 'separate'; }): LuResult<A>;
export function lu<A extends ArrayInput>(a: A, options: LuOptions & { mode: 'raw'; }): PackedLuResult<A>;
export function lu<A extends ArrayInput>(a: A, options?: LuOptions): LuResult<A> | PackedLuResult<A>;
}
declare module "release/dist/esm/linalg/matmul" {
import { type ArrayInput } from "release/dist/esm/array/input";
import { type Product } from "release/dist/esm/array/lnarray";
import { type FailureOptions } from "release/dist/esm/failures";
import type { Multipliable, Operand } from "release/dist/esm/linalg/records/operands";
import type { FloatArray } from "release/dist/esm/linalg/results";
export function matmul<A extends ArrayInput, B extends ArrayInput>(a: A, b: B): FloatArray<A, B>;
export function matmul<T extends Operand[]>(...operands: T & Multipliable<T>): Product<T>;
export function matmul<T extends Operand[]>(...operands: [ ...T, options: FailureOptions | undefined ] & Multipliable<T>): Product<T>;
}
declare module "release/dist/esm/linalg/qr" {
import { type ArrayInput } from "release/dist/esm/array/input";
import { type LnArray } from "release/dist/esm/array/lnarray";
import { type FailureOptions } from "release/dist/esm/failures";
import { type FloatArray, type Results } from "release/dist/esm/linalg/results";
export interface QrOptions extends FailureOptions {
  mode?: 'reduced' | 'complete' | 'r' | 'raw';
  pivoting?: boolean;
}
export interface LqOptions extends FailureOptions {
  mode?: 'reduced' | 'complete' | 'l' | 'raw';
}
export interface LqrOptions extends FailureOptions {
  mode?: 'reduced' | 'complete' | 'l' | 'r' | 'raw';
}
export type QrResult<A> = Results<{ q: FloatArray<A>; r: FloatArray<A>; }, [ 'q', 'r' ]>;
export type LqResult<A> = Results<{ l: FloatArray<A>; q: FloatArray<A>; }, [ 'l', 'q' ]>;
export type HouseholderResult<A> = Results<{ h: FloatArray<A>; tau: FloatArray<A>; }, [ 'h', 'tau' ]>;
export type PivotedQrResult<A> = Results<{ q: FloatArray<A>; r: FloatArray<A>; p: LnArray<'int32'>; }, [ 'q', 'r', 'p' ]>;
export type PivotedRResult<A> = Results<{ r: FloatArray<A>; p: LnArray<'int32'>; }, [ 'r', 'p' ]>;
export type PivotedHouseholderResult<A> = Results<{ h: FloatArray<A>; tau: FloatArray<A>; p: LnArray<'int32'>; }, [ 'h', 'tau', 'p' ]>;
type Factored = { mode?: 'reduced' | 'complete'; };
type Plain = { pivoting?: false; };
type Pivoted = { pivoting: true; };
export function qr<A extends ArrayInput>(a: A, options?: QrOptions & Factored & Plain): QrResult<A>;
export function qr<A extends ArrayInput>(a: A, options: QrOptions & { mode: 'r'; } & Plain): FloatArray<A>;
export function qr<A extends ArrayInput>(a: A, options: QrOptions & { mode: 'raw'; } & Plain): HouseholderResult<A>;
export function qr<A extends ArrayInput>(a: A, options: QrOptions & Factored & Pivoted): PivotedQrResult<A>;
export function qr<A extends ArrayInput>(a: A, options: QrOptions & { mode: 'r'; } & Pivoted): PivotedRResult<A>;
export function qr<A extends ArrayInput>(a: A, options: QrOptions & { mode: 'raw'; } & Pivoted): PivotedHouseholderResult<A>;
export function qr<A extends ArrayInput>(a: A, options?: QrOptions): QrResult<A> | FloatArray<A> | HouseholderResult<A> | PivotedQrResult<A> | PivotedRResult<A> | PivotedHouseholderResult<A>;
export function lq<A extends ArrayInput>(a: A, options?: LqOptions & Factored): LqResult<A>;
export function lq<A extends ArrayInput>(a: A, options: LqOptions & { mode: 'l'; }): FloatArray<A>;
export function lq<A extends ArrayInput>(a: A, options: LqOptions & { mode: 'raw'; }): HouseholderResult<A>;
export function lq<A extends ArrayInput>(a: A, options?: LqOptions): LqResult<A> | FloatArray<A> | HouseholderResult<A>;
export function lqr<A extends ArrayInput>(a: A, options?: LqrOptions & Factored): QrResult<A> | LqResult<A>;
export function lqr<A extends ArrayInput>(a: A, options: LqrOptions & { mode: 'l' | 'r'; }): FloatArray<A>;
export function lqr<A extends ArrayInput>(a: A, options: LqrOptions & { mode: 'raw'; }): HouseholderResult<A>;
export function lqr<A extends ArrayInput>(a: A, options?: LqrOptions): QrResult<A> | LqResult<A> | FloatArray<A> | HouseholderResult<A>;
export {};
}
declare module "release/dist/esm/linalg/solve" {
import { type ArrayInput } from "release/dist/esm/array/input";
import { type LazyInverse } from "release/dist/esm/array/lnarray";
import { type FailureOptions } from "release/dist/esm/failures";
import type { LazyOperand, Operand, ProductDType } from "release/dist/esm/linalg/records/operands";
import type { FloatArray } from "release/dist/esm/linalg/results";
export function solve<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: FailureOptions): FloatArray<A, B>;
export function solve<A extends LazyOperand<'inv'>, B extends Operand>(a: A, b: B, options?: FailureOptions): FloatArray<A, B>;
export function solve<A extends ArrayInput, B extends LazyOperand<'inv'>>(a: A, b: B, options?: FailureOptions): LazyInverse<ProductDType<[ A, B ]>>;
export function rsolve<B extends ArrayInput, A extends ArrayInput>(b: B, a: A, options?: FailureOptions): FloatArray<A, B>;
export function rsolve<B extends Operand, A extends LazyOperand<'inv'>>(b: B, a: A, options?: FailureOptions): FloatArray<A, B>;
export function rsolve<B extends LazyOperand<'inv'>, A extends ArrayInput>(b: B, a: A, options?: FailureOptions): LazyInverse<ProductDType<[ A, B ]>>;
export function inv<A extends ArrayInput>(a: A, options?: FailureOptions): FloatArray<A>;
}
declare module "release/dist/esm/linalg/svd" {
import { type ArrayInput } from "release/dist/esm/array/input";
import { type FailureOptions } from "release/dist/esm/failures";
import { type FloatArray, type RealArray, type Results } from "release/dist/esm/linalg/results";
export interface SvdvalsOptions extends FailureOptions {
  driver?: 'gesdd' | 'gesvd' | 'jacobi';
  overwriteA?: boolean;
}
export interface SvdOptions extends SvdvalsOptions {
  fullMatrices?: boolean;
  computeUv?: boolean | 'u' | 'vh';
}
export type SvdResult<A> = Results<{ u: FloatArray<A>; s: RealArray<A>; vh: FloatArray<A>; }, [ 'u', 's', 'vh' ]>;
export type LeftSvdResult<A> = Results<{ u: FloatArray<A>; s: RealArray<A>; }, [ 'u', 's' ]>;
export type RightSvdResult<A> = Results<{ s: RealArray<A>; vh: FloatArray<A>; }, [ 's', 'vh' ]>;
export function svd<A extends ArrayInput>(a: A, options?: SvdOptions & { computeUv?: true; }): SvdResult<A>;
export function svd<A extends ArrayInput>(a: A, options: SvdOptions & { computeUv: false; }): RealArray<A>;
export function svd<A extends ArrayInput>(a: A, options: SvdOptions & { computeUv: 'u'; }): LeftSvdResult<A>;
export function svd<A extends ArrayInput>(a: A, options: SvdOptions & { computeUv: 'vh'; }): RightSvdResult<A>;
export function svd<A extends ArrayInput>(a: A, options?: SvdOptions): SvdResult<A> | LeftSvdResult<A> | RightSvdResult<A> | RealArray<A>;
export function svdvals<A extends ArrayInput>(a: A, options?: SvdvalsOptions): RealArray<A>;
}
declare module "release/dist/esm/linalg/gufuncs/lu" {
import { type ArrayInput } from "release/dist/esm/array/input";
import { type LnArray } from "release/dist/esm/array/lnarray";
import type { FailureOptions } from "release/dist/esm/failures";
import { type FloatArray, type Results } from "release/dist/esm/linalg/results";
export type WithLu<A, B = A> = Results<{ x: FloatArray<A, B>; lu: FloatArray<A, B>; piv: LnArray<'int32'>; }, [ 'x', 'lu', 'piv' ]>;
export function solveLu<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: FailureOptions): WithLu<A, B>;
export function rsolveLu<B extends ArrayInput, A extends ArrayInput>(b: B, a: A, options?: FailureOptions): WithLu<A, B>;
export function invLu<A extends ArrayInput>(a: A, options?: FailureOptions): WithLu<A>;
export function luSolve<A extends ArrayInput, B extends ArrayInput>(lu: A, piv: ArrayInput, b: B, options?: FailureOptions): FloatArray<A, B>;
export function rluSolve<B extends ArrayInput, A extends ArrayInput>(b: B, lu: A, piv: ArrayInput, options?: FailureOptions): FloatArray<A, B>;
export function luInv<A extends ArrayInput>(lu: A, piv: ArrayInput, options?: FailureOptions): FloatArray<A>;
export function pivot<A extends ArrayInput>(a: A, piv: ArrayInput): FloatArray<A>;
export function rpivot<A extends ArrayInput>(a: A, piv: ArrayInput): FloatArray<A>;
}
declare module "release/dist/esm/linalg/gufuncs/qr" {
import type { ArrayInput } from "release/dist/esm/array/input";
import type { FailureOptions } from "release/dist/esm/failures";
import { type FloatArray, type Results } from "release/dist/esm/linalg/results";
export type WithQr<A, B = A> = Results<{ x: FloatArray<A, B>; h: FloatArray<A, B>; tau: FloatArray<A, B>; }, [ 'x', 'h', 'tau' ]>;
export function lstsqQr<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: FailureOptions): WithQr<A, B>;
export function rlstsqQr<B extends ArrayInput, A extends ArrayInput>(b: B, a: A, options?: FailureOptions): WithQr<A, B>;
export function pinvQr<A extends ArrayInput>(a: A, options?: FailureOptions): WithQr<A>;
export function qrLstsq<A extends ArrayInput, B extends ArrayInput, T extends ArrayInput>(h: A, tau: T, b: B, options?: FailureOptions): FloatArray<FloatArray<A, T>, B>;
export function rqrLstsq<B extends ArrayInput, A extends ArrayInput, T extends ArrayInput>(b: B, h: A, tau: T, options?: FailureOptions): FloatArray<FloatArray<A, T>, B>;
export function qrPinv<A extends ArrayInput, T extends ArrayInput>(h: A, tau: T, options?: FailureOptions): FloatArray<A, T>;
}
declare module "release/dist/esm/linalg/gufuncs/reversed" {
import type { FloatOf } from "release/dist/esm/array/dtype";
import { type ResultOf } from "release/dist/esm/array/elementwise";
import { type ArrayInput } from "release/dist/esm/array/input";
import { type LnArray } from "release/dist/esm/array/lnarray";
import type { FloatArray } from "release/dist/esm/linalg/results";
export function rmatmul<B extends ArrayInput, A extends ArrayInput>(b: B, a: A): FloatArray<A, B>;
export function rtrueDivide<B extends ArrayInput, A extends ArrayInput>(b: B, a: A): LnArray<FloatOf<ResultOf<A, B>>>;
}
declare module "release/dist/esm/linalg/gufuncs/shapes" {
import { type ArrayInput, type DTypeOf } from "release/dist/esm/array/input";
import { type LnArray } from "release/dist/esm/array/lnarray";
export function returnShapeMat(a: readonly number[], b: readonly number[]): number[];
export function arrayReturnShapeMat(a: ArrayInput, b: ArrayInput): number[];
export function unbroadcastFactors<T extends ArrayInput[]>(original: ArrayInput, ...factors: T): { [I in keyof T]: LnArray<DTypeOf<T[I]>>; };
}
declare module "release/dist/esm/linalg/gufuncs/index" {
export * from "release/dist/esm/linalg/gufuncs/lu";
export * from "release/dist/esm/linalg/gufuncs/qr";
export * from "release/dist/esm/linalg/gufuncs/reversed";
export * from "release/dist/esm/linalg/gufuncs/shapes";
}
declare module "release/dist/esm/linalg/lstsq" {
import { type ArrayInput } from "release/dist/esm/array/input";
import { type LnArray } from "release/dist/esm/array/lnarray";
import { type FailureOptions } from "release/dist/esm/failures";
import type { RankOptions } from "release/dist/esm/linalg/records/least";
import type { LazyOperand, Operand } from "release/dist/esm/linalg/records/operands";
import { type FloatArray, type RealArray, type Results } from "release/dist/esm/linalg/results";
export type { RankOptions };
export interface LstsqOptions extends RankOptions {
  driver?: 'gelsd' | 'gelsy' | 'gels';
  full?: boolean;
}
export type LstsqResult<A, B = A> = Results<{ x: FloatArray<A, B>; residuals: RealArray<A, B>; rank: LnArray<'int32'>; s: RealArray<A, B>; }, [ 'x', 'residuals', 'rank', 's' ]>;
export function lstsq<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: LstsqOptions & { full?: false; }): FloatArray<A, B>;
export function lstsq<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options: LstsqOptions & { full: true; }): LstsqResult<A, B>;
export function lstsq<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: LstsqOptions): FloatArray<A, B> | LstsqResult<A, B>;
export function lstsq<A extends LazyOperand, B extends Operand>(a: A, b: B, options?: FailureOptions): FloatArray<A, B>;
export function rlstsq<B extends ArrayInput, A extends ArrayInput>(b: B, a: A, options?: LstsqOptions & { full?: false; }): FloatArray<A, B>;
export function rlstsq<B extends ArrayInput, A extends ArrayInput>(b: B, a: A, options: LstsqOptions & { full: true; }): LstsqResult<A, B>;
export function rlstsq<B extends ArrayInput, A extends ArrayInput>(b: B, a: A, options?: LstsqOptions): FloatArray<A, B> | LstsqResult<A, B>;
export function rlstsq<B extends Operand, A extends LazyOperand>(b: B, a: A, options?: FailureOptions): FloatArray<A, B>;
export function pinv<A extends ArrayInput>(a: A, options?: RankOptions): FloatArray<A>;
}
declare module "release/dist/esm/linalg/matdiv" {
import { type ArrayInput } from "release/dist/esm/array/input";
import { type RankOptions } from "release/dist/esm/linalg/records/least";
import type { FloatArray } from "release/dist/esm/linalg/results";
export function matldiv<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: RankOptions): FloatArray<A, B>;
export function matrdiv<B extends ArrayInput, A extends ArrayInput>(b: B, a: A, options?: RankOptions): FloatArray<A, B>;
}
declare module "release/dist/esm/linalg/cond" {
import { type ArrayInput } from "release/dist/esm/array/input";
import { type FailureOptions } from "release/dist/esm/failures";
import type { RealArray } from "release/dist/esm/linalg/results";
export interface CondOptions extends FailureOptions {
  p?: 'fro' | 'nuc' | number;
}
export function cond<A extends ArrayInput>(a: A, options?: CondOptions): RealArray<A>;
}
declare module "release/dist/esm/linalg/eig" {
import { type ArrayInput } from "release/dist/esm/array/input";
import { type FailureOptions } from "release/dist/esm/failures";
import type { ComplexArray, FloatArray, RealArray, Results } from "release/dist/esm/linalg/results";
export interface EighOptions<B = ArrayInput> extends FailureOptions {
  uplo?: 'L' | 'U';
  b?: B;
}
export type EigResult<A> = Results<{ eigenvalues: ComplexArray<A>; eigenvectors: ComplexArray<A>; }, [ 'eigenvalues', 'eigenvectors' ]>;
export type EighResult<A, B = A> = Results<{ eigenvalues: RealArray<A, B>; eigenvectors: FloatArray<A, B>; }, [ 'eigenvalues', 'eigenvectors' ]>;
export function eig<A extends ArrayInput>(a: A, options?: FailureOptions): EigResult<A>;
export function eigvals<A extends ArrayInput>(a: A, options?: FailureOptions): ComplexArray<A>;
export function eigh<A extends ArrayInput, B extends ArrayInput = A>(a: A, options?: EighOptions<B>): EighResult<A, NoInfer<B>>;
export function eigvalsh<A extends ArrayInput, B extends ArrayInput = A>(a: A, options?: EighOptions<B>): RealArray<A, NoInfer<B>>;
}
declare module "release/dist/esm/linalg/norm" {
import { type ArrayInput } from "release/dist/esm/array/input";
import { type FailureOptions } from "release/dist/esm/failures";
import type { RealArray } from "release/dist/esm/linalg/results";
export interface VectorNormOptions {
  ord?: number;
  axis?: number | readonly number[] | null;
  keepdims?: boolean;
}
export interface MatrixNormOptions extends FailureOptions {
  ord?: 'fro' | 'nuc' | number;
  keepdims?: boolean;
}
export interface NormOptions extends FailureOptions {
  ord?: 'fro' | 'nuc' | number;
  axis?: number | readonly number[] | null;
  keepdims?: boolean;
}
export function vectorNorm<A extends ArrayInput>(x: A, options?: VectorNormOptions): RealArray<A>;
export function matrixNorm<A extends ArrayInput>(x: A, options?: MatrixNormOptions): RealArray<A>;
export function norm<A extends ArrayInput>(x: A, options?: NormOptions): RealArray<A>;
}
declare module "release/dist/esm/linalg/polar" {
import { type ArrayInput } from "release/dist/esm/array/input";
import { type FailureOptions } from "release/dist/esm/failures";
import { type FloatArray, type Results } from "release/dist/esm/linalg/results";
export interface PolarOptions extends FailureOptions {
  side?: 'right' | 'left';
}
export type PolarResult<A> = Results<{ u: FloatArray<A>; p: FloatArray<A>; }, [ 'u', 'p' ]>;
export function polar<A extends ArrayInput>(a: A, options?: PolarOptions): PolarResult<A>;
}
declare module "release/dist/esm/linalg/powers" {
import { type ArrayInput } from "release/dist/esm/array/input";
import { type FailureOptions } from "release/dist/esm/failures";
import type { FloatArray } from "release/dist/esm/linalg/results";
export function matrixPower<A extends ArrayInput>(a: A, n: number, options?: FailureOptions): FloatArray<A>;
export function expm<A extends ArrayInput>(a: A, options?: FailureOptions): FloatArray<A>;
}
declare module "release/dist/esm/linalg/products" {
import { type ArrayInput } from "release/dist/esm/array/input";
import type { FloatArray } from "release/dist/esm/linalg/results";
export interface VectorAxisOptions {
  axis?: number;
}
export function vecdot<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: VectorAxisOptions): FloatArray<A, B>;
export function cross<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: VectorAxisOptions): FloatArray<A, B>;
export function outer<A extends ArrayInput, B extends ArrayInput>(a: A, b: B): FloatArray<A, B>;
export function kron<A extends ArrayInput, B extends ArrayInput>(a: A, b: B): FloatArray<A, B>;
}
declare module "release/dist/esm/linalg/rank" {
import { type ArrayInput } from "release/dist/esm/array/input";
import { type LnArray } from "release/dist/esm/array/lnarray";
import { type FailureOptions } from "release/dist/esm/failures";
import type { FloatArray } from "release/dist/esm/linalg/results";
export interface MatrixRankOptions extends FailureOptions {
  tol?: ArrayInput;
  rtol?: ArrayInput;
  hermitian?: boolean;
}
export interface SubspaceOptions extends FailureOptions {
  rcond?: number;
}
export function matrixRank(a: ArrayInput, options?: MatrixRankOptions): LnArray<'int32'>;
export function nullSpace<A extends ArrayInput>(a: A, options?: SubspaceOptions): FloatArray<A>;
export function orth<A extends ArrayInput>(a: A, options?: SubspaceOptions): FloatArray<A>;
}
declare module "release/dist/esm/linalg/schur" {
import { type ArrayInput } from "release/dist/esm/array/input";
import { type FailureOptions } from "release/dist/esm/failures";
import { type ComplexArray, type FloatArray, type Results } from "release/dist/esm/linalg/results";
export interface SchurOptions extends FailureOptions {
  output?: 'real' | 'complex';
}
export type SchurResult<A> = Results<{ t: FloatArray<A>; z: FloatArray<A>; }, [ 't', 'z' ]>;
export type ComplexSchurResult<A> = Results<{ t: ComplexArray<A>; z: ComplexArray<A>; }, [ 't', 'z' ]>;
export function schur<A extends ArrayInput>(a: A, options?: SchurOptions & { output?: 'real'; }): SchurResult<A>;
export function schur<A extends ArrayInput>(a: A, options: SchurOptions & { output: 'complex'; }): ComplexSchurResult<A>;
export function schur<A extends ArrayInput>(a: A, options?: SchurOptions): SchurResult<A> | ComplexSchurResult<A>;
}
declare module "release/dist/esm/linalg/tensor" {
import { type ArrayInput } from "release/dist/esm/array/input";
import { type FailureOptions } from "release/dist/esm/failures";
import type { FloatArray } from "release/dist/esm/linalg/results";
export interface TensordotOptions {
  axes?: number | readonly (number | readonly number[])[];
}
export interface TensorsolveOptions extends FailureOptions {
  axes?: readonly number[];
}
export interface TensorinvOptions extends FailureOptions {
  ind?: number;
}
export function tensordot<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: TensordotOptions): FloatArray<A, B>;
export function tensorsolve<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: TensorsolveOptions): FloatArray<A, B>;
export function tensorinv<A extends ArrayInput>(a: A, options?: TensorinvOptions): FloatArray<A>;
}
declare module "release/dist/esm/linalg/trace" {
import type { DType } from "release/dist/esm/array/dtype";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/array/input";
import { type LnArray } from "release/dist/esm/array/lnarray";
import { type SumOf } from "release/dist/esm/array/reduce";
export interface OffsetOptions {
  offset?: number;
}
export interface TraceOptions<D extends DType = DType> extends OffsetOptions {
  dtype?: D;
}
export function diagonal<A extends ArrayInput>(x: A, options?: OffsetOptions): LnArray<DTypeOf<A>>;
export function trace<A extends ArrayInput, D extends DType = SumOf<DTypeOf<A>>>(x: A, options?: TraceOptions<D>): LnArray<NoInfer<D>>;
}
declare module "release/dist/esm/linalg/triangular" {
import { type ArrayInput } from "release/dist/esm/array/input";
import { type FailureOptions } from "release/dist/esm/failures";
import type { FloatArray } from "release/dist/esm/linalg/results";
export interface SolveTriangularOptions extends FailureOptions {
  lower?: boolean;
  trans?: 'N' | 'T' | 'C' | 0 | 1 | 2;
  unitDiagonal?: boolean;
}
export interface ChoSolveOptions extends FailureOptions {
  upper?: boolean;
}
export function solveTriangular<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: SolveTriangularOptions): FloatArray<A, B>;
export function choSolve<C extends ArrayInput, B extends ArrayInput>(c: C, b: B, options?: ChoSolveOptions): FloatArray<C, B>;
}
declare module "release/dist/esm/linalg/multidot" {
import { type ArrayInput, type DTypeOf } from "release/dist/esm/array/input";
import { type LnArray } from "release/dist/esm/array/lnarray";
import type { DType, FloatOf, Promote } from "release/dist/esm/array/dtype";
type PromoteAll<List extends readonly unknown[], D extends DType = 'bool'> = List extends readonly [ ] ? D : List extends readonly [ infer First, ...infer Rest ] ? PromoteAll<Rest, Promote<D, DTypeOf<First>>> : Promote<D, DTypeOf<List[number]>>;
export function multiDot<List extends readonly ArrayInput[] | [ ]>(arrays: List): LnArray<FloatOf<PromoteAll<List>>>;
export {};
}
declare module "release/dist/esm/linalg/index" {
export type { FailureOptions } from "release/dist/esm/failures";
export * from "release/dist/esm/linalg/bdsdc";
export * from "release/dist/esm/linalg/bdsqr";
export * from "release/dist/esm/linalg/bidiagonalize";
export * from "release/dist/esm/linalg/cholesky";
export * from "release/dist/esm/linalg/det";
export * from "release/dist/esm/linalg/lu";
export * from "release/dist/esm/linalg/matmul";
export * from "release/dist/esm/linalg/qr";
export type { ComplexArray, FloatArray, RealArray, Results } from "release/dist/esm/linalg/results";
export * from "release/dist/esm/linalg/solve";
export * from "release/dist/esm/linalg/svd";
export type { LazyInverse, LazyPseudoinverse } from "release/dist/esm/array/lnarray";
export * as gufuncs from "release/dist/esm/linalg/gufuncs/index";
export * from "release/dist/esm/linalg/lstsq";
export * from "release/dist/esm/linalg/matdiv";
export * from "release/dist/esm/linalg/cond";
export * from "release/dist/esm/linalg/eig";
export * from "release/dist/esm/linalg/norm";
export * from "release/dist/esm/linalg/polar";
export * from "release/dist/esm/linalg/powers";
export * from "release/dist/esm/linalg/products";
export * from "release/dist/esm/linalg/rank";
export * from "release/dist/esm/linalg/schur";
export * from "release/dist/esm/linalg/tensor";
export * from "release/dist/esm/linalg/trace";
export * from "release/dist/esm/linalg/triangular";
export * from "release/dist/esm/linalg/multidot";
}
declare module "release/dist/esm/random/seed" {
export type Seed = number | bigint | readonly (number | bigint)[];
}
declare module "release/dist/esm/random/generator" {
import { type DTypeOptions, type ShapeInput } from "release/dist/esm/array/arguments";
import { type DType, type FloatDType, type RealDType } from "release/dist/esm/array/dtype";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/array/input";
import { LnArray } from "release/dist/esm/array/lnarray";
import { type Seed } from "release/dist/esm/random/seed";
export interface ChoiceOptions {
  replace?: boolean;
  p?: ArrayInput;
  axis?: number;
  shuffle?: boolean;
}
export type ItemDType<A> = A extends number ? 'int32' : DTypeOf<A> & DType;
export class Generator {
  #private;
  random<D extends RealDType = 'float64'>(shape?: ShapeInput, options?: DTypeOptions<D>): LnArray<D>;
  uniform(low?: ArrayInput, high?: ArrayInput, shape?: ShapeInput): LnArray<'float64'>;
  integers(low: ArrayInput, high?: ArrayInput, shape?: ShapeInput, options?: {
    endpoint?: boolean;
  }): LnArray<'int32'>;
  standardNormal<D extends FloatDType = 'float64'>(shape?: ShapeInput, options?: DTypeOptions<D>): LnArray<D>;
  normal(loc?: ArrayInput, scale?: ArrayInput, shape?: ShapeInput): LnArray<'float64'>;
  multivariateNormal(mean: ArrayInput, cov: ArrayInput, shape?: ShapeInput): LnArray<'float64'>;
  permutation<A extends ArrayInput>(x: A, options?: {
    axis?: number;
  }): LnArray<ItemDType<A>>;
  choice<A extends ArrayInput>(a: A, shape?: ShapeInput, options?: ChoiceOptions): LnArray<ItemDType<A>>;
}
export function defaultRng(seed?: Seed | Generator): Generator;
}
declare module "release/dist/esm/random/legacy" {
import { LnArray } from "release/dist/esm/array/lnarray";
export function seed(value?: number): void;
export function rand(...shape: number[] | [ readonly number[] ]): LnArray<'float64'>;
export function randn(...shape: number[] | [ readonly number[] ]): LnArray<'float64'>;
}
declare module "release/dist/esm/random/namespace" {
export { defaultRng, type ChoiceOptions, type Generator } from "release/dist/esm/random/generator";
export { rand, randn, seed } from "release/dist/esm/random/legacy";
export type { Seed } from "release/dist/esm/random/seed";
}
declare module "release/dist/esm/random/index" {
export * as random from "release/dist/esm/random/namespace";
}
declare module "release/dist/esm/lapack/types" {
type Letter<L extends string> = L | Lowercase<L>;
type Job = Letter<'A' | 'S' | 'O' | 'N'>;
type Uplo = Letter<'U' | 'L'>;
export interface Gesvd<T> {
  (jobu: Job, jobvt: Job, m: number, n: number, a: T, lda: number, s: T, u: T | null, ldu: number, vt: T | null, ldvt: number): number;
}
export interface Gesdd<T> {
  (jobz: Job, m: number, n: number, a: T, lda: number, s: T, u: T | null, ldu: number, vt: T | null, ldvt: number): number;
}
export interface Gebrd<T> {
  (m: number, n: number, a: T, lda: number, d: T, e: T, tauq: T, taup: T): number;
}
export interface Orgbr<T> {
  (vect: Letter<'Q' | 'P'>, m: number, n: number, k: number, a: T, lda: number, tau: T): number;
}
export interface Bdsqr<T> {
  (uplo: Uplo, n: number, ncvt: number, nru: number, ncc: number, d: T, e: T, vt: T | null, ldvt: number, u: T | null, ldu: number, c: T | null, ldc: number): number;
}
export interface Bdsdc<T> {
  (uplo: Uplo, compq: Letter<'N' | 'P' | 'I'>, n: number, d: T, e: T, u: T | null, ldu: number, vt: T | null, ldvt: number, q: T | null, iq: Int32Array | null): number;
}
export interface Lasdq<T> {
  (uplo: Uplo, sqre: 0 | 1, n: number, ncvt: number, nru: number, ncc: number, d: T, e: T, vt: T | null, ldvt: number, u: T | null, ldu: number, c: T | null, ldc: number): number;
}
export interface Geqrf<T> {
  (m: number, n: number, a: T, lda: number, tau: T): number;
}
export interface Gelqf<T> {
  (m: number, n: number, a: T, lda: number, tau: T): number;
}
export interface Orgqr<T> {
  (m: number, n: number, k: number, a: T, lda: number, tau: T): number;
}
export interface Orglq<T> {
  (m: number, n: number, k: number, a: T, lda: number, tau: T): number;
}
export interface Ormqr<T, Adjoint extends 'T' | 'C'> {
  (side: Letter<'L' | 'R'>, trans: Letter<'N' | Adjoint>, m: number, n: number, k: number, a: T, lda: number, tau: T, c: T, ldc: number): number;
}
export interface Getrf<T> {
  (m: number, n: number, a: T, lda: number, ipiv: Int32Array): number;
}
export interface Getrs<T> {
  (trans: Letter<'N' | 'T' | 'C'>, n: number, nrhs: number, a: T, lda: number, ipiv: Int32Array, b: T, ldb: number): number;
}
export interface Getri<T> {
  (n: number, a: T, lda: number, ipiv: Int32Array): number;
}
export {};
}
declare module "release/dist/esm/lapack/index" {
import type * as Signature from "release/dist/esm/lapack/types";
type Single = Float32Array;
type Double = Float64Array;
export const sgesvd: Signature.Gesvd<Single>;
export const dgesvd: Signature.Gesvd<Double>;
export const cgesvd: Signature.Gesvd<Single>;
export const zgesvd: Signature.Gesvd<Double>;
export const sgesdd: Signature.Gesdd<Single>;
export const dgesdd: Signature.Gesdd<Double>;
export const cgesdd: Signature.Gesdd<Single>;
export const zgesdd: Signature.Gesdd<Double>;
export const sgebrd: Signature.Gebrd<Single>;
export const dgebrd: Signature.Gebrd<Double>;
export const cgebrd: Signature.Gebrd<Single>;
export const zgebrd: Signature.Gebrd<Double>;
export const sorgbr: Signature.Orgbr<Single>;
export const dorgbr: Signature.Orgbr<Double>;
export const cungbr: Signature.Orgbr<Single>;
export const zungbr: Signature.Orgbr<Double>;
export const sbdsqr: Signature.Bdsqr<Single>;
export const dbdsqr: Signature.Bdsqr<Double>;
export const cbdsqr: Signature.Bdsqr<Single>;
export const zbdsqr: Signature.Bdsqr<Double>;
export const sbdsdc: Signature.Bdsdc<Single>;
export const dbdsdc: Signature.Bdsdc<Double>;
export const slasdq: Signature.Lasdq<Single>;
export const dlasdq: Signature.Lasdq<Double>;
export const sgeqrf: Signature.Geqrf<Single>;
export const dgeqrf: Signature.Geqrf<Double>;
export const cgeqrf: Signature.Geqrf<Single>;
export const zgeqrf: Signature.Geqrf<Double>;
export const sgelqf: Signature.Gelqf<Single>;
export const dgelqf: Signature.Gelqf<Double>;
export const cgelqf: Signature.Gelqf<Single>;
export const zgelqf: Signature.Gelqf<Double>;
export const sorgqr: Signature.Orgqr<Single>;
export const dorgqr: Signature.Orgqr<Double>;
export const cungqr: Signature.Orgqr<Single>;
export const zungqr: Signature.Orgqr<Double>;
export const sorglq: Signature.Orglq<Single>;
export const dorglq: Signature.Orglq<Double>;
export const cunglq: Signature.Orglq<Single>;
export const zunglq: Signature.Orglq<Double>;
export const sormqr: Signature.Ormqr<Single, 'T'>;
export const dormqr: Signature.Ormqr<Double, 'T'>;
export const cunmqr: Signature.Ormqr<Single, 'C'>;
export const zunmqr: Signature.Ormqr<Double, 'C'>;
export const sgetrf: Signature.Getrf<Single>;
export const dgetrf: Signature.Getrf<Double>;
export const cgetrf: Signature.Getrf<Single>;
export const zgetrf: Signature.Getrf<Double>;
export const sgetrs: Signature.Getrs<Single>;
export const dgetrs: Signature.Getrs<Double>;
export const cgetrs: Signature.Getrs<Single>;
export const zgetrs: Signature.Getrs<Double>;
export const sgetri: Signature.Getri<Single>;
export const dgetri: Signature.Getri<Double>;
export const cgetri: Signature.Getri<Single>;
export const zgetri: Signature.Getri<Double>;
export {};
}
declare module "release/dist/esm/api" {
export { LinAlgError, ShapeError, type LinAlgErrorCode } from "release/dist/esm/errors";
export { init, type BinarySource } from "release/dist/esm/loader";
export * from "release/dist/esm/array/index";
export * from "release/dist/esm/interop/index";
export * from "release/dist/esm/io/index";
export * from "release/dist/esm/linalg/index";
export * from "release/dist/esm/random/index";
export * as lapack from "release/dist/esm/lapack/index";
}
declare module "release/dist/esm/index" {
export * from "release/dist/esm/api";
}
declare module "release/dist/esm/core" {
export * from "release/dist/esm/api";
}
declare module "release/dist/esm/node" {
import type { DType } from "release/dist/esm/array/dtype";
import type { ArrayInput } from "release/dist/esm/array/input";
import { LnArray } from "release/dist/esm/array/lnarray";
import * as io from "release/dist/esm/io/index";
import type { Loaded } from "release/dist/esm/io/load";
import type { MmreadDType } from "release/dist/esm/io/mmread";
import type { NamedArrays } from "release/dist/esm/io/save";
import { type LimitOptions } from "release/dist/esm/io/source";
export type Path = string | URL;
export function load<const O extends io.LoadOptions = io.LoadOptions>(path: Path, options?: O): Loaded<O>;
export function save(path: Path, a: ArrayInput): void;
export function savez(path: Path, arrays: NamedArrays): void;
export function savezCompressed(path: Path, arrays: NamedArrays): void;
export function loadtxt<D extends DType = 'float64'>(path: Path, options?: io.LoadtxtOptions<D>): LnArray<D>;
export function genfromtxt<D extends DType = 'float64'>(path: Path, options?: io.GenfromtxtOptions<D>): LnArray<D>;
export function fromregex<D extends DType = 'float64'>(path: Path, regexp: RegExp | string, options?: io.FromregexOptions<D>): LnArray<D>;
export function savetxt(path: Path, a: ArrayInput, options?: io.SavetxtOptions): void;
export function mmread<D extends DType = MmreadDType>(path: Path, options?: io.MmreadOptions<D>): LnArray<D>;
export function mmwrite(path: Path, a: ArrayInput, options?: io.MmwriteOptions): void;
export interface FromfileOptions<T extends string = string> extends LimitOptions {
  dtype?: T;
  count?: number;
  offset?: number;
}
export function fromfile<const T extends string = 'float64'>(path: Path, options?: FromfileOptions<T> & { sep?: undefined; }): LnArray<T extends DType ? T : DType>;
export function fromfile<D extends DType = 'float64'>(path: Path, options: io.FromstringOptions<D> & { sep: string; }): LnArray<D>;
}
declare module "release/dist/esm/testing/arbitraries" {
import type * as FastCheck from 'fast-check';
import { type DType, type FloatDType } from "release/dist/esm/array/dtype";
import { type LnArray } from "release/dist/esm/array/lnarray";
type Arbitrary<T> = FastCheck.Arbitrary<T>;
type Drawn<T> = T | Arbitrary<T>;
type Checker = Pick<typeof FastCheck, 'array' | 'constant' | 'constantFrom' | 'integer' | 'shuffledSubarray' | 'tuple'>;
export interface ShapeBounds {
  minDims?: number;
  maxDims?: number;
  minSide?: number;
  maxSide?: number;
}
export interface ContentOptions<D extends DType> {
  dtype?: Drawn<D>;
  elements?: Arbitrary<number>;
  views?: boolean;
}
export interface MatrixOptions<D extends DType> extends ContentOptions<D> {
  rows?: Drawn<number>;
  columns?: Drawn<number>;
  stack?: Drawn<readonly number[]>;
  kind?: 'general' | 'hermitian' | 'invertible' | 'positiveDefinite';
}
export interface Arbitraries {
  dtype(): Arbitrary<FloatDType>;
  shape(bounds?: ShapeBounds): Arbitrary<number[]>;
  broadcastableShapes(count: number, bounds?: ShapeBounds): Arbitrary<{
    shapes: number[][];
    result: number[];
  }>;
  array<D extends DType = FloatDType>(options?: ContentOptions<D> & {
    shape?: Drawn<readonly number[]>;
  }): Arbitrary<LnArray<D>>;
  matrix<D extends FloatDType = FloatDType>(options?: MatrixOptions<D>): Arbitrary<LnArray<D>>;
}
export function arbitraries(fc: Checker): Arbitraries;
export {};
}
declare module "release/dist/esm/testing/assert" {
import { type CloseOptions } from "release/dist/esm/array/close";
import { type ArrayInput } from "release/dist/esm/array/input";
export interface AssertOptions extends CloseOptions {
  strict?: boolean;
  message?: string;
}
export interface LnArrayMatchers<R = void> {
  toBeAllClose(expected: ArrayInput, options?: AssertOptions): R;
}
export function assertAllClose(actual: ArrayInput, expected: ArrayInput, options?: AssertOptions): void;
export const matchers: { toBeAllClose(actual: unknown, expected: ArrayInput, options?: AssertOptions): { pass: boolean; message: () => string; }; };
}
declare module "release/dist/esm/testing/index" {
export { arbitraries } from "release/dist/esm/testing/arbitraries";
export { assertAllClose, matchers, type LnArrayMatchers } from "release/dist/esm/testing/assert";
}
