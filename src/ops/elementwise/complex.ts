// The loops of complex arithmetic.
import type { DataOf } from '../../strided/dtype.js';
import type { Loop } from './apply.js';

/** Between these bounds, squares and sums of a few numbers neither overflow nor lose digits. */
const TINY = 2 ** -500;
const HUGE = 2 ** 500;

/** -1 for a negative number or -0, and 1 for any other. JavaScript does not keep a NaN's sign. */
export const signOf = (x: number): number => (x < 0 || Object.is(x, -0) ? -1 : 1);

/** Whether either part of the complex number at entry `i` is NaN. */
export function hasNaN(x: DataOf, i: number): boolean {
  return x[i] !== x[i] || x[i + 1] !== x[i + 1];
}

/** Whether one complex number is less than another, by real and then imaginary part. NaN never is. */
export function isBelow(x: DataOf, i: number, y: DataOf, j: number): boolean {
  return x[i] === y[j] ? x[i + 1] < y[j + 1] : x[i] < y[j] && !hasNaN(x, i) && !hasNaN(y, j);
}

export const mulComplex: Loop = (n, z, x, y) => {
  for (let i = 0; i < 2 * n; i += 2) {
    z[i] = x[i] * y[i] - x[i + 1] * y[i + 1];
    z[i + 1] = x[i] * y[i + 1] + x[i + 1] * y[i];
  }
};

/** An even power of two that moves a complex number away from overflow and from underflow. */
function safeScale(re: number, im: number): number {
  const size = Math.max(Math.abs(re), Math.abs(im));
  if (size > 2 ** 1020) return 1 / 16;
  return size < 2 ** -960 ? 2 ** 120 : 1;
}

/**
 * Complex division by Smith's algorithm, with both operands scaled against overflow and underflow.
 */
export const divComplex: Loop = (n, z, x, y) => {
  for (let i = 0; i < 2 * n; i += 2) {
    const above = safeScale(x[i], x[i + 1]);
    const below = safeScale(y[i], y[i + 1]);
    const a = x[i] * above;
    const b = x[i + 1] * above;
    const c = y[i] * below;
    const d = y[i + 1] * below;
    const undo = below / above;
    if (c === 0 && d === 0) {
      z[i] = a / 0;
      z[i + 1] = b / 0;
    } else if (Math.abs(c) >= Math.abs(d)) {
      const ratio = d / c;
      z[i] = ((a + b * ratio) / (c + d * ratio)) * undo;
      z[i + 1] = ((b - a * ratio) / (c + d * ratio)) * undo;
    } else {
      const ratio = c / d;
      z[i] = ((a * ratio + b) / (c * ratio + d)) * undo;
      z[i + 1] = ((b * ratio - a) / (c * ratio + d)) * undo;
    }
  }
};

/**
 * The absolute value of a complex number. The slow `Math.hypot` is used only outside the safe
 * range.
 */
export function modulus(re: number, im: number): number {
  const plain = Math.sqrt(re * re + im * im);
  return plain > TINY && plain < HUGE ? plain : Math.hypot(re, im);
}

export const absComplex: Loop = (n, z, x) => {
  for (let i = 0; i < n; i++) z[i] = modulus(x[2 * i], x[2 * i + 1]);
};

/**
 * The principal square root. On the negative real axis, the sign of the imaginary 0 picks the side.
 */
export const sqrtComplex: Loop = (n, z, x) => {
  for (let i = 0; i < 2 * n; i += 2) {
    const re = x[i];
    const im = Math.abs(x[i + 1]);
    const sign = signOf(x[i + 1]);
    const scale = safeScale(re, im);
    const large = Math.sqrt((Math.abs(re * scale) + modulus(re * scale, im * scale)) / 2);
    const major = im === Infinity ? im : large / Math.sqrt(scale);
    const minor = im === Infinity || major === 0 ? major : im / (2 * major);
    z[i] = re < 0 ? minor : major;
    z[i + 1] = sign * (re < 0 ? major : minor);
  }
};
