// Seeded test matrices, and checks that use none of the native code under test. The checks run
// very often, so they use node:assert, which costs far less than `expect`.
import assert from 'node:assert/strict';
import { asarray, eye, zeros } from 'lnarray';

export const DTYPES = ['float32', 'float64', 'complex64', 'complex128'] as const;

/** Whether this is the full run, which adds the cases that take too long for `npm test`. */
export const IS_FULL = Boolean(process.env.LNARRAY_FULL);

/** The dtypes of a costly test. Short of the full run, one is real and double, one complex and single. */
export const SAMPLED_DTYPES = IS_FULL ? DTYPES : (['float64', 'complex64'] as const);

export const PREFIXES = { float32: 's', float64: 'd', complex64: 'c', complex128: 'z' };

/** Every `ord` of a matrix norm. */
export const MATRIX_ORDERS = ['fro', 'nuc', 1, -1, 2, -2, Infinity, -Infinity];

/** LAPACK's own threshold for a residual divided by n·eps. */
export const THRESHOLD = 30;

export const isComplex = (dtype) => dtype.startsWith('complex');
export const isSingle = (dtype) => dtype === 'float32' || dtype === 'complex64';
export const epsOf = (dtype) => (isSingle(dtype) ? 2 ** -23 : 2 ** -52);
export const realOf = (dtype) => (isSingle(dtype) ? 'float32' : 'float64');

/** A function that gives numbers spread evenly over (-1, 1). */
export function numbers(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  const next = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state >>> 0;
  };
  return () => (next() + next() / 2 ** 32) / 2 ** 31 - 1;
}

/** An array with real and imaginary parts spread evenly over (-1, 1). */
export function randomArray(shape, dtype = 'float64', seed = 1) {
  const a = zeros(shape, { dtype });
  const next = numbers(seed);
  for (let i = 0; i < a.data.length; i++) a.data[i] = next();
  return a;
}

/** `a` in double precision. */
export const wide = (a) => a.astype(isComplex(a.dtype) ? 'complex128' : 'float64');

/** The largest magnitude of an entry. */
export const peak = (a) => asarray(a).abs().max().item();

/** The largest error of an entry over the largest entry of `expected`, in epsilons of `actual`. */
export function peakError(actual, expected) {
  const wanted = wide(asarray(expected));
  return peak(wide(actual).sub(wanted)) / peak(wanted) / epsOf(actual.dtype);
}

function realDot(length, x, i, y, j, z, at) {
  let sum = 0;
  for (const end = i + length; i < end; i++, j++) sum += x[i] * y[j];
  z[at] = sum;
}

function complexDot(length, x, i, y, j, z, at) {
  let re = 0;
  let im = 0;
  for (const end = i + length; i < end; i += 2, j += 2) {
    re += x[i] * y[j] - x[i + 1] * y[j + 1];
    im += x[i] * y[j + 1] + x[i + 1] * y[j];
  }
  z[at] = re;
  z[at + 1] = im;
}

function multiplyTwo(a, b) {
  const [m, k, n] = [...a.shape.slice(-2), b.shape.at(-1)];
  assert.equal(b.shape.at(-2), k);
  const stack = zeros(a.shape.slice(0, -2)).add(zeros(b.shape.slice(0, -2))).shape;
  const dtype = isComplex(a.dtype) || isComplex(b.dtype) ? 'complex128' : 'float64';
  const zero = zeros([...stack, 1, 1], { dtype });
  const [x, y] = [a, b.t].map((z) => zero.add(z).toTypedArray());
  const c = zeros([...stack, m, n], { dtype });
  const [dot, width] = isComplex(dtype) ? [complexDot, 2] : [realDot, 1];
  const length = k * width;
  for (let row = 0, rows = c.size / n, z = c.data; row < rows; row++) {
    const first = Math.floor(row / m) * n;
    for (let j = 0; j < n; j++) {
      dot(length, x, row * length, y, (first + j) * length, z, (row * n + j) * width);
    }
  }
  return c;
}

/** The product of stacks of matrices, by plain loops in double precision. */
export const multiply = (...factors) => factors.map((a) => asarray(a)).reduce(multiplyTwo);

/** The 1-norm of each matrix. */
export function norm1(a) {
  if (a.shape.at(-1) === 0) return zeros(a.shape.slice(0, -2));
  return wide(a).abs().sum({ axis: -2 }).max({ axis: -1 });
}

