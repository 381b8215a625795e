// svds and eigsh on Laplacians and short samples, large enough to be iterated on.
import * as ln from 'lnarray';
import { test } from 'vitest';
import { ascending, BOUND, gridLaplacian, operatorOf } from '../../support/krylov.js';
import { DTYPES, epsOf, peak, wide } from '../../support/matrices.js';
import { samples } from './matrix-function-models.js';
import { tally, TIMEOUT } from './tally.js';

const offIdentity = (v) => peak(wide(v).h.matmul(wide(v)).sub(ln.eye(v.shape[1])));

/** Shifts that lie on an eigenvalue far more exactly than single precision can tell. */
const HARD_SEEDS = { 'eigsh of grid Laplacians': [2450, 8408, 25658, 27154, 35316, 52178] };

/** Adds a family. `errorsOf` gives each error relative to the norm. */
function family(name: string, errorsOf) {
  const judge = (draw) => {
    const dtype = DTYPES[draw.seed % 4];
    const errors = errorsOf(draw, dtype);
    return errors.every((error) => error < BOUND * epsOf(dtype)) ? 'right' : 'wrong';
  };
  test(name, () => tally(name, judge, { cases: 12, hardSeeds: HARD_SEEDS[name] }), TIMEOUT);
}

family('eigsh of grid Laplacians', (draw, dtype) => {
  const [k, p] = [draw.integer(1, 4), draw.integer(1, 10)];
  const q = Math.ceil((6 * k + 64) / p) + draw.integer(0, 2);
  const { operator, inverse, values } = gridLaplacian(p, q, dtype);
  // The shift is absent, zero, another eigenvalue, or anywhere among them.
  const sigma = draw.pick([undefined, 0, 0, draw.pick(values), draw.uniform(0, 4)]);
  const which = draw.pick(sigma === undefined ? ['SA', 'LA'] : sigma ? ['LM'] : ['LM', 'LA']);
  const options = sigma === undefined ? {} : { sigma, inverse };
  const { eigenvalues: w, eigenvectors: v } = ln.eigsh(operator, { k, which, ...options });
  // Two eigenvalues may be equally near, so it is the distances that are compared.
  const target = sigma ?? (which === 'SA' ? 0 : 8);
  const distances = (list) => ascending(list.map((value) => Math.abs(value - target))).slice(0, k);
  const error = peak(ln.array(distances(w.toArray())).sub(distances(values)));
  return [error / 8, peak(wide(operator.matmul(v)).sub(wide(v).mul(w))) / 8, offIdentity(v)];
});

family('svds of short samples', (draw, dtype) => {
  const k = draw.integer(1, 3);
  const n = 5 * k + 64;
  const kinds = ['gaussian', 'units', 'one-hot', 'rectified'];
  // Repeating the samples keeps the rank low, and k may exceed it.
  const m = draw.pick([2, 3, 8, 20]);
  const [x, times] = [samples(draw, m, n, dtype, kinds), Math.ceil(n / m)];
  const a = ln.concatenate(Array(times).fill(x));
  const { u, s, vh } = ln.svds(operatorOf(a), { k });
  const exact = ln.concatenate([ln.svdvals(wide(x)).mul(Math.sqrt(times)), ln.zeros([k])]);
  const norm = exact.get(0) || 1;
  const residual = wide(a).matmul(wide(vh).h).sub(wide(u).mul(s));
  const { eigenvalues } = ln.eigsh(operatorOf(x.h.matmul(x)), { k });
  const variances = exact
    .slice(`:${k}`)
    .mul(exact.slice(`:${k}`))
    .div(times);
  return [
    peak(exact.slice(`:${k}`).sub(s)) / norm,
    peak(residual) / norm,
    offIdentity(u),
    offIdentity(vh.h),
    (peak(variances.sub(ln.sort(eigenvalues.abs()).slice('::-1'))) * times) / norm ** 2,
  ];
});
