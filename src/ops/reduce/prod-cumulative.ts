// Products, and running sums and products. Each is taken in order, in double precision.
import { readOptions, unchecked } from '../../options.js';
import { cast } from '../../strided/copy.js';
import { isComplex } from '../../strided/dtype.js';
import { checkCountable } from '../../strided/gather.js';
import { forEachLine, readLines, type Line } from '../../strided/lines.js';
import { OUT_OPTION, resultIn } from '../../strided/out.js';
import { mayDisturb } from '../../strided/overlap.js';
import type { Strided } from '../../strided/strided.js';
import { readReduction, reduceLines } from './fold.js';
import { sumOf } from './sums.js';

/** Writes the cumulative results of the line `x` to `z`. If `z` has step 0, it keeps the last. */
type Scan = (z: Line, x: Line) => void;

const multiplyReal: Scan = ({ data: z, at, step }, x) => {
  for (let i = 0, product = 1; i < x.length; i++) {
    z[at + i * step] = product *= x.data[x.at + i * x.step];
  }
};

const multiplyComplex: Scan = ({ data: z, at, step }, x) => {
  for (let i = 0, re = 0, im = 0; i < x.length; i++, at += step) {
    const a = x.data[x.at + i * x.step];
    const b = x.data[x.at + i * x.step + 1];
    const next = i === 0 ? a : re * a - im * b;
    z[at + 1] = im = i === 0 ? b : re * b + im * a;
    z[at] = re = next;
  }
};

function addPart({ data: z, at, step }: Line, x: Line, part: number): void {
  for (let i = 0, total = -0; i < x.length; i++) {
    z[at + i * step + part] = total += x.data[x.at + i * x.step + part];
  }
}

export function prod(fn: string, a: Strided, options: unknown): Strided {
  const isPair = isComplex(a.dtype);
  return reduceLines(readReduction(fn, a, options, sumOf(a.dtype)), a, (z, x) => {
    z.data[z.at] = 1;
    if (isPair) z.data[z.at + 1] = 0;
    (isPair ? multiplyComplex : multiplyReal)(z, x);
  });
}

function accumulate(fn: string, a: Strided, options: unknown, scan: Scan): Strided {
  const { axis, out } = readOptions(fn, options, { axis: unchecked(), ...OUT_OPTION });
  const { source, axis: along } = readLines(fn, a, axis ?? null);
  if (a.dtype === 'bool') checkCountable(fn, source.shape[along]);
  const result = resultIn(fn, out, source.shape, sumOf(a.dtype));
  const apart = out && mayDisturb(out, source) ? cast(fn, source, a.dtype) : source;
  forEachLine([result, apart], along, scan);
  return result;
}

export function cumsum(fn: string, a: Strided, options: unknown): Strided {
  return accumulate(fn, a, options, (z, x) => {
    addPart(z, x, 0);
    if (isComplex(a.dtype)) addPart(z, x, 1);
  });
}

export function cumprod(fn: string, a: Strided, options: unknown): Strided {
  return accumulate(fn, a, options, isComplex(a.dtype) ? multiplyComplex : multiplyReal);
}
