// The largest and the smallest elements. NaN wins, and among equals the first does.
import { formatShape, ShapeError } from '../../errors.js';
import { copyInto } from '../../strided/copy.js';
import { isComplex } from '../../strided/dtype.js';
import { viewOf, type Strided } from '../../strided/strided.js';
import { walk, type Kernel } from '../../strided/walk.js';
import { fold, readReduction, type Reducer } from './fold.js';

/** Keeps the element that is largest once it is multiplied by `sign`. */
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
  const reduction = readReduction(fn, a, options, a.dtype);
  const { source, target, axes, result } = reduction;
  if (reduction.count === 0) {
    throw new ShapeError(
      `${fn}: needs at least one element along the reduced axes, but the shape is ` +
        `${formatShape(a.shape)}.`,
    );
  }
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
