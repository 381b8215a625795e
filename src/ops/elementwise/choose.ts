// The elementwise functions whose result is one of their operands.
import { asDType } from '../../strided/copy.js';
import { promote, type DType } from '../../strided/dtype.js';
import { toStrided } from '../../strided/input.js';
import type { Strided } from '../../strided/strided.js';
import { apply, type Elementwise, type Loop } from './apply.js';
import { hasNaN, isBelow } from './complex.js';
import { isWeak, jointShape, readPair, rounded, weakPromote, type Combined } from './operands.js';

/** The loop that takes the larger, or the smaller, of two complex numbers. NaN propagates. */
function extremeComplex(isLarger: boolean): Loop {
  return (n, z, x, y) => {
    for (let i = 0; i < 2 * n; i += 2) {
      const loses = isLarger ? isBelow(x, i, y, i) : isBelow(y, i, x, i);
      const winner = loses || (hasNaN(y, i) && !hasNaN(x, i)) ? y : x;
      z[i] = winner[i];
      z[i + 1] = winner[i + 1];
    }
  };
}

const largerComplex = /* @__PURE__ */ extremeComplex(true);
const smallerComplex = /* @__PURE__ */ extremeComplex(false);

export const MAXIMUM: Elementwise = {
  real(n, z, x, y) {
    for (let i = 0; i < n; i++) z[i] = Math.max(x[i], y[i]);
  },
  complex: largerComplex,
  simd: 'maximum',
};

export const MINIMUM: Elementwise = {
  real(n, z, x, y) {
    for (let i = 0; i < n; i++) z[i] = Math.min(x[i], y[i]);
  },
  complex: smallerComplex,
  simd: 'minimum',
};

const CLIP: Elementwise = {
  real(n, z, x, low, high) {
    for (let i = 0; i < n; i++) z[i] = Math.min(Math.max(x[i], low[i]), high[i]);
  },
  complex(n, z, x, low, high) {
    largerComplex(n, z, x, low, low);
    smallerComplex(n, z, z, high, high);
  },
};

type Bounded<D extends DType, T> = T extends null | undefined ? D : Combined<D, T>;

/** The dtype of an array of dtype `D`, clipped to bounds of the types `L` and `H`. */
export type Clipped<D extends DType, L, H> = Bounded<Bounded<D, L>, H>;

/** Clips `a` to the bounds `min` and `max`, either of which may be absent. */
export function clip(fn: string, a: unknown, min: unknown, max: unknown, out?: Strided): Strided {
  const inputs = [a, min, max].filter((input, i) => i === 0 || input != null);
  const names = ['a', min == null ? 'max' : 'min', 'max'];
  const operands = inputs.map((input, i) => toStrided(fn, input, names[i]));
  const shape = operands.reduce((all, x) => jointShape(fn, all, x.shape), [] as number[]);
  const arrays = operands.filter((_, i) => !isWeak(inputs[i]) && typeof inputs[i] !== 'boolean');
  const strong = (arrays.length > 0 ? arrays : operands).map((x) => x.dtype).reduce(promote);
  const dtype = inputs.filter(isWeak).reduce(weakPromote, strong);
  const ready = operands.map((x) => rounded(fn, x, dtype));
  // With no bound at all, the loop gets `a` for both of its operands.
  const op = min == null ? MINIMUM : max == null ? MAXIMUM : CLIP;
  return apply(fn, op, ready, shape, dtype, out);
}

const WHERE: Elementwise = {
  real(n, z, x, y, mask) {
    for (let i = 0; i < n; i++) z[i] = mask[i] === 0 ? y[i] : x[i];
  },
  complex(n, z, x, y, mask) {
    for (let i = 0; i < 2 * n; i++) z[i] = mask[i & ~1] === 0 ? y[i] : x[i];
  },
  simd: 'where',
};

/** An input as a mask, which is true where it is not zero. */
export function readMask(fn: string, input: unknown, name = 'a'): Strided<'bool'> {
  return asDType(fn, toStrided(fn, input, name), 'bool');
}

export function where(fn: string, mask: Strided, a: unknown, b: unknown, out?: Strided): Strided {
  const { x, y, shape, dtype } = readPair(fn, a, b);
  const operands = [rounded(fn, x, dtype), rounded(fn, y, dtype), mask];
  return apply(fn, WHERE, operands, jointShape(fn, mask.shape, shape), dtype, out);
}
