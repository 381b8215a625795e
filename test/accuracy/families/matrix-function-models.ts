// Ordinary matrices whose functions are known without a Schur form: by a closed form or a series.
import * as ln from 'lnarray';
import { isComplex } from '../../support/matrices.js';
import { listOf, matrixOf } from './models.js';
import type { Draws } from './tally.js';

const total = (list) => list.reduce((sum, x) => sum + x, 0);

function shuffled(draw: Draws, n: number): number[] {
  const order = listOf(n, (i) => i);
  for (let i = 1; i < n; i++) {
    const j = draw.integer(0, i);
    [order[i], order[j]] = [order[j], order[i]];
  }
  return order;
}

/**
 * A change of basis that makes a real matrix complex with no rounding, if the dtype is complex. It
 * commutes with every matrix function.
 */
export function phasesFor(draw: Draws, n: number, dtype: string) {
  if (!isComplex(dtype)) return (a) => ln.asarray(a);
  const d = ln.zeros([n], { dtype: 'complex128' });
  for (let i = 0; i < n; i++) d.data[2 * i + draw.integer(0, 1)] = draw.pick([1, -1]);
  const factors = d.c.mul(d.conj());
  return (a) => factors.mul(a);
}

/**
 * The Laplacian of a circulant graph with whole weights and shuffled nodes, and its powers. The
 * graph may be complete, directed or disconnected.
 */
export function circulantLaplacian(draw: Draws, n: number) {
  const [density, isDirected] = [draw.pick([0.2, 0.5, 1]), draw.uniform() < 0.3];
  const heaviest = draw.pick([1, 5]);
  const weights = listOf(n, (d) => (d && draw.uniform() < density ? draw.integer(1, heaviest) : 0));
  for (let d = 1; !isDirected && d < n; d++) weights[n - d] = weights[d];
  const angle = (k, d) => (2 * Math.PI * ((k * d) % n)) / n;
  const spectrum = listOf(n, (k) => [
    total(weights.map((w, d) => w * (1 - Math.cos(angle(k, d))))),
    -total(weights.map((w, d) => w * Math.sin(angle(k, d)))),
  ]);
  const order = shuffled(draw, n);
  const circulant = (row) => matrixOf(n, n, (i, j) => row[(order[j] - order[i] + n) % n]);
  const power = (p) => {
    const polar = spectrum.map(([re, im]) => [Math.hypot(re, im) ** p, p * Math.atan2(im, re)]);
    const entry = (d) => total(polar.map(([r, phase], k) => r * Math.cos(phase - angle(k, d))));
    return circulant(listOf(n, (d) => entry(d) / n));
  };
  return { laplacian: circulant(weights.map((w, d) => (d ? -w : total(weights)))), power };
}

/** The Laplacian of a random graph, which may be weighted, directed or disconnected. */
export function randomLaplacian(draw: Draws, n: number, isDirected: boolean) {
  const [density, spread] = [draw.uniform(0.1, 1), draw.pick([1, 10, 1000])];
  const w = matrixOf(n, n, (i, j) =>
    i !== j && draw.uniform() < density ? draw.logUniform(1 / spread, 1) : 0,
  );
  const weights = isDirected ? w : matrixOf(n, n, (i, j) => w[Math.max(i, j)][Math.min(i, j)]);
  return ln.array(weights.map((row, i) => row.map((x, j) => (i === j ? total(row) : -x))));
}

/**
 * Centred samples x (m,n), scaled so that their covariance is xᴴ x. They are Gaussian, in mixed
 * units, one-hot, or rectified so that some variables are constant.
 */
export function samples(draw: Draws, m: number, n: number, dtype: string, kinds: string[]) {
  const kind = draw.pick(kinds);
  const units = listOf(n, () => (kind === 'units' ? draw.logUniform(1e-6, 1e6) : 1));
  const classes = listOf(m, () => draw.integer(0, n - 1));
  const entry = (i, j) => {
    if (kind === 'one-hot') return Number(classes[i] === j);
    return kind === 'rectified' ? Math.max(draw.normal(), 0) : units[j] * draw.normal();
  };
  let x = ln.array(matrixOf(m, n, entry));
  if (isComplex(dtype)) x = x.add(ln.array(matrixOf(m, n, entry)).mul({ re: 0, im: 1 }));
  return x
    .sub(x.mean({ axis: 0 }))
    .div(Math.sqrt(m - 1))
    .astype(dtype);
}

/** A matrix with rows that sum to 1: dense, sparse, a chain, or a cycle. Some states may absorb. */
export function stochastic(draw: Draws, n: number) {
  const linked = draw.pick([
    () => true,
    () => draw.uniform() < 0.3,
    (i, j) => Math.abs(i - j) === 1,
    (i, j) => j === (i + 1) % n,
  ]);
  const rows = matrixOf(n, n, (i, j) => (i === j || linked(i, j) ? draw.uniform(0.05, 1) : 0));
  const absorbing = draw.pick([0, 0, 0.3]);
  return ln.array(
    rows.map((row, i) => {
      const [absorbs, sum] = [draw.uniform() < absorbing, total(row)];
      return row.map((x, j) => (absorbs ? Number(i === j) : x / sum));
    }),
  );
}

/**
 * A function that sums power series in `a`, to the power `terms` − 1. It is given the first
 * coefficient, and the ratio of coefficient k to the one before.
 */
export function seriesIn(a, terms: number) {
  const n = a.shape[0];
  const [x, powers] = [a.toTypedArray(), new Float64Array(terms * n * n)];
  for (let i = 0; i < n; i++) powers[i * n + i] = 1;
  for (let row = n; row < terms * n; row++) {
    for (let k = 0; k < n; k++) {
      const factor = powers[(row - n) * n + k];
      for (let j = 0; j < n; j++) powers[row * n + j] += factor * x[k * n + j];
    }
  }
  return (first: number, ratio: (k: number) => number) => {
    const sum = ln.zeros([n, n]);
    const { data } = sum;
    for (let k = 0, c = first; k < terms; c *= ratio(++k)) {
      for (let i = 0; i < n * n; i++) data[i] += c * powers[k * n * n + i];
    }
    return sum;
  };
}

/** A matrix of signed entries whose rows have 1-norms of `size`. */
export function coupling(draw: Draws, n: number, size: number) {
  return stochastic(draw, n).mul(matrixOf(n, n, () => size * draw.pick([1, -1])));
}

/** The sizes of n quantities in SI units, which span up to `span`. */
export function unitsOf(draw: Draws, n: number, span: number) {
  const own = draw.logUniform(1, span);
  return ln.array(listOf(n, () => draw.logUniform(own ** -0.5, own ** 0.5)));
}
