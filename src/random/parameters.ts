// The arguments of distributions: arrays that broadcast against each other and the result.
import { LnArray } from '../array/lnarray.js';
import { formatShape, ShapeError } from '../errors.js';
import { readShape } from '../strided/arguments.js';
import { cast } from '../strided/copy.js';
import { epsilonOf, isComplex, type DataOf, type DType } from '../strided/dtype.js';
import { toStrided } from '../strided/input.js';
import { allocate, broadcastView, commonShape, sizeOf, type Strided } from '../strided/strided.js';

/** A packed float64 copy of an argument that must be real and finite. */
export function readParameter(fn: string, name: string, input: unknown): Strided<'float64'> {
  const given = toStrided(fn, input, name);
  if (isComplex(given.dtype)) {
    throw new TypeError(`${fn}: ${name} must be real, but is ${given.dtype}.`);
  }
  const a = cast(fn, given, 'float64');
  const bad = a.data.find((value) => !Number.isFinite(value));
  if (bad !== undefined) throw new RangeError(`${fn}: ${name} must be finite, but got ${bad}.`);
  return a;
}

/** A distribution with two parameters. */
export interface Distribution<D extends DType> {
  readonly dtype: D;
  /** What is wrong with a pair of parameters, if anything. */
  readonly fault: (first: number, second: number) => string | undefined;
  /** Fills `data`. Element i has the parameters at i · `step`, which is 0 if all share one pair. */
  readonly fill: (data: DataOf<D>, first: Float64Array, second: Float64Array, step: number) => void;
}

/** Draws one number for each element, in row-major order. Bad parameters throw before any draw. */
export function drawEach<D extends DType>(
  fn: string,
  parameters: Record<string, unknown>,
  shape: unknown,
  { dtype, fault, fill }: Distribution<D>,
): LnArray<D> {
  const names = Object.keys(parameters);
  const pair = names.map((name) => readParameter(fn, name, parameters[name]));
  const common = commonShape(pair[0].shape, pair[1].shape);
  if (!common) {
    const shapes = pair.map((a) => formatShape(a.shape)).join(' and ');
    throw new ShapeError(`${fn}: ${names.join(' and ')} must broadcast, but are ${shapes}.`);
  }
  const out = allocate(fn, shape === undefined ? common : readShape(fn, shape), dtype, true);
  const step = sizeOf(common) === 1 ? 0 : 1;
  const [first, second] = pair.map((a) => {
    const view = broadcastView(fn, a, out.shape);
    return step === 0 ? a.data : cast(fn, view, 'float64').data;
  });
  for (let i = 0; i < first.length; i++) {
    const message = fault(first[i], second[i]);
    if (message) throw new RangeError(`${fn}: ${message}.`);
  }
  fill(out.data, first, second, step);
  return new LnArray(out);
}

/** Reads the probabilities `p` of `count` items. At least `needed` of them must be positive. */
export function readProbabilities(
  fn: string,
  p: unknown,
  count: number,
  needed: number,
): Float64Array {
  const given = toStrided(fn, p, 'p');
  const { shape, data } = readParameter(fn, 'p', given);
  if (shape.length !== 1 || shape[0] !== count) {
    throw new ShapeError(
      `${fn}: p must be (${count},), one an item, but is ${formatShape(shape)}.`,
    );
  }
  const negative = data.find((value) => value < 0);
  if (negative) throw new RangeError(`${fn}: p must not be negative, but has ${negative}.`);
  const sum = data.reduce((total, value) => total + value, 0);
  if (Math.abs(sum - 1) > Math.sqrt(epsilonOf(given.dtype))) {
    throw new RangeError(`${fn}: p must sum to 1, but sums to ${sum}.`);
  }
  const possible = data.reduce((total, value) => total + Math.sign(value), 0);
  if (possible < needed) {
    throw new RangeError(
      `${fn}: without replacement p needs ${needed} entries above 0, but has ${possible}.`,
    );
  }
  return data;
}
