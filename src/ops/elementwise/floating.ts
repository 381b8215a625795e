// Signs, neighbours, reciprocals and floored quotients, element by element.
import { floatOf } from '../../strided/dtype.js';
import type { Elementwise, Loop } from './apply.js';
import { divComplex, signOf } from './complex.js';
import { numberOf } from './operands.js';

export const SIGNBIT: Elementwise = {
  real(n, z, x) {
    for (let i = 0; i < n; i++) z[i] = +(signOf(x[i]) < 0);
  },
  dtype: () => 'bool',
};

export const COPYSIGN: Elementwise = {
  real(n, z, x, y) {
    for (let i = 0; i < n; i++) z[i] = signOf(y[i]) < 0 ? -Math.abs(x[i]) : Math.abs(x[i]);
  },
  dtype: floatOf,
};

export const RECIPROCAL: Elementwise = {
  real(n, z, x) {
    for (let i = 0; i < n; i++) z[i] = 1 / x[i];
  },
  complex(n, z, x) {
    const ones = new Float64Array(2 * n);
    for (let i = 0; i < n; i++) ones[2 * i] = 1;
    divComplex(n, z, ones, x, x);
  },
  dtype: floatOf,
};

export const FLOOR_DIVIDE: Elementwise = {
  real(n, z, x, y) {
    for (let i = 0; i < n; i++) {
      // x / y may round up to a whole number, as 1 / 0.1 does. The remainder is exact.
      const rest = x[i] % y[i];
      const below = rest !== 0 && rest < 0 !== y[i] < 0 ? 1 : 0;
      const quotient = (x[i] - rest) / y[i] - below;
      const whole = Math.floor(quotient);
      if (y[i] === 0) z[i] = x[i] / y[i];
      else if (quotient === 0) z[i] = 0 * (x[i] / y[i]);
      else z[i] = quotient - whole > 0.5 ? whole + 1 : whole;
    }
  },
  integer(n, z, x, y) {
    for (let i = 0; i < n; i++) {
      if (y[i] === 0) {
        throw new RangeError(
          "floorDivide: an integer has no quotient by 0. For Infinity, use astype('float64').",
        );
      }
      z[i] = Math.floor(x[i] / y[i]);
    }
  },
  dtype: numberOf,
};

/** The loop of `nextafter`. Numbers of one sign are in the order of their bit patterns. */
function nextafterLoop(isSingle: boolean): Loop {
  return (n, z, x, y) => {
    const bits = new DataView(new ArrayBuffer(8));
    for (let i = 0; i < n; i++) {
      const [from, to] = [x[i], y[i]];
      if (!(from < to || from > to)) {
        z[i] = from === to ? to : NaN;
        continue;
      }
      const start = from === 0 ? Math.sign(to) * 0 : from;
      const step = from === 0 || from < to === from > 0 ? 1 : -1;
      if (isSingle) {
        bits.setFloat32(0, start);
        bits.setInt32(0, bits.getInt32(0) + step);
        z[i] = bits.getFloat32(0);
      } else {
        bits.setFloat64(0, start);
        bits.setBigInt64(0, bits.getBigInt64(0) + BigInt(step));
        z[i] = bits.getFloat64(0);
      }
    }
  };
}

export const NEXTAFTER_32: Elementwise = {
  real: /* @__PURE__ */ nextafterLoop(true),
  dtype: floatOf,
};

export const NEXTAFTER_64: Elementwise = {
  real: /* @__PURE__ */ nextafterLoop(false),
  dtype: floatOf,
};
