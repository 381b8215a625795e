// The types and the form of what the linear algebra functions return.
import type { ComplexOf, DType, FloatOf, Promote, RealOf } from '../strided/dtype.js';
import type { DTypeOf } from '../strided/input.js';
import type { Strided } from '../strided/strided.js';
import { LnArray, type Forms } from './lnarray.js';

/** The dtype that the inputs `A` and `B` are computed in. */
export type CommonFloat<A, B = A> = FloatOf<Promote<DTypeOf<A>, DTypeOf<B>>>;
/**
 * `LnArray<D>`, for use in other aliases. Looked up like this, it is evaluated at once, and an editor
 * shows `LnArray<'float64'>` in place of the name of the alias.
 */
export type ArrayOf<D extends DType> = Forms<D>['array'];

/** An array in the dtype that the inputs `A` and `B` are computed in. */
export type FloatArray<A, B = A> = ArrayOf<CommonFloat<A, B>>;
/** A real array in the precision that the inputs `A` and `B` are computed in. */
export type RealArray<A, B = A> = ArrayOf<RealOf<Promote<DTypeOf<A>, DTypeOf<B>>>>;
/** A complex array in the precision that the inputs `A` and `B` are computed in. */
export type ComplexArray<A, B = A> = ArrayOf<ComplexOf<Promote<DTypeOf<A>, DTypeOf<B>>>>;

type InOrder<Fields, Order> = { [I in keyof Order]: Fields[Order[I] & keyof Fields] };

/** Several results, which destructure by name, `{ q, r }`, or in order, `[q, r]`. */
export type Results<Fields, Order extends readonly (keyof Fields)[]> = Readonly<Fields> &
  Readonly<InOrder<Fields, Order>>;

/** The most fields that any result has. */
const MAX_FIELDS = 6;

/**
 * The prototype of `Results`: it indexes and iterates as an array, but prints and serialises by
 * name.
 */
const RESULTS: object = /* @__PURE__ */ (() => {
  class Results {
    get length(): number {
      return Object.keys(this).length;
    }
  }
  for (let index = 0; index < MAX_FIELDS; index++) {
    Object.defineProperty(Results.prototype, index, {
      get(this: object): unknown {
        return Object.values(this)[index];
      },
    });
  }
  return Object.setPrototypeOf(Results.prototype, Array.prototype);
})();

/** The `Results` with these fields, in this order. */
export function inOrder<T>(fields: Record<string, unknown>): T {
  return Object.assign(Object.create(RESULTS), fields);
}

/** `inOrder` for records, each of which becomes an `LnArray`. */
export function named<T>(fields: Record<string, Strided>): T {
  const results = Object.create(RESULTS);
  for (const name in fields) results[name] = new LnArray(fields[name]);
  return results;
}
