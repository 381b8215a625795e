// Checks the options and the number of arguments of a call.
import { describe } from './errors.js';

/** One option: its default, and what else it may be. */
export interface Option<T> {
  readonly fallback: T;
  /** What the option may be, for the error message "the option x must be …". */
  readonly expected: string;
  readonly accepts: (value: unknown) => boolean;
  /** Gives an accepted value in its one standard form. */
  readonly normalize?: (value: unknown) => unknown;
}

/** The values that a table of options yields. */
export type OptionValues<Spec> = {
  readonly [Name in keyof Spec]: Spec[Name] extends Option<infer T> ? T : never;
};

/** An option of type `T`, as `accepts` decides. */
export function option<T>(
  fallback: T,
  expected: string,
  accepts: (value: unknown) => boolean,
): Option<T> {
  return { fallback, expected, accepts };
}

/** An option with a fixed list of values, the default first. */
export function oneOf<const T extends readonly unknown[]>(...values: T): Option<T[number]> {
  const listed = values.filter((value) => value !== undefined).map(describe);
  return option(values[0], `one of ${listed.join(', ')}`, (value) => values.includes(value));
}

/** One of LAPACK's letters, the default first. It may be given in either case. */
export function letter<const T extends readonly string[]>(...values: T): Option<T[number]> {
  const accepts = (value: unknown): boolean =>
    values.some((own) => value === own || value === own.toLowerCase());
  return { ...oneOf(...values), accepts, normalize: (value) => String(value).toUpperCase() };
}

/** A boolean option. */
export function flag(fallback: boolean): Option<boolean> {
  return option(fallback, 'true or false', (value) => typeof value === 'boolean');
}

/** An option that the function checks itself, such as an array. */
export function unchecked<T = unknown>(): Option<T | undefined> {
  return option<T | undefined>(undefined, 'anything', () => true);
}

const NONE = {};

/** Whether `value` can hold options: an object, of any realm, that is no list or typed array. */
export function isObject(value: unknown): value is object {
  const isPlain = (value as object | null)?.constructor === Object;
  return isPlain || Object.prototype.toString.call(value) === '[object Object]';
}

/**
 * Checks the options that a user gave to the function `fn`, and returns them without defaults. That
 * makes no new object, which matters to a call on a small matrix.
 */
export function checkOptions<Spec extends Record<string, Option<unknown>>>(
  fn: string,
  given: unknown,
  spec: Spec,
): Partial<OptionValues<Spec>> {
  if (given === undefined) return NONE;
  if (!isObject(given)) throw notAnObject(fn, given, spec);
  // Inherited properties do not count.
  const own: Record<string, unknown> =
    Object.getPrototypeOf(given) === Object.prototype ? (given as never) : { ...given };
  for (const name in own) {
    if (!Object.prototype.hasOwnProperty.call(own, name)) continue;
    const entry = spec[name] as Option<unknown> | undefined;
    if (entry?.accepts === undefined) throw unknownOption(fn, name, own, spec);
    const value = own[name];
    if (value !== undefined && !entry.accepts(value)) {
      throw new TypeError(
        `${fn}: the option ${name} must be ${entry.expected}, but got ${describe(value)}.`,
      );
    }
  }
  return own as Partial<OptionValues<Spec>>;
}

/** The error for a positional argument of NumPy's. It suggests the first option that fits. */
function notAnObject(fn: string, given: unknown, spec: Record<string, Option<unknown>>): TypeError {
  const name = Object.keys(spec).find((key) => spec[key].accepts(given));
  const text = describe(given);
  const cure = name ? ` Pass { ${name}: ${given && typeof given === 'object' ? '…' : text} }.` : '';
  return new TypeError(`${fn}: the options must be an object, but got ${text}.${cure}`);
}

function unknownOption(fn: string, name: string, given: object, spec: object): TypeError {
  // An LnArray is an object too, but its fields are not options that the user wrote.
  const hint = 'out' in spec ? ' To write into an array, pass { out }.' : '';
  return new TypeError(
    'data' in given && 'strides' in given
      ? `${fn}: the options must be an object, but got ${describe(given)}.${hint}`
      : `${fn}: unknown option '${name}'. The options are: ${Object.keys(spec).join(', ')}.`,
  );
}

/** `checkOptions`, with the defaults filled in. An option set to `undefined` counts as absent. */
export function readOptions<Spec extends Record<string, Option<unknown>>>(
  fn: string,
  given: unknown,
  spec: Spec,
): OptionValues<Spec> {
  const own: Record<string, unknown> = checkOptions(fn, given, spec);
  const values: Record<string, unknown> = {};
  for (const name in spec) {
    const value = own === NONE ? undefined : own[name];
    values[name] =
      value === undefined ? spec[name].fallback : (spec[name].normalize?.(value) ?? value);
  }
  return values as OptionValues<Spec>;
}

/**
 * Refuses arguments past the `most` that `fn` takes, such as NumPy's positional options.
 * The index and the list that `Array.prototype.map` or `reduce` gives a callback do not count.
 */
export function checkArity(fn: string, args: ArrayLike<unknown>, most: number): void {
  if (args.length > most) refuseExtra(fn, Array.from(args), most);
}

/** Whether these are the last three arguments that `map` or `reduce` gives a callback. */
export function isCallback(item: unknown, index: unknown, list: unknown): boolean {
  return Array.isArray(list) && Number.isInteger(index) && Object.is(list[index as number], item);
}

function refuseExtra(fn: string, args: unknown[], most: number): void {
  const [item, index, list] = args.slice(-3);
  if (args.length === most + 2 && isCallback(item, index, list)) return;
  const at = args.findIndex((value, i) => i >= most && value !== undefined);
  if (at < 0) return;
  const count = most === 0 ? 'no arguments' : `at most ${most} argument${most > 1 ? 's' : ''}`;
  throw new TypeError(
    `${fn}: takes ${count}, but got ${describe(args[at])} as argument ${at + 1}.` +
      (most > 0 ? ' Any options go by name, in one object.' : ''),
  );
}
