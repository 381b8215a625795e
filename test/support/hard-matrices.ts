// Ordinary matrices that are singular, nearly so, or badly scaled.
import { array, eye, matmul } from 'lnarray';
import { isComplex, numbers, randomArray } from './matrices.js';

/** The float64 matrix of order n with the entries f(i, j). */
export const fromEntries = (n, f) =>
  array(Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => f(i, j))));

/** `a` in a dtype. If that is complex, its rows are turned by powers of i, which is exact. */
export function inDType(a, dtype) {
  if (!isComplex(dtype)) return a.astype(dtype);
  const turn = (i) => [{ re: [1, 0, -1, 0][i % 4], im: [0, 1, 0, -1][i % 4] }];
  return a.mul(array(Array.from({ length: a.shape.at(-2) }, (_, i) => turn(i)))).astype(dtype);
}

/** The unit upper triangle of −1s. Its pivots are all 1, and its condition number is n 2ⁿ⁻¹. */
export const minusOnes = (n) => fromEntries(n, (i, j) => (i === j ? 1 : j > i ? -1 : 0));

/** Kahan's upper triangle, which pivoting does not show to be nearly singular. */
export const kahan = (n, angle = 1) =>
  fromEntries(n, (i, j) => Math.sin(angle) ** i * (i === j ? 1 : j > i ? -Math.cos(angle) : 0));

/** A matrix of small integers with rank n − 1. */
export function singularIntegers(n, seed) {
  const factor = (shape, own) =>
    array(
      randomArray(shape, 'float64', own)
        .mul(4)
        .toArray()
        .map((row) => row.map(Math.round)),
    );
  return matmul(factor([n, n - 1], 2 * seed), factor([n - 1, n], 2 * seed + 1));
}

/** The Laplacian of a graph with random weights, in which i and j are joined up to `reach` apart. */
export function laplacian(n, reach, seed) {
  const next = numbers(seed);
  const half = fromEntries(n, (i, j) => (j > i && j - i <= reach ? 1.1 + next() : 0));
  const weights = half.add(half.t);
  return eye(n)
    .mul(weights.sum({ axis: 0 }))
    .sub(weights);
}

/**
 * I − p for a random Markov chain p. Each diagonal entry is the sum of the others in its row: 1 − pᵢᵢ
 * can cancel, and leave a row that is many epsilons from singular.
 */
export function markov(n, seed) {
  const weights = randomArray([n, n], 'float64', seed).add(1);
  const leaving = weights.div(weights.sum({ axis: 1, keepdims: true })).mul(eye(n).neg().add(1));
  return eye(n)
    .mul(leaving.sum({ axis: 1 }))
    .sub(leaving);
}

/** The scatter matrix of n variables from fewer samples. */
export function shortCovariance(n, seed) {
  const samples = randomArray([Math.ceil(n / 2), n], 'float64', seed);
  return matmul(samples.t, samples);
}

/** A random matrix with a dominant diagonal, and this many diagonals below and above it. */
export function dominant(n, below, above, dtype = 'float64', seed = 1) {
  const inBand = fromEntries(n, (i, j) => Number(i - j <= below && j - i <= above));
  const weight = 1.5 * Math.min(below + above + 1, n);
  return randomArray([n, n], dtype, seed).mul(inBand).add(eye(n).mul(weight)).astype(dtype);
}

/** n scale factors, spread over 10^±digits. */
export function units(n, digits, seed) {
  const next = numbers(seed);
  return array(Array.from({ length: n }, () => 10 ** (digits * next())));
}

/** `a` with its rows and columns in random units. */
export const inUnits = (a, digits, seed) =>
  a
    .mul(units(a.shape[0], digits, 2 * seed).c)
    .mul(units(a.shape[0], digits, 2 * seed + 1))
    .astype(a.dtype);
