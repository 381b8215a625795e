// The types and the form of what the linear algebra functions return.
import type { ComplexOf, FloatOf, Promote, RealOf } from '../array/dtype.js';
import type { DTypeOf } from '../array/input.js';
import { LnArray } from '../array/lnarray.js';
import type { Strided } from '../array/strided.js';

/** An array in the dtype that the inputs `A` and `B` are computed in. */
export type FloatArray<A, B = A> = LnArray<FloatOf<Promote<DTypeOf<A>, DTypeOf<B>>>>;
/** A real array in the precision that the inputs `A` and `B` are computed in. */
export type RealArray<A, B = A> = LnArray<RealOf<Promote<DTypeOf<A>, DTypeOf<B>>>>;
/** A complex array in the precision that the inputs `A` and `B` are computed in. */
export type ComplexArray<A, B = A> = LnArray<ComplexOf<Promote<DTypeOf<A>, DTypeOf<B>>>>;

type InOrder<Fields, Order> = { [I in keyof Order]: Fields[Order[I] & keyof Fields] };

/** Several results, which destructure by name, `{ q, r }`, or in order, `[q, r]`. */
export type Results<Fields, Order extends readonly (keyof Fields)[]> = Readonly<Fields> &
  Readonly<InOrder<Fields, Order>>;

/**
 * Names several results. They are an array that also has the names as properties, so that they are
 * all that the type `Results` says.
 */
export function named<T>(fields: Record<string, Strided>): T {
  const results: LnArray[] = [];
  for (const name in fields) {
    const array = new LnArray(fields[name]);
    results.push(array);
    (results as unknown as Record<string, LnArray>)[name] = array;
  }
  return results as T;
}
