// Evenly spaced numbers.
import { div, sub } from '../../ops/elementwise/arithmetic.js';
import { modulus } from '../../ops/elementwise/complex.js';
import { readPair, type Pair, type ResultOf } from '../../ops/elementwise/operands.js';
import { checkArity, flag, option, readOptions, type Option } from '../../options.js';
import {
  dtypeOption,
  integerOption,
  readAxis,
  readLength,
  splitOptions,
  type DTypeOptions,
} from '../../strided/arguments.js';
import { asDType, cast, copyInto } from '../../strided/copy.js';
import { doubleOf, floatOf, isComplex, type DType, type FloatOf } from '../../strided/dtype.js';
import type { ArrayInput } from '../../strided/input.js';
import { allocate, broadcastView, type Strided } from '../../strided/strided.js';
import { moveaxis, withoutAxis } from '../../strided/views.js';
import { wrap, type LnArray } from '../lnarray.js';
import { named, type Results } from '../results.js';

/** The options that `linspace`, `logspace` and `geomspace` share. */
export interface SpacingOptions<D extends DType> extends DTypeOptions<D> {
  /** Whether `stop` is the last sample. By default, true. */
  endpoint?: boolean;
  /** Where the samples' axis goes, when `start` or `stop` is an array. By default, 0. */
  axis?: number;
}

/** The arguments after `start` and `stop`: the number of samples, by default 50, and the options. */
type Rest<Options> = [num?: number, options?: Options] | [options: Options];

/** The result of `linspace` with `retstep`. It also destructures as `[samples, step]`. */
export type SamplesAndStep<D extends DType, S extends DType> = Results<
  { samples: LnArray<D>; step: LnArray<S> },
  ['samples', 'step']
>;

interface Spacing {
  readonly fn: string;
  readonly num: number;
  /** How many steps lie between the ends. */
  readonly intervals: number;
  /** Private copies of the ends, in double precision and broadcast together. */
  readonly start: Strided;
  readonly stop: Strided;
  /** The dtype that the ends promote to. */
  readonly dtype: DType;
}

export function spacing(fn: string, ends: Pair, num: number, endpoint: boolean): Spacing {
  const [start, stop] = [ends.x, ends.y].map((end) =>
    cast(fn, broadcastView(fn, end, ends.shape), doubleOf(ends.dtype)),
  );
  return { fn, num, intervals: endpoint ? num - 1 : num, start, stop, dtype: floatOf(ends.dtype) };
}

/** The samples, along a new first axis. The real and imaginary parts are spaced separately. */
export function evenSamples({ fn, num, intervals, start, stop }: Spacing): Strided {
  const result = allocate(fn, [num, ...start.shape], start.dtype);
  const { data } = result;
  const width = start.data.length;
  for (let j = 0; j < width; j++) {
    const [from, to] = [start.data[j], stop.data[j]];
    const step = (to - from) / intervals;
    const isPlain = step !== 0 && Number.isFinite(step);
    for (let i = 0; i < num; i++) {
      // Weighting the ends serves where the step underflows or their difference overflows.
      const t = i / intervals;
      if (i === 0 || from === to) data[i * width + j] = from;
      else if (i === intervals) data[i * width + j] = to;
      else data[i * width + j] = isPlain ? from + i * step : from * (1 - t) + to * t;
    }
  }
  return result;
}

function read<Extra extends Record<string, Option<unknown>>>(
  fn: string,
  args: unknown[],
  extra: Extra,
) {
  checkArity(fn, args, 4);
  const [[num = 50, misplaced], options] = splitOptions(args.slice(2));
  const shared = { endpoint: flag(true), dtype: dtypeOption(), axis: integerOption(0) };
  const all = readOptions(fn, misplaced ?? options, { ...extra, ...shared });
  const { endpoint, dtype, axis } = all as Required<SpacingOptions<DType>>;
  const ends = readPair(fn, args[0], args[1], ['start', 'stop']);
  const plan = spacing(fn, ends, readLength(fn, 'num', num), endpoint);
  const at = readAxis(fn, axis, ends.shape.length + 1);
  const finish = (samples: Strided): LnArray =>
    wrap(asDType(fn, moveaxis(fn, samples, 0, at), dtype ?? plan.dtype));
  return { plan, finish, options: all, dtype };
}

/**
 * `num` (default 50) evenly spaced numbers from `start` to `stop`: (...) to (num,...).
 *
 * @example
 * ```js
 * import { linspace } from 'lnarray';
 *
 * console.log(linspace(0, 1, 5)); // => array([0., 0.25, 0.5, 0.75, 1.])
 * ```
 */
export function linspace<
  A extends ArrayInput,
  B extends ArrayInput,
  D extends DType = FloatOf<ResultOf<A, B>>,
>(start: A, stop: B, ...rest: Rest<SpacingOptions<D> & { retstep?: false }>): LnArray<NoInfer<D>>;
/** `num` (default 50) evenly spaced numbers from `start` to `stop`, and the step between them. */
export function linspace<
  A extends ArrayInput,
  B extends ArrayInput,
  D extends DType = FloatOf<ResultOf<A, B>>,
