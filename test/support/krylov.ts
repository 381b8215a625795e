// Matrices with a given spectrum, and the checks of a few of their vectors.
import { array, eye, linearOperator, qr, solveBanded, zeros } from 'lnarray';
import { expect } from 'vitest';
import { epsOf, isComplex, multiply, randomArray, realOf, wide } from './matrices.js';

/** The bound on every error, in epsilons of the norm. It does not grow with the size. */
export const BOUND = 60;

export const listOf = (n, f) => Array.from({ length: n }, (_, i) => f(i));

export const ascending = (list) => list.toSorted((x, y) => x - y);

const bases = new Map();

function basisOf(m, n, dtype, seed) {
  const kind = isComplex(dtype) ? 'complex128' : 'float64';
  const key = [m, n, kind, seed].join();
  if (!bases.has(key)) bases.set(key, qr(randomArray([m, n], kind, seed)).q);
  return bases.get(key);
}

/** An (m,n) matrix with these singular values. */
export function withSingularValues(m, values, dtype) {
  const n = values.length;
  const scaled = basisOf(m, n, dtype, 1).mul(array(values));
  return scaled.matmul(basisOf(n, n, dtype, 2).h).astype(dtype);
}

/** A Hermitian matrix with these eigenvalues. */
export function withEigenvalues(values, dtype) {
  const q = basisOf(values.length, values.length, dtype, 2);
  const a = q.mul(array(values)).matmul(q.h);
  return a.add(a.h).div(2).astype(dtype);
}

export function operatorOf(a) {
  const { shape, dtype, h } = a;
  return linearOperator({
    shape,
    dtype,
    matmul: (x) => a.matmul(x),
    adjointMatmul: (y) => h.matmul(y),
  });
}

const longest = (x) => Math.sqrt(x.abs().mul(x.abs()).sum({ axis: -2 }).max().item());

function expectColumns(q, dtype) {
  expect(q.dtype).toBe(dtype);
  const error = multiply(q.h, q).sub(eye(q.shape.at(-1)));
  expect(longest(error) / epsOf(dtype), 'orthogonality').toBeLessThan(BOUND);
}

function expectValues(actual, expected, dtype, limit) {
  expect([actual.dtype, actual.shape]).toEqual([realOf(dtype), [expected.length]]);
  expect(wide(actual).sub(array(expected)).abs().max().item(), 'values').toBeLessThanOrEqual(limit);
}

/** Checks a result of `svds` against the leading singular values of `a`. */
export function expectTriplets(a, { u, s, vh }, values, tol = 0) {
  const limit = (tol + BOUND * epsOf(a.dtype)) * values[0];
  expectValues(s, values, a.dtype, limit);
  expect(s.toArray()).toEqual(s.toArray().sort((x, y) => y - x));
  expectColumns(u, a.dtype);
  expectColumns(vh.h, a.dtype);
  expect(longest(multiply(a, vh.h).sub(wide(u).mul(s))), 'a v').toBeLessThanOrEqual(limit);
  expect(longest(multiply(a.h, u).sub(wide(vh.h).mul(s))), 'aᴴ u').toBeLessThanOrEqual(limit);
}

/** Checks a result of `eigsh` against all the eigenvalues of `a`. */
export function expectPairs(a, { eigenvalues: w, eigenvectors: v }, all, k, which = 'LM') {
  const rank = { LM: Math.abs, LA: (x) => x, SA: (x) => -x }[which];
  const wanted = all.toSorted((x, y) => rank(y) - rank(x)).slice(0, k);
  const limit = BOUND * epsOf(a.dtype) * Math.max(...all.map(Math.abs));
  expectValues(w, ascending(wanted), a.dtype, limit);
  expectColumns(v, a.dtype);
  expect(longest(multiply(a, v).sub(wide(v).mul(w))), 'a v').toBeLessThanOrEqual(limit);
}

/**
 * A symmetric band as an operator, with a solver for its shifts. `diagonals[d]` gives entry
 * (i + d, i) as a function of i.
 */
export function bandOperator(n, diagonals, dtype = 'float64') {
  const offsets = Object.keys(diagonals).map(Number);
  const width = Math.max(...offsets);
  const ab = zeros([2 * width + 1, n]);
  for (const d of offsets) {
    for (let i = 0; i + d < n; i++) {
      ab.data[(width + d) * n + i] = ab.data[(width - d) * n + i + d] = diagonals[d](i);
    }
  }
  const matmul = (block) => {
    const result = zeros(block.shape, { dtype });
    const [x, y, step] = [block.data, result.data, block.data.length / n];
    for (const d of offsets) {
      for (let at = 0; at < (n - d) * step; at++) {
        const entry = ab.data[(width + d) * n + Math.floor(at / step)];
        y[at] += entry * x[at + d * step];
        if (d > 0) y[at + d * step] += entry * x[at];
      }
    }
    return result;
  };
  const inverse = (x, shift) => {
    const shifted = ab.copy();
    for (let i = 0; i < n; i++) shifted.data[width * n + i] -= shift;
    return solveBanded([width, width], shifted.astype(dtype), x);
  };
  return { operator: linearOperator({ shape: [n, n], dtype, matmul }), inverse };
}

/** The Laplacian of a p by q grid, as a `bandOperator` with its eigenvalues. */
export function gridLaplacian(p, q, dtype = 'float64') {
  const n = p * q;
  const degree = (i) => [i % p > 0, i % p < p - 1, i >= p, i < n - p].filter(Boolean).length;
  const diagonals = { 0: degree, 1: (i) => (i % p === p - 1 ? 0 : -1), [p]: () => -1 };
  const mode = (i, length) => 4 * Math.sin((i * Math.PI) / (2 * length)) ** 2;
  const values = listOf(n, (i) => mode(i % p, p) + mode(Math.floor(i / p), q));
  return { ...bandOperator(n, diagonals, dtype), values: ascending(values) };
}

/** The operator that solves with a band less a shift. */
export function inverseOperator({ operator: { shape, dtype }, inverse }, shift) {
  const matmul = (x) => inverse(x, shift);
  return linearOperator({ shape, dtype, matmul, adjointMatmul: matmul });
}
