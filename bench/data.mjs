// Seeded operands. A tensor is { data, shape, dtype }: row-major, with complex parts interleaved.

export const widthOf = (dtype) => (dtype.startsWith('complex') ? 2 : 1);
export const isSingle = (dtype) => dtype === 'float32' || dtype === 'complex64';
export const typedArrayOf = (dtype) => (isSingle(dtype) ? Float32Array : Float64Array);
export const isStack = (shape) => shape.length === 3;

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

/** Real matrices of each `kind`. */
const KINDS = {
  /** A Krylov method from a random start sees only the values, so two reflections are enough. */
  harmonic([m, n], dtype) {
    const a = { data: new (typedArrayOf(dtype))(m * n), shape: [m, n], dtype };
    for (let i = 0; i < n; i++) a.data[i * n + i] = 1 / (i + 1);
    reflect(a, true, 1);
    reflect(a, false, 2);
    return a;
  },
  gaussian(shape, dtype) {
    const [radii, angles] = [1, 2].map((seed) => uniform(shape, dtype, seed).data);
    const normal = (x, i) => Math.sqrt(-2 * Math.log(Math.abs(x))) * Math.cos(Math.PI * angles[i]);
    return { data: radii.map(normal), shape, dtype };
  },
};

/** @param {import('./cases.mjs').Case} spec */
export function operandsOf({ op, shapes, dtype, kind }) {
  if (kind) return [KINDS[kind](shapes[0], dtype)];
  const operands = shapes.map((shape, i) => uniform(shape, dtype, i + 1));
  const [{ data, shape }] = operands;
  const n = shape.at(-1);
  for (let at = 0; ['eigh', 'lowest'].includes(op) && at < data.length; at += n * n) {
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < i; j++) data[at + j * n + i] = data[at + i * n + j];
    }
  }
  if (op === 'log') data.forEach((x, i) => (data[i] = Math.exp(10 * x)));
  // These need eigenvalues in the right half-plane.
  if (op === 'sqrtm' || op === 'lyapunov') {
    data.forEach((x, i) => (data[i] = (i % (n * n)) % (n + 1) ? x : x + 2 * Math.sqrt(n)));
  }
  // A filter's transition matrix is near the identity.
  if (op.startsWith('kalman')) data.forEach((x, i) => (data[i] = x / 20 + (i % (n + 1) ? 0 : 0.9)));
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
