// Convolution and correlation of vectors, by direct sums.
import { ShapeError } from '../../errors.js';
import { mapItems } from '../../ops/matrix/items.js';
import { backwards } from '../../ops/matrix/matrix-views.js';
import { checkArity, oneOf, readOptions } from '../../options.js';
import { asDType } from '../../strided/copy.js';
import { commonFloat, doubleOf, isComplex } from '../../strided/dtype.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import type { Strided } from '../../strided/strided.js';
import { atLeast, conjugated } from '../../strided/views.js';
import { wrap } from '../lnarray.js';
import type { FloatArray } from '../results.js';

/** The option of `convolve` and `correlate`. */
export interface ConvolveOptions {
  /**
   * Which shifts to give: `'full'`, all n + m − 1 with any overlap; `'same'`, the middle max(n, m); or
   * `'valid'`, those at which the shorter vector lies wholly within the longer.
   */
  mode?: 'full' | 'same' | 'valid';
}

/** Writes the terms of the full convolution of x and y from `start` on. */
type Convolution = (z: Float64Array, x: Float64Array, y: Float64Array, start: number) => void;

const convolveReal: Convolution = (z, x, y, start) => {
  for (let i = 0; i < z.length; i++) {
    const shift = start + i;
    const end = Math.min(shift + 1, x.length);
    let k = Math.max(shift - y.length + 1, 0);
    // Two sums, so that an addition need not wait for the one before.
    let [even, odd] = [0, 0];
    for (; k + 1 < end; k += 2) {
      even += x[k] * y[shift - k];
      odd += x[k + 1] * y[shift - k - 1];
    }
    z[i] = k < end ? even + odd + x[k] * y[shift - k] : even + odd;
  }
};

const convolveComplex: Convolution = (z, x, y, start) => {
  for (let i = 0; i < z.length; i += 2) {
    const shift = 2 * start + i;
    const end = Math.min(shift + 2, x.length);
    for (let k = Math.max(shift - y.length + 2, 0); k < end; k += 2) {
      z[i] += x[k] * y[shift - k] - x[k + 1] * y[shift - k + 1];
      z[i + 1] += x[k] * y[shift - k + 1] + x[k + 1] * y[shift - k];
    }
  }
};

function readSignal(fn: string, input: unknown, name: string): Strided {
  const signal = atLeast(fn, toStrided(fn, input, name), 1);
  if (signal.shape.at(-1) === 0) throw new ShapeError(`${fn}: ${name} must not be empty.`);
  return signal;
}

/** Where `'same'` has two middles to choose from, `isLate` takes the later. */
function convolution(fn: string, a: Strided, v: Strided, mode: string, isLate = false): Strided {
  const lengths = [a, v].map(({ shape }) => shape.at(-1)!);
  const [short, long] = [Math.min(...lengths), Math.max(...lengths)];
  const length = mode === 'same' ? long : mode === 'full' ? long + short - 1 : long - short + 1;
  const start = (isLate ? Math.ceil : Math.floor)((long + short - 1 - length) / 2);
  const dtype = commonFloat(a, v);
  const inputs = { a: asDType(fn, a, doubleOf(dtype)), v: asDType(fn, v, doubleOf(dtype)) };
  const loop = isComplex(dtype) ? convolveComplex : convolveReal;
  return mapItems({ fn, inputs, core: [length], dtype }, (z, x, y) => loop(z, x, y, start));
}

/**
 * The convolution Σₖ a[k] v[i − k] of each pair of vectors, (...,n) and (...,m). It is also the
 * product of two polynomials. The default `mode` is `'full'`.
 */
export function convolve<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  v: B,
  options?: ConvolveOptions,
): FloatArray<A, B> {
  const fn = 'convolve';
  checkArity(fn, arguments, 3);
  const { mode } = readOptions(fn, options, { mode: oneOf('full', 'same', 'valid') });
  return wrap(convolution(fn, readSignal(fn, a, 'a'), readSignal(fn, v, 'v'), mode));
}

/**
 * The cross-correlation Σₖ a[k + i] conj(v[k]) of each pair of vectors, (...,n) and (...,m). The
 * default `mode` is `'valid'`.
 */
export function correlate<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  v: B,
  options?: ConvolveOptions,
): FloatArray<A, B> {
  const fn = 'correlate';
  checkArity(fn, arguments, 3);
  const { mode } = readOptions(fn, options, { mode: oneOf('valid', 'same', 'full') });
  const [x, y] = [readSignal(fn, a, 'a'), readSignal(fn, v, 'v')];
  const isLate = y.shape.at(-1)! > x.shape.at(-1)!;
  return wrap(convolution(fn, x, backwards(conjugated(fn, y), 1), mode, isLate));
}
