// The elementwise functions that give masks.
import type { Elementwise } from './apply.js';
import { hasNaN, isBelow } from './complex.js';

// A comparison becomes a number by `+`, which unlike a branch costs the same whatever the data.

const mask = (): 'bool' => 'bool';

const isSame = (x: Float64Array, y: Float64Array, i: number): boolean =>
  x[i] === y[i] && x[i + 1] === y[i + 1];

export const EQUAL: Elementwise = {
  real(n, z, x, y) {
    for (let i = 0; i < n; i++) z[i] = +(x[i] === y[i]);
  },
  complex(n, z, x, y) {
    for (let i = 0; i < n; i++) z[i] = +isSame(x, y, 2 * i);
  },
  dtype: mask,
};

export const NOT_EQUAL: Elementwise = {
  real(n, z, x, y) {
    for (let i = 0; i < n; i++) z[i] = +(x[i] !== y[i]);
  },
  complex(n, z, x, y) {
    for (let i = 0; i < n; i++) z[i] = +!isSame(x, y, 2 * i);
  },
  dtype: mask,
};

export const LESS: Elementwise = {
  real(n, z, x, y) {
    for (let i = 0; i < n; i++) z[i] = +(x[i] < y[i]);
  },
  simd: 'less',
  isSimdDouble: true,
  isSimdMask: true,
  complex(n, z, x, y) {
    for (let i = 0; i < n; i++) z[i] = +isBelow(x, 2 * i, y, 2 * i);
  },
  dtype: mask,
};

export const LESS_EQUAL: Elementwise = {
  real(n, z, x, y) {
    for (let i = 0; i < n; i++) z[i] = +(x[i] <= y[i]);
  },
  simd: 'less_equal',
  isSimdDouble: true,
  isSimdMask: true,
  complex(n, z, x, y) {
    for (let i = 0; i < n; i++) z[i] = +(isBelow(x, 2 * i, y, 2 * i) || isSame(x, y, 2 * i));
  },
  dtype: mask,
};

export const GREATER: Elementwise = {
  real(n, z, x, y) {
    for (let i = 0; i < n; i++) z[i] = +(x[i] > y[i]);
  },
  simd: 'greater',
  isSimdDouble: true,
  isSimdMask: true,
  complex(n, z, x, y) {
    for (let i = 0; i < n; i++) z[i] = +isBelow(y, 2 * i, x, 2 * i);
  },
  dtype: mask,
};

export const GREATER_EQUAL: Elementwise = {
  real(n, z, x, y) {
    for (let i = 0; i < n; i++) z[i] = +(x[i] >= y[i]);
  },
  simd: 'greater_equal',
  isSimdDouble: true,
  isSimdMask: true,
  complex(n, z, x, y) {
    for (let i = 0; i < n; i++) z[i] = +(isBelow(y, 2 * i, x, 2 * i) || isSame(x, y, 2 * i));
  },
  dtype: mask,
};

export const IS_NAN: Elementwise = {
  real(n, z, x) {
    for (let i = 0; i < n; i++) z[i] = +(x[i] !== x[i]);
  },
  complex(n, z, x) {
    for (let i = 0; i < n; i++) z[i] = +hasNaN(x, 2 * i);
  },
  dtype: mask,
};

export const IS_INF: Elementwise = {
  real(n, z, x) {
    for (let i = 0; i < n; i++) z[i] = +(Math.abs(x[i]) === Infinity);
  },
  complex(n, z, x) {
    for (let i = 0; i < n; i++)
      z[i] = +(Math.abs(x[2 * i]) === Infinity || Math.abs(x[2 * i + 1]) === Infinity);
  },
  dtype: mask,
};

export const IS_FINITE: Elementwise = {
  real(n, z, x) {
    for (let i = 0; i < n; i++) z[i] = +Number.isFinite(x[i]);
  },
  complex(n, z, x) {
    for (let i = 0; i < n; i++)
      z[i] = +(Number.isFinite(x[2 * i]) && Number.isFinite(x[2 * i + 1]));
  },
  dtype: mask,
};

export const NOT: Elementwise = {
  real(n, z, x) {
    for (let i = 0; i < n; i++) z[i] = +(x[i] === 0);
  },
  complex(n, z, x) {
    for (let i = 0; i < n; i++) z[i] = +(x[2 * i] === 0 && x[2 * i + 1] === 0);
  },
  dtype: mask,
};

// AND, OR and XOR need operands that are already 0 or 1.

export const AND: Elementwise = {
  real(n, z, x, y) {
    for (let i = 0; i < n; i++) z[i] = x[i] & y[i];
  },
  dtype: mask,
};

export const OR: Elementwise = {
  real(n, z, x, y) {
    for (let i = 0; i < n; i++) z[i] = x[i] | y[i];
  },
  dtype: mask,
};

export const XOR: Elementwise = {
  real(n, z, x, y) {
    for (let i = 0; i < n; i++) z[i] = x[i] ^ y[i];
  },
  dtype: mask,
};
