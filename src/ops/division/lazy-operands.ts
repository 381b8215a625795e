// The types of products and divisions whose operands may be lazy inverses.
import type { DType, FloatOf, Promote } from '../../strided/dtype.js';
import type { ArrayInput, DTypeOf } from '../../strided/input.js';

/** Any lazy inverse of the kind `K`. */
export interface LazyOperand<K extends 'inv' | 'pinv' = 'inv' | 'pinv'> {
  (): unknown;
  readonly kind: K;
  readonly dtype: DType;
}

/** An array in any form, or a lazy inverse. */
export type Operand = ArrayInput | LazyOperand;

/** The dtype of the product of operands of the types `T`. */
export type ProductDType<T> = T extends readonly [infer A, ...infer Rest]
  ? Folded<Rest, DTypeOf<A>>
  : Folded<T, 'bool'>;

/** The dtype of the product of a `D` and operands of the types `T`. */
type Folded<T, D extends DType> = T extends readonly [infer A, ...infer Rest]
  ? Folded<Rest, Promote<D, DTypeOf<A>>>
  : T extends readonly []
    ? FloatOf<D>
    : T extends readonly (infer A)[]
      ? FloatOf<Promote<D, DTypeOf<A>>>
      : never;

/**
 * Constrains the operands of a product: it is `never` if there are fewer than two, or if all are
 * lazy and one is a pseudoinverse.
 */
export type Multipliable<T extends readonly unknown[]> = T['length'] extends 0 | 1
  ? never
  : T[number] extends LazyOperand
    ? T[number] extends LazyOperand<'inv'>
      ? unknown
      : never
    : unknown;
