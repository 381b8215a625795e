// Left and generalised eigenproblems of ordinary models against closed forms, and the similarity
// transformations of those models by their residuals.
import * as ln from 'lnarray';
import { describe, test } from 'vitest';
import { epsOf, multiply, norm1, ratioOf, THRESHOLD, wide } from '../../support/matrices.js';
import { transposed } from './double-double.js';
import { fitsSingle, settingOf, verdictOf } from './equation-judges.js';
import * as models from './models.js';
import { identity, listOf, matrixOf, permutation, type Matrix, type Pole } from './models.js';
import { tally, TIMEOUT, type Draws, type Verdict } from './tally.js';

/** Whether each pole has an eigenvalue of its own within this relative distance. */
function hasPoles({ data }, poles: Pole[], tolerance: number): boolean {
  const values = listOf(poles.length, (i) => [data[2 * i], data[2 * i + 1]]);
  return poles.every(([re, im]) => {
    const at = values.findIndex(
      ([x, y]) =>
        (x === re && y === im) ||
        (Math.hypot(x - re, y - im) <= tolerance * Math.hypot(re, im) && re !== Infinity),
    );
    return at >= 0 && values.splice(at, 1).length > 0;
  });
}

/** Whether the finite eigenvalues have right and left vectors with small residuals. */
function hasVectors(a, b, [w, u, v]): boolean {
  const n = a.shape[0];
  const values = wide(w);
  const scale = values
    .abs()
    .mul(norm1(b))
    .add(norm1(a))
    .mul(n * epsOf(a.dtype) * THRESHOLD)
    .toArray();
  return [
    multiply(a, v).sub(multiply(b, v).mul(values)),
    multiply(a.h, u).sub(multiply(b.h, u).mul(values.conj())),
  ].every((error) =>
    error
      .abs()
      .sum({ axis: 0 })
      .toArray()
      .every((x, j) => x <= scale[j] || scale[j] === Infinity),
  );
}

/** `eig` with left vectors, and `eigvals`, on the pair (a, b) or on a alone. */
function judgeEig(
  draw: Draws,
  a: Matrix,
  b: Matrix | undefined,
  poles: Pole[],
  isExact = false,
): Verdict {
  const { pose, dtype } = settingOf(draw, isExact);
  const tolerance = isExact ? 4 * epsOf(dtype) : Math.sqrt(epsOf(dtype));
  const [left, right] = [pose(a), pose(b ?? identity(a.length))];
  const options = { b: b && right };
  const pairs = ln.eig(left, { ...options, left: true });
  const values = [pairs.eigenvalues, ln.eigvals(left, options)];
  return verdictOf(
    values.every((w) => hasPoles(w, poles, tolerance)) && hasVectors(left, right, pairs),
  );
}

/** A companion matrix in any of its four usual layouts: alone, with b = I, or with a leading coefficient in b. */
function filter(draw: Draws): Verdict {
  const model = models.analogueFilter(draw);
  const n = model.a.length;
  const lead = draw.pick([undefined, 1, -1 / model.a[0][n - 1]]);
  const [isTransposed, isReversed] = [draw.uniform() < 0.5, draw.uniform() < 0.5];
  const [a, b] = [model.a, identity(n)].map((given) => {
    const rows = given.map((row, i) => row.map((x) => (i === 0 ? x * (lead ?? 1) : x)));
    const turned = isTransposed ? transposed(rows) : rows;
    return isReversed ? turned.map((row) => row.toReversed()).reverse() : turned;
  });
  return judgeEig(draw, a, lead ? b : undefined, model.poles!);
}

/** A bar of equal finite elements in SI units, with damping, as the pair of a first-order system. */
function bar(draw: Draws): Verdict {
  const k = draw.integer(1, 3);
  const [mass, omega, zeta] = [
    draw.logUniform(1e-12, 1e6),
    draw.logUniform(0.01, 1e8),
    draw.logUniform(1e-4, 0.2),
  ];
  const coupling = draw.pick([0, 1 / 4]);
  const band = (i: number, j: number, beside: number) => [1, beside][Math.abs(i - j)] ?? 0;
  const stiffness = (i: number, j: number) => mass * omega ** 2 * band(i, j, -1 / 2);
  const a = matrixOf(2 * k, 2 * k, (i, j) =>
    i < k ? Number(j === i + k) : -stiffness(i - k, j % k) * (j < k ? 1 : (2 * zeta) / omega),
  );
  const b = matrixOf(2 * k, 2 * k, (i, j) =>
    i < k || j < k ? Number(i === j) : mass * band(i, j, coupling),
  );
  const poles = listOf(2 * k, (i): Pole => {
    const cosine = Math.cos((Math.PI * ((i % k) + 1)) / (k + 1));
    const square = (1 - cosine) / (1 + 2 * coupling * cosine);
    return [
      -zeta * square * omega,
      (i < k ? omega : -omega) * Math.sqrt(square - (zeta * square) ** 2),
    ];
  });
  return judgeEig(draw, a, b, poles);
}

