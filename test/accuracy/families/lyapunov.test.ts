// Sylvester's and Lyapunov's equations for ordinary models, against solutions in double-double.
import * as ln from 'lnarray';
import { describe, test } from 'vitest';
import { isSingle } from '../../support/matrices.js';
import { lyapunov, rounded, sylvester, transposed, widened } from './double-double.js';
import { fitsSingle, normwiseError, scaledError, settingOf, verdictOf } from './equation-judges.js';
import * as models from './models.js';
import {
  diagonal,
  identity,
  markovChain,
  matrixOf,
  ratesOf,
  scaled,
  type Matrix,
} from './models.js';
import { mustRefuse, tally, TIMEOUT, type Draws, type Verdict } from './tally.js';

function judgeLyapunov(
  draw: Draws,
  a: Matrix,
  q: Matrix,
  isDiscrete: boolean,
  allowsSingle: boolean,
): Verdict {
  const { round, pose, read, options, tolerance, dtype } = settingOf(
    draw,
    allowsSingle && fitsSingle(a, q),
  );
  const exact = rounded(lyapunov(widened(round(a)), widened(round(q)), isDiscrete));
  if (isSingle(dtype) && !fitsSingle(diagonal(exact.map((row, i) => row[i])))) return 'skipped';
  const x = isDiscrete
    ? ln.solveDiscreteLyapunov(pose(a), pose(q), options)
    : ln.solveContinuousLyapunov(pose(a), pose(scaled(q, -1)), options);
  return verdictOf(scaledError(read(x), exact) <= tolerance);
}

/** The Gramian of the input, of one output, or of noise in every state. */
function gramians(drawModel: (draw: Draws) => models.Model, isDiscrete: boolean) {
  return (draw: Draws) => {
    const { a, b, sizes } = drawModel(draw);
    const n = a.length;
    const [matrix, q] = draw.pick([
      [a, matrixOf(n, n, (i, j) => b[i][0] * b[j][0])],
      [a, diagonal(sizes.map((size) => size ** 2))],
      [a, identity(n)],
      [transposed(a), diagonal(sizes.map((_, i) => Number(i === n - 1)))],
    ]);
    // Rounding a discrete model to single precision can put a pole exactly at 1.
    return judgeLyapunov(draw, matrix, q, isDiscrete, !isDiscrete);
  };
}

/** a x + x b = q for two models, with a solution whose entries have the sizes of the states. */
function crossGramian(draw: Draws): Verdict {
  const [left, right] = [0, 1].map(() =>
    draw.pick([models.physicalModel, models.analogueFilter])(draw),
  );
  const [a, b] = [left.a, transposed(right.a)];
  const q = matrixOf(a.length, b.length, (i, j) => left.b[i][0] * right.b[j][0]);
  const { pose, read, options, tolerance } = settingOf(draw, false);
  // Between filters this far apart, undoing the balance can cost enough digits for a warning.
  const sizes = [a, b].flat(2).filter(Boolean).map(Math.abs);
  if (Math.max(...sizes) > 1e50 * Math.min(...sizes)) return 'skipped';
  const x = read(ln.solveSylvester(pose(a), pose(b), pose(q), options));
  return verdictOf(
    normwiseError(x, rounded(sylvester(widened(a), widened(b), widened(q)))) <= tolerance,
  );
}

/** A chain that loses a little at each step, so that the solution exists. */
function discountedChain(draw: Draws): Verdict {
  const p = scaled(markovChain(draw, draw.integer(2, 5)), 1 - 2 ** -draw.integer(1, 40));
  const isDiscrete = draw.uniform() < 0.5;
  return judgeLyapunov(draw, isDiscrete ? p : ratesOf(p), identity(p.length), isDiscrete, false);
}

/** The eigenvalue 1 leaves no solution for q = I, and many for q = 0. Any units hide it no better. */
function exactChain(draw: Draws): Verdict {
  const { pose } = settingOf(draw);
  const span = draw.pick([0, 0, 20]);
  const [p, other] = [0, 1].map(() => {
    const chain = markovChain(draw);
    const units = chain.map(() => 2 ** draw.integer(-span, span));
    const given = chain.map((row, i) => row.map((x, j) => (x * units[i]) / units[j]));
    return draw.uniform() < 0.5 ? given : transposed(given);
  });
  const q = pose(scaled(identity(p.length), draw.pick([1, 1, 0])));
  return mustRefuse(
    draw.pick([
      () => ln.solveDiscreteLyapunov(pose(p), q),
      () => ln.solveContinuousLyapunov(pose(ratesOf(p)), q),
      () =>
        ln.solveSylvester(
          pose(p),
          pose(scaled(other, -1)),
          pose(matrixOf(p.length, other.length, draw.normal)),
        ),
    ]),
  );
}

/** The rows sum to 1 only to within rounding, so a warning will do in place of the error. */
function roundedChain(draw: Draws): Verdict {
  const n = draw.integer(2, 8);
  const p = matrixOf(n, n, () => draw.uniform() ** 3).map((row) => {
    const total = row.reduce((x, y) => x + y);
    return row.map((x) => x / total);
  });
  const { pose } = settingOf(draw);
  return mustRefuse(() =>
    ln.solveDiscreteLyapunov(pose(p), pose(identity(n)), { illConditioned: 'throw' }),
  );
}

/** A filter with one to three integrators, whose coefficients are exact. */
function integratingFilter(draw: Draws): Verdict {
  const integrators = draw.integer(1, 3);
  const { a } = models.companion(
    models.listOf(integrators + draw.integer(0, 3), (i) => [
      i < integrators ? 1 : draw.integer(-15, 15) / 16,
      0,
    ]),
  );
  const { pose } = settingOf(draw);
  return mustRefuse(() => ln.solveDiscreteLyapunov(pose(a), pose(identity(a.length))));
}

describe('Sylvester and Lyapunov', { timeout: TIMEOUT }, () => {
  test.each(
    Object.entries({
      'models in SI units': gramians(models.physicalModel, false),
      'sampled models': gramians(models.sampledModel, true),
      'analogue filters': gramians(models.analogueFilter, false),
      'digital filters': gramians(models.digitalFilter, true),
      'pairs of models': crossGramian,
      'discounted Markov chains': discountedChain,
      'exact Markov chains': exactChain,
      'rounded Markov chains': roundedChain,
      'filters with integrators': integratingFilter,
    }),
  )('%s', (name, judge) => tally(`Lyapunov, ${name}`, judge));
});
