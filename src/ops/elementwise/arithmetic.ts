// Arithmetic, element by element.
import { floatOf, isComplex, realOf, type DType } from '../../strided/dtype.js';
import type { Strided } from '../../strided/strided.js';
import { binary, type Elementwise } from './apply.js';
import { absComplex, divComplex, mulComplex, sqrtComplex } from './complex.js';

export function refuseMask(dtype: DType, fn: string): DType {
  if (dtype !== 'bool') return dtype;
  throw new TypeError(`${fn}: needs numbers, but got bool. Convert with astype() first.`);
}

export const ADD: Elementwise = {
  real(n, z, x, y) {
    for (let i = 0; i < n; i++) z[i] = x[i] + y[i];
  },
  complex: 'partwise',
  simd: 'add',
};

export const SUB: Elementwise = {
  real(n, z, x, y) {
    for (let i = 0; i < n; i++) z[i] = x[i] - y[i];
  },
  complex: 'partwise',
  dtype: refuseMask,
  simd: 'sub',
};

export const MUL: Elementwise = {
  real(n, z, x, y) {
    for (let i = 0; i < n; i++) z[i] = x[i] * y[i];
  },
  complex: mulComplex,
  simd: 'mul',
  simdComplex: 'mul_complex',
};

export const DIV: Elementwise = {
  real(n, z, x, y) {
    for (let i = 0; i < n; i++) z[i] = x[i] / y[i];
  },
  complex: divComplex,
  dtype: floatOf,
  simd: 'div',
};

export const NEG: Elementwise = {
  real(n, z, x) {
    for (let i = 0; i < n; i++) z[i] = -x[i];
  },
  complex: 'partwise',
  dtype: refuseMask,
  simd: 'neg',
};

export const ABS: Elementwise = {
  real(n, z, x) {
    for (let i = 0; i < n; i++) z[i] = Math.abs(x[i]);
  },
  complex: absComplex,
  dtype: (dtype) => (isComplex(dtype) ? realOf(dtype) : dtype),
  simd: 'abs',
};

export const SQRT: Elementwise = {
  real(n, z, x) {
    for (let i = 0; i < n; i++) z[i] = Math.sqrt(x[i]);
  },
  complex: sqrtComplex,
  dtype: floatOf,
  simd: 'sqrt',
};

export const add = (fn: string, a: unknown, b: unknown, out?: Strided): Strided =>
  binary(fn, ADD, a, b, out);
export const sub = (fn: string, a: unknown, b: unknown, out?: Strided): Strided =>
  binary(fn, SUB, a, b, out);
export const mul = (fn: string, a: unknown, b: unknown, out?: Strided): Strided =>
  binary(fn, MUL, a, b, out);
export const div = (fn: string, a: unknown, b: unknown, out?: Strided): Strided =>
  binary(fn, DIV, a, b, out);