/** The largest ‖error‖ / (‖scale‖ · n · eps) in a stack, where `scale` is one number a matrix. */
export function ratioOf(error, scale, n, dtype) {
  if (error.size === 0) return 0;
  const tiny = isSingle(dtype) ? 2 ** -126 : 2 ** -1022;
  return norm1(error).div(asarray(scale).add(tiny)).max().item() / (Math.max(n, 1) * epsOf(dtype));
}

function expectSmallRatio(ratio) {
  assert(ratio < THRESHOLD, `The scaled error is ${ratio}, and should be below ${THRESHOLD}.`);
}

/** Checks that the factors multiply to `a`, in the manner of LAPACK's tests. */
export function expectProduct(a, ...factors) {
  const product = multiply(...factors);
  assert.deepEqual(product.shape, a.shape);
  const n = Math.max(...a.shape.slice(-2));
  expectSmallRatio(ratioOf(product.sub(a), norm1(a), n, a.dtype));
}

/** Checks that the columns of each matrix are orthonormal. */
export function expectOrthonormal(q) {
  const error = multiply(q.h, q).sub(eye(q.shape.at(-1)));
  expectSmallRatio(ratioOf(error, 1, q.shape.at(-2), q.dtype));
}

/** Checks that a x = b has a small backward error. */
export function expectSolves(a, x, b) {
  const error = multiply(a, x).sub(b);
  expectSmallRatio(ratioOf(error, norm1(a).mul(norm1(x)), a.shape.at(-1), x.dtype));
}

/** Checks that each matrix is zero below its diagonal. */
export function expectUpper(r) {
  const [m, n] = r.shape.slice(-2);
  const below = zeros([m, n]);
  for (let i = 1; i < m; i++) below.data.fill(1, i * n, i * n + Math.min(i, n));
  assert.equal(r.mul(below).abs().sum().item(), 0);
}

/** Checks u, s and vh, full or reduced, against `a`. */
export function expectSvd(a, { u, s, vh }) {
  const k = `:${s.shape.at(-1)}`;
  expectProduct(a, wide(u.slice('...', k)).mul(s.r), vh.slice('...', k, ':'));
  expectOrthonormal(u);
  expectOrthonormal(vh.h);
  if (s.size > 0) assert(s.min().item() >= 0, 'A singular value is negative or NaN.');
  const steps = s.slice('...', '1:').sub(s.slice('...', ':-1'));
  if (steps.size > 0) assert(steps.max().item() <= 0, 'The singular values are out of order.');
}

/** `a` with the swaps of `lu` applied to its rows. */
export function swapRows(a, piv) {
  if (a.size === 0) return a;
  const result = a.copy();
  const swaps = piv.reshape(-1, piv.shape.at(-1)).toArray();
  [...result.reshape(-1, ...a.shape.slice(-2))].forEach((matrix, item) => {
    swaps[item].forEach((other, i) => {
      const row = matrix.slice(i).copy();
      matrix.set(i, matrix.slice(other));
      matrix.set(other, row);
    });
  });
  return result;
}

/** Checks that two arrays have the same dtype, shape and values, with NaN equal to NaN. */
export function expectSame(actual, expected) {
  assert.deepEqual([actual.dtype, ...actual.shape], [expected.dtype, ...expected.shape]);
  const [x, y] = [actual.toTypedArray(), expected.toTypedArray()];
  const at = x.findIndex((value, i) => value !== y[i] && !Object.is(value, y[i]));
  if (at >= 0) assert.fail(`Entry ${at} is ${x[at]}, and should be ${y[at]}.`);
}

/** The same values as `a` in other layouts: column-major, reversed, and with gaps. */
export function layoutsOf(a) {
  const every = (spec) => a.shape.map(() => spec);
  const spread = zeros(
    a.shape.map((n) => 2 * n + 1),
    { dtype: a.dtype },
  ).slice(...every('1::2'));
  spread.set('...', a);
  return [
    a.t.copy().t,
    a
      .slice(...every('::-1'))
      .copy()
      .slice(...every('::-1')),
    spread,
  ];
}

/** The error that `call` throws. */
export function errorOf(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error('The call threw nothing.');
}
