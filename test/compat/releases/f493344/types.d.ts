// The public types of one release, as record.mjs wrote them.
declare module "release/lnarray" {
export * from "release/dist/esm/index";
}
declare module "release/lnarray/core" {
export * from "release/dist/esm/core";
}
declare module "release/lnarray/slim" {
export * from "release/dist/esm/slim";
}
declare module "release/lnarray/async" {
export * from "release/dist/esm/async";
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
declare module "release/dist/esm/wasm/loader" {
type CompiledModule = object;
export type BinarySource = string | URL | Response | ArrayBuffer | ArrayBufferView | CompiledModule;
export {};
}
declare module "release/dist/esm/wasm/init" {
import { type BinarySource } from "release/dist/esm/wasm/loader";
export interface InitOptions {
  threads?: number;
}
export function init(source?: BinarySource | PromiseLike<BinarySource> | InitOptions, options?: InitOptions): Promise<void>;
}
declare module "release/dist/esm/wasm/threads/host" {
export interface ThreadInfo {
  threads: number;
  reason: string;
}
export {};
}
declare module "release/dist/esm/wasm/threads/settings" {
import { type ThreadInfo } from "release/dist/esm/wasm/threads/host";
export type { ThreadInfo };
export function setNumThreads(n: number): void;
export function threadInfo(): ThreadInfo;
}
declare module "release/dist/esm/strided/dtype" {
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
declare module "release/dist/esm/strided/strided" {
import { type DataOf, type DType } from "release/dist/esm/strided/dtype";
export interface Strided<D extends DType = DType> {
  readonly dtype: D;
  readonly data: DataOf<D>;
  readonly shape: readonly number[];
  readonly strides: readonly number[];
  readonly offset: number;
}
}
declare module "release/dist/esm/strided/input-types" {
import type { Complex, DType } from "release/dist/esm/strided/dtype";
import type { Strided } from "release/dist/esm/strided/strided";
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
declare module "release/dist/esm/strided/input" {
export type { ArrayInput, DTypeOf } from "release/dist/esm/strided/input-types";
}
declare module "release/dist/esm/ops/operands" {
import type { DType, FloatOf, Promote } from "release/dist/esm/strided/dtype";
import type { ArrayInput, DTypeOf } from "release/dist/esm/strided/input";
export interface LazyOperand<K extends 'inv' | 'pinv' = 'inv' | 'pinv'> {
  (): unknown;
  readonly kind: K;
  readonly dtype: DType;
}
export type Operand = ArrayInput | LazyOperand;
export type ProductDType<T, D extends DType = 'bool'> = T extends readonly [ infer A, ...infer Rest ] ? ProductDType<Rest, Promote<D, DTypeOf<A>>> : T extends readonly [ ] ? FloatOf<D> : T extends readonly (infer A)[] ? FloatOf<Promote<D, DTypeOf<A>>> : never;
export type Multipliable<T extends readonly unknown[]> = T['length'] extends 0 | 1 ? never : T[number] extends LazyOperand ? T[number] extends LazyOperand<'inv'> ? unknown : never : unknown;
}
declare module "release/dist/esm/strided/arguments" {
import { type DType } from "release/dist/esm/strided/dtype";
export type ShapeInput = number | readonly number[];
export interface DTypeOptions<D extends DType = DType> {
  dtype?: D;
}
}
declare module "release/dist/esm/ops/elementwise/operands" {
import type { Complex, ComplexOf, DType, FloatDType, Promote } from "release/dist/esm/strided/dtype";
import { type DTypeOf } from "release/dist/esm/strided/input";
export type Combined<D extends DType, T> = T extends number ? D extends FloatDType ? D : 'int32' | 'float64' : T extends Complex ? ComplexOf<D> : Promote<D, DTypeOf<T>>;
export type ResultOf<A, B> = A extends number | Complex ? B extends number | Complex | boolean ? Promote<DTypeOf<A>, DTypeOf<B>> : Combined<DTypeOf<B>, A> : A extends boolean ? Promote<'bool', DTypeOf<B>> : Combined<DTypeOf<A>, B>;
export type NumberOf<D extends DType> = D extends 'bool' ? 'int32' : D;
}
declare module "release/dist/esm/ops/elementwise/choose" {
import { type DType } from "release/dist/esm/strided/dtype";
import { type Combined } from "release/dist/esm/ops/elementwise/operands";
type Bounded<D extends DType, T> = T extends null | undefined ? D : Combined<D, T>;
export type Clipped<D extends DType, L, H> = Bounded<Bounded<D, L>, H>;
export {};
}
declare module "release/dist/esm/ops/elementwise/close" {
export interface CloseOptions {
  rtol?: number;
  atol?: number;
  equalNan?: boolean;
}
export {};
}
declare module "release/dist/esm/stack/failures" {
export interface FailureOptions {
  onError?: 'throw' | 'nan';
  checkFinite?: boolean;
}
export {};
}
declare module "release/dist/esm/ops/least" {
import { type FailureOptions } from "release/dist/esm/stack/failures";
export interface RankOptions extends FailureOptions {
  rcond?: number;
}
}
declare module "release/dist/esm/ops/reduce/fold" {
export interface AxisOptions {
  axis?: number | readonly number[] | null;
  keepdims?: boolean;
}
}
declare module "release/dist/esm/ops/reduce/sums" {
import { type DType } from "release/dist/esm/strided/dtype";
export type SumOf<D extends DType> = D extends 'bool' ? 'int32' : D extends 'int32' ? 'float64' : D;
export {};
}
declare module "release/dist/esm/strided/elements" {
export type Nested<T> = T | Nested<T>[];
}
declare module "release/dist/esm/strided/slice" {
export type SliceSpec = number | string | null;
}
declare module "release/dist/esm/strided/select" {
import type { TypedArray } from "release/dist/esm/strided/input-types";
import { type SliceSpec } from "release/dist/esm/strided/slice";
import type { Strided } from "release/dist/esm/strided/strided";
export type IndexArray = Strided<'int32' | 'bool' | 'float64'> | TypedArray | readonly (number | boolean | IndexArray)[];
export type IndexSpec = SliceSpec | IndexArray;
}
declare module "release/dist/esm/strided/views" {
import { type ComplexDType, type DType, type RealOf } from "release/dist/esm/strided/dtype";
export type PartOf<D extends DType> = D extends ComplexDType ? RealOf<D> : D;
}
declare module "release/dist/esm/array/lnarray" {
import { type Clipped } from "release/dist/esm/ops/elementwise/choose";
import { type CloseOptions } from "release/dist/esm/ops/elementwise/close";
import type { Combined } from "release/dist/esm/ops/elementwise/operands";
import type { RankOptions } from "release/dist/esm/ops/least";
import type { LazyOperand, Operand, ProductDType } from "release/dist/esm/ops/operands";
import type { AxisOptions } from "release/dist/esm/ops/reduce/fold";
import { type SumOf } from "release/dist/esm/ops/reduce/sums";
import type { FailureOptions } from "release/dist/esm/stack/failures";
import { type ShapeInput } from "release/dist/esm/strided/arguments";
import { type DataOf, type DType, type FloatDType } from "release/dist/esm/strided/dtype";
import type { FloatOf, Promote, RealOf, ScalarOf } from "release/dist/esm/strided/dtype";
import * as elements from "release/dist/esm/strided/elements";
import type { ArrayJSON } from "release/dist/esm/strided/input-types";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/strided/input";
import { type IndexSpec } from "release/dist/esm/strided/select";
import { type Strided } from "release/dist/esm/strided/strided";
import type { PartOf } from "release/dist/esm/strided/views";
export class LnArray<D extends DType = DType> implements Strided<D> {
  readonly dtype: D;
  readonly data: DataOf<D>;
  readonly shape: readonly number[];
  readonly strides: readonly number[];
  readonly offset: number;
  static [Symbol.hasInstance](value: unknown): boolean;
  get ndim(): number;
  get size(): number;
  get rows(): number;
  get cols(): number;
  dim(axis: number): number;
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
  set(index: IndexSpec | readonly IndexSpec[], value: ArrayInput): void;
  item(): ScalarOf<D>;
  slice(...specs: IndexSpec[]): LnArray<D>;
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
  ravel(): LnArray<D>;
  swapaxes(axis1: number, axis2: number): LnArray<D>;
  moveaxis(source: number | readonly number[], destination: number | readonly number[]): LnArray<D>;
  flattish(start?: number, stop?: number): LnArray<D>;
  foldaxis(axis: number, shape: ShapeInput): LnArray<D>;
  expandDims(axis: number | readonly number[]): LnArray<D>;
  add<F extends D & FloatDType>(this: LnArray<NoInfer<F>>, b: LnArray<F> | number): LnArray<F>;
  add<B extends ArrayInput>(b: B, ...options: OutArguments<Combined<D, B>>): LnArray<Combined<D, B>>;
  sub<F extends D & FloatDType>(this: LnArray<NoInfer<F>>, b: LnArray<F> | number): LnArray<F>;
  sub<B extends ArrayInput>(b: B, ...options: OutArguments<Combined<D, B>>): LnArray<Combined<D, B>>;
  mul<F extends D & FloatDType>(this: LnArray<NoInfer<F>>, b: LnArray<F> | number): LnArray<F>;
  mul<B extends ArrayInput>(b: B, ...options: OutArguments<Combined<D, B>>): LnArray<Combined<D, B>>;
  div<F extends D & FloatDType>(this: LnArray<NoInfer<F>>, b: LnArray<F> | number): LnArray<F>;
  div<B extends ArrayInput>(b: B, ...options: OutArguments<FloatOf<Combined<D, B>>>): LnArray<FloatOf<Combined<D, B>>>;
  matmul<F extends D & FloatDType>(this: LnArray<NoInfer<F>>, b: LnArray<F>): LnArray<F>;
  matmul<B extends Operand>(b: B, options?: ResultOptions<FloatOf<Promote<D, DTypeOf<B>>>>): LnArray<FloatOf<Promote<D, DTypeOf<B>>>>;
  get inv(): LazyInverse<D>;
  get pinv(): LazyPseudoinverse<D>;
  neg(options?: OutOptions<D>): LnArray<D>;
  abs(options?: OutOptions<PartOf<D>>): LnArray<PartOf<D>>;
  sqrt(options?: OutOptions<FloatOf<D>>): LnArray<FloatOf<D>>;
  clip<L extends ArrayInput | null | undefined, H extends ArrayInput | null | undefined = null>(min: L, max?: H, ...options: OutArguments<Clipped<D, L, H>>): LnArray<Clipped<D, L, H>>;
  sum(options?: ReduceOptions<SumOf<D>>): LnArray<SumOf<D>>;
  mean(options?: ReduceOptions<FloatOf<D>>): LnArray<FloatOf<D>>;
  max(options?: ReduceOptions<D>): LnArray<D>;
  min(options?: ReduceOptions<D>): LnArray<D>;
  argmax(options?: LineOptions<'int32'>): LnArray<'int32'>;
  argmin(options?: LineOptions<'int32'>): LnArray<'int32'>;
  prod(options?: ReduceOptions<SumOf<D>>): LnArray<SumOf<D>>;
  var(options?: SpreadOptions<RealOf<D>>): LnArray<RealOf<D>>;
  std(options?: SpreadOptions<RealOf<D>>): LnArray<RealOf<D>>;
  any(options?: ReduceOptions<'bool'>): LnArray<'bool'>;
  all(options?: ReduceOptions<'bool'>): LnArray<'bool'>;
  allclose(b: ArrayInput, options?: CloseOptions): boolean;
  get [Symbol.iterator](): () => IterableIterator<LnArray<D>>;
  valueOf(): ScalarOf<D>;
  toString(): string;
}
export interface OutOptions<D extends DType = DType> {
  out?: LnArray<D>;
}
export type OutArguments<D extends DType> = [ options?: OutOptions<NoInfer<D>> ] | [ index: number, list: readonly unknown[] ];
export interface ReduceOptions<D extends DType = DType> extends AxisOptions, OutOptions<D> {
}
export interface LineOptions<D extends DType = DType> extends ReduceOptions<D> {
  axis?: number | null;
}
export interface SpreadOptions<D extends DType = DType> extends ReduceOptions<D> {
  ddof?: number;
}
export interface ResultOptions<D extends DType = DType> extends FailureOptions, OutOptions<D> {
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
  (options?: ResultOptions<FloatOf<D>>): LnArray<FloatOf<D>>;
  readonly kind: 'inv';
  readonly inv: LnArray<D>;
  matmul<B extends ArrayInput>(b: B, options?: ResultOptions<FloatOf<Promote<D, DTypeOf<B>>>>): LnArray<FloatOf<Promote<D, DTypeOf<B>>>>;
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
  matmul<B extends ArrayInput>(b: B, options?: ResultOptions<FloatOf<Promote<D, DTypeOf<B>>>>): LnArray<FloatOf<Promote<D, DTypeOf<B>>>>;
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
declare module "release/dist/esm/array/shape/axes" {
import type { LazyOperand } from "release/dist/esm/ops/operands";
import { type ShapeInput } from "release/dist/esm/strided/arguments";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/strided/input";
import { type LnArray } from "release/dist/esm/array/lnarray";
export function transpose<P extends LazyOperand>(a: P): P;
export function transpose<A extends ArrayInput>(a: A): LnArray<DTypeOf<A>>;
export function dagger<P extends LazyOperand>(a: P): P;
export function dagger<A extends ArrayInput>(a: A): LnArray<DTypeOf<A>>;
export function row<A extends ArrayInput>(a: A): LnArray<DTypeOf<A>>;
export function col<A extends ArrayInput>(a: A): LnArray<DTypeOf<A>>;
export function scalar<A extends ArrayInput>(a: A): LnArray<DTypeOf<A>>;
export function reshape<A extends ArrayInput>(a: A, shape: ShapeInput): LnArray<DTypeOf<A>>;
export function ravel<A extends ArrayInput>(a: A): LnArray<DTypeOf<A>>;
export function permuteDims<A extends ArrayInput>(a: A, axes?: readonly number[]): LnArray<DTypeOf<A>>;
export function flip<A extends ArrayInput>(a: A, options?: { axis?: number | readonly number[] | null; }): LnArray<DTypeOf<A>>;
export function flattish<A extends ArrayInput>(a: A, start?: number, stop?: number): LnArray<DTypeOf<A>>;
export function foldaxis<A extends ArrayInput>(a: A, axis: number, shape: ShapeInput): LnArray<DTypeOf<A>>;
export function expandDims<A extends ArrayInput>(a: A, axis: number | readonly number[]): LnArray<DTypeOf<A>>;
export function broadcastTo<A extends ArrayInput>(a: A, shape: ShapeInput): LnArray<DTypeOf<A>>;
export function squeeze<A extends ArrayInput>(a: A, options?: { axis?: number | readonly number[] | null; }): LnArray<DTypeOf<A>>;
}
declare module "release/dist/esm/array/create/basic" {
import { type DTypeOptions, type ShapeInput } from "release/dist/esm/strided/arguments";
import type { DType } from "release/dist/esm/strided/dtype";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/strided/input";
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
export function diagEmbed<T extends ArrayInput>(v: T, options?: DiagonalOptions): LnArray<DTypeOf<T>>;
export function arange<D extends DType = 'float64'>(stop: number, options?: DTypeOptions<D>): LnArray<NoInfer<D>>;
export function arange<D extends DType = 'float64'>(start: number, stop: number, options?: DTypeOptions<D>): LnArray<NoInfer<D>>;
export function arange<D extends DType = 'float64'>(start: number, stop: number, step: number, options?: DTypeOptions<D>): LnArray<NoInfer<D>>;
}
declare module "release/dist/esm/array/create/fft" {
import { LnArray } from "release/dist/esm/array/lnarray";
export function fftfreq(n: number, options?: { d?: number; }): LnArray<'float64'>;
export function rfftfreq(n: number, options?: { d?: number; }): LnArray<'float64'>;
}
declare module "release/dist/esm/array/create/fill" {
import { type DTypeOptions, type ShapeInput } from "release/dist/esm/strided/arguments";
import type { DType } from "release/dist/esm/strided/dtype";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/strided/input";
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
declare module "release/dist/esm/array/create/from" {
import { type ResultOf } from "release/dist/esm/ops/elementwise/operands";
import { type DTypeOptions, type ShapeInput } from "release/dist/esm/strided/arguments";
import { type Complex, type ComplexOf, type DType, type RealOf, type ScalarOf } from "release/dist/esm/strided/dtype";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/strided/input";
import { type LnArray } from "release/dist/esm/array/lnarray";
export type Element = number | boolean | Complex | LnArray;
export function frombuffer<D extends DType = 'float64'>(buffer: ArrayBufferLike | ArrayBufferView, options?: DTypeOptions<D> & { count?: number; offset?: number; }): LnArray<NoInfer<D>>;
export function fromfunction<R extends Element, D extends DType = DTypeOf<R>>(f: (...index: number[]) => R, shape: ShapeInput, options?: DTypeOptions<D>): LnArray<NoInfer<D>>;
export function fromiter<T extends ArrayInput, D extends DType = DTypeOf<T[]>>(iterable: Iterable<T>, options?: DTypeOptions<D> & { count?: number; }): LnArray<NoInfer<D>>;
export type Mapped<D extends DType, R> = R extends number ? RealOf<D> : R extends Complex ? ComplexOf<D> : DTypeOf<R>;
export function map<A extends ArrayInput, R extends number | boolean | Complex, D extends DType = Mapped<DTypeOf<A>, R>>(a: A, f: (x: ScalarOf<DTypeOf<A>>) => R, options?: DTypeOptions<D>): LnArray<NoInfer<D>>;
export function map<A extends ArrayInput, B extends ArrayInput, R extends number | boolean | Complex, D extends DType = Mapped<ResultOf<A, B>, R>>(a: A, b: B, f: (x: ScalarOf<DTypeOf<A>>, y: ScalarOf<DTypeOf<B>>) => R, options?: DTypeOptions<D>): LnArray<NoInfer<D>>;
}
declare module "release/dist/esm/array/shape/join" {
import { type DTypeOptions } from "release/dist/esm/strided/arguments";
import { type ComplexDType, type DType } from "release/dist/esm/strided/dtype";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/strided/input";
import type { IndexArray } from "release/dist/esm/strided/select";
import { type LnArray } from "release/dist/esm/array/lnarray";
export type PromoteAll<D extends DType> = DType extends D ? DType : [ D ] extends [ 'bool' ] ? 'bool' : [ D ] extends [ 'bool' | 'int32' ] ? 'int32' : [ D ] extends [ 'bool' | 'float32' ] ? 'float32' : [ D ] extends [ 'bool' | 'float32' | 'complex64' ] ? 'complex64' : [ Extract<D, ComplexDType> ] extends [ never ] ? 'float64' : 'complex128';
type ArrayList = readonly ArrayInput[] | LnArray;
type JoinedOf<L> = L extends readonly (infer T)[] ? PromoteAll<DTypeOf<T>> : DTypeOf<L>;
export function concatenate<L extends ArrayList, D extends DType = JoinedOf<L>>(arrays: L, options?: DTypeOptions<D> & { axis?: number | null; }): LnArray<NoInfer<D>>;
export function stack<L extends ArrayList, D extends DType = JoinedOf<L>>(arrays: L, options?: DTypeOptions<D> & { axis?: number; }): LnArray<NoInfer<D>>;
export function hstack<L extends ArrayList, D extends DType = JoinedOf<L>>(arrays: L, options?: DTypeOptions<D>): LnArray<NoInfer<D>>;
export function vstack<L extends ArrayList, D extends DType = JoinedOf<L>>(arrays: L, options?: DTypeOptions<D>): LnArray<NoInfer<D>>;
type BlockOf<T, Depth extends 0[] = [ ]> = T extends readonly (infer Item)[] ? Depth['length'] extends 8 ? ArrayInput : BlockOf<Item, [ ...Depth, 0 ]> : T;
export function block<L extends readonly ArrayInput[]>(blocks: L): LnArray<PromoteAll<DTypeOf<BlockOf<L>>>>;
export function split<A extends ArrayInput>(a: A, sections: number | IndexArray, options?: { axis?: number; }): LnArray<DTypeOf<A>>[];
export {};
}
declare module "release/dist/esm/array/create/grids" {
import { type Combined } from "release/dist/esm/ops/elementwise/operands";
import { type DTypeOptions } from "release/dist/esm/strided/arguments";
import { type Complex, type DType } from "release/dist/esm/strided/dtype";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/strided/input";
import { type LnArray } from "release/dist/esm/array/lnarray";
import { type PromoteAll } from "release/dist/esm/array/shape/join";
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
declare module "release/dist/esm/array/shape/indexing" {
import { type ShapeInput } from "release/dist/esm/strided/arguments";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/strided/input";
import { type LnArray } from "release/dist/esm/array/lnarray";
export type IndexMode = 'raise' | 'wrap' | 'clip';
export type IndexOrder = 'C' | 'F';
export function take<A extends ArrayInput>(a: A, indices: ArrayInput, options?: { axis?: number | null; mode?: IndexMode; }): LnArray<DTypeOf<A>>;
export function takeAlongAxis<A extends ArrayInput>(a: A, indices: ArrayInput, options?: { axis?: number | null; }): LnArray<DTypeOf<A>>;
export function nonzero(a: ArrayInput): LnArray<'int32'>[];
export function ravelMultiIndex(multiIndex: readonly ArrayInput[] | LnArray, shape: ShapeInput, options?: { mode?: IndexMode | readonly IndexMode[]; order?: IndexOrder; }): LnArray<'int32'>;
export function unravelIndex(indices: ArrayInput, shape: ShapeInput, options?: { order?: IndexOrder; }): LnArray<'int32'>[];
}
declare module "release/dist/esm/array/shape/pad" {
import { type ArrayInput, type DTypeOf } from "release/dist/esm/strided/input";
import { type LnArray } from "release/dist/esm/array/lnarray";
export interface PadOptions {
  mode?: 'constant' | 'edge' | 'reflect' | 'symmetric' | 'wrap';
  constantValues?: ArrayInput;
}
export function pad<A extends ArrayInput>(a: A, width: number | readonly number[] | readonly (readonly number[])[], options?: PadOptions): LnArray<DTypeOf<A>>;
}
declare module "release/dist/esm/array/shape/repeat" {
import type { ShapeInput } from "release/dist/esm/strided/arguments";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/strided/input";
import { type LnArray } from "release/dist/esm/array/lnarray";
export function tile<A extends ArrayInput>(a: A, reps: ShapeInput): LnArray<DTypeOf<A>>;
export function repeat<A extends ArrayInput>(a: A, repeats: ArrayInput, options?: { axis?: number | null; }): LnArray<DTypeOf<A>>;
export function roll<A extends ArrayInput>(a: A, shift: number | readonly number[], options?: { axis?: number | readonly number[] | null; }): LnArray<DTypeOf<A>>;
}
declare module "release/dist/esm/array/create/layout" {
import { type DTypeOptions } from "release/dist/esm/strided/arguments";
import { type DType, type FloatOf } from "release/dist/esm/strided/dtype";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/strided/input";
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
declare module "release/dist/esm/array/math/arithmetic" {
import type { CloseOptions } from "release/dist/esm/ops/elementwise/close";
import type { Combined, ResultOf } from "release/dist/esm/ops/elementwise/operands";
import type { LazyOperand } from "release/dist/esm/ops/operands";
import type { DType, FloatOf } from "release/dist/esm/strided/dtype";
import type { ArrayInput, DTypeOf } from "release/dist/esm/strided/input";
import type { PartOf } from "release/dist/esm/strided/views";
import type { LazyInverse, LazyPseudoinverse, LnArray, OutArguments } from "release/dist/esm/array/lnarray";
type LazyLike<P extends LazyOperand, D extends DType> = P extends LazyOperand<'inv'> ? LazyInverse<FloatOf<D>> : LazyPseudoinverse<FloatOf<D>>;
export function add<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, ...options: OutArguments<ResultOf<A, B>>): LnArray<ResultOf<A, B>>;
export function sub<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, ...options: OutArguments<ResultOf<A, B>>): LnArray<ResultOf<A, B>>;
export function mul<A extends ArrayInput, P extends LazyOperand>(a: A, b: P): LazyLike<P, Combined<P['dtype'], A>>;
export function mul<P extends LazyOperand, B extends ArrayInput>(a: P, b: B): LazyLike<P, Combined<P['dtype'], B>>;
export function mul<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, ...options: OutArguments<ResultOf<A, B>>): LnArray<ResultOf<A, B>>;
export function div<P extends LazyOperand, B extends ArrayInput>(a: P, b: B): LazyLike<P, Combined<P['dtype'], B>>;
export function div<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, ...options: OutArguments<FloatOf<ResultOf<A, B>>>): LnArray<FloatOf<ResultOf<A, B>>>;
export function neg<P extends LazyOperand>(a: P): LazyLike<P, P['dtype']>;
export function neg<A extends ArrayInput>(a: A, ...options: OutArguments<DTypeOf<A>>): LnArray<DTypeOf<A>>;
export function abs<A extends ArrayInput>(a: A, ...options: OutArguments<PartOf<DTypeOf<A>>>): LnArray<PartOf<DTypeOf<A>>>;
export function sqrt<A extends ArrayInput>(a: A, ...options: OutArguments<FloatOf<DTypeOf<A>>>): LnArray<FloatOf<DTypeOf<A>>>;
export function allclose(a: ArrayInput, b: ArrayInput, options?: CloseOptions): boolean;
export {};
}
declare module "release/dist/esm/array/math/elementary" {
import type { NumberOf, ResultOf } from "release/dist/esm/ops/elementwise/operands";
import type { FloatOf } from "release/dist/esm/strided/dtype";
import type { ArrayInput, DTypeOf } from "release/dist/esm/strided/input";
import { type LnArray, type OutArguments } from "release/dist/esm/array/lnarray";
export function exp<A extends ArrayInput>(a: A, ...options: OutArguments<FloatOf<DTypeOf<A>>>): LnArray<FloatOf<DTypeOf<A>>>;
export function expm1<A extends ArrayInput>(a: A, ...options: OutArguments<FloatOf<DTypeOf<A>>>): LnArray<FloatOf<DTypeOf<A>>>;
export function log<A extends ArrayInput>(a: A, ...options: OutArguments<FloatOf<DTypeOf<A>>>): LnArray<FloatOf<DTypeOf<A>>>;
export function log1p<A extends ArrayInput>(a: A, ...options: OutArguments<FloatOf<DTypeOf<A>>>): LnArray<FloatOf<DTypeOf<A>>>;
export function log2<A extends ArrayInput>(a: A, ...options: OutArguments<FloatOf<DTypeOf<A>>>): LnArray<FloatOf<DTypeOf<A>>>;
export function log10<A extends ArrayInput>(a: A, ...options: OutArguments<FloatOf<DTypeOf<A>>>): LnArray<FloatOf<DTypeOf<A>>>;
export function logaddexp<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, ...options: OutArguments<FloatOf<ResultOf<A, B>>>): LnArray<FloatOf<ResultOf<A, B>>>;
export function pow<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, ...options: OutArguments<NumberOf<ResultOf<A, B>>>): LnArray<NumberOf<ResultOf<A, B>>>;
export function square<A extends ArrayInput>(a: A, ...options: OutArguments<NumberOf<DTypeOf<A>>>): LnArray<NumberOf<DTypeOf<A>>>;
export function sin<A extends ArrayInput>(a: A, ...options: OutArguments<FloatOf<DTypeOf<A>>>): LnArray<FloatOf<DTypeOf<A>>>;
export function cos<A extends ArrayInput>(a: A, ...options: OutArguments<FloatOf<DTypeOf<A>>>): LnArray<FloatOf<DTypeOf<A>>>;
export function tan<A extends ArrayInput>(a: A, ...options: OutArguments<FloatOf<DTypeOf<A>>>): LnArray<FloatOf<DTypeOf<A>>>;
export function asin<A extends ArrayInput>(a: A, ...options: OutArguments<FloatOf<DTypeOf<A>>>): LnArray<FloatOf<DTypeOf<A>>>;
export function acos<A extends ArrayInput>(a: A, ...options: OutArguments<FloatOf<DTypeOf<A>>>): LnArray<FloatOf<DTypeOf<A>>>;
export function atan<A extends ArrayInput>(a: A, ...options: OutArguments<FloatOf<DTypeOf<A>>>): LnArray<FloatOf<DTypeOf<A>>>;
export function atan2<A extends ArrayInput, B extends ArrayInput>(y: A, x: B, ...options: OutArguments<FloatOf<ResultOf<A, B>>>): LnArray<FloatOf<ResultOf<A, B>>>;
export function sinh<A extends ArrayInput>(a: A, ...options: OutArguments<FloatOf<DTypeOf<A>>>): LnArray<FloatOf<DTypeOf<A>>>;
export function cosh<A extends ArrayInput>(a: A, ...options: OutArguments<FloatOf<DTypeOf<A>>>): LnArray<FloatOf<DTypeOf<A>>>;
export function tanh<A extends ArrayInput>(a: A, ...options: OutArguments<FloatOf<DTypeOf<A>>>): LnArray<FloatOf<DTypeOf<A>>>;
export function hypot<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, ...options: OutArguments<FloatOf<ResultOf<A, B>>>): LnArray<FloatOf<ResultOf<A, B>>>;
}
declare module "release/dist/esm/array/math/masks" {
import { type CloseOptions } from "release/dist/esm/ops/elementwise/close";
import { type ResultOf } from "release/dist/esm/ops/elementwise/operands";
import type { ArrayInput } from "release/dist/esm/strided/input";
import type { LnArray, OutArguments, OutOptions } from "release/dist/esm/array/lnarray";
type Mask = LnArray<'bool'>;
type MaskOut = OutArguments<'bool'>;
export function equal(a: ArrayInput, b: ArrayInput, ...options: MaskOut): Mask;
export function notEqual(a: ArrayInput, b: ArrayInput, ...options: MaskOut): Mask;
export function less(a: ArrayInput, b: ArrayInput, ...options: MaskOut): Mask;
export function lessEqual(a: ArrayInput, b: ArrayInput, ...options: MaskOut): Mask;
export function greater(a: ArrayInput, b: ArrayInput, ...options: MaskOut): Mask;
export function greaterEqual(a: ArrayInput, b: ArrayInput, ...options: MaskOut): Mask;
export function isclose(a: ArrayInput, b: ArrayInput, options?: CloseOptions & OutOptions<'bool'>): Mask;
export function isnan(a: ArrayInput, ...options: MaskOut): Mask;
export function isinf(a: ArrayInput, ...options: MaskOut): Mask;
export function isfinite(a: ArrayInput, ...options: MaskOut): Mask;
export function logicalAnd(a: ArrayInput, b: ArrayInput, ...options: MaskOut): Mask;
export function logicalOr(a: ArrayInput, b: ArrayInput, ...options: MaskOut): Mask;
export function logicalXor(a: ArrayInput, b: ArrayInput, ...options: MaskOut): Mask;
export function logicalNot(a: ArrayInput, ...options: MaskOut): Mask;
export function where<A extends ArrayInput, B extends ArrayInput>(condition: ArrayInput, a: A, b: B, ...options: OutArguments<ResultOf<A, B>>): LnArray<ResultOf<A, B>>;
export {};
}
declare module "release/dist/esm/array/math/rounding" {
import type { Clipped } from "release/dist/esm/ops/elementwise/choose";
import type { NumberOf, ResultOf } from "release/dist/esm/ops/elementwise/operands";
import type { ComplexOf, RealOf } from "release/dist/esm/strided/dtype";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/strided/input";
import type { LnArray, OutArguments, OutOptions } from "release/dist/esm/array/lnarray";
export function floor<A extends ArrayInput>(a: A, ...options: OutArguments<DTypeOf<A>>): LnArray<DTypeOf<A>>;
export function ceil<A extends ArrayInput>(a: A, ...options: OutArguments<DTypeOf<A>>): LnArray<DTypeOf<A>>;
export function trunc<A extends ArrayInput>(a: A, ...options: OutArguments<DTypeOf<A>>): LnArray<DTypeOf<A>>;
export function round<A extends ArrayInput>(a: A, options?: OutOptions<NoInfer<DTypeOf<A>>> & { decimals?: number; }): LnArray<DTypeOf<A>>;
export function mod<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, ...options: OutArguments<NumberOf<ResultOf<A, B>>>): LnArray<NumberOf<ResultOf<A, B>>>;
export function sign<A extends ArrayInput>(a: A, ...options: OutArguments<DTypeOf<A>>): LnArray<DTypeOf<A>>;
export function maximum<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, ...options: OutArguments<ResultOf<A, B>>): LnArray<ResultOf<A, B>>;
export function minimum<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, ...options: OutArguments<ResultOf<A, B>>): LnArray<ResultOf<A, B>>;
export function clip<A extends ArrayInput, L extends ArrayInput | null | undefined, H extends ArrayInput | null | undefined = null>(a: A, min: L, max?: H, ...options: OutArguments<Clipped<DTypeOf<A>, L, H>>): LnArray<Clipped<DTypeOf<A>, L, H>>;
export function angle<A extends ArrayInput>(a: A, options?: OutOptions<NoInfer<RealOf<DTypeOf<A>>>> & { deg?: boolean; }): LnArray<RealOf<DTypeOf<A>>>;
export function conj<A extends ArrayInput>(a: A, ...options: OutArguments<DTypeOf<A>>): LnArray<DTypeOf<A>>;
export function complex<A extends ArrayInput, B extends ArrayInput>(re: A, im: B, ...options: OutArguments<ComplexOf<ResultOf<A, B>>>): LnArray<ComplexOf<ResultOf<A, B>>>;
}
declare module "release/dist/esm/array/results" {
import type { ComplexOf, FloatOf, Promote, RealOf } from "release/dist/esm/strided/dtype";
import type { DTypeOf } from "release/dist/esm/strided/input";
import { LnArray } from "release/dist/esm/array/lnarray";
export type CommonFloat<A, B = A> = FloatOf<Promote<DTypeOf<A>, DTypeOf<B>>>;
export type FloatArray<A, B = A> = LnArray<CommonFloat<A, B>>;
export type RealArray<A, B = A> = LnArray<RealOf<Promote<DTypeOf<A>, DTypeOf<B>>>>;
export type ComplexArray<A, B = A> = LnArray<ComplexOf<Promote<DTypeOf<A>, DTypeOf<B>>>>;
type InOrder<Fields, Order> = { [I in keyof Order]: Fields[Order[I] & keyof Fields]; };
export type Results<Fields, Order extends readonly (keyof Fields)[]> = Readonly<Fields> & Readonly<InOrder<Fields, Order>>;
export {};
}
declare module "release/dist/esm/array/sort/search" {
import { type DType } from "release/dist/esm/strided/dtype";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/strided/input";
import { type LnArray } from "release/dist/esm/array/lnarray";
import { type Results } from "release/dist/esm/array/results";
export function searchsorted(a: ArrayInput, v: ArrayInput, options?: { side?: 'left' | 'right'; }): LnArray<'int32'>;
export interface UniqueOptions {
  returnIndex?: boolean;
  returnInverse?: boolean;
  returnCounts?: boolean;
}
type Asked<Flag, Name> = Flag extends true ? [ Name ] : [ ];
type Described<D extends DType, Names extends string[]> = Names extends [ ] ? LnArray<D> : Results<{ values: LnArray<D>; } & Record<Names[number], LnArray<'int32'>>, [ 'values', ...Names ]>;
export function unique<A extends ArrayInput, I extends boolean = false, V extends boolean = false, C extends boolean = false>(a: A, options?: UniqueOptions & { returnIndex?: I; returnInverse?: V; returnCounts?: C; }): Described<DTypeOf<A>, [ ...Asked<I, 'indices'>, ...Asked<V, 'inverse'>, ...Asked<C, 'counts'> ]>;
export function bincount(a: ArrayInput, options?: { weights?: undefined; minlength?: number; }): LnArray<'int32'>;
export function bincount(a: ArrayInput, options: { weights: ArrayInput; minlength?: number; }): LnArray<'float64'>;
export {};
}
declare module "release/dist/esm/array/sort/sort" {
import type { ArrayInput, DTypeOf } from "release/dist/esm/strided/input";
import { type LnArray } from "release/dist/esm/array/lnarray";
import { type Results } from "release/dist/esm/array/results";
export interface SortOptions {
  axis?: number | null;
  descending?: boolean;
}
export function sort<A extends ArrayInput>(a: A, options?: SortOptions): LnArray<DTypeOf<A>>;
export function argsort(a: ArrayInput, options?: SortOptions): LnArray<'int32'>;
export function topK<A extends ArrayInput>(a: A, k: number, options?: Pick<SortOptions, 'axis'>): Results<{ values: LnArray<DTypeOf<A>>; indices: LnArray<'int32'>; }, [ 'values', 'indices' ]>;
}
declare module "release/dist/esm/array/stats/covariance" {
import { type ArrayInput } from "release/dist/esm/strided/input";
import type { FloatArray } from "release/dist/esm/array/results";
export interface VariableOptions {
  rowvar?: boolean;
}
export interface CovarianceOptions extends VariableOptions {
  ddof?: number;
  bias?: boolean;
}
export function cov<X extends ArrayInput>(x: X, options?: CovarianceOptions): FloatArray<X>;
export function cov<X extends ArrayInput, Y extends ArrayInput>(x: X, y: Y, options?: CovarianceOptions): FloatArray<X, Y>;
export function corrcoef<X extends ArrayInput>(x: X, options?: VariableOptions): FloatArray<X>;
export function corrcoef<X extends ArrayInput, Y extends ArrayInput>(x: X, y: Y, options?: VariableOptions): FloatArray<X, Y>;
}
declare module "release/dist/esm/array/stats/diff" {
import type { ArrayInput, DTypeOf } from "release/dist/esm/strided/input";
import { type LnArray } from "release/dist/esm/array/lnarray";
export function diff<A extends ArrayInput>(a: A, options?: { n?: number; axis?: number; }): LnArray<DTypeOf<A>>;
}
declare module "release/dist/esm/ops/sort/quantile" {
export type QuantileMethod = 'linear' | 'lower' | 'higher' | 'nearest' | 'midpoint';
}
declare module "release/dist/esm/array/stats/quantile" {
import { type QuantileMethod } from "release/dist/esm/ops/sort/quantile";
import { type DType, type FloatOf } from "release/dist/esm/strided/dtype";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/strided/input";
import { type LnArray, type ReduceOptions } from "release/dist/esm/array/lnarray";
export interface QuantileOptions<D extends DType = DType> extends ReduceOptions<D> {
  method?: QuantileMethod;
}
export function median<A extends ArrayInput>(a: A, options?: ReduceOptions<NoInfer<FloatOf<DTypeOf<A>>>>): LnArray<FloatOf<DTypeOf<A>>>;
export function quantile<A extends ArrayInput>(a: A, q: ArrayInput, options?: QuantileOptions<NoInfer<FloatOf<DTypeOf<A>>>>): LnArray<FloatOf<DTypeOf<A>>>;
}
declare module "release/dist/esm/array/stats/reductions" {
import type { SumOf } from "release/dist/esm/ops/reduce/sums";
import type { DType, FloatOf, RealOf } from "release/dist/esm/strided/dtype";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/strided/input";
import type { LineOptions, LnArray, ReduceOptions, SpreadOptions } from "release/dist/esm/array/lnarray";
export function sum<A extends ArrayInput>(a: A, options?: ReduceOptions<NoInfer<SumOf<DTypeOf<A>>>>): LnArray<SumOf<DTypeOf<A>>>;
export function mean<A extends ArrayInput>(a: A, options?: ReduceOptions<NoInfer<FloatOf<DTypeOf<A>>>>): LnArray<FloatOf<DTypeOf<A>>>;
export function max<A extends ArrayInput>(a: A, options?: ReduceOptions<NoInfer<DTypeOf<A>>>): LnArray<DTypeOf<A>>;
export function min<A extends ArrayInput>(a: A, options?: ReduceOptions<NoInfer<DTypeOf<A>>>): LnArray<DTypeOf<A>>;
export function argmax(a: ArrayInput, options?: LineOptions<'int32'>): LnArray<'int32'>;
export function argmin(a: ArrayInput, options?: LineOptions<'int32'>): LnArray<'int32'>;
export function any(a: ArrayInput, options?: ReduceOptions<'bool'>): LnArray<'bool'>;
export function all(a: ArrayInput, options?: ReduceOptions<'bool'>): LnArray<'bool'>;
export function countNonzero(a: ArrayInput, options?: ReduceOptions<'int32'>): LnArray<'int32'>;
export function prod<A extends ArrayInput>(a: A, options?: ReduceOptions<NoInfer<SumOf<DTypeOf<A>>>>): LnArray<SumOf<DTypeOf<A>>>;
export function variance<A extends ArrayInput>(a: A, options?: SpreadOptions<NoInfer<RealOf<DTypeOf<A>>>>): LnArray<RealOf<DTypeOf<A>>>;
export function std<A extends ArrayInput>(a: A, options?: SpreadOptions<NoInfer<RealOf<DTypeOf<A>>>>): LnArray<RealOf<DTypeOf<A>>>;
export function nansum<A extends ArrayInput>(a: A, options?: ReduceOptions<NoInfer<SumOf<DTypeOf<A>>>>): LnArray<SumOf<DTypeOf<A>>>;
export function nanmean<A extends ArrayInput>(a: A, options?: ReduceOptions<NoInfer<FloatOf<DTypeOf<A>>>>): LnArray<FloatOf<DTypeOf<A>>>;
export function nanstd<A extends ArrayInput>(a: A, options?: SpreadOptions<NoInfer<RealOf<DTypeOf<A>>>>): LnArray<RealOf<DTypeOf<A>>>;
type RunningOptions<D extends DType = DType> = Omit<LineOptions<D>, 'keepdims'>;
export function cumsum<A extends ArrayInput>(a: A, options?: RunningOptions<NoInfer<SumOf<DTypeOf<A>>>>): LnArray<SumOf<DTypeOf<A>>>;
export function cumprod<A extends ArrayInput>(a: A, options?: RunningOptions<NoInfer<SumOf<DTypeOf<A>>>>): LnArray<SumOf<DTypeOf<A>>>;
export {};
}
declare module "release/dist/esm/array/create/spacing" {
import { type ResultOf } from "release/dist/esm/ops/elementwise/operands";
import { type DTypeOptions } from "release/dist/esm/strided/arguments";
import { type DType, type FloatOf } from "release/dist/esm/strided/dtype";
import type { ArrayInput } from "release/dist/esm/strided/input";
import { type LnArray } from "release/dist/esm/array/lnarray";
import { type Results } from "release/dist/esm/array/results";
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
declare module "release/dist/esm/array/create/triangles" {
import { type ArrayInput, type DTypeOf } from "release/dist/esm/strided/input";
import { type LnArray } from "release/dist/esm/array/lnarray";
import { type DiagonalOptions } from "release/dist/esm/array/create/basic";
export type IndexPair = [ rows: LnArray<'int32'>, columns: LnArray<'int32'> ];
export function tril<A extends ArrayInput>(a: A, options?: DiagonalOptions): LnArray<DTypeOf<A>>;
export function triu<A extends ArrayInput>(a: A, options?: DiagonalOptions): LnArray<DTypeOf<A>>;
export function trilIndices(n: number, options?: DiagonalOptions & { m?: number; }): IndexPair;
export function triuIndices(n: number, options?: DiagonalOptions & { m?: number; }): IndexPair;
export function maskIndices(n: number, mask: (a: LnArray<'int32'>, options: { k: number; }) => ArrayInput, options?: DiagonalOptions): IndexPair;
export function diagIndices(n: number, options?: { ndim?: number; }): LnArray<'int32'>[];
}
declare module "release/dist/esm/array/index" {
export { broadcastTo, col, dagger, expandDims, flattish, flip, foldaxis, permuteDims, ravel, reshape, row, scalar, squeeze, transpose, } from "release/dist/esm/array/shape/axes";
export { arange, array, asarray, diag, diagEmbed, eye, ones, zeros } from "release/dist/esm/array/create/basic";
export * as fft from "release/dist/esm/array/create/fft";
export { empty, emptyLike, full, fullLike, identity, onesLike, zerosLike } from "release/dist/esm/array/create/fill";
export { frombuffer, fromfunction, fromiter, map } from "release/dist/esm/array/create/from";
export { c_, indices, meshgrid, mgrid, ogrid, r_ } from "release/dist/esm/array/create/grids";
export { nonzero, ravelMultiIndex, take, takeAlongAxis, unravelIndex } from "release/dist/esm/array/shape/indexing";
export { block, concatenate, hstack, split, stack, vstack } from "release/dist/esm/array/shape/join";
export { pad } from "release/dist/esm/array/shape/pad";
export { repeat, roll, tile } from "release/dist/esm/array/shape/repeat";
export { asanyarray, asarrayChkfinite, ascontiguousarray, asfarray, asfortranarray, copy, requireArray as require, } from "release/dist/esm/array/create/layout";
export { LnArray } from "release/dist/esm/array/lnarray";
export { abs, add, allclose, div, mul, neg, sqrt, sub } from "release/dist/esm/array/math/arithmetic";
export * from "release/dist/esm/array/math/elementary";
export * from "release/dist/esm/array/math/masks";
export * from "release/dist/esm/array/math/rounding";
export { bincount, searchsorted, unique } from "release/dist/esm/array/sort/search";
export { argsort, sort, topK } from "release/dist/esm/array/sort/sort";
export { corrcoef, cov } from "release/dist/esm/array/stats/covariance";
export { diff } from "release/dist/esm/array/stats/diff";
export { median, quantile } from "release/dist/esm/array/stats/quantile";
export * from "release/dist/esm/array/stats/reductions";
export { geomspace, linspace, logspace } from "release/dist/esm/array/create/spacing";
export { diagIndices, maskIndices, tril, trilIndices, triu, triuIndices, } from "release/dist/esm/array/create/triangles";
export type { Complex, ComplexDType, DType, FloatDType, RealDType } from "release/dist/esm/strided/dtype";
export type { ArrayInput, ArrayJSON, DTypeOf } from "release/dist/esm/strided/input-types";
export type { IndexSpec } from "release/dist/esm/strided/select";
export type { SliceSpec } from "release/dist/esm/strided/slice";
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
import type { LnArray } from "release/dist/esm/array/lnarray";
import type { Complex } from "release/dist/esm/strided/dtype";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/strided/input";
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
declare module "release/dist/esm/io/text/numbers" {
export interface NotationOptions {
  decimal?: '.' | ',';
  thousands?: string;
}
}
declare module "release/dist/esm/io/fromtext" {
import { LnArray } from "release/dist/esm/array/lnarray";
import { type DType } from "release/dist/esm/strided/dtype";
import { type EncodingOptions, type LimitOptions, type TextSource } from "release/dist/esm/io/source";
import { type NotationOptions } from "release/dist/esm/io/text/numbers";
export interface FromregexOptions<D extends DType = DType> extends NotationOptions, EncodingOptions, LimitOptions {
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
declare module "release/dist/esm/io/table/fields" {
export type Delimiter = string | number | readonly number[];
}
declare module "release/dist/esm/io/table/options" {
import { type Complex, type DType } from "release/dist/esm/strided/dtype";
import { type EncodingOptions, type LimitOptions } from "release/dist/esm/io/source";
import { type NotationOptions } from "release/dist/esm/io/text/numbers";
import type { Delimiter } from "release/dist/esm/io/table/fields";
export type Converter = (field: string) => number | boolean | Complex;
export interface TableOptions<D extends DType = DType, C extends number | string = number> extends NotationOptions, EncodingOptions, LimitOptions {
  dtype?: D;
  delimiter?: Delimiter;
  comments?: string | readonly string[] | null;
  quotechar?: string | null;
  usecols?: C | readonly C[];
  converters?: Converter | Readonly<Record<number, Converter>>;
  maxRows?: number;
  ndmin?: 0 | 1 | 2;
  unpack?: boolean;
}
export {};
}
declare module "release/dist/esm/io/loadtxt" {
import { LnArray } from "release/dist/esm/array/lnarray";
import type { Complex, DType } from "release/dist/esm/strided/dtype";
import { type TextSource } from "release/dist/esm/io/source";
import { type TableOptions } from "release/dist/esm/io/table/options";
export interface LoadtxtOptions<D extends DType = DType, C extends number | string = number> extends TableOptions<D, C> {
  skiprows?: number;
}
export interface GenfromtxtOptions<D extends DType = DType, C extends number | string = number> extends TableOptions<D, C> {
  skipHeader?: number;
  skipFooter?: number;
  missingValues?: string | number | readonly (string | number)[];
  fillingValues?: number | Complex | readonly (number | Complex)[];
  blankRows?: 'skip' | 'fill';
}
export type ReadTableOptions<D extends DType = DType> = GenfromtxtOptions<D, number | string>;
export interface TableResult<D extends DType = DType> {
  names: string[];
  data: LnArray<D>;
  skipped: string[];
}
export function loadtxt<D extends DType = 'float64'>(source: TextSource, options?: LoadtxtOptions<D, number | string>): LnArray<D>;
export function genfromtxt<D extends DType = 'float64'>(source: TextSource, options?: GenfromtxtOptions<D, number | string>): LnArray<D>;
export function readTable<D extends DType = 'float64'>(source: TextSource, options?: ReadTableOptions<D>): TableResult<D>;
}
declare module "release/dist/esm/io/mmread" {
import { LnArray } from "release/dist/esm/array/lnarray";
import { type DType } from "release/dist/esm/strided/dtype";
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
import { type ArrayInput } from "release/dist/esm/strided/input";
import { type Symmetry } from "release/dist/esm/io/matrix-market";
export interface MmwriteOptions {
  format?: 'array' | 'coordinate';
  symmetry?: Symmetry;
  comment?: string;
}
export function mmwrite(a: ArrayInput, options?: MmwriteOptions): string;
}
declare module "release/dist/esm/io/save" {
import { type ArrayInput } from "release/dist/esm/strided/input";
export type NamedArrays = Readonly<Record<string, ArrayInput>> | readonly ArrayInput[];
export function save(a: ArrayInput): Uint8Array<ArrayBuffer>;
export function savez(arrays: NamedArrays): Uint8Array<ArrayBuffer>;
export function savezCompressed(arrays: NamedArrays): Uint8Array<ArrayBuffer>;
}
declare module "release/dist/esm/io/savetxt" {
import { type ArrayInput } from "release/dist/esm/strided/input";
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
export { genfromtxt, loadtxt, readTable, type GenfromtxtOptions, type LoadtxtOptions, type ReadTableOptions, type TableResult, } from "release/dist/esm/io/loadtxt";
export { mmread, type MmreadOptions } from "release/dist/esm/io/mmread";
export { mmwrite, type MmwriteOptions } from "release/dist/esm/io/mmwrite";
export { save, savez, savezCompressed } from "release/dist/esm/io/save";
export { savetxt, type SavetxtOptions } from "release/dist/esm/io/savetxt";
}
declare module "release/dist/esm/linalg/bdsdc" {
import type { LnArray } from "release/dist/esm/array/lnarray";
import { type RealArray, type Results } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface BdsdcOptions extends FailureOptions {
  uplo?: 'U' | 'L' | 'u' | 'l';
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
import { type LnArray } from "release/dist/esm/array/lnarray";
import { type Results } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import type { DType, FloatOf, Promote, RealOf } from "release/dist/esm/strided/dtype";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/strided/input";
export interface BdsqrOptions extends FailureOptions {
  uplo?: 'U' | 'L' | 'u' | 'l';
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
import { type FloatArray, type RealArray, type Results } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export type BidiagonalizeResult<A> = Results<{ u: FloatArray<A>; d: RealArray<A>; e: RealArray<A>; vh: FloatArray<A>; uplo: 'U' | 'L'; }, [ 'u', 'd', 'e', 'vh', 'uplo' ]>;
export function bidiagonalize<A extends ArrayInput>(a: A, options?: FailureOptions): BidiagonalizeResult<A>;
}
declare module "release/dist/esm/linalg/cholesky" {
import { type ResultOptions } from "release/dist/esm/array/lnarray";
import type { CommonFloat, FloatArray } from "release/dist/esm/array/results";
import type { DType } from "release/dist/esm/strided/dtype";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface CholeskyOptions<D extends DType = never> extends ResultOptions<D> {
  upper?: boolean;
}
export function cholesky<A extends ArrayInput>(a: A, options?: CholeskyOptions<NoInfer<CommonFloat<A>>>): FloatArray<A>;
}
declare module "release/dist/esm/linalg/det" {
import { type FloatArray, type RealArray, type Results } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export type SlogdetResult<A> = Results<{ sign: FloatArray<A>; logabsdet: RealArray<A>; }, [ 'sign', 'logabsdet' ]>;
export function det<A extends ArrayInput>(a: A, options?: FailureOptions): FloatArray<A>;
export function slogdet<A extends ArrayInput>(a: A, options?: FailureOptions): SlogdetResult<A>;
}
declare module "release/dist/esm/linalg/lu" {
import type { LnArray } from "release/dist/esm/array/lnarray";
import { type FloatArray, type Results } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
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
import { type Product, type ResultOptions } from "release/dist/esm/array/lnarray";
import type { FloatArray } from "release/dist/esm/array/results";
import type { Multipliable, Operand, ProductDType } from "release/dist/esm/ops/operands";
import { type ArrayInput } from "release/dist/esm/strided/input";
export function matmul<A extends ArrayInput, B extends ArrayInput>(a: A, b: B): FloatArray<A, B>;
export function matmul<T extends Operand[]>(...operands: T & Multipliable<T>): Product<T>;
export function matmul<T extends Operand[]>(...operands: [ ...T, options: ResultOptions<NoInfer<ProductDType<T>>> | undefined ] & Multipliable<T>): Product<T>;
}
declare module "release/dist/esm/linalg/qr" {
import { type LnArray } from "release/dist/esm/array/lnarray";
import { type FloatArray, type Results } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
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
import { type LazyInverse, type ResultOptions } from "release/dist/esm/array/lnarray";
import type { CommonFloat, FloatArray } from "release/dist/esm/array/results";
import type { LazyOperand, Operand, ProductDType } from "release/dist/esm/ops/operands";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface StructureOptions {
  assumeA?: 'gen' | 'sym' | 'her' | 'pos';
  lower?: boolean;
  transposed?: boolean;
}
export function solve<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: ResultOptions<NoInfer<CommonFloat<A, B>>> & StructureOptions): FloatArray<A, B>;
export function solve<A extends LazyOperand<'inv'>, B extends Operand>(a: A, b: B, options?: ResultOptions<NoInfer<CommonFloat<A, B>>>): FloatArray<A, B>;
export function solve<A extends ArrayInput, B extends LazyOperand<'inv'>>(a: A, b: B, options?: FailureOptions): LazyInverse<ProductDType<[ A, B ]>>;
export function rsolve<B extends ArrayInput, A extends ArrayInput>(b: B, a: A, options?: ResultOptions<NoInfer<CommonFloat<A, B>>>): FloatArray<A, B>;
export function rsolve<B extends Operand, A extends LazyOperand<'inv'>>(b: B, a: A, options?: ResultOptions<NoInfer<CommonFloat<A, B>>>): FloatArray<A, B>;
export function rsolve<B extends LazyOperand<'inv'>, A extends ArrayInput>(b: B, a: A, options?: FailureOptions): LazyInverse<ProductDType<[ A, B ]>>;
export function inv<A extends ArrayInput>(a: A, options?: ResultOptions<NoInfer<CommonFloat<A>>>): FloatArray<A>;
}
declare module "release/dist/esm/linalg/svd" {
import { type FloatArray, type RealArray, type Results } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface SvdvalsOptions extends FailureOptions {
  driver?: 'gesdd' | 'gesvd' | 'jacobi';
  overwriteA?: boolean;
}
export interface SvdOptions extends SvdvalsOptions {
  fullMatrices?: boolean;
  computeUv?: boolean | 'u' | 'vh';
  hermitian?: boolean;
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
import { type LnArray } from "release/dist/esm/array/lnarray";
import { type FloatArray, type Results } from "release/dist/esm/array/results";
import type { FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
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
import { type FloatArray, type Results } from "release/dist/esm/array/results";
import type { FailureOptions } from "release/dist/esm/stack/failures";
import type { ArrayInput } from "release/dist/esm/strided/input";
export type WithQr<A, B = A> = Results<{ x: FloatArray<A, B>; h: FloatArray<A, B>; tau: FloatArray<A, B>; }, [ 'x', 'h', 'tau' ]>;
export function lstsqQr<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: FailureOptions): WithQr<A, B>;
export function rlstsqQr<B extends ArrayInput, A extends ArrayInput>(b: B, a: A, options?: FailureOptions): WithQr<A, B>;
export function pinvQr<A extends ArrayInput>(a: A, options?: FailureOptions): WithQr<A>;
export function qrLstsq<A extends ArrayInput, B extends ArrayInput, T extends ArrayInput>(h: A, tau: T, b: B, options?: FailureOptions): FloatArray<FloatArray<A, T>, B>;
export function rqrLstsq<B extends ArrayInput, A extends ArrayInput, T extends ArrayInput>(b: B, h: A, tau: T, options?: FailureOptions): FloatArray<FloatArray<A, T>, B>;
export function qrPinv<A extends ArrayInput, T extends ArrayInput>(h: A, tau: T, options?: FailureOptions): FloatArray<A, T>;
}
declare module "release/dist/esm/linalg/gufuncs/reversed" {
import { type LnArray } from "release/dist/esm/array/lnarray";
import type { FloatArray } from "release/dist/esm/array/results";
import { type ResultOf } from "release/dist/esm/ops/elementwise/operands";
import type { FloatOf } from "release/dist/esm/strided/dtype";
import { type ArrayInput } from "release/dist/esm/strided/input";
export function rmatmul<B extends ArrayInput, A extends ArrayInput>(b: B, a: A): FloatArray<A, B>;
export function rtrueDivide<B extends ArrayInput, A extends ArrayInput>(b: B, a: A): LnArray<FloatOf<ResultOf<A, B>>>;
}
declare module "release/dist/esm/linalg/gufuncs/shapes" {
import { type LnArray } from "release/dist/esm/array/lnarray";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/strided/input";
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
import { type LnArray } from "release/dist/esm/array/lnarray";
import { type FloatArray, type RealArray, type Results } from "release/dist/esm/array/results";
import type { RankOptions } from "release/dist/esm/ops/least";
import type { LazyOperand, Operand } from "release/dist/esm/ops/operands";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export type { RankOptions };
export interface LstsqOptions extends RankOptions {
  driver?: 'gelsd' | 'gelsy' | 'gels' | 'gelss';
  full?: boolean;
}
export type LstsqResult<A, B = A> = Results<{ x: FloatArray<A, B>; residuals: RealArray<A, B>; rank: LnArray<'int32'>; s: RealArray<A, B>; }, [ 'x', 'residuals', 'rank', 's' ]>;
export interface PinvOptions extends RankOptions {
  hermitian?: boolean;
}
export function lstsq<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: LstsqOptions & { full?: false; }): FloatArray<A, B>;
export function lstsq<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options: LstsqOptions & { full: true; }): LstsqResult<A, B>;
export function lstsq<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: LstsqOptions): FloatArray<A, B> | LstsqResult<A, B>;
export function lstsq<A extends LazyOperand, B extends Operand>(a: A, b: B, options?: FailureOptions): FloatArray<A, B>;
export function rlstsq<B extends ArrayInput, A extends ArrayInput>(b: B, a: A, options?: LstsqOptions & { full?: false; }): FloatArray<A, B>;
export function rlstsq<B extends ArrayInput, A extends ArrayInput>(b: B, a: A, options: LstsqOptions & { full: true; }): LstsqResult<A, B>;
export function rlstsq<B extends ArrayInput, A extends ArrayInput>(b: B, a: A, options?: LstsqOptions): FloatArray<A, B> | LstsqResult<A, B>;
export function rlstsq<B extends Operand, A extends LazyOperand>(b: B, a: A, options?: FailureOptions): FloatArray<A, B>;
export function pinv<A extends ArrayInput>(a: A, options?: PinvOptions): FloatArray<A>;
}
declare module "release/dist/esm/linalg/matdiv" {
import type { FloatArray } from "release/dist/esm/array/results";
import { type RankOptions } from "release/dist/esm/ops/least";
import { type ArrayInput } from "release/dist/esm/strided/input";
export function matldiv<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: RankOptions): FloatArray<A, B>;
export function matrdiv<B extends ArrayInput, A extends ArrayInput>(b: B, a: A, options?: RankOptions): FloatArray<A, B>;
}
declare module "release/dist/esm/linalg/cond" {
import type { RealArray } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface CondOptions extends FailureOptions {
  p?: 'fro' | 'nuc' | number;
}
export function cond<A extends ArrayInput>(a: A, options?: CondOptions): RealArray<A>;
}
declare module "release/dist/esm/linalg/eig" {
import { type ComplexArray, type Results } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface EigvalsOptions<B = ArrayInput> extends FailureOptions {
  b?: B;
  homogeneousEigvals?: boolean;
}
export interface EigOptions<B = ArrayInput, Left extends boolean = boolean> extends EigvalsOptions<B> {
  left?: Left;
}
export type EigResult<A, B = A> = Results<{ eigenvalues: ComplexArray<A, B>; eigenvectors: ComplexArray<A, B>; }, [ 'eigenvalues', 'eigenvectors' ]>;
export type LeftEigResult<A, B = A> = Results<{ eigenvalues: ComplexArray<A, B>; leftEigenvectors: ComplexArray<A, B>; eigenvectors: ComplexArray<A, B>; }, [ 'eigenvalues', 'leftEigenvectors', 'eigenvectors' ]>;
export function eig<A extends ArrayInput, B extends ArrayInput = A, Left extends boolean = false>(a: A, options: EigOptions<B, Left>): Left extends true ? LeftEigResult<A, NoInfer<B>> : EigResult<A, NoInfer<B>>;
export function eig<A extends ArrayInput>(a: A, options?: FailureOptions): EigResult<A>;
export function eigvals<A extends ArrayInput, B extends ArrayInput = A>(a: A, options?: EigvalsOptions<B>): ComplexArray<A, NoInfer<B>>;
}
declare module "release/dist/esm/linalg/einsum" {
import { type LnArray } from "release/dist/esm/array/lnarray";
import type { FloatArray } from "release/dist/esm/array/results";
import type { ProductDType } from "release/dist/esm/ops/operands";
import { type ArrayInput } from "release/dist/esm/strided/input";
export function einsum<T extends ArrayInput[]>(subscripts: string, ...operands: T): LnArray<ProductDType<T>>;
export function dot<A extends ArrayInput, B extends ArrayInput>(a: A, b: B): FloatArray<A, B>;
}
declare module "release/dist/esm/linalg/expm" {
import type { FloatArray } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export function expm<A extends ArrayInput>(a: A, options?: FailureOptions): FloatArray<A>;
}
declare module "release/dist/esm/linalg/norm" {
import type { RealArray } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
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
import { type FloatArray, type Results } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface PolarOptions extends FailureOptions {
  side?: 'right' | 'left';
}
export type PolarResult<A> = Results<{ u: FloatArray<A>; p: FloatArray<A>; }, [ 'u', 'p' ]>;
export function polar<A extends ArrayInput>(a: A, options?: PolarOptions): PolarResult<A>;
}
declare module "release/dist/esm/linalg/powers" {
import type { FloatArray } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export function matrixPower<A extends ArrayInput>(a: A, n: number | bigint, options?: FailureOptions): FloatArray<A>;
}
declare module "release/dist/esm/linalg/products" {
import type { FloatArray } from "release/dist/esm/array/results";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface VectorAxisOptions {
  axis?: number;
}
export function vecdot<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: VectorAxisOptions): FloatArray<A, B>;
export function cross<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: VectorAxisOptions): FloatArray<A, B>;
export function outer<A extends ArrayInput, B extends ArrayInput>(a: A, b: B): FloatArray<A, B>;
export function kron<A extends ArrayInput, B extends ArrayInput>(a: A, b: B): FloatArray<A, B>;
}
declare module "release/dist/esm/linalg/rank" {
import { type LnArray } from "release/dist/esm/array/lnarray";
import type { FloatArray } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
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
declare module "release/dist/esm/ops/order" {
export type Region = 'lhp' | 'rhp' | 'iuc' | 'ouc';
}
declare module "release/dist/esm/linalg/schur" {
import type { LnArray } from "release/dist/esm/array/lnarray";
import { type ComplexArray, type FloatArray, type Results } from "release/dist/esm/array/results";
import { type Region } from "release/dist/esm/ops/order";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type Complex } from "release/dist/esm/strided/dtype";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface SchurOptions extends FailureOptions {
  output?: 'real' | 'complex';
}
export interface SortedSchurOptions extends SchurOptions {
  sort: Region | ((value: Complex) => boolean);
}
export type SortedSchurResult<F> = Results<{ t: F; z: F; sdim: LnArray<'int32'>; }, [ 't', 'z', 'sdim' ]>;
export type SchurResult<A> = Results<{ t: FloatArray<A>; z: FloatArray<A>; }, [ 't', 'z' ]>;
export type ComplexSchurResult<A> = Results<{ t: ComplexArray<A>; z: ComplexArray<A>; }, [ 't', 'z' ]>;
export function schur<A extends ArrayInput>(a: A, options: SortedSchurOptions & { output?: 'real'; }): SortedSchurResult<FloatArray<A>>;
export function schur<A extends ArrayInput>(a: A, options: SortedSchurOptions & { output: 'complex'; }): SortedSchurResult<ComplexArray<A>>;
export function schur<A extends ArrayInput>(a: A, options: SortedSchurOptions): SortedSchurResult<FloatArray<A> | ComplexArray<A>>;
export function schur<A extends ArrayInput>(a: A, options?: SchurOptions & { output?: 'real'; }): SchurResult<A>;
export function schur<A extends ArrayInput>(a: A, options: SchurOptions & { output: 'complex'; }): ComplexSchurResult<A>;
export function schur<A extends ArrayInput>(a: A, options?: SchurOptions): SchurResult<A> | ComplexSchurResult<A>;
}
declare module "release/dist/esm/linalg/tensor" {
import type { FloatArray } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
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
import { type LnArray } from "release/dist/esm/array/lnarray";
import { type SumOf } from "release/dist/esm/ops/reduce/sums";
import type { DType } from "release/dist/esm/strided/dtype";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/strided/input";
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
import type { FloatArray } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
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
import { type LnArray } from "release/dist/esm/array/lnarray";
import type { DType, FloatOf, Promote } from "release/dist/esm/strided/dtype";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/strided/input";
type PromoteAll<List extends readonly unknown[], D extends DType = 'bool'> = List extends readonly [ ] ? D : List extends readonly [ infer First, ...infer Rest ] ? PromoteAll<Rest, Promote<D, DTypeOf<First>>> : Promote<D, DTypeOf<List[number]>>;
export function multiDot<List extends readonly ArrayInput[] | [ ]>(arrays: List): LnArray<FloatOf<PromoteAll<List>>>;
export {};
}
declare module "release/dist/esm/linalg/append" {
import type { FloatArray } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export function qrAppend<R extends ArrayInput, A extends ArrayInput>(r: R, rows: A, options?: FailureOptions): FloatArray<R, A>;
}
declare module "release/dist/esm/linalg/eigh" {
import { type FloatArray, type RealArray, type Results } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface EighOptions<B = ArrayInput> extends FailureOptions {
  uplo?: 'L' | 'U' | 'l' | 'u';
  b?: B;
  type?: 1 | 2 | 3;
  subsetByIndex?: readonly number[];
  subsetByValue?: readonly number[];
  driver?: 'jacobi' | 'ev' | 'evd' | 'evr' | 'evx' | 'gv' | 'gvd' | 'gvx';
}
export type EighResult<A, B = A> = Results<{ eigenvalues: RealArray<A, B>; eigenvectors: FloatArray<A, B>; }, [ 'eigenvalues', 'eigenvectors' ]>;
export function eigh<A extends ArrayInput, B extends ArrayInput = A>(a: A, options?: EighOptions<B>): EighResult<A, NoInfer<B>>;
export function eigvalsh<A extends ArrayInput, B extends ArrayInput = A>(a: A, options?: EighOptions<B>): RealArray<A, NoInfer<B>>;
}
declare module "release/dist/esm/linalg/operator" {
import type { LnArray } from "release/dist/esm/array/lnarray";
import type { FloatDType } from "release/dist/esm/strided/dtype";
import type { ArrayInput } from "release/dist/esm/strided/input";
export interface LinearOperatorOptions<D extends FloatDType = FloatDType> {
  shape: readonly number[];
  dtype?: D;
  matmul: (x: LnArray<D>) => ArrayInput;
  adjointMatmul?: (y: LnArray<D>) => ArrayInput;
}
export interface LinearOperator<D extends FloatDType = FloatDType> {
  readonly [Symbol.toStringTag]: 'LinearOperator';
  readonly shape: readonly [
    number,
    number
  ];
  readonly dtype: D;
  matmul(x: LnArray<D>): ArrayInput;
  adjointMatmul?(y: LnArray<D>): ArrayInput;
}
export function linearOperator<D extends FloatDType = 'float64'>(options: LinearOperatorOptions<D>): LinearOperator<D>;
}
declare module "release/dist/esm/linalg/few" {
import { type LnArray } from "release/dist/esm/array/lnarray";
import { type RealArray } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type FloatDType } from "release/dist/esm/strided/dtype";
import { type ArrayInput } from "release/dist/esm/strided/input";
import type { EighResult } from "release/dist/esm/linalg/eigh";
import type { LinearOperator } from "release/dist/esm/linalg/operator";
import type { SvdResult } from "release/dist/esm/linalg/svd";
export interface IterationOptions extends FailureOptions {
  k?: number;
  tol?: number;
  maxIter?: number;
  seed?: number;
}
export interface SvdsOptions extends IterationOptions {
  computeUv?: boolean;
}
export interface EigshOptions extends IterationOptions {
  which?: 'LM' | 'LA' | 'SA';
}
type MatrixOf<A> = A extends LinearOperator<infer D extends FloatDType> ? LnArray<D> : A;
export function svds<A extends ArrayInput | LinearOperator>(a: A, options?: SvdsOptions & { computeUv?: true; }): SvdResult<MatrixOf<A>>;
export function svds<A extends ArrayInput | LinearOperator>(a: A, options: SvdsOptions & { computeUv: false; }): RealArray<MatrixOf<A>>;
export function svds<A extends ArrayInput | LinearOperator>(a: A, options?: SvdsOptions): SvdResult<MatrixOf<A>> | RealArray<MatrixOf<A>>;
export function eigsh<A extends ArrayInput | LinearOperator>(a: A, options?: EigshOptions): EighResult<MatrixOf<A>>;
export {};
}
declare module "release/dist/esm/linalg/banded" {
import type { FloatArray } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface BandOptions extends FailureOptions {
  lower?: boolean;
}
export function solveBanded<A extends ArrayInput, B extends ArrayInput>(widths: readonly number[], ab: A, b: B, options?: FailureOptions): FloatArray<A, B>;
export function solvehBanded<A extends ArrayInput, B extends ArrayInput>(ab: A, b: B, options?: BandOptions): FloatArray<A, B>;
export function choleskyBanded<A extends ArrayInput>(ab: A, options?: BandOptions): FloatArray<A>;
export function choSolveBanded<C extends ArrayInput, B extends ArrayInput>(cb: C, b: B, options?: BandOptions): FloatArray<C, B>;
}
declare module "release/dist/esm/ops/subset" {
export type Bounds = readonly [ number, number ] | readonly number[];
}
declare module "release/dist/esm/ops/tridiagonal" {
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type Bounds } from "release/dist/esm/ops/subset";
export interface SelectOptions extends FailureOptions {
  select?: 'a' | 'i' | 'v';
  selectRange?: Bounds;
}
}
declare module "release/dist/esm/linalg/tridiagonal" {
import { type RealArray } from "release/dist/esm/array/results";
import { type SelectOptions } from "release/dist/esm/ops/tridiagonal";
import { type ArrayInput } from "release/dist/esm/strided/input";
import type { EighResult } from "release/dist/esm/linalg/eigh";
export function eighTridiagonal<D extends ArrayInput, E extends ArrayInput>(d: D, e: E, options?: SelectOptions): EighResult<D, E>;
export function eigvalshTridiagonal<D extends ArrayInput, E extends ArrayInput>(d: D, e: E, options?: SelectOptions): RealArray<D, E>;
}
declare module "release/dist/esm/linalg/bandeig" {
import { type RealArray } from "release/dist/esm/array/results";
import { type SelectOptions } from "release/dist/esm/ops/tridiagonal";
import type { ArrayInput } from "release/dist/esm/strided/input";
import type { EighResult } from "release/dist/esm/linalg/eigh";
export interface EigBandedOptions extends SelectOptions {
  lower?: boolean;
}
export function eigBanded<A extends ArrayInput>(ab: A, options?: EigBandedOptions): EighResult<A>;
export function eigvalsBanded<A extends ArrayInput>(ab: A, options?: EigBandedOptions): RealArray<A>;
}
declare module "release/dist/esm/linalg/toeplitz" {
import type { FloatArray } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export function solveToeplitz<C extends ArrayInput, R extends ArrayInput, B extends ArrayInput>(pair: readonly [ C, R ], b: B, options?: FailureOptions): FloatArray<FloatArray<C, R>, B>;
export function solveToeplitz<C extends ArrayInput, B extends ArrayInput>(c: C, b: B, options?: FailureOptions): FloatArray<C, B>;
}
declare module "release/dist/esm/linalg/funm" {
import type { ComplexArray, FloatArray } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface MatrixFunctionOptions<Output = 'real' | 'complex'> extends FailureOptions {
  output?: Output;
}
export type MatrixFunctionResult<A, Output> = Output extends 'complex' ? ComplexArray<A> : FloatArray<A>;
export function sqrtm<A extends ArrayInput, Output extends 'real' | 'complex' = 'real'>(a: A, options?: MatrixFunctionOptions<Output>): MatrixFunctionResult<A, NoInfer<Output>>;
export function logm<A extends ArrayInput, Output extends 'real' | 'complex' = 'real'>(a: A, options?: MatrixFunctionOptions<Output>): MatrixFunctionResult<A, NoInfer<Output>>;
export function fractionalMatrixPower<A extends ArrayInput, Output extends 'real' | 'complex' = 'real'>(a: A, p: number, options?: MatrixFunctionOptions<Output>): MatrixFunctionResult<A, NoInfer<Output>>;
export function signm<A extends ArrayInput>(a: A, options?: FailureOptions): FloatArray<A>;
}
declare module "release/dist/esm/linalg/frechet" {
import { type FloatArray, type Results } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export type ExpmFrechetResult<A, E = A> = Results<{ expm: FloatArray<A, E>; frechet: FloatArray<A, E>; }, [ 'expm', 'frechet' ]>;
export function expmFrechet<A extends ArrayInput, E extends ArrayInput>(a: A, e: E, options?: FailureOptions): ExpmFrechetResult<A, E>;
}
declare module "release/dist/esm/linalg/sylvester" {
import type { FloatArray } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export function solveSylvester<A extends ArrayInput, B extends ArrayInput, Q extends ArrayInput>(a: A, b: B, q: Q, options?: FailureOptions): FloatArray<FloatArray<A, B>, Q>;
export function solveContinuousLyapunov<A extends ArrayInput, Q extends ArrayInput>(a: A, q: Q, options?: FailureOptions): FloatArray<A, Q>;
export function solveDiscreteLyapunov<A extends ArrayInput, Q extends ArrayInput>(a: A, q: Q, options?: FailureOptions): FloatArray<A, Q>;
}
declare module "release/dist/esm/linalg/riccati" {
import type { FloatArray } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface RiccatiOptions<E = ArrayInput, S = ArrayInput> extends FailureOptions {
  e?: E;
  s?: S;
  balanced?: boolean;
}
export type RiccatiResult<A, B, Q, R, E = A, S = A> = FloatArray<FloatArray<FloatArray<A, B>, FloatArray<Q, R>>, FloatArray<E, S>>;
export function solveContinuousAre<A extends ArrayInput, B extends ArrayInput, Q extends ArrayInput, R extends ArrayInput, E extends ArrayInput = A, S extends ArrayInput = A>(a: A, b: B, q: Q, r: R, options?: RiccatiOptions<E, S>): RiccatiResult<A, B, Q, R, NoInfer<E>, NoInfer<S>>;
export function solveDiscreteAre<A extends ArrayInput, B extends ArrayInput, Q extends ArrayInput, R extends ArrayInput, E extends ArrayInput = A, S extends ArrayInput = A>(a: A, b: B, q: Q, r: R, options?: RiccatiOptions<E, S>): RiccatiResult<A, B, Q, R, NoInfer<E>, NoInfer<S>>;
}
declare module "release/dist/esm/linalg/hessenberg" {
import { type LnArray } from "release/dist/esm/array/lnarray";
import { type ComplexArray, type FloatArray, type RealArray, type Results } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface HessenbergOptions<WithQ extends boolean = boolean> extends FailureOptions {
  calcQ?: WithQ;
}
export interface MatrixBalanceOptions<Separate extends boolean = boolean> extends FailureOptions {
  permute?: boolean;
  scale?: boolean;
  separate?: Separate;
}
export type HessenbergResult<A> = Results<{ h: FloatArray<A>; q: FloatArray<A>; }, [ 'h', 'q' ]>;
export type MatrixBalanceResult<A> = Results<{ b: FloatArray<A>; t: RealArray<A>; }, [ 'b', 't' ]>;
export type SeparateBalanceResult<A> = Results<{ b: FloatArray<A>; scale: RealArray<A>; perm: LnArray<'int32'>; }, [ 'b', 'scale', 'perm' ]>;
export type Rsf2csfResult<T, Z = T> = Results<{ t: ComplexArray<T, Z>; z: ComplexArray<T, Z>; }, [ 't', 'z' ]>;
export function hessenberg<A extends ArrayInput, WithQ extends boolean = false>(a: A, options?: HessenbergOptions<WithQ>): WithQ extends true ? HessenbergResult<A> : FloatArray<A>;
export function matrixBalance<A extends ArrayInput, Separate extends boolean = false>(a: A, options?: MatrixBalanceOptions<Separate>): Separate extends true ? SeparateBalanceResult<A> : MatrixBalanceResult<A>;
export function rsf2csf<T extends ArrayInput, Z extends ArrayInput>(t: T, z: Z, options?: FailureOptions): Rsf2csfResult<T, Z>;
}
declare module "release/dist/esm/linalg/rq" {
import { type LnArray } from "release/dist/esm/array/lnarray";
import { type FloatArray, type Results } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface RqOptions<Mode = 'full' | 'economic' | 'r'> extends FailureOptions {
  mode?: Mode;
}
export interface QrMultiplyOptions<Pivoting extends boolean = boolean> extends FailureOptions {
  mode?: 'right' | 'left';
  pivoting?: Pivoting;
  conjugate?: boolean;
}
export type RqResult<A> = Results<{ r: FloatArray<A>; q: FloatArray<A>; }, [ 'r', 'q' ]>;
export type QrMultiplyResult<A, C = A> = Results<{ cq: FloatArray<A, C>; r: FloatArray<A, C>; }, [ 'cq', 'r' ]>;
export type PivotedQrMultiplyResult<A, C = A> = Results<{ cq: FloatArray<A, C>; r: FloatArray<A, C>; p: LnArray<'int32'>; }, [ 'cq', 'r', 'p' ]>;
export function rq<A extends ArrayInput, Mode extends 'full' | 'economic' | 'r' = 'full'>(a: A, options?: RqOptions<Mode>): Mode extends 'r' ? FloatArray<A> : RqResult<A>;
export function qrMultiply<A extends ArrayInput, C extends ArrayInput, Pivoting extends boolean = false>(a: A, c: C, options?: QrMultiplyOptions<Pivoting>): Pivoting extends true ? PivotedQrMultiplyResult<A, C> : QrMultiplyResult<A, C>;
}
declare module "release/dist/esm/linalg/ldl" {
import type { LnArray } from "release/dist/esm/array/lnarray";
import { type FloatArray, type Results } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface LdlOptions extends FailureOptions {
  lower?: boolean;
  hermitian?: boolean;
}
export type LdlResult<A> = Results<{ lu: FloatArray<A>; d: FloatArray<A>; perm: LnArray<'int32'>; }, [ 'lu', 'd', 'perm' ]>;
export function ldl<A extends ArrayInput>(a: A, options?: LdlOptions): LdlResult<A>;
}
declare module "release/dist/esm/linalg/qz" {
import { type ComplexArray, type FloatArray, type Results } from "release/dist/esm/array/results";
import { type Region } from "release/dist/esm/ops/order";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type Complex } from "release/dist/esm/strided/dtype";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface QzOptions<Output = 'real' | 'complex'> extends FailureOptions {
  output?: Output;
}
export interface OrdqzOptions<Output = 'real' | 'complex'> extends QzOptions<Output> {
  sort?: Region | ((alpha: Complex, beta: number) => boolean);
}
export type QzFactor<A, B, Output> = Output extends 'complex' ? ComplexArray<A, B> : FloatArray<A, B>;
export type QzResult<F> = Results<{ aa: F; bb: F; q: F; z: F; }, [ 'aa', 'bb', 'q', 'z' ]>;
export type OrdqzResult<F, Alpha> = Results<{ aa: F; bb: F; alpha: Alpha; beta: F; q: F; z: F; }, [ 'aa', 'bb', 'alpha', 'beta', 'q', 'z' ]>;
export function qz<A extends ArrayInput, B extends ArrayInput, Output extends 'real' | 'complex' = 'real'>(a: A, b: B, options?: QzOptions<Output>): QzResult<QzFactor<A, B, NoInfer<Output>>>;
export function ordqz<A extends ArrayInput, B extends ArrayInput, Output extends 'real' | 'complex' = 'real'>(a: A, b: B, options?: OrdqzOptions<Output>): OrdqzResult<QzFactor<A, B, NoInfer<Output>>, ComplexArray<A, B>>;
}
declare module "release/dist/esm/linalg/rdf" {
import { type RealArray, type Results } from "release/dist/esm/array/results";
import { type ArrayInput } from "release/dist/esm/strided/input";
export type Cdf2rdfResult<W, V = W> = Results<{ wr: RealArray<W, V>; vr: RealArray<W, V>; }, [ 'wr', 'vr' ]>;
export function cdf2rdf<W extends ArrayInput, V extends ArrayInput>(w: W, v: V): Cdf2rdfResult<W, V>;
}
declare module "release/dist/esm/linalg/pinvh" {
import { type LnArray } from "release/dist/esm/array/lnarray";
import { type FloatArray, type Results } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface PinvhOptions<WithRank extends boolean = boolean> extends FailureOptions {
  atol?: number;
  rtol?: number;
  lower?: boolean;
  returnRank?: WithRank;
}
export type PinvhResult<A> = Results<{ pinv: FloatArray<A>; rank: LnArray<'int32'>; }, [ 'pinv', 'rank' ]>;
export function pinvh<A extends ArrayInput, WithRank extends boolean = false>(a: A, options?: PinvhOptions<WithRank>): WithRank extends true ? PinvhResult<A> : FloatArray<A>;
}
declare module "release/dist/esm/linalg/nnls" {
import { type RealArray, type Results } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface NnlsOptions extends FailureOptions {
  maxiter?: number;
}
export type NnlsResult<A, B = A> = Results<{ x: RealArray<A, B>; rnorm: RealArray<A, B>; }, [ 'x', 'rnorm' ]>;
export function nnls<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: NnlsOptions): NnlsResult<A, B>;
}
declare module "release/dist/esm/linalg/subspaces" {
import { type FloatArray, type RealArray, type Results } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export type ProcrustesResult<A, B = A> = Results<{ r: FloatArray<A, B>; scale: RealArray<A, B>; }, [ 'r', 'scale' ]>;
export function orthogonalProcrustes<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: FailureOptions): ProcrustesResult<A, B>;
export function subspaceAngles<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: FailureOptions): RealArray<A, B>;
}
declare module "release/dist/esm/linalg/special" {
import { type LnArray } from "release/dist/esm/array/lnarray";
import type { FloatArray } from "release/dist/esm/array/results";
import type { PromoteAll } from "release/dist/esm/array/shape/join";
import { type FloatDType } from "release/dist/esm/strided/dtype";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/strided/input";
export type PromotedArray<A> = LnArray<PromoteAll<DTypeOf<A>>>;
export interface VanderOptions {
  n?: number;
  increasing?: boolean;
}
export function toeplitz<C extends ArrayInput, R extends ArrayInput = C>(c: C, r?: R): PromotedArray<C | NoInfer<R>>;
export function circulant<C extends ArrayInput>(c: C): LnArray<DTypeOf<C>>;
export function hankel<C extends ArrayInput, R extends ArrayInput = C>(c: C, r?: R): PromotedArray<C | NoInfer<R>>;
export function companion<A extends ArrayInput>(a: A): FloatArray<A>;
export function hilbert<D extends FloatDType = 'float64'>(n: number, options?: { dtype?: D; }): LnArray<NoInfer<D>>;
export function vander<A extends ArrayInput>(x: A, options?: VanderOptions): FloatArray<A>;
export function blockDiag<L extends readonly ArrayInput[]>(...blocks: L): PromotedArray<L[number]>;
export function khatriRao<A extends ArrayInput, B extends ArrayInput>(a: A, b: B): FloatArray<A, B>;
}
declare module "release/dist/esm/linalg/gejsv" {
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
import type { SvdResult } from "release/dist/esm/linalg/svd";
export function gejsv<A extends ArrayInput>(a: A, options?: FailureOptions): SvdResult<A>;
}
declare module "release/dist/esm/linalg/index" {
export type { FailureOptions } from "release/dist/esm/stack/failures";
export * from "release/dist/esm/linalg/bdsdc";
export * from "release/dist/esm/linalg/bdsqr";
export * from "release/dist/esm/linalg/bidiagonalize";
export * from "release/dist/esm/linalg/cholesky";
export * from "release/dist/esm/linalg/det";
export * from "release/dist/esm/linalg/lu";
export * from "release/dist/esm/linalg/matmul";
export * from "release/dist/esm/linalg/qr";
export type { ComplexArray, FloatArray, RealArray, Results } from "release/dist/esm/array/results";
export * from "release/dist/esm/linalg/solve";
export * from "release/dist/esm/linalg/svd";
export type { LazyInverse, LazyPseudoinverse } from "release/dist/esm/array/lnarray";
export * as gufuncs from "release/dist/esm/linalg/gufuncs/index";
export * from "release/dist/esm/linalg/lstsq";
export * from "release/dist/esm/linalg/matdiv";
export * from "release/dist/esm/linalg/cond";
export * from "release/dist/esm/linalg/eig";
export * from "release/dist/esm/linalg/einsum";
export * from "release/dist/esm/linalg/expm";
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
export * from "release/dist/esm/linalg/append";
export * from "release/dist/esm/linalg/few";
export * from "release/dist/esm/linalg/operator";
export * from "release/dist/esm/linalg/eigh";
export * from "release/dist/esm/linalg/banded";
export * from "release/dist/esm/linalg/tridiagonal";
export * from "release/dist/esm/linalg/bandeig";
export * from "release/dist/esm/linalg/toeplitz";
export * from "release/dist/esm/linalg/funm";
export * from "release/dist/esm/linalg/frechet";
export * from "release/dist/esm/linalg/sylvester";
export * from "release/dist/esm/linalg/riccati";
export * from "release/dist/esm/linalg/hessenberg";
export * from "release/dist/esm/linalg/rq";
export * from "release/dist/esm/linalg/ldl";
export * from "release/dist/esm/linalg/qz";
export * from "release/dist/esm/linalg/rdf";
export * from "release/dist/esm/linalg/pinvh";
export * from "release/dist/esm/linalg/nnls";
export * from "release/dist/esm/linalg/subspaces";
export * from "release/dist/esm/linalg/special";
export * from "release/dist/esm/linalg/gejsv";
export type { Region } from "release/dist/esm/ops/order";
export type { SelectOptions } from "release/dist/esm/ops/tridiagonal";
}
declare module "release/dist/esm/random/seed" {
export type Seed = number | bigint | readonly (number | bigint)[];
}
declare module "release/dist/esm/random/generator" {
import { LnArray } from "release/dist/esm/array/lnarray";
import { type DTypeOptions, type ShapeInput } from "release/dist/esm/strided/arguments";
import { type DType, type FloatDType, type RealDType } from "release/dist/esm/strided/dtype";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/strided/input";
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
declare module "release/dist/esm/entries/api" {
export { LinAlgError, ShapeError, type LinAlgErrorCode } from "release/dist/esm/errors";
export { init, type InitOptions } from "release/dist/esm/wasm/init";
export type { BinarySource } from "release/dist/esm/wasm/loader";
export { setNumThreads, threadInfo, type ThreadInfo } from "release/dist/esm/wasm/threads/settings";
export * from "release/dist/esm/array/index";
export * from "release/dist/esm/interop/index";
export * from "release/dist/esm/io/index";
export * from "release/dist/esm/linalg/index";
export * from "release/dist/esm/random/index";
export * as lapack from "release/dist/esm/lapack/index";
}
declare module "release/dist/esm/entries/index" {
export * from "release/dist/esm/entries/api";
}
declare module "release/dist/esm/index" {
export * from "release/dist/esm/entries/index";
}
declare module "release/dist/esm/entries/core" {
export * from "release/dist/esm/entries/api";
}
declare module "release/dist/esm/core" {
export * from "release/dist/esm/entries/core";
}
declare module "release/dist/esm/slim/strided/dtype" {
export interface Complex {
  re: never;
  im: never;
}
export type RealDType = never | 'float64';
export type ComplexDType = never | never;
export type FloatDType = RealDType | ComplexDType;
export type DType = FloatDType | 'int32' | 'bool';
export type DataOf<D extends DType = DType> = D extends 'float64' | never ? Float64Array : D extends never | never ? never : D extends 'int32' ? Int32Array : Uint8Array;
export type ScalarOf<D extends DType = DType> = D extends ComplexDType ? Complex : D extends 'bool' ? boolean : number;
export type FloatOf<D extends DType> = D extends FloatDType ? D : 'float64';
export type RealOf<D extends DType> = D extends never | never ? never : 'float64';
export type ComplexOf<D extends DType> = D extends never | never ? never : never;
export type Promote<A extends DType, B extends DType> = A extends 'bool' ? B : B extends 'bool' | A ? A : A | B extends never | never ? never : A | B extends RealDType | 'int32' ? 'float64' : never;
}
declare module "release/dist/esm/slim/strided/strided" {
import { type DataOf, type DType } from "release/dist/esm/slim/strided/dtype";
export interface Strided<D extends DType = DType> {
  readonly dtype: D;
  readonly data: DataOf<D>;
  readonly shape: readonly number[];
  readonly strides: readonly number[];
  readonly offset: number;
}
}
declare module "release/dist/esm/slim/strided/input-types" {
import type { Complex, DType } from "release/dist/esm/slim/strided/dtype";
import type { Strided } from "release/dist/esm/slim/strided/strided";
export type TypedArray = Float64Array | never | Int32Array | Int16Array | Int8Array | Uint32Array | Uint16Array | Uint8Array | Uint8ClampedArray | BigInt64Array | BigUint64Array;
export interface ArrayRecord {
  readonly data: TypedArray | readonly (number | boolean | Complex)[];
  readonly shape: readonly number[];
  readonly stride?: readonly number[];
  readonly offset?: number;
  readonly dtype?: DType | 'array' | 'buffer' | `${string}int${string}`;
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
type LeafDType<T> = T extends { readonly dtype: infer D extends DType; } ? D : T extends { readonly data: infer Data; readonly shape: unknown; } ? T extends { readonly dtype: string; } ? DType : DTypeOf<Data> : T extends never ? never : T extends Int32Array ? 'int32' : T extends boolean ? 'bool' : T extends Complex ? never : T extends MathJsMatrix ? 'float64' | never | 'bool' : 'float64';
type NestedDType<Leaf> = [ Leaf ] extends [ never ] ? 'float64' : [ Extract<Leaf, Complex> ] extends [ never ] ? LeafDType<Leaf> : never;
export type DTypeOf<T> = ArrayInput extends T ? DType : T extends readonly unknown[] ? NestedDType<LeafOf<T>> extends infer D extends DType ? D : never : LeafDType<T> extends infer D extends DType ? D : never;
export {};
}
declare module "release/dist/esm/slim/strided/input" {
export type { ArrayInput, DTypeOf } from "release/dist/esm/slim/strided/input-types";
}
declare module "release/dist/esm/slim/ops/operands" {
import type { DType, FloatOf, Promote } from "release/dist/esm/slim/strided/dtype";
import type { ArrayInput, DTypeOf } from "release/dist/esm/slim/strided/input";
export interface LazyOperand<K extends 'inv' | 'pinv' = 'inv' | 'pinv'> {
  (): unknown;
  readonly kind: K;
  readonly dtype: DType;
}
export type Operand = ArrayInput | LazyOperand;
export type ProductDType<T, D extends DType = 'bool'> = T extends readonly [ infer A, ...infer Rest ] ? ProductDType<Rest, Promote<D, DTypeOf<A>>> : T extends readonly [ ] ? FloatOf<D> : T extends readonly (infer A)[] ? FloatOf<Promote<D, DTypeOf<A>>> : never;
export type Multipliable<T extends readonly unknown[]> = T['length'] extends 0 | 1 ? never : T[number] extends LazyOperand ? T[number] extends LazyOperand<'inv'> ? unknown : never : unknown;
}
declare module "release/dist/esm/slim/strided/arguments" {
import { type DType } from "release/dist/esm/slim/strided/dtype";
export type ShapeInput = number | readonly number[];
export interface DTypeOptions<D extends DType = DType> {
  dtype?: D;
}
}
declare module "release/dist/esm/slim/ops/elementwise/operands" {
import type { Complex, ComplexOf, DType, FloatDType, Promote } from "release/dist/esm/slim/strided/dtype";
import { type DTypeOf } from "release/dist/esm/slim/strided/input";
export type Combined<D extends DType, T> = T extends number ? D extends FloatDType ? D : 'int32' | 'float64' : T extends Complex ? ComplexOf<D> : Promote<D, DTypeOf<T>>;
export type ResultOf<A, B> = A extends number | Complex ? B extends number | Complex | boolean ? Promote<DTypeOf<A>, DTypeOf<B>> : Combined<DTypeOf<B>, A> : A extends boolean ? Promote<'bool', DTypeOf<B>> : Combined<DTypeOf<A>, B>;
export type NumberOf<D extends DType> = D extends 'bool' ? 'int32' : D;
}
declare module "release/dist/esm/slim/ops/elementwise/choose" {
import { type DType } from "release/dist/esm/slim/strided/dtype";
import { type Combined } from "release/dist/esm/slim/ops/elementwise/operands";
type Bounded<D extends DType, T> = T extends null | undefined ? D : Combined<D, T>;
export type Clipped<D extends DType, L, H> = Bounded<Bounded<D, L>, H>;
export {};
}
declare module "release/dist/esm/slim/ops/elementwise/close" {
export interface CloseOptions {
  rtol?: number;
  atol?: number;
  equalNan?: boolean;
}
export {};
}
declare module "release/dist/esm/slim/errors" {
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
declare module "release/dist/esm/slim/stack/failures" {
export interface FailureOptions {
  onError?: 'throw' | 'nan';
  checkFinite?: boolean;
}
export {};
}
declare module "release/dist/esm/slim/ops/least" {
import { type FailureOptions } from "release/dist/esm/slim/stack/failures";
export interface RankOptions extends FailureOptions {
  rcond?: number;
}
}
declare module "release/dist/esm/slim/ops/reduce/fold" {
export interface AxisOptions {
  axis?: number | readonly number[] | null;
  keepdims?: boolean;
}
}
declare module "release/dist/esm/slim/ops/reduce/sums" {
import { type DType } from "release/dist/esm/slim/strided/dtype";
export type SumOf<D extends DType> = D extends 'bool' ? 'int32' : D extends 'int32' ? 'float64' : D;
export {};
}
declare module "release/dist/esm/slim/strided/elements" {
export type Nested<T> = T | Nested<T>[];
}
declare module "release/dist/esm/slim/strided/slice" {
export type SliceSpec = number | string | null;
}
declare module "release/dist/esm/slim/strided/select" {
import type { TypedArray } from "release/dist/esm/slim/strided/input-types";
import { type SliceSpec } from "release/dist/esm/slim/strided/slice";
import type { Strided } from "release/dist/esm/slim/strided/strided";
export type IndexArray = Strided<'int32' | 'bool' | 'float64'> | TypedArray | readonly (number | boolean | IndexArray)[];
export type IndexSpec = SliceSpec | IndexArray;
}
declare module "release/dist/esm/slim/strided/views" {
import { type ComplexDType, type DType, type RealOf } from "release/dist/esm/slim/strided/dtype";
export type PartOf<D extends DType> = D extends ComplexDType ? RealOf<D> : D;
}
declare module "release/dist/esm/slim/array/lnarray" {
import { type Clipped } from "release/dist/esm/slim/ops/elementwise/choose";
import { type CloseOptions } from "release/dist/esm/slim/ops/elementwise/close";
import type { Combined } from "release/dist/esm/slim/ops/elementwise/operands";
import type { RankOptions } from "release/dist/esm/slim/ops/least";
import type { LazyOperand, Operand, ProductDType } from "release/dist/esm/slim/ops/operands";
import type { AxisOptions } from "release/dist/esm/slim/ops/reduce/fold";
import { type SumOf } from "release/dist/esm/slim/ops/reduce/sums";
import type { FailureOptions } from "release/dist/esm/slim/stack/failures";
import { type ShapeInput } from "release/dist/esm/slim/strided/arguments";
import { type DataOf, type DType, type FloatDType } from "release/dist/esm/slim/strided/dtype";
import type { FloatOf, Promote, RealOf, ScalarOf } from "release/dist/esm/slim/strided/dtype";
import * as elements from "release/dist/esm/slim/strided/elements";
import type { ArrayJSON } from "release/dist/esm/slim/strided/input-types";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/slim/strided/input";
import { type IndexSpec } from "release/dist/esm/slim/strided/select";
import { type Strided } from "release/dist/esm/slim/strided/strided";
import type { PartOf } from "release/dist/esm/slim/strided/views";
export class LnArray<D extends DType = DType> implements Strided<D> {
  readonly dtype: D;
  readonly data: DataOf<D>;
  readonly shape: readonly number[];
  readonly strides: readonly number[];
  readonly offset: number;
  static [Symbol.hasInstance](value: unknown): boolean;
  get ndim(): number;
  get size(): number;
  get rows(): number;
  get cols(): number;
  dim(axis: number): number;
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
  set(index: IndexSpec | readonly IndexSpec[], value: ArrayInput): void;
  item(): ScalarOf<D>;
  slice(...specs: IndexSpec[]): LnArray<D>;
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
  ravel(): LnArray<D>;
  swapaxes(axis1: number, axis2: number): LnArray<D>;
  moveaxis(source: number | readonly number[], destination: number | readonly number[]): LnArray<D>;
  flattish(start?: number, stop?: number): LnArray<D>;
  foldaxis(axis: number, shape: ShapeInput): LnArray<D>;
  expandDims(axis: number | readonly number[]): LnArray<D>;
  add<F extends D & FloatDType>(this: LnArray<NoInfer<F>>, b: LnArray<F> | number): LnArray<F>;
  add<B extends ArrayInput>(b: B, ...options: OutArguments<Combined<D, B>>): LnArray<Combined<D, B>>;
  sub<F extends D & FloatDType>(this: LnArray<NoInfer<F>>, b: LnArray<F> | number): LnArray<F>;
  sub<B extends ArrayInput>(b: B, ...options: OutArguments<Combined<D, B>>): LnArray<Combined<D, B>>;
  mul<F extends D & FloatDType>(this: LnArray<NoInfer<F>>, b: LnArray<F> | number): LnArray<F>;
  mul<B extends ArrayInput>(b: B, ...options: OutArguments<Combined<D, B>>): LnArray<Combined<D, B>>;
  div<F extends D & FloatDType>(this: LnArray<NoInfer<F>>, b: LnArray<F> | number): LnArray<F>;
  div<B extends ArrayInput>(b: B, ...options: OutArguments<FloatOf<Combined<D, B>>>): LnArray<FloatOf<Combined<D, B>>>;
  matmul<F extends D & FloatDType>(this: LnArray<NoInfer<F>>, b: LnArray<F>): LnArray<F>;
  matmul<B extends Operand>(b: B, options?: ResultOptions<FloatOf<Promote<D, DTypeOf<B>>>>): LnArray<FloatOf<Promote<D, DTypeOf<B>>>>;
  get inv(): LazyInverse<D>;
  get pinv(): LazyPseudoinverse<D>;
  neg(options?: OutOptions<D>): LnArray<D>;
  abs(options?: OutOptions<PartOf<D>>): LnArray<PartOf<D>>;
  sqrt(options?: OutOptions<FloatOf<D>>): LnArray<FloatOf<D>>;
  clip<L extends ArrayInput | null | undefined, H extends ArrayInput | null | undefined = null>(min: L, max?: H, ...options: OutArguments<Clipped<D, L, H>>): LnArray<Clipped<D, L, H>>;
  sum(options?: ReduceOptions<SumOf<D>>): LnArray<SumOf<D>>;
  mean(options?: ReduceOptions<FloatOf<D>>): LnArray<FloatOf<D>>;
  max(options?: ReduceOptions<D>): LnArray<D>;
  min(options?: ReduceOptions<D>): LnArray<D>;
  argmax(options?: LineOptions<'int32'>): LnArray<'int32'>;
  argmin(options?: LineOptions<'int32'>): LnArray<'int32'>;
  prod(options?: ReduceOptions<SumOf<D>>): LnArray<SumOf<D>>;
  var(options?: SpreadOptions<RealOf<D>>): LnArray<RealOf<D>>;
  std(options?: SpreadOptions<RealOf<D>>): LnArray<RealOf<D>>;
  any(options?: ReduceOptions<'bool'>): LnArray<'bool'>;
  all(options?: ReduceOptions<'bool'>): LnArray<'bool'>;
  allclose(b: ArrayInput, options?: CloseOptions): boolean;
  get [Symbol.iterator](): () => IterableIterator<LnArray<D>>;
  valueOf(): ScalarOf<D>;
  toString(): string;
}
export interface OutOptions<D extends DType = DType> {
  out?: LnArray<D>;
}
export type OutArguments<D extends DType> = [ options?: OutOptions<NoInfer<D>> ] | [ index: number, list: readonly unknown[] ];
export interface ReduceOptions<D extends DType = DType> extends AxisOptions, OutOptions<D> {
}
export interface LineOptions<D extends DType = DType> extends ReduceOptions<D> {
  axis?: number | null;
}
export interface SpreadOptions<D extends DType = DType> extends ReduceOptions<D> {
  ddof?: number;
}
export interface ResultOptions<D extends DType = DType> extends FailureOptions, OutOptions<D> {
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
  (options?: ResultOptions<FloatOf<D>>): LnArray<FloatOf<D>>;
  readonly kind: 'inv';
  readonly inv: LnArray<D>;
  matmul<B extends ArrayInput>(b: B, options?: ResultOptions<FloatOf<Promote<D, DTypeOf<B>>>>): LnArray<FloatOf<Promote<D, DTypeOf<B>>>>;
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
  matmul<B extends ArrayInput>(b: B, options?: ResultOptions<FloatOf<Promote<D, DTypeOf<B>>>>): LnArray<FloatOf<Promote<D, DTypeOf<B>>>>;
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
declare module "release/dist/esm/slim/array/shape/axes" {
import type { LazyOperand } from "release/dist/esm/slim/ops/operands";
import { type ShapeInput } from "release/dist/esm/slim/strided/arguments";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/slim/strided/input";
import { type LnArray } from "release/dist/esm/slim/array/lnarray";
export function transpose<P extends LazyOperand>(a: P): P;
export function transpose<A extends ArrayInput>(a: A): LnArray<DTypeOf<A>>;
export function dagger<P extends LazyOperand>(a: P): P;
export function dagger<A extends ArrayInput>(a: A): LnArray<DTypeOf<A>>;
export function row<A extends ArrayInput>(a: A): LnArray<DTypeOf<A>>;
export function col<A extends ArrayInput>(a: A): LnArray<DTypeOf<A>>;
export function scalar<A extends ArrayInput>(a: A): LnArray<DTypeOf<A>>;
export function reshape<A extends ArrayInput>(a: A, shape: ShapeInput): LnArray<DTypeOf<A>>;
export function ravel<A extends ArrayInput>(a: A): LnArray<DTypeOf<A>>;
export function permuteDims<A extends ArrayInput>(a: A, axes?: readonly number[]): LnArray<DTypeOf<A>>;
export function flip<A extends ArrayInput>(a: A, options?: { axis?: number | readonly number[] | null; }): LnArray<DTypeOf<A>>;
export function flattish<A extends ArrayInput>(a: A, start?: number, stop?: number): LnArray<DTypeOf<A>>;
export function foldaxis<A extends ArrayInput>(a: A, axis: number, shape: ShapeInput): LnArray<DTypeOf<A>>;
export function expandDims<A extends ArrayInput>(a: A, axis: number | readonly number[]): LnArray<DTypeOf<A>>;
export function broadcastTo<A extends ArrayInput>(a: A, shape: ShapeInput): LnArray<DTypeOf<A>>;
export function squeeze<A extends ArrayInput>(a: A, options?: { axis?: number | readonly number[] | null; }): LnArray<DTypeOf<A>>;
}
declare module "release/dist/esm/slim/array/create/basic" {
import { type DTypeOptions, type ShapeInput } from "release/dist/esm/slim/strided/arguments";
import type { DType } from "release/dist/esm/slim/strided/dtype";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/slim/strided/input";
import { LnArray } from "release/dist/esm/slim/array/lnarray";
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
export function diagEmbed<T extends ArrayInput>(v: T, options?: DiagonalOptions): LnArray<DTypeOf<T>>;
export function arange<D extends DType = 'float64'>(stop: number, options?: DTypeOptions<D>): LnArray<NoInfer<D>>;
export function arange<D extends DType = 'float64'>(start: number, stop: number, options?: DTypeOptions<D>): LnArray<NoInfer<D>>;
export function arange<D extends DType = 'float64'>(start: number, stop: number, step: number, options?: DTypeOptions<D>): LnArray<NoInfer<D>>;
}
declare module "release/dist/esm/slim/array/create/fft" {
import { LnArray } from "release/dist/esm/slim/array/lnarray";
export function fftfreq(n: number, options?: { d?: number; }): LnArray<'float64'>;
export function rfftfreq(n: number, options?: { d?: number; }): LnArray<'float64'>;
}
declare module "release/dist/esm/slim/array/create/fill" {
import { type DTypeOptions, type ShapeInput } from "release/dist/esm/slim/strided/arguments";
import type { DType } from "release/dist/esm/slim/strided/dtype";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/slim/strided/input";
import { type LnArray } from "release/dist/esm/slim/array/lnarray";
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
declare module "release/dist/esm/slim/array/create/from" {
import { type ResultOf } from "release/dist/esm/slim/ops/elementwise/operands";
import { type DTypeOptions, type ShapeInput } from "release/dist/esm/slim/strided/arguments";
import { type Complex, type ComplexOf, type DType, type RealOf, type ScalarOf } from "release/dist/esm/slim/strided/dtype";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/slim/strided/input";
import { type LnArray } from "release/dist/esm/slim/array/lnarray";
export type Element = number | boolean | Complex | LnArray;
export function frombuffer<D extends DType = 'float64'>(buffer: ArrayBufferLike | ArrayBufferView, options?: DTypeOptions<D> & { count?: number; offset?: number; }): LnArray<NoInfer<D>>;
export function fromfunction<R extends Element, D extends DType = DTypeOf<R>>(f: (...index: number[]) => R, shape: ShapeInput, options?: DTypeOptions<D>): LnArray<NoInfer<D>>;
export function fromiter<T extends ArrayInput, D extends DType = DTypeOf<T[]>>(iterable: Iterable<T>, options?: DTypeOptions<D> & { count?: number; }): LnArray<NoInfer<D>>;
export type Mapped<D extends DType, R> = R extends number ? RealOf<D> : R extends Complex ? ComplexOf<D> : DTypeOf<R>;
export function map<A extends ArrayInput, R extends number | boolean | Complex, D extends DType = Mapped<DTypeOf<A>, R>>(a: A, f: (x: ScalarOf<DTypeOf<A>>) => R, options?: DTypeOptions<D>): LnArray<NoInfer<D>>;
export function map<A extends ArrayInput, B extends ArrayInput, R extends number | boolean | Complex, D extends DType = Mapped<ResultOf<A, B>, R>>(a: A, b: B, f: (x: ScalarOf<DTypeOf<A>>, y: ScalarOf<DTypeOf<B>>) => R, options?: DTypeOptions<D>): LnArray<NoInfer<D>>;
}
declare module "release/dist/esm/slim/array/shape/join" {
import { type DTypeOptions } from "release/dist/esm/slim/strided/arguments";
import { type ComplexDType, type DType } from "release/dist/esm/slim/strided/dtype";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/slim/strided/input";
import type { IndexArray } from "release/dist/esm/slim/strided/select";
import { type LnArray } from "release/dist/esm/slim/array/lnarray";
export type PromoteAll<D extends DType> = DType extends D ? DType : [ D ] extends [ 'bool' ] ? 'bool' : [ D ] extends [ 'bool' | 'int32' ] ? 'int32' : [ D ] extends [ 'bool' | never ] ? never : [ D ] extends [ 'bool' | never | never ] ? never : [ Extract<D, ComplexDType> ] extends [ never ] ? 'float64' : never;
type ArrayList = readonly ArrayInput[] | LnArray;
type JoinedOf<L> = L extends readonly (infer T)[] ? PromoteAll<DTypeOf<T>> : DTypeOf<L>;
export function concatenate<L extends ArrayList, D extends DType = JoinedOf<L>>(arrays: L, options?: DTypeOptions<D> & { axis?: number | null; }): LnArray<NoInfer<D>>;
export function stack<L extends ArrayList, D extends DType = JoinedOf<L>>(arrays: L, options?: DTypeOptions<D> & { axis?: number; }): LnArray<NoInfer<D>>;
export function hstack<L extends ArrayList, D extends DType = JoinedOf<L>>(arrays: L, options?: DTypeOptions<D>): LnArray<NoInfer<D>>;
export function vstack<L extends ArrayList, D extends DType = JoinedOf<L>>(arrays: L, options?: DTypeOptions<D>): LnArray<NoInfer<D>>;
type BlockOf<T, Depth extends 0[] = [ ]> = T extends readonly (infer Item)[] ? Depth['length'] extends 8 ? ArrayInput : BlockOf<Item, [ ...Depth, 0 ]> : T;
export function block<L extends readonly ArrayInput[]>(blocks: L): LnArray<PromoteAll<DTypeOf<BlockOf<L>>>>;
export function split<A extends ArrayInput>(a: A, sections: number | IndexArray, options?: { axis?: number; }): LnArray<DTypeOf<A>>[];
export {};
}
declare module "release/dist/esm/slim/array/create/grids" {
import { type Combined } from "release/dist/esm/slim/ops/elementwise/operands";
import { type DTypeOptions } from "release/dist/esm/slim/strided/arguments";
import { type Complex, type DType } from "release/dist/esm/slim/strided/dtype";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/slim/strided/input";
import { type LnArray } from "release/dist/esm/slim/array/lnarray";
import { type PromoteAll } from "release/dist/esm/slim/array/shape/join";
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
declare module "release/dist/esm/slim/array/shape/indexing" {
import { type ShapeInput } from "release/dist/esm/slim/strided/arguments";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/slim/strided/input";
import { type LnArray } from "release/dist/esm/slim/array/lnarray";
export type IndexMode = 'raise' | 'wrap' | 'clip';
export type IndexOrder = 'C' | 'F';
export function take<A extends ArrayInput>(a: A, indices: ArrayInput, options?: { axis?: number | null; mode?: IndexMode; }): LnArray<DTypeOf<A>>;
export function takeAlongAxis<A extends ArrayInput>(a: A, indices: ArrayInput, options?: { axis?: number | null; }): LnArray<DTypeOf<A>>;
export function nonzero(a: ArrayInput): LnArray<'int32'>[];
export function ravelMultiIndex(multiIndex: readonly ArrayInput[] | LnArray, shape: ShapeInput, options?: { mode?: IndexMode | readonly IndexMode[]; order?: IndexOrder; }): LnArray<'int32'>;
export function unravelIndex(indices: ArrayInput, shape: ShapeInput, options?: { order?: IndexOrder; }): LnArray<'int32'>[];
}
declare module "release/dist/esm/slim/array/shape/pad" {
import { type ArrayInput, type DTypeOf } from "release/dist/esm/slim/strided/input";
import { type LnArray } from "release/dist/esm/slim/array/lnarray";
export interface PadOptions {
  mode?: 'constant' | 'edge' | 'reflect' | 'symmetric' | 'wrap';
  constantValues?: ArrayInput;
}
export function pad<A extends ArrayInput>(a: A, width: number | readonly number[] | readonly (readonly number[])[], options?: PadOptions): LnArray<DTypeOf<A>>;
}
declare module "release/dist/esm/slim/array/shape/repeat" {
import type { ShapeInput } from "release/dist/esm/slim/strided/arguments";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/slim/strided/input";
import { type LnArray } from "release/dist/esm/slim/array/lnarray";
export function tile<A extends ArrayInput>(a: A, reps: ShapeInput): LnArray<DTypeOf<A>>;
export function repeat<A extends ArrayInput>(a: A, repeats: ArrayInput, options?: { axis?: number | null; }): LnArray<DTypeOf<A>>;
export function roll<A extends ArrayInput>(a: A, shift: number | readonly number[], options?: { axis?: number | readonly number[] | null; }): LnArray<DTypeOf<A>>;
}
declare module "release/dist/esm/slim/array/create/layout" {
import { type DTypeOptions } from "release/dist/esm/slim/strided/arguments";
import { type DType, type FloatOf } from "release/dist/esm/slim/strided/dtype";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/slim/strided/input";
import { type LnArray } from "release/dist/esm/slim/array/lnarray";
const REQUIREMENTS: { readonly C: "C"; readonly CONTIGUOUS: "C"; readonly C_CONTIGUOUS: "C"; readonly F: "F"; readonly FORTRAN: "F"; readonly F_CONTIGUOUS: "F"; readonly O: "O"; readonly OWNDATA: "O"; readonly W: "W"; readonly WRITEABLE: "W"; readonly A: "A"; readonly ALIGNED: "A"; readonly E: "E"; readonly ENSUREARRAY: "E"; };
export type Requirement = keyof typeof REQUIREMENTS;
export function copy<A extends ArrayInput>(a: A, options?: { order?: 'C' | 'F'; }): LnArray<DTypeOf<A>>;
export function asanyarray<A extends ArrayInput, D extends DType = DTypeOf<A>>(a: A, options?: DTypeOptions<D>): LnArray<NoInfer<D>>;
export function ascontiguousarray<A extends ArrayInput, D extends DType = DTypeOf<A>>(a: A, options?: DTypeOptions<D>): LnArray<NoInfer<D>>;
export function asfortranarray<A extends ArrayInput, D extends DType = DTypeOf<A>>(a: A, options?: DTypeOptions<D>): LnArray<NoInfer<D>>;
export function asfarray<A extends ArrayInput, D extends DType = DTypeOf<A> extends infer Own ? Own extends never | never ? never : 'float64' : never>(a: A, options?: DTypeOptions<D>): LnArray<NoInfer<FloatOf<D>>>;
export function asarrayChkfinite<A extends ArrayInput, D extends DType = DTypeOf<A>>(a: A, options?: DTypeOptions<D>): LnArray<NoInfer<D>>;
export function requireArray<A extends ArrayInput, D extends DType = DTypeOf<A>>(a: A, options?: DTypeOptions<D> & { requirements?: Requirement | readonly Requirement[]; }): LnArray<NoInfer<D>>;
export {};
}
declare module "release/dist/esm/slim/array/math/arithmetic" {
import type { CloseOptions } from "release/dist/esm/slim/ops/elementwise/close";
import type { Combined, ResultOf } from "release/dist/esm/slim/ops/elementwise/operands";
import type { LazyOperand } from "release/dist/esm/slim/ops/operands";
import type { DType, FloatOf } from "release/dist/esm/slim/strided/dtype";
import type { ArrayInput, DTypeOf } from "release/dist/esm/slim/strided/input";
import type { PartOf } from "release/dist/esm/slim/strided/views";
import type { LazyInverse, LazyPseudoinverse, LnArray, OutArguments } from "release/dist/esm/slim/array/lnarray";
type LazyLike<P extends LazyOperand, D extends DType> = P extends LazyOperand<'inv'> ? LazyInverse<FloatOf<D>> : LazyPseudoinverse<FloatOf<D>>;
export function add<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, ...options: OutArguments<ResultOf<A, B>>): LnArray<ResultOf<A, B>>;
export function sub<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, ...options: OutArguments<ResultOf<A, B>>): LnArray<ResultOf<A, B>>;
export function mul<A extends ArrayInput, P extends LazyOperand>(a: A, b: P): LazyLike<P, Combined<P['dtype'], A>>;
export function mul<P extends LazyOperand, B extends ArrayInput>(a: P, b: B): LazyLike<P, Combined<P['dtype'], B>>;
export function mul<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, ...options: OutArguments<ResultOf<A, B>>): LnArray<ResultOf<A, B>>;
export function div<P extends LazyOperand, B extends ArrayInput>(a: P, b: B): LazyLike<P, Combined<P['dtype'], B>>;
export function div<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, ...options: OutArguments<FloatOf<ResultOf<A, B>>>): LnArray<FloatOf<ResultOf<A, B>>>;
export function neg<P extends LazyOperand>(a: P): LazyLike<P, P['dtype']>;
export function neg<A extends ArrayInput>(a: A, ...options: OutArguments<DTypeOf<A>>): LnArray<DTypeOf<A>>;
export function abs<A extends ArrayInput>(a: A, ...options: OutArguments<PartOf<DTypeOf<A>>>): LnArray<PartOf<DTypeOf<A>>>;
export function sqrt<A extends ArrayInput>(a: A, ...options: OutArguments<FloatOf<DTypeOf<A>>>): LnArray<FloatOf<DTypeOf<A>>>;
export function allclose(a: ArrayInput, b: ArrayInput, options?: CloseOptions): boolean;
export {};
}
declare module "release/dist/esm/slim/array/math/elementary" {
import type { NumberOf, ResultOf } from "release/dist/esm/slim/ops/elementwise/operands";
import type { FloatOf } from "release/dist/esm/slim/strided/dtype";
import type { ArrayInput, DTypeOf } from "release/dist/esm/slim/strided/input";
import { type LnArray, type OutArguments } from "release/dist/esm/slim/array/lnarray";
export function exp<A extends ArrayInput>(a: A, ...options: OutArguments<FloatOf<DTypeOf<A>>>): LnArray<FloatOf<DTypeOf<A>>>;
export function expm1<A extends ArrayInput>(a: A, ...options: OutArguments<FloatOf<DTypeOf<A>>>): LnArray<FloatOf<DTypeOf<A>>>;
export function log<A extends ArrayInput>(a: A, ...options: OutArguments<FloatOf<DTypeOf<A>>>): LnArray<FloatOf<DTypeOf<A>>>;
export function log1p<A extends ArrayInput>(a: A, ...options: OutArguments<FloatOf<DTypeOf<A>>>): LnArray<FloatOf<DTypeOf<A>>>;
export function log2<A extends ArrayInput>(a: A, ...options: OutArguments<FloatOf<DTypeOf<A>>>): LnArray<FloatOf<DTypeOf<A>>>;
export function log10<A extends ArrayInput>(a: A, ...options: OutArguments<FloatOf<DTypeOf<A>>>): LnArray<FloatOf<DTypeOf<A>>>;
export function logaddexp<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, ...options: OutArguments<FloatOf<ResultOf<A, B>>>): LnArray<FloatOf<ResultOf<A, B>>>;
export function pow<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, ...options: OutArguments<NumberOf<ResultOf<A, B>>>): LnArray<NumberOf<ResultOf<A, B>>>;
export function square<A extends ArrayInput>(a: A, ...options: OutArguments<NumberOf<DTypeOf<A>>>): LnArray<NumberOf<DTypeOf<A>>>;
export function sin<A extends ArrayInput>(a: A, ...options: OutArguments<FloatOf<DTypeOf<A>>>): LnArray<FloatOf<DTypeOf<A>>>;
export function cos<A extends ArrayInput>(a: A, ...options: OutArguments<FloatOf<DTypeOf<A>>>): LnArray<FloatOf<DTypeOf<A>>>;
export function tan<A extends ArrayInput>(a: A, ...options: OutArguments<FloatOf<DTypeOf<A>>>): LnArray<FloatOf<DTypeOf<A>>>;
export function asin<A extends ArrayInput>(a: A, ...options: OutArguments<FloatOf<DTypeOf<A>>>): LnArray<FloatOf<DTypeOf<A>>>;
export function acos<A extends ArrayInput>(a: A, ...options: OutArguments<FloatOf<DTypeOf<A>>>): LnArray<FloatOf<DTypeOf<A>>>;
export function atan<A extends ArrayInput>(a: A, ...options: OutArguments<FloatOf<DTypeOf<A>>>): LnArray<FloatOf<DTypeOf<A>>>;
export function atan2<A extends ArrayInput, B extends ArrayInput>(y: A, x: B, ...options: OutArguments<FloatOf<ResultOf<A, B>>>): LnArray<FloatOf<ResultOf<A, B>>>;
export function sinh<A extends ArrayInput>(a: A, ...options: OutArguments<FloatOf<DTypeOf<A>>>): LnArray<FloatOf<DTypeOf<A>>>;
export function cosh<A extends ArrayInput>(a: A, ...options: OutArguments<FloatOf<DTypeOf<A>>>): LnArray<FloatOf<DTypeOf<A>>>;
export function tanh<A extends ArrayInput>(a: A, ...options: OutArguments<FloatOf<DTypeOf<A>>>): LnArray<FloatOf<DTypeOf<A>>>;
export function hypot<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, ...options: OutArguments<FloatOf<ResultOf<A, B>>>): LnArray<FloatOf<ResultOf<A, B>>>;
}
declare module "release/dist/esm/slim/array/math/masks" {
import { type CloseOptions } from "release/dist/esm/slim/ops/elementwise/close";
import { type ResultOf } from "release/dist/esm/slim/ops/elementwise/operands";
import type { ArrayInput } from "release/dist/esm/slim/strided/input";
import type { LnArray, OutArguments, OutOptions } from "release/dist/esm/slim/array/lnarray";
type Mask = LnArray<'bool'>;
type MaskOut = OutArguments<'bool'>;
export function equal(a: ArrayInput, b: ArrayInput, ...options: MaskOut): Mask;
export function notEqual(a: ArrayInput, b: ArrayInput, ...options: MaskOut): Mask;
export function less(a: ArrayInput, b: ArrayInput, ...options: MaskOut): Mask;
export function lessEqual(a: ArrayInput, b: ArrayInput, ...options: MaskOut): Mask;
export function greater(a: ArrayInput, b: ArrayInput, ...options: MaskOut): Mask;
export function greaterEqual(a: ArrayInput, b: ArrayInput, ...options: MaskOut): Mask;
export function isclose(a: ArrayInput, b: ArrayInput, options?: CloseOptions & OutOptions<'bool'>): Mask;
export function isnan(a: ArrayInput, ...options: MaskOut): Mask;
export function isinf(a: ArrayInput, ...options: MaskOut): Mask;
export function isfinite(a: ArrayInput, ...options: MaskOut): Mask;
export function logicalAnd(a: ArrayInput, b: ArrayInput, ...options: MaskOut): Mask;
export function logicalOr(a: ArrayInput, b: ArrayInput, ...options: MaskOut): Mask;
export function logicalXor(a: ArrayInput, b: ArrayInput, ...options: MaskOut): Mask;
export function logicalNot(a: ArrayInput, ...options: MaskOut): Mask;
export function where<A extends ArrayInput, B extends ArrayInput>(condition: ArrayInput, a: A, b: B, ...options: OutArguments<ResultOf<A, B>>): LnArray<ResultOf<A, B>>;
export {};
}
declare module "release/dist/esm/slim/array/math/rounding" {
import type { Clipped } from "release/dist/esm/slim/ops/elementwise/choose";
import type { NumberOf, ResultOf } from "release/dist/esm/slim/ops/elementwise/operands";
import type { ComplexOf, RealOf } from "release/dist/esm/slim/strided/dtype";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/slim/strided/input";
import type { LnArray, OutArguments, OutOptions } from "release/dist/esm/slim/array/lnarray";
export function floor<A extends ArrayInput>(a: A, ...options: OutArguments<DTypeOf<A>>): LnArray<DTypeOf<A>>;
export function ceil<A extends ArrayInput>(a: A, ...options: OutArguments<DTypeOf<A>>): LnArray<DTypeOf<A>>;
export function trunc<A extends ArrayInput>(a: A, ...options: OutArguments<DTypeOf<A>>): LnArray<DTypeOf<A>>;
export function round<A extends ArrayInput>(a: A, options?: OutOptions<NoInfer<DTypeOf<A>>> & { decimals?: number; }): LnArray<DTypeOf<A>>;
export function mod<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, ...options: OutArguments<NumberOf<ResultOf<A, B>>>): LnArray<NumberOf<ResultOf<A, B>>>;
export function sign<A extends ArrayInput>(a: A, ...options: OutArguments<DTypeOf<A>>): LnArray<DTypeOf<A>>;
export function maximum<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, ...options: OutArguments<ResultOf<A, B>>): LnArray<ResultOf<A, B>>;
export function minimum<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, ...options: OutArguments<ResultOf<A, B>>): LnArray<ResultOf<A, B>>;
export function clip<A extends ArrayInput, L extends ArrayInput | null | undefined, H extends ArrayInput | null | undefined = null>(a: A, min: L, max?: H, ...options: OutArguments<Clipped<DTypeOf<A>, L, H>>): LnArray<Clipped<DTypeOf<A>, L, H>>;
export function angle<A extends ArrayInput>(a: A, options?: OutOptions<NoInfer<RealOf<DTypeOf<A>>>> & { deg?: boolean; }): LnArray<RealOf<DTypeOf<A>>>;
export function conj<A extends ArrayInput>(a: A, ...options: OutArguments<DTypeOf<A>>): LnArray<DTypeOf<A>>;
export function complex<A extends ArrayInput, B extends ArrayInput>(re: A, im: B, ...options: OutArguments<ComplexOf<ResultOf<A, B>>>): LnArray<ComplexOf<ResultOf<A, B>>>;
}
declare module "release/dist/esm/slim/array/results" {
import type { FloatOf, Promote, RealOf } from "release/dist/esm/slim/strided/dtype";
import type { DTypeOf } from "release/dist/esm/slim/strided/input";
import { LnArray } from "release/dist/esm/slim/array/lnarray";
export type CommonFloat<A, B = A> = FloatOf<Promote<DTypeOf<A>, DTypeOf<B>>>;
export type FloatArray<A, B = A> = LnArray<CommonFloat<A, B>>;
export type RealArray<A, B = A> = LnArray<RealOf<Promote<DTypeOf<A>, DTypeOf<B>>>>;
type InOrder<Fields, Order> = { [I in keyof Order]: Fields[Order[I] & keyof Fields]; };
export type Results<Fields, Order extends readonly (keyof Fields)[]> = Readonly<Fields> & Readonly<InOrder<Fields, Order>>;
export {};
}
declare module "release/dist/esm/slim/array/sort/search" {
import { type DType } from "release/dist/esm/slim/strided/dtype";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/slim/strided/input";
import { type LnArray } from "release/dist/esm/slim/array/lnarray";
import { type Results } from "release/dist/esm/slim/array/results";
export function searchsorted(a: ArrayInput, v: ArrayInput, options?: { side?: 'left' | 'right'; }): LnArray<'int32'>;
export interface UniqueOptions {
  returnIndex?: boolean;
  returnInverse?: boolean;
  returnCounts?: boolean;
}
type Asked<Flag, Name> = Flag extends true ? [ Name ] : [ ];
type Described<D extends DType, Names extends string[]> = Names extends [ ] ? LnArray<D> : Results<{ values: LnArray<D>; } & Record<Names[number], LnArray<'int32'>>, [ 'values', ...Names ]>;
export function unique<A extends ArrayInput, I extends boolean = false, V extends boolean = false, C extends boolean = false>(a: A, options?: UniqueOptions & { returnIndex?: I; returnInverse?: V; returnCounts?: C; }): Described<DTypeOf<A>, [ ...Asked<I, 'indices'>, ...Asked<V, 'inverse'>, ...Asked<C, 'counts'> ]>;
export function bincount(a: ArrayInput, options?: { weights?: undefined; minlength?: number; }): LnArray<'int32'>;
export function bincount(a: ArrayInput, options: { weights: ArrayInput; minlength?: number; }): LnArray<'float64'>;
export {};
}
declare module "release/dist/esm/slim/array/sort/sort" {
import type { ArrayInput, DTypeOf } from "release/dist/esm/slim/strided/input";
import { type LnArray } from "release/dist/esm/slim/array/lnarray";
import { type Results } from "release/dist/esm/slim/array/results";
export interface SortOptions {
  axis?: number | null;
  descending?: boolean;
}
export function sort<A extends ArrayInput>(a: A, options?: SortOptions): LnArray<DTypeOf<A>>;
export function argsort(a: ArrayInput, options?: SortOptions): LnArray<'int32'>;
export function topK<A extends ArrayInput>(a: A, k: number, options?: Pick<SortOptions, 'axis'>): Results<{ values: LnArray<DTypeOf<A>>; indices: LnArray<'int32'>; }, [ 'values', 'indices' ]>;
}
declare module "release/dist/esm/slim/array/stats/covariance" {
import { type ArrayInput } from "release/dist/esm/slim/strided/input";
import type { FloatArray } from "release/dist/esm/slim/array/results";
export interface VariableOptions {
  rowvar?: boolean;
}
export interface CovarianceOptions extends VariableOptions {
  ddof?: number;
  bias?: boolean;
}
export function cov<X extends ArrayInput>(x: X, options?: CovarianceOptions): FloatArray<X>;
export function cov<X extends ArrayInput, Y extends ArrayInput>(x: X, y: Y, options?: CovarianceOptions): FloatArray<X, Y>;
export function corrcoef<X extends ArrayInput>(x: X, options?: VariableOptions): FloatArray<X>;
export function corrcoef<X extends ArrayInput, Y extends ArrayInput>(x: X, y: Y, options?: VariableOptions): FloatArray<X, Y>;
}
declare module "release/dist/esm/slim/array/stats/diff" {
import type { ArrayInput, DTypeOf } from "release/dist/esm/slim/strided/input";
import { type LnArray } from "release/dist/esm/slim/array/lnarray";
export function diff<A extends ArrayInput>(a: A, options?: { n?: number; axis?: number; }): LnArray<DTypeOf<A>>;
}
declare module "release/dist/esm/slim/ops/sort/quantile" {
export type QuantileMethod = 'linear' | 'lower' | 'higher' | 'nearest' | 'midpoint';
}
declare module "release/dist/esm/slim/array/stats/quantile" {
import { type QuantileMethod } from "release/dist/esm/slim/ops/sort/quantile";
import { type DType, type FloatOf } from "release/dist/esm/slim/strided/dtype";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/slim/strided/input";
import { type LnArray, type ReduceOptions } from "release/dist/esm/slim/array/lnarray";
export interface QuantileOptions<D extends DType = DType> extends ReduceOptions<D> {
  method?: QuantileMethod;
}
export function median<A extends ArrayInput>(a: A, options?: ReduceOptions<NoInfer<FloatOf<DTypeOf<A>>>>): LnArray<FloatOf<DTypeOf<A>>>;
export function quantile<A extends ArrayInput>(a: A, q: ArrayInput, options?: QuantileOptions<NoInfer<FloatOf<DTypeOf<A>>>>): LnArray<FloatOf<DTypeOf<A>>>;
}
declare module "release/dist/esm/slim/array/stats/reductions" {
import type { SumOf } from "release/dist/esm/slim/ops/reduce/sums";
import type { DType, FloatOf, RealOf } from "release/dist/esm/slim/strided/dtype";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/slim/strided/input";
import type { LineOptions, LnArray, ReduceOptions, SpreadOptions } from "release/dist/esm/slim/array/lnarray";
export function sum<A extends ArrayInput>(a: A, options?: ReduceOptions<NoInfer<SumOf<DTypeOf<A>>>>): LnArray<SumOf<DTypeOf<A>>>;
export function mean<A extends ArrayInput>(a: A, options?: ReduceOptions<NoInfer<FloatOf<DTypeOf<A>>>>): LnArray<FloatOf<DTypeOf<A>>>;
export function max<A extends ArrayInput>(a: A, options?: ReduceOptions<NoInfer<DTypeOf<A>>>): LnArray<DTypeOf<A>>;
export function min<A extends ArrayInput>(a: A, options?: ReduceOptions<NoInfer<DTypeOf<A>>>): LnArray<DTypeOf<A>>;
export function argmax(a: ArrayInput, options?: LineOptions<'int32'>): LnArray<'int32'>;
export function argmin(a: ArrayInput, options?: LineOptions<'int32'>): LnArray<'int32'>;
export function any(a: ArrayInput, options?: ReduceOptions<'bool'>): LnArray<'bool'>;
export function all(a: ArrayInput, options?: ReduceOptions<'bool'>): LnArray<'bool'>;
export function countNonzero(a: ArrayInput, options?: ReduceOptions<'int32'>): LnArray<'int32'>;
export function prod<A extends ArrayInput>(a: A, options?: ReduceOptions<NoInfer<SumOf<DTypeOf<A>>>>): LnArray<SumOf<DTypeOf<A>>>;
export function variance<A extends ArrayInput>(a: A, options?: SpreadOptions<NoInfer<RealOf<DTypeOf<A>>>>): LnArray<RealOf<DTypeOf<A>>>;
export function std<A extends ArrayInput>(a: A, options?: SpreadOptions<NoInfer<RealOf<DTypeOf<A>>>>): LnArray<RealOf<DTypeOf<A>>>;
export function nansum<A extends ArrayInput>(a: A, options?: ReduceOptions<NoInfer<SumOf<DTypeOf<A>>>>): LnArray<SumOf<DTypeOf<A>>>;
export function nanmean<A extends ArrayInput>(a: A, options?: ReduceOptions<NoInfer<FloatOf<DTypeOf<A>>>>): LnArray<FloatOf<DTypeOf<A>>>;
export function nanstd<A extends ArrayInput>(a: A, options?: SpreadOptions<NoInfer<RealOf<DTypeOf<A>>>>): LnArray<RealOf<DTypeOf<A>>>;
type RunningOptions<D extends DType = DType> = Omit<LineOptions<D>, 'keepdims'>;
export function cumsum<A extends ArrayInput>(a: A, options?: RunningOptions<NoInfer<SumOf<DTypeOf<A>>>>): LnArray<SumOf<DTypeOf<A>>>;
export function cumprod<A extends ArrayInput>(a: A, options?: RunningOptions<NoInfer<SumOf<DTypeOf<A>>>>): LnArray<SumOf<DTypeOf<A>>>;
export {};
}
declare module "release/dist/esm/slim/array/create/spacing" {
import { type ResultOf } from "release/dist/esm/slim/ops/elementwise/operands";
import { type DTypeOptions } from "release/dist/esm/slim/strided/arguments";
import { type DType, type FloatOf } from "release/dist/esm/slim/strided/dtype";
import type { ArrayInput } from "release/dist/esm/slim/strided/input";
import { type LnArray } from "release/dist/esm/slim/array/lnarray";
import { type Results } from "release/dist/esm/slim/array/results";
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
declare module "release/dist/esm/slim/array/create/triangles" {
import { type ArrayInput, type DTypeOf } from "release/dist/esm/slim/strided/input";
import { type LnArray } from "release/dist/esm/slim/array/lnarray";
import { type DiagonalOptions } from "release/dist/esm/slim/array/create/basic";
export type IndexPair = [ rows: LnArray<'int32'>, columns: LnArray<'int32'> ];
export function tril<A extends ArrayInput>(a: A, options?: DiagonalOptions): LnArray<DTypeOf<A>>;
export function triu<A extends ArrayInput>(a: A, options?: DiagonalOptions): LnArray<DTypeOf<A>>;
export function trilIndices(n: number, options?: DiagonalOptions & { m?: number; }): IndexPair;
export function triuIndices(n: number, options?: DiagonalOptions & { m?: number; }): IndexPair;
export function maskIndices(n: number, mask: (a: LnArray<'int32'>, options: { k: number; }) => ArrayInput, options?: DiagonalOptions): IndexPair;
export function diagIndices(n: number, options?: { ndim?: number; }): LnArray<'int32'>[];
}
declare module "release/dist/esm/slim/array/index" {
export { broadcastTo, col, dagger, expandDims, flattish, flip, foldaxis, permuteDims, ravel, reshape, row, scalar, squeeze, transpose, } from "release/dist/esm/slim/array/shape/axes";
export { arange, array, asarray, diag, diagEmbed, eye, ones, zeros } from "release/dist/esm/slim/array/create/basic";
export * as fft from "release/dist/esm/slim/array/create/fft";
export { empty, emptyLike, full, fullLike, identity, onesLike, zerosLike } from "release/dist/esm/slim/array/create/fill";
export { frombuffer, fromfunction, fromiter, map } from "release/dist/esm/slim/array/create/from";
export { c_, indices, meshgrid, mgrid, ogrid, r_ } from "release/dist/esm/slim/array/create/grids";
export { nonzero, ravelMultiIndex, take, takeAlongAxis, unravelIndex } from "release/dist/esm/slim/array/shape/indexing";
export { block, concatenate, hstack, split, stack, vstack } from "release/dist/esm/slim/array/shape/join";
export { pad } from "release/dist/esm/slim/array/shape/pad";
export { repeat, roll, tile } from "release/dist/esm/slim/array/shape/repeat";
export { asanyarray, asarrayChkfinite, ascontiguousarray, asfarray, asfortranarray, copy, requireArray as require, } from "release/dist/esm/slim/array/create/layout";
export { LnArray } from "release/dist/esm/slim/array/lnarray";
export { abs, add, allclose, div, mul, neg, sqrt, sub } from "release/dist/esm/slim/array/math/arithmetic";
export * from "release/dist/esm/slim/array/math/elementary";
export * from "release/dist/esm/slim/array/math/masks";
export * from "release/dist/esm/slim/array/math/rounding";
export { bincount, searchsorted, unique } from "release/dist/esm/slim/array/sort/search";
export { argsort, sort, topK } from "release/dist/esm/slim/array/sort/sort";
export { corrcoef, cov } from "release/dist/esm/slim/array/stats/covariance";
export { diff } from "release/dist/esm/slim/array/stats/diff";
export { median, quantile } from "release/dist/esm/slim/array/stats/quantile";
export * from "release/dist/esm/slim/array/stats/reductions";
export { geomspace, linspace, logspace } from "release/dist/esm/slim/array/create/spacing";
export { diagIndices, maskIndices, tril, trilIndices, triu, triuIndices, } from "release/dist/esm/slim/array/create/triangles";
export type { Complex, ComplexDType, DType, FloatDType, RealDType } from "release/dist/esm/slim/strided/dtype";
export type { ArrayInput, ArrayJSON, DTypeOf } from "release/dist/esm/slim/strided/input-types";
export type { IndexSpec } from "release/dist/esm/slim/strided/select";
export type { SliceSpec } from "release/dist/esm/slim/strided/slice";
}
declare module "release/dist/esm/slim/linalg/cholesky" {
import { type ResultOptions } from "release/dist/esm/slim/array/lnarray";
import type { CommonFloat, FloatArray } from "release/dist/esm/slim/array/results";
import type { DType } from "release/dist/esm/slim/strided/dtype";
import { type ArrayInput } from "release/dist/esm/slim/strided/input";
export interface CholeskyOptions<D extends DType = never> extends ResultOptions<D> {
  upper?: boolean;
}
export function cholesky<A extends ArrayInput>(a: A, options?: CholeskyOptions<NoInfer<CommonFloat<A>>>): FloatArray<A>;
}
declare module "release/dist/esm/slim/linalg/det" {
import { type FloatArray } from "release/dist/esm/slim/array/results";
import { type FailureOptions } from "release/dist/esm/slim/stack/failures";
import { type ArrayInput } from "release/dist/esm/slim/strided/input";
export function det<A extends ArrayInput>(a: A, options?: FailureOptions): FloatArray<A>;
}
declare module "release/dist/esm/slim/linalg/lu" {
import type { LnArray } from "release/dist/esm/slim/array/lnarray";
import { type FloatArray, type Results } from "release/dist/esm/slim/array/results";
import { type FailureOptions } from "release/dist/esm/slim/stack/failures";
import { type ArrayInput } from "release/dist/esm/slim/strided/input";
export interface LuOptions extends FailureOptions {
  mode?: 'separate' | 'raw';
}
export type LuResult<A> = Results<{ l: FloatArray<A>; u: FloatArray<A>; piv: LnArray<'int32'>; }, [ 'l', 'u', 'piv' ]>;
export type PackedLuResult<A> = Results<{ lu: FloatArray<A>; piv: LnArray<'int32'>; }, [ 'lu', 'piv' ]>;
export function lu<A extends ArrayInput>(a: A, options?: LuOptions & { mode?: 'separate'; }): LuResult<A>;
export function lu<A extends ArrayInput>(a: A, options: LuOptions & { mode: 'raw'; }): PackedLuResult<A>;
export function lu<A extends ArrayInput>(a: A, options?: LuOptions): LuResult<A> | PackedLuResult<A>;
}
declare module "release/dist/esm/slim/linalg/matmul" {
import { type Product, type ResultOptions } from "release/dist/esm/slim/array/lnarray";
import type { FloatArray } from "release/dist/esm/slim/array/results";
import type { Multipliable, Operand, ProductDType } from "release/dist/esm/slim/ops/operands";
import { type ArrayInput } from "release/dist/esm/slim/strided/input";
export function matmul<A extends ArrayInput, B extends ArrayInput>(a: A, b: B): FloatArray<A, B>;
export function matmul<T extends Operand[]>(...operands: T & Multipliable<T>): Product<T>;
export function matmul<T extends Operand[]>(...operands: [ ...T, options: ResultOptions<NoInfer<ProductDType<T>>> | undefined ] & Multipliable<T>): Product<T>;
}
declare module "release/dist/esm/slim/linalg/qr" {
import { type LnArray } from "release/dist/esm/slim/array/lnarray";
import { type FloatArray, type Results } from "release/dist/esm/slim/array/results";
import { type FailureOptions } from "release/dist/esm/slim/stack/failures";
import { type ArrayInput } from "release/dist/esm/slim/strided/input";
export interface QrOptions extends FailureOptions {
  mode?: 'reduced' | 'complete' | 'r' | 'raw';
  pivoting?: boolean;
}
export type QrResult<A> = Results<{ q: FloatArray<A>; r: FloatArray<A>; }, [ 'q', 'r' ]>;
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
export {};
}
declare module "release/dist/esm/slim/linalg/solve" {
import { type LazyInverse, type ResultOptions } from "release/dist/esm/slim/array/lnarray";
import type { CommonFloat, FloatArray } from "release/dist/esm/slim/array/results";
import type { LazyOperand, Operand, ProductDType } from "release/dist/esm/slim/ops/operands";
import { type FailureOptions } from "release/dist/esm/slim/stack/failures";
import { type ArrayInput } from "release/dist/esm/slim/strided/input";
export interface StructureOptions {
  assumeA?: 'gen' | 'sym' | 'her' | 'pos';
  lower?: boolean;
  transposed?: boolean;
}
export function solve<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: ResultOptions<NoInfer<CommonFloat<A, B>>> & StructureOptions): FloatArray<A, B>;
export function solve<A extends LazyOperand<'inv'>, B extends Operand>(a: A, b: B, options?: ResultOptions<NoInfer<CommonFloat<A, B>>>): FloatArray<A, B>;
export function solve<A extends ArrayInput, B extends LazyOperand<'inv'>>(a: A, b: B, options?: FailureOptions): LazyInverse<ProductDType<[ A, B ]>>;
export function inv<A extends ArrayInput>(a: A, options?: ResultOptions<NoInfer<CommonFloat<A>>>): FloatArray<A>;
}
declare module "release/dist/esm/slim/linalg/svd" {
import { type FloatArray, type RealArray, type Results } from "release/dist/esm/slim/array/results";
import { type FailureOptions } from "release/dist/esm/slim/stack/failures";
import { type ArrayInput } from "release/dist/esm/slim/strided/input";
export interface SvdvalsOptions extends FailureOptions {
  driver?: 'gesdd' | 'gesvd' | 'jacobi';
  overwriteA?: boolean;
}
export interface SvdOptions extends SvdvalsOptions {
  fullMatrices?: boolean;
  computeUv?: boolean | 'u' | 'vh';
  hermitian?: boolean;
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
declare module "release/dist/esm/slim/linalg/gufuncs/index" {
export * from "release/dist/esm/slim/linalg/gufuncs/lu";
export * from "release/dist/esm/slim/linalg/gufuncs/qr";
export * from "release/dist/esm/slim/linalg/gufuncs/reversed";
export * from "release/dist/esm/slim/linalg/gufuncs/shapes";
}
declare module "release/dist/esm/slim/linalg/lstsq" {
import { type LnArray } from "release/dist/esm/slim/array/lnarray";
import { type FloatArray, type RealArray, type Results } from "release/dist/esm/slim/array/results";
import type { RankOptions } from "release/dist/esm/slim/ops/least";
import type { LazyOperand, Operand } from "release/dist/esm/slim/ops/operands";
import { type FailureOptions } from "release/dist/esm/slim/stack/failures";
import { type ArrayInput } from "release/dist/esm/slim/strided/input";
export type { RankOptions };
export interface LstsqOptions extends RankOptions {
  driver?: 'gelsd' | 'gelsy' | 'gels' | 'gelss';
  full?: boolean;
}
export type LstsqResult<A, B = A> = Results<{ x: FloatArray<A, B>; residuals: RealArray<A, B>; rank: LnArray<'int32'>; s: RealArray<A, B>; }, [ 'x', 'residuals', 'rank', 's' ]>;
export interface PinvOptions extends RankOptions {
  hermitian?: boolean;
}
export function lstsq<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: LstsqOptions & { full?: false; }): FloatArray<A, B>;
export function lstsq<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options: LstsqOptions & { full: true; }): LstsqResult<A, B>;
export function lstsq<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: LstsqOptions): FloatArray<A, B> | LstsqResult<A, B>;
export function lstsq<A extends LazyOperand, B extends Operand>(a: A, b: B, options?: FailureOptions): FloatArray<A, B>;
export function pinv<A extends ArrayInput>(a: A, options?: PinvOptions): FloatArray<A>;
}
declare module "release/dist/esm/slim/linalg/einsum" {
import { type LnArray } from "release/dist/esm/slim/array/lnarray";
import type { FloatArray } from "release/dist/esm/slim/array/results";
import type { ProductDType } from "release/dist/esm/slim/ops/operands";
import { type ArrayInput } from "release/dist/esm/slim/strided/input";
export function einsum<T extends ArrayInput[]>(subscripts: string, ...operands: T): LnArray<ProductDType<T>>;
export function dot<A extends ArrayInput, B extends ArrayInput>(a: A, b: B): FloatArray<A, B>;
}
declare module "release/dist/esm/slim/linalg/norm" {
import type { RealArray } from "release/dist/esm/slim/array/results";
import { type FailureOptions } from "release/dist/esm/slim/stack/failures";
import { type ArrayInput } from "release/dist/esm/slim/strided/input";
export interface NormOptions extends FailureOptions {
  ord?: 'fro' | 'nuc' | number;
  axis?: number | readonly number[] | null;
  keepdims?: boolean;
}
export function norm<A extends ArrayInput>(x: A, options?: NormOptions): RealArray<A>;
}
declare module "release/dist/esm/slim/linalg/eigh" {
import { type FloatArray, type RealArray, type Results } from "release/dist/esm/slim/array/results";
import { type FailureOptions } from "release/dist/esm/slim/stack/failures";
import { type ArrayInput } from "release/dist/esm/slim/strided/input";
export interface EighOptions<B = ArrayInput> extends FailureOptions {
  uplo?: 'L' | 'U' | 'l' | 'u';
  b?: B;
  type?: 1 | 2 | 3;
  subsetByIndex?: readonly number[];
  subsetByValue?: readonly number[];
  driver?: 'jacobi' | 'ev' | 'evd' | 'evr' | 'evx' | 'gv' | 'gvd' | 'gvx';
}
export type EighResult<A, B = A> = Results<{ eigenvalues: RealArray<A, B>; eigenvectors: FloatArray<A, B>; }, [ 'eigenvalues', 'eigenvectors' ]>;
export function eigh<A extends ArrayInput, B extends ArrayInput = A>(a: A, options?: EighOptions<B>): EighResult<A, NoInfer<B>>;
export function eigvalsh<A extends ArrayInput, B extends ArrayInput = A>(a: A, options?: EighOptions<B>): RealArray<A, NoInfer<B>>;
}
declare module "release/dist/esm/slim/linalg/index" {
export type { FailureOptions } from "release/dist/esm/slim/stack/failures";
export * from "release/dist/esm/slim/linalg/bdsdc";
export * from "release/dist/esm/slim/linalg/bdsqr";
export * from "release/dist/esm/slim/linalg/bidiagonalize";
export * from "release/dist/esm/slim/linalg/cholesky";
export * from "release/dist/esm/slim/linalg/det";
export * from "release/dist/esm/slim/linalg/lu";
export * from "release/dist/esm/slim/linalg/matmul";
export * from "release/dist/esm/slim/linalg/qr";
export type { ComplexArray, FloatArray, RealArray, Results } from "release/dist/esm/slim/array/results";
export * from "release/dist/esm/slim/linalg/solve";
export * from "release/dist/esm/slim/linalg/svd";
export type { LazyInverse, LazyPseudoinverse } from "release/dist/esm/slim/array/lnarray";
export * as gufuncs from "release/dist/esm/slim/linalg/gufuncs/index";
export * from "release/dist/esm/slim/linalg/lstsq";
export * from "release/dist/esm/slim/linalg/matdiv";
export * from "release/dist/esm/slim/linalg/cond";
export * from "release/dist/esm/slim/linalg/eig";
export * from "release/dist/esm/slim/linalg/einsum";
export * from "release/dist/esm/slim/linalg/expm";
export * from "release/dist/esm/slim/linalg/norm";
export * from "release/dist/esm/slim/linalg/polar";
export * from "release/dist/esm/slim/linalg/powers";
export * from "release/dist/esm/slim/linalg/products";
export * from "release/dist/esm/slim/linalg/rank";
export * from "release/dist/esm/slim/linalg/schur";
export * from "release/dist/esm/slim/linalg/tensor";
export * from "release/dist/esm/slim/linalg/trace";
export * from "release/dist/esm/slim/linalg/triangular";
export * from "release/dist/esm/slim/linalg/multidot";
export * from "release/dist/esm/slim/linalg/append";
export * from "release/dist/esm/slim/linalg/few";
export * from "release/dist/esm/slim/linalg/operator";
export * from "release/dist/esm/slim/linalg/eigh";
export * from "release/dist/esm/slim/linalg/banded";
export * from "release/dist/esm/slim/linalg/tridiagonal";
export * from "release/dist/esm/slim/linalg/bandeig";
export * from "release/dist/esm/slim/linalg/toeplitz";
export * from "release/dist/esm/slim/linalg/funm";
export * from "release/dist/esm/slim/linalg/frechet";
export * from "release/dist/esm/slim/linalg/sylvester";
export * from "release/dist/esm/slim/linalg/riccati";
export * from "release/dist/esm/slim/linalg/hessenberg";
export * from "release/dist/esm/slim/linalg/rq";
export * from "release/dist/esm/slim/linalg/ldl";
export * from "release/dist/esm/slim/linalg/qz";
export * from "release/dist/esm/slim/linalg/rdf";
export * from "release/dist/esm/slim/linalg/pinvh";
export * from "release/dist/esm/slim/linalg/nnls";
export * from "release/dist/esm/slim/linalg/subspaces";
export * from "release/dist/esm/slim/linalg/special";
export * from "release/dist/esm/slim/linalg/gejsv";
export type { Region } from "release/dist/esm/slim/ops/order";
export type { SelectOptions } from "release/dist/esm/slim/ops/tridiagonal";
}
declare module "release/dist/esm/slim/wasm/loader" {
type CompiledModule = object;
export type BinarySource = string | URL | Response | ArrayBuffer | ArrayBufferView | CompiledModule;
export {};
}
declare module "release/dist/esm/slim/wasm/init" {
import { type BinarySource } from "release/dist/esm/slim/wasm/loader";
export interface InitOptions {
  threads?: number;
}
export function init(source?: BinarySource | PromiseLike<BinarySource> | InitOptions, options?: InitOptions): Promise<void>;
}
declare module "release/dist/esm/slim/wasm/threads/host" {
export interface ThreadInfo {
  threads: number;
  reason: string;
}
export {};
}
declare module "release/dist/esm/slim/wasm/threads/settings" {
import { type ThreadInfo } from "release/dist/esm/slim/wasm/threads/host";
export type { ThreadInfo };
export function setNumThreads(n: number): void;
export function threadInfo(): ThreadInfo;
}
declare module "release/dist/esm/slim/entries/slim" {
export * from "release/dist/esm/slim/array/index";
export { LinAlgError, ShapeError, type LinAlgErrorCode } from "release/dist/esm/slim/errors";
export { cholesky, det, dot, eigh, eigvalsh, einsum, inv, lstsq, lu, matmul, norm, pinv, qr, solve, svd, svdvals, } from "release/dist/esm/slim/linalg/index";
export type { CholeskyOptions, EighOptions, EighResult, FailureOptions, FloatArray, LazyInverse, LazyPseudoinverse, LeftSvdResult, LstsqOptions, LstsqResult, LuOptions, LuResult, NormOptions, QrOptions, QrResult, RankOptions, RealArray, Results, RightSvdResult, SvdOptions, SvdResult, SvdvalsOptions, } from "release/dist/esm/slim/linalg/index";
export { init, type InitOptions } from "release/dist/esm/slim/wasm/init";
export { setNumThreads, threadInfo, type ThreadInfo } from "release/dist/esm/slim/wasm/threads/settings";
}
declare module "release/dist/esm/slim" {
export * from "release/dist/esm/slim/entries/slim";
}
declare module "release/dist/esm/async/call" {
export interface AsyncOptions {
  signal?: AbortSignal;
  onProgress?: (done: number, total: number) => void;
}
}
declare module "release/dist/esm/entries/async" {
export type { AsyncOptions } from "release/dist/esm/async/call";
}
declare module "release/dist/esm/linalg-async/bdsdc" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import type { LnArray } from "release/dist/esm/array/lnarray";
import { type RealArray, type Results } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface BdsdcOptions extends FailureOptions {
  uplo?: 'U' | 'L' | 'u' | 'l';
  compq?: 'I' | 'N' | 'P';
}
export type BdsdcResult<D, E> = Results<{ s: RealArray<D, E>; u: RealArray<D, E>; vt: RealArray<D, E>; }, [ 's', 'u', 'vt' ]>;
export type BdsdcValuesResult<D, E> = Results<{ s: RealArray<D, E>; }, [ 's' ]>;
export type BdsdcCompactResult<D, E> = Results<{ s: RealArray<D, E>; q: RealArray<D, E>; iq: LnArray<'int32'>; }, [ 's', 'q', 'iq' ]>;
export function bdsdc<D extends ArrayInput, E extends ArrayInput>(d: D, e: E, options?: (BdsdcOptions & AsyncOptions) & { compq?: 'I'; }): Promise<BdsdcResult<D, E>>;
export function bdsdc<D extends ArrayInput, E extends ArrayInput>(d: D, e: E, options: (BdsdcOptions & AsyncOptions) & { compq: 'N'; }): Promise<BdsdcValuesResult<D, E>>;
export function bdsdc<D extends ArrayInput, E extends ArrayInput>(d: D, e: E, options: (BdsdcOptions & AsyncOptions) & { compq: 'P'; }): Promise<BdsdcCompactResult<D, E>>;
export function bdsdc<D extends ArrayInput, E extends ArrayInput>(d: D, e: E, options?: (BdsdcOptions & AsyncOptions)): Promise<BdsdcResult<D, E> | BdsdcValuesResult<D, E> | BdsdcCompactResult<D, E>>;
}
declare module "release/dist/esm/linalg-async/bdsqr" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import { type LnArray } from "release/dist/esm/array/lnarray";
import { type Results } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import type { DType, FloatOf, Promote, RealOf } from "release/dist/esm/strided/dtype";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/strided/input";
export interface BdsqrOptions extends FailureOptions {
  uplo?: 'U' | 'L' | 'u' | 'l';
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
export function bdsqr<D extends ArrayInput, E extends ArrayInput, O extends (BdsqrOptions & AsyncOptions) = object>(d: D, e: E, options?: Only<O, (BdsqrOptions & AsyncOptions)>): Promise<BdsqrResult<D, E, O>>;
export function lasdq<D extends ArrayInput, E extends ArrayInput, O extends (LasdqOptions & AsyncOptions) = object>(d: D, e: E, options?: Only<O, (LasdqOptions & AsyncOptions)>): Promise<BdsqrResult<D, E, O>>;
export {};
}
declare module "release/dist/esm/linalg-async/bidiagonalize" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import { type FloatArray, type RealArray, type Results } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export type BidiagonalizeResult<A> = Results<{ u: FloatArray<A>; d: RealArray<A>; e: RealArray<A>; vh: FloatArray<A>; uplo: 'U' | 'L'; }, [ 'u', 'd', 'e', 'vh', 'uplo' ]>;
export function bidiagonalize<A extends ArrayInput>(a: A, options?: (FailureOptions & AsyncOptions)): Promise<BidiagonalizeResult<A>>;
}
declare module "release/dist/esm/linalg-async/cholesky" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import { type ResultOptions } from "release/dist/esm/array/lnarray";
import type { CommonFloat, FloatArray } from "release/dist/esm/array/results";
import type { DType } from "release/dist/esm/strided/dtype";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface CholeskyOptions<D extends DType = never> extends ResultOptions<D> {
  upper?: boolean;
}
export function cholesky<A extends ArrayInput>(a: A, options?: (CholeskyOptions<NoInfer<CommonFloat<A>>> & AsyncOptions)): Promise<FloatArray<A>>;
}
declare module "release/dist/esm/linalg-async/det" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import { type FloatArray, type RealArray, type Results } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export type SlogdetResult<A> = Results<{ sign: FloatArray<A>; logabsdet: RealArray<A>; }, [ 'sign', 'logabsdet' ]>;
export function det<A extends ArrayInput>(a: A, options?: (FailureOptions & AsyncOptions)): Promise<FloatArray<A>>;
export function slogdet<A extends ArrayInput>(a: A, options?: (FailureOptions & AsyncOptions)): Promise<SlogdetResult<A>>;
}
declare module "release/dist/esm/linalg-async/lu" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import type { LnArray } from "release/dist/esm/array/lnarray";
import { type FloatArray, type Results } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface LuOptions extends FailureOptions {
  mode?: 'separate' | 'raw';
}
export type LuResult<A> = Results<{ l: FloatArray<A>; u: FloatArray<A>; piv: LnArray<'int32'>; }, [ 'l', 'u', 'piv' ]>;
export type PackedLuResult<A> = Results<{ lu: FloatArray<A>; piv: LnArray<'int32'>; }, [ 'lu', 'piv' ]>;
export function lu<A extends ArrayInput>(a: A, options?: (LuOptions & AsyncOptions) & { mode?: 'separate'; }): Promise<LuResult<A>>;
export function lu<A extends ArrayInput>(a: A, options: (LuOptions & AsyncOptions) & { mode: 'raw'; }): Promise<PackedLuResult<A>>;
export function lu<A extends ArrayInput>(a: A, options?: (LuOptions & AsyncOptions)): Promise<LuResult<A> | PackedLuResult<A>>;
}
declare module "release/dist/esm/linalg-async/matmul" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import { type Product, type ResultOptions } from "release/dist/esm/array/lnarray";
import type { FloatArray } from "release/dist/esm/array/results";
import type { Multipliable, Operand, ProductDType } from "release/dist/esm/ops/operands";
import { type ArrayInput } from "release/dist/esm/strided/input";
export function matmul<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: AsyncOptions): Promise<FloatArray<A, B>>;
export function matmul<T extends Operand[]>(...operands: T & Multipliable<T>): Promise<Product<T>>;
export function matmul<T extends Operand[]>(...operands: [ ...T & Multipliable<T>, options: AsyncOptions ]): Promise<Product<T>>;
export function matmul<T extends Operand[]>(...operands: [ ...T, options: (ResultOptions<NoInfer<ProductDType<T>>> & AsyncOptions) | undefined ] & Multipliable<T>): Promise<Product<T>>;
}
declare module "release/dist/esm/linalg-async/qr" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import { type LnArray } from "release/dist/esm/array/lnarray";
import { type FloatArray, type Results } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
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
export function qr<A extends ArrayInput>(a: A, options?: (QrOptions & AsyncOptions) & Factored & Plain): Promise<QrResult<A>>;
export function qr<A extends ArrayInput>(a: A, options: (QrOptions & AsyncOptions) & { mode: 'r'; } & Plain): Promise<FloatArray<A>>;
export function qr<A extends ArrayInput>(a: A, options: (QrOptions & AsyncOptions) & { mode: 'raw'; } & Plain): Promise<HouseholderResult<A>>;
export function qr<A extends ArrayInput>(a: A, options: (QrOptions & AsyncOptions) & Factored & Pivoted): Promise<PivotedQrResult<A>>;
export function qr<A extends ArrayInput>(a: A, options: (QrOptions & AsyncOptions) & { mode: 'r'; } & Pivoted): Promise<PivotedRResult<A>>;
export function qr<A extends ArrayInput>(a: A, options: (QrOptions & AsyncOptions) & { mode: 'raw'; } & Pivoted): Promise<PivotedHouseholderResult<A>>;
export function qr<A extends ArrayInput>(a: A, options?: (QrOptions & AsyncOptions)): Promise<QrResult<A> | FloatArray<A> | HouseholderResult<A> | PivotedQrResult<A> | PivotedRResult<A> | PivotedHouseholderResult<A>>;
export function lq<A extends ArrayInput>(a: A, options?: (LqOptions & AsyncOptions) & Factored): Promise<LqResult<A>>;
export function lq<A extends ArrayInput>(a: A, options: (LqOptions & AsyncOptions) & { mode: 'l'; }): Promise<FloatArray<A>>;
export function lq<A extends ArrayInput>(a: A, options: (LqOptions & AsyncOptions) & { mode: 'raw'; }): Promise<HouseholderResult<A>>;
export function lq<A extends ArrayInput>(a: A, options?: (LqOptions & AsyncOptions)): Promise<LqResult<A> | FloatArray<A> | HouseholderResult<A>>;
export function lqr<A extends ArrayInput>(a: A, options?: (LqrOptions & AsyncOptions) & Factored): Promise<QrResult<A> | LqResult<A>>;
export function lqr<A extends ArrayInput>(a: A, options: (LqrOptions & AsyncOptions) & { mode: 'l' | 'r'; }): Promise<FloatArray<A>>;
export function lqr<A extends ArrayInput>(a: A, options: (LqrOptions & AsyncOptions) & { mode: 'raw'; }): Promise<HouseholderResult<A>>;
export function lqr<A extends ArrayInput>(a: A, options?: (LqrOptions & AsyncOptions)): Promise<QrResult<A> | LqResult<A> | FloatArray<A> | HouseholderResult<A>>;
export {};
}
declare module "release/dist/esm/linalg-async/solve" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import { type LazyInverse, type ResultOptions } from "release/dist/esm/array/lnarray";
import type { CommonFloat, FloatArray } from "release/dist/esm/array/results";
import type { LazyOperand, Operand, ProductDType } from "release/dist/esm/ops/operands";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface StructureOptions {
  assumeA?: 'gen' | 'sym' | 'her' | 'pos';
  lower?: boolean;
  transposed?: boolean;
}
export function solve<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: (ResultOptions<NoInfer<CommonFloat<A, B>>> & AsyncOptions) & (StructureOptions & AsyncOptions)): Promise<FloatArray<A, B>>;
export function solve<A extends LazyOperand<'inv'>, B extends Operand>(a: A, b: B, options?: (ResultOptions<NoInfer<CommonFloat<A, B>>> & AsyncOptions)): Promise<FloatArray<A, B>>;
export function solve<A extends ArrayInput, B extends LazyOperand<'inv'>>(a: A, b: B, options?: (FailureOptions & AsyncOptions)): Promise<LazyInverse<ProductDType<[ A, B ]>>>;
export function rsolve<B extends ArrayInput, A extends ArrayInput>(b: B, a: A, options?: (ResultOptions<NoInfer<CommonFloat<A, B>>> & AsyncOptions)): Promise<FloatArray<A, B>>;
export function rsolve<B extends Operand, A extends LazyOperand<'inv'>>(b: B, a: A, options?: (ResultOptions<NoInfer<CommonFloat<A, B>>> & AsyncOptions)): Promise<FloatArray<A, B>>;
export function rsolve<B extends LazyOperand<'inv'>, A extends ArrayInput>(b: B, a: A, options?: (FailureOptions & AsyncOptions)): Promise<LazyInverse<ProductDType<[ A, B ]>>>;
export function inv<A extends ArrayInput>(a: A, options?: (ResultOptions<NoInfer<CommonFloat<A>>> & AsyncOptions)): Promise<FloatArray<A>>;
}
declare module "release/dist/esm/linalg-async/svd" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import { type FloatArray, type RealArray, type Results } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface SvdvalsOptions extends FailureOptions {
  driver?: 'gesdd' | 'gesvd' | 'jacobi';
  overwriteA?: boolean;
}
export interface SvdOptions extends SvdvalsOptions {
  fullMatrices?: boolean;
  computeUv?: boolean | 'u' | 'vh';
  hermitian?: boolean;
}
export type SvdResult<A> = Results<{ u: FloatArray<A>; s: RealArray<A>; vh: FloatArray<A>; }, [ 'u', 's', 'vh' ]>;
export type LeftSvdResult<A> = Results<{ u: FloatArray<A>; s: RealArray<A>; }, [ 'u', 's' ]>;
export type RightSvdResult<A> = Results<{ s: RealArray<A>; vh: FloatArray<A>; }, [ 's', 'vh' ]>;
export function svd<A extends ArrayInput>(a: A, options?: (SvdOptions & AsyncOptions) & { computeUv?: true; }): Promise<SvdResult<A>>;
export function svd<A extends ArrayInput>(a: A, options: (SvdOptions & AsyncOptions) & { computeUv: false; }): Promise<RealArray<A>>;
export function svd<A extends ArrayInput>(a: A, options: (SvdOptions & AsyncOptions) & { computeUv: 'u'; }): Promise<LeftSvdResult<A>>;
export function svd<A extends ArrayInput>(a: A, options: (SvdOptions & AsyncOptions) & { computeUv: 'vh'; }): Promise<RightSvdResult<A>>;
export function svd<A extends ArrayInput>(a: A, options?: (SvdOptions & AsyncOptions)): Promise<SvdResult<A> | LeftSvdResult<A> | RightSvdResult<A> | RealArray<A>>;
export function svdvals<A extends ArrayInput>(a: A, options?: (SvdvalsOptions & AsyncOptions)): Promise<RealArray<A>>;
}
declare module "release/dist/esm/linalg-async/gufuncs/lu" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import { type LnArray } from "release/dist/esm/array/lnarray";
import { type FloatArray, type Results } from "release/dist/esm/array/results";
import type { FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export type WithLu<A, B = A> = Results<{ x: FloatArray<A, B>; lu: FloatArray<A, B>; piv: LnArray<'int32'>; }, [ 'x', 'lu', 'piv' ]>;
export function solveLu<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: (FailureOptions & AsyncOptions)): Promise<WithLu<A, B>>;
export function rsolveLu<B extends ArrayInput, A extends ArrayInput>(b: B, a: A, options?: (FailureOptions & AsyncOptions)): Promise<WithLu<A, B>>;
export function invLu<A extends ArrayInput>(a: A, options?: (FailureOptions & AsyncOptions)): Promise<WithLu<A>>;
export function luSolve<A extends ArrayInput, B extends ArrayInput>(lu: A, piv: ArrayInput, b: B, options?: (FailureOptions & AsyncOptions)): Promise<FloatArray<A, B>>;
export function rluSolve<B extends ArrayInput, A extends ArrayInput>(b: B, lu: A, piv: ArrayInput, options?: (FailureOptions & AsyncOptions)): Promise<FloatArray<A, B>>;
export function luInv<A extends ArrayInput>(lu: A, piv: ArrayInput, options?: (FailureOptions & AsyncOptions)): Promise<FloatArray<A>>;
export function pivot<A extends ArrayInput>(a: A, piv: ArrayInput, options?: AsyncOptions): Promise<FloatArray<A>>;
export function rpivot<A extends ArrayInput>(a: A, piv: ArrayInput, options?: AsyncOptions): Promise<FloatArray<A>>;
}
declare module "release/dist/esm/linalg-async/gufuncs/qr" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import { type FloatArray, type Results } from "release/dist/esm/array/results";
import type { FailureOptions } from "release/dist/esm/stack/failures";
import type { ArrayInput } from "release/dist/esm/strided/input";
export type WithQr<A, B = A> = Results<{ x: FloatArray<A, B>; h: FloatArray<A, B>; tau: FloatArray<A, B>; }, [ 'x', 'h', 'tau' ]>;
export function lstsqQr<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: (FailureOptions & AsyncOptions)): Promise<WithQr<A, B>>;
export function rlstsqQr<B extends ArrayInput, A extends ArrayInput>(b: B, a: A, options?: (FailureOptions & AsyncOptions)): Promise<WithQr<A, B>>;
export function pinvQr<A extends ArrayInput>(a: A, options?: (FailureOptions & AsyncOptions)): Promise<WithQr<A>>;
export function qrLstsq<A extends ArrayInput, B extends ArrayInput, T extends ArrayInput>(h: A, tau: T, b: B, options?: (FailureOptions & AsyncOptions)): Promise<FloatArray<FloatArray<A, T>, B>>;
export function rqrLstsq<B extends ArrayInput, A extends ArrayInput, T extends ArrayInput>(b: B, h: A, tau: T, options?: (FailureOptions & AsyncOptions)): Promise<FloatArray<FloatArray<A, T>, B>>;
export function qrPinv<A extends ArrayInput, T extends ArrayInput>(h: A, tau: T, options?: (FailureOptions & AsyncOptions)): Promise<FloatArray<A, T>>;
}
declare module "release/dist/esm/linalg-async/gufuncs/reversed" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import { type LnArray } from "release/dist/esm/array/lnarray";
import type { FloatArray } from "release/dist/esm/array/results";
import { type ResultOf } from "release/dist/esm/ops/elementwise/operands";
import type { FloatOf } from "release/dist/esm/strided/dtype";
import { type ArrayInput } from "release/dist/esm/strided/input";
export function rmatmul<B extends ArrayInput, A extends ArrayInput>(b: B, a: A, options?: AsyncOptions): Promise<FloatArray<A, B>>;
export function rtrueDivide<B extends ArrayInput, A extends ArrayInput>(b: B, a: A, options?: AsyncOptions): Promise<LnArray<FloatOf<ResultOf<A, B>>>>;
}
declare module "release/dist/esm/linalg-async/gufuncs/shapes" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import { type LnArray } from "release/dist/esm/array/lnarray";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/strided/input";
export function returnShapeMat(a: readonly number[], b: readonly number[], options?: AsyncOptions): Promise<number[]>;
export function arrayReturnShapeMat(a: ArrayInput, b: ArrayInput, options?: AsyncOptions): Promise<number[]>;
export function unbroadcastFactors<T extends ArrayInput[]>(original: ArrayInput, ...factors: T): Promise<{ [I in keyof T]: LnArray<DTypeOf<T[I]>>; }>;
export function unbroadcastFactors<T extends ArrayInput[]>(original: ArrayInput, ...factors: [ ...T, options: AsyncOptions ]): Promise<{ [I in keyof T]: LnArray<DTypeOf<T[I]>>; }>;
}
declare module "release/dist/esm/linalg-async/gufuncs/index" {
export * from "release/dist/esm/linalg-async/gufuncs/lu";
export * from "release/dist/esm/linalg-async/gufuncs/qr";
export * from "release/dist/esm/linalg-async/gufuncs/reversed";
export * from "release/dist/esm/linalg-async/gufuncs/shapes";
}
declare module "release/dist/esm/linalg-async/lstsq" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import { type LnArray } from "release/dist/esm/array/lnarray";
import { type FloatArray, type RealArray, type Results } from "release/dist/esm/array/results";
import type { RankOptions } from "release/dist/esm/ops/least";
import type { LazyOperand, Operand } from "release/dist/esm/ops/operands";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export type { RankOptions };
export interface LstsqOptions extends RankOptions {
  driver?: 'gelsd' | 'gelsy' | 'gels' | 'gelss';
  full?: boolean;
}
export type LstsqResult<A, B = A> = Results<{ x: FloatArray<A, B>; residuals: RealArray<A, B>; rank: LnArray<'int32'>; s: RealArray<A, B>; }, [ 'x', 'residuals', 'rank', 's' ]>;
export interface PinvOptions extends RankOptions {
  hermitian?: boolean;
}
export function lstsq<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: (LstsqOptions & AsyncOptions) & { full?: false; }): Promise<FloatArray<A, B>>;
export function lstsq<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options: (LstsqOptions & AsyncOptions) & { full: true; }): Promise<LstsqResult<A, B>>;
export function lstsq<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: (LstsqOptions & AsyncOptions)): Promise<FloatArray<A, B> | LstsqResult<A, B>>;
export function lstsq<A extends LazyOperand, B extends Operand>(a: A, b: B, options?: (FailureOptions & AsyncOptions)): Promise<FloatArray<A, B>>;
export function rlstsq<B extends ArrayInput, A extends ArrayInput>(b: B, a: A, options?: (LstsqOptions & AsyncOptions) & { full?: false; }): Promise<FloatArray<A, B>>;
export function rlstsq<B extends ArrayInput, A extends ArrayInput>(b: B, a: A, options: (LstsqOptions & AsyncOptions) & { full: true; }): Promise<LstsqResult<A, B>>;
export function rlstsq<B extends ArrayInput, A extends ArrayInput>(b: B, a: A, options?: (LstsqOptions & AsyncOptions)): Promise<FloatArray<A, B> | LstsqResult<A, B>>;
export function rlstsq<B extends Operand, A extends LazyOperand>(b: B, a: A, options?: (FailureOptions & AsyncOptions)): Promise<FloatArray<A, B>>;
export function pinv<A extends ArrayInput>(a: A, options?: (PinvOptions & AsyncOptions)): Promise<FloatArray<A>>;
}
declare module "release/dist/esm/linalg-async/matdiv" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import type { FloatArray } from "release/dist/esm/array/results";
import { type RankOptions } from "release/dist/esm/ops/least";
import { type ArrayInput } from "release/dist/esm/strided/input";
export function matldiv<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: (RankOptions & AsyncOptions)): Promise<FloatArray<A, B>>;
export function matrdiv<B extends ArrayInput, A extends ArrayInput>(b: B, a: A, options?: (RankOptions & AsyncOptions)): Promise<FloatArray<A, B>>;
}
declare module "release/dist/esm/linalg-async/cond" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import type { RealArray } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface CondOptions extends FailureOptions {
  p?: 'fro' | 'nuc' | number;
}
export function cond<A extends ArrayInput>(a: A, options?: (CondOptions & AsyncOptions)): Promise<RealArray<A>>;
}
declare module "release/dist/esm/linalg-async/eig" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import { type ComplexArray, type Results } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface EigvalsOptions<B = ArrayInput> extends FailureOptions {
  b?: B;
  homogeneousEigvals?: boolean;
}
export interface EigOptions<B = ArrayInput, Left extends boolean = boolean> extends EigvalsOptions<B> {
  left?: Left;
}
export type EigResult<A, B = A> = Results<{ eigenvalues: ComplexArray<A, B>; eigenvectors: ComplexArray<A, B>; }, [ 'eigenvalues', 'eigenvectors' ]>;
export type LeftEigResult<A, B = A> = Results<{ eigenvalues: ComplexArray<A, B>; leftEigenvectors: ComplexArray<A, B>; eigenvectors: ComplexArray<A, B>; }, [ 'eigenvalues', 'leftEigenvectors', 'eigenvectors' ]>;
export function eig<A extends ArrayInput, B extends ArrayInput = A, Left extends boolean = false>(a: A, options: (EigOptions<B, Left> & AsyncOptions)): Promise<Left extends true ? LeftEigResult<A, NoInfer<B>> : EigResult<A, NoInfer<B>>>;
export function eig<A extends ArrayInput>(a: A, options?: (FailureOptions & AsyncOptions)): Promise<EigResult<A>>;
export function eigvals<A extends ArrayInput, B extends ArrayInput = A>(a: A, options?: (EigvalsOptions<B> & AsyncOptions)): Promise<ComplexArray<A, NoInfer<B>>>;
}
declare module "release/dist/esm/linalg-async/einsum" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import { type LnArray } from "release/dist/esm/array/lnarray";
import type { FloatArray } from "release/dist/esm/array/results";
import type { ProductDType } from "release/dist/esm/ops/operands";
import { type ArrayInput } from "release/dist/esm/strided/input";
export function einsum<T extends ArrayInput[]>(subscripts: string, ...operands: T): Promise<LnArray<ProductDType<T>>>;
export function einsum<T extends ArrayInput[]>(subscripts: string, ...operands: [ ...T, options: AsyncOptions ]): Promise<LnArray<ProductDType<T>>>;
export function dot<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: AsyncOptions): Promise<FloatArray<A, B>>;
}
declare module "release/dist/esm/linalg-async/expm" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import type { FloatArray } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export function expm<A extends ArrayInput>(a: A, options?: (FailureOptions & AsyncOptions)): Promise<FloatArray<A>>;
}
declare module "release/dist/esm/linalg-async/norm" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import type { RealArray } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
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
export function vectorNorm<A extends ArrayInput>(x: A, options?: (VectorNormOptions & AsyncOptions)): Promise<RealArray<A>>;
export function matrixNorm<A extends ArrayInput>(x: A, options?: (MatrixNormOptions & AsyncOptions)): Promise<RealArray<A>>;
export function norm<A extends ArrayInput>(x: A, options?: (NormOptions & AsyncOptions)): Promise<RealArray<A>>;
}
declare module "release/dist/esm/linalg-async/polar" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import { type FloatArray, type Results } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface PolarOptions extends FailureOptions {
  side?: 'right' | 'left';
}
export type PolarResult<A> = Results<{ u: FloatArray<A>; p: FloatArray<A>; }, [ 'u', 'p' ]>;
export function polar<A extends ArrayInput>(a: A, options?: (PolarOptions & AsyncOptions)): Promise<PolarResult<A>>;
}
declare module "release/dist/esm/linalg-async/powers" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import type { FloatArray } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export function matrixPower<A extends ArrayInput>(a: A, n: number | bigint, options?: (FailureOptions & AsyncOptions)): Promise<FloatArray<A>>;
}
declare module "release/dist/esm/linalg-async/products" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import type { FloatArray } from "release/dist/esm/array/results";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface VectorAxisOptions {
  axis?: number;
}
export function vecdot<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: (VectorAxisOptions & AsyncOptions)): Promise<FloatArray<A, B>>;
export function cross<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: (VectorAxisOptions & AsyncOptions)): Promise<FloatArray<A, B>>;
export function outer<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: AsyncOptions): Promise<FloatArray<A, B>>;
export function kron<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: AsyncOptions): Promise<FloatArray<A, B>>;
}
declare module "release/dist/esm/linalg-async/rank" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import { type LnArray } from "release/dist/esm/array/lnarray";
import type { FloatArray } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface MatrixRankOptions extends FailureOptions {
  tol?: ArrayInput;
  rtol?: ArrayInput;
  hermitian?: boolean;
}
export interface SubspaceOptions extends FailureOptions {
  rcond?: number;
}
export function matrixRank(a: ArrayInput, options?: (MatrixRankOptions & AsyncOptions)): Promise<LnArray<'int32'>>;
export function nullSpace<A extends ArrayInput>(a: A, options?: (SubspaceOptions & AsyncOptions)): Promise<FloatArray<A>>;
export function orth<A extends ArrayInput>(a: A, options?: (SubspaceOptions & AsyncOptions)): Promise<FloatArray<A>>;
}
declare module "release/dist/esm/linalg-async/schur" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import type { LnArray } from "release/dist/esm/array/lnarray";
import { type ComplexArray, type FloatArray, type Results } from "release/dist/esm/array/results";
import { type Region } from "release/dist/esm/ops/order";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type Complex } from "release/dist/esm/strided/dtype";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface SchurOptions extends FailureOptions {
  output?: 'real' | 'complex';
}
export interface SortedSchurOptions extends SchurOptions {
  sort: Region | ((value: Complex) => boolean);
}
export type SortedSchurResult<F> = Results<{ t: F; z: F; sdim: LnArray<'int32'>; }, [ 't', 'z', 'sdim' ]>;
export type SchurResult<A> = Results<{ t: FloatArray<A>; z: FloatArray<A>; }, [ 't', 'z' ]>;
export type ComplexSchurResult<A> = Results<{ t: ComplexArray<A>; z: ComplexArray<A>; }, [ 't', 'z' ]>;
export function schur<A extends ArrayInput>(a: A, options: (SortedSchurOptions & AsyncOptions) & { output?: 'real'; }): Promise<SortedSchurResult<FloatArray<A>>>;
export function schur<A extends ArrayInput>(a: A, options: (SortedSchurOptions & AsyncOptions) & { output: 'complex'; }): Promise<SortedSchurResult<ComplexArray<A>>>;
export function schur<A extends ArrayInput>(a: A, options: (SortedSchurOptions & AsyncOptions)): Promise<SortedSchurResult<FloatArray<A> | ComplexArray<A>>>;
export function schur<A extends ArrayInput>(a: A, options?: (SchurOptions & AsyncOptions) & { output?: 'real'; }): Promise<SchurResult<A>>;
export function schur<A extends ArrayInput>(a: A, options: (SchurOptions & AsyncOptions) & { output: 'complex'; }): Promise<ComplexSchurResult<A>>;
export function schur<A extends ArrayInput>(a: A, options?: (SchurOptions & AsyncOptions)): Promise<SchurResult<A> | ComplexSchurResult<A>>;
}
declare module "release/dist/esm/linalg-async/tensor" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import type { FloatArray } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface TensordotOptions {
  axes?: number | readonly (number | readonly number[])[];
}
export interface TensorsolveOptions extends FailureOptions {
  axes?: readonly number[];
}
export interface TensorinvOptions extends FailureOptions {
  ind?: number;
}
export function tensordot<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: (TensordotOptions & AsyncOptions)): Promise<FloatArray<A, B>>;
export function tensorsolve<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: (TensorsolveOptions & AsyncOptions)): Promise<FloatArray<A, B>>;
export function tensorinv<A extends ArrayInput>(a: A, options?: (TensorinvOptions & AsyncOptions)): Promise<FloatArray<A>>;
}
declare module "release/dist/esm/linalg-async/trace" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import { type LnArray } from "release/dist/esm/array/lnarray";
import { type SumOf } from "release/dist/esm/ops/reduce/sums";
import type { DType } from "release/dist/esm/strided/dtype";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/strided/input";
export interface OffsetOptions {
  offset?: number;
}
export interface TraceOptions<D extends DType = DType> extends OffsetOptions {
  dtype?: D;
}
export function diagonal<A extends ArrayInput>(x: A, options?: (OffsetOptions & AsyncOptions)): Promise<LnArray<DTypeOf<A>>>;
export function trace<A extends ArrayInput, D extends DType = SumOf<DTypeOf<A>>>(x: A, options?: (TraceOptions<D> & AsyncOptions)): Promise<LnArray<NoInfer<D>>>;
}
declare module "release/dist/esm/linalg-async/triangular" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import type { FloatArray } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface SolveTriangularOptions extends FailureOptions {
  lower?: boolean;
  trans?: 'N' | 'T' | 'C' | 0 | 1 | 2;
  unitDiagonal?: boolean;
}
export interface ChoSolveOptions extends FailureOptions {
  upper?: boolean;
}
export function solveTriangular<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: (SolveTriangularOptions & AsyncOptions)): Promise<FloatArray<A, B>>;
export function choSolve<C extends ArrayInput, B extends ArrayInput>(c: C, b: B, options?: (ChoSolveOptions & AsyncOptions)): Promise<FloatArray<C, B>>;
}
declare module "release/dist/esm/linalg-async/multidot" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import { type LnArray } from "release/dist/esm/array/lnarray";
import type { DType, FloatOf, Promote } from "release/dist/esm/strided/dtype";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/strided/input";
type PromoteAll<List extends readonly unknown[], D extends DType = 'bool'> = List extends readonly [ ] ? D : List extends readonly [ infer First, ...infer Rest ] ? PromoteAll<Rest, Promote<D, DTypeOf<First>>> : Promote<D, DTypeOf<List[number]>>;
export function multiDot<List extends readonly ArrayInput[] | [ ]>(arrays: List, options?: AsyncOptions): Promise<LnArray<FloatOf<PromoteAll<List>>>>;
export {};
}
declare module "release/dist/esm/linalg-async/append" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import type { FloatArray } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export function qrAppend<R extends ArrayInput, A extends ArrayInput>(r: R, rows: A, options?: (FailureOptions & AsyncOptions)): Promise<FloatArray<R, A>>;
}
declare module "release/dist/esm/linalg-async/eigh" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import { type FloatArray, type RealArray, type Results } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface EighOptions<B = ArrayInput> extends FailureOptions {
  uplo?: 'L' | 'U' | 'l' | 'u';
  b?: B;
  type?: 1 | 2 | 3;
  subsetByIndex?: readonly number[];
  subsetByValue?: readonly number[];
  driver?: 'jacobi' | 'ev' | 'evd' | 'evr' | 'evx' | 'gv' | 'gvd' | 'gvx';
}
export type EighResult<A, B = A> = Results<{ eigenvalues: RealArray<A, B>; eigenvectors: FloatArray<A, B>; }, [ 'eigenvalues', 'eigenvectors' ]>;
export function eigh<A extends ArrayInput, B extends ArrayInput = A>(a: A, options?: (EighOptions<B> & AsyncOptions)): Promise<EighResult<A, NoInfer<B>>>;
export function eigvalsh<A extends ArrayInput, B extends ArrayInput = A>(a: A, options?: (EighOptions<B> & AsyncOptions)): Promise<RealArray<A, NoInfer<B>>>;
}
declare module "release/dist/esm/linalg-async/operator" {
import type { LnArray } from "release/dist/esm/array/lnarray";
import type { FloatDType } from "release/dist/esm/strided/dtype";
import type { ArrayInput } from "release/dist/esm/strided/input";
export interface LinearOperator<D extends FloatDType = FloatDType> {
  readonly [Symbol.toStringTag]: 'LinearOperator';
  readonly shape: readonly [
    number,
    number
  ];
  readonly dtype: D;
  matmul(x: LnArray<D>): ArrayInput;
  adjointMatmul?(y: LnArray<D>): ArrayInput;
}
}
declare module "release/dist/esm/linalg-async/few" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import { type LnArray } from "release/dist/esm/array/lnarray";
import { type RealArray } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type FloatDType } from "release/dist/esm/strided/dtype";
import { type ArrayInput } from "release/dist/esm/strided/input";
import type { EighResult } from "release/dist/esm/linalg-async/eigh";
import type { LinearOperator } from "release/dist/esm/linalg-async/operator";
import type { SvdResult } from "release/dist/esm/linalg-async/svd";
export interface IterationOptions extends FailureOptions {
  k?: number;
  tol?: number;
  maxIter?: number;
  seed?: number;
}
export interface SvdsOptions extends IterationOptions {
  computeUv?: boolean;
}
export interface EigshOptions extends IterationOptions {
  which?: 'LM' | 'LA' | 'SA';
}
type MatrixOf<A> = A extends LinearOperator<infer D extends FloatDType> ? LnArray<D> : A;
export function svds<A extends ArrayInput | LinearOperator>(a: A, options?: (SvdsOptions & AsyncOptions) & { computeUv?: true; }): Promise<SvdResult<MatrixOf<A>>>;
export function svds<A extends ArrayInput | LinearOperator>(a: A, options: (SvdsOptions & AsyncOptions) & { computeUv: false; }): Promise<RealArray<MatrixOf<A>>>;
export function svds<A extends ArrayInput | LinearOperator>(a: A, options?: (SvdsOptions & AsyncOptions)): Promise<SvdResult<MatrixOf<A>> | RealArray<MatrixOf<A>>>;
export function eigsh<A extends ArrayInput | LinearOperator>(a: A, options?: (EigshOptions & AsyncOptions)): Promise<EighResult<MatrixOf<A>>>;
export {};
}
declare module "release/dist/esm/linalg-async/banded" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import type { FloatArray } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface BandOptions extends FailureOptions {
  lower?: boolean;
}
export function solveBanded<A extends ArrayInput, B extends ArrayInput>(widths: readonly number[], ab: A, b: B, options?: (FailureOptions & AsyncOptions)): Promise<FloatArray<A, B>>;
export function solvehBanded<A extends ArrayInput, B extends ArrayInput>(ab: A, b: B, options?: (BandOptions & AsyncOptions)): Promise<FloatArray<A, B>>;
export function choleskyBanded<A extends ArrayInput>(ab: A, options?: (BandOptions & AsyncOptions)): Promise<FloatArray<A>>;
export function choSolveBanded<C extends ArrayInput, B extends ArrayInput>(cb: C, b: B, options?: (BandOptions & AsyncOptions)): Promise<FloatArray<C, B>>;
}
declare module "release/dist/esm/linalg-async/tridiagonal" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import { type RealArray } from "release/dist/esm/array/results";
import { type SelectOptions } from "release/dist/esm/ops/tridiagonal";
import { type ArrayInput } from "release/dist/esm/strided/input";
import type { EighResult } from "release/dist/esm/linalg-async/eigh";
export function eighTridiagonal<D extends ArrayInput, E extends ArrayInput>(d: D, e: E, options?: (SelectOptions & AsyncOptions)): Promise<EighResult<D, E>>;
export function eigvalshTridiagonal<D extends ArrayInput, E extends ArrayInput>(d: D, e: E, options?: (SelectOptions & AsyncOptions)): Promise<RealArray<D, E>>;
}
declare module "release/dist/esm/linalg-async/bandeig" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import { type RealArray } from "release/dist/esm/array/results";
import { type SelectOptions } from "release/dist/esm/ops/tridiagonal";
import type { ArrayInput } from "release/dist/esm/strided/input";
import type { EighResult } from "release/dist/esm/linalg-async/eigh";
export interface EigBandedOptions extends SelectOptions {
  lower?: boolean;
}
export function eigBanded<A extends ArrayInput>(ab: A, options?: (EigBandedOptions & AsyncOptions)): Promise<EighResult<A>>;
export function eigvalsBanded<A extends ArrayInput>(ab: A, options?: (EigBandedOptions & AsyncOptions)): Promise<RealArray<A>>;
}
declare module "release/dist/esm/linalg-async/toeplitz" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import type { FloatArray } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export function solveToeplitz<C extends ArrayInput, R extends ArrayInput, B extends ArrayInput>(pair: readonly [ C, R ], b: B, options?: (FailureOptions & AsyncOptions)): Promise<FloatArray<FloatArray<C, R>, B>>;
export function solveToeplitz<C extends ArrayInput, B extends ArrayInput>(c: C, b: B, options?: (FailureOptions & AsyncOptions)): Promise<FloatArray<C, B>>;
}
declare module "release/dist/esm/linalg-async/funm" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import type { ComplexArray, FloatArray } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface MatrixFunctionOptions<Output = 'real' | 'complex'> extends FailureOptions {
  output?: Output;
}
export type MatrixFunctionResult<A, Output> = Output extends 'complex' ? ComplexArray<A> : FloatArray<A>;
export function sqrtm<A extends ArrayInput, Output extends 'real' | 'complex' = 'real'>(a: A, options?: (MatrixFunctionOptions<Output> & AsyncOptions)): Promise<MatrixFunctionResult<A, NoInfer<Output>>>;
export function logm<A extends ArrayInput, Output extends 'real' | 'complex' = 'real'>(a: A, options?: (MatrixFunctionOptions<Output> & AsyncOptions)): Promise<MatrixFunctionResult<A, NoInfer<Output>>>;
export function fractionalMatrixPower<A extends ArrayInput, Output extends 'real' | 'complex' = 'real'>(a: A, p: number, options?: (MatrixFunctionOptions<Output> & AsyncOptions)): Promise<MatrixFunctionResult<A, NoInfer<Output>>>;
export function signm<A extends ArrayInput>(a: A, options?: (FailureOptions & AsyncOptions)): Promise<FloatArray<A>>;
}
declare module "release/dist/esm/linalg-async/frechet" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import { type FloatArray, type Results } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export type ExpmFrechetResult<A, E = A> = Results<{ expm: FloatArray<A, E>; frechet: FloatArray<A, E>; }, [ 'expm', 'frechet' ]>;
export function expmFrechet<A extends ArrayInput, E extends ArrayInput>(a: A, e: E, options?: (FailureOptions & AsyncOptions)): Promise<ExpmFrechetResult<A, E>>;
}
declare module "release/dist/esm/linalg-async/sylvester" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import type { FloatArray } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export function solveSylvester<A extends ArrayInput, B extends ArrayInput, Q extends ArrayInput>(a: A, b: B, q: Q, options?: (FailureOptions & AsyncOptions)): Promise<FloatArray<FloatArray<A, B>, Q>>;
export function solveContinuousLyapunov<A extends ArrayInput, Q extends ArrayInput>(a: A, q: Q, options?: (FailureOptions & AsyncOptions)): Promise<FloatArray<A, Q>>;
export function solveDiscreteLyapunov<A extends ArrayInput, Q extends ArrayInput>(a: A, q: Q, options?: (FailureOptions & AsyncOptions)): Promise<FloatArray<A, Q>>;
}
declare module "release/dist/esm/linalg-async/riccati" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import type { FloatArray } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface RiccatiOptions<E = ArrayInput, S = ArrayInput> extends FailureOptions {
  e?: E;
  s?: S;
  balanced?: boolean;
}
export type RiccatiResult<A, B, Q, R, E = A, S = A> = FloatArray<FloatArray<FloatArray<A, B>, FloatArray<Q, R>>, FloatArray<E, S>>;
export function solveContinuousAre<A extends ArrayInput, B extends ArrayInput, Q extends ArrayInput, R extends ArrayInput, E extends ArrayInput = A, S extends ArrayInput = A>(a: A, b: B, q: Q, r: R, options?: (RiccatiOptions<E, S> & AsyncOptions)): Promise<RiccatiResult<A, B, Q, R, NoInfer<E>, NoInfer<S>>>;
export function solveDiscreteAre<A extends ArrayInput, B extends ArrayInput, Q extends ArrayInput, R extends ArrayInput, E extends ArrayInput = A, S extends ArrayInput = A>(a: A, b: B, q: Q, r: R, options?: (RiccatiOptions<E, S> & AsyncOptions)): Promise<RiccatiResult<A, B, Q, R, NoInfer<E>, NoInfer<S>>>;
}
declare module "release/dist/esm/linalg-async/hessenberg" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import { type LnArray } from "release/dist/esm/array/lnarray";
import { type ComplexArray, type FloatArray, type RealArray, type Results } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface HessenbergOptions<WithQ extends boolean = boolean> extends FailureOptions {
  calcQ?: WithQ;
}
export interface MatrixBalanceOptions<Separate extends boolean = boolean> extends FailureOptions {
  permute?: boolean;
  scale?: boolean;
  separate?: Separate;
}
export type HessenbergResult<A> = Results<{ h: FloatArray<A>; q: FloatArray<A>; }, [ 'h', 'q' ]>;
export type MatrixBalanceResult<A> = Results<{ b: FloatArray<A>; t: RealArray<A>; }, [ 'b', 't' ]>;
export type SeparateBalanceResult<A> = Results<{ b: FloatArray<A>; scale: RealArray<A>; perm: LnArray<'int32'>; }, [ 'b', 'scale', 'perm' ]>;
export type Rsf2csfResult<T, Z = T> = Results<{ t: ComplexArray<T, Z>; z: ComplexArray<T, Z>; }, [ 't', 'z' ]>;
export function hessenberg<A extends ArrayInput, WithQ extends boolean = false>(a: A, options?: (HessenbergOptions<WithQ> & AsyncOptions)): Promise<WithQ extends true ? HessenbergResult<A> : FloatArray<A>>;
export function matrixBalance<A extends ArrayInput, Separate extends boolean = false>(a: A, options?: (MatrixBalanceOptions<Separate> & AsyncOptions)): Promise<Separate extends true ? SeparateBalanceResult<A> : MatrixBalanceResult<A>>;
export function rsf2csf<T extends ArrayInput, Z extends ArrayInput>(t: T, z: Z, options?: (FailureOptions & AsyncOptions)): Promise<Rsf2csfResult<T, Z>>;
}
declare module "release/dist/esm/linalg-async/rq" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import { type LnArray } from "release/dist/esm/array/lnarray";
import { type FloatArray, type Results } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface RqOptions<Mode = 'full' | 'economic' | 'r'> extends FailureOptions {
  mode?: Mode;
}
export interface QrMultiplyOptions<Pivoting extends boolean = boolean> extends FailureOptions {
  mode?: 'right' | 'left';
  pivoting?: Pivoting;
  conjugate?: boolean;
}
export type RqResult<A> = Results<{ r: FloatArray<A>; q: FloatArray<A>; }, [ 'r', 'q' ]>;
export type QrMultiplyResult<A, C = A> = Results<{ cq: FloatArray<A, C>; r: FloatArray<A, C>; }, [ 'cq', 'r' ]>;
export type PivotedQrMultiplyResult<A, C = A> = Results<{ cq: FloatArray<A, C>; r: FloatArray<A, C>; p: LnArray<'int32'>; }, [ 'cq', 'r', 'p' ]>;
export function rq<A extends ArrayInput, Mode extends 'full' | 'economic' | 'r' = 'full'>(a: A, options?: (RqOptions<Mode> & AsyncOptions)): Promise<Mode extends 'r' ? FloatArray<A> : RqResult<A>>;
export function qrMultiply<A extends ArrayInput, C extends ArrayInput, Pivoting extends boolean = false>(a: A, c: C, options?: (QrMultiplyOptions<Pivoting> & AsyncOptions)): Promise<Pivoting extends true ? PivotedQrMultiplyResult<A, C> : QrMultiplyResult<A, C>>;
}
declare module "release/dist/esm/linalg-async/ldl" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import type { LnArray } from "release/dist/esm/array/lnarray";
import { type FloatArray, type Results } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface LdlOptions extends FailureOptions {
  lower?: boolean;
  hermitian?: boolean;
}
export type LdlResult<A> = Results<{ lu: FloatArray<A>; d: FloatArray<A>; perm: LnArray<'int32'>; }, [ 'lu', 'd', 'perm' ]>;
export function ldl<A extends ArrayInput>(a: A, options?: (LdlOptions & AsyncOptions)): Promise<LdlResult<A>>;
}
declare module "release/dist/esm/linalg-async/qz" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import { type ComplexArray, type FloatArray, type Results } from "release/dist/esm/array/results";
import { type Region } from "release/dist/esm/ops/order";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type Complex } from "release/dist/esm/strided/dtype";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface QzOptions<Output = 'real' | 'complex'> extends FailureOptions {
  output?: Output;
}
export interface OrdqzOptions<Output = 'real' | 'complex'> extends QzOptions<Output> {
  sort?: Region | ((alpha: Complex, beta: number) => boolean);
}
export type QzFactor<A, B, Output> = Output extends 'complex' ? ComplexArray<A, B> : FloatArray<A, B>;
export type QzResult<F> = Results<{ aa: F; bb: F; q: F; z: F; }, [ 'aa', 'bb', 'q', 'z' ]>;
export type OrdqzResult<F, Alpha> = Results<{ aa: F; bb: F; alpha: Alpha; beta: F; q: F; z: F; }, [ 'aa', 'bb', 'alpha', 'beta', 'q', 'z' ]>;
export function qz<A extends ArrayInput, B extends ArrayInput, Output extends 'real' | 'complex' = 'real'>(a: A, b: B, options?: (QzOptions<Output> & AsyncOptions)): Promise<QzResult<QzFactor<A, B, NoInfer<Output>>>>;
export function ordqz<A extends ArrayInput, B extends ArrayInput, Output extends 'real' | 'complex' = 'real'>(a: A, b: B, options?: (OrdqzOptions<Output> & AsyncOptions)): Promise<OrdqzResult<QzFactor<A, B, NoInfer<Output>>, ComplexArray<A, B>>>;
}
declare module "release/dist/esm/linalg-async/rdf" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import { type RealArray, type Results } from "release/dist/esm/array/results";
import { type ArrayInput } from "release/dist/esm/strided/input";
export type Cdf2rdfResult<W, V = W> = Results<{ wr: RealArray<W, V>; vr: RealArray<W, V>; }, [ 'wr', 'vr' ]>;
export function cdf2rdf<W extends ArrayInput, V extends ArrayInput>(w: W, v: V, options?: AsyncOptions): Promise<Cdf2rdfResult<W, V>>;
}
declare module "release/dist/esm/linalg-async/pinvh" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import { type LnArray } from "release/dist/esm/array/lnarray";
import { type FloatArray, type Results } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface PinvhOptions<WithRank extends boolean = boolean> extends FailureOptions {
  atol?: number;
  rtol?: number;
  lower?: boolean;
  returnRank?: WithRank;
}
export type PinvhResult<A> = Results<{ pinv: FloatArray<A>; rank: LnArray<'int32'>; }, [ 'pinv', 'rank' ]>;
export function pinvh<A extends ArrayInput, WithRank extends boolean = false>(a: A, options?: (PinvhOptions<WithRank> & AsyncOptions)): Promise<WithRank extends true ? PinvhResult<A> : FloatArray<A>>;
}
declare module "release/dist/esm/linalg-async/nnls" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import { type RealArray, type Results } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export interface NnlsOptions extends FailureOptions {
  maxiter?: number;
}
export type NnlsResult<A, B = A> = Results<{ x: RealArray<A, B>; rnorm: RealArray<A, B>; }, [ 'x', 'rnorm' ]>;
export function nnls<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: (NnlsOptions & AsyncOptions)): Promise<NnlsResult<A, B>>;
}
declare module "release/dist/esm/linalg-async/subspaces" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import { type FloatArray, type RealArray, type Results } from "release/dist/esm/array/results";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
export type ProcrustesResult<A, B = A> = Results<{ r: FloatArray<A, B>; scale: RealArray<A, B>; }, [ 'r', 'scale' ]>;
export function orthogonalProcrustes<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: (FailureOptions & AsyncOptions)): Promise<ProcrustesResult<A, B>>;
export function subspaceAngles<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: (FailureOptions & AsyncOptions)): Promise<RealArray<A, B>>;
}
declare module "release/dist/esm/linalg-async/special" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import { type LnArray } from "release/dist/esm/array/lnarray";
import type { FloatArray } from "release/dist/esm/array/results";
import type { PromoteAll } from "release/dist/esm/array/shape/join";
import { type FloatDType } from "release/dist/esm/strided/dtype";
import { type ArrayInput, type DTypeOf } from "release/dist/esm/strided/input";
export type PromotedArray<A> = LnArray<PromoteAll<DTypeOf<A>>>;
export interface VanderOptions {
  n?: number;
  increasing?: boolean;
}
export function toeplitz<C extends ArrayInput, R extends ArrayInput = C>(c: C, r?: R, options?: AsyncOptions): Promise<PromotedArray<C | NoInfer<R>>>;
export function circulant<C extends ArrayInput>(c: C, options?: AsyncOptions): Promise<LnArray<DTypeOf<C>>>;
export function hankel<C extends ArrayInput, R extends ArrayInput = C>(c: C, r?: R, options?: AsyncOptions): Promise<PromotedArray<C | NoInfer<R>>>;
export function companion<A extends ArrayInput>(a: A, options?: AsyncOptions): Promise<FloatArray<A>>;
export function hilbert<D extends FloatDType = 'float64'>(n: number, options?: ({ dtype?: D; }) & AsyncOptions): Promise<LnArray<NoInfer<D>>>;
export function vander<A extends ArrayInput>(x: A, options?: (VanderOptions & AsyncOptions)): Promise<FloatArray<A>>;
export function blockDiag<L extends readonly ArrayInput[]>(...blocks: L): Promise<PromotedArray<L[number]>>;
export function blockDiag<L extends readonly ArrayInput[]>(...blocks: [ ...L, options: AsyncOptions ]): Promise<PromotedArray<L[number]>>;
export function khatriRao<A extends ArrayInput, B extends ArrayInput>(a: A, b: B, options?: AsyncOptions): Promise<FloatArray<A, B>>;
}
declare module "release/dist/esm/linalg-async/gejsv" {
import type { AsyncOptions } from "release/dist/esm/async/call";
import { type FailureOptions } from "release/dist/esm/stack/failures";
import { type ArrayInput } from "release/dist/esm/strided/input";
import type { SvdResult } from "release/dist/esm/linalg-async/svd";
export function gejsv<A extends ArrayInput>(a: A, options?: (FailureOptions & AsyncOptions)): Promise<SvdResult<A>>;
}
declare module "release/dist/esm/linalg-async/index" {
export type { FailureOptions } from "release/dist/esm/stack/failures";
export * from "release/dist/esm/linalg-async/bdsdc";
export * from "release/dist/esm/linalg-async/bdsqr";
export * from "release/dist/esm/linalg-async/bidiagonalize";
export * from "release/dist/esm/linalg-async/cholesky";
export * from "release/dist/esm/linalg-async/det";
export * from "release/dist/esm/linalg-async/lu";
export * from "release/dist/esm/linalg-async/matmul";
export * from "release/dist/esm/linalg-async/qr";
export type { ComplexArray, FloatArray, RealArray, Results } from "release/dist/esm/array/results";
export * from "release/dist/esm/linalg-async/solve";
export * from "release/dist/esm/linalg-async/svd";
export type { LazyInverse, LazyPseudoinverse } from "release/dist/esm/array/lnarray";
export * as gufuncs from "release/dist/esm/linalg-async/gufuncs/index";
export * from "release/dist/esm/linalg-async/lstsq";
export * from "release/dist/esm/linalg-async/matdiv";
export * from "release/dist/esm/linalg-async/cond";
export * from "release/dist/esm/linalg-async/eig";
export * from "release/dist/esm/linalg-async/einsum";
export * from "release/dist/esm/linalg-async/expm";
export * from "release/dist/esm/linalg-async/norm";
export * from "release/dist/esm/linalg-async/polar";
export * from "release/dist/esm/linalg-async/powers";
export * from "release/dist/esm/linalg-async/products";
export * from "release/dist/esm/linalg-async/rank";
export * from "release/dist/esm/linalg-async/schur";
export * from "release/dist/esm/linalg-async/tensor";
export * from "release/dist/esm/linalg-async/trace";
export * from "release/dist/esm/linalg-async/triangular";
export * from "release/dist/esm/linalg-async/multidot";
export * from "release/dist/esm/linalg-async/append";
export * from "release/dist/esm/linalg-async/few";
export * from "release/dist/esm/linalg-async/operator";
export * from "release/dist/esm/linalg-async/eigh";
export * from "release/dist/esm/linalg-async/banded";
export * from "release/dist/esm/linalg-async/tridiagonal";
export * from "release/dist/esm/linalg-async/bandeig";
export * from "release/dist/esm/linalg-async/toeplitz";
export * from "release/dist/esm/linalg-async/funm";
export * from "release/dist/esm/linalg-async/frechet";
export * from "release/dist/esm/linalg-async/sylvester";
export * from "release/dist/esm/linalg-async/riccati";
export * from "release/dist/esm/linalg-async/hessenberg";
export * from "release/dist/esm/linalg-async/rq";
export * from "release/dist/esm/linalg-async/ldl";
export * from "release/dist/esm/linalg-async/qz";
export * from "release/dist/esm/linalg-async/rdf";
export * from "release/dist/esm/linalg-async/pinvh";
export * from "release/dist/esm/linalg-async/nnls";
export * from "release/dist/esm/linalg-async/subspaces";
export * from "release/dist/esm/linalg-async/special";
export * from "release/dist/esm/linalg-async/gejsv";
export type { Region } from "release/dist/esm/ops/order";
export type { SelectOptions } from "release/dist/esm/ops/tridiagonal";
}
declare module "release/dist/esm/async" {
export * from "release/dist/esm/entries/async";
export { bdsdc, bdsqr, bidiagonalize, blockDiag, cdf2rdf, choSolve, choSolveBanded, cholesky, choleskyBanded, circulant, companion, cond, cross, det, diagonal, dot, eig, eigBanded, eigh, eighTridiagonal, eigsh, eigvals, eigvalsBanded, eigvalsh, eigvalshTridiagonal, einsum, expm, expmFrechet, fractionalMatrixPower, gejsv, gufuncs, hankel, hessenberg, hilbert, inv, khatriRao, kron, lasdq, ldl, logm, lq, lqr, lstsq, lu, matldiv, matmul, matrdiv, matrixBalance, matrixNorm, matrixPower, matrixRank, multiDot, nnls, norm, nullSpace, ordqz, orth, orthogonalProcrustes, outer, pinv, pinvh, polar, qr, qrAppend, qrMultiply, qz, rlstsq, rq, rsf2csf, rsolve, schur, signm, slogdet, solve, solveBanded, solveContinuousAre, solveContinuousLyapunov, solveDiscreteAre, solveDiscreteLyapunov, solveSylvester, solveToeplitz, solveTriangular, solvehBanded, sqrtm, subspaceAngles, svd, svds, svdvals, tensordot, tensorinv, tensorsolve, toeplitz, trace, vander, vecdot, vectorNorm } from "release/dist/esm/linalg-async/index";
}
declare module "release/dist/esm/io/node/files" {
export type Path = string | URL;
}
declare module "release/dist/esm/io/node/formats" {
import type { LnArray } from "release/dist/esm/array/lnarray";
import type { DType } from "release/dist/esm/strided/dtype";
import type { ArrayInput } from "release/dist/esm/strided/input";
import * as io from "release/dist/esm/io/index";
import type { Loaded } from "release/dist/esm/io/load";
import type { MmreadDType } from "release/dist/esm/io/mmread";
import type { NamedArrays } from "release/dist/esm/io/save";
import { type Path } from "release/dist/esm/io/node/files";
export function load<const O extends io.LoadOptions = io.LoadOptions>(path: Path, options?: O): Loaded<O>;
export function save(path: Path, a: ArrayInput): void;
export function savez(path: Path, arrays: NamedArrays): void;
export function savezCompressed(path: Path, arrays: NamedArrays): void;
export function loadtxt<D extends DType = 'float64'>(path: Path, options?: io.LoadtxtOptions<D, number | string>): LnArray<D>;
export function genfromtxt<D extends DType = 'float64'>(path: Path, options?: io.GenfromtxtOptions<D, number | string>): LnArray<D>;
export function readTable<D extends DType = 'float64'>(path: Path, options?: io.ReadTableOptions<D>): io.TableResult<D>;
export function fromregex<D extends DType = 'float64'>(path: Path, regexp: RegExp | string, options?: io.FromregexOptions<D>): LnArray<D>;
export function savetxt(path: Path, a: ArrayInput, options?: io.SavetxtOptions): void;
export function mmread<D extends DType = MmreadDType>(path: Path, options?: io.MmreadOptions<D>): LnArray<D>;
export function mmwrite(path: Path, a: ArrayInput, options?: io.MmwriteOptions): void;
}
declare module "release/dist/esm/io/node/fromfile" {
import { LnArray } from "release/dist/esm/array/lnarray";
import type { DType } from "release/dist/esm/strided/dtype";
import { type FromstringOptions } from "release/dist/esm/io/fromtext";
import { type LimitOptions } from "release/dist/esm/io/source";
import { type Path } from "release/dist/esm/io/node/files";
export interface FromfileOptions<T extends string = string> extends LimitOptions {
  dtype?: T;
  count?: number;
  offset?: number;
}
export function fromfile<const T extends string = 'float64'>(path: Path, options?: FromfileOptions<T> & { sep?: undefined; }): LnArray<T extends DType ? T : DType>;
export function fromfile<D extends DType = 'float64'>(path: Path, options: FromstringOptions<D> & { sep: string; }): LnArray<D>;
}
declare module "release/dist/esm/entries/node" {
export type { Path } from "release/dist/esm/io/node/files";
export * from "release/dist/esm/io/node/formats";
export * from "release/dist/esm/io/node/fromfile";
}
declare module "release/dist/esm/node" {
export * from "release/dist/esm/entries/node";
}
declare module "release/dist/esm/testing/arbitraries" {
import type * as FastCheck from 'fast-check';
import { type LnArray } from "release/dist/esm/array/lnarray";
import { type DType, type FloatDType } from "release/dist/esm/strided/dtype";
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
import { type CloseOptions } from "release/dist/esm/ops/elementwise/close";
import { type ArrayInput } from "release/dist/esm/strided/input";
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
