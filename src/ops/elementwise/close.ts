// Comparison to within a tolerance.
import { flag, option, readOptions, type Option } from '../../options.js';
import type { Strided } from '../../strided/strided.js';
import { apply, type Elementwise } from './apply.js';
import { modulus } from './complex.js';
import { readPair, rounded, type Pair } from './operands.js';

/** The tolerances of a comparison. Two elements are close if |a − b| ≤ atol + rtol |b|. */
export interface CloseOptions {
  /** The relative tolerance: elements are close if |a − b| ≤ atol + rtol |b|. */
  rtol?: number;
  /** The absolute tolerance: elements are close if |a − b| ≤ atol + rtol |b|. */
  atol?: number;
  /** Whether NaN is close to NaN. */
  equalNan?: boolean;
}

export function toleranceOption<T extends number | undefined>(fallback: T): Option<number | T> {
  const accepts = (value: unknown): boolean => typeof value === 'number' && value >= 0;
  return option<number | T>(fallback, 'a number that is not negative', accepts);
}

type Tolerances = Required<CloseOptions>;

/** Whether a + bi is close to c + di. An infinity is close only to itself. */
function isClose(a: number, b: number, c: number, d: number, within: Tolerances): boolean {
  // Scaling keeps the gap and the size finite for all finite elements.
  const scale = Math.abs(a) + Math.abs(b) + Math.abs(c) + Math.abs(d) < Infinity ? 1 : 0.25;
  const gap = modulus(a * scale - c * scale, b * scale - d * scale);
  return (
    (a === c && b === d) ||
    (gap < Infinity && gap <= within.atol * scale + within.rtol * modulus(c * scale, d * scale)) ||
    (within.equalNan && (a !== a || b !== b) && (c !== c || d !== d))
  );
}

/** Which elements of a pair are close. */
export function closeMask(
  fn: string,
  pair: Pair,
  within: Tolerances,
  out?: Strided,
): Strided<'bool'> {
  const op: Elementwise = {
    dtype: () => 'bool',
    real(n, z, x, y) {
      for (let i = 0; i < n; i++) z[i] = isClose(x[i], 0, y[i], 0, within) ? 1 : 0;
    },
    complex(n, z, x, y) {
      for (let i = 0; i < n; i++) {
        z[i] = isClose(x[2 * i], x[2 * i + 1], y[2 * i], y[2 * i + 1], within) ? 1 : 0;
      }
    },
  };
  const operands = [pair.x, pair.y].map((a) => rounded(fn, a, pair.dtype));
  return apply(fn, op, operands, pair.shape, pair.dtype, out) as Strided<'bool'>;
}

export const CLOSE_OPTIONS = {
  rtol: /* @__PURE__ */ toleranceOption(1e-5),
  atol: /* @__PURE__ */ toleranceOption(1e-8),
  equalNan: /* @__PURE__ */ flag(false),
};

export function allclose(fn: string, a: unknown, b: unknown, options: unknown): boolean {
  const tolerances = readOptions(fn, options, CLOSE_OPTIONS);
  return !closeMask(fn, readPair(fn, a, b), tolerances).data.includes(0);
}
