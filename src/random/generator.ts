// NumPy's Generator: a seeded stream and its distributions.
import { LnArray } from '../array/lnarray.js';
import { formatShape, ShapeError } from '../errors.js';
import { checkArity, flag, oneOf, readOptions, unchecked } from '../options.js';
import {
  integerOption,
  readShape,
  type DTypeOptions,
  type ShapeInput,
} from '../strided/arguments.js';
import {
  epsilonOf,
  isComplex,
  type DType,
  type FloatDType,
  type RealDType,
} from '../strided/dtype.js';
import { toStrided, type ArrayInput, type DTypeOf } from '../strided/input.js';
import { allocate, type Strided } from '../strided/strided.js';
import { factorCovariance } from './covariance.js';
import { drawEach, readParameter, readProbabilities } from './parameters.js';
import { Pcg64 } from './pcg64.js';
import { readPopulation } from './population.js';
import { countUp, drawDistinct, drawWeighted, shuffleDown } from './sampling.js';
import { entropyOf, type Seed } from './seed.js';
import { fillNormal } from './ziggurat.js';

/** The options of `choice`. */
export interface ChoiceOptions {
  /** Whether an item may be drawn again. Default true. */
  replace?: boolean;
  /** The probability of each item, (n). Default: all equal. */
  p?: ArrayInput;
  /** The axis along which the items lie. Default 0. */
  axis?: number;
  /** Whether a sample without replacement or `p` comes in random order. Default true. */
  shuffle?: boolean;
}

/** The dtype of items drawn from `A`. A number stands for the integers below it. */
export type ItemDType<A> = A extends number ? 'int32' : DTypeOf<A> & DType;

/** A stream of random numbers, from `defaultRng`. With no shape, a result is 0-D. */
export class Generator {
  readonly #bits: Pcg64;

  /** @internal */
  constructor(seed: Seed | undefined) {
    this.#bits = new Pcg64(entropyOf('defaultRng', seed));
  }

  /** Uniform random numbers in [0, 1), as float64 or float32. */
  random<D extends RealDType = 'float64'>(
    shape: ShapeInput = [],
    options?: DTypeOptions<D>,
  ): LnArray<D> {
    checkArity('random', arguments, 2);
    const { dtype } = readOptions('random', options, { dtype: oneOf('float64', 'float32') });
    const out = allocate('random', readShape('random', shape), dtype as D, true);
    const { data } = out;
    const bits = this.#bits;
    if (dtype === 'float64') bits.fillDoubles(data as Float64Array);
    else for (let i = 0; i < data.length; i++) data[i] = (bits.uint32() >>> 8) * 2 ** -24;
    return new LnArray(out);
  }

  /** Uniform random numbers in [low, high). The bounds broadcast, to `shape` if it is given. */
  uniform(low: ArrayInput = 0, high: ArrayInput = 1, shape?: ShapeInput): LnArray<'float64'> {
    checkArity('uniform', arguments, 3);
    const bits = this.#bits;
    return drawEach('uniform', { low, high }, shape, {
      dtype: 'float64',
      fault: (a, b) =>
        a <= b && b - a < Infinity
          ? undefined
          : `high - low must be finite and not negative, but low is ${a} and high is ${b}`,
      fill(data, a, b, step) {
        bits.fillDoubles(data);
        for (let i = 0, j = 0; i < data.length; i++, j += step)
          data[i] = a[j] + (b[j] - a[j]) * data[i];
      },
    });
  }

  /**
   * Integers in [low, high), or in [0, low) if `high` is undefined; `endpoint` includes the upper
   * bound. The bounds broadcast, to `shape` if it is given.
   */
  integers(
    low: ArrayInput,
    high?: ArrayInput,
    shape?: ShapeInput,
    options?: { endpoint?: boolean },
  ): LnArray<'int32'> {
    checkArity('integers', arguments, 4);
    const extra = Number(readOptions('integers', options, { endpoint: flag(false) }).endpoint);
    const bits = this.#bits;
    return drawEach('integers', high === undefined ? { low: 0, high: low } : { low, high }, shape, {
      dtype: 'int32',
      fault: (a, b) => {
        const last = b + extra - 1;
        if (a <= last && a === (a | 0) && last === (last | 0)) return undefined;
        const needed = a <= last ? 'of int32 integers' : 'that is not empty';
        return `needs a range ${needed}, but got [${a}, ${b}${extra ? ']' : ')'}`;
      },
      fill(data, a, b, step) {
        for (let i = 0, j = 0; i < data.length; i++, j += step)
          data[i] = a[j] + bits.below(b[j] + extra - a[j]);
      },
    });
  }

