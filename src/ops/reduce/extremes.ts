// max, min, argmax, argmin, any and all. NaN propagates, and the first of equal elements wins.
import { describe, formatShape, ShapeError } from '../../errors.js';
import { checkOptions } from '../../options.js';
import { isOptions, readInteger } from '../../strided/arguments.js';
import { asDType, copyInto } from '../../strided/copy.js';
import { isComplex, type DataOf } from '../../strided/dtype.js';
import { checkCountable } from '../../strided/gather.js';
import type { Line } from '../../strided/lines.js';
import { viewOf, type Strided } from '../../strided/strided.js';
import { walk, type Kernel } from '../../strided/walk.js';
import { hasNaN, isBelow } from '../elementwise/complex.js';
import { fold, readReduction, REDUCE_OPTIONS, reduceLines } from './fold.js';
import type { Reducer, Reduction } from './fold.js';

/** The reducer for the maximum if `sign` is 1, or the minimum if it is -1. */
function keepReal(sign: number): Reducer {
  return {
    start: -sign * Infinity,
    along(rows, cols, x, best) {
      for (let i = 0, at = 0; i < rows; i++) {
        for (const end = at + cols; at < end; at++) {
          if (sign * x[at] > sign * best[i] || x[at] !== x[at]) best[i] = x[at];
        }
      }
    },
    down(rows, cols, x, best) {
      for (let i = 0, at = 0; i < rows; i++) {
        for (let j = 0; j < cols; j++, at++) {
          if (sign * x[at] > sign * best[j] || x[at] !== x[at]) best[j] = x[at];
        }
      }
    },
    simd: sign > 0 ? 'max' : 'min',
  };
}

/** Whether a complex number takes the place of the best so far. */
function beats(sign: number, x: DataOf, i: number, best: DataOf, j: number): boolean {
  if (hasNaN(x, i)) return !hasNaN(best, j);
  return sign > 0 ? isBelow(best, j, x, i) : isBelow(x, i, best, j);
}

function keepComplex(sign: number): Kernel {
  return (n, z, iz, sz, x, ix, sx) => {
    for (; n > 0; n--, iz += sz, ix += sx) {
      if (beats(sign, x, ix, z, iz)) {
        z[iz] = x[ix];
        z[iz + 1] = x[ix + 1];
      }
    }
  };
}

function refuseEmpty({ fn, count }: Reduction, a: Strided): void {
  if (count > 0) return;
  throw new ShapeError(
    `${fn}: needs at least one element along the reduced axes, but the shape is ` +
      `${formatShape(a.shape)}.`,
  );
}

function extreme(fn: string, a: Strided, options: unknown, sign: 1 | -1): Strided {
  if (options !== undefined && !isOptions(options)) {
    throw new TypeError(
      `${fn}: the options must be an object, such as { axis }, but got ${describe(options)}. ` +
        `To compare two arrays element by element, use ${sign > 0 ? 'maximum' : 'minimum'}(a, b).`,
    );
  }
  const reduction = readReduction(fn, a, options, a.dtype);
  const { source, target, axes, result } = reduction;
  refuseEmpty(reduction, a);
  if (isComplex(a.dtype)) {
    const kept = source.shape.map((length, axis) => (axes.includes(axis) ? 1 : length));
    copyInto(viewOf(target, kept, target.strides), viewOf(source, kept, source.strides));
    walk(keepComplex(sign), source.shape, target, source);
  } else fold(reduction, keepReal(sign));
  return result;
}

export function max(fn: string, a: Strided, options?: unknown): Strided {
  return extreme(fn, a, options, 1);
}

export function min(fn: string, a: Strided, options?: unknown): Strided {
  return extreme(fn, a, options, -1);
}

/** `any`, or with `isAll`, `all`: whether some element, or every element, is non-zero. */
export function truth(fn: string, a: Strided, options: unknown, isAll: boolean): Strided {
  const reduction = readReduction(fn, asDType(fn, a, 'bool'), options, 'bool');
  fold(reduction, { ...keepReal(isAll ? -1 : 1), start: +isAll });
  return reduction.result;
}

function findReal({ data, at, step, length }: Line, sign: number): number {
  let found = 0;
  for (let i = 0, best = -Infinity; i < length; i++, at += step) {
    const value = sign * data[at];
    if (value <= best) continue;
    if (value !== value) return i;
    best = value;
    found = i;
  }
  return found;
}

function findComplex({ data, at, step, length }: Line, sign: number): number {
  let found = 0;
  for (let i = 1; i < length; i++) {
    if (beats(sign, data, at + i * step, data, at + found * step)) found = i;
  }
  return found;
}

/** `argmax` if `sign` is 1, or `argmin` if it is -1. */
export function argExtreme(fn: string, a: Strided, options: unknown, sign: 1 | -1): Strided {
  readInteger(fn, 'axis', checkOptions(fn, options, REDUCE_OPTIONS).axis ?? 0);
  const reduction = readReduction(fn, a, options, 'int32');
  refuseEmpty(reduction, a);
  checkCountable(fn, reduction.count * reduction.repeats);
  const find = isComplex(a.dtype) ? findComplex : findReal;
  return reduceLines(reduction, a, (z, x) => void (z.data[z.at] = find(x, sign)));
}
