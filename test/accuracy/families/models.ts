// Seeded linear systems of the kinds that engineers write down: physical models in SI units,
// filters in companion form, and Markov chains.
import * as ln from 'lnarray';
import type { Draws } from './tally.js';

export type Matrix = number[][];
export type Pole = readonly [re: number, im: number];

/** The stable system x′ = a x + b u, or x⁺ = a x + b u. Its one input reaches every mode. */
export interface Model {
  a: Matrix;
  b: Matrix;
  /** A typical size of each state. */
  sizes: number[];
  /** The eigenvalues of a, where they have a closed form. */
  poles?: Pole[];
}

export const listOf = <T>(n: number, entry: (i: number) => T): T[] =>
  Array.from({ length: n }, (_, i) => entry(i));

export const matrixOf = (rows: number, cols: number, entry: (i: number, j: number) => number) =>
  listOf(rows, (i) => listOf(cols, (j) => entry(i, j)));

export const diagonal = (entries: number[]): Matrix =>
  matrixOf(entries.length, entries.length, (i, j) => (i === j ? entries[i] : 0));

export const identity = (n: number): Matrix => diagonal(listOf(n, () => 1));

export const scaled = (a: Matrix, factor: number): Matrix =>
  a.map((row) => row.map((x) => x * factor));

export function permutation(draw: Draws, n: number): number[] {
  const keys = listOf(n, () => draw.uniform());
  return listOf(n, (i) => i).sort((i, j) => keys[i] - keys[j]);
}

/** Entry (i, j) of the stiffness matrix of a chain whose first link is tied to the ground. */
function chainEntry(links: number[], i: number, j: number): number {
  if (i === j) return links[i] + (links[i + 1] ?? 0);
  return Math.abs(i - j) === 1 ? -links[Math.max(i, j)] : 0;
}

/** One to three masses on springs and dampers, from a MEMS resonator to a building. */
function masses(draw: Draws): Model {
  const k = draw.integer(1, 3);
  const [mass, omega, zeta] = [
    draw.logUniform(1e-9, 1e6),
    draw.logUniform(0.1, 1e7),
    draw.logUniform(1e-4, 2),
  ];
  const near = (x: number) => listOf(k, () => x * draw.logUniform(0.2, 5));
  const [m, springs, dampers] = [mass, mass * omega ** 2, 2 * zeta * mass * omega].map(near);
  const a = matrixOf(2 * k, 2 * k, (i, j) =>
    i < k ? Number(j === i + k) : -chainEntry(j < k ? springs : dampers, i - k, j % k) / m[i - k],
  );
  const b = matrixOf(2 * k, 1, (i) => (i === 2 * k - 1 ? 1 / m[k - 1] : 0));
  const travel = draw.logUniform(1e-9, 1);
  return { a, b, sizes: listOf(2 * k, (i) => (i < k ? travel : travel * omega)) };
}

/** A ladder of inductors and capacitors, with a resistor at each end. */
function circuit(draw: Draws): Model {
  const n = draw.integer(2, 5);
  const [henries, farads] = [draw.logUniform(1e-9, 1), draw.logUniform(1e-12, 1e-3)];
  const ohms = Math.sqrt(henries / farads);
  const parts = listOf(n, (i) => (i % 2 ? farads : henries) * draw.logUniform(0.2, 5));
  const loss = (i: number) => (i % 2 ? 1 / ohms : ohms) * draw.logUniform(1e-3, 100);
  const a = matrixOf(n, n, (i, j) => {
    if (i === j) return i === 0 || i === n - 1 ? -loss(i) / parts[i] : 0;
    return Math.abs(i - j) === 1 ? (i - j) / parts[i] : 0;
  });
  const b = matrixOf(n, 1, (i) => (i === 0 ? 1 / parts[0] : 0));
  return { a, b, sizes: listOf(n, (i) => (i % 2 ? 1 : 1 / ohms)) };
}

/** Heat flowing from a chip to a room, with time constants from microseconds to days. */
function heat(draw: Draws): Model {
  const n = draw.integer(2, 5);
  const capacities = listOf(n, () => draw.logUniform(1e-5, 1e4));
  const links = listOf(n, () => draw.logUniform(0.05, 20));
  const a = matrixOf(n, n, (i, j) => -chainEntry(links, i, j) / capacities[i]);
  return {
    a,
    b: matrixOf(n, 1, (i) => (i === n - 1 ? 1 / capacities[i] : 0)),
    sizes: listOf(n, () => 1),
  };
}

/** A DC motor against a spring: its angle, speed and current. */
function motor(draw: Draws): Model {
  const [inertia, henries] = [draw.logUniform(1e-8, 1), draw.logUniform(1e-6, 0.1)];
  const [ohms, torque] = [draw.logUniform(0.05, 20), draw.logUniform(1e-3, 1)];
  const [spring, friction] = [draw.logUniform(1e-3, 100), draw.logUniform(1e-7, 1e-2)];
  const a = [
    [0, 1, 0],
    [-spring / inertia, -friction / inertia, torque / inertia],
    [0, -torque / henries, -ohms / henries],
  ];
  return { a, b: [[0], [0], [1 / henries]], sizes: [1, 100, 1] };
}

