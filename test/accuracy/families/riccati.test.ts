// The Riccati equations of ordinary models, against closed forms and Newton's method in double-double.
import * as ln from 'lnarray';
import { describe, test } from 'vitest';
import { isSingle } from '../../support/matrices.js';
import { lyapunov, product, rounded, transposed, widened } from './double-double.js';
import {
  fitsSingle,
  scaledError,
  settingOf,
  solveRiccati,
  stabilisingSolution,
  verdictOf,
  type Riccati,
} from './equation-judges.js';
import * as models from './models.js';
import {
  diagonal,
  identity,
  listOf,
  markovChain,
  matrixOf,
  ratesOf,
  scaled,
  type Matrix,
} from './models.js';
import { mustRefuse, tally, TIMEOUT, type Draws, type Verdict } from './tally.js';

/** A problem that has a stabilising solution, and that solution if it has a closed form. */
type Example = Riccati & { exact?: Matrix };

/** Whether the discrete closed loop has a pole so near the unit circle that a warning is due. */
function isNearlyUndamped({ a, b, r }: Riccati, x: Matrix): boolean {
  const bx = ln.matmul(transposed(b), x);
  const gain = ln.solve(bx.matmul(b).add(r), bx.matmul(a));
  return (
    ln
      .eigvals(ln.sub(a, ln.matmul(b, gain)))
      .abs()
      .max()
      .item() >
    1 - 1e-13
  );
}

function judge(
  draw: Draws,
  { a, b, q, r, isDiscrete, exact }: Example,
  allowsSingle = false,
): Verdict {
  const setting = settingOf(draw, allowsSingle && fitsSingle(a, b, q, r));
  const { round, read, tolerance, dtype } = setting;
  const problem = { a: round(a), b: round(b), q: round(q), r: round(r), isDiscrete };
  const x = read(solveRiccati(problem, { ...setting, options: { illConditioned: 'ignore' } }));
  const hasWarning = mustRefuse(() => solveRiccati(problem, setting)) === 'right';
  if (hasWarning) return isDiscrete && isNearlyUndamped(problem, x) ? 'skipped' : 'refused';
  if (exact) return verdictOf(scaledError(x, exact) <= tolerance);
  // A solution that is rounded to single precision need not stabilise, so it makes a poor start.
  const start = isSingle(dtype)
    ? read(
        solveRiccati(problem, {
          ...setting,
          pose: (m) => setting.pose(m).astype(dtype === 'float32' ? 'float64' : 'complex128'),
        }),
      )
    : x;
  if (isSingle(dtype) && !fitsSingle(start)) return 'skipped';
  const reference = stabilisingSolution(problem, start);
  return verdictOf(reference !== undefined && scaledError(x, reference) <= tolerance);
}

/** A regulator or a Kalman filter, with weights by Bryson's rule, of 1, or on one state alone. */
function designs(drawModel: (draw: Draws) => models.Model, isDiscrete: boolean) {
  return (draw: Draws) => {
    const { a, b, sizes } = drawModel(draw);
    const n = a.length;
    const last = listOf(n, (i) => Number(i === n - 1));
    const effort = draw.logUniform(1e-6, 1e6);
    // Products of floats are exact, so rounding does not make this indefinite.
    const noise = matrixOf(n, n, (i, j) => Math.fround(b[i][0]) * Math.fround(b[j][0]));
    const variance = lyapunov(widened(a), widened(noise), isDiscrete)[n - 1][n - 1][0];
    const example = draw.pick([
      { a, b, q: diagonal(sizes.map((size) => size ** -2)), r: [[effort]] },
      { a, b, q: identity(n), r: [[1]] },
      { a, b, q: diagonal(last), r: [[effort]] },
      {
        a: transposed(a),
        b: transposed([last]),
        q: noise,
        r: [[variance * draw.logUniform(1e-12, 100)]],
      },
    ]);
    return judge(draw, { ...example, isDiscrete }, !isDiscrete && example.q !== noise);
  };
}

/** Small integer systems with up to three inputs, and a q that is 0 or tiny. */
function withoutWeight(draw: Draws): Verdict {
  const [n, m, isDiscrete] = [draw.integer(2, 4), draw.integer(1, 3), draw.uniform() < 0.5];
  const entries = matrixOf(n, n, () => draw.integer(-3, 3));
  // Gershgorin's discs are inside the stable region.
  const a = isDiscrete
    ? scaled(entries, 1 / 16)
    : entries.map((row, i) => row.map((x, j) => (i === j ? -3 * n : x)));
  const q = scaled(identity(n), draw.pick([0, draw.logUniform(1e-100, 1e-10)]));
  return judge(
    draw,
    { a, b: matrixOf(n, m, () => draw.integer(-2, 2)), q, r: identity(m), isDiscrete },
    true,
  );
}

