// Sums, means and standard deviations that ignore NaN.
import { cast } from '../../strided/copy.js';
import { floatOf, isComplex } from '../../strided/dtype.js';
import type { Strided } from '../../strided/strided.js';
import { hasNaN } from '../elementwise/complex.js';
import { readReduction, type Transform, type Totals } from './fold.js';
import { addUp, sum } from './sums.js';
import { spread, type Sample } from './variance.js';

const ONE_IF_PRESENT: Transform = {
  run(rows, cols, _, x) {
    for (let i = 0; i < rows * cols; i++) x[i] = +(x[i] === x[i]);
  },
};

const NAN_TO_ZERO: Transform = {
  run(rows, cols, _, x) {
    for (let i = 0; i < rows * cols; i++) if (x[i] !== x[i]) x[i] = 0;
  },
};

function countPresent({ count, totals, gather }: Totals): Float64Array {
  gather(1, ONE_IF_PRESENT);
  return totals.slice(0, count);
}

const NON_NAN: Sample = {
  sizes: countPresent,
  values: NAN_TO_ZERO,
  squares: {
    run(rows, cols, isDown, x, centres) {
      for (let i = 0, at = 0; i < rows; i++) {
        for (let j = 0; j < cols; j++, at++) {
          const gap = x[at] === x[at] ? x[at] - centres[isDown ? j : i] : 0;
          x[at] = gap * gap;
        }
      }
    },
  },
  fallbackDivisor: NaN,
};

/** The parts of complex numbers are reduced apart, so NaN in either must be in both. */
function withNaNInBothParts(fn: string, a: Strided): Strided {
  if (!isComplex(a.dtype)) return a;
  const copy = cast(fn, a, a.dtype);
  const { data } = copy;
  for (let i = 0; i < data.length; i += 2) if (hasNaN(data, i)) data[i] = data[i + 1] = NaN;
  return copy;
}

export function nansum(fn: string, a: Strided, options: unknown): Strided {
  if (floatOf(a.dtype) !== a.dtype) return sum(fn, a, options);
  const reduction = readReduction(fn, withNaNInBothParts(fn, a), options, a.dtype);
  return addUp(reduction, reduction.repeats, 1, NAN_TO_ZERO);
}

export function nanmean(fn: string, a: Strided, options: unknown): Strided {
  const reduction = readReduction(fn, withNaNInBothParts(fn, a), options, floatOf(a.dtype));
  return addUp(reduction, 1, countPresent, NAN_TO_ZERO);
}

export function nanstd(fn: string, a: Strided, options: unknown): Strided {
  return spread(fn, withNaNInBothParts(fn, a), options, true, NON_NAN);
}
