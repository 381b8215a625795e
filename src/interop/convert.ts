// Wraps a function of another library so that it takes our arrays.
import type { LnArray } from '../array/lnarray.js';
import { checkArity, option, readOptions } from '../options.js';
import { checkFunction } from '../strided/arguments.js';
import { isLnArray } from '../strided/input.js';

/** The options of `convert`. */
export interface ConvertOptions {
  /** Turns one array into the other library's kind. By default it gives nested arrays. */
  to?: (a: LnArray) => unknown;
}

/** A parameter that also takes an `LnArray`, or, if it is a list, a list with some in it. */
type OrArray<T> = T | LnArray | (T extends readonly (infer Item)[] ? (Item | LnArray)[] : never);

/**
 * A version of another library's function `f` that takes `LnArray`s. Each argument that is one, or
 * is a list with some in it, is converted. The other arguments and the result pass unchanged.
 */
export function convert<Args extends unknown[], Result>(
  f: (...args: Args) => Result,
  options?: ConvertOptions,
): (...args: { [I in keyof Args]: OrArray<Args[I]> }) => Result {
  checkArity('convert', arguments, 2);
  checkFunction('convert', 'f', f);
  const nested = (a: LnArray): unknown => a.toArray();
  const { to } = readOptions('convert', options, {
    to: option(nested, 'a function', (value) => typeof value === 'function'),
  });
  const item = (value: unknown): unknown => (isLnArray(value) ? to(value as LnArray) : value);
  const argument = (value: unknown): unknown =>
    Array.isArray(value) && value.some(isLnArray) ? value.map(item) : item(value);
  return function (this: unknown, ...args) {
    return f.apply(this, args.map(argument) as Args);
  };
}