/** Undamped masses, or a chain of integrators, which a tiny q moves just off the boundary. */
function undamped(draw: Draws): Verdict {
  const omega = draw.logUniform(0.01, 1e4);
  const pair = (size: number): models.Pole[] => [
    [0, size],
    [0, -size],
  ];
  const poles = draw.pick([
    pair(omega),
    [...pair(omega), ...pair(3 * omega)],
    listOf(draw.integer(1, 4), (): models.Pole => [0, 0]),
  ]);
  const { a, b } = models.companion(poles);
  const q = diagonal(poles.map((_, i) => omega ** (2 * i + 2)));
  return judge(draw, {
    a,
    b,
    q: scaled(q, draw.logUniform(1e-22, 1)),
    r: [[1]],
    isDiscrete: false,
  });
}

/** The total probability of a chain, which an input whose entries sum to 0 cannot move. */
function conservedMode(draw: Draws): Verdict {
  const p = markovChain(draw, draw.integer(2, 5));
  const [n, m, isDiscrete] = [p.length, draw.integer(1, 2), draw.uniform() < 0.5];
  const flows = matrixOf(n, m, () => draw.integer(-2, 2));
  const b = flows.map((row, i) => row.map((x, j) => x - flows[(i + 1) % n][j]));
  // With a growth of 2, the mode is not only undamped but unstable.
  const grown = scaled(transposed(p), draw.pick([1, 1, 2]));
  const problem = {
    a: isDiscrete ? grown : ratesOf(grown),
    b,
    q: identity(n),
    r: identity(m),
    isDiscrete,
  };
  const setting = settingOf(draw);
  return mustRefuse(() =>
    solveRiccati(problem, { ...setting, options: { illConditioned: 'ignore' } }),
  );
}

/** A chain with an input to each state. */
function steeredChain(draw: Draws): Verdict {
  const p = transposed(markovChain(draw, draw.integer(2, 4)));
  const [one, isDiscrete] = [identity(p.length), draw.uniform() < 0.5];
  return judge(
    draw,
    {
      a: isDiscrete ? p : ratesOf(p),
      b: one,
      q: scaled(one, draw.logUniform(1e-20, 1e10)),
      r: one,
      isDiscrete,
    },
    true,
  );
}

/** v a v for the reflector v = I − 2/3 of order 3, rounded once. */
function reflected(entries: number[]): Matrix {
  const v = widened(matrixOf(3, 3, (i, j) => Number(i === j) - 2 / 3));
  return rounded(product(v, widened(diagonal(entries)), v));
}

const shift = (n: number): Matrix => matrixOf(n, n, (i, j) => Number(j === i + 1));
const lastInput = (n: number): Matrix => matrixOf(n, 1, (i) => Number(i === n - 1));
const rowsOf = (...entries: number[]): Matrix => [entries.slice(0, 2), entries.slice(2)];

/**
 * The examples with a parameter in the benchmark collection CAREX of Benner, Laub and Mehrmann, each
 * for an e from 1 to beyond the collection's default.
 */
const CAREX: ((draw: Draws) => Omit<Example, 'isDiscrete'>)[] = [
  (draw) => {
    const e = draw.logUniform(1e-12, 1);
    const t = Math.hypot(1, e);
    const exact = rowsOf((1 + t) / e ** 2, 1 / (2 + t), 1 / (2 + t), (1 - (e / (2 + t)) ** 2) / 4);
    return { a: diagonal([1, -2]), b: [[e], [0]], q: rowsOf(1, 1, 1, 1), r: [[1]], exact };
  },
  (draw) => ({
    a: diagonal([-0.1, -0.02]),
    b: rowsOf(0.1, 0, 0.001, 0.01),
    q: rowsOf(100, 1000, 1000, 10000),
    r: rowsOf(1 + draw.logUniform(1e-12, 1), 1, 1, 1),
  }),
  (draw) => {
    const e = draw.logUniform(1, 1e20);
    const t = Math.sqrt(1 + 2 * e);
    return {
      a: scaled(shift(2), e),
      b: lastInput(2),
      q: identity(2),
      r: [[1]],
      exact: rowsOf(t / e, 1, 1, t),
    };
  },
  (draw) => {
    const e = draw.logUniform(1e-12, 1);
    return {
      a: rowsOf(1 + e, 1, 1, 1 + e),
      b: identity(2),
      q: diagonal([e * e, e * e]),
      r: identity(2),
    };
  },
  (draw) => {
    // The entries are exact, since rounding them would move the poles by more than e.
    const e = Math.round(draw.logUniform(1, 2 ** 30)) / 2 ** 30;
    const q = rowsOf(4 * e - 11, 2 * e - 5, 2 * e - 5, 2 * e - 2);
    return { a: rowsOf(3 - e, 1, 4, 2 - e), b: [[1], [1]], q, r: [[1]], exact: rowsOf(2, 1, 1, 1) };
  },
  (draw) => {
    const e = draw.logUniform(1, 1e10);
    return {
      a: reflected([e, 2 * e, 3 * e]),
      b: identity(3),
      q: reflected([1 / e, 1, e]),
      r: diagonal([e, e, e]),
    };
  },
  (draw) => {
    const e = draw.logUniform(1e-9, 1);
    const a = [
      [0, 0.4, 0, 0],
      [0, 0, 0.345, 0],
      [0, -0.524 / e, -0.465 / e, 0.262 / e],
      [0, 0, 0, -1 / e],
    ];
    return { a, b: scaled(lastInput(4), 1 / e), q: diagonal([1, 0, 1, 0]), r: [[1]] };
  },
  (draw) => {
    const e = draw.logUniform(1e-6, 1);
    const a = [
      [-e, 1, 0, 0],
      [-1, -e, 0, 0],
      [0, 0, e, 1],
      [0, 0, -1, e],
    ];
    return { a, b: matrixOf(4, 1, () => 1), q: matrixOf(4, 4, () => 1), r: [[1]] };
  },
  (draw) => {
    const n = draw.integer(2, 6);
    const q = diagonal(listOf(n, (i) => (i === 0 ? draw.logUniform(1e-12, 1e12) : 0)));
    return { a: shift(n), b: lastInput(n), q, r: [[draw.logUniform(1e-12, 1e12)]] };
  },
];