/** A continuous model in SI units. */
export const physicalModel = (draw: Draws): Model =>
  draw.pick([masses, circuit, heat, motor])(draw);

/** A physical model, sampled with a zero-order hold at 1 to 1,000 times the rate of its fastest mode. */
export function sampledModel(draw: Draws): Model {
  const { a, b, sizes } = physicalModel(draw);
  const n = a.length;
  const poles = ln.eigvals(a);
  const step = draw.logUniform(1e-3, 1) / poles.abs().max().item();
  // A slower mode would be undamped to within rounding.
  if (-poles.real.max().item() * step < 1e-12) return sampledModel(draw);
  const block = matrixOf(n + 1, n + 1, (i, j) => (i < n ? step * (a[i][j] ?? b[i][0]) : 0));
  const rows = (ln.expm(block).toArray() as Matrix).slice(0, n);
  return { a: rows.map((row) => row.slice(0, n)), b: rows.map((row) => row.slice(n)), sizes };
}

/** The controllable companion form with these poles, among which each conjugate is listed. */
export function companion(poles: Pole[], sizes = poles.map(() => 1)): Model {
  let polynomial = [1];
  for (const [re, im] of poles.filter((pole) => pole[1] >= 0)) {
    const factor = im > 0 ? [1, -2 * re, re * re + im * im] : [1, -re];
    const last = polynomial;
    polynomial = listOf(last.length + factor.length - 1, (k) =>
      factor.reduce((total, x, i) => total + x * (last[k - i] ?? 0), 0),
    );
  }
  const n = poles.length;
  const a = matrixOf(n, n, (i, j) => (i === 0 ? -polynomial[j + 1] : Number(i === j + 1)));
  return { a, b: matrixOf(n, 1, (i) => Number(i === 0)), sizes, poles };
}

/** The poles of a Butterworth filter, of a Chebyshev one, or of a cascade of lags, near |s| = 1. */
function prototype(draw: Draws, n: number, widest = 10): Pole[] {
  const ratio = draw.logUniform(2, Math.min(widest, 10));
  const damping = draw.pick([1, draw.uniform(0.1, 0.5), 0]);
  return listOf(n, (k) => {
    const angle = (Math.PI * (2 * k + 1 - n)) / (2 * n);
    return damping > 0
      ? [-damping * Math.cos(angle), Math.sin(angle)]
      : [-(ratio ** (k - n + 1)), 0];
  });
}

/** An analogue low-pass filter of order 2 to 6, with a cut-off of 0.001 to 1e6 radians a second. */
export function analogueFilter(draw: Draws): Model {
  const [n, cutoff] = [draw.integer(2, 6), draw.logUniform(1e-3, 1e6)];
  const poles = prototype(draw, n).map(([re, im]): Pole => [re * cutoff, im * cutoff]);
  return companion(
    poles,
    listOf(n, (i) => cutoff ** -(i + 1)),
  );
}

/**
 * A digital low-pass filter of order 2 to 6, by the bilinear transform or with one repeated pole. It
 * is as narrow as leaves so many digits of its response after its coefficients are rounded to doubles.
 */
export function digitalFilter(draw: Draws, digits = 4): Model {
  const n = draw.integer(2, 6);
  const shape = draw.uniform() < 0.25 ? listOf(n, (): Pole => [-1, 0]) : prototype(draw, n, 3);
  const gain = shape.reduce((all, [re]) => all * -re, 1);
  const cutoff = draw.logUniform(((10 ** digits * Number.EPSILON) / gain) ** (1 / n), 0.9);
  return companion(
    shape.map(([x, y]) => {
      const [re, im] = [x * cutoff, y * cutoff];
      const square = (1 - re) ** 2 + im ** 2;
      return [(1 - re * re - im * im) / square, (2 * im) / square];
    }),
  );
}

/** A transition matrix of order 2 to 8 whose rows sum to exactly 1, in single precision too. */
export function markovChain(draw: Draws, n = draw.integer(2, 8)): Matrix {
  const [total, stay] = [draw.pick([8, 16, 64]), draw.pick([0, 0, 0, 1 - 2 ** -10])];
  return listOf(n, (i) => {
    const cuts = [0, ...listOf(n - 1, () => draw.integer(0, total)).sort((x, y) => x - y), total];
    return listOf(n, (j) => ((1 - stay) * (cuts[j + 1] - cuts[j])) / total + (i === j ? stay : 0));
  });
}

/** The rates p − I of a chain in continuous time. Its rows sum to exactly 0. */
export const ratesOf = (p: Matrix): Matrix =>
  p.map((row, i) => row.map((x, j) => x - Number(i === j)));
