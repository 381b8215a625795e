// Sums and extremes along axes.
import { formatShape, ShapeError } from '../errors.js';
import { flag, readOptions, unchecked } from '../options.js';
import { readAxes } from './arguments.js';
import { asDType } from './copy.js';
import { floatOf, isComplex, type DType } from './dtype.js';
import { partwise } from './kernels.js';
import { allocate, rowMajorStrides, sizeOf, viewOf, type Strided } from './strided.js';
import { walk, type Kernel } from './walk.js';

/** The options of `sum`, `mean`, `max` and `min`. */
export interface ReduceOptions {
  /** The axis or axes to reduce. By default, all of them. */
  axis?: number | readonly number[] | null;
  /** Whether the reduced axes stay, with length 1. By default they do not. */
  keepdims?: boolean;
}

/** The dtype of a sum: a mask gives a count, and int32 gives float64, for want of int64. */
export type SumOf<D extends DType> = D extends 'bool' ? 'int32' : D extends 'int32' ? 'float64' : D;

interface Reduction {
  /** The operand, in a floating-point dtype, and with length 1 on reduced axes of stride 0. */
  source: Strided;
  /** Zeros in double precision, with length 1 on each reduced axis. */
  totals: Strided;
  /** How many elements of `source` go into each total. */
  count: number;
  /** How many times the operand has each of those. */
  repeats: number;
  /** The totals with the result's shape and the given dtype. */
  finish(dtype: DType): Strided;
}

function plan(fn: string, a: Strided, options: unknown): Reduction {
  const { axis, keepdims } = readOptions(fn, options, { axis: unchecked(), keepdims: flag(false) });
  const axes = readAxes(fn, axis ?? [...a.shape.keys()], a.shape.length);
  const kept = a.shape.map((length, i) => (axes.includes(i) ? 1 : length));
  const shape = keepdims ? kept : kept.filter((_, i) => !axes.includes(i));
  const totals = allocate(fn, kept, isComplex(a.dtype) ? 'complex128' : 'float64');
  const repeated = axes.filter((i) => a.strides[i] === 0 && a.shape[i] > 1);
  const distinct = a.shape.map((length, i) => (repeated.includes(i) ? 1 : length));
  return {
    source: asDType(fn, viewOf(a, distinct, a.strides), floatOf(a.dtype)),
    totals,
    count: sizeOf(axes.map((i) => distinct[i])),
    repeats: sizeOf(repeated.map((i) => a.shape[i])),
    finish: (dtype) => asDType(fn, viewOf(totals, shape, rowMajorStrides(shape)), dtype),
  };
}

/** The rounding error of `total`, the computed sum of `a` and `b` (Knuth's two-sum). */
function roundoff(a: number, b: number, total: number): number {
  const part = total - a;
  return a - (total - part) + (b - part);
}

/** Adds `x` to the totals `z`, and what rounding loses to `y`, which is laid out as `z` is. */
const accumulate: Kernel = (n, z, iz, sz, x, ix, sx, y) => {
  if (sz !== 0) {
    for (; n > 0; n--, iz += sz, ix += sx) {
      const next = z[iz] + x[ix];
      y[iz] += roundoff(z[iz], x[ix], next);
      z[iz] = next;
    }
    return;
  }
  let total = z[iz];
  let lost = y[iz];
  for (; n > 0; n--, ix += sx) {
    const next = total + x[ix];
    lost += roundoff(total, x[ix], next);
    total = next;
  }
  z[iz] = total;
  y[iz] = lost;
};

function addUp(fn: string, { source, totals }: Reduction, factor: number, divisor: number): void {
  const lost = allocate(fn, totals.shape, totals.dtype);
  const kernel = isComplex(totals.dtype) ? partwise(accumulate) : accumulate;
  walk(kernel, source.shape, totals, source, lost);
  const { data } = totals;
  for (let i = 0; i < data.length; i++) {
    // An infinite total makes its rounding error NaN.
    data[i] = ((data[i] + (Number.isFinite(lost.data[i]) ? lost.data[i] : 0)) * factor) / divisor;
  }
}

export function sum(fn: string, a: Strided, options?: ReduceOptions): Strided {
  const reduction = plan(fn, a, options);
  addUp(fn, reduction, reduction.repeats, 1);
  return reduction.finish(a.dtype === 'bool' ? 'int32' : floatOf(a.dtype));
}

export function mean(fn: string, a: Strided, options?: ReduceOptions): Strided {
  const reduction = plan(fn, a, options);
  addUp(fn, reduction, 1, reduction.count);
  return reduction.finish(floatOf(a.dtype));
}

const keepLarger: Kernel = (n, z, iz, sz, x, ix, sx) => {
  for (; n > 0; n--, iz += sz, ix += sx) if (x[ix] > z[iz] || x[ix] !== x[ix]) z[iz] = x[ix];
};

const keepSmaller: Kernel = (n, z, iz, sz, x, ix, sx) => {
  for (; n > 0; n--, iz += sz, ix += sx) if (x[ix] < z[iz] || x[ix] !== x[ix]) z[iz] = x[ix];
};

/** Complex numbers are ordered by their real parts, and then by their imaginary parts. */
function keepComplex(sign: number): Kernel {
  return (n, z, iz, sz, x, ix, sx) => {
    for (; n > 0; n--, iz += sz, ix += sx) {
      if (Number.isNaN(z[iz]) || Number.isNaN(z[iz + 1])) continue;
      const part = x[ix] === z[iz] ? 1 : 0;
      const wins = sign * x[ix + part] > sign * z[iz + part];
      if (wins || Number.isNaN(x[ix]) || Number.isNaN(x[ix + 1])) {
        z[iz] = x[ix];
        z[iz + 1] = x[ix + 1];
      }
    }
  };
}

function extreme(fn: string, a: Strided, options: unknown, sign: 1 | -1): Strided {
  const { source, totals, count, finish } = plan(fn, a, options);
  if (count === 0) {
    throw new ShapeError(
      `${fn}: needs at least one element along the reduced axes, but the shape is ` +
        `${formatShape(a.shape)}.`,
    );
  }
  totals.data.fill(-sign * Infinity);
  const real = sign > 0 ? keepLarger : keepSmaller;
  walk(isComplex(a.dtype) ? keepComplex(sign) : real, source.shape, totals, source);
  return finish(a.dtype);
}

export function max(fn: string, a: Strided, options?: ReduceOptions): Strided {
  return extreme(fn, a, options, 1);
}

export function min(fn: string, a: Strided, options?: ReduceOptions): Strided {
  return extreme(fn, a, options, -1);
}
