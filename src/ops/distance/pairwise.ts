// Distances between all pairs of rows of two matrices. They are summed from the differences
// themselves: expanding |x − y|² into matrix products would lose close points to cancellation.
import { modulus } from '../elementwise/complex.js';

/** Fills z, (m,n), from the row-major points x, (m,d), and y, (n,d), where d is not 0. */
export type Distances = (z: Float64Array, x: Float64Array, y: Float64Array, d: number) => void;

/** How many entries of y are compared with all of x before the next, so that they stay in cache. */
const BLOCK_ENTRIES = 2 ** 14;
/** Above this sum of squares, any squares that underflowed are negligible. */
const SAFE_SUM = 2 ** -900;

const square = (t: number): number => t * t;

/**
 * The sums of squared or absolute differences for the 3 by 3 tile at (i, j), which stay in
 * registers. Past the last row or column, it repeats that one.
 */
// prettier-ignore
function tile(
  z: Float64Array, x: Float64Array, y: Float64Array,
  m: number, n: number, d: number, i: number, j: number, isSquared: boolean,
): void {
  const i1 = Math.min(i + 1, m - 1), i2 = Math.min(i + 2, m - 1);
  const j1 = Math.min(j + 1, n - 1), j2 = Math.min(j + 2, n - 1);
  const a0 = i * d, a1 = i1 * d, a2 = i2 * d;
  const b0 = j * d, b1 = j1 * d, b2 = j2 * d;
  let s00 = 0, s01 = 0, s02 = 0, s10 = 0, s11 = 0, s12 = 0, s20 = 0, s21 = 0, s22 = 0;
  for (let k = 0; k < d; k++) {
    const x0 = x[a0 + k], x1 = x[a1 + k], x2 = x[a2 + k];
    const y0 = y[b0 + k], y1 = y[b1 + k], y2 = y[b2 + k];
    if (isSquared) {
      s00 += square(x0 - y0); s01 += square(x0 - y1); s02 += square(x0 - y2);
      s10 += square(x1 - y0); s11 += square(x1 - y1); s12 += square(x1 - y2);
      s20 += square(x2 - y0); s21 += square(x2 - y1); s22 += square(x2 - y2);
    } else {
      s00 += Math.abs(x0 - y0); s01 += Math.abs(x0 - y1); s02 += Math.abs(x0 - y2);
      s10 += Math.abs(x1 - y0); s11 += Math.abs(x1 - y1); s12 += Math.abs(x1 - y2);
      s20 += Math.abs(x2 - y0); s21 += Math.abs(x2 - y1); s22 += Math.abs(x2 - y2);
    }
  }
  z[i * n + j] = s00; z[i * n + j1] = s01; z[i * n + j2] = s02;
  z[i1 * n + j] = s10; z[i1 * n + j1] = s11; z[i1 * n + j2] = s12;
  z[i2 * n + j] = s20; z[i2 * n + j1] = s21; z[i2 * n + j2] = s22;
}

function sums(
  z: Float64Array,
  x: Float64Array,
  y: Float64Array,
  d: number,
  isSquared: boolean,
): void {
  const [m, n] = [(x.length / d) | 0, (y.length / d) | 0];
  const block = 3 * Math.ceil(BLOCK_ENTRIES / d / 3);
  for (let start = 0; start < n; start += block) {
    const end = Math.min(start + block, n);
    for (let i = 0; i < m; i += 3) {
      for (let j = start; j < end; j += 3) tile(z, x, y, m, n, d, i, j, isSquared);
    }
  }
}

export const sqeuclidean: Distances = (z, x, y, d) => sums(z, x, y, d, true);
export const cityblock: Distances = (z, x, y, d) => sums(z, x, y, d, false);

/** The distance between the points at x[i] and y[j], with no overflow or underflow on the way. */
function scaledDistance(x: Float64Array, i: number, y: Float64Array, j: number, d: number): number {
  let largest = 0;
  for (let k = 0; k < d; k++) largest = Math.max(largest, Math.abs(x[i + k] - y[j + k]));
  if (largest === 0 || largest === Infinity) return largest;
  let sum = 0;
  for (let k = 0; k < d; k++) sum += square((x[i + k] - y[j + k]) / largest);
  return largest * Math.sqrt(sum);
}

export const euclidean: Distances = (z, x, y, d) => {
  sums(z, x, y, d, true);
  for (let i = 0, at = 0; i < x.length; i += d) {
    for (let j = 0; j < y.length; j += d, at++) {
      const isUnsafe = z[at] < SAFE_SUM || z[at] === Infinity;
      z[at] = isUnsafe ? scaledDistance(x, i, y, j, d) : Math.sqrt(z[at]);
    }
  }
};

/** Each point over its length. The origin becomes NaN. */
function directions(x: Float64Array, d: number): Float64Array {
  const [unit, origin] = [new Float64Array(x.length), new Float64Array(d)];
  for (let i = 0; i < x.length; i += d) {
    let largest = 0;
    for (let k = i; k < i + d; k++) largest = Math.max(largest, Math.abs(x[k]));
    for (let k = i; k < i + d; k++) unit[k] = x[k] / largest;
    const length = scaledDistance(unit, i, origin, 0, d);
    for (let k = i; k < i + d; k++) unit[k] /= length;
  }
  return unit;
}

/** For unit vectors 1 − u·v = |u − v|² / 2, which does not cancel at small angles. */
export const cosine: Distances = (z, x, y, d) => {
  sums(z, directions(x, d), directions(y, d), d, true);
  for (let at = 0; at < z.length; at++) z[at] = Math.min(z[at] / 2, 2);
};

/** `cityblock` for complex points, whose d entries are real and imaginary parts in turn. */
export const complexCityblock: Distances = (z, x, y, d) => {
  for (let i = 0, at = 0; i < x.length; i += d) {
    for (let j = 0; j < y.length; j += d, at++) {
      let sum = 0;
      for (let k = 0; k < d; k += 2)
        sum += modulus(x[i + k] - y[j + k], x[i + k + 1] - y[j + k + 1]);
      z[at] = sum;
    }
  }
};
