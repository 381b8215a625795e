// Small complex matrices in double precision, reused from a pool so that millions can be judged.
import { isComplex } from '../../support/matrices.js';

export interface Dense {
  rows: number;
  cols: number;
  /** Row-major, with the real and imaginary parts of each entry side by side. */
  parts: Float64Array;
}

const MAX_ORDER = 32;
const pool = Array.from({ length: 64 }, () => ({
  rows: 0,
  cols: 0,
  parts: new Float64Array(2 * MAX_ORDER ** 2),
}));
let turn = 0;

/** A matrix of junk, which lasts until the pool has gone round. */
export function fresh(rows: number, cols: number): Dense {
  const x = pool[turn++ & 63];
  x.rows = rows;
  x.cols = cols;
  return x;
}

/** A function that gives each matrix of a packed stack, divided by `unit`. A vector is one row. */
export function itemsOf(stack) {
  const { data, shape } = stack;
  const [rows, cols] = [1, 1, ...shape.slice(1)].slice(-2);
  const size = rows * cols;
  const complex = isComplex(stack.dtype);
  return (item: number, unit = 1): Dense => {
    const x = fresh(rows, cols);
    for (let i = 0, at = item * size; i < size; i++, at++) {
      x.parts[2 * i] = data[complex ? 2 * at : at] / unit;
      x.parts[2 * i + 1] = complex ? data[2 * at + 1] / unit : 0;
    }
    return x;
  };
}

export function times(a: Dense, b: Dense): Dense {
  const c = fresh(a.rows, b.cols);
  const [x, y, k, n] = [a.parts, b.parts, a.cols, b.cols];
  for (let i = 0, at = 0; i < a.rows; i++) {
    for (let j = 0; j < n; j++) {
      let re = 0;
      let im = 0;
      for (let p = 2 * i * k, q = 2 * j, end = p + 2 * k; p < end; p += 2, q += 2 * n) {
        re += x[p] * y[q] - x[p + 1] * y[q + 1];
        im += x[p] * y[q + 1] + x[p + 1] * y[q];
      }
      c.parts[at++] = re;
      c.parts[at++] = im;
    }
  }
  return c;
}

export function adjoint({ rows, cols, parts }: Dense): Dense {
  const x = fresh(cols, rows);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++) {
      x.parts[2 * (j * rows + i)] = parts[2 * (i * cols + j)];
      x.parts[2 * (j * rows + i) + 1] = -parts[2 * (i * cols + j) + 1];
    }
  }
  return x;
}

/** The square matrix with the entries of a row on its diagonal, or on the one above that. */
export function diagonal({ cols, parts }: Dense, above = 0): Dense {
  const n = cols + above;
  const x = fresh(n, n);
  for (let i = 0; i < 2 * n * n; i++) x.parts[i] = 0;
  for (let i = 0; i < cols; i++) {
    x.parts[2 * (i * n + i + above)] = parts[2 * i];
    x.parts[2 * (i * n + i + above) + 1] = parts[2 * i + 1];
  }
  return x;
}

/** a + sign · b */
export function plus(a: Dense, b: Dense, sign = 1): Dense {
  const c = fresh(a.rows, a.cols);
  for (let i = 0; i < 2 * a.rows * a.cols; i++) c.parts[i] = a.parts[i] + sign * b.parts[i];
  return c;
}

/** The largest real or imaginary part. NaN wins. */
export function peak({ rows, cols, parts }: Dense): number {
  let largest = 0;
  for (let i = 0; i < 2 * rows * cols; i++) largest = Math.max(largest, Math.abs(parts[i]));
  return largest;
}

export const distance = (a: Dense, b: Dense): number => peak(plus(a, b, -1));

/** How far a square matrix is from the identity, or with `diagonalOnly` its diagonal from ones. */
export function offIdentity({ rows, parts }: Dense, diagonalOnly = false): number {
  let largest = 0;
  for (let i = 0; i < 2 * rows * rows; i++) {
    if (i % (2 * rows + 2) === 0) largest = Math.max(largest, Math.abs(parts[i] - 1));
    else if (!diagonalOnly) largest = Math.max(largest, Math.abs(parts[i]));
  }
  return largest;
}

/** The farthest that an entry of one row is from the nearest entry of another. */
export function stray(a: Dense, b: Dense): number {
  let farthest = 0;
  for (let i = 0; i < 2 * a.cols; i += 2) {
    let nearest = Infinity;
    for (let j = 0; j < 2 * b.cols; j += 2) {
      const gap = Math.abs(a.parts[i] - b.parts[j]) + Math.abs(a.parts[i + 1] - b.parts[j + 1]);
      nearest = Math.min(nearest, gap);
    }
    farthest = Math.max(farthest, nearest);
  }
  return farthest;
}
