// The inverse hyperbolic functions.
import { floatOf } from '../../strided/dtype.js';
import type { Elementwise } from './apply.js';
import { signOf } from './complex.js';
import { acos, asin, atanh, complexLoop, rotated } from './elementary-complex.js';

export const ASINH: Elementwise = {
  real(n, z, x) {
    for (let i = 0; i < n; i++) z[i] = Math.asinh(x[i]);
  },
  complex: /* @__PURE__ */ complexLoop(/* @__PURE__ */ rotated(asin)),
  dtype: floatOf,
};

export const ACOSH: Elementwise = {
  real(n, z, x) {
    for (let i = 0; i < n; i++) z[i] = Math.acosh(x[i]);
  },
  // acosh z = ±i acos z, with the sign that makes the real part positive.
  complex: /* @__PURE__ */ complexLoop((z, i, a, b) => {
    acos(z, i, a, b);
    const angle = z[i];
    z[i] = Math.abs(z[i + 1]);
    z[i + 1] = signOf(b) < 0 ? -angle : angle;
  }),
  dtype: floatOf,
};

export const ATANH: Elementwise = {
  real(n, z, x) {
    for (let i = 0; i < n; i++) z[i] = Math.atanh(x[i]);
  },
  complex: /* @__PURE__ */ complexLoop(atanh),
  dtype: floatOf,
};
