// Poses a real problem in one of the four dtypes, and judges the answer against a reference.
import * as ln from 'lnarray';
import { epsOf, isComplex, isSingle } from '../../support/matrices.js';
import * as doubleDouble from './double-double.js';
import { diagonal, listOf, type Matrix } from './models.js';
import type { Draws, Verdict } from './tally.js';

/** The real and imaginary parts of 1, i, −1 and −i. */
const PHASES = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

/**
 * Chooses a dtype, mostly a double one. A complex dtype gets dᴴ a d in place of a, for a diagonal d
 * of powers of i. That is exact, and changes the solution of each equation in the same way.
 */
export function settingOf(draw: Draws, allowsSingle = true) {
  const doubles = ['float64', 'float64', 'complex128'] as const;
  const dtype = draw.pick(
    allowsSingle ? ([...doubles, ...doubles, 'float32', 'complex64'] as const) : doubles,
  );
  const phaseAt = (i: number, j: number) => PHASES[(3 * i + j) % 4];
  return {
    dtype,
    /** Half of the digits of a double, and nearly all of a float, which is computed as a double. */
    tolerance: isSingle(dtype) ? 4 * epsOf(dtype) : Math.sqrt(epsOf(dtype)),
    /** A needless warning counts as a refusal. In single precision, hard problems deserve one. */
    options: { illConditioned: isSingle(dtype) ? 'ignore' : 'throw' } as const,
    round: (a: Matrix): Matrix => (isSingle(dtype) ? a.map((row) => row.map(Math.fround)) : a),
    pose(a: Matrix) {
      const array = ln.zeros([a.length, a[0].length], { dtype });
      const parts = (x: number, i: number, j: number) =>
        isComplex(dtype) ? phaseAt(i, j).map((p) => p * x) : x;
      array.data.set(a.flatMap((row, i) => row.flatMap((x, j) => parts(x, i, j))));
      return array;
    },
    /** The real matrix that `pose` would turn into `array`. */
    read({ data, shape: [rows, cols] }): Matrix {
      return listOf(rows, (i) =>
        listOf(cols, (j) => {
          const [at, [re, im]] = [i * cols + j, phaseAt(i, j)];
          return isComplex(dtype) ? re * data[2 * at] + im * data[2 * at + 1] : data[at];
        }),
      );
    },
  };
}

export type Setting = ReturnType<typeof settingOf>;

/** Whether single precision has the range for these matrices, with room to spare. */
export const fitsSingle = (...matrices: Matrix[]): boolean =>
  matrices.flat(2).every((x) => x === 0 || Math.abs(Math.log2(Math.abs(x))) < 100);

export const verdictOf = (isRight: boolean): Verdict => (isRight ? 'right' : 'wrong');

/** The largest error of x(i, j) over sqrt(|x(i, i) x(j, j)|), which does not depend on the units. */
export function scaledError(x: Matrix, exact: Matrix): number {
  const roots = exact.map((row, i) => Math.sqrt(Math.abs(row[i])));
  const errorAt = (i: number, j: number) =>
    x[i][j] === exact[i][j] ? 0 : Math.abs(x[i][j] - exact[i][j]) / (roots[i] * roots[j]);
  return Math.max(...x.flatMap((row, i) => row.map((_, j) => errorAt(i, j))));
}

/** The largest error over the largest entry. */
export function normwiseError(x: Matrix, exact: Matrix): number {
  const peak = (entries: number[]) => Math.max(...entries.map(Math.abs));
  const error = peak(x.flatMap((row, i) => row.map((entry, j) => entry - exact[i][j])));
  return error === 0 ? 0 : error / peak(exact.flat());
}

export interface Riccati {
  a: Matrix;
  b: Matrix;
  q: Matrix;
  r: Matrix;
  isDiscrete: boolean;
}

/**
 * The stabilising solution, by Newton's method in double-double from `start`. It is undefined if the
 * gain of `start` does not stabilise, which Lyapunov's theorem decides.
 */
export function stabilisingSolution(problem: Riccati, start: Matrix): Matrix | undefined {
  const { product, sum, transposed, widened } = doubleDouble;
  const [a, b, q, r] = [problem.a, problem.b, problem.q, problem.r].map(widened);
  let x = widened(start);
  for (let step = 0; step < 60; step++) {
    const bx = product(transposed(b), x);
    const gain = problem.isDiscrete
      ? doubleDouble.divided(sum(r, product(bx, b)), product(bx, a))
      : doubleDouble.divided(r, bx);
    const loop = transposed(sum(a, product(b, gain), -1));
    const last = doubleDouble.rounded(x);
    x = doubleDouble.lyapunov(loop, sum(q, product(transposed(gain), r, gain)), problem.isDiscrete);
    if (scaledError(last, doubleDouble.rounded(x)) > 1e-10) continue;
    const weights = widened(diagonal(last.map((row, i) => Math.abs(row[i]) || 1)));
    return doubleDouble.isDefinite(doubleDouble.lyapunov(loop, weights, problem.isDiscrete))
      ? doubleDouble.rounded(x)
      : undefined;
  }
}

export function solveRiccati({ a, b, q, r, isDiscrete }: Riccati, { pose, options }: Setting) {
  const solver = isDiscrete ? ln.solveDiscreteAre : ln.solveContinuousAre;
  return solver(pose(a), pose(b), pose(q), pose(r), options);
}