/** The examples with a parameter in DAREX, the collection for the discrete equation. */
const DAREX: typeof CAREX = [
  (draw) => {
    const e = draw.logUniform(1e-6, 1e14);
    const q = rowsOf(9, 6, 6, 4);
    return {
      a: rowsOf(4, 3, -4.5, -3.5),
      b: [[1], [-1]],
      q,
      r: [[e]],
      exact: scaled(q, (1 + Math.sqrt(1 + 4 * e)) / 2),
    };
  },
  (draw) => {
    const e = draw.logUniform(1e-6, 1e12);
    const b = rowsOf(4.877, 4.877, -1.1895, 3.569);
    return {
      a: diagonal([0.9512, 0.9048]),
      b,
      q: diagonal([0.005, 0.02]),
      r: diagonal([1 / (3 * e), 3 * e]),
    };
  },
  (draw) => {
    const e = draw.logUniform(1, 1e40);
    return {
      a: scaled(shift(2), e),
      b: lastInput(2),
      q: identity(2),
      r: [[1]],
      exact: diagonal([1, 1 + e * e]),
    };
  },
  (draw) => {
    const e = draw.logUniform(1e-12, 1e12);
    const [weight, roots] = [
      diagonal([e, e, e]),
      [1, (1 + Math.sqrt(5)) / 2, (9 + Math.sqrt(85)) / 2],
    ];
    return {
      a: reflected([0, 1, 3]),
      b: identity(3),
      q: weight,
      r: weight,
      exact: scaled(reflected(roots), e),
    };
  },
  (draw) => {
    const rate = draw.logUniform(1e-12, 0.1);
    const a = transposed(shift(4));
    a[0][0] = 1 - rate;
    return {
      a,
      b: [[rate], [0], [0], [0]],
      q: diagonal([0, 0, 0, 1]),
      r: [[draw.logUniform(0.01, 10)]],
    };
  },
  (draw) => {
    const n = draw.integer(2, 8);
    const exact = diagonal(listOf(n, (i) => i + 1));
    return {
      a: shift(n),
      b: lastInput(n),
      q: identity(n),
      r: [[draw.logUniform(1e-20, 1e20)]],
      exact,
    };
  },
];

const HARD_SEEDS = {
  // The closed loop has poles 3e-15 from the unit circle.
  'sampled models': [23522],
  // Rounding tends to move the unreachable pole inside the circle, gives the same huge x each time,
  // or gives a gain that swamps a.
  'unstabilisable Markov chains': [
    2573, 3109, 3665, 3705, 7835, 8562, 9879, 11711, 11745, 15174, 18256, 35686, 75395, 78463,
  ],
};

describe('Riccati', { timeout: TIMEOUT }, () => {
  test.each(
    Object.entries({
      'models in SI units': designs(models.physicalModel, false),
      'sampled models': designs(models.sampledModel, true),
      'analogue filters': designs(models.analogueFilter, false),
      'digital filters': designs((draw) => models.digitalFilter(draw, 5), true),
      'a q of 0 or tiny': withoutWeight,
      'undamped models': undamped,
      'steered Markov chains': steeredChain,
      'unstabilisable Markov chains': conservedMode,
      CAREX: (draw: Draws) => judge(draw, { ...draw.pick(CAREX)(draw), isDiscrete: false }),
      DAREX: (draw: Draws) => judge(draw, { ...draw.pick(DAREX)(draw), isDiscrete: true }),
    }),
  )('%s', (name, family) => tally(`Riccati, ${name}`, family, { hardSeeds: HARD_SEEDS[name] }));
});
