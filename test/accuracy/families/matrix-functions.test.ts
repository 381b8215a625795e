// Matrix functions of Laplacians, covariances, Markov chains and models in SI units.
import * as ln from 'lnarray';
import { test } from 'vitest';
import { DTYPES, epsOf, isSingle, THRESHOLD, peak, wide } from '../../support/matrices.js';
import { warningsOf } from '../../support/warnings.js';
import {
  circulantLaplacian,
  coupling,
  phasesFor,
  randomLaplacian,
  samples,
  seriesIn,
  stochastic,
  unitsOf,
} from './matrix-function-models.js';
import { mustRefuse, tally, TIMEOUT, type Draws } from './tally.js';

const square = (x) => wide(x).matmul(wide(x));
const realTrace = (x) => ln.trace(wide(x).real).item();

/** Mostly small orders, so that a long run is affordable, and now and then one up to `most`. */
const orderOf = (draw: Draws, least: number, usual: number, most: number) =>
  draw.integer(least, draw.uniform() < 0.04 ? most : usual);

/** Rare cases, on which the first balancing loses digits or Jacobi rotations are slow to converge. */
const HARD_SEEDS = {
  'functions of state matrices in SI units': [3869, 73476, 85205, 99263],
  'functions of covariances and stiff systems in SI units': [
    13526, 24419, 25152, 27636, 39554, 71817, 91921, 97182,
  ],
};

/**
 * Adds a family. `errorsOf` gives each error as a multiple of what rounding explains. A warning
 * counts as a needless refusal, unless `mayWarn`.
 */
function family(name: string, errorsOf, mayWarn = false) {
  const judge = (draw: Draws) => {
    let errors: number[] = [];
    const warnings = warningsOf(() => (errors = errorsOf(draw, DTYPES[draw.seed % 4])));
    if (!errors.every((error) => error < THRESHOLD)) return 'wrong';
    return warnings.length > 0 && !mayWarn ? 'refused' : 'right';
  };
  test(name, () => tally(name, judge, { hardSeeds: HARD_SEEDS[name] }), TIMEOUT);
}

/** The error of x, in units of n eps times the largest entry of the exact result, or `least`. */
function errorOf(x, exact, least = 0) {
  const unit = x.shape[0] * epsOf(x.dtype) * Math.max(peak(exact), least);
  return peak(wide(x).sub(exact)) / (unit || 1);
}

/** The residual of a square root, in units of n eps ‖x‖², or of `least` in place of ‖x‖². */
function residualOf(x, a, least = 0) {
  const scale = Math.max(ln.norm(wide(x).ravel()).item() ** 2, least);
  return peak(square(x).sub(a)) / (x.shape[0] * epsOf(x.dtype) * scale || 1);
}

family('powers of circulant Laplacians', (draw, dtype) => {
  const n = orderOf(draw, 2, 10, 50);
  const [{ laplacian, power }, turn] = [circulantLaplacian(draw, n), phasesFor(draw, n, dtype)];
  const [a, p] = [turn(laplacian).astype(dtype), draw.pick([0.1, 1 / 3, 0.75, 1.5])];
  // It has no logarithm. Rounding can hide that, but then there must be a warning.
  let verdict;
  const isSilent = warningsOf(() => (verdict = mustRefuse(() => ln.logm(a)))).length === 0;
  return [
    errorOf(ln.sqrtm(a), turn(power(0.5))),
    errorOf(ln.fractionalMatrixPower(a, p), turn(power(p))),
    verdict === 'wrong' && isSilent ? Infinity : 0,
  ];
});

family('roots of random Laplacians', (draw, dtype) => {
  const n = orderOf(draw, 2, 10, 40);
  const laplacian = randomLaplacian(draw, n, draw.uniform() < 0.3);
  const turn = phasesFor(draw, n, dtype);
  const a = turn(laplacian).astype(dtype);
  const x = ln.sqrtm(a);
  // The principal root of a Laplacian is a Laplacian: no entry off its diagonal is positive.
  const real = wide(x).div(turn(ln.ones([n, n]))).real;
  const stray = real.mul(ln.eye(n).mul(-2).add(1)).max().item();
  return [residualOf(x, a), stray / (Math.sqrt(epsOf(dtype) * peak(a)) || 1)];
});

family('roots of short-sample covariances', (draw, dtype) => {
  const n = orderOf(draw, 2, 10, 40);
  const kinds = ['gaussian', 'units', 'one-hot', 'rectified'];
  const x = samples(draw, draw.integer(2, draw.pick([n, n, 8 * n])), n, dtype, kinds);
  const a = x.h.matmul(x);
  const { s, vh } = ln.svd(wide(x), { fullMatrices: false });
  const root = ln.sqrtm(a);
  // Rounding a zero eigenvalue by eps moves its root by the square root of that.
  const error = errorOf(root, vh.h.mul(s).matmul(vh)) * Math.sqrt(epsOf(dtype)) * THRESHOLD;
  return [residualOf(root, a), error];
});

