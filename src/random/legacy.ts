// `seed`, `rand` and `randn`: NumPy's legacy functions, which share one global stream.
import { LnArray } from '../array/lnarray.js';
import { describe } from '../errors.js';
import { checkArity } from '../options.js';
import { readShape, type ShapeInput } from '../strided/arguments.js';
import { allocate } from '../strided/strided.js';
import { Mt19937 } from './mt19937.js';
import { entropyOf } from './seed.js';

let shared: Mt19937 | undefined;

function start(value: number = entropyOf('seed', undefined)[0]): Mt19937 {
  if (typeof value !== 'number' || value !== value >>> 0) {
    throw new TypeError(`seed: needs an integer from 0 to 2^32 - 1, but got ${describe(value)}.`);
  }
  return new Mt19937(value);
}

/** Restarts the stream of `rand` and `randn`, from a 32-bit integer or else unpredictably. */
export function seed(value?: number): void {
  checkArity('seed', arguments, 1);
  shared = start(value);
}

function fill(
  fn: string,
  lengths: ShapeInput[],
  draw: (bits: Mt19937) => number,
): LnArray<'float64'> {
  const out = allocate(fn, readShape(fn, lengths.length === 1 ? lengths[0] : lengths), 'float64');
  const bits = (shared ??= start());
  for (let i = 0; i < out.data.length; i++) out.data[i] = draw(bits);
  return new LnArray(out);
}

/** Uniform random numbers in [0, 1), from the stream that `seed` sets: `rand(2, 3)` is (2, 3). */
export function rand(...shape: number[] | [readonly number[]]): LnArray<'float64'> {
  return fill('rand', shape, (bits) => bits.double());
}

/** Standard normal random numbers, from the stream that `seed` sets: `randn(2, 3)` is (2, 3). */
export function randn(...shape: number[] | [readonly number[]]): LnArray<'float64'> {
  return fill('randn', shape, (bits) => bits.normal());
}
