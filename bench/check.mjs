// Checks an answer by its residuals. Each identity is applied to a random vector, which costs O(n²).
import { coreOf, isSingle, uniform } from './data.mjs';

/** A matrix of interleaved complex entries, from real or complex ones. */
function matrix(values, rows, cols = 1) {
  const size = rows * cols;
  if (values.length === 2 * size) return { rows, cols, data: values };
  if (values.length !== size) throw new Error(`${values.length} values for ${rows}x${cols}`);
  const data = new Float64Array(2 * size);
  for (let i = 0; i < size; i++) data[2 * i] = values[i];
  return { rows, cols, data };
}

/** M x, or Mᴴ x. */
function apply({ rows, cols, data }, x, adjoint = false) {
  const y = new Float64Array(2 * (adjoint ? cols : rows));
  for (let i = 0, at = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++, at += 2) {
      const re = data[at];
      const im = adjoint ? -data[at + 1] : data[at + 1];
      const to = 2 * (adjoint ? j : i);
      const from = 2 * (adjoint ? i : j);
      y[to] += re * x[from] - im * x[from + 1];
      y[to + 1] += re * x[from + 1] + im * x[from];
    }
  }
  return y;
}

/** diag(d) x. */
const scale = ({ data: d }, x) =>
  x.map((_, i) => (i % 2 ? d[i - 1] * x[i] + d[i] * x[i - 1] : d[i] * x[i] - d[i + 1] * x[i + 1]));

function distance(x, y) {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += (x[i] - (y ? y[i] : 0)) ** 2;
  return Math.sqrt(sum);
}

const norm = (x) => distance(x);
const probe = (n) => uniform([n], 'complex128', 7).data;

const plus = (x, y) => x.map((value, i) => value + y[i]);

/** How far the product of `factors` is from `target`, relative to `size`. */
function mismatch(factors, target, size = norm(target.data)) {
  const x = probe(target.cols);
  const product = factors.reduceRight(
    (y, factor) => (factor.diagonal ? scale(factor.diagonal, y) : apply(factor, y)),
    x,
  );
  return distance(product, apply(target, x)) / size;
}

/** How far the columns are from orthonormal. */
function skew(q) {
  const x = probe(q.cols);
  return distance(apply(q, apply(q, x), true), x) / norm(x);
}

/** How far a matrix is from upper triangular. */
const below = ({ data, cols }) =>
  norm(data.filter((_, i) => (i >> 1) % cols < Math.floor((i >> 1) / cols))) / norm(data);

/** A V = V diag(w), and the eigenvalues sum to the trace, so that none is left out. */
function eigenpairs(a, w, v) {
  const x = probe(v.cols);
  const vx = apply(v, x);
  let excess = 0;
  for (let i = 0; i < a.rows; i++) excess += w.data[2 * i] - a.data[2 * i * (a.cols + 1)];
  const size = norm(a.data);
  return [distance(apply(a, vx), apply(v, scale(w, x))) / (size * norm(vx)), excess / size];
}

/** The determinant of a small real matrix, by cofactors. */
function determinant(rows) {
  if (rows.length === 0) return 1;
  const minor = (j) => determinant(rows.slice(1).map((row) => row.filter((_, k) => k !== j)));
  return rows[0].reduce((sum, entry, j) => sum + (-1) ** j * entry * minor(j), 0);
}