family(
  'roots of products of short-sample covariances',
  (draw, dtype) => {
    const n = orderOf(draw, 6, 12, 30);
    const m = draw.integer(3, n);
    const [x, y] = [m, draw.pick([m, draw.integer(3, n)])].map((count) =>
      samples(draw, count, n, dtype, ['gaussian', 'gaussian', 'rectified']),
    );
    const [first, second] = [x.h.matmul(x), y.h.matmul(y)];
    const a = first.matmul(second);
    const root = ln.sqrtm(a);
    // The trace of the root, as the Fréchet distance takes it, is the nuclear norm of x yᴴ.
    const exact = ln
      .svdvals(wide(x).matmul(wide(y).h))
      .sum()
      .item();
    const scale = realTrace(first) * realTrace(second);
    const error = Math.abs(realTrace(root) - exact) / (Math.sqrt(epsOf(dtype) * scale) || 1);
    return [residualOf(root, a, scale), error];
  },
  true,
);

family('functions of Markov chains', (draw, dtype) => {
  const n = orderOf(draw, 2, 6, 16);
  const [jumps, t, p] = [stochastic(draw, n), draw.logUniform(1e-3, 1.2), draw.uniform(-1, 2)];
  const [series, turn] = [seriesIn(jumps, 32), phasesFor(draw, n, dtype)];
  // Uniformisation: the chain jumps at the times of a Poisson process.
  const after = (time) => turn(series(Math.exp(-time), (k) => time / k));
  const [exactRates, forward, backward] = [turn(jumps.sub(ln.eye(n)).mul(t)), after(t), after(-t)];
  const [rates, step] = [exactRates.astype(dtype), forward.astype(dtype)];
  const [cosh, sinh] = [forward.add(backward).div(2), forward.sub(backward).div(2)];
  return [
    errorOf(ln.expm(rates), forward),
    errorOf(ln.logm(step), exactRates, 1),
    errorOf(ln.sqrtm(step), after(t / 2)),
    errorOf(ln.fractionalMatrixPower(step, p), after(p * t)),
    errorOf(ln.expmFrechet(rates, rates).frechet, exactRates.matmul(forward), t),
    errorOf(ln.coshm(rates), cosh),
    errorOf(ln.tanhm(rates), ln.solve(cosh, sinh), 1),
  ];
});

family('functions of state matrices in SI units', (draw, dtype) => {
  const n = orderOf(draw, 2, 6, 12);
  const [e, p] = [coupling(draw, n, 0.5), draw.uniform(-1, 2)];
  const [series, turn] = [seriesIn(e, 56), phasesFor(draw, n, dtype)];
  const d = unitsOf(draw, n, isSingle(dtype) ? 1e12 : 1e24);
  const inUnits = (x) => turn(x.mul(d.c).div(d));
  const power = (q) => inUnits(series(1, (k) => (q - k + 1) / k));
  const [a, small] = [ln.eye(n).add(e), e].map((x) => inUnits(x).astype(dtype));
  const odd = seriesIn(e.matmul(e), 12);
  const sin = e.matmul(odd(1, (k) => -1 / (2 * k * (2 * k + 1))));
  const cos = odd(1, (k) => -1 / (2 * k * (2 * k - 1)));
  // Where one state affects another, the error may be eps in units that make the entries about 1.
  const scale = peak(inUnits(ln.sign(seriesIn(e.abs(), n)(1, () => 1))));
  return [
    [ln.sqrtm(a), power(0.5)],
    [ln.fractionalMatrixPower(a, p), power(p)],
    [ln.logm(a), inUnits(e.matmul(series(1, (k) => -k / (k + 1))))],
    [ln.signm(a), ln.eye(n)],
    [ln.expm(small), inUnits(series(1, (k) => 1 / k))],
    [ln.sinm(small), inUnits(sin)],
    [ln.tanm(small), inUnits(ln.solve(cos, sin))],
  ].map(([x, exact]) => errorOf(x, exact, scale));
});

family('functions of covariances and stiff systems in SI units', (draw, dtype) => {
  const n = orderOf(draw, 2, 6, 16);
  const kind = draw.pick(['covariance', 'graded', 'stiff']);
  const e = coupling(draw, n, 0.5);
  // A dominant positive diagonal keeps the eigenvalues in the right half-plane, in any units.
  const m = ln.eye(n).add(kind === 'covariance' ? e.matmul(e.t) : e);
  const d = unitsOf(draw, n, isSingle(dtype) ? 1e8 : 1e16);
  const [left, right] = kind === 'stiff' ? [d.mul(d), ln.ones([n])] : [d, d];
  const turn = phasesFor(draw, n, dtype);
  const a = turn(m.mul(left.c.mul(right))).astype(dtype);
  const inverse = turn(ln.inv(m).div(right.c.mul(left)));
  const logDet = Math.log(ln.det(m).item()) + 2 * ln.log(d).sum().item();
  const [log, whitener] = [ln.logm(a), ln.fractionalMatrixPower(a, -0.5)];
  // A matrix that is too little graded to be treated so may lose that many digits.
  const grading = Math.min((peak(d) / d.min().item()) ** 2, 2 ** 16);
  const unit = n * Math.max(epsOf(dtype), grading * epsOf('float64'));
  return [
    Math.abs(realTrace(log) - logDet) / (unit * (1 + peak(log))),
    peak(square(whitener).sub(inverse)) / (unit * peak(inverse)),
    residualOf(ln.sqrtm(a), a),
    peak(wide(ln.signm(a)).sub(ln.eye(n))) / unit,
  ];
});
