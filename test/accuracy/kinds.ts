// Matrices of the kinds that LAPACK's own tests use, and a few that they leave out.
import { eye, zeros } from 'lnarray';
import { epsOf, isComplex, isSingle, numbers, randomArray, wide } from '../support/matrices.js';

/** The powers of two just below overflow, and at the least normal and the least subnormal number. */
export const rangeOf = (dtype) =>
  isSingle(dtype)
    ? { huge: 2 ** 127, tiny: 2 ** -126, least: 2 ** -149 }
    : { huge: 2 ** 1023, tiny: 2 ** -1022, least: 2 ** -1074 };

/** The matrix whose entry (i, j) is `entry(i, j)`. */
export function tabulate(m, n, entry, dtype = 'float64') {
  const a = zeros([m, n]);
  for (let i = 0; i < m * n; i++) a.data[i] = entry(Math.floor(i / n), i % n);
  return a.astype(dtype);
}

/** `a` times a seeded product of reflections, by plain arithmetic. */
function reflected(a, dtype, seed) {
  for (let step = 0; step < 3 && a.size > 0; step++) {
    const v = wide(randomArray([a.shape[0], 1], dtype, seed + step));
    const weights = v.conj().mul(a).sum({ axis: 0 });
    a = a.sub(v.mul(weights).mul(2 / v.conj().mul(v).real.sum().item()));
  }
  return a;
}

/**
 * A dense matrix with the given singular values, in double precision. With `hermitian` they are its
 * eigenvalues.
 */
export function withSpectrum(m, n, values, dtype, hermitian = false) {
  const diagonal = tabulate(m, n, (i, j) => (i === j ? values[i] : 0));
  return reflected(reflected(diagonal, dtype, 10).h, dtype, hermitian ? 10 : 20).h;
}

/** Wilkinson's matrix, whose last column doubles at each step of Gaussian elimination. */
export const growing = (n, dtype) =>
  tabulate(n, n, (i, j) => (i === j || j === n - 1 ? 1 : j < i ? -1 : 0), dtype);

/**
 * One m by n matrix of each kind. Each has a `name`, the matrix `a`, and a power of two `unit` by
 * which it is divided before any check, so that no check overflows. `values` are its singular
 * values over `unit`, where they are known. It is `regular` if it is well conditioned.
 */
export function kindsOf(m, n, dtype) {
  const k = Math.min(m, n);
  const eps = epsOf(dtype);
  const { huge, tiny } = rangeOf(dtype);
  const next = numbers(m + 1000 * n);
  const random = wide(randomArray([m, n], dtype, m + n));
  const spectrum = (value, regular) => {
    const values = Array.from({ length: k }, (_, i) => value(i / Math.max(k - 1, 1), i));
    return { a: withSpectrum(m, n, values, dtype), values, regular };
  };
  const weighted = (weight) => ({ a: random.mul(tabulate(m, n, weight)) });
  const even = spectrum((t) => 1 - t / 2, true);
  const phase = isComplex(dtype) ? { re: 0.6, im: 0.8 } : -1;
  const kinds = {
    zero: { a: zeros([m, n]), values: Array(k).fill(0) },
    'negative zero': { a: zeros([m, n]).neg(), values: Array(k).fill(0) },
    identity: { a: tabulate(m, n, (i, j) => +(i === j)), values: Array(k).fill(1), regular: true },
    random: { a: random },
    'even spectrum': even,
    'geometric spectrum': spectrum((t) => eps ** t),
    'cluster at 1': spectrum((t, i) => 1 + 3 * eps * (k - i), true),
    'cluster at eps': spectrum((t) => (t === 0 ? 1 : eps)),
    'half rank': spectrum((t) => (t < 0.5 ? 1 - t : 0)),
    constant: { a: zeros([m, n]).add(phase) },
    'Jordan block': { a: tabulate(m, n, (i, j) => +(j === i + 1)).mul(phase) },
    cycle: { a: tabulate(m, n, (i, j) => +(j === (i + 1) % n)).mul(phase) },
    'graded rows': weighted((i) => eps ** ((2 * i) / m)),
    'graded columns': weighted((_, j) => eps ** (2 - (2 * j) / n)),
    'graded into underflow': weighted((i, j) => tiny ** ((1.2 * (i + j)) / (m + n))),
    'huge beside tiny': {
      ...weighted((i, j) => +(next() < 0 || i + j === 0)),
      unit: huge / 512,
      rest: tiny,
    },
    'at overflow': { ...even, unit: huge },
    'near overflow': { ...even, unit: huge / 32 },
    'squares overflow': { ...even, unit: 2 ** (isSingle(dtype) ? 64 : 512) },
    'squares underflow': { ...even, unit: Math.sqrt(tiny) },
    'near underflow': { ...even, unit: tiny / eps },
    subnormal: { a: even.a, unit: tiny / 16, regular: true },
  };
  return Object.entries(kinds).map(([name, { a, unit = 1, rest, ...facts }]) => {
    const scaled = unit === 1 ? a : a.mul(unit);
    return {
      name,
      a: (rest ? scaled.add(random.mul(rest)) : scaled).astype(dtype),
      unit,
      ...facts,
    };
  });
}

/** A Hermitian matrix made from a square one, without overflow. */
export const hermitianPart = (a) => a.div(2).add(a.h.div(2));

/** Such a matrix with enough added to its diagonal to be positive definite. */
export function definite({ a, unit }) {
  const h = hermitianPart(wide(a).div(unit));
  const bound = h.abs().sum({ axis: 0 }).max().item() || 1;
  const shifted = h.div(bound).add(eye(a.shape[0]).mul(1.25));
  return shifted.div(2).mul(unit).astype(a.dtype);
}