/** For each operation, the relative errors of its results. No matrix here is wider than tall. */
const ERRORS = {
  svd([a], [left, s, right]) {
    const [u, vh] = [matrix(left, a.rows, a.cols), matrix(right, a.cols, a.cols)];
    const negative = Math.min(0, ...s);
    return [mismatch([u, { diagonal: matrix(s, a.cols) }, vh], a), skew(u), skew(vh), negative];
  },
  /** Both residuals of the triplets. Where the values are known, they must be the largest. */
  svds([a], [left, s, right], { kind }) {
    const k = s.length;
    const [u, vh, values] = [matrix(left, a.rows, k), matrix(right, k, a.cols), matrix(s, k)];
    const [x, largest] = [probe(k), Math.max(...s)];
    const [ux, vx, sx] = [apply(u, x), apply(vh, x, true), scale(values, x)];
    const descending = s.toSorted((p, q) => q - p);
    return [
      distance(apply(a, vx), apply(u, sx)) / largest,
      distance(apply(a, ux, true), apply(vh, sx, true)) / largest,
      skew(u),
      distance(apply(vh, vx), x),
      ...(kind === 'harmonic' ? descending.map((value, i) => value - 1 / (i + 1)) : []),
    ];
  },
  qr([a], [left, right]) {
    const [q, r] = [matrix(left, a.rows, a.cols), matrix(right, a.cols, a.cols)];
    return [mismatch([q, r], a), skew(q), below(r)];
  },
  /** The rows of vh are eigenvectors of aᴴ a, with the eigenvalues s². */
  svdVh([a], [s, right]) {
    const [vh, values, x] = [matrix(right, a.cols, a.cols), matrix(s, a.cols), probe(a.cols)];
    const gram = apply(a, apply(a, apply(vh, x, true)), true);
    const expected = apply(vh, scale(values, scale(values, x)), true);
    return [distance(gram, expected) / norm(gram), skew(vh)];
  },
  qrUpdate([q, r, u, v], results) {
    const [q1, r1] = results.map((values) => matrix(values, r.rows, r.cols));
    const x = probe(r.cols);
    const expected = plus(apply(q, apply(r, x)), apply(u, apply(v, x, true)));
    return [distance(apply(q1, apply(r1, x)), expected) / norm(expected), skew(q1), below(r1)];
  },
  cholesky([a], [values]) {
    const [l, x] = [matrix(values, a.rows, a.rows), probe(a.rows)];
    return [distance(apply(l, apply(l, x, true)), apply(a, x)) / norm(a.data)];
  },
  solve: ([a, b], [x]) => [mismatch([a, matrix(x, b.rows, b.cols)], b, norm(a.data) * norm(x))],
  inv([a], [x]) {
    const identity = Float64Array.from({ length: a.cols ** 2 }, (_, i) =>
      i % (a.cols + 1) ? 0 : 1,
    );
    return ERRORS.solve([a, matrix(identity, a.rows, a.cols)], [x]);
  },
  matmul: ([a, b], [c]) => [
    mismatch([a, b], matrix(c, a.rows, b.cols), norm(a.data) * norm(b.data)),
  ],
  det([a], [[det]]) {
    const rows = Array.from({ length: a.rows }, (_, i) =>
      Array.from({ length: a.cols }, (_, j) => a.data[2 * (i * a.cols + j)]),
    );
    return [(det - determinant(rows)) / rows.reduce((bound, row) => bound * norm(row), 1)];
  },
  eig: ([a], [w, v]) => eigenpairs(a, matrix(w, a.rows), matrix(v, a.rows, a.rows)),
  eigh: ([a], [w, v]) => [...ERRORS.eig([a], [w, v]), skew(matrix(v, a.rows, a.rows))],
  einsum: (operands, results) => ERRORS.matmul(operands, results),
  invOut: (operands, results) => ERRORS.inv(operands, results),
  gram([a], [c]) {
    const x = probe(a.rows);
    const product = apply(a, apply(a, x, true));
    return [distance(product, apply(matrix(c, a.rows, a.rows), x)) / norm(product)];
  },
  /** How far the first, second and fourth moments lie beyond five standard errors. */
  normal: (_, [x]) =>
    [
      [1, 0, 1],
      [2, 1, 2],
      [4, 3, 96],
    ].map(([power, expected, variance]) => {
      const moment = x.reduce((sum, value) => sum + value ** power, 0) / x.length;
      return Math.max(0, Math.abs(moment - expected) - 5 * Math.sqrt(variance / x.length));
    }),
  tridiagonal([ab, b], [x]) {
    const term = (k, j) => (j < 0 || j >= x.length ? 0 : ab.data[2 * (k * x.length + j)] * x[j]);
    const errors = x.map((_, i) => term(0, i + 1) + term(1, i) + term(2, i - 1) - b.data[2 * i]);
    return [norm(errors) / norm(x)];
  },
  sqrtm: ([a], [x]) => [mismatch(Array(2).fill(matrix(x, a.rows, a.rows)), a)],
  lyapunov([a, q], [values]) {
    const [x, y] = [matrix(values, a.rows, a.rows), probe(a.rows)];
    const sides = plus(apply(a, apply(x, y)), apply(x, apply(a, y, true)));
    return [distance(sides, apply(q, y)) / (norm(a.data) * norm(values))];
  },
  riccati([a, b], [values]) {
    const [x, y] = [matrix(values, a.rows, a.rows), probe(a.rows)];
    const linear = plus(plus(apply(a, apply(x, y), true), apply(x, apply(a, y))), y);
    const quadratic = apply(x, apply(b, apply(b, apply(x, y), true)));
    return [distance(linear, quadratic) / (norm(b.data) * norm(values)) ** 2];
  },
  lowest([a], [w, values]) {
    const v = matrix(values, a.rows, w.length);
    return [eigenpairs(a, matrix(w, w.length), v)[0], skew(v)];
  },
};

/** Whether a case's answer can be checked without NumPy's. */
export const hasResidual = ({ op }) => op in ERRORS;

const differences = (results, expected) =>
  expected.map((part, i) =>
    part.length === results[i]?.length ? distance(part, results[i]) / norm(part) : NaN,
  );

/**
 * Says what is wrong with the results for one matrix, if anything. The bar is half the digits of
 * the dtype: it tells a right answer from a wrong one, and does not rank accuracy.
 * @param {import('./cases.mjs').Case} spec
 * @param {{ data: ArrayLike<number>, shape: number[] }[]} operands
 * @param {Float64Array[]} results Row-major, real or interleaved complex.
 * @param {Float64Array[]} [expected] NumPy's results, for a case that has no residual.
 * @returns {string | undefined}
 */
export function faultOf(spec, operands, results, expected) {
  const { op, dtype } = spec;
  const matrices = () => operands.map(({ data, shape }) => matrix(data, ...coreOf(shape)));
  try {
    const errors = ERRORS[op]?.(matrices(), results, spec) ?? differences(results, expected);
    const worst = Math.max(0, ...errors.map(Math.abs));
    const epsilon = isSingle(dtype) ? 2 ** -23 : 2 ** -52;
    return worst <= Math.sqrt(epsilon) ? undefined : `a residual of ${worst.toPrecision(2)}`;
  } catch (error) {
    return error.message;
  }
}
