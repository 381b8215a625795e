// Seeded operands. A tensor is { data, shape, dtype }: row-major, with complex parts interleaved.

export const widthOf = (dtype) => (dtype.startsWith('complex') ? 2 : 1);
export const isSingle = (dtype) => dtype === 'float32' || dtype === 'complex64';
export const typedArrayOf = (dtype) => (isSingle(dtype) ? Float32Array : Float64Array);
export const isStack = (shape) => shape.length === 3;

/** How many matrices a case's operands have in their stack: 1 if there is none. */
export const stackLengthOf = (operands) => operands.find((x) => isStack(x.shape))?.shape[0] ?? 1;

/** The rows and columns of one matrix of an operand. A vector is a column. */
export const coreOf = (shape) => (shape.length === 1 ? [shape[0], 1] : shape.slice(-2));

/** Entries uniform in (-1, 1), from the Park-Miller generator. */
export function uniform(shape, dtype, seed) {
  const data = new (typedArrayOf(dtype))(shape.reduce((a, b) => a * b, widthOf(dtype)));
  const modulus = 2 ** 31 - 1;
  let state = seed * 123_456_789;
  for (let i = 0; i < data.length; i++) {
    state *= 48_271;
    state -= Math.floor(state / modulus) * modulus;
    data[i] = (2 * state) / modulus - 1;
  }
  return { data, shape, dtype };
}

/** Makes a real matrix x into x (I - 2 v vᵀ), or (I - 2 v vᵀ) x, for a random unit vector v. */
function reflect({ data, shape: [m, n] }, isLeft, seed) {
  const v = uniform([isLeft ? m : n], 'float64', seed).data;
  const factor = 2 / v.reduce((sum, x) => sum + x * x, 0);
  const w = new Float64Array(isLeft ? n : m);
  for (let i = 0; i < m; i++) {
    for (let j = 0; j < n; j++) w[isLeft ? j : i] += factor * v[isLeft ? i : j] * data[i * n + j];
  }
  for (let i = 0; i < m; i++) {
    for (let j = 0; j < n; j++) data[i * n + j] -= isLeft ? v[i] * w[j] : w[i] * v[j];
  }
}

/** Entries from the standard normal distribution, by the Box-Muller transform. */
export function gaussian(shape, dtype, seed) {
  const [radii, angles] = [0, 1].map((i) => uniform(shape, dtype, seed + i).data);
  const normal = (x, i) => Math.sqrt(-2 * Math.log(Math.abs(x))) * Math.cos(Math.PI * angles[i]);
  return { data: radii.map(normal), shape, dtype };
}

/** Replaces each entry x of a real matrix, or of each in a stack, by `entry(x, row, column, at)`. */
export function rewrite(tensor, entry) {
  const [m, n] = coreOf(tensor.shape);
  const { data } = tensor;
  for (let at = 0; at < data.length; at++) {
    data[at] = entry(data[at], Math.floor(at / n) % m, at % n, at);
  }
  return tensor;
}

/** Each turns real uniform operands into those of its kind, in place. n is the first one's width. */
const KINDS = {
  symmetric: ([a], n) => rewrite(a, (x, i, j, at) => (j > i ? a.data[at + (j - i) * (n - 1)] : x)),
  /** With eigenvalues in the right half-plane. */
  shifted: ([a], n) => rewrite(a, (x, i, j) => (i === j ? x + 2 * Math.sqrt(n) : x)),
  definite: (operands, n) => ['symmetric', 'shifted'].forEach((kind) => KINDS[kind](operands, n)),
  triangular: ([a], n) => KINDS.shifted([rewrite(a, (x, i, j) => (j < i ? 0 : x))], n),
  positive: ([a]) => rewrite(a, (x) => Math.exp(10 * x)),
  /** A filter's transition matrix is near the identity. */
  transition: ([a]) => rewrite(a, (x, i, j) => x / 20 + (i === j ? 0.9 : 0)),
  gaussian: ([a]) => a.data.set(gaussian(a.shape, a.dtype, 1).data),
  /** Singular values 1/i. A Krylov method sees only the values, so two reflections are enough. */
  harmonic([a]) {
    rewrite(a, (_, i, j) => (i === j ? 1 / (i + 1) : 0));
    reflect(a, true, 1);
    reflect(a, false, 2);
  },
  /** An orthogonal matrix and an upper triangular one. */
  factors([q, r], n) {
    rewrite(q, (_, i, j) => Number(i === j));
    reflect(q, true, 1);
    KINDS.triangular([r], n);
  },
};

/** @param {import('./cases.mjs').Case} spec */
export function operandsOf({ shapes, dtype, kind, operands: make }) {
  if (make) return make();
  const operands = shapes.map((shape, i) => uniform(shape, dtype, i + 1));
  if (kind) KINDS[kind](operands, shapes[0].at(-1));
  return operands;
}

/** Part `index` of `count` equal parts of a typed array. */
export function partOf(data, index, count) {
  const length = data.length / count;
  return data.subarray(index * length, (index + 1) * length);
}

/** Matrix `index` of a stack. An operand that is no stack is shared by all. */
export function matrixOf({ data, shape, dtype }, index) {
  if (!isStack(shape)) return { data, shape, dtype };
  return { data: partOf(data, index, shape[0]), shape: shape.slice(1), dtype };
}

/**
 * Complex eigenvalues and row-major eigenvectors from their real form, in which two neighbouring
 * columns hold the real and imaginary parts of a conjugate pair.
 */
export function unpackEigenpairs(re, im, packed) {
  const n = re.length;
  const values = Float64Array.from({ length: 2 * n }, (_, i) => (i % 2 ? im : re)[i >> 1]);
  const vectors = new Float64Array(2 * n * n);
  for (let at = 0; at < n * n; at++) {
    const sign = Math.sign(im[at % n]);
    const first = sign < 0 ? at - 1 : at;
    vectors[2 * at] = packed[first];
    vectors[2 * at + 1] = sign && sign * packed[first + 1];
  }
  return [values, vectors];
}
