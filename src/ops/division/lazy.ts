// The callable objects that users know as lazy inverses. Their public types are beside `LnArray`.
import { checkArity, checkOptions, oneOf, readOptions } from '../../options.js';
import { FAILURE_OPTIONS } from '../../stack/failures.js';
import { CONDITION_OPTION } from '../../stack/ill-conditioning.js';
import { readAxis } from '../../strided/arguments.js';
import { cast } from '../../strided/copy.js';
import type { DType } from '../../strided/dtype.js';
import { toRepr } from '../../strided/print.js';
import { sizeOf, type Strided } from '../../strided/strided.js';
import { swapaxes } from '../../strided/views.js';
import { conjugatedInverse, factoredInverse, formInverse, scaledInverse } from './inverse.js';
import { shapeOf, transposedInverse, type Inverse, type Kind } from './inverse.js';
import { INVERSE, isInverse, multiplyTerms, recordOf, toTerm, type Term } from './lazy-product.js';
import { RANK_OPTIONS } from './lstsq.js';
import { DIVISION_OPTIONS } from './solve.js';

/** Wraps a `Strided` in the array class that users see. */
type Wrap = (record: Strided) => unknown;

const factorOptions = /* @__PURE__ */ (() => ({ method: oneOf('svd', 'qr'), ...RANK_OPTIONS }))();
const luOptions = /* @__PURE__ */ (() => ({ ...FAILURE_OPTIONS, ...CONDITION_OPTION }))();

/** Converts a term to its public form: an array, or a callable lazy inverse. */
export function present<T>(term: Term, wrap: Wrap): T {
  if (!isInverse(term)) return wrap(term) as T;
  const { kind, factors } = term;
  const call = function (options?: unknown): unknown {
    checkArity(kind, arguments, 1);
    const table = kind === 'inv' ? DIVISION_OPTIONS : factors ? FAILURE_OPTIONS : RANK_OPTIONS;
    return wrap(formInverse(kind, recordOf(kind, lazy), checkOptions(kind, options, table)));
  };
  const lazy: Lazy = Object.setPrototypeOf(call, Lazy.prototype);
  lazy[INVERSE] = term;
  lazy.wrap = wrap;
  return lazy as T;
}

/** The method `matmul` of arrays and of lazy inverses. */
export function multiplyPair<T>(a: unknown, b: unknown, options: unknown, wrap: Wrap): T {
  const chosen = checkOptions('matmul', options, DIVISION_OPTIONS);
  const terms = [toTerm('matmul', a, 'a'), toTerm('matmul', b, 'b')];
  return present(multiplyTerms('matmul', terms, chosen), wrap);
}

/**
 * The methods of a lazy inverse. `present` gives this prototype to a closure, so the constructor
 * never runs.
 */
class Lazy extends Function {
  declare [INVERSE]: Inverse;
  declare wrap: Wrap;

  get kind(): Kind {
    return this[INVERSE].kind;
  }

  get dtype(): DType {
    return this[INVERSE].matrix.dtype;
  }

  get shape(): number[] {
    return shapeOf(this[INVERSE]).slice();
  }

  get ndim(): number {
    return this[INVERSE].matrix.shape.length;
  }

  get size(): number {
    return sizeOf(this[INVERSE].matrix.shape);
  }

  get t(): Lazy {
    return present(transposedInverse(this[INVERSE]), this.wrap);
  }

  get h(): Lazy {
    return present(transposedInverse(conjugatedInverse('h', recordOf('h', this))), this.wrap);
  }

  get inv(): unknown {
    return matrixBehind('inv', this);
  }

  get pinv(): unknown {
    return matrixBehind('pinv', this);
  }

  matmul(b: unknown, options?: unknown): unknown {
    checkArity('matmul', arguments, 2);
    return multiplyPair(this, b, options, this.wrap);
  }

  mul(by: unknown): Lazy {
    checkArity('mul', arguments, 1);
    return present(scaledInverse('mul', recordOf('mul', this), by, true), this.wrap);
  }

  div(by: unknown): Lazy {
    checkArity('div', arguments, 1);
    return present(scaledInverse('div', recordOf('div', this), by, false), this.wrap);
  }

  neg(): Lazy {
    checkArity('neg', arguments, 0);
    return present(scaledInverse('neg', recordOf('neg', this), -1, false), this.wrap);
  }

  copy(): Lazy {
    checkArity('copy', arguments, 0);
    const inverse = recordOf('copy', this);
    return present({ ...inverse, matrix: cast('copy', inverse.matrix, this.dtype) }, this.wrap);
  }

  swapaxes(axis1: number, axis2: number): Lazy {
    const fn = 'swapaxes';
    checkArity(fn, arguments, 2);
    const { kind, matrix, factors } = recordOf(fn, this);
    const [i, j] = [axis1, axis2].map((axis) => readAxis(fn, axis, this.ndim));
    if (i === j) return this;
    if (Math.min(i, j) >= this.ndim - 2) return this.t;
    if (Math.max(i, j) >= this.ndim - 2) {
      throw new TypeError(
        `${fn}: a lazy inverse cannot exchange a stack axis with a matrix axis, but got ` +
          `${axis1} and ${axis2}. Call it first to get its matrix.`,
      );
    }
    const swapped = { kind, matrix: swapaxes(fn, matrix, i, j) };
    if (!factors) return present(swapped, this.wrap);
    const options = { rcond: factors.rcond, onError: 'nan', illConditioned: 'ignore' } as const;
    return present(factoredInverse(fn, swapped, factors.method, options), this.wrap);
  }

  factor(options?: unknown): Lazy {
    checkArity('factor', arguments, 1);
    const inverse = recordOf('factor', this);
    const chosen =
      inverse.kind === 'inv'
        ? { method: 'lu' as const, ...readOptions('factor', options, luOptions) }
        : readOptions('factor', options, factorOptions);
    return present(factoredInverse('factor', inverse, chosen.method, chosen), this.wrap);
  }

  override toString(): string {
    checkArity('toString', arguments, 0);
    const { kind, matrix, factors } = recordOf('toString', this);
    const text = toRepr(matrix).replace(/\n(?=.)/g, '\n' + ' '.repeat(kind.length + 1));
    return `${kind}(${text}${factors ? `, factored='${factors.method}'` : ''})`;
  }

  [Symbol.toPrimitive](hint: string): string {
    if (hint !== 'number') return this.toString();
    throw new TypeError('valueOf: a lazy inverse is not a number. Use its mul, div or neg.');
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    const isDetached = this[INVERSE].matrix.data.length === 0 && this.size > 0;
    return isDetached ? `${this.kind}(<detached>)` : this.toString();
  }
}

/**
 * The matrix behind a lazy inverse. A factored one gives a copy, so that a write cannot make its
 * factors stale.
 */
function matrixBehind(wanted: Kind, lazy: Lazy): unknown {
  const { kind, matrix, factors } = recordOf(wanted, lazy);
  if (kind !== wanted) {
    throw new TypeError(`${wanted}: a lazy ${kind} is undone by .${kind}, not by .${wanted}.`);
  }
  return lazy.wrap(factors ? cast(wanted, matrix, matrix.dtype) : matrix);
}
