// The public namespace `fft`.
import { checkArity, readOptions } from '../../options.js';
import { readInteger } from '../../strided/arguments.js';
import { allocate } from '../../strided/strided.js';
import { nonzeroOption } from '../arguments.js';
import { LnArray } from '../lnarray.js';

function frequencies(fn: string, n: number, options: unknown, isReal: boolean): LnArray<'float64'> {
  const { d } = readOptions(fn, options, { d: nonzeroOption(1) });
  if (readInteger(fn, 'n', n) < 1) throw new RangeError(`${fn}: n must be positive, but got ${n}.`);
  const result = allocate(fn, [isReal ? Math.floor(n / 2) + 1 : n], 'float64');
  const unit = 1 / (n * d);
  for (let i = 0; i < result.data.length; i++) {
    result.data[i] = (isReal || 2 * i < n ? i : i - n) * unit;
  }
  return new LnArray(result);
}

/** The frequencies of the DFT of `n` samples, `d` apart (default 1): (n,), negative ones last. */
export function fftfreq(n: number, options?: { d?: number }): LnArray<'float64'> {
  checkArity('fftfreq', arguments, 2);
  return frequencies('fftfreq', n, options, false);
}

/** The frequencies of the DFT of `n` real samples, `d` apart (default 1): (⌊n/2⌋ + 1,). */
export function rfftfreq(n: number, options?: { d?: number }): LnArray<'float64'> {
  checkArity('rfftfreq', arguments, 2);
  return frequencies('rfftfreq', n, options, true);
}
