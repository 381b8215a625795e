// The public namespace `wrappers`: versions of other libraries' functions that return `LnArray`s.
import { adopt } from '../array/create/basic.js';
import type { LnArray } from '../array/lnarray.js';
import { describe, ShapeError } from '../errors.js';
import { checkFunction } from '../strided/arguments.js';
import type { Complex } from '../strided/dtype.js';
import { isComplexScalar, toStrided, type ArrayInput, type DTypeOf } from '../strided/input.js';

type Wrapped<T> = [T] extends [ArrayInput] ? LnArray<DTypeOf<T>> : LnArray;
type IfArray<T> = T extends number | boolean | Complex ? T : T extends ArrayInput ? Wrapped<T> : T;
type Some<T> = { [Key in keyof T]: IfArray<T[Key]> };
type Lifted<T> = T extends ArrayInput ? IfArray<T> : T extends object ? Some<T> : T;
type Methods<T> = {
  [Key in keyof T]: T[Key] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Lifted<Result>
    : T[Key];
};

function after<Result>(
  fn: string,
  f: (...args: never) => unknown,
  finish: (result: unknown) => unknown,
): (...args: unknown[]) => Result {
  checkFunction(fn, 'f', f);
  return function (this: unknown, ...args) {
    return finish(Reflect.apply(f, this, args)) as Result;
  };
}

function isPlainObject(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  return Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype) === null;
}

/** A list or a plain object like `results`, with `change` applied to each member. */
function members(
  fn: string,
  results: unknown,
  change: (fn: string, value: unknown, name: string) => unknown,
): unknown {
  if (Array.isArray(results)) return results.map((value, i) => change(fn, value, `result[${i}]`));
  if (!isPlainObject(results)) {
    throw new TypeError(
      `${fn}: f must return a list or a plain object of results, but got ${describe(results)}.`,
    );
  }
  return Object.fromEntries(
    Object.entries(results).map(([key, value]) => [key, change(fn, value, `result.${key}`)]),
  );
}

function toArray(fn: string, value: unknown, name = 'result'): LnArray {
  return adopt(toStrided(fn, value, name));
}

/** `value` as an `LnArray` if it is an array of numbers, and otherwise `value` itself. */
function ifArray(fn: string, value: unknown): unknown {
  if (typeof value !== 'object' || isComplexScalar(value)) return value;
  try {
    return toArray(fn, value);
  } catch (error) {
    if (error instanceof TypeError || error instanceof ShapeError) return value;
    throw error;
  }
}

/** A version of `f`, which returns one array, that returns an `LnArray`. */
export function one<Args extends unknown[], Result>(
  f: (...args: Args) => Result,
): (...args: Args) => Wrapped<Result> {
  const fn = 'wrappers.one';
  return after(fn, f, (result) => toArray(fn, result));
}

/** A version of `f`, which returns a list or an object of arrays, that makes each an `LnArray`. */
export function several<Args extends unknown[], Results extends object | []>(
  f: (...args: Args) => Results,
): (...args: Args) => { [Key in keyof Results]: Wrapped<Results[Key]> } {
  const fn = 'wrappers.several';
  return after(fn, f, (results) => members(fn, results, toArray));
}

/**
 * A version of `f`, which returns a list or an object, that makes each array of numbers in it an
 * `LnArray`. Scalars and other members are left as they are.
 */
export function some<Args extends unknown[], Results extends object | []>(
  f: (...args: Args) => Results,
): (...args: Args) => Some<Results> {
  const fn = 'wrappers.some';
  return after(fn, f, (results) => members(fn, results, ifArray));
}

/**
 * A stand-in for `target` whose methods return `LnArray`s. A result that is an array is converted
 * as by `one`, another list or plain object as by `some`, and anything else is left as it is.
 */
export function object<T extends object>(target: T): Methods<T> {
  const fn = 'wrappers.object';
  if (Object(target) !== target) {
    throw new TypeError(`${fn}: needs an object, but got ${describe(target)}.`);
  }
  const lift = (result: unknown): unknown => {
    const whole = ifArray(fn, result);
    const hasMembers = Array.isArray(whole) || (isPlainObject(whole) && !isComplexScalar(whole));
    return hasMembers ? members(fn, whole, ifArray) : whole;
  };
  const methods = new WeakMap<object, object>();
  const method = (f: () => unknown): object => {
    const apply = (_f: unknown, _this: unknown, args: unknown[]): unknown =>
      lift(Reflect.apply(f, target, args));
    if (!methods.has(f)) methods.set(f, new Proxy(f, { apply }));
    return methods.get(f)!;
  };
  // A proxy must report its target's frozen properties unchanged, so the target is an empty object
  // that inherits from the real one.
  return new Proxy(Object.create(target), {
    get(_, key) {
      const value: unknown = Reflect.get(target, key);
      return typeof value === 'function' ? method(value as () => unknown) : value;
    },
    set: (_, key, value) => Reflect.set(target, key, value),
  });
}