>(
  start: A,
  stop: B,
  ...rest: Rest<SpacingOptions<D> & { retstep: true }>
): SamplesAndStep<NoInfer<D>, FloatOf<ResultOf<A, B>>>;
export function linspace(...args: unknown[]): LnArray | SamplesAndStep<DType, DType> {
  const fn = 'linspace';
  const { plan, finish, options, dtype } = read(fn, args, { retstep: flag(false) });
  const values = evenSamples(plan);
  if (dtype === 'int32') values.data.set(values.data.map(Math.floor));
  const samples = finish(values);
  if (!options.retstep) return samples;
  const span = sub(fn, plan.stop, plan.start);
  const step = cast(fn, div(fn, span, plan.intervals > 0 ? plan.intervals : NaN), plan.dtype);
  return named({ samples, step });
}

/** `base ** exponent`. Integer powers of 10 are parsed, since `10 ** -5` may be off by an ulp. */
function power(base: number, exponent: number): number {
  const isDecade = base === 10 && Number.isInteger(exponent) && Math.abs(exponent) < 400;
  return isDecade ? Number(`1e${exponent}`) : base ** exponent;
}

/** Replaces each element x of a packed array with `base ** x`. */
function exponentiate({ data, dtype }: Strided, base: number): void {
  if (!isComplex(dtype)) return data.forEach((x, i) => (data[i] = power(base, x)));
  for (let i = 0; i < data.length; i += 2) {
    const size = power(base, data[i]);
    const angle = data[i + 1] * Math.log(base);
    data[i] = size * Math.cos(angle);
    data[i + 1] = angle === 0 ? angle : size * Math.sin(angle);
  }
}

/**
 * Numbers evenly spaced on a log scale: `base` (default 10) to the powers `linspace(start, stop,
 * num)`.
 */
export function logspace<
  A extends ArrayInput,
  B extends ArrayInput,
  D extends DType = FloatOf<ResultOf<A, B>>,
>(start: A, stop: B, ...rest: Rest<SpacingOptions<D> & { base?: number }>): LnArray<NoInfer<D>>;
export function logspace(...args: unknown[]): LnArray {
  const base = option(10, 'a positive number', (value) => typeof value === 'number' && value > 0);
  const { plan, finish, options } = read('logspace', args, { base });
  const samples = evenSamples(plan);
  exponentiate(samples, options.base);
  return finish(samples);
}

/**
 * The base-10 logarithms of the ends. Real ones lose their common sign. Complex ones take the
 * branches that are nearest each other, so that the samples go the short way round.
 */
function logarithms(plan: Spacing): Spacing {
  const [start, stop] = [plan.start, plan.stop].map((end) => cast(plan.fn, end, end.dtype));
  const [x, y] = [start.data, stop.data];
  const complex = isComplex(start.dtype);
  for (let i = 0; i < x.length; i += complex ? 2 : 1) {
    const [from, to] = [x, y].map((z) => (complex ? modulus(z[i], z[i + 1]) : z[i]));
    if (Math.sign(from) * Math.sign(to) <= 0) {
      throw new RangeError(
        `${plan.fn}: start and stop must not be 0 or, if real, of opposite signs, but got ` +
          `${from} and ${to}.`,
      );
    }
    if (complex) {
      const [first, last] = [x, y].map((z) => Math.atan2(z[i + 1], z[i]));
      const turns = Math.abs(last - first) > Math.PI ? Math.sign(last - first) : 0;
      x[i + 1] = first / Math.LN10;
      y[i + 1] = (last - 2 * Math.PI * turns) / Math.LN10;
    }
    x[i] = Math.log10(Math.abs(from));
    y[i] = Math.log10(Math.abs(to));
  }
  return { ...plan, start, stop };
}

/** A geometric progression of `num` (default 50) numbers from `start` to `stop`. */
export function geomspace<
  A extends ArrayInput,
  B extends ArrayInput,
  D extends DType = FloatOf<ResultOf<A, B>>,
>(start: A, stop: B, ...rest: Rest<SpacingOptions<D>>): LnArray<NoInfer<D>>;
export function geomspace(...args: unknown[]): LnArray {
  const { plan, finish, dtype } = read('geomspace', args, {});
  const wide = isComplex(dtype ?? plan.dtype) ? 'complex128' : plan.start.dtype;
  const [start, stop] = [plan.start, plan.stop].map((end) => asDType(plan.fn, end, wide));
  const samples = evenSamples(logarithms({ ...plan, start, stop }));
  exponentiate(samples, 10);
  if (wide === 'float64') {
    const { data } = samples;
    data.forEach((x, i) => (data[i] = x * Math.sign(start.data[i % start.data.length])));
  }
  if (plan.num > 0) copyInto(withoutAxis(samples, 0), start);
  if (plan.num > 1 && plan.intervals < plan.num)
    copyInto(withoutAxis(samples, 0, plan.num - 1), stop);
  return finish(samples);
}
