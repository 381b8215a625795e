// Exponentials, logarithms, powers, and the circular and hyperbolic functions.
import { floatOf, realOf } from '../../strided/dtype.js';
import { IS_SLIM } from '../../strided/edition.js';
import type { Elementwise } from './apply.js';
import { modulus, mulComplex } from './complex.js';
import * as complex from './elementary-complex.js';
import { complexLoop, logToBase, rotated } from './elementary-complex.js';
import { expReal, logReal } from './exponential.js';
import { numberOf } from './operands.js';

export const EXP: Elementwise = {
  real: expReal,
  complex: /* @__PURE__ */ complexLoop(complex.exp),
  dtype: floatOf,
  simd: 'exp',
  isSimdDouble: true,
};

export const LOG: Elementwise = {
  real: logReal,
  complex: /* @__PURE__ */ complexLoop(complex.log),
  dtype: floatOf,
  simd: 'log',
  isSimdDouble: true,
};

export const EXPM1: Elementwise = {
  real(n, z, x) {
    for (let i = 0; i < n; i++) z[i] = Math.expm1(x[i]);
  },
  complex: /* @__PURE__ */ complexLoop(complex.expm1),
  dtype: floatOf,
};

export const LOG1P: Elementwise = {
  real(n, z, x) {
    for (let i = 0; i < n; i++) z[i] = Math.log1p(x[i]);
  },
  complex: /* @__PURE__ */ complexLoop(complex.log1p),
  dtype: floatOf,
};

export const LOG2: Elementwise = {
  real(n, z, x) {
    for (let i = 0; i < n; i++) z[i] = Math.log2(x[i]);
  },
  complex: /* @__PURE__ */ complexLoop(/* @__PURE__ */ logToBase(Math.LN2)),
  dtype: floatOf,
};

export const LOG10: Elementwise = {
  real(n, z, x) {
    for (let i = 0; i < n; i++) z[i] = Math.log10(x[i]);
  },
  complex: /* @__PURE__ */ complexLoop(/* @__PURE__ */ logToBase(Math.LN10)),
  dtype: floatOf,
};

export const SIN: Elementwise = {
  real(n, z, x) {
    for (let i = 0; i < n; i++) z[i] = Math.sin(x[i]);
  },
  complex: /* @__PURE__ */ complexLoop(/* @__PURE__ */ rotated(complex.sinh)),
  dtype: floatOf,
};

export const COS: Elementwise = {
  real(n, z, x) {
    for (let i = 0; i < n; i++) z[i] = Math.cos(x[i]);
  },
  complex: /* @__PURE__ */ complexLoop(complex.cos),
  dtype: floatOf,
};

export const TAN: Elementwise = {
  real(n, z, x) {
    for (let i = 0; i < n; i++) z[i] = Math.tan(x[i]);
  },
  complex: /* @__PURE__ */ complexLoop(/* @__PURE__ */ rotated(complex.tanh)),
  dtype: floatOf,
};

export const ASIN: Elementwise = {
  real(n, z, x) {
    for (let i = 0; i < n; i++) z[i] = Math.asin(x[i]);
  },
  complex: /* @__PURE__ */ complexLoop(complex.asin),
  dtype: floatOf,
};

export const ACOS: Elementwise = {
  real(n, z, x) {
    for (let i = 0; i < n; i++) z[i] = Math.acos(x[i]);
  },
  complex: /* @__PURE__ */ complexLoop(complex.acos),
  dtype: floatOf,
};

export const ATAN: Elementwise = {
  real(n, z, x) {
    for (let i = 0; i < n; i++) z[i] = Math.atan(x[i]);
  },
  complex: /* @__PURE__ */ complexLoop(/* @__PURE__ */ rotated(complex.atanh)),
  dtype: floatOf,
};

export const SINH: Elementwise = {
  real(n, z, x) {
    for (let i = 0; i < n; i++) z[i] = Math.sinh(x[i]);
  },
  complex: /* @__PURE__ */ complexLoop(complex.sinh),
  dtype: floatOf,
};

export const COSH: Elementwise = {
  real(n, z, x) {
    for (let i = 0; i < n; i++) z[i] = Math.cosh(x[i]);
  },
  complex: /* @__PURE__ */ complexLoop(complex.cosh),
  dtype: floatOf,
};

export const TANH: Elementwise = {
  real(n, z, x) {
    for (let i = 0; i < n; i++) z[i] = Math.tanh(x[i]);
  },
  complex: /* @__PURE__ */ complexLoop(complex.tanh),
  dtype: floatOf,
};

export const ATAN2: Elementwise = {
  real(n, z, x, y) {
    for (let i = 0; i < n; i++) z[i] = Math.atan2(x[i], y[i]);
  },
  dtype: floatOf,
};

export const HYPOT: Elementwise = {
  real(n, z, x, y) {
    for (let i = 0; i < n; i++) z[i] = modulus(x[i], y[i]);
  },
  dtype: floatOf,
};

export const LOGADDEXP: Elementwise = {
  real(n, z, x, y) {
    for (let i = 0; i < n; i++) {
      // The difference of equal infinities would be NaN.
      const gap = x[i] === y[i] ? 0 : Math.abs(x[i] - y[i]);
      z[i] = Math.max(x[i], y[i]) + Math.log1p(Math.exp(-gap));
    }
  },
  dtype: floatOf,
};

export const SQUARE: Elementwise = {
  real(n, z, x) {
    for (let i = 0; i < n; i++) z[i] = x[i] * x[i];
  },
  complex: (n, z, x) => mulComplex(n, z, x, x, x),
  dtype: numberOf,
  simd: 'square',
};

export const POW: Elementwise = {
  real(n, z, x, y) {
    for (let i = 0; i < n; i++) {
      // JavaScript gives NaN for these, where IEEE 754 gives 1.
      const isOne = x[i] === 1 || (x[i] === -1 && Math.abs(y[i]) === Infinity);
      z[i] = isOne ? 1 : y[i] === 2 ? x[i] * x[i] : x[i] ** y[i];
    }
  },
  integer(n, z, x, y) {
    for (let i = 0; i < n; i++) {
      if (y[i] < 0) {
        throw new RangeError(
          `pow: an integer has no negative power, but got ${y[i]}. Use astype('float64') first.`,
        );
      }
      z[i] = Math.round(x[i] ** y[i]);
    }
  },
  complex: IS_SLIM ? undefined : complex.powComplex,
  dtype: numberOf,
};

/** The argument of each element, in radians times `scale`. */
export function angleIn(scale: number): Elementwise {
  return {
    real(n, z, x) {
      for (let i = 0; i < n; i++) z[i] = Math.atan2(0, x[i]) * scale;
    },
    complex(n, z, x) {
      for (let i = 0; i < n; i++) z[i] = Math.atan2(x[2 * i + 1], x[2 * i]) * scale;
    },
    dtype: realOf,
  };
}
