// Rounding, remainders, and the parts and signs of a number.
import { complexOf, floatOf, isSingle, type DType } from '../../strided/dtype.js';
import type { Elementwise } from './apply.js';
import { refuseMask } from './arithmetic.js';
import { complexLoop, sign } from './elementary-complex.js';
import { numberOf } from './operands.js';

export const FLOOR: Elementwise = {
  real(n, z, x) {
    for (let i = 0; i < n; i++) z[i] = Math.floor(x[i]);
  },
};

export const CEIL: Elementwise = {
  real(n, z, x) {
    for (let i = 0; i < n; i++) z[i] = Math.ceil(x[i]);
  },
};

export const TRUNC: Elementwise = {
  real(n, z, x) {
    for (let i = 0; i < n; i++) z[i] = Math.trunc(x[i]);
  },
};

export function halfToEven(x: number): number {
  const up = Math.round(x);
  return up - x === 0.5 && up % 2 !== 0 ? up - 1 : up;
}

/** Rounds to some decimal places as NumPy does: by scaling, in the precision of `dtype`. */
export function roundTo(places: number, dtype: DType): Elementwise {
  // Scaling an integer up and down again could leave it just short of itself.
  const decimals = floatOf(dtype) === dtype ? places : Math.min(places, 0);
  const narrow = isSingle(dtype) ? Math.fround : (x: number): number => x;
  const power = Number(`1e${Math.abs(decimals)}`);
  const scale = narrow(power) < Infinity ? narrow(power) : power;
  return {
    real(n, z, x) {
      for (let i = 0; i < n; i++) {
        const whole = halfToEven(narrow(decimals < 0 ? x[i] / scale : x[i] * scale));
        // If scaling overflows, the number has no digits at that place to round.
        if (!Number.isFinite(whole)) z[i] = x[i];
        else z[i] = decimals < 0 ? whole && whole * scale : whole / scale;
      }
    },
    complex: 'partwise',
  };
}

export const MOD: Elementwise = {
  real(n, z, x, y) {
    for (let i = 0; i < n; i++) {
      // The remainder of 32-bit integers takes one instruction, and that of doubles a slow loop.
      const areWhole = (x[i] | 0) === x[i] && (y[i] | 0) === y[i] && x[i] >= 0 && y[i] > 0;
      const rest = areWhole ? ((x[i] | 0) % (y[i] | 0)) | 0 : x[i] % y[i];
      if (rest === 0) z[i] = y[i] < 0 ? -0 : 0;
      // The sign of the NaN that % makes differs between an engine's tiers.
      else if (Number.isNaN(rest)) z[i] = NaN;
      else z[i] = rest < 0 === y[i] < 0 ? rest : rest + y[i];
    }
  },
  integer(n, z, x, y) {
    if (y.subarray(0, n).includes(0)) {
      throw new RangeError(
        "mod: an integer has no remainder by 0. For NaN, use astype('float64').",
      );
    }
    MOD.real(n, z, x, y, y);
  },
  dtype: numberOf,
};

export const SIGN: Elementwise = {
  real(n, z, x) {
    for (let i = 0; i < n; i++) z[i] = x[i] === 0 ? 0 : Math.sign(x[i]);
  },
  complex: /* @__PURE__ */ complexLoop(sign),
  dtype: refuseMask,
};

export const CONJ: Elementwise = {
  real: (n, z, x) => z.set(x.subarray(0, n)),
  complex(n, z, x) {
    for (let i = 0; i < 2 * n; i += 2) {
      z[i] = x[i];
      z[i + 1] = -x[i + 1];
    }
  },
};

export const COMPLEX: Elementwise = {
  real(n, z, x, y) {
    for (let i = 0; i < n; i++) {
      z[2 * i] = x[i];
      z[2 * i + 1] = y[i];
    }
  },
  dtype: complexOf,
};