/** A series circuit in descriptor form. The resistor's voltage is algebraic, and its eigenvalue infinite. */
function descriptorCircuit(draw: Draws): Verdict {
  const [henries, farads, zeta] = [
    draw.logUniform(1e-10, 10),
    draw.logUniform(1e-15, 1),
    draw.logUniform(1e-3, 0.9),
  ];
  const omega = 1 / Math.sqrt(henries * farads);
  const a = [
    [0, -1, -1],
    [1, 0, 0],
    [2 * zeta * omega * henries, 0, -1],
  ];
  const [rows, columns] = [permutation(draw, 3), permutation(draw, 3)];
  const [left, right] = [a, models.diagonal([henries, farads, 0])].map((x) =>
    matrixOf(3, 3, (i, j) => x[rows[i]][columns[j]]),
  );
  const poles = [1, -1].map((sign): Pole => [
    -zeta * omega,
    sign * omega * Math.sqrt(1 - zeta ** 2),
  ]);
  return judgeEig(draw, left, right, [...poles, [Infinity, 0]]);
}

/** A decay chain, with rates from 1e-9 to 1e9: a triangular pair with its states in any order. */
function decayChain(draw: Draws): Verdict {
  const n = draw.integer(2, 6);
  const rates = listOf(n, () => Math.fround(draw.logUniform(1e-9, 1e9)));
  const volumes = listOf(n, () => 2 ** draw.pick([0, draw.integer(-30, 30)]));
  const order = permutation(draw, n);
  const a = order.map((i) => order.map((j) => (i === j ? -rates[j] : i === j + 1 ? rates[j] : 0)));
  const b = draw.uniform() < 0.75 ? models.diagonal(order.map((i) => volumes[i])) : undefined;
  return judgeEig(
    draw,
    a,
    b,
    rates.map((rate, i) => [-rate / (b ? volumes[i] : 1), 0]),
    true,
  );
}

/** A Markov chain has the eigenvalue 1, which may be repeated but is not defective. */
function chain(draw: Draws): Verdict {
  const p = models.markovChain(draw);
  const { pose, dtype } = settingOf(draw);
  const [a, b] = [pose(p), pose(identity(p.length))];
  const pairs = ln.eig(a, { b: draw.pick([b, undefined]), left: true });
  const distance = pairs.eigenvalues.sub(1).abs().min().item();
  return verdictOf(distance <= THRESHOLD * p.length * epsOf(dtype) && hasVectors(a, b, pairs));
}

/** `schur`, `hessenberg`, `matrixBalance`, `qz` or `ordqz` on any of the models. */
function similarity(draw: Draws): Verdict {
  const { physicalModel, sampledModel, analogueFilter, digitalFilter, markovChain } = models;
  const given = draw.pick([
    physicalModel,
    sampledModel,
    analogueFilter,
    digitalFilter,
    () => ({ a: markovChain(draw) }),
  ])(draw).a;
  const { pose, dtype } = settingOf(draw, fitsSingle(given));
  const n = given.length;
  const [a, one] = [pose(given), pose(identity(n))];
  const sort = draw.pick(['lhp', 'rhp', 'iuc', 'ouc'] as const);
  const isProduct = (x, ...factors) =>
    ratioOf(multiply(...factors).sub(x), norm1(x), n, dtype) < THRESHOLD;
  const isForm = (x, q, t, z) => isProduct(x, q, t, z.h) && isProduct(one, z.h, z);
  const isPair = ({ aa, bb, q, z }) => isForm(a, q, aa, z) && isProduct(one, q, bb, z.h);
  return verdictOf(
    draw.pick([
      () => (({ t, z }) => isForm(a, z, t, z))(ln.schur(a, { sort })),
      () => (({ h, q }) => isForm(a, q, h, q))(ln.hessenberg(a, { calcQ: true })),
      () => (({ b, t }) => isProduct(multiply(a, t), t, b))(ln.matrixBalance(a)),
      () => isPair(ln.qz(a, one)),
      () => isPair(ln.ordqz(a, one, { sort })),
    ])(),
  );
}

/** A filter whose blocks LAPACK will not exchange in single precision. */
const HARD_SEEDS = { 'Schur forms and balancing': [82575] };

describe('eigenproblems', { timeout: TIMEOUT }, () => {
  test.each(
    Object.entries({
      'filters in companion form': filter,
      'bars in SI units': bar,
      'circuits in descriptor form': descriptorCircuit,
      'decay chains': decayChain,
      'Markov chains': chain,
      'Schur forms and balancing': similarity,
    }),
  )('%s', (name, judge) => tally(`eigenproblems, ${name}`, judge, { hardSeeds: HARD_SEEDS[name] }));
});