  /** Normal numbers of mean 0 and variance 1. Each part of a complex one has variance 1/2. */
  standardNormal<D extends FloatDType = 'float64'>(
    shape: ShapeInput = [],
    options?: DTypeOptions<D>,
  ): LnArray<D> {
    const fn = 'standardNormal';
    checkArity(fn, arguments, 2);
    const { dtype } = readOptions(fn, options, {
      dtype: oneOf('float64', 'float32', 'complex128', 'complex64'),
    });
    const out = allocate(fn, readShape(fn, shape), dtype as D, true);
    fillNormal(this.#bits, out.data, isComplex(dtype) ? Math.SQRT1_2 : 1);
    return new LnArray(out);
  }

  /** Normal numbers of mean `loc` and standard deviation `scale`, which broadcast, to `shape` if given. */
  normal(loc: ArrayInput = 0, scale: ArrayInput = 1, shape?: ShapeInput): LnArray<'float64'> {
    checkArity('normal', arguments, 3);
    const bits = this.#bits;
    return drawEach('normal', { loc, scale }, shape, {
      dtype: 'float64',
      fault: (_, sigma) => (sigma < 0 ? `scale must not be negative, but got ${sigma}` : undefined),
      fill(data, mu, sigma, step) {
        fillNormal(bits, data);
        for (let i = 0, j = 0; i < data.length; i++, j += step)
          data[i] = mu[j] + sigma[j] * data[i];
      },
    });
  }

  /**
   * Normal vectors, (...shape, n), of the given `mean` (n) and covariance `cov` (n, n), which must
   * be symmetric and positive semidefinite.
   */
  multivariateNormal(
    mean: ArrayInput,
    cov: ArrayInput,
    shape: ShapeInput = [],
  ): LnArray<'float64'> {
    const fn = 'multivariateNormal';
    checkArity(fn, arguments, 3);
    const centre = readParameter(fn, 'mean', mean);
    const given = toStrided(fn, cov, 'cov');
    const [n] = centre.shape;
    if (centre.shape.length !== 1 || given.shape.join() !== `${n},${n}`) {
      throw new ShapeError(
        `${fn}: mean must be (n,) and cov (n,n), but they are ${formatShape(centre.shape)} and ` +
          `${formatShape(given.shape)}.`,
      );
    }
    const out = allocate(fn, [...readShape(fn, shape), n], 'float64');
    const entries = readParameter(fn, 'cov', given).data;
    const factor = factorCovariance(fn, entries, n, epsilonOf(given.dtype));
    const z = new Float64Array(n);
    for (let at = 0; at < out.data.length; at += n) {
      fillNormal(this.#bits, z);
      for (let i = 0; i < n; i++) {
        let sum = 0;
        for (let j = 0; j < n; j++) sum += factor[i * n + j] * z[j];
        out.data[at + i] = centre.data[i] + sum;
      }
    }
    return new LnArray(out);
  }

  /**
   * A copy of `x` shuffled along `axis` (default 0). For a number n, a permutation of 0 to n − 1.
   */
  permutation<A extends ArrayInput>(x: A, options?: { axis?: number }): LnArray<ItemDType<A>> {
    const fn = 'permutation';
    checkArity(fn, arguments, 2);
    const { axis } = readOptions(fn, options, { axis: integerOption(0) });
    const { count, pick } = readPopulation(fn, 'x', x, axis);
    const order = allocate(fn, [count], 'int32');
    shuffleDown(countUp(order.data), (n) => this.#bits.belowByMask(n));
    return new LnArray(pick(order) as Strided<ItemDType<A>>);
  }

  /**
   * A random sample of the slices of `a` along an axis, which `shape` replaces in the result. For a
   * number n, a sample of the integers 0 to n − 1.
   */
  choice<A extends ArrayInput>(
    a: A,
    shape: ShapeInput = [],
    options?: ChoiceOptions,
  ): LnArray<ItemDType<A>> {
    const fn = 'choice';
    checkArity(fn, arguments, 3);
    const { replace, p, axis, shuffle } = readOptions(fn, options, {
      replace: flag(true),
      p: unchecked(),
      axis: integerOption(0),
      shuffle: flag(true),
    });
    const { count, pick } = readPopulation(fn, 'a', a, axis);
    const indices = allocate(fn, readShape(fn, shape), 'int32');
    const { data } = indices;
    const needed = replace ? Math.min(data.length, 1) : data.length;
    if (count < needed) {
      throw new RangeError(
        `${fn}: a sample of ${data.length} ${replace ? 'with' : 'without'} replacement needs ` +
          `${needed} or more items, but a has ${count}.`,
      );
    }
    const bits = this.#bits;
    if (p !== undefined) drawWeighted(bits, data, readProbabilities(fn, p, count, needed), replace);
    else if (replace) for (let i = 0; i < data.length; i++) data[i] = bits.below(count);
    else drawDistinct(bits, data, count, shuffle);
    return new LnArray(pick(indices) as Strided<ItemDType<A>>);
  }
}

/**
 * A PCG64 generator, seeded as `numpy.random.default_rng` seeds it. With no seed it takes one from
 * the platform, and a generator is returned as it is. Not for cryptography.
 */
export function defaultRng(seed?: Seed | Generator): Generator {
  checkArity('defaultRng', arguments, 1);
  return seed instanceof Generator ? seed : new Generator(seed);
}
