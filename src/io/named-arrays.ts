// What the formats that hold several arrays by name share: .npz, MATLAB's and safetensors.
import { LnArray } from '../array/lnarray.js';
import { describe } from '../errors.js';
import { option, type Option } from '../options.js';
import { toStrided, type ArrayInput } from '../strided/input.js';
import type { Strided } from '../strided/strided.js';
import { countOption, DEFAULT_MAX_BYTES, isString, type LimitOptions } from './source.js';

/** Arrays by name, or a list, whose arrays are named `arr_0`, `arr_1` and so on. */
export type NamedArrays = Readonly<Record<string, ArrayInput>> | readonly ArrayInput[];

/** The options of `loadmat` and `loadSafetensors`. */
export interface NamesOptions<N extends string = string> extends LimitOptions {
  /** The arrays to read. The others may be of any type. Default: all. */
  names?: readonly N[];
}

export const NAMES_HINT = 'To read the other arrays, list them in the option names.';

export function namesOptions(): {
  names: Option<readonly string[] | undefined>;
  maxBytes: Option<number>;
} {
  return {
    names: option<readonly string[] | undefined>(
      undefined,
      'a list of strings',
      (value) => Array.isArray(value) && Array.from(value).every(isString),
    ),
    maxBytes: countOption(DEFAULT_MAX_BYTES),
  };
}

/** The entries of a file that `names` asks for, or all of them. `file` names it in a message. */
export function chooseEntries<T>(
  fn: string,
  file: string,
  entries: ReadonlyMap<string, T>,
  names: readonly string[] | undefined,
): [name: string, entry: T][] {
  return [...new Set(names ?? entries.keys())].map((name) => {
    const entry = entries.get(name);
    if (entry !== undefined) return [name, entry];
    const known = [...entries.keys()].slice(0, 20).map(describe).join(', ');
    const more = entries.size > 20 ? ` and ${entries.size - 20} more` : '';
    throw new TypeError(
      `${fn}: ${file} has no array ${describe(name)}. It has: ${known || 'none'}${more}.`,
    );
  });
}

/** Checks the argument of a writer, and lists its arrays. */
export function listArrays(fn: string, arrays: NamedArrays): [name: string, a: Strided][] {
  const isList = Array.isArray(arrays);
  const isRecord = Object.prototype.toString.call(arrays) === '[object Object]';
  if (arrays instanceof LnArray || !(isList || isRecord)) {
    const got = arrays instanceof LnArray ? 'one array' : describe(arrays);
    throw new TypeError(`${fn}: needs arrays by name, such as { a, b }, but got ${got}.`);
  }
  return Object.entries(arrays).map(([key, a]) => {
    const name = isList ? `arr_${key}` : key;
    return [name, toStrided(fn, a, name)];
  });
}
